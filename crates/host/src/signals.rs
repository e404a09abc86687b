//! Keeps the host program's signals away from our threads, and signals that our own calls raise away from the host.
#![allow(unsafe_code)]

use std::mem::MaybeUninit;
use std::ptr::null_mut;

use libc::{c_int, sigset_t};

fn set_of(signals: impl IntoIterator<Item = c_int>) -> sigset_t {
    let mut set = MaybeUninit::zeroed();
    // SAFETY: a zeroed set is valid, and `sigaddset` refuses a number that is not a signal.
    unsafe {
        libc::sigemptyset(set.as_mut_ptr());
        signals.into_iter().for_each(|signal| _ = libc::sigaddset(set.as_mut_ptr(), signal));
        set.assume_init()
    }
}

/// Blocks signals in this thread until it is dropped.
struct Blocked {
    mask_before: sigset_t,
}

impl Blocked {
    fn new(signals: &sigset_t) -> Self {
        let mut mask_before = set_of([]);
        // SAFETY: both sets are valid.
        unsafe { libc::pthread_sigmask(libc::SIG_BLOCK, signals, &mut mask_before) };
        Self { mask_before }
    }
}

impl Drop for Blocked {
    fn drop(&mut self) {
        // SAFETY: the set is valid.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.mask_before, null_mut()) };
    }
}

/// Runs `spawn` with all asynchronous signals blocked, so that a thread which it starts never handles one.
pub fn with_all_blocked<R>(spawn: impl FnOnce() -> R) -> R {
    // A fault that is blocked kills the process without running its crash handler.
    const FAULTS: [c_int; 5] = [libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGFPE, libc::SIGSYS];
    let _blocked = Blocked::new(&set_of((1..=libc::SIGRTMAX()).filter(|signal| !FAULTS.contains(signal))));
    spawn()
}

/// Runs `write`, which writes to a file or resizes one. Beyond `RLIMIT_FSIZE`, or on a pipe that has no reader, it
/// then merely fails. Otherwise SIGXFSZ or SIGPIPE would kill the host.
pub fn without_write_signals<R>(write: impl FnOnce() -> R) -> R {
    const SIGNALS: [c_int; 2] = [libc::SIGXFSZ, libc::SIGPIPE];
    let _blocked = Blocked::new(&set_of(SIGNALS));
    let mut pending = set_of([]);
    // SAFETY: the set is valid.
    let ours = unsafe {
        libc::sigpending(&mut pending);
        // One that is pending already belongs to the host, which had blocked it.
        set_of(SIGNALS.into_iter().filter(|&signal| libc::sigismember(&pending, signal) != 1))
    };
    let result = write();
    // SAFETY: the set is valid, and the call does not wait.
    while unsafe { libc::sigtimedwait(&ours, null_mut(), &libc::timespec { tv_sec: 0, tv_nsec: 0 }) } > 0 {}
    result
}
