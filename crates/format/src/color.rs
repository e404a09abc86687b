//! Conversions of single components, and of stored colours.

use crate::{Channel, Rgba, Shuffle, Swizzle, srgb, vector};

pub const MAX_DEPTH: u32 = 0xff_ffff;

/// How many pixels go through a buffer on the stack at a time.
pub(crate) const CHUNK: usize = 256;

/// Where red, green, blue and alpha are in a stored pixel.
pub(crate) const BGRA: [u8; 4] = [2, 1, 0, 3];

/// NaN gives zero.
#[inline(always)]
fn saturated(value: f32) -> f32 {
    let positive = if value > 0.0 { value } else { 0.0 };
    if positive < 1.0 { positive } else { 1.0 }
}

/// The nearest integer, which must fit 32 bits, signed or not. Adding a large power of two leaves it in the low bits,
/// which unlike a cast needs no checks and vectorises.
#[inline(always)]
pub(crate) fn nearest(value: f64) -> u32 {
    (value + (3u64 << 51) as f64).to_bits() as u32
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

#[inline]
pub fn to_bgra8(color: Rgba) -> u32 {
    let [r, g, b, a] = color.map(to_byte);
    u32::from_le_bytes([b, g, r, a])
}

/// Limits each component to [0, 1].
#[inline]
pub fn saturate(color: Rgba) -> Rgba {
    color.map(saturated)
}

/// Reads a row of BGRA8 with `swizzle` applied. With `srgb`, the result's red, green and blue are made linear.
pub fn load_bgra8(row: &[u8], swizzle: Swizzle, srgb: bool, colors: &mut [Rgba]) {
    let (shuffle, mut bytes) = (Shuffle::of_bytes(4, &swizzle.0, BGRA), [[0; 4]; CHUNK]);
    for (row, colors) in row.chunks(4 * CHUNK).zip(colors.chunks_mut(CHUNK)) {
        let bytes = &mut bytes[..colors.len()];
        shuffle.run(row, bytes.as_flattened_mut());
        if srgb {
            let tables = &*srgb::TABLES;
            vector::convert(bytes, colors, |[r, g, b, a]| {
                [tables.decode(r), tables.decode(g), tables.decode(b), from_byte(a)]
            });
        } else {
            vector::convert(bytes.as_flattened(), colors.as_flattened_mut(), from_byte);
        }
    }
}

/// Writes a row of BGRA8 with `swizzle` applied. With `srgb`, the source's red, green and blue are encoded.
pub fn store_bgra8(colors: &[Rgba], swizzle: Swizzle, srgb: bool, row: &mut [u8]) {
    let (shuffle, mut bytes) = (Shuffle::of_bytes(4, &swizzle.as_bgra(), [0, 1, 2, 3]), [[0; 4]; CHUNK]);
    for (colors, row) in colors.chunks(CHUNK).zip(row.chunks_mut(4 * CHUNK)) {
        let bytes = &mut bytes[..colors.len()];
        vector::convert(colors.as_flattened(), bytes.as_flattened_mut(), to_byte);
        if srgb {
            let tables = &*srgb::TABLES;
            for (bytes, &color) in bytes.iter_mut().zip(colors) {
                bytes[..3].iter_mut().zip(saturate(color)).for_each(|(byte, value)| *byte = tables.encode(value));
            }
        }
        shuffle.run(bytes.as_flattened(), row);
    }
}

impl Swizzle {
    /// The sources of a stored pixel's bytes.
    pub(crate) fn as_bgra(self) -> [Channel; 4] {
        BGRA.map(|channel| self.0[usize::from(channel)])
    }

    /// What applies it to a row of BGRA8.
    pub fn on_bgra8(self) -> Shuffle {
        Shuffle::of_bytes(4, &self.as_bgra(), BGRA)
    }

    /// What applies it to a row of [`Rgba`].
    pub fn on_floats(self) -> Shuffle {
        Shuffle::of_floats(4, &self.0)
    }
}
