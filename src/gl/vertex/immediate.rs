//! `glBegin`, `glEnd`, and the commands between them. They feed the context's stream, the open list's, or both.

use super::significant_size;
use crate::gl::prelude::*;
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
    pub(crate) fn attribute(&mut self, slot: usize, size: u8, value: Vec4) {
        if self.stream.holds(slot, size) && !self.is_compiling() {
            self.stream.current[slot] = value.into();
        } else {
            self.attribute_slowly(slot, size, value);
        }
    }

    #[inline(never)]
    fn attribute_slowly(&mut self, slot: usize, size: u8, value: Vec4) {
        if self.compile_with(|list| list.attribute(slot, size, value)) {
            self.set_current(slot, size, value);
        }
    }

    fn set_current(&mut self, slot: usize, size: u8, value: Vec4) {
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
    pub(crate) fn vertex(&mut self, size: u8, position: Vec4) {
        if self.stream.open.is_some() && self.stream.has_room() && !self.is_compiling() {
            self.stream.push_vertex(size, position);
        } else {
            self.vertex_slowly(size, position);
        }
    }

    #[inline(never)]
    fn vertex_slowly(&mut self, size: u8, position: Vec4) {
        if self.compile_with(|list| list.vertex(size, position)) && self.stream.open.is_some() {
            match self.stream.make_room() {
                Ok(()) => self.stream.push_vertex(size, position),
                Err(error) => self.record_error(&"glVertex", error),
            }
        }
    }

    #[inline]
    pub(crate) fn multi_tex_coord(&mut self, texture: u32, size: u8, value: Vec4) -> Result {
        match enum_index(texture, TEXTURE0, TEXTURE_UNITS) {
            Ok(unit) => self.attribute(slot::TEXCOORD + unit, size, value),
            Err(error) => self.defer_error(&"glMultiTexCoord", error)?,
        }
        Ok(())
    }

    pub(crate) fn vertex_attrib(&mut self, index: usize, size: u8, value: Vec4) -> Result {
        match index {
            slot::POSITION => self.vertex(size, value),
            1..slot::GENERIC_COUNT => self.attribute(index, size, value),
            _ => self.defer_error(&"glVertexAttrib", gl_error!(INVALID_VALUE, "there is no attribute {index}"))?,
        }
        Ok(())
    }

    pub(crate) fn begin(&mut self, mode: u32) -> Result {
        let topology: Topology = match mode.convert() {
            Ok(topology) => topology,
            Err(error) => return self.defer_error(&"glBegin", error),
        };
        if self.compile_with(|list| list.begin(topology)) {
            self.outside_primitive()?;
            self.prepare_draw()?;
            self.stream.open = Some(topology);
        }
        Ok(())
    }

    pub(crate) fn end(&mut self) -> Result {
        if self.compile_with(|list| list.end()) {
            require!(self.stream.open.is_some(), INVALID_OPERATION, "there was no glBegin");
            self.stream.end();
            if size_of_val(self.stream.finished_data()) >= BATCH_BYTES {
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
        self.primitive(&"glRect", POLYGON, |gl| corners.into_iter().for_each(|corner| gl.vertex_slowly(2, corner)))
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
        let draw = Draw { runs: &stream.runs, arrays: &arrays, current, indices: None, instances: 1, bounds: None };
        let drawn = self.feedback.submit(&mut self.renderer, &draw);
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
