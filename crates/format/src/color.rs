//! Conversions of single components.

use crate::Rgba;

/// How many pixels go through a buffer on the stack at a time.
pub(crate) const CHUNK: usize = 256;

/// NaN gives zero.
#[inline(always)]
pub(crate) fn saturated(value: f32) -> f32 {
    let positive = if value > 0.0 { value } else { 0.0 };
    if positive < 1.0 { positive } else { 1.0 }
}

/// Adding this to a double leaves the nearest integer in its low bits. Unlike a cast, that needs no checks and
/// vectorises.
pub(crate) const ROUNDING_BIAS: f64 = (3u64 << 51) as f64;

/// The nearest integer, which must fit 32 bits, signed or not.
#[inline(always)]
pub(crate) fn nearest(value: f64) -> u32 {
    (value + ROUNDING_BIAS).to_bits() as u32
}

/// The nearest fixed-point value whose one is `max`. NaN gives zero.
#[inline(always)]
pub fn to_unorm(value: f32, max: u32) -> u32 {
    nearest(f64::from(saturated(value)) * f64::from(max))
}

/// For a `max` of at most 24 bits.
#[inline(always)]
pub fn from_unorm(value: u32, max: u32) -> f32 {
    value as i32 as f32 / max as f32
}

/// It rounds as [`nearest`] does.
#[inline(always)]
pub(crate) fn to_byte(value: f32) -> u8 {
    (saturated(value) * 255.0 + 8_388_608.0).to_bits() as u8
}

/// The same as dividing by 255: the first product is exact, and the second is what it lacks.
#[inline(always)]
pub(crate) fn from_byte(byte: u8) -> f32 {
    const HIGH: f64 = 257.0 / 65536.0;
    f32::from(byte) * HIGH as f32 + f32::from(byte) * (1.0 / 255.0 - HIGH) as f32
}

/// Limits each component to [0, 1].
#[inline]
pub fn saturate(color: Rgba) -> Rgba {
    color.map(saturated)
}
