//! Queries of shader and program objects (OpenGL 2.1, section 6.1.14).

use super::interface::Linked;
use super::objects::{Kind, Program, Shader};
use crate::gl::prelude::*;

type Finder = fn(&Linked, &str) -> Option<usize>;

/// The room that a text takes with its terminator, or 0 if there is none.
fn room_for(text: &[u8]) -> Values {
    (text.len() + usize::from(!text.is_empty())).values()
}

fn write_text(text: &[u8], room: usize, length: Out<i32>, out: Out<u8>) {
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
    fn get(&self, pname: u32) -> Option<Values> {
        let names = |list| (0..).map_while(move |index| Some(self.linked.as_ref()?.active(list, index)?.name()));
        let longest = |list| room_for(names(list).max_by_key(String::len).unwrap_or_default().as_bytes());
        Some(match pname {
            OBJECT_TYPE_ARB => PROGRAM_OBJECT_ARB.values(),
            LINK_STATUS => self.linked.is_some().values(),
            VALIDATE_STATUS => self.is_validated.values(),
            ATTACHED_SHADERS => self.attached.len().values(),
            ACTIVE_ATTRIBUTES | ACTIVE_UNIFORMS => names(pname).count().values(),
            ACTIVE_ATTRIBUTE_MAX_LENGTH => longest(ACTIVE_ATTRIBUTES),
            ACTIVE_UNIFORM_MAX_LENGTH => longest(ACTIVE_UNIFORMS),
            _ => return None,
        })
    }
}

impl Context {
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
        let linked = self.shared.shaders.lock().program(program)?.linked.clone();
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

    pub(crate) fn get_uniform_location(&mut self, program: u32, name: In<u8>) -> i32 {
        self.location(&"glGetUniformLocation", program, name, Linked::uniform_location)
    }
}
