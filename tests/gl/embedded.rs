//! An OpenGL ES 1.1 context has the commands, enums and state of its own API, and no others.

use crate::gl::*;

crate::c_functions! {
    fn glGenFramebuffersOES(count: i32, names: *mut u32);
    fn glBindFramebufferOES(target: u32, name: u32);
    fn glFramebufferTexture2DOES(target: u32, attachment: u32, kind: u32, texture: u32, level: i32);
}

fn in_es1(test: impl FnOnce() + Send) {
    crate::support::in_es(1, SIDE, test);
}

#[test]
fn desktop_commands_are_refused() {
    in_es1(|| unsafe {
        assert_errors! {
            glBegin(TRIANGLES) => INVALID_OPERATION,
            glVertex2f(0.0, 0.0) => INVALID_OPERATION,
            glColor3f(0.0, 0.0, 0.0) => INVALID_OPERATION,
            glRectf(0.0, 0.0, 1.0, 1.0) => INVALID_OPERATION,
            glNewList(1, COMPILE) => INVALID_OPERATION,
            glPushAttrib(0) => INVALID_OPERATION,
            assert_eq!(glCreateProgram(), 0) => INVALID_OPERATION,
        }
        assert_eq!(floats(CURRENT_COLOR), [1.0; 4]);
    });
}

#[test]
fn desktop_enums_and_state_are_refused() {
    in_es1(|| unsafe {
        assert_errors! {
            glDrawArrays(QUADS, 0, 0) => INVALID_ENUM,
            glBindTexture(TEXTURE_1D, 0) => INVALID_ENUM,
            glEnable(LINE_STIPPLE) => INVALID_ENUM,
            integer(MAX_3D_TEXTURE_SIZE) => INVALID_ENUM,
            glGetString(SHADING_LANGUAGE_VERSION) => INVALID_ENUM,
            glVertexPointer(2, DOUBLE, 0, null()) => INVALID_ENUM,
            glTexParameteri(TEXTURE_2D, TEXTURE_WRAP_S, CLAMP as i32) => INVALID_ENUM,
            glTexImage2D(TEXTURE_2D, 0, INTENSITY as i32, 1, 1, 0, RGBA, UNSIGNED_BYTE, null()) => INVALID_VALUE,
        }
    });
}

#[test]
fn its_own_commands_and_extensions_draw() {
    in_es1(|| unsafe {
        let [framebuffer] = answer(|out| glGenFramebuffersOES(1, out));
        glBindTexture(TEXTURE_2D, 1);
        glTexImage2D(TEXTURE_2D, 0, RGBA as i32, 1, 1, 0, RGBA, UNSIGNED_BYTE, null());
        glTexParameterx(TEXTURE_2D, TEXTURE_WRAP_S, MIRRORED_REPEAT as i32);
        glBindFramebufferOES(FRAMEBUFFER, framebuffer);
        glFramebufferTexture2DOES(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, 1, 0);
        glViewport(0, 0, 1, 1);
        let corners: [i8; 6] = [-1, -1, 3, -1, -1, 3];
        glEnableClientState(VERTEX_ARRAY);
        glVertexPointer(2, BYTE, 0, bytes(&corners));
        glColor4x(0, 1 << 16, 0, 1 << 16);
        glDrawArrays(TRIANGLES, 0, 3);
        assert_eq!(pixel(0, 0), PURE_GREEN);
    });
}

#[test]
fn a_paletted_image_has_no_border_and_a_limited_number_of_levels() {
    in_es1(|| {
        for (level, border, expected) in [(0, 0, NO_ERROR), (0, 1, INVALID_VALUE), (i32::MIN, 0, INVALID_VALUE)] {
            unsafe {
                glCompressedTexImage2D(TEXTURE_2D, level, PALETTE4_RGB8_OES, 1, 1, border, 49, bytes(&[0u8; 49]))
            };
            assert_eq!(error(), expected);
        }
    });
}

#[test]
fn each_api_lists_its_own_compressed_formats() {
    let listed = || {
        let all: [i32; 16] = answer(|out| unsafe { glGetIntegerv(COMPRESSED_TEXTURE_FORMATS, out) });
        all[..integer(NUM_COMPRESSED_TEXTURE_FORMATS) as usize].iter().map(|&format| format as u32).collect::<Vec<_>>()
    };
    in_es1(|| assert_eq!(listed(), Vec::from_iter((PALETTE4_RGB8_OES..=PALETTE8_RGB5_A1_OES).chain([ETC1_RGB8_OES]))));
    let _context = context();
    let s3tc = [COMPRESSED_RGB_S3TC_DXT1_EXT, COMPRESSED_RGBA_S3TC_DXT3_EXT, COMPRESSED_RGBA_S3TC_DXT5_EXT];
    assert_eq!(listed(), Vec::from_iter(s3tc.into_iter().chain(COMPRESSED_R11_EAC..=COMPRESSED_SRGB8_ALPHA8_ETC2_EAC)));
}

gl_tests! {
    fn a_desktop_context_takes_the_commands_of_es1_but_not_its_paletted_textures() {
        glClearDepthf(0.5);
        glColor4x(0, 1 << 16, 0, 1 << 16);
        assert_eq!((floats(DEPTH_CLEAR_VALUE), covered()), ([0.5], PURE_GREEN));
        glCompressedTexImage2D(TEXTURE_2D, 0, PALETTE4_RGB8_OES, 1, 1, 0, 49, bytes(&[0u8; 49]));
        assert_eq!(error(), INVALID_ENUM);
    }
}

#[test]
fn a_desktop_context_has_every_command_that_is_built() {
    let is_refused = |name: &&str| crate::registry::reason_of_error(name).contains("do not have this function");
    assert_eq!(
        SIGNATURES.iter().map(|it| it.0).filter(is_refused).collect::<Vec<_>>(),
        ["glDiscardFramebufferEXT"],
        "only ES has that one"
    );
}
