//! An X window or pixmap as the output of a surface.
//!
//! Each picture is followed by a request with a reply, and the next picture waits for that reply. So the server is
//! done with one canvas before the other is shown, and no thread waits for it unless it is a whole frame behind.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use tilegl_render::{Fence, Format, Image, Rect, Renderer};
use x11rb::connection::{Connection as _, RequestConnection, SequenceNumber};
use x11rb::protocol::shm::ConnectionExt as _;
use x11rb::protocol::xproto::{ConnectionExt as _, CreateGCAux, ImageFormat};

use super::visual::PixelLayout;
use super::{Connection, Link, Server, Visual, shm};
use crate::gl::drawable::Visual as Buffers;
use crate::window::Surface;
use crate::window::surface::{Canvas, Output};

/// The most pixel bytes in one `PutImage`: few enough to stay in the cache between conversion and socket.
const BAND_BYTES: usize = 240 << 10;
/// A program can learn of a new size over another connection, so a quiet one is trusted only this long.
const SIZE_LIFETIME: Duration = Duration::from_millis(100);

static LAST_WAS_SHARED: AtomicBool = AtomicBool::new(false);

/// Whether the last picture for any drawable went through shared memory.
pub fn last_was_shared() -> bool {
    LAST_WAS_SHARED.load(Ordering::Relaxed)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Window,
    Pixmap,
}

/// Sends pictures to one drawable. Presenting jobs hold it.
struct Painter {
    link: Arc<Link>,
    drawable: u32,
    graphics_context: u32,
    layout: PixelLayout,
    /// The request that follows the last picture, until its reply has come.
    pending: Mutex<Option<SequenceNumber>>,
}

impl Painter {
    fn new(link: &Arc<Link>, drawable: u32, layout: PixelLayout) -> Option<Arc<Self>> {
        let graphics_context = link.with(|connection| {
            let id = connection.generate_id().ok()?;
            connection.create_gc(id, drawable, &CreateGCAux::new().graphics_exposures(0)).ok()?.check().ok()?;
            Some(id)
        })?;
        Some(Arc::new(Self { link: link.clone(), drawable, graphics_context, layout, pending: Mutex::new(None) }))
    }

    fn wait_for_server(&self) {
        if let Some(request) = self.pending.lock().take() {
            self.link.with(|connection| connection.wait_for_reply_or_raw_error(request).ok());
        }
    }

    fn paint(&self, canvas: &Canvas, area: Rect) {
        self.wait_for_server();
        self.link.with(|connection| {
            LAST_WAS_SHARED.store(canvas.attachment.is_some(), Ordering::Relaxed);
            match &canvas.attachment {
                Some(attachment) => self.put_shared(connection, attachment.segment, &canvas.image, area)?,
                None => self.put_in_bands(connection, &canvas.image, area)?,
            }
            let cookie = connection.get_input_focus().ok()?;
            *self.pending.lock() = Some(cookie.sequence_number());
            // Dropping the cookie would discard the reply.
            std::mem::forget(cookie);
            connection.flush().ok()
        });
    }

    fn put_shared(&self, connection: &Connection, segment: u32, image: &Image, area: Rect) -> Option<()> {
        let (x, y) = (area.x0, image.height() as i32 - area.y1);
        let request = connection.shm_put_image(
            self.drawable,
            self.graphics_context,
            image.width() as u16,
            image.height() as u16,
            x as u16,
            y as u16,
            (area.x1 - area.x0) as u16,
            (area.y1 - area.y0) as u16,
            x as i16,
            y as i16,
            self.layout.depth,
            ImageFormat::Z_PIXMAP.into(),
            false,
            segment,
            0,
        );
        request.ok().map(|cookie| cookie.ignore_error())
    }

