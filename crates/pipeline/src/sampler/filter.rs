//! Reads the texels of one image and blends them.

use tilegl_ir::{Address, F32, I32, Mask, Offsets, Scalar, Slot, either, next_phase};

use super::address::{Span, Tap};
use super::{SamplerKey, gather_word, weight};
use crate::abi::{Addressing, Descriptor, field};
use crate::color::{Color, ColorVar};
use crate::texel::{self, DepthField, compare};
use crate::{Wrap, fast_paths};

/// A lookup in one image.
pub struct ImageLookup<'a> {
    pub key: &'a SamplerKey,
    pub descriptor: Scalar,
    pub level: Scalar,
    /// The layer of an array is the last.
    pub coordinates: [F32; 3],
    /// In texels.
    pub offset: [I32; 3],
    pub reference: F32,
    /// The lanes that take the nearest texel.
    pub nearest: Mask,
    pub active: Mask,
}

/// A texel, or a row or a layer of them.
#[derive(Clone, Copy)]
struct Place {
    /// As [`Addressing`] has them.
    position: I32,
    row: I32,
    is_border: Mask,
}

impl Place {
    fn origin() -> Place {
        Place { position: 0.into(), row: 0.into(), is_border: false.into() }
    }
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
            _ => self.filter_bytes(self.layer_offset()),
        }
    }

    /// Where the layer of an array starts, in bytes.
    pub fn layer_offset(&self) -> I32 {
        if self.key.kind.is_array() { self.layer() * self.pitch(2) } else { 0.into() }
    }

    /// The words of the texel at an x, a y and a slice, which must lie in the image.
    pub fn words_at(&self, indices: [I32; 3]) -> texel::Words {
        let place = indices.into_iter().enumerate().fold(Place::origin(), |place, (axis, index)| {
            if index.as_constant() == Some(0) { place } else { self.step(place, axis, Tap::inside(index)) }
        });
        match self.key.addressing {
            Addressing::Bytes if self.key.format.words() == 1 => [self.word(place.position); 4],
            _ => self.load(place),
        }
    }

    fn filter_bytes(&self, layer: I32) -> Color {
        self.read(self.footprint(layer), false)
    }

    fn filter_floats(&self) -> Color {
        let spans: Vec<Span> = (0..self.key.axes())
            .filter(|&axis| self.key.is_flat.get(axis) != Some(&true))
            .map(|axis| self.span(axis))
            .collect();
        let start = match self.key.kind.is_array() {
            true => self.step(Place::origin(), 2, Tap::inside(self.layer())),
            false => Place::origin(),
        };
        let fractions = spans.iter().fold(I32::from(0), |all, span| all | span.fraction);
        let is_between = (self.active & fractions.greater(0)).bits();
        let is_at_edge = spans.iter().fold(Mask::from(false), |any, span| any | !span.has_neighbours);
        let has_shortcut = fast_paths() && self.key.addressing == Addressing::Bytes;
        let is_at_edge = if has_shortcut { (self.active & is_at_edge).bits() } else { 1.into() };
        // The texel at the first tap of every span. If any lane is inside, so is the origin, which the idle lanes take.
        let corner = spans.iter().fold(start, |place, span| self.step(place, span.axis, span.taps[0]));
        let corners = Slot::holding(self.active.select(corner.position, 0.into()));
        next_phase();

        let (format, result) = (self.key.format, ColorVar::black(false));
        let offsets = || Offsets::stored_at(corners.address());
        either(is_between, |is_between| {
            // Where texels meet pixels one to one, as in most 2D work, one texel is all there is to read.
            if !is_between {
                let words = match self.key.addressing {
                    Addressing::Bytes if format.words() == 1 => [gather_word(format, corners, self.start()); 4],
                    Addressing::Bytes => texel::gather(format, offsets(), self.start()),
                    _ => self.load(corner),
                };
                let or_border = |texels: Vec<Color>| Color::select(corner.is_border, self.border(), texels[0]);
                return self.decode_into(&result, &[words], or_border);
            }
            either(is_at_edge, |is_at_edge| match is_at_edge {
                true => result.set(self.blend(&spans, start)),
                false => {
                    self.decode_into(&result, &self.neighbours(&spans, offsets()), |texels| blend_all(texels, &spans))
                }
            });
        });
        result.get()
    }

    /// Decodes texels, and sets the result to what `combine` makes of them. Half floats take half the work if none is
    /// an infinity or a NaN.
    fn decode_into(&self, result: &ColorVar, texels: &[texel::Words], combine: impl Fn(Vec<Color>) -> Color) {
        let format = self.key.format;
        let special = if fast_paths() { texel::special_halves(format, texels) } else { None };
        either(special.map_or(1.into(), Mask::bits), |may_be_special| {
            let decode = |&words| match may_be_special {
                true => self.texel(false.into(), words),
                false => Color::Float(texel::unpack_finite_halves(format, words)),
            };
            result.set(combine(texels.iter().map(decode).collect()));
        });
    }

    /// The border colour, or for a depth texture what its red gives.
    fn border(&self) -> Color {
        self.texel(true.into(), [0.into(); 4])
    }

    pub fn border_word(&self) -> I32 {
        I32::uniform(field!(self.descriptor, Descriptor, border_word))
    }

    fn step(&self, from: Place, axis: usize, tap: Tap) -> Place {
        let from = Place { is_border: from.is_border | tap.is_border, ..from };
        match (axis, self.key.addressing) {
            (0, _) => Place { position: from.position + self.column(tap.index), ..from },
            (_, Addressing::Slabs) => Place { row: from.row + tap.index * self.pitch(axis), ..from },
            _ => Place { position: from.position + tap.index * self.pitch(axis), ..from },
        }
    }

    /// Blends along the last of the axes, and within that along the others.
    fn blend(&self, spans: &[Span], place: Place) -> Color {
        let (last, others) = spans.split_last().expect("an image has an axis");
        let places = last.taps.map(|tap| self.step(place, last.axis, tap));
        let [first, second] = if !others.is_empty() {
            places.map(|place| self.blend(others, place))
        } else if self.key.reads_pairs() && last.axis == 0 {
            // The second texel follows the first, if need be in the wrap column, unless both were clamped to one.
            let [left, right] = self.word_pair(Offsets::new(places[0].position), self.start());
            let is_same = last.taps[0].index.equal(last.taps[1].index) & (self.key.wrap[0] != Wrap::Repeat);
            [(0, left), (1, is_same.select(left, right))]
                .map(|(tap, word)| self.texel(places[tap].is_border, [word; 4]))
        } else {
            places.map(|place| self.texel(place.is_border, self.load(place)))
        };
        first.lerp(second, weight(first, last.fraction))
    }

    /// The texels that [`Self::blend`] reads, in its order, where each lane's taps are neighbours. They then lie at the
    /// same offsets from different bases.
    fn neighbours(&self, spans: &[Span], corners: Offsets) -> Vec<texel::Words> {
        let (format, mut bases) = (self.key.format, vec![self.start()]);
        let by_pairs = spans[0].axis == 0 && (self.key.reads_pairs() || format.bytes() == 8);
        for span in &spans[usize::from(by_pairs)..] {
            let step = if span.axis == 0 { format.bytes().into() } else { self.scalar_pitch(span.axis) };
            bases.extend(bases.clone().into_iter().map(|base| base.indexed(step)));
        }
        let pairs = |bases: &[Address]| match (format.bytes(), bases) {
            (8, _) => bases
                .iter()
                .map(|&base| corners.quad(base))
                .flat_map(|[a, b, c, d]| [[a, b, a, b], [c, d, c, d]])
                .collect(),
            (4, &[first, second]) => {
                corners.pair_of_each([first, second]).as_flattened().iter().map(|&word| [word; 4]).collect()
            }
            _ => bases.iter().flat_map(|&base| self.word_pair(corners, base)).map(|word| [word; 4]).collect::<Vec<_>>(),
        };
        match by_pairs {
            true => bases.chunks(2).flat_map(pairs).collect(),
            false => bases.into_iter().map(|base| texel::gather(format, corners, base)).collect(),
        }
    }

    fn load(&self, place: Place) -> texel::Words {
        self.words(place.position, place.row)
    }

    pub fn texel(&self, is_border: Mask, words: texel::Words) -> Color {
        let border = |channel: usize| F32::uniform(field!(self.descriptor, Descriptor, border_color) + 4 * channel);
        let format = self.key.format.decoded();
        if let Some(field) = DepthField::of(format) {
            return Color::Float([self.depth(field, is_border, words[field.field.word], border(0)); 4]);
        }
        let floats = match format.is_bytes() {
            true if self.key.srgb => Color::from_srgb8(texel::to_bgra8(format, words[0], 0)).floats(),
            true => Color::floats_from_bgra8(texel::to_bgra8(format, words[0], 0)).floats(),
            false => texel::unpack(format, words),
        };
        Color::Float(std::array::from_fn(|channel| is_border.select(border(channel), floats[channel])))
    }

    /// A depth, or the result of comparing with it.
    fn depth(&self, field: DepthField, is_border: Mask, word: I32, border: F32) -> F32 {
        let Some(test) = self.key.compare else { return is_border.select(border, field.scaled(word) / field.scale()) };
        if field.is_float {
            // The bits of floats are in their order only from 0 up. Unlike a texel, these two may be negative.
            let in_order = |it: F32| it.bits().less(0).select(I32::from(i32::MIN) - it.bits(), it.bits());
            let [reference, border] = [self.reference, border].map(in_order);
            return compare(test, reference, is_border.select(border, word)).select(F32::from(1.0), 0.0.into());
        }
        // The reference is rounded as the texel was, so that a surface equals its own depth.
        let [reference, border] = [self.reference, border].map(|value| field.to_fixed(value * field.scale()));
        compare(test, reference, is_border.select(border, field.fixed(word))).select(F32::from(1.0), 0.0.into())
    }
}

/// Blends texels in the order of [`ImageLookup::neighbours`]: along the first span, and then along each other.
fn blend_all(texels: Vec<Color>, spans: &[Span]) -> Color {
    let along = |texels: Vec<Color>, span: &Span| {
        texels.chunks(2).map(|pair| pair[0].lerp(pair[1], weight(pair[0], span.fraction))).collect()
    };
    spans.iter().fold(texels, along)[0]
}
