//! The functions that only shaders need, made of exact operations so that every back end gives the same bits.

use std::f32::consts::{FRAC_1_PI, FRAC_PI_2, FRAC_PI_4, LN_2, LOG2_E, PI};

use tilegl_ir::math::{exp2, lerp, log2, polynomial};
use tilegl_ir::{F32, I32, Mask};

use crate::real::Real;

pub fn one_if<T: Real>(condition: Mask) -> T {
    T::select(condition, T::of(1.0), T::of(0.0))
}

pub fn reciprocal<T: Real>(x: T) -> T {
    T::of(1.0) / x
}

pub fn fraction(x: F32) -> F32 {
    x - x.floor()
}

/// The sum of the products. Both slices have the same length, and are not empty.
pub fn dot<T: Real>(a: &[T], b: &[T]) -> T {
    a.iter().zip(b).skip(1).fold(a[0] * b[0], |sum, (&a, &b)| a.mul_add(b, sum))
}

pub fn cross<T: Real>(a: &[T], b: &[T]) -> [T; 3] {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - a[j] * b[i])
}

/// A constant whole exponent, as a specular highlight often has, takes a few multiplications.
pub fn pow(base: F32, exponent: F32) -> F32 {
    let Some(whole) = exponent.as_constant().filter(|it| (1.0..=256.0).contains(it) && it.fract() == 0.0) else {
        return tilegl_ir::math::pow(base, exponent);
    };
    let whole = whole as u32;
    let step = |power: F32, bit: u32| if whole >> bit & 1 == 1 { power * power * base } else { power * power };
    (0..whole.ilog2()).rev().fold(base, step)
}

fn flip_sign(x: F32, sign_bit: I32) -> F32 {
    (x.bits() ^ (sign_bit & i32::MIN)).as_float()
}

/// The sine of `x + shift * PI`.
fn shifted_sine(x: F32, shift: f32) -> F32 {
    /// What `PI` lacks of the true value.
    const PI_REST: f32 = (std::f64::consts::PI - PI as f64) as f32;
    // The last term stands in for all that follow, so that a quarter turn gives exactly 1.
    const SERIES: [f32; 6] = [1.0, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0, -2.44e-8];
    let half_turns = x.mul_add(FRAC_1_PI, shift).round();
    let whole = half_turns - shift;
    let rest = x.sub_product(whole, PI).sub_product(whole, PI_REST);
    // The clamp keeps an argument too large to reduce within the range of a sine.
    flip_sign((polynomial(rest * rest, &SERIES) * rest).clamp(-1.0, 1.0), half_turns.round_to_int() << 31)
}

pub fn sin(x: F32) -> F32 {
    shifted_sine(x, 0.0)
}

pub fn cos(x: F32) -> F32 {
    shifted_sine(x, 0.5)
}

/// The angle of the point (x, y), from -PI to PI.
pub fn atan2(y: F32, x: F32) -> F32 {
    const TAN_PI_8: f32 = 0.414_213_57;
    let (low, high) = (x.abs().min(y.abs()), x.abs().max(y.abs()).clamp(f32::MIN_POSITIVE, f32::MAX));
    // Symmetries bring the angle below PI / 8, where the series is quick.
    let is_wide = low.greater(high * TAN_PI_8);
    let tangent = is_wide.select(low - high, low) / is_wide.select(low + high, high);
    let series = [1.0, -3.0, 5.0, -7.0, 9.0, -11.0, 13.0].map(|odd: f32| 1.0 / odd);
    let angle = polynomial(tangent * tangent, &series).mul_add(tangent, one_if::<F32>(is_wide) * FRAC_PI_4);
    let angle = y.abs().greater(x.abs()).select(F32::from(FRAC_PI_2) - angle, angle);
    let angle = x.less(0.0).select(F32::from(PI) - angle, angle);
    y.less(0.0).select(-angle, angle)
}

/// The cosine of the angle whose sine is `x`, or the other way round.
pub fn other_leg(x: F32) -> F32 {
    F32::from(1.0).sub_product(x, x).max(0.0).sqrt()
}

pub fn exp(x: F32) -> F32 {
    exp2(x * LOG2_E)
}

pub fn log(x: F32) -> F32 {
    log2(x) * LN_2
}

pub fn tanh(x: F32) -> F32 {
    // Beyond 10 the result is 1 to the last bit, and the exponential would overflow in the end.
    let power = exp(x.clamp(-10.0, 10.0) * 2.0);
    (power - 1.0) / (power + 1.0)
}

pub fn asinh(x: F32) -> F32 {
    flip_sign(log(x.abs() + x.mul_add(x, 1.0).sqrt()), x.bits())
}

/// The matrix without one column and one row. A matrix is its columns, one after another.
fn minor<T: Real>(matrix: &[T], column: usize, row: usize) -> Vec<T> {
    let size = matrix.len().isqrt();
    (0..matrix.len()).filter(|index| index / size != column && index % size != row).map(|index| matrix[index]).collect()
}

fn cofactor<T: Real>(matrix: &[T], column: usize, row: usize) -> T {
    let value = determinant(&minor(matrix, column, row));
    if (column + row).is_multiple_of(2) { value } else { -value }
}

pub fn determinant<T: Real>(matrix: &[T]) -> T {
    match *matrix {
        [only] => only,
        [a, b, c, d] => a * d - b * c,
        _ => {
            let cofactors: Vec<_> = (0..matrix.len().isqrt()).map(|row| cofactor(matrix, 0, row)).collect();
            dot(&matrix[..cofactors.len()], &cofactors)
        }
    }
}

pub fn inverse<T: Real>(matrix: &[T]) -> Vec<T> {
    let (size, factor) = (matrix.len().isqrt(), reciprocal(determinant(matrix)));
    (0..matrix.len()).map(|index| cofactor(matrix, index % size, index / size) * factor).collect()
}

/// Each lane's neighbour in its 2x2 quad along x or along y, and whether the lane is the second of the two.
fn neighbour(value: F32, along_y: bool) -> (F32, Mask) {
    let (neighbour, lane_bit) = if along_y { (value.swap_rows(), 4) } else { (value.swap_columns(), 1) };
    (neighbour, I32::from_lanes(|lane| (lane & lane_bit) as i32).greater(0))
}

/// The difference across each 2x2 quad, along x or along y.
pub fn derivative(value: F32, along_y: bool) -> F32 {
    let (neighbour, is_second) = neighbour(value, along_y);
    is_second.select(value - neighbour, neighbour - value)
}

/// The same with one result for the whole quad: that of its first row or column.
pub fn coarse_derivative(value: F32, along_y: bool) -> F32 {
    let fine = derivative(value, along_y);
    let (neighbour, is_second) = neighbour(fine, !along_y);
    is_second.select(neighbour, fine)
}

/// Smooth noise in [-1, 1]: hashed values at the whole points, blended between them. Each seed gives another.
pub fn noise(point: &[F32], seed: I32) -> F32 {
    let Some((&x, rest)) = point.split_first() else {
        let mixed = (seed ^ (seed >> 15)) * 0x2c1b_3c6d;
        return ((mixed ^ (mixed >> 12)) * 0x297a_2d39).to_float() / 2f32.powi(31);
    };
    let (cell, t) = (x.floor().round_to_int(), fraction(x));
    let [low, high] = [0, 1].map(|side| noise(rest, (seed + cell + side) * 0x1b87_3593));
    lerp(low, high, t * t * F32::from(3.0).sub_product(t, 2.0))
}
