//! The short ways from a program's colours to stored bytes. Each gives what the general path of `codec` does.

use bytemuck::cast_slice_mut;

use crate::codec::mask;
use crate::color::{CHUNK, to_byte};
use crate::{Channel, DataType, PixelType, Shuffle, Swizzle, vector};

/// The bits of fraction in a field's factor: enough to round a field of 10 bits rightly.
const FRACTION: u32 = 23;

/// How a byte follows from a packed pixel.
#[derive(Clone, Copy)]
struct Field {
    shift: u32,
    max: u32,
    factor: u32,
    bias: u32,
}

#[derive(Clone, Copy)]
enum Way {
    Bytes(Shuffle),
    /// Each element becomes a byte first.
    Elements(Shuffle),
    Packed([Field; 4]),
}

/// Converts rows of colours to BGRA8.
#[derive(Clone, Copy)]
pub struct Narrower {
    pixel: PixelType,
    way: Way,
}

impl Narrower {
    /// `None` unless the pixels are colours.
    pub fn new(pixel: PixelType, swizzle: Swizzle) -> Option<Self> {
        let (sources, fields) = (pixel.format.expansion().then(swizzle).as_bgra(), pixel.data.fields());
        let shuffle = |offsets| Shuffle::of_bytes(pixel.format.channels().len(), &sources, offsets);
        let field = |source: Channel| match fields.get(source as usize) {
            Some(&(shift, bits)) => {
                let factor = ((255 << FRACTION) + mask(bits) / 2) / mask(bits);
                Field { shift, max: mask(bits), factor, bias: 1 << (FRACTION - 1) }
            }
            None => Field { shift: 0, max: 0, factor: 0, bias: u32::from(source == Channel::One) * (255 << FRACTION) },
        };
        let way = match pixel.byte_offsets() {
            _ if !pixel.format.is_color() => return None,
            Some(offsets) => Way::Bytes(shuffle(offsets)),
            None if fields.is_empty() => Way::Elements(shuffle([0, 1, 2, 3])),
            None => Way::Packed(sources.map(field)),
        };
        Some(Self { pixel, way })
    }

    /// Both rows hold the same number of pixels, and `to` is aligned to one.
    pub fn run(&self, from: &[u8], to: &mut [u8]) {
        match &self.way {
            Way::Bytes(shuffle) => shuffle.run(from, to),
            Way::Elements(shuffle) => self.elements(shuffle, from, to),
            &Way::Packed(fields) => {
                let widen = move |word: u32| {
                    let byte = |Field { shift, max, factor, bias }| ((word >> shift & max) * factor + bias) >> FRACTION;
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
        for (from, to) in from.chunks(CHUNK * pixel.bytes()).zip(to.chunks_mut(4 * CHUNK)) {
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
