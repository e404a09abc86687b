//! MIT-SHM: memory that we draw into and the X server reads.
#![allow(unsafe_code)]

use std::fs::File;
use std::os::fd::{AsRawFd, FromRawFd};
use std::ptr::{NonNull, null_mut};
use std::sync::Arc;
use std::sync::atomic::Ordering;

use tilegl_render::{ExternalMemory, Image};
use x11rb::connection::{Connection as _, RequestConnection};
use x11rb::protocol::shm::{self, ConnectionExt};

use super::{Connection, HostConnection};
use crate::signals;
use crate::window::surface::SurfaceImage;

/// Bytes after the last pixel, for the renderer's wide loads.
const SLACK: usize = 64;

struct Mapping(NonNull<[u8]>);

// SAFETY: a mapping belongs to no thread.
unsafe impl Send for Mapping {}
// SAFETY: it hands out only a raw pointer.
unsafe impl Sync for Mapping {}

// SAFETY: the range is mapped for reading and writing until the value is dropped.
unsafe impl ExternalMemory for Mapping {
    fn bytes(&self) -> NonNull<[u8]> {
        self.0
    }
}

impl Mapping {
    fn new(len: usize) -> Option<(Self, File)> {
        // SAFETY: the name is a C string, and a valid descriptor is new, so nothing else owns it.
        let file = unsafe {
            let descriptor = libc::memfd_create(c"tilegl-frame".as_ptr(), libc::MFD_CLOEXEC);
            (descriptor >= 0).then(|| File::from_raw_fd(descriptor))?
        };
        signals::without_write_signals(|| file.set_len(len as u64)).ok()?;
        let access = libc::PROT_READ | libc::PROT_WRITE;
        // SAFETY: a new mapping of a file of that length disturbs no other memory.
        let start = unsafe { libc::mmap(null_mut(), len, access, libc::MAP_SHARED, file.as_raw_fd(), 0) };
        let start = NonNull::new(start.cast()).filter(|_| start != libc::MAP_FAILED)?;
        Some((Self(NonNull::slice_from_raw_parts(start, len)), file))
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: the range is our own mapping, and nothing refers to it any longer.
        unsafe { libc::munmap(self.0.as_ptr().cast(), self.0.len()) };
    }
}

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
pub fn image(host: &Arc<HostConnection>, [width, height]: [u32; 2]) -> Option<SurfaceImage> {
    if !host.try_shm.load(Ordering::Relaxed) {
        return None;
    }
    let (mapping, file) = Mapping::new(width as usize * height as usize * 4 + SLACK)?;
    let segment = host.with(|connection| attach(connection, file));
    host.try_shm.store(segment.is_some(), Ordering::Relaxed);
    let attachment = Some(Arc::new(Attachment { host: host.clone(), segment: segment?, process: std::process::id() }));
    Some(SurfaceImage { image: Arc::new(Image::top_down(Box::new(mapping), width, height)), attachment })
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
