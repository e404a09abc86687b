//! The requests that put a picture on a drawable: one `ShmPutImage`, or `PutImage` in bands.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use tilegl_render::{Image, Rect};
use x11rb::connection::{RequestConnection, SequenceNumber};
use x11rb::cookie::VoidCookie;
use x11rb::protocol::shm::{self, ConnectionExt as _};
use x11rb::protocol::xproto::{ConnectionExt as _, ImageFormat};

use super::Connection;
use super::visual::PixelLayout;

/// The most pixel bytes in one `PutImage`: few enough to stay in the cache between conversion and socket.
const BAND_BYTES: usize = 240 << 10;

static LAST_WAS_SHARED: AtomicBool = AtomicBool::new(false);

/// Whether the last picture for any drawable went through shared memory.
pub fn last_was_shared() -> bool {
    LAST_WAS_SHARED.load(Ordering::Relaxed)
}

/// Part of an image, and where it goes. X resource ids are valid on every connection to their server.
#[derive(Clone)]
pub struct PutImage {
    pub drawable: u32,
    pub graphics_context: u32,
    pub layout: PixelLayout,
    pub image: Arc<Image>,
    /// The segment through which the server sees the image, if it does.
    pub segment: Option<shm::Seg>,
    pub area: Rect,
}

impl PutImage {
    /// Sends the requests, and ignores their errors. `after_request` is called for each of them.
    pub fn send(&self, connection: &Connection, after_request: impl Fn()) -> Option<()> {
        LAST_WAS_SHARED.store(self.segment.is_some(), Ordering::Relaxed);
        match self.segment {
            Some(segment) => {
                self.send_shared(connection, segment, false)?.ignore_error();
                after_request();
                Some(())
            }
            None => self.send_in_bands(connection, after_request),
        }
    }

    /// Sends an image in shared memory, and gives the request. The server answers it with an event or an error.
    pub fn send_with_completion(&self, connection: &Connection) -> Option<SequenceNumber> {
        let request = self.send_shared(connection, self.segment?, true)?.sequence_number();
        LAST_WAS_SHARED.store(true, Ordering::Relaxed);
        Some(request)
    }

    fn send_shared<'c>(
        &self,
        connection: &'c Connection,
        segment: shm::Seg,
        wants_event: bool,
    ) -> Option<VoidCookie<'c, Connection>> {
        let Self { image, area, .. } = self;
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
            wants_event,
            segment,
            0,
        );
        request.ok()
    }

    fn send_in_bands(&self, connection: &Connection, after_request: impl Fn()) -> Option<()> {
        const REQUEST_HEADER: usize = 32;
        let Self { image, area, .. } = self;
        let (left, right) = (area.x0 as usize, area.x1 as usize);
        let row_bytes = self.layout.row_bytes(right - left).max(1);
        let most_bytes = BAND_BYTES.min(connection.maximum_request_bytes().saturating_sub(REQUEST_HEADER));
        let rows: Vec<u32> = (area.y0 as u32..area.y1 as u32).rev().collect();
        let mut band = Vec::new();
        for rows in rows.chunks((most_bytes / row_bytes).max(1)) {
            band.resize(rows.len() * row_bytes, 0);
            for (&y, row) in rows.iter().zip(band.chunks_mut(row_bytes)) {
                self.layout.encode(&image.row(y, 0)[left * 4..right * 4], row);
            }
            let (width, height, top) = ((right - left) as u16, rows.len() as u16, image.height() - 1 - rows[0]);
            let (format, drawable, context) = (ImageFormat::Z_PIXMAP, self.drawable, self.graphics_context);
            let (x, y, depth) = (left as i16, top as i16, self.layout.depth);
            connection.put_image(format, drawable, context, width, height, x, y, 0, depth, &band).ok()?.ignore_error();
            after_request();
        }
        Some(())
    }
}
