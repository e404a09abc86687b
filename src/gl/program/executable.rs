//! What a successful link, or a loaded assembly program, gives: code for one stage or both, and the words that it reads.

use super::assembly::Parameters;
use super::tracked;
use crate::gl::prelude::*;
use parking_lot::Mutex;
use render::SAMPLER_UNITS;
use render::shader::{FragmentShader, VertexShader};
use tilegl_shader::state::Binding;
use tilegl_shader::{SamplerUse, Stage, arb, glsl};

pub struct Executable {
    pub vertex: Option<Arc<dyn VertexShader>>,
    pub fragment: Option<Arc<dyn FragmentShader>>,
    /// By stage.
    pub samplers: [Vec<SamplerUse>; 2],
    /// The values of the uniforms, with room for the tracked state.
    pub words: Mutex<Vec<u32>>,
    pub state: Vec<Binding>,
    /// The parts of the context that the tracked state follows from.
    pub watched: Dirty,
    /// Those of an assembly program.
    pub locals: Option<Arc<Mutex<Parameters>>>,
}

impl Executable {
    fn new(words: Vec<u32>, state: Vec<Binding>) -> Self {
        let watched = state.iter().map(|binding| tracked::source_of(binding.item)).collect();
        let (vertex, fragment, samplers, locals) = Default::default();
        Self { vertex, fragment, samplers, words: Mutex::new(words), state, watched, locals }
    }

    pub fn from_glsl(code: glsl::Executable) -> Self {
        let glsl::Executable { vertex, fragment, samplers, words, state } = code;
        Self { vertex, fragment, samplers, ..Self::new(words, state) }
    }

    pub fn from_assembly(stage: Stage, program: arb::Program, locals: Arc<Mutex<Parameters>>) -> Self {
        let mut this = Self { locals: Some(locals), ..Self::new(program.words(), program.state()) };
        this.samplers[stage as usize] = program.samplers();
        match stage {
            Stage::Vertex => this.vertex = Some(Arc::new(program)),
            Stage::Fragment => this.fragment = Some(Arc::new(program)),
        }
        this
    }

    pub fn has(&self, stage: Stage) -> bool {
        match stage {
            Stage::Vertex => self.vertex.is_some(),
            Stage::Fragment => self.fragment.is_some(),
        }
    }

    /// Whether samplers of different types use one texture unit, which makes drawing an error.
    pub fn has_sampler_conflict(&self) -> bool {
        let (words, mut types) = (self.words.lock(), [None; SAMPLER_UNITS]);
        let mut samplers = self.samplers.iter().flatten();
        samplers.any(|sampler| *types[words[sampler.offset] as usize].get_or_insert(sampler.ty) != sampler.ty)
    }
}
