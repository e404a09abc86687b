//! Shaders at and past the limits, on a thread with little stack.

use crate::steps::*;
use crate::support::isolate::{Setup, on_every_backend, stderr_under, under};

const MANY: usize = 100_000;

/// Runs `work` with a new context, on a thread that has 48 KiB of stack.
fn on_small_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let mut context = context();
    context.release();
    let run = move || {
        context.make_current();
        work()
    };
    let thread = std::thread::Builder::new().stack_size(48 << 10);
    std::thread::scope(|scope| thread.spawn_scoped(scope, run).unwrap().join().unwrap())
}

/// Builds a fragment shader and draws with it. It gives the log, or the value that `body` leaves in `x`.
fn outcome(globals: &str, body: &str) -> Result<f32, String> {
    let source = format!(
        "#version 120\nuniform int one = 1;\n{globals}\nvoid main() {{ float x = one; {body} gl_FragColor = vec4(x); }}"
    );
    on_small_stack(|| {
        target_floats();
        let program = try_program(&[(FRAGMENT_SHADER, source)])?;
        let value = covered_floats()[0][0];
        unsafe {
            glUseProgram(0);
            glDeleteProgram(program);
        }
        Ok(value)
    })
}

fn numbered(count: usize, item: impl Fn(usize, usize) -> String) -> String {
    (0..count).map(|number| item(number, number + 1)).collect()
}

fn nest(open: &str, inner: &str, close: &str, depth: usize) -> String {
    [&open.repeat(depth), inner, &close.repeat(depth)].concat()
}

/// The functions `f0` to `f{count}`, each of which is `body` with `f` standing for the one before.
fn chain(count: usize, body: &str) -> String {
    let link = |last, next| format!("float f{next}(float a) {{ return {}; }}", body.replace('f', &format!("f{last}")));
    "float f0(float a) { return a + 1.0; }".to_owned() + &numbered(count, link)
}

#[track_caller]
fn assert_refused(globals: &str, body: &str, cause: &str) {
    let log = outcome(globals, body).unwrap_err();
    assert!(log.contains(cause), "{log}");
}

#[test]
fn deep_shaders_within_the_limits_work() {
    assert_eq!(outcome("", &format!("x = {};", nest("abs(", "x", " + 1.0)", 120))), Ok(121.0));
    assert_eq!(outcome("", &format!("x = x{};", ".x".repeat(380))), Ok(1.0));
    let structures = numbered(120, |last, next| format!("struct S{next} {{ S{last} a; }};"));
    let globals = format!("struct S0 {{ float a; }}; {structures} uniform S120 s;");
    assert_eq!(outcome(&globals, &format!("x += s{};", ".a".repeat(121))), Ok(1.0));
    assert_eq!(outcome("", &nest("if (x > 0.0) ", "x = 5.0;", "", 120)), Ok(5.0));
    assert_eq!(outcome("", &nest("for (int i = 0; i < one; i++) {", "x++;", "}", 50)), Ok(2.0));
    assert_eq!(outcome(&chain(90, "f(a)"), "x = f90(x);"), Ok(2.0));
    // With every call inlined, this would be past the limit on code.
    assert_eq!(outcome(&chain(17, "f(f(a))"), "x = f17(x);"), Ok(131_073.0));
    assert_eq!(outcome("float a[65536];", "a[one] = 3.0; x = a[int(gl_FragCoord.x) + 1] + a[65535];"), Ok(3.0));
}

#[test]
fn large_fixed_function_states_and_assembly_programs_need_little_stack() {
    on_every_backend(|| {
        on_small_stack(|| unsafe {
            for unit in 0..8 {
                glActiveTexture(TEXTURE0 + unit);
                upload_solid(unit + 1, WHITE);
                glTexParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, LINEAR_MIPMAP_LINEAR as i32);
                glTexParameterf(TEXTURE_2D, TEXTURE_MAX_ANISOTROPY_EXT, 4.0);
                glTexEnvi(TEXTURE_ENV, TEXTURE_ENV_MODE, COMBINE as i32);
                glTexGeni(S, TEXTURE_GEN_MODE, SPHERE_MAP as i32);
                [TEXTURE_GEN_S, LIGHT0 + unit].into_iter().for_each(|capability| glEnable(capability));
            }
            [LIGHTING, FOG, BLEND, STENCIL_TEST, DITHER].into_iter().for_each(|capability| glEnable(capability));
            glMaterialfv(FRONT, EMISSION, [1.0; 4].as_ptr());
            assert_near(covered(), WHITE);

            let steps = "TEX t, t, texture[0], 2D;".repeat(500) + &"MUL t, t, t;".repeat(10_000);
            assembly(
                FRAGMENT_PROGRAM_ARB,
                format!("!!ARBfp1.0 TEMP t; {steps} MUL result.color, t, {{0, 1, 0, 1}}; END"),
            );
            assert_near(covered(), PURE_GREEN);
        });
    });
}

