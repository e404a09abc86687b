//! The thread's current context, which GLX, EGL and OSMesa share.
//!
//! The slots are initial-exec thread-local storage: two instructions to read, and no destructor.
#![allow(unsafe_code)]

use crate::gl::{Api, Context, Features};
use std::arch::{asm, global_asm};
use std::ptr::null_mut;

/// The offsets of the slots. The last two follow from the context, and spare each call a load or a test.
const CONTEXT: usize = 0;
const FEATURES: usize = 8;
const COMPATIBILITY_CONTEXT: usize = 16;

global_asm!(
    ".pushsection .tbss.tilegl_current,\"awT\",@nobits",
    ".p2align 3",
    ".globl tilegl_current",
    ".hidden tilegl_current",
    ".type tilegl_current,@object",
    "tilegl_current: .zero 24",
    ".popsection",
);

#[inline(always)]
fn load<const SLOT: usize>() -> *mut () {
    let pointer;
    // SAFETY: reads one of this thread's slots, which the loader allocated and zeroed.
    unsafe {
        asm!(
            "mov {0}, qword ptr [rip + tilegl_current@GOTTPOFF]",
            "mov {0}, qword ptr fs:[{0} + {slot}]",
            out(reg) pointer,
            slot = const SLOT,
            options(nostack, preserves_flags, readonly, pure),
        );
    }
    pointer
}

/// # Safety
/// The pointer must be null, or what the slot's reader takes it for.
unsafe fn store<const SLOT: usize>(pointer: *const ()) {
    // SAFETY: writes one of this thread's slots.
    unsafe {
        asm!(
            "mov {0}, qword ptr [rip + tilegl_current@GOTTPOFF]",
            "mov qword ptr fs:[{0} + {slot}], {1}",
            out(reg) _,
            in(reg) pointer,
            slot = const SLOT,
            options(nostack, preserves_flags),
        );
    }
}

/// The current context, or null.
#[inline(always)]
pub fn get() -> *mut Context {
    load::<CONTEXT>().cast()
}

/// The current context if it has `glBegin` and all the per-vertex commands, or else null.
#[inline(always)]
pub fn get_if_compatibility() -> *mut Context {
    load::<COMPATIBILITY_CONTEXT>().cast()
}

/// The features of the current context, or `None` under `TILEGL_DEBUG`. So one test tells an entry point that there is a
/// context and that the call need not be traced.
#[inline(always)]
pub fn features_unless_traced() -> Option<&'static Features> {
    // SAFETY: `set` stores null or such a reference.
    unsafe { load::<FEATURES>().cast::<Features>().as_ref() }
}

/// Makes `context` current on this thread; null releases the current one.
///
/// # Safety
/// Until it is replaced, the context must stay alive and in place, and be used by no other thread.
pub unsafe fn set(context: *mut Context) {
    // SAFETY: the caller vouches for the context, and each slot gets the kind of pointer that its name says.
    unsafe {
        let features = context.as_ref().map(Context::features);
        let is_compatibility = features.is_some_and(|features| features.version.api == Api::Compatibility);
        store::<CONTEXT>(context.cast());
        let untraced = features.filter(|_| !crate::settings::get().debug);
        store::<FEATURES>(untraced.map_or(std::ptr::null(), std::ptr::from_ref).cast());
        store::<COMPATIBILITY_CONTEXT>(if is_compatibility { context.cast() } else { null_mut() });
    }
}

/// Runs `work` on the current context, in the default floating-point mode. `work` must not call `with` again.
pub fn with<R>(work: impl FnOnce(&mut Context) -> R) -> Option<R> {
    // SAFETY: `set`'s caller keeps the context alive and gives it to this thread alone.
    let context = unsafe { get().as_mut() }?;
    Some(super::with_default_float_mode(|| work(context)))
}
