//! What each version, profile and API accepts.

use crate::steps::*;
use crate::support::egl::in_es;
use crate::support::osmesa::Offscreen;

fn compiles(stage: u32, source: &str) -> bool {
    shader_integer(shader(stage, source), COMPILE_STATUS) == 1
}

/// Whether a constant expression holds in a fragment shader that starts with these lines.
fn holds(start: &str, expression: &str) -> bool {
    compiles(FRAGMENT_SHADER, &format!("{start}\nvoid main() {{ bool checked[int({expression})]; }}"))
}

const ES_VERTEX: (u32, &str) = (VERTEX_SHADER, "uniform float u; void main() { gl_Position = vec4(u); }");

gl_tests! {
    fn each_version_has_its_own_part_of_the_language() {
        const VERSIONS: [&str; 7] = ["120", "130", "140", "150", "330", "100", "300 es"];
        for (text, expected) in [
            ("uint x = 1u << 2;", [0, 1, 1, 1, 1, 0, 1]),
            ("varying float x;", [1, 1, 1, 1, 1, 1, 0]),
            ("noperspective out float x;", [0, 1, 1, 1, 1, 0, 0]),
            ("uniform B { float x; };", [0, 0, 1, 1, 1, 0, 1]),
            ("out B { float x; };", [0, 0, 0, 1, 1, 0, 0]),
            ("layout(location = 1) in float x;", [0, 0, 0, 0, 1, 0, 1]),
            ("void f() { gl_Vertex; }", [1, 1, 1, 0, 0, 0, 0]),
            ("float x = 1;", [1, 1, 1, 1, 1, 0, 0]),
            ("float filter;", [1, 0, 0, 0, 0, 1, 0]),
            ("float image2DShadow;", [1, 0, 0, 0, 0, 1, 1]),
            (&format!("float {};", "x".repeat(1025)), [1, 1, 1, 1, 1, 1, 0]),
            ("uniform highp sampler2DArrayShadow s; void f() { textureOffset(s, vec4(0), ivec2(0)); }", [0, 1, 1, 1, 1, 0, 0]),
            ("float sample;", [1, 1, 1, 1, 1, 1, 0]),
            ("float sin(bool x);", [1, 1, 1, 1, 1, 1, 0]),
            ("float x = determinant(mat2(1));", [0, 0, 0, 1, 1, 0, 1]),
            ("int x = 4294967296;", [1, 0, 0, 0, 0, 1, 0]),
            ("#if UNDEFINED\n#endif", [1, 1, 1, 1, 1, 0, 0]),
            ("#define A 1 + 2\n#define A 1+2", [1, 1, 1, 1, 0, 0, 0]),
            ("#if defined(A) && A\n#endif", [1; 7]),
            ("#undef __VERSION__\n#ifdef __VERSION__\n#error\n#endif", [1, 1, 1, 1, 1, 0, 0]),
            ("int, a;", [1; 7]),
        ] {
            let accepts = |version| u8::from(compiles(VERTEX_SHADER, &format!("#version {version}\n{text}")));
            assert_eq!(VERSIONS.map(accepts), expected, "{text}");
        }
    }

    fn macros_and_constants_tell_of_the_language() {
        assert!(holds("#version 150", "GL_core_profile == 1 && __VERSION__ == 150 && gl_MaxClipDistances == 8"));
        assert!(holds("#version 330 compatibility", "GL_compatibility_profile == 1 && gl_MinProgramTexelOffset == -8"));
        assert!(holds("#version 300 es", &format!("GL_ES == 1 && gl_MaxFragmentUniformVectors == {}", integer(MAX_FRAGMENT_UNIFORM_VECTORS))));
        assert!(holds("#version 150\n#line 7", "__LINE__ == 8") && holds("#version 330\n#line 7", "__LINE__ == 7"));
        assert!(!holds("#version 330", "GL_ES == 1") && !holds("#version 100", "GL_ARB_draw_buffers == 1"));
    }

    fn es_3_takes_the_old_names_of_lookups_and_leaves_them_free() {
        let log = |own: &str| {
            let source = format!("#version 300 es\nuniform sampler2D s; {own} void main() {{ gl_Position = texture2D(s, vec2(0)); }}");
            assert!(compiles(VERTEX_SHADER, &source), "{source}");
            shader_log(shader(VERTEX_SHADER, &source))
        };
        assert!(log("").contains("warning: `texture2D` is not part of this version"));
        assert_eq!(log("vec4 texture2D(sampler2D t, vec2 at) { return texture(t, at); }"), "");
    }

    fn a_backslash_continues_a_comment_in_es_3() {
        assert!(holds("#version 300 es\n#define A true\n// \\\n#undef A", "A"));
        assert!(!holds("#version 300 es\n// \\\n#define A true", "A"));
    }

    fn gpu_shader4_brings_integers_to_old_versions() {
        let globals = "#extension GL_EXT_gpu_shader4 : require\nunsigned int twice(unsigned int x) { return x << 1; }";
        assert_results(globals, "return float(twice(unsigned int(n)) % 7u) + truncate(-0.5);", |n| 2 * n % 7);
        fragment_program("#extension GL_EXT_gpu_shader4 : require\nflat varying int i; varying out vec4 c; void main() { c = vec4(i, 1, 0, 1); }");
        assert_eq!(covered(), [0, 255, 0, 255]);
    }

    fn spirv_is_the_only_binary_format() {
        let (program, mut length) = (fragment_program("void main() {}"), 7);
        assert_eq!([NUM_PROGRAM_BINARY_FORMATS, NUM_SHADER_BINARY_FORMATS, SHADER_COMPILER].map(integer), [0, 1, 1]);
        assert_errors! {
            glProgramParameteri(program, PROGRAM_BINARY_RETRIEVABLE_HINT, 2) => INVALID_VALUE,
            glProgramParameteri(program, PROGRAM_BINARY_RETRIEVABLE_HINT, 1) => NO_ERROR,
            glGetProgramBinary(program, 0, &mut length, &mut 0, null_mut()) => INVALID_OPERATION,
            glProgramBinary(program, 0, bytes(&[0u8]), 1) => INVALID_ENUM,
            glShaderBinary(0, &0, 0, bytes(&[0u8]), 1) => INVALID_ENUM,
        }
        let answers = || [PROGRAM_BINARY_RETRIEVABLE_HINT, PROGRAM_BINARY_LENGTH, LINK_STATUS].map(|pname| program_integer(program, pname));
        assert_eq!((length, answers()), (0, [0, 0, 0]));
        // The hint takes effect at the next link.
        glLinkProgram(program);
        assert_eq!(answers(), [1, 0, 1]);
    }
}

