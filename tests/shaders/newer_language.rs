//! What GLSL 4.00 to 4.60 and GLSL ES 3.10 and 3.20 add to expressions and declarations.

use crate::steps::*;

const MAIN: &str = "void main() {}";

#[track_caller]
fn assert_values(globals: &str, body: &str, expected: impl Fn(i32) -> i32) {
    assert_results(&format!("{GLSL_460}{globals}"), body, expected);
}

gl_tests! {
    fn arrays_of_arrays_take_their_sizes_from_braces_and_constructors() {
        let globals = "struct S { ivec2 v; float f[2]; }; const S all[][] = {{{{1, 2}, {3, 4}}}, {{ivec2(5), {6, 7},}}};";
        assert_values(globals, "return all[n & 1][0].f[n >> 1 & 1] + 10 * all.length() + 100 * all[0].length();", |n| {
            [3, 6, 4, 7][n as usize % 4] + 120
        });
        let body = "int[2] a[3] = int[][](int[](1, 2), int[](3, 4), int[](5, 6)); a[n % 3][n % 2] = 0;
            return a[0][0] + a[1][1] + a[2][0] + vec3(0).length();";
        assert_values("", body, |n| [12, 9, 8, 13, 13, 13][n as usize % 6]);
    }

    fn a_call_takes_the_overload_whose_conversions_are_best() {
        let globals = "int f(float a) { return 1; } int f(double a) { return 2; }
            int g(uint a, double b) { return 3; } int g(double a, float b) { return 4; }
            void h(out int a) { a = -1; }";
        assert_values(globals, "uint u; h(u); return f(n) + 10 * f(1.0lf) + 100 * g(n, 1.0) + (u >> 31) * 1000;", |_| 1421);
        let ambiguous = "void f(float a, double b) {} void f(double a, float b) {} void main() { f(1.0, 1.0); }";
        assert_refusals("460", &[(&[(VERTEX_SHADER, ambiguous)], "fits several functions")]);
    }

    fn the_functions_on_bits_follow_their_definitions() {
        assert_values("", "return bitCount(n * 77) + 100 * findMSB(n - 128) + 10000 * findLSB(n);", |n| {
            let highest = 31 - (n - 128).max(!(n - 128)).leading_zeros() as i32;
            (n * 77).count_ones() as i32 + 100 * highest + 10000 * if n == 0 { -1 } else { n.trailing_zeros() as i32 }
        });
        assert_values("", "return bitfieldExtract(bitfieldInsert(-1, n, 4, 8), 6, 5);", |n| n << 25 >> 27);
        assert_values("", "int high, low; imulExtended(n - 100, 1 << 30, high, low); return high;", |n| (n - 100) >> 2);
        assert_values("", "int e; float m = frexp(n + 1.0, e); return ldexp(m, e + 1) + e;", |n| {
            2 * (n + 1) + (n + 1).ilog2() as i32 + 1
        });
    }

    fn a_precise_product_is_rounded_before_it_is_added() {
        // The square is 2^24 + 2^13 + 1, of which a float has no room for the 1.
        let sum = "float x = 4097 * one, sum = x * x - 16785408.0; return sum;";
        assert_values("", sum, |_| 1);
        assert_values("", &format!("precise {sum}"), |_| 0);
    }

    fn several_outputs_share_a_draw_buffer_by_their_components() {
        let source = "layout(location = 0, component = 1) out vec2 middle; layout(location = 0) out float first;
            layout(location = 0, component = 1 + 2) out float last;
            void main() { first = 1; middle = vec2(2, 3); last = 4; }";
        program_460(&[(FRAGMENT_SHADER, source)]);
        target_floats();
        assert_eq!(covered_floats()[0], [1.0, 2.0, 3.0, 4.0]);
    }

    fn an_extension_of_glsl_es_brings_those_that_it_has_in_it() {
        crate::support::egl::in_es(3, 1, || {
            let compiles = |extension: &str, text: &str| {
                let source = format!("#version 310 es\n#extension GL_{extension} : require\n{text}");
                shader_integer(shader(VERTEX_SHADER, source), COMPILE_STATUS) == 1
            };
            let (block, conversion) = ("out B { float a; };", "uint a = 1; float b = 2u;");
            assert!(compiles("ANDROID_extension_pack_es31a", block) && compiles("OES_geometry_shader", block));
            assert!(compiles("EXT_shader_implicit_conversions", conversion));
            assert!(!compiles("OES_gpu_shader5", block) && !compiles("OES_gpu_shader5", conversion));
        });
    }

    fn a_desktop_context_offers_the_extensions_of_glsl_es_to_its_sources() {
        let source = |version| format!("#version {version}\n#extension GL_OES_sample_variables : require\nvoid main() {{ gl_SampleMask[0] = 1; }}");
        assert_eq!(["310 es", "460"].map(|it| shader_integer(shader(FRAGMENT_SHADER, source(it)), COMPILE_STATUS)), [1, 0]);
    }

    fn forms_that_engines_emit_are_accepted() {
        let globals = "struct S { int a; }; const S first = S(2); struct S { int a; };
            uniform View { int a; } View; layout(binding = 1, offset = 4) uniform;";
        assert_values(globals, "S s = first; return s.a + dot(1.5.xx, 2.0f.xx);", |_| 8);
        let source = "#version 140\n#extension GL_ARB_shader_atomic_counters : enable
            layout(binding = 0, offset = 8, offset = 4) uniform atomic_uint a; void main() { atomicCounter(a); }";
        assert_eq!(properties(program(source, ""), UNIFORM, "a", [OFFSET]), [4]);
        let source = "#version 330\n#define SLOT ((3))\nlayout(location = SLOT) in vec4 a; void main() { gl_Position = a; }";
        assert_eq!(glGetAttribLocation(program(source, ""), c"a".as_ptr().cast()), 3);
        assert_refusals("310 es", &[(&[(VERTEX_SHADER, "struct S { int a; }; struct S { int a; };")], "second definition")]);
    }

    fn each_listed_version_can_be_asked_for() {
        let name = |index| std::ffi::CStr::from_ptr(glGetStringi(SHADING_LANGUAGE_VERSION, index) as _).to_str().unwrap();
        let names: Vec<_> = (0..integer(NUM_SHADING_LANGUAGE_VERSIONS) as u32).map(name).collect();
        assert!(["", "110", "100", "320 es", "460 core", "150 compatibility"].iter().all(|it| names.contains(it)));
        for name in names.into_iter().filter(|name| !name.is_empty()) {
            let shader = shader(VERTEX_SHADER, format!("#version {name}\n{MAIN}"));
            assert_eq!(shader_integer(shader, COMPILE_STATUS), 1, "{name}");
        }
    }

    fn a_source_that_breaks_a_rule_is_refused_with_that_rule() {
        let control = |body: &str| format!("layout(vertices = 3) out; out float v[]; void main() {{ {body} }}");
        assert_refusals("460", &[
            (&[(TESS_CONTROL_SHADER, &control("v[0] = 1;"))], "gl_InvocationID"),
            (&[(TESS_CONTROL_SHADER, &control("if (gl_PrimitiveID > 0) return; barrier();"))], "before any return"),
            (&[(COMPUTE_SHADER, MAIN)], "its local size"),
            (&[(VERTEX_SHADER, "buffer struct { int a; };")], "only a block"),
            (&[(VERTEX_SHADER, "struct S { int a; }; struct S { uint a; };")], "already declared"),
            (&[(VERTEX_SHADER, "#if 1\n#endif A")], "unexpected `A`"),
            (&[(VERTEX_SHADER, "#define A 1 + 1\n#define A 1+1")], "redefined"),
            (&[(COMPUTE_SHADER, "layout(local_size_x = 64, local_size_y = 32) in;")], "more than 1024 invocations"),
            (&[(COMPUTE_SHADER, "layout(local_size_x = 1) in; shared int a[8193]; void main() { a[0] = 1; }")], "32768 bytes"),
            (&[(VERTEX_SHADER, "writeonly buffer B { int a; }; void main() { a++; }")], "cannot be read"),
            (&[(VERTEX_SHADER, "readonly buffer B { int a; }; void main() { atomicAdd(a, 1); }")], "read-only"),
            (&[(VERTEX_SHADER, "int a; void main() { atomicAdd(a, 1); }")], "buffer variable or a shared one"),
            (&[(VERTEX_SHADER, "buffer B { vec4 a[1 << 20], b[1 << 20]; }; void main() { a = b; }")], "more than 65536"),
            (&[(VERTEX_SHADER, "buffer B { vec4 a[1 << 25], b; }; void main() {}")], "536870912 bytes"),
            (&[(VERTEX_SHADER, "layout(std140) uniform B { vec4 a; layout(offset = 8) vec2 b; };")], "earlier member"),
            (&[(VERTEX_SHADER, "layout(r32f) uniform iimage2D a;")], "does not suit"),
            (&[(VERTEX_SHADER, "layout(binding = 0) uniform atomic_uint a[2]; layout(binding = 0, offset = 4) uniform atomic_uint b;
                void main() {}")], "overlaps"),
            (&[(VERTEX_SHADER, "layout(binding = 0) uniform atomic_uint a[4097]; void main() { atomicCounter(a[0]); }")], "4096 atomic"),
            (&[(VERTEX_SHADER, "layout(binding = 0, offset = 32768) uniform atomic_uint a;")], "32768 bytes"),
            (&[(VERTEX_SHADER, "layout(location = 1) uniform int a[2]; layout(location = 2) uniform int b; void main() {}")], "shares a location"),
            (&[(VERTEX_SHADER, "layout(location = 1) out dvec3 a; layout(location = 2, component = 1) out float b; void main() {}")], "shares a location"),
            (&[(VERTEX_SHADER, &format!("int a{};", "[1]".repeat(100_000)))], "nest more than 128"),
            (&[(VERTEX_SHADER, &format!("int a[1] = {}", "{".repeat(100_000)))], "more values"),
        ]);
        assert_refusals("320 es", &[(&[(VERTEX_SHADER, "struct S { precise float a; };")], "precise field")]);
        assert_refusals("310 es", &[
            (&[(VERTEX_SHADER, "layout(rgba8) uniform highp image2D a;")], "readonly or writeonly"),
            (&[(VERTEX_SHADER, "uniform sampler2D a[2]; uniform int i; void main() { texture(a[i], vec2(0)); }")], "not constant"),
            (&[(VERTEX_SHADER, "out float a[2][2];")], "cannot nest"),
            (&[(VERTEX_SHADER, "uint a = 1;")], "expected uint"),
            (&[(GEOMETRY_SHADER, MAIN)], "needs #extension GL_EXT_geometry_shader"),
        ]);
    }
}
