//! A program made ready to run, and the executable memory that holds it.
#![allow(unsafe_code)]

use std::fs::{File, OpenOptions};
use std::io::Write;
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::unix::fs::OpenOptionsExt;
use std::ptr::null_mut;

use tilegl_ir::{ARGUMENTS, Frame, Program, interpret};

use crate::Backend;

/// Code in a mapping of its own. It is never writable, so hardened processes allow it and a fork cannot disturb it.
struct Mapping {
    start: *mut libc::c_void,
    len: usize,
}

// SAFETY: the mapping is read-only, and belongs to no thread.
unsafe impl Send for Mapping {}
// SAFETY: as above.
unsafe impl Sync for Mapping {}

impl Mapping {
    fn new(bytes: &[u8]) -> Option<Mapping> {
        if fits_file_size_limit(bytes.len()) { Mapping::of_file(bytes) } else { Mapping::anonymous(bytes) }
    }

    fn of_file(bytes: &[u8]) -> Option<Mapping> {
        // SAFETY: the name is a C string.
        let descriptor = unsafe { libc::memfd_create(c"tilegl-code".as_ptr(), libc::MFD_CLOEXEC) };
        // SAFETY: a descriptor that is not negative is new, and ours.
        let mut file = (descriptor >= 0).then(|| unsafe { File::from_raw_fd(descriptor) })?;
        file.write_all(bytes).ok()?;
        let (protection, flags) = (libc::PROT_READ | libc::PROT_EXEC, libc::MAP_PRIVATE | libc::MAP_POPULATE);
        // SAFETY: a new mapping, at an address of the kernel's choice, disturbs nothing.
        let start = unsafe { libc::mmap(null_mut(), bytes.len(), protection, flags, file.as_raw_fd(), 0) };
        (start != libc::MAP_FAILED).then(|| Mapping { start, len: bytes.len() })
    }

    /// A mapping that belongs to no file. It is writable for a moment, which a hardened process does not allow.
    fn anonymous(bytes: &[u8]) -> Option<Mapping> {
        let (protection, flags) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        // SAFETY: a new mapping, at an address of the kernel's choice, disturbs nothing.
        let start = unsafe { libc::mmap(null_mut(), bytes.len(), protection, flags, -1, 0) };
        let mapping = (start != libc::MAP_FAILED).then(|| Mapping { start, len: bytes.len() })?;
        // SAFETY: the mapping has this length, and only this function knows it.
        let refused = unsafe {
            start.copy_from_nonoverlapping(bytes.as_ptr().cast(), bytes.len());
            libc::mprotect(start, bytes.len(), libc::PROT_READ | libc::PROT_EXEC)
        };
        (refused == 0).then_some(mapping)
    }

    fn bytes(&self) -> &[u8] {
        // SAFETY: the mapping is readable, and never changes.
        unsafe { std::slice::from_raw_parts(self.start.cast(), self.len) }
    }
}

/// Whether a file may grow to `len` bytes. Beyond `RLIMIT_FSIZE`, even in a memfd, SIGXFSZ kills the process.
fn fits_file_size_limit(len: usize) -> bool {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: the call writes one `rlimit`.
    unsafe { libc::getrlimit(libc::RLIMIT_FSIZE, &mut limit) != 0 || len <= limit.rlim_cur as usize }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: the range is this mapping, and nothing runs it once its kernel is dropped.
        unsafe { libc::munmap(self.start, self.len) };
    }
}

/// Whether the system lets this process map code.
pub(crate) fn may_execute() -> bool {
    Mapping::new(&[0]).is_some()
}

enum Body {
    Native { code: Mapping, instruction_bytes: usize, frame_bytes: usize },
    Interpreted(Program),
}

pub struct Kernel(Body);

impl Kernel {
    /// `backend` must come from [`Backend::or_next_available`]. If no code can be mapped, the program is interpreted.
    pub fn compile(program: Program, backend: Backend) -> Kernel {
        let Some(crate::Compiled { bytes, instruction_bytes, frame_bytes }) = backend.compile(&program) else {
            return Kernel(Body::Interpreted(program));
        };
        let native = Mapping::new(&bytes).map(|code| Body::Native { code, instruction_bytes, frame_bytes });
        Kernel(native.unwrap_or(Body::Interpreted(program)))
    }

    /// About how much memory it takes.
    pub fn bytes(&self) -> usize {
        match &self.0 {
            Body::Native { code, .. } => code.len,
            Body::Interpreted(program) => program.bytes(),
        }
    }

    /// # Safety
    /// Every address that the program computes from these arguments must be valid for its access.
    #[inline]
    pub unsafe fn run(&self, arguments: [usize; ARGUMENTS], frame: &mut Frame) {
        type Entry = unsafe extern "C" fn(usize, usize, usize, usize, *mut u8);
        match &self.0 {
            // SAFETY: the mapping starts with a function of this type, which needs this much frame. The caller
            // vouches for the addresses.
            Body::Native { code, frame_bytes, .. } => unsafe {
                let [a, b, c, d] = arguments;
                std::mem::transmute::<*mut libc::c_void, Entry>(code.start)(a, b, c, d, frame.reserve(*frame_bytes));
            },
            // SAFETY: the caller vouches for the addresses.
            Body::Interpreted(program) => unsafe { interpret(program, arguments, frame) },
        }
    }

    /// Adds the code to the file in which `perf` looks for the names of generated functions.
    pub fn add_to_perf_map(&mut self, name: &str) -> std::io::Result<()> {
        let Body::Native { code, instruction_bytes, .. } = &mut self.0 else { return Ok(()) };
        // `perf` reads the map only for memory that belongs to no file.
        *code = Mapping::anonymous(code.bytes()).ok_or_else(std::io::Error::last_os_error)?;
        let path = format!("/tmp/perf-{}.map", std::process::id());
        let mut map = OpenOptions::new().create(true).append(true).custom_flags(libc::O_NOFOLLOW).open(path)?;
        let line = format!("{:x} {instruction_bytes:x} {name}\n", code.start.addr());
        if !fits_file_size_limit(map.metadata()?.len() as usize + line.len()) {
            return Err(std::io::ErrorKind::FileTooLarge.into());
        }
        map.write_all(line.as_bytes())
    }
}