#[test]
fn without_room_for_the_compilers_stack_a_compile_fails_and_a_delete_works() {
    under([Setup::default()], || {
        let _context = context();
        let source = format!("void main() {{ gl_FragColor = {}; }}", nest("abs(", "gl_Color", ")", 100));
        let deep = shader(FRAGMENT_SHADER, &source);
        let pages = std::fs::read_to_string("/proc/self/statm").unwrap();
        let limit = pages.split(' ').next().unwrap().parse::<libc::rlim_t>().unwrap() * 4096 + (4 << 20);
        assert_eq!(unsafe { libc::setrlimit(libc::RLIMIT_AS, &libc::rlimit { rlim_cur: limit, rlim_max: limit }) }, 0);
        assert_eq!(shader_log(shader(FRAGMENT_SHADER, &source)), "error: out of memory\n");
        unsafe { glDeleteShader(deep) };
        assert_eq!((unsafe { glIsShader(deep) }, error()), (false, NO_ERROR));
    });
}

#[test]
fn flat_chains_are_not_nesting() {
    const LENGTH: usize = 2000;
    assert_eq!(outcome("", &format!("x = {}x;", "x * 2.0 + x - ".repeat(LENGTH))), Ok(3.0 - LENGTH as f32));
    assert_eq!(outcome("", &format!("x = {}1;", "1 + ".repeat(LENGTH))), Ok(2001.0));
    assert_eq!(outcome("", &format!("{}x++;", "x++, ".repeat(LENGTH))), Ok(2002.0));
    assert_eq!(outcome("", &format!("if ({}false) x = 0.0;", "x++ < 0.0 || ".repeat(LENGTH))), Ok(2001.0));
    // Every condition up to the one that holds is evaluated, and no other.
    for limit in ["1234.0", "1233.5 + gl_FragCoord.x"] {
        let arms = numbered(LENGTH, |_, next| format!("if (x++ >= {limit}) x += {next}.0; else "));
        assert_eq!(outcome("", &format!("{arms} x = 0.0;")), Ok(2469.0));
        let arms = numbered(LENGTH, |_, next| format!("x++ >= {limit} ? {next} : "));
        assert_eq!(outcome("", &format!("float y = {arms} 0.5; x += y;")), Ok(2469.0));
    }
}

#[test]
fn nesting_past_the_limits_is_refused() {
    assert_refused("", &nest("(", "x", ")", MANY), "nests more than 128 deep");
    assert_refused("", &nest("{", "", "}", MANY), "nests more than 128 deep");
    assert_refused("", &format!("x{}", ".x".repeat(MANY)), "more than 400 operations deep");
    assert_refused("#define F(a) a", &nest("F(", "x", ")", 200), "macro calls nest more than 128 deep");
    assert_refused(&format!("#if {}\n#endif", nest("(", "1", ")", MANY)), "", "nests too deep");
    assert_refused(&chain(200, "f(a)"), "x = f200(x);", "calls nest more than 128 deep");
}

