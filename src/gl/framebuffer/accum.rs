//! The accumulation buffer (OpenGL 2.1, section 4.2.4). It holds floats.

use super::Role;
use crate::gl::drawable::Plane;
use crate::gl::prelude::*;
use glam::Vec4;
use render::{Accumulation, Exchange};
use tilegl_format::Format;

state_group! {
    AccumBuffer;
    clear: Color = Color::CLEAR => get(ACCUM_CLEAR_VALUE),
}

impl Context {
    pub(crate) fn clear_accum(&mut self, color: Vec4) {
        // What `Vec4::clamp` makes of a NaN depends on the CPU.
        let limited = |value: f32| if value > -1.0 { value.min(1.0) } else { -1.0 };
        self.state.accum.clear = Normalized(color.to_array().map(limited));
    }

    /// Works on the part of the buffer that the scissor lets through, whose values count `factor` times.
    fn accumulate(&mut self, factor: f32, exchange: Exchange) {
        let Some(window) = self.framebuffers.window(Role::Draw).cloned() else { return };
        let Some(buffer) = window.image(Plane::Accum, self.renderer()) else { return };
        let area = self.scissor_rect().unwrap_or(buffer.rect());
        self.renderer().accumulate(Accumulation { buffer, area, factor, exchange });
    }

    pub(super) fn clear_accum_buffer(&mut self) {
        self.accumulate(0.0, Exchange::Bias(self.state.accum.clear.0));
    }

    pub(crate) fn accum(&mut self, op: u32, value: f32) -> Result {
        enum_index(op, ACCUM, 5)?;
        require!(self.framebuffers.visual(Role::Draw).accum, INVALID_OPERATION, "there is no accumulation buffer");
        let [draw, read] =
            [Role::Draw, Role::Read].map(|role| self.framebuffers.window(role).map(|d| Arc::as_ptr(d).cast::<()>()));
        require!(draw == read, INVALID_OPERATION, "the draw and read framebuffers differ");
        self.prepare_framebuffer()?;
        match op {
            _ if !self.is_rendering() => {}
            ACCUM | LOAD => {
                let surface = self.readable(Format::Rgba)?;
                let take = Exchange::Take { channels: surface.read_swizzle(), colors: surface.image, gain: value };
                self.accumulate(f32::from(op == ACCUM), take);
            }
            MULT => self.accumulate(value, Exchange::Bias([0.0; 4])),
            ADD => self.accumulate(1.0, Exchange::Bias([value; 4])),
            _ => {
                for point in self.draw_points().into_iter().flatten() {
                    let Some(surface) = self.surface(Role::Draw, point) else { continue };
                    self.accumulate(
                        value,
                        Exchange::Give { colors: surface.image, mask: self.state.color.masks.of(0) },
                    );
                }
            }
        }
        Ok(())
    }
}
