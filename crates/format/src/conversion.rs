//! Rows of stored pixels, to and from the general form of four floats: a colour, or a depth and a stencil index.
//! The floats of a colour of [integers](crate::integer) hold their bits.

use std::array::from_fn;

use bytemuck::{cast_slice, cast_slice_mut};
use half::f16;

use crate::color::{CHUNK, ROUNDING_BIAS, from_byte, from_unorm, saturate, saturated, to_byte, to_unorm};
use crate::elements::to_signed;
use crate::{Component, DataType, Field, Format, Number, PixelType, Rgba, Shuffle, Storage, Swizzle, Words};
use crate::{integer, packed_float, srgb, vector};

/// Where the general form has a depth, and a stencil or colour index.
pub const DEPTH_PART: usize = 0;
pub const INDEX_PART: usize = 1;

impl Storage {
    /// The bits of one value of the general form.
    #[inline(always)]
    fn encode(self, field: Field, is_index: bool, value: f32) -> u32 {
        match field.bits {
            _ if is_index => value as i32 as u32 & field.max(),
            bits if self.is_integer() => integer::narrow(value, bits.into(), self.number() == Number::Sint),
            _ if self.number() == Number::Snorm => to_signed(value, (field.max() / 2) as i32) & field.max(),
            16 if self.is_float() => f16::from_f32(value).to_bits().into(),
            bits @ ..16 if self.is_float() => packed_float::narrow(value, bits),
            _ if self.is_float() && !self.is_color() => saturated(value).to_bits(),
            _ if self.is_float() => value.to_bits(),
            // Kernels scale a depth in single precision. A cleared or copied depth must equal the same depth drawn.
            ..32 if !self.is_color() => (saturated(value) * field.max() as f32).round_ties_even() as u32,
            // The product has more bits than a double, so it must not be rounded before it is made an integer.
            32 => f64::from(saturated(value)).mul_add(u32::MAX.into(), ROUNDING_BIAS).to_bits() as u32,
            _ => to_unorm(value, field.max()),
        }
    }

    fn is_index(self, part: usize) -> bool {
        part == INDEX_PART && self.field(Component::Stencil).is_some()
    }

    /// The type of its elements, if they are converted as a program's would be.
    fn converted_elements(self) -> Option<DataType> {
        self.element_type().filter(|_| !self.is_integer() && self != Storage::D32F)
    }

    /// Packs one pixel.
    pub fn pack(self, pixel: Rgba) -> Words {
        if self.number() == Number::SharedExponent {
            return [packed_float::share_exponent(pixel), 0, 0, 0];
        }
        self.join_fields(|part, field| self.encode(field, self.is_index(part), pixel[part]) << field.shift)
    }
}

/// Its format must not be a compressed one.
#[derive(Clone, Copy)]
pub struct Conversion {
    pub format: Storage,
    /// Applied to colours, in either direction.
    pub swizzle: Swizzle,
    /// Whether stored bytes are sRGB, and the floats linear.
    pub srgb: bool,
}

impl Conversion {
    pub fn plain(format: Storage) -> Conversion {
        Conversion::swizzled(format, Swizzle::IDENTITY)
    }

    pub fn swizzled(format: Storage, swizzle: Swizzle) -> Conversion {
        Conversion { format, swizzle: if format.is_color() { swizzle } else { Swizzle::IDENTITY }, srgb: false }
    }

    /// Both rows hold the same number of pixels.
    pub fn load(self, row: &[u8], pixels: &mut [Rgba]) {
        let (format, sources) = (self.format, self.format.expansion().then(self.swizzle).0);
        let chunks = row.chunks(CHUNK * format.bytes()).zip(pixels.chunks_mut(CHUNK));
        match format.converted_elements() {
            Some(DataType::U8) => {
                let shuffle = Shuffle::of_bytes(format.elements(), &sources, [0, 1, 2, 3]);
                chunks.for_each(|(row, pixels)| self.load_bytes(&shuffle, row, pixels));
            }
            Some(DataType::F32) => Shuffle::of_floats(format.elements(), &sources).run(row, cast_slice_mut(pixels)),
            Some(data) => {
                let (shuffle, mut elements) = (Shuffle::of_floats(format.elements(), &sources), [0.0; 4 * CHUNK]);
                for (row, pixels) in chunks {
                    let elements = &mut elements[..format.elements() * pixels.len()];
                    array_of(data).decode_elements(row, elements);
                    shuffle.run(cast_slice(elements), cast_slice_mut(pixels));
                }
            }
            None => chunks.for_each(|(row, pixels)| self.load_fields(row, pixels)),
        }
    }

    /// Both rows hold the same number of pixels.
    pub fn store(self, pixels: &[Rgba], row: &mut [u8]) {
        let (format, sources) = (self.format, self.format.selection(self.swizzle));
        let chunks = pixels.chunks(CHUNK).zip(row.chunks_mut(CHUNK * format.bytes()));
        match format.converted_elements() {
            Some(DataType::U8) => {
                let shuffle = Shuffle::of_bytes(4, &sources, [0, 1, 2, 3]);
                chunks.for_each(|(pixels, row)| self.store_bytes(&shuffle, pixels, row));
            }
            Some(DataType::F32) => Shuffle::of_floats(4, &sources).run(cast_slice(pixels), row),
            Some(data) => {
                let (shuffle, mut elements) = (Shuffle::of_floats(4, &sources), [0.0; 4 * CHUNK]);
                for (pixels, row) in chunks {
                    let elements = &mut elements[..sources.len() * pixels.len()];
                    shuffle.run(cast_slice(pixels), cast_slice_mut(elements));
                    array_of(data).encode_elements(elements, row);
                }
            }
            None => chunks.for_each(|(pixels, row)| self.store_fields(pixels, row)),
        }
    }

