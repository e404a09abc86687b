//! The formats and types of pixels in a program's memory.

use crate::{Channel, Shuffle, Storage, Swizzle};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Format {
    ColorIndex,
    Stencil,
    Depth,
    DepthStencil,
    Red,
    Green,
    Blue,
    Alpha,
    Rg,
    Rgb,
    Bgr,
    Rgba,
    Bgra,
    Abgr,
    Luminance,
    LuminanceAlpha,
}

impl Format {
    /// The channel of each element of a pixel, in memory order. Luminance, depth and indices count as red.
    pub fn channels(self) -> &'static [Channel] {
        use Channel::*;
        match self {
            Self::Green => &[Green],
            Self::Blue => &[Blue],
            Self::Alpha => &[Alpha],
            Self::Rg => &[Red, Green],
            Self::Rgb => &[Red, Green, Blue],
            Self::Bgr => &[Blue, Green, Red],
            Self::Rgba => &[Red, Green, Blue, Alpha],
            Self::Bgra => &[Blue, Green, Red, Alpha],
            Self::Abgr => &[Alpha, Blue, Green, Red],
            Self::LuminanceAlpha => &[Red, Alpha],
            _ => &[Red],
        }
    }

    pub fn is_luminance(self) -> bool {
        matches!(self, Self::Luminance | Self::LuminanceAlpha)
    }

    pub fn is_index(self) -> bool {
        matches!(self, Self::ColorIndex | Self::Stencil)
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::Stencil | Self::DepthStencil)
    }

    /// Whether the pixels are colour components, as opposed to indices or depths.
    pub fn is_color(self) -> bool {
        !self.is_index() && !self.has_depth()
    }

    /// From a pixel's elements, in memory order, to its colour.
    pub(crate) fn expansion(self) -> Swizzle {
        let find = |channel: Channel| {
            let source = if self.is_luminance() && channel != Channel::Alpha { Channel::Red } else { channel };
            let missing = if channel == Channel::Alpha { Channel::One } else { Channel::Zero };
            self.channels().iter().position(|&c| c == source).map_or(missing, |index| Swizzle::IDENTITY.0[index])
        };
        Swizzle(Swizzle::IDENTITY.0.map(find))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum DataType {
    Bitmap,
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    F16,
    F32,
    Packed332,
    Packed233Rev,
    Packed565,
    Packed565Rev,
    Packed4444,
    Packed4444Rev,
    Packed5551,
    Packed1555Rev,
    Packed8888,
    Packed8888Rev,
    Packed1010102,
    Packed2101010Rev,
    Packed248,
    /// Three unsigned floats, of 11, 11 and 10 bits from the lowest up.
    PackedFloats,
    /// Three mantissas of 9 bits from the lowest up, and their exponent.
    SharedExponent,
    /// A float, then a word whose lowest byte is a stencil index.
    FloatAndStencil,
}

impl DataType {
    /// The shift and width of each element of a packed pixel; empty for the other types.
    pub(crate) fn fields(self) -> &'static [(u32, u32)] {
        match self {
            Self::Packed332 => &[(5, 3), (2, 3), (0, 2)],
            Self::Packed233Rev => &[(0, 3), (3, 3), (6, 2)],
            Self::Packed565 => &[(11, 5), (5, 6), (0, 5)],
            Self::Packed565Rev => &[(0, 5), (5, 6), (11, 5)],
            Self::Packed4444 => &[(12, 4), (8, 4), (4, 4), (0, 4)],
            Self::Packed4444Rev => &[(0, 4), (4, 4), (8, 4), (12, 4)],
            Self::Packed5551 => &[(11, 5), (6, 5), (1, 5), (0, 1)],
            Self::Packed1555Rev => &[(0, 5), (5, 5), (10, 5), (15, 1)],
            Self::Packed8888 => &[(24, 8), (16, 8), (8, 8), (0, 8)],
            Self::Packed8888Rev => &[(0, 8), (8, 8), (16, 8), (24, 8)],
            Self::Packed1010102 => &[(22, 10), (12, 10), (2, 10), (0, 2)],
            Self::Packed2101010Rev => &[(0, 10), (10, 10), (20, 10), (30, 2)],
            Self::Packed248 => &[(8, 24), (0, 8)],
            Self::PackedFloats => &[(0, 11), (11, 11), (22, 10)],
            Self::SharedExponent => &[(0, 9), (9, 9), (18, 9)],
            Self::FloatAndStencil => &[(0, 32), (32, 8)],
            _ => &[],
        }
    }

    /// The size of one element, or of one packed pixel.
    pub fn bytes(self) -> usize {
        match self {
            Self::Bitmap | Self::U8 | Self::I8 => 1,
            Self::U16 | Self::I16 | Self::F16 => 2,
            Self::U32 | Self::I32 | Self::F32 | Self::SharedExponent => 4,
            Self::FloatAndStencil => 8,
            _ => self.fields().iter().map(|&(_, bits)| bits as usize).sum::<usize>() / 8,
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F16 | Self::F32 | Self::PackedFloats | Self::SharedExponent | Self::FloatAndStencil)
    }

    pub fn is_signed_integer(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32)
    }

    /// The least and the greatest value of an element, if it is an integer that is not packed.
    pub(crate) fn integer_range(self) -> Option<[i64; 2]> {
        let is_plain = self.is_signed_integer() || matches!(self, Self::U8 | Self::U16 | Self::U32);
        is_plain.then(|| crate::integer::range(8 * self.bytes() as u32, self.is_signed_integer()))
    }

    /// The stored format whose pixels have the same bits as these do with the channels in the order RGBA.
    pub(crate) fn packed_storage(self, is_integer: bool) -> Option<Storage> {
        Some(match (self, is_integer) {
            (Self::Packed565, false) => Storage::Rgb565,
            (Self::Packed2101010Rev, false) => Storage::Rgb10A2,
            (Self::Packed2101010Rev, true) => Storage::Rgb10A2U,
            (Self::PackedFloats, _) => Storage::Rg11B10F,
            (Self::SharedExponent, _) => Storage::Rgb9E5,
            _ => return None,
        })
    }
}

