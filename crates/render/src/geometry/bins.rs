//! For each tile, the primitives of a batch that may touch it, in order.

use std::array::from_fn;

use bytemuck::{Pod, Zeroable};
use tilegl_pipeline::abi::TILE;
use tilegl_pipeline::{MAX_SIZE, Rect};

use super::growth::grow;

/// The first and the last tile along x and along y.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C, align(4))]
pub struct TileBox {
    pub first: [u8; 2],
    pub last: [u8; 2],
}

const _: () = assert!(MAX_SIZE / TILE as u32 <= 256);

impl TileBox {
    /// The tiles that hold some pixels. The result means nothing for an empty rectangle.
    #[inline(always)]
    pub fn around(pixels: Rect) -> TileBox {
        let tile = |at: i32| (at >> TILE.ilog2()) as u8;
        TileBox { first: [tile(pixels.x0), tile(pixels.y0)], last: [tile(pixels.x1 - 1), tile(pixels.y1 - 1)] }
    }

    #[inline(always)]
    pub fn bits(self) -> u32 {
        bytemuck::cast(self)
    }

    #[inline]
    pub fn union(self, other: TileBox) -> TileBox {
        let first = [self.first[0].min(other.first[0]), self.first[1].min(other.first[1])];
        TileBox { first, last: [self.last[0].max(other.last[0]), self.last[1].max(other.last[1])] }
    }

    /// The union of many boxes. All four bytes take both extremes, which is one vector operation each.
    #[inline]
    fn around_all(boxes: impl ExactSizeIterator<Item = TileBox>) -> Option<TileBox> {
        let (is_any, mut low, mut high) = (boxes.len() > 0, [u8::MAX; 4], [0; 4]);
        for bytes in boxes.map(bytemuck::cast::<_, [u8; 4]>) {
            (low, high) = (from_fn(|at| low[at].min(bytes[at])), from_fn(|at| high[at].max(bytes[at])));
        }
        is_any.then_some(TileBox { first: [low[0], low[1]], last: [high[2], high[3]] })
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

    pub fn rows(self) -> std::ops::RangeInclusive<u8> {
        self.first[1]..=self.last[1]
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

/// With no more groups than this, each tile looks through all of them, which is quicker than sorting them.
const FEW: usize = 8;
/// If groups touch more tiles than this on average, lists would take much memory and save little time.
const TILES_PER_GROUP: usize = 32;

/// A fragment state of the batch, and a layer of the target.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Destination(u32);

impl Destination {
    /// No primitive has it.
    pub const NONE: Destination = Destination(u32::MAX);

    /// A batch has far fewer fragment states than 16 bits can number, and a target far fewer layers.
    #[inline(always)]
    pub fn new(fragment_state: u32, layer: u32) -> Destination {
        Destination(fragment_state | layer.min(0xFFFE) << 16)
    }

    #[inline(always)]
    pub fn fragment_state(self) -> u32 {
        self.0 & 0xFFFF
    }

    #[inline(always)]
    pub fn layer(self) -> u32 {
        self.0 >> 16
    }
}

/// Consecutive primitives that have the same destination and touch the same tiles.
#[derive(Clone, Copy, Default)]
pub struct Group {
    pub tiles: TileBox,
    pub destination: Destination,
    /// The first primitive, and the one after the last.
    pub start: u32,
    pub end: u32,
}

#[derive(Default)]
pub struct Bins {
    /// The box of tiles that holds all the groups, if there are any.
    pub extent: Option<TileBox>,
    /// Where the list of each tile of the extent starts, and then where the last ends. Empty if there are no lists.
    starts: Vec<u32>,
    /// The lists, one after the other. They hold copies of the groups, so that a tile reads its own in sequence.
    entries: Vec<Group>,
}

impl Bins {
    pub fn bytes(&self) -> usize {
        self.starts.capacity() * size_of::<u32>() + size_of_val(&self.entries[..])
    }

    pub fn fill(&mut self, groups: &[Group]) {
        self.starts.clear();
        self.extent = TileBox::around_all(groups.iter().map(|group| group.tiles));
        let Some(extent) = self.extent.filter(|_| groups.len() > FEW) else { return };
        let total: usize = groups.iter().map(|group| group.tiles.count()).sum();
        if total > groups.len() * TILES_PER_GROUP {
            return;
        }
        // A counting sort. Tile `n` is counted in `starts[n + 2]`. After the prefix sum `starts[n + 1]` is where its
        // list starts, and filling the list moves that on to where the next one starts.
        grow(&mut self.starts, extent.count() + 2, 0);
        let starts = &mut self.starts[..];
        groups.iter().for_each(|group| extent.for_each_of(group.tiles, |tile| starts[tile + 2] += 1));
        (2..starts.len()).for_each(|tile| starts[tile] += starts[tile - 1]);
        grow(&mut self.entries, total, Group::default());
        let entries = &mut self.entries[..];
        for group in groups {
            extent.for_each_of(group.tiles, |tile| {
                entries[starts[tile + 1] as usize] = *group;
                starts[tile + 1] += 1;
            });
        }
    }

    /// Visits a tile's groups, among those that the bins were filled from.
    #[inline]
    pub fn for_each(&self, tile: [u8; 2], groups: &[Group], visit: impl FnMut(&Group)) {
        let Some(extent) = self.extent.filter(|extent| extent.contains(tile)) else { return };
        match self.starts.get(extent.index_of(tile)..) {
            Some(&[start, end, ..]) => self.entries[start as usize..end as usize].iter().for_each(visit),
            _ => groups.iter().filter(|group| group.tiles.contains(tile)).for_each(visit),
        }
    }
}
