//! Takes a tile's share of a batch through the raster and fragment kernels.
#![allow(unsafe_code)]

use std::ops::Range;

use bytemuck::Zeroable;
use tilegl_ir::{Frame, LANES};
use tilegl_pipeline::abi::{BATCH_BLOCKS, Block, PLANE_VERTICES, Primitive, RasterValues, TileWork, VERTEX_BYTES};

use super::buffers::Buffers;
use super::rectangle;
use crate::arch::prefetch;
use crate::geometry::{Batch, Geometry, Group};
use crate::kernel::Routine;
use crate::statistics::FRAGMENTS;

/// The most primitives that are gathered before they are rasterised.
const GATHERED: usize = 256;

/// The primitives that wait to be rasterised. They all have the same raster kernel and values. The arrays are written
/// and read in whole vectors.
#[derive(Clone, Copy, Zeroable)]
pub struct List {
    /// The byte offset of each among the batch's primitives.
    offsets: [u32; GATHERED + 2 * LANES],
    fragment_states: [u32; GATHERED + 2 * LANES],
}

pub struct TileRasterizer<'a, 'b> {
    pub batch: &'a Batch,
    pub geometry: &'a Geometry,
    pub work: &'a mut TileWork,
    pub frame: &'a mut Frame,
    pub buffers: &'a mut Buffers<'b>,
    pub list: &'a mut List,
    pub count: usize,
    pub raster_group: u32,
    pub layer: u32,
}

impl TileRasterizer<'_, '_> {
    #[inline]
    pub fn add(&mut self, group: &Group) {
        if group.destination.layer() != self.layer {
            return;
        }
        let fragment_state = group.destination.fragment_state();
        let raster_group = self.batch.fragment_states[fragment_state as usize].raster_group;
        if raster_group != self.raster_group {
            self.flush();
            self.raster_group = raster_group;
        }
        // Scattered points and triangles come one by one.
        if group.end - group.start == 1 && self.count + 1 < GATHERED {
            prefetch(self.geometry.primitives.list().as_ptr().wrapping_add(group.start as usize).cast());
            self.list.offsets[self.count] = group.start * size_of::<Primitive>() as u32;
            self.list.fragment_states[self.count] = fragment_state;
            self.count += 1;
            return;
        }
        for start in (group.start..group.end).step_by(LANES) {
            let first = self.geometry.primitives.list().as_ptr().wrapping_add(start as usize).cast::<u8>();
            (0..LANES * size_of::<Primitive>()).step_by(64).for_each(|line| prefetch(first.wrapping_add(line)));
            for (offset, primitive) in self.list.offsets[self.count..][..LANES].iter_mut().zip(start..) {
                *offset = primitive.wrapping_mul(size_of::<Primitive>() as u32);
            }
            self.list.fragment_states[self.count..][..LANES].fill(fragment_state);
            self.count += LANES.min((group.end - start) as usize);
            if self.count >= GATHERED {
                let rest = std::mem::replace(&mut self.count, GATHERED) - GATHERED;
                self.flush();
                self.list.offsets.copy_within(GATHERED..GATHERED + LANES, 0);
                self.list.fragment_states.copy_within(GATHERED..GATHERED + LANES, 0);
                self.count = rest;
            }
        }
    }

    /// Rasterises and shades the primitives that wait.
    #[inline]
    pub fn flush(&mut self) {
        let count = std::mem::take(&mut self.count);
        if count == 0 {
            return;
        }
        self.work.vertices = self.geometry.vertices.address();
        self.work.primitives = self.geometry.primitives.list().as_ptr().expose_provenance();
        let head = &self.batch.fragment_states[self.raster_group as usize];
        match &head.raster {
            Some(raster) => self.primitives(&head.values, raster, count),
            None => self.rectangles(count),
        }
    }

    fn primitives(&mut self, values: &RasterValues, raster: &Routine, count: usize) {
        self.fetch_vertices(0..LANES.min(count));
        for start in (0..count).step_by(LANES) {
            self.fetch_vertices(start + LANES..count.min(start + 2 * LANES));
            let (list, lanes) = (self.list.offsets[start..][..LANES].as_ptr(), LANES.min(count - start));
            let (work, values) = (&raw mut *self.work, std::ptr::from_ref(values));
            let arguments = [work.expose_provenance(), values.expose_provenance(), list.expose_provenance(), lanes];
            // SAFETY: the list names primitives of the batch, whose words name its vertices. Each primitive is cut
            // to the tile, so it lists no more blocks than there is room for.
            unsafe { raster.run(arguments, self.frame) };

            let (mut first, end) = (0, (self.work.blocks_end - self.work.blocks.as_ptr().addr()) / size_of::<Block>());
            while first < end {
                let state_of =
                    |block: &Block| self.list.fragment_states[start + block.record as usize / size_of::<u32>()];
                let (blocks, fragment_state) = (&self.work.blocks[first..end], state_of(&self.work.blocks[first]));
                let is_last = fragment_state == self.list.fragment_states[start + lanes - 1];
                let own = if is_last {
                    blocks.len()
                } else {
                    blocks.partition_point(|block| state_of(block) == fragment_state)
                };
                self.shade(fragment_state, first..first + own);
                first += own;
            }
        }
    }

    /// Prefetches the vertices of some primitives, which another core may have shaded long ago. Neighbouring primitives
    /// share cache lines, so every second one is enough.
    #[inline]
    fn fetch_vertices(&self, entries: Range<usize>) {
        let (primitives, vertices) = (self.geometry.primitives.list(), self.geometry.vertices.address());
        for entry in entries.step_by(2) {
            let vertex =
                vertices + primitives[self.list.offsets[entry] as usize / size_of::<Primitive>()].words[0] as usize;
            prefetch(std::ptr::without_provenance(vertex));
            prefetch(std::ptr::without_provenance(vertex + PLANE_VERTICES * VERTEX_BYTES));
        }
    }

    /// Draws rectangles of pixels. Each of their fragment states is a raster group by itself.
    fn rectangles(&mut self, count: usize) {
        let mut start = 0;
        while start < count {
            let (primitives, list) = (self.geometry.primitives.list(), &self.list.offsets[start..count]);
            let (taken, blocks) = rectangle::rasterize(self.batch, primitives, list, self.work);
            self.shade(self.raster_group, 0..blocks);
            start += taken;
        }
    }

    #[inline]
    fn shade(&mut self, fragment_state: u32, blocks: Range<usize>) {
        let fragment_state = &self.batch.fragment_states[fragment_state as usize];
        FRAGMENTS.add(|| self.work.blocks[blocks.clone()].iter().map(|block| u64::from(block.mask.count_ones())).sum());
        self.work.planes = self.buffers.prepare(fragment_state.access);
        let (work, uniforms) =
            ((&raw mut *self.work).expose_provenance(), self.batch.uniforms(fragment_state.uniforms));
        let block = |index: usize| work + std::mem::offset_of!(TileWork, blocks) + index * size_of::<Block>();
        for start in blocks.clone().step_by(BATCH_BLOCKS) {
            self.buffers.fetch_ahead();
            let arguments = [work, uniforms, block(start), block(blocks.end.min(start + BATCH_BLOCKS))];
            // SAFETY: the kernel was made for this pass's planes and for the layout of these vertices, and the
            // uniforms for the kernel. The batch and the pass keep what those point to.
            unsafe { fragment_state.fragment.run(arguments, self.frame) };
        }
        if let Some(counter) = &fragment_state.counter {
            counter.add(std::mem::take(&mut self.work.passed));
        }
    }
}
