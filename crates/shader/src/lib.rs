//! The shader compilers: GLSL, GLSL ES, SPIR-V, and ARB vertex and fragment programs, from source to IR.
//!
//! Each gives an [`Executable`]: a stored shader for each stage, and the one buffer of words that they read.
#![forbid(unsafe_code)]

pub mod arb;
mod frag_coord;
pub mod glsl;
pub mod limits;
mod math;
mod real;
pub mod spirv;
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
    /// A bit for each of those that a lookup can reach. An array of samplers can have others.
    pub reached_samplers: u32,
    /// The shader's uniform blocks in its order, each by its number in the executable.
    pub blocks: Vec<usize>,
    /// The shader's images, in its order.
    pub images: Vec<SamplerUse>,
    /// The blocks of memory that the shader may write, in its order.
    pub memory: Vec<MemoryUse>,
    /// The shader's subroutine uniforms, by location.
    pub subroutines: Vec<Option<SubroutineUse>>,
    /// A bit for each advanced blend equation that a fragment shader can be drawn with.
    pub blend_modes: u16,
}

#[derive(Clone, Copy, Debug)]
pub struct SubroutineUse {
    /// The word that holds the index of the subroutine.
    pub offset: usize,
    /// The index that it has until the program chooses one.
    pub default: u32,
}

impl StageCode {
    /// The code of a shader that has only textures.
    fn new(shader: Shader, samplers: Vec<SamplerUse>) -> Self {
        let (blocks, images, memory, subroutines, blend_modes) = Default::default();
        Self {
            shader: Arc::new(shader),
            samplers,
            reached_samplers: u32::MAX,
            blocks,
            images,
            memory,
            subroutines,
            blend_modes,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemoryUse {
    /// A storage block, by its number in the program.
    Storage(usize),
    /// The atomic counters of a binding point.
    Counters(usize),
}

/// The type of a sampler or of an image.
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
        use TextureKind::*;
        matches!(self.target, D1Array | D2Array | CubeArray | D2MultisampleArray)
    }

    fn is_cube(self) -> bool {
        matches!(self.target, TextureKind::Cube | TextureKind::CubeArray)
    }

    fn is_multisampled(self) -> bool {
        matches!(self.target, TextureKind::D2Multisample | TextureKind::D2MultisampleArray)
    }

    /// Whether the texture can have mipmaps.
    fn has_levels(self) -> bool {
        !self.is_multisampled() && !matches!(self.target, TextureKind::Rectangle | TextureKind::Buffer)
    }

    /// Whether there is a shadow sampler for its kind of texture and of texel.
    fn can_compare(self) -> bool {
        use TextureKind::*;
        let has_depth = matches!(self.target, D1 | D2 | Cube | Rectangle | D1Array | D2Array | CubeArray);
        has_depth && self.texel == glsl::Scalar::Float
    }

    fn without_shadow(self) -> Self {
        Self { shadow: false, ..self }
    }

    /// How many numbers its size has.
    fn sizes(self) -> usize {
        self.coordinates() - usize::from(self.is_cube())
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

/// One of the textures or images of a stage.
#[derive(Clone, Copy, Debug)]
pub struct SamplerUse {
    pub ty: SamplerType,
    /// The word that holds the number of the texture unit or the image unit.
    pub offset: usize,
}
