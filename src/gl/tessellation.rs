//! The state of patches (OpenGL 4.6, sections 10.1.15 and 11.2.2).

use super::prelude::*;
use render::shader::tessellation;

state_group! {
    Patches;
    vertices: usize = 3 => get(PATCH_VERTICES),
    outer_levels: [f32; 4] = [1.0; 4] => get(PATCH_DEFAULT_OUTER_LEVEL),
    inner_levels: [f32; 2] = [1.0; 2] => get(PATCH_DEFAULT_INNER_LEVEL),
    /// A hint of where primitives lie, which changes nothing: its least corner, and then its greatest.
    bounding_box: [f32; 8] = [-1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0],
}

pub(super) fn limit(pname: u32) -> Option<Values> {
    Some(match pname {
        MAX_PATCH_VERTICES => tessellation::MAX_PATCH_VERTICES.values(),
        MAX_TESS_GEN_LEVEL => tessellation::MAX_LEVEL.values(),
        _ => return None,
    })
}

impl Context {
    pub(crate) fn patch_vertices(&mut self, pname: u32, count: usize) -> Result {
        one_of(&[PATCH_VERTICES])(pname)?;
        value_if(|count| (1..=tessellation::MAX_PATCH_VERTICES).contains(&count))(count)
            .map(|_| update!(self.patches.vertices = count))
    }

    pub(crate) fn patch_levels(&mut self, pname: u32, levels: Vec<f32>) -> Result {
        let level = |index: usize| levels.get(index).copied().unwrap_or_default();
        match pname {
            PATCH_DEFAULT_OUTER_LEVEL => update!(self.patches.outer_levels = std::array::from_fn(level)),
            PATCH_DEFAULT_INNER_LEVEL => update!(self.patches.inner_levels = std::array::from_fn(level)),
            _ => return Err(invalid_enum(pname)),
        }
        Ok(())
    }

    pub(crate) fn primitive_bounding_box(&mut self, corners: [f32; 8]) {
        self.state.patches.bounding_box = corners;
    }

    pub(super) fn send_patches(&mut self) {
        let Patches { vertices, outer_levels: [a, b, c, d], inner_levels: [e, f], .. } = self.state.patches;
        let patches = render::state::Patches { vertices: vertices as u8, levels: [a, b, c, d, e, f] };
        *self.renderer().state.patches_mut() = patches;
    }
}
