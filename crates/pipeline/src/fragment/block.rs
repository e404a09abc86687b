//! What the fragment kernel knows of a block.

use std::array::from_fn;

use tilegl_ir::{Access, Address, F32, I32, Mask, Offsets, Scalar, Slot, VECTOR_BYTES};

use super::Context;
use crate::abi::{self, Level, Planes, Records, TileWork, field};
use crate::key::Coverage;
use crate::sampler::gather_word;
use crate::{Storage, texel};

fn work() -> Scalar {
    Scalar::argument(0)
}

pub struct Block {
    /// An [`abi::Block`].
    entry: Scalar,
    /// Whether the raster kernel wrote the entry. If so, it has a mask for each sample only under multisampling.
    given: bool,
    /// The [`Records`], moved so that a column starts with this block's primitive.
    pub record: Scalar,
    offset: Scalar,
}

impl Block {
    pub fn new(entry: Scalar, given: bool) -> Block {
        let record = work() + Scalar::load(Access::U32, field!(entry, abi::Block, record));
        Block { entry, given, record, offset: Scalar::load(Access::U16, field!(entry, abi::Block, offset)) }
    }

    /// The pixels with any sample left.
    pub fn mask(&self) -> Mask {
        // Without mask registers, this is quicker than going through a scalar.
        let to_sign = I32::from_lanes(|lane| 31 - lane as i32);
        I32::load_word(field!(self.entry, abi::Block, mask)).shl_by(to_sign).less(0)
    }

    /// The lanes of every 2x2 quad that has any such pixel.
    pub fn whole_quads(&self) -> Mask {
        let own_quad = I32::from_lanes(|lane| 0x33 << (lane & 0b1010));
        (I32::load_word(field!(self.entry, abi::Block, mask)) & own_quad).greater(0)
    }

    /// The coverage masks, one for each sample of the target.
    pub fn masks(&self, cx: &Context) -> Vec<Mask> {
        let samples = usize::from(cx.key.samples);
        if samples == 1 || self.given && cx.coverage() != Coverage::Multisampled {
            return vec![self.mask(); samples];
        }
        let load = |sample: usize| Scalar::load(Access::U16, field!(self.entry, abi::Block, sample_masks) + 2 * sample);
        (0..samples).map(load).map(Mask::from_bits).collect()
    }

    /// The block in one plane of the tile.
    pub fn pixels(&self, plane: usize) -> Address {
        (Scalar::fixed(Access::Pointer, field!(work(), TileWork, planes)) + self.offset)
            .at(plane * abi::TILE_PLANE_BYTES)
    }

    /// The pixels' centres, from the tile's corner.
    fn centres(&self) -> [F32; 2] {
        let corner =
            field!(work(), TileWork, block_corners).indexed(self.offset >> (VECTOR_BYTES / 8).ilog2() as usize);
        from_fn(|axis| {
            let in_block = I32::from_lanes(|lane| ([lane % 4, lane / 4][axis] as f32 + 0.5).to_bits() as i32);
            in_block.as_float() + F32::uniform(corner + 4 * axis)
        })
    }

    /// The pixels' centres in the window.
    pub fn window_position(&self) -> [F32; 2] {
        from_fn(|axis| self.centres()[axis] + I32::uniform(field!(work(), TileWork, corner) + 4 * axis).to_float())
    }

    /// The pixels' centres, from the primitive's origin.
    pub fn position(&self) -> [F32; 2] {
        from_fn(|axis| self.centres()[axis] - F32::uniform(field!(self.record, Records, origin) + axis * VECTOR_BYTES))
    }

    pub fn slopes(planes: Address) -> [F32; 2] {
        [std::mem::offset_of!(Planes, along_x), std::mem::offset_of!(Planes, along_y)]
            .map(|offset| F32::uniform(planes + offset))
    }

    /// How much a plane has changed since the origin.
    pub fn change(&self, planes: Address) -> F32 {
        tilegl_ir::math::dot(self.position(), Block::slopes(planes))
    }

    pub fn plane(&self, planes: Address) -> F32 {
        self.change(planes) + F32::uniform(planes)
    }

    pub fn back_facing(&self) -> Scalar {
        Scalar::fixed(Access::U32, field!(self.record, Records, back_facing))
    }

    /// 1 or 0 in every lane.
    pub fn back_facing_lanes(&self) -> I32 {
        I32::uniform(field!(self.record, Records, back_facing))
    }

    /// The pixels that the fragments of a rectangle of pixels come from. `between` runs once their places are known.
    pub fn source(&self, format: Storage, between: impl FnOnce()) -> texel::Words {
        let level = Scalar::from(field!(work(), TileWork, source));
        let [x, y] = from_fn(|axis| {
            let at = self.plane(field!(self.record, Records, weights) + axis * size_of::<Planes>());
            at.truncate_to_int().clamp(0, I32::uniform(field!(level, Level, last) + 4 * axis))
        });
        let offsets = y * I32::uniform(field!(level, Level, pitch)) + texel::column_offset(format, x);
        let (offsets, texels) =
            (Slot::holding(offsets), Scalar::fixed(Access::Pointer, field!(level, Level, texels)).at(0));
        between();
        match format.words() {
            1 => [gather_word(format, offsets, texels); 4],
            _ => texel::gather(format, Offsets::stored_at(offsets.address()), texels),
        }
    }
}
