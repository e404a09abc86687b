//! The shader compilers: GLSL 1.10 and 1.20, and ARB vertex and fragment programs, from source text to IR.
//!
//! Each gives an [`Executable`]: a stored shader for each stage, and the one buffer of words that they read.
#![forbid(unsafe_code)]

pub mod arb;
pub mod glsl;
pub mod limits;
mod math;
mod stack;
pub mod state;

use std::sync::Arc;

use tilegl_pipeline::TextureKind;
use tilegl_pipeline::shader::Shader;
pub use tilegl_pipeline::shader::ShaderStage as Stage;

/// What a draw needs of a linked program or an assembly program.
pub struct Executable {
    /// In the order of the pipeline.
    pub stages: Vec<StageCode>,
    /// The uniform buffer of all the stages, with its first values.
    pub words: Vec<u32>,
    /// Where the buffer takes GL state.
    pub state: Vec<state::Binding>,
}

pub struct StageCode {
    pub shader: Arc<Shader>,
    /// The shader's textures, in its order.
    pub samplers: Vec<SamplerUse>,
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
        _ => todo!(),
    }
}
