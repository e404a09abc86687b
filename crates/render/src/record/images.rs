//! Records what reads and writes images outside a pass, in an order that no draw can tell from that of the calls.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::{Arc, Mutex, PoisonError};

use tilegl_pipeline::Rect;

use super::renderer::Renderer;
use crate::resource::{Buffer, Image, OutOfMemory, Region, Texture};
use crate::schedule;
use crate::schedule::{Fence, Job, Scratch};
use crate::tile::Pass;
use crate::transfer::{Accumulation, Blit, Copy, Exchange};

/// An image this small is copied sooner than a pass is ended for it.
const CHEAP_COPY_BYTES: usize = 256 << 10;

/// A copy of so few pixels is done sooner than it is handed over.
const CHEAP_BLIT_PIXELS: u32 = 128 * 128;

/// Sets one row of a region, given its y and its layer.
type Filler<'a> = &'a mut dyn FnMut(u32, u32, &mut [u8]);

struct Errand<F>(Mutex<Option<F>>);

impl<F: FnOnce() + Send> Job for Errand<F> {
    fn run(&self, _: usize, _: &mut Scratch) {
        if let Some(errand) = self.0.lock().unwrap_or_else(PoisonError::into_inner).take() {
            errand();
        }
    }
}

fn fill_region(image: &mut Image, region: Region, fill: Filler) {
    let bytes = image.format().bytes();
    for (layer, y) in (0..region.layers).flat_map(|layer| (0..region.height).map(move |y| (layer, y))) {
        let row = image.row_mut(region.y + y, region.layer + layer);
        fill(y, layer, &mut row[region.x as usize * bytes..][..region.width as usize * bytes]);
    }
}

/// Sees to it that work handed over from now on finds the seams that a texture needs.
pub fn fill_wrap_columns(texture: &Texture) {
    let images = texture.images().iter().filter(|_| texture.key().needs_wrap_column());
    for image in images.filter(|image| !image.usage.has_wrap_column.load(Acquire)) {
        if image.usage.written().has_passed() {
            image.fill_wrap_column();
        } else {
            let own = image.clone();
            image
                .usage
                .note_write(schedule::submit(Arc::new(Errand(Mutex::new(Some(move || own.fill_wrap_column()))))));
        }
        image.usage.has_wrap_column.store(true, Release);
    }
}

impl Renderer {
    /// Records a copy. It changes the destination in place, after the draws that were recorded before it.
    pub fn blit(&mut self, blit: Blit) {
        self.before_reading(&blit.source);
        self.before_writing(&blit.destination);
        if !Arc::ptr_eq(&blit.source, &blit.destination) || blit.source_layer != blit.destination_layer {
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

    /// Records an operation on an accumulation buffer, which nothing else may use.
    pub fn accumulate(&mut self, accumulation: Accumulation) {
        let written = match &accumulation.exchange {
            Exchange::Bias(_) => None,
            Exchange::Take { colors, .. } => {
                self.before_reading(colors);
                None
            }
            Exchange::Give { colors, .. } => {
                self.before_writing(colors);
                Some(colors.clone())
            }
        };
        let fence = self.submit(Arc::new(accumulation));
        written.inspect(|colors| colors.usage.note_write(fence));
        self.flush_if_full();
    }

    fn copy(&mut self, blit: Blit) {
        let destination = blit.destination.clone();
        if let Some(copy) = Copy::new(blit) {
            destination.usage.has_stencil.store(true, Relaxed);
            destination.usage.note_write(self.submit(Arc::new(copy)));
        }
    }

    /// Goes by way of another image. Without memory for that, nothing is copied.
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

    /// Replaces a region of an image without waiting, and without changing what recorded draws see.
    /// `fill` gets the y and the layer of each row, counted from the region's, and must set all of it.
    ///
    /// `image` may be replaced by a changed copy. Drop every [`Texture`](crate::Texture) made from it first, since an
    /// image that nothing else holds is written in place. The state lets go of it by itself: set the texture, and the
    /// target if it is attached, again before the next draw.
    pub fn write(&mut self, image: &mut Arc<Image>, region: Region, fill: Filler) -> Result<(), OutOfMemory> {
        self.state.unbind(image);
        if let Some(own) = Arc::get_mut(image) {
            fill_region(own, region, fill);
            return Ok(());
        }
        let is_whole = region == image.region();
        let is_settled = !self.is_drawing_to(image) && image.usage.written().has_passed();
        if is_whole || is_settled && self.may_be_sampling(image) && image.bytes() <= CHEAP_COPY_BYTES {
            let mut copy = Image::recycled(image.format(), image.width(), image.height(), image.layers())?;
            if !is_whole {
                fill_region(&mut copy, image.region(), &mut |y, layer, row| row.copy_from_slice(image.row(y, layer)));
            }
            fill_region(&mut copy, region, fill);
            self.scene_bytes += copy.bytes();
            *image = Arc::new(copy);
        } else {
            let mut staged = Image::recycled(image.format(), region.width, region.height, region.layers)?;
            fill_region(&mut staged, Region { x: 0, y: 0, layer: 0, ..region }, fill);
            self.scene_bytes += staged.bytes();
            self.before_writing(image);
            let staged = Arc::new(staged);
            for layer in 0..region.layers {
                let blit = Blit::copy(&staged, staged.rect(), image, region.x as i32, region.y as i32);
                self.copy(Blit { source_layer: layer, destination_layer: region.layer + layer, ..blit });
            }
        }
        self.flush_if_full();
        Ok(())
    }

    /// The bytes of a buffer for writing, without changing what recorded draws see. `buffer` may be replaced by a copy.
    pub fn write_buffer<'a>(&mut self, buffer: &'a mut Arc<Buffer>) -> Result<&'a mut [u8], OutOfMemory> {
        if Arc::get_mut(buffer).is_none() {
            self.scene_bytes += buffer.len();
            self.flush_if_full();
        }
        Buffer::make_mut(buffer)
    }

