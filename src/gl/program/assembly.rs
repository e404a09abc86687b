//! The program objects and parameters of `GL_ARB_vertex_program` and `GL_ARB_fragment_program`.

use super::{Executable, Supplied};
use crate::gl::prelude::*;
use parking_lot::Mutex;
use std::ffi::CString;
use tilegl_shader::limits::arb as limits;
use tilegl_shader::{Stage, arb};

gl_enum!(enum Target: Vertex = VERTEX_PROGRAM_ARB, Fragment = FRAGMENT_PROGRAM_ARB);

impl Target {
    fn stage(self) -> Stage {
        if self == Self::Vertex { Stage::Vertex } else { Stage::Fragment }
    }
}

/// Vectors that are zero until they are set.
#[derive(Default)]
pub struct Parameters(Vec<[f32; 4]>);

impl Parameters {
    pub fn get(&self, index: usize) -> [f32; 4] {
        self.0.get(index).copied().unwrap_or_default()
    }

    fn set(&mut self, first: usize, values: &[[f32; 4]]) {
        self.0.resize(self.0.len().max(first + values.len()), [0.0; 4]);
        self.0[first..][..values.len()].copy_from_slice(values);
    }
}

/// The last string that was loaded without an error.
#[derive(Default)]
struct Loaded {
    source: Vec<u8>,
    usage: arb::Usage,
    executable: Option<Arc<Executable>>,
}

pub struct Assembly {
    name: u32,
    target: Target,
    loaded: Mutex<Loaded>,
    locals: Arc<Mutex<Parameters>>,
}

impl Assembly {
    fn new(name: u32, target: Target) -> Arc<Self> {
        Arc::new(Self { name, target, loaded: Mutex::default(), locals: Arc::default() })
    }
}

/// Each array is by stage.
pub struct Assemblies {
    defaults: [Arc<Assembly>; 2],
    bound: [Arc<Assembly>; 2],
    pub(super) environments: [Parameters; 2],
    /// The position and the description of the error in the last string, if it had one.
    error: Option<(usize, CString)>,
}

impl Default for Assemblies {
    fn default() -> Self {
        let defaults = [Target::Vertex, Target::Fragment].map(|target| Assembly::new(0, target));
        Self { bound: defaults.clone(), defaults, environments: Default::default(), error: None }
    }
}

impl Assemblies {
    pub(super) fn executable(&self, stage: Stage) -> Option<Arc<Executable>> {
        self.bound[stage as usize].loaded.lock().executable.clone()
    }

    pub(super) fn error_position(&self) -> i32 {
        self.error.as_ref().map_or(-1, |&(position, _)| position as i32)
    }

    /// The address of a string that lasts until the next program is loaded.
    pub fn error_string(&self) -> usize {
        self.error.as_ref().map_or(c"", |(_, text)| text).as_ptr() as usize
    }
}

/// A program's use of a resource and the limit on it, if `pname` asks for either.
fn resource(usage: &arb::Usage, target: Target, pname: u32) -> Option<usize> {
    let (is_vertex, textures) = (target == Target::Vertex, usage.texture_instructions);
    // Each has four enums: for the use, the limit, and the native forms of both, which are the same.
    let of_both = [
        (PROGRAM_INSTRUCTIONS_ARB, usage.instructions, limits::INSTRUCTIONS),
        (PROGRAM_TEMPORARIES_ARB, usage.temporaries, limits::TEMPORARIES),
        (PROGRAM_PARAMETERS_ARB, usage.parameters, limits::PARAMETERS),
        (PROGRAM_ATTRIBS_ARB, usage.attributes, limits::ATTRIBUTES),
        (PROGRAM_ADDRESS_REGISTERS_ARB, usage.address_registers, if is_vertex { limits::ADDRESS_REGISTERS } else { 0 }),
    ];
    if let Some(&(first, used, limit)) = of_both.iter().find(|(first, ..)| (*first..first + 4).contains(&pname)) {
        return Some(if (pname - first).is_multiple_of(2) { used } else { limit });
    }
    Some(match pname {
        _ if is_vertex => return None,
        PROGRAM_ALU_INSTRUCTIONS_ARB | PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB => usage.instructions - textures,
        PROGRAM_TEX_INSTRUCTIONS_ARB | PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB => textures,
        PROGRAM_TEX_INDIRECTIONS_ARB | PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB => usage.indirections,
        MAX_PROGRAM_ALU_INSTRUCTIONS_ARB | MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB => limits::INSTRUCTIONS,
        MAX_PROGRAM_TEX_INSTRUCTIONS_ARB..=MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB => tilegl_shader::limits::LOOKUPS,
        _ => return None,
    })
}

