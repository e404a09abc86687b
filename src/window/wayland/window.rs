//! A Wayland surface as the output of a surface.
//!
//! A commit applies the program's own pending changes to the surface too, so it must happen inside the swap. The swap
//! therefore waits for the frame to be drawn. The frame is copied to a buffer that the compositor has released, so the
//! compositor never holds what the program draws to.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tilegl_render::{Blit, Rect, Renderer};
use wayland_client::Proxy;
use wayland_client::protocol::wl_callback::WlCallback;
use wayland_client::protocol::wl_surface::{self, WlSurface};

use super::buffer::Buffer;
use super::compositor::{Compositor, Signal};
use super::egl_window::EglWindow;
use crate::notes;
use crate::window::surface::{Output, SurfaceImage};

/// A compositor sends a hidden window no frame callbacks. Such a window gets a frame this often.
const REFRESH_LIMIT: Duration = Duration::from_millis(100);
const MAX_BUFFERS: usize = 4;
/// If the compositor holds all the buffers for this long, the frame is dropped.
const RELEASE_LIMIT: Duration = Duration::from_secs(1);
/// More rectangles of damage than this are sent as the one that encloses them.
const MAX_DAMAGE: usize = 64;

pub struct Window {
    native: EglWindow,
    /// `None` once the window is closed.
    chain: Mutex<Option<SwapChain>>,
    /// The process that made it. A forked child must leave the connection alone.
    process: u32,
}

struct SwapChain {
    /// They are declared before the compositor, so that they are dropped while it is there.
    buffers: Vec<Buffer>,
    compositor: Compositor,
    surface: WlSurface,
    has_alpha: bool,
    /// What the program says has changed in the coming frame. Empty stands for everything.
    damage: Vec<Rect>,
    follows_refresh: bool,
    /// The last frame callback.
    refresh: Option<Arc<Signal>>,
}

fn enclosing(a: Rect, b: Rect) -> Rect {
    match (a.is_empty(), b.is_empty()) {
        (true, _) => b,
        (_, true) => a,
        _ => Rect { x0: a.x0.min(b.x0), y0: a.y0.min(b.y0), x1: a.x1.max(b.x1), y1: a.y1.max(b.y1) },
    }
}

impl SwapChain {
    /// The index of a buffer that may be filled.
    fn acquire(&mut self, size: [u32; 2]) -> Option<usize> {
        let free = || self.buffers.iter().position(|buffer| buffer.is_free.is_set());
        let limit = if self.buffers.len() < MAX_BUFFERS { Duration::ZERO } else { RELEASE_LIMIT };
        self.compositor.wait(limit, || free().is_some());
        if let Some(index) = free() {
            return Some(index);
        }
        (self.buffers.len() < MAX_BUFFERS).then_some(())?;
        self.buffers.push(Buffer::new(&self.compositor, size, self.has_alpha)?);
        Some(self.buffers.len() - 1)
    }

    /// `damage` has its origin at the bottom left, and Wayland has its own at the top left.
    fn attach(&self, buffer: &Buffer, [x, y]: [i32; 2], damage: &[Rect]) {
        let (surface, height) = (&self.surface, buffer.image.height() as i32);
        if surface.version() >= wl_surface::REQ_OFFSET_SINCE {
            surface.attach(Some(&buffer.proxy), 0, 0);
            if [x, y] != [0; 2] {
                surface.offset(x, y);
            }
        } else {
            surface.attach(Some(&buffer.proxy), x, y);
        }
        if surface.version() >= wl_surface::REQ_DAMAGE_BUFFER_SINCE {
            damage.iter().for_each(|it| surface.damage_buffer(it.x0, height - it.y1, it.x1 - it.x0, it.y1 - it.y0));
        } else {
            // The older request counts in the surface's units, and we do not know its scale.
            surface.damage(0, 0, i32::MAX, i32::MAX);
        }
        buffer.is_free.set(false);
    }

