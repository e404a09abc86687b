//! Takes a tile's share of a batch through the raster and fragment kernels.
#![allow(unsafe_code)]

use std::ops::Range;

use tilegl_ir::{Frame, LANES};

use super::buffers::Buffers;
use super::rectangle;
use crate::batch::{Batch, Painter};
use crate::geometry::{Geometry, Group};
use crate::memory::prefetch;
use crate::pipeline::Routine;
use crate::pipeline::abi::{BATCH_BLOCKS, Block, PLANE_VERTICES, Primitive, TileWork, VERTEX_BYTES};
use crate::statistics::FRAGMENTS;

/// The most primitives that are gathered before they are painted.
const GATHERED: usize = 256;

/// Byte offsets of primitives. It is written and read in whole vectors, so there are two to spare.
pub type List = [u32; GATHERED + 2 * LANES];

pub struct Brush<'a, 'b> {
    pub batch: &'a Batch,
    pub geometry: &'a Geometry,
    pub work: &'a mut TileWork,
    pub frame: &'a mut Frame,
    pub buffers: &'a mut Buffers<'b>,
    /// The primitives that wait, how many they are, and their painter.
    pub list: &'a mut List,
    pub count: usize,
    pub painter: u32,
}

impl Brush<'_, '_> {
    #[inline]
    pub fn add(&mut self, group: &Group) {
        if group.painter != self.painter {
            self.paint();
            self.painter = group.painter;
        }
        for start in (group.start..group.end).step_by(LANES) {
            let first = self.geometry.primitives.list().as_ptr().wrapping_add(start as usize).cast::<u8>();
            (0..LANES * size_of::<Primitive>()).step_by(64).for_each(|line| prefetch(first.wrapping_add(line)));
            for (offset, primitive) in self.list[self.count..][..LANES].iter_mut().zip(start..) {
                *offset = primitive.wrapping_mul(size_of::<Primitive>() as u32);
            }
            self.count += LANES.min((group.end - start) as usize);
            if self.count >= GATHERED {
                let rest = std::mem::replace(&mut self.count, GATHERED) - GATHERED;
                self.paint();
                self.list.copy_within(GATHERED..GATHERED + LANES, 0);
                self.count = rest;
            }
        }
    }

    /// Paints the primitives that wait.
    #[inline]
    pub fn paint(&mut self) {
        let count = std::mem::take(&mut self.count);
        if count == 0 {
            return;
        }
        self.work.vertices = self.geometry.vertices.address();
        self.work.primitives = self.geometry.primitives.list().as_ptr().expose_provenance();
        let painter = &self.batch.painters[self.painter as usize];
        match &painter.raster {
            Some(raster) => self.primitives(painter, raster, count),
            None => self.rectangles(painter, count),
        }
        if let Some(counter) = &painter.counter {
            counter.add(std::mem::take(&mut self.work.passed));
        }
    }

    fn primitives(&mut self, painter: &Painter, raster: &Routine, count: usize) {
        self.fetch_vertices(0..LANES.min(count));
        for start in (0..count).step_by(LANES) {
            self.fetch_vertices(start + LANES..count.min(start + 2 * LANES));
            let (work, list) = ((&raw mut *self.work).expose_provenance(), self.list[start..][..LANES].as_ptr());
            let arguments = [
                work,
                (&raw const painter.values).expose_provenance(),
                list.expose_provenance(),
                LANES.min(count - start),
            ];
            // SAFETY: the list names primitives of the batch, whose words name its vertices. Each primitive is cut
            // to the tile, so it lists no more blocks than there is room for.
            unsafe { raster.kernel.run(arguments, self.frame) };
            self.shade(painter, (self.work.blocks_end - self.work.blocks.as_ptr().addr()) / size_of::<Block>());
        }
    }

    /// Another core may have made them, long ago. Neighbouring primitives share cache lines, so every other will do.
    #[inline]
    fn fetch_vertices(&self, entries: Range<usize>) {
        let (primitives, vertices) = (self.geometry.primitives.list(), self.geometry.vertices.address());
        for entry in entries.step_by(2) {
            let vertex = vertices + primitives[self.list[entry] as usize / size_of::<Primitive>()].words[0] as usize;
            prefetch(std::ptr::without_provenance(vertex));
            prefetch(std::ptr::without_provenance(vertex + PLANE_VERTICES * VERTEX_BYTES));
        }
    }

    fn rectangles(&mut self, painter: &Painter, count: usize) {
        let mut start = 0;
        while start < count {
            let (taken, blocks) =
                rectangle::rasterize(self.batch, self.geometry.primitives.list(), &self.list[start..count], self.work);
            self.shade(painter, blocks);
            start += taken;
        }
    }

    /// Shades the first blocks of the work.
    #[inline]
    fn shade(&mut self, painter: &Painter, count: usize) {
        if count == 0 {
            return;
        }
        FRAGMENTS.add(|| self.work.blocks[..count].iter().map(|block| u64::from(block.mask.count_ones())).sum());
        self.work.planes = self.buffers.prepare(painter.access);
        let (work, uniforms) = (&raw mut *self.work, self.batch.uniforms(painter.uniforms));
        let block = |index: usize| {
            work.expose_provenance() + std::mem::offset_of!(TileWork, blocks) + index * size_of::<Block>()
        };
        for start in (0..count).step_by(BATCH_BLOCKS) {
            let arguments = [work.expose_provenance(), uniforms, block(start), block(count.min(start + BATCH_BLOCKS))];
            // SAFETY: the kernel was made for this pass's planes and for the layout of these vertices, and the
            // uniforms for the kernel. The batch and the pass keep what those point to.
            unsafe { painter.fragment.kernel.run(arguments, self.frame) };
        }
    }
}