/// A format with a type that suits it.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct PixelType {
    pub format: Format,
    pub data: DataType,
    /// The bytes of each element are in reverse order.
    pub swap_bytes: bool,
    /// The components are [integers](crate::integer), and are not normalised.
    pub is_integer: bool,
}

impl PixelType {
    /// The type must suit the format.
    pub const fn plain(format: Format, data: DataType) -> Self {
        Self { format, data, swap_bytes: false, is_integer: false }
    }

    /// `None` if the type cannot hold pixels of the format.
    pub fn new(format: Format, data: DataType) -> Option<Self> {
        let suits = match data.fields().len() {
            0 if data == DataType::Bitmap => format.is_index(),
            0 => format != Format::DepthStencil,
            2 => format == Format::DepthStencil,
            3 => format == Format::Rgb,
            _ => format.channels().len() == 4,
        };
        suits.then_some(Self::plain(format, data))
    }

    pub fn bits(self) -> usize {
        if self.data == DataType::Bitmap { 1 } else { 8 * self.bytes() }
    }

    pub(crate) fn bytes(self) -> usize {
        self.data.bytes() * if self.data.fields().is_empty() { self.format.channels().len() } else { 1 }
    }

    /// If every element is one unsigned byte: the offset of each within the pixel.
    fn byte_offsets(self) -> Option<[u8; 4]> {
        match (self.data, self.swap_bytes) {
            _ if !self.format.is_color() => None,
            (DataType::U8, _) | (DataType::Packed8888Rev, false) | (DataType::Packed8888, true) => Some([0, 1, 2, 3]),
            (DataType::Packed8888Rev | DataType::Packed8888, _) => Some([3, 2, 1, 0]),
            _ => None,
        }
    }

    /// The shuffle that turns stored pixels with `swizzle` applied into these, if there is one. Luminance takes red.
    pub fn pack_shuffle(self, storage: Storage, swizzle: Swizzle) -> Option<Shuffle> {
        if self.is_copy_of(storage, swizzle) {
            return Some(Shuffle::copy(storage.bytes()));
        }
        let (data, offsets) = self.elements_like(storage)?;
        let (stored, mut sources) = (storage.expansion().then(swizzle), [Channel::Zero; 4]);
        for (&channel, offset) in self.format.channels().iter().zip(offsets) {
            sources[usize::from(offset)] = stored.0[channel as usize];
        }
        Shuffle::of_elements(data, self.is_integer, storage.elements(), &sources[..self.format.channels().len()])
    }

    /// The shuffle that turns these pixels with `swizzle` applied into stored ones, if there is one.
    pub(crate) fn unpack_shuffle(self, storage: Storage, swizzle: Swizzle) -> Option<Shuffle> {
        if self.is_copy_of(storage, swizzle) {
            return Some(Shuffle::copy(storage.bytes()));
        }
        let (data, offsets) = self.elements_like(storage)?;
        if storage == Storage::D32F {
            // A depth must be clamped before it is stored.
            return None;
        }
        let in_memory = Swizzle(offsets.map(|offset| Channel::IDENTITY[usize::from(offset)]));
        let sources = storage.selection(in_memory.then(self.format.expansion()).then(swizzle));
        Shuffle::of_elements(data, self.is_integer, self.format.channels().len(), &sources)
    }

    /// Whether these are packed pixels that have the same bits as stored ones, with or without `swizzle`.
    fn is_copy_of(self, storage: Storage, swizzle: Swizzle) -> bool {
        self.data.packed_storage(self.is_integer) == Some(storage)
            && matches!(self.format, Format::Rgb | Format::Rgba)
            && !self.swap_bytes
            && storage.is_unchanged_by(swizzle)
    }

    /// If the elements are of the type that a stored format has: that type, and the place of each within the pixel.
    fn elements_like(self, storage: Storage) -> Option<(DataType, [u8; 4])> {
        match storage.element_type().filter(|_| !self.format.is_index() && self.is_integer == storage.is_integer())? {
            DataType::U8 => Some((DataType::U8, self.byte_offsets()?)),
            data => (data == self.data && !self.swap_bytes).then_some((data, [0, 1, 2, 3])),
        }
    }
}
