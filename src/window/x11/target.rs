//! An X window or pixmap as the output of a surface.

use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use tilegl_render::{Image, Rect, Renderer, Storage};
use x11rb::connection::Connection as _;
use x11rb::protocol::xproto::{ConnectionExt as _, GetGeometryReply, ImageFormat, MapState};

use super::delivery::Delivery;
use super::visual::PixelLayout;
use super::{HostConnection, Server, Visual, shm};
use crate::gl::drawable::Visual as Buffers;
use crate::window::Surface;
use crate::window::surface::{Output, SurfaceImage};

/// How long a window's size is trusted while the program's connection has no traffic. It is not trusted for ever,
/// because the program may learn of a new size over another connection.
const SIZE_LIFETIME: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Window,
    Pixmap,
}

/// What the server said when it was asked for the size.
#[derive(Clone, Copy)]
struct SizeCheck {
    /// `None` if the drawable is gone.
    size: Option<[u32; 2]>,
    time: Instant,
    /// The program's traffic at that time.
    traffic: [u64; 2],
}

pub struct Target {
    program: Arc<HostConnection>,
    drawable: u32,
    layout: PixelLayout,
    pub kind: Kind,
    pub visual: Visual,
    last_size_check: Mutex<Option<SizeCheck>>,
    delivery: Mutex<Delivery>,
}

impl Target {
    /// `None` if there is no such drawable. A pixmap has no visual, so it takes one like `hint` of its own depth.
    pub fn new(server: &Server, drawable: u32, hint: Option<&Visual>, has_alpha: bool) -> Option<Arc<Self>> {
        let (kind, visual, layout) = server.program.with(|connection| {
            let (geometry, window) = (connection.get_geometry(drawable), connection.get_window_attributes(drawable));
            let (geometry, window) = (geometry.ok()?.reply(), window.ok()?.reply().ok());
            let depth = geometry.ok()?.depth;
            let mut visuals = server.screens.iter().flatten();
            let (kind, visual) = match window {
                Some(window) => (Kind::Window, visuals.find(|visual| visual.id == window.visual)?),
                None => (Kind::Pixmap, hint.into_iter().chain(visuals).find(|visual| visual.depth == depth)?),
            };
            Some((kind, *visual, PixelLayout::new(connection.setup(), visual, has_alpha)?))
        })?;
        // A pixmap goes over the program's connection, so that its next request sees what was flushed.
        let presenter = (kind == Kind::Window).then(|| server.presenter()).flatten();
        let delivery = Mutex::new(Delivery::new(server.program.clone(), drawable, layout, presenter)?);
        let (program, last_size_check) = (server.program.clone(), Mutex::default());
        Some(Arc::new(Self { program, drawable, layout, kind, visual, last_size_check, delivery }))
    }

    fn note_size(&self, geometry: Option<GetGeometryReply>) -> Option<[u32; 2]> {
        let size = geometry.map(|geometry| [geometry.width.into(), geometry.height.into()]);
        let check = self.program.traffic().map(|traffic| SizeCheck { size, time: Instant::now(), traffic });
        *self.last_size_check.lock() = check;
        size
    }

    fn fresh_size_check(&self) -> Option<SizeCheck> {
        let check = *self.last_size_check.lock();
        check.filter(|check| check.time.elapsed() < SIZE_LIFETIME && self.program.traffic() == Some(check.traffic))
    }

    /// Makes a surface that shows here. A pixmap's surface has one buffer, which starts with the pixmap's contents.
    pub fn surface(self: Arc<Self>, buffers: Buffers) -> Option<Arc<Surface>> {
        let is_window = self.kind == Kind::Window;
        let buffers = Buffers { double_buffered: buffers.double_buffered && is_window, ..buffers };
        let surface = Surface::new(buffers, self.size()?, Some(self));
        if !is_window {
            crate::window::context::with_renderer(|renderer| surface.load_output(renderer));
        }
        Some(surface)
    }
}

impl Output for Target {
    fn show(&self, buffer: SurfaceImage, area: Rect, renderer: &mut Renderer) {
        let drawn = renderer.fence_for_reading(&buffer.image);
        self.delivery.lock().show(buffer, area, drawn);
    }

    fn wait_until_shown(&self) {
        self.delivery.lock().wait_until_shown();
    }

    fn size(&self) -> Option<[u32; 2]> {
        self.note_size(self.program.geometry(self.drawable))
    }

    fn flush_for_swap(&self, renderer: &mut Renderer) -> Option<[u32; 2]> {
        // The workers start on the frame while this thread waits for the server.
        renderer.flush();
        self.note_size(self.delivery.lock().send_and_get_geometry())
    }

    fn may_have_resized(&self) -> bool {
        self.kind == Kind::Window && self.fresh_size_check().is_none()
    }

    fn known_size(&self) -> Option<[u32; 2]> {
        self.fresh_size_check().filter(|_| self.kind == Kind::Window)?.size
    }

    fn is_on_screen(&self) -> bool {
        let state =
            || self.program.with(|it| Some(it.get_window_attributes(self.drawable).ok()?.reply().ok()?.map_state));
        self.kind == Kind::Window && state().is_some_and(|state| state != MapState::UNMAPPED)
    }

    fn shared_image(&self, size: [u32; 2]) -> Option<SurfaceImage> {
        self.layout.is_bgra8().then(|| shm::image(&self.program, size))?
    }

    fn contents(&self, [width, height]: [u32; 2]) -> Option<Image> {
        let Self { drawable, layout, .. } = *self;
        let reply = self.program.with(|connection| {
            let request = connection.get_image(ImageFormat::Z_PIXMAP, drawable, 0, 0, width as u16, height as u16, !0);
            request.ok()?.reply().ok()
        })?;
        let mut image = Image::new(Storage::Bgra8, width, height, 1).ok()?;
        for (y, row) in (0..height).rev().zip(reply.data.chunks(layout.row_bytes(width as usize))) {
            layout.decode(row, image.row_mut(y, 0));
        }
        Some(image)
    }
}
