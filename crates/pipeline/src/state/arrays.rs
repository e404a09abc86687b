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
}

impl Component {
    pub const fn bytes(self) -> usize {
        match self {
            Component::I8 | Component::U8 => 1,
            Component::I16 | Component::U16 | Component::F16 => 2,
            Component::I32 | Component::U32 | Component::F32 | Component::Fixed => 4,
            Component::F64 => 8,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VertexFormat {
    pub component: Component,
    /// From 1 to 4. The missing components are those of (0, 0, 0, 1).
    pub count: u8,
    /// Whether integers map to [0, 1] or [-1, 1].
    pub normalized: bool,
    /// Whether the first and third components are swapped.
    pub bgra: bool,
}

impl VertexFormat {
    pub const fn floats(count: u8) -> VertexFormat {
        VertexFormat { component: Component::F32, count, normalized: false, bgra: false }
    }

    pub const fn bytes(self) -> usize {
        self.component.bytes() * self.count as usize
    }
}
