//! The built-in functions, against the formulas of GLSL 3.30, chapter 8, in double precision.

use crate::steps::*;

/// Checks an expression of `x` over a range. The error is relative where the result is beyond 1.
#[track_caller]
fn assert_close(expression: &str, [low, high]: [f32; 2], exact: fn(f64) -> f64) {
    const TOLERANCE: f64 = 2e-6;
    // The step is a power of two times the range, so that `x` is exact.
    let step = (high - low) / 256.0;
    let results = results(GLSL_330, &format!("float x = {low:?} + {step:?} * n; return {expression};"));
    for (n, result) in results.into_iter().enumerate() {
        let x = f64::from(low + step * n as f32);
        let error = (f64::from(result) - exact(x)).abs() / exact(x).abs().max(1.0);
        assert!(error <= TOLERANCE, "{expression} at {x} is {result}, not {}", exact(x));
    }
}

gl_tests! {
    fn angles() {
        assert_close("sin(x)", [-1000.0, 1000.0], f64::sin);
        assert_close("cos(x)", [-8.0, 8.0], f64::cos);
        assert_close("tan(x)", [-1.5, 1.5], f64::tan);
        assert_close("asin(x)", [-1.0, 1.0], f64::asin);
        assert_close("acos(x)", [-1.0, 1.0], f64::acos);
        assert_close("atan(x)", [-20.0, 20.0], f64::atan);
        assert_close("atan(x, -2.0)", [-4.0, 4.0], |x| x.atan2(-2.0));
    }

    fn a_turn_by_nothing_changes_nothing() {
        assert_results("", "float angle = one - 1; return n * cos(angle) + sin(angle);", |n| n);
    }

    fn powers() {
        assert_close("exp(x)", [-10.0, 10.0], f64::exp);
        assert_close("exp2(x)", [-100.0, 100.0], f64::exp2);
        assert_close("log(x)", [0.125, 40.125], f64::ln);
        assert_close("pow(x, 2.5)", [0.0, 8.0], |x| x.powf(2.5));
        assert_close("pow(x, 11.0)", [0.0, 2.0], |x| x.powi(11));
        assert_close("inversesqrt(x)", [0.25, 64.25], |x| x.sqrt().recip());
    }

    fn hyperbolic_functions() {
        assert_close("sinh(x)", [-8.0, 8.0], f64::sinh);
        assert_close("cosh(x)", [-8.0, 8.0], f64::cosh);
        assert_close("tanh(x)", [-128.0, 128.0], f64::tanh);
        assert_close("tanh(x)", [-2.0, 2.0], f64::tanh);
        assert_close("asinh(x)", [-64.0, 64.0], f64::asinh);
        assert_close("acosh(x)", [1.0, 33.0], f64::acosh);
        assert_close("atanh(x)", [-0.875, 0.875], f64::atanh);
    }

    fn rounding() {
        assert_close("trunc(x)", [-16.0, 16.0], f64::trunc);
        assert_close("roundEven(x)", [-16.0, 16.0], f64::round_ties_even);
        let body = "vec2 whole, part = modf(vec2(n - 99, 1) / 4.0, whole); return whole.x * 100.0 + part.x * 4.0;";
        assert_results(GLSL_330, body, |n| (n - 99) / 4 * 100 + (n - 99) % 4);
    }

    fn a_boolean_mix_selects_and_ignores_the_other_value() {
        let body = "float bad = n % 2 == 0 ? sqrt(-1.0 - n) : 1.0 / (one - 1);
            return mix(bad, float(n), true) + float(isnan(bad)) + 2.0 * float(isinf(bad));";
        assert_results(GLSL_330, body, |n| n + 1 + n % 2);
    }

    fn determinants_and_inverses() {
        assert_results(GLSL_330, "return determinant(mat3(n, 1, 0, 2, 3, 1, 0, 4, 5));", |n| 11 * n - 10);
        // A triangular matrix with ones on its diagonal has an inverse of whole numbers.
        let body = "mat4 m = mat4(1, 0, 0, 0, n, 1, 0, 0, 2, 3, 1, 0, 4, 5, 6, 1);
            return determinant(m) + float(inverse(m) * m == mat4(1)) + inverse(m)[2][0];";
        assert_results(GLSL_330, body, |n| 3 * n);
        assert_results(GLSL_330, "return inverse(mat2(2, 0, n, 4))[1][0] * 8.0;", |n| -n);
    }

    fn packing_puts_the_first_component_lowest() {
        const PACKING: &str = "#extension GL_ARB_shading_language_packing : require\n";
        let check = |expression: &str, expected: fn(u32) -> u32| {
            assert_eq!(words(PACKING, "", expression), (0..256).map(expected).collect::<Vec<_>>(), "{expression}");
        };
        check("packUnorm4x8(vec4(n / 255.0, -1, 0.2, 2))", |n| 0xff33_0000 | n);
        check("packUnorm2x16(vec2(1, n / 255.0))", |n| (n * 257) << 16 | 0xffff);
        check("packSnorm2x16(vec2(-n / 32767.0, -2))", |n| 0x8001_0000 | n.wrapping_neg() & 0xffff);
        check("packSnorm4x8(unpackSnorm4x8(uint(n) << 8))", |n| if n == 128 { 129 } else { n } << 8);
        // From 2048 on, half floats are 2 apart, and a tie goes to the even one. The smallest is 2^-24.
        check("packHalf2x16(vec2(2048 + n, -(n + 1) / 16777216.0))", |n| (0x8001 + n) << 16 | (0x6800 + n / 2 + u32::from(n % 4 == 3)));
        check("packHalf2x16(vec2(65519 + n, 1))", |n| if n == 0 { 0x3c00_7bff } else { 0x3c00_7c00 });
        check("floatBitsToUint(unpackHalf2x16(uint(n) << 16).y)", |n| (n as f32 / 16_777_216.0).to_bits());
        check("floatBitsToUint(unpackHalf2x16(0xfc00u - uint(n)).x)", |n| if n == 0 { 0xff80_0000 } else { (-65536.0 + 32.0 * n as f32).to_bits() });
    }

    fn pieces() {
        assert_close("mod(x, 3.0)", [-16.0, 16.0], |x| x.rem_euclid(3.0));
        assert_close("fract(x) + sign(x) + step(1.0, x)", [-2.0, 2.0], |x| {
            x - x.floor() + f64::from(i8::from(x > 0.0) - i8::from(x < 0.0) + i8::from(x >= 1.0))
        });
        assert_close("mix(2.0, 6.0, x)", [-1.0, 3.0], |x| 2.0 + 4.0 * x);
        assert_close("smoothstep(0.0, 1.0, x)", [-0.5, 1.5], |x| x.clamp(0.0, 1.0).powi(2) * (3.0 - 2.0 * x.clamp(0.0, 1.0)));
    }

    fn min_and_max_pass_over_a_nan() {
        let body = "float nan = sqrt(-1.0 - n), x = n; return min(x, nan) + max(nan, x) + max(1.0, nan) + min(nan, 2.0);";
        assert_results("", body, |n| 2 * n + 3);
    }

    fn integers_stay_integers() {
        assert_results("", "return float(clamp(n, 3, 9) / 2 + abs(n - 7) * sign(n - 9));", |n| n.clamp(3, 9) / 2 + (n - 7).abs() * (n - 9).signum());
    }

    fn geometry() {
        assert_close("normalize(vec3(x, 3, 4)).x", [-8.0, 8.0], |x| x / x.hypot(5.0));
        assert_close("distance(vec2(x, 1), vec2(1, 4))", [-8.0, 8.0], |x| (x - 1.0).hypot(3.0));
        assert_close("cross(vec3(x, 2, 0), vec3(3, 4, 0)).z", [-8.0, 8.0], |x| 4.0 * x - 6.0);
        assert_close("reflect(vec2(1, x), vec2(0, 1)).y", [-8.0, 8.0], |x| -x);
        assert_close("refract(vec2(0.6, -0.8), vec2(0, 1), x).x", [0.0, 4.0], |x| if x * 0.6 > 1.0 { 0.0 } else { x * 0.6 });
    }

    fn derivatives_are_differences_across_a_quad() {
        target_floats();
        fragment_program(
            "void main() {
                float f = gl_FragCoord.x * gl_FragCoord.x - 3.0 * gl_FragCoord.y;
                gl_FragColor = vec4(dFdx(f), dFdy(f), fwidth(f), 0);
            }",
        );
        for (n, pixel) in covered_floats().into_iter().enumerate() {
            let slope = 2.0 * ((n % SIDE as usize) | 1) as f32;
            assert_eq!(pixel, [slope, -3.0, slope + 3.0, 0.0]);
        }
    }
}
