//! The bilinear filter for bytes, in two steps that may run in separate phases: where the texels are, and their blend.
//!
//! Each shortcut gives the same bits as the long way.

use tilegl_ir::{Access, I16x2, I32, Mask, Scalar, Slot, either};

use super::address::Span;
use super::filter::ImageLookup;
use super::{FRACTION, WHOLE};
use crate::color::{Color, ColorVar};
use crate::{Wrap, fast_paths};

/// In a half of the weights, above the fraction: the first or the second texel is the border colour.
const BORDER: [i32; 2] = [0x100, 0x200];

/// The 2x2 texels of each lane.
#[derive(Clone, Copy)]
pub struct Footprint {
    /// The position of the left texel in either row.
    rows: [Slot; 2],
    /// The share of the right texels in the low half, and of the second row in the high half, in 256ths.
    weights: Slot,
    /// Two words with a bit for each lane, on which reading branches: whether it lies between texels, and whether at an
    /// edge of the image. Away from the edges no texel is the border's, and the second row follows the first.
    cases: Slot,
}

impl ImageLookup<'_> {
    /// Finds the footprint, in the layer that starts at a byte offset.
    pub fn footprint(&self, layer: I32) -> Footprint {
        let flag = |is_set: Mask, bit: i32| is_set.select(I32::from(bit), 0.into());
        let half = |span: &Span| {
            span.fraction | flag(span.taps[0].is_border, BORDER[0]) | flag(span.taps[1].is_border, BORDER[1])
        };
        let x = self.span(0);
        let left = self.column(x.taps[0].index) + layer;
        let (mut rows, mut weights, mut is_at_edge) = ([left; 2], half(&x), x.taps[0].is_border | x.taps[1].is_border);
        if self.has_rows() {
            let y = self.span(1);
            let first = y.taps[0].index * self.pitch(1) + left;
            // After the last row comes the first, or else the same again.
            let second = match self.key.wrap[1] {
                Wrap::Repeat => y.has_neighbours.select(first + self.pitch(1), left),
                Wrap::Clamp | Wrap::ClampToBorder => y.taps[1].index * self.pitch(1) + left,
                _ => first + y.has_neighbours.select(self.pitch(1), 0.into()),
            };
            (rows, weights, is_at_edge) = ([first, second], weights | half(&y) << 16, is_at_edge | !y.has_neighbours);
        }
        let footprint =
            Footprint { rows: rows.map(Slot::holding), weights: Slot::holding(weights), cases: Slot::new() };
        for (index, lanes) in [weights.greater(0), is_at_edge].map(Mask::bits).into_iter().enumerate() {
            lanes.store(Access::U32, footprint.cases.address() + 4 * index);
        }
        footprint
    }

    fn has_rows(&self) -> bool {
        self.key.axes() > 1 && !self.key.is_flat[1]
    }

    /// The footprint in a texture that is no volume.
    pub fn stored_footprint(&self) -> Footprint {
        self.footprint(self.layer_offset())
    }

    fn has_border_color(&self) -> bool {
        self.key.wrap.iter().any(|wrap| matches!(wrap, Wrap::Clamp | Wrap::ClampToBorder))
    }

    /// `wants_floats` is only a hint.
    pub fn read(&self, footprint: Footprint, wants_floats: bool) -> Color {
        let weights = || I32::load(footprint.weights.address());
        let first = || self.bgra8(footprint.rows[0]);
        if !self.key.is_ever_linear() {
            let word = self.or_border(weights(), [0, 0], first());
            return if wants_floats { Color::floats_from_bgra8(word) } else { Color::from_bgra8(word) };
        }
        // Decoding takes much code, so a compressed texture does without the shortcuts.
        let has_shortcuts = fast_paths() && self.key.format.compression().is_none();
        let case = |index: usize| match has_shortcuts {
            true => Scalar::load(Access::U32, footprint.cases.address() + 4 * index),
            false => 1.into(),
        };
        let result = ColorVar::black(true);
        // Where texels meet pixels one to one, as in most 2D work, one texel is all there is to read.
        either(case(0), |is_between| {
            if !is_between {
                return result.set(Color::from_bgra8(first()));
            }
            let has_edges = self.has_rows() || self.has_border_color() || !has_shortcuts;
            either(if has_edges { case(1) } else { 0.into() }, |is_at_edge| {
                let pair = |row: usize| {
                    let [left, right] = self.bgra8_pair(footprint.rows[row]);
                    // Left of the image, the first column was read in the border's place.
                    let right = ((weights() & BORDER[0]).equal(0) | !self.has_border_color()).select(right, left);
                    [self.or_border(weights(), [0, row], left), self.or_border(weights(), [1, row], right)]
                };
                let rows = match (self.has_rows(), is_at_edge) {
                    (true, true) => [pair(0), pair(1)],
                    (true, false) => self.bgra8_rows(footprint.rows[0]),
                    (false, true) => [pair(0); 2],
                    (false, false) => [self.bgra8_pair(footprint.rows[0]); 2],
                };
                result.set(blend(rows, weights()));
            });
        });
        result.get()
    }

    fn or_border(&self, weights: I32, [column, row]: [usize; 2], word: I32) -> I32 {
        let is_inside = (weights & (BORDER[column] | BORDER[row] << 16)).equal(0) | !self.has_border_color();
        is_inside.select(word, self.border_word())
    }
}

fn blend(words: [[I32; 2]; 2], weights: I32) -> Color {
    let [right, second] = [[0, 4, 0, 4], [2, 4, 2, 4]].map(|picks| weights.pick_bytes(picks).as_halves());
    let (left, second) = (I16x2::from(WHOLE as u16) - right, second << (15 - FRACTION));
    let unpack: [fn(I32) -> I16x2; 2] = [|word| (word & 0x00FF_00FF).as_halves(), |word| word.as_halves() >> 8];
    Color::Packed(unpack.map(|unpack| {
        // A byte times 256 becomes that byte times 128.5, as when it is unpacked.
        let [first_row, second_row] =
            words.map(|[a, b]| (unpack(a) * left + unpack(b) * right).mul_high_unsigned(0x8080));
        if words[0] == words[1] { first_row } else { first_row + (second_row - first_row).mul_round(second) }
    }))
}
