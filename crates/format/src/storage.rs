//! The one table of formats in which images are stored.
//!
//! A row lists a pixel's components from its lowest bit up, each with its width. All else follows from the row: the
//! CPU's conversions, the kernels' packing and unpacking, and the sizes that queries report.

use arrayvec::ArrayVec;

use crate::{Channel, Compression, DataType, Shuffle, Swizzle};

/// Luminance and intensity are stored as red.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Component {
    Red,
    Green,
    Blue,
    Alpha,
    Depth,
    Stencil,
    /// Padding, or a shared exponent.
    Unused,
}

/// What the bits of a colour or a depth mean. A stencil index is always an integer.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Number {
    /// From 0 to 1, in equal steps.
    Unorm,
    /// From -1 to 1, in equal steps. The two lowest values both mean -1.
    Snorm,
    /// A half float or a float. One of 10 or 11 bits is a half float without its sign and its lowest bits.
    Float,
    /// A mantissa, scaled by the exponent in the top five bits of the pixel.
    SharedExponent,
    Uint,
    Sint,
}

impl Number {
    /// The least and the greatest value of a normalised number.
    pub fn range(self) -> Option<[f32; 2]> {
        match self {
            Number::Unorm => Some([0.0, 1.0]),
            Number::Snorm => Some([-1.0, 1.0]),
            _ => None,
        }
    }
}

/// Where a component lies in a pixel that is seen as little-endian 32-bit words. None spans two words.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Field {
    pub word: usize,
    pub shift: u8,
    pub bits: u8,
}

impl Field {
    #[inline]
    pub const fn max(self) -> u32 {
        u32::MAX >> (32 - self.bits)
    }

    /// Its bits in its word.
    pub const fn mask(self) -> u32 {
        self.max() << self.shift
    }
}

struct Row {
    number: Number,
    components: &'static [(Component, u8)],
    /// A compressed format stores blocks. Its components are those that a texel is decoded to.
    compression: Option<Compression>,
    bytes: usize,
    /// By [`Component`].
    fields: [Option<Field>; 7],
}

impl Row {
    const fn new(number: Number, components: &'static [(Component, u8)], compression: &[Compression]) -> Row {
        let (mut fields, mut offset, mut index) = ([None; _], 0, 0);
        while index < components.len() {
            let (component, bits) = components[index];
            assert!(offset % 32 + bits as usize <= 32, "a field spans two words");
            fields[component as usize] = Some(Field { word: offset / 32, shift: (offset % 32) as u8, bits });
            (offset, index) = (offset + bits as usize, index + 1);
        }
        let compression = compression.first().copied();
        let bytes = if let Some(codec) = compression { codec.block_bytes() } else { offset / 8 };
        Row { number, components, compression, bytes, fields }
    }
}

