//! The general lookup: each lane chooses its own level and face, and the lanes that agree are filtered together.

use std::array::from_fn;

use tilegl_ir::{Access, F32, I32, Mask, Scalar, Var, for_each_distinct, repeat, when};

use super::filter::ImageLookup;
use super::{FRACTION, SamplerKey, WHOLE};
use crate::abi::{Descriptor, Level, field};
use crate::color::{Color, ColorVar, both_halves};
use crate::uniforms::{Inputs, Uniforms};
use crate::{Filter, TextureSlot};

/// Where the lanes sample.
pub struct SampleCoords {
    pub(super) coordinates: [F32; 3],
    pub(super) offset: [I32; 3],
    pub(super) reference: F32,
    pub(super) face: I32,
    pub(super) lod: I32,
    /// For an anisotropic filter: how many samples, and the step between them.
    pub(super) count: F32,
    pub(super) step: [F32; 2],
}

#[derive(Clone, Copy)]
pub struct Sampler {
    pub(super) key: SamplerKey,
    /// Where the uniforms have the texture's values, as offsets.
    pub(super) descriptor: usize,
    pub(super) bias: usize,
    /// Whether lanes are neighbouring pixels.
    pub(super) has_neighbours: bool,
}

impl Sampler {
    pub fn new(key: SamplerKey, slot: TextureSlot, has_neighbours: bool, uniforms: &Uniforms) -> Sampler {
        let bound =
            move |inputs: &Inputs| inputs.bindings.texture(slot).expect("the key has a sampler only for a texture");
        let descriptor = uniforms.declare_pointer(move |inputs| bound(inputs).descriptor);
        let bias = uniforms.declare(move |inputs| [bound(inputs).lod_bias.to_bits()]);
        Sampler { key, descriptor, bias, has_neighbours }
    }

    pub(super) fn descriptor(&self) -> Scalar {
        Uniforms::pointer_at(self.descriptor)
    }

    pub fn fetch(&self, coords: &SampleCoords, active: Mask) -> Color {
        let stored = if self.key.anisotropic {
            self.fetch_along_line(coords, active)
        } else {
            self.fetch_at(coords, coords.coordinates, active)
        };
        stored.swizzle_texel(self.key.format, self.key.channels)
    }

    pub(super) fn fetch_along_line(&self, coords: &SampleCoords, active: Mask) -> Color {
        let (sum, taken) = (ColorVar::black(false), Var::new(F32::from(0.0)));
        let weight = F32::from(1.0) / coords.count;
        repeat(|this| {
            let index = taken.get();
            let wanted = active & index.less(coords.count);
            this.go_on_if(wanted.bits());
            let place = (coords.count - 1.0).mul_add(-0.5, index);
            let coordinates = from_fn(|axis| {
                coords
                    .step
                    .get(axis)
                    .map_or(coords.coordinates[axis], |step| step.mul_add(place, coords.coordinates[axis]))
            });
            let more = sum.get() + self.fetch_at(coords, coordinates, wanted) * Color::Float([weight; 4]);
            sum.set(Color::select(wanted, more, sum.get()));
            taken.set(index + 1.0);
        });
        if self.key.is_packed() { Color::Packed(sum.get().clamped().halves()) } else { sum.get() }
    }

    /// The level, the share of the next in 256ths, and the lanes that are minified.
    pub(super) fn choose(&self, lod: I32) -> (I32, I32, Mask) {
        let key = &self.key;
        let minified = lod.greater(if key.late_minification { WHOLE / 2 } else { 0 });
        let last = I32::uniform(field!(self.descriptor(), Descriptor, last_level));
        let lod = if key.late_minification { minified.select(lod, 0.into()) } else { lod }.clamp(0, last);
        match key.mipmap {
            None => (0.into(), 0.into(), minified),
            Some(Filter::Nearest) => ((lod + (WHOLE / 2 - 1)) >> FRACTION, 0.into(), minified),
            Some(Filter::Linear) => (lod >> FRACTION, lod & (WHOLE - 1), minified),
        }
    }

    pub(super) fn nearest(&self, minified: Mask) -> Mask {
        match (self.key.magnify, self.key.minify) {
            (Filter::Linear, Filter::Nearest) => minified,
            (Filter::Nearest, Filter::Linear) => !minified,
            (both, _) => Mask::from(both == Filter::Nearest),
        }
    }

    pub(super) fn levels(&self) -> Scalar {
        Scalar::fixed(Access::Pointer, field!(self.descriptor(), Descriptor, levels))
    }

    pub(super) fn fetch_at(&self, coords: &SampleCoords, coordinates: [F32; 3], active: Mask) -> Color {
        let (key, levels, (level, between, minified)) = (&self.key, self.levels(), self.choose(coords.lod));
        let nearest = self.nearest(minified);
        let filter = |level: Scalar, active: Mask| {
            let (descriptor, &SampleCoords { offset, reference, face, .. }) = (self.descriptor(), coords);
            let lookup = ImageLookup { key, descriptor, level, coordinates, offset, reference, nearest, active };
            if key.seamless && key.is_ever_linear() { lookup.filter_seamlessly(face) } else { lookup.filter() }
        };
        if key.mipmap.is_none() && key.faces() == 1 {
            return filter(levels, active);
        }
        let result = ColorVar::black(key.is_packed());
        let image = if key.faces() == 1 { level } else { level * key.faces() as i32 + coords.face };
        for_each_distinct(image, active, |image, lanes| {
            let finer = levels + image * size_of::<Level>();
            let color = ColorVar::new(filter(finer, lanes));
            let blended = lanes & between.greater(0);
            when(blended.bits(), || {
                let coarser = filter(finer + key.faces() * size_of::<Level>(), blended);
                color.set(color.get().lerp(coarser, weight(coarser, between)));
            });
            result.set(Color::select(lanes, color.get(), result.get()));
        });
        result.get()
    }
}

/// A number of 256ths below 1, in the kind of `like`.
pub(super) fn weight(like: Color, fraction: I32) -> Color {
    match like {
        Color::Packed(_) => Color::Packed([both_halves(fraction) << (15 - FRACTION); 2]),
        Color::Float(_) => Color::Float([fraction.to_float() * (1.0 / WHOLE as f32); 4]),
    }
}
