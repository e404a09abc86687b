//! Programs as binaries. No format is offered, so these commands only raise their errors.

use crate::gl::prelude::*;

impl Context {
    /// The compiler keeps nothing between shaders that is worth releasing.
    pub(crate) fn release_shader_compiler(&mut self) {}

    pub(crate) fn get_program_binary(&mut self, program: u32, _room: usize, length: Out<i32>) -> Result {
        self.shared.shaders.lock().program(program)?;
        length.set(0, 0);
        Err(gl_error!(INVALID_OPERATION, "there is no format for program binaries"))
    }

    /// A load that fails loses the last link, as a link that fails does.
    pub(crate) fn program_binary(&mut self, name: u32, format: u32, _length: usize) -> Result {
        let mut objects = self.shared.shaders.lock();
        objects.program(name)?.linked = None;
        objects.any(name)?.log = "error: there is no format for program binaries\n".into();
        Err(invalid_enum(format))
    }

    pub(crate) fn program_parameter(&mut self, name: u32, pname: u32, value: i32) -> Result {
        let mut objects = self.shared.shaders.lock();
        let program = objects.program(name)?;
        let flag = match pname {
            PROGRAM_BINARY_RETRIEVABLE_HINT => &mut program.wants_binary,
            PROGRAM_SEPARABLE => &mut program.request.is_separable,
            _ => return Err(invalid_enum(pname)),
        };
        require!(matches!(value, 0 | 1), INVALID_VALUE, "{value} is not a boolean");
        *flag = value == 1;
        Ok(())
    }
}
