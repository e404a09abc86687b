//! The one device, which is the CPU (EGL_EXT_device_base).

use std::ffi::{c_char, c_void};

use super::display::session;
use super::enums::*;
use super::thread::{check, run};
use super::{Boolean, Dpy, require};
use crate::window::abi::{Out, exports};

pub fn handle() -> *mut c_void {
    static DEVICE: u8 = 0;
    (&raw const DEVICE).cast_mut().cast()
}

exports!(
    fn eglQueryDevicesEXT(room: i32, devices: Out<*mut c_void>, count: Out<i32>) -> Boolean {
        check(|| {
            require(!count.is_null() && (devices.is_null() || room > 0), BAD_PARAMETER)?;
            devices.set(handle());
            count.set(1);
            Ok(())
        })
    }

    fn eglQueryDeviceAttribEXT(device: *mut c_void, _name: i32, _value: Out<isize>) -> Boolean {
        // Attributes come only with further extensions.
        check(|| Err(if device == handle() { BAD_ATTRIBUTE } else { BAD_DEVICE_EXT }))
    }

    fn eglQueryDeviceStringEXT(device: *mut c_void, name: i32) -> *const c_char {
        run(|| {
            require(device == handle(), BAD_DEVICE_EXT)?;
            require(name == EXTENSIONS, BAD_PARAMETER).map(|()| c"EGL_MESA_device_software".as_ptr())
        })
    }

    fn eglQueryDisplayAttribEXT(dpy: Dpy, name: i32, value: Out<*mut c_void>) -> Boolean {
        check(|| session(dpy).and(require(name == DEVICE_EXT, BAD_ATTRIBUTE)).map(|()| value.set(handle())))
    }
);
