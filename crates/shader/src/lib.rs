//! The shader compilers: GLSL 1.10 and 1.20, and ARB vertex and fragment programs, from source text to IR.
//!
//! Each gives the renderer a shader that builds its IR on demand, and tells the GL layer how to fill the one buffer
//! of words that the shader reads.
#![forbid(unsafe_code)]

pub mod arb;
pub mod glsl;
pub mod limits;
mod math;
pub mod state;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stage {
    Vertex,
    Fragment,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextureTarget {
    D1,
    D2,
    D3,
    Cube,
    Rectangle,
}

impl TextureTarget {
    fn dimensions(self) -> usize {
        match self {
            Self::D1 => 1,
            Self::D2 | Self::Rectangle => 2,
            Self::D3 | Self::Cube => 3,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplerType {
    pub target: TextureTarget,
    pub shadow: bool,
}
