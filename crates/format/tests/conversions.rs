//! The fast paths agree with the general one, and packed types put their fields where the specification does.

use bytemuck::{cast_slice, cast_slice_mut};
use tilegl_format::color::{load_bgra8, store_bgra8, to_bgra8};
use tilegl_format::{Base, DataType, Format, Layout, Narrower, PixelType, S3tc, Store, Swizzle, srgb};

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

fn assert_narrows_as_on_the_general_path(pixel: PixelType, base: Base, bytes: &[u8]) {
    let count = 8 * bytes.len() / pixel.bits();
    let (mut colors, mut stored) = (vec![[0.0; 4]; count], vec![0u32; count]);
    pixel.decode_row(bytes, &mut colors);
    Narrower::new(pixel, base.stored()).unwrap().run(bytes, cast_slice_mut(&mut stored));
    let general = colors.into_iter().map(|color| to_bgra8(base.stored().apply(color)));
    assert!(stored.into_iter().eq(general), "{pixel:?} to {base:?}");
}

#[test]
fn every_type_narrows_as_on_the_general_path() {
    use DataType::*;
    let types = [U8, I8, U16, I16, U32, I32, F16, F32, Packed332, Packed4444, Packed8888, Packed8888Rev, Packed1010102];
    for (pixel, base) in pixel_types(&types).flat_map(|pixel| BASES.map(|base| (pixel, base))) {
        assert_narrows_as_on_the_general_path(pixel, base, &noise(WIDTH * pixel.bits() / 8));
    }
}

#[test]
fn every_value_of_a_field_narrows_as_on_the_general_path() {
    use {DataType::*, Format::*};
    let words: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_le_bytes).collect();
    for (format, data) in [(Rgb, Packed565), (Bgra, Packed1555Rev), (Luminance, U16), (Rgba, Packed1010102)] {
        assert_narrows_as_on_the_general_path(PixelType::new(format, data).unwrap(), Base::Rgba, &words);
    }
}

#[test]
fn bytes_are_packed_as_on_the_general_path() {
    let types = [DataType::U8, DataType::Packed8888, DataType::Packed8888Rev];
    for (pixel, base) in pixel_types(&types).flat_map(|pixel| BASES.map(|base| (pixel, base))) {
        let (stored, mut colors) = (noise(4 * WIDTH), [[0.0; 4]; WIDTH]);
        let [mut fast, mut general] = [0, 1].map(|byte| vec![byte; WIDTH * pixel.bits() / 8]);
        pixel.pack_shuffle(base.queried()).unwrap().run(&stored, &mut fast);
        load_bgra8(&stored, base.queried(), false, &mut colors);
        pixel.encode_row(&colors, &mut general);
        assert_eq!(fast, general, "{base:?} to {pixel:?}");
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
    load_bgra8(&bytes, Swizzle::IDENTITY, false, &mut colors);
    assert_eq!(colors, std::array::from_fn(|byte| [byte as f32 / 255.0; 4]));
}

#[test]
fn srgb_is_stored_as_the_nearest_byte_and_survives_a_round_trip() {
    let colors = Vec::from_iter((0..=20_000).map(|step| [step as f32 / 20_000.0; 4]));
    let (mut stored, mut linear) = (vec![0; 4 * colors.len()], colors.clone());
    store_bgra8(&colors, Swizzle::IDENTITY, true, &mut stored);
    for (color, pixel) in colors.iter().zip(stored.chunks(4)) {
        assert!((srgb::from_linear(color[0]) * 255.0 - f32::from(pixel[0])).abs() < 0.501, "{color:?}");
        assert!((color[3] * 255.0 - f32::from(pixel[3])).abs() < 0.501, "{color:?}");
    }
    let mut again = vec![0; stored.len()];
    load_bgra8(&stored, Swizzle::IDENTITY, true, &mut linear);
    store_bgra8(&linear, Swizzle::IDENTITY, true, &mut again);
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
    S3tc::Dxt5.encode(&[0xff00_ff00; 6 * 3], 6, &mut blocks);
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
