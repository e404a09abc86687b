//! Each profile has what it should, and refuses the rest (OpenGL 3.3, appendix E, and ES 3.0).

use crate::steps::*;
use crate::support::{Offscreen, in_es};

#[test]
fn a_program_that_asks_for_no_version_gets_the_latest_with_a_short_extension_string() {
    let _context = context();
    assert!(string(VERSION).starts_with("4.6 (Compatibility Profile)"));
    assert_eq!(string(SHADING_LANGUAGE_VERSION)[..4], *"4.60");
    let (text, all) = (string(EXTENSIONS), extensions());
    assert!(text.len() < 4096);
    assert!(text.split_whitespace().all(|name| all.iter().any(|listed| listed == name)));
    assert!(text.find("GL_ARB_multitexture").unwrap() < text.find("GL_ARB_vertex_buffer_object").unwrap());
}

#[test]
fn the_core_profile_refuses_what_was_removed() {
    let _context = Offscreen::core(SIDE, SIDE);
    assert!(string(VERSION).starts_with("4.6 (Core Profile)"));
    assert_eq!(integer(CONTEXT_PROFILE_MASK), CONTEXT_CORE_PROFILE_BIT as i32);
    program_330(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, WHITE_FRAGMENTS)]);
    unsafe {
        assert_errors! {
            glBegin(POINTS) => INVALID_OPERATION,
            glEnable(LIGHTING) => INVALID_ENUM,
            glEnable(VERTEX_ARRAY) => INVALID_ENUM,
            glGetString(EXTENSIONS) => INVALID_ENUM,
            glBindBuffer(ARRAY_BUFFER, 77) => INVALID_OPERATION,
            glDrawArrays(POINTS, 0, 1) => INVALID_OPERATION,
            glBindVertexArray(answer::<_, 1>(|name| glGenVertexArrays(1, name))[0]) => NO_ERROR,
            glVertexAttribPointer(0, 1, FLOAT, 0, 0, bytes(&[0.0f32])) => INVALID_OPERATION,
            glDrawArrays(QUADS, 0, 4) => INVALID_ENUM,
            glPolygonMode(FRONT, LINE) => INVALID_ENUM,
        }
    }
}

#[test]
fn the_core_profile_draws_with_no_arrays() {
    let _context = Offscreen::core(SIDE, SIDE);
    let vertex = "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }";
    program_330(&[(VERTEX_SHADER, vertex), (FRAGMENT_SHADER, WHITE_FRAGMENTS)]);
    unsafe {
        glBindVertexArray(answer::<_, 1>(|name| glGenVertexArrays(1, name))[0]);
        glDrawArrays(TRIANGLES, 0, 3);
    }
    assert_eq!(centre(), WHITE);
}

#[test]
fn es_draws_from_the_programs_memory_and_refuses_desktop_features() {
    in_es(2, SIDE, || unsafe {
        assert!(string(VERSION).starts_with("OpenGL ES 3.2 "));
        let vertex = "attribute vec4 p; void main() { gl_Position = p; gl_PointSize = 4.0; }";
        program(vertex, "precision mediump float; void main() { gl_FragColor = vec4(gl_PointCoord.x > 0.5); }");
        let origin = [0i32; 2];
        glVertexAttribPointer(0, 2, FIXED, 0, 0, bytes(&origin));
        glEnableVertexAttribArray(0);
        glClear(COLOR_BUFFER_BIT);
        glDrawArrays(POINTS, 0, 1);
        assert_eq!(row(7, 8), [CLEARED, WHITE, WHITE, CLEARED]);

        // The point's centre is one pixel to the left of this viewport.
        glViewport(4, 0, 8, SIDE);
        glDisableVertexAttribArray(0);
        glVertexAttrib2f(0, -1.25, 0.5);
        glDrawArrays(POINTS, 0, 1);
        assert_eq!(row(3, 12), [CLEARED, WHITE, CLEARED]);
        assert_errors! {
            glPolygonMode(FRONT_AND_BACK, LINE) => INVALID_OPERATION,
            glEnable(PRIMITIVE_RESTART) => INVALID_ENUM,
            glVertexAttribPointer(0, 2, DOUBLE, 0, 0, null()) => INVALID_ENUM,
            glDrawArrays(QUADS, 0, 4) => INVALID_ENUM,
        }
    });
}

#[test]
fn es_1_has_the_tokens_of_debug_output() {
    in_es(1, SIDE, || assert!(!unsafe { glIsEnabled(DEBUG_OUTPUT) }));
}
