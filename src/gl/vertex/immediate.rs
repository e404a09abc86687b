//! `glBegin`, `glEnd`, and the commands between them. They feed the context's stream, the open list's, or both.
//!
//! Each `try_` method is the common case of the command of that name. It returns false, having done nothing, in any other.

use super::significant_size;
use crate::gl::prelude::*;
use crate::gl::route::route;
use arrayvec::ArrayVec;
use glam::Vec4;
use render::{Array, Draw, Source, TEXTURE_UNITS, Topology, VertexFormat};

/// Waiting vertices are drawn once they fill this much, while they are still in the cache.
const BATCH_BYTES: usize = 64 << 10;

impl Context {
    #[inline(always)]
    pub(crate) fn outside_primitive(&self) -> Result {
        require!(self.stream.open.is_none(), INVALID_OPERATION, "not allowed between glBegin and glEnd");
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn try_attribute(&mut self, slot: usize, size: u8, value: Vec4) -> bool {
        !self.is_compiling() && self.stream.try_set(slot, size, value)
    }

    pub(crate) fn attribute(&mut self, slot: usize, size: u8, value: Vec4) {
        if self.compile_with(|list| list.attribute(slot, size, value)) {
            self.set_current(slot, size, value);
        }
    }

    fn set_current(&mut self, slot: usize, size: u8, value: Vec4) {
        if self.stream.try_set(slot, size, value) {
            return;
        }
        // Lighting is far cheaper with one material a draw than with one a vertex.
        if slot >= slot::MATERIAL && self.stream.would_vary(slot, value) {
            self.flush_vertices();
        }
        if let Err(error) = self.stream.set(slot, size, value) {
            self.record_error(&"glBegin", error);
        }
    }

    /// Sets a current value now, whether or not a list is open.
    pub(in crate::gl) fn replace_current(&mut self, slot: usize, value: [f32; 4]) {
        self.set_current(slot, significant_size(value), value.into());
    }

    #[inline(always)]
    pub(crate) fn try_vertex(&mut self, size: u8, position: Vec4) -> bool {
        self.stream.open.is_some() && !self.is_compiling() && self.stream.try_push(size, position)
    }

    pub(crate) fn vertex(&mut self, size: u8, position: Vec4) {
        if !self.compile_with(|list| list.vertex(size, position)) {
            return;
        }
        if self.stream.open.is_none() {
            // A vertex shader reads it as attribute 0, where that has no array.
            self.stream.current[slot::POSITION] = position.into();
        } else if !self.stream.try_push(size, position) {
            if let Some(remainder) = self.stream.split_if_long() {
                self.flush_vertices();
                self.stream.resume(remainder);
            }
            self.stream.push(size, position).unwrap_or_else(|error| self.record_error(&"glVertex", error));
        }
    }

    #[inline(always)]
    pub(crate) fn try_multi_tex_coord(&mut self, texture: u32, size: u8, value: Vec4) -> bool {
        let unit = texture.wrapping_sub(TEXTURE0) as usize;
        unit < TEXTURE_UNITS && self.try_attribute(slot::TEXCOORD + unit, size, value)
    }

    pub(crate) fn multi_tex_coord(&mut self, texture: u32, size: u8, value: Vec4) -> Result {
        match enum_index(texture, TEXTURE0, TEXTURE_UNITS) {
            Ok(unit) => self.attribute(slot::TEXCOORD + unit, size, value),
            Err(error) => self.defer_error(&"glMultiTexCoord", error)?,
        }
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn try_vertex_attrib(&mut self, index: u32, size: u8, value: Vec4) -> bool {
        (1..slot::GENERIC_COUNT).contains(&(index as usize)) && self.try_attribute(index as usize, size, value)
    }

    pub(crate) fn vertex_attrib(&mut self, index: usize, size: u8, value: Vec4) -> Result {
        match index {
            slot::POSITION => self.vertex(size, value),
            1..slot::GENERIC_COUNT => self.attribute(index, size, value),
            _ => self.defer_error(&"glVertexAttrib", gl_error!(INVALID_VALUE, "there is no attribute {index}"))?,
        }
        Ok(())
    }

    pub(crate) fn vertex_attrib_doubles(&mut self, index: usize, [low, high]: [Vec4; 2]) -> Result {
        if index < slot::GENERIC_COUNT {
            self.attribute(slot::HIGH + index, 4, high);
        }
        self.vertex_attrib(index, 4, low)
    }

    pub(crate) fn try_begin(&mut self, mode: u32) -> bool {
        let is_ready = self.dirty.is_empty() && !self.is_compiling() && !self.framebuffers.drawable_changed();
        if !is_ready || self.stream.open.is_some() || mode > POLYGON || self.framebuffers.start_drawing().is_err() {
            return false;
        }
        self.stream.open = Topology::from_gl(mode);
        true
    }

    pub(crate) fn begin(&mut self, mode: u32) -> Result {
        let topology: Topology = match mode.convert() {
            Ok(topology) => topology,
            Err(error) => return self.defer_error(&"glBegin", error),
        };
        if self.compile_with(|list| list.begin(topology)) {
            self.outside_primitive()?;
            self.prepare_primitives(topology)?;
            if self.has_primitive_rules() {
                self.flush_vertices();
            }
            self.stream.open = Some(topology);
        }
        Ok(())
    }

    pub(crate) fn try_end(&mut self) -> bool {
        let is_plain = self.stream.open.is_some() && !self.is_compiling() && self.stream.bytes() < BATCH_BYTES;
        if is_plain {
            self.stream.end();
        }
        is_plain
    }

    pub(crate) fn end(&mut self) -> Result {
        if self.compile_with(|list| list.end()) {
            require!(self.stream.open.is_some(), INVALID_OPERATION, "there was no glBegin");
            self.stream.end();
            if self.stream.bytes() >= BATCH_BYTES {
                self.flush_vertices();
            }
        }
        Ok(())
    }

    /// A primitive that one command stands for, and so must not start inside another.
    pub(super) fn primitive(&mut self, command: CommandName, mode: u32, body: impl FnOnce(&mut Self)) -> Result {
        if self.compiler.as_ref().is_some_and(|list| list.is_in_primitive()) {
            return self.defer_error(command, gl_error!(INVALID_OPERATION, "not allowed between glBegin and glEnd"));
        }
        if self.is_executing() {
            self.outside_primitive()?;
        }
        let begun = self.begin(mode);
        body(self);
        begun.and(self.end())
    }

    pub(crate) fn rect(&mut self, low: Vec4, high: Vec4) -> Result {
        let corners = [low, low.with_x(high.x), high, low.with_y(high.y)];
        self.primitive(&"glRect", POLYGON, |gl| corners.into_iter().for_each(|corner| gl.vertex(2, corner)))
    }

    /// Draws the finished primitives that wait in the stream.
    #[inline]
    pub(in crate::gl) fn flush_vertices(&mut self) {
        if !self.stream.runs.is_empty() {
            self.draw_stream();
        }
    }

    fn draw_stream(&mut self) {
        let stream = &self.stream;
        let mut arrays = ArrayVec::<Array, { slot::COUNT }>::new();
        arrays.extend(stream.layout().enumerate().map(|(index, (attribute, size))| Array {
            attribute,
            format: VertexFormat::floats(size),
            source: Source::Client(bytemuck::cast_slice(&stream.finished_data()[index..])),
            start: 0,
            stride: (stream.stride() * size_of::<Vec4>()) as u32,
            divisor: 0,
        }));
        let current = &stream.current;
        let draw = Draw::of_arrays(&stream.runs, &arrays, current);
        let drawn = route!(self).submit(&draw);
        drop(arrays);
        self.stream.discard_finished();
        if let Err(error) = drawn {
            self.record_error(&"glEnd", error);
        }
    }

    pub(in crate::gl) fn get_current(&self, pname: u32) -> Option<Values> {
        let current = &self.stream.current;
        let [x, y, z, _] = current[slot::NORMAL];
        Some(match pname {
            CURRENT_COLOR => Normalized(current[slot::COLOR]).values(),
            CURRENT_SECONDARY_COLOR => Normalized(current[slot::SECONDARY_COLOR]).values(),
            CURRENT_NORMAL => Normalized([x, y, z]).values(),
            CURRENT_INDEX => current[slot::COLOR_INDEX][0].values(),
            CURRENT_FOG_COORD => current[slot::FOG_COORD][0].values(),
            EDGE_FLAG => current[slot::EDGE_FLAG][0].values(),
            CURRENT_TEXTURE_COORDS => current[slot::TEXCOORD + self.state.texturing.fixed_unit().ok()?].values(),
            _ => return None,
        })
    }
}
