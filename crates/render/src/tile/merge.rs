//! Merges the blocks of small primitives, so that they share the lanes of one run of shading.
//!
//! A block joins the latest one at its place, if their pixels do not overlap. No block at that place lies between the
//! two, so each pixel still gets its fragments in order.

use std::hint::select_unpredictable;

use bytemuck::Zeroable;
use tilegl_ir::VECTOR_BYTES;
use tilegl_pipeline::abi::{BATCH_BLOCKS, BLOCK_CAPACITY, Block, MergedBlock, TILE_BLOCKS};
use tilegl_pipeline::fragment::Granularity;

use super::occlusion::place;

#[derive(Clone, Copy, Zeroable)]
pub struct Merger {
    /// The blocks that others may have joined. Their masks take those in.
    pub hosts: [Block; BLOCK_CAPACITY],
    /// For each batch of hosts, the first of the blocks that joined it: see [`MergedBlock::next`].
    pub lists: [u32; BLOCK_CAPACITY.div_ceil(BATCH_BLOCKS)],
}

/// Every pixel of each 2x2 quad that has any.
#[inline(always)]
fn whole_quads(mask: u16) -> u16 {
    let pairs = mask | mask >> 1;
    ((pairs | pairs >> 4) & 0x0505) * 0x33
}

impl Merger {
    /// Tells how many hosts there are. The blocks, whose byte offset in the work is `start`, become [`MergedBlock`]s.
    pub fn merge(&mut self, blocks: &mut [Block], start: usize, granularity: Granularity) -> usize {
        match granularity {
            Granularity::Pixel => self.merge_by(blocks, start, |mask| mask),
            Granularity::Quad => self.merge_by(blocks, start, whole_quads),
            Granularity::Block => unreachable!("whole blocks are not merged"),
        }
    }

    /// Whether a block joins is hard to predict, so this has no branch for it.
    #[inline(always)]
    fn merge_by(&mut self, blocks: &mut [Block], start: usize, lanes_of: impl Fn(u16) -> u16) -> usize {
        // For each place, from the top down: its latest host, that one's mask, and the lanes that it has taken.
        let (mut latest, mut hosts) = ([u64::from(u16::MAX); TILE_BLOCKS], 0);
        self.lists[..blocks.len().div_ceil(BATCH_BLOCKS)].fill(0);
        for (block, own_offset) in blocks.iter_mut().zip((start as u32..).step_by(size_of::<Block>())) {
            let (latest, lanes) = (&mut latest[place(block)], u64::from(lanes_of(block.mask)));
            let joins = *latest & lanes == 0;
            *latest = select_unpredictable(joins, *latest, (hosts as u64) << 32) | u64::from(block.mask) << 16 | lanes;
            let host = (*latest >> 32) as usize;
            self.hosts[hosts] = *block;
            self.hosts[host].mask = (*latest >> 16) as u16;
            hosts += usize::from(!joins);

            let (list, merged) = (&mut self.lists[host / BATCH_BLOCKS], bytemuck::cast_mut::<_, MergedBlock>(block));
            (merged.host, merged.next) = ((host % BATCH_BLOCKS * VECTOR_BYTES) as u32, *list);
            *list = select_unpredictable(joins, own_offset, *list);
        }
        hosts
    }
}
