//! The commands and queries of uniform blocks, storage blocks and buffers of atomic counters (OpenGL 4.6, sections 7.6
//! to 7.8).

use super::interface::resource;
use super::resources::Interface;
use crate::gl::prelude::*;
use std::sync::atomic::Ordering::Relaxed;

/// The property of a resource that a name of `glGetActiveUniformsiv` stands for.
fn uniform_property(pname: u32) -> Option<u32> {
    Some(match pname {
        UNIFORM_TYPE => TYPE,
        UNIFORM_SIZE => ARRAY_SIZE,
        UNIFORM_NAME_LENGTH => NAME_LENGTH,
        UNIFORM_BLOCK_INDEX => BLOCK_INDEX,
        UNIFORM_OFFSET => OFFSET,
        UNIFORM_ARRAY_STRIDE => ARRAY_STRIDE,
        UNIFORM_MATRIX_STRIDE => MATRIX_STRIDE,
        UNIFORM_IS_ROW_MAJOR => IS_ROW_MAJOR,
        UNIFORM_ATOMIC_COUNTER_BUFFER_INDEX => ATOMIC_COUNTER_BUFFER_INDEX,
        _ => return None,
    })
}

/// Each property, with its names for a uniform block and for a buffer of counters.
#[rustfmt::skip]
const BUFFER_PROPERTIES: [(u32, [u32; 2]); 10] = [
    (BUFFER_BINDING, [UNIFORM_BLOCK_BINDING, ATOMIC_COUNTER_BUFFER_BINDING]),
    (BUFFER_DATA_SIZE, [UNIFORM_BLOCK_DATA_SIZE, ATOMIC_COUNTER_BUFFER_DATA_SIZE]),
    (NUM_ACTIVE_VARIABLES, [UNIFORM_BLOCK_ACTIVE_UNIFORMS, ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS]),
    (ACTIVE_VARIABLES, [UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES, ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES]),
    (REFERENCED_BY_VERTEX_SHADER,
        [UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER, ATOMIC_COUNTER_BUFFER_REFERENCED_BY_VERTEX_SHADER]),
    (REFERENCED_BY_TESS_CONTROL_SHADER,
        [UNIFORM_BLOCK_REFERENCED_BY_TESS_CONTROL_SHADER, ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_CONTROL_SHADER]),
    (REFERENCED_BY_TESS_EVALUATION_SHADER,
        [UNIFORM_BLOCK_REFERENCED_BY_TESS_EVALUATION_SHADER, ATOMIC_COUNTER_BUFFER_REFERENCED_BY_TESS_EVALUATION_SHADER]),
    (REFERENCED_BY_GEOMETRY_SHADER,
        [UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER, ATOMIC_COUNTER_BUFFER_REFERENCED_BY_GEOMETRY_SHADER]),
    (REFERENCED_BY_FRAGMENT_SHADER,
        [UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER, ATOMIC_COUNTER_BUFFER_REFERENCED_BY_FRAGMENT_SHADER]),
    (REFERENCED_BY_COMPUTE_SHADER,
        [UNIFORM_BLOCK_REFERENCED_BY_COMPUTE_SHADER, ATOMIC_COUNTER_BUFFER_REFERENCED_BY_COMPUTE_SHADER]),
];

impl Context {
    pub(crate) fn get_uniform_indices(&mut self, program: u32, names: Texts, indices: Out<u32>) -> Result {
        let linked = self.last_link(program)?;
        let index = |name: In<u8>| {
            let found =
                name.text().map(|name| linked.as_ref()?.index_of(Interface::Uniform, &String::from_utf8_lossy(name)));
            found.map(|index| index.map_or(INVALID_INDEX, |index| index as u32))
        };
        names.each().map(index).collect::<Result<Vec<_>>>().map(|all| indices.fill(all))
    }

    pub(crate) fn get_active_uniforms(
        &mut self,
        program: u32,
        count: usize,
        indices: In<u32>,
        pname: u32,
        out: Out<i32>,
    ) -> Result {
        let (linked, property) =
            (self.last_link(program)?, uniform_property(pname).ok_or_else(|| invalid_enum(pname))?);
        let value = |&index: &u32| {
            resource(linked.as_deref(), Interface::Uniform, index as usize).map(|it| it.number(property))
        };
        indices
            .slice(count)?
            .iter()
            .map(value)
            .collect::<Result<Vec<_>>>()
            .map(|all| out.fill(all.into_iter().flatten()))
    }

    pub(crate) fn get_uniform_block_index(&mut self, program: u32, name: In<u8>) -> u32 {
        self.look_up(&"glGetUniformBlockIndex", name, |gl, name| gl.index_in(program, Interface::UniformBlock, name))
            as u32
    }

    /// Asks about a uniform block, or a buffer of counters.
    pub(crate) fn get_active_buffer(
        &mut self,
        interface: Interface,
        program: u32,
        index: usize,
        pname: u32,
    ) -> Result<Values> {
        let (linked, column) = (self.last_link(program)?, usize::from(interface == Interface::CounterBuffer));
        let buffer = resource(linked.as_deref(), interface, index)?;
        let property = BUFFER_PROPERTIES.iter().find(|(_, names)| names[column] == pname).map(|it| it.0);
        let property = property.or((pname == UNIFORM_BLOCK_NAME_LENGTH).then_some(NAME_LENGTH));
        property.and_then(|it| buffer.property(it)).map(Values::numbers).ok_or_else(|| invalid_enum(pname))
    }

    /// Gives a uniform block or a storage block another binding point.
    pub(crate) fn block_binding(&mut self, interface: Interface, program: u32, index: usize, binding: usize) -> Result {
        let linked = self.last_link(program)?;
        let (own, points) = match interface {
            Interface::UniformBlock => (
                linked.as_ref().and_then(|it| Some(&it.executable.blocks.get(index)?.binding)),
                crate::gl::buffer::UNIFORM_BINDINGS,
            ),
            _ => (linked.as_ref().and_then(|it| it.executable.storage_bindings.get(index)), render::STORAGE_BINDINGS),
        };
        let own = own.ok_or_else(|| gl_error!(INVALID_VALUE, "the program has no block {index}"))?;
        require!(binding < points, INVALID_VALUE, "there is no binding point {binding}");
        self.flush_vertices();
        own.store(binding, Relaxed);
        Ok(())
    }
}
