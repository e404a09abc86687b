//! Conversions of single stored pixels and components.

use crate::Rgba;

pub const MAX_DEPTH: u32 = 0xff_ffff;

/// The nearest fixed-point value whose one is `max`. NaN gives zero.
#[inline]
pub fn to_unorm(value: f32, max: u32) -> u32 {
    (f64::from(value.clamp(0.0, 1.0)) * f64::from(max) + 0.5) as u32
}

#[inline]
pub fn from_unorm(value: u32, max: u32) -> f32 {
    (f64::from(value) / f64::from(max)) as f32
}

#[inline]
pub fn to_bgra8(color: Rgba) -> u32 {
    // Adding 2^23 leaves the rounded value in the low bits, which unlike a cast needs no checks and vectorises.
    let [r, g, b, a] = saturate(color).map(|value| (value * 255.0 + 8_388_608.0).to_bits() & 0xff);
    b | g << 8 | r << 16 | a << 24
}

#[inline]
pub fn from_bgra8(pixel: u32) -> Rgba {
    [16, 8, 0, 24].map(|shift| (pixel >> shift & 0xff) as f32 / 255.0)
}

/// Limits each component to [0, 1].
#[inline]
pub fn saturate(color: Rgba) -> Rgba {
    color.map(|value| if value > 0.0 { value } else { 0.0 }).map(|value| if value < 1.0 { value } else { 1.0 })
}

pub fn srgb_to_linear([r, g, b, a]: Rgba) -> Rgba {
    let decode = |c: f32| if c <= 0.04045 { c / 12.92 } else { libm::powf((c + 0.055) / 1.055, 2.4) };
    [decode(r), decode(g), decode(b), a]
}

pub fn linear_to_srgb([r, g, b, a]: Rgba) -> Rgba {
    let encode = |c: f32| if c < 0.003_130_8 { c * 12.92 } else { 1.055 * libm::powf(c, 1.0 / 2.4) - 0.055 };
    [encode(r), encode(g), encode(b), a]
}
