//! Functions made of exact operations, so that they too give the same bits on every back end.

use std::f32::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};

use crate::F32;

/// `coefficients[0] + coefficients[1] * x + …`
pub fn polynomial(x: F32, coefficients: &[f32]) -> F32 {
    coefficients.iter().rev().map(|&c| F32::from(c)).reduce(|sum, c| sum.mul_add(x, c)).unwrap_or(0.0.into())
}

/// `a` where `t` is 0, and `b` where it is 1.
pub fn lerp(a: F32, b: F32, t: F32) -> F32 {
    (b - a).mul_add(t, a)
}

pub fn dot<const N: usize>(a: [F32; N], b: [F32; N]) -> F32 {
    (1..N).fold(a[0] * b[0], |sum, i| a[i].mul_add(b[i], sum))
}

/// A vector of no length stays as it is.
pub fn normalize<const N: usize>(vector: [F32; N]) -> [F32; N] {
    let scale = F32::from(1.0) / dot(vector, vector).max(f32::MIN_POSITIVE).sqrt();
    vector.map(|component| component * scale)
}

/// Exact for whole numbers, and within 2e-7 of the result otherwise. Below -126.5, and for a NaN, it is 0.
pub fn exp2(x: F32) -> F32 {
    let x = x.clamp(-127.0, 128.0);
    let whole = x.round();
    // The series of e^(f ln 2) for f in [-0.5, 0.5].
    let mut series = [1.0; 7];
    for power in 1..series.len() {
        series[power] = series[power - 1] * LN_2 / power as f32;
    }
    polynomial(x - whole, &series) * ((whole.round_to_int() + 127) << 23).as_float()
}

/// The logarithm of the magnitude, exact for powers of two. That of 0 is -127.
pub fn log2(x: F32) -> F32 {
    // Splits x into 2^exponent * m with m in [0.707, 1.414). A NaN counts as 0, since its bits are left open.
    let bits = x.abs().max(0.0).bits();
    let exponent = (bits - FRAC_1_SQRT_2.to_bits() as i32).shr_signed(23);
    let m = (bits - (exponent << 23)).as_float();
    // ln m = 2 (s + s^3 / 3 + s^5 / 5 + …)
    let s = (m - 1.0) / (m + 1.0);
    let series = [1.0, 3.0, 5.0, 7.0].map(|odd| 2.0 * LOG2_E / odd);
    polynomial(s * s, &series).mul_add(s, exponent.to_float())
}

/// `base` to the power of `exponent`, for a base that is not negative. 0 to the power of 0 is 1.
pub fn pow(base: F32, exponent: F32) -> F32 {
    exp2(base.equal(0.0).select(F32::from(f32::MIN), log2(base)) * exponent)
}
