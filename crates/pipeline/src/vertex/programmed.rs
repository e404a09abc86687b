//! A shader in the place of the fixed-function stage.

use std::array::from_fn;

use tilegl_ir::{F32, I32, Scalar, Value};

use super::fixed::Fixed;
use super::{Outputs, Vector, default_component, transform};
use crate::CLIP_PLANES;
use crate::abi::{VertexChunk, field};
use crate::sampler::ShaderResources;
use crate::shader::loops::LoopGuard;
use crate::shader::varying::{CLIP_DISTANCE, CLIP_VERTEX, COUNT, POINT_SIZE, POSITION};
use crate::shader::{Input, Output, Shader, ShaderStage};

/// Where the vertices of a stopped draw go.
const OUT_OF_VIEW: [f32; 4] = [2.0, 2.0, 2.0, 1.0];

pub struct Programmed<'a> {
    pub fixed: &'a Fixed<'a>,
    /// The slots of [`varying`](crate::shader::varying) that the shader has written.
    pub slots: [Option<F32>; COUNT],
}

pub fn run<'a>(shader: &Shader, elements: I32, fixed: &'a Fixed<'a>) -> Programmed<'a> {
    let key = fixed.key.shader.as_ref().expect("the key was made with the shader");
    let resources = ShaderResources::new(ShaderStage::Vertex, key, fixed.uniforms);
    let guard = shader.has_loops().then(|| LoopGuard::new(fixed.uniforms));
    let ids = |vector: Vector| vector.map(F32::id).into();
    let outputs = shader.instantiate(|input, operands| match input {
        Input::LoopBudget => vec![guard.map_or(0.into(), LoopGuard::budget).id()],
        Input::Attribute(slot) => ids(fixed.attributes.get(slot)),
        Input::AttributeHigh(slot) => ids(fixed.attributes.get_high(slot)),
        Input::Instance => vec![I32::uniform(field!(Scalar::argument(0), VertexChunk, instance)).id()],
        Input::DrawParameters => {
            fixed.uniforms.words(|inputs| inputs.state.draw_parameters.map(i32::cast_unsigned)).map(I32::id).into()
        }
        Input::VertexId => vec![elements.id()],
        Input::FixedPosition => ids(fixed.clip_position()),
        _ => resources.supply(input, operands),
    });
    let is_stopped = guard.map_or(false.into(), |guard| guard.check(&outputs));
    let position: Vector = outputs.get(Output::Position).unwrap_or([0.0.into(); 4]);
    let slot = |slot: usize| match slot {
        POINT_SIZE => outputs.single(Output::PointSize),
        POSITION..CLIP_VERTEX => Some(is_stopped.select(OUT_OF_VIEW[slot % 4].into(), position[slot % 4])),
        CLIP_VERTEX.. => outputs.get(Output::ClipVertex).map(|vertex: Vector| vertex[slot % 4]),
        _ => outputs.single(Output::Varying(slot)),
    };
    Programmed { fixed, slots: from_fn(slot) }
}

impl Programmed<'_> {
    /// Four slots, if any of them is written.
    fn vector(&self, first: usize) -> Option<Vector> {
        self.slots[first..first + 4].iter().any(Option::is_some).then(|| from_fn(|axis| self.varying(first + axis)))
    }
}

impl Outputs for Programmed<'_> {
    fn position(&self) -> Vector {
        self.vector(POSITION).unwrap_or([0.0.into(); 4])
    }

    fn clip_vertex(&self) -> Vector {
        let unprojected =
            || transform(self.fixed.uniforms, |inputs| inputs.state.matrices.projection.inverse(), self.position());
        self.vector(CLIP_VERTEX).unwrap_or_else(unprojected)
    }

    fn clip_distance(&self, plane: usize) -> Option<F32> {
        let distances = &self.slots[CLIP_DISTANCE..][..CLIP_PLANES];
        distances.iter().any(Option::is_some).then(|| distances[plane].unwrap_or(0.0.into()))
    }

    fn point_size(&self) -> F32 {
        let wanted = self.fixed.key.points.is_some_and(|points| points.from_shader);
        self.slots[POINT_SIZE].filter(|_| wanted).unwrap_or_else(|| self.fixed.point_size())
    }

    fn varying(&self, slot: usize) -> F32 {
        self.slots[slot].unwrap_or_else(|| default_component(slot))
    }
}
