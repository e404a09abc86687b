//! Multisample textures, and the queries of samples (OpenGL 3.3, sections 3.3.1 and 3.8.6).

use super::InternalFormat;
use super::object::Level;
use super::target::{Shape, dimensions};
use crate::gl::Feature;
use crate::gl::pixel::sizes;
use crate::gl::prelude::*;
use render::SAMPLES;

impl Context {
    /// The samples that a pixel of this format can have, or 0 if it cannot be multisampled.
    pub(in crate::gl) fn max_samples(&self, format: InternalFormat) -> usize {
        let is_limited = self.features().is_es() && !self.features().has(Feature::ES_VERSION_3_1);
        if format.is_integer() && is_limited { 0 } else { SAMPLES as usize }
    }

    pub(crate) fn tex_image_multisample(
        &mut self,
        texture: ObjectRef,
        (dims, is_immutable): (usize, bool),
        samples: usize,
        format: u32,
        size: [i32; 3],
        has_fixed_samples: bool,
    ) -> Result {
        let (image, texture) =
            self.storage_target(texture, |kind| kind.is_multisampled() && dimensions(kind) == dims)?;
        require!(samples > 0, INVALID_VALUE, "a pixel needs a sample");
        let found = self.renderable_format(format)?;
        let is_taken = found.is_renderable(self.features()) && (found.is_sized() || !is_immutable);
        require!(is_taken, INVALID_ENUM, "{} cannot be multisampled", Named(format));
        let shape = Shape { has_fixed_samples, ..image.shape(found, sizes(size)?, 0)? };
        require!(!is_immutable || !shape.is_empty(), INVALID_VALUE, "the storage is empty");
        if samples > self.max_samples(found) {
            require!(image.is_proxy, INVALID_OPERATION, "a pixel has at most {SAMPLES} samples");
            self.textures.proxies[image.kind as usize][0] = None;
            return Ok(());
        }
        match is_immutable {
            true => self.allocate_levels(image, texture.as_deref(), &[shape]),
            false => self.define_level(image, shape, |_| Level::blank(shape)),
        }
    }

    pub(crate) fn get_multisample(&mut self, pname: u32, index: usize) -> Result<Values> {
        one_of(&[SAMPLE_POSITION])(pname)?;
        require!(index < self.draw_samples(), INVALID_VALUE, "the framebuffer has no sample {index}");
        Ok(render::SAMPLE_POSITIONS[index].map(|at| at as f32 / (1 << render::SUBPIXEL_BITS) as f32).values())
    }
}
