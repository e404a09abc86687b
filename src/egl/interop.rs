//! The functions that share pixels between client APIs. No config can be bound as a texture, there is no OpenVG,
//! and no GL extension here takes an `EGLImage`, so each gives the error that the specification has for that.

use super::display::session;
use super::enums::*;
use super::surface::{self, SurfaceHandle};
use super::thread::{check, run};
use super::{Boolean, Dpy};
use crate::window::abi::exports;

exports!(
    fn eglBindTexImage(dpy: Dpy, surface: SurfaceHandle, _buffer: i32) -> Boolean {
        check(|| surface::find(&*session(dpy)?, surface).and(Err(BAD_MATCH)))
    }

    fn eglReleaseTexImage(dpy: Dpy, surface: SurfaceHandle, buffer: i32) -> Boolean {
        eglBindTexImage(dpy, surface, buffer)
    }

    fn eglCreatePbufferFromClientBuffer(dpy: Dpy) -> SurfaceHandle {
        run(|| session(dpy).and(Err(BAD_PARAMETER)))
    }
);
