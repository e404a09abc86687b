//! The fast paths agree with the general one, and packed types put their fields where the specification does.

use bytemuck::{cast_slice, cast_slice_mut};
use tilegl_format::{
    Base, Component, Conversion, DataType, FastUnpack, Format, Layout, Number, PixelType, Rgba, S3tc, Storage, Store,
    Swizzle, srgb, with_pixel_size,
};

const FORMATS: [Format; 9] = {
    use Format::*;
    [Green, Alpha, Rg, Rgb, Bgr, Rgba, Abgr, Luminance, LuminanceAlpha]
};
const BASES: [Base; 5] = [Base::Alpha, Base::LuminanceAlpha, Base::Intensity, Base::Rgb, Base::Rgba];
/// More than the pixels that are converted at a time, and no whole number of vectors.
const WIDTH: usize = 293;

fn pixel_types(types: &[DataType]) -> impl Iterator<Item = PixelType> {
    let all = FORMATS.into_iter().flat_map(move |format| types.iter().map(move |&data| PixelType::new(format, data)));
    all.flatten().flat_map(|pixel| [false, true].map(|swap_bytes| PixelType { swap_bytes, ..pixel }))
}

fn noise(len: usize) -> Vec<u8> {
    let step = |state: &u32| Some(state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223));
    std::iter::successors(Some(1), step).map(|state| (state >> 24) as u8).take(len).collect()
}

fn uncompressed() -> impl Iterator<Item = Storage> {
    Storage::ALL.iter().copied().filter(|format| format.compression().is_none())
}

fn is_integer(format: Storage) -> bool {
    matches!(format.number(), Number::Uint | Number::Sint)
}

/// The formats whose colours are fractions, as those of [`pixel_types`] are.
fn of_fractions() -> impl Iterator<Item = Storage> {
    uncompressed().filter(|&format| format.is_color() && !is_integer(format))
}

/// A row of pixels, each packed by itself.
fn packed(format: Storage, pixels: impl Iterator<Item = Rgba>) -> Vec<u8> {
    pixels.flat_map(|pixel| cast_slice(&format.pack(pixel))[..format.bytes()].to_vec()).collect()
}

/// Noise that is no NaN, whether it is read as half floats or as floats.
fn finite_noise(len: usize) -> Vec<u8> {
    noise(len).into_iter().map(|byte| byte & !0x40).collect()
}

/// Tells whether there was a fast path.
fn unpacks_as_on_the_general_path(pixel: PixelType, storage: Storage, base: Base, bytes: &[u8]) -> bool {
    let Some(fast) = FastUnpack::new(pixel, storage, base.stored()) else { return false };
    let count = 8 * bytes.len() / pixel.bits();
    let (mut colors, mut stored) = (vec![[0.0; 4]; count], vec![0u32; 4 * count]);
    let stored = &mut cast_slice_mut(&mut stored)[..count * storage.bytes()];
    pixel.decode_row(bytes, &mut colors);
    fast.run(bytes, stored);
    let general = packed(storage, colors.into_iter().map(|color| base.stored().apply(color)));
    if storage.number() == Number::Snorm {
        // The two lowest values both mean -1. A copy keeps the lowest, and the general path gives the other.
        let mut copied = vec![[0.0; 4]; count];
        Conversion::plain(storage).load(stored, &mut copied);
        Conversion::plain(storage).store(&copied, stored);
    }
    assert!(*stored == general, "{pixel:?} to {base:?} in {storage:?}");
    true
}

#[test]
fn every_type_is_unpacked_as_on_the_general_path() {
    use DataType::*;
    let types = [U8, I8, U16, I16, U32, I32, F16, F32, Packed332, Packed4444, Packed8888, Packed8888Rev, Packed1010102];
    for (pixel, base) in pixel_types(&types).flat_map(|pixel| BASES.map(|base| (pixel, base))) {
        let bytes = if pixel.data.is_float() { finite_noise } else { noise }(WIDTH * pixel.bits() / 8);
        for storage in of_fractions() {
            let is_fast = unpacks_as_on_the_general_path(pixel, storage, base, &bytes);
            assert!(
                is_fast
                    || storage != Storage::Bgra8 && (storage.element_type() != Some(pixel.data) || pixel.swap_bytes)
            );
        }
    }
}

