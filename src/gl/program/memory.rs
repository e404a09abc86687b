//! Hands the renderer the storage blocks, atomic counters and images of each shader.
//!
//! A command may give a buffer or a texture other storage and change no state of the context, so this runs before every
//! draw and dispatch whose shaders have any.

use crate::gl::prelude::*;
use render::StorageBlock;
use render::shader::{Input, Shader, ShaderStage};

fn writes_block(shader: &Shader, index: usize) -> bool {
    shader.reads(Input::StorageBlock { index, is_written: true })
}

fn writes_image(shader: &Shader, index: usize) -> bool {
    shader
        .used_inputs()
        .iter()
        .any(|input| matches!(input, Input::Image(own, _) if *own == index) && input.writes_memory())
}

impl Context {
    pub(in crate::gl) fn send_memory_of_draws(&mut self) {
        let stages = ShaderStage::ALL.into_iter().filter(|&stage| stage != ShaderStage::Compute);
        stages.for_each(|stage| self.send_memory_of(stage));
    }

    pub(in crate::gl) fn send_memory_of(&mut self, stage: ShaderStage) {
        let Some(shader) = self.renderer.state.shaders[stage as usize].clone().filter(|it| it.uses_memory()) else {
            return;
        };
        // Vertices that wait would otherwise be drawn after a buffer has noted this draw's use of it.
        self.flush_vertices();
        for (index, (target, point)) in self.programs.stages.storage_bindings(stage).into_iter().enumerate() {
            let is_written = writes_block(&shader, index);
            let range = self.storage_range(target, point, is_written);
            let block = range.map(|(buffer, range)| StorageBlock { buffer, range, is_written });
            self.renderer.state.set_storage_block(stage, index, block);
        }
        for (index, (unit, ty)) in self.programs.stages.image_units(stage).into_iter().enumerate() {
            let view = self.image_view(unit, ty.target, writes_image(&shader, index));
            self.renderer.state.set_image(stage, index, view);
        }
    }
}
