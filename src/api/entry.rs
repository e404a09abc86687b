//! The ways in which an exported function runs its handler. The table in `commands` picks one for each command.
#![allow(unsafe_code)]

use super::{current, with_default_float_mode};
use crate::gl::list::Keep;
use crate::gl::prelude::*;
use crate::notes;
use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use tilegl_host::reserve;

type Handler<A, R = ()> = fn(&mut Context, A) -> Result<R>;

/// A handler as a type of its own, so that the code which runs it is made for it alone.
pub trait Inlined<A, R = ()>: Fn(&mut Context, A) -> Result<R> + Copy + Send + Sync + 'static {}
impl<A, R, F: Fn(&mut Context, A) -> Result<R> + Copy + Send + Sync + 'static> Inlined<A, R> for F {}

/// Runs `work` on the current context, records its error, and stops a panic at the boundary.
#[inline(always)]
fn enter<R: Default>(name: CommandName, work: impl FnOnce(&mut Context) -> Result<R>) -> R {
    // SAFETY: whoever made the context current keeps it alive and gives it to this thread alone.
    let Some(gl) = (unsafe { current::get().as_mut() }) else {
        note_missing_context(name);
        return R::default();
    };
    if reserve::is_exhausted() && !is_run_without_memory(name) {
        return fail(gl, name, render::OutOfMemory.into());
    }
    // The guard copies what goes in and out of it, in pieces that stall the CPU. So it gets the work by reference, and
    // the error is dealt with inside.
    let mut work = Some(work);
    let guarded = AssertUnwindSafe(
        #[inline(always)]
        || match work.take().expect("it runs once")(gl) {
            Ok(result) => result,
            Err(error) => fail(gl, name, error),
        },
    );
    catch_unwind(guarded).unwrap_or_else(|panic| fail_after(panic, gl, name))
}

#[cold]
#[inline(never)]
fn fail<R: Default>(gl: &mut Context, name: CommandName, error: GlError) -> R {
    gl.record_error(name, error);
    R::default()
}

#[cold]
#[inline(never)]
fn fail_after<R: Default>(_panic: Box<dyn Any + Send>, gl: &mut Context, name: CommandName) -> R {
    fail(gl, name, GlError::internal())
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
pub fn direct<A: 'static, R: Default + 'static>(name: CommandName, args: A, handler: Handler<A, R>) -> R {
    with_default_float_mode(|| direct_in_any_mode(name, args, handler))
}

/// Like [`direct`], for a handler that does no floating-point arithmetic, or sets the mode itself before it does.
/// Reading the mode takes longer than most such handlers.
#[inline(always)]
pub fn direct_in_any_mode<A, R: Default>(name: CommandName, args: A, handler: impl Inlined<A, R>) -> R {
    enter(
        name,
        #[inline(always)]
        |gl| {
            gl.outside_primitive()?;
            handler(gl, args)
        },
    )
}

#[inline(never)]
pub fn compiled<A: Keep>(name: CommandName, args: A, handler: Handler<A>) {
    compiled_inline(name, args, handler)
}

/// Like [`compiled`], with code of its own for each command. That makes a call quicker, and the library larger.
#[inline(always)]
pub fn compiled_inline<A: Keep>(name: CommandName, args: A, handler: impl Inlined<A>) {
    if is_compiling() {
        return compile(name, args, handler, false);
    }
    with_default_float_mode(
        #[inline(always)]
        || direct_in_any_mode(name, args, handler),
    )
}

/// Like [`compiled_inline`], for a handler that is fit for [`direct_in_any_mode`].
#[inline(always)]
pub fn compiled_in_any_mode<A: Keep>(name: CommandName, args: A, handler: impl Inlined<A>) {
    if is_compiling() { compile(name, args, handler, false) } else { direct_in_any_mode(name, args, handler) }
}

#[inline(always)]
pub fn compiled_anywhere<A: Keep>(name: CommandName, args: A, handler: Handler<A>) {
    if is_compiling() { compile(name, args, handler, true) } else { custom(name, args, handler) }
}

#[inline(always)]
fn is_compiling() -> bool {
    // SAFETY: as in `enter`.
    unsafe { current::get().as_ref() }.is_some_and(Context::is_compiling)
}

/// Puts a command into the open display list.
#[inline(never)]
fn compile<A: Keep>(name: CommandName, args: A, handler: impl Inlined<A>, anywhere: bool) {
    let run = move |gl: &mut Context, args| {
        if !anywhere {
            gl.outside_primitive()?;
        }
        handler(gl, args)
    };
    let work = |gl: &mut Context| {
        if args.is_proxy() {
            return run(gl, args);
        }
        let kept = args.keep(gl)?;
        gl.compile(name, Box::new(move |gl| run(gl, kept.clone())))
    };
    with_default_float_mode(|| enter(name, work))
}
