//! Copies that are put off until their result is needed. This is how a back buffer survives a swap at no cost.

use std::sync::Arc;

use super::renderer::Renderer;
use crate::resource::Image;
use crate::tile::Pass;
use crate::transfer::Blit;

impl Renderer {
    /// Makes `image` a copy of `source`, which has its size and format. The copy is made when some renderer first
    /// needs it, and never if a clear comes first.
    pub fn copy_later(&mut self, image: &Arc<Image>, source: &Arc<Image>) {
        self.before_reading(source);
        image.usage.deferred_copy().source = None;
        self.before_writing(image);
        self.make_deferred_copy_from(source);
        image.usage.deferred_copy().source = Some(source.clone());
        source.usage.deferred_copy().destination = Arc::downgrade(image);
    }

    /// Whether neither image has been used since [`Renderer::copy_later`] made one a copy of the other.
    pub fn is_still_to_copy(&self, image: &Arc<Image>, source: &Arc<Image>) -> bool {
        let is_due = image.usage.deferred_copy().source.as_ref().is_some_and(|due| Arc::ptr_eq(due, source));
        is_due && !self.is_drawing_to(image) && !self.is_drawing_to(source)
    }

    /// To be called before an image is read.
    pub(super) fn make_deferred_copy_to(&mut self, image: &Arc<Image>) {
        let source = image.usage.deferred_copy().source.take();
        if let Some(source) = source {
            self.copy(Blit::copy(&source, source.rect(), image, 0, 0));
        }
    }

    /// To be called before an image changes.
    pub(super) fn make_deferred_copy_from(&mut self, image: &Arc<Image>) {
        let destination = std::mem::take(&mut image.usage.deferred_copy().destination).upgrade();
        destination.inspect(|destination| self.make_deferred_copy_to(destination));
    }

    /// Deals with the deferred copies to and from the images that a pass writes, just before it is submitted.
    /// A copy to one is dropped if the pass clears it. If not, the pass makes the copy as it loads its tiles.
    pub(super) fn resolve_deferred_copies(&mut self, pass: &mut Pass) {
        for surface in pass.surfaces.iter_mut().filter(|surface| surface.is_written && surface.is_color()) {
            let image = surface.image().clone();
            self.make_deferred_copy_from(&image);
            if surface.is_overwritten {
                image.usage.deferred_copy().source = None;
            } else if image.rect() == pass.area {
                surface.initial_contents = image.usage.deferred_copy().source.take();
            }
            self.make_deferred_copy_to(&image);
        }
    }
}
