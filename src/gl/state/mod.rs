//! The state that `glPushAttrib` can save, and the commands that reach all of it by name.

mod attrib;
mod get;
pub mod group;

pub use attrib::{SavedAttributes, SavedClientAttributes};
pub use get::KnownGetters;

use super::Feature;
use super::fragment::{ColorBuffer, DepthBuffer, Fog, StencilBuffer, draw_buffer};
use super::framebuffer::AccumBuffer;
use super::lighting::{Lighting, Lights};
use super::list::ListBase;
use super::pixel::{PixelMode, PolygonStipple, RasterPosition};
use super::prelude::*;
use super::program::ProgramModes;
use super::raster::{Line, Multisample, Point, Polygon};
use super::tessellation::Patches;
use super::texture::Texturing;
use super::transform::Transform;
use super::vertex::Evaluators;
use super::viewport::{ClipControl, Scissor, Viewport, viewport_index};

macro_rules! groups {
    ($($name:ident: $type:ty => $bit:ident, [$($dirty:ident)*];)*) => {
        #[derive(Clone, Default)]
        pub struct State {
            $(pub $name: $type,)*
        }

        /// What a change to each group makes dirty.
        #[allow(non_upper_case_globals)]
        pub mod dirties {
            use super::Dirty;
            $(pub const $name: Dirty = Dirty::empty()$(.union(Dirty::$dirty))*;)*
        }

        impl State {
            /// What answers the queries of each group.
            const GETTERS: &[get::Getter] = &[$(|gl, pname| gl.state.$name.get(pname)),*];

            fn flag(&mut self, cap: u32) -> Option<(&mut bool, Dirty)> {
                $(if let Some(flag) = self.$name.flag(cap) {
                    return Some((flag, dirties::$name));
                })*
                None
            }

            /// Takes over the groups that `mask` names.
            fn restore(&mut self, from: &Self, mask: u32) -> Dirty {
                let mut dirty = Dirty::empty();
                $(
                    let changed = match mask & $bit {
                        0 => mask & ENABLE_BIT != 0 && self.$name.copy_flags(&from.$name),
                        _ => (self.$name != from.$name).then(|| self.$name.clone_from(&from.$name)).is_some(),
                    };
                    if changed {
                        dirty |= dirties::$name;
                    }
                )*
                dirty
            }
        }
    };
}

/// The attribute bit of a group that has none.
const NEVER_SAVED: u32 = 0;

groups! {
    texturing: Texturing => TEXTURE_BIT, [TEXTURES ENVIRONMENTS COORDINATES];
    color: ColorBuffer => COLOR_BUFFER_BIT, [FRAGMENT];
    depth: DepthBuffer => DEPTH_BUFFER_BIT, [FRAGMENT];
    stencil: StencilBuffer => STENCIL_BUFFER_BIT, [FRAGMENT];
    lighting: Lighting => LIGHTING_BIT, [LIGHTING];
    lights: Lights => LIGHTING_BIT, [LIGHTS];
    polygon: Polygon => POLYGON_BIT, [POLYGONS];
    stipple: PolygonStipple => POLYGON_STIPPLE_BIT, [POLYGONS];
    fog: Fog => FOG_BIT, [FOG LIGHTING];
    transform: Transform => TRANSFORM_BIT, [CLIPPING LIGHTING];
    clip_control: ClipControl => TRANSFORM_BIT, [VIEWPORT POLYGONS];
    viewport: Viewport => VIEWPORT_BIT, [VIEWPORT];
    scissor: Scissor => SCISSOR_BIT, [VIEWPORT];
    point: Point => POINT_BIT, [POINTS];
    line: Line => LINE_BIT, [LINES];
    multisample: Multisample => MULTISAMPLE_BIT, [MULTISAMPLE];
    programs: ProgramModes => ENABLE_BIT, [PROGRAMS POINTS LIGHTING];
    patches: Patches => NEVER_SAVED, [PATCHES];
    pixel: PixelMode => PIXEL_MODE_BIT, [];
    raster: RasterPosition => CURRENT_BIT, [];
    accum: AccumBuffer => ACCUM_BUFFER_BIT, [];
    evaluators: Evaluators => EVAL_BIT, [];
    list: ListBase => LIST_BIT, [];
    hints: Hints => HINT_BIT, [];
}

