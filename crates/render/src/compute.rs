//! The job that runs the work groups of a compute shader. A group runs on one thread, and the groups spread over all.
#![allow(unsafe_code)]

use std::sync::Arc;

use bytemuck::Zeroable;
use tilegl_ir::{Frame, LANES, VECTOR_BYTES};
use tilegl_pipeline::abi::{COMPUTE_VECTORS, Invocations, WorkGroups};
use tilegl_pipeline::shader::Shader;
use tilegl_pipeline::shader::compute::ComputeLayout;

use crate::kernel::{Routine, Turns};
use crate::options::options;
use crate::resource::{Buffer, MemoryUses, Texture};
use crate::schedule::{Dependencies, Job, Scratch};

/// With this many tasks for each thread, all end at about the same time, even if some groups take longer than others.
const TASKS_PER_THREAD: usize = 32;
/// The step of a lane that is no invocation. It leads past any group.
const NO_GROUP: u32 = 1 << 30;

/// A compute kernel, and how invocations are dealt to its lanes.
///
/// A *span* is the groups that run together: one or, where they share nothing, some that follow each other along x.
pub struct ComputeKernel {
    pub routine: Arc<Routine>,
    layout: ComputeLayout,
    has_barriers: bool,
    span: u32,
    vectors: Vec<Invocations>,
}

impl ComputeKernel {
    pub fn new(routine: Arc<Routine>, shader: &Shader) -> ComputeKernel {
        let (layout, has_barriers) = (*shader.compute().expect("it is a compute shader"), shader.has_barriers());
        let (invocations, [width, height, _]) = (layout.invocations(), layout.local_size);
        // This many groups fill whole vectors.
        let least = LANES >> invocations.trailing_zeros().min(LANES.ilog2());
        let span = match layout.shared_bytes {
            0 if !has_barriers && (layout.fills_vectors() || layout.mixes_groups()) => {
                least * (COMPUTE_VECTORS * LANES / (least * invocations)).max(1)
            }
            _ => 1,
        };
        let empty = Invocations { group_steps: [NO_GROUP; LANES], ..Invocations::zeroed() };
        let mut vectors = vec![empty; (span * invocations).div_ceil(LANES)];
        for index in 0..span * invocations {
            let (vector, lane, local) = (&mut vectors[index / LANES], index % LANES, (index % invocations) as u32);
            let id = [local % width, local / width % height, local / (width * height)];
            vector.local_ids.iter_mut().zip(id).for_each(|(lanes, at)| lanes[lane] = at);
            vector.group_steps[lane] = (index / invocations) as u32;
        }
        ComputeKernel { routine, layout, has_barriers, span: span as u32, vectors }
    }
}

pub struct Dispatch {
    pub kernel: Arc<ComputeKernel>,
    /// None is 0.
    pub groups: [u32; 3],
    /// The kernel's uniforms. The other fields keep what those point to.
    pub words: Vec<u32>,
    pub _uniform_buffers: Vec<Arc<Buffer>>,
    pub textures: Vec<Arc<Texture>>,
    pub memory: MemoryUses,
}

/// What a thread needs for work groups.
#[derive(Default)]
struct Workspace {
    frame: Frame,
    turns: Turns,
    shared_memory: Vec<u32>,
}

impl Dispatch {
    fn spans_in_a_row(&self) -> u64 {
        self.groups[0].div_ceil(self.kernel.span).into()
    }

    fn spans(&self) -> u64 {
        self.spans_in_a_row() * u64::from(self.groups[1]) * u64::from(self.groups[2])
    }

    fn task_count(&self) -> u64 {
        let most = if options().stores_in_order { 1 } else { TASKS_PER_THREAD * options().threads };
        self.spans().min(most as u64)
    }

    fn run_span(&self, first: [u32; 3], Workspace { frame, turns, shared_memory }: &mut Workspace) {
        let ComputeKernel { routine, layout, has_barriers, span, vectors } = &*self.kernel;
        let groups = (self.groups[0] - first[0]).min(*span) as usize;
        let vectors = &vectors[..(groups * layout.invocations()).div_ceil(LANES)];
        // What a group finds there must not depend on which group had the thread before.
        shared_memory[..layout.shared_bytes.div_ceil(4)].fill(0);
        let work =
            WorkGroups { first, counts: self.groups, shared_memory: shared_memory.as_mut_ptr().expose_provenance() };
        let (work, uniforms) = ((&raw const work).expose_provenance(), self.words.as_ptr().expose_provenance());
        let arguments = |vector: usize| [work, uniforms, (&raw const vectors[vector]).expose_provenance()];
        if *has_barriers {
            // SAFETY: the uniforms were recorded for this kernel, and the job keeps what they point to. The kernel
            // keeps inside the shared memory's size, past which there is a vector to spare.
            return unsafe { turns.run(routine, vectors.len(), arguments) };
        }
        for some in vectors.chunks(COMPUTE_VECTORS) {
            // SAFETY: as above.
            unsafe { routine.run([work, uniforms, some.as_ptr().expose_provenance(), some.len()], frame) };
        }
    }
}

impl Job for Dispatch {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.textures.iter().for_each(|texture| texture.declare_read(dependencies));
        self.memory.declare(dependencies);
    }

    fn tasks(&self) -> usize {
        self.memory.forget_contents();
        self.task_count() as usize
    }

    fn run(&self, task: usize, scratch: &mut Scratch) {
        let workspace: &mut Workspace = scratch.get();
        workspace.shared_memory.resize((self.kernel.layout.shared_bytes + VECTOR_BYTES).div_ceil(4), 0);
        let start = |task: usize| (u128::from(self.spans()) * task as u128 / u128::from(self.task_count())) as u64;
        let (across, up) = (self.spans_in_a_row(), u64::from(self.groups[1]));
        for span in start(task)..start(task + 1) {
            let (x, row) = ((span % across) as u32 * self.kernel.span, span / across);
            self.run_span([x, (row % up) as u32, (row / up) as u32], workspace);
        }
    }
}
