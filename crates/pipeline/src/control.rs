//! The control kernel: runs the tessellation control shader for one output vertex of each of 16 patches.

use tilegl_ir::{I32, Scalar, Value};

use crate::abi::{InputPatches, field};
use crate::key::ShaderKey;
use crate::resources::{Resources, ids};
use crate::shader::{Input, Shader};
use crate::uniforms::Uniforms;

pub fn build(key: &ShaderKey, shader: &Shader, uniforms: &Uniforms) {
    let (patches, lanes) = (|| Scalar::argument(0), || I32::from_lanes(|lane| lane as i32));
    Resources::new(shader, key, uniforms).instantiate(|input, _| {
        Some(match input {
            Input::InputPrimitiveId => ids([I32::fixed(field!(patches(), InputPatches, ids))]),
            Input::InvocationId => ids([I32::uniform(field!(patches(), InputPatches, invocation))]),
            Input::PatchVertices => ids(uniforms.words(|inputs| [inputs.state.patches.vertices.into()])),
            Input::PatchMemory => vec![Scalar::argument(2).id(), (lanes() << 2).id()],
            Input::RealLanes | Input::LiveLanes => {
                ids([lanes().less(I32::uniform(field!(patches(), InputPatches, count)))])
            }
            _ => return None,
        })
    });
}
