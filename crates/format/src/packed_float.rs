//! Unsigned floats of 10 and 11 bits, and colours with a shared exponent (OpenGL 3.3, sections 2.1.3 and 3.8.3).

use crate::Rgba;

const EXPONENT_BITS: u32 = 5;
const BIAS: i32 = 15;
const SHARED_MANTISSA_BITS: i32 = 9;

#[inline(always)]
fn power_of_two(exponent: i32) -> f32 {
    f32::from_bits(((exponent + 127) as u32) << 23)
}

#[inline(always)]
pub fn widen(field: u32, bits: u8) -> f32 {
    let aligned = field << (23 + EXPONENT_BITS - u32::from(bits));
    // Multiplying corrects the exponent's bias, of denormals too.
    if aligned >= 31 << 23 { f32::from_bits(aligned | 0xFF << 23) } else { f32::from_bits(aligned) * power_of_two(112) }
}

/// The nearest value, with ties to even. A negative one gives 0, and a finite one never gives infinity.
#[inline(always)]
pub fn narrow(value: f32, bits: u8) -> u32 {
    let mantissa = u32::from(bits) - EXPONENT_BITS;
    let (infinity, dropped, word) = (31 << mantissa, 23 - mantissa, value.to_bits());
    if value.is_nan() {
        infinity | 1
    } else if value == f32::INFINITY {
        infinity
    } else if value < power_of_two(1 - BIAS) {
        // Floats next to this one are as far apart as the denormals are, so adding it rounds to one of those.
        let aligner = power_of_two(dropped as i32 + 1 - BIAS);
        (value.max(0.0) + aligner).to_bits() - aligner.to_bits()
    } else {
        ((word - (112 << 23) + (1 << (dropped - 1)) - 1 + (word >> dropped & 1)) >> dropped).min(infinity - 1)
    }
}

/// What the mantissas of a pixel are multiplied by.
#[inline(always)]
pub fn shared_scale(pixel: u32) -> f32 {
    power_of_two((pixel >> 27) as i32 - BIAS - SHARED_MANTISSA_BITS)
}

#[inline(always)]
pub fn share_exponent([red, green, blue, _]: Rgba) -> u32 {
    const LARGEST: f32 = 511.0 * 128.0;
    let channels = [red, green, blue].map(|value| if value > 0.0 { value.min(LARGEST) } else { 0.0 });
    let brightest = channels.into_iter().fold(0.0, f32::max);
    let mantissa = |value: f32, exponent: u32| (f64::from(value / shared_scale(exponent << 27)) + 0.5) as u32;
    let exponent = (((brightest.to_bits() >> 23) as i32 - 127).max(-BIAS - 1) + 1 + BIAS) as u32;
    let exponent = exponent + (mantissa(brightest, exponent) >> SHARED_MANTISSA_BITS);
    channels.into_iter().rfold(exponent, |pixel, value| pixel << SHARED_MANTISSA_BITS | mantissa(value, exponent))
}
