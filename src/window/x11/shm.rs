//! MIT-SHM: memory that we draw into and the X server reads.
#![allow(unsafe_code)]

use std::fs::File;
use std::os::fd::AsRawFd;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use x11rb::connection::{Connection as _, RequestConnection};
use x11rb::protocol::shm::{self, ConnectionExt};

use super::{Connection, HostConnection};
use crate::window::shared_memory;
use crate::window::surface::SurfaceImage;

/// The server's side of a segment.
pub struct Attachment {
    host: Arc<HostConnection>,
    pub(super) segment: shm::Seg,
    /// The process that attached it. A forked child must not detach what its parent still uses.
    process: u32,
}

impl Drop for Attachment {
    fn drop(&mut self) {
        if self.process != std::process::id() {
            return;
        }
        self.host.with(|connection| {
            connection.shm_detach(self.segment).ok()?.ignore_error();
            connection.flush().ok()
        });
    }
}

/// An image in shared memory. `None` if attaching fails, as it can even where the server advertises MIT-SHM.
pub fn image(host: &Arc<HostConnection>, size: [u32; 2]) -> Option<SurfaceImage> {
    if !host.try_shm.load(Ordering::Relaxed) {
        return None;
    }
    let (image, file) = shared_memory::image(size)?;
    let segment = host.with(|connection| attach(connection, file));
    host.try_shm.store(segment.is_some(), Ordering::Relaxed);
    let attachment = Some(Arc::new(Attachment { host: host.clone(), segment: segment?, process: std::process::id() }));
    Some(SurfaceImage { image, attachment })
}

fn attach(connection: &Connection, file: File) -> Option<shm::Seg> {
    connection.extension_information(shm::X11_EXTENSION_NAME).ok()??;
    let version = connection.shm_query_version().ok()?.reply().ok()?;
    if (version.major_version, version.minor_version) < (1, 2) || !carries_descriptors(connection) {
        return None;
    }
    let segment = connection.generate_id().ok()?;
    connection.shm_attach_fd(segment, file, true).ok()?.check().ok()?;
    Some(segment)
}

/// Whether the connection can pass file descriptors. Only a Unix socket can, and trying breaks any other.
fn carries_descriptors(connection: &Connection) -> bool {
    // SAFETY: the address is valid when zeroed, and `length` is its size.
    unsafe {
        let mut address: libc::sockaddr_storage = std::mem::zeroed();
        let mut length = size_of_val(&address) as libc::socklen_t;
        libc::getsockname(connection.as_raw_fd(), (&raw mut address).cast(), &mut length) == 0
            && i32::from(address.ss_family) == libc::AF_UNIX
    }
}
