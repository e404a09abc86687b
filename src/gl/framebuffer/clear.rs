//! Clearing (OpenGL 2.1, section 4.2.3).

use crate::gl::prelude::*;
use render::Clear;

impl Context {
    pub(crate) fn clear_color(&mut self, color: glam::Vec4) {
        self.state.color.clear = Normalized(color.into());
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
        const BUFFERS: u32 = COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT | ACCUM_BUFFER_BIT;
        require!(mask & !BUFFERS == 0, INVALID_VALUE, "{mask:#x} has bits that name no buffer");
        self.prepare_framebuffer()?;
        if !self.is_rendering() {
            return Ok(());
        }
        let color = match (self.framebuffers.is_indexed(), self.framebuffers.is_float()) {
            (true, _) => [(self.state.color.clear_index as i32 & 0xff) as f32 / 255.0, 0.0, 0.0, 1.0],
            (false, true) => self.state.color.clear.0,
            (false, false) => self.state.color.clear.0.map(saturate),
        };
        let clear = Clear {
            color: (mask & COLOR_BUFFER_BIT != 0).then_some(color),
            depth: (mask & DEPTH_BUFFER_BIT != 0).then_some(self.state.depth.clear.0[0]),
            stencil: (mask & STENCIL_BUFFER_BIT != 0).then_some(self.state.stencil.clear as u8),
        };
        self.renderer().clear(clear);
        if mask & ACCUM_BUFFER_BIT != 0 {
            self.clear_accum_buffer();
        }
        Ok(())
    }
}
