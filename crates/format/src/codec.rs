//! The general path: rows of any format and type, to and from floats or indices.

use crate::color::{from_unorm, to_unorm};
use crate::{Channel, DataType, PixelType, Rgba, Swizzle};
use half::f16;

impl PixelType {
    #[inline(always)]
    fn load(self, bytes: &[u8]) -> u32 {
        let word = match *bytes {
            [a, b] => u16::from_le_bytes([a, b]).into(),
            [a, b, c, d] => u32::from_le_bytes([a, b, c, d]),
            _ => bytes[0].into(),
        };
        if self.swap_bytes { word.swap_bytes() >> (32 - 8 * bytes.len()) } else { word }
    }

    #[inline(always)]
    fn store(self, word: u32, bytes: &mut [u8]) {
        let word = if self.swap_bytes { word.swap_bytes() >> (32 - 8 * bytes.len()) } else { word };
        match bytes.len() {
            2 => bytes.copy_from_slice(&(word as u16).to_le_bytes()),
            4 => bytes.copy_from_slice(&word.to_le_bytes()),
            _ => bytes[0] = word as u8,
        }
    }

    /// Reads colours, or depths into red. It goes channel by channel, so each loop does one kind of conversion.
    pub fn decode_row(self, row: &[u8], colors: &mut [Rgba]) {
        let (fields, size) = (self.data.fields(), self.data.bytes());
        for (channel, source) in self.format.expansion().0.into_iter().enumerate() {
            let (pixels, targets) =
                (row.chunks_exact(self.bytes()), colors.iter_mut().map(|color| &mut color[channel]));
            match (source, fields.get(source as usize)) {
                (Channel::Zero | Channel::One, _) => targets.for_each(|to| *to = f32::from(source == Channel::One)),
                (_, Some(&(shift, bits))) => {
                    let field = |pixel| from_unorm(self.load(pixel) >> shift & mask(bits), mask(bits));
                    targets.zip(pixels).for_each(|(to, pixel)| *to = field(pixel));
                }
                _ => {
                    let element = |pixel: &[u8]| decode(self.data, self.load(&pixel[source as usize * size..][..size]));
                    targets.zip(pixels).for_each(|(to, pixel)| *to = element(pixel));
                }
            }
        }
    }

    /// Widens 16-bit packed colours straight to BGRA8, through a table for each field. `None` for other types.
    pub fn unpack_packed(self, swizzle: Swizzle) -> Option<impl Fn(&[u8], &mut [u32])> {
        let fields = self.data.fields();
        if fields.is_empty() || self.data.bytes() != 2 {
            return None;
        }
        let [r, g, b, a] = self.format.expansion().then(swizzle).0;
        let tables = [b, g, r, a].map(|source| {
            let (shift, bits) = fields.get(source as usize).copied().unwrap_or((0, 0));
            let widened = |value: usize| match bits {
                0 => u8::from(source == Channel::One) * 0xff,
                _ => to_unorm(from_unorm(value as u32 & mask(bits), mask(bits)), 0xff) as u8,
            };
            (shift, std::array::from_fn::<u8, 64, _>(widened))
        });
        Some(move |row: &[u8], texels: &mut [u32]| {
            for (pixel, texel) in row.as_chunks::<2>().0.iter().zip(texels) {
                let word = self.load(pixel) as usize;
                *texel = (0..4).map(|byte| u32::from(tables[byte].1[word >> tables[byte].0 & 63]) << (8 * byte)).sum();
            }
        })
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
        if fields.is_empty() {
            for (index, &channel) in channels.iter().enumerate() {
                for (pixel, value) in row.chunks_exact_mut(self.bytes()).zip(values) {
                    self.store(element(value[channel as usize]), &mut pixel[index * size..][..size]);
                }
            }
            return;
        }
        for (pixel, value) in row.chunks_exact_mut(size).zip(values) {
            let place = |(&channel, &(shift, bits)): (&Channel, _)| field(value[channel as usize], mask(bits)) << shift;
            self.store(channels.iter().zip(fields).map(place).sum(), pixel);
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
#[inline(always)]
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

#[inline(always)]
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
