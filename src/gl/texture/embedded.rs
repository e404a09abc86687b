//! The formats of OpenGL ES 2.0 and 3.0, which converts far less than desktop OpenGL (ES 3.0, sections 3.8 and 4.3).

use super::{Encoding, InternalFormat};
use crate::gl::pixel::{ClientImage, data_type, require_pixel_format};
use crate::gl::prelude::*;
use tilegl_format::DataType::{self, *};
use tilegl_format::{Base, Component, Compression, Number, Storage};

/// Each sized internal format, with the format and the types of the pixels that it takes. The first type is its own.
const SIZED: &[(u32, u32, &[DataType])] = &[
    (RGBA8, RGBA, &[U8]),
    (RGB5_A1, RGBA, &[U8, Packed5551, Packed2101010Rev]),
    (RGBA4, RGBA, &[U8, Packed4444]),
    (SRGB8_ALPHA8, RGBA, &[U8]),
    (RGBA8_SNORM, RGBA, &[I8]),
    (RGB10_A2, RGBA, &[Packed2101010Rev]),
    (RGBA16, RGBA, &[U16]),
    (RGBA16_SNORM, RGBA, &[I16]),
    (RGBA16F, RGBA, &[F16, F32]),
    (RGBA32F, RGBA, &[F32]),
    (BGRA8_EXT, BGRA, &[U8]),
    (RGB8, RGB, &[U8]),
    (RGB565, RGB, &[Packed565, U8]),
    (SRGB8, RGB, &[U8]),
    (RGB8_SNORM, RGB, &[I8]),
    (RGB16, RGB, &[U16]),
    (RGB16_SNORM, RGB, &[I16]),
    (R11F_G11F_B10F, RGB, &[PackedFloats, F16, F32]),
    (RGB9_E5, RGB, &[SharedExponent, F16, F32]),
    (RGB16F, RGB, &[F16, F32]),
    (RGB32F, RGB, &[F32]),
    (RG8, RG, &[U8]),
    (RG8_SNORM, RG, &[I8]),
    (RG16, RG, &[U16]),
    (RG16_SNORM, RG, &[I16]),
    (RG16F, RG, &[F16, F32]),
    (RG32F, RG, &[F32]),
    (R8, RED, &[U8]),
    (R8_SNORM, RED, &[I8]),
    (R16, RED, &[U16]),
    (R16_SNORM, RED, &[I16]),
    (R16F, RED, &[F16, F32]),
    (R32F, RED, &[F32]),
    (R8UI, RED_INTEGER, &[U8]),
    (R8I, RED_INTEGER, &[I8]),
    (R16UI, RED_INTEGER, &[U16]),
    (R16I, RED_INTEGER, &[I16]),
    (R32UI, RED_INTEGER, &[U32]),
    (R32I, RED_INTEGER, &[I32]),
    (RG8UI, RG_INTEGER, &[U8]),
    (RG8I, RG_INTEGER, &[I8]),
    (RG16UI, RG_INTEGER, &[U16]),
    (RG16I, RG_INTEGER, &[I16]),
    (RG32UI, RG_INTEGER, &[U32]),
    (RG32I, RG_INTEGER, &[I32]),
    (RGB8UI, RGB_INTEGER, &[U8]),
    (RGB8I, RGB_INTEGER, &[I8]),
    (RGB16UI, RGB_INTEGER, &[U16]),
    (RGB16I, RGB_INTEGER, &[I16]),
    (RGB32UI, RGB_INTEGER, &[U32]),
    (RGB32I, RGB_INTEGER, &[I32]),
    (RGBA8UI, RGBA_INTEGER, &[U8]),
    (RGBA8I, RGBA_INTEGER, &[I8]),
    (RGBA16UI, RGBA_INTEGER, &[U16]),
    (RGBA16I, RGBA_INTEGER, &[I16]),
    (RGBA32UI, RGBA_INTEGER, &[U32]),
    (RGBA32I, RGBA_INTEGER, &[I32]),
    (RGB10_A2UI, RGBA_INTEGER, &[Packed2101010Rev]),
    (DEPTH_COMPONENT16, DEPTH_COMPONENT, &[U16, U32]),
    (DEPTH_COMPONENT24, DEPTH_COMPONENT, &[U32]),
    (DEPTH_COMPONENT32F, DEPTH_COMPONENT, &[F32]),
    (DEPTH24_STENCIL8, DEPTH_STENCIL, &[Packed248]),
    (DEPTH32F_STENCIL8, DEPTH_STENCIL, &[FloatAndStencil]),
    (STENCIL_INDEX8, STENCIL_INDEX, &[U8]),
];

