//! `glGet*`: asks each part of the state in turn, and knows the implementation's limits.

use super::{attrib, first_answer};
use crate::gl::prelude::*;
use crate::gl::{Feature, buffer, debug, feedback, list, pixel, query, transform, vertex};
use render::{MAX_POINT_SIZE, MAX_SIZE, TEXTURE_UNITS};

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
        MAX_VIEWPORT_DIMS => return Some([MAX_SIZE; 2].values()),
        POINT_SIZE_RANGE | LINE_WIDTH_RANGE => return Some([SIZE_GRANULARITY, MAX_POINT_SIZE].values()),
        ALIASED_POINT_SIZE_RANGE | ALIASED_LINE_WIDTH_RANGE => return Some([1.0, MAX_POINT_SIZE].values()),
        POINT_SIZE_GRANULARITY | LINE_WIDTH_GRANULARITY => return Some(SIZE_GRANULARITY.values()),
        _ => return None,
    };
    Some(count.values())
}

impl Context {
    pub(crate) fn get(&mut self, pname: u32) -> Result<Values> {
        self.state.texturing.require_fixed_unit_for(pname)?;
        // The registry leaves this name in the core profile, whose specification drops it after 3.2.
        if pname == QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION && self.features().is_core_since(Feature::VERSION_3_3) {
            return Err(invalid_enum(pname));
        }
        let values = first_answer!(
            self.get_matrix(pname),
            self.get_fragment(pname),
            self.state.get(pname),
            limit(pname),
            self.get_texture_binding(pname),
            self.get_image_limit(pname),
            self.store.get(pname),
            self.get_current(pname),
            self.get_raster(pname),
            self.arrays.get(pname),
            self.get_buffer_binding(pname),
            self.get_framebuffer(pname),
            self.maps.get(pname),
            self.state.pixel.transfer.get(pname),
            self.feedback.get(pname),
            self.transform_feedback.get(pname),
            self.get_list(pname),
            self.programs.get(pname),
            self.debug.get(pname),
            self.get_context(pname)
        );
        Ok(self.clamp_queried(pname, values.ok_or_else(|| invalid_enum(pname))?))
    }

    pub(crate) fn get_indexed(&mut self, pname: u32, index: usize) -> Result<Values> {
        let answer = first_answer!(
            self.get_fragment_indexed(pname, index),
            self.get_buffer_range(pname, index),
            (pname == SAMPLE_MASK_VALUE).then(|| self.get_sample_mask(index))
        );
        answer.unwrap_or_else(|| Err(invalid_enum(pname)))
    }

    fn get_context(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            ATTRIB_STACK_DEPTH => self.attribute_stack.len().values(),
            CLIENT_ATTRIB_STACK_DEPTH => self.client_attribute_stack.len().values(),
            RASTERIZER_DISCARD => self.routing.discards.values(),
            TIMESTAMP => Values::numbers([query::now() as f64]),
            _ => return self.options.get(pname),
        })
    }

    /// Colours that meet fragments are stored as given, and read back clamped while fragments are.
    pub(crate) fn clamp_queried(&mut self, pname: u32, values: Values) -> Values {
        const COLORS: [u32; 6] =
            [FOG_COLOR, BLEND_COLOR, COLOR_CLEAR_VALUE, ALPHA_TEST_REF, TEXTURE_ENV_COLOR, TEXTURE_BORDER_COLOR];
        if COLORS.contains(&pname) && self.clamps(self.state.color.clamp_fragment) {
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
