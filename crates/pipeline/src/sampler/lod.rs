//! Where a lookup samples, and its level of detail.

use std::array::from_fn;

use tilegl_ir::{F32, I32, math};

use super::cube::Cube;
use super::{SampleCoords, Sampler, WHOLE};
use crate::TextureKind;
use crate::abi::{Descriptor, field};
use crate::shader::Lod;
use crate::uniforms::Uniforms;

type Vector = [F32; 3];

impl Sampler {
    pub fn coords(&self, given: Vector, reference: F32, lod: Lod) -> SampleCoords {
        let (key, zero) = (&self.key, F32::from(0.0));
        let cube = (key.kind == TextureKind::Cube).then(|| Cube::new(given));
        let plain = from_fn(|axis| match axis {
            2 if key.kind.is_array() => given[key.axes()],
            _ if axis < key.axes() => given[axis],
            _ => zero,
        });
        let mut coords = SampleCoords {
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
        if !key.needs_lod() {
            return coords;
        }
        let (gradients, bias) = match lod {
            // The signs are those of the lane's place in its quad, and do not matter.
            Lod::Implicit(bias) if self.has_neighbours => {
                (Some([F32::swap_columns, F32::swap_rows].map(|neighbour| given.map(|at| neighbour(at) - at))), bias)
            }
            Lod::Implicit(lod) | Lod::Explicit(lod) => (None, lod),
            Lod::Gradients(gradients) => (Some(gradients), zero),
        };
        let bias = (F32::uniform(Uniforms::at(self.bias)) + bias) * WHOLE as f32;
        let lod = gradients.map_or(bias, |gradients| {
            let gradients = gradients.map(|gradient| cube.as_ref().map_or(gradient, |cube| cube.on_face(gradient)));
            // The bits of a float are a piecewise linear logarithm, which is exact where the nearest level changes.
            let scale = WHOLE as f32 / 2.0;
            let bits = self.squared_footprint(gradients, &mut coords).max(0.0).bits().to_float();
            bits.mul_add(scale / (1 << 23) as f32, bias - 127.0 * scale)
        });
        let descriptor = self.descriptor();
        let [low, high] =
            [field!(descriptor, Descriptor, min_lod), field!(descriptor, Descriptor, max_lod)].map(F32::uniform);
        coords.lod = lod.clamp(low, high).round_to_int();
        coords
    }

    /// The square of the texels that one sample must stand for. An anisotropic filter spreads several along the
    /// longer gradient.
    fn squared_footprint(&self, gradients: [Vector; 2], coords: &mut SampleCoords) -> F32 {
        let size = |axis: usize| F32::uniform(field!(self.descriptor(), Descriptor, size) + 4 * axis);
        let [along_x, along_y] = gradients.map(|gradient| {
            let texels: Vector = from_fn(|axis| match self.key.kind {
                TextureKind::Cube => gradient[axis] * size(0),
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
