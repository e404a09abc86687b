//! The kernel's thread ids, which tell whether the thread that made something current still exists.
//!
//! Nothing of ours runs when a thread ends, so a thread that ended with a context current never released it.
#![allow(unsafe_code)]

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ThreadId(i32);

impl ThreadId {
    pub fn current() -> Self {
        // SAFETY: the call has no preconditions.
        Self(unsafe { libc::syscall(libc::SYS_gettid) } as i32)
    }

    /// Whether it is a running thread of this process. After a fork, the parent's threads are not.
    pub fn is_alive(self) -> bool {
        // SAFETY: the calls have no preconditions, and signal 0 only asks whether the thread exists.
        unsafe { libc::syscall(libc::SYS_tgkill, libc::getpid(), self.0, 0) == 0 }
    }

    /// A number that is never 0, to keep in an atomic.
    pub fn to_raw(self) -> i32 {
        self.0
    }

    pub fn from_raw(raw: i32) -> Option<Self> {
        (raw != 0).then_some(Self(raw))
    }
}
