//! A `wl_buffer` in shared memory.

use std::os::fd::AsFd;
use std::sync::Arc;

use tilegl_render::{Image, Rect};
use wayland_client::protocol::wl_buffer::WlBuffer;
use wayland_client::protocol::wl_shm::{self, Format};
use wayland_client::protocol::wl_shm_pool::{self, WlShmPool};
use wayland_client::{Proxy, WEnum};

use super::compositor::{Compositor, Signal};
use crate::window::shared_memory;

pub struct Buffer {
    pub proxy: WlBuffer,
    pub image: Arc<Image>,
    /// It is unset from a commit until the compositor releases the buffer, and nothing may write to it meanwhile.
    pub is_free: Arc<Signal>,
    /// Encloses the pixels that have changed since this buffer was last filled.
    pub stale: Rect,
}

impl Buffer {
    pub fn new(compositor: &Compositor, size: [u32; 2], has_alpha: bool) -> Option<Self> {
        let ((image, file), [width, height]) = (shared_memory::image(size)?, size.map(|side| side as i32));
        let request = wl_shm::Request::CreatePool { fd: file.as_fd(), size: 4 * width * height };
        let pool: WlShmPool = compositor.shm.send_constructor(request, Arc::new(Signal::default())).ok()?;
        // Every compositor has these two formats.
        let format = WEnum::Value(if has_alpha { Format::Argb8888 } else { Format::Xrgb8888 });
        let is_free = Arc::new(Signal::default());
        is_free.set(true);
        let request = wl_shm_pool::Request::CreateBuffer { offset: 0, width, height, stride: 4 * width, format };
        let proxy = pool.send_constructor(request, is_free.clone());
        pool.destroy();
        Some(Self { proxy: proxy.ok()?, stale: image.rect(), image, is_free })
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        self.proxy.destroy();
    }
}
