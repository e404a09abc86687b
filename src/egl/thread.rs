//! What EGL keeps for each thread: the last error and the bound API.

use std::cell::Cell;
use std::ffi::c_void;

use super::enums::*;
use super::{Boolean, Result, context, require};
use crate::window::abi::{Text, exports, proc_address};

thread_local! {
    static ERROR: Cell<i32> = const { Cell::new(SUCCESS) };
    static API: Cell<i32> = const { Cell::new(OPENGL_ES_API) };
}

/// Runs the body of an EGL function, and records how it went. A failure returns zero.
pub fn run<R: Default>(body: impl FnOnce() -> Result<R>) -> R {
    let result = body();
    ERROR.set(*result.as_ref().err().unwrap_or(&SUCCESS));
    result.unwrap_or_default()
}

/// As `run`, for a function that returns only whether it succeeded.
pub fn check(body: impl FnOnce() -> Result) -> Boolean {
    run(|| body().map(|()| 1))
}

pub fn bound_api() -> i32 {
    super::vendor::bound_api().unwrap_or(API.get())
}

pub fn is_offered(api: i32) -> bool {
    matches!(api, OPENGL_API | OPENGL_ES_API)
}

exports!(
    fn eglGetError() -> i32 {
        ERROR.replace(SUCCESS)
    }

    fn eglBindAPI(api: i32) -> Boolean {
        check(|| require(is_offered(api), BAD_PARAMETER).map(|()| API.set(api)))
    }

    fn eglQueryAPI() -> i32 {
        run(|| Ok(bound_api()))
    }

    fn eglReleaseThread() -> Boolean {
        context::release();
        eglBindAPI(OPENGL_ES_API)
    }

    fn eglGetProcAddress(name: Text) -> *const c_void {
        run(|| Ok(proc_address(name)))
    }
);
