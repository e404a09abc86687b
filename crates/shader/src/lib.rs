//! The shader compilers: GLSL 1.10 and 1.20, and ARB vertex and fragment programs, from source text to IR.
//!
//! Each gives the renderer a shader that builds its IR on demand, and tells the GL layer how to fill the one buffer
//! of words that the shader reads.
#![forbid(unsafe_code)]

pub mod arb;
pub mod glsl;
pub mod limits;
mod math;
mod stack;
pub mod state;

use tilegl_pipeline::TextureKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stage {
    Vertex,
    Fragment,
}

impl Stage {
    /// In the order of the pipeline.
    pub const ALL: [Stage; 2] = [Stage::Vertex, Stage::Fragment];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplerType {
    pub target: TextureKind,
    pub shadow: bool,
}

/// One of the textures of a stage.
#[derive(Clone, Copy, Debug)]
pub struct SamplerUse {
    pub ty: SamplerType,
    /// The word that holds the number of the texture unit.
    pub offset: usize,
}

/// How many coordinates address a texture.
fn dimensions(kind: TextureKind) -> usize {
    match kind {
        TextureKind::D1 => 1,
        TextureKind::D2 | TextureKind::Rectangle => 2,
        TextureKind::D3 | TextureKind::Cube => 3,
    }
}
