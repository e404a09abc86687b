//! The subroutine uniforms, whose values belong to the context and not to the program (OpenGL 4.6, section 7.10).

use super::interface::{count, longest_name, resource};
use super::linked::Linked;
use super::resources::Interface;
use crate::gl::prelude::*;
use tilegl_shader::glsl::UniformLocation;
use tilegl_shader::{Stage, StageCode, limits};

/// For each stage, the subroutine at each location. A list that is empty leaves every uniform at its default.
#[derive(Default)]
pub struct Selections([Vec<u32>; limits::STAGES]);

impl Selections {
    pub fn reset(&mut self, stage: Stage) {
        self.0[stage as usize].clear();
    }

    /// Puts the selections for a stage into the words of its program.
    #[inline]
    pub fn write(&self, code: &StageCode, words: &mut [u32]) {
        for (location, uniform) in code.subroutines.iter().enumerate() {
            let Some(uniform) = uniform else { continue };
            words[uniform.offset] =
                self.0[code.shader.stage() as usize].get(location).copied().unwrap_or(uniform.default);
        }
    }
}

impl Context {
    fn program_of(&self, stage: Stage) -> Result<Arc<Linked>> {
        let program = self.programs.of_stage(stage).map(|program| program.linked.clone());
        program.ok_or_else(|| gl_error!(INVALID_OPERATION, "no program is in use for the {stage:?} stage"))
    }

    pub(crate) fn uniform_subroutines(&mut self, stage: Stage, indices: Vec<u32>) -> Result {
        let linked = self.program_of(stage)?;
        let all = &linked.reflection.subroutines[stage as usize];
        let locations = &all.uniforms.locations;
        require!(indices.len() == locations.len(), INVALID_VALUE, "the stage has {} locations", locations.len());
        for (&location, &index) in locations.iter().zip(&indices) {
            let UniformLocation::Element(uniform, _) = location else { continue };
            let (uniform, index) = (&all.uniforms.all[uniform], index as usize);
            require!(index < all.functions.len(), INVALID_VALUE, "there is no subroutine {index}");
            let is_compatible = all.compatible(&uniform.ty).any(|other| other == index);
            require!(
                is_compatible,
                INVALID_OPERATION,
                "subroutine {index} does not have the type of `{}`",
                uniform.name
            );
        }
        self.programs.selections.0[stage as usize] = indices;
        self.dirty |= Dirty::UNIFORM_VALUES;
        Ok(())
    }

    pub(crate) fn get_uniform_subroutine(&mut self, stage: Stage, location: usize) -> Result<Values> {
        let linked = self.program_of(stage)?;
        let uniform = linked.executable.stage(stage).and_then(|code| code.subroutines.get(location));
        let uniform = uniform.ok_or_else(|| gl_error!(INVALID_VALUE, "there is no location {location}"))?;
        let chosen = self.programs.selections.0[stage as usize].get(location).copied();
        Ok(chosen.or(uniform.map(|it| it.default)).unwrap_or(INVALID_INDEX).values())
    }

    pub(crate) fn get_subroutine_index(&mut self, program: u32, stage: u32, name: In<u8>) -> u32 {
        let find = |gl: &Self, name: &str| gl.index_in(program, Interface::Subroutine(stage.convert()?), name);
        self.look_up(&"glGetSubroutineIndex", name, find) as u32
    }

    pub(crate) fn get_subroutine_uniform_location(&mut self, program: u32, stage: u32, name: In<u8>) -> i32 {
        let find =
            |gl: &Self, name: &str| gl.location_in(program, Interface::SubroutineUniform(stage.convert()?), None, name);
        self.look_up(&"glGetSubroutineUniformLocation", name, find)
    }

    pub(crate) fn get_active_subroutine_uniform(
        &mut self,
        program: u32,
        stage: Stage,
        index: usize,
        pname: u32,
    ) -> Result<Values> {
        let linked = self.last_link(program)?;
        let uniform = resource(linked.as_deref(), Interface::SubroutineUniform(stage), index)?;
        let values = match pname {
            NUM_COMPATIBLE_SUBROUTINES | COMPATIBLE_SUBROUTINES => uniform.property(pname),
            UNIFORM_SIZE => uniform.property(ARRAY_SIZE),
            UNIFORM_NAME_LENGTH => uniform.property(NAME_LENGTH),
            _ => None,
        };
        values.map(Values::numbers).ok_or_else(|| invalid_enum(pname))
    }

    pub(crate) fn get_program_stage(&mut self, program: u32, stage: Stage, pname: u32) -> Result<Values> {
        let linked = self.last_link(program)?;
        let (linked, functions, uniforms) =
            (linked.as_deref(), Interface::Subroutine(stage), Interface::SubroutineUniform(stage));
        let value = match pname {
            ACTIVE_SUBROUTINES => count(linked, functions),
            ACTIVE_SUBROUTINE_UNIFORMS => count(linked, uniforms),
            ACTIVE_SUBROUTINE_MAX_LENGTH => longest_name(linked, functions),
            ACTIVE_SUBROUTINE_UNIFORM_MAX_LENGTH => longest_name(linked, uniforms),
            ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS => {
                linked.map_or(0, |it| it.reflection.subroutines[stage as usize].uniforms.locations.len())
            }
            _ => return Err(invalid_enum(pname)),
        };
        Ok(value.values())
    }
}
