//! A vertex shader in the place of the fixed-function stage.

use tilegl_ir::{F32, Scalar};

use super::fixed::Fixed;
use super::{Outputs, Vector, default_component, transform};
use crate::abi::{VertexChunk, field};
use crate::sampler::ShaderResources;
use crate::shader::ShaderStage;
use crate::shader::{Lookup, Resources, VertexInputs, VertexOutputs, VertexShader};

struct Inputs<'a> {
    fixed: &'a Fixed<'a>,
    resources: ShaderResources<'a>,
}

impl Resources for Inputs<'_> {
    fn uniforms(&mut self) -> Scalar {
        self.resources.uniforms()
    }

    fn sample(&mut self, texture: usize, lookup: Lookup) -> Vector {
        self.resources.sample(texture, lookup, false).floats()
    }
}

impl VertexInputs for Inputs<'_> {
    fn attribute(&mut self, slot: usize) -> Vector {
        self.fixed.attributes.get(slot)
    }

    fn instance(&mut self) -> F32 {
        F32::uniform(field!(Scalar::argument(0), VertexChunk, instance))
    }

    fn fixed_position(&mut self) -> Vector {
        self.fixed.clip_position()
    }
}

pub struct Programmed<'a> {
    fixed: &'a Fixed<'a>,
    outputs: VertexOutputs,
}

pub fn run<'a>(shader: &dyn VertexShader, fixed: &'a Fixed<'a>) -> Programmed<'a> {
    let key = fixed.key.shader.as_ref().expect("the key was made with the shader");
    let resources = ShaderResources::new(ShaderStage::Vertex, key, fixed.uniforms);
    Programmed { fixed, outputs: shader.build(&mut Inputs { fixed, resources }) }
}

impl Outputs for Programmed<'_> {
    fn position(&self) -> Vector {
        self.outputs.position
    }

    fn clip_vertex(&self) -> Vector {
        let unprojected =
            || transform(self.fixed.uniforms, |inputs| inputs.state.matrices.projection.inverse(), self.position());
        self.outputs.clip_vertex.unwrap_or_else(unprojected)
    }

    fn point_size(&self) -> F32 {
        let wanted = self.fixed.key.points.is_some_and(|points| points.from_shader);
        self.outputs.point_size.filter(|_| wanted).unwrap_or_else(|| self.fixed.point_size())
    }

    fn varying(&self, slot: usize) -> F32 {
        let written = self.outputs.varyings.iter().find(|(written, _)| *written == slot);
        written.map_or_else(|| default_component(slot), |&(_, value)| value)
    }
}
