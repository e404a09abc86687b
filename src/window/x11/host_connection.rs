//! The program's connection to an X server, which can end while surfaces still refer to it.
//!
//! Every request is either checked or has its error ignored: any other would reach the program's handler.
#![allow(unsafe_code)]

use std::ffi::c_void;
use std::ptr::NonNull;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use once_cell::sync::Lazy;
use parking_lot::RwLock;
use x11rb::protocol::xproto::{ConnectionExt, GetGeometryReply};
pub use x11rb::xcb_ffi::XCBConnection as Connection;
use x11rb::xcb_ffi::load_libxcb;

use super::xlib::Display;
use crate::{loader, settings};

pub struct HostConnection {
    connection: RwLock<Option<Connection>>,
    /// The Xlib display that owns the connection, if one does.
    display: Option<Display>,
    /// Cleared when the server fails to attach a segment.
    pub(super) try_shm: AtomicBool,
    /// The sequence number of our last `GetGeometry`, plus the requests for pictures that we have sent since.
    last_geometry_request: AtomicU64,
    activity: AtomicU64,
    /// How many of our `GetGeometry` requests have been answered.
    own_round_trips: AtomicU64,
}

/// The size of the reply to `GetGeometry`, and of an error.
const GEOMETRY_REPLY_BYTES: u64 = 32;

impl HostConnection {
    pub fn of_display(display: Display) -> Option<Arc<Self>> {
        // SAFETY: the connection lives as long as the display, and `XCloseDisplay` calls `close`.
        unsafe { Self::borrow(display.xcb_connection()?, Some(display)) }
    }

    /// # Safety
    /// `raw` must be an `xcb_connection_t` that lives until this value is closed or dropped.
    pub unsafe fn borrow(raw: NonNull<c_void>, display: Option<Display>) -> Option<Arc<Self>> {
        load_libxcb().ok()?;
        // SAFETY: the caller vouches for the pointer, and the connection is not ours to disconnect.
        let connection = unsafe { Connection::from_raw_xcb_connection(raw.as_ptr(), false) }.ok()?;
        Some(Arc::new(Self {
            connection: RwLock::new(Some(connection)),
            display,
            try_shm: settings::get().shm.into(),
            last_geometry_request: AtomicU64::new(0),
            activity: AtomicU64::new(0),
            own_round_trips: AtomicU64::new(0),
        }))
    }

    /// Runs `work` unless the connection is closed.
    pub fn with<R>(&self, work: impl FnOnce(&Connection) -> Option<R>) -> Option<R> {
        work(self.connection.read_recursive().as_ref()?)
    }

    pub fn close(&self) {
        *self.connection.write() = None;
    }

    /// Makes a round trip, after which the server has handled all that the program has sent.
    pub fn geometry(&self, drawable: u32) -> Option<GetGeometryReply> {
        self.with(|connection| {
            let cookie = connection.get_geometry(drawable).ok()?;
            let request = cookie.sequence_number();
            let others = request.wrapping_sub(self.last_geometry_request.swap(request, Ordering::Relaxed) + 1);
            self.activity.fetch_add(others, Ordering::Relaxed);
            let reply = cookie.reply().ok();
            self.own_round_trips.fetch_add(1, Ordering::Relaxed);
            reply
        })
    }

    /// Keeps a request that we have just sent from counting as the program's activity.
    pub fn count_own_request(&self) {
        self.last_geometry_request.fetch_add(1, Ordering::Relaxed);
    }

    /// How many requests the program had sent by the last call of [`HostConnection::geometry`]. It wraps round.
    pub fn activity(&self) -> u64 {
        self.activity.load(Ordering::Relaxed)
    }

    /// A value that changes whenever the program makes a request or hears from the server. It costs no round trip.
    pub fn traffic(&self) -> Option<[u64; 2]> {
        // SAFETY: that is the function's type. It is new in libxcb 1.14.
        static TOTAL_READ: Lazy<Option<unsafe extern "C" fn(*mut c_void) -> u64>> =
            Lazy::new(|| unsafe { loader::function(c"libxcb.so.1", c"xcb_total_read") });
        self.with(|connection| {
            // SAFETY: the connection is open.
            let read = unsafe { (*TOTAL_READ)?(connection.get_raw_xcb_connection()) };
            // Asking for the size of one window must not make that of another look out of date.
            let own = self.own_round_trips.load(Ordering::Relaxed);
            let requests = self.display?.next_request().wrapping_sub(own as usize);
            Some([read.wrapping_sub(own * GEOMETRY_REPLY_BYTES), requests as u64])
        })
    }
}
