//! The "random" bytes that a program seeds with: one fixed sequence for the process.

use std::ffi::{CStr, c_char, c_int, c_uint};
use std::fs::File;
use std::io::{Seek, Write};
use std::os::fd::{FromRawFd, IntoRawFd};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// How much can be read from each opening of a device. Seeds take a few kilobytes at most.
const DEVICE_BYTES: usize = 1 << 20;

unsafe extern "C" {
    fn memfd_create(name: *const c_char, flags: c_uint) -> c_int;
}

/// The generator is SplitMix64.
pub fn fill(bytes: &mut [u8]) {
    static COUNT: AtomicU64 = AtomicU64::new(1);
    for chunk in bytes.chunks_mut(8) {
        let word = COUNT.fetch_add(1, Relaxed).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        chunk.copy_from_slice(&(word ^ word >> 31).to_le_bytes()[..chunk.len()]);
    }
}

/// An open file that stands for `path`, if that is one of the kernel's random devices.
///
/// # Safety
/// `path` is null or a C string.
pub unsafe fn open_device(path: *const c_char) -> Option<c_int> {
    const MFD_CLOEXEC: c_uint = 1;
    // SAFETY: the caller vouches for the string, and the new descriptor is ours alone.
    let mut file = unsafe {
        (!path.is_null() && [c"/dev/urandom", c"/dev/random"].contains(&CStr::from_ptr(path))).then_some(())?;
        File::from_raw_fd(Some(memfd_create(c"tilegl-seeds".as_ptr(), MFD_CLOEXEC)).filter(|&file| file >= 0)?)
    };
    let mut bytes = vec![0; DEVICE_BYTES];
    fill(&mut bytes);
    file.write_all(&bytes).and_then(|()| file.rewind()).ok().map(|()| file.into_raw_fd())
}
