//! What the compiler and the linker say of sources that are wrong, or are right only by custom.

use crate::steps::*;
use crate::support::isolate::{Setup, under};

const FORGIVABLE: &[&str] = &[
    "float x = 1;",
    "float x[2] = float[2](1.0, 2.0);",
    "uniform float x = 1.0;",
    "uniform lowp float x;",
    "const float x = sqrt(2.0);",
    "uniform float u; const float x = u;",
    "mat3 m = mat3(mat4(1.0));",
    "void f(out float a[2]) {}",
    "void f(float a) { float a; }",
    "void f(float) {}",
    "float f() {}",
    "float exp(int a, int b); float x = exp(1.0);",
    "uniform int i; vec4 x = gl_TexCoord[i];",
    "uniform sampler1D s; vec4 x = texture1DLod(s, 0.0, 0.0);",
    "#version 120\nfloat f() { return 1; }",
    "#version 120\nfloat centroid;",
    "#define A 1\n#define A 2",
    "#define A\n#version 120",
    "void f() {\n#pragma optimize(off)\n}",
];

fn assert_warned(source: &str) {
    let shader = shader(FRAGMENT_SHADER, source);
    assert_eq!(shader_integer(shader, COMPILE_STATUS), 1, "{source}");
    assert!(shader_log(shader).contains("): warning: "), "{source}");
}

gl_tests! {
    fn an_error_gives_its_line_column_and_cause() {
        for (source, log) in [
            ("void main() {\n  x = 1.0;\n}", "0:2(3): error: `x` is not declared as a variable"),
            ("void main() { float x = vec2(1); }", "0:1(21): error: expected float, but this is vec2"),
            ("void main() { sin(1.0, 2.0); }", "0:1(15): error: there is no function `sin(float, float)`"),
            ("uniform float u;\r\nvoid main() { u = 1.0; }", "0:2(17): error: `u` is read-only"),
            ("#line 40 2\nvoid main() {", "2:41(14): error: expected an expression, but the source ends"),
            ("#version 125", "0:1(10): error: GLSL 125 is not supported: the versions are 110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460, 100, 300 es, 310 es, 320 es"),
            ("#if 1\n#error no way\n#endif", "0:2(2): error: #error no way"),
            ("void f(); void main() { f(); }", "error: function `f` is called but not defined"),
            ("void f() { f(); } void main() { f(); }", "error: function `f` is called recursively, which GLSL does not allow"),
            ("void f() { f(); } void main() {}", "error: function `f` is called recursively, which GLSL does not allow"),
            ("void f() {}", "error: the Fragment stage has no function main"),
        ] {
            assert_eq!(try_program(&[(FRAGMENT_SHADER, source)]), Err(format!("{log}\n")));
        }
    }

    fn one_log_has_every_error_and_none_that_merely_follows_from_another() {
        let source = "uniform colour tint;
            float half_of(flaot x) { return x / 2.0; }
            #if 1 +
            #endif
            float first() { return missing; }
            void main() {
                float a = vec2(1), b = 2.0;
                gl_FragColor = tint * half_of(b);
                if (a) { a = true; } else a = missing;
                for (int i = 0; i < a.y; i++) { a = sin(); break; }
                a = 1.0
            }
            struct S { int a, a; } s;
            void last() { s.a = 1; break; }";
        let log = shader_log(shader(FRAGMENT_SHADER, source));
        let lines: Vec<u32> = log.lines().map(|line| line.split([':', '(']).nth(1).unwrap().parse().unwrap()).collect();
        assert_eq!(lines, [1, 2, 3, 5, 7, 9, 9, 9, 10, 10, 12, 13, 14], "{log}");

        let log = shader_log(shader(FRAGMENT_SHADER, format!("void main() {{ {} }}", "x;".repeat(5000))));
        assert_eq!(log.lines().count(), 101);
        assert!(log.ends_with("there are more than 100 errors\n"));
    }

    fn the_preprocessor_takes_what_mesas_takes() {
        let holds = "\nconst int a = 1;\n#else\nconst int a = 0;\n#endif";
        for globals in [
            format!("#define A\n#define B (defined(A) && !defined C)\n#if B{holds}"),
            format!("#define A 0\n#define HAS(x) defined(x)\n#if HAS(A) && !HAS(B){holds}"),
            format!("#define A 0\n#define ID(x) x\n#if ID(defined A){holds}"),
            format!("#if 1u && 0x1U && 4294967296 > 1{holds}"),
            format!("#undef __LINE__\n#if 1{holds}"),
            "const int a = 4294967297;".into(),
            "// a comment \\\n that goes on\nconst int a = 1;".into(),
            "// a comment that ends \\\nconst int a = 1;".into(),
            "con\\\r\nst int a = 1;".into(),
        ] {
            assert_results(&globals, "return float(a);", |_| 1);
        }
    }

    fn the_stages_must_agree() {
        let fragment = "varying vec4 v; uniform float u; void main() { gl_FragColor = v * u; }";
        for (vertex, log) in [
            ("varying vec3 v; void main() { v = vec3(0); gl_Position = v.xyzz; }", "the declarations of `v` differ in type"),
            ("uniform int u; void main() {}", "the declarations of `u` differ in type or qualifier"),
            ("varying vec4 v; void main() { v = vec4(0); }", "no vertex shader writes gl_Position"),
            ("void main() { gl_Position = vec4(0); }", "the Fragment stage reads `v`, which the Vertex stage does not write"),
        ] {
            let outcome = try_program(&[(VERTEX_SHADER, vertex), (FRAGMENT_SHADER, fragment)]);
            assert_eq!(outcome, Err(format!("error: {log}\n")));
        }
    }

    fn harmless_liberties_get_a_warning() {
        ["float x = 1.0f;", "precision mediump float;", "int i = min(1, 2);", "#extension GL_NV_unheard_of : enable"].into_iter().for_each(assert_warned);
    }

    fn what_only_some_drivers_accept_is_refused_with_a_hint() {
        for source in FORGIVABLE {
            let shader = shader(FRAGMENT_SHADER, source);
            assert_eq!(shader_integer(shader, COMPILE_STATUS), 0, "{source}");
            assert!(shader_log(shader).ends_with("(TILEGL_GLSL_LENIENT=1 allows it)\n"), "{source}");
        }
    }
}

#[test]
fn the_lenient_setting_turns_those_errors_into_warnings() {
    under([Setup::default().with("TILEGL_GLSL_LENIENT", 1)], || {
        let _context = context();
        FORGIVABLE.iter().copied().for_each(assert_warned);
    });
}
