//! Multisample textures, and the queries of samples (OpenGL 3.3, sections 3.3.1 and 3.8.6).

use super::object::Level;
use super::target::{Shape, dimensions};
use super::{ImageTarget, InternalFormat};
use crate::gl::pixel::sizes;
use crate::gl::prelude::*;
use render::SAMPLES;

impl Context {
    /// The samples that a pixel of this format can have, or 0 if it cannot be multisampled.
    pub(in crate::gl) fn max_samples(&self, format: InternalFormat) -> usize {
        if format.is_integer() && self.features().is_es() { 0 } else { SAMPLES as usize }
    }

    pub(crate) fn tex_image_multisample(
        &mut self,
        dims: usize,
        target: u32,
        samples: usize,
        format: u32,
        size: [i32; 3],
        has_fixed_samples: bool,
    ) -> Result {
        let image = ImageTarget::named(target)?;
        require!(
            image.kind.is_multisampled() && dimensions(image.kind) == dims,
            INVALID_ENUM,
            "{} is no such target",
            Named(target)
        );
        require!(samples > 0, INVALID_VALUE, "a pixel needs a sample");
        let format = self.renderable_format(format)?;
        let shape = Shape { has_fixed_samples, ..image.shape(format, sizes(size)?, 0)? };
        if samples > self.max_samples(format) {
            require!(image.is_proxy, INVALID_OPERATION, "a pixel has at most {SAMPLES} samples");
            self.textures.proxies[image.kind as usize][0] = None;
            return Ok(());
        }
        self.define_level(image, shape, |_| Level::blank(shape))
    }

    pub(crate) fn get_multisample(&mut self, pname: u32, index: usize) -> Result<Values> {
        one_of(&[SAMPLE_POSITION])(pname)?;
        require!(index < self.draw_samples(), INVALID_VALUE, "the framebuffer has no sample {index}");
        Ok(render::SAMPLE_POSITIONS[index].map(|at| at as f32 / (1 << render::SUBPIXEL_BITS) as f32).values())
    }

    pub(crate) fn get_internalformat(
        &mut self,
        target: u32,
        format: u32,
        pname: u32,
        room: usize,
        out: Out<i32>,
    ) -> Result {
        one_of(&[RENDERBUFFER, TEXTURE_2D_MULTISAMPLE, TEXTURE_2D_MULTISAMPLE_ARRAY])(target)?;
        // OpenGL ES counts these two as renderable, though no renderbuffer takes them.
        let format = self.renderable_format(if matches!(format, RGB | RGBA) { RGBA8 } else { format })?;
        let counts = Some(self.max_samples(format) as i32).filter(|&samples| samples > 0);
        let answer = match pname {
            NUM_SAMPLE_COUNTS => Some(counts.is_some().into()),
            crate::gl::enums::SAMPLES => counts,
            _ => return Err(invalid_enum(pname)),
        };
        out.fill(answer.into_iter().take(room));
        Ok(())
    }
}
