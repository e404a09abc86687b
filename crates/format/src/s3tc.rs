//! S3TC blocks, to and from BGRA8.

use std::array::from_fn;

use texpresso::{Algorithm, Params};

use crate::compression::places;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum S3tc {
    /// DXT1 whose transparent texels count as black.
    Dxt1Opaque,
    Dxt1,
    Dxt3,
    Dxt5,
}

const SIDE: usize = S3tc::SIDE;

impl S3tc {
    /// A block is this many texels wide and high.
    pub const SIDE: usize = crate::Compression::SIDE;

    fn codec(self) -> texpresso::Format {
        match self {
            Self::Dxt1Opaque | Self::Dxt1 => texpresso::Format::Bc1,
            Self::Dxt3 => texpresso::Format::Bc2,
            Self::Dxt5 => texpresso::Format::Bc3,
        }
    }

    pub const fn block_bytes(self) -> usize {
        if matches!(self, Self::Dxt1Opaque | Self::Dxt1) { 8 } else { 16 }
    }

    /// The size of an image's blocks.
    pub fn bytes(self, width: usize, height: usize) -> usize {
        width.div_ceil(SIDE) * height.div_ceil(SIDE) * self.block_bytes()
    }

    /// Decodes one row of blocks. The rows of `texels` lie one after another, and are whole blocks wide.
    pub fn decode_band(self, blocks: &[u8], texels: &mut [[u32; SIDE]]) {
        let across = texels.len() / SIDE;
        for (column, block) in blocks.chunks_exact(self.block_bytes()).take(across).enumerate() {
            let words = block.as_chunks().0;
            let [alphas, colors] = [0, words.len() - 1].map(|index| u64::from_le_bytes(words[index]));
            let (palette, opacities) = (self.palette(colors as u16, (colors >> 16) as u16), self.opacities(alphas));
            for row in 0..SIDE {
                texels[row * across + column] = from_fn(|x| {
                    let texel = row * SIDE + x;
                    let alpha = match self {
                        Self::Dxt3 => ((alphas >> (4 * texel)) as u32 & 15) * 0x1100_0000,
                        _ => opacities[(alphas >> (16 + 3 * texel)) as usize & 7],
                    };
                    palette[(colors >> (32 + 2 * texel)) as usize & 3] | alpha
                });
            }
        }
    }

    /// The colours between two of 16 bits. Only those of DXT1 have an alpha.
    #[inline]
    fn palette(self, first: u16, second: u16) -> [u32; 4] {
        let widened = |color: u16| {
            let field = |shift: u32, bits: u32| {
                let high = (u32::from(color) >> shift << (8 - bits)) & 0xff;
                high | high >> bits
            };
            [field(0, 5), field(5, 6), field(11, 5)]
        };
        let (a, b, is_dxt1) = (widened(first), widened(second), matches!(self, Self::Dxt1 | Self::Dxt1Opaque));
        let alpha = u32::from(is_dxt1) * 0xff00_0000;
        let mix = |of_a: u32, of_b: u32| {
            (0..3).fold(alpha, |word, byte| word | ((a[byte] * of_a + b[byte] * of_b) / (of_a + of_b)) << (8 * byte))
        };
        match is_dxt1 && first <= second {
            true => [mix(1, 0), mix(0, 1), mix(1, 1), if self == Self::Dxt1 { 0 } else { alpha }],
            false => [mix(1, 0), mix(0, 1), mix(2, 1), mix(1, 2)],
        }
    }

    /// The alphas that the indices of a DXT5 block choose from, each in its place in a texel.
    #[inline]
    fn opacities(self, block: u64) -> [u32; 8] {
        let [a, b] = [block as u8, (block >> 8) as u8].map(u32::from);
        let mix = |step: u32, steps: u32| (a * (steps - step) + b * step) / steps;
        let alphas = match self {
            Self::Dxt5 if a > b => [a, b, mix(1, 7), mix(2, 7), mix(3, 7), mix(4, 7), mix(5, 7), mix(6, 7)],
            Self::Dxt5 => [a, b, mix(1, 5), mix(2, 5), mix(3, 5), mix(4, 5), 0, 255],
            _ => [0; 8],
        };
        alphas.map(|alpha| alpha << 24)
    }

    /// Encodes an image that is `width` wide.
    pub fn encode(self, pixels: &[[u8; 4]], width: usize, blocks: &mut [u8]) {
        let params = Params { algorithm: Algorithm::RangeFit, ..Params::default() };
        for (index, block) in blocks.chunks_exact_mut(self.block_bytes()).enumerate() {
            let (mut texels, mut present) = ([[0; 4]; SIDE * SIDE], 0);
            for (texel, place) in places(index, width, pixels.len()) {
                let [b, g, r, a] = pixels[place];
                texels[texel] = [r, g, b, a];
                present |= 1 << texel;
            }
            self.codec().compress_block_masked(texels, present, params, block);
        }
    }
}
