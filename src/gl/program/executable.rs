//! What a successful link, or a loaded assembly program, gives: a list of stages, and the words that they read.

use super::assembly::Parameters;
use super::tracked;
use crate::gl::prelude::*;
use parking_lot::Mutex;
use render::SAMPLER_UNITS;
use std::sync::atomic::AtomicUsize;
use tilegl_shader::state::Binding;
use tilegl_shader::{Stage, StageCode};

pub struct UniformBlock {
    pub bytes: usize,
    /// The binding point of the buffer that it reads.
    pub binding: AtomicUsize,
}

pub struct Executable {
    /// In the order of the pipeline.
    pub stages: Vec<StageCode>,
    /// The values of the uniforms, with room for the tracked state.
    pub words: Mutex<Vec<u32>>,
    pub state: Vec<Binding>,
    pub blocks: Vec<UniformBlock>,
    /// The parts of the context that the tracked state follows from.
    pub watched: Dirty,
    /// The local parameters of an assembly program.
    pub locals: Option<Arc<Mutex<Parameters>>>,
}

impl Executable {
    pub fn new(code: tilegl_shader::Executable, locals: Option<Arc<Mutex<Parameters>>>) -> Self {
        let tilegl_shader::Executable { stages, words, state, block_sizes } = code;
        let blocks = block_sizes.into_iter().map(|bytes| UniformBlock { bytes, binding: 0.into() }).collect();
        let watched = state.iter().map(|binding| tracked::source_of(binding.item)).collect();
        Self { stages, words: Mutex::new(words), state, blocks, watched, locals }
    }

    pub fn stage(&self, stage: Stage) -> Option<&StageCode> {
        self.stages.iter().find(|code| code.shader.stage() == stage)
    }

    /// Whether samplers of different types use one texture unit, which makes drawing an error.
    pub fn has_sampler_conflict(&self) -> bool {
        let (words, mut types) = (self.words.lock(), [None; SAMPLER_UNITS]);
        let mut samplers = self.stages.iter().flat_map(|code| &code.samplers);
        samplers.any(|sampler| *types[words[sampler.offset] as usize].get_or_insert(sampler.ty) != sampler.ty)
    }
}
