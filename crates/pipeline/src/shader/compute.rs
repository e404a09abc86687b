//! What a compute shader takes.
//!
//! A work group runs on one thread, 16 invocations at a time. A barrier suspends those, and goes on with the next 16.

use std::array::from_fn;

use tilegl_ir::{I32, LANES};

use super::interface::splat;
use super::{Input, Interface, StageLayout};

/// The most invocations in a work group.
pub const MAX_INVOCATIONS: usize = 1024;
pub const MAX_SHARED_BYTES: usize = 32 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ComputeLayout {
    pub local_size: [u32; 3],
    pub shared_bytes: usize,
    /// Whether the invocations of a work group vote or wait for each other, which those of another must not join.
    pub keeps_groups_apart: bool,
}

impl ComputeLayout {
    pub fn invocations(&self) -> usize {
        self.local_size.iter().product::<u32>() as usize
    }

    pub fn fills_vectors(&self) -> bool {
        self.invocations().is_multiple_of(LANES)
    }

    /// Whether a vector may have invocations of several work groups, so that small ones leave no lanes idle.
    pub fn mixes_groups(&self) -> bool {
        self.shared_bytes == 0 && !self.keeps_groups_apart && !self.fills_vectors()
    }
}

impl Interface {
    /// A compute shader calls this first.
    pub fn declare_compute(&mut self, layout: ComputeLayout) {
        self.layout = Some(StageLayout::Compute(layout));
    }

    pub fn local_id(&mut self) -> [I32; 3] {
        let external = self.input(Input::LocalId, &[]);
        let size = if let Some(StageLayout::Compute(layout)) = self.layout { layout.local_size } else { [1; 3] };
        // If whole vectors fit between the steps along an axis, no vector has such a step inside it.
        let is_uniform = |axis: usize| (size[..axis].iter().product::<u32>() as usize).is_multiple_of(LANES);
        from_fn(|axis| if is_uniform(axis) { splat(external.vector(axis)) } else { external.vector(axis) })
    }

    pub fn work_group_id(&mut self) -> [I32; 3] {
        let external = self.input(Input::WorkGroupId, &[]);
        let is_mixed = matches!(self.layout, Some(StageLayout::Compute(layout)) if layout.mixes_groups());
        from_fn(|axis| if axis == 0 && is_mixed { external.vector(axis) } else { splat(external.vector(axis)) })
    }

    pub fn work_groups(&mut self) -> [I32; 3] {
        let external = self.input(Input::WorkGroups, &[]);
        from_fn(|axis| splat(external.vector(axis)))
    }

    /// Waits for the rest of the work group or the patch. It may stand in branches and loops, but not in a
    /// [`Function`](tilegl_ir::Function). Memory barriers need no code.
    pub fn barrier(&mut self) {
        tilegl_ir::suspend();
    }
}
