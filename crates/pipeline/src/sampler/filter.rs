//! Reads the texels of one image and blends them.

use tilegl_ir::{Access, Address, F32, I32, Mask, Offsets, Scalar, either};

use super::address::{Span, Tap};
use super::{SamplerKey, weight};
use crate::abi::{DEPTH_MAX, Descriptor, Level, field};
use crate::color::{Color, ColorVar};
use crate::fragment::compare;
use crate::{Storage, Wrap};

/// A lookup in one image.
pub struct ImageLookup<'a> {
    pub key: &'a SamplerKey,
    pub descriptor: Scalar,
    pub level: Scalar,
    pub coordinates: [F32; 3],
    pub reference: F32,
    /// The lanes that take the nearest texel.
    pub nearest: Mask,
    pub active: Mask,
}

/// A texel, or a row or a layer of them.
#[derive(Clone, Copy)]
struct Place {
    offset: I32,
    is_border: Mask,
}

impl ImageLookup<'_> {
    pub fn filter(&self) -> Color {
        match self.key.axes() {
            _ if !self.key.is_packed() => self.filter_floats(),
            3 => {
                let depth = self.span(2);
                let [front, back] = depth.taps.map(|tap| {
                    let border = Color::from_bgra8(self.border_word());
                    Color::select(tap.is_border, border, self.filter_bytes(tap.index * self.pitch(2)))
                });
                front.lerp(back, weight(front, depth.fraction))
            }
            _ => self.filter_bytes(0.into()),
        }
    }

    fn filter_bytes(&self, layer: I32) -> Color {
        self.read(self.footprint(layer).store(), false)
    }

    fn filter_floats(&self) -> Color {
        let spans: Vec<Span> = (0..self.key.axes()).map(|axis| self.span(axis)).collect();
        let start = Place { offset: 0.into(), is_border: false.into() };
        let fractions = spans.iter().fold(I32::from(0), |all, span| all | span.fraction);
        let result = ColorVar::black(false);
        // Where texels meet pixels one to one, as in most 2D work, one texel is all there is to read.
        either((self.active & fractions.greater(0)).bits(), |between_texels| {
            let first =
                || spans.iter().enumerate().fold(start, |place, (axis, span)| self.step(place, axis, span.taps[0]));
            let single = || self.texel(first().is_border, self.load(first()));
            result.set(if between_texels { self.blend(&spans, start) } else { single() });
        });
        result.get()
    }

    pub fn border_word(&self) -> I32 {
        I32::uniform(field!(self.descriptor, Descriptor, border_word))
    }

    pub fn start(&self) -> Address {
        Scalar::fixed(Access::U64, field!(self.level, Level, texels)).at(0)
    }

    /// The bytes of a step along y or z.
    pub fn pitch(&self, axis: usize) -> I32 {
        I32::uniform(field!(self.level, Level, pitch) + 4 * (axis - 1))
    }

    fn step(&self, from: Place, axis: usize, tap: Tap) -> Place {
        let bytes = match axis {
            0 => tap.index << self.key.format.bytes().ilog2() as u8,
            _ => tap.index * self.pitch(axis),
        };
        Place { offset: from.offset + bytes, is_border: from.is_border | tap.is_border }
    }

    /// Blends along the last of the axes, and within that along the others.
    fn blend(&self, spans: &[Span], place: Place) -> Color {
        let (last, others) = spans.split_last().expect("an image has an axis");
        let places = last.taps.map(|tap| self.step(place, others.len(), tap));
        let [first, second] = if !others.is_empty() {
            places.map(|place| self.blend(others, place))
        } else if self.key.reads_pairs() {
            // The second texel follows the first, if need be in the seam, unless both were clamped to one.
            let [left, right] = Offsets::new(places[0].offset).pair(self.start());
            let is_same = last.taps[0].index.equal(last.taps[1].index) & (self.key.wrap[0] != Wrap::Repeat);
            [(0, left), (1, is_same.select(left, right))]
                .map(|(tap, word)| self.texel(places[tap].is_border, [word; 4]))
        } else {
            places.map(|place| self.texel(place.is_border, self.load(place)))
        };
        first.lerp(second, weight(first, last.fraction))
    }

    /// The words of a texel. If it has one, all four are that.
    fn load(&self, place: Place) -> [I32; 4] {
        let offsets = Offsets::new(place.offset);
        if self.key.format == Storage::Rgba32F { offsets.quad(self.start()) } else { [offsets.word(self.start()); 4] }
    }

    fn texel(&self, is_border: Mask, words: [I32; 4]) -> Color {
        let border = |channel: usize| F32::uniform(field!(self.descriptor, Descriptor, border_color) + 4 * channel);
        let floats = match (self.key.format, self.key.compare) {
            (Storage::Bgra8, _) if self.key.srgb => Color::from_srgb8(words[0]).floats(),
            (Storage::Bgra8, _) => Color::floats_from_bgra8(words[0]).floats(),
            (Storage::Rgba32F, _) => words.map(I32::as_float),
            (Storage::DepthStencil, None) => {
                return Color::Float([is_border.select(border(0), (words[0] >> 8).to_float() / DEPTH_MAX); 4]);
            }
            (Storage::DepthStencil, Some(test)) => {
                // The reference is rounded as the texel was, so that a surface equals its own depth.
                let [reference, border] = [self.reference, border(0)].map(|value| (value * DEPTH_MAX).round_to_int());
                let passes = compare(test, reference, is_border.select(border, words[0] >> 8));
                return Color::Float([passes.select(F32::from(1.0), 0.0.into()); 4]);
            }
        };
        Color::Float(std::array::from_fn(|channel| is_border.select(border(channel), floats[channel])))
    }
}
