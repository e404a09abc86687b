//! Takes a tile's share of a batch through the raster and fragment kernels.
#![allow(unsafe_code)]

use tilegl_ir::{Frame, LANES};

use super::buffers::Buffers;
use super::rectangle;
use crate::batch::{Batch, Painter};
use crate::geometry::{Geometry, List};
use crate::pipeline::Routine;
use crate::pipeline::abi::{BATCH_BLOCKS, Block, TileWork};
use crate::statistics::FRAGMENTS;

pub struct Brush<'a, 'b> {
    pub batch: &'a Batch,
    pub geometry: &'a Geometry,
    pub work: &'a mut TileWork,
    pub frame: &'a mut Frame,
    pub buffers: &'a mut Buffers<'b>,
}

impl Brush<'_, '_> {
    pub fn paint(mut self, List { mut padded, mut count }: List) {
        self.work.vertices = self.geometry.vertices.address();
        self.work.primitives = self.geometry.primitives.list().as_ptr().expose_provenance();
        let mut spans = &self.geometry.primitives.spans[..];
        while count > 0 {
            spans = &spans[spans.partition_point(|span| span.start <= padded[0]) - 1..];
            let own =
                spans.get(1).map_or(count, |next| padded[..count].iter().take_while(|&&at| at < next.start).count());
            let painter = &self.batch.painters[spans[0].painter as usize];
            match &painter.raster {
                Some(raster) => self.primitives(painter, raster, padded, own),
                None => self.rectangles(painter, &padded[..own]),
            }
            if let Some(counter) = &painter.counter {
                counter.add(std::mem::take(&mut self.work.passed));
            }
            (padded, count) = (&padded[own..], count - own);
        }
    }

    fn primitives(&mut self, painter: &Painter, raster: &Routine, padded: &[u32], count: usize) {
        for start in (0..count).step_by(LANES) {
            let (work, list) = ((&raw mut *self.work).expose_provenance(), padded[start..][..LANES].as_ptr());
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

    fn rectangles(&mut self, painter: &Painter, mut list: &[u32]) {
        while !list.is_empty() {
            let (taken, blocks) = rectangle::rasterize(self.batch, self.geometry.primitives.list(), list, self.work);
            self.shade(painter, blocks);
            list = &list[taken..];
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
