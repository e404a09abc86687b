//! The compute kernel: runs a compute shader for some vectors of invocations.

use tilegl_ir::{Access, I32, Mask, Scalar, VECTOR_BYTES, Value, cutting_freely, for_each_in_phases, item, scratch};

use crate::abi::{COMPUTE_VECTORS, Invocations, WorkGroups, field};
use crate::key::ShaderKey;
use crate::resources::{Resources, ids};
use crate::shader::{Input, Shader};
use crate::uniforms::Uniforms;

pub fn build(key: &ShaderKey, shader: &Shader, uniforms: &Uniforms) {
    if shader.has_barriers() {
        return run(key, shader, uniforms, || Scalar::argument(2));
    }
    let items = scratch(COMPUTE_VECTORS * VECTOR_BYTES);
    let invocations =
        || Scalar::argument(2) + (item() - Scalar::from(items)) * (size_of::<Invocations>() / VECTOR_BYTES);
    let end = Scalar::from(items) + Scalar::argument(3) * VECTOR_BYTES;
    for_each_in_phases(items, end, COMPUTE_VECTORS, || {
        cutting_freely(true, || run(key, shader, uniforms, invocations))
    });
}

/// `invocations` gives the address of those of one vector.
fn run(key: &ShaderKey, shader: &Shader, uniforms: &Uniforms, invocations: impl Fn() -> Scalar) {
    let layout = shader.compute().expect("it is a compute shader");
    let work = || Scalar::argument(0);
    let first = |axis: usize| I32::uniform(field!(work(), WorkGroups, first) + 4 * axis);
    let counts = |axis: usize| I32::uniform(field!(work(), WorkGroups, counts) + 4 * axis);
    let steps = || field!(invocations(), Invocations, group_steps);
    let local = |axis: usize| match layout.local_size[axis] {
        1 => 0.into(),
        _ => I32::fixed(field!(invocations(), Invocations, local_ids) + axis * VECTOR_BYTES),
    };
    Resources::new(shader, key, uniforms).instantiate(|input, _| {
        Some(match input {
            Input::LocalId => ids([0, 1, 2].map(local)),
            Input::WorkGroupId if layout.mixes_groups() => ids([first(0) + I32::fixed(steps()), first(1), first(2)]),
            Input::WorkGroupId => ids([first(0) + I32::uniform(steps()), first(1), first(2)]),
            Input::WorkGroups => ids([0, 1, 2].map(counts)),
            Input::RealLanes | Input::LiveLanes if layout.fills_vectors() => ids([Mask::from(true)]),
            Input::RealLanes | Input::LiveLanes => ids([(first(0) + I32::fixed(steps())).less(counts(0))]),
            Input::SharedMemory => {
                let memory = Scalar::fixed(Access::Pointer, field!(work(), WorkGroups, shared_memory));
                vec![memory.id(), I32::from(layout.shared_bytes as i32).id()]
            }
            _ => return None,
        })
    });
}
