//! The buffers of a window, pixmap, pbuffer or OSMesa image, and how they are presented.
//!
//! A swap copies nothing: the two colour buffers change places. The one that becomes the back buffer is free again
//! by the time it is drawn to, since an [`Output`] is done with a frame before it takes the next.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use parking_lot::Mutex;
use tilegl_render::{Blit, Image, MAX_SIZE, Rect, Renderer, Storage};

use super::context::{flush, reads_frames_back, with_renderer};
pub use super::pacing::Pacing;
use super::x11::Attachment;
use crate::gl::drawable::{Drawable, Plane, Visual as Buffers};
use crate::observe::{self, Hud, Wait};
use crate::settings;

/// An image, with the segment through which the X server sees it, if it does.
#[derive(Clone)]
pub struct SurfaceImage {
    pub image: Arc<Image>,
    pub attachment: Option<Arc<Attachment>>,
}

impl SurfaceImage {
    fn private(format: Storage, [width, height]: [u32; 2], multisampled: bool) -> Option<Self> {
        let image = if multisampled {
            Image::multisampled(format, width, height)
        } else {
            Image::new(format, width, height, 1)
        };
        Some(Self { image: Arc::new(image.ok()?), attachment: None })
    }
}

/// Where a surface's pictures go.
pub trait Output: Send + Sync {
    /// Shows part of a buffer, after the drawing that `renderer` has recorded. It may go on reading the buffer after it
    /// returns, but no longer reads the one that it was given before.
    fn show(&self, buffer: SurfaceImage, area: Rect, renderer: &mut Renderer);

    fn wait_until_shown(&self) {}

    /// Comes before a swap, with the parts that have changed if the program named them. Tells whether the output keeps
    /// to the swap interval itself.
    fn prepare_swap(&self, _damage: &[Rect], _interval: u32) -> bool {
        false
    }

    /// Whether it is a window that is mapped.
    fn is_on_screen(&self) -> bool {
        false
    }

    /// Lets go of the window system's objects, since the program may now destroy their connection.
    fn close(&self) {}

    /// The window's size. Asking is a round trip, so the program's earlier requests come before the next frame.
    fn size(&self) -> Option<[u32; 2]> {
        None
    }

    /// What [`Output::size`] gave last, unless the program may have changed the window or learnt of a change since.
    fn known_size(&self) -> Option<[u32; 2]> {
        None
    }

    /// The first step of a swap: it hands the frame's drawing to the workers, and returns [`Output::size`].
    fn flush_for_swap(&self, renderer: &mut Renderer) -> Option<[u32; 2]> {
        renderer.flush();
        self.size()
    }

    /// Whether the program may have learnt of another size since [`Output::size`] was called.
    fn may_have_resized(&self) -> bool {
        false
    }

    /// A buffer that can be shown without a copy.
    fn shared_image(&self, _size: [u32; 2]) -> Option<SurfaceImage> {
        None
    }

    /// Reads back the drawable's pixels, with what X has drawn there.
    fn contents(&self, _size: [u32; 2]) -> Option<Image> {
        None
    }
}

/// The buffers at one size. Each is made at its first use.
#[derive(Default)]
struct Planes {
    size: [u32; 2],
    front: Option<SurfaceImage>,
    back: Option<SurfaceImage>,
    depth_stencil: Option<SurfaceImage>,
    accum: Option<SurfaceImage>,
    /// Multisampled frames are resolved into these in turn.
    resolved: [Option<SurfaceImage>; 2],
    hud: Hud,
    has_swapped: bool,
}

pub struct Surface {
    buffers: Buffers,
    output: Option<Arc<dyn Output>>,
    planes: Mutex<Planes>,
    generation: AtomicU64,
    /// Set from the end of a frame until the buffers are next used, which is the last moment to resize them.
    is_between_frames: AtomicBool,
    pub pacing: Pacing,
}

impl Surface {
    pub fn new(buffers: Buffers, size: [u32; 2], output: Option<Arc<dyn Output>>) -> Arc<Self> {
        let planes = Mutex::new(Planes { size: size.map(|side| side.min(MAX_SIZE)), ..Planes::default() });
        let (generation, is_between_frames, pacing) = (AtomicU64::new(0), AtomicBool::new(true), Pacing::default());
        Arc::new(Self { buffers, output, planes, generation, is_between_frames, pacing })
    }

    /// A surface that nothing shows. Its colour buffer is made at once, so that a lack of memory shows here.
    pub fn pbuffer(buffers: Buffers, size: [u32; 2], may_shrink: bool) -> Option<Arc<Self>> {
        let attempt = |halvings: u32| {
            let surface = Self::new(buffers, size.map(|side| side.min(MAX_SIZE >> halvings)), None);
            let has_memory = surface.buffer(&mut surface.planes.lock(), surface.drawn_plane()).is_some();
            (has_memory && (may_shrink || surface.size() == size)).then_some(surface)
        };
        (0..=if may_shrink { MAX_SIZE.ilog2() } else { 0 }).find_map(attempt)
    }

