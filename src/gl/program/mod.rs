//! Shaders: GLSL shader and program objects, and ARB assembly programs. Both end as an [`Executable`].

mod assembly;
mod binary;
mod blocks;
mod executable;
mod interface;
mod limits;
mod linked;
mod memory;
mod objects;
mod pipelines;
mod query;
mod resources;
mod spirv;
mod stages;
mod subroutines;
mod tracked;
mod types;
mod uniform;

pub use assembly::Assembly;
pub use objects::Objects;
pub use uniform::Supplied;

use self::assembly::Assemblies;
use self::executable::Executable;
use self::objects::InUse;
use self::pipelines::Pipelines;
use self::stages::Stages;
use self::subroutines::Selections;
use super::prelude::*;
use super::transform_feedback::CapturedSlots;
use tilegl_shader::Stage;

state_group! {
    ProgramModes;
    /// By stage.
    assembly: [bool; 2] = [false; 2] => enables([VERTEX_PROGRAM_ARB, FRAGMENT_PROGRAM_ARB]),
    point_size: bool = false => enable(VERTEX_PROGRAM_POINT_SIZE),
    two_sided: bool = false => enable(VERTEX_PROGRAM_TWO_SIDE),
}

/// What one context knows of shaders.
#[derive(Default)]
pub struct Programs {
    current: Option<InUse>,
    pub pipelines: Pipelines,
    selections: Selections,
    /// The hint from `glMaxShaderCompilerThreads`. A shader is compiled within the call that asks for it.
    compiler_threads: Option<u32>,
    pub assemblies: Assemblies,
    pub stages: Stages,
}

impl Programs {
    pub fn get(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            CURRENT_PROGRAM => self.current_name().values(),
            PROGRAM_PIPELINE_BINDING => self.pipelines.bound.values(),
            MAX_SHADER_COMPILER_THREADS_KHR => self.compiler_threads.unwrap_or(u32::MAX).values(),
            PROGRAM_ERROR_POSITION_ARB => self.assemblies.error_position().values(),
            SHADER_COMPILER | FRAGMENT_SHADER_DISCARDS_SAMPLES_EXT => true.values(),
            NUM_PROGRAM_BINARY_FORMATS => 0.values(),
            PROGRAM_BINARY_FORMATS => Values::bits([]),
            MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => super::transform::MAX_DEPTH.values(),
            _ => return limits::get(pname),
        })
    }

    fn current_name(&self) -> u32 {
        self.current.as_ref().map_or(0, |current| current.name)
    }

    /// The program that has the shader for a stage. While a program is current, the pipeline plays no part.
    fn of_stage(&self, stage: Stage) -> Option<&InUse> {
        match &self.current {
            Some(current) => current.linked.has(stage).then_some(current),
            None => self.pipelines.bound()?.stages[stage as usize].as_ref(),
        }
    }

    /// The program that `glUniform` sets.
    #[inline]
    fn active(&self) -> Option<&InUse> {
        self.current.as_ref().or_else(|| self.pipelines.bound()?.active.as_ref())
    }
}

impl Context {
    /// The name of the program whose vertices transform feedback gets, and what it captures. None if that is nothing.
    pub(in crate::gl) fn captured_slots(&self) -> Option<(u32, CapturedSlots)> {
        let last = [Stage::Geometry, Stage::TessEvaluation, Stage::Vertex]
            .into_iter()
            .find_map(|it| self.programs.of_stage(it))?;
        Some((last.name, last.linked.captured_slots.clone()?))
    }

    /// Notes that some stages may have another program, which resets their subroutine uniforms.
    fn change_programs(&mut self, stages: impl IntoIterator<Item = Stage>) {
        stages.into_iter().for_each(|stage| self.programs.selections.reset(stage));
        self.dirty |= Dirty::PROGRAMS;
    }

    pub(crate) fn max_shader_compiler_threads(&mut self, count: u32) {
        self.programs.compiler_threads = Some(count);
    }
}