/// Each unsized internal format, which is also the format of its pixels, with the format that each type gives it.
const UNSIZED: &[(u32, &[(DataType, u32)])] = &[
    (RGBA, &[(U8, RGBA8), (Packed4444, RGBA4), (Packed5551, RGB5_A1), (Packed2101010Rev, RGB10_A2)]),
    (RGBA, &[(F16, RGBA16F), (F32, RGBA32F)]),
    (RGB, &[(U8, RGB8), (Packed565, RGB565), (Packed2101010Rev, RGB10), (F16, RGB16F), (F32, RGB32F)]),
    (RG, &[(U8, RG8), (F16, RG16F), (F32, RG32F)]),
    (RED, &[(U8, R8), (F16, R16F), (F32, R32F)]),
    (LUMINANCE_ALPHA, &[(U8, LUMINANCE8_ALPHA8), (F16, LUMINANCE_ALPHA16F_ARB), (F32, LUMINANCE_ALPHA32F_ARB)]),
    (LUMINANCE, &[(U8, LUMINANCE8), (F16, LUMINANCE16F_ARB), (F32, LUMINANCE32F_ARB)]),
    (ALPHA, &[(U8, ALPHA8), (F16, ALPHA16F_ARB), (F32, ALPHA32F_ARB)]),
    (BGRA, &[(U8, RGBA8)]),
    (SRGB, &[(U8, SRGB8)]),
    (SRGB_ALPHA, &[(U8, SRGB8_ALPHA8)]),
    (DEPTH_COMPONENT, &[(U16, DEPTH_COMPONENT16), (U32, DEPTH_COMPONENT24)]),
    (DEPTH_STENCIL, &[(Packed248, DEPTH24_STENCIL8)]),
];

/// The effective internal format of an unsized one, for each type.
fn effective_formats(name: u32) -> impl Iterator<Item = (DataType, InternalFormat)> {
    let types = UNSIZED.iter().filter(move |row| row.0 == name).flat_map(|row| row.1);
    types.filter_map(move |&(data, sized)| Some((data, InternalFormat { name, ..InternalFormat::new(sized)? })))
}

/// An unsized format is taken as for its first type.
pub fn internal_format(name: u32) -> Option<InternalFormat> {
    let is_listed = SIZED.iter().any(|row| row.0 == name);
    let sized = InternalFormat::new(name).filter(|format| is_listed || format.compression.is_some());
    sized.or_else(|| Some(effective_formats(name).next()?.1))
}

/// Checks that an internal format takes these pixels. Gives the effective format, and the pixels in desktop terms.
pub fn upload(name: u32, image: ClientImage) -> Result<(InternalFormat, ClientImage)> {
    let [format, kind] = image.enums();
    let data = data_type(kind)?;
    let desktop_format = match format {
        SRGB => RGB,
        SRGB_ALPHA => RGBA,
        RGB if data == Packed2101010Rev => RGBA,
        _ => format,
    };
    require_pixel_format(desktop_format)?;
    let sized = internal_format(name).ok_or_else(|| gl_error!(INVALID_VALUE, "{} is no format", Named(name)))?;
    let takes_them = |row: &(u32, u32, &[DataType])| row.0 == name && row.1 == format && row.2.contains(&data);
    let effective = effective_formats(name).find(|it| name == format && it.0 == data).map(|it| it.1);
    let is_encoded = sized.compression.is_some_and(Compression::has_encoder) && matches!(format, RED | RG | RGB | RGBA);
    let found = effective
        .or((is_encoded || SIZED.iter().any(takes_them)).then_some(sized))
        .ok_or_else(|| gl_error!(INVALID_OPERATION, "{} takes no {} of {}", Named(name), Named(format), Named(kind)))?;
    Ok((found, image.with_format(desktop_format)))
}

