//! The functions of `tilegl.h`, with which a program can tell that it runs on tilegl, and how.
//!
//! cbindgen reads this file, so its exports are written out in full.
#![allow(unsafe_code)]

use std::ffi::{c_char, c_int};

use tilegl_host::on_aligned_stack;

use crate::settings::backend_name;
use crate::window::context::configure_renderer;

/// The library's version, such as "0.1.0".
#[unsafe(no_mangle)]
pub extern "C" fn tileglGetVersion() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The back end that draws: "avx512", "avx2", "avx2-no-fma", "sse4", "neon" or "interpreter".
#[unsafe(no_mangle)]
pub extern "C" fn tileglGetBackend() -> *const c_char {
    on_aligned_stack(|| backend_name(configure_renderer().backend).as_ptr())
}

/// How many threads draw, the calling one included.
#[unsafe(no_mangle)]
pub extern "C" fn tileglGetThreadCount() -> c_int {
    on_aligned_stack(|| configure_renderer().threads as c_int)
}

/// 1 if the last frame reached the X server through shared memory. 0 if it went through the socket, which is slower,
/// or if there has been none.
#[unsafe(no_mangle)]
pub extern "C" fn tileglUsesSharedMemory() -> c_int {
    crate::window::x11::last_was_shared().into()
}
