//! Gets each picture to its drawable: through the presenter where that works, and else over the program's connection.
//!
//! While the program grabs the server, the server ignores every connection but the program's. X has no request that
//! tells of a grab, so we infer one when the program's connection answers and the presenter's does not.
//!
//! A probe for that costs a round trip, so it is made only when the program has sent requests that may include a grab.
//!
//! All of this runs inside the program's calls. The graphics context and the shared memory belong to the program's
//! connection, so a presenter has nothing to create or to free.

use std::sync::Arc;
use std::time::{Duration, Instant};

use tilegl_render::{Fence, Rect};
use x11rb::connection::{Connection as _, RequestConnection, SequenceNumber};
use x11rb::protocol::xproto::{ConnectionExt as _, CreateGCAux, GetGeometryReply};

use super::HostConnection;
use super::presenter::{Frame, Presenter, Status};
use super::put_image::PutImage;
use super::visual::PixelLayout;
use crate::window::surface::SurfaceImage;

/// How long a presenter may make no progress before we test the program's connection, and again after that.
const STALL_TIME: Duration = Duration::from_millis(25);
/// How long a stalled presenter is left out. A program that grabs in every frame would otherwise stall in each.
const RETRY_TIME: Duration = Duration::from_secs(1);
/// A program that has sent the same number of requests in this many frames in a row is taken to repeat the same ones.
const ROUTINE_FRAMES: u32 = 8;

/// What is known of the requests that the program sends between frames.
#[derive(Default)]
struct Requests {
    /// [`HostConnection::activity`] at the last frame.
    total: u64,
    in_last_frame: u64,
    /// The number of frames in a row that had as many.
    repeats: u32,
}

impl Requests {
    /// Notes a frame, and tells whether its requests may differ from those of the frames before.
    fn are_new(&mut self, total: u64) -> bool {
        let count = total.wrapping_sub(self.total);
        let repeats = if count == self.in_last_frame { self.repeats.saturating_add(1) } else { 0 };
        *self = Requests { total, in_last_frame: count, repeats };
        count != 0 && repeats < ROUTINE_FRAMES
    }
}

/// The last picture, until the server has read it. The buffer keeps its segment attached.
enum InFlight {
    WithPresenter(SurfaceImage, Arc<Frame>),
    /// It was sent over the program's connection, followed by this request, which has a reply.
    Sent(SequenceNumber),
}

pub struct Delivery {
    program: Arc<HostConnection>,
    drawable: u32,
    layout: PixelLayout,
    graphics_context: u32,
    presenter: Option<Presenter>,
    requests: Requests,
    /// Whether the presenter has answered a probe, and nothing since suggests a grab.
    is_probed: bool,
    stalled_at: Option<Instant>,
    in_flight: Option<InFlight>,
    /// The process that made it. A forked child must not free what its parent still uses.
    process: u32,
}

fn create_graphics_context(host: &HostConnection, drawable: u32) -> Option<u32> {
    host.with(|connection| {
        let id = connection.generate_id().ok()?;
        connection.create_gc(id, drawable, &CreateGCAux::new().graphics_exposures(0)).ok()?.check().ok()?;
        Some(id)
    })
}

impl Delivery {
    pub fn new(
        program: Arc<HostConnection>,
        drawable: u32,
        layout: PixelLayout,
        presenter: Option<Presenter>,
    ) -> Option<Self> {
        let graphics_context = create_graphics_context(&program, drawable)?;
        Some(Self {
            program,
            drawable,
            layout,
            graphics_context,
            presenter,
            requests: Requests::default(),
            is_probed: false,
            stalled_at: None,
            in_flight: None,
            process: std::process::id(),
        })
    }

    /// Shows part of a buffer once `drawn` has passed. When this returns, the server has read the picture before.
    pub fn show(&mut self, buffer: SurfaceImage, area: Rect, drawn: Fence) {
        self.wait_until_shown();
        let has_presenter = self.is_presenter_ready();
        let frame = Frame { drawn, put_image: self.put_image(&buffer, area) };
        if let Some(presenter) = self.presenter.as_ref().filter(|_| has_presenter) {
            let frame = Arc::new(frame);
            presenter.show(frame.clone());
            self.in_flight = Some(InFlight::WithPresenter(buffer, frame));
        } else {
            frame.drawn.wait();
            self.send(&frame.put_image);
        }
    }

