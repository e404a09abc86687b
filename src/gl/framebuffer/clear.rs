//! Clearing (OpenGL 2.1, section 4.2.3).

use super::Role;
use crate::gl::prelude::*;
use render::{COLOR_TARGETS, Clear};

impl Context {
    pub(crate) fn clear_color(&mut self, color: glam::Vec4) {
        self.state.color.clear = Normalized(color.into());
    }

    /// The colour is kept as the integers' bits, which is how buffers of integers take it.
    pub(crate) fn clear_color_integer(&mut self, color: [u32; 4]) {
        self.state.color.clear = Normalized(color.map(f32::from_bits));
    }

    pub(crate) fn clear_index(&mut self, index: f32) {
        self.state.color.clear_index = index;
    }

    pub(crate) fn clear_depth(&mut self, depth: f32) {
        self.state.depth.clear = Normalized([saturate(depth)]);
    }

    pub(crate) fn clear_stencil(&mut self, index: i32) {
        self.state.stencil.clear = index;
    }

    pub(crate) fn clear(&mut self, mask: u32) -> Result {
        let accum = if self.features().has_enum(ACCUM) { ACCUM_BUFFER_BIT } else { 0 };
        let buffers = COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT | accum;
        require!(mask & !buffers == 0, INVALID_VALUE, "{mask:#x} has bits that name no buffer");
        self.prepare_framebuffer()?;
        if !self.is_rendering() {
            return Ok(());
        }
        let color = match self.framebuffers.is_indexed() {
            true => [(self.state.color.clear_index as i32 & 0xff) as f32 / 255.0, 0.0, 0.0, 1.0],
            false => self.state.color.clear.0,
        };
        let clear = Clear {
            color: (mask & COLOR_BUFFER_BIT != 0).then_some(color),
            skipped_targets: 0,
            depth: (mask & DEPTH_BUFFER_BIT != 0).then_some(self.state.depth.clear.0[0]),
            stencil: (mask & STENCIL_BUFFER_BIT != 0).then_some(self.state.stencil.clear as u8),
        };
        self.renderer().clear(clear);
        if mask & ACCUM_BUFFER_BIT != 0 {
            self.clear_accum_buffer();
        }
        Ok(())
    }

    /// Clears one draw buffer, or the depth and stencil buffers, whose index is 0.
    fn clear_buffer(&mut self, index: i32, clear: Clear) -> Result {
        let count = if clear.color.is_some() { COLOR_TARGETS as i32 } else { 1 };
        require!((0..count).contains(&index), INVALID_VALUE, "there is no such buffer {index}");
        self.prepare_framebuffer()?;
        // A first draw buffer that names both the front and the back takes the second target too.
        let targets = match (index, self.state.color.draw_buffers[1]) {
            (0, NONE) => 0b11,
            (1, NONE) => 0,
            _ => 1 << index,
        };
        if self.is_rendering() {
            self.renderer().clear(Clear { skipped_targets: !targets, ..clear });
        }
        Ok(())
    }

    /// `kind` is the type of `values`, of which there are four for a colour buffer and else one.
    pub(crate) fn clear_buffer_to(
        &mut self,
        framebuffer: ObjectRef,
        kind: u32,
        buffer: u32,
        index: i32,
        values: Vec<f32>,
    ) -> Result {
        let nothing = Clear::default();
        let clear = match (buffer, kind) {
            (COLOR, _) => Clear { color: values.try_into().ok(), ..nothing },
            (DEPTH, FLOAT) => Clear { depth: Some(values[0]), ..nothing },
            (STENCIL, INT) => Clear { stencil: Some(values[0].to_bits() as u8), ..nothing },
            _ => return Err(invalid_enum(buffer)),
        };
        self.with_framebuffer(framebuffer, Role::Draw, |gl, _| gl.clear_buffer(index, clear))
    }

    pub(crate) fn clear_depth_and_stencil(
        &mut self,
        framebuffer: ObjectRef,
        buffer: u32,
        index: i32,
        depth: f32,
        stencil: i32,
    ) -> Result {
        one_of(&[DEPTH_STENCIL])(buffer)?;
        let clear = Clear { depth: Some(depth), stencil: Some(stencil as u8), ..Clear::default() };
        self.with_framebuffer(framebuffer, Role::Draw, |gl, _| gl.clear_buffer(index, clear))
    }
}
