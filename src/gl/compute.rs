//! Dispatches of compute shaders, and memory barriers (OpenGL 4.6, chapter 19 and section 7.13.2).

use super::prelude::*;
use render::shader::ShaderStage;
use render::shader::compute::MAX_INVOCATIONS;

/// Along each axis.
const MAX_WORK_GROUPS: u32 = 65535;

const BY_REGION: u32 = ATOMIC_COUNTER_BARRIER_BIT
    | FRAMEBUFFER_BARRIER_BIT
    | SHADER_IMAGE_ACCESS_BARRIER_BIT
    | SHADER_STORAGE_BARRIER_BIT
    | TEXTURE_FETCH_BARRIER_BIT
    | UNIFORM_BARRIER_BIT;
/// The bits up to the last, but for one that was never given a meaning.
const BARRIERS: u32 = (2 * QUERY_BUFFER_BARRIER_BIT - 1) & !0x10;

pub(super) fn indexed_limit(pname: u32, axis: usize) -> Option<Result<Values>> {
    let limit = match pname {
        MAX_COMPUTE_WORK_GROUP_COUNT => MAX_WORK_GROUPS as usize,
        MAX_COMPUTE_WORK_GROUP_SIZE => MAX_INVOCATIONS,
        _ => return None,
    };
    Some(value_if(|axis| axis < 3)(axis).map(|_| limit.values()))
}

impl Context {
    fn prepare_dispatch(&mut self) -> Result {
        self.send_state();
        let has_shader = self.renderer.state.shader(ShaderStage::Compute).is_some();
        require!(has_shader, INVALID_OPERATION, "no compute shader is in use");
        self.programs.stages.check()
    }

    fn dispatch(&mut self, groups: [u32; 3]) {
        if self.passes_condition() {
            self.send_memory_of(ShaderStage::Compute);
            self.renderer().dispatch(groups);
        }
    }

    pub(crate) fn dispatch_compute(&mut self, groups: [u32; 3]) -> Result {
        self.prepare_dispatch()?;
        require!(
            groups.iter().all(|&it| it <= MAX_WORK_GROUPS),
            INVALID_VALUE,
            "the most groups are {MAX_WORK_GROUPS}"
        );
        self.dispatch(groups);
        Ok(())
    }

    /// Too many groups raise no error here, and none of them runs.
    pub(crate) fn dispatch_compute_indirect(&mut self, offset: usize) -> Result {
        require!(!self.is_compiling(), INVALID_OPERATION, "a display list cannot hold an indirect dispatch");
        self.flush_vertices();
        let groups = self.indirect_work_groups(offset)?;
        self.prepare_dispatch()?;
        if groups.iter().all(|&count| count <= MAX_WORK_GROUPS) {
            self.dispatch(groups);
        }
        Ok(())
    }

    pub(crate) fn memory_barrier(&mut self, barriers: u32) -> Result {
        self.barrier_among(BARRIERS, barriers)
    }

    pub(crate) fn memory_barrier_by_region(&mut self, barriers: u32) -> Result {
        self.barrier_among(BY_REGION, barriers)
    }

    /// Jobs are ordered by all that they read and write. So a barrier has only to end those that are being recorded.
    fn barrier_among(&mut self, known: u32, barriers: u32) -> Result {
        require!(
            barriers == ALL_BARRIER_BITS || barriers & !known == 0,
            INVALID_VALUE,
            "{barriers:#x} has unknown bits"
        );
        self.renderer().submit_memory_users();
        Ok(())
    }
}