    /// Asks for the drawable's geometry. The same round trip serves for the last frame, if that is still to be sent.
    pub fn send_and_get_geometry(&mut self) -> Option<GetGeometryReply> {
        if let Some(InFlight::WithPresenter(_, frame)) = &self.in_flight
            && self.withdraw(frame)
        {
            self.program.with(|connection| frame.put_image.send(connection, || self.program.count_own_request()));
            self.in_flight = None;
        }
        self.program.geometry(self.drawable)
    }

    /// Waits until the presenter's frame is drawn, and takes it back if the presenter has not begun to send it.
    fn withdraw(&self, frame: &Frame) -> bool {
        frame.drawn.wait();
        self.presenter.as_ref().is_some_and(Presenter::withdraw)
    }

    pub fn wait_until_shown(&mut self) {
        if let Some(InFlight::WithPresenter(buffer, frame)) =
            self.in_flight.take_if(|picture| matches!(picture, InFlight::WithPresenter(..)))
        {
            if self.withdraw(&frame) {
                self.send(&frame.put_image);
            } else if !self.wait_for_presenter() {
                // The presenter's requests may still run after the grab, and must not cover a newer picture then.
                // Without their graphics context they fail.
                self.free_graphics_context();
                self.graphics_context = create_graphics_context(&self.program, self.drawable).unwrap_or(x11rb::NONE);
                self.send(&self.put_image(&buffer, frame.put_image.area));
            }
        }
        if let Some(InFlight::Sent(request)) = self.in_flight.take() {
            self.program.with(|connection| connection.wait_for_reply_or_raw_error(request).ok());
        }
    }

    fn put_image(&self, buffer: &SurfaceImage, area: Rect) -> PutImage {
        let Self { drawable, graphics_context, layout, .. } = *self;
        let segment = buffer.attachment.as_ref().map(|attachment| attachment.segment);
        PutImage { drawable, graphics_context, layout, image: buffer.image.clone(), segment, area }
    }

    /// Sends a picture over the program's connection, and does not wait for the server.
    fn send(&mut self, put_image: &PutImage) {
        self.in_flight = self.program.with(|connection| {
            put_image.send(connection, || self.program.count_own_request())?;
            let cookie = connection.get_input_focus().ok()?;
            self.program.count_own_request();
            let request = cookie.sequence_number();
            // Dropping the cookie would discard the reply.
            std::mem::forget(cookie);
            connection.flush().ok().map(|()| InFlight::Sent(request))
        });
    }

    /// Whether a frame that the presenter gets now will be shown, even if the program makes no further call.
    fn is_presenter_ready(&mut self) -> bool {
        let Some(presenter) = &self.presenter else { return false };
        let is_resting = self.stalled_at.is_some_and(|time| time.elapsed() < RETRY_TIME);
        if is_resting || presenter.wait(Duration::ZERO) != Status::Done {
            return false;
        }
        if self.requests.are_new(self.program.activity()) || !self.is_probed {
            presenter.probe(self.graphics_context);
            self.is_probed = self.wait_for_presenter();
        }
        self.is_probed
    }

    /// Waits for the presenter's task, unless the presenter is stalled. Tells whether the task was done.
    fn wait_for_presenter(&mut self) -> bool {
        let Some(presenter) = &self.presenter else { return false };
        let status = loop {
            let progress = presenter.progress();
            let mut status = presenter.wait(STALL_TIME);
            if status == Status::Busy {
                // If the server is slow or stopped, this waits too, as the program's own requests would.
                self.program.geometry(self.drawable);
                status = presenter.wait(STALL_TIME);
            }
            if status != Status::Busy || presenter.progress() == progress {
                break status;
            }
        };
        match status {
            Status::Done => {}
            Status::Busy => (self.stalled_at, self.is_probed) = (Some(Instant::now()), false),
            Status::Failed => self.presenter = None,
        }
        status == Status::Done
    }

    fn free_graphics_context(&self) {
        self.program.with(|connection| connection.free_gc(self.graphics_context).ok().map(|it| it.ignore_error()));
    }
}

impl Drop for Delivery {
    fn drop(&mut self) {
        if self.process == std::process::id() {
            self.wait_until_shown();
            self.free_graphics_context();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_requests_that_depart_from_the_routine_call_for_a_probe() {
        let (mut requests, mut total) = (Requests::default(), 0);
        let mut frame = |count| {
            total += count;
            requests.are_new(total)
        };
        assert_eq!([5, 0, 1, 1].map(&mut frame), [true, false, true, true]);
        assert_eq!([1; 20].map(&mut frame)[10..], [false; 10]);
        assert_eq!([2, 1].map(&mut frame), [true; 2]);
    }
}
