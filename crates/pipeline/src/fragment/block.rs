//! The loops over a batch of blocks, and what a phase knows of its block.

use std::array::from_fn;

use tilegl_ir::{
    Access, Address, F32, I32, Mask, Offsets, Scalar, Slot, VECTOR_BYTES, Var, for_each_in_phases, for_range, item,
    scratch,
};

use super::Context;
use crate::abi::{self, BATCH_BLOCKS, Level, Planes, Records, TileWork, field};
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
    fn new(entry: Scalar, given: bool) -> Block {
        let record = work() + Scalar::load(Access::U32, field!(entry, abi::Block, record));
        Block { entry, given, record, offset: Scalar::load(Access::U16, field!(entry, abi::Block, offset)) }
    }

    /// The pixels with any sample left.
    pub fn mask(&self) -> Mask {
        // Without mask registers, this is quicker than going through a scalar.
        let own_bit = I32::from_lanes(|lane| 1 << lane);
        (I32::load_word(field!(self.entry, abi::Block, mask)) & own_bit).equal(own_bit)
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
        (Scalar::fixed(Access::U64, field!(work(), TileWork, planes)) + self.offset).at(plane * abi::TILE_PLANE_BYTES)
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

    pub fn is_back_facing(&self) -> Mask {
        I32::uniform(field!(self.record, Records, back_facing)).greater(0)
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
            (Slot::holding(offsets), Scalar::fixed(Access::U64, field!(level, Level, texels)).at(0));
        between();
        match format.words() {
            1 => [gather_word(format, offsets, texels); 4],
            _ => texel::gather(format, Offsets::stored_at(offsets.address()), texels),
        }
    }
}

/// The blocks that are left after the first phase. Their entries lie a vector apart, as what they carry does.
pub struct BlockList {
    start: Address,
    end: Scalar,
}

impl BlockList {
    /// A loop over the blocks that the kernel was given.
    pub fn each_given(body: impl FnOnce(&Block)) {
        for_range(Scalar::argument(2), Scalar::argument(3), size_of::<abi::Block>(), |entry| {
            body(&Block::new(entry, true))
        });
    }

    /// The first phase: `body` gives the samples that go on.
    pub fn filter(body: impl FnOnce(&Block) -> Vec<Mask>) -> BlockList {
        let start = scratch(BATCH_BLOCKS * VECTOR_BYTES);
        let end = Var::new(Scalar::from(start));
        BlockList::each_given(|block| {
            let masks: Vec<Scalar> = body(block).into_iter().map(Mask::bits).collect();
            let (entry, any) = (end.get(), masks[1..].iter().fold(masks[0], |any, &mask| any | mask));
            Scalar::load(Access::U64, block.entry.at(0)).store(Access::U64, entry.at(0));
            any.store(Access::U16, field!(entry, abi::Block, mask));
            for (sample, mask) in masks.iter().enumerate().filter(|_| masks.len() > 1) {
                mask.store(Access::U16, field!(entry, abi::Block, sample_masks) + 2 * sample);
            }
            // The entry is kept, without a branch, if adding 0xFFFF carries out of its mask.
            end.set(entry + ((any + 0xFFFF) >> 10 & VECTOR_BYTES));
        });
        BlockList { start, end: end.get() }
    }

    /// The later phases: `body` cuts itself into as many as it likes.
    pub fn each(&self, body: impl FnOnce(&Block)) {
        for_each_in_phases(self.start, self.end, BATCH_BLOCKS, || body(&Block::new(item(), false)));
    }
}
