//! The bilinear filter for bytes, in two steps that may run in separate loops: where the texels are, and their blend.
//!
//! Each shortcut gives the same bits as the long way.

use std::array::from_fn;

use tilegl_ir::{Address, I16x2, I32, Mask, Offsets, Scalar, either};

use super::address::{Span, Tap};
use super::filter::Site;
use super::{ColorVar, FRACTION, WHOLE};
use crate::pipeline::color::Color;
use crate::{Wrap, options};

/// The 2x2 texels of each lane.
#[derive(Clone, Copy)]
pub struct Footprint {
    /// The byte offset of the left texel in either row.
    pub rows: [I32; 2],
    /// The share of the right texels in the low half, and of the second row in the high half, in 256ths.
    pub fractions: I32,
    /// The bytes from a left texel to the right one.
    pub sideways: I32,
    /// Which are the border colour instead: a byte for each column, then one for each row.
    pub borders: I32,
    /// Whether any lane needs more than its first texel. Where texels meet pixels one to one, none does.
    pub is_between: Scalar,
    /// Whether any lane's texels are not side by side in memory.
    pub is_irregular: Scalar,
}

impl Site<'_> {
    /// In the layer that starts at a byte offset.
    pub fn footprint(&self, layer: I32) -> Footprint {
        let only_row = || Span { taps: [Tap { index: 0.into(), is_border: false.into() }; 2], fraction: 0.into() };
        let (x, y) = (self.span(0), if self.key.axes() > 1 { self.span(1) } else { only_row() });
        let left = (x.taps[0].index << 2) + layer;
        let fractions = x.fraction | y.fraction << 16;
        let sideways = (x.taps[1].index - x.taps[0].index) << 2;
        let taps = [x.taps[0], x.taps[1], y.taps[0], y.taps[1]];
        let borders =
            (0..4).fold(I32::from(0), |all, i| all | taps[i].is_border.select(I32::from(0xFF << (8 * i)), 0.into()));

        // A second texel that does not count may be any that can be read: the next row's first, or the image's slack.
        let counts = |span: &Span| span.fraction.greater(0);
        let wraps = Mask::from(self.key.wrap[0] == Wrap::Repeat || self.key.border) & !sideways.equal(4);
        let is_irregular = x.taps[0].is_border
            | y.taps[0].is_border
            | counts(&x) & (wraps | x.taps[1].is_border)
            | counts(&y) & y.taps[1].is_border;
        let unless_off = |mask: Mask| if options().fast_paths { (mask & self.active).bits() } else { 1.into() };
        Footprint {
            rows: y.taps.map(|tap| tap.index * self.pitch(1) + left),
            fractions,
            sideways,
            borders,
            is_between: unless_off(fractions.greater(0)),
            is_irregular: unless_off(is_irregular),
        }
    }
}

/// What filtering reads.
#[derive(Clone, Copy)]
pub struct Texels {
    pub start: Address,
    pub border_word: I32,
}

impl Footprint {
    /// `rows` are the footprint's, ready to load by.
    pub fn filter(&self, rows: [Offsets; 2], texels: Texels) -> Color {
        let result = ColorVar::black(true);
        either(self.is_between, |is_between| {
            if !is_between {
                return result.set(Color::from_bgra8(self.or_border([0, 0], rows[0].word(texels.start), texels)));
            }
            either(self.is_irregular, |is_irregular| {
                let pair = |row: usize| {
                    if is_irregular { self.far_apart(row, rows[row], texels) } else { rows[row].pair(texels.start) }
                };
                result.set(self.blend(from_fn(pair)));
            });
        });
        result.get()
    }

    fn far_apart(&self, row: usize, left: Offsets, texels: Texels) -> [I32; 2] {
        let offsets = [left, Offsets::new(self.rows[row] + self.sideways)];
        from_fn(|column| self.or_border([column, row], offsets[column].word(texels.start), texels))
    }

    fn or_border(&self, [column, row]: [usize; 2], word: I32, texels: Texels) -> I32 {
        let is_inside = (self.borders & (0xFF << (8 * column) | 0xFF << (16 + 8 * row))).equal(0);
        is_inside.select(word, texels.border_word)
    }

    fn blend(&self, words: [[I32; 2]; 2]) -> Color {
        let [right, second] = [[0, 1, 0, 1], [2, 3, 2, 3]].map(|picks| self.fractions.pick_bytes(picks).as_halves());
        let (left, second) = (I16x2::from(WHOLE as u16) - right, second << (15 - FRACTION));
        let unpack: [fn(I32) -> I16x2; 2] = [|word| (word & 0x00FF_00FF).as_halves(), |word| word.as_halves() >> 8];
        Color::Packed(unpack.map(|unpack| {
            // A byte times 256 becomes that byte times 128.5, as when it is unpacked.
            let [first_row, second_row] =
                words.map(|[a, b]| (unpack(a) * left + unpack(b) * right).mul_high_unsigned(0x8080));
            first_row + (second_row - first_row).mul_round(second)
        }))
    }
}
