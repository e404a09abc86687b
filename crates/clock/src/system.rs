//! The C library's types, and its own functions behind our hooks.

use std::ffi::{CStr, c_char, c_int, c_long, c_uint, c_ulong, c_void};
use std::fs::File;
use std::os::fd::FromRawFd;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub const SECOND: i64 = 1_000_000_000;
/// Longer times are cut to this, so that sums of them cannot overflow. It is more than a century.
const MAX_SECONDS: i64 = 1 << 32;

pub const REALTIME: c_int = 0;
pub const MONOTONIC: c_int = 1;
pub const THREAD_CPU: c_int = 3;

/// A `time_t`. A 32-bit program has one of 32 bits, unless it was built with `_TIME_BITS=64`.
pub trait Seconds: Copy + Default + Into<i64> {
    fn wrapping_from(value: i64) -> Self;
}

impl Seconds for i32 {
    fn wrapping_from(value: i64) -> Self {
        value as i32
    }
}

impl Seconds for i64 {
    fn wrapping_from(value: i64) -> Self {
        value
    }
}

/// A `timespec`, whose fraction is in nanoseconds, or a `timeval`, whose fraction is in microseconds.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Time<S, const UNIT: i64> {
    pub seconds: S,
    /// Only a `long` of it counts. The rest is padding.
    pub fraction: S,
}

pub type TimespecOf<S> = Time<S, 1>;

impl<S: Seconds, const UNIT: i64> Time<S, UNIT> {
    pub fn new(nanoseconds: i64) -> Self {
        Self {
            seconds: S::wrapping_from(nanoseconds / SECOND),
            fraction: S::wrapping_from(nanoseconds % SECOND / UNIT),
        }
    }

    pub fn nanoseconds(&self) -> i64 {
        let fraction = self.fraction.into() as isize as i64;
        self.seconds.into().clamp(0, MAX_SECONDS) * SECOND + fraction.clamp(0, SECOND) * UNIT
    }
}

unsafe extern "C" {
    pub fn dlsym(library: *mut c_void, name: *const c_char) -> usize;
    pub fn fdopen(file: c_int, mode: *const c_char) -> usize;
    fn dlvsym(library: *mut c_void, name: *const c_char, version: *const c_char) -> usize;
    fn getrlimit(resource: c_int, soft_and_hard: &mut [c_ulong; 2]) -> c_int;
    fn memfd_create(name: *const c_char, flags: c_uint) -> c_int;
}

/// An empty file in memory, if it may grow to `len` bytes. Beyond `RLIMIT_FSIZE`, SIGXFSZ would kill the process.
pub fn memory_file(name: &CStr, len: usize) -> Option<File> {
    const RLIMIT_FSIZE: c_int = 1;
    const MFD_CLOEXEC: c_uint = 1;
    let mut limits = [0; 2];
    // SAFETY: the call writes one `rlimit`, which is two such numbers.
    if unsafe { getrlimit(RLIMIT_FSIZE, &mut limits) } == 0 && limits[0] < len as c_ulong {
        return None;
    }
    // SAFETY: the name is a C string.
    let descriptor = unsafe { memfd_create(name.as_ptr(), MFD_CLOEXEC) };
    // SAFETY: the new descriptor is ours alone.
    (descriptor >= 0).then(|| unsafe { File::from_raw_fd(descriptor) })
}

/// The address of the function that a hook stands in front of. No thread waits for another to fill `found` in.
pub fn next_function(name: &CStr, found: &AtomicUsize) -> usize {
    const RTLD_NEXT: *mut c_void = -1isize as _;
    if found.load(Relaxed) == 0 {
        // An older glibc answers `dlsym` with the oldest version.
        let version = crate::arch::VERSIONS.iter().find(|it| it.0 == name).map(|it| it.1);
        // SAFETY: the names are C strings.
        let (versioned, plain) = unsafe {
            (version.map_or(0, |it| dlvsym(RTLD_NEXT, name.as_ptr(), it.as_ptr())), dlsym(RTLD_NEXT, name.as_ptr()))
        };
        let fallback = if name == c"__clock_gettime64" { widened_clock_gettime as *const () as usize } else { 0 };
        found.store([versioned, plain].into_iter().find(|&address| address != 0).unwrap_or(fallback), Relaxed);
    }
    found.load(Relaxed)
}

/// Stands in for `__clock_gettime64` in a glibc before 2.34. Rust's library calls that wherever it finds it, as in our hook.
extern "C" fn widened_clock_gettime(clock: c_int, time: &mut TimespecOf<i64>) -> c_int {
    *time = Time::new(now(clock));
    0
}

/// The real time on a clock.
pub fn now(clock: c_int) -> i64 {
    let mut time = TimespecOf::<c_long>::default();
    // SAFETY: the call writes one `timespec`.
    unsafe { crate::hooks::clock_gettime::real(clock, &mut time) };
    time.nanoseconds()
}