/// For a format that desktop OpenGL can draw to.
pub fn is_renderable(format: InternalFormat) -> bool {
    match (format.base, format.storage) {
        _ if format.base.is_legacy() || format.encoding == Encoding::Snorm => false,
        (Base::Rgb, Storage::Bgra8 | Storage::Rgba8) => format.encoding == Encoding::Linear,
        (Base::Rgb, storage) => matches!(storage, Storage::Rgb565 | Storage::Rg11B10F | Storage::Rgb16F),
        (_, Storage::Rgb10A2) => format.is_sized(),
        _ => format.is_sized() || format.storage.bits(Component::Red) < 32,
    }
}

/// The format and the type of pixels that are laid out as an internal format names them, if it is one of those here.
pub fn own_pixels(internal: InternalFormat) -> Option<[u32; 2]> {
    let is_alike = |row: &&(u32, u32, &[DataType])| {
        InternalFormat::new(row.0).map(InternalFormat::in_specified_order) == Some(internal.in_specified_order())
    };
    SIZED.iter().find(is_alike).map(|&(_, format, types)| [format, types[0].to_gl()])
}

/// The format and the type in which a colour buffer is read fastest. It can always be read in those.
pub fn native_pixels(buffer: InternalFormat) -> [u32; 2] {
    let is_word_of_bytes = matches!(buffer.storage, Storage::Bgra8 | Storage::Rgba8);
    own_pixels(buffer).filter(|_| !is_word_of_bytes).unwrap_or_else(|| general_pixels(buffer))
}

/// The format and the type in which every colour buffer of its kind can be read.
fn general_pixels(buffer: InternalFormat) -> [u32; 2] {
    match buffer.storage.number() {
        Number::Unorm => [RGBA, UNSIGNED_BYTE],
        Number::Snorm => [RGBA, BYTE],
        Number::Float | Number::SharedExponent => [RGBA, FLOAT],
        Number::Uint => [RGBA_INTEGER, UNSIGNED_INT],
        Number::Sint => [RGBA_INTEGER, INT],
    }
}

/// Checks the format and the type of `glReadPixels` against a colour buffer.
pub fn require_readable(buffer: InternalFormat, format: u32, data: DataType) -> Result {
    let is_unorm = buffer.storage.number() == Number::Unorm;
    let is_also_taken = match (format, data) {
        (BGRA, U8 | Packed4444Rev | Packed1555Rev) => is_unorm,
        (RGBA, U16) => is_unorm && buffer.storage.bits(Component::Red) == 16,
        (RGBA, F16) => buffer.storage.bits(Component::Red) == 16 && buffer.storage.is_float(),
        _ => false,
    };
    let is_taken = is_also_taken || [general_pixels(buffer), native_pixels(buffer)].contains(&[format, data.to_gl()]);
    require!(
        is_taken,
        INVALID_OPERATION,
        "{} is not read as {} of {}",
        Named(buffer.name),
        Named(format),
        Named(data.to_gl())
    );
    Ok(())
}

/// Checks a copy from a colour buffer to a texture. A new image of a sized format must have the buffer's sizes too.
pub fn require_copyable(buffer: InternalFormat, texture: InternalFormat, is_new: bool) -> Result {
    let has = |format: InternalFormat, component: u32| {
        format.bits(component) > 0 || component == RED && format.bits(LUMINANCE) > 0
    };
    let mut components = [RED, GREEN, BLUE, ALPHA].into_iter().filter(|&component| has(texture, component));
    let has_sizes = |component| !is_new || !texture.is_sized() || texture.bits(component) == buffer.bits(component);
    let is_copyable = texture.base.is_color()
        && texture.compression.is_none()
        && (texture.encoding, texture.storage.number()) == (buffer.encoding, buffer.storage.number())
        && components.all(|component| has(buffer, component) && has_sizes(component));
    require!(is_copyable, INVALID_OPERATION, "{} cannot be copied to {}", Named(buffer.name), Named(texture.name));
    Ok(())
}
