//! Shaders: GLSL shader and program objects, and ARB assembly programs. Both end as an [`Executable`].

mod assembly;
mod executable;
mod interface;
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
use tilegl_shader::limits;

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

impl Programs {
    pub fn get(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            CURRENT_PROGRAM => self.current_name().values(),
            PROGRAM_ERROR_POSITION_ARB => self.assemblies.error_position().values(),
            MAX_VERTEX_UNIFORM_COMPONENTS | MAX_FRAGMENT_UNIFORM_COMPONENTS => limits::UNIFORM_COMPONENTS.values(),
            MAX_TEXTURE_IMAGE_UNITS | MAX_VERTEX_TEXTURE_IMAGE_UNITS => limits::TEXTURE_UNITS.values(),
            MAX_VARYING_FLOATS => limits::VARYING_FLOATS.values(),
            MAX_PROGRAM_MATRICES_ARB => limits::arb::MATRICES.values(),
            MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => super::transform::MAX_DEPTH.values(),
            _ => return None,
        })
    }

    fn current_name(&self) -> u32 {
        self.current.as_ref().map_or(0, |current| current.name)
    }
}

/// For each transform feedback buffer, the slots of `varying` that a vertex writes to it, in order.
pub type CapturedSlots = Arc<[Vec<usize>]>;

impl Context {
    /// The name of the current program, and what transform feedback captures of it. None if that is nothing.
    pub(in crate::gl) fn captured_slots(&self) -> Option<(u32, CapturedSlots)> {
        None
    }
}
