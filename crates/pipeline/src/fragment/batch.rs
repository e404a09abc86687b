//! The loops over the blocks that the fragment kernel is given.

use tilegl_ir::{
    Access, I32, Mask, Scalar, VECTOR_BYTES, Var, cutting_freely, for_each_in_phases, for_range, item, repeat, scratch,
};

use super::block::Block;
use super::{Context, Granularity};
use crate::abi::{self, BATCH_BLOCKS, MergedBlock, TileWork, field};

const ENTRY_BYTES: usize = size_of::<abi::Block>();
/// A vector for each block of a batch. One more keeps the columns out of each other's cache sets.
const COLUMN_BYTES: usize = (BATCH_BLOCKS + 1) * VECTOR_BYTES;

/// Keeps, in place, the blocks for which `body` gives any samples.
pub fn filter(cx: &Context, body: impl FnOnce(&Block) -> Vec<Mask>) {
    let end = Var::new(Scalar::argument(2));
    for_range(Scalar::argument(2), Scalar::argument(3), ENTRY_BYTES, |given| {
        let masks = body(&Block::new(given, true));
        if !cx.plan.shades {
            return;
        }
        let masks: Vec<Scalar> = masks.into_iter().map(Mask::bits).collect();
        let (entry, any) = (end.get(), masks[1..].iter().fold(masks[0], |any, &mask| any | mask));
        Scalar::load(Access::U64, given.at(0)).store(Access::U64, entry.at(0));
        any.store(Access::U16, field!(entry, abi::Block, mask));
        for (sample, mask) in masks.iter().enumerate().filter(|_| masks.len() > 1) {
            mask.store(Access::U16, field!(entry, abi::Block, sample_masks) + 2 * sample);
        }
        // The entry is kept, without a branch, if adding 0xFFFF carries out of its mask.
        end.set(entry + ((any + 0xFFFF) >> (16 - ENTRY_BYTES.ilog2() as usize) & ENTRY_BYTES));
    });
    end.get().store(Access::U64, field!(Scalar::argument(0), TileWork, blocks_end));
}

/// Runs `body` for each block of a batch, in as many phases as it likes, with the values that `interpolate` gives.
/// If blocks may be merged, those are all that `body` may know of the primitive.
pub fn shade(cx: &Context, interpolate: impl Fn(&Block) -> Vec<I32>, body: impl FnOnce(&Block, &[I32])) {
    let start = scratch(COLUMN_BYTES);
    let log_ratio = (VECTOR_BYTES / ENTRY_BYTES).ilog2() as usize;
    let each = |body: &mut dyn FnMut(&Block)| {
        let end = Scalar::from(start) + ((Scalar::argument(3) - Scalar::argument(2)) << log_ratio);
        let to_entries = Scalar::argument(2) - (Scalar::from(start) >> log_ratio);
        for_each_in_phases(start, end, BATCH_BLOCKS, || body(&Block::new((item() >> log_ratio) + to_entries, false)));
    };
    let mut body = Some(body);
    let mut body = |block: &Block, values: &[I32]| body.take().expect("it is built once")(block, values);
    if cx.plan.granularity == Granularity::Block {
        return each(&mut |block| body(block, &cutting_freely(true, || interpolate(block))));
    }

    // Each value has a column of its own, at these offsets from an item.
    let mut columns = Vec::new();
    each(&mut |block| {
        let values = cutting_freely(true, || interpolate(block));
        columns.extend(values.iter().map(|_| (scratch(COLUMN_BYTES).offset - start.offset) as usize));
        values.iter().zip(&columns).for_each(|(value, &column)| value.store(item().at(column)));
    });
    let next = Var::new(Scalar::load(Access::U32, field!(Scalar::argument(0), TileWork, merged)));
    repeat(|this| {
        this.go_on_if(next.get());
        let entry = Scalar::argument(0) + next.get();
        next.set(Scalar::load(Access::U32, field!(entry, MergedBlock, next)));
        let host = Scalar::from(start) + Scalar::load(Access::U32, field!(entry, MergedBlock, host));
        let block = Block::new(entry, false);
        let lanes = if cx.plan.granularity == Granularity::Quad { block.whole_quads() } else { block.mask() };
        for (value, &column) in interpolate(&block).into_iter().zip(&columns) {
            lanes.select(value, I32::load(host.at(column))).store(host.at(column));
        }
    });
    each(&mut |block| body(block, &columns.iter().map(|&column| I32::fixed(item().at(column))).collect::<Vec<_>>()));
}
