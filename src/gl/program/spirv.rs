//! Shaders in SPIR-V: loading a module, and specializing it (OpenGL 4.6, section 7.2).

use super::objects::note_failure;
use crate::gl::prelude::*;
use tilegl_shader::spirv::{EXTENSIONS, Module, Refusal};

impl Context {
    fn takes_spirv(&self) -> bool {
        self.features().has_enum(SHADER_BINARY_FORMAT_SPIR_V)
    }

    pub(in crate::gl) fn get_binary_formats(&self, pname: u32) -> Option<Values> {
        let formats = self.takes_spirv().then_some(SHADER_BINARY_FORMAT_SPIR_V);
        Some(match (pname, formats) {
            (NUM_SHADER_BINARY_FORMATS, _) => formats.iter().len().values(),
            (SHADER_BINARY_FORMATS, Some(format)) => format.values(),
            (SHADER_BINARY_FORMATS, None) => Values::bits([]),
            (NUM_SPIR_V_EXTENSIONS, _) => EXTENSIONS.len().values(),
            _ => return None,
        })
    }

    pub(in crate::gl) fn spirv_extension(&self, index: usize) -> Result<usize> {
        require!(self.features().has_enum(SPIR_V_EXTENSIONS), INVALID_ENUM, "the context takes no SPIR-V");
        let name = EXTENSIONS.get(index).map(|name| name.as_ptr() as usize);
        name.ok_or_else(|| gl_error!(INVALID_VALUE, "there is no extension {index} of SPIR-V"))
    }

    pub(crate) fn shader_binary(
        &mut self,
        count: usize,
        shaders: In<u32>,
        format: u32,
        binary: In<u8>,
        length: usize,
    ) -> Result {
        if format != SHADER_BINARY_FORMAT_SPIR_V || !self.takes_spirv() {
            return Err(invalid_enum(format));
        }
        let (names, mut objects) = (shaders.slice(count)?, self.shared.shaders.lock());
        names.iter().try_for_each(|&name| objects.shader(name).map(drop))?;
        require!(!binary.is_null(), INVALID_VALUE, "there is no binary");
        let module = Module::new(binary.bytes(length)?);
        let module = Arc::new(module.map_err(|problem| gl_error!(INVALID_VALUE, "the binary is refused: {problem}"))?);
        for &name in names.iter() {
            let shader = objects.shader(name)?;
            (shader.module, shader.source, shader.unit) = (Some(module.clone()), Vec::new(), None);
            objects.any(name)?.log.clear();
        }
        Ok(())
    }

    /// The objects are not locked meanwhile, as in a compile.
    pub(crate) fn specialize_shader(
        &mut self,
        name: u32,
        entry: In<u8>,
        count: u32,
        ids: In<u32>,
        values: In<u32>,
    ) -> Result {
        let mut objects = self.shared.shaders.lock();
        let shader = objects.shader(name)?;
        let (stage, module) = (shader.stage, shader.module.clone().filter(|_| shader.unit.is_none()));
        drop(objects);
        let module =
            module.ok_or_else(|| gl_error!(INVALID_OPERATION, "shader {name} has no module, or is specialized"))?;
        let (ids, values) = (ids.slice(count as usize)?, values.slice(count as usize)?);
        let (unit, log) = match module.specialize(stage, entry.text()?, [&ids, &values]) {
            Ok(unit) => (Some(unit), String::new()),
            Err(Refusal::NoEntryPoint) => return Err(gl_error!(INVALID_VALUE, "the module has no such entry point")),
            Err(Refusal::OtherStage) => {
                return Err(gl_error!(INVALID_OPERATION, "the entry point is of another stage"));
            }
            Err(Refusal::NoConstant(id)) => return Err(gl_error!(INVALID_VALUE, "the module has no constant {id}")),
            Err(Refusal::Invalid(log)) => {
                note_failure("glSpecializeShader", &log);
                (None, log)
            }
        };
        let mut objects = self.shared.shaders.lock();
        objects.shader(name)?.unit = unit;
        objects.any(name).map(|object| object.log = log)
    }
}
