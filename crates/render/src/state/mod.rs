//! Everything that decides what a draw does, in sections. Taking a section for writing marks it as changed.

mod fragment;
mod raster;
mod target;
mod vertex;

use std::sync::Arc;

pub use fragment::*;
pub use raster::*;
pub use target::*;
pub use vertex::*;

use crate::shader::{FragmentShader, Stage, VertexShader};
use crate::{Buffer, DepthBounds, Image, LIGHTS, SAMPLER_UNITS, SampleCounter, TEXTURE_UNITS, Texture};

/// What must be worked out again before the next draw.
pub(crate) mod stale {
    pub const TARGET: u8 = 1;
    pub const KEYS: u8 = 2;
    pub const MATRICES: u8 = 4;
    pub const RASTER: u8 = 8;
    pub const FRAGMENT_VALUES: u8 = 16;
    pub const ALL: u8 = 31;
}

macro_rules! sections {
    ($($(#[$doc:meta])* $name:ident, $name_mut:ident: $type:ty => $($stale:ident)|*;)*) => {
        pub struct State {
            $(pub(crate) $name: $type,)*
            pub(crate) textures: [Option<Arc<Texture>>; SAMPLER_UNITS],
            pub(crate) stale: u8,
        }

        impl Default for State {
            fn default() -> Self {
                State { $($name: Default::default(),)* textures: Default::default(), stale: stale::ALL }
            }
        }

        impl State {
            $(
                $(#[$doc])*
                #[inline]
                pub fn $name_mut(&mut self) -> &mut $type {
                    self.stale |= 0 $(| stale::$stale)*;
                    &mut self.$name
                }
            )*
        }
    };
}

sections! {
    /// Changing the images ends a pass, so it is the one dear change.
    target, target_mut: Target => TARGET | KEYS | RASTER;
    matrices, matrices_mut: Matrices => MATRICES;
    clipping, clipping_mut: Clipping => KEYS;
    lighting, lighting_mut: Lighting => KEYS;
    /// The lights that are on.
    lights, lights_mut: [Option<Light>; LIGHTS] => KEYS;
    coordinates, coordinates_mut: [Coordinates; TEXTURE_UNITS] => KEYS;
    viewport, viewport_mut: Viewport => RASTER;
    points, points_mut: PointState => KEYS | RASTER;
    lines, lines_mut: LineState => KEYS | RASTER;
    polygons, polygons_mut: PolygonState => KEYS | RASTER;
    shading, shading_mut: Shading => KEYS | RASTER;
    multisample, multisample_mut: Multisample => KEYS | RASTER;
    /// A unit takes part when it has a texture.
    environments, environments_mut: [Environment; TEXTURE_UNITS] => KEYS;
    lod_bias, lod_bias_mut: [f32; SAMPLER_UNITS] => KEYS;
    fog, fog_mut: Option<Fog> => KEYS;
    /// A fragment shader can read it while fog is off.
    fog_distance, fog_distance_mut: FogDistance => KEYS;
    tests, tests_mut: Tests => KEYS;
    output, output_mut: Output => KEYS;
    vertex_stage, vertex_stage_mut: Option<Stage<dyn VertexShader>> => KEYS;
    fragment_stage, fragment_stage_mut: Option<Stage<dyn FragmentShader>> => KEYS;
    /// Where draws count their samples.
    counter, counter_mut: Option<Arc<SampleCounter>> => KEYS | RASTER;
    /// While this is set, draws make no fragments and only report their depths here.
    selection, selection_mut: Option<Arc<DepthBounds>> => KEYS | RASTER;
}

impl State {
    /// Gives a unit its texture: none if the unit is off or its texture is incomplete.
    #[inline]
    pub fn set_texture(&mut self, unit: usize, texture: Option<&Arc<Texture>>) {
        let (old, key) = (self.textures[unit].as_ref(), |texture: &Arc<Texture>| texture.key());
        if old.map(Arc::as_ptr) != texture.map(Arc::as_ptr) {
            self.stale |= if old.map(key) == texture.map(key) { stale::FRAGMENT_VALUES } else { stale::KEYS };
            self.textures[unit] = texture.cloned();
        }
    }

    /// Gives the vertex shader other uniforms, which changes no kernel. Tells whether there is one.
    pub fn set_vertex_uniforms(&mut self, uniforms: &Arc<Buffer>) -> bool {
        self.stale |= stale::RASTER;
        self.vertex_stage.as_mut().map(|stage| stage.uniforms = uniforms.clone()).is_some()
    }

    /// The same for the fragment shader.
    pub fn set_fragment_uniforms(&mut self, uniforms: &Arc<Buffer>) -> bool {
        self.stale |= stale::FRAGMENT_VALUES;
        self.fragment_stage.as_mut().map(|stage| stage.uniforms = uniforms.clone()).is_some()
    }

    /// Drops whatever holds an image.
    pub(crate) fn let_go_of(&mut self, image: &Arc<Image>) {
        let holds = |texture: &Texture| texture.view().images.iter().any(|held| Arc::ptr_eq(held, image));
        let vertex = self.vertex_stage.iter_mut().flat_map(|stage| &mut stage.textures);
        let bindings = vertex.chain(self.fragment_stage.iter_mut().flat_map(|stage| &mut stage.textures));
        let dropped = self.textures.iter_mut().filter_map(|unit| unit.take_if(|texture| holds(texture))).count()
            + bindings.filter_map(|unit| unit.take_if(|binding| holds(&binding.texture))).count();
        self.stale |= if dropped > 0 { stale::KEYS } else { 0 };
        if self.target.attachments().any(|attachment| Arc::ptr_eq(&attachment.image, image)) {
            *self.target_mut() = Target::default();
        }
    }

    #[inline]
    pub(crate) fn is_multisampling(&self) -> bool {
        self.multisample.enabled && self.target.samples() > 1
    }

    /// What a fragment's depth is clamped to.
    pub(crate) fn depth_limits(&self) -> [f32; 2] {
        let [near, far] = self.viewport.depth_range;
        if self.clipping.depth_clamp { [near.min(far), near.max(far)] } else { [0.0, 1.0] }
    }
}
