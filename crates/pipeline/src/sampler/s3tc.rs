//! Decodes single texels of S3TC blocks. The results are those of [`S3tc::decode_band`], to the bit.

use tilegl_format::S3tc;
use tilegl_ir::{Address, I16x2, I32, Offsets};

use crate::color::both_halves;

/// The BGRA8 word of the texel whose x is in the low half of `position`, and whose y is in the high half.
pub fn texel(codec: S3tc, blocks: Address, row_bytes: I32, position: I32) -> I32 {
    let (x, y) = (position & 0xFFFF, position >> 16);
    let block = Offsets::new((y >> 2) * row_bytes + ((x >> 2) << codec.block_bytes().ilog2() as u8));
    let index = (y & 3) << 2 | x & 3;
    if codec.block_bytes() == 8 {
        let [ends, codes] = block.pair(blocks);
        return color(codec, ends, codes.shr_by(index << 1) & 3);
    }
    let [low, high, ends, codes] = block.quad(blocks);
    // The bits of the first two words from `start` on. A shift past 31, as a negative one is, gives 0.
    let from_bit = |start: I32| low.shr_by(start) | high.shl_by(I32::from(32) - start) | high.shr_by(start - 32);
    let alpha = match codec {
        S3tc::Dxt3 => (from_bit(index << 2) & 15) * 0x11,
        _ => interpolated_alpha(low, from_bit(index * 3 + 16) & 7),
    };
    color(codec, ends, codes.shr_by(index << 1) & 3) | alpha << 24
}

/// The entry for each code in a table of four bits an entry.
fn look_up(table: I32, code: I32) -> I32 {
    table.shr_by(code << 2) & 15
}

/// The colour that a code of two bits picks between two ends of 16 bits. Only that of DXT1 has an alpha.
fn color(codec: S3tc, ends: I32, code: I32) -> I32 {
    let is_dxt1 = codec.block_bytes() == 8;
    let has_three_colors = !(ends & 0xFFFF).greater(ends >> 16) & is_dxt1;
    // The share of each end, in sixths.
    let [first, second] = [(0x0306, 0x2406), (0x0360, 0x4260)]
        .map(|(of_three, of_four)| look_up(has_three_colors.select(I32::from(of_three), of_four.into()), code));
    let shares = (first | second << 16).as_halves();
    // Each half of a word works on one end.
    let channel = |shift: u8, bits: u8| {
        let top = ((ends.as_halves() >> shift) << (16 - bits)) >> 8;
        let parts = ((top.bits() | (top >> bits).bits()).as_halves() * shares).bits();
        (parts + (parts >> 16)) & 0xFFFF
    };
    let sixth = |sums: I32| sums.as_halves().mul_high_unsigned(10923).bits();
    let rgb = sixth(channel(0, 5) | channel(11, 5) << 16) | sixth(channel(5, 6)) << 8;
    let opaque = rgb | 0xFF << 24;
    match codec {
        S3tc::Dxt1Opaque => opaque,
        S3tc::Dxt1 => (first | second).equal(0).select(rgb, opaque),
        _ => rgb,
    }
}

/// The alpha that a code of three bits picks between the two lowest bytes of `ends`.
fn interpolated_alpha(ends: I32, code: I32) -> I32 {
    let [first, second] = [0, 1].map(|byte| ends.pick_bytes([byte, 4, 4, 4]));
    let has_eight = first.greater(second);
    // The share of each end, in sevenths or else in fifths. The last two of six are 0 and 255.
    let [of_first, of_second] = [(0x1234_5607, 0x0012_3405), (0x6543_2170, 0x0043_2150)]
        .map(|(of_eight, of_six)| look_up(has_eight.select(I32::from(of_eight), of_six.into()), code));
    let sum = first.as_halves() * of_first.as_halves() + second.as_halves() * of_second.as_halves();
    let reciprocal: I16x2 = both_halves(has_eight.select(I32::from(9363), 13108.into()));
    (!has_eight & code.equal(7)).select(I32::from(255), sum.mul_high_unsigned(reciprocal).bits())
}
