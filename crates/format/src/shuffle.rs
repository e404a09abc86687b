//! Picks and reorders the channels of pixels whose elements are all of one type. Every such conversion is one byte shuffle.

use crate::{Channel, DataType, arch};

/// This index selects zero, in `pshufb` and in `tbl`.
const NO_SOURCE: u8 = 0x80;

/// Rearranges the bytes of each pixel of a row.
#[derive(Clone, Copy, Debug)]
pub struct Shuffle {
    /// The bytes of a pixel.
    from: usize,
    to: usize,
    /// How many pixels a vector takes.
    pixels: usize,
    /// For those pixels: the source of each byte, and what is or-ed into it.
    indices: [u8; 16],
    ones: [u8; 16],
    is_copy: bool,
}

impl Shuffle {
    /// `sources` has the channel of each output byte; `offsets` says where each channel is in an input pixel.
    pub(crate) fn of_bytes(from: usize, sources: &[Channel], offsets: [u8; 4]) -> Self {
        Self::new([0xff], from, sources, offsets)
    }

    /// From pixels of `from` floats to those of one float for each of `sources`.
    pub(crate) fn of_floats(from: usize, sources: &[Channel]) -> Self {
        Self::new(1f32.to_le_bytes(), from, sources, [0, 1, 2, 3])
    }

    /// From pixels of `from` elements to those of one element for each of `sources`. `None` if the type is packed.
    pub(crate) fn of_elements(data: DataType, is_integer: bool, from: usize, sources: &[Channel]) -> Option<Self> {
        const IN_ORDER: [u8; 4] = [0, 1, 2, 3];
        let one = match data {
            DataType::F16 => half::f16::ONE.to_bits().into(),
            DataType::F32 => 1f32.to_bits(),
            _ if is_integer => data.integer_range().map(|_| 1)?,
            _ => data.integer_range()?[1] as u32,
        };
        Some(match data.bytes() {
            1 => Self::new([one as u8], from, sources, IN_ORDER),
            2 => Self::new((one as u16).to_le_bytes(), from, sources, IN_ORDER),
            _ => Self::new(one.to_le_bytes(), from, sources, IN_ORDER),
        })
    }

    /// Leaves pixels of this many bytes as they are.
    pub(crate) fn copy(bytes: usize) -> Self {
        Self { from: bytes, to: bytes, pixels: 1, indices: [NO_SOURCE; 16], ones: [0; 16], is_copy: true }
    }

    /// For elements of `N` bytes.
    fn new<const N: usize>(one: [u8; N], from: usize, sources: &[Channel], offsets: [u8; 4]) -> Self {
        let (mut indices, mut ones, pixels) = ([NO_SOURCE; 16], [0; 16], 4 / N);
        let mut is_copy = from == sources.len();
        for (element, &source) in sources.iter().enumerate() {
            let offset = offsets.get(source as usize).map(|&offset| usize::from(offset));
            is_copy &= offset == Some(element);
            for (pixel, byte) in (0..4).map(|index| (index / N, index % N)) {
                let place = (pixel * sources.len() + element) * N + byte;
                match offset {
                    Some(offset) => indices[place] = ((pixel * from + offset) * N + byte) as u8,
                    None => ones[place] = if source == Channel::One { one[byte] } else { 0 },
                }
            }
        }
        Self { from: from * N, to: sources.len() * N, pixels, indices, ones, is_copy }
    }

    /// The size of a pixel that it makes.
    pub(crate) fn output_bytes(&self) -> usize {
        self.to
    }

    /// Converts a row. Both slices hold the same number of pixels.
    pub fn run(&self, source: &[u8], target: &mut [u8]) {
        if self.is_copy {
            return target.copy_from_slice(source);
        }
        let steps = [self.from, self.to].map(|bytes| bytes * self.pixels);
        let done = arch::shuffle_vectors(source, target, steps, self.indices, self.ones) * self.pixels;
        let pixels = source[done * self.from..].chunks_exact(self.from);
        for (source, target) in pixels.zip(target[done * self.to..].chunks_exact_mut(self.to)) {
            for (byte, target) in target.iter_mut().enumerate() {
                *target = source.get(usize::from(self.indices[byte])).unwrap_or(&0) | self.ones[byte];
            }
        }
    }
}
