//! Runs of elements of one type, to and from floats, whatever pixels they make.
//!
//! Signed types map their largest value to one and zero to zero, as OpenGL has had it since 4.2.

use bytemuck::{cast_slice_mut, try_cast_slice};
use half::f16;
use half::slice::{HalfBitsSliceExt, HalfFloatSliceExt};

use crate::color::{from_byte, from_unorm, nearest, to_unorm};
use crate::{DataType, PixelType, vector};

#[inline(always)]
fn from_signed(value: i32, max: i32) -> f32 {
    let fraction = (f64::from(value) / f64::from(max)) as f32;
    if fraction > -1.0 { fraction } else { -1.0 }
}

#[inline(always)]
pub(crate) fn to_signed(value: f32, max: i32) -> u32 {
    nearest(f64::from(if value.is_nan() { 0.0 } else { value.clamp(-1.0, 1.0) }) * f64::from(max))
}

impl PixelType {
    /// Converts each word of `N` bytes: an element, or a packed pixel.
    #[inline]
    pub(crate) fn read_words<const N: usize, T: Copy>(self, bytes: &[u8], to: &mut [T], convert: impl Fn(u32) -> T) {
        let swaps = self.swap_bytes;
        vector::convert(bytes.as_chunks::<N>().0, to, move |bytes| {
            let mut word = [0; 4];
            word[..N].copy_from_slice(&bytes);
            convert(if swaps { u32::from_be_bytes(word) >> (32 - 8 * N) } else { u32::from_le_bytes(word) })
        });
    }

    #[inline]
    fn write_words<const N: usize>(self, values: &[f32], bytes: &mut [u8], convert: impl Fn(f32) -> u32) {
        let swaps = self.swap_bytes;
        vector::convert(values, cast_slice_mut::<u8, [u8; N]>(bytes), move |value| {
            let word = if swaps { convert(value).swap_bytes() >> (32 - 8 * N) } else { convert(value) };
            std::array::from_fn(|byte| word.to_le_bytes()[byte])
        });
    }

    /// The first `len` half floats, if they lie in memory as the CPU's own conversions need them.
    fn native_halves(self, bytes: &[u8], len: usize) -> Option<&[f16]> {
        let halves: &[u16] = try_cast_slice(bytes.get(..2 * len)?).ok().filter(|_| !self.swap_bytes)?;
        Some(halves.reinterpret_cast())
    }

    /// The type must not be packed.
    pub(crate) fn decode_elements(self, bytes: &[u8], to: &mut [f32]) {
        match self.data {
            DataType::I8 => self.read_words::<1, _>(bytes, to, |word| from_signed((word as i8).into(), 0x7f)),
            DataType::I16 => self.read_words::<2, _>(bytes, to, |word| from_signed((word as i16).into(), 0x7fff)),
            DataType::I32 => self.read_words::<4, _>(bytes, to, |word| from_signed(word as i32, i32::MAX)),
            DataType::F16 if let Some(halves) = self.native_halves(bytes, to.len()) => halves.convert_to_f32_slice(to),
            DataType::F16 => self.read_words::<2, _>(bytes, to, |word| f16::from_bits(word as u16).to_f32_const()),
            DataType::F32 => self.read_words::<4, _>(bytes, to, f32::from_bits),
            DataType::U16 => self.read_words::<2, _>(bytes, to, |word| from_unorm(word, 0xffff)),
            DataType::U32 => self.read_words::<4, _>(bytes, to, |word| (f64::from(word) / f64::from(u32::MAX)) as f32),
            _ => vector::convert(bytes, to, from_byte),
        }
    }

    /// The type must not be packed.
    pub(crate) fn encode_elements(self, values: &[f32], to: &mut [u8]) {
        match self.data {
            DataType::I8 => self.write_words::<1>(values, to, |value| to_signed(value, 0x7f)),
            DataType::I16 => self.write_words::<2>(values, to, |value| to_signed(value, 0x7fff)),
            DataType::I32 => self.write_words::<4>(values, to, |value| to_signed(value, i32::MAX)),
            DataType::F16 if self.native_halves(to, values.len()).is_some() => {
                let halves: &mut [u16] = cast_slice_mut(&mut to[..2 * values.len()]);
                halves.reinterpret_cast_mut::<f16>().convert_from_f32_slice(values);
            }
            DataType::F16 => self.write_words::<2>(values, to, |value| f16::from_f32(value).to_bits().into()),
            DataType::F32 => self.write_words::<4>(values, to, f32::to_bits),
            DataType::U16 => self.write_words::<2>(values, to, |value| to_unorm(value, 0xffff)),
            DataType::U32 => self.write_words::<4>(values, to, |value| to_unorm(value, u32::MAX)),
            _ => self.write_words::<1>(values, to, |value| to_unorm(value, 0xff)),
        }
    }
}
