//! The thread's current context, which GLX, EGL and OSMesa share.
#![allow(unsafe_code)]

use crate::arch::{load_slot as load, store_slot as store};
use crate::gl::{Api, Context, Features};
use std::ptr::null_mut;

/// The thread's slots. The last two follow from the context, and spare each call a load or a test.
const CONTEXT: usize = 0;
const FEATURES: usize = 1;
const COMPATIBILITY_CONTEXT: usize = 2;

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
