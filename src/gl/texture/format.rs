//! Internal formats, and how each is stored. Every fixed-point colour gets 8 bits a channel, and every float 32.

use crate::gl::prelude::*;
use tilegl_format::{Base, Format, S3tc};

/// The general-purpose compressed formats.
pub const LISTED_COMPRESSED_FORMATS: [u32; 3] =
    [COMPRESSED_RGB_S3TC_DXT1_EXT, COMPRESSED_RGBA_S3TC_DXT3_EXT, COMPRESSED_RGBA_S3TC_DXT5_EXT];

#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
    Linear,
    Srgb,
    Float,
}

#[derive(Clone, Copy)]
pub struct InternalFormat {
    /// What queries return.
    pub name: u32,
    pub base: Base,
    pub encoding: Encoding,
    pub compression: Option<S3tc>,
}

/// Formats are equal when their images are stored and sampled alike.
impl PartialEq for InternalFormat {
    fn eq(&self, other: &Self) -> bool {
        (self.base, self.encoding) == (other.base, other.encoding)
    }
}

/// A generic compressed format leaves the choice to us, and uncompressed images sample fastest. Its place is taken
/// by its base format, which says nothing of sRGB.
fn uncompressed(name: u32) -> Option<u32> {
    Some(match name {
        COMPRESSED_ALPHA => ALPHA,
        COMPRESSED_LUMINANCE | COMPRESSED_SLUMINANCE => LUMINANCE,
        COMPRESSED_LUMINANCE_ALPHA | COMPRESSED_SLUMINANCE_ALPHA => LUMINANCE_ALPHA,
        COMPRESSED_INTENSITY => INTENSITY,
        COMPRESSED_RED => RED,
        COMPRESSED_RG => RG,
        COMPRESSED_RGB | COMPRESSED_SRGB => RGB,
        COMPRESSED_RGBA | COMPRESSED_SRGB_ALPHA => RGBA,
        _ => return None,
    })
}

fn compression(name: u32) -> Option<S3tc> {
    Some(match name {
        COMPRESSED_RGB_S3TC_DXT1_EXT | COMPRESSED_SRGB_S3TC_DXT1_EXT | RGB_S3TC | RGB4_S3TC => S3tc::Dxt1Opaque,
        COMPRESSED_RGBA_S3TC_DXT1_EXT | COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT => S3tc::Dxt1,
        COMPRESSED_RGBA_S3TC_DXT3_EXT | COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT | RGBA_S3TC | RGBA4_S3TC => S3tc::Dxt3,
        COMPRESSED_RGBA_S3TC_DXT5_EXT | COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => S3tc::Dxt5,
        RGBA_DXT5_S3TC | RGBA4_DXT5_S3TC => S3tc::Dxt5,
        _ => return None,
    })
}

fn base(name: u32) -> Option<Base> {
    Some(match name {
        ALPHA | ALPHA4..=ALPHA16 | ALPHA16F_ARB | ALPHA32F_ARB => Base::Alpha,
        1 | LUMINANCE | LUMINANCE4..=LUMINANCE16 | LUMINANCE16F_ARB | LUMINANCE32F_ARB => Base::Luminance,
        SLUMINANCE | SLUMINANCE8 => Base::Luminance,
        2 | LUMINANCE_ALPHA | LUMINANCE4_ALPHA4..=LUMINANCE16_ALPHA16 => Base::LuminanceAlpha,
        LUMINANCE_ALPHA16F_ARB | LUMINANCE_ALPHA32F_ARB | SLUMINANCE_ALPHA | SLUMINANCE8_ALPHA8 => Base::LuminanceAlpha,
        INTENSITY..=INTENSITY16 | INTENSITY16F_ARB | INTENSITY32F_ARB => Base::Intensity,
        RED | R8 | R16 | R16F | R32F => Base::Red,
        RG | RG8 | RG16 | RG16F | RG32F => Base::Rg,
        3 | RGB | R3_G3_B2 | RGB2_EXT..=RGB16 | RGB565 | RGB16F | RGB32F | SRGB | SRGB8 => Base::Rgb,
        4 | RGBA | RGBA2..=RGBA16 | RGBA16F | RGBA32F | SRGB_ALPHA | SRGB8_ALPHA8 => Base::Rgba,
        DEPTH_COMPONENT | DEPTH_COMPONENT16..=DEPTH_COMPONENT32 => Base::Depth,
        DEPTH_STENCIL | DEPTH24_STENCIL8 => Base::DepthStencil,
        STENCIL_INDEX | STENCIL_INDEX1..=STENCIL_INDEX16 => Base::Stencil,
        _ if compression(name)? == S3tc::Dxt1Opaque => Base::Rgb,
        _ => Base::Rgba,
    })
}

impl InternalFormat {
    pub fn new(name: u32) -> Option<Self> {
        let encoding = match name {
            RGBA32F..=LUMINANCE_ALPHA16F_ARB | R16F..=RG32F => Encoding::Float,
            SRGB..=COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => Encoding::Srgb,
            _ => Encoding::Linear,
        };
        let name = uncompressed(name).unwrap_or(name);
        Some(Self { name, base: base(name)?, encoding, compression: compression(name) })
    }

    /// Like [`Self::new`], for commands that take neither a count of components nor any compressed format.
    pub fn uncompressed(name: u32) -> Option<Self> {
        Self::new(name).filter(|format| format.name == name && name > 4 && format.compression.is_none())
    }

    /// Like [`Self::new`], for commands that take only formats which say how many bits they have.
    pub fn sized(name: u32) -> Option<Self> {
        let unsized_color = matches!(name, 1..=4 | RED..=LUMINANCE_ALPHA | INTENSITY | RG);
        let unsized_other = [DEPTH_COMPONENT, DEPTH_STENCIL, SRGB, SRGB_ALPHA, SLUMINANCE, SLUMINANCE_ALPHA];
        Self::new(name).filter(|format| format.name == name && !unsized_color && !unsized_other.contains(&name))
    }

    pub fn storage(self) -> render::Format {
        match self.encoding {
            _ if !self.base.is_color() => render::Format::DepthStencil,
            Encoding::Float => render::Format::Rgba32F,
            _ => render::Format::Bgra8,
        }
    }

    /// The pixel format that holds all of such an image.
    pub fn pixel_format(self) -> Format {
        match self.base {
            Base::Depth => Format::Depth,
            Base::Stencil => Format::Stencil,
            Base::DepthStencil => Format::DepthStencil,
            _ => Format::Rgba,
        }
    }

    /// The size of the component that `GL_RED`, `GL_LUMINANCE`, `GL_DEPTH` or the like names.
    pub fn bits(self, component: u32) -> usize {
        let present = match component {
            DEPTH => return if self.base.has_depth() { 24 } else { 0 },
            STENCIL => return if self.base.has_stencil() { 8 } else { 0 },
            RED => matches!(self.base, Base::Red | Base::Rg | Base::Rgb | Base::Rgba),
            GREEN => matches!(self.base, Base::Rg | Base::Rgb | Base::Rgba),
            BLUE => matches!(self.base, Base::Rgb | Base::Rgba),
            ALPHA => matches!(self.base, Base::Alpha | Base::LuminanceAlpha | Base::Rgba),
            LUMINANCE => matches!(self.base, Base::Luminance | Base::LuminanceAlpha),
            _ => self.base == Base::Intensity,
        };
        if present { self.storage().bytes() * 2 } else { 0 }
    }

    pub fn component_type(self) -> u32 {
        if self.encoding == Encoding::Float { FLOAT } else { UNSIGNED_NORMALIZED }
    }
}
