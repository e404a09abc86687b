//! The "random" bytes that a program seeds with: one fixed sequence for the process.

use std::ffi::{CStr, c_char, c_int};
use std::io::{Seek, Write};
use std::os::fd::IntoRawFd;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::system;

/// How much can be read from each opening of a device. Seeds take a few kilobytes at most.
const DEVICE_BYTES: usize = 1 << 20;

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

/// An open file that stands for `path`, if that is one of the kernel's random devices and the file can be made.
///
/// # Safety
/// `path` is null or a C string.
pub unsafe fn open_device(path: *const c_char) -> Option<c_int> {
    // SAFETY: the caller vouches for the string.
    if path.is_null() || ![c"/dev/urandom", c"/dev/random"].contains(&unsafe { CStr::from_ptr(path) }) {
        return None;
    }
    let mut file = system::memory_file(c"tilegl-seeds", DEVICE_BYTES)?;
    let mut bytes = vec![0; DEVICE_BYTES];
    fill(&mut bytes);
    file.write_all(&bytes).and_then(|()| file.rewind()).ok().map(|()| file.into_raw_fd())
}
