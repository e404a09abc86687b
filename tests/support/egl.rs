//! Contexts of OpenGL ES, which only EGL and GLX can make. They need no X server.

use std::ffi::c_void;
use std::ptr::{null, null_mut};

type Handle = *mut c_void;

crate::c_functions! {
    fn eglGetPlatformDisplay(platform: u32, native: Handle, attributes: *const isize) -> Handle;
    fn eglInitialize(display: Handle, major: *mut i32, minor: *mut i32) -> u32;
    fn eglChooseConfig(display: Handle, attributes: *const i32, configs: *mut Handle, room: i32, count: *mut i32) -> u32;
    fn eglCreatePbufferSurface(display: Handle, config: Handle, attributes: *const i32) -> Handle;
    fn eglCreateContext(display: Handle, config: Handle, share: Handle, attributes: *const i32) -> Handle;
    fn eglMakeCurrent(display: Handle, draw: Handle, read: Handle, context: Handle) -> u32;
    fn glGetError() -> u32;
}

const SURFACELESS: u32 = 0x31DD;
const ALPHA_SIZE: i32 = 0x3021;
const DEPTH_SIZE: i32 = 0x3025;
const STENCIL_SIZE: i32 = 0x3026;
const SURFACE_TYPE: i32 = 0x3033;
const NONE: i32 = 0x3038;
const HEIGHT: i32 = 0x3056;
const WIDTH: i32 = 0x3057;
const MAJOR_VERSION: i32 = 0x3098;

/// Runs a test in a context of this major version, on a square RGBA8 pbuffer with depth and stencil. The test must
/// leave no error behind. It gets a new thread, whose EGL API is OpenGL ES.
pub fn in_es(major: i32, side: i32, test: impl FnOnce() + Send) {
    // SAFETY: every list has its terminator, and there is room for the one config.
    let run = || unsafe {
        let (display, mut config) = (eglGetPlatformDisplay(SURFACELESS, null_mut(), null()), null_mut());
        eglInitialize(display, null_mut(), null_mut());
        let wanted = [ALPHA_SIZE, 8, DEPTH_SIZE, 24, STENCIL_SIZE, 8, SURFACE_TYPE, 0, NONE];
        eglChooseConfig(display, wanted.as_ptr(), &mut config, 1, &mut 0);
        let surface = eglCreatePbufferSurface(display, config, [WIDTH, side, HEIGHT, side, NONE].as_ptr());
        let context = eglCreateContext(display, config, null_mut(), [MAJOR_VERSION, major, NONE].as_ptr());
        assert_eq!(eglMakeCurrent(display, surface, surface, context), 1);
        test();
        assert_eq!(glGetError(), 0);
    };
    std::thread::scope(|scope| _ = scope.spawn(run));
}
