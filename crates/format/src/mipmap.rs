//! The filter that makes each mipmap level from the one before.

use crate::{Rgba, vector};

/// Of each byte of four words, rounded.
#[inline(always)]
pub fn mean_bgra8([a, b, c, d]: [u32; 4]) -> u32 {
    const EVEN_BYTES: u32 = 0x00ff_00ff;
    let mean = |shift: u32| {
        let part = |word: u32| word >> shift & EVEN_BYTES;
        ((part(a) + part(b) + part(c) + part(d) + 0x0002_0002) >> 2 & EVEN_BYTES) << shift
    };
    mean(0) | mean(8)
}

/// Halves a row of pixels that are each `bytes` channels of one byte. Each pixel of `target` is the rounded mean of two
/// pixels of `lower` and two of `upper`.
pub fn halve_bytes(bytes: usize, [lower, upper]: [&[u8]; 2], target: &mut [u8]) {
    fn halve<const N: usize>([lower, upper]: [&[u8]; 2], target: &mut [u8], mean: impl Fn([[u8; N]; 4]) -> [u8; N]) {
        let [lower, upper] = [lower, upper].map(|row| row.as_chunks::<N>().0.as_chunks::<2>().0);
        let squares = lower.iter().zip(upper);
        vector::update(target.as_chunks_mut().0, squares, |_, (&[a, b], &[c, d])| mean([a, b, c, d]));
    }
    fn of_each_byte<const N: usize>(square: [[u8; N]; 4]) -> [u8; N] {
        std::array::from_fn(|byte| ((square.iter().map(|pixel| u16::from(pixel[byte])).sum::<u16>() + 2) / 4) as u8)
    }
    match bytes {
        1 => halve([lower, upper], target, of_each_byte::<1>),
        2 => halve([lower, upper], target, of_each_byte::<2>),
        _ => halve([lower, upper], target, |square| mean_bgra8(square.map(u32::from_le_bytes)).to_le_bytes()),
    }
}

/// The two source coordinates, with their weights, that a linear filter takes for coordinate `at` when an
/// axis shrinks from `from` to `to` texels. With a `border`, its texels map to the border.
pub fn taps(at: usize, from: usize, to: usize, border: usize) -> [(usize, f32); 2] {
    if at < border || at >= to - border {
        let edge = if at < border { 0 } else { from - 1 };
        return [(edge, 1.0), (edge, 0.0)];
    }
    let (from, to) = (from - 2 * border, to - 2 * border);
    let position = ((at - border) as f64 + 0.5) * from as f64 / to as f64 - 0.5;
    let (first, weight) = (position as usize, position.fract() as f32);
    [(first + border, 1.0 - weight), ((first + 1).min(from - 1) + border, weight)]
}

/// Adds `weight` times the shrunken `source` row to `target`.
pub fn accumulate_row(source: &[Rgba], weight: f32, border: usize, target: &mut [Rgba]) {
    let width = target.len();
    for (x, sum) in target.iter_mut().enumerate() {
        for (from, share) in taps(x, source.len(), width, border) {
            *sum = std::array::from_fn(|channel| sum[channel] + source[from][channel] * share * weight);
        }
    }
}
