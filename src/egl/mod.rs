//! EGL 1.5 for desktop OpenGL and OpenGL ES: on X11 through Xlib or xcb, on Wayland, and with no window system at all.

mod config;
mod context;
mod device;
mod display;
mod image;
mod interop;
mod native;
mod surface;
mod sync;
mod thread;
mod vendor;

/// The constants of EGL, without their prefix.
#[allow(dead_code)]
mod enums {
    include!(concat!(env!("OUT_DIR"), "/egl_enums.rs"));

    // These are newer than the registry that the build reads.
    pub const PLATFORM_XCB_EXT: i32 = 0x31DC;
    pub const PLATFORM_XCB_SCREEN_EXT: i32 = 0x31DE;
    pub const PRESENT_OPAQUE_EXT: i32 = 0x31DF;
}

/// The error is what `eglGetError` will return.
type Result<T = ()> = std::result::Result<T, i32>;

type Boolean = u32;

/// The `EGLDisplay` argument of an EGL function.
type Dpy = crate::window::Handle<display::Display>;

/// `Ok` if the condition holds.
fn require(condition: bool, error: i32) -> Result {
    condition.then_some(()).ok_or(error)
}
