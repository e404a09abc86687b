//! Our own connection to an X server, over which pictures are sent while the program goes on.

use std::ffi::CString;
use std::mem::ManuallyDrop;
use std::os::fd::AsFd;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, OnceLock, PoisonError, RwLock};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use x11rb::connection::{Connection as _, RequestConnection, SequenceNumber};
use x11rb::protocol::shm;
use x11rb::protocol::xproto::{ChangeGCAux, ConnectionExt};

use super::Connection;
use super::put_image::PutImage;
use crate::sanitizers::VisibleOrder;

/// A thread that waits for an event looks again this often, since another window's thread may have read it.
const POLL_TIME: Timespec = Timespec { tv_sec: 0, tv_nsec: 2_000_000 };

/// The presenters of a server's windows share it. The first of them opens it.
pub struct SecondConnection {
    display_name: CString,
    /// The process that may use it. A forked child shares the socket with its parent, and must leave it alone.
    process: u32,
    connection: OnceLock<Option<Connection>>,
    opening: VisibleOrder,
    is_closed: AtomicBool,
    /// Locked for writing from the start of a picture that goes through the socket until the server has read it.
    /// At other times the socket holds at most one small request for each window, so sending another cannot block.
    bulk_transfer: RwLock<()>,
    /// The last request that an event or an error has shown the server to have handled.
    handled: AtomicU64,
}

impl SecondConnection {
    pub fn new(display_name: CString) -> Arc<Self> {
        let (connection, opening, is_closed, bulk_transfer, handled) = Default::default();
        Arc::new(Self {
            display_name,
            process: std::process::id(),
            connection,
            opening,
            is_closed,
            bulk_transfer,
            handled,
        })
    }

    pub fn is_inherited(&self) -> bool {
        self.process != std::process::id()
    }

    fn get(&self) -> Option<&Connection> {
        let connect = || Connection::connect(Some(&self.display_name)).ok().map(|(connection, _)| connection);
        let connection = self.connection.get_or_init(|| connect().inspect(|_| self.opening.release()));
        self.opening.acquire();
        connection.as_ref().filter(|_| !self.is_closed.load(Ordering::Relaxed))
    }

    /// Opens the connection if need be, and tests whether it may use a graphics context of the program's. It can block.
    pub fn probe(&self, graphics_context: u32) -> Option<()> {
        let connection = self.get()?;
        // The first use of an extension makes a round trip, which must not fall to `try_send`.
        connection.extension_information(shm::X11_EXTENSION_NAME).ok()?;
        connection.change_gc(graphics_context, &ChangeGCAux::new()).ok()?.check().ok()
    }

    /// Sends a picture, and waits until the server has read it. It can block.
    pub fn send(&self, put_image: &PutImage, after_request: impl Fn()) -> Option<()> {
        let connection = self.get()?;
        let lock = || self.bulk_transfer.write().unwrap_or_else(PoisonError::into_inner);
        let _bulk_transfer = put_image.segment.is_none().then(lock);
        put_image.send(connection, after_request)?;
        connection.get_input_focus().ok()?.reply().ok().map(drop)
    }

    /// Sends a picture if that is sure not to block, and gives the request to wait for. It must follow a probe.
    pub fn try_send(&self, put_image: &PutImage) -> Option<SequenceNumber> {
        let (connection, _no_bulk_transfer) = (self.connection.get()?.as_ref()?, self.bulk_transfer.try_read().ok()?);
        self.opening.acquire();
        let request = put_image.send_with_completion(connection)?;
        connection.flush().ok().map(|()| request)
    }

    /// Waits at most `limit` for a request of [`Self::try_send`], and tells whether the server has handled it.
    /// `None` if the connection is broken.
    pub fn wait_for(&self, request: SequenceNumber, limit: Duration) -> Option<bool> {
        let (connection, start) = (self.get()?, Instant::now());
        loop {
            while let Some((_, handled)) = connection.poll_for_raw_event_with_sequence().ok()? {
                self.handled.fetch_max(handled, Ordering::AcqRel);
            }
            let is_handled = self.handled.load(Ordering::Acquire) >= request;
            if is_handled || start.elapsed() >= limit {
                return Some(is_handled);
            }
            let _ = poll(&mut [PollFd::new(connection, PollFlags::IN)], Some(&POLL_TIME));
        }
    }

    /// Makes every request fail from now on, also those for which a presenter is waiting.
    pub fn close(&self) {
        self.is_closed.store(true, Ordering::Relaxed);
        if let Some(Some(connection)) = self.connection.get().filter(|_| !self.is_inherited()) {
            let _ = rustix::net::shutdown(connection.as_fd(), rustix::net::Shutdown::Both);
        }
    }
}

impl Drop for SecondConnection {
    fn drop(&mut self) {
        if self.is_inherited() {
            // Disconnecting would shut the socket down for the parent too.
            let _ = ManuallyDrop::new(self.connection.take());
        } else if let Some(Some(connection)) = self.connection.get() {
            self.opening.acquire();
            // Nothing is left to send. But this takes xcb's lock, which shows ThreadSanitizer that the presenters'
            // use of the connection came before its end.
            let _ = connection.flush();
        }
    }
}
