//! The fast path for pixels made of bytes: every such conversion is one byte shuffle.
#![allow(unsafe_code)]

use crate::Channel;
use std::arch::x86_64::{_mm_or_si128, _mm_shuffle_epi8};

/// An index with this bit set selects zero, as in `pshufb`.
const NO_SOURCE: u8 = 0x80;

/// Rearranges the bytes of each pixel of a row.
#[derive(Clone, Copy, Debug)]
pub struct Shuffle {
    from: usize,
    to: usize,
    /// For four pixels: the source of each byte, and what is or-ed into it.
    indices: [u8; 16],
    ones: [u8; 16],
    is_copy: bool,
}

impl Shuffle {
    /// `sources` has the channel of each output byte; `offsets` says where each channel is in an input pixel.
    pub(crate) fn new(from: usize, sources: &[Channel], offsets: [u8; 4]) -> Self {
        let to = sources.len();
        let (mut indices, mut ones) = ([NO_SOURCE; 16], [0; 16]);
        for byte in 0..4 * to {
            match sources[byte % to] {
                Channel::Zero => {}
                Channel::One => ones[byte] = 0xff,
                channel => indices[byte] = (byte / to * from) as u8 + offsets[channel as usize],
            }
        }
        Self { from, to, indices, ones, is_copy: from == to && (0..to).all(|byte| usize::from(indices[byte]) == byte) }
    }

    /// Converts a row. Both slices hold the same number of pixels.
    pub fn run(&self, source: &[u8], target: &mut [u8]) {
        if self.is_copy {
            return target.copy_from_slice(source);
        }
        // SAFETY: the CPU has SSSE3.
        let done = if is_x86_feature_detected!("ssse3") { unsafe { self.run_by_fours(source, target) } } else { 0 };
        let pixels = source[done * self.from..].chunks_exact(self.from);
        for (source, target) in pixels.zip(target[done * self.to..].chunks_exact_mut(self.to)) {
            for (byte, target) in target.iter_mut().enumerate() {
                *target = source.get(usize::from(self.indices[byte])).unwrap_or(&0) | self.ones[byte];
            }
        }
    }

    /// Converts while 16 bytes are left on both sides, and returns how many pixels that was.
    /// What a store writes beyond its four pixels is overwritten by the next.
    #[target_feature(enable = "ssse3")]
    fn run_by_fours(&self, source: &[u8], target: &mut [u8]) -> usize {
        let (indices, ones) = (bytemuck::cast(self.indices), bytemuck::cast(self.ones));
        let (mut read, mut written) = (0, 0);
        while let (Some(from), Some(to)) = (source.get(read..read + 16), target.get_mut(written..written + 16)) {
            let pixels = _mm_or_si128(_mm_shuffle_epi8(bytemuck::pod_read_unaligned(from), indices), ones);
            to.copy_from_slice(bytemuck::bytes_of(&pixels));
            (read, written) = (read + 4 * self.from, written + 4 * self.to);
        }
        read / self.from
    }
}
