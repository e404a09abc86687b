//! Takes a tile's share of a batch through the raster kernel.
#![allow(unsafe_code)]

use std::ops::Range;

use bytemuck::Zeroable;
use tilegl_ir::LANES;
use tilegl_pipeline::abi::{Block, PLANE_VERTICES, Primitive, RasterValues, VERTEX_BYTES};

use super::fragments::{Fragments, Source};
use super::rectangle;
use crate::arch::prefetch;
use crate::geometry::{Batch, Geometry, Group};
use crate::kernel::Routine;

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
    pub batch: &'b Batch,
    pub geometry: &'b Geometry,
    pub fragments: &'a mut Fragments<'b>,
    pub list: &'a mut List,
    pub count: usize,
    pub raster_group: u32,
    pub layer: u32,
}

impl<'b> TileRasterizer<'_, 'b> {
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
            let (record_set, mut first) = self.fragments.reserve();
            let work = &mut *self.fragments.work;
            work.vertices = self.geometry.vertices.address();
            work.primitives = self.geometry.primitives.list().as_ptr().expose_provenance();
            let (records, work, values) = (work.next_records, &raw mut *work, std::ptr::from_ref(values));
            let arguments = [work.expose_provenance(), values.expose_provenance(), list.expose_provenance(), lanes];
            // SAFETY: the list names primitives of the batch, whose words name its vertices. Each primitive is cut
            // to the tile, so it lists no more blocks than were reserved.
            unsafe { raster.run(arguments, self.fragments.frame) };

            let (end, states) = (self.fragments.written_end(), &self.list.fragment_states[start..start + lanes]);
            let lane_of = |block: &Block| (block.record - records) as usize / size_of::<u32>();
            while first < end {
                let blocks = &self.fragments.work.blocks[first..end];
                let state = states[lane_of(&blocks[0])];
                let own = match state == states[lanes - 1] {
                    true => blocks.len(),
                    false => blocks.partition_point(|block| states[lane_of(block)] == state),
                };
                let primitives = 1 + lane_of(&blocks[own - 1]) - lane_of(&blocks[0]);
                self.fragments.add(self.source(state), record_set, first..first + own, primitives);
                first += own;
            }
        }
    }

    #[inline]
    fn source(&self, fragment_state: u32) -> Source<'b> {
        Source {
            batch: self.batch,
            geometry: self.geometry,
            state: &self.batch.fragment_states[fragment_state as usize],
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
            let (record_set, first) = self.fragments.reserve();
            let made = rectangle::rasterize(self.batch, primitives, list, self.fragments.work, record_set, first);
            self.fragments.add(self.source(self.raster_group), record_set, first..first + made.blocks, made.rectangles);
            // The work has room for one image.
            if made.has_image {
                self.fragments.shade();
            }
            start += made.rectangles;
        }
    }
}
