//! Covers a primitive of any size, a *band* of 16 rows of pixels at a time.
//!
//! With a lane for each row, it finds where every edge crosses the row, and so the row's *span* of covered pixels.
//! The spans become bits, and those are transposed to the masks of the band's blocks. The cost does not depend on how
//! many blocks an edge passes through.

use std::array::from_fn;

use tilegl_ir::{F32, I32, LANES, Scalar, Var, repeat, when};

use super::blocks::{Bounds, Column, Cursor, block_offset, block_words, for_each_lane};
use super::edge_function::EdgeFunction;
use crate::abi::TILE;

/// The pixels of a row that one word has bits for.
const WINDOW: usize = 32;
/// The pixels across the 4x4 blocks that one vector has masks for.
const CELL: usize = 16;

/// Whether a scalar has a bit for each block of a band. If not, it has one for each block of a window.
const BAND_FITS_SCALAR: bool = TILE as usize / CELL * LANES <= Scalar::BITS;

/// Where an edge crosses the rows. In row `y`, the pixels left of `(numerator + y * step) / divisor`, rounded down, are
/// on one side of it.
struct Crossing {
    /// For each sample.
    numerators: Vec<Column>,
    step: Column,
    divisor: Column,
    reciprocal: Column,
    /// All ones if those pixels are outside, and 0 if they are inside.
    is_left: Column,
}

impl Crossing {
    fn new(function: &EdgeFunction) -> Crossing {
        // A function that rises to the right is complemented, so that all fall.
        let [along_x, along_y] = function.steps;
        let is_left = (I32::from(0) - along_x).shr_signed(31);
        let fall = along_x.max(I32::from(0) - along_x);
        let divisor = fall.max(1);
        Crossing {
            numerators: function.starts.iter().map(|&start| Column::new((start ^ is_left) + divisor)).collect(),
            step: Column::new((along_y ^ is_left) - is_left),
            divisor: Column::new(divisor),
            // That of a level edge takes any positive numerator past the end of the row.
            reciprocal: Column::new((F32::from(1.0) / fall.to_float().max(0.5 / TILE as f32)).bits()),
            is_left: Column::new(is_left),
        }
    }

    /// Cuts the spans of some rows.
    fn cut(&self, lane: Scalar, sample: usize, rows: I32, [left, right]: [I32; 2]) -> [I32; 2] {
        let numerator = self.numerators[sample].splat(lane) + self.step.splat(lane) * rows;
        // Inside the tile the estimate is the quotient or one more, and the remainder tells which.
        let estimate = numerator.to_float() * self.reciprocal.splat(lane).as_float();
        let estimate = estimate.clamp(1.0, TILE as f32 + 1.0).round_to_int();
        let crossing = estimate + (numerator - estimate * self.divisor.splat(lane)).shr_signed(31);
        let is_left = self.is_left.splat(lane);
        [left.max(crossing & is_left), right.min_unsigned(crossing | is_left)]
    }
}

pub struct Spans {
    crossings: Vec<Crossing>,
    samples: usize,
    low: [Column; 2],
    high: [Column; 2],
    first_offset: Column,
}

impl Spans {
    pub fn new(functions: &[EdgeFunction], bounds: Bounds, samples: usize) -> Spans {
        Spans {
            crossings: functions.iter().map(Crossing::new).collect(),
            samples,
            low: bounds.low.map(Column::new),
            high: bounds.high.map(Column::new),
            first_offset: Column::new(block_offset(bounds.first)),
        }
    }

    /// Lists the blocks of one primitive. `lane` is in bytes.
    pub fn cover(&self, lane: Scalar, record: Scalar, cursor: Cursor) {
        let words: Vec<_> = (0..=self.samples / 2).map(|_| Column::with_room(TILE as usize / CELL)).collect();
        let band = Var::new(Scalar::from(0));
        repeat(|this| {
            let (first_row, next) = (band.get().splat(), band.get() + LANES);
            let rows = first_row + I32::from_lanes(|lane| lane as i32);
            let is_in_box = rows.less(self.high[1].splat(lane)) & !rows.less(self.low[1].splat(lane));
            let in_box = [self.low[0].splat(lane), is_in_box.select(self.high[0].splat(lane), 0.into())];
            let span = |sample| self.crossings.iter().fold(in_box, |span, it| it.cut(lane, sample, rows, span));
            let spans: Vec<_> = (0..self.samples).map(span).collect();
            let offset = self.first_offset.splat(lane) + block_offset([0.into(), first_row]);

            let list = |touched: Scalar, first: usize| {
                when(touched, || {
                    for_each_lane(touched, |block, _| cursor.push(&words, block + 4 * first, record, false))
                });
            };
            let touched = Var::new(store_window(&spans, 0, offset, &words));
            when(Scalar::from(WINDOW).less(self.high[0].scalar(lane)), || {
                let (more, first) = (store_window(&spans, WINDOW, offset, &words), WINDOW / CELL * LANES);
                if BAND_FITS_SCALAR { touched.set(touched.get() | more << first) } else { list(more, first) }
            });
            // One loop takes all the band's blocks, since the end of each loop is a branch that is hard to predict.
            list(touched.get(), 0);
            band.set(next);
            this.go_on_if(next.less(self.high[1].scalar(lane)));
        });
    }
}

/// Stores the [`block_words`] of a band's window that starts at `x`. Gives a bit for each of its blocks that is not empty.
fn store_window(spans: &[[I32; 2]], x: usize, band_offset: I32, words: &[Column]) -> Scalar {
    let from = |at: I32| I32::from(-1).shl_by(if x == 0 { at } else { (at - x as i32).max(0) });
    let bits: Vec<I32> = spans.iter().map(|&[left, right]| from(left).without(from(right))).collect();
    let touched = (x / CELL..(x + WINDOW) / CELL).map(|cell| {
        let masks: Vec<I32> = bits.iter().map(|&bits| block_masks(bits, cell - x / CELL)).collect();
        let corners = from_fn(|axis| I32::from_lanes(|lane| [cell * CELL + lane % 4 * 4, lane / 4 * 4][axis] as i32));
        for (word, column) in block_words(band_offset + block_offset(corners), &masks).into_iter().zip(words) {
            column.store(cell, word);
        }
        masks.into_iter().fold(I32::from(0), |any, mask| any | mask).greater(0)
    });
    let touched: Vec<_> = touched.collect();
    touched.into_iter().zip(0..).fold(0.into(), |all: Scalar, (mask, cell)| mask.bits() << (cell * LANES) | all)
}

/// From the bits of 16 rows of pixels to the masks of the 4x4 blocks in the first or the second half of them.
fn block_masks(rows: I32, half: usize) -> I32 {
    // A byte of a row has the bits of two blocks. Each lane takes its block's byte from each of its four rows.
    let bytes = rows.pick_in_row(|column| from_fn(|row| (4 * row + 2 * half + column / 2) as u8));
    let nibbles = bytes.shr_by(I32::from_lanes(|lane| lane as i32 % 2 * 4)) & 0x0F0F_0F0F;
    (nibbles | nibbles >> 4).pick_bytes([0, 2, 4, 4])
}
