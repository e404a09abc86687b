//! The functions that pack floats into the bits of an unsigned integer (GLSL ES 3.00, section 8.4).

use tilegl_ir::{F32, I32};

/// How a float is kept in a field of bits.
#[derive(Clone, Copy, Debug)]
pub enum Encoding {
    Unorm,
    Snorm,
    Half,
}

/// The first value goes into the lowest bits.
pub fn pack(values: &[F32], encoding: Encoding) -> I32 {
    let bits = 32 / values.len() as u8;
    let ones = (1 << bits) - 1;
    let field = |value: F32| match encoding {
        Encoding::Unorm => (value.saturate() * ones as f32).round_to_int(),
        Encoding::Snorm => (value.clamp(-1.0, 1.0) * (ones / 2) as f32).round_to_int() & ones,
        Encoding::Half => to_half(value),
    };
    values.iter().zip(0..).fold(0.into(), |word: I32, (&value, index)| word | field(value) << (index * bits))
}

pub fn unpack(word: I32, count: u8, encoding: Encoding) -> Vec<F32> {
    let bits = 32 / count;
    let ones = (1 << bits) - 1;
    let value = |index: u8| {
        let at_top = word << (32 - bits * (index + 1));
        match encoding {
            Encoding::Unorm => (at_top >> (32 - bits)).to_float() / ones as f32,
            Encoding::Snorm => (at_top.shr_signed(32 - bits).to_float() / (ones / 2) as f32).max(-1.0),
            Encoding::Half => from_half(at_top >> 16),
        }
    };
    (0..count).map(value).collect()
}

/// The difference of the exponent biases of the two formats, in a float's exponent field.
const REBIAS: i32 = (127 - 15) << 23;
/// How many more bits of mantissa a float has.
const DROPPED: u8 = 13;
const HALF_INFINITY: i32 = 0x7c00;
const HALF_SMALLEST_NORMAL: i32 = 0x0400;

/// Rounds to the nearest half float, and to the even one in a tie.
fn to_half(value: F32) -> I32 {
    let magnitude = value.abs().bits();
    let rounding = (magnitude >> DROPPED & 1) + ((1 << (DROPPED - 1)) - 1);
    let normal = ((magnitude - REBIAS + rounding) >> DROPPED).min(HALF_INFINITY);
    let denormal = (value.abs() * 2f32.powi(24)).round_to_int();
    let number = magnitude.less(REBIAS + (HALF_SMALLEST_NORMAL << DROPPED)).select(denormal, normal);
    value.not_equal(value).select((HALF_INFINITY | 0x200).into(), number) | (value.bits() >> 16 & 0x8000)
}

fn from_half(half: I32) -> F32 {
    let magnitude = half & 0x7fff;
    // Twice the bias takes the largest exponent to that of a float.
    let normal = (magnitude << DROPPED) + magnitude.less(HALF_INFINITY).select(I32::from(REBIAS), (2 * REBIAS).into());
    let denormal = (magnitude.to_float() * 2f32.powi(-24)).bits();
    (magnitude.less(HALF_SMALLEST_NORMAL).select(denormal, normal) | (half & 0x8000) << 16).as_float()
}
