//! The executable memory that holds a kernel.
#![allow(unsafe_code)]

use std::ffi::{c_int, c_void};
use std::fs::File;
use std::io::Write;
use std::os::fd::{AsRawFd, FromRawFd};
use std::ptr::null_mut;

use libc::{MAP_ANONYMOUS, MAP_FIXED, MAP_POPULATE, MAP_PRIVATE, PROT_EXEC, PROT_NONE, PROT_READ, PROT_WRITE};

use crate::arch::flush_instruction_cache;
use crate::target::Compiled;

/// Where the code is to lie.
#[derive(Clone, Copy, PartialEq)]
pub enum Backing {
    /// In a file in memory. It is never writable, so hardened processes allow it and a fork cannot disturb it.
    File,
    /// In memory that belongs to no file. It is writable for a moment, which a hardened process does not allow.
    Anonymous,
}

/// Code in a mapping of its own.
pub struct Mapping {
    start: *mut c_void,
    len: usize,
}

// SAFETY: the mapping is read-only, and belongs to no thread.
unsafe impl Send for Mapping {}
// SAFETY: as above.
unsafe impl Sync for Mapping {}

impl Mapping {
    pub fn new(mut code: Compiled, backing: Backing) -> Option<Mapping> {
        let mut mapping = Mapping { start: null_mut(), len: code.bytes.len() };
        if !code.relocations.is_empty() {
            mapping.map(PROT_NONE, MAP_ANONYMOUS, -1)?;
            code.relocate(mapping.start.addr());
        }
        match backing == Backing::File && fits_file_size_limit(mapping.len) {
            true => mapping.fill_from_file(&code.bytes)?,
            false => mapping.fill_in_place(&code.bytes)?,
        }
        // SAFETY: the mapping is readable now.
        flush_instruction_cache(unsafe { std::slice::from_raw_parts(mapping.start.cast(), mapping.len) });
        Some(mapping)
    }

    pub fn start(&self) -> *const c_void {
        self.start
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// The first call chooses the address, and a later one replaces what is there.
    fn map(&mut self, protection: c_int, flags: c_int, descriptor: c_int) -> Option<()> {
        let flags = flags | MAP_PRIVATE | if self.start.is_null() { 0 } else { MAP_FIXED };
        // SAFETY: the range is one of the system's choice, or else this mapping's own, which nothing uses yet.
        let start = unsafe { libc::mmap(self.start, self.len, protection, flags, descriptor, 0) };
        (start != libc::MAP_FAILED).then(|| self.start = start)
    }

    fn fill_from_file(&mut self, bytes: &[u8]) -> Option<()> {
        // SAFETY: the name is a C string.
        let descriptor = unsafe { libc::memfd_create(c"tilegl-code".as_ptr(), libc::MFD_CLOEXEC) };
        // SAFETY: a descriptor that is not negative is new, and ours.
        let mut file = (descriptor >= 0).then(|| unsafe { File::from_raw_fd(descriptor) })?;
        file.write_all(bytes).ok()?;
        self.map(PROT_READ | PROT_EXEC, MAP_POPULATE, file.as_raw_fd())
    }

    fn fill_in_place(&mut self, bytes: &[u8]) -> Option<()> {
        self.map(PROT_READ | PROT_WRITE, MAP_ANONYMOUS, -1)?;
        // SAFETY: the mapping has the length of the bytes, and nothing uses it yet.
        let refused = unsafe {
            self.start.copy_from_nonoverlapping(bytes.as_ptr().cast(), self.len);
            libc::mprotect(self.start, self.len, PROT_READ | PROT_EXEC)
        };
        (refused == 0).then_some(())
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        if !self.start.is_null() {
            // SAFETY: the range is this mapping, and nothing runs it once its kernel is dropped.
            unsafe { libc::munmap(self.start, self.len) };
        }
    }
}

/// Whether a file may grow to `len` bytes. Beyond `RLIMIT_FSIZE`, even in a memfd, SIGXFSZ kills the process.
pub fn fits_file_size_limit(len: usize) -> bool {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: the call writes one `rlimit`.
    unsafe { libc::getrlimit(libc::RLIMIT_FSIZE, &mut limit) != 0 || len <= limit.rlim_cur as usize }
}

/// Whether the system lets this process map code.
pub fn may_execute() -> bool {
    Mapping::new(Compiled { bytes: vec![0], ..Compiled::default() }, Backing::File).is_some()
}
