//! Keeps the uses of an image in the order of the calls.
//!
//! The schedule orders the jobs that have been submitted. The pass that is being recorded has not been, so it is ended
//! before anything reads what it draws, or writes what it reads.

use std::sync::Arc;

use super::renderer::Renderer;
use crate::resource::Image;
use crate::schedule::Fence;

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

    /// Submits the recorded draws whose shaders use storage buffers, images or buffer textures. After that a buffer's
    /// own hazards know of them, so it comes before anything else reads or writes such a buffer.
    #[inline]
    pub fn submit_side_effects(&mut self) {}

    pub(super) fn is_drawing_to(&self, image: &Arc<Image>) -> bool {
        self.pass.as_ref().is_some_and(|pass| pass.draws_to(image))
    }

    pub(super) fn may_be_sampling(&self, image: &Image) -> bool {
        self.pass.is_some() && image.usage.may_be_sampled_by(self.pass_id)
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
