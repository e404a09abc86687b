//! Where a lookup samples, and its level of detail.

use std::array::from_fn;

use tilegl_ir::{F32, I32, math};

use super::cube::Cube;
use super::{SampleCoords, Sampler, WHOLE};
use crate::abi::{Descriptor, field};
use crate::shader::{Lod, Lookup};
use crate::uniforms::Uniforms;
use crate::{Filter, TextureKind};

type Vector = [F32; 3];

impl Sampler {
    pub fn coords(&self, given: Vector, reference: F32, lod: Lod) -> SampleCoords {
        let (mut coords, cube) = self.place(given, reference);
        if self.key.needs_lod() {
            coords.lod = self.clamp_lod(self.unclamped_lod(given, lod, cube.as_ref(), &mut coords)).round_to_int();
        }
        coords
    }

    /// The same for a shader's lookup, which may have an offset, and a cube of an array.
    pub(super) fn coords_of(&self, lookup: Lookup) -> SampleCoords {
        let mut coords = self.coords(lookup.coordinates, lookup.reference, lookup.lod);
        coords.offset = lookup.offset;
        if self.key.kind == TextureKind::CubeArray {
            let layers = F32::uniform(field!(self.descriptor(), Descriptor, size) + 8);
            coords.coordinates[2] =
                ((lookup.cube + 0.5).floor() * 6.0).clamp(0.0, layers - 6.0) + coords.face.to_float();
        }
        coords
    }

    /// What `textureQueryLod` gives: the level that a lookup would read, and its level of detail before clamping.
    pub(super) fn query_lod(&self, given: Vector) -> [F32; 2] {
        let (mut coords, cube) = self.place(given, 0.0.into());
        let lod = self.unclamped_lod(given, Lod::Implicit(0.0.into()), cube.as_ref(), &mut coords).round();
        let (level, between, _) = self.choose(self.clamp_lod(lod).round_to_int());
        let between = if self.key.mipmap == Some(Filter::Linear) { between } else { 0.into() };
        [(level * WHOLE + between).to_float(), lod].map(|fixed| fixed * (1.0 / WHOLE as f32))
    }

    /// Where a lookup samples the base level.
    fn place(&self, given: Vector, reference: F32) -> (SampleCoords, Option<Cube>) {
        let (key, zero) = (&self.key, F32::from(0.0));
        let cube = key.kind.is_cube().then(|| Cube::new(given));
        let plain = from_fn(|axis| match axis {
            2 if key.kind.is_array() => given[key.axes()],
            _ if axis < key.axes() => given[axis],
            _ => zero,
        });
        let coords = SampleCoords {
            coordinates: cube.as_ref().map_or(plain, Cube::coordinates),
            offset: [0.into(); 3],
            reference: match key.compare {
                Some(_) if key.format.is_float() => reference,
                Some(_) => reference.saturate(),
                None => zero,
            },
            face: cube.as_ref().map_or(0.into(), |cube| cube.face),
            lod: 0.into(),
            count: 1.0.into(),
            step: [zero; 2],
        };
        (coords, cube)
    }

    /// In 256ths.
    fn unclamped_lod(&self, given: Vector, lod: Lod, cube: Option<&Cube>, coords: &mut SampleCoords) -> F32 {
        let (gradients, bias) = match lod {
            // The signs are those of the lane's place in its quad, and do not matter.
            Lod::Implicit(bias) if self.has_neighbours => {
                (Some([F32::swap_columns, F32::swap_rows].map(|neighbour| given.map(|at| neighbour(at) - at))), bias)
            }
            Lod::Implicit(lod) | Lod::Explicit(lod) => (None, lod),
            Lod::Gradients(gradients) => (Some(gradients), 0.0.into()),
        };
        let bias = (F32::uniform(Uniforms::at(self.bias)) + bias) * WHOLE as f32;
        gradients.map_or(bias, |gradients| {
            let gradients = gradients.map(|gradient| cube.map_or(gradient, |cube| cube.on_face(gradient)));
            // The bits of a float are a piecewise linear logarithm, which is exact where the nearest level changes.
            let scale = WHOLE as f32 / 2.0;
            let bits = self.squared_footprint(gradients, coords).max(0.0).bits().to_float();
            bits.mul_add(scale / (1 << 23) as f32, bias - 127.0 * scale)
        })
    }

    fn clamp_lod(&self, lod: F32) -> F32 {
        let descriptor = self.descriptor();
        let [low, high] =
            [field!(descriptor, Descriptor, min_lod), field!(descriptor, Descriptor, max_lod)].map(F32::uniform);
        lod.clamp(low, high)
    }

    /// The square of the texels that one sample must stand for. An anisotropic filter spreads several along the
    /// longer gradient.
    fn squared_footprint(&self, gradients: [Vector; 2], coords: &mut SampleCoords) -> F32 {
        let size = |axis: usize| F32::uniform(field!(self.descriptor(), Descriptor, size) + 4 * axis);
        let [along_x, along_y] = gradients.map(|gradient| {
            let texels: Vector = from_fn(|axis| match self.key.kind {
                TextureKind::Cube | TextureKind::CubeArray => gradient[axis] * size(0),
                _ if axis >= self.key.axes() => 0.0.into(),
                TextureKind::Rectangle => gradient[axis],
                _ => gradient[axis] * size(axis),
            });
            math::dot(texels, texels)
        });
        let longer = along_x.max(along_y);
        if !self.key.anisotropic {
            return longer;
        }
        // Nothing is gained by samples closer than a texel, and a ratio of nearly 1 is 1.
        let ratio = (longer / along_x.min(along_y).max(1.0)).sqrt() - 0.01;
        coords.count = ratio.ceil().clamp(1.0, F32::uniform(field!(self.descriptor(), Descriptor, anisotropy)));
        coords.step =
            from_fn(|axis| along_x.greater(along_y).select(gradients[0][axis], gradients[1][axis]) / coords.count);
        longer / (coords.count * coords.count)
    }
}

impl SampleCoords {
    /// Gives the four lanes of each 2x2 quad the level of detail and the anisotropy of the first.
    pub fn with_lod_of_quads(self) -> SampleCoords {
        let is_upper_row = I32::from_lanes(|lane| lane as i32 & 4).greater(0);
        let of_quad = |value: F32| {
            let left = value.shuffle(value, [0, 0, 2, 2]);
            is_upper_row.select(left.swap_rows(), left)
        };
        let (lod, count, step) = (of_quad(self.lod.as_float()).bits(), of_quad(self.count), self.step.map(of_quad));
        SampleCoords { lod, count, step, ..self }
    }
}