    fn load_bytes(self, shuffle: &Shuffle, row: &[u8], pixels: &mut [Rgba]) {
        let bytes = &mut [[0; 4]; CHUNK][..pixels.len()];
        shuffle.run(row, bytes.as_flattened_mut());
        if self.srgb {
            let tables = &*srgb::TABLES;
            vector::convert(bytes, pixels, |[r, g, b, a]| {
                [tables.decode(r), tables.decode(g), tables.decode(b), from_byte(a)]
            });
        } else {
            vector::convert(bytes.as_flattened(), pixels.as_flattened_mut(), from_byte);
        }
    }

    fn store_bytes(self, shuffle: &Shuffle, pixels: &[Rgba], row: &mut [u8]) {
        let bytes = &mut [[0; 4]; CHUNK][..pixels.len()];
        vector::convert(pixels.as_flattened(), bytes.as_flattened_mut(), to_byte);
        if self.srgb {
            let tables = &*srgb::TABLES;
            for (bytes, &color) in bytes.iter_mut().zip(pixels) {
                bytes[..3].iter_mut().zip(saturate(color)).for_each(|(byte, value)| *byte = tables.encode(value));
            }
        }
        shuffle.run(bytes.as_flattened(), row);
    }

    /// For integers, and for pixels that are no array of elements.
    fn load_fields(self, row: &[u8], pixels: &mut [Rgba]) {
        let (format, words) = (self.format, &mut [0; CHUNK][..pixels.len()]);
        pixels.fill([0.0, 0.0, 0.0, format.one()]);
        for (part, field) in format.fields().into_iter().enumerate().filter_map(|(part, field)| Some((part, field?))) {
            match format.bytes() {
                4 => vector::convert(row.as_chunks().0, words, u32::from_le_bytes),
                bytes => words.iter_mut().zip(row.chunks_exact(bytes)).for_each(|(word, pixel)| {
                    *word = u32::from_le_bytes(from_fn(|byte| pixel.get(4 * field.word + byte).copied().unwrap_or(0)));
                }),
            }
            let (own, one) = (move |word: u32| word >> field.shift & field.max(), field.max());
            match (format.number(), field.bits) {
                _ if format.is_index(part) => vector::apply(words, |word| from_unorm(own(word), 1).to_bits()),
                (Number::Uint, _) | (Number::Float, 32) => vector::apply(words, own),
                (Number::Sint, bits) => vector::apply(words, |word| integer::sign_extended(own(word), bits.into())),
                (Number::Float, bits) => vector::apply(words, |word| packed_float::widen(own(word), bits).to_bits()),
                (Number::SharedExponent, _) => {
                    vector::apply(words, |word| (own(word) as f32 * packed_float::shared_scale(word)).to_bits());
                }
                (_, ..=24) => vector::apply(words, |word| from_unorm(own(word), one).to_bits()),
                _ => vector::apply(words, |word| ((f64::from(word) / f64::from(one)) as f32).to_bits()),
            }
            pixels.iter_mut().zip(&*words).for_each(|(pixel, &bits)| pixel[part] = f32::from_bits(bits));
        }
        if self.swizzle != Swizzle::IDENTITY {
            pixels.iter_mut().for_each(|pixel| *pixel = self.swizzle.apply_with_one(*pixel, format.one()));
        }
    }

    fn store_fields(self, pixels: &[Rgba], row: &mut [u8]) {
        let (format, words) = (self.format, &mut [[0; CHUNK]; 4]);
        if format.number() == Number::SharedExponent {
            let pack = |pixel| packed_float::share_exponent(self.swizzle.apply(pixel)).to_le_bytes();
            return vector::convert(pixels, row.as_chunks_mut().0, pack);
        }
        for (part, field) in format.fields().into_iter().enumerate().filter_map(|(part, field)| Some((part, field?))) {
            let (is_index, source) = (format.is_index(part), self.swizzle.0[part] as usize);
            let missing = if source == crate::Channel::One as usize { format.one() } else { 0.0 };
            vector::update(&mut words[field.word], pixels.iter(), move |word, pixel| {
                let value = pixel.get(source).copied().unwrap_or(missing);
                word | format.encode(field, is_index, value) << field.shift
            });
        }
        match format.bytes() {
            4 => vector::convert(&words[0], row.as_chunks_mut().0, u32::to_le_bytes),
            bytes => row.chunks_exact_mut(bytes).enumerate().for_each(|(x, pixel)| {
                pixel.copy_from_slice(&from_fn::<_, 4, _>(|word| words[word][x].to_le_bytes()).as_flattened()[..bytes]);
            }),
        }
    }
}

/// The client type that has the conversions of an array of such elements.
fn array_of(data: DataType) -> PixelType {
    PixelType::plain(Format::Red, data)
}
