//! The connection to a compositor, and waiting for its events.
#![allow(unsafe_code)]

use std::os::fd::OwnedFd;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use wayland_client::backend::protocol::Message;
use wayland_client::backend::{Backend, ObjectData, ObjectId, WaylandError};
use wayland_client::protocol::wl_registry::{self, WlRegistry};
use wayland_client::protocol::{wl_display, wl_shm::WlShm};
use wayland_client::{Connection, Proxy};

use crate::loader;

/// Another thread of ours may handle the event that this one waits for, so a wait looks up this often.
const POLL_TIME: Duration = Duration::from_millis(10);

/// What we keep with an object whose one event says all: a buffer's `release`, or a callback's `done`.
#[derive(Default)]
pub struct Signal(AtomicBool);

impl Signal {
    pub fn is_set(&self) -> bool {
        self.0.load(Ordering::Acquire)
    }

    pub fn set(&self, is_set: bool) {
        self.0.store(is_set, Ordering::Release);
    }
}

impl ObjectData for Signal {
    fn event(self: Arc<Self>, _: &Backend, _: Message<ObjectId, OwnedFd>) -> Option<Arc<dyn ObjectData>> {
        self.set(true);
        None
    }

    fn destroyed(&self, _: ObjectId) {}
}

/// The number under which the registry announced `wl_shm`, or 0.
#[derive(Default)]
struct ShmName(AtomicU32);

impl ObjectData for ShmName {
    fn event(self: Arc<Self>, backend: &Backend, event: Message<ObjectId, OwnedFd>) -> Option<Arc<dyn ObjectData>> {
        let parsed = WlRegistry::parse_event(&Connection::from_backend(backend.clone()), event);
        if let Ok((_, wl_registry::Event::Global { name, interface, .. })) = parsed
            && interface == WlShm::interface().name
        {
            self.0.store(name, Ordering::Release);
        }
        None
    }

    fn destroyed(&self, _: ObjectId) {}
}

/// Our objects and our queue are destroyed with the last clone, which must go before the program disconnects.
#[derive(Clone)]
pub struct Compositor {
    pub(super) connection: Connection,
    pub(super) shm: WlShm,
}

impl Compositor {
    /// Shares the program's connection. With a null display it opens the one that the environment names.
    ///
    /// # Safety
    /// `display` must be null, or a `wl_display` that outlives the result.
    pub unsafe fn new(display: usize) -> Option<Self> {
        // SAFETY: the address is not called.
        unsafe { loader::function::<usize>(c"libwayland-client.so.0", c"wl_display_create_queue") }?;
        let connection = match display {
            0 => Connection::connect_to_env().ok()?,
            // SAFETY: the caller vouches for the display.
            _ => Connection::from_backend(unsafe { Backend::from_foreign_display(display as _) }),
        };
        let name = Arc::new(ShmName::default());
        let request = wl_display::Request::GetRegistry {};
        let registry: WlRegistry = connection.display().send_constructor(request, name.clone()).ok()?;
        connection.roundtrip().ok()?;
        let name = Some(name.0.load(Ordering::Acquire)).filter(|&name| name != 0)?;
        let request = wl_registry::Request::Bind { name, id: (WlShm::interface(), 1) };
        let shm = registry.send_constructor(request, Arc::new(Signal::default())).ok()?;
        Some(Self { connection, shm })
    }

    /// Handles our events until `is_done` holds, `limit` has passed, or the connection breaks.
    pub(super) fn wait(&self, limit: Duration, is_done: impl Fn() -> bool) {
        let (deadline, mut timeout) = (Instant::now() + limit, Duration::ZERO);
        while !is_done() && self.handle_events(timeout).is_some() {
            let Some(left) = deadline.checked_duration_since(Instant::now()) else { return };
            timeout = left.min(POLL_TIME);
        }
    }

    /// Follows libwayland's rules for reading a connection that other threads read too. `None` if it is broken.
    fn handle_events(&self, timeout: Duration) -> Option<()> {
        let is_fatal = |error: &WaylandError| !matches!(error, WaylandError::Io(io) if io.kind() == std::io::ErrorKind::WouldBlock);
        if self.connection.flush().is_err_and(|error| is_fatal(&error)) {
            return None;
        }
        let Some(reader) = self.connection.prepare_read() else {
            return self.connection.backend().dispatch_inner_queue().ok().map(drop);
        };
        let timeout = Timespec::try_from(timeout).ok()?;
        let is_readable = poll(&mut [PollFd::new(&reader.connection_fd(), PollFlags::IN)], Some(&timeout)) == Ok(1);
        (!is_readable || !reader.read().is_err_and(|error| is_fatal(&error))).then_some(())
    }
}
