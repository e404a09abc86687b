//! Images that contexts share through EGL (EGL 1.5, section 3.9, and `GL_OES_EGL_image`).

use std::ffi::c_void;

use crate::steps::*;
use crate::support::egl::in_es;

type Handle = *mut c_void;

const EGL_GL_TEXTURE_2D: u32 = 0x30B1;
const EGL_BAD_ACCESS: i32 = 0x3002;

crate::c_functions! {
    fn eglGetCurrentDisplay() -> Handle;
    fn eglGetCurrentContext() -> Handle;
    fn eglGetError() -> i32;
    fn eglCreateImage(display: Handle, context: Handle, target: u32, name: usize, attributes: *const isize) -> usize;
    fn eglDestroyImage(display: Handle, image: usize) -> u32;
}

fn share_texture(name: u32) -> usize {
    unsafe { eglCreateImage(eglGetCurrentDisplay(), eglGetCurrentContext(), EGL_GL_TEXTURE_2D, name as usize, null()) }
}

/// Binds texture 1, and makes it the target of drawing and reading.
fn attach_texture() {
    unsafe {
        glBindTexture(TEXTURE_2D, 1);
        glBindFramebuffer(FRAMEBUFFER, 1);
        glFramebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, 1, 0);
    }
}

fn define(texel: Pixel) {
    unsafe { glTexImage2D(TEXTURE_2D, 0, RGBA as i32, 1, 1, 0, RGBA, UNSIGNED_BYTE, bytes(&texel)) }
}

#[test]
fn siblings_see_each_others_writes_until_one_is_redefined() {
    in_es(3, SIDE, || unsafe {
        attach_texture();
        define(PURE_RED);
        let image = share_texture(1);
        let in_sibling = |test: fn()| {
            in_es(2, SIDE, || {
                attach_texture();
                glEGLImageTargetTexture2DOES(TEXTURE_2D, image as _);
                test();
                glFinish();
            })
        };
        in_sibling(|| {
            assert_eq!(pixel(0, 0), PURE_RED);
            glTexSubImage2D(TEXTURE_2D, 0, 0, 0, 1, 1, RGBA, UNSIGNED_BYTE, bytes(&PURE_GREEN));
        });
        assert_eq!(pixel(0, 0), PURE_GREEN);
        define(PURE_BLUE);
        in_sibling(|| assert_eq!(pixel(0, 0), PURE_GREEN));
    });
}

#[test]
fn an_image_is_shared_once_and_its_handle_dies_with_it() {
    in_es(3, SIDE, || unsafe {
        attach_texture();
        define(PURE_RED);
        let image = share_texture(1);
        assert_eq!((share_texture(1), eglGetError()), (0, EGL_BAD_ACCESS));
        assert_eq!(eglDestroyImage(eglGetCurrentDisplay(), image), 1);
        assert_errors! { glEGLImageTargetTexture2DOES(TEXTURE_2D, 8 as _) => INVALID_VALUE, }
        assert_eq!(pixel(0, 0), PURE_RED);
    });
}
