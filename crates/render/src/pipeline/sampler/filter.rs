//! Reads the texels of one image and blends them.

use tilegl_ir::{Access, Address, F32, I32, Mask, Offsets, Scalar, either};

use super::address::{Span, Tap};
use super::{ColorVar, SamplerKey, weight};
use crate::Format;
use crate::pipeline::abi::{DEPTH_MAX, Descriptor, Level, field};
use crate::pipeline::color::Color;
use crate::pipeline::fragment::compare;

/// A lookup in one image.
pub struct Site<'a> {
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

impl Site<'_> {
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
            result.set(if between_texels { self.blend(&spans, start) } else { self.texel(first()) });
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
        let Some((last, others)) = spans.split_last() else { return self.texel(place) };
        let [first, second] = last.taps.map(|tap| self.blend(others, self.step(place, others.len(), tap)));
        first.lerp(second, weight(first, last.fraction))
    }

    fn texel(&self, place: Place) -> Color {
        let offsets = Offsets::new(place.offset);
        let or_border = |channel: usize, value: F32| {
            place.is_border.select(F32::uniform(field!(self.descriptor, Descriptor, border_color) + 4 * channel), value)
        };
        let floats = match self.key.format {
            Format::Bgra8 if self.key.srgb => Color::from_srgb8(offsets.word(self.start())).floats(),
            Format::Bgra8 => Color::floats_from_bgra8(offsets.word(self.start())).floats(),
            Format::Rgba32F => offsets.quad(self.start()).map(I32::as_float),
            Format::DepthStencil => {
                let depth = or_border(0, (offsets.word(self.start()) >> 8).to_float() / DEPTH_MAX);
                // The reference is rounded as the texel was, so that a surface equals its own depth.
                let [reference, stored] = [self.reference, depth].map(|value| (value * DEPTH_MAX).round_to_int());
                let compared = |test| compare(test, reference, stored).select(F32::from(1.0), 0.0.into());
                return Color::Float([self.key.compare.map_or(depth, compared); 4]);
            }
        };
        Color::Float(std::array::from_fn(|channel| or_border(channel, floats[channel])))
    }
}
