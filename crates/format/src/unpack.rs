//! The short ways from a program's pixels to stored ones. Each gives what the general path of `codec` does.

use bytemuck::cast_slice_mut;

use crate::codec::mask;
use crate::color::{CHUNK, to_byte};
use crate::{Channel, DataType, PixelType, Shuffle, Storage, Swizzle, vector};

/// The bits of fraction in a field's factor: enough to round a field of 10 bits rightly.
const FRACTION: u32 = 23;

/// How a byte follows from a packed pixel.
#[derive(Clone, Copy)]
struct Widening {
    shift: u32,
    max: u32,
    factor: u32,
    bias: u32,
}

#[derive(Clone, Copy)]
enum Method {
    /// The elements are of the stored type already.
    Shuffle(Shuffle),
    /// Each element becomes a byte first.
    Elements(Shuffle),
    Packed([Widening; 4]),
}

/// Converts rows of a program's pixels to a stored format, without going through floats.
#[derive(Clone, Copy)]
pub struct FastUnpack {
    pixel: PixelType,
    method: Method,
}

impl FastUnpack {
    /// `None` if there is no short way.
    pub fn new(pixel: PixelType, storage: Storage, swizzle: Swizzle) -> Option<Self> {
        if let Some(shuffle) = pixel.unpack_shuffle(storage, swizzle) {
            return Some(Self { pixel, method: Method::Shuffle(shuffle) });
        }
        let (sources, fields) = (storage.selection(pixel.format.expansion().then(swizzle)), pixel.data.fields());
        let field = |source: Channel| match fields.get(source as usize) {
            Some(&(shift, bits)) => {
                let factor = ((255 << FRACTION) + mask(bits) / 2) / mask(bits);
                Widening { shift, max: mask(bits), factor, bias: 1 << (FRACTION - 1) }
            }
            None => {
                Widening { shift: 0, max: 0, factor: 0, bias: u32::from(source == Channel::One) * (255 << FRACTION) }
            }
        };
        let method = match fields {
            _ if !pixel.format.is_color() || !storage.is_bytes() => return None,
            [_, ..] if pixel.data.is_float() => return None,
            [] => Method::Elements(Shuffle::of_bytes(pixel.format.channels().len(), &sources, [0, 1, 2, 3])),
            _ => Method::Packed(sources.into_inner().ok()?.map(field)),
        };
        Some(Self { pixel, method })
    }

    /// Both rows hold the same number of pixels, and `to` is aligned to one.
    pub fn run(&self, from: &[u8], to: &mut [u8]) {
        match &self.method {
            Method::Shuffle(shuffle) => shuffle.run(from, to),
            Method::Elements(shuffle) => self.elements(shuffle, from, to),
            &Method::Packed(fields) => {
                let widen = move |word: u32| {
                    let byte =
                        |Widening { shift, max, factor, bias }| ((word >> shift & max) * factor + bias) >> FRACTION;
                    byte(fields[0]) | byte(fields[1]) << 8 | byte(fields[2]) << 16 | byte(fields[3]) << 24
                };
                match self.pixel.bytes() {
                    1 => self.pixel.read_words::<1, _>(from, cast_slice_mut(to), widen),
                    2 => self.pixel.read_words::<2, _>(from, cast_slice_mut(to), widen),
                    _ => self.pixel.read_words::<4, _>(from, cast_slice_mut(to), widen),
                }
            }
        }
    }

    fn elements(&self, shuffle: &Shuffle, from: &[u8], to: &mut [u8]) {
        let (pixel, mut bytes, mut floats) = (self.pixel, [0; 4 * CHUNK], [0.0; 4 * CHUNK]);
        for (from, to) in from.chunks(CHUNK * pixel.bytes()).zip(to.chunks_mut(shuffle.output_bytes() * CHUNK)) {
            let bytes = &mut bytes[..from.len() / pixel.data.bytes()];
            match pixel.data {
                DataType::F32 => pixel.read_words::<4, _>(from, bytes, |word| to_byte(f32::from_bits(word))),
                DataType::U16 => pixel.read_words::<2, _>(from, bytes, |word| ((word * 255 + 32895) >> 16) as u8),
                _ => {
                    pixel.decode_elements(from, &mut floats);
                    vector::convert(&floats, bytes, to_byte);
                }
            }
            shuffle.run(bytes, to);
        }
    }
}
