//! The compressed formats. All but ASTC have blocks of 4x4 texels.

use bytemuck::{cast_slice, cast_slice_mut};

use crate::{S3tc, Storage, astc, bptc, etc, rgtc};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Compression {
    Dxt1Opaque,
    Dxt1,
    Dxt3,
    Dxt5,
    RgtcR,
    RgtcRg,
    RgtcSignedR,
    RgtcSignedRg,
    /// ETC2, of which ETC1 is a subset.
    EtcRgb,
    EtcPunchthrough,
    EtcRgba,
    EacR,
    EacRg,
    EacSignedR,
    EacSignedRg,
    Bptc,
    BptcFloat,
    BptcSignedFloat,
    /// The LDR profile, with the width and the height of a block.
    Astc(u8, u8),
}

use Compression::*;

const SIDE: usize = Compression::SIDE;

/// The texels of a block, row by row. Each has its bytes in the low end of a word.
pub(crate) type Texels = [u32; SIDE * SIDE];

impl Compression {
    pub(crate) const SIDE: usize = 4;

    /// How many texels wide and high a block is.
    #[inline]
    pub const fn block_size(self) -> [u32; 2] {
        if let Astc(width, height) = self { [width as u32, height as u32] } else { [SIDE as u32; 2] }
    }

    /// Kernels can sample these blocks directly. The others are decoded first.
    pub fn s3tc(self) -> Option<S3tc> {
        Some(match self {
            Dxt1Opaque => S3tc::Dxt1Opaque,
            Dxt1 => S3tc::Dxt1,
            Dxt3 => S3tc::Dxt3,
            Dxt5 => S3tc::Dxt5,
            _ => return None,
        })
    }

    fn is_rgtc(self) -> bool {
        matches!(self, RgtcR | RgtcRg | RgtcSignedR | RgtcSignedRg)
    }

    pub fn is_bptc(self) -> bool {
        matches!(self, Bptc | BptcFloat | BptcSignedFloat)
    }

    pub fn has_encoder(self) -> bool {
        self.is_rgtc() || self.is_bptc() || self.s3tc().is_some()
    }

    fn is_signed(self) -> bool {
        self.unsigned() != self
    }

    /// The codec whose blocks have the same layout, and hold no negative values.
    pub fn unsigned(self) -> Compression {
        match self {
            RgtcSignedR => RgtcR,
            RgtcSignedRg => RgtcRg,
            EacSignedR => EacR,
            EacSignedRg => EacRg,
            BptcSignedFloat => BptcFloat,
            other => other,
        }
    }

    pub const fn block_bytes(self) -> usize {
        match self {
            Dxt1Opaque | Dxt1 | RgtcR | RgtcSignedR | EtcRgb | EtcPunchthrough | EacR | EacSignedR => 8,
            Dxt3 | Dxt5 | RgtcRg | RgtcSignedRg | EtcRgba | EacRg | EacSignedRg => 16,
            Bptc | BptcFloat | BptcSignedFloat | Astc(..) => 16,
        }
    }

    /// The size of an image's blocks. It saturates.
    pub fn bytes(self, [width, height, layers]: [usize; 3]) -> usize {
        let [across, up] = self.block_size().map(|side| side as usize);
        [width.div_ceil(across), height.div_ceil(up), layers]
            .into_iter()
            .fold(self.block_bytes(), usize::saturating_mul)
    }

    /// Decodes one row of blocks to [`Storage::decoded`]. The rows of `texels` lie one after another, and are
    /// whole blocks wide.
    pub fn decode_band(self, blocks: &[u8], texels: &mut [u32]) {
        if let Some(codec) = self.s3tc() {
            return codec.decode_band(blocks, texels.as_chunks_mut().0);
        }
        let (bytes, [width, height]) = (Storage::compressed(self).decoded().bytes(), self.block_size());
        let block_row = width as usize * bytes;
        let (pitch, texels) = (blocks.len() / self.block_bytes() * block_row, cast_slice_mut::<_, u8>(texels));
        let mut decoded = [0; 4 * astc::MAX_TEXELS];
        for (column, block) in blocks.chunks_exact(self.block_bytes()).enumerate() {
            match self {
                Bptc => bptc::decode(block, &mut decoded),
                BptcFloat | BptcSignedFloat => bptc::decode_floats(block, self.is_signed(), &mut decoded),
                Astc(width, height) => astc::decode(block, [width.into(), height.into()], decoded.as_chunks_mut().0),
                _ => {
                    let places = decoded.chunks_exact_mut(bytes).zip(self.decode_block(block.as_chunks().0));
                    places.for_each(|(place, texel)| place.copy_from_slice(&texel.to_le_bytes()[..bytes]));
                }
            }
            for (y, row) in decoded.chunks_exact(block_row).take(height as usize).enumerate() {
                texels[y * pitch + column * block_row..][..block_row].copy_from_slice(row);
            }
        }
    }

    /// A block has one or two halves of 8 bytes, each with some of the channels.
    fn decode_block(self, halves: &[[u8; 8]]) -> Texels {
        let decode = |index: usize, half: [u8; 8]| match (self, index) {
            (EtcRgba, 0) => (etc::alphas(half), 24),
            (EtcRgb | EtcPunchthrough | EtcRgba, _) => (etc::colors(half, self == EtcPunchthrough), 0),
            _ if self.is_rgtc() => (rgtc::decode(half, self.is_signed()), 8 * index),
            _ => (etc::channel(half, self.is_signed()), 16 * index),
        };
        let parts = halves.iter().enumerate().map(|(index, &half)| decode(index, half));
        let opaque = if self == EtcRgb { 0xFF << 24 } else { 0 };
        parts.fold([opaque; _], |texels, (part, shift)| std::array::from_fn(|at| texels[at] | part[at] << shift))
    }

    /// Encodes one layer of [`Storage::decoded`] texels, which is `width` wide. The format must have an encoder.
    pub fn encode(self, texels: &[u8], width: usize, blocks: &mut [u8]) {
        match self.s3tc() {
            Some(codec) => codec.encode(cast_slice(texels), width, blocks),
            None if self == Bptc => bptc::encode(texels.as_chunks().0, width, blocks),
            None if self.is_bptc() => bptc::encode_floats(texels.as_chunks().0, self.is_signed(), width, blocks),
            None => {
                assert!(self.is_rgtc());
                rgtc::encode(texels, self.block_bytes() / 8, self.is_signed(), width, blocks);
            }
        }
    }
}

/// The texels of a block that lie inside an image of `len` texels, each with its index in the image.
pub(crate) fn places(block: usize, width: usize, len: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    let across = width.div_ceil(SIDE);
    let (left, bottom) = (block % across * SIDE, block / across * SIDE);
    (0..SIDE * SIDE).filter_map(move |texel| {
        let (x, y) = (left + texel % SIDE, bottom + texel / SIDE);
        (x < width && y * width + x < len).then_some((texel, y * width + x))
    })
}