#[test]
fn every_value_of_a_field_is_unpacked_as_on_the_general_path() {
    use {DataType::*, Format::*};
    let words: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_le_bytes).collect();
    for (format, data) in [(Rgb, Packed565), (Bgra, Packed1555Rev), (Luminance, U16), (Rgba, Packed1010102)] {
        let pixel = PixelType::new(format, data).unwrap();
        assert!(unpacks_as_on_the_general_path(pixel, Storage::Bgra8, Base::Rgba, &words));
    }
}

#[test]
fn elements_are_packed_as_on_the_general_path() {
    use DataType::*;
    let types = [U8, Packed8888, Packed8888Rev, U16, F16, F32];
    for (pixel, base) in pixel_types(&types).flat_map(|pixel| BASES.map(|base| (pixel, base))) {
        for storage in of_fractions() {
            let Some(shuffle) = pixel.pack_shuffle(storage, base.queried()) else {
                assert!(storage.element_type() != Some(pixel.data) || pixel.swap_bytes);
                continue;
            };
            let (stored, mut colors) = (finite_noise(storage.bytes() * WIDTH), [[0.0; 4]; WIDTH]);
            let [mut fast, mut general] = [0, 1].map(|byte| vec![byte; WIDTH * pixel.bits() / 8]);
            shuffle.run(&stored, &mut fast);
            Conversion::swizzled(storage, base.queried()).load(&stored, &mut colors);
            pixel.encode_row(&colors, &mut general);
            assert_eq!(fast, general, "{base:?} in {storage:?} to {pixel:?}");
        }
    }
}

#[test]
fn every_row_of_the_table_keeps_what_the_renderer_relies_on() {
    for format in uncompressed() {
        assert_eq!(with_pixel_size!(format.bytes(), |BYTES| BYTES), format.bytes());
        assert!(format.field(Component::Stencil).is_none_or(|field| (field.shift, field.bits) == (0, 8)), "{format:?}");
        assert!(format.element_type().is_some() || format.words() <= 2, "{format:?}");
        assert!(format.is_color() || format.words() <= 2, "{format:?}");
    }
}

#[test]
fn rows_are_stored_as_single_pixels_are_and_come_back_within_half_a_step() {
    for format in uncompressed().filter(|&format| !is_integer(format)) {
        let has_stencil = format.field(Component::Stencil).is_some();
        let value = |x: usize, part: usize| match part {
            1 if has_stencil => (x % 256) as f32,
            _ => ((x * (3 + 2 * part)) % WIDTH) as f32 / (WIDTH - 1) as f32,
        };
        let pixels: [Rgba; WIDTH] = std::array::from_fn(|x| std::array::from_fn(|part| value(x, part)));
        let (mut stored, mut loaded) = (vec![0; WIDTH * format.bytes()], [[9.0; 4]; WIDTH]);
        Conversion::plain(format).store(&pixels, &mut stored);
        if !format.is_bytes() {
            assert!(stored == packed(format, pixels.into_iter()), "{format:?}");
        }
        Conversion::plain(format).load(&stored, &mut loaded);
        for (part, field) in format.fields().into_iter().enumerate() {
            let step = field.map(|field| match (format.number(), field.bits) {
                // The largest channel, which may be 1, sets the exponent of all three.
                (Number::SharedExponent, bits) => 0.5f32.powi(bits as i32 - 1),
                (Number::Float, 16) => 0.5f32.powi(11),
                (Number::Float, bits @ (10 | 11)) => 0.5f32.powi(bits as i32 - 4),
                (Number::Snorm, _) => 1.0 / (field.max() / 2) as f32,
                _ => 1.0 / field.max() as f32,
            });
            for (given, loaded) in pixels.iter().zip(loaded) {
                let is_near = |step: f32| (given[part] - loaded[part]).abs() <= step / 2.0 + 1e-7;
                assert!(
                    step.map_or(loaded[part] == f32::from(part == 3), is_near),
                    "{format:?}: {given:?}, {loaded:?}"
                );
            }
        }
    }
}

