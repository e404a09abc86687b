//! Brings the pool to rest while the host forks, so that the child finds no job half done and no lock held.
#![allow(unsafe_code)]

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::sync::Once;

use super::pool::{self, Guard};

thread_local! {
    /// Held by the thread that forks, from before the fork until after it.
    static HELD: Cell<Option<ManuallyDrop<Guard>>> = const { Cell::new(None) };
}

/// From now on a fork waits for the jobs that were submitted before it. Other threads wait to submit more.
pub fn watch_forks() {
    tilegl_host::c_entry!(
        extern "C" fn before() {
            HELD.set(Some(ManuallyDrop::new(pool::prepare_fork())));
        }
        extern "C" fn in_parent() {
            if let Some(pool) = HELD.take() {
                ManuallyDrop::into_inner(pool).resume_in_parent();
            }
        }
        extern "C" fn in_child() {
            if let Some(pool) = HELD.take() {
                ManuallyDrop::into_inner(pool).resume_in_child();
            }
        }
    );
    static ONCE: Once = Once::new();
    // SAFETY: the handlers are functions of this library, and the C library forgets them if that is unloaded.
    ONCE.call_once(|| _ = unsafe { libc::pthread_atfork(Some(before), Some(in_parent), Some(in_child)) });
}
