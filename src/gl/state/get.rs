//! `glGet*`: asks each part of the state in turn, remembers which one answered, and knows the implementation's limits.

use super::{State, attrib};
use crate::gl::prelude::*;
use crate::gl::{
    Feature, buffer, compute, debug, feedback, list, pixel, query, tessellation, transform, vertex, viewport,
};
use render::{MAX_POINT_SIZE, TEXTURE_UNITS, with_default_float_mode};

/// Smooth points and lines take any size, so this is only how finely their coverage tells sizes apart.
const SIZE_GRANULARITY: f32 = 0.125;

fn limit(pname: u32) -> Option<Values> {
    let count = match pname {
        MAX_LIGHTS => render::LIGHTS,
        MAX_CLIP_PLANES => render::CLIP_PLANES,
        MAX_TEXTURE_UNITS | MAX_TEXTURE_COORDS => TEXTURE_UNITS,
        MAX_COMBINED_TEXTURE_IMAGE_UNITS => render::SAMPLER_UNITS,
        MAX_VERTEX_ATTRIBS => slot::GENERIC_COUNT,
        MAX_DRAW_BUFFERS | MAX_COLOR_ATTACHMENTS => render::COLOR_TARGETS,
        SUBPIXEL_BITS => render::SUBPIXEL_BITS as usize,
        MAX_MODELVIEW_STACK_DEPTH | MAX_PROJECTION_STACK_DEPTH => transform::MAX_DEPTH,
        MAX_TEXTURE_STACK_DEPTH | MAX_COLOR_MATRIX_STACK_DEPTH => transform::MAX_DEPTH,
        MAX_ATTRIB_STACK_DEPTH | MAX_CLIENT_ATTRIB_STACK_DEPTH => attrib::MAX_DEPTH,
        MAX_NAME_STACK_DEPTH => feedback::MAX_NAMES,
        MAX_LIST_NESTING => list::MAX_NESTING,
        MAX_EVAL_ORDER => vertex::MAX_ORDER,
        MAX_PIXEL_MAP_TABLE => pixel::MAX_TABLE,
        MAX_ELEMENTS_VERTICES | MAX_ELEMENTS_INDICES => 1 << 20,
        MAX_SHININESS_NV | MAX_SPOT_EXPONENT_NV => crate::gl::lighting::MAX_EXPONENT as usize,
        MAX_DEBUG_MESSAGE_LENGTH => debug::MAX_TEXT,
        MAX_LABEL_LENGTH => debug::MAX_LABEL,
        MAX_DEBUG_LOGGED_MESSAGES | MAX_DEBUG_GROUP_STACK_DEPTH => debug::MAX_ENTRIES,
        AUX_BUFFERS | STEREO | QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION => 0,
        MAX_DUAL_SOURCE_DRAW_BUFFERS | MAX_SAMPLE_MASK_WORDS => 1,
        MAX_ELEMENT_INDEX | MAX_SERVER_WAIT_TIMEOUT => u32::MAX as usize,
        MIN_MAP_BUFFER_ALIGNMENT => 64,
        MAX_UNIFORM_BUFFER_BINDINGS => buffer::UNIFORM_BINDINGS,
        UNIFORM_BUFFER_OFFSET_ALIGNMENT => buffer::UNIFORM_ALIGNMENT,
        MAX_IMAGE_UNITS => render::IMAGE_UNITS,
        MAX_IMAGE_SAMPLES => render::SAMPLES as usize,
        MAX_TRANSFORM_FEEDBACK_BUFFERS => crate::gl::transform_feedback::BUFFERS,
        MAX_VERTEX_STREAMS => render::shader::emit::MAX_STREAMS,
        MULTISAMPLE_LINE_WIDTH_RANGE => return limit(LINE_WIDTH_RANGE),
        MULTISAMPLE_LINE_WIDTH_GRANULARITY => return limit(LINE_WIDTH_GRANULARITY),
        POINT_SIZE_RANGE | LINE_WIDTH_RANGE => return Some([SIZE_GRANULARITY, MAX_POINT_SIZE].values()),
        ALIASED_POINT_SIZE_RANGE | ALIASED_LINE_WIDTH_RANGE => return Some([1.0, MAX_POINT_SIZE].values()),
        POINT_SIZE_GRANULARITY | LINE_WIDTH_GRANULARITY => return Some(SIZE_GRANULARITY.values()),
        _ => return viewport::limit(pname).or_else(|| tessellation::limit(pname)),
    };
    Some(count.values())
}

/// Answers the queries of one part of the state, and gives `None` for all others.
pub type Getter = fn(&mut Context, u32) -> Option<Values>;

/// The getters that only copy stored values, and so may run in any floating-point mode. They are asked first.
const COPYING_GETTERS: [&[Getter]; 3] = [
    &[
        Context::get_main_matrix,
        Context::get_matrix,
        |gl, pname| gl.get_fragment(pname),
        |gl, pname| gl.state.color.blending.get(pname, 0),
        |gl, pname| gl.get_viewport(pname, 0),
    ],
    State::GETTERS,
    &[|_, pname| limit(pname)],
];

const OTHER_GETTERS: &[Getter] = &[
    |gl, pname| gl.get_texture_binding(pname),
    |gl, pname| gl.get_image_limit(pname),
    |gl, pname| gl.store.get(pname),
    |gl, pname| gl.get_current(pname),
    |gl, pname| gl.get_raster(pname),
    |gl, pname| gl.arrays.get(pname),
    |gl, pname| gl.get_buffer_binding(pname),
    |gl, pname| gl.get_framebuffer(pname),
    |gl, pname| gl.maps.get(pname),
    |gl, pname| gl.state.pixel.transfer.get(pname),
    |gl, pname| gl.feedback.get(pname),
    |gl, pname| gl.transform_feedback.get(pname),
    |gl, pname| gl.get_list(pname),
    |gl, pname| gl.programs.get(pname),
    |gl, pname| gl.get_binary_formats(pname),
    |gl, pname| (pname == NUM_SHADING_LANGUAGE_VERSIONS).then(|| gl.glsl_versions().len().values()),
    |gl, pname| gl.debug.get(pname),
    |gl, pname| gl.get_context(pname),
];