#[test]
fn growth_past_the_limits_is_refused() {
    let doubling = "#define A0\n".to_owned() + &numbered(60, |last, next| format!("#define A{next} A{last} A{last}\n"));
    assert_refused(&doubling, "A60", "macros expand to more than 1048576 tokens");
    assert_refused(&chain(60, "f(f(a))"), "x = f60(x);", "runs more than 16777216 operations");
    assert_refused("", &"x = sin(x);".repeat(20_000), "code has more than 262144 operations");
    assert_refused("", &" ".repeat(5 << 20), "longer than 4194304 bytes");
    assert_refused("", &";".repeat(2 << 20), "1048576 tokens");
    assert_refused("", &"x".repeat(MANY), "32768 bytes each");
    assert_refused("float a[65537];", "a[0] = 1.0;", "more than 65536 components");
    assert_refused(
        "struct S { int b[2]; };",
        "S a[9000000]; x = a[int(x++)].b.length();",
        "code has more than 262144 operations",
    );
    assert_refused("", "float a[65537]; x = a[one];", "more than 65536 components");
    assert_eq!(outcome("vec4 a[9000000];", "mat4 b[70000]; x = a.length() - b.length();"), Ok(8_930_000.0));
    assert_refused("struct S { mat4 a[1000000000]; };", "", "more than 268435456 components");
    const LARGE: &str = "struct S { vec4 a[65535]; };";
    assert_eq!(outcome(LARGE, "x = 3.0;"), Ok(3.0), "a type that nothing has costs nothing");
    for user in ["S s;", "uniform S s;", "void f(S s) {}", "S f();"] {
        assert_refused(&format!("{LARGE} {user}"), "", "more than 65536 components");
    }
    assert_refused(&numbered(100, |n, _| format!("float a{n}[65536];")), "", "more than 2097152 components");
    assert_refused("uniform vec4 a[4097];", "x = a[one].x;", "16384 uniform components");
    let long_names = format!("struct S {{ float {}; }}; uniform S s[999];", "a".repeat(30_000));
    assert_refused(&long_names, "S t = s[one];", "more than 4194304 bytes");
    assert_refused("uniform sampler1D s[17];", "x = texture1D(s[one], x).x;", "16 samplers");
    assert_refused("uniform sampler1D s;", &"x = texture1D(s, x).x;".repeat(1025), "more than 1024 texture lookups");
    let indexed = |count| "x = texture1D(s[one], x).x;".repeat(count);
    assert_refused("uniform sampler1D s[16];", &indexed(65), "more than 1024 texture lookups");
    let mixed = indexed(20) + &"x = texture1D(t, x).x;".repeat(50) + "x += 3.0;";
    assert_eq!(
        outcome("uniform sampler1D s[2], t;", &mixed),
        Ok(3.0),
        "a lookup counts for the samplers that it can reach"
    );
}

#[test]
fn lists_past_the_limit_are_refused() {
    let list = |item: &str| numbered(300, |_, number| item.replace('N', &number.to_string()));
    assert_refused(&format!("struct S {{ {} }};", list("float aN;")), "", "more than 256 fields");
    assert_refused(&format!("void f({} int b);", list("float aN,")), "", "more than 256 parameters");
    assert_refused(&format!("#define F({} b)", list("aN,")), "", "more than 256 parameters");
    assert_refused(&list("void f(float a[N]);"), "", "more than 256 overloads");
}

#[test]
fn long_loops_run_to_their_end() {
    assert_eq!(outcome("", "for (int i = 0; i < 3000 * one; i++) for (int j = 0; j < 100; j++) x++;"), Ok(300_001.0));
}

#[test]
fn a_raster_position_is_a_draw_of_its_own() {
    stderr_under(Setup::default(), || {
        let _context = context();
        program("void main() { gl_Position = gl_Vertex; while (gl_Position.x < 0.0) gl_Position.y++; }", "");
        for (x, is_valid) in [(0.5, 1), (-0.5, 0), (0.5, 1)] {
            unsafe { glRasterPos2f(x, 0.0) };
            assert_eq!(integer(CURRENT_RASTER_POSITION_VALID), is_valid);
        }
    });
}

#[test]
fn an_endless_loop_drops_its_own_draw_and_says_so_once() {
    let stderr = stderr_under(Setup::default(), || {
        let _context = context();
        let spin = "while (color.r > 0.5) color.g++;";
        let vertex = |body| {
            format!("void main() {{ vec4 color = gl_Color; {body} gl_FrontColor = color; gl_Position = gl_Vertex; }}")
        };
        let fragment = |body| format!("void main() {{ vec4 color = gl_Color; {body} gl_FragColor = color; }}");
        for (in_vertex, in_fragment) in [(spin, ""), ("", spin)] {
            program(&vertex(in_vertex), &fragment(in_fragment));
            unsafe { glClear(COLOR_BUFFER_BIT) };
            color(PURE_RED);
            // If each of these ran into the budget, the test would take hours.
            (0..1000).for_each(|_| unsafe { glRectf(-1.0, -1.0, 1.0, 1.0) });
            assert_eq!(centre(), CLEARED);
            color(PURE_GREEN);
            assert_eq!(covered(), PURE_GREEN);
        }
    });
    let line =
        "tilegl: a shader's loops used up their budget of 16777216 iterations, so the rest of its draw is dropped\n";
    assert_eq!(stderr, line);
}
