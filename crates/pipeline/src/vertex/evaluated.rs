//! The tessellation evaluation shader in the place of a vertex stage. An element is a [`DomainPoint`].

use tilegl_ir::{Access, F32, I32, Mask, Offsets, Scalar, Value};

use super::fixed::Fixed;
use super::programmed::{self, Programmed};
use crate::abi::{DomainPoint, Fetch, VertexChunk, field};
use crate::resources::ids;
use crate::shader::tessellation::{Domain, EvaluationLayout};
use crate::shader::varying::PRIMITIVE_ID;
use crate::shader::{Input, Shader};

pub fn run<'a>(
    shader: &Shader,
    layout: &EvaluationLayout,
    elements: I32,
    real_lanes: &dyn Fn() -> Mask,
    fixed: &'a Fixed<'a>,
) -> Programmed<'a> {
    let base = |index: usize| {
        let fetch = Scalar::from(field!(Scalar::argument(0), VertexChunk, fetches) + index * size_of::<Fetch>());
        Scalar::fixed(Access::Pointer, field!(fetch, Fetch, base))
    };
    let [u, v, patch, patch_id] = Offsets::new(elements << size_of::<DomainPoint>().ilog2() as u8).quad(base(0).at(0));
    let [u, v] = [u, v].map(I32::as_float);
    let mut programmed = programmed::run(shader, real_lanes, fixed, |input| {
        Some(match input {
            // The coordinates have so few bits that this is exact.
            Input::TessCoord if layout.tessellator.domain == Domain::Triangles => ids([u, v, F32::from(1.0) - u - v]),
            Input::TessCoord => ids([u, v, 0.0.into()]),
            Input::InputPrimitiveId => ids([patch_id]),
            Input::PatchVertices => ids(fixed.uniforms.words(|inputs| [inputs.state.output_patch_vertices() as u32])),
            Input::PatchMemory => vec![base(1).id(), patch.id()],
            _ => return None,
        })
    });
    programmed.slots[PRIMITIVE_ID] = Some(patch_id.as_float());
    programmed
}
