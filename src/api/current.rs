//! The thread's current context, which GLX, EGL and OSMesa share.
//!
//! The slot is initial-exec thread-local storage: two instructions to read, and no destructor.
#![allow(unsafe_code)]

use crate::gl::Context;
use std::arch::{asm, global_asm};

global_asm!(
    ".pushsection .tbss.tilegl_current,\"awT\",@nobits",
    ".p2align 3",
    ".globl tilegl_current",
    ".hidden tilegl_current",
    ".type tilegl_current,@object",
    "tilegl_current: .zero 8",
    ".popsection",
);

/// The current context, or null.
#[inline(always)]
pub fn get() -> *mut Context {
    let context;
    // SAFETY: reads this thread's slot, which the loader allocated and zeroed.
    unsafe {
        asm!(
            "mov {0}, qword ptr [rip + tilegl_current@GOTTPOFF]",
            "mov {0}, qword ptr fs:[{0}]",
            out(reg) context,
            options(nostack, preserves_flags, readonly, pure),
        );
    }
    context
}

/// Makes `context` current on this thread; null releases the current one.
///
/// # Safety
/// Until it is replaced, the context must stay alive and in place, and be used by no other thread.
pub unsafe fn set(context: *mut Context) {
    // SAFETY: writes this thread's slot.
    unsafe {
        asm!(
            "mov {0}, qword ptr [rip + tilegl_current@GOTTPOFF]",
            "mov qword ptr fs:[{0}], {1}",
            out(reg) _,
            in(reg) context,
            options(nostack, preserves_flags),
        );
    }
}

/// Runs `work` on the current context, in the default floating-point mode. `work` must not call `with` again.
pub fn with<R>(work: impl FnOnce(&mut Context) -> R) -> Option<R> {
    // SAFETY: `set`'s caller keeps the context alive and gives it to this thread alone.
    let context = unsafe { get().as_mut() }?;
    Some(super::with_default_float_mode(|| work(context)))
}
