//! Queries of shader and program objects (OpenGL 3.3, section 6.1.10).

use super::interface::Linked;
use super::objects::{Kind, Program, Shader};
use crate::gl::prelude::*;
use tilegl_shader::Stage;

type Finder = fn(&Linked, &str) -> Option<usize>;

/// The room that a text takes with its terminator, or 0 if there is none.
pub fn room_for(text: &[u8]) -> Values {
    (text.len() + usize::from(!text.is_empty())).values()
}

pub fn write_text(text: &[u8], room: usize, length: Out<i32>, out: Out<u8>) {
    length.set(0, out.write_text(text, room) as i32);
}

impl Shader {
    fn get(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            OBJECT_TYPE_ARB => SHADER_OBJECT_ARB.values(),
            SHADER_TYPE => self.stage.values(),
            COMPILE_STATUS => self.unit.is_some().values(),
            SHADER_SOURCE_LENGTH => room_for(&self.source),
            _ => return None,
        })
    }
}

impl Program {
    fn get_geometry(&self, pname: u32) -> Result<Values> {
        let geometry = self.linked.as_ref().and_then(|linked| linked.reflection.geometry.as_ref());
        let geometry = geometry.ok_or_else(|| gl_error!(INVALID_OPERATION, "no geometry shader is linked"))?;
        Ok(match pname {
            GEOMETRY_INPUT_TYPE => {
                [POINTS, LINES, LINES_ADJACENCY, TRIANGLES, TRIANGLES_ADJACENCY][geometry.input as usize].values()
            }
            GEOMETRY_OUTPUT_TYPE => [POINTS, LINE_STRIP, TRIANGLE_STRIP][geometry.output as usize].values(),
            _ => geometry.max_vertices.values(),
        })
    }

    fn get(&self, pname: u32) -> Option<Values> {
        let blocks = self.linked.as_ref().map_or(&[][..], |linked| &linked.reflection.blocks);
        let names = |list| (0..).map_while(move |index| Some(self.linked.as_ref()?.active(list, index)?.name()));
        let longest = |list| room_for(names(list).max_by_key(String::len).unwrap_or_default().as_bytes());
        Some(match pname {
            OBJECT_TYPE_ARB => PROGRAM_OBJECT_ARB.values(),
            LINK_STATUS => self.linked.is_some().values(),
            VALIDATE_STATUS => self.is_validated.values(),
            ATTACHED_SHADERS => self.attached.len().values(),
            ACTIVE_ATTRIBUTES | ACTIVE_UNIFORMS | TRANSFORM_FEEDBACK_VARYINGS => names(pname).count().values(),
            ACTIVE_ATTRIBUTE_MAX_LENGTH => longest(ACTIVE_ATTRIBUTES),
            ACTIVE_UNIFORM_MAX_LENGTH => longest(ACTIVE_UNIFORMS),
            TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => longest(TRANSFORM_FEEDBACK_VARYINGS),
            TRANSFORM_FEEDBACK_BUFFER_MODE => {
                let is_separate =
                    self.linked.as_ref().map_or(self.request.captures_separately, |it| it.captures_separately);
                if is_separate { SEPARATE_ATTRIBS } else { INTERLEAVED_ATTRIBS }.values()
            }
            ACTIVE_UNIFORM_BLOCKS => blocks.len().values(),
            ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => {
                blocks.iter().map(|it| it.name.len() + 1).max().unwrap_or(0).values()
            }
            PROGRAM_BINARY_LENGTH => 0.values(),
            PROGRAM_BINARY_RETRIEVABLE_HINT => self.wanted_binary.values(),
            _ => return None,
        })
    }
}

impl Context {
    /// What the last link of a program gave, if it succeeded.
    pub(super) fn last_link(&self, program: u32) -> Result<Option<Arc<Linked>>> {
        Ok(self.shared.shaders.lock().program(program)?.linked.clone())
    }

    /// Every precision is computed as `highp`: IEEE floats, and integers of 32 bits.
    pub(crate) fn get_shader_precision_format(
        &mut self,
        stage: Stage,
        kind: u32,
        range: Out<i32>,
        precision: Out<i32>,
    ) -> Result {
        require!(stage != Stage::Geometry, INVALID_ENUM, "a geometry shader has no precisions");
        let (exponents, bits) = match kind {
            LOW_FLOAT | MEDIUM_FLOAT | HIGH_FLOAT => ([127, 127], 23),
            LOW_INT | MEDIUM_INT | HIGH_INT => ([31, 30], 0),
            _ => return Err(invalid_enum(kind)),
        };
        range.fill(exponents);
        precision.set(0, bits);
        Ok(())
    }

