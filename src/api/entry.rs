//! The ways in which an exported function runs its handler. `commands.txt` picks one for each command.
#![allow(unsafe_code)]

use super::{current, with_default_float_mode};
use crate::gl::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs `work` on the current context, records its error, and stops a panic at the boundary.
#[inline(always)]
fn enter<R: Default>(name: CommandName, work: impl FnOnce(&mut Context) -> Result<R>) -> R {
    // SAFETY: whoever made the context current keeps it alive and gives it to this thread alone.
    let Some(gl) = (unsafe { current::get().as_mut() }) else { return R::default() };
    let outcome = catch_unwind(AssertUnwindSafe(|| work(gl))).unwrap_or_else(|_| Err(GlError::internal()));
    outcome.unwrap_or_else(|error| {
        gl.record_error(name, error);
        R::default()
    })
}

pub fn direct<A, R: Default>(name: CommandName, args: A, handler: fn(&mut Context, A) -> Result<R>) -> R {
    with_default_float_mode(|| enter(name, |gl| handler(gl, args)))
}
