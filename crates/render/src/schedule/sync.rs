//! The locks, atomics, threads and clock that the scheduler uses. For the models, `sync_loom.rs` takes its place.

use std::panic::{AssertUnwindSafe, catch_unwind};
pub use std::sync::atomic::{AtomicU64, AtomicUsize};
pub use std::sync::{Condvar, Mutex, MutexGuard};
pub use std::time::Instant;

pub use tilegl_host::spawn;

/// Declares what all threads share.
macro_rules! statics {
    ($($item:item)*) => { $($item)* };
}
pub(super) use statics;

/// How many threads may run jobs, with one of the program's.
pub fn threads() -> usize {
    crate::options().threads
}

#[inline]
pub fn contain_panic(work: impl FnOnce()) {
    _ = catch_unwind(AssertUnwindSafe(work));
}
