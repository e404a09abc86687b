//! The workers' dealings with the system. They take none of the host program's signals, and it may fork.
#![allow(unsafe_code)]

use std::cell::Cell;
use std::mem::{ManuallyDrop, MaybeUninit};
use std::ptr::null_mut;
use std::sync::{MutexGuard, Once};

use super::pool;
use super::pool::Queue;

/// Kernels keep their frames on the heap, so little is needed.
const STACK_BYTES: usize = 512 << 10;

/// Starts a worker, and tells whether the system allowed it.
pub fn spawn(work: fn()) -> bool {
    let (mut blocked, mut before) = (MaybeUninit::uninit(), MaybeUninit::uninit());
    // SAFETY: `sigfillset` fills in the set before the other calls use it.
    unsafe {
        libc::sigfillset(blocked.as_mut_ptr());
        // A fault that is blocked kills the process behind the back of its crash handler.
        for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGFPE, libc::SIGSYS] {
            libc::sigdelset(blocked.as_mut_ptr(), fault);
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, blocked.as_ptr(), before.as_mut_ptr());
    }
    let started = std::thread::Builder::new().name("tilegl".into()).stack_size(STACK_BYTES).spawn(work).is_ok();
    // SAFETY: the call above filled in `before`.
    unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, before.as_ptr(), null_mut()) };
    started
}

thread_local! {
    /// Held by the thread that forks, from before the fork until after it.
    static HELD: Cell<Option<ManuallyDrop<MutexGuard<'static, Queue>>>> = const { Cell::new(None) };
}

/// From now on a fork waits for the queued work, so that the child finds no job half done.
pub fn watch_forks() {
    extern "C" fn before() {
        HELD.set(Some(ManuallyDrop::new(pool::drain())));
    }
    extern "C" fn in_parent() {
        drop(HELD.take().map(ManuallyDrop::into_inner));
    }
    extern "C" fn in_child() {
        if let Some(mut queue) = HELD.take().map(ManuallyDrop::into_inner) {
            queue.forget_threads();
        }
    }
    static ONCE: Once = Once::new();
    // SAFETY: the handlers are functions of this library, and the C library forgets them if that is unloaded.
    ONCE.call_once(|| _ = unsafe { libc::pthread_atfork(Some(before), Some(in_parent), Some(in_child)) });
}
