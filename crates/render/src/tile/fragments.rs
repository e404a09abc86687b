//! Takes a tile's blocks through the fragment kernels.
//!
//! Blocks go through their early tests at once, and then wait. When they are shaded at last, the tests of the blocks
//! after them are known, so what those replace can be left out. Waiting also fills the kernels' batches.
#![allow(unsafe_code)]

use std::mem::offset_of;
use std::ops::Range;

use arrayvec::ArrayVec;
use tilegl_ir::Frame;
use tilegl_pipeline::SAMPLES;
use tilegl_pipeline::abi::{BATCH_BLOCKS, Block, RECORD_SETS, Records, TileWork, WAITING_BLOCKS};
use tilegl_pipeline::fragment::{Granularity, Plan};

use super::buffers::Buffers;
use super::merge::Merger;
use super::occlusion::Occlusion;
use crate::geometry::{Batch, FragmentState, Geometry};
use crate::statistics::FRAGMENTS;

/// The runs lie on the stack, which may be a small one of the program's.
const MOST_RUNS: usize = 128;
/// Merging costs about this many instructions for each block.
const MERGING_COST: u64 = 18;

/// One fragment state of a batch.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub batch: &'a Batch,
    pub geometry: &'a Geometry,
    pub state: &'a FragmentState,
}

/// Consecutive waiting blocks of one source.
struct Run<'a> {
    source: Source<'a>,
    blocks: Range<usize>,
    primitives: usize,
}

pub struct Fragments<'a> {
    pub work: &'a mut TileWork,
    pub frame: &'a mut Frame,
    pub buffers: Buffers<'a>,
    merger: &'a mut Merger,
    is_multisampled: bool,
    runs: ArrayVec<Run<'a>, MOST_RUNS>,
    /// How many of the work's blocks and sets of records are in use.
    blocks: usize,
    record_sets: usize,
}

fn block_offset(index: usize) -> usize {
    offset_of!(TileWork, blocks) + index * size_of::<Block>()
}

