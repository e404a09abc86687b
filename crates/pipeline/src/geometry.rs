//! The geometry kernel: runs the geometry shader on 16 primitives, whose vertices the vertex kernel has shaded.

use std::collections::BTreeSet;

use tilegl_ir::{I32, Offsets, Scalar, VECTOR_BYTES};

use crate::abi::{InputPrimitives, PLANE_VERTICES, VERTEX_BYTES, field};
use crate::key::ShaderKey;
use crate::layout::{Layout, Word};
use crate::resources::{Resources, ids};
use crate::shader::emit::{Emitted, MAX_INPUTS};
use crate::shader::{Input, Shader};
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

    emitted().reset(true.into());
    let primitives = || Scalar::argument(0);
    let (_, is_stopped) = Resources::new(shader, key, uniforms).instantiate(|input, _| {
        Some(match input {
            Input::VertexSlot(vertex, slot) => {
                ids([vertices[vertex][layout.index(Word::float(slot)).expect("the layout has what the shader reads")]])
            }
            Input::InputPrimitiveId => ids([I32::load(field!(primitives(), InputPrimitives, ids))]),
            Input::InvocationId => ids([I32::uniform(field!(primitives(), InputPrimitives, invocation))]),
            Input::RealLanes | Input::LiveLanes => {
                let count = I32::uniform(field!(primitives(), InputPrimitives, count));
                ids([I32::from_lanes(|lane| lane as i32).less(count)])
            }
            Input::Emitted => ids([emitted().0]),
            _ => return None,
        })
    });
    if shader.has_loops() {
        emitted().reset(is_stopped);
    }
}
