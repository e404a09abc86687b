//! S3TC blocks, to and from BGRA8.

use texpresso::{Algorithm, Params};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum S3tc {
    /// DXT1 whose transparent texels count as black.
    Dxt1Opaque,
    Dxt1,
    Dxt3,
    Dxt5,
}

/// A block is this many texels wide and high.
const SIDE: usize = 4;

impl S3tc {
    fn codec(self) -> texpresso::Format {
        match self {
            Self::Dxt1Opaque | Self::Dxt1 => texpresso::Format::Bc1,
            Self::Dxt3 => texpresso::Format::Bc2,
            Self::Dxt5 => texpresso::Format::Bc3,
        }
    }

    pub fn block_bytes(self) -> usize {
        self.codec().block_size()
    }

    /// The size of an image's blocks.
    pub fn bytes(self, width: usize, height: usize) -> usize {
        width.div_ceil(SIDE) * height.div_ceil(SIDE) * self.block_bytes()
    }

    /// Decodes the blocks of an image that is `width` wide.
    pub fn decode(self, blocks: &[u8], width: usize, pixels: &mut [u32]) {
        let opaque = if self == Self::Dxt1Opaque { 0xff } else { 0 };
        for (index, block) in blocks.chunks_exact(self.block_bytes()).enumerate() {
            let texels = self.codec().decompress_block(block);
            for (texel, place) in places(index, width, pixels.len()) {
                let [r, g, b, a] = texels[texel];
                pixels[place] = u32::from_le_bytes([b, g, r, a | opaque]);
            }
        }
    }

    /// Encodes an image that is `width` wide.
    pub fn encode(self, pixels: &[u32], width: usize, blocks: &mut [u8]) {
        let params = Params { algorithm: Algorithm::RangeFit, ..Params::default() };
        for (index, block) in blocks.chunks_exact_mut(self.block_bytes()).enumerate() {
            let (mut texels, mut present) = ([[0; 4]; SIDE * SIDE], 0);
            for (texel, place) in places(index, width, pixels.len()) {
                let [b, g, r, a] = pixels[place].to_le_bytes();
                texels[texel] = [r, g, b, a];
                present |= 1 << texel;
            }
            self.codec().compress_block_masked(texels, present, params, block);
        }
    }
}

/// The texels of a block that lie inside the image, each with its index in the image.
fn places(block: usize, width: usize, len: usize) -> impl Iterator<Item = (usize, usize)> {
    let across = width.div_ceil(SIDE);
    let (left, bottom) = (block % across * SIDE, block / across * SIDE);
    (0..SIDE * SIDE).filter_map(move |texel| {
        let (x, y) = (left + texel % SIDE, bottom + texel / SIDE);
        (x < width && y * width + x < len).then_some((texel, y * width + x))
    })
}