/// The colours that meet fragments.
const CLAMPED_COLORS: [u32; 6] =
    [FOG_COLOR, BLEND_COLOR, COLOR_CLEAR_VALUE, ALPHA_TEST_REF, TEXTURE_ENV_COLOR, TEXTURE_BORDER_COLOR];

#[derive(Clone, Copy)]
struct KnownGetter {
    pname: u32,
    getter: Getter,
    /// Whether its answer is final, and takes no floating-point arithmetic.
    only_copies: bool,
}

/// The getters that answered lately, by a hash of the name that was asked for. A name always has the same getter.
pub struct KnownGetters([Option<KnownGetter>; 64]);

impl Default for KnownGetters {
    fn default() -> Self {
        Self([None; _])
    }
}

impl KnownGetters {
    #[inline(always)]
    fn entry(&mut self, pname: u32) -> &mut Option<KnownGetter> {
        &mut self.0[(pname.wrapping_mul(0x9E37_79B1) >> (32 - self.0.len().ilog2())) as usize]
    }

    #[inline(always)]
    fn find(&mut self, pname: u32) -> Option<KnownGetter> {
        self.entry(pname).filter(|known| known.pname == pname)
    }
}

impl Context {
    #[inline(always)]
    pub(crate) fn get(&mut self, pname: u32) -> Result<StateQuery> {
        self.state.texturing.require_fixed_unit_for(pname).map(|()| StateQuery(pname))
    }

    /// Lends the answer to `reply`, since moving it would take longer than finding it.
    /// It may be called in any floating-point mode.
    #[inline(always)]
    pub(in crate::gl) fn answer(&mut self, StateQuery(pname): StateQuery, reply: impl FnOnce(&Values)) -> Result {
        if let Some(known) = self.known_getters.find(pname).filter(|known| known.only_copies)
            && let Some(values) = &(known.getter)(self, pname)
        {
            reply(values);
            return Ok(());
        }
        self.work_out(pname).map(|values| reply(&values))
    }

    #[inline(never)]
    fn work_out(&mut self, pname: u32) -> Result<Values> {
        with_default_float_mode(|| {
            let known = self.known_getters.find(pname).and_then(|known| (known.getter)(self, pname));
            let values = known.or_else(|| self.ask_each_getter(pname)).ok_or_else(|| invalid_enum(pname))?;
            Ok(self.clamp_queried(pname, values))
        })
    }

    fn ask_each_getter(&mut self, pname: u32) -> Option<Values> {
        // The registry leaves this name in the core profile, whose specification drops it after 3.2.
        if pname == QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION && self.features().is_core_since(Feature::VERSION_3_3) {
            return None;
        }
        let copying = COPYING_GETTERS.into_iter().flatten().map(|getter| (getter, !CLAMPED_COLORS.contains(&pname)));
        copying.chain(OTHER_GETTERS.iter().map(|getter| (getter, false))).find_map(|(&getter, only_copies)| {
            let values = getter(self, pname)?;
            *self.known_getters.entry(pname) = Some(KnownGetter { pname, getter, only_copies });
            Some(values)
        })
    }

    pub(crate) fn get_indexed(&mut self, pname: u32, index: usize) -> Result<Values> {
        self.get_fragment_indexed(pname, index)
            .or_else(|| self.get_viewport_indexed(pname, index))
            .or_else(|| self.get_buffer_range(pname, index))
            .or_else(|| self.get_image_unit(pname, index))
            .or_else(|| self.get_unit_binding(pname, index))
            .or_else(|| compute::indexed_limit(pname, index))
            .or_else(|| (pname == SAMPLE_MASK_VALUE).then(|| self.get_sample_mask(index)))
            .unwrap_or_else(|| Err(invalid_enum(pname)))
    }

    fn get_context(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            ATTRIB_STACK_DEPTH => self.attribute_stack.len().values(),
            CLIENT_ATTRIB_STACK_DEPTH => self.client_attribute_stack.len().values(),
            PRIMITIVE_BOUNDING_BOX => Values::numbers(self.state.patches.bounding_box),
            LAYER_PROVOKING_VERTEX if self.features().is_es() => LAST_VERTEX_CONVENTION.values(),
            LAYER_PROVOKING_VERTEX | VIEWPORT_INDEX_PROVOKING_VERTEX => PROVOKING_VERTEX.values(),
            RASTERIZER_DISCARD => self.routing.discards.values(),
            TIMESTAMP => Values::numbers([query::now() as f64]),
            _ => return self.options.get(pname),
        })
    }

    /// Colours that meet fragments are stored as given, and read back clamped while fragments are.
    pub(crate) fn clamp_queried(&mut self, pname: u32, values: Values) -> Values {
        if CLAMPED_COLORS.contains(&pname) && self.clamps(self.state.color.clamp_fragment) {
            values.saturated()
        } else {
            values
        }
    }

    pub(crate) fn get_pointer(&mut self, pname: u32) -> Result<Address> {
        let address = self.arrays.pointer(pname).or(self.feedback.pointer(pname)).or(self.debug.pointer(pname));
        address.map(Address).ok_or_else(|| invalid_enum(pname))
    }
}
