//! The commands and queries of uniform blocks and their members (OpenGL 3.3, section 2.11.4).

use super::interface::{Active, Linked};
use super::query::{room_for, write_text};
use crate::gl::prelude::*;
use std::sync::atomic::Ordering::Relaxed;
use tilegl_shader::Stage;
use tilegl_shader::glsl::{BlockMember, Uniform, UniformBlock};

/// What `glGetActiveUniformsiv` answers.
fn uniform_property(pname: u32) -> Result<fn(&Uniform) -> i32> {
    fn in_block(uniform: &Uniform, value: impl Fn(BlockMember) -> usize) -> i32 {
        uniform.member.map_or(-1, |member| value(member) as i32)
    }
    Ok(match pname {
        UNIFORM_TYPE => |it| Active::of_uniform(it).gl_type() as i32,
        UNIFORM_SIZE => |it| Active::of_uniform(it).size(),
        UNIFORM_NAME_LENGTH => |it| Active::of_uniform(it).name().len() as i32 + 1,
        UNIFORM_BLOCK_INDEX => |it| in_block(it, |member| member.block),
        UNIFORM_OFFSET => |it| in_block(it, |_| it.offset * 4),
        UNIFORM_ARRAY_STRIDE => |it| in_block(it, |member| member.array_stride * 4),
        UNIFORM_MATRIX_STRIDE => |it| in_block(it, |member| member.matrix_stride * 4),
        UNIFORM_IS_ROW_MAJOR => |it| it.member.is_some_and(|member| member.row_major).into(),
        _ => return Err(invalid_enum(pname)),
    })
}

fn uniform(linked: Option<&Linked>, index: u32) -> Result<&Uniform> {
    let found = linked.and_then(|linked| linked.reflection.uniforms.get(index as usize));
    found.ok_or_else(|| gl_error!(INVALID_VALUE, "the program has no uniform {index}"))
}

fn block(linked: Option<&Linked>, index: usize) -> Result<(&Linked, &UniformBlock)> {
    let found = linked.and_then(|linked| Some((linked, linked.reflection.blocks.get(index)?)));
    found.ok_or_else(|| gl_error!(INVALID_VALUE, "the program has no uniform block {index}"))
}

impl Context {
    pub(crate) fn get_uniform_indices(&mut self, program: u32, names: Texts, indices: Out<u32>) -> Result {
        let linked = self.last_link(program)?;
        let index = |name: In<u8>| {
            let found = name.text().map(|name| linked.as_ref()?.uniform_index(&String::from_utf8_lossy(name)));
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
        let (linked, property) = (self.last_link(program)?, uniform_property(pname)?);
        let indices = indices.slice(count)?;
        let values = indices.iter().map(|&index| uniform(linked.as_deref(), index).map(property));
        values.collect::<Result<Vec<_>>>().map(|all| out.fill(all))
    }

    pub(crate) fn get_active_uniform_name(
        &mut self,
        program: u32,
        index: u32,
        room: usize,
        length: Out<i32>,
        out: Out<u8>,
    ) -> Result {
        let name = Active::of_uniform(uniform(self.last_link(program)?.as_deref(), index)?).name();
        write_text(name.as_bytes(), room, length, out);
        Ok(())
    }

    /// The answer is `GL_INVALID_INDEX` after an error too, so the error is recorded here.
    pub(crate) fn get_uniform_block_index(&mut self, program: u32, name: In<u8>) -> u32 {
        let find =
            |linked: Option<Arc<Linked>>| name.text().map(|name| linked?.block_index(&String::from_utf8_lossy(name)));
        let found = self.last_link(program).and_then(find);
        let index = found.map_err(|error| self.record_error(&"glGetUniformBlockIndex", error)).ok().flatten();
        index.map_or(INVALID_INDEX, |index| index as u32)
    }

    pub(crate) fn get_active_uniform_block(&mut self, program: u32, index: usize, pname: u32) -> Result<Values> {
        let linked = self.last_link(program)?;
        let (linked, block) = block(linked.as_deref(), index)?;
        let is_read_by = |stage| block.stages.contains(&stage).values();
        Ok(match pname {
            UNIFORM_BLOCK_BINDING => linked.executable.blocks[index].binding.load(Relaxed).values(),
            UNIFORM_BLOCK_DATA_SIZE => block.bytes.values(),
            UNIFORM_BLOCK_NAME_LENGTH => room_for(block.name.as_bytes()),
            UNIFORM_BLOCK_ACTIVE_UNIFORMS => block.uniforms.len().values(),
            UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES => Values::numbers(block.uniforms.clone().map(|index| index as u32)),
            UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER => is_read_by(Stage::Vertex),
            UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER => is_read_by(Stage::Geometry),
            UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => is_read_by(Stage::Fragment),
            _ => return Err(invalid_enum(pname)),
        })
    }

    pub(crate) fn get_active_uniform_block_name(
        &mut self,
        program: u32,
        index: usize,
        room: usize,
        length: Out<i32>,
        out: Out<u8>,
    ) -> Result {
        block(self.last_link(program)?.as_deref(), index)
            .map(|(_, block)| write_text(block.name.as_bytes(), room, length, out))
    }

    pub(crate) fn uniform_block_binding(&mut self, program: u32, index: usize, binding: usize) -> Result {
        let linked = self.last_link(program)?;
        let (linked, _) = block(linked.as_deref(), index)?;
        require!(binding < crate::gl::buffer::UNIFORM_BINDINGS, INVALID_VALUE, "there is no binding point {binding}");
        self.flush_vertices();
        linked.executable.blocks[index].binding.store(binding, Relaxed);
        Ok(())
    }
}