fn require_parameters(is_local: bool, first: usize, count: usize) -> Result {
    let limit = if is_local { limits::LOCAL_PARAMETERS } else { limits::ENV_PARAMETERS };
    require!(first + count <= limit, INVALID_VALUE, "there are {limit} such parameters");
    Ok(())
}

impl Context {
    fn bound_assembly(&self, target: Target) -> &Assembly {
        &self.programs.assemblies.bound[target as usize]
    }

    pub(crate) fn gen_assemblies(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.assemblies.lock().generate(count, names)
    }

    pub(crate) fn is_assembly(&mut self, name: u32) -> bool {
        self.shared.assemblies.lock().exists(name)
    }

    pub(crate) fn bind_assembly(&mut self, target: Target, name: u32) -> Result {
        let program = match name {
            0 => self.programs.assemblies.defaults[target as usize].clone(),
            _ => self.shared.assemblies.lock().get_or_create(name, || Assembly::new(name, target)).clone(),
        };
        require!(program.target == target, INVALID_OPERATION, "program {name} was first bound to the other target");
        self.programs.assemblies.bound[target as usize] = program;
        self.dirty |= Dirty::PROGRAMS;
        Ok(())
    }

    pub(crate) fn delete_assemblies(&mut self, names: Listed<u32>) -> Result {
        for name in names {
            let Some(program) = self.shared.assemblies.lock().remove(name) else { continue };
            if std::ptr::eq(self.bound_assembly(program.target), &*program) {
                self.bind_assembly(program.target, 0)?;
            }
        }
        Ok(())
    }

    pub(crate) fn program_string(&mut self, target: Target, format: u32, source: Vec<u8>) -> Result {
        one_of(&[PROGRAM_FORMAT_ASCII_ARB])(format)?;
        let program = arb::Program::compile(target.stage(), &source).map_err(|arb::Error { position, message }| {
            let error = gl_error!(INVALID_OPERATION, "{message}");
            self.programs.assemblies.error =
                Some((position, CString::new(message.replace('\0', "")).unwrap_or_default()));
            error
        })?;
        let (object, usage) = (self.bound_assembly(target), program.usage);
        let executable = Some(Arc::new(Executable::new(program.lower(target.stage()), Some(object.locals.clone()))));
        *object.loaded.lock() = Loaded { source, usage, executable };
        self.programs.assemblies.error = None;
        self.dirty |= Dirty::PROGRAMS;
        Ok(())
    }

    pub(crate) fn get_program_string(&mut self, target: Target, pname: u32) -> Result<Vec<u8>> {
        one_of(&[PROGRAM_STRING_ARB])(pname)?;
        Ok(self.bound_assembly(target).loaded.lock().source.to_vec())
    }

    pub(crate) fn get_assembly(&mut self, target: Target, pname: u32) -> Result<Values> {
        let program = self.bound_assembly(target);
        let loaded = program.loaded.lock();
        Ok(match pname {
            PROGRAM_LENGTH_ARB => loaded.source.len().values(),
            PROGRAM_FORMAT_ARB => PROGRAM_FORMAT_ASCII_ARB.values(),
            PROGRAM_BINDING_ARB => program.name.values(),
            PROGRAM_UNDER_NATIVE_LIMITS_ARB => true.values(),
            MAX_PROGRAM_LOCAL_PARAMETERS_ARB => limits::LOCAL_PARAMETERS.values(),
            MAX_PROGRAM_ENV_PARAMETERS_ARB => limits::ENV_PARAMETERS.values(),
            _ => resource(&loaded.usage, target, pname).ok_or_else(|| invalid_enum(pname))?.values(),
        })
    }

    pub(crate) fn set_parameters(&mut self, is_local: bool, target: Target, first: usize, given: Supplied) -> Result {
        let count = given.count()?;
        require_parameters(is_local, first, count)?;
        let words = given.words(count)?;
        match is_local {
            true => self.bound_assembly(target).locals.lock().set(first, bytemuck::cast_slice(&words)),
            false => self.programs.assemblies.environments[target as usize].set(first, bytemuck::cast_slice(&words)),
        }
        self.dirty |= Dirty::UNIFORMS;
        Ok(())
    }

    pub(crate) fn set_parameter(&mut self, is_local: bool, target: Target, index: usize, value: glam::Vec4) -> Result {
        self.set_parameters(is_local, target, index, Supplied::one(value.to_array()))
    }

    pub(crate) fn get_parameter(&mut self, is_local: bool, target: Target, index: usize) -> Result<Values> {
        require_parameters(is_local, index, 1)?;
        Ok(match is_local {
            true => self.bound_assembly(target).locals.lock().get(index).values(),
            false => self.programs.assemblies.environments[target as usize].get(index).values(),
        })
    }
}
