//! The operations on 32-bit integers that the IR lacks. Each is exact, and a division by zero gives some number.

use tilegl_ir::{F32, I32, Mask};

const TWO_TO_31: f32 = 2_147_483_648.0;

pub fn less_unsigned(a: I32, b: I32) -> Mask {
    (a ^ i32::MIN).less(b ^ i32::MIN)
}

pub fn max_unsigned(a: I32, b: I32) -> I32 {
    (a ^ -1).min_unsigned(b ^ -1) ^ -1
}

/// The exponent of a constant that is a power of two.
fn exponent(value: I32) -> Option<u8> {
    value.as_constant().map(|it| it as u32).filter(|it| it.is_power_of_two()).map(|it| it.ilog2() as u8)
}

/// Floats give the quotient exactly up to 2^24, and a second round mends the rest.
pub fn divide(a: I32, b: I32) -> I32 {
    if let Some(shift @ 1..=30) = exponent(b) {
        // A shift rounds down, so a negative dividend first gets the divisor less one.
        return (a + (a.shr_signed(31) >> (32 - shift))).shr_signed(shift);
    }
    let estimate = |dividend: I32| (dividend.to_float() / b.to_float()).truncate_to_int();
    let quotient = estimate(a) + estimate(a - estimate(a) * b);
    // A remainder whose sign is not the dividend's means that the quotient is one too far from zero.
    let remainder = a - quotient * b;
    let is_too_far = (remainder ^ a).less(0) & !remainder.equal(0);
    is_too_far.select(quotient - ((a ^ b).shr_signed(31) | 1), quotient)
}

/// Half the dividend fits a signed division, whose doubled quotient is right or one too small.
pub fn divide_unsigned(a: I32, b: I32) -> I32 {
    if let Some(shift) = exponent(b) {
        return a >> shift;
    }
    let quotient = b.less(0).select(0.into(), divide(a >> 1, b) << 1);
    less_unsigned(a - quotient * b, b).select(quotient, quotient + 1)
}

/// Only the low five bits of the count are used.
pub fn shift_left(value: I32, count: I32) -> I32 {
    count.as_constant().map_or_else(|| value.shl_by(count & 31), |count| value << (count & 31) as u8)
}

/// Only the low five bits of the count are used.
pub fn shift_right(value: I32, count: I32, is_signed: bool) -> I32 {
    match (count.as_constant().map(|count| (count & 31) as u8), is_signed) {
        (Some(count), true) => value.shr_signed(count),
        (Some(count), false) => value >> count,
        (None, true) => (value ^ value.shr_signed(31)).shr_by(count & 31) ^ value.shr_signed(31),
        (None, false) => value.shr_by(count & 31),
    }
}

/// Both halves are exact as floats, so their sum is rounded once.
pub fn unsigned_to_float(value: I32) -> F32 {
    (value >> 16).to_float().mul_add(65536.0, (value & 0xffff).to_float())
}

pub fn float_to_unsigned(value: F32) -> I32 {
    value.less(TWO_TO_31).select(value.truncate_to_int(), (value - TWO_TO_31).truncate_to_int() ^ i32::MIN)
}