#[test]
fn the_core_profile_lacks_the_fixed_function_state_from_version_140_on() {
    let _context = Offscreen::core(SIDE, SIDE);
    let accepts = |version| compiles(VERTEX_SHADER, &format!("#version {version}\nvec4 x = gl_Vertex;"));
    assert_eq!(["130", "140", "150", "150 compatibility"].map(accepts), [true, false, false, false]);
}

#[test]
fn es_has_only_its_own_versions_and_extensions() {
    in_es(2, SIDE, || {
        assert!(holds("", "__VERSION__ == 100") && !holds("#version 120", "true"));
        let derivative = "void main() { gl_FragColor = vec4(dFdx(gl_FragCoord.x)); }";
        let log = shader_log(shader(FRAGMENT_SHADER, derivative));
        assert!(log.contains("`dFdx` needs #extension GL_OES_standard_derivatives : enable"), "{log}");
        assert!(compiles(FRAGMENT_SHADER, &format!("#extension GL_OES_standard_derivatives : require\n{derivative}")));
        for (extension, statement) in [
            ("EXT_frag_depth", "gl_FragDepthEXT = 0.0;"),
            ("EXT_shader_texture_lod", "texture2DLodEXT(s, vec2(0), 0.0);"),
            ("OES_texture_3D", "precision lowp sampler3D;"),
            ("OES_EGL_image_external", "precision lowp samplerExternalOES;"),
        ] {
            let source = |behavior| {
                format!("#extension GL_{extension} : {behavior}\nuniform sampler2D s; void main() {{ {statement} }}")
            };
            assert_eq!(
                ["enable", "disable"].map(|it| compiles(FRAGMENT_SHADER, &source(it))),
                [true, false],
                "{extension}"
            );
        }
    });
}

#[test]
fn es_checks_precisions_and_needs_both_stages() {
    in_es(3, SIDE, || {
        let fragment = |text| (FRAGMENT_SHADER, text);
        assert_refusals(
            "300 es",
            &[
                (&[fragment("float x;")], "float has no default"),
                (&[fragment("uniform sampler3D s;")], "sampler3D has no default"),
                (&[fragment("void f() { precision lowp float; } float x;")], "float has no default"),
                (&[fragment("out lowp vec4 a, b;")], "needs a location"),
                (&[ES_VERTEX, fragment("uniform lowp float u; void main() {}")], "differ in precision"),
                (&[ES_VERTEX], "no Fragment shader"),
            ],
        );
        let mixed = try_program(&[ES_VERTEX, fragment("#version 300 es\nvoid main() {}")]);
        assert!(mixed.unwrap_err().contains("others of its version"));
        let (mut range, mut bits) = ([0; 2], 0);
        unsafe { glGetShaderPrecisionFormat(FRAGMENT_SHADER, MEDIUM_FLOAT, range.as_mut_ptr(), &mut bits) };
        assert_eq!((range, bits), ([127, 127], 23));
    });
}
