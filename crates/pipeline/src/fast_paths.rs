//! The switch for shortcuts that must not change a pixel. Tests compare the pictures with and without them.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

static IS_ON: AtomicBool = AtomicBool::new(true);

#[inline]
pub fn fast_paths() -> bool {
    IS_ON.load(Relaxed)
}

/// Turns the shortcuts on or off. No key holds this choice, so make it before the first kernel is built.
pub fn set_fast_paths(is_on: bool) {
    IS_ON.store(is_on, Relaxed);
}
