//! Buffer textures (OpenGL 4.6, section 8.9).
//!
//! Draws mostly read a snapshot of the buffer, so that a change to the buffer need not wait for them.

use super::{Encoding, InternalFormat};
use crate::gl::Features;
use crate::gl::buffer::BufferRange;
use crate::gl::prelude::*;
use render::{Image, TextureKind};
use tilegl_format::Base;

/// So many texels of the largest format fill the largest buffer.
pub const MAX_TEXELS: usize = 1 << 27;

#[derive(Default)]
pub struct TexelBuffer {
    pub range: BufferRange,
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
        self.format.map_or(0, |format| (self.range.size() / format.storage.bytes()).min(MAX_TEXELS))
    }

    /// Whether the buffer has changed since this was last asked.
    pub fn take_change(&mut self) -> bool {
        self.range.buffer.as_ref().is_some_and(|buffer| assign(&mut self.sampled_version, buffer.lock().version()))
    }

    /// The texels as they are now, unless there are none.
    pub fn image(&self, scene: u64) -> Option<(Base, Arc<Image>)> {
        let (mut buffer, format) = (self.range.buffer.as_ref()?.lock(), self.format?);
        let range = self.range.within(buffer.size());
        let texels = Some((range.len() / format.storage.bytes()).min(MAX_TEXELS)).filter(|&texels| texels > 0)?;
        let bytes = texels * format.storage.bytes();
        let (store, start) = buffer.sampled(range.start..range.start + bytes, scene).ok()?;
        Some((format.base, Arc::new(Image::of_buffer(format.storage, store, start..start + bytes))))
    }
}

/// A format whose texels are elements of the size that its name says: one, two or four, or three of 32 bits.
pub(super) fn texel_format(format: InternalFormat, features: &Features) -> Option<InternalFormat> {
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
    let is_array = format.base.is_color() && format.compression.is_none() && format.storage.element_type().is_some();
    let is_whole = format.base != Base::Rgb || format.storage.bytes() == 12;
    let is_named = format.is_sized() && !(features.is_es() && format.base.is_legacy());
    let suits = UNORM.contains(&format.name)
        || is_array && is_whole && matches!(format.encoding, Encoding::Float | Encoding::Integer);
    (suits && is_named).then(|| format.in_specified_order())
}

impl Context {
    pub(in crate::gl) fn texel_buffer_format(&self, name: u32) -> Result<InternalFormat> {
        self.internal_format(name).and_then(|it| texel_format(it, self.features())).ok_or_else(|| invalid_enum(name))
    }

    /// `range` is an offset and a size. Without it, the texture has the whole buffer.
    pub(crate) fn tex_buffer(
        &mut self,
        texture: ObjectRef,
        format: u32,
        name: u32,
        range: Option<[isize; 2]>,
    ) -> Result {
        let texture = self.texture_of_kind(texture, |kind| kind == TextureKind::Buffer)?;
        let (format, buffer) = (self.texel_buffer_format(format)?, self.existing_buffer(name)?);
        let range = match range.zip(buffer.as_ref()) {
            Some(([offset, size], object)) => {
                let range = BufferRange::checked(TEXTURE_BUFFER, offset, Some(size))?;
                object.lock().range(range.offset, size as usize)?;
                BufferRange { buffer, ..range }
            }
            None => BufferRange::whole(buffer),
        };
        let mut data = texture.lock();
        data.buffer = TexelBuffer { range, format: Some(format), sampled_version: 0 };
        data.snapshots.clear();
        self.dirty |= Dirty::TEXTURES;
        Ok(())
    }
}
