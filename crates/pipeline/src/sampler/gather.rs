//! Texture gathers: one channel of each of the four texels that a linear filter would blend (OpenGL 4.6, section 8.14.2).

use std::array::from_fn;

use tilegl_ir::{F32, I32, Mask, Scalar, for_each_distinct};

use super::address::Tap;
use super::filter::ImageLookup;
use super::{SampleCoords, Sampler, WHOLE};
use crate::abi::{Level, field};
use crate::color::{Color, ColorVar};
use crate::{TextureKind, Wrap};

/// The column and the row of each result, counted from the footprint's first texel.
const CORNERS: [[usize; 2]; 4] = [[0, 1], [1, 1], [1, 0], [0, 0]];

impl Sampler {
    pub(super) fn gather(&self, coords: &SampleCoords, channel: usize, active: Mask) -> Color {
        let (key, &SampleCoords { coordinates, offset, reference, face, .. }) = (&self.key, coords);
        let pick = |texel: Color| match key.compare {
            Some(_) => texel.floats()[0],
            None => texel.swizzle_texel(key.format, key.channels).floats()[channel],
        };
        let in_image = |level: Scalar, active: Mask| {
            let (descriptor, nearest) = (self.descriptor(), false.into());
            let lookup = ImageLookup { key, descriptor, level, coordinates, offset, reference, nearest, active };
            Color::Float(if key.seamless { lookup.gather_seamlessly(face, pick) } else { lookup.gather().map(pick) })
        };
        if key.faces() == 1 {
            return in_image(self.levels(), active);
        }
        let result = ColorVar::black(false);
        for_each_distinct(face, active, |face, lanes| {
            result.set(Color::select(lanes, in_image(self.levels() + face * size_of::<Level>(), lanes), result.get()));
        });
        result.get()
    }
}

impl ImageLookup<'_> {
    fn side(&self, axis: usize) -> F32 {
        I32::uniform(field!(self.level, Level, size) + 4 * axis).to_float()
    }

    /// The first of a footprint's two texels along an axis, before wrapping. It has the precision of the filters.
    fn first_texel(&self, axis: usize, coordinate: F32) -> F32 {
        let scale = if self.key.kind == TextureKind::Rectangle { 1.0.into() } else { self.side(axis) };
        ((coordinate.mul_add(scale, -0.5) * WHOLE as f32).round() * (1.0 / WHOLE as f32)).floor()
    }

    /// Unlike a filter's taps, each must be the right texel even where it has no weight.
    fn gathered_taps(&self, axis: usize) -> [Tap; 2] {
        let (size, given, wrap) = (self.side(axis), self.coordinates[axis], self.key.wrap[axis]);
        let is_mirrored = self.key.mirrored_axes >> axis & 1 != 0;
        let extent = if self.key.kind == TextureKind::Rectangle { size } else { 1.0.into() };
        let reduced = match wrap {
            Wrap::Repeat | Wrap::MirroredRepeat => given.sub_product((given * 0.5).floor(), 2.0),
            Wrap::Clamp => given.clamp(if is_mirrored { -extent } else { 0.0.into() }, extent),
            _ => given,
        };
        let first = self.first_texel(axis, reduced) + self.offset[axis].to_float();
        let modulo = |texel: F32, period: F32| texel.sub_product(((texel + 0.5) / period).floor(), period);
        let mirror = |texel: F32| texel.max(-texel - 1.0);
        [first, first + 1.0].map(|texel| {
            let wanted = match wrap {
                Wrap::Repeat => modulo(texel, size),
                Wrap::MirroredRepeat => mirror(modulo(texel + size, size * 2.0) - size),
                _ if is_mirrored => mirror(texel),
                _ => texel,
            };
            let wanted = wanted.clamp(-1.0, size).truncate_to_int();
            let (has_border, border) = (matches!(wrap, Wrap::Clamp | Wrap::ClampToBorder), i32::from(self.key.border));
            let reach = if has_border { border } else { 0 };
            let index = wanted.clamp(-reach, self.last(axis) + reach);
            Tap { index: index + border, is_border: !index.equal(wanted) & has_border }
        })
    }

    fn gather(&self) -> [Color; 4] {
        let ([columns, rows], layer) = ([0, 1].map(|axis| self.gathered_taps(axis)), self.layer());
        CORNERS.map(|[column, row]| {
            let (x, y) = (columns[column], rows[row]);
            self.texel(x.is_border | y.is_border, self.words_at([x.index, y.index, layer]))
        })
    }

    /// Beyond a corner of a cube there is no texel. The mean of the other three takes its place.
    fn gather_seamlessly(&self, face: I32, pick: impl Fn(Color) -> F32) -> [F32; 4] {
        let first = [0, 1].map(|axis| self.first_texel(axis, self.coordinates[axis].saturate()));
        let found = CORNERS.map(|corner| {
            let (cube, is_missing) = self.fold(face, from_fn(|axis| first[axis] + corner[axis] as f32));
            (pick(self.texel_of_face(&cube, face, self.active)), is_missing)
        });
        let sum = found.iter().fold(F32::from(0.0), |sum, &(value, is_missing)| is_missing.select(sum, sum + value));
        found.map(|(value, is_missing)| (is_missing & !self.key.format.is_integer()).select(sum * (1.0 / 3.0), value))
    }
}
