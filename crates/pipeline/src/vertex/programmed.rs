//! A shader in the place of the fixed-function stage.

use std::array::from_fn;

use tilegl_ir::{F32, I32, Id, Mask, Scalar};

use super::fixed::Fixed;
use super::{Outputs, Vector, default_component, transform};
use crate::CLIP_PLANES;
use crate::abi::{VertexChunk, field};
use crate::resources::{Resources, ids};
use crate::shader::varying::{CLIP_DISTANCE, CLIP_VERTEX, COUNT, CULL_DISTANCE, POINT_SIZE, POSITION};
use crate::shader::{Input, Output, Shader};

/// Where the vertices of a stopped draw go.
const OUT_OF_VIEW: [f32; 4] = [2.0, 2.0, 2.0, 1.0];

pub struct Programmed<'a> {
    pub fixed: &'a Fixed<'a>,
    /// The slots of [`varying`](crate::shader::varying) that the shader has written.
    pub slots: [Option<F32>; COUNT],
}

/// Runs a vertex shader.
pub fn run_on_arrays<'a>(
    shader: &Shader,
    elements: I32,
    real_lanes: &dyn Fn() -> Mask,
    fixed: &'a Fixed<'a>,
) -> Programmed<'a> {
    run(shader, real_lanes, fixed, |input| {
        Some(match input {
            Input::Attribute(slot) => ids(fixed.attributes.get(slot)),
            Input::AttributeHigh(slot) => ids(fixed.attributes.get_high(slot)),
            Input::Instance => ids([I32::uniform(field!(Scalar::argument(0), VertexChunk, instance))]),
            Input::DrawParameters => {
                let first = field!(Scalar::argument(0), VertexChunk, parameters);
                ids([0, 4, 8].map(|offset| I32::uniform(first + offset)))
            }
            Input::VertexId => ids([elements]),
            Input::FixedPosition => ids(fixed.clip_position()),
            _ => return None,
        })
    })
}

/// Runs a shader that gives one vertex. `supply` gives the inputs of its stage.
pub fn run<'a>(
    shader: &Shader,
    real_lanes: &dyn Fn() -> Mask,
    fixed: &'a Fixed<'a>,
    supply: impl Fn(Input) -> Option<Vec<Id>>,
) -> Programmed<'a> {
    let key = fixed.key.shader.as_ref().expect("the key was made with the shader");
    let (outputs, is_stopped) = Resources::new(shader, key, fixed.uniforms).instantiate(|input, _| match input {
        Input::RealLanes | Input::LiveLanes => Some(ids([real_lanes()])),
        _ => supply(input),
    });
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

    fn cull_distance(&self, plane: usize) -> Option<F32> {
        self.slots[CULL_DISTANCE + plane]
    }

    fn point_size(&self) -> F32 {
        let wanted = self.fixed.key.points.is_some_and(|points| points.from_shader);
        self.slots[POINT_SIZE].filter(|_| wanted).unwrap_or_else(|| self.fixed.point_size())
    }

    fn varying(&self, slot: usize) -> F32 {
        self.slots[slot].unwrap_or_else(|| default_component(slot))
    }
}
