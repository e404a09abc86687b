//! The loops over the blocks that the fragment kernel is given.

use std::mem::offset_of;

use tilegl_ir::{
    Access, Address, I32, Mask, Scalar, Scratch, VECTOR_BYTES, Var, cutting_freely, for_each_in_phases, for_range,
    item, repeat, scratch,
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
        for offset in (0..offset_of!(abi::Block, sample_masks)).step_by(Access::Pointer.bytes()) {
            Scalar::load(Access::Pointer, given.at(offset)).store(Access::Pointer, entry.at(offset));
        }
        any.store(Access::U16, field!(entry, abi::Block, mask));
        for (sample, mask) in masks.iter().enumerate().filter(|_| masks.len() > 1) {
            mask.store(Access::U16, field!(entry, abi::Block, sample_masks) + 2 * sample);
        }
        // The entry is kept, without a branch, if adding 0xFFFF carries out of its mask.
        end.set(entry + ((any + 0xFFFF) >> (16 - ENTRY_BYTES.ilog2() as usize) & ENTRY_BYTES));
    });
    end.get().store(Access::Pointer, field!(Scalar::argument(0), TileWork, blocks_end));
}

/// Runs `body` for each block of a batch, in as many phases as it likes, with the values that `interpolate` gives
/// one by one. If blocks may be merged, those are all that `body` may know of the primitive.
pub fn shade(cx: &Context, interpolate: impl Fn(&Block, &mut dyn FnMut(I32)), body: impl FnOnce(&Block, &[I32])) {
    let start = scratch(COLUMN_BYTES);
    if cx.plan.granularity == Granularity::Block {
        return each(start, |block| {
            let mut values = Vec::new();
            cutting_freely(true, || interpolate(block, &mut |value| values.push(value)));
            body(block, &values);
        });
    }
    // Each value has a column of its own, at these offsets from an item. It is stored at once, and frees its register.
    let mut columns = Vec::new();
    let mut store = |value: I32| {
        let column = Scratch::new(COLUMN_BYTES).offset() - start.offset as usize;
        value.store(item().at(column));
        columns.push(column);
    };
    each(start, |block| cutting_freely(true, || interpolate(block, &mut store)));
    each_merged(|block, host| {
        let lanes = if cx.plan.granularity == Granularity::Quad { block.whole_quads() } else { block.mask() };
        let mut places = columns.iter().map(|&column| (Scalar::from(start) + host).at(column));
        interpolate(block, &mut |value| {
            let place = places.next().expect("the values are the same as before");
            lanes.select(value, I32::load(place)).store(place);
        });
    });
    each(start, |block| body(block, &columns.iter().map(|&column| I32::fixed(item().at(column))).collect::<Vec<_>>()));
}

/// A loop in phases over the batch, whose items lie from `start` on.
fn each(start: Address, body: impl FnOnce(&Block)) {
    let log_ratio = (VECTOR_BYTES / ENTRY_BYTES).ilog2() as usize;
    let end = Scalar::from(start) + ((Scalar::argument(3) - Scalar::argument(2)) << log_ratio);
    let to_entries = Scalar::argument(2) - (Scalar::from(start) >> log_ratio);
    for_each_in_phases(start, end, BATCH_BLOCKS, || body(&Block::new((item() >> log_ratio) + to_entries, false)));
}

/// A loop over the blocks that have joined those of the batch, each with the offset of its host's item.
fn each_merged(body: impl FnOnce(&Block, Scalar)) {
    let next = Var::new(Scalar::load(Access::U32, field!(Scalar::argument(0), TileWork, merged)));
    repeat(|this| {
        this.go_on_if(next.get());
        let entry = Scalar::argument(0) + next.get();
        next.set(Scalar::load(Access::U32, field!(entry, MergedBlock, next)));
        body(&Block::new(entry, false), Scalar::load(Access::U32, field!(entry, MergedBlock, host)));
    });
}