    fn put_in_bands(&self, connection: &Connection, image: &Image, area: Rect) -> Option<()> {
        const REQUEST_HEADER: usize = 32;
        let (left, right) = (area.x0 as usize, area.x1 as usize);
        let row_bytes = self.layout.row_bytes(right - left).max(1);
        let band_rows = (BAND_BYTES.min(connection.maximum_request_bytes() - REQUEST_HEADER) / row_bytes).max(1);
        let rows: Vec<u32> = (area.y0 as u32..area.y1 as u32).rev().collect();
        let mut band = Vec::new();
        for rows in rows.chunks(band_rows) {
            band.resize(rows.len() * row_bytes, 0);
            for (&y, row) in rows.iter().zip(band.chunks_mut(row_bytes)) {
                self.layout.encode(&image.row(y, 0)[left * 4..right * 4], row);
            }
            let (width, height, top) = ((right - left) as u16, rows.len() as u16, image.height() - 1 - rows[0]);
            let (format, drawable, context) = (ImageFormat::Z_PIXMAP, self.drawable, self.graphics_context);
            let (x, y, depth) = (left as i16, top as i16, self.layout.depth);
            connection.put_image(format, drawable, context, width, height, x, y, 0, depth, &band).ok()?.ignore_error();
        }
        Some(())
    }
}

impl Drop for Painter {
    fn drop(&mut self) {
        self.wait_for_server();
        self.link.with(|connection| connection.free_gc(self.graphics_context).ok().map(|it| it.ignore_error()));
    }
}

pub struct Target {
    program: Arc<Link>,
    painter: Arc<Painter>,
    pub kind: Kind,
    pub visual: Visual,
    /// When the size was last asked for, and the program's traffic then.
    last_size_check: Mutex<Option<(Instant, [u64; 2])>>,
    /// Passes once the last picture has been sent.
    last_frame: Mutex<Fence>,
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
        let painter = presenter.and_then(|link| Painter::new(link, drawable, layout));
        let painter = painter.or_else(|| Painter::new(&server.program, drawable, layout))?;
        let (program, last_size_check, last_frame) = (server.program.clone(), Mutex::default(), Mutex::default());
        Some(Arc::new(Self { program, painter, kind, visual, last_size_check, last_frame }))
    }

    /// The surface that draws here. A pixmap's has one buffer, which starts with the pixmap's contents.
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
    fn show(&self, canvas: Canvas, area: Rect, renderer: &mut Renderer) {
        if Arc::ptr_eq(&self.painter.link, &self.program) {
            renderer.settle(&canvas.image);
            self.painter.paint(&canvas, area);
        } else {
            let painter = self.painter.clone();
            renderer.then(&canvas.image.clone(), move || painter.paint(&canvas, area));
            *self.last_frame.lock() = renderer.flush();
        }
    }

    fn wait_until_shown(&self) {
        let last_frame = *self.last_frame.lock();
        last_frame.wait();
        self.painter.wait_for_server();
    }

    fn size(&self) -> Option<[u32; 2]> {
        let geometry =
            self.program.with(|connection| connection.get_geometry(self.painter.drawable).ok()?.reply().ok());
        *self.last_size_check.lock() = self.program.traffic().map(|traffic| (Instant::now(), traffic));
        geometry.map(|geometry| [geometry.width.into(), geometry.height.into()])
    }

    fn may_have_resized(&self) -> bool {
        let is_fresh =
            |(time, traffic): (Instant, _)| time.elapsed() < SIZE_LIFETIME && self.program.traffic() == Some(traffic);
        self.kind == Kind::Window && !self.last_size_check.lock().is_some_and(is_fresh)
    }

    fn shared_canvas(&self, size: [u32; 2]) -> Option<Canvas> {
        self.painter.layout.is_bgra8().then(|| shm::canvas(&self.painter.link, size))?
    }

    fn contents(&self, [width, height]: [u32; 2]) -> Option<Image> {
        let Painter { drawable, layout, .. } = *self.painter;
        let reply = self.program.with(|connection| {
            let request = connection.get_image(ImageFormat::Z_PIXMAP, drawable, 0, 0, width as u16, height as u16, !0);
            request.ok()?.reply().ok()
        })?;
        let mut image = Image::new(Format::Bgra8, width, height, 1).ok()?;
        for (y, row) in (0..height).rev().zip(reply.data.chunks(layout.row_bytes(width as usize))) {
            layout.decode(row, image.row_mut(y, 0));
        }
        Some(image)
    }
}
