//! BPTC blocks (`GL_ARB_texture_compression_bptc`), which are also known as BC7 and BC6H.
//!
//! The encoders use one mode each, which puts all the texels of a block on one line, in 16 steps.

use std::array::from_fn;

use crate::compression::places;

/// The share of the second end that each index stands for, in 64ths.
const WEIGHTS: [i32; 16] = [0, 4, 9, 13, 17, 21, 26, 30, 34, 38, 43, 47, 51, 55, 60, 64];
/// The bits of the largest finite half float.
const LARGEST_HALF: i32 = 0x7BFF;

/// Gives BGRA8 texels.
pub fn decode(block: &[u8], texels: &mut [u8]) {
    bcdec_rs::bc7(block, texels, 4 * 4);
    texels.as_chunks_mut::<4>().0.iter_mut().take(16).for_each(|texel| texel.swap(0, 2));
}

/// Gives three half floats a texel.
pub fn decode_floats(block: &[u8], is_signed: bool, texels: &mut [u8]) {
    let mut halves = [0u16; 3 * 16];
    bcdec_rs::bc6h_half(block, &mut halves, 3 * 4, is_signed);
    texels[..size_of_val(&halves)].copy_from_slice(bytemuck::cast_slice(&halves));
}

/// The ends of a line through a block's texels, and where on it each lies.
struct Line<const N: usize> {
    ends: [[i32; N]; 2],
    indices: [u8; 16],
}

impl<const N: usize> Line<N> {
    /// The ends are the two texels that lie farthest apart.
    fn fit(texels: impl Iterator<Item = (usize, [i32; N])> + Clone) -> Self {
        let dot = |a: [i32; N], b: [i32; N]| (0..N).map(|at| i64::from(a[at]) * i64::from(b[at])).sum::<i64>();
        let step = |from: [i32; N], to: [i32; N]| from_fn(|at| to[at] - from[at]);
        let pairs = texels.clone().flat_map(|(_, a)| texels.clone().map(move |(_, b)| [a, b]));
        let mut ends = pairs.max_by_key(|&[a, b]| dot(step(a, b), step(a, b))).unwrap_or([[0; N]; 2]);
        let (axis, mut indices) = (step(ends[0], ends[1]), [0; 16]);
        for (place, texel) in texels {
            let weight = (64 * dot(step(ends[0], texel), axis) / dot(axis, axis).max(1)) as i32;
            indices[place] = (0..16).min_by_key(|&index| WEIGHTS[usize::from(index)].abs_diff(weight)).unwrap_or(0);
        }
        // The first index is stored without its top bit.
        if indices[0] >= 8 {
            ends.reverse();
            indices = indices.map(|index| 15 - index);
        }
        Line { ends, indices }
    }

    /// A block of these fields, each a value and its width, and then the indices.
    fn block(&self, fields: impl Iterator<Item = (i32, u32)>) -> [u8; 16] {
        let indices = self.indices.iter().zip(0..).map(|(&index, at)| (index.into(), if at == 0 { 3 } else { 4 }));
        let append = |(block, at): (u128, u32), (value, bits): (i32, u32)| {
            (block | ((value & ((1 << bits) - 1)) as u128) << at, at + bits)
        };
        fields.chain(indices).fold((0, 0), append).0.to_le_bytes()
    }
}

/// Encodes BGRA8 texels in mode 6: seven bits a channel, and a lowest bit that the channels of an end share.
pub fn encode(texels: &[[u8; 4]], width: usize, blocks: &mut [u8]) {
    for (number, block) in blocks.as_chunks_mut().0.iter_mut().enumerate() {
        let rgba = |(place, at): (usize, usize)| (place, [2, 1, 0, 3].map(|channel| i32::from(texels[at][channel])));
        let line = Line::fit(places(number, width, texels.len()).map(rgba));
        let channels = (0..4).flat_map(|channel| line.ends.map(|end| (end[channel] >> 1, 7)));
        // Alpha chooses the shared bit, so that an opaque texel stays opaque.
        *block = line.block([(1 << 6, 7)].into_iter().chain(channels).chain(line.ends.map(|end| (end[3], 1))));
    }
}

/// Encodes texels of three half floats in the mode that has ten bits for each channel of each end.
pub fn encode_floats(texels: &[[u8; 6]], is_signed: bool, width: usize, blocks: &mut [u8]) {
    // The format interpolates the bits of half floats as if they were integers.
    let ordered = |bytes: [u8; 2]| {
        let (magnitude, is_negative) =
            (i32::from(u16::from_le_bytes(bytes) & 0x7FFF).min(LARGEST_HALF), bytes[1] > 127);
        if is_negative { -magnitude * i32::from(is_signed) } else { magnitude }
    };
    let step = if is_signed { 62 } else { 31 };
    for (number, block) in blocks.as_chunks_mut().0.iter_mut().enumerate() {
        let rgb = |(place, at): (usize, usize)| (place, from_fn(|channel| ordered(texels[at].as_chunks().0[channel])));
        let line = Line::<3>::fit(places(number, width, texels.len()).map(rgb));
        *block =
            line.block([(3, 5)].into_iter().chain(line.ends.as_flattened().iter().map(|value| (value / step, 10))));
    }
}
