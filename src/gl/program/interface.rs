//! The commands that ask about the resources of a program: those of OpenGL 4.6, section 7.3.1, and the older ones that
//! each know one interface.

use super::linked::Linked;
use super::query::write_text;
use super::resources::{Interface, Resource};
use crate::gl::prelude::*;
use tilegl_shader::Stage;

/// A program, and one of its interfaces.
pub type List = (u32, u32);

fn is_property(pname: u32) -> bool {
    matches!(
        pname,
        NAME_LENGTH..=LOCATION_INDEX
            | IS_PER_PATCH
            | NUM_COMPATIBLE_SUBROUTINES
            | COMPATIBLE_SUBROUTINES
            | LOCATION_COMPONENT..=TRANSFORM_FEEDBACK_BUFFER_STRIDE
    )
}

/// The room that the longest name takes, with its terminator.
pub fn longest_name(linked: Option<&Linked>, interface: Interface) -> usize {
    linked.iter().flat_map(|linked| linked.resources(interface)).map(|it| it.name().len() + 1).max().unwrap_or(0)
}

pub fn count(linked: Option<&Linked>, interface: Interface) -> usize {
    linked.map_or(0, |linked| linked.resources(interface).count())
}

pub fn resource(linked: Option<&Linked>, interface: Interface, index: usize) -> Result<Resource<'_>> {
    let found = linked.and_then(|linked| linked.resource(interface, index));
    found.ok_or_else(|| gl_error!(INVALID_VALUE, "the program has no such resource with the index {index}"))
}

impl Context {
    /// What the last link of a program gave, if it succeeded.
    pub(super) fn last_link(&self, program: u32) -> Result<Option<Arc<Linked>>> {
        Ok(self.shared.shaders.lock().program(program)?.linked.clone())
    }

    pub(crate) fn get_program_interface(&mut self, program: u32, interface: Interface, pname: u32) -> Result<Values> {
        let linked = self.last_link(program)?;
        let most_members = || linked.iter().flat_map(|it| it.resources(interface)).map(|it| it.members().len()).max();
        let (applies, value) = match pname {
            ACTIVE_RESOURCES => (true, count(linked.as_deref(), interface)),
            MAX_NAME_LENGTH => (interface.has_names(), longest_name(linked.as_deref(), interface)),
            MAX_NUM_ACTIVE_VARIABLES => (interface.has_members(), most_members().unwrap_or(0)),
            MAX_NUM_COMPATIBLE_SUBROUTINES => {
                (matches!(interface, Interface::SubroutineUniform(_)), most_members().unwrap_or(0))
            }
            _ => return Err(invalid_enum(pname)),
        };
        require!(applies, INVALID_OPERATION, "the interface has no {}", Named(pname));
        Ok(value.values())
    }

    pub(crate) fn get_resource_name(
        &mut self,
        program: u32,
        interface: Interface,
        index: usize,
        room: usize,
        length: Out<i32>,
        out: Out<u8>,
    ) -> Result {
        let linked = self.last_link(program)?;
        require!(interface.has_names(), INVALID_ENUM, "the resources of this interface have no names");
        resource(linked.as_deref(), interface, index).map(|it| write_text(it.name().as_bytes(), room, length, out))
    }

    pub(crate) fn get_resource(
        &mut self,
        (program, interface): List,
        index: usize,
        properties: Vec<u32>,
        room: usize,
        length: Out<i32>,
        out: Out<i32>,
    ) -> Result {
        let (linked, mut values) = (self.last_link(program)?, Vec::new());
        let resource = resource(linked.as_deref(), interface.convert()?, index)?;
        require!(!properties.is_empty(), INVALID_VALUE, "no property is asked for");
        for pname in properties {
            require!(
                is_property(pname) && self.features().has_enum(pname),
                INVALID_ENUM,
                "{} is no property",
                Named(pname)
            );
            let own = resource.property(pname);
            values.extend(own.ok_or_else(|| gl_error!(INVALID_OPERATION, "the interface has no {}", Named(pname)))?);
            values.truncate(room);
        }
        length.set(0, values.len() as i32);
        out.fill(values);
        Ok(())
    }

