//! The geometry kernel: runs the geometry shader on 16 primitives, whose vertices the vertex kernel has shaded.

use std::collections::BTreeSet;

use tilegl_ir::{I32, Offsets, Scalar, VECTOR_BYTES, Value};

use crate::abi::{InputPrimitives, PLANE_VERTICES, VERTEX_BYTES, field};
use crate::key::ShaderKey;
use crate::layout::{Layout, Word};
use crate::sampler::ShaderResources;
use crate::shader::emit::{Emitted, MAX_INPUTS};
use crate::shader::loops::LoopGuard;
use crate::shader::{Input, Shader, ShaderStage};
use crate::uniforms::Uniforms;

/// What the shader reads of its input vertices.
pub fn layout(shader: &Shader) -> Layout {
    let word = |input: &Input| if let Input::VertexSlot(_, slot) = *input { Some(Word::float(slot)) } else { None };
    Layout::new(shader.used_inputs().iter().filter_map(word).collect::<BTreeSet<_>>().into_iter().collect(), false)
}

pub fn build(key: &ShaderKey, shader: &Shader, uniforms: &Uniforms) {
    let (layout, emitted) = (layout(shader), || Emitted(Scalar::argument(2)));
    // Every word is read up front, so that the shader may use it in any branch. What it does not use is dropped.
    let words_of = |vertex: usize| {
        let offsets =
            Offsets::stored_at(field!(Scalar::argument(0), InputPrimitives, vertices) + vertex * VECTOR_BYTES);
        let plane = |plane: usize| offsets.quad(Scalar::argument(3).at(plane * PLANE_VERTICES * VERTEX_BYTES));
        (1..layout.planes()).flat_map(plane).collect()
    };
    let vertices: [Vec<I32>; MAX_INPUTS] = std::array::from_fn(words_of);
    let resources = ShaderResources::new(ShaderStage::Geometry, key, uniforms);
    let guard = shader.has_loops().then(|| LoopGuard::new(uniforms));

    emitted().reset(true.into());
    let outputs = shader.instantiate(|input, operands| match input {
        Input::LoopBudget => vec![guard.map_or(0.into(), LoopGuard::budget).id()],
        Input::VertexSlot(vertex, slot) => {
            vec![vertices[vertex][layout.index(Word::float(slot)).expect("the layout has what the shader reads")].id()]
        }
        Input::InputPrimitiveId => vec![I32::load(field!(Scalar::argument(0), InputPrimitives, ids)).id()],
        Input::Emitted => vec![emitted().0.id()],
        _ => resources.supply(input, operands),
    });
    if let Some(guard) = guard {
        emitted().reset(guard.check(&outputs));
    }
}
