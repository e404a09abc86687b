//! A vertex shader in the place of the fixed-function stage.

use std::array::from_fn;

use tilegl_ir::{F32, Scalar, Value};

use super::fixed::Fixed;
use super::{Outputs, Vector, default_component, transform};
use crate::abi::{VertexChunk, field};
use crate::sampler::ShaderResources;
use crate::shader::loops::LoopGuard;
use crate::shader::{self, Input, Lookup, Output, Shader, ShaderStage};

/// Where the vertices of a stopped draw go.
const OUT_OF_VIEW: [f32; 4] = [2.0, 2.0, 2.0, 1.0];

pub struct Programmed<'a> {
    fixed: &'a Fixed<'a>,
    outputs: shader::Outputs,
    position: Vector,
}

pub fn run<'a>(shader: &Shader, fixed: &'a Fixed<'a>) -> Programmed<'a> {
    let key = fixed.key.shader.as_ref().expect("the key was made with the shader");
    let resources = ShaderResources::new(ShaderStage::Vertex, key, fixed.uniforms);
    let guard = shader.has_loops().then(|| LoopGuard::new(fixed.uniforms));
    let ids = |vector: Vector| vector.map(F32::id).into();
    let outputs = shader.instantiate(|input, operands| match input {
        Input::Uniforms => vec![resources.uniforms().id()],
        Input::LoopBudget => vec![guard.map_or(0.into(), LoopGuard::budget).id()],
        Input::Sample(texture, kind) => ids(resources.sample(texture, Lookup::from_operands(kind, operands)).floats()),
        Input::Attribute(slot) => ids(fixed.attributes.get(slot)),
        Input::Instance => vec![F32::uniform(field!(Scalar::argument(0), VertexChunk, instance)).id()],
        Input::FixedPosition => ids(fixed.clip_position()),
        _ => unreachable!("a vertex shader has no {input:?}"),
    });
    let is_stopped = guard.map_or(false.into(), |guard| guard.check(&outputs));
    let written: Vector = outputs.get(Output::Position).unwrap_or([0.0.into(); 4]);
    Programmed { fixed, outputs, position: from_fn(|axis| is_stopped.select(OUT_OF_VIEW[axis].into(), written[axis])) }
}

impl Outputs for Programmed<'_> {
    fn position(&self) -> Vector {
        self.position
    }

    fn clip_vertex(&self) -> Vector {
        let unprojected =
            || transform(self.fixed.uniforms, |inputs| inputs.state.matrices.projection.inverse(), self.position());
        self.outputs.get(Output::ClipVertex).unwrap_or_else(unprojected)
    }

    fn point_size(&self) -> F32 {
        let wanted = self.fixed.key.points.is_some_and(|points| points.from_shader);
        self.outputs.single(Output::PointSize).filter(|_| wanted).unwrap_or_else(|| self.fixed.point_size())
    }

    fn varying(&self, slot: usize) -> F32 {
        self.outputs.single(Output::Varying(slot)).unwrap_or_else(|| default_component(slot))
    }
}
