//! Colours whose components are integers that are not normalised.
//!
//! In the general form each float holds the bits of a 32-bit integer. Whether that is signed follows from where the
//! pixel came from. A value that its destination cannot hold is clamped.

use crate::codec::mask;
use crate::{PixelType, Rgba};

/// The least and the greatest integer of a width.
pub fn range(bits: u32, is_signed: bool) -> [i64; 2] {
    if is_signed { [-1 << (bits - 1), (1 << (bits - 1)) - 1] } else { [0, (1 << bits) - 1] }
}

/// The integer that a float of the general form holds.
#[inline(always)]
pub fn value(held: f32, is_signed: bool) -> i64 {
    if is_signed { (held.to_bits() as i32).into() } else { held.to_bits().into() }
}

/// The float of the general form that holds an integer, or the nearest that it can.
#[inline(always)]
pub fn held(value: i64, is_signed: bool) -> f32 {
    let [low, high] = range(32, is_signed);
    f32::from_bits(value.clamp(low, high) as u32)
}

/// The bits of a field that holds the nearest value to an integer of the same signedness.
#[inline(always)]
pub(crate) fn narrow(held: f32, bits: u32, is_signed: bool) -> u32 {
    let [low, high] = range(bits, is_signed);
    value(held, is_signed).clamp(low, high) as u32 & mask(bits)
}

#[inline(always)]
pub(crate) fn sign_extended(field: u32, bits: u32) -> u32 {
    ((field << (32 - bits)) as i32 >> (32 - bits)) as u32
}

impl PixelType {
    pub(crate) fn decode_integers(self, row: &[u8], colors: &mut [Rgba]) {
        let (fields, bytes, expansion) = (self.data.fields(), self.data.bytes(), self.format.expansion());
        for (color, pixel) in colors.iter_mut().zip(row.chunks_exact(self.bytes())) {
            let element = |index: usize| match (fields.get(index), pixel.get(index * bytes..(index + 1) * bytes)) {
                (Some(&(shift, bits)), _) => self.load(pixel) >> shift & mask(bits),
                (_, Some(own)) if self.data.is_signed_integer() => sign_extended(self.load(own), 8 * bytes as u32),
                (_, own) => own.map_or(0, |own| self.load(own)),
            };
            *color = expansion.apply_with_one([0, 1, 2, 3].map(element).map(f32::from_bits), f32::from_bits(1));
        }
    }

    /// The integers must be signed if the type is, and only then.
    pub(crate) fn encode_integers(self, colors: &[Rgba], row: &mut [u8]) {
        if !self.data.fields().is_empty() {
            return self.encode_packed(colors, row, |held, max| held.to_bits().min(max));
        }
        let (channels, bytes) = (self.format.channels(), self.data.bytes());
        let values = colors.iter().flat_map(|color| channels.iter().map(|&channel| color[channel as usize]));
        for (held, element) in values.zip(row.chunks_exact_mut(bytes)) {
            self.store(narrow(held, 8 * bytes as u32, self.data.is_signed_integer()), element);
        }
    }
}
