//! The formats in which images are stored.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Storage {
    /// The bytes blue, green, red, alpha. A colour index lies in the red byte.
    Bgra8,
    /// The floats red, green, blue, alpha.
    Rgba32F,
    /// One word: 24 bits of depth above 8 bits of stencil.
    DepthStencil,
}

impl Storage {
    pub const fn bytes(self) -> usize {
        match self {
            Storage::Bgra8 | Storage::DepthStencil => 4,
            Storage::Rgba32F => 16,
        }
    }
}
