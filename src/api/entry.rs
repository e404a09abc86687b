//! The ways in which an exported function runs its handler. The table in `commands` picks one for each command.
#![allow(unsafe_code)]

use super::{current, with_default_float_mode};
use crate::gl::list::Keep;
use crate::gl::prelude::*;
use crate::notes;
use std::panic::{AssertUnwindSafe, catch_unwind};
use tilegl_host::reserve;

type Handler<A, R = ()> = fn(&mut Context, A) -> Result<R>;

/// Runs `work` on the current context, records its error, and stops a panic at the boundary.
#[inline(always)]
fn enter<R: Default>(name: CommandName, work: impl FnOnce(&mut Context) -> Result<R>) -> R {
    // SAFETY: whoever made the context current keeps it alive and gives it to this thread alone.
    let Some(gl) = (unsafe { current::get().as_mut() }) else {
        note_missing_context(name);
        return R::default();
    };
    let outcome = if reserve::is_exhausted() && !is_run_without_memory(name) {
        Err(render::OutOfMemory.into())
    } else {
        catch_unwind(AssertUnwindSafe(|| work(gl))).unwrap_or_else(|_| Err(GlError::internal()))
    };
    outcome.unwrap_or_else(|error| {
        gl.record_error(name, error);
        R::default()
    })
}

/// Whether a command frees memory, ends something or only answers. A program needs those to recover.
#[cold]
fn is_run_without_memory(name: CommandName) -> bool {
    ["glDelete", "glGet", "glIs", "glEnd", "glFinish", "glFlush", "glPop", "glUnmap"]
        .iter()
        .any(|it| name.starts_with(it))
}

#[cold]
fn note_missing_context(name: CommandName) {
    notes::note(name, "", format_args!("no context is current in this thread, so the call does nothing"));
}

/// Tries the command's common case first, which only moves bits and cannot panic, and so needs no guard.
#[inline(always)]
pub fn vertex<A: Copy>(name: CommandName, args: A, quick: impl FnOnce(&mut Context, A) -> bool, handler: Handler<A>) {
    // SAFETY: as in `enter`.
    if unsafe { current::get_if_compatibility().as_mut() }.is_none_or(|gl| !quick(gl, args)) {
        std::hint::cold_path();
        custom(name, args, handler);
    }
}

#[inline(never)]
pub fn custom<A>(name: CommandName, args: A, handler: Handler<A>) {
    with_default_float_mode(|| enter(name, |gl| handler(gl, args)))
}

#[inline(never)]
pub fn direct<A, R: Default>(name: CommandName, args: A, handler: Handler<A, R>) -> R {
    with_default_float_mode(|| enter(name, |gl| gl.outside_primitive().and_then(|()| handler(gl, args))))
}

#[inline(always)]
pub fn compiled<A: Keep>(name: CommandName, args: A, handler: Handler<A>) {
    compile_or_run(name, args, handler, false)
}

#[inline(always)]
pub fn compiled_anywhere<A: Keep>(name: CommandName, args: A, handler: Handler<A>) {
    compile_or_run(name, args, handler, true)
}

#[inline(never)]
fn compile_or_run<A: Keep>(name: CommandName, args: A, handler: Handler<A>, anywhere: bool) {
    let run = move |gl: &mut Context, args| {
        if !anywhere {
            gl.outside_primitive()?;
        }
        handler(gl, args)
    };
    let work = |gl: &mut Context| {
        if gl.is_compiling() && !args.is_proxy() {
            let kept = args.keep(gl)?;
            return gl.compile(name, Box::new(move |gl| run(gl, kept.clone())));
        }
        run(gl, args)
    };
    with_default_float_mode(|| enter(name, work))
}
