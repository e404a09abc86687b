//! The shader compilers: GLSL, GLSL ES, and ARB vertex and fragment programs, from source text to IR.
//!
//! Each gives an [`Executable`]: a stored shader for each stage, and the one buffer of words that they read.
#![forbid(unsafe_code)]

pub mod arb;
mod frag_coord;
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
    /// The size in bytes of each uniform block.
    pub block_sizes: Vec<usize>,
}

pub struct StageCode {
    pub shader: Arc<Shader>,
    /// The shader's textures, in its order.
    pub samplers: Vec<SamplerUse>,
    /// The shader's uniform blocks in its order, each by its number in the executable.
    pub blocks: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplerType {
    pub target: TextureKind,
    pub shadow: bool,
    /// What a lookup gives.
    pub texel: glsl::Scalar,
}

impl SamplerType {
    /// How many coordinates address the texture, without the layer of an array.
    fn dimensions(self) -> usize {
        use TextureKind::*;
        match self.target {
            D1 | D1Array | Buffer => 1,
            D2 | Rectangle | D2Array | D2Multisample | D2MultisampleArray | External => 2,
            D3 | Cube | CubeArray => 3,
        }
    }

    fn is_array(self) -> bool {
        matches!(self.target, TextureKind::D1Array | TextureKind::D2Array | TextureKind::D2MultisampleArray)
    }

    /// How many coordinates a lookup takes, with the layer.
    fn coordinates(self) -> usize {
        self.dimensions() + usize::from(self.is_array())
    }

    /// Which component of a shadow lookup's coordinates is the value to compare.
    fn reference(self) -> usize {
        self.coordinates().max(2)
    }
}

/// One of the textures of a stage.
#[derive(Clone, Copy, Debug)]
pub struct SamplerUse {
    pub ty: SamplerType,
    /// The word that holds the number of the texture unit.
    pub offset: usize,
}
