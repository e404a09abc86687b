//! Doubles: their arithmetic, conversions, uniforms and attributes (GLSL 4.60, sections 4.1.4, 5.4.1 and 8.3).

use crate::steps::*;

/// Asserts the bits of an expression of type `double` for each `n`. `x` is `n / 7.0lf - 9.0lf`.
#[track_caller]
fn assert_doubles(expression: &str, expected: impl Fn(f64) -> f64) {
    let quarter = |part: usize| {
        let word = format!("unpackDouble2x32({expression})[{}] >> {} & 0xffffu", part / 2, part % 2 * 16);
        results(GLSL_460, &format!("double x = n / 7.0lf - 9.0lf; return float({word});"))
    };
    let quarters = [0, 1, 2, 3].map(quarter);
    for n in 0..quarters[0].len() {
        let bits = quarters.iter().rfold(0, |bits, quarter| bits << 16 | quarter[n] as u64);
        assert_eq!(f64::from_bits(bits), expected(n as f64 / 7.0 - 9.0), "{expression} for {n}");
    }
}

gl_tests! {
    fn doubles_are_computed_with_all_their_bits() {
        assert_doubles("sqrt(abs(x)) * 3 - 1e-12lf", |x| x.abs().sqrt() * 3.0 - 1e-12);
        assert_doubles("fma(x, x, -floor(x))", |x| x.mul_add(x, -x.floor()));
        assert_doubles("x < 0.1 ? double(float(x)) : double(uint(x * 1e8))", |x| {
            if x < 0.1f32.into() { (x as f32).into() } else { ((x * 1e8) as u32).into() }
        });
        assert_doubles("ldexp(x, 900 * one)", |x| x * 2f64.powi(900));
    }

    fn swizzles_and_indices_take_both_words_of_a_double() {
        assert_doubles("dvec3(x, 1, -x).zyx[one + 1]", |x| x);
        assert_doubles("transpose(dmat2x3(1, 2, x, 4, 5, 6))[one * 2][0]", |x| x);
        let body = "dvec4 v = dvec4(n); v.wy = dvec2(0.5, 2); v[n % 4] *= 2; return float(v.x + v.y + v.w * 2);";
        assert_results(GLSL_460, body, |n| [2 * n + 3, n + 5, n + 3, n + 4][n as usize % 4]);
    }

    fn a_uniform_of_doubles_is_set_only_by_doubles_and_keeps_their_bits() {
        let source = "uniform dmat2x3 m; out vec4 color; void main() { color = vec4((m[1] - m[0]) * 1e12lf, 0); }";
        let program = program_460(&[(FRAGMENT_SHADER, source)]);
        let step = 2f64.powi(-40);
        let rows = [1.0, 1.0 + step, 2.0, 2.0 + 2.0 * step, 3.0, 3.0];
        glUniformMatrix2x3dv(location("m"), 1, 1, rows.as_ptr());
        assert_eq!(answer(|out| glGetUniformdv(program, location("m"), out)), [0, 2, 4, 1, 3, 5].map(|it| rows[it]));
        target_floats();
        assert_eq!(covered_floats()[0], [(step * 1e12) as f32, (2.0 * step * 1e12) as f32, 0.0, 0.0]);
        assert_errors! { glUniformMatrix2x3fv(location("m"), 1, 0, [0.0; 6].as_ptr()) => INVALID_OPERATION, }
    }

    fn an_attribute_of_four_doubles_takes_one_location() {
        let vertex = "layout(location = 1) in dvec4 a[2]; flat out dvec3 v;
            void main() { gl_Position = gl_Vertex; v = dvec3(a[0].w, a[1].xz); }";
        let fragment = "flat in dvec3 v; out vec4 color; void main() { color = vec4(v - 1e15lf, 0); }";
        let program = program_460(&[(VERTEX_SHADER, vertex), (FRAGMENT_SHADER, fragment)]);
        assert_eq!(glGetAttribLocation(program, c"a[1]".as_ptr().cast()), 2);
        glVertexAttribL4d(1, 0.0, 0.0, 0.0, 1e15 + 1.0);
        glVertexAttribL4d(2, 1e15 + 2.0, 0.0, 1e15 + 3.0, 0.0);
        target_floats();
        assert_eq!(covered_floats()[0], [1.0, 2.0, 3.0, 0.0]);
    }
}
