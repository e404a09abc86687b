//! For each tile, the primitives of a batch that may touch it, in order.

use tilegl_ir::LANES;

use crate::pipeline::abi::{Primitive, TILE};
use crate::{MAX_SIZE, Rect};

/// The first and the last tile along x and along y.
#[derive(Clone, Copy, Default)]
#[repr(C, align(4))]
pub struct TileBox {
    pub first: [u8; 2],
    pub last: [u8; 2],
}

const _: () = assert!(MAX_SIZE / TILE as u32 <= 256);

impl TileBox {
    /// It means nothing if there are no pixels.
    #[inline(always)]
    pub fn around(pixels: Rect) -> TileBox {
        let tile = |at: i32| (at >> TILE.ilog2()) as u8;
        TileBox { first: [tile(pixels.x0), tile(pixels.y0)], last: [tile(pixels.x1 - 1), tile(pixels.y1 - 1)] }
    }

    #[inline]
    pub fn union(self, other: TileBox) -> TileBox {
        let first = [self.first[0].min(other.first[0]), self.first[1].min(other.first[1])];
        TileBox { first, last: [self.last[0].max(other.last[0]), self.last[1].max(other.last[1])] }
    }

    #[inline]
    pub fn contains(self, [x, y]: [u8; 2]) -> bool {
        (self.first[0] <= x) & (x <= self.last[0]) & (self.first[1] <= y) & (y <= self.last[1])
    }

    #[inline]
    fn side(self, axis: usize) -> usize {
        usize::from(self.last[axis] - self.first[axis]) + 1
    }

    #[inline]
    pub fn count(self) -> usize {
        self.side(0) * self.side(1)
    }

    /// Tiles are counted row by row.
    #[inline]
    fn index_of(self, [x, y]: [u8; 2]) -> usize {
        usize::from(y - self.first[1]) * self.side(0) + usize::from(x - self.first[0])
    }

    pub fn tile(self, index: usize) -> [u8; 2] {
        [self.first[0] + (index % self.side(0)) as u8, self.first[1] + (index / self.side(0)) as u8]
    }

    /// Calls `visit` with the index in this box of each tile of another, which lies inside it.
    #[inline(always)]
    fn for_each_of(self, inner: TileBox, mut visit: impl FnMut(usize)) {
        let start = self.index_of(inner.first);
        if inner.first == inner.last {
            return visit(start);
        }
        for row in 0..inner.side(1) {
            (0..inner.side(0)).for_each(|column| visit(start + row * self.side(0) + column));
        }
    }
}

/// So few primitives are quicker to look through than to sort.
const FEW: usize = 16;
/// With more tiles than this to a primitive, lists would take much memory and save little time.
const TILES_PER_PRIMITIVE: usize = 32;

#[derive(Default)]
pub struct Bins {
    /// Round all the primitives, if there are any.
    pub extent: Option<TileBox>,
    /// Where the list of each tile of the extent starts, and then where the last ends. Empty if there are no lists.
    starts: Vec<u32>,
    entries: Vec<u32>,
}

/// Byte offsets of primitives. The raster kernel reads a whole vector, so that many more follow those that count.
pub struct List<'a> {
    pub padded: &'a [u32],
    pub count: usize,
}

impl Bins {
    pub fn fill(&mut self, boxes: &[TileBox]) {
        self.starts.clear();
        self.extent = boxes.iter().copied().reduce(TileBox::union);
        let Some(extent) = self.extent.filter(|_| boxes.len() > FEW) else { return };
        let total: usize = boxes.iter().map(|tiles| tiles.count()).sum();
        if total > boxes.len() * TILES_PER_PRIMITIVE {
            return;
        }
        // Each tile's count goes two places on. Summing and then filling moves its start to its own place.
        self.starts.resize(extent.count() + 2, 0);
        let starts = &mut self.starts[..];
        boxes.iter().for_each(|&tiles| extent.for_each_of(tiles, |tile| starts[tile + 2] += 1));
        (2..starts.len()).for_each(|tile| starts[tile] += starts[tile - 1]);
        if self.entries.len() < total + LANES {
            self.entries.resize(total + LANES, 0);
        }
        let entries = &mut self.entries[..];
        for (&tiles, offset) in boxes.iter().zip((0..).step_by(size_of::<Primitive>())) {
            extent.for_each_of(tiles, |tile| {
                entries[starts[tile + 1] as usize] = offset;
                starts[tile + 1] += 1;
            });
        }
    }

    /// `boxes` are those that the bins were filled from. None if the list is empty.
    #[inline]
    pub fn list<'a>(&'a self, tile: [u8; 2], boxes: &[TileBox], scratch: &'a mut Vec<u32>) -> Option<List<'a>> {
        let index = self.extent.filter(|extent| extent.contains(tile))?.index_of(tile);
        let list = if self.starts.is_empty() {
            scratch.clear();
            let offsets = boxes.iter().zip((0..).step_by(size_of::<Primitive>()));
            scratch.extend(offsets.filter(|(tiles, _)| tiles.contains(tile)).map(|(_, offset)| offset));
            scratch.extend([0; LANES]);
            List { count: scratch.len() - LANES, padded: scratch }
        } else {
            let (start, end) = (self.starts[index] as usize, self.starts[index + 1] as usize);
            List { padded: &self.entries[start..end + LANES], count: end - start }
        };
        (list.count > 0).then_some(list)
    }
}