    /// Waits for the last frame's callback, and asks for the next. A hidden window keeps the one that it has.
    fn wait_for_refresh(&mut self) {
        let is_due = || self.refresh.as_ref().is_none_or(|signal| signal.is_set());
        self.compositor.wait(REFRESH_LIMIT, is_due);
        if is_due() {
            let signal = Arc::new(Signal::default());
            let callback = self.surface.send_constructor::<WlCallback>(wl_surface::Request::Frame {}, signal.clone());
            self.refresh = callback.is_ok().then_some(signal);
        }
    }

    fn show(&mut self, frame: &SurfaceImage, native: &EglWindow, renderer: &mut Renderer) {
        let (whole, size) = (frame.image.rect(), [frame.image.width(), frame.image.height()]);
        // Buffers of another size are destroyed after the commit, so the window is never without one.
        let outgrown: Vec<_> = self.buffers.extract_if(.., |buffer| buffer.image.rect() != whole).collect();
        let given = std::mem::take(&mut self.damage);
        let is_all_new = given.is_empty() || self.buffers.is_empty();
        let given = if is_all_new { vec![whole] } else { given };
        let mut damage: Vec<_> = given.into_iter().map(|it| it.intersect(whole)).filter(|it| !it.is_empty()).collect();
        let changed = damage.iter().copied().fold(Rect::default(), enclosing);
        if damage.len() > MAX_DAMAGE {
            damage = vec![changed];
        }
        self.buffers.iter_mut().for_each(|buffer| buffer.stale = enclosing(buffer.stale, changed));
        if std::mem::take(&mut self.follows_refresh) {
            self.wait_for_refresh();
        }
        let index = self.acquire(size);
        let Some(offset) = native.attach(size) else { return };
        if let Some(index) = index {
            let (stale, buffer) = (std::mem::take(&mut self.buffers[index].stale), &self.buffers[index]);
            if !stale.is_empty() {
                renderer.blit(Blit::copy(&frame.image, stale, &buffer.image, stale.x0, stale.y0));
                renderer.wait_for_writes(&buffer.image);
            }
            self.attach(buffer, offset, &damage);
        } else {
            notes::note("eglSwapBuffers", "", format_args!("a frame was dropped, since no wl_shm buffer was free"));
            self.damage = vec![whole];
        }
        self.surface.commit();
        drop(outgrown);
        _ = self.compositor.connection.flush();
    }
}

impl Window {
    /// `None` if `address` is no `wl_egl_window`.
    pub fn new(compositor: &Compositor, address: usize, has_alpha: bool) -> Option<Arc<Self>> {
        let (native, surface) = EglWindow::new(address, &compositor.connection)?;
        let (buffers, damage, follows_refresh, refresh) = Default::default();
        let chain =
            SwapChain { buffers, compositor: compositor.clone(), surface, has_alpha, damage, follows_refresh, refresh };
        Some(Arc::new(Self { native, chain: Mutex::new(Some(chain)), process: std::process::id() }))
    }

    fn with_chain(&self, work: impl FnOnce(&mut SwapChain)) {
        if self.process == std::process::id() && self.native.size().is_some() {
            self.chain.lock().as_mut().map(work);
        }
    }
}

impl Output for Window {
    fn show(&self, buffer: SurfaceImage, _: Rect, renderer: &mut Renderer) {
        self.with_chain(|chain| chain.show(&buffer, &self.native, renderer));
    }

    fn prepare_swap(&self, damage: &[Rect], interval: u32) -> bool {
        self.with_chain(|chain| {
            // Damage that is left over is that of a dropped frame, and covers everything.
            if chain.damage.is_empty() {
                chain.damage.extend(damage);
            }
            chain.follows_refresh = interval > 0;
        });
        interval == 1
    }

    fn size(&self) -> Option<[u32; 2]> {
        self.native.size()
    }

    fn may_have_resized(&self) -> bool {
        true
    }

    fn is_on_screen(&self) -> bool {
        true
    }

    fn close(&self) {
        self.native.release();
        let chain = self.chain.lock().take();
        if self.process != std::process::id() {
            std::mem::forget(chain);
        }
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        self.close();
    }
}
