//! The general path: rows of any format and type, to and from floats or indices.

use crate::color::{from_unorm, to_unorm};
use crate::{DataType, PixelType, Rgba};
use half::f16;

impl PixelType {
    #[inline]
    fn load(self, bytes: &[u8]) -> u32 {
        let append = |word: u32, &byte: &u8| word << 8 | u32::from(byte);
        if self.swap_bytes { bytes.iter().fold(0, append) } else { bytes.iter().rev().fold(0, append) }
    }

    #[inline]
    fn store(self, word: u32, bytes: &mut [u8]) {
        bytes.iter_mut().zip(word.to_le_bytes()).for_each(|(target, byte)| *target = byte);
        if self.swap_bytes {
            bytes.reverse();
        }
    }

    /// Reads colours, or depths into red.
    pub fn decode_row(self, row: &[u8], colors: &mut [Rgba]) {
        let (fields, expansion, size) = (self.data.fields(), self.format.expansion(), self.data.bytes());
        for (pixel, color) in row.chunks_exact(self.bytes()).zip(colors) {
            let mut elements = [0.0; 4];
            if fields.is_empty() {
                for (element, bytes) in elements.iter_mut().zip(pixel.chunks_exact(size)) {
                    *element = decode(self.data, self.load(bytes));
                }
            } else {
                let word = self.load(pixel);
                for (element, &(shift, bits)) in elements.iter_mut().zip(fields) {
                    *element = from_unorm(word >> shift & mask(bits), mask(bits));
                }
            }
            *color = expansion.apply(elements);
        }
    }

    /// Writes colours, or depths from red. Luminance takes red, and the stencil part of a pixel is left zero.
    pub fn encode_row(self, colors: &[Rgba], row: &mut [u8]) {
        self.encode_with(colors, row, |value| encode(self.data, value), to_unorm);
    }

    /// Writes integers as they are, each limited to what its element can hold.
    pub fn encode_counts(self, counts: &[[u32; 4]], row: &mut [u8]) {
        let sign = matches!(self.data, DataType::I8 | DataType::I16 | DataType::I32);
        let limit = mask(8 * self.data.bytes() as u32 - u32::from(sign));
        let element =
            |count: u32| if self.data.is_float() { encode(self.data, count as f32) } else { count.min(limit) };
        self.encode_with(counts, row, element, u32::min);
    }

    /// `element` encodes a whole element, and `field` one with a given maximum in a packed pixel.
    #[inline]
    fn encode_with<T: Copy>(
        self,
        values: &[[T; 4]],
        row: &mut [u8],
        element: impl Fn(T) -> u32,
        field: impl Fn(T, u32) -> u32,
    ) {
        let (fields, channels, size) = (self.data.fields(), self.format.channels(), self.data.bytes());
        for (pixel, value) in row.chunks_exact_mut(self.bytes()).zip(values) {
            let elements = channels.iter().map(|&channel| value[channel as usize]);
            if fields.is_empty() {
                elements.zip(pixel.chunks_exact_mut(size)).for_each(|(value, bytes)| self.store(element(value), bytes));
            } else {
                let placed = elements.zip(fields).map(|(value, &(shift, bits))| field(value, mask(bits)) << shift);
                self.store(placed.sum(), pixel);
            }
        }
    }

    /// Reads colour or stencil indices. Bitmaps go through [`crate::Layout`], which knows their bit order.
    pub fn decode_indices(self, row: &[u8], indices: &mut [u32]) {
        for (pixel, index) in row.chunks_exact(self.bytes()).zip(indices) {
            let word = self.load(pixel);
            *index = match self.data {
                DataType::I8 => word as i8 as u32,
                DataType::I16 => word as i16 as u32,
                DataType::F16 | DataType::F32 => decode(self.data, word) as i64 as u32,
                DataType::Packed248 => word & 0xff,
                _ => word,
            };
        }
    }

    /// Writes colour or stencil indices, and keeps the depth part of a pixel.
    pub fn encode_indices(self, indices: &[u32], row: &mut [u8]) {
        for (pixel, &index) in row.chunks_exact_mut(self.bytes()).zip(indices) {
            let word = match self.data {
                DataType::I8 | DataType::I16 | DataType::I32 => index & mask(self.bits() as u32 - 1),
                DataType::F16 | DataType::F32 => encode(self.data, index as f32),
                DataType::Packed248 => self.load(pixel) & !0xff | index & 0xff,
                _ => index,
            };
            self.store(word, pixel);
        }
    }
}

fn mask(bits: u32) -> u32 {
    u32::MAX >> (32 - bits)
}

/// Signed types map their largest value to one and zero to zero, as OpenGL has had it since 4.2.
#[inline]
fn decode(data: DataType, word: u32) -> f32 {
    let signed = |value: i32, max: u32| (f64::from(value) / f64::from(max)).max(-1.0) as f32;
    match data {
        DataType::I8 => signed((word as i8).into(), mask(7)),
        DataType::I16 => signed((word as i16).into(), mask(15)),
        DataType::I32 => signed(word as i32, mask(31)),
        DataType::F16 => f16::from_bits(word as u16).to_f32(),
        DataType::F32 => f32::from_bits(word),
        DataType::U16 => from_unorm(word, mask(16)),
        DataType::U32 => from_unorm(word, mask(32)),
        _ => word as f32 / 255.0,
    }
}

#[inline]
fn encode(data: DataType, value: f32) -> u32 {
    let signed = |max: u32| libm::round(f64::from(value.clamp(-1.0, 1.0)) * f64::from(max)) as i32 as u32;
    match data {
        DataType::I8 => signed(mask(7)),
        DataType::I16 => signed(mask(15)),
        DataType::I32 => signed(mask(31)),
        DataType::F16 => f16::from_f32(value).to_bits().into(),
        DataType::F32 => value.to_bits(),
        DataType::U16 => to_unorm(value, mask(16)),
        DataType::U32 => to_unorm(value, mask(32)),
        _ => to_unorm(value, mask(8)),
    }
}
