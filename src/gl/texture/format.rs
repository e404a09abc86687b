//! Internal formats, and how each is stored. A fixed-point colour gets at least 8 bits a channel, but for RGB565.

use super::embedded;
use crate::gl::prelude::*;
use crate::gl::{Api, Features};
use std::ops::RangeInclusive;
use tilegl_format::{Base, Component, Compression, Format, Number, Storage};

#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
    Linear,
    Srgb,
    Float,
    Snorm,
    Integer,
}

#[derive(Clone, Copy)]
pub struct InternalFormat {
    /// What queries return.
    pub name: u32,
    pub base: Base,
    pub encoding: Encoding,
    pub compression: Option<Compression>,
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

pub const ASTC: RangeInclusive<u32> = COMPRESSED_RGBA_ASTC_4x4..=COMPRESSED_RGBA_ASTC_12x12;
pub const SRGB_ASTC: RangeInclusive<u32> = COMPRESSED_SRGB8_ALPHA8_ASTC_4x4..=COMPRESSED_SRGB8_ALPHA8_ASTC_12x12;

/// The stored formats of ASTC are in the order of its enums.
fn astc(index: u32) -> Compression {
    Storage::ALL[Storage::Astc4x4 as usize + index as usize].compression().expect("there is a row for each size")
}

fn compression(name: u32) -> Option<Compression> {
    Some(match name {
        COMPRESSED_RGB_S3TC_DXT1_EXT | COMPRESSED_SRGB_S3TC_DXT1_EXT | RGB_S3TC | RGB4_S3TC => Compression::Dxt1Opaque,
        COMPRESSED_RGBA_S3TC_DXT1_EXT | COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT => Compression::Dxt1,
        COMPRESSED_RGBA_S3TC_DXT3_EXT | COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT | RGBA_S3TC | RGBA4_S3TC => {
            Compression::Dxt3
        }
        COMPRESSED_RGBA_S3TC_DXT5_EXT | COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => Compression::Dxt5,
        RGBA_DXT5_S3TC | RGBA4_DXT5_S3TC => Compression::Dxt5,
        COMPRESSED_RED_RGTC1 => Compression::RgtcR,
        COMPRESSED_RG_RGTC2 => Compression::RgtcRg,
        COMPRESSED_SIGNED_RED_RGTC1 => Compression::RgtcSignedR,
        COMPRESSED_SIGNED_RG_RGTC2 => Compression::RgtcSignedRg,
        ETC1_RGB8_OES | COMPRESSED_RGB8_ETC2 | COMPRESSED_SRGB8_ETC2 => Compression::EtcRgb,
        COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2 => Compression::EtcPunchthrough,
        COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2 => Compression::EtcPunchthrough,
        COMPRESSED_RGBA8_ETC2_EAC | COMPRESSED_SRGB8_ALPHA8_ETC2_EAC => Compression::EtcRgba,
        COMPRESSED_R11_EAC => Compression::EacR,
        COMPRESSED_RG11_EAC => Compression::EacRg,
        COMPRESSED_SIGNED_R11_EAC => Compression::EacSignedR,
        COMPRESSED_SIGNED_RG11_EAC => Compression::EacSignedRg,
        COMPRESSED_RGBA_BPTC_UNORM | COMPRESSED_SRGB_ALPHA_BPTC_UNORM => Compression::Bptc,
        COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT => Compression::BptcFloat,
        COMPRESSED_RGB_BPTC_SIGNED_FLOAT => Compression::BptcSignedFloat,
        _ if ASTC.contains(&name) => astc(name - ASTC.start()),
        _ if SRGB_ASTC.contains(&name) => astc(name - SRGB_ASTC.start()),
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
        3 | RGB | R3_G3_B2 | RGB2_EXT..=RGB8                     => (Rgb, S::Bgra8),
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
        RGB565                                                   => (Rgb, S::Rgb565),
        R11F_G11F_B10F                                           => (Rgb, S::Rg11B10F),
        RGB9_E5                                                  => (Rgb, S::Rgb9E5),
        BGRA8_EXT                                                => (Rgba, S::Bgra8),
        RGB10_A2UI                                               => (Rgba, S::Rgb10A2U),
        DEPTH_COMPONENT32F                                       => (Depth, S::D32F),
        DEPTH32F_STENCIL8                                        => (DepthStencil, S::D32FS8),
        DEPTH_COMPONENT16                                        => (Depth, S::D16),
        DEPTH_COMPONENT | DEPTH_COMPONENT24                      => (Depth, S::D24S8),
        DEPTH_COMPONENT32                                        => (Depth, S::D32),
        DEPTH_STENCIL | DEPTH24_STENCIL8                         => (DepthStencil, S::D24S8),
        STENCIL_INDEX | STENCIL_INDEX1..=STENCIL_INDEX16         => (Stencil, S::S8),
        _                                                        => return family_layout(name).or(decoded_layout(name)),
    })
}

/// The base format of each column of [`FAMILIES`].
const FAMILY_BASES: [Base; 8] =
    [Base::Red, Base::Rg, Base::Rgb, Base::Rgba, Base::Alpha, Base::Luminance, Base::Intensity, Base::LuminanceAlpha];

/// The signed normalised and the integer formats, which exist for every base format. With each row of names comes the
/// storage for R, RG, RGB, RGBA, A and RA.
#[rustfmt::skip]
const FAMILIES: [([u32; 8], [Storage; 6]); 9] = {
    use Storage as S;
    [
        ([RED_SNORM, RG_SNORM, RGB_SNORM, RGBA_SNORM,
          ALPHA_SNORM, LUMINANCE_SNORM, INTENSITY_SNORM, LUMINANCE_ALPHA_SNORM],
         [S::R8S, S::Rg8S, S::Rgba8S, S::Rgba8S, S::A8S, S::Ra8S]),
        ([R8_SNORM, RG8_SNORM, RGB8_SNORM, RGBA8_SNORM,
          ALPHA8_SNORM, LUMINANCE8_SNORM, INTENSITY8_SNORM, LUMINANCE8_ALPHA8_SNORM],
         [S::R8S, S::Rg8S, S::Rgba8S, S::Rgba8S, S::A8S, S::Ra8S]),
        ([R16_SNORM, RG16_SNORM, RGB16_SNORM, RGBA16_SNORM,
          ALPHA16_SNORM, LUMINANCE16_SNORM, INTENSITY16_SNORM, LUMINANCE16_ALPHA16_SNORM],
         [S::R16S, S::Rg16S, S::Rgb16S, S::Rgba16S, S::A16S, S::Ra16S]),
        ([R8UI, RG8UI, RGB8UI, RGBA8UI,
          ALPHA8UI_EXT, LUMINANCE8UI_EXT, INTENSITY8UI_EXT, LUMINANCE_ALPHA8UI_EXT],
         [S::R8U, S::Rg8U, S::Rgba8U, S::Rgba8U, S::A8U, S::Ra8U]),
        ([R16UI, RG16UI, RGB16UI, RGBA16UI,
          ALPHA16UI_EXT, LUMINANCE16UI_EXT, INTENSITY16UI_EXT, LUMINANCE_ALPHA16UI_EXT],
         [S::R16U, S::Rg16U, S::Rgb16U, S::Rgba16U, S::A16U, S::Ra16U]),
        ([R32UI, RG32UI, RGB32UI, RGBA32UI,
          ALPHA32UI_EXT, LUMINANCE32UI_EXT, INTENSITY32UI_EXT, LUMINANCE_ALPHA32UI_EXT],
         [S::R32U, S::Rg32U, S::Rgb32U, S::Rgba32U, S::A32U, S::Ra32U]),
        ([R8I, RG8I, RGB8I, RGBA8I,
          ALPHA8I_EXT, LUMINANCE8I_EXT, INTENSITY8I_EXT, LUMINANCE_ALPHA8I_EXT],
         [S::R8I, S::Rg8I, S::Rgba8I, S::Rgba8I, S::A8I, S::Ra8I]),
        ([R16I, RG16I, RGB16I, RGBA16I,
          ALPHA16I_EXT, LUMINANCE16I_EXT, INTENSITY16I_EXT, LUMINANCE_ALPHA16I_EXT],
         [S::R16I, S::Rg16I, S::Rgb16I, S::Rgba16I, S::A16I, S::Ra16I]),
        ([R32I, RG32I, RGB32I, RGBA32I,
          ALPHA32I_EXT, LUMINANCE32I_EXT, INTENSITY32I_EXT, LUMINANCE_ALPHA32I_EXT],
         [S::R32I, S::Rg32I, S::Rgb32I, S::Rgba32I, S::A32I, S::Ra32I]),
    ]
};

fn family_layout(name: u32) -> Option<(Base, Storage)> {
    FAMILIES.iter().find_map(|&(names, [r, rg, rgb, rgba, a, ra])| {
        let column = names.iter().position(|&own| own == name)?;
        Some((FAMILY_BASES[column], [r, rg, rgb, rgba, a, r, r, ra][column]))
    })
}

/// The layout of a compressed format's texels.
fn decoded_layout(name: u32) -> Option<(Base, Storage)> {
    let codec = compression(name)?;
    let storage = Storage::compressed(codec).decoded();
    let is_opaque = matches!(codec, Compression::Dxt1Opaque | Compression::EtcRgb);
    Some((FAMILY_BASES[storage.elements() - 1 - usize::from(is_opaque)], storage))
}

impl InternalFormat {
    pub fn new(name: u32) -> Option<Self> {
        const OTHER_SRGB: [u32; 4] = [
            COMPRESSED_SRGB8_ETC2,
            COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2,
            COMPRESSED_SRGB8_ALPHA8_ETC2_EAC,
            COMPRESSED_SRGB_ALPHA_BPTC_UNORM,
        ];
        let is_srgb = (SRGB..=COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT).contains(&name)
            || SRGB_ASTC.contains(&name)
            || OTHER_SRGB.contains(&name);
        let name = uncompressed(name).unwrap_or(name);
        let (base, storage) = layout(name)?;
        let encoding = match storage.number() {
            Number::Unorm if is_srgb => Encoding::Srgb,
            Number::Unorm => Encoding::Linear,
            Number::Snorm => Encoding::Snorm,
            Number::Float | Number::SharedExponent => Encoding::Float,
            Number::Uint | Number::Sint => Encoding::Integer,
        };
        Some(Self { name, base, encoding, compression: compression(name), storage })
    }

