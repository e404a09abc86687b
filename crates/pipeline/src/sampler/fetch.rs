//! Reads single texels by their integer coordinates, and tells a texture's size (OpenGL 3.3, section 2.11.7).

use std::array::from_fn;

use tilegl_ir::{I32, Mask, Scalar, for_each_distinct};

use super::filter::ImageLookup;
use super::{FRACTION, Sampler, SamplerKey};
use crate::abi::{Descriptor, Level, field};
use crate::color::{Color, ColorVar};
use crate::shader::TexelFetch;
use crate::{SAMPLES, TextureKind};

impl Sampler {
    /// A texel outside the texture has all its bits 0.
    pub fn fetch_texel(&self, TexelFetch { coordinates, level }: TexelFetch) -> Color {
        let key = &self.key;
        let at = from_fn(|axis| match axis {
            2 if key.kind.is_array() => coordinates[key.axes()],
            _ if axis < key.axes() => coordinates[axis],
            _ => 0.into(),
        });
        let texel = if key.kind.is_multisampled() {
            let sample = level.min_unsigned(SAMPLES as i32 - 1);
            self.fetch_in_level(self.levels(), at, sample, sample.equal(level))
        } else if level.as_constant() == Some(0) {
            self.fetch_in_level(self.levels(), at, 0.into(), true.into())
        } else {
            let last = I32::uniform(field!(self.descriptor(), Descriptor, last_level)) >> FRACTION;
            let (chosen, result) = (level.min_unsigned(last), ColorVar::black(false));
            for_each_distinct(chosen, true.into(), |number, lanes| {
                let own = self.levels() + number * (key.faces() * size_of::<Level>());
                let texel = self.fetch_in_level(own, at, 0.into(), chosen.equal(level));
                result.set(Color::select(lanes, texel, result.get()));
            });
            result.get()
        };
        texel.swizzle_texel(key.format, key.channels)
    }

    /// Only the lanes of `is_valid` have a level and a sample that exist.
    fn fetch_in_level(&self, level: Scalar, wanted: [I32; 3], sample: I32, mut is_valid: Mask) -> Color {
        let key = &SamplerKey { compare: None, srgb: self.key.fetches_srgb, ..self.key };
        let [x, y, z] = from_fn(|axis| {
            let index = match wanted[axis].as_constant() {
                Some(0) => wanted[axis],
                _ => wanted[axis].min_unsigned(I32::uniform(field!(level, Level, last) + 4 * axis)),
            };
            is_valid = is_valid & index.equal(wanted[axis]);
            index + key.borders()[axis] / 2
        });
        let slice = if key.kind.is_multisampled() { z * SAMPLES as i32 + sample } else { z };
        let lookup = ImageLookup {
            key,
            descriptor: self.descriptor(),
            level,
            coordinates: [0.0.into(); 3],
            offset: [0.into(); 3],
            reference: 0.0.into(),
            nearest: true.into(),
            active: true.into(),
        };
        lookup.texel(false.into(), lookup.words_at([x, y, slice]).map(|word| is_valid.select(word, 0.into())))
    }

    /// The sides of a level, and then the layers of an array.
    pub fn size(&self, level: I32) -> [I32; 3] {
        let base = |axis: usize| I32::uniform(field!(self.levels(), Level, size) + 4 * axis);
        let level = if self.key.kind.is_multisampled() { 0.into() } else { level };
        // The factor is a sixth as a 16-bit fraction, which is exact for as many layers as an array can have.
        let layers = if self.key.kind == TextureKind::CubeArray { (base(2) * 10923) >> 16 } else { base(2) };
        from_fn(|axis| if axis < self.key.axes() { base(axis).shr_by(level).max(1) } else { layers })
    }

    /// The levels that can be read, or the samples of a multisampled texture.
    pub fn level_count(&self) -> I32 {
        match self.key.kind.is_multisampled() {
            true => (SAMPLES as i32).into(),
            false => (I32::uniform(field!(self.descriptor(), Descriptor, last_level)) >> FRACTION) + 1,
        }
    }
}