    pub(crate) fn get_handle(&mut self, pname: u32) -> Result<u32> {
        one_of(&[PROGRAM_OBJECT_ARB])(pname).map(|_| self.programs.current_name())
    }

    pub(crate) fn get_object_parameter(&mut self, kind: Option<u32>, name: u32, pname: u32) -> Result<Values> {
        let mut objects = self.shared.shaders.lock();
        let object = objects.of_kind(kind, name)?;
        let values = match (pname, &object.kind) {
            (DELETE_STATUS, _) => Some(object.is_deleted.values()),
            (INFO_LOG_LENGTH, _) => Some(room_for(object.log.as_bytes())),
            (OBJECT_TYPE_ARB, _) if kind.is_some() => None,
            (_, Kind::Shader(shader)) => shader.get(pname),
            (GEOMETRY_VERTICES_OUT | GEOMETRY_INPUT_TYPE | GEOMETRY_OUTPUT_TYPE, Kind::Program(program)) => {
                Some(program.get_geometry(pname)?)
            }
            (_, Kind::Program(program)) => program.get(pname),
        };
        values.ok_or_else(|| invalid_enum(pname))
    }

    pub(crate) fn get_info_log(
        &mut self,
        kind: Option<u32>,
        name: u32,
        room: usize,
        length: Out<i32>,
        out: Out<u8>,
    ) -> Result {
        self.shared
            .shaders
            .lock()
            .of_kind(kind, name)
            .map(|object| write_text(object.log.as_bytes(), room, length, out))
    }

    pub(crate) fn get_shader_source(&mut self, name: u32, room: usize, length: Out<i32>, out: Out<u8>) -> Result {
        self.shared.shaders.lock().shader(name).map(|shader| write_text(&shader.source, room, length, out))
    }

    pub(crate) fn get_attached_shaders(&mut self, name: u32, room: usize, count: Out<i32>, out: Out<u32>) -> Result {
        let mut objects = self.shared.shaders.lock();
        let attached = &objects.program(name)?.attached;
        count.set(0, attached.len().min(room) as i32);
        out.fill(attached.iter().copied().take(room));
        Ok(())
    }

    pub(crate) fn get_active(
        &mut self,
        (list, program, index): (u32, u32, u32),
        room: usize,
        length: Out<i32>,
        size: Out<i32>,
        ty: Out<u32>,
        name: Out<u8>,
    ) -> Result {
        let linked = self.last_link(program)?;
        let active = linked.as_ref().and_then(|linked| linked.active(list, index as usize));
        let active = active.ok_or_else(|| gl_error!(INVALID_VALUE, "{} is not above {index}", Named(list)))?;
        write_text(active.name().as_bytes(), room, length, name);
        size.set(0, active.size());
        ty.set(0, active.gl_type());
        Ok(())
    }

    /// The answer is -1 after an error too, so the error is recorded here.
    fn location(&mut self, command: CommandName, program: u32, name: In<u8>, find: Finder) -> i32 {
        let linked = self.shared.shaders.lock().linked(program);
        let found = linked.and_then(|linked| Ok(find(&linked, &String::from_utf8_lossy(name.text()?))));
        found.map_err(|error| self.record_error(command, error)).ok().flatten().map_or(-1, |location| location as i32)
    }

    pub(crate) fn get_attrib_location(&mut self, program: u32, name: In<u8>) -> i32 {
        self.location(&"glGetAttribLocation", program, name, Linked::attribute_location)
    }

    pub(crate) fn get_frag_data_location(&mut self, program: u32, name: In<u8>) -> i32 {
        self.location(&"glGetFragDataLocation", program, name, Linked::output_location)
    }

    pub(crate) fn get_frag_data_index(&mut self, program: u32, name: In<u8>) -> i32 {
        self.location(&"glGetFragDataIndex", program, name, Linked::output_index)
    }

    pub(crate) fn get_uniform_location(&mut self, program: u32, name: In<u8>) -> i32 {
        self.location(&"glGetUniformLocation", program, name, Linked::uniform_location)
    }
}
