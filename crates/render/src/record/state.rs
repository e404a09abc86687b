//! The state that draws are recorded under: the pipeline's, and the resources that are bound to it.
//!
//! Every way to change it also notes what must be worked out again before the next draw.

use std::ops::Deref;
use std::sync::Arc;

use tilegl_pipeline::image::{ImageDescriptor, ImageKey};
use tilegl_pipeline::shader::{Input, Shader, ShaderStage, loops};
use tilegl_pipeline::state::*;
use tilegl_pipeline::{self as pipeline, Bindings, BoundTexture, LIGHTS, TEXTURE_UNITS, TextureSlot, VIEWPORTS};

use super::arena::Arena;
use super::uniforms::UniformValues;
use crate::resource::{Binding, Buffer, Counted, Counter, Counters, DepthBounds, Image, ImageView, MemoryUses};
use crate::resource::{OutOfMemory, ShaderImage, StorageBlock, Target, Texture};

/// What must be worked out again before the next draw, a bit for each.
pub mod stale {
    pub const TARGET: u8 = 1;
    pub const KEYS: u8 = 2;
    pub const MATRICES: u8 = 4;
    pub const RASTER: u8 = 8;
    pub const FRAGMENT_VALUES: u8 = 16;
    /// The buffers that the shaders before clipping use, which the batch must keep.
    pub const GEOMETRY_BUFFERS: u8 = 32;
    pub const ALL: u8 = 63;
}

/// The stages that run before clipping.
const GEOMETRY_STAGES: [ShaderStage; 4] =
    [ShaderStage::Vertex, ShaderStage::TessControl, ShaderStage::TessEvaluation, ShaderStage::Geometry];

/// What the shader of one stage uses.
#[derive(Default)]
pub struct StageResources {
    /// A stage has them whenever it has a shader.
    pub uniforms: Option<UniformValues>,
    /// The contents of each uniform block. They too never change.
    pub blocks: Vec<Arc<Buffer>>,
    pub textures: Vec<Option<Binding>>,
    pub storage: Vec<Option<StorageBlock>>,
    pub images: Vec<Option<Arc<ShaderImage>>>,
}

/// What a storage block points to that has no buffer. Its size is 0, and loads may still reach this far.
static NO_STORAGE: [u32; 16] = [0; 16];

impl StageResources {
    pub fn buffers(&self) -> impl Iterator<Item = &Arc<Buffer>> {
        self.uniforms.iter().map(UniformValues::buffer).chain(&self.blocks)
    }

    pub fn textures(&self) -> impl Iterator<Item = &Arc<Texture>> {
        self.textures.iter().flatten().map(|binding| &binding.texture)
    }

    #[inline]
    pub fn add_memory_to(&self, uses: &mut MemoryUses) {
        self.storage.iter().flatten().for_each(|block| uses.add_block(block));
        self.images.iter().flatten().for_each(|image| uses.add_image(image));
    }
}

pub struct State {
    pipeline: pipeline::State,
    pub(super) target: Target,
    /// The textures of the fixed-function units.
    pub(super) textures: [Option<Arc<Texture>>; TEXTURE_UNITS],
    lod_bias: [f32; TEXTURE_UNITS],
    stages: [StageResources; ShaderStage::ALL.len()],
    /// A bit for each stage whose shader has storage blocks or images.
    memory_users: u8,
    /// Where the values of the shaders' uniforms are copied to.
    uniform_arena: Arena,
    pub(super) counters: Counters,
    /// The slots of each vertex that transform feedback takes.
    pub(super) captured_slots: Option<Arc<[usize]>>,
    /// Whether primitives end before they are clipped.
    pub(super) discards: bool,
    pub(super) selection: Option<Arc<DepthBounds>>,
    pub(super) stale: u8,
}

impl Default for State {
    fn default() -> Self {
        let (pipeline, target, textures, lod_bias, stages, uniform_arena) = Default::default();
        let ((counters, captured_slots, discards, selection), stale) = (Default::default(), stale::ALL);
        State {
            pipeline,
            target,
            textures,
            lod_bias,
            stages,
            memory_users: 0,
            uniform_arena,
            counters,
            captured_slots,
            discards,
            selection,
            stale,
        }
    }
}

impl Deref for State {
    type Target = pipeline::State;

    #[inline]
    fn deref(&self) -> &pipeline::State {
        &self.pipeline
    }
}

