//! Buffer textures (OpenGL 3.3, section 3.8.7).
//!
//! Draws read a snapshot of the buffer, so a change to the buffer never has to wait for them.

use super::{Encoding, InternalFormat};
use crate::gl::Features;
use crate::gl::buffer::Binding;
use crate::gl::prelude::*;
use render::{Image, TextureKind};
use tilegl_format::{Base, Storage};

/// So many texels of the largest format fill the largest buffer.
pub const MAX_TEXELS: usize = 1 << 27;

#[derive(Default)]
pub struct TexelBuffer {
    pub binding: Binding,
    format: Option<InternalFormat>,
    /// The version of the buffer's contents that was last sampled.
    sampled_version: u64,
}

impl TexelBuffer {
    pub fn format(&self, features: &Features) -> InternalFormat {
        let initial = || InternalFormat::new(if features.has_fixed_function() { LUMINANCE8 } else { R8 });
        self.format.or_else(initial).expect("both are formats")
    }

    pub fn texels(&self) -> usize {
        let (Some(buffer), Some(format)) = (&*self.binding, self.format) else { return 0 };
        (buffer.lock().size() / format.storage.bytes()).min(MAX_TEXELS)
    }

    /// Whether the buffer has changed since this was last asked.
    pub fn take_change(&mut self) -> bool {
        self.binding.as_ref().is_some_and(|buffer| assign(&mut self.sampled_version, buffer.lock().version()))
    }

    /// The texels as they are now, unless there are none.
    pub fn image(&self) -> Option<(Base, Arc<Image>)> {
        let (buffer, format) = (self.binding.as_ref()?, self.format?);
        let bytes = Some(self.texels() * format.storage.bytes()).filter(|&bytes| bytes > 0)?;
        let snapshot = buffer.lock().snapshot(0, bytes, bytes).ok()?;
        Some((format.base, Arc::new(Image::of_buffer(format.storage, snapshot))))
    }
}

/// A format whose texels are one, two or four elements of the size that its name says.
fn texel_format(format: InternalFormat) -> Option<InternalFormat> {
    const UNORM: [u32; 14] = [
        R8,
        R16,
        RG8,
        RG16,
        RGBA8,
        RGBA16,
        ALPHA8,
        ALPHA16,
        LUMINANCE8,
        LUMINANCE16,
        INTENSITY8,
        INTENSITY16,
        LUMINANCE8_ALPHA8,
        LUMINANCE16_ALPHA16,
    ];
    let is_array = format.base.is_color() && format.base != Base::Rgb && format.storage.element_type().is_some();
    let suits =
        UNORM.contains(&format.name) || is_array && matches!(format.encoding, Encoding::Float | Encoding::Integer);
    suits.then_some(if format.name == RGBA8 { InternalFormat { storage: Storage::Rgba8, ..format } } else { format })
}

impl Context {
    pub(crate) fn tex_buffer(&mut self, target: u32, format: u32, name: u32) -> Result {
        one_of(&[TEXTURE_BUFFER])(target)?;
        let format = self.internal_format(format).and_then(texel_format).ok_or_else(|| invalid_enum(format))?;
        let binding = self.buffer_named(name);
        require!(name == 0 || binding.is_some(), INVALID_OPERATION, "{name} is not a buffer");
        let texture = self.bound_texture(TextureKind::Buffer);
        let mut data = texture.lock();
        data.buffer = TexelBuffer { binding, format: Some(format), sampled_version: 0 };
        data.snapshots.clear();
        self.dirty |= Dirty::TEXTURES;
        Ok(())
    }
}
