//! Queries, the attribute stacks, errors and debug output.

use crate::gl::*;
use crate::support::{Setup, under};

gl_tests! {
    fn a_query_converts_to_the_type_that_is_asked_for() {
        glClearColor(1.0, 0.0, 0.5, 0.0);
        glLineWidth(2.6);
        assert_eq!(answer(|out| glGetIntegerv(COLOR_CLEAR_VALUE, out)), [i32::MAX, 0, i32::MAX / 2, 0]);
        assert_eq!(answer(|out| glGetBooleanv(COLOR_CLEAR_VALUE, out)), [1, 0, 1, 0]);
        assert_eq!((integer(LINE_WIDTH), floats(DEPTH_FUNC)), (3, [LESS as f32]));
    }

    fn only_the_first_error_is_kept() {
        glEnable(FOG_COLOR);
        glPopMatrix();
        assert_eq!([error(), error()], [INVALID_ENUM, NO_ERROR]);
    }

    fn popping_restores_just_the_groups_that_were_pushed() {
        glPushAttrib(ENABLE_BIT | TEXTURE_BIT | CURRENT_BIT);
        glEnable(ALPHA_TEST);
        glAlphaFunc(NEVER, 0.0);
        color(PURE_RED);
        glTexParameteri(TEXTURE_2D, TEXTURE_WRAP_T, CLAMP as i32);
        upload_solid(3, PURE_BLUE);
        assert_eq!(covered(), CLEARED);
        glPopAttrib();
        assert_eq!((covered(), integer(ALPHA_TEST_FUNC), integer(TEXTURE_BINDING_2D)), (WHITE, NEVER as i32, 0));
        assert_eq!(answer(|out| glGetTexParameteriv(TEXTURE_2D, TEXTURE_WRAP_T, out)), [REPEAT as i32]);
    }

    fn a_light_is_kept_in_eye_coordinates() {
        glTranslatef(1.0, 2.0, 3.0);
        glLightfv(LIGHT1, POSITION, [1.0; 4].as_ptr());
        glLoadIdentity();
        assert_eq!(answer(|out| glGetLightfv(LIGHT1, POSITION, out)), [2.0, 3.0, 4.0, 1.0]);
    }

    fn a_tracked_material_keeps_the_last_colour() {
        glEnable(COLOR_MATERIAL);
        color(PURE_GREEN);
        glDisable(COLOR_MATERIAL);
        color(PURE_RED);
        assert_eq!(answer(|out| glGetMaterialfv(BACK, DIFFUSE, out)), [0.0, 1.0, 0.0, 1.0]);
    }

    fn fixed_point_commands_scale_numbers_but_not_enums() {
        glFogx(FOG_MODE, LINEAR as i32);
        glFogx(FOG_START, 0x18000);
        assert_eq!((integer(FOG_MODE), floats(FOG_START)), (LINEAR as i32, [1.5]));
        assert_eq!(answer(|out| glGetFixedv(FOG_START, out)), [0x18000]);
    }

    fn debug_output_gives_the_reason_for_an_error() {
        glEnable(DEBUG_OUTPUT);
        glBindTexture(TEXTURE_2D, 7);
        assert_errors! { glBindTexture(TEXTURE_1D, 7) => INVALID_OPERATION, }
        let none = null_mut();
        let log: [u8; 200] = answer(|out| _ = glGetDebugMessageLog(1, 200, none, none, none, none, null_mut(), out));
        let expected = "glBindTexture: GL_INVALID_OPERATION: texture 7 was first bound as GL_TEXTURE_2D\0";
        assert!(log.starts_with(expected.as_bytes()), "{}", String::from_utf8_lossy(&log));
    }

    fn the_extensions_fit_an_old_buffer_with_the_classics_first() {
        let extensions = string(EXTENSIONS);
        assert!(extensions.len() < 4096);
        for classic in ["GL_ARB_multitexture", "GL_EXT_texture_object", "GL_EXT_compiled_vertex_array", "GL_S3_s3tc"] {
            assert!(extensions[..1000].contains(classic), "{classic}");
        }
    }
}

#[test]
fn a_setting_trims_the_extensions_at_a_whole_name() {
    under([Setup::default().with("TILEGL_EXTENSIONS_LIMIT", 40)], || {
        let _context = context();
        assert_eq!(string(EXTENSIONS), "GL_ARB_multitexture GL_EXT_abgr ");
    });
}

gl_tests! {
    fn a_source_is_not_read_for_a_shader_that_does_not_exist() {
        let unreadable = [std::ptr::without_provenance::<u8>(1)];
        assert_errors! { glShaderSource(99, 1, unreadable.as_ptr(), null()) => INVALID_VALUE, }
    }
}

gl_tests! {
    /// A name that was asked for before takes a shorter way.
    fn a_repeated_query_follows_the_state() {
        for step in 1..4 {
            glViewport(-step, 2, 3, 4);
            glTranslatef(1.0, 0.0, 0.0);
            glDepthFunc(NEVER + step as u32);
            glBlendColor(step as f32, 0.0, 0.0, 0.5);
            assert_eq!(answer(|out| glGetIntegerv(VIEWPORT, out)), [-step, 2, 3, 4]);
            assert_eq!(floats(VIEWPORT), [-step as f32, 2.0, 3.0, 4.0]);
            assert_eq!(floats::<16>(MODELVIEW_MATRIX)[12], step as f32);
            assert_eq!(answer::<_, 16>(|out| glGetIntegerv(TRANSPOSE_MODELVIEW_MATRIX, out))[3], step);
            assert_eq!((integer(DEPTH_FUNC), floats(BLEND_COLOR)), (NEVER as i32 + step, [1.0, 0.0, 0.0, 0.5]));
            assert_eq!(floats(DEPTH_RANGE), [0.0, 1.0, 0.0], "only two values are written");
            assert_eq!(integer(TEXTURE_STACK_DEPTH), 1);
        }
        glActiveTexture(TEXTURE0 + integer(MAX_TEXTURE_COORDS) as u32);
        assert_errors! { integer(TEXTURE_STACK_DEPTH) => INVALID_OPERATION, }
    }

    fn a_rotation_is_counterclockwise_about_its_axis() {
        let turned = |degrees: f32, [x, y, z]: [f32; 3]| {
            glLoadIdentity();
            glRotatef(degrees, x, y, z);
            let matrix = floats::<16>(MODELVIEW_MATRIX);
            [0, 4, 8].map(|column| [0, 1, 2].map(|row| (matrix[column + row] * 1e6).round() / 1e6))
        };
        let [x, y, z] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        let minus = |axis: [f32; 3]| axis.map(|part| -part);
        assert_eq!(turned(90.0, z), [y, minus(x), z]);
        assert_eq!(turned(450.0, [0.0, 3.0, 0.0]), [minus(z), y, x]);
        assert_eq!(turned(-90.0, minus(x)), [x, z, minus(y)]);
        assert_eq!(turned(120.0, [1.0; 3]), [y, z, x]);
    }
}
