//! Keeps the arguments of the running call while `TILEGL_DEBUG` is on, so that an error can show them.

use std::sync::atomic::{AtomicBool, Ordering};

use super::current;
use crate::gl::Argument;
use crate::gl::error::CommandName;

static IS_ON: AtomicBool = AtomicBool::new(false);

/// Follows the setting, which is too slow to ask in every call.
pub fn start() {
    IS_ON.store(crate::settings::get().debug, Ordering::Relaxed);
}

#[inline(always)]
pub fn is_on() -> bool {
    IS_ON.load(Ordering::Relaxed)
}

#[cold]
#[inline(never)]
pub fn call(name: CommandName, arguments: &[Argument]) {
    current::with(|gl| gl.remember_call(name, arguments));
}
