//! The fixed-function vertex stage. Each value is made when it is first needed.

use std::array::from_fn;
use std::cell::OnceCell;

use glam::Mat3;
use tilegl_ir::{F32, math};

use super::fetch::Attributes;
use super::{Outputs, Vector, default_component, lighting, transform};
use crate::key::{Generate, VertexKey};
use crate::shader::varying;
use crate::state::{FogDistance, Normals, TexGen};
use crate::uniforms::Uniforms;
use crate::{TEXTURE_UNITS, attribute};

pub struct Fixed<'a> {
    pub key: &'a VertexKey,
    pub attributes: &'a Attributes<'a>,
    pub uniforms: &'a Uniforms,
    position: OnceCell<Vector>,
    eye: OnceCell<Vector>,
    normal: OnceCell<[F32; 3]>,
    /// The primary and secondary colour of the front, then of the back.
    lit: [OnceCell<[Vector; 2]>; 2],
    texcoords: [OnceCell<Vector>; TEXTURE_UNITS],
}

impl<'a> Fixed<'a> {
    pub fn new(key: &'a VertexKey, attributes: &'a Attributes<'a>, uniforms: &'a Uniforms) -> Fixed<'a> {
        let (position, eye, normal, lit, texcoords) = Default::default();
        Fixed { key, attributes, uniforms, position, eye, normal, lit, texcoords }
    }

    /// The position in clip coordinates. It is computed on every call, so that a shader may ask for it in a branch.
    pub fn clip_position(&self) -> Vector {
        transform(self.uniforms, |inputs| inputs.state.matrices.combined(), self.attributes.get(attribute::POSITION))
    }

    fn eye(&self) -> Vector {
        let object = self.attributes.get(attribute::POSITION);
        *self.eye.get_or_init(|| transform(self.uniforms, |inputs| inputs.state.matrices.modelview, object))
    }

    /// The vertex as a point of eye space.
    pub fn eye_point(&self) -> [F32; 3] {
        let [x, y, z, w] = self.eye();
        let is_affine = self.attributes.get(attribute::POSITION)[3].as_constant().is_some();
        [x, y, z].map(|at| if is_affine { at } else { w.equal(0.0).select(at, at / w) })
    }

    pub fn normal(&self) -> [F32; 3] {
        *self.normal.get_or_init(|| {
            let mode = self.key.normals;
            let rows =
                self.uniforms.floats(move |inputs| normal_rows(Mat3::from_mat4(inputs.state.matrices.modelview), mode));
            let [x, y, z, _] = self.attributes.get(attribute::NORMAL);
            let normal = from_fn(|row| math::dot(from_fn(|i| rows[3 * row + i]), [x, y, z]));
            if mode == Normals::Normalized { math::normalize(normal) } else { normal }
        })
    }

    fn reflection(&self) -> [F32; 3] {
        let (incident, normal) = (math::normalize(self.eye_point()), self.normal());
        let twice = math::dot(incident, normal) * 2.0;
        from_fn(|i| incident[i].sub_product(twice, normal[i]))
    }

    fn generate(&self, unit: usize, axis: usize, mode: Generate) -> F32 {
        let plane = || {
            self.uniforms.floats(move |inputs| match inputs.state.coordinates[unit].generate[axis] {
                Some(TexGen::Object(plane) | TexGen::Eye(plane)) => plane,
                _ => [0.0; 4],
            })
        };
        match mode {
            Generate::Object => math::dot(plane(), self.attributes.get(attribute::POSITION)),
            Generate::Eye => math::dot(plane(), self.eye()),
            Generate::Normal => self.normal()[axis % 3],
            Generate::Reflection => self.reflection()[axis % 3],
            Generate::Sphere => {
                let [x, y, z] = self.reflection();
                math::normalize([x, y, z + 1.0])[axis % 3].mul_add(0.5, 0.5)
            }
        }
    }

    fn texcoords(&self, unit: usize) -> Vector {
        *self.texcoords[unit].get_or_init(|| {
            let (key, given) = (self.key.coordinates[unit], self.attributes.get(attribute::TEXCOORD + unit));
            let made = from_fn(|axis| key.generate[axis].map_or(given[axis], |mode| self.generate(unit, axis, mode)));
            if key.transformed {
                transform(self.uniforms, move |inputs| inputs.state.coordinates[unit].matrix, made)
            } else {
                made
            }
        })
    }

    fn colors(&self, back: bool) -> [Vector; 2] {
        match &self.key.lighting {
            Some(key) => *self.lit[usize::from(back)].get_or_init(|| lighting::colors(self, key, back)),
            None => [attribute::COLOR, attribute::SECONDARY_COLOR].map(|slot| self.attributes.get(slot)),
        }
    }

    fn color_index(&self, back: bool) -> F32 {
        match &self.key.lighting {
            Some(key) => lighting::color_index(self, key, back),
            None => self.attributes.get(attribute::COLOR_INDEX)[0],
        }
    }

    fn eye_distance(&self) -> F32 {
        math::dot(self.eye_point(), self.eye_point()).sqrt()
    }

    fn fog(&self) -> F32 {
        match self.key.fog {
            FogDistance::Coordinate => self.attributes.get(attribute::FOG_COORD)[0],
            // A fragment takes the magnitude, so that a primitive may cross the eye plane.
            FogDistance::EyePlane | FogDistance::EyePlaneAbsolute => self.eye_point()[2],
            FogDistance::Radial => self.eye_distance(),
        }
    }
}

/// The inverse transpose, row by row.
fn normal_rows(modelview: Mat3, mode: Normals) -> [f32; 9] {
    let inverse = if modelview.determinant() == 0.0 { Mat3::IDENTITY } else { modelview.inverse() };
    let scale = if mode == Normals::Rescaled { inverse.row(2).length_recip() } else { 1.0 };
    (inverse * scale).to_cols_array()
}

impl Outputs for Fixed<'_> {
    fn position(&self) -> Vector {
        *self.position.get_or_init(|| self.clip_position())
    }

    fn clip_vertex(&self) -> Vector {
        self.eye()
    }

    fn point_size(&self) -> F32 {
        let size = if self.attributes.has_array(attribute::POINT_SIZE) {
            self.attributes.get(attribute::POINT_SIZE)[0]
        } else {
            self.uniforms.float(|inputs| inputs.state.points.size)
        };
        if !self.key.points.is_some_and(|points| points.attenuated) {
            return size;
        }
        let [constant, linear, quadratic] = self.uniforms.floats(|inputs| inputs.state.points.attenuation);
        // The distance is taken from the eye's plane, as in Mesa, so that a point keeps its size towards the window's
        // edge.
        let distance = self.eye_point()[2].abs();
        size / quadratic.mul_add(distance, linear).mul_add(distance, constant).sqrt()
    }

    fn varying(&self, slot: usize) -> F32 {
        match slot {
            ..varying::COLOR_INDEX => self.colors(slot >= varying::BACK_COLOR)[slot / 4 % 2][slot % 4],
            varying::COLOR_INDEX | varying::BACK_COLOR_INDEX => self.color_index(slot == varying::BACK_COLOR_INDEX),
            varying::FOG => self.fog(),
            varying::TEXCOORD..varying::GENERIC => self.texcoords((slot - varying::TEXCOORD) / 4)[slot % 4],
            _ => default_component(slot),
        }
    }
}
