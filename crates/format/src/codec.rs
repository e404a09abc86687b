//! The general path: rows of any format and type, to and from floats or indices.

use bytemuck::{cast_slice, cast_slice_mut};
use half::f16;

use crate::color::{CHUNK, from_unorm, to_unorm};
use crate::{Channel, Conversion, DataType, PixelType, Rgba, Shuffle, Storage};

impl PixelType {
    #[inline(always)]
    pub(crate) fn load(self, bytes: &[u8]) -> u32 {
        let word = match *bytes {
            [a, b] => u16::from_le_bytes([a, b]).into(),
            [a, b, c, d] => u32::from_le_bytes([a, b, c, d]),
            _ => bytes[0].into(),
        };
        if self.swap_bytes { word.swap_bytes() >> (32 - 8 * bytes.len()) } else { word }
    }

    #[inline(always)]
    pub(crate) fn store(self, word: u32, bytes: &mut [u8]) {
        let word = if self.swap_bytes { word.swap_bytes() >> (32 - 8 * bytes.len()) } else { word };
        match bytes.len() {
            2 => bytes.copy_from_slice(&(word as u16).to_le_bytes()),
            4 => bytes.copy_from_slice(&word.to_le_bytes()),
            _ => bytes[0] = word as u8,
        }
    }

    /// The stored format that converts pixels of packed floats, if these are such.
    fn float_storage(self) -> Option<Storage> {
        self.data.packed_storage(false).filter(|storage| storage.is_float())
    }

    /// Reads colours, or depths into red. The row may go on after them.
    pub fn decode_row(self, row: &[u8], colors: &mut [Rgba]) {
        if self.is_integer {
            return self.decode_integers(row, colors);
        } else if let Some(storage) = self.float_storage() {
            let mut words = [0; CHUNK];
            for (row, colors) in row.chunks(4 * CHUNK).zip(colors.chunks_mut(CHUNK)) {
                self.read_words::<4, u32>(row, &mut words, |word| word);
                Conversion::plain(storage).load(cast_slice(&words[..colors.len()]), colors);
            }
            return;
        } else if self.data == DataType::FloatAndStencil {
            for (color, pixel) in colors.iter_mut().zip(row.chunks_exact(self.bytes())) {
                *color = [f32::from_bits(self.load(&pixel[..4])), 0.0, 0.0, 1.0];
            }
            return;
        }
        let (fields, sources) = (self.data.fields(), self.format.expansion().0);
        if !fields.is_empty() {
            let fields = sources.map(|source| fields.get(source as usize).map(|&(shift, bits)| (shift, mask(bits))));
            for (color, pixel) in colors.iter_mut().zip(row.chunks_exact(self.bytes())) {
                let word = self.load(pixel);
                *color = std::array::from_fn(|channel| match fields[channel] {
                    Some((shift, max)) => from_unorm(word >> shift & max, max),
                    None => f32::from(sources[channel] == Channel::One),
                });
            }
            return;
        }
        let count = self.format.channels().len();
        let (shuffle, mut elements) = (Shuffle::of_floats(count, &sources), [0.0; 4 * CHUNK]);
        for (row, colors) in row.chunks(CHUNK * self.bytes()).zip(colors.chunks_mut(CHUNK)) {
            let elements = &mut elements[..count * colors.len()];
            self.decode_elements(row, elements);
            shuffle.run(cast_slice(elements), cast_slice_mut(colors));
        }
    }