    /// Waits for the work that writes to `image`, if there is any, so that its rows can be read.
    pub fn settle(&mut self, image: &Arc<Image>) {
        self.fence_for_reading(image).wait();
    }

    /// Hands over the work that writes to `image`. Once the fence has passed, any thread may read the image's rows,
    /// until more work writes to it.
    pub fn fence_for_reading(&mut self, image: &Arc<Image>) -> Fence {
        self.before_reading(image);
        image.usage.written()
    }

    /// Makes `image` a copy of `source`, which has its size and format. The copy is put off until some renderer needs
    /// it, and never made if a clear comes first: this is how a back buffer survives a swap at no cost.
    pub fn inherit(&mut self, image: &Arc<Image>, source: &Arc<Image>) {
        self.before_reading(source);
        image.usage.lineage().source = None;
        self.before_writing(image);
        self.pass_on(source);
        image.usage.lineage().source = Some(source.clone());
        source.usage.lineage().heir = Arc::downgrade(image);
    }

    /// Records a job that some thread runs after all earlier work, and before all later work. It may read `image`.
    /// It must not call a renderer or wait for a fence.
    pub fn then(&mut self, image: &Arc<Image>, job: impl FnOnce() + Send + 'static) {
        self.end_pass();
        self.before_reading(image);
        self.submit_aside(Arc::new(Errand(Mutex::new(Some(job)))));
    }

    fn is_drawing_to(&self, image: &Arc<Image>) -> bool {
        self.pass.as_ref().is_some_and(|pass| pass.draws_to(image))
    }

    fn may_be_sampling(&self, image: &Image) -> bool {
        self.pass.is_some() && self.pass_id.may_be_under(image.usage.sampled_by.get())
    }

    /// Hands over what a reader of the image must come after.
    pub(super) fn before_reading(&mut self, image: &Arc<Image>) {
        if self.is_drawing_to(image) {
            self.end_pass();
        }
        image.usage.note_read();
        self.take_inheritance(image);
    }

    fn before_writing(&mut self, image: &Arc<Image>) {
        if self.may_be_sampling(image) {
            self.end_pass();
        }
        self.before_reading(image);
        self.pass_on(image);
    }

    fn take_inheritance(&mut self, image: &Arc<Image>) {
        let source = image.usage.lineage().source.take();
        if let Some(source) = source {
            self.copy(Blit::copy(&source, source.rect(), image, 0, 0));
        }
    }

    /// Gives an image's heir its copy, before the image changes.
    fn pass_on(&mut self, image: &Arc<Image>) {
        let heir = std::mem::take(&mut image.usage.lineage().heir).upgrade();
        heir.inspect(|heir| self.take_inheritance(heir));
    }

    /// Does for a pass that is about to be handed over what [`Renderer::inherit`] put off.
    pub(crate) fn settle_lineages(&mut self, pass: &mut Pass) {
        for surface in pass.surfaces.iter_mut().filter(|surface| surface.is_written && surface.color.is_some()) {
            let image = surface.image().clone();
            self.pass_on(&image);
            if surface.is_overwritten {
                image.usage.lineage().source = None;
            } else if image.rect() == pass.area {
                surface.inherited = image.usage.lineage().source.take();
            }
            self.take_inheritance(&image);
        }
    }
}