state_group! {
    /// Hints (OpenGL 2.1, section 5.6). None changes a picture.
    Hints;
    modes: [u32; 8] = [DONT_CARE; 8] => params(HINTS, one_of(&[FASTEST, NICEST, DONT_CARE])),
}

const HINTS: [u32; 8] = [
    PERSPECTIVE_CORRECTION_HINT,
    POINT_SMOOTH_HINT,
    LINE_SMOOTH_HINT,
    POLYGON_SMOOTH_HINT,
    FOG_HINT,
    GENERATE_MIPMAP_HINT,
    TEXTURE_COMPRESSION_HINT,
    FRAGMENT_SHADER_DERIVATIVE_HINT,
];

impl Context {
    pub(crate) fn hint(&mut self, target: u32, mode: u32) -> Result {
        set_param!(self.hints, target, Params::scalar(mode))
    }

    pub(crate) fn set_enabled(&mut self, cap: u32, enabled: bool) -> Result {
        if cap == COLOR_MATERIAL {
            self.track_color_material();
        }
        if cap == BLEND {
            update!(self.color.blend = [enabled; _]);
        } else if cap == SCISSOR_TEST {
            update!(self.scissor.enabled = [enabled; _]);
        } else if let Some((flag, dirty)) = self.state.flag(cap) {
            let changed = assign(flag, enabled);
            self.mark_if(changed, narrowed(cap).unwrap_or(dirty));
        } else if cap == RASTERIZER_DISCARD {
            self.set_rasterizer_discard(enabled);
        } else if let Some(flag) = self.debug.flag(cap) {
            *flag = enabled;
            self.debug.listen();
        } else {
            self.require_capability(cap)?;
            // Programs written for GL_EXT_vertex_array enable their arrays this way.
            self.set_client_state(cap, enabled)?;
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn is_enabled(&mut self, cap: u32) -> Result<bool> {
        match cap {
            BLEND => return Ok(self.state.color.blend[0]),
            SCISSOR_TEST => return Ok(self.state.scissor.enabled[0]),
            RASTERIZER_DISCARD => return Ok(self.routing.discards),
            _ => {}
        }
        let flag = self.state.flag(cap).map(|(flag, _)| flag).or(self.debug.flag(cap)).copied();
        self.require_capability(cap)?;
        flag.or_else(|| self.arrays.is_enabled(cap)).ok_or_else(|| invalid_enum(cap))
    }

    /// The enable of one draw buffer or one viewport.
    fn indexed_flag(&mut self, cap: u32, index: usize) -> Result<(&mut bool, Dirty)> {
        match cap {
            BLEND => Ok((&mut self.state.color.blend[draw_buffer(index)?], dirties::color)),
            SCISSOR_TEST if self.features().has(Feature::ARB_viewport_array) => {
                Ok((&mut self.state.scissor.enabled[viewport_index(index)?], dirties::scissor))
            }
            _ => Err(invalid_enum(cap)),
        }
    }

    pub(crate) fn set_enabled_indexed(&mut self, cap: u32, index: usize, enabled: bool) -> Result {
        let (changed, dirty) = self.indexed_flag(cap, index).map(|(flag, dirty)| (assign(flag, enabled), dirty))?;
        self.mark_if(changed, dirty);
        Ok(())
    }

    pub(crate) fn is_enabled_indexed(&mut self, cap: u32, index: usize) -> Result<bool> {
        self.indexed_flag(cap, index).map(|(flag, _)| *flag)
    }

    /// Without the fixed-function stages, `GL_VERTEX_ARRAY` only names a kind of object.
    fn require_capability(&self, cap: u32) -> Result {
        if cap == VERTEX_ARRAY && !self.features().has_fixed_function() {
            return Err(invalid_enum(cap));
        }
        self.state.texturing.require_fixed_unit_for(cap)
    }
}

/// What an enable makes dirty, where that is not the same as for its group.
fn narrowed(cap: u32) -> Option<Dirty> {
    match cap {
        TEXTURE_1D | TEXTURE_2D | TEXTURE_3D | TEXTURE_CUBE_MAP | TEXTURE_RECTANGLE => Some(Dirty::TEXTURES),
        VERTEX_PROGRAM_ARB | FRAGMENT_PROGRAM_ARB => Some(Dirty::PROGRAMS),
        FRAMEBUFFER_SRGB => Some(Dirty::FRAMEBUFFER),
        _ => None,
    }
}
