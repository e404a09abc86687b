//! The fast paths agree with the general one, and packed types put their fields where the specification does.

use tilegl_format::color::{from_bgra8, to_bgra8};
use tilegl_format::{Base, DataType, Format, Layout, PixelType, S3tc, Store};

const FORMATS: [Format; 9] = {
    use Format::*;
    [Green, Alpha, Rg, Rgb, Bgr, Rgba, Abgr, Luminance, LuminanceAlpha]
};
const BASES: [Base; 5] = [Base::Alpha, Base::LuminanceAlpha, Base::Intensity, Base::Rgb, Base::Rgba];
const WIDTH: usize = 37;

fn byte_types() -> impl Iterator<Item = PixelType> {
    let types = [DataType::U8, DataType::Packed8888, DataType::Packed8888Rev];
    let all = FORMATS.into_iter().flat_map(move |format| types.map(|data| PixelType::new(format, data)));
    all.flatten().flat_map(|pixel| [false, true].map(|swap_bytes| PixelType { swap_bytes, ..pixel }))
}

#[test]
fn shuffles_agree_with_the_general_path() {
    for (pixel, base) in byte_types().flat_map(|pixel| BASES.map(|base| (pixel, base))) {
        let bytes: Vec<u8> = (0..WIDTH * pixel.bits() / 8).map(|index| (index * 73 + 5) as u8).collect();
        let (mut colors, mut stored) = ([[0.0; 4]; WIDTH], [0u32; WIDTH]);
        pixel.decode_row(&bytes, &mut colors);
        pixel.unpack_shuffle(base.stored()).unwrap().run(&bytes, bytemuck::cast_slice_mut(&mut stored));
        assert_eq!(stored, colors.map(|color| to_bgra8(base.stored().apply(color))), "{pixel:?} to {base:?}");

        let (mut fast, mut general) = (bytes.clone(), bytes);
        pixel.pack_shuffle(base.queried()).unwrap().run(bytemuck::cast_slice(&stored), &mut fast);
        pixel.encode_row(&stored.map(|texel| base.queried().apply(from_bgra8(texel))), &mut general);
        assert_eq!(fast, general, "{base:?} to {pixel:?}");
    }
}

#[test]
fn packed_colours_widen_as_on_the_general_path() {
    let bytes: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_le_bytes).collect();
    for (format, data) in [(Format::Rgb, DataType::Packed565), (Format::Bgra, DataType::Packed1555Rev)] {
        let (pixel, mut colors, mut fast) =
            (PixelType::new(format, data).unwrap(), vec![[0.0; 4]; 1 << 16], vec![0; 1 << 16]);
        pixel.decode_row(&bytes, &mut colors);
        pixel.unpack_packed(Base::Rgba.stored()).unwrap()(&bytes, &mut fast);
        assert!(fast.into_iter().eq(colors.into_iter().map(to_bgra8)));
    }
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
    let (pixels, mut decoded) = ([0xff00_ff00; 6 * 5], [0; 6 * 5]);
    let mut blocks = vec![0; S3tc::Dxt5.bytes(6, 5)];
    S3tc::Dxt5.encode(&pixels, 6, &mut blocks);
    S3tc::Dxt5.decode(&blocks, 6, &mut decoded);
    assert_eq!(decoded, pixels);
}