    /// Like [`Self::new`], for commands that take neither a count of components nor any compressed format.
    pub fn uncompressed(name: u32) -> Option<Self> {
        Self::new(name).filter(|format| format.name == name && name > 4 && format.compression.is_none())
    }

    /// Whether its name says how many bits it has.
    pub fn is_sized(self) -> bool {
        let unsized_color = matches!(self.name, 1..=4 | RED..=LUMINANCE_ALPHA | INTENSITY | RG | BGRA);
        let unsized_other =
            [DEPTH_COMPONENT, DEPTH_STENCIL, STENCIL_INDEX, SRGB, SRGB_ALPHA, SLUMINANCE, SLUMINANCE_ALPHA];
        !unsized_color && !unsized_other.contains(&self.name) && !FAMILIES[0].0.contains(&self.name)
    }

    pub fn is_integer(self) -> bool {
        self.encoding == Encoding::Integer
    }

    /// Whether a framebuffer of this API can have it as a colour, depth or stencil buffer.
    pub fn is_renderable(self, features: &Features) -> bool {
        let is_drawn_to = self.compression.is_none() && self.storage != Storage::Rgb9E5;
        is_drawn_to && (features.version.api != Api::Es2 || embedded::is_renderable(self))
    }

    /// The same format with its channels stored red first, as the specification has them wherever bits are read as
    /// another format's.
    pub fn in_specified_order(self) -> Self {
        let is_swapped = self.storage == Storage::Bgra8 && self.compression.is_none();
        Self { storage: if is_swapped { Storage::Rgba8 } else { self.storage }, ..self }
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
        match self.storage.number() {
            _ if self.base == Base::Stencil => UNSIGNED_INT,
            Number::Unorm => UNSIGNED_NORMALIZED,
            Number::Snorm => SIGNED_NORMALIZED,
            Number::Float | Number::SharedExponent => FLOAT,
            Number::Uint => UNSIGNED_INT,
            Number::Sint => INT,
        }
    }
}

impl Context {
    /// An internal format, if this context's API has it as one.
    pub(in crate::gl) fn internal_format(&self, name: u32) -> Option<InternalFormat> {
        match self.features().version.api {
            Api::Es2 => embedded::internal_format(name),
            Api::Core => InternalFormat::new(name).filter(|format| name > 4 && !format.base.is_legacy()),
            Api::Compatibility | Api::Es1 => InternalFormat::new(name),
        }
    }

    /// The format of a renderbuffer, or of a multisample texture.
    pub(in crate::gl) fn renderable_format(&self, name: u32) -> Result<InternalFormat> {
        let features = self.features();
        let has_name = |format: &InternalFormat| match features.version.api {
            Api::Es2 => format.is_sized() || name == BGRA,
            _ => format.name == name && name > 4,
        };
        // `GL_EXT_texture_shared_exponent` lets a renderbuffer have its format, though no framebuffer is then complete.
        let is_taken = |format: &InternalFormat| format.is_renderable(features) || name == RGB9_E5 && !features.is_es();
        let format = self.internal_format(name).filter(is_taken);
        format.filter(has_name).ok_or_else(|| invalid_enum(name))
    }
}
