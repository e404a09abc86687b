//! The bilinear filter for bytes, in two steps that may run in separate stages: where the texels are, and their blend.
//!
//! Each shortcut gives the same bits as the long way.

use std::array::from_fn;

use tilegl_ir::{I16x2, I32, Mask, Offsets, Slot, either};

use super::address::{Span, Tap};
use super::filter::Site;
use super::{ColorVar, FRACTION, WHOLE};
use crate::pipeline::abi::{Level, field};
use crate::pipeline::color::Color;
use crate::{Filter, Wrap, options};

/// In a half of the weights, above the fraction: the first or the second texel is the border colour.
const BORDER: [i32; 2] = [0x100, 0x200];
/// In the low half: the right texel is the first of its row.
const WRAPS: i32 = 0x400;

/// The 2x2 texels of each lane.
#[derive(Clone, Copy)]
pub struct Footprint<T> {
    /// The byte offset of the left texel in either row.
    rows: [T; 2],
    /// The share of the right texels in the low half, and of the second row in the high half, in 256ths.
    weights: T,
}

impl Footprint<I32> {
    pub fn store(self) -> Footprint<Slot> {
        Footprint { rows: self.rows.map(Slot::holding), weights: Slot::holding(self.weights) }
    }
}

impl Site<'_> {
    /// In the layer that starts at a byte offset.
    pub fn footprint(&self, layer: I32) -> Footprint<I32> {
        let only_row = || Span { taps: [Tap { index: 0.into(), is_border: false.into() }; 2], fraction: 0.into() };
        let (x, y) = (self.span(0), if self.key.axes() > 1 { self.span(1) } else { only_row() });
        let flag = |is_set: Mask, bit: i32| is_set.select(I32::from(bit), 0.into());
        let half = |span: &Span| {
            span.fraction | flag(span.taps[0].is_border, BORDER[0]) | flag(span.taps[1].is_border, BORDER[1])
        };
        let wraps = x.taps[0].index.equal(self.last_column() + i32::from(self.key.border)) & self.may_wrap();
        let left = (x.taps[0].index << 2) + layer;
        Footprint {
            rows: y.taps.map(|tap| tap.index * self.pitch(1) + left),
            weights: half(&x) | flag(wraps, WRAPS) | half(&y) << 16,
        }
    }

    fn last_column(&self) -> I32 {
        I32::uniform(field!(self.level, Level, last))
    }

    fn is_ever_linear(&self) -> bool {
        [self.key.magnify, self.key.minify].contains(&Filter::Linear)
    }

    fn may_wrap(&self) -> bool {
        self.key.wrap[0] == Wrap::Repeat && self.is_ever_linear()
    }

    fn has_border_color(&self) -> bool {
        !self.key.border && self.key.wrap.iter().any(|wrap| matches!(wrap, Wrap::Clamp | Wrap::ClampToBorder))
    }

    /// `wants_floats` is only a hint.
    pub fn read(&self, footprint: Footprint<Slot>, wants_floats: bool) -> Color {
        let weights = || I32::load(footprint.weights.address());
        let row = |row: usize| Offsets::stored_at(footprint.rows[row].address());
        if !self.is_ever_linear() {
            let word = self.or_border(weights(), [0, 0], row(0).word(self.start()));
            return if wants_floats { Color::floats_from_bgra8(word) } else { Color::from_bgra8(word) };
        }
        let any = |bits: i32| if options().fast_paths { (weights() & bits).greater(0).bits() } else { 1.into() };
        let flags = if self.has_border_color() { (BORDER[0] | BORDER[1]) * 0x1_0001 } else { 0 };
        let result = ColorVar::black(true);
        // Where texels meet pixels one to one, as in most 2D work, one texel is all there is to read.
        either(any(!WRAPS), |is_between| {
            if !is_between {
                return result.set(Color::from_bgra8(row(0).word(self.start())));
            }
            either(any(flags | if self.may_wrap() { WRAPS } else { 0 }), |is_irregular| {
                // A right texel that does not count may be the next row's first, or the slack after the image.
                let pair = |index| {
                    if is_irregular { self.irregular_pair(footprint, index) } else { row(index).pair(self.start()) }
                };
                result.set(blend(from_fn(pair), weights()));
            });
        });
        result.get()
    }

    fn irregular_pair(&self, footprint: Footprint<Slot>, row: usize) -> [I32; 2] {
        let (place, weights) = (footprint.rows[row].address(), I32::load(footprint.weights.address()));
        let has = |bit: i32, is_possible: bool| (weights & bit).equal(bit) & is_possible;
        let [first, next] = Offsets::stored_at(place).pair(self.start());
        // Left of the image, the first column was read in the border's place.
        let mut second = has(BORDER[0], self.has_border_color()).select(first, next);
        if self.may_wrap() {
            let back = has(WRAPS, true).select(self.last_column() << 2, 0.into());
            second = has(WRAPS, true).select(Offsets::new(I32::load(place) - back).word(self.start()), second);
        }
        [self.or_border(weights, [0, row], first), self.or_border(weights, [1, row], second)]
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
        first_row + (second_row - first_row).mul_round(second)
    }))
}
