//! Internal formats, and how each is stored. A fixed-point colour gets at least 8 bits a channel.

use crate::gl::prelude::*;
use tilegl_format::{Base, Component, Format, S3tc, Storage};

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
    /// How its pixels are stored. A compressed image is stored as blocks instead, as long as it is given blocks.
    pub storage: Storage,
}

/// Formats are equal when their images are stored and sampled alike.
impl PartialEq for InternalFormat {
    fn eq(&self, other: &Self) -> bool {
        (self.base, self.encoding, self.storage) == (other.base, other.encoding, other.storage)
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

/// The base format of each internal format, and how it is stored.
#[rustfmt::skip]
fn layout(name: u32) -> Option<(Base, Storage)> {
    use {Base::*, Storage as S};
    Some(match name {
        ALPHA | ALPHA4 | ALPHA8                                  => (Alpha, S::A8),
        ALPHA12 | ALPHA16                                        => (Alpha, S::A16),
        ALPHA16F_ARB                                             => (Alpha, S::A16F),
        ALPHA32F_ARB                                             => (Alpha, S::A32F),
        1 | LUMINANCE | LUMINANCE4 | LUMINANCE8                  => (Luminance, S::R8),
        SLUMINANCE | SLUMINANCE8                                 => (Luminance, S::R8),
        LUMINANCE12 | LUMINANCE16                                => (Luminance, S::R16),
        LUMINANCE16F_ARB                                         => (Luminance, S::R16F),
        LUMINANCE32F_ARB                                         => (Luminance, S::R32F),
        2 | LUMINANCE_ALPHA | LUMINANCE4_ALPHA4..=LUMINANCE8_ALPHA8 => (LuminanceAlpha, S::Ra8),
        SLUMINANCE_ALPHA | SLUMINANCE8_ALPHA8                    => (LuminanceAlpha, S::Ra8),
        LUMINANCE12_ALPHA4..=LUMINANCE16_ALPHA16                 => (LuminanceAlpha, S::Ra16),
        LUMINANCE_ALPHA16F_ARB                                   => (LuminanceAlpha, S::Ra16F),
        LUMINANCE_ALPHA32F_ARB                                   => (LuminanceAlpha, S::Ra32F),
        INTENSITY | INTENSITY4 | INTENSITY8                      => (Intensity, S::R8),
        INTENSITY12 | INTENSITY16                                => (Intensity, S::R16),
        INTENSITY16F_ARB                                         => (Intensity, S::R16F),
        INTENSITY32F_ARB                                         => (Intensity, S::R32F),
        RED | R8                                                 => (Red, S::R8),
        R16                                                      => (Red, S::R16),
        R16F                                                     => (Red, S::R16F),
        R32F                                                     => (Red, S::R32F),
        RG | RG8                                                 => (Rg, S::Rg8),
        RG16                                                     => (Rg, S::Rg16),
        RG16F                                                    => (Rg, S::Rg16F),
        RG32F                                                    => (Rg, S::Rg32F),
        3 | RGB | R3_G3_B2 | RGB2_EXT..=RGB8 | RGB565            => (Rgb, S::Bgra8),
        SRGB | SRGB8                                             => (Rgb, S::Bgra8),
        RGB10                                                    => (Rgb, S::Rgb10A2),
        RGB12 | RGB16                                            => (Rgb, S::Rgb16),
        RGB16F                                                   => (Rgb, S::Rgb16F),
        RGB32F                                                   => (Rgb, S::Rgb32F),
        4 | RGBA | RGBA2..=RGBA8 | SRGB_ALPHA | SRGB8_ALPHA8     => (Rgba, S::Bgra8),
        RGB10_A2                                                 => (Rgba, S::Rgb10A2),
        RGBA12 | RGBA16                                          => (Rgba, S::Rgba16),
        RGBA16F                                                  => (Rgba, S::Rgba16F),
        RGBA32F                                                  => (Rgba, S::Rgba32F),
        DEPTH_COMPONENT16                                        => (Depth, S::D16),
        DEPTH_COMPONENT | DEPTH_COMPONENT24                      => (Depth, S::D24S8),
        DEPTH_COMPONENT32                                        => (Depth, S::D32),
        DEPTH_STENCIL | DEPTH24_STENCIL8                         => (DepthStencil, S::D24S8),
        STENCIL_INDEX | STENCIL_INDEX1..=STENCIL_INDEX16         => (Stencil, S::S8),
        _ if compression(name)? == S3tc::Dxt1Opaque              => (Rgb, S::Bgra8),
        _                                                        => (Rgba, S::Bgra8),
    })
}

impl InternalFormat {
    pub fn new(name: u32) -> Option<Self> {
        let is_srgb = (SRGB..=COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT).contains(&name);
        let name = uncompressed(name).unwrap_or(name);
        let (base, storage) = layout(name)?;
        let encoding = match is_srgb {
            true => Encoding::Srgb,
            false if storage.is_float() => Encoding::Float,
            false => Encoding::Linear,
        };
        Some(Self { name, base, encoding, compression: compression(name), storage })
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

    /// How an image is stored that is given no pixels, or is given blocks.
    pub fn native_storage(self) -> Storage {
        self.compression.map_or(self.storage, Storage::compressed)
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
        let (is_present, stored_as) = match component {
            DEPTH => (self.base.has_depth(), Component::Depth),
            STENCIL => (self.base.has_stencil(), Component::Stencil),
            RED => (matches!(self.base, Base::Red | Base::Rg | Base::Rgb | Base::Rgba), Component::Red),
            GREEN => (matches!(self.base, Base::Rg | Base::Rgb | Base::Rgba), Component::Green),
            BLUE => (matches!(self.base, Base::Rgb | Base::Rgba), Component::Blue),
            ALPHA => (matches!(self.base, Base::Alpha | Base::LuminanceAlpha | Base::Rgba), Component::Alpha),
            LUMINANCE => (matches!(self.base, Base::Luminance | Base::LuminanceAlpha), Component::Red),
            _ => (self.base == Base::Intensity, Component::Red),
        };
        if is_present { self.storage.bits(stored_as) as usize } else { 0 }
    }

    pub fn component_type(self) -> u32 {
        if self.encoding == Encoding::Float { FLOAT } else { UNSIGNED_NORMALIZED }
    }
}
