//! The bilinear filter for bytes, in two steps that may run in separate phases: where the texels are, and their blend.
//!
//! Each shortcut gives the same bits as the long way.

use tilegl_ir::{I16x2, I32, Mask, Slot, either};

use super::address::Span;
use super::filter::ImageLookup;
use super::{FRACTION, WHOLE};
use crate::color::{Color, ColorVar};
use crate::{Wrap, fast_paths};

/// In a half of the weights, above the fraction: the first or the second texel is the border colour.
const BORDER: [i32; 2] = [0x100, 0x200];

/// In the weights: the second row does not follow the first. It is the image's first row if the texture repeats, and
/// else the same row again.
const ROW_WRAPS: i32 = i32::MIN;

/// The 2x2 texels of each lane.
#[derive(Clone, Copy)]
pub struct Footprint<T> {
    /// The position of the left texel in the first row.
    corner: T,
    /// The share of the right texels in the low half, and of the second row in the high half, in 256ths.
    weights: T,
}

impl Footprint<I32> {
    pub fn store(self) -> Footprint<Slot> {
        Footprint { corner: Slot::holding(self.corner), weights: Slot::holding(self.weights) }
    }
}

impl ImageLookup<'_> {
    /// Finds the footprint, in the layer that starts at a byte offset.
    pub fn footprint(&self, layer: I32) -> Footprint<I32> {
        let flag = |is_set: Mask, bit: i32| is_set.select(I32::from(bit), 0.into());
        let half = |span: &Span| {
            span.fraction | flag(span.taps[0].is_border, BORDER[0]) | flag(span.taps[1].is_border, BORDER[1])
        };
        let x = self.span(0);
        let left = self.column(x.taps[0].index) + layer;
        if !self.has_rows() {
            return Footprint { corner: left, weights: half(&x) };
        }
        let y = self.span(1);
        let [row, next] = y.taps.map(|tap| tap.index);
        let wraps = match self.key.wrap[1] {
            _ if !self.key.is_ever_linear() => false.into(),
            Wrap::Clamp | Wrap::ClampToBorder => next.equal(row),
            _ => row.equal(self.last(1)),
        };
        Footprint { corner: row * self.pitch(1) + left, weights: half(&x) | half(&y) << 16 | flag(wraps, ROW_WRAPS) }
    }

    fn has_rows(&self) -> bool {
        self.key.axes() > 1 && !self.key.is_flat[1]
    }

    /// The footprint in a texture that is no volume.
    pub fn stored_footprint(&self) -> Footprint<Slot> {
        self.footprint(self.layer_offset()).store()
    }

    fn has_border_color(&self) -> bool {
        self.key.wrap.iter().any(|wrap| matches!(wrap, Wrap::Clamp | Wrap::ClampToBorder))
    }

    /// `wants_floats` is only a hint.
    pub fn read(&self, footprint: Footprint<Slot>, wants_floats: bool) -> Color {
        let weights = || I32::load(footprint.weights.address());
        let first = || self.bgra8(footprint.corner);
        if !self.key.is_ever_linear() {
            let word = self.or_border(weights(), [0, 0], first());
            return if wants_floats { Color::floats_from_bgra8(word) } else { Color::from_bgra8(word) };
        }
        // Decoding takes much code, so a compressed texture does without the shortcuts.
        let has_shortcuts = fast_paths() && self.key.format.compression().is_none();
        let unless_plain = |lanes: Mask| if has_shortcuts { lanes.bits() } else { 1.into() };
        let result = ColorVar::black(true);
        // Where texels meet pixels one to one, as in most 2D work, one texel is all there is to read.
        either(unless_plain((weights() & !ROW_WRAPS).greater(0)), |is_between| {
            if !is_between {
                return result.set(Color::from_bgra8(first()));
            }
            let borders = if self.has_border_color() { (BORDER[0] | BORDER[1]) * 0x1_0001 } else { 0 };
            let is_at_edge = (weights().less(0) & self.has_rows()) | (weights() & borders).greater(0);
            either(unless_plain(is_at_edge), |at_edge| {
                let rows = match self.has_rows() {
                    _ if at_edge => self.rows_at_edge(footprint.corner, weights()),
                    true => self.bgra8_rows(footprint.corner),
                    false => [self.bgra8_pair(footprint.corner); 2],
                };
                result.set(blend(rows, weights()));
            });
        });
        result.get()
    }

    fn rows_at_edge(&self, corner: Slot, weights: I32) -> [[I32; 2]; 2] {
        let pair = |corner: Slot, row: usize| {
            let [left, right] = self.bgra8_pair(corner);
            // Left of the image, the first column was read in the border's place.
            let right = ((weights & BORDER[0]).equal(0) | !self.has_border_color()).select(right, left);
            [self.or_border(weights, [0, row], left), self.or_border(weights, [1, row], right)]
        };
        if !self.has_rows() {
            return [pair(corner, 0); 2];
        }
        let back =
            if self.key.wrap[1] == Wrap::Repeat { I32::from(0) - self.last(1) * self.pitch(1) } else { 0.into() };
        let second = Slot::holding(I32::load(corner.address()) + weights.less(0).select(back, self.pitch(1)));
        [pair(corner, 0), pair(second, 1)]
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
