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
    /// The binding point of each storage block.
    pub storage_bindings: Vec<AtomicUsize>,
    /// The parts of the context that the tracked state follows from.
    pub watched: Dirty,
    /// The local parameters of an assembly program.
    pub locals: Option<Arc<Mutex<Parameters>>>,
}

impl Executable {
    pub fn new(code: tilegl_shader::Executable, locals: Option<Arc<Mutex<Parameters>>>) -> Self {
        let tilegl_shader::Executable { stages, words, state } = code;
        let watched = state.iter().map(|binding| tracked::source_of(binding.item)).collect();
        Self {
            stages,
            words: Mutex::new(words),
            state,
            blocks: Vec::new(),
            storage_bindings: Vec::new(),
            watched,
            locals,
        }
    }

    pub fn stage(&self, stage: Stage) -> Option<&StageCode> {
        self.stages.iter().find(|code| code.shader.stage() == stage)
    }
}

/// Whether samplers of different types use one texture unit in these stages, which makes drawing an error.
pub fn has_sampler_conflict<'a>(stages: impl IntoIterator<Item = (Stage, &'a Executable)>) -> bool {
    let mut types = [None; SAMPLER_UNITS];
    stages.into_iter().any(|(stage, executable)| {
        let words = executable.words.lock();
        let Some(code) = executable.stage(stage) else { return false };
        let mut samplers =
            code.samplers.iter().enumerate().filter(|(index, _)| code.reached_samplers >> index & 1 != 0);
        samplers.any(|(_, sampler)| *types[words[sampler.offset] as usize].get_or_insert(sampler.ty) != sampler.ty)
    })
}
