//! One context's way to the workers: it records a scene and hands it over.
#![allow(unused)]

use std::sync::Arc;
use std::time::Duration;

use crate::{Blit, Buffer, Captured, Draw, Image, OutOfMemory, Pixels, Region, State, WindowVertex};

/// The buffers to clear, under the scissor and the write masks. A colour index goes in red, divided by 255.
#[derive(Clone, Copy, Debug, Default)]
pub struct Clear {
    pub color: Option<[f32; 4]>,
    pub depth: Option<f32>,
    pub stencil: Option<u8>,
}

/// A point in the order of all work. Any thread may wait for it. The default one has passed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fence(u64);

impl Fence {
    pub fn has_passed(self) -> bool {
        true
    }

    /// Works on scenes until the fence has passed.
    pub fn wait(self) {}

    /// Like [`Fence::wait`], but gives up after about `limit`. Tells whether the fence has passed.
    pub fn wait_for(self, limit: Duration) -> bool {
        true
    }
}

/// Its methods set the floating-point mode that they need, and restore the caller's.
/// Dropping it hands over what was recorded.
#[derive(Default)]
pub struct Renderer {
    pub state: State,
}

impl Renderer {
    pub fn clear(&mut self, clear: Clear) {}

    pub fn draw(&mut self, draw: &Draw) -> Result<(), OutOfMemory> {
        Ok(())
    }

    /// Runs a draw as far as clipping and culling, at once, and reports what is left in order. Nothing is drawn.
    pub fn capture(&mut self, draw: &Draw, report: &mut dyn FnMut(Captured)) -> Result<(), OutOfMemory> {
        Ok(())
    }

    /// Draws a rectangle of pixels whose first corner is at `origin`. Of `raster`'s position only z and w count.
    pub fn draw_pixels(&mut self, raster: &WindowVertex, origin: [f32; 2], zoom: [f32; 2], pixels: Pixels) {}

    /// Records a copy. It changes the destination in place, after the draws that were recorded before it.
    pub fn blit(&mut self, blit: Blit) {}

    /// Replaces a region of an image without waiting, and without changing what recorded draws see.
    /// `fill` gets the y and the layer of each row, counted from the region's, and must set all of it.
    ///
    /// `image` may be replaced by a changed copy. Drop every [`Texture`](crate::Texture) made from it first, since an
    /// image that nothing else holds is written in place. The state lets go of it by itself: set the texture, and the
    /// target if it is attached, again before the next draw.
    pub fn write(
        &mut self,
        image: &mut Arc<Image>,
        region: Region,
        fill: &mut dyn FnMut(u32, u32, &mut [u8]),
    ) -> Result<(), OutOfMemory> {
        Ok(())
    }

    /// The bytes of a buffer for writing, without changing what recorded draws see. `buffer` may be replaced by a copy.
    pub fn write_buffer<'a>(&mut self, buffer: &'a mut Arc<Buffer>) -> Result<&'a mut [u8], OutOfMemory> {
        Buffer::make_mut(buffer)
    }

    /// Waits for the work that writes to `image`, if there is any, so that its rows can be read.
    pub fn settle(&mut self, image: &Arc<Image>) {}

    /// Makes `image` a copy of `source`, which has its size and format. The copy is put off until some renderer needs
    /// it, and never made if a clear comes first: this is how a back buffer survives a swap at no cost.
    pub fn inherit(&mut self, image: &Arc<Image>, source: &Arc<Image>) {}

    /// Records a job that some thread runs after all earlier work, and before all later work. It may read images.
    /// It must not call a renderer or wait for a fence.
    pub fn then(&mut self, job: impl FnOnce() + Send + 'static) {
        job();
    }

    /// Hands over what was recorded. It waits only until the scene that this renderer handed over before is done.
    pub fn flush(&mut self) -> Fence {
        Fence(0)
    }

    /// Hands over what was recorded, and waits for it.
    pub fn finish(&mut self) {
        self.flush().wait();
    }
}