/// Each row gives access to a part of the state, and names what a change to it makes stale.
macro_rules! sections {
    ($($(#[$doc:meta])* $method:ident: $($field:ident).+: $type:ty => $($stale:ident)|*;)*) => {
        impl State {$(
            $(#[$doc])*
            #[inline]
            pub fn $method(&mut self) -> &mut $type {
                self.stale |= 0 $(| stale::$stale)*;
                &mut self.$($field).+
            }
        )*}
    };
}

sections! {
    matrices_mut: pipeline.matrices: Matrices => MATRICES;
    clipping_mut: pipeline.clipping: Clipping => KEYS;
    lighting_mut: pipeline.lighting: Lighting => KEYS;
    lights_mut: pipeline.lights: [Option<Light>; LIGHTS] => KEYS;
    coordinates_mut: pipeline.coordinates: [Coordinates; TEXTURE_UNITS] => KEYS;
    points_mut: pipeline.points: PointState => KEYS | RASTER;
    lines_mut: pipeline.lines: LineState => KEYS | RASTER;
    polygons_mut: pipeline.polygons: PolygonState => KEYS | RASTER;
    shading_mut: pipeline.shading: Shading => KEYS | RASTER;
    multisample_mut: pipeline.multisample: Multisample => KEYS | RASTER;
    environments_mut: pipeline.environments: [Environment; TEXTURE_UNITS] => KEYS;
    fog_mut: pipeline.fog: Option<Fog> => KEYS;
    fog_distance_mut: pipeline.fog_distance: FogDistance => KEYS;
    tests_mut: pipeline.tests: Tests => KEYS;
    output_mut: pipeline.output: Output => KEYS;
    patches_mut: pipeline.patches: Patches => KEYS;
    /// All the viewports, unless they are alike. The first is also given to [`State::set_viewport`].
    viewports_mut: pipeline.viewports: Option<Arc<[Viewport; VIEWPORTS]>> => KEYS | RASTER;
    /// The level-of-detail bias of each unit.
    lod_bias_mut: lod_bias: [f32; TEXTURE_UNITS] => KEYS;
    /// While this is set, draws make no fragments and only report their depths here.
    selection_mut: selection: Option<Arc<DepthBounds>> => KEYS | RASTER;
}

impl State {
    /// Changing the images ends a pass, so it is the one costly change.
    pub fn set_target(&mut self, target: Target) {
        self.stale |= stale::TARGET | stale::KEYS | stale::RASTER;
        (self.pipeline.framebuffer, self.target) = (target.formats(), target);
    }

    /// Says where something is counted from now on.
    pub fn set_counter(&mut self, counted: Counted, counter: Option<Arc<Counter>>) {
        self.stale |= stale::KEYS | stale::RASTER;
        self.counters.set(counted, counter);
        self.pipeline.counts_samples = self.counters.get(Counted::Samples).is_some();
    }

    /// Says whether primitives end before they are clipped. They are still captured and counted.
    #[inline]
    pub fn set_discards(&mut self, discards: bool) {
        if std::mem::replace(&mut self.discards, discards) != discards {
            self.stale |= stale::KEYS | stale::RASTER;
        }
    }

    /// Says which slots of each vertex are [fed back](super::Renderer::feed_back). While there are any, every draw must be.
    pub fn set_captured_slots(&mut self, slots: Option<Arc<[usize]>>) {
        self.stale |= stale::KEYS | stale::RASTER;
        self.captured_slots = slots;
    }

    /// Whether a draw's geometry makes a difference even where it is not seen.
    #[inline]
    pub(super) fn is_geometry_observed(&self) -> bool {
        let has_side_effects = |stage| self.shader(stage).is_some_and(Shader::has_side_effects);
        self.captured_slots.is_some()
            || self.counters.counts_geometry()
            || GEOMETRY_STAGES.into_iter().any(has_side_effects)
    }

    /// Replaces the viewport and makes nothing stale, for a caller that puts the old one back.
    pub(super) fn swap_viewport(&mut self, viewport: Viewport) -> Viewport {
        std::mem::replace(&mut self.pipeline.viewport, viewport)
    }

    /// Gives a fixed-function unit its texture: none if the unit is off or its texture is incomplete.
    #[inline]
    pub fn set_texture(&mut self, unit: usize, texture: Option<&Arc<Texture>>) {
        let texture = texture.map(Texture::fastest);
        let (old, key) = (self.textures[unit].as_ref(), |texture: &Arc<Texture>| texture.key());
        if old.map(Arc::as_ptr) != texture.map(Arc::as_ptr) {
            self.stale |= if old.map(key) == texture.map(key) { stale::FRAGMENT_VALUES } else { stale::KEYS };
            self.textures[unit] = texture.cloned();
        }
    }

    /// Gives the next draw a number of its own if a shader has loops, so that an endless one stops that draw alone.
    #[inline]
    pub(super) fn number_draw(&mut self) {
        if self.pipeline.shaders.iter().flatten().any(|shader| shader.has_loops()) {
            self.pipeline.draw_number = loops::next_draw_number();
            // Each draw writes the vertex kernel's uniforms anyway.
            if self.shader(ShaderStage::Fragment).is_some_and(Shader::has_loops) {
                self.stale |= stale::FRAGMENT_VALUES;
            }
        }
    }

    /// Sets a stage's shader and the values of its uniforms. It starts with no textures and no uniform blocks.
    pub fn set_shader(&mut self, stage: ShaderStage, shader: Arc<Shader>, values: &[u8]) -> Result<(), OutOfMemory> {
        self.remove_shader(stage);
        self.stages[stage as usize].uniforms = Some(UniformValues::new(values, &mut self.uniform_arena)?);
        self.memory_users |= u8::from(shader.uses_memory()) << stage as u8;
        self.pipeline.shaders[stage as usize] = Some(shader);
        Ok(())
    }

    pub fn remove_shader(&mut self, stage: ShaderStage) {
        self.pipeline.shaders[stage as usize] = None;
        self.memory_users &= !(1 << stage as u8);
        self.shader_textures_mut(stage).clear();
        let own = &mut self.stages[stage as usize];
        own.blocks.clear();
        own.storage.clear();
        own.images.clear();
        own.uniforms = None;
    }

    /// Whether a stage has a shader that these values would make no difference to.
    #[inline]
    pub fn has_uniforms(&self, stage: ShaderStage, values: &[u8]) -> bool {
        let shader = self.shader(stage).zip(self.stage(stage).uniforms.as_ref());
        shader.is_some_and(|(shader, own)| !shader.used_inputs().contains(&Input::Uniforms) || own.bytes() == values)
    }

    /// Gives the uniforms of a stage's shader other values, which changes no kernel.
    #[inline]
    pub fn set_uniforms(&mut self, stage: ShaderStage, values: &[u8]) -> Result<(), OutOfMemory> {
        self.note_new_buffers(stage);
        let own = self.stages[stage as usize].uniforms.as_mut();
        own.map_or(Ok(()), |own| own.replace(values, &mut self.uniform_arena))
    }

    /// Gives a stage the values that another has just got, with no copy. Both must have a shader.
    #[inline]
    pub fn share_uniforms(&mut self, stage: ShaderStage, from: ShaderStage) {
        self.note_new_buffers(stage);
        if let Ok([own, other]) = self.stages.get_disjoint_mut([stage as usize, from as usize])
            && let (Some(own), Some(other)) = (&mut own.uniforms, &other.uniforms)
        {
            own.share(other);
        }
    }

    /// The contents of each uniform block of a stage's shader. Each must be at least as large as the shader declares.
    pub fn uniform_blocks_mut(&mut self, stage: ShaderStage) -> &mut Vec<Arc<Buffer>> {
        self.note_new_buffers(stage);
        &mut self.stages[stage as usize].blocks
    }

    /// A fragment state holds the addresses of its shader's buffers. For the other stages each mesh does.
    #[inline]
    fn note_new_buffers(&mut self, stage: ShaderStage) {
        self.stale |= if stage == ShaderStage::Fragment { stale::FRAGMENT_VALUES } else { stale::GEOMETRY_BUFFERS };
    }

    pub fn uniform_blocks(&self, stage: ShaderStage) -> &[Arc<Buffer>] {
        &self.stage(stage).blocks
    }

    /// Gives a stage's shader one of its storage blocks. It costs little if the shader has that one already.
    pub fn set_storage_block(&mut self, stage: ShaderStage, index: usize, block: Option<StorageBlock>) {
        let all = &mut self.stages[stage as usize].storage;
        if all.get(index) != Some(&block) {
            all.resize(all.len().max(index + 1), None);
            all[index] = block;
            self.note_new_buffers(stage);
        }
    }

    /// The same for one of its images.
    pub fn set_image(&mut self, stage: ShaderStage, index: usize, view: Option<ImageView>) {
        let all = &mut self.stages[stage as usize].images;
        if all.get(index).is_none_or(|own| own.as_ref().map(|own| &own.view) != view.as_ref()) {
            all.resize(all.len().max(index + 1), None);
            all[index] = view.and_then(ShaderImage::new);
            self.stale |= stale::KEYS;
        }
    }

    /// Whether any shader has storage blocks or images.
    #[inline]
    pub fn uses_memory(&self) -> bool {
        self.memory_users != 0
    }

    #[inline]
    pub fn set_viewport(&mut self, viewport: Viewport) {
        let changes_code = viewport.is_near_at_zero != self.viewport.is_near_at_zero;
        self.stale |= stale::RASTER | if changes_code { stale::KEYS } else { 0 };
        self.pipeline.viewport = viewport;
    }

    /// The texture of each sampler of a stage's shader.
    pub fn shader_textures_mut(&mut self, stage: ShaderStage) -> &mut Vec<Option<Binding>> {
        self.stale |= stale::KEYS;
        &mut self.stages[stage as usize].textures
    }

    /// The resources of the stages that run before clipping.
    #[inline]
    pub(super) fn geometry_stages(&self) -> impl Iterator<Item = &StageResources> {
        GEOMETRY_STAGES.into_iter().map(|stage| self.stage(stage)).filter(|stage| stage.uniforms.is_some())
    }

    #[inline]
    pub(super) fn stage(&self, stage: ShaderStage) -> &StageResources {
        &self.stages[stage as usize]
    }

    /// Binds the decoded form of each compressed texture that has one by now. That changes the keys.
    pub(super) fn use_fastest_textures(&mut self) {
        let bindings = self.stages.iter_mut().flat_map(|stage| &mut stage.textures).flatten();
        for texture in self.textures.iter_mut().flatten().chain(bindings.map(|binding| &mut binding.texture)) {
            if let Some(decoded) = texture.decoded.get() {
                *texture = decoded.clone();
            }
        }
    }

    /// Unbinds every texture and target that holds an image.
    pub(super) fn unbind(&mut self, image: &Arc<Image>) {
        let holds = |texture: &Texture| texture.images().iter().any(|held| Arc::ptr_eq(held, image));
        let bindings = self.stages.iter_mut().flat_map(|stage| &mut stage.textures);
        let dropped = self.textures.iter_mut().filter_map(|unit| unit.take_if(|texture| holds(texture))).count()
            + bindings.filter_map(|unit| unit.take_if(|binding| holds(&binding.texture))).count();
        self.stale |= if dropped > 0 { stale::KEYS } else { 0 };
        if self.target.holds(image) {
            self.set_target(Target::default());
        }
    }
}

impl Bindings for State {
    #[inline]
    fn texture(&self, slot: TextureSlot) -> Option<BoundTexture> {
        match slot {
            TextureSlot::Unit(unit) => Some(self.textures[unit].as_ref()?.bound(self.lod_bias[unit])),
            TextureSlot::Shader(stage, index) => {
                let Binding { texture, lod_bias } = self.stage(stage).textures[index].as_ref()?;
                Some(texture.bound(*lod_bias))
            }
        }
    }

    fn samplers(&self, stage: ShaderStage) -> usize {
        self.stage(stage).textures.len()
    }

    fn uniforms(&self, stage: ShaderStage) -> usize {
        self.stage(stage).uniforms.as_ref().map_or(0, UniformValues::address)
    }

    fn uniform_block(&self, stage: ShaderStage, index: usize) -> usize {
        self.stage(stage).blocks[index].address()
    }

    fn storage_block(&self, stage: ShaderStage, index: usize) -> (usize, u32) {
        match self.stage(stage).storage.get(index) {
            Some(Some(StorageBlock { buffer, range, .. })) => (buffer.address() + range.start, range.len() as u32),
            _ => (NO_STORAGE.as_ptr().expose_provenance(), 0),
        }
    }

    fn images(&self, stage: ShaderStage) -> usize {
        self.stage(stage).images.len()
    }

    fn image(&self, stage: ShaderStage, index: usize) -> Option<(ImageKey, ImageDescriptor)> {
        self.stage(stage).images.get(index)?.as_ref().map(|image| (image.key, image.descriptor))
    }
}
