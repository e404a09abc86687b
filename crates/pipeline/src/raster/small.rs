//! Covers the primitives that lie within 2x2 blocks: all at once, a lane each, with no branch.

use std::array::from_fn;

use tilegl_ir::{I16x2, I32, Mask, Scalar, VECTOR_BYTES, for_range, scratch};

use super::Point;
use super::blocks::{Bounds, Column, Cursor, block_offset, block_words};
use super::edge_function::{EdgeFunction, reach};
use crate::color::both_halves;

/// The primitives that are small enough, and whose edge functions fit 16 bits all over the four blocks.
pub fn fits(functions: &[EdgeFunction], last_pixel: Point) -> Mask {
    functions.iter().fold((last_pixel[0] | last_pixel[1]).less(8), |all, function| {
        let start = function.starts[0];
        all & (reach(function.steps) * 8 + start.max(I32::from(0) - start)).less(1 << 15)
    })
}

pub struct Small {
    samples: usize,
    /// The [`block_words`] of each of the four blocks.
    blocks: [Vec<Column>; 4],
}

impl Small {
    pub fn new(samples: usize) -> Small {
        Small { samples, blocks: from_fn(|_| (0..=samples / 2).map(|_| Column::with_room(1)).collect()) }
    }

    pub fn cover(&self, functions: &[EdgeFunction], bounds: Bounds) {
        let outside = if self.samples == 1 {
            vec![outside_edges(functions, |edge| functions[edge].starts[0])]
        } else {
            self.outside_for_each_sample(functions)
        };
        // For each axis, a bit for each of the eight pixels that lies in the box.
        let [columns, rows] =
            from_fn(|axis| I32::from(1).shl_by(bounds.high[axis]) - I32::from(1).shl_by(bounds.low[axis]));
        for (block, stored) in self.blocks.iter().enumerate() {
            let (right, upper) = (block as u8 % 2, block as u8 / 2);
            // The first product moves each row's bit to the start of its row, and the second puts the columns there.
            let row_starts = ((rows >> (4 * upper) & 7).as_halves() * I16x2::from(0x49)).bits() & 0x111
                | (rows >> (4 * upper) & 8) << 9;
            let in_box = (row_starts.as_halves() * (columns >> (4 * right) & 0xF).as_halves()).bits();
            let masks: Vec<_> =
                outside.iter().map(|it| in_box.without(it[usize::from(upper)] >> (16 * right))).collect();
            let offset = block_offset(bounds.first) + block_offset([right, upper].map(|it| (4 * i32::from(it)).into()));
            block_words(offset, &masks).into_iter().zip(stored).for_each(|(word, column)| column.store(0, word));
        }
    }

    /// A loop keeps the code short.
    fn outside_for_each_sample(&self, functions: &[EdgeFunction]) -> Vec<[I32; 2]> {
        let bytes = self.samples * VECTOR_BYTES;
        let (starts, results): (Vec<_>, [_; 2]) =
            (functions.iter().map(|_| scratch(bytes)).collect(), from_fn(|_| scratch(bytes)));
        for (function, &stored) in functions.iter().zip(&starts) {
            function.starts.iter().enumerate().for_each(|(sample, start)| start.store(stored + sample * VECTOR_BYTES));
        }
        for_range(0.into(), bytes.into(), VECTOR_BYTES, |sample| {
            let outside = outside_edges(functions, |edge| I32::load(starts[edge].indexed(sample)));
            outside.into_iter().zip(results).for_each(|(bits, stored)| bits.store(stored.indexed(sample)));
        });
        (0..self.samples).map(|sample| results.map(|stored| I32::load(stored + sample * VECTOR_BYTES))).collect()
    }

    /// Lists the blocks of one primitive. `lane` is in bytes.
    pub fn push(&self, lane: Scalar, record: Scalar, cursor: Cursor) {
        self.blocks.iter().for_each(|words| cursor.push(words, lane, record, true));
    }
}

/// The pixels outside any edge, for the lower two blocks and for the upper two. The left block is in the low half.
fn outside_edges(functions: &[EdgeFunction], start_of: impl Fn(usize) -> I32) -> [I32; 2] {
    let steps: Vec<_> = functions.iter().map(|function| function.steps.map(both_halves)).collect();
    let side_by_side = |(edge, function): (usize, &EdgeFunction)| {
        let start = start_of(edge);
        (start & 0xFFFF | (start + (function.steps[0] << 2)) << 16).as_halves()
    };
    let step = |values: &[I16x2], axis: usize| {
        values.iter().zip(&steps).map(|(&value, step)| value + step[axis]).collect::<Vec<_>>()
    };
    let mut row: Vec<I16x2> = functions.iter().enumerate().map(side_by_side).collect();
    from_fn(|_| {
        let mut outside = I32::from(0);
        for _ in 0..4 {
            let mut pixel = row.clone();
            for _ in 0..4 {
                let signs = pixel.iter().fold(I32::from(0), |signs, value| signs | value.bits());
                outside = (outside.as_halves() >> 1).bits() | signs & I16x2::from(0x8000).bits();
                pixel = step(&pixel, 0);
            }
            row = step(&row, 1);
        }
        outside
    })
}
