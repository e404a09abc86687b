//! The commands that give one attribute as a packed word, such as `glNormalP3ui` (OpenGL 3.3, section 2.7).

use super::format::{conversion, unpack};
use crate::gl::prelude::*;
use glam::Vec4;
use render::{Component, VertexFormat};

/// Only a generic attribute takes packed floats. For the others, that type is made one that no command takes.
fn of_integers(kind: u32) -> u32 {
    if kind == UNSIGNED_INT_10F_11F_11F_REV { NONE } else { kind }
}

impl Context {
    /// Hands the value on to `set`, unless the type is not a packed one.
    fn with_unpacked(
        &mut self,
        (count, kind, normalized, word): (u8, u32, bool, u32),
        set: impl FnOnce(&mut Self, Vec4) -> Result,
    ) -> Result {
        let is_taken =
            |component: &Component| component.is_packed() && (*component != Component::PackedFloats || count < 4);
        let Some(component) = Component::from_gl(kind).filter(is_taken) else {
            return self.defer_error(&"gl*P*ui", invalid_enum(kind));
        };
        let conversion = conversion(component, normalized, self.features());
        set(self, unpack(VertexFormat { component, count, conversion, bgra: false }, word))
    }

    pub(crate) fn packed_attribute(&mut self, slot: usize, size: u8, kind: u32, word: u32) -> Result {
        let normalized = matches!(slot, slot::COLOR | slot::SECONDARY_COLOR | slot::NORMAL);
        self.with_unpacked((size, of_integers(kind), normalized, word), |gl, value| {
            if slot == slot::POSITION {
                gl.vertex(size, value)
            } else {
                gl.attribute(slot, size, value)
            }
            Ok(())
        })
    }

    pub(crate) fn packed_multi_tex_coord(&mut self, texture: u32, size: u8, kind: u32, word: u32) -> Result {
        self.with_unpacked((size, of_integers(kind), false, word), |gl, value| gl.multi_tex_coord(texture, size, value))
    }

    pub(crate) fn packed_vertex_attrib(
        &mut self,
        index: usize,
        size: u8,
        kind: u32,
        normalized: bool,
        word: u32,
    ) -> Result {
        self.with_unpacked((size, kind, normalized, word), |gl, value| gl.vertex_attrib(index, size, value))
    }
}
