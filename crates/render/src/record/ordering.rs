//! Keeps the uses of an image in the order of the calls.
//!
//! The schedule orders the jobs that have been submitted. The pass that is being recorded has not been, so it is ended
//! before anything reads what it draws, or writes what it reads.

use std::sync::Arc;

use tilegl_pipeline::TextureKind;
use tilegl_pipeline::shader::ShaderStage;

use super::renderer::Renderer;
use crate::resource::{Image, MemoryUses, ShaderImage, Texture};
use crate::schedule::Fence;
use crate::transfer::fill_wrap_columns;

impl Renderer {
    /// Waits for the work that writes to `image`, if there is any, so that its rows can be read.
    pub fn wait_for_writes(&mut self, image: &Arc<Image>) {
        self.fence_for_reading(image).wait();
    }

    /// Submits the work that writes to `image`. Once the fence has passed, any thread may read the image's rows,
    /// until more work writes to it.
    pub fn fence_for_reading(&mut self, image: &Arc<Image>) -> Fence {
        self.before_reading(image);
        image.usage.written()
    }

    /// Submits the recorded draws whose shaders use storage buffers or images, or sample a buffer. After that a buffer's
    /// own hazards know of them, so it comes before anything else reads or writes such a buffer.
    pub fn submit_memory_users(&mut self) {
        let samples_buffer = |texture: &Arc<Texture>| texture.state.kind == TextureKind::Buffer;
        if self.pass.as_ref().is_some_and(|pass| !pass.memory.is_empty() || pass.textures.iter().any(samples_buffer)) {
            self.end_pass();
        } else if !self.batch.memory.is_empty() {
            self.seal_batch();
        }
    }

    /// What the shaders of the recorded draws that have not been submitted load and store.
    fn recorded_memory(&self) -> impl Iterator<Item = &MemoryUses> {
        self.pass.iter().map(|pass| &pass.memory).chain([&self.batch.memory])
    }

    /// Whether recorded draws that have not been submitted write to an image.
    pub(super) fn is_drawing_to(&self, image: &Arc<Image>) -> bool {
        self.pass.as_ref().is_some_and(|pass| pass.draws_to(image))
            || self.recorded_memory().any(|memory| memory.writes_image(image))
    }

    pub(super) fn may_be_sampling(&self, image: &Image) -> bool {
        self.pass.is_some() && image.usage.may_be_sampled_by(self.pass_id)
            || self.recorded_memory().any(|memory| memory.has_image(image))
    }

    /// Submits the work that the images of the shaders of draws must come after. What those shaders do themselves is
    /// ordered only by barriers.
    pub(super) fn order_images_of_draws(&mut self) {
        let stages = self.state.geometry_stages().chain([self.state.stage(ShaderStage::Fragment)]);
        let images: Vec<_> = stages.flat_map(|stage| &stage.images).flatten().cloned().collect();
        for shader_image in &images {
            let has = if shader_image.view.is_written { MemoryUses::writes_image } else { MemoryUses::has_image };
            if shader_image.images().any(|image| !self.recorded_memory().any(|memory| has(memory, image))) {
                self.before_using(shader_image);
            }
        }
    }

    pub(super) fn before_using(&mut self, shader_image: &ShaderImage) {
        let before = if shader_image.view.is_written { Renderer::before_writing } else { Renderer::before_reading };
        shader_image.images().for_each(|image| before(self, image));
    }

    /// Submits the work that a reader of these textures must come after, if that reader is no part of the pass.
    pub(super) fn before_sampling(&mut self, textures: &[Arc<Texture>]) {
        for texture in textures {
            texture.images().iter().for_each(|image| self.before_reading(image));
            fill_wrap_columns(texture);
        }
    }

    /// Submits the recorded work that a new reader of the image must come after.
    pub(super) fn before_reading(&mut self, image: &Arc<Image>) {
        if self.is_drawing_to(image) {
            self.end_pass();
        }
        image.usage.note_read();
        self.make_deferred_copy_to(image);
    }

    /// Submits the recorded work that a new writer of the image must come after.
    pub(super) fn before_writing(&mut self, image: &Arc<Image>) {
        if self.may_be_sampling(image) {
            self.end_pass();
        }
        self.before_reading(image);
        self.make_deferred_copy_from(image);
    }
}
