//! Reads the texels of one image and blends them. Each shortcut gives the same bits as the long way.

use tilegl_ir::{Access, Address, F32, I16x2, I32, Mask, Offsets, Scalar, Var, either};

use super::address::{Span, Tap};
use super::{ColorVar, SamplerKey, WHOLE, weight};
use crate::Format;
use crate::pipeline::abi::{DEPTH_MAX, Descriptor, Level, field};
use crate::pipeline::color::{Color, both_halves};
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
        let spans: Vec<Span> = (0..self.key.axes()).map(|axis| self.span(axis)).collect();
        let start = Place { offset: 0.into(), is_border: false.into() };
        let fractions = spans.iter().fold(I32::from(0), |all, span| all | span.fraction);
        let result = ColorVar::black(self.key.is_packed());
        // Where texels meet pixels one to one, as in most 2D work, one texel is all there is to read.
        either((self.active & fractions.greater(0)).bits(), |between_texels| {
            let first =
                || spans.iter().enumerate().fold(start, |place, (axis, span)| self.step(place, axis, span.taps[0]));
            result.set(if between_texels { self.blend(&spans, start) } else { self.texel(first()) });
        });
        result.get()
    }

    fn texels(&self) -> Address {
        Scalar::fixed(Access::U64, field!(self.level, Level, texels)).at(0)
    }

    fn step(&self, from: Place, axis: usize, tap: Tap) -> Place {
        let bytes = match axis {
            0 => tap.index << self.key.format.bytes().ilog2() as u8,
            _ => tap.index * I32::uniform(field!(self.level, Level, pitch) + 4 * (axis - 1)),
        };
        Place { offset: from.offset + bytes, is_border: from.is_border | tap.is_border }
    }

    /// Blends along the last of the axes, and within that along the others.
    fn blend(&self, spans: &[Span], place: Place) -> Color {
        let Some((last, others)) = spans.split_last() else { return self.texel(place) };
        let places = last.taps.map(|tap| self.step(place, others.len(), tap));
        let [first, second] = match others {
            [] if self.key.is_packed() => return self.blend_rows(last, [place])[0],
            [x] if self.key.is_packed() => self.blend_rows(x, places),
            _ => places.map(|place| self.blend(others, place)),
        };
        first.lerp(second, weight(first, last.fraction))
    }

    /// Blends bytes along x, in one row or in two.
    fn blend_rows<const ROWS: usize>(&self, x: &Span, rows: [Place; ROWS]) -> [Color; ROWS] {
        let places = rows.map(|row| x.taps.map(|tap| self.step(row, 0, tap)));
        // One load fetches both texels, unless the second counts and lies elsewhere. If it does not count,
        // the load may take in the next row's first texel, or the slack after the image.
        let apart =
            self.active & x.fraction.greater(0) & !x.taps[1].is_border & !x.taps[1].index.equal(x.taps[0].index + 1);
        let can_part =
            self.key.border || !matches!(self.key.wrap[0], crate::Wrap::ClampToEdge | crate::Wrap::MirroredRepeat);
        let words = places.map(|_| [(); 2].map(|()| Var::new(I32::from(0))));
        either((apart & can_part).bits(), |apart| {
            for (words, places) in words.iter().zip(places) {
                let fetched = match apart {
                    true => places.map(|place| Offsets::new(place.offset).word(self.texels())),
                    false => Offsets::new(places[0].offset).pair(self.texels()),
                };
                words.iter().zip(fetched).for_each(|(word, fetched)| word.set(fetched));
            }
        });
        let right = both_halves(x.fraction);
        let left = I16x2::from(WHOLE as u16) - right;
        std::array::from_fn(|row| {
            let [a, b] = [0, 1].map(|tap| self.word_or_border(places[row][tap], words[row][tap].get()));
            let even_bytes = |word: I32| (word & 0x00FF_00FF).as_halves();
            let pairs = [(even_bytes(a), even_bytes(b)), (a.as_halves() >> 8, b.as_halves() >> 8)];
            // A byte times 256 becomes that byte times 128.5, as when it is unpacked.
            Color::Packed(pairs.map(|(a, b)| (a * left + b * right).mul_high_unsigned(0x8080)))
        })
    }

    fn word_or_border(&self, place: Place, word: I32) -> I32 {
        place.is_border.select(I32::uniform(field!(self.descriptor, Descriptor, border_word)), word)
    }

    fn texel(&self, place: Place) -> Color {
        let offsets = Offsets::new(place.offset);
        let or_border = |channel: usize, value: F32| {
            place.is_border.select(F32::uniform(field!(self.descriptor, Descriptor, border_color) + 4 * channel), value)
        };
        let floats = match self.key.format {
            Format::Bgra8 if self.key.srgb => Color::from_srgb8(offsets.word(self.texels())).floats(),
            Format::Bgra8 => return Color::from_bgra8(self.word_or_border(place, offsets.word(self.texels()))),
            Format::Rgba32F => offsets.quad(self.texels()).map(I32::as_float),
            Format::DepthStencil => {
                let depth = or_border(0, (offsets.word(self.texels()) >> 8).to_float() / DEPTH_MAX);
                // The reference is rounded as the texel was, so that a surface equals its own depth.
                let [reference, stored] = [self.reference, depth].map(|value| (value * DEPTH_MAX).round_to_int());
                let compared = |test| compare(test, reference, stored).select(F32::from(1.0), 0.0.into());
                return Color::Float([self.key.compare.map_or(depth, compared); 4]);
            }
        };
        Color::Float(std::array::from_fn(|channel| or_border(channel, floats[channel])))
    }
}
