//! Shaders: GLSL shader and program objects, and ARB assembly programs. Both end as an [`Executable`].

mod assembly;
mod binary;
mod blocks;
mod executable;
mod interface;
mod memory;
mod objects;
mod query;
mod stages;
mod tracked;
mod uniform;

pub use assembly::Assembly;
pub use objects::Objects;
pub use uniform::Supplied;

use self::assembly::Assemblies;
use self::executable::Executable;
use self::objects::InUse;
use self::stages::Stages;
use super::prelude::*;
use super::transform_feedback::CapturedSlots;
use tilegl_shader::{Stage, limits};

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
    pub assemblies: Assemblies,
    pub stages: Stages,
}

fn limit(pname: u32) -> Option<usize> {
    Some(match pname {
        MAX_VERTEX_UNIFORM_COMPONENTS | MAX_GEOMETRY_UNIFORM_COMPONENTS | MAX_FRAGMENT_UNIFORM_COMPONENTS => {
            limits::UNIFORM_COMPONENTS
        }
        MAX_VERTEX_UNIFORM_VECTORS | MAX_FRAGMENT_UNIFORM_VECTORS => limits::UNIFORM_COMPONENTS / 4,
        MAX_VERTEX_UNIFORM_BLOCKS | MAX_GEOMETRY_UNIFORM_BLOCKS | MAX_FRAGMENT_UNIFORM_BLOCKS => limits::UNIFORM_BLOCKS,
        MAX_COMBINED_UNIFORM_BLOCKS => limits::UNIFORM_BLOCKS * Stage::ALL.len(),
        MAX_UNIFORM_BLOCK_SIZE => limits::UNIFORM_BLOCK_BYTES,
        MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS
        | MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS
        | MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS => {
            limits::UNIFORM_COMPONENTS + limits::UNIFORM_BLOCKS * limits::UNIFORM_BLOCK_BYTES / 4
        }
        MAX_VERTEX_TEXTURE_IMAGE_UNITS | MAX_GEOMETRY_TEXTURE_IMAGE_UNITS | MAX_TEXTURE_IMAGE_UNITS => {
            limits::TEXTURE_UNITS
        }
        MAX_VARYING_FLOATS
        | MAX_VERTEX_OUTPUT_COMPONENTS
        | MAX_GEOMETRY_INPUT_COMPONENTS
        | MAX_GEOMETRY_OUTPUT_COMPONENTS
        | MAX_FRAGMENT_INPUT_COMPONENTS => limits::VARYING_FLOATS,
        MAX_VARYING_VECTORS => limits::VARYING_FLOATS / 4,
        MAX_GEOMETRY_OUTPUT_VERTICES => limits::GEOMETRY_VERTICES,
        MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS => limits::GEOMETRY_COMPONENTS,
        MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS => limits::SEPARATE_CAPTURES,
        MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS | MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS => {
            limits::CAPTURED_COMPONENTS
        }
        _ => return None,
    })
}

impl Programs {
    pub fn get(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            CURRENT_PROGRAM => self.current_name().values(),
            PROGRAM_ERROR_POSITION_ARB => self.assemblies.error_position().values(),
            SHADER_COMPILER => true.values(),
            NUM_SHADER_BINARY_FORMATS | NUM_PROGRAM_BINARY_FORMATS => 0.values(),
            SHADER_BINARY_FORMATS | PROGRAM_BINARY_FORMATS => Values::bits([]),
            MIN_PROGRAM_TEXEL_OFFSET => limits::TEXEL_OFFSETS.start().values(),
            MAX_PROGRAM_TEXEL_OFFSET => limits::TEXEL_OFFSETS.end().values(),
            MAX_PROGRAM_MATRICES_ARB => limits::arb::MATRICES.values(),
            MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => super::transform::MAX_DEPTH.values(),
            _ => limit(pname)?.values(),
        })
    }

    fn current_name(&self) -> u32 {
        self.current.as_ref().map_or(0, |current| current.name)
    }
}

impl Context {
    /// The name of the current program, and what transform feedback captures of it. None if that is nothing.
    pub(in crate::gl) fn captured_slots(&self) -> Option<(u32, CapturedSlots)> {
        let current = self.programs.current.as_ref()?;
        Some((current.name, current.linked.captured_slots.clone()?))
    }
}
