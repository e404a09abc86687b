//! The GL functions and constants, and the few steps that most tests share.

pub use generated::*;
pub use std::ptr::{null, null_mut};

use crate::support::Offscreen;

#[allow(dead_code, non_upper_case_globals)]
mod generated {
    include!(concat!(env!("OUT_DIR"), "/enums.rs"));
    include!(concat!(env!("OUT_DIR"), "/bindings.rs"));
}

pub type Pixel = [u8; 4];

pub const SIDE: i32 = 16;
pub const CLEARED: Pixel = [0; 4];
pub const WHITE: Pixel = [255; 4];
pub const PURE_RED: Pixel = [255, 0, 0, 255];
pub const PURE_GREEN: Pixel = [0, 255, 0, 255];
pub const PURE_BLUE: Pixel = [0, 0, 255, 255];

/// Declares tests that each run in a cleared context of their own, and must leave no error behind.
macro_rules! gl_tests {
    ($($(#[$doc:meta])* fn $name:ident($($context:ident)?) $body:block)*) => {$(
        $(#[$doc])*
        #[test]
        fn $name() {
            let _context = &mut context();
            $(let $context = &mut *_context;)?
            #[allow(unused_unsafe)]
            unsafe { $body };
            assert_eq!(error(), NO_ERROR);
        }
    )*};
}
pub(crate) use gl_tests;

pub fn context() -> Offscreen {
    let context = Offscreen::new(SIDE, SIDE);
    unsafe { glClear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT) };
    context
}

pub fn error() -> u32 {
    unsafe { glGetError() }
}

pub fn bytes<T>(values: &[T]) -> *const u8 {
    values.as_ptr().cast()
}

/// What a query writes through its pointer.
pub fn answer<T: Copy + Default, const N: usize>(query: impl FnOnce(*mut T)) -> [T; N] {
    let mut values = [T::default(); N];
    query(values.as_mut_ptr());
    values
}

pub fn integer(pname: u32) -> i32 {
    answer::<_, 1>(|out| unsafe { glGetIntegerv(pname, out) })[0]
}

pub fn floats<const N: usize>(pname: u32) -> [f32; N] {
    answer(|out| unsafe { glGetFloatv(pname, out) })
}

pub fn string(name: u32) -> String {
    unsafe { std::ffi::CStr::from_ptr(glGetString(name) as _) }.to_str().unwrap().to_owned()
}

/// `N` pixels of a row.
pub fn row<const N: usize>(x: i32, y: i32) -> [Pixel; N] {
    answer(|out: *mut Pixel| unsafe { glReadPixels(x, y, N as i32, 1, RGBA, UNSIGNED_BYTE, out.cast()) })
}

pub fn pixel(x: i32, y: i32) -> Pixel {
    row::<1>(x, y)[0]
}

pub fn centre() -> Pixel {
    pixel(SIDE / 2, SIDE / 2)
}

#[track_caller]
pub fn assert_near(actual: Pixel, expected: Pixel) {
    assert!(actual.iter().zip(expected).all(|(a, e)| a.abs_diff(e) <= 1), "{actual:?} is not {expected:?}");
}

/// Makes object coordinates window coordinates.
pub fn pixel_projection() {
    unsafe { glOrtho(0.0, SIDE.into(), 0.0, SIDE.into(), -1.0, 1.0) }
}

pub fn color(pixel: Pixel) {
    unsafe { glColor4ubv(pixel.as_ptr()) }
}

/// Covers the viewport with the current colour and the whole texture.
pub fn cover() {
    unsafe {
        glBegin(QUADS);
        for [s, t] in [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]] {
            glTexCoord2f(s, t);
            glVertex2f(2.0 * s - 1.0, 2.0 * t - 1.0);
        }
        glEnd();
    }
}

/// Covers the viewport, and returns its centre.
pub fn covered() -> Pixel {
    cover();
    centre()
}

/// Gives the bound 2D texture one row of texels, and turns texturing on.
pub fn upload(texels: &[Pixel]) {
    unsafe {
        glTexImage2D(TEXTURE_2D, 0, RGBA as i32, texels.len() as i32, 1, 0, RGBA, UNSIGNED_BYTE, bytes(texels));
        glTexParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST as i32);
        glTexParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, NEAREST as i32);
        glEnable(TEXTURE_2D);
    }
}

pub fn upload_solid(name: u32, texel: Pixel) {
    unsafe { glBindTexture(TEXTURE_2D, name) };
    upload(&[texel]);
}

pub fn texels<const N: usize>(level: i32) -> [Pixel; N] {
    answer(|out: *mut Pixel| unsafe { glGetTexImage(TEXTURE_2D, level, RGBA, UNSIGNED_BYTE, out.cast()) })
}

/// Compiles `commands` into a list.
pub fn list(name: u32, commands: impl FnOnce()) {
    unsafe { glNewList(name, COMPILE) };
    commands();
    unsafe { glEndList() };
}

/// Asserts that each call raises its error.
macro_rules! assert_errors {
    ($($call:expr => $error:ident,)*) => {$(
        $call;
        assert_eq!(error(), $error, "{}", stringify!($call));
    )*};
}
pub(crate) use assert_errors;

/// Calls a function of any signature. In the System V ABI integers and floats are placed independently,
/// and arguments that a function does not take are harmless.
///
/// # Safety
/// As for the function.
pub unsafe fn call(function: *mut std::ffi::c_void, integers: [u64; 16], floats: [f64; 8]) {
    #[rustfmt::skip]
    type Any = extern "C" fn(f64, f64, f64, f64, f64, f64, f64, f64, u64, u64, u64, u64, u64, u64, Spilled);
    #[repr(C)]
    struct Spilled([u64; 10]);
    let ([a, b, c, d, e, f, g, h], [i, j, k, l, m, n, rest @ ..]) = (floats, integers);
    let function = unsafe { std::mem::transmute::<*mut std::ffi::c_void, Any>(function) };
    function(a, b, c, d, e, f, g, h, i, j, k, l, m, n, Spilled(rest));
}

/// Attaches a new renderbuffer of the window's size to framebuffer object 1, which it binds.
pub fn attach_renderbuffer(attachment: u32, format: u32, samples: i32) {
    unsafe {
        let [name] = answer(|name| glGenRenderbuffers(1, name));
        glBindFramebuffer(FRAMEBUFFER, 1);
        glBindRenderbuffer(RENDERBUFFER, name);
        glRenderbufferStorageMultisample(RENDERBUFFER, samples, format, SIDE, SIDE);
        glFramebufferRenderbuffer(FRAMEBUFFER, attachment, RENDERBUFFER, name);
    }
}

/// All the pixels, in a format and a type whose pixel is a `T`.
pub fn read_all<T: Copy + Default>(format: u32, kind: u32) -> [T; (SIDE * SIDE) as usize] {
    answer(|out: *mut T| unsafe { glReadPixels(0, 0, SIDE, SIDE, format, kind, out.cast()) })
}

pub fn level_parameter(target: u32, level: i32, pname: u32) -> i32 {
    answer::<_, 1>(|out| unsafe { glGetTexLevelParameteriv(target, level, pname, out) })[0]
}

/// Sets both filters of the texture that is bound to a target.
pub fn set_filter(target: u32, filter: u32) {
    for name in [TEXTURE_MIN_FILTER, TEXTURE_MAG_FILTER] {
        unsafe { glTexParameteri(target, name, filter as i32) };
    }
}
