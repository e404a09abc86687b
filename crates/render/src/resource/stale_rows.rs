//! The rows of an image whose [wrap column](super::Image::fill_wrap_column) is out of date.

use std::ops::Range;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use super::image::Region;

/// The same rows in each of some layers.
#[derive(Clone, Copy, PartialEq)]
pub struct RowRange {
    /// The first row and the first layer. 16 bits can number more of both than an image has.
    start: [u16; 2],
    end: [u16; 2],
}

impl RowRange {
    pub const ALL: RowRange = RowRange { start: [0; 2], end: [u16::MAX; 2] };
    const NONE: RowRange = RowRange { start: [u16::MAX; 2], end: [0; 2] };

    #[inline]
    pub fn new(rows: Range<u32>, layers: Range<u32>) -> RowRange {
        let narrow = |number: u32| number.min(u16::MAX.into()) as u16;
        RowRange { start: [rows.start, layers.start].map(narrow), end: [rows.end, layers.end].map(narrow) }
    }

    #[inline]
    pub fn of_layer(layer: u32) -> RowRange {
        RowRange::new(0..u32::MAX, layer..layer + 1)
    }

    /// The rows whose first pixel lies in a region.
    pub fn starting_in(Region { x, y, layer, height, layers, .. }: Region) -> RowRange {
        if x == 0 { RowRange::new(y..y + height, layer..layer + layers) } else { RowRange::NONE }
    }

    /// The rows and the layers, in an image that has this many.
    pub fn within(self, size: [u32; 2]) -> [Range<u32>; 2] {
        [0, 1].map(|axis| self.start[axis].into()..size[axis].min(self.end[axis].into()))
    }

    #[inline]
    fn union(self, other: RowRange) -> RowRange {
        let start = [0, 1].map(|axis| self.start[axis].min(other.start[axis]));
        RowRange { start, end: [0, 1].map(|axis| self.end[axis].max(other.end[axis])) }
    }

    #[inline]
    fn to_bits(self) -> u64 {
        bytemuck::cast([self.start, self.end])
    }

    #[inline]
    fn from_bits(bits: u64) -> RowRange {
        let [start, end] = bytemuck::cast(bits);
        RowRange { start, end }
    }
}

/// A box round the rows that were written since the wrap column was last filled. Writes count from when they are
/// submitted. At first it holds all rows.
pub struct StaleRows(AtomicU64);

impl Default for StaleRows {
    fn default() -> Self {
        StaleRows(AtomicU64::new(RowRange::ALL.to_bits()))
    }
}

impl StaleRows {
    #[inline]
    pub fn get(&self) -> Option<RowRange> {
        Some(RowRange::from_bits(self.0.load(Acquire))).filter(|&rows| rows != RowRange::NONE)
    }

    /// Whoever then finds no stale row also sees the pixels that this thread has copied.
    pub fn clear(&self) {
        self.0.store(RowRange::NONE.to_bits(), Release);
    }

    #[inline]
    pub fn add(&self, rows: RowRange) {
        let grown = |bits| Some(RowRange::from_bits(bits).union(rows).to_bits()).filter(|&grown| grown != bits);
        _ = self.0.fetch_update(Relaxed, Relaxed, grown);
    }

    /// The same for an image's only owner, who needs no atomic operation.
    #[inline]
    pub fn add_alone(&mut self, rows: RowRange) {
        let bits = self.0.get_mut();
        *bits = RowRange::from_bits(*bits).union(rows).to_bits();
    }
}
