//! Images in memory that a display server can map too.
#![allow(unsafe_code)]

use std::fs::File;
use std::os::fd::{AsRawFd, FromRawFd};
use std::ptr::{NonNull, null_mut};
use std::sync::Arc;

use tilegl_render::{ExternalMemory, Image};

use crate::signals;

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

/// A BGRA8 image whose top row comes first, and the file that holds it.
pub fn image([width, height]: [u32; 2]) -> Option<(Arc<Image>, File)> {
    let (mapping, file) = Mapping::new(width as usize * height as usize * 4 + SLACK)?;
    Some((Arc::new(Image::top_down(Box::new(mapping), width, height)), file))
}
