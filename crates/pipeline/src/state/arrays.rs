//! How the elements of a vertex array are laid out.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Component {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    F16,
    F32,
    F64,
    /// 16.16 fixed point.
    Fixed,
    /// Four signed components in one word, of 10, 10, 10 and 2 bits from the lowest up.
    PackedSigned,
    PackedUnsigned,
    /// Three unsigned floats in one word, of 11, 11 and 10 bits.
    PackedFloats,
}

impl Component {
    pub const fn is_packed(self) -> bool {
        matches!(self, Component::PackedSigned | Component::PackedUnsigned | Component::PackedFloats)
    }

    /// For a packed type, it is a quarter of the word.
    const fn bytes(self) -> usize {
        match self {
            Component::I8 | Component::U8 | Component::PackedSigned | Component::PackedUnsigned => 1,
            Component::PackedFloats => 1,
            Component::I16 | Component::U16 | Component::F16 => 2,
            Component::I32 | Component::U32 | Component::F32 | Component::Fixed => 4,
            Component::F64 => 8,
        }
    }

    /// Where a component starts in its element and how long it is, in bits.
    pub const fn bits(self, index: usize) -> (usize, usize) {
        match self.is_packed() {
            true if matches!(self, Component::PackedFloats) => (11 * index, if index == 2 { 10 } else { 11 }),
            true => (10 * index, if index == 3 { 2 } else { 10 }),
            false => (8 * self.bytes() * index, 8 * self.bytes()),
        }
    }
}

/// What a shader gets for an integer component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Conversion {
    /// Its value as a float.
    Float,
    /// A float in [0, 1] or [-1, 1]. The whole range of a signed type is used, so none of its values gives 0.
    Normalized,
    /// The same, but 0 gives 0, and the two lowest values of a signed type both give -1.
    NormalizedKeepingZero,
    /// Its value as a 32-bit integer.
    Integer,
    /// For a double: its two words as they are.
    Double,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VertexFormat {
    pub component: Component,
    /// From 1 to 4. The missing components are those of (0, 0, 0, 1).
    pub count: u8,
    pub conversion: Conversion,
    /// Whether the first and third components are swapped.
    pub bgra: bool,
}

impl VertexFormat {
    pub const fn floats(count: u8) -> VertexFormat {
        VertexFormat { component: Component::F32, count, conversion: Conversion::Float, bgra: false }
    }

    pub const fn is_normalized(self) -> bool {
        matches!(self.conversion, Conversion::Normalized | Conversion::NormalizedKeepingZero)
    }

    pub const fn bytes(self) -> usize {
        if self.component.is_packed() { 4 } else { self.component.bytes() * self.count as usize }
    }
}
