//! The sRGB transfer function (OpenGL 2.1, section 3.8.15).

use std::array::from_fn;
use std::sync::LazyLock;

/// A step of this many is less than a byte's, even where the curve is steepest.
const STEPS: usize = 4096;

fn to_linear(value: f32) -> f32 {
    if value <= 0.04045 { value / 12.92 } else { libm::powf((value + 0.055) / 1.055, 2.4) }
}

pub fn from_linear(value: f32) -> f32 {
    if value < 0.003_130_8 { value * 12.92 } else { 1.055 * libm::powf(value, 1.0 / 2.4) - 0.055 }
}

/// Conversions between bytes and linear values.
pub struct Tables {
    linear: [f32; 256],
    /// The linear value from which the next byte is nearer.
    limits: [f32; 256],
    /// The byte at the start of each step.
    bytes: [u8; STEPS + 1],
}

pub static TABLES: LazyLock<Tables> = LazyLock::new(|| {
    let limits: [f32; 256] = from_fn(|byte| to_linear((byte as f32 + 0.5) / 255.0));
    let bytes = from_fn(|step| limits.partition_point(|&limit| limit <= step as f32 / STEPS as f32) as u8);
    Tables { linear: from_fn(|byte| to_linear(byte as f32 / 255.0)), limits, bytes }
});

impl Tables {
    #[inline]
    pub fn decode(&self, byte: u8) -> f32 {
        self.linear[usize::from(byte)]
    }

    /// The value must lie in [0, 1].
    #[inline]
    pub fn encode(&self, value: f32) -> u8 {
        let below = self.bytes[((value * STEPS as f32) as i32 as usize).min(STEPS)];
        below + u8::from(value >= self.limits[usize::from(below)])
    }
}
