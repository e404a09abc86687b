//! RGTC blocks (OpenGL 3.3, appendix C.1). Each channel has a block of its own: two ends, and 16 codes of three bits.

use crate::compression::{Texels, places};

fn number(byte: u8, is_signed: bool) -> i32 {
    if is_signed { (byte as i8).into() } else { byte.into() }
}

/// The values that the codes stand for.
fn palette(ends: [u8; 2], is_signed: bool) -> [i32; 8] {
    let [low, high] = if is_signed { [-127, 127] } else { [0, 255] };
    let [first, second] = ends.map(|end| number(end, is_signed));
    let (a, b) = (first.max(low), second.max(low));
    let mix = |step: i32, steps: i32| (a * (steps - step) + b * step + steps / 2).div_euclid(steps);
    match first > second {
        true => [a, b, mix(1, 7), mix(2, 7), mix(3, 7), mix(4, 7), mix(5, 7), mix(6, 7)],
        false => [a, b, mix(1, 5), mix(2, 5), mix(3, 5), mix(4, 5), low, high],
    }
}

/// A byte for each texel.
pub fn decode(block: [u8; 8], is_signed: bool) -> Texels {
    let (palette, codes) = (palette([block[0], block[1]], is_signed), u64::from_le_bytes(block) >> 16);
    std::array::from_fn(|texel| palette[(codes >> (3 * texel)) as usize & 7] as u32 & 0xFF)
}

/// Encodes an image of a byte for each of `channels`. A block's ends are its greatest and its least value.
pub fn encode(texels: &[u8], channels: usize, is_signed: bool, width: usize, blocks: &mut [u8]) {
    for (index, block) in blocks.as_chunks_mut::<8>().0.iter_mut().enumerate() {
        let values = places(index / channels, width, texels.len() / channels)
            .map(|(texel, place)| (texel, number(texels[place * channels + index % channels], is_signed)));
        let numbers = values.clone().map(|(_, value)| value);
        let ends = [numbers.clone().max(), numbers.min()].map(|end| end.unwrap_or(0) as u8);
        let palette = palette(ends, is_signed);
        let code = |value: i32| (0..8).min_by_key(|&code| palette[code].abs_diff(value)).unwrap_or(0) as u64;
        let codes: u64 = values.map(|(texel, value)| code(value) << (3 * texel)).sum();
        *block = (codes << 16 | u64::from(u16::from_le_bytes(ends))).to_le_bytes();
    }
}