#[test]
fn elements_span_the_range_of_their_type() {
    let cases: [(DataType, &[u8]); 6] = [
        (DataType::I8, cast_slice(&[-127i8, 0, 32, 127])),
        (DataType::U16, cast_slice(&[0u16, 0, 16384, 65535])),
        (DataType::I16, cast_slice(&[-32767i16, 0, 8192, 32767])),
        (DataType::U32, cast_slice(&[0, 0, 1 << 30, u32::MAX])),
        (DataType::I32, cast_slice(&[-i32::MAX, 0, 1 << 29, i32::MAX])),
        (DataType::F16, cast_slice(&[0xbc00u16, 0, 0x3400, 0x3c00])),
    ];
    for (data, expected) in cases {
        let (pixel, mut bytes) = (PixelType::new(Format::Rgba, data).unwrap(), vec![0; expected.len()]);
        pixel.encode_row(&[[-1.0, 0.0, 0.25, 1.0]], &mut bytes);
        assert_eq!(bytes, expected, "{data:?}");
        let mut color = [[9.0; 4]];
        pixel.decode_row(expected, &mut color);
        let low = if matches!(data, DataType::U16 | DataType::U32) { 0.0 } else { -1.0 };
        assert_eq!(color[0].map(|value| (value * 100.0).round() / 100.0), [low, 0.0, 0.25, 1.0], "{data:?}");
    }
}

#[test]
fn a_byte_is_so_many_255ths() {
    let (bytes, mut colors) = (Vec::from_iter((0..=255).flat_map(|byte| [byte; 4])), [[0.0; 4]; 256]);
    Conversion::plain(Storage::Bgra8).load(&bytes, &mut colors);
    assert_eq!(colors, std::array::from_fn(|byte| [byte as f32 / 255.0; 4]));
}

#[test]
fn srgb_is_stored_as_the_nearest_byte_and_survives_a_round_trip() {
    let colors = Vec::from_iter((0..=20_000).map(|step| [step as f32 / 20_000.0; 4]));
    let (mut stored, mut linear) = (vec![0; 4 * colors.len()], colors.clone());
    let encoded = Conversion { format: Storage::Bgra8, swizzle: Swizzle::IDENTITY, srgb: true };
    encoded.store(&colors, &mut stored);
    for (color, pixel) in colors.iter().zip(stored.chunks(4)) {
        assert!((srgb::from_linear(color[0]) * 255.0 - f32::from(pixel[0])).abs() < 0.501, "{color:?}");
        assert!((color[3] * 255.0 - f32::from(pixel[3])).abs() < 0.501, "{color:?}");
    }
    let mut again = vec![0; stored.len()];
    encoded.load(&stored, &mut linear);
    encoded.store(&linear, &mut again);
    assert!(again == stored);
}

#[test]
fn packed_types_hold_the_first_element_where_the_specification_says() {
    for (data, red) in [(DataType::Packed565, 0xf800u16), (DataType::Packed565Rev, 0x001f)] {
        let mut bytes = [0; 2];
        PixelType::new(Format::Rgb, data).unwrap().encode_row(&[[1.0, 0.0, 0.0, 1.0]], &mut bytes);
        assert_eq!(u16::from_le_bytes(bytes), red);
    }
    assert_eq!(PixelType::new(Format::Rgba, DataType::Packed565), None);
}

#[test]
fn rows_follow_the_storage_modes() {
    let store = Store { row_length: 5, skip_pixels: 1, skip_rows: 2, ..Store::default() };
    let layout = Layout::new(PixelType::new(Format::Rgb, DataType::U8).unwrap(), [3, 2, 1], store).unwrap();
    assert_eq!((layout.row(0, 0), layout.row(1, 0), layout.extent), (35..44, 51..60, 60));
}

#[test]
fn s3tc_keeps_a_flat_colour_in_partial_blocks() {
    let (mut blocks, mut decoded) = (vec![0; S3tc::Dxt5.bytes(6, 3)], [[0; 4]; 8]);
    S3tc::Dxt5.encode(&[[0, 255, 0, 255]; 6 * 3], 6, &mut blocks);
    S3tc::Dxt5.decode_band(&blocks, &mut decoded);
    assert!(decoded.as_flattened().chunks(8).take(3).all(|row| row[..6] == [0xff00_ff00; 6]));
}

#[test]
fn s3tc_decodes_as_another_decoder_does() {
    use texpresso::Format::{Bc1, Bc2, Bc3};
    for (codec, peer) in [(S3tc::Dxt1Opaque, Bc1), (S3tc::Dxt1, Bc1), (S3tc::Dxt3, Bc2), (S3tc::Dxt5, Bc3)] {
        for block in noise(1 << 14).chunks(codec.block_bytes()) {
            let (mut decoded, opaque) = ([[0; 4]; 4], if codec == S3tc::Dxt1Opaque { 0xff } else { 0 });
            codec.decode_band(block, &mut decoded);
            let expected = peer.decompress_block(block).map(|[r, g, b, a]| u32::from_le_bytes([b, g, r, a | opaque]));
            assert_eq!(decoded.as_flattened(), expected, "{codec:?} {block:?}");
        }
    }
}
