//! What the compiler and the linker say of sources that are wrong, or are right only by custom.

use crate::steps::*;

gl_tests! {
    fn an_error_gives_its_line_column_and_cause() {
        for (source, log) in [
            ("void main() {\n  x = 1.0;\n}", "0:2(3): error: `x` is not declared as a variable"),
            ("void main() { float x = vec2(1); }", "0:1(21): error: expected float, but this is vec2"),
            ("void main() { sin(1.0, 2.0); }", "0:1(15): error: there is no function `sin(float, float)`"),
            ("uniform float u;\r\nvoid main() { u = 1.0; }", "0:2(17): error: `u` is read-only"),
            ("#line 40 2\nvoid main() {", "2:41(14): error: expected an expression, but the source ends"),
            ("#version 330", "0:1(10): error: GLSL 330 is not supported: the versions are 110 and 120"),
            ("#if 1\n#error no way\n#endif", "0:2(2): error: #error no way"),
            ("void f(); void main() { f(); }", "error: function `f` is called but not defined"),
            ("void f() { f(); } void main() { f(); }", "error: function `f` calls itself, which GLSL does not allow"),
            ("void f() {}", "error: the Fragment stage has no function main"),
        ] {
            assert_eq!(try_program(&[(FRAGMENT_SHADER, source)]), Err(format!("{log}\n")));
        }
    }

    fn the_stages_must_agree() {
        let fragment = "varying vec4 v; uniform float u; void main() { gl_FragColor = v * u; }";
        for (vertex, log) in [
            ("varying vec3 v; void main() { v = vec3(0); }", "the declarations of `v` differ in type or qualifier"),
            ("uniform int u; void main() {}", "the declarations of `u` differ in type or qualifier"),
            ("void main() {}", "the fragment stage reads `v`, which no vertex shader writes"),
        ] {
            let outcome = try_program(&[(VERTEX_SHADER, vertex), (FRAGMENT_SHADER, fragment)]);
            assert_eq!(outcome, Err(format!("error: {log}\n")));
        }
    }

    fn what_old_drivers_accept_gets_a_warning() {
        for source in [
            "float x = 1;",
            "float x = 1.0f;",
            "float x[2] = float[2](1.0, 2.0);",
            "uniform lowp float x;",
            "#define A 1\n#define A 2",
            "float x;\n#version 120",
            "#extension GL_NV_unheard_of : enable",
        ] {
            let shader = shader(FRAGMENT_SHADER, source);
            assert_eq!(shader_integer(shader, COMPILE_STATUS), 1, "{source}");
            assert!(shader_log(shader).contains("): warning: "), "{source}");
        }
    }
}