    /// Writes colours, or depths from red. Luminance takes red, and the stencil part of a pixel is left zero.
    pub fn encode_row(self, colors: &[Rgba], row: &mut [u8]) {
        if self.is_integer {
            return self.encode_integers(colors, row);
        } else if let Some(storage) = self.float_storage() {
            let row = &mut row[..4 * colors.len()];
            Conversion::plain(storage).store(colors, row);
            return row.chunks_exact_mut(4).filter(|_| self.swap_bytes).for_each(<[u8]>::reverse);
        } else if self.data == DataType::FloatAndStencil {
            for (color, pixel) in colors.iter().zip(row.chunks_exact_mut(self.bytes())) {
                self.store(color[0].to_bits(), &mut pixel[..4]);
                pixel[4..].fill(0);
            }
            return;
        } else if !self.data.fields().is_empty() {
            return self.encode_packed(colors, row, to_unorm);
        }
        let channels = self.format.channels();
        let (shuffle, mut elements) = (Shuffle::of_floats(4, channels), [0.0; 4 * CHUNK]);
        for (colors, row) in colors.chunks(CHUNK).zip(row.chunks_mut(CHUNK * self.bytes())) {
            let elements = &mut elements[..channels.len() * colors.len()];
            shuffle.run(cast_slice(colors), cast_slice_mut(elements));
            self.encode_elements(elements, row);
        }
    }

    /// Writes integers as they are, each limited to what its element can hold.
    pub fn encode_counts(self, counts: &[[u32; 4]], row: &mut [u8]) {
        if !self.data.fields().is_empty() {
            return self.encode_packed(counts, row, u32::min);
        }
        let sign = self.data.is_signed_integer();
        let (limit, channels) = (mask(8 * self.data.bytes() as u32 - u32::from(sign)), self.format.channels());
        let counts = counts.iter().flat_map(|pixel| channels.iter().map(|&channel| pixel[channel as usize]));
        for (count, element) in counts.zip(row.chunks_exact_mut(self.data.bytes())) {
            self.store(self.as_float(count).unwrap_or(count.min(limit)), element);
        }
    }

    /// `field` encodes a value for a field with a given maximum.
    #[inline]
    pub(crate) fn encode_packed<T: Copy>(self, values: &[[T; 4]], row: &mut [u8], field: impl Fn(T, u32) -> u32) {
        let (fields, channels) = (self.data.fields(), self.format.channels());
        for (pixel, value) in row.chunks_exact_mut(self.bytes()).zip(values) {
            let place = |(&channel, &(shift, bits)): (&Channel, _)| field(value[channel as usize], mask(bits)) << shift;
            self.store(channels.iter().zip(fields).map(place).sum(), pixel);
        }
    }

    /// The element that holds an integer, if the type is one of floats.
    fn as_float(self, integer: u32) -> Option<u32> {
        match self.data {
            DataType::F16 => Some(f16::from_f32(integer as f32).to_bits().into()),
            DataType::F32 => Some((integer as f32).to_bits()),
            _ => None,
        }
    }

    /// Where a pixel has the word that holds its index.
    fn index_offset(self) -> usize {
        if self.data == DataType::FloatAndStencil { 4 } else { 0 }
    }

    /// Reads colour or stencil indices. Bitmaps go through [`crate::Layout`], which knows their bit order.
    pub fn decode_indices(self, row: &[u8], indices: &mut [u32]) {
        for (pixel, index) in row.chunks_exact(self.bytes()).zip(indices) {
            let word = self.load(&pixel[self.index_offset()..]);
            *index = match self.data {
                DataType::I8 => word as i8 as u32,
                DataType::I16 => word as i16 as u32,
                DataType::F16 => f16::from_bits(word as u16).to_f32() as i64 as u32,
                DataType::F32 => f32::from_bits(word) as i64 as u32,
                DataType::Packed248 | DataType::FloatAndStencil => word & 0xff,
                _ => word,
            };
        }
    }

    /// Writes colour or stencil indices, and keeps the depth part of a pixel.
    pub fn encode_indices(self, indices: &[u32], row: &mut [u8]) {
        for (pixel, &index) in row.chunks_exact_mut(self.bytes()).zip(indices) {
            let word = match self.data {
                DataType::I8 | DataType::I16 | DataType::I32 => index & mask(self.bits() as u32 - 1),
                DataType::Packed248 => self.load(pixel) & !0xff | index & 0xff,
                DataType::FloatAndStencil => index & 0xff,
                _ => self.as_float(index).unwrap_or(index),
            };
            self.store(word, &mut pixel[self.index_offset()..]);
        }
    }
}

pub(crate) fn mask(bits: u32) -> u32 {
    u32::MAX >> (32 - bits)
}