macro_rules! formats {
    ($($(#[$doc:meta])* $name:ident: $number:ident [$($component:ident $bits:literal),*] $(in $codec:ident $(($($side:literal),*))?)?;)*) => {
        /// A format in which images are stored.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Storage {
            $($(#[$doc])* $name,)*
        }

        impl Storage {
            pub const ALL: &[Storage] = &[$(Storage::$name),*];
        }

        static ROWS: [Row; Storage::ALL.len()] = [$(
            Row::new(Number::$number, &[$((Component::$component, $bits)),*], &[$(Compression::$codec $(($($side),*))?)?])
        ),*];
    };
}

formats! {
    R8: Unorm [Red 8];
    A8: Unorm [Alpha 8];
    Rg8: Unorm [Red 8, Green 8];
    Ra8: Unorm [Red 8, Alpha 8];
    /// What X servers take, and so the format of windows. RGB8 is stored in it too, since kernels are fastest on
    /// whole words. A colour index lies in its red byte.
    Bgra8: Unorm [Blue 8, Green 8, Red 8, Alpha 8];
    /// For the texels of a buffer, which lie in the order that the program gave them.
    Rgba8: Unorm [Red 8, Green 8, Blue 8, Alpha 8];
    Rgb565: Unorm [Blue 5, Green 6, Red 5];
    Rgb10A2: Unorm [Red 10, Green 10, Blue 10, Alpha 2];

    R16: Unorm [Red 16];
    A16: Unorm [Alpha 16];
    Rg16: Unorm [Red 16, Green 16];
    Ra16: Unorm [Red 16, Alpha 16];
    Rgb16: Unorm [Red 16, Green 16, Blue 16];
    Rgba16: Unorm [Red 16, Green 16, Blue 16, Alpha 16];

    R16F: Float [Red 16];
    A16F: Float [Alpha 16];
    Rg16F: Float [Red 16, Green 16];
    Ra16F: Float [Red 16, Alpha 16];
    Rgb16F: Float [Red 16, Green 16, Blue 16];
    Rgba16F: Float [Red 16, Green 16, Blue 16, Alpha 16];

    R32F: Float [Red 32];
    A32F: Float [Alpha 32];
    Rg32F: Float [Red 32, Green 32];
    Ra32F: Float [Red 32, Alpha 32];
    Rgb32F: Float [Red 32, Green 32, Blue 32];
    Rgba32F: Float [Red 32, Green 32, Blue 32, Alpha 32];
    Rg11B10F: Float [Red 11, Green 11, Blue 10];
    Rgb9E5: SharedExponent [Red 9, Green 9, Blue 9, Unused 5];

    R8S: Snorm [Red 8];
    A8S: Snorm [Alpha 8];
    Rg8S: Snorm [Red 8, Green 8];
    Ra8S: Snorm [Red 8, Alpha 8];
    Rgba8S: Snorm [Red 8, Green 8, Blue 8, Alpha 8];

    R16S: Snorm [Red 16];
    A16S: Snorm [Alpha 16];
    Rg16S: Snorm [Red 16, Green 16];
    Ra16S: Snorm [Red 16, Alpha 16];
    Rgb16S: Snorm [Red 16, Green 16, Blue 16];
    Rgba16S: Snorm [Red 16, Green 16, Blue 16, Alpha 16];

    R8U: Uint [Red 8];
    A8U: Uint [Alpha 8];
    Rg8U: Uint [Red 8, Green 8];
    Ra8U: Uint [Red 8, Alpha 8];
    Rgba8U: Uint [Red 8, Green 8, Blue 8, Alpha 8];

    R16U: Uint [Red 16];
    A16U: Uint [Alpha 16];
    Rg16U: Uint [Red 16, Green 16];
    Ra16U: Uint [Red 16, Alpha 16];
    Rgb16U: Uint [Red 16, Green 16, Blue 16];
    Rgba16U: Uint [Red 16, Green 16, Blue 16, Alpha 16];

    R32U: Uint [Red 32];
    A32U: Uint [Alpha 32];
    Rg32U: Uint [Red 32, Green 32];
    Ra32U: Uint [Red 32, Alpha 32];
    Rgb32U: Uint [Red 32, Green 32, Blue 32];
    Rgba32U: Uint [Red 32, Green 32, Blue 32, Alpha 32];
    Rgb10A2U: Uint [Red 10, Green 10, Blue 10, Alpha 2];

    R8I: Sint [Red 8];
    A8I: Sint [Alpha 8];
    Rg8I: Sint [Red 8, Green 8];
    Ra8I: Sint [Red 8, Alpha 8];
    Rgba8I: Sint [Red 8, Green 8, Blue 8, Alpha 8];

    R16I: Sint [Red 16];
    A16I: Sint [Alpha 16];
    Rg16I: Sint [Red 16, Green 16];
    Ra16I: Sint [Red 16, Alpha 16];
    Rgb16I: Sint [Red 16, Green 16, Blue 16];
    Rgba16I: Sint [Red 16, Green 16, Blue 16, Alpha 16];

    R32I: Sint [Red 32];
    A32I: Sint [Alpha 32];
    Rg32I: Sint [Red 32, Green 32];
    Ra32I: Sint [Red 32, Alpha 32];
    Rgb32I: Sint [Red 32, Green 32, Blue 32];
    Rgba32I: Sint [Red 32, Green 32, Blue 32, Alpha 32];

    D16: Unorm [Depth 16];
    D24S8: Unorm [Stencil 8, Depth 24];
    D32: Unorm [Depth 32];
    D32S8: Unorm [Depth 32, Stencil 8, Unused 24];
    D32F: Float [Depth 32];
    D32FS8: Float [Depth 32, Stencil 8, Unused 24];
    S8: Unorm [Stencil 8];
    /// These two are how a shader samples the stencil indices of a packed format.
    S8X24: Uint [Red 8, Unused 24];
    X32S8: Uint [Unused 32, Red 8, Unused 24];

    Dxt1Opaque: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Dxt1Opaque;
    Dxt1: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Dxt1;
    Dxt3: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Dxt3;
    Dxt5: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Dxt5;
    RgtcR: Unorm [Red 8] in RgtcR;
    RgtcRg: Unorm [Red 8, Green 8] in RgtcRg;
    RgtcSignedR: Snorm [Red 8] in RgtcSignedR;
    RgtcSignedRg: Snorm [Red 8, Green 8] in RgtcSignedRg;
    EtcRgb: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in EtcRgb;
    EtcPunchthrough: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in EtcPunchthrough;
    EtcRgba: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in EtcRgba;
    EacR: Unorm [Red 16] in EacR;
    EacRg: Unorm [Red 16, Green 16] in EacRg;
    EacSignedR: Snorm [Red 16] in EacSignedR;
    EacSignedRg: Snorm [Red 16, Green 16] in EacSignedRg;
    Bptc: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Bptc;
    BptcFloat: Float [Red 16, Green 16, Blue 16] in BptcFloat;
    BptcSignedFloat: Float [Red 16, Green 16, Blue 16] in BptcSignedFloat;
    Astc4x4: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(4, 4);
    Astc5x4: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(5, 4);
    Astc5x5: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(5, 5);
    Astc6x5: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(6, 5);
    Astc6x6: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(6, 6);
    Astc8x5: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(8, 5);
    Astc8x6: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(8, 6);
    Astc8x8: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(8, 8);
    Astc10x5: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(10, 5);
    Astc10x6: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(10, 6);
    Astc10x8: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(10, 8);
    Astc10x10: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(10, 10);
    Astc12x10: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(12, 10);
    Astc12x12: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Astc(12, 12);
}

/// A pixel as little-endian words. Those past its end are 0.
pub type Words = [u32; 4];

impl Storage {
    #[inline]
    const fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }

    /// The format that stores the blocks of a codec.
    pub fn compressed(codec: Compression) -> Storage {
        *Storage::ALL.iter().find(|format| format.compression() == Some(codec)).expect("every codec has a row")
    }

    /// The size of a pixel, or of a block of a compressed format.
    #[inline]
    pub const fn bytes(self) -> usize {
        self.row().bytes
    }

    /// How many words it takes to hold a pixel.
    #[inline]
    pub const fn words(self) -> usize {
        self.bytes().div_ceil(4)
    }

    #[inline]
    pub const fn compression(self) -> Option<Compression> {
        self.row().compression
    }

    /// How many pixels wide and high a block is.
    #[inline]
    pub const fn block_size(self) -> [u32; 2] {
        if let Some(codec) = self.compression() { codec.block_size() } else { [1; 2] }
    }

    /// How many blocks it takes to cover a width and a height.
    #[inline]
    pub fn blocks(self, [width, height]: [u32; 2]) -> [u32; 2] {
        match self.compression().map(Compression::block_size) {
            Some([across, up]) => [width.div_ceil(across), height.div_ceil(up)],
            None => [width, height],
        }
    }

    /// The format of integers that has its stencil index as red.
    pub fn stencil_as_color(self) -> Storage {
        match self.bytes() {
            1 => Storage::R8U,
            4 => Storage::S8X24,
            _ => Storage::X32S8,
        }
    }

    /// The format of its texels once they are decoded.
    pub fn decoded(self) -> Storage {
        let is_alike =
            |other: &&Storage| (other.number(), other.row().components) == (self.number(), self.row().components);
        if self.compression().is_none() { self } else { *Storage::ALL.iter().find(is_alike).unwrap_or(&self) }
    }

    #[inline]
    pub fn field(self, component: Component) -> Option<Field> {
        self.row().fields[component as usize]
    }

    /// The field of each float of the general form: red, green, blue and alpha, or else depth and stencil.
    pub fn fields(self) -> [Option<Field>; 4] {
        let [red, green, blue, alpha, depth, stencil, _] = self.row().fields;
        [red.or(depth), green.or(stencil), blue, alpha]
    }

    /// The bits of the fields that are chosen, in the order of [`Storage::fields`].
    #[inline]
    pub fn mask(self, chosen: [bool; 4]) -> Words {
        self.join_fields(|part, field| if chosen[part] { field.mask() } else { 0 })
    }

    /// Puts a pixel together from the bits of each field, which `bits` gets with its place in [`Storage::fields`].
    #[inline(always)]
    pub(crate) fn join_fields(self, bits: impl Fn(usize, Field) -> u32) -> Words {
        // The words are gathered in one integer, since reading them back from an array would stall.
        let mut words = 0;
        for (component, field) in self.row().fields[..=Component::Stencil as usize].iter().enumerate() {
            if let Some(field) = *field {
                words |= u128::from(bits(component % 4, field)) << (32 * field.word);
            }
        }
        bytemuck::cast(words)
    }

    /// 0 if it lacks the component.
    pub fn bits(self, component: Component) -> u32 {
        self.field(component).map_or(0, |field| field.bits.into())
    }

    #[inline]
    pub fn number(self) -> Number {
        self.row().number
    }

    #[inline]
    pub fn is_float(self) -> bool {
        matches!(self.number(), Number::Float | Number::SharedExponent)
    }

    #[inline]
    pub fn is_integer(self) -> bool {
        matches!(self.number(), Number::Uint | Number::Sint)
    }

    /// A channel of 1 in the general form, where an [integer](crate::integer) is held as its bits.
    #[inline]
    pub fn one(self) -> f32 {
        if self.is_integer() { f32::from_bits(1) } else { 1.0 }
    }

    pub fn is_color(self) -> bool {
        self.field(Component::Depth).or(self.field(Component::Stencil)).is_none()
    }

    /// Whether it holds colours whose every channel is a byte from 0 to 1. Kernels have a faster way with those.
    pub fn is_bytes(self) -> bool {
        self.is_color()
            && self.row().components.iter().all(|&(_, bits)| bits == 8)
            && self.row().number == Number::Unorm
    }

    /// Whether its colours lose nothing in a byte a channel, so that kernels can treat them as [bytes](Self::is_bytes).
    pub fn fits_bytes(self) -> bool {
        self == Storage::Rgb565 || self.is_bytes()
    }

    /// The type of each element, if a pixel is an array of colour channels, or a depth alone.
    pub fn element_type(self) -> Option<DataType> {
        let Row { number, components, compression, .. } = *self.row();
        let is_array = components.iter().all(|&(_, bits)| bits == components[0].1) && compression.is_none();
        match (number, components[0].1) {
            _ if !is_array || self.field(Component::Stencil).is_some() => None,
            (Number::Unorm | Number::Uint, 8) => Some(DataType::U8),
            (Number::Unorm | Number::Uint, 16) => Some(DataType::U16),
            (Number::Unorm | Number::Uint, 32) => Some(DataType::U32),
            (Number::Snorm | Number::Sint, 8) => Some(DataType::I8),
            (Number::Snorm | Number::Sint, 16) => Some(DataType::I16),
            (Number::Sint, 32) => Some(DataType::I32),
            (Number::Float, 16) => Some(DataType::F16),
            (Number::Float, 32) => Some(DataType::F32),
            _ => None,
        }
    }

    /// How many components a pixel has.
    pub fn elements(self) -> usize {
        self.row().components.len()
    }

    /// The channel of each component, in memory order. A depth counts as red.
    fn channels(self) -> impl Iterator<Item = Channel> {
        let channel = |component: Component| Channel::IDENTITY.get(component as usize).copied().unwrap_or(Channel::Red);
        self.row().components.iter().map(move |&(component, _)| channel(component))
    }

    /// From a pixel's elements, in memory order, to its colour. What it lacks is as in (0, 0, 0, 1).
    pub fn expansion(self) -> Swizzle {
        Swizzle(Channel::IDENTITY.map(|channel| {
            let missing = if channel == Channel::Alpha { Channel::One } else { Channel::Zero };
            self.channels().position(|own| own == channel).map_or(missing, |index| Channel::IDENTITY[index])
        }))
    }

    /// The source of each element, in memory order, when a pixel is made of what `swizzle` selects.
    pub fn selection(self, swizzle: Swizzle) -> ArrayVec<Channel, 4> {
        self.channels().map(|channel| swizzle.0[channel as usize]).collect()
    }

    /// Whether `swizzle` leaves every channel that the format has in its place.
    pub(crate) fn is_unchanged_by(self, swizzle: Swizzle) -> bool {
        (0..4).all(|channel| self.fields()[channel].is_none() || swizzle.0[channel] == Channel::IDENTITY[channel])
    }

    /// The shuffle that converts rows to another format with `swizzle` applied, if their elements are of one type.
    pub fn shuffle_to(self, other: Storage, swizzle: Swizzle) -> Option<Shuffle> {
        if self == other && self.is_unchanged_by(swizzle) {
            return Some(Shuffle::copy(self.bytes()));
        }
        let is_alike = |&data: &DataType| (other.element_type(), other.number()) == (Some(data), self.number());
        let (data, sources) = (self.element_type().filter(is_alike)?, other.selection(self.expansion().then(swizzle)));
        Shuffle::of_elements(data, self.is_integer(), self.elements(), &sources)
    }
}

/// Runs code that is compiled once for each size of pixel in the table: `with_pixel_size!(bytes, |BYTES| f::<BYTES>())`.
#[macro_export]
macro_rules! with_pixel_size {
    ($bytes:expr, |$size:ident| $body:expr) => {
        $crate::with_pixel_size!($bytes, $size, $body, 1 2 4 6 8 12 16)
    };
    ($bytes:expr, $size:ident, $body:expr, $($each:literal)*) => {
        match $bytes {
            $($each => {
                const $size: usize = $each;
                $body
            })*
            bytes => unreachable!("no format has pixels of {bytes} bytes"),
        }
    };
}