    /// Gives a number, or all ones if there is none. That is the answer after an error too, which is recorded here.
    pub(super) fn look_up(
        &mut self,
        command: CommandName,
        name: In<u8>,
        find: impl FnOnce(&Self, &str) -> Result<Option<usize>>,
    ) -> i32 {
        let found = name.text().and_then(|name| find(self, &String::from_utf8_lossy(name)));
        found.map_err(|error| self.record_error(command, error)).ok().flatten().map_or(-1, |number| number as i32)
    }

    pub(super) fn index_in(&self, program: u32, interface: Interface, name: &str) -> Result<Option<usize>> {
        let linked = self.last_link(program)?;
        require!(interface.has_names(), INVALID_ENUM, "the resources of this interface have no names");
        Ok(linked.and_then(|linked| linked.index_of(interface, name)))
    }

    /// Finds nothing unless the program has `stage`, if one is given.
    pub(super) fn location_in(
        &self,
        program: u32,
        interface: Interface,
        stage: Option<Stage>,
        name: &str,
    ) -> Result<Option<usize>> {
        let linked = self.shared.shaders.lock().linked(program)?;
        require!(interface.has_locations(), INVALID_ENUM, "the resources of this interface have no locations");
        Ok(linked.location_of(interface, name).filter(|_| stage.is_none_or(|stage| linked.has(stage))))
    }

    pub(crate) fn get_resource_index(&mut self, (program, interface): List, name: In<u8>) -> u32 {
        self.look_up(&"glGetProgramResourceIndex", name, |gl, name| gl.index_in(program, interface.convert()?, name))
            as u32
    }

    pub(crate) fn get_resource_location(&mut self, (program, interface): List, name: In<u8>) -> i32 {
        let find = |gl: &Self, name: &str| gl.location_in(program, interface.convert()?, None, name);
        self.look_up(&"glGetProgramResourceLocation", name, find)
    }

    pub(crate) fn get_resource_location_index(&mut self, (program, interface): List, name: In<u8>) -> i32 {
        self.look_up(&"glGetProgramResourceLocationIndex", name, |gl, name| {
            let linked = gl.shared.shaders.lock().linked(program)?;
            one_of(&[PROGRAM_OUTPUT])(interface).map(|_| linked.location_index_of(name))
        })
    }

    pub(crate) fn get_attrib_location(&mut self, program: u32, name: In<u8>) -> i32 {
        let find = |gl: &Self, name: &str| gl.location_in(program, Interface::Input, Some(Stage::Vertex), name);
        self.look_up(&"glGetAttribLocation", name, find)
    }

    pub(crate) fn get_frag_data_location(&mut self, program: u32, name: In<u8>) -> i32 {
        let find = |gl: &Self, name: &str| gl.location_in(program, Interface::Output, Some(Stage::Fragment), name);
        self.look_up(&"glGetFragDataLocation", name, find)
    }

    pub(crate) fn get_frag_data_index(&mut self, program: u32, name: In<u8>) -> i32 {
        let find = |gl: &Self, name: &str| Ok(gl.shared.shaders.lock().linked(program)?.location_index_of(name));
        self.look_up(&"glGetFragDataIndex", name, find)
    }

    pub(crate) fn get_uniform_location(&mut self, program: u32, name: In<u8>) -> i32 {
        self.look_up(&"glGetUniformLocation", name, |gl, name| gl.location_in(program, Interface::Uniform, None, name))
    }

    /// Describes an attribute, a uniform or a captured varying. The name of an attribute has no `[0]`.
    pub(crate) fn get_active(
        &mut self,
        (program, interface): List,
        index: usize,
        room: usize,
        [length, size]: [Out<i32>; 2],
        ty: Out<u32>,
        out: Out<u8>,
    ) -> Result {
        let (interface, is_attribute) = (interface.convert()?, interface == PROGRAM_INPUT);
        let linked = self.last_link(program)?.filter(|linked| !is_attribute || linked.has(Stage::Vertex));
        let active = resource(linked.as_deref(), interface, index)?;
        let name = if is_attribute { active.bare_name().into() } else { active.name() };
        write_text(name.as_bytes(), room, length, out);
        size.fill(active.number(ARRAY_SIZE));
        ty.fill(active.number(TYPE).map(i32::cast_unsigned));
        Ok(())
    }
}
