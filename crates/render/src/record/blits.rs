//! Records copies between images, and operations on an accumulation buffer.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use tilegl_pipeline::Rect;

use super::renderer::Renderer;
use crate::resource::Image;
use crate::schedule::Job;
use crate::transfer::{Accumulation, Blit, Copy, Exchange};

/// A copy of no more pixels than this is done at once, which is quicker than making a job of it.
const CHEAP_BLIT_PIXELS: u32 = 128 * 128;

impl Renderer {
    /// Records a copy. It changes the destination in place, after the draws that were recorded before it.
    pub fn blit(&mut self, blit: Blit) {
        self.before_reading(&blit.source);
        self.before_writing(&blit.destination);
        if !blit.source.aliases(&blit.destination) || blit.source_layer != blit.destination_layer {
            self.copy(blit);
        } else {
            self.copy_within(blit);
        }
        self.flush_if_full();
    }

    /// Like [`Renderer::blit`], to an image that no work has used yet.
    pub fn blit_to_new(&mut self, blit: Blit) {
        self.before_reading(&blit.source);
        let is_cheap = blit.destination.width() * blit.destination.height() <= CHEAP_BLIT_PIXELS;
        if is_cheap && blit.source.usage.written().has_passed() {
            Copy::new(blit).inspect(|copy| (0..copy.tasks()).for_each(|band| copy.band(band)));
        } else {
            self.blit(blit);
        }
    }

    pub fn accumulate(&mut self, accumulation: Accumulation) {
        match &accumulation.exchange {
            Exchange::Bias(_) => {}
            Exchange::Take { colors, .. } => self.before_reading(colors),
            Exchange::Give { colors, .. } => self.before_writing(colors),
        }
        self.submit(accumulation);
        self.flush_if_full();
    }

    /// Submits a copy between images that are ready for it.
    pub(super) fn copy(&mut self, blit: Blit) {
        blit.destination.usage.has_stencil.store(true, Relaxed);
        if let Some(copy) = Copy::new(blit) {
            self.submit(copy);
        }
    }

    /// Copies through a temporary image. Without memory for that, nothing is copied.
    fn copy_within(&mut self, blit: Blit) {
        let (source, from) = (&blit.source, blit.from.sorted());
        // A filter reads one pixel further.
        let [x0, y0] = [from.x0, from.y0].map(|at| at.saturating_sub(1));
        let read =
            Rect { x0, y0, x1: from.x1.saturating_add(1), y1: from.y1.saturating_add(1) }.intersect(source.rect());
        if read.is_empty() {
            return;
        }
        let (format, width, height) = (source.format(), (read.x1 - read.x0) as u32, (read.y1 - read.y0) as u32);
        let between = if source.is_multisampled() {
            Image::multisampled(format, width, height)
        } else {
            Image::recycled(format, width, height, 1)
        };
        let Ok(between) = between.map(Arc::new) else { return };
        self.scene_bytes += between.bytes();
        self.copy(Blit { source_layer: blit.source_layer, ..Blit::copy(source, read, &between, 0, 0) });
        let ([x0, x1], [y0, y1]) = (
            [blit.from.x0, blit.from.x1].map(|x| x.saturating_sub(read.x0)),
            [blit.from.y0, blit.from.y1].map(|y| y.saturating_sub(read.y0)),
        );
        self.copy(Blit { source: between, source_layer: 0, from: Rect { x0, y0, x1, y1 }, ..blit });
    }
}
