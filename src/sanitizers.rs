//! Keeps a sanitizer that the host was built with from reporting faults that are none.
//!
//! The sanitizer's runtime has weak functions that give its defaults. Ours take their place when tilegl is preloaded.
#![allow(unsafe_code)]

use std::cell::UnsafeCell;
use std::ffi::c_char;

/// AddressSanitizer refuses to start behind another library, which might replace `malloc`. tilegl does not.
#[unsafe(no_mangle)]
extern "C" fn __asan_default_options() -> *const c_char {
    c"verify_asan_link_order=0".as_ptr()
}

/// ThreadSanitizer sees our threads' calls to `memcpy` and `malloc`, but not the atomics and futexes that order them,
/// so it would report races that are none. It knows the library by the name under which that was preloaded.
#[unsafe(no_mangle)]
extern "C" fn __tsan_default_suppressions() -> *const c_char {
    c"race:libtilegl.so\nrace:libGL.so.1\n".as_ptr()
}

/// Shows ThreadSanitizer an order that our atomics already keep, for memory that a system library uses on several of
/// our threads. The suppressions do not cover that. It is a semaphore, which the sanitizer watches and nobody waits on.
pub struct VisibleOrder(UnsafeCell<libc::sem_t>);

// SAFETY: semaphores are made to be shared among threads.
unsafe impl Sync for VisibleOrder {}

impl Default for VisibleOrder {
    fn default() -> Self {
        // SAFETY: zeroes are a private semaphore of value 0, which holds no address and so may move.
        Self(unsafe { std::mem::zeroed() })
    }
}

impl VisibleOrder {
    /// What this thread has done comes before what any thread does after a later [`Self::acquire`].
    pub fn release(&self) {
        // SAFETY: the semaphore is valid.
        unsafe { libc::sem_post(self.0.get()) };
    }

    pub fn acquire(&self) {
        // SAFETY: the semaphore is valid, and the value goes to a temporary.
        unsafe { libc::sem_getvalue(self.0.get(), &mut 0) };
    }
}