    fn drawn_plane(&self) -> Plane {
        if self.buffers.double_buffered { Plane::Back } else { Plane::Front }
    }

    /// Resizes the buffers to the window's size. Tells whether the window still exists.
    pub fn update_size(&self) -> bool {
        let Some(output) = &self.output else { return true };
        output.known_size().or_else(|| output.size()).map(|size| self.resize(size)).is_some()
    }

    /// Asks for the window's size, and resizes the buffers unless `TILEGL_LATE_RESIZE` is set.
    pub fn query_size(&self) -> [u32; 2] {
        let Some(size) = self.output.as_ref().and_then(|output| output.size()) else { return self.size() };
        if !settings::get().late_resize {
            self.resize(size);
        }
        size.map(|side| side.min(MAX_SIZE))
    }

    /// How many frames ago the back buffer's contents were drawn, or 0 if they are undefined. A swap keeps them, but
    /// the frame rate is drawn into them.
    pub fn buffer_age(&self) -> u32 {
        self.query_size();
        (self.planes.lock().has_swapped && !settings::get().hud).into()
    }

    fn resize(&self, size: [u32; 2]) {
        let size = size.map(|side| side.min(MAX_SIZE));
        let mut planes = self.planes.lock();
        if planes.size != size {
            *planes = Planes { size, ..Planes::default() };
            self.generation.fetch_add(1, Ordering::Release);
        }
    }

    /// Does the work of `glXSwapBuffers` and `eglSwapBuffers`. No `damage` means that all may have changed.
    pub fn post(&self, damage: &[Rect]) {
        if self.flushed_plane() == self.drawn_plane() {
            flush();
        }
        if self.buffers.double_buffered {
            let (interval, damage) = (self.pacing.effective_interval(), if settings::get().hud { &[] } else { damage });
            let is_paced = self.output.as_ref().is_some_and(|output| output.prepare_swap(damage, interval));
            let ends_frame = self.output.is_some() && !reads_frames_back();
            observe::timed(Wait::Present, || with_renderer(|renderer| self.swap(ends_frame, renderer)));
            observe::timed(Wait::Pacing, || self.pacing.wait(if is_paced { 0 } else { interval }));
        }
    }

    /// Shows no more frames.
    pub fn close(&self) {
        self.wait_until_shown();
        self.output.as_ref().inspect(|output| output.close());
    }

    /// Makes the back buffer the front one and hands it to the output, without waiting for it to be drawn.
    fn swap(&self, ends_frame: bool, renderer: &mut Renderer) {
        let size = self.output.as_ref().and_then(|output| output.flush_for_swap(renderer));
        let mut planes = self.planes.lock();
        if let Some((front, back)) = self.color_buffers(&mut planes) {
            // If nothing was drawn since the last swap, only the front buffer has the picture yet. It is shown again.
            let is_repeated = renderer.is_still_to_copy(&back.image, &front.image);
            let (front, back) = if is_repeated { (back, front) } else { (front, back) };
            self.show(&mut planes, back.clone(), back.image.rect(), ends_frame, renderer);
            renderer.copy_later(&front.image, &back.image);
            (planes.front, planes.back, planes.has_swapped) = (Some(back), Some(front), true);
            self.generation.fetch_add(1, Ordering::Release);
        }
        drop(planes);
        renderer.flush();
        self.end_frame(size);
    }

    /// Takes on the size that the output had at the end of a frame, and makes contexts ask for the buffers again.
    fn end_frame(&self, size: Option<[u32; 2]>) {
        if let Some(size) = size {
            self.resize(size);
            self.is_between_frames.store(true, Ordering::Relaxed);
            self.generation.fetch_add(1, Ordering::Release);
        }
    }

    /// Copies part of the back buffer to the front one, and shows it.
    pub fn copy_to_front(&self, area: Rect, renderer: &mut Renderer) {
        self.update_size();
        let mut planes = self.planes.lock();
        let Some((front, back)) = self.color_buffers(&mut planes) else { return };
        let area = area.intersect(back.image.rect());
        if !area.is_empty() {
            renderer.blit(Blit::copy(&back.image, area, &front.image, area.x0, area.y0));
            self.show(&mut planes, front, area, false, renderer);
            renderer.flush();
        }
    }

    /// Copies the colour buffer to another output, as `eglCopyBuffers` does.
    pub fn copy_to(&self, output: &dyn Output, renderer: &mut Renderer) {
        let Some(image) = self.image(self.drawn_plane(), renderer) else { return };
        let Some(copy) = SurfaceImage::private(Storage::Bgra8, [image.width(), image.height()], false) else { return };
        renderer.blit(Blit::copy(&image, image.rect(), &copy.image, 0, 0));
        output.show(copy, image.rect(), renderer);
        renderer.finish();
        output.wait_until_shown();
    }

