//! The one table of formats in which images are stored.
//!
//! A row lists a pixel's components from its lowest bit up, each with its width. All else follows from the row: the
//! CPU's conversions, the kernels' packing and unpacking, and the sizes that queries report.

use arrayvec::ArrayVec;

use crate::{Channel, DataType, S3tc, Shuffle, Swizzle};

/// Luminance and intensity are stored as red.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Component {
    Red,
    Green,
    Blue,
    Alpha,
    Depth,
    Stencil,
    /// Padding.
    Unused,
}

/// What the bits of a colour or a depth mean. A stencil index is always an integer.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Number {
    /// From 0 to 1, in equal steps.
    Unorm,
    /// All half floats, or all floats.
    Float,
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
    compression: Option<S3tc>,
    bytes: usize,
    /// By [`Component`].
    fields: [Option<Field>; 7],
}

impl Row {
    const fn new(number: Number, components: &'static [(Component, u8)], compression: &[S3tc]) -> Row {
        let (mut fields, mut offset, mut index) = ([None; _], 0, 0);
        while index < components.len() {
            let (component, bits) = components[index];
            assert!(offset % 32 + bits as usize <= 32, "a field spans two words");
            let is_plain_float = (bits == 16 || bits == 32) && bits == components[0].1;
            assert!(!matches!(number, Number::Float) || is_plain_float, "such floats need a `Number` of their own");
            fields[component as usize] = Some(Field { word: offset / 32, shift: (offset % 32) as u8, bits });
            (offset, index) = (offset + bits as usize, index + 1);
        }
        let compression = compression.first().copied();
        let bytes = if let Some(codec) = compression { codec.block_bytes() } else { offset / 8 };
        Row { number, components, compression, bytes, fields }
    }
}

macro_rules! formats {
    ($($(#[$doc:meta])* $name:ident: $number:ident [$($component:ident $bits:literal),*] $(in $codec:ident)?;)*) => {
        /// A format in which images are stored.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Storage {
            $($(#[$doc])* $name,)*
        }

        impl Storage {
            pub const ALL: &[Storage] = &[$(Storage::$name),*];
        }

        const ROWS: &[Row] = &[$(Row::new(Number::$number, &[$((Component::$component, $bits)),*], &[$(S3tc::$codec)?])),*];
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

    D16: Unorm [Depth 16];
    D24S8: Unorm [Stencil 8, Depth 24];
    D32: Unorm [Depth 32];
    D32S8: Unorm [Depth 32, Stencil 8, Unused 24];
    S8: Unorm [Stencil 8];

    Dxt1Opaque: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Dxt1Opaque;
    Dxt1: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Dxt1;
    Dxt3: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Dxt3;
    Dxt5: Unorm [Blue 8, Green 8, Red 8, Alpha 8] in Dxt5;
}

/// A pixel as little-endian words. Those past its end are 0.
pub type Words = [u32; 4];

impl Storage {
    #[inline]
    const fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }

    /// The format that stores the blocks of a codec.
    pub fn compressed(codec: S3tc) -> Storage {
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
    pub const fn compression(self) -> Option<S3tc> {
        self.row().compression
    }

    /// How many pixels wide and high a block is.
    #[inline]
    pub const fn block_side(self) -> u32 {
        if self.compression().is_some() { S3tc::SIDE as u32 } else { 1 }
    }

    /// The format of its texels once they are decoded.
    pub fn decoded(self) -> Storage {
        let is_alike = |other: &&Storage| other.row().components == self.row().components;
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
    pub fn mask(self, chosen: [bool; 4]) -> Words {
        let mut words = [0; 4];
        let fields = self.fields().into_iter().zip(chosen).filter_map(|(field, is_chosen)| field.filter(|_| is_chosen));
        fields.for_each(|field| words[field.word] |= field.mask());
        words
    }

    /// 0 if it lacks the component.
    pub fn bits(self, component: Component) -> u32 {
        self.field(component).map_or(0, |field| field.bits.into())
    }

    pub fn is_float(self) -> bool {
        self.row().number == Number::Float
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

    /// The type of each element, if a pixel is an array of colour channels, or a depth alone.
    pub fn element_type(self) -> Option<DataType> {
        let Row { number, components, compression, .. } = *self.row();
        let is_array = components.iter().all(|&(_, bits)| bits == components[0].1) && compression.is_none();
        match (number, components[0].1) {
            _ if !is_array || self.field(Component::Stencil).is_some() => None,
            (Number::Unorm, 8) => Some(DataType::U8),
            (Number::Unorm, 16) => Some(DataType::U16),
            (Number::Unorm, 32) => Some(DataType::U32),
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

    /// The shuffle that converts rows to another format with `swizzle` applied, if their elements are of one type.
    pub fn shuffle_to(self, other: Storage, swizzle: Swizzle) -> Option<Shuffle> {
        let data = self.element_type().filter(|&data| other.element_type() == Some(data))?;
        Shuffle::of_elements(data, self.elements(), &other.selection(self.expansion().then(swizzle)))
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
