//! The life of shader and program objects.

use crate::steps::*;

const PLAIN: &str = "void main() { gl_FragColor = vec4(1.0); }";

gl_tests! {
    fn the_version_is_4_6() {
        assert!(string(VERSION).starts_with("4.6 "));
        assert_eq!(string(SHADING_LANGUAGE_VERSION), "4.60");
    }

    fn a_source_is_its_strings_joined() {
        let (shader, strings) = (glCreateShader(VERTEX_SHADER), [c"void ma..", c"in() {}"].map(|it| it.as_ptr().cast()));
        glShaderSource(shader, 2, strings.as_ptr(), [7, -1].as_ptr());
        assert_eq!(text(|room, out| glGetShaderSource(shader, room, null_mut(), out)), "void main() {}");
        assert_eq!(text(|_, out| glGetShaderSource(shader, 5, null_mut(), out)), "void");
        assert_eq!(shader_integer(shader, SHADER_SOURCE_LENGTH), 15);
    }

    fn a_deleted_object_lasts_while_it_is_used() {
        let program = fragment_program(PLAIN);
        let [shader] = answer(|out| glGetAttachedShaders(program, 1, null_mut(), out));
        glDeleteProgram(program);
        assert_eq!([glIsProgram(program), glIsShader(shader)], [true; 2]);
        assert_eq!([program_integer(program, DELETE_STATUS), shader_integer(shader, DELETE_STATUS)], [1, 1]);
        glUseProgram(0);
        assert_eq!([glIsProgram(program), glIsShader(shader)], [false; 2]);
    }

    fn a_program_is_freed_with_the_last_context_that_uses_it(context) {
        let other = context.sharing();
        let program = fragment_program(PLAIN);
        context.make_current();
        glDeleteProgram(program);
        assert!(glIsProgram(program));
        drop(other);
        assert!(!glIsProgram(program));
    }

    fn each_misuse_has_its_error() {
        let (shader, program) = (shader(FRAGMENT_SHADER, PLAIN), glCreateProgram());
        assert_errors! {
            glCreateShader(TEXTURE_2D) => INVALID_ENUM,
            glCompileShader(program) => INVALID_OPERATION,
            glCompileShader(99) => INVALID_VALUE,
            glLinkProgram(shader) => INVALID_OPERATION,
            glDetachShader(program, shader) => INVALID_OPERATION,
            glAttachShader(program, shader) => NO_ERROR,
            glAttachShader(program, shader) => INVALID_OPERATION,
            glUseProgram(program) => INVALID_OPERATION,
            glShaderSource(shader, -1, null(), null()) => INVALID_VALUE,
            shader_integer(shader, LINK_STATUS) => INVALID_ENUM,
            glBindAttribLocation(program, 16, c"a".as_ptr().cast()) => INVALID_VALUE,
            glBindAttribLocation(program, 1, c"gl_Vertex".as_ptr().cast()) => INVALID_OPERATION,
            assert_eq!(glGetAttribLocation(program, c"a".as_ptr().cast()), -1) => INVALID_OPERATION,
        }
    }

    fn attributes_take_their_bound_locations_at_the_next_link() {
        let source = "attribute vec4 a, unused; attribute mat3 m; void main() { gl_Position = a + m[2].xyzz; }";
        let program = program(source, "");
        let locations = || [c"a", c"m", c"unused"].map(|name| glGetAttribLocation(program, name.as_ptr().cast()));
        let before = locations();
        glBindAttribLocation(program, 1, c"a".as_ptr().cast());
        assert_eq!(locations(), before);
        glLinkProgram(program);
        // The matrix needs three locations in a row.
        assert_eq!(locations(), [1, 2, -1]);
        assert_eq!(program_integer(program, ACTIVE_ATTRIBUTES), 2);
    }

    fn samplers_of_two_types_on_one_unit_refuse_draws() {
        let program = fragment_program(
            "uniform sampler2D a; uniform samplerCube b;
             void main() { gl_FragColor = texture2D(a, vec2(0)) + textureCube(b, vec3(1)); }",
        );
        for (unit, is_valid, outcome) in [(0, 0, INVALID_OPERATION), (1, 1, NO_ERROR)] {
            glUniform1i(location("b"), unit);
            glValidateProgram(program);
            assert_eq!(program_integer(program, VALIDATE_STATUS), is_valid);
            glRectf(0.0, 0.0, 1.0, 1.0);
            assert_eq!(error(), outcome);
        }
    }
}
