//! The accumulation buffer (OpenGL 2.1, section 4.2.4). It holds floats, and is worked on by the calling thread.

use super::{Role, rect_size};
use crate::gl::drawable::Plane;
use crate::gl::pixel::{Source, store_row};
use crate::gl::prelude::*;
use bytemuck::{cast_slice, cast_slice_mut};
use glam::Vec4;
use render::{Blit, Image, Rect};
use tilegl_format::{Format, Rgba, Swizzle};

state_group! {
    AccumBuffer;
    clear: Color = Color::CLEAR => get(ACCUM_CLEAR_VALUE),
}

impl Context {
    pub(crate) fn clear_accum(&mut self, color: Vec4) {
        self.state.accum.clear = Normalized(color.clamp(-Vec4::ONE, Vec4::ONE).into());
    }

    /// The buffer, and the part of it that the scissor lets through.
    fn accum_buffer(&mut self) -> Option<(Arc<Image>, Rect)> {
        let image = self.framebuffers.window(Role::Draw)?.clone().image(Plane::Accum, self.renderer())?;
        let area = self.scissor_rect().map_or(image.rect(), |scissor| scissor.intersect(image.rect()));
        Some((image, area)).filter(|_| !area.is_empty())
    }

    /// Sets each value to `keep` times itself, plus `bias`, plus `gain` times the colour in the read buffer.
    fn update_accum(&mut self, keep: f32, bias: Vec4, gain: Option<f32>) -> Result {
        let Some((old, area)) = self.accum_buffer() else { return Ok(()) };
        let source = gain.map(|_| self.read_framebuffer(Format::Rgba, area)).transpose()?;
        let (mut colors, gain) = (try_vec([0.0; 4], rect_size(area)[0])?, gain.unwrap_or(0.0));
        let image = Source::fill_image(old.format(), rect_size(old.rect()), |y, _, row| {
            row.copy_from_slice(old.row(y, 0));
            if (area.y0..area.y1).contains(&(y as i32)) {
                source.iter().for_each(|source| source.read_row(y as usize - area.y0 as usize, 0, &mut colors));
                for (value, &color) in cast_slice_mut::<u8, Rgba>(row)[area.x0 as usize..].iter_mut().zip(&colors) {
                    let sum = Vec4::from(*value) * keep + bias + Vec4::from(color) * gain;
                    *value = sum.clamp(-Vec4::ONE, Vec4::ONE).into();
                }
            }
        })?;
        self.drawable().inspect(|drawable| drawable.set_accum(Arc::new(image)));
        Ok(())
    }

    pub(super) fn clear_accum_buffer(&mut self) -> Result {
        self.update_accum(0.0, self.state.accum.clear.0.into(), None)
    }

    fn return_accum(&mut self, factor: f32) -> Result {
        let Some((accum, area)) = self.accum_buffer() else { return Ok(()) };
        let (size, mask) = (rect_size(area), glam::BVec4A::from_array(self.state.color.mask));
        let mut colors = try_vec([0.0; 4], size[0])?;
        for point in self.draw_points().into_iter().flatten() {
            let Some(surface) = self.surface(Role::Draw, point) else { continue };
            let image = &surface.image;
            let kept = (!mask.all() && image.rect().contains(area)).then(|| {
                self.renderer().settle(image);
                Source::stored(image.clone(), [area.x0 as usize, area.y0 as usize, 0], size, Swizzle::IDENTITY)
            });
            let result = Arc::new(Source::fill_image(image.format(), size, |y, _, row| {
                kept.iter().for_each(|kept| kept.read_row(y as usize, 0, &mut colors));
                let values = &cast_slice::<u8, Rgba>(accum.row(area.y0 as u32 + y, 0))[area.x0 as usize..];
                for (color, &value) in colors.iter_mut().zip(values) {
                    *color = Vec4::select(mask, Vec4::from(value) * factor, Vec4::from(*color)).into();
                }
                store_row(image.format(), &colors, row);
            })?);
            self.renderer().blit(Blit::copy(&result, result.rect(), image, area.x0, area.y0));
        }
        Ok(())
    }

    pub(crate) fn accum(&mut self, op: u32, value: f32) -> Result {
        enum_index(op, ACCUM, 5)?;
        require!(self.framebuffers.visual(Role::Draw).accum, INVALID_OPERATION, "there is no accumulation buffer");
        let [draw, read] =
            [Role::Draw, Role::Read].map(|role| self.framebuffers.window(role).map(|d| Arc::as_ptr(d).cast::<()>()));
        require!(draw == read, INVALID_OPERATION, "the draw and read framebuffers differ");
        self.prepare_framebuffer()?;
        match op {
            _ if !self.is_rendering() => Ok(()),
            ACCUM => self.update_accum(1.0, Vec4::ZERO, Some(value)),
            LOAD => self.update_accum(0.0, Vec4::ZERO, Some(value)),
            MULT => self.update_accum(value, Vec4::ZERO, None),
            ADD => self.update_accum(1.0, Vec4::splat(value), None),
            _ => self.return_accum(value),
        }
    }
}
