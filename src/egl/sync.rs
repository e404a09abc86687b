//! Fence sync objects (EGL 1.5, section 3.8.1), also by the names of `EGL_KHR_fence_sync` and `EGL_KHR_wait_sync`.

use std::time::Duration;

use tilegl_render::Fence;

use super::context::binding;
use super::display::session;
use super::enums::*;
use super::thread::{check, run};
use super::{Boolean, Dpy, Result, require};
use crate::api;
use crate::window::Handle;
use crate::window::abi::{AttributeList, Out, exports, value_of};

pub struct EglSync(Fence);

fn find(dpy: Dpy, sync: Handle<EglSync>) -> Result<Fence> {
    session(dpy)?.syncs.get(sync).map(|sync| sync.0).ok_or(BAD_PARAMETER)
}

fn require_context(dpy: Dpy) -> Result {
    require(binding().is_some_and(|binding| binding.display.address() == dpy.address()), BAD_MATCH)
}

/// `EGL_KHR_fence_sync` names another error for an unknown type than EGL 1.5 does.
fn create(dpy: Dpy, kind: i32, attributes: &[(i32, i32)], unknown_type: i32) -> Result<Handle<EglSync>> {
    let session = session(dpy)?;
    require(kind == SYNC_FENCE, unknown_type)?;
    require(attributes.is_empty(), BAD_ATTRIBUTE)?;
    require_context(dpy)?;
    Ok(session.syncs.insert(EglSync(api::current::with(|gl| gl.renderer().flush()).unwrap_or_default())))
}

fn attribute(dpy: Dpy, sync: Handle<EglSync>, name: i32) -> Result<i32> {
    let status = if find(dpy, sync)?.has_passed() { SIGNALED } else { UNSIGNALED };
    let values = [(SYNC_TYPE, SYNC_FENCE), (SYNC_STATUS, status), (SYNC_CONDITION, SYNC_PRIOR_COMMANDS_COMPLETE)];
    value_of(&values, name).ok_or(BAD_ATTRIBUTE)
}

fn store<T: Copy>(out: Out<T>, value: T) -> Result {
    require(!out.is_null(), BAD_PARAMETER).map(|()| out.set(value))
}

exports!(
    fn eglCreateSync(dpy: Dpy, kind: i32, attributes: AttributeList<isize>) -> Handle<EglSync> {
        run(|| create(dpy, kind, &attributes.pairs(NONE), BAD_PARAMETER))
    }

    fn eglCreateSyncKHR(dpy: Dpy, kind: i32, attributes: AttributeList) -> Handle<EglSync> {
        run(|| create(dpy, kind, &attributes.pairs(NONE), BAD_ATTRIBUTE))
    }

    fn eglDestroySync(dpy: Dpy, sync: Handle<EglSync>) -> Boolean {
        check(|| session(dpy)?.syncs.remove(sync).map(drop).ok_or(BAD_PARAMETER))
    }

    fn eglClientWaitSync(dpy: Dpy, sync: Handle<EglSync>, _flags: i32, nanoseconds: u64) -> i32 {
        run(|| {
            let has_passed = find(dpy, sync)?.wait_for(Duration::from_nanos(nanoseconds));
            Ok(if has_passed { CONDITION_SATISFIED } else { TIMEOUT_EXPIRED })
        })
    }

    /// The fence's work has been submitted, so a later command that uses its results waits for it anyway.
    fn eglWaitSync(dpy: Dpy, sync: Handle<EglSync>, flags: i32) -> Boolean {
        check(|| find(dpy, sync).and(require(flags == 0, BAD_PARAMETER)).and(require_context(dpy)))
    }

    fn eglGetSyncAttrib(dpy: Dpy, sync: Handle<EglSync>, name: i32, value: Out<isize>) -> Boolean {
        check(|| attribute(dpy, sync, name).and_then(|answer| store(value, answer as isize)))
    }

    fn eglGetSyncAttribKHR(dpy: Dpy, sync: Handle<EglSync>, name: i32, value: Out<i32>) -> Boolean {
        check(|| attribute(dpy, sync, name).and_then(|answer| store(value, answer)))
    }

    fn eglDestroySyncKHR(dpy: Dpy, sync: Handle<EglSync>) -> Boolean {
        eglDestroySync(dpy, sync)
    }

    fn eglClientWaitSyncKHR(dpy: Dpy, sync: Handle<EglSync>, flags: i32, nanoseconds: u64) -> i32 {
        eglClientWaitSync(dpy, sync, flags, nanoseconds)
    }

    fn eglWaitSyncKHR(dpy: Dpy, sync: Handle<EglSync>, flags: i32) -> Boolean {
        eglWaitSync(dpy, sync, flags)
    }
);