impl<'a> Fragments<'a> {
    pub fn new(
        work: &'a mut TileWork,
        frame: &'a mut Frame,
        merger: &'a mut Merger,
        mut buffers: Buffers<'a>,
        is_multisampled: bool,
    ) -> Fragments<'a> {
        work.planes = buffers.address();
        let runs = Default::default();
        Fragments { work, frame, buffers, merger, is_multisampled, runs, blocks: 0, record_sets: 0 }
    }

    fn address(&mut self) -> usize {
        (&raw mut *self.work).expose_provenance()
    }

    /// The number of the block at which a kernel stopped writing.
    #[inline]
    pub fn written_end(&self) -> usize {
        (self.work.blocks_end - self.work.blocks.as_ptr().addr()) / size_of::<Block>()
    }

    /// Makes room for the records and blocks of 16 primitives. Gives the number of the set, and of the first block.
    #[inline]
    pub fn reserve(&mut self) -> (usize, usize) {
        if self.record_sets == RECORD_SETS || self.blocks > WAITING_BLOCKS {
            self.shade();
        }
        if self.runs.is_empty() {
            (self.blocks, self.record_sets) = (0, 0);
        }
        self.work.next_records = (offset_of!(TileWork, records) + self.record_sets * size_of::<Records>()) as u32;
        self.work.blocks_end = self.address() + block_offset(self.blocks);
        (self.record_sets, self.blocks)
    }

    /// Tests blocks that were written after [`Fragments::reserve`] gave `record_set`, and keeps those that are left.
    #[inline]
    pub fn add(&mut self, source: Source<'a>, record_set: usize, mut blocks: Range<usize>, primitives: usize) {
        let plan = source.state.plan;
        let fragments =
            || self.work.blocks[blocks.clone()].iter().map(|block| u64::from(block.mask.count_ones())).sum();
        FRAGMENTS.add(fragments);
        source.state.run_counter.as_ref().inspect(|counter| counter.add(fragments()));
        let is_same = |run: &Run| std::ptr::eq(run.source.state, source.state);
        // Late tests must have written their depths before those of another state read them.
        if self.runs.is_full()
            || plan.shades_at_once && !self.runs.is_empty()
            || self.runs.last().is_some_and(|run| run.source.state.plan.tests_late && !is_same(run))
        {
            self.shade();
        }
        if plan.tests_early {
            if plan.uses_depth_stencil {
                self.buffers.prepare_depth_stencil(plan.writes_depth_stencil);
            }
            if plan.shades_at_once {
                self.buffers.prepare_colors(false);
                (0..blocks.len().div_ceil(BATCH_BLOCKS)).for_each(|_| self.buffers.fetch_ahead());
            }
            (self.work.is_shading, self.work.vertices) = (0, source.geometry.vertices.address());
            let first = self.address() + block_offset(blocks.start);
            self.run(source, first, blocks.len());
            self.count_samples(source.state);
            blocks.end = self.written_end();
        }
        if blocks.is_empty() || !plan.shades {
            return;
        }
        (self.blocks, self.record_sets) = (blocks.end, record_set + 1);
        match self.runs.last_mut().filter(|run| is_same(run) && run.blocks.end == blocks.start) {
            Some(run) => (run.blocks.end, run.primitives) = (blocks.end, run.primitives + primitives),
            None => self.runs.push(Run { source, blocks, primitives }),
        }
    }

    /// Shades all the blocks that wait.
    pub fn shade(&mut self) {
        let is_covered = self.drop_hidden();
        if self.runs.iter().any(|run| run.source.state.plan.writes_color) {
            self.buffers.prepare_colors(is_covered);
        }
        self.work.is_shading = 1;
        for index in 0..self.runs.len() {
            let Run { source, ref blocks, primitives } = self.runs[index];
            self.shade_run(source, blocks.clone(), primitives);
        }
        self.runs.clear();
    }

    /// Tells whether the blocks replace every pixel of the tile.
    fn drop_hidden(&mut self) -> bool {
        let last_opaque = self.runs.iter().rposition(|run| run.source.state.plan.is_opaque);
        let Some(last_opaque) = last_opaque.filter(|_| crate::options().fast_paths) else { return false };
        let mut occlusion = Occlusion::new(self.is_multisampled);
        // None of these has late tests, since such a run is shaded before another follows it.
        for run in self.runs[..=last_opaque].iter_mut().rev() {
            let (plan, blocks) = (run.source.state.plan, &mut self.work.blocks[run.blocks.clone()]);
            if plan.shades_replaced {
                return false;
            }
            run.blocks.start += match plan.may_be_stopped {
                true => occlusion.clone().cull(blocks, plan.is_opaque),
                false => occlusion.cull(blocks, plan.is_opaque),
            };
        }
        occlusion.covers(self.buffers.area())
    }

    fn shade_run(&mut self, source: Source, blocks: Range<usize>, primitives: usize) {
        let Plan { granularity, cost, shades_samples, .. } = source.state.plan;
        let samples = if shades_samples { SAMPLES } else { 1 };
        // Of the n blocks of a primitive, about the square root of n join a neighbour's.
        let merges = granularity != Granularity::Block
            && primitives > 1
            && blocks.len() as u64 * MERGING_COST.pow(2) <= primitives as u64 * u64::from(cost).pow(2)
            && crate::options().fast_paths;
        let start = block_offset(blocks.start);
        let (first, count) = if merges {
            let hosts = self.merger.merge(&mut self.work.blocks[blocks], start, granularity);
            (self.merger.hosts.as_ptr().expose_provenance(), hosts)
        } else {
            (self.address() + start, blocks.len())
        };
        self.work.vertices = source.geometry.vertices.address();
        for done in (0..count).step_by(BATCH_BLOCKS) {
            self.buffers.fetch_ahead();
            self.work.merged = if merges { self.merger.lists[done / BATCH_BLOCKS] } else { 0 };
            for sample in 0..samples {
                self.work.sample = sample;
                self.run(source, first + done * size_of::<Block>(), BATCH_BLOCKS.min(count - done));
            }
        }
        self.count_samples(source.state);
    }

    #[inline]
    fn run(&mut self, Source { batch, state, .. }: Source, first: usize, count: usize) {
        let arguments = [self.address(), batch.uniforms(state.uniforms), first, first + count * size_of::<Block>()];
        // SAFETY: the kernel was made for this pass's planes and for the layout of these vertices, and the uniforms for
        // the kernel. The batch and the pass keep what those point to. The blocks name records that are still in use.
        unsafe { state.fragment.run(arguments, self.frame) };
    }

    #[inline]
    fn count_samples(&mut self, state: &FragmentState) {
        if let Some(counter) = &state.counter {
            counter.add(std::mem::take(&mut self.work.passed) as u64);
        }
    }
}