    /// Reads what X has drawn into a single-buffered drawable, so that GL draws over it.
    pub fn load_output(&self, renderer: &mut Renderer) {
        let Some(output) = self.output.as_ref().filter(|_| !self.buffers.double_buffered) else { return };
        renderer.finish();
        output.wait_until_shown();
        if let Some(contents) = output.contents(self.size()).map(Arc::new)
            && let Some(front) = self.image(Plane::Front, renderer)
        {
            renderer.blit(Blit::copy(&contents, contents.rect(), &front, 0, 0));
            renderer.flush();
        }
    }

    /// A copy of what the X drawable holds now, with its top row first, as X has it.
    pub fn read_output(&self, renderer: &mut Renderer) -> Option<Arc<Image>> {
        let output = self.output.as_ref()?;
        output.wait_until_shown();
        let contents = Arc::new(output.contents(self.size())?);
        let flipped = Arc::new(Image::recycled(contents.format(), contents.width(), contents.height(), 1).ok()?);
        let (whole, to) = (Blit::copy(&contents, contents.rect(), &flipped, 0, 0), flipped.rect());
        renderer.blit_to_new(Blit { to: Rect { y0: to.y1, y1: to.y0, ..to }, ..whole });
        Some(flipped)
    }

    fn color_buffers(&self, planes: &mut Planes) -> Option<(SurfaceImage, SurfaceImage)> {
        Some((self.buffer(planes, Plane::Front)?, self.buffer(planes, Plane::Back)?))
    }

    fn buffer(&self, planes: &mut Planes, plane: Plane) -> Option<SurfaceImage> {
        let slot = match plane {
            Plane::Front => &mut planes.front,
            Plane::Back => &mut planes.back,
            Plane::DepthStencil => &mut planes.depth_stencil,
            Plane::Accum => &mut planes.accum,
        };
        if slot.is_none() {
            *slot = match (self.buffers.storage(plane)?, self.buffers.multisampled && plane != Plane::Accum) {
                (Storage::Bgra8, false) => self.presentable_image(planes.size),
                (format, multisampled) => SurfaceImage::private(format, planes.size, multisampled),
            };
        }
        slot.clone()
    }

    fn presentable_image(&self, size: [u32; 2]) -> Option<SurfaceImage> {
        let shared = self.output.as_ref().and_then(|output| output.shared_image(size));
        shared.or_else(|| SurfaceImage::private(Storage::Bgra8, size, false))
    }

    fn show(
        &self,
        planes: &mut Planes,
        mut buffer: SurfaceImage,
        area: Rect,
        ends_frame: bool,
        renderer: &mut Renderer,
    ) {
        if ends_frame {
            observe::end_frame(&buffer.image, self.buffers.indexed, renderer);
        }
        let Some(output) = &self.output else { return };
        if self.buffers.multisampled {
            planes.resolved.reverse();
            let Some(resolved) = planes.resolved[0].take().or_else(|| self.presentable_image(planes.size)) else {
                return;
            };
            renderer.blit(Blit::copy(&buffer.image, area, &resolved.image, area.x0, area.y0));
            buffer = planes.resolved[0].insert(resolved).clone();
        }
        if ends_frame && settings::get().hud && !self.buffers.indexed {
            planes.hud.draw_over(&buffer.image, renderer);
        }
        output.show(buffer, area, renderer);
    }
}

impl Drawable for Surface {
    fn visual(&self) -> Buffers {
        self.buffers
    }

    fn size(&self) -> [u32; 2] {
        self.planes.lock().size
    }

    fn generation(&self) -> u64 {
        self.generation.load(Ordering::Acquire)
    }

    fn image(&self, plane: Plane, renderer: &mut Renderer) -> Option<Arc<Image>> {
        if self.is_between_frames.swap(false, Ordering::Relaxed) {
            self.check_size(renderer);
        }
        self.buffer(&mut self.planes.lock(), plane).map(|buffer| buffer.image)
    }

    fn check_size(&self, _: &mut Renderer) {
        if !settings::get().late_resize && self.output.as_ref().is_some_and(|output| output.may_have_resized()) {
            self.update_size();
        }
    }

    fn is_on_screen(&self) -> bool {
        self.output.as_ref().is_some_and(|output| output.is_on_screen())
    }

    fn flushed_plane(&self) -> Plane {
        if self.output.is_some() { Plane::Front } else { self.drawn_plane() }
    }

    fn show_front(&self, renderer: &mut Renderer) {
        let size = self.output.as_ref().and_then(|output| output.size());
        let mut planes = self.planes.lock();
        let plane = self.flushed_plane();
        if let Some(buffer) = if plane == Plane::Front { planes.front.clone() } else { planes.back.clone() } {
            let (area, ends_frame) = (buffer.image.rect(), plane == self.drawn_plane());
            observe::timed(Wait::Present, || self.show(&mut planes, buffer, area, ends_frame, renderer));
        }
        drop(planes);
        self.end_frame(size);
    }

    fn wait_until_shown(&self) {
        self.output.as_ref().inspect(|output| output.wait_until_shown());
    }
}
