//! Decides what runs each stage, and hands it to the renderer with its uniforms, blocks and textures.
//!
//! What the renderer already has is not sent again, so that the waiting vertices stay one batch.

use super::executable::has_sampler_conflict;
use super::pipelines::missing_stage;
use super::{Executable, tracked};
use crate::gl::prelude::*;
use arrayvec::ArrayVec;
use render::{Binding, TextureKind};
use std::sync::atomic::Ordering::Relaxed;
use tilegl_shader::{MemoryUse, SamplerType, Stage, StageCode, limits};

/// A stage as the renderer has it.
struct Running {
    executable: Arc<Executable>,
    /// The id of each texture's snapshot and the bits of its bias, if they are known.
    textures: Option<ArrayVec<(u64, u32), { limits::TEXTURE_UNITS }>>,
}

#[derive(Default)]
pub struct Stages {
    running: [Option<Running>; Stage::ALL.len()],
    /// The parts of the context that the uniforms follow from.
    watched: Dirty,
    has_samplers: bool,
    /// Whether a sampler reads a buffer or an external image, which can change while no state of the context does.
    has_volatile_samplers: bool,
    has_blocks: bool,
    /// Whether there was no memory for the contents of a block. Nothing may then be drawn.
    lacks_blocks: bool,
    /// Why the shaders in use cannot run, if they cannot.
    problem: Option<&'static str>,
    has_sampler_conflict: bool,
}

impl Stages {
    pub fn has_vertex_shader(&self) -> bool {
        self.running[Stage::Vertex as usize].is_some()
    }

    pub fn reads_materials(&self) -> bool {
        self.watched.contains(Dirty::EVERY_DRAW)
    }

    /// What must be sent again because `part` has changed.
    #[inline]
    pub fn dependents(&self, part: Dirty) -> Dirty {
        let mut dependents = Dirty::empty();
        dependents.set(Dirty::UNIFORMS, self.watched.intersects(part));
        dependents.set(Dirty::SAMPLERS, self.has_samplers && part.intersects(Dirty::TEXTURES | Dirty::ENVIRONMENTS));
        if self.has_volatile_samplers && part == Dirty::EVERY_DRAW {
            dependents |= Dirty::SAMPLERS;
        }
        dependents
    }

    /// Whether each draw must be validated: neither `glMaterial` nor a change to a buffer sets a dirty bit, and each
    /// invalid draw must raise its error.
    #[inline]
    pub fn needs_every_draw(&self) -> bool {
        self.reads_materials()
            || self.has_blocks
            || self.has_volatile_samplers
            || self.problem.is_some()
            || self.has_sampler_conflict
    }

    #[inline]
    pub fn check(&self) -> Result {
        require!(self.problem.is_none(), INVALID_OPERATION, "{}", self.problem.unwrap_or_default());
        require!(!self.has_sampler_conflict, INVALID_OPERATION, "samplers of two types share a texture unit");
        require!(!self.lacks_blocks, OUT_OF_MEMORY, "there is no room for the contents of a uniform block");
        Ok(())
    }

    /// Where a stage's shader finds each of its `Memory::Block`s: the target and the number of a binding point.
    pub fn storage_bindings(&self, stage: Stage) -> ArrayVec<(u32, usize), { limits::MEMORY_BLOCKS }> {
        let Some((executable, code)) = self.code(stage) else { return ArrayVec::new() };
        let binding = |memory: &MemoryUse| match *memory {
            MemoryUse::Storage(block) => (SHADER_STORAGE_BUFFER, executable.storage_bindings[block].load(Relaxed)),
            MemoryUse::Counters(binding) => (ATOMIC_COUNTER_BUFFER, binding),
        };
        code.memory.iter().map(binding).collect()
    }

    /// The image unit of each of the images of a stage's shader, and what the shader takes that for.
    pub fn image_units(&self, stage: Stage) -> ArrayVec<(usize, SamplerType), { limits::IMAGES }> {
        let Some((executable, code)) = self.code(stage).filter(|(_, code)| !code.images.is_empty()) else {
            return ArrayVec::new();
        };
        let words = executable.words.lock();
        code.images.iter().map(|image| (words[image.offset] as usize, image.ty)).collect()
    }

    /// Whether the fragment shader declares the advanced blend equation with this number.
    pub fn supports_blend(&self, equation: u8) -> bool {
        self.code(Stage::Fragment).is_some_and(|(_, code)| code.blend_modes >> equation & 1 != 0)
    }

    fn code(&self, stage: Stage) -> Option<(&Executable, &StageCode)> {
        self.executable(stage).and_then(|executable| Some((&**executable, executable.stage(stage)?)))
    }

    pub fn forget_textures(&mut self) {
        self.running.iter_mut().flatten().for_each(|running| running.textures = None);
    }

    fn executable(&self, stage: Stage) -> Option<&Arc<Executable>> {
        self.running[stage as usize].as_ref().map(|running| &running.executable)
    }
}

impl Context {
    /// Chooses the code of each stage. A GLSL shader takes precedence over an assembly program.
    pub(in crate::gl) fn send_programs(&mut self) {
        let had_vertex_shader = self.programs.stages.has_vertex_shader();
        let (is_es, pipeline) = (self.features().is_es(), self.programs.pipelines.bound());
        let mut problem = pipeline.filter(|_| self.programs.current.is_none()).and_then(|it| it.problem(is_es));
        for stage in Stage::ALL {
            let mut chosen = self.programs.of_stage(stage).map(|program| program.linked.executable.clone());
            if chosen.is_none() && self.state.programs.assembly.get(stage as usize) == Some(&true) {
                chosen = self.programs.assemblies.executable(stage);
                problem = problem.or(chosen.is_none().then_some("an assembly program is enabled, but none is loaded"));
            }
            if chosen.as_ref().map(Arc::as_ptr) == self.programs.stages.executable(stage).map(Arc::as_ptr) {
                continue;
            }
            self.renderer().state.remove_shader(stage);
            let running = chosen.map(|executable| Running { executable, textures: None });
            self.programs.stages.running[stage as usize] = running;
        }
        let stages = &mut self.programs.stages;
        stages.problem = problem.or_else(|| missing_stage(|stage| stages.executable(stage).is_some(), is_es));
        let executables = || stages.running.iter().flatten().map(|running| &running.executable);
        stages.watched = executables().map(|executable| executable.watched).collect();
        let codes = || executables().flat_map(|executable| &executable.stages);
        let mut kinds = codes().flat_map(|code| &code.samplers).map(|sampler| sampler.ty.target).peekable();
        stages.has_samplers = kinds.peek().is_some();
        stages.has_volatile_samplers = kinds.any(|kind| matches!(kind, TextureKind::Buffer | TextureKind::External));
        (stages.has_blocks, stages.lacks_blocks) = (codes().any(|code| !code.blocks.is_empty()), false);
        self.dirty |= Dirty::UNIFORMS | Dirty::SAMPLERS;
        self.mark_if(self.programs.stages.has_vertex_shader() != had_vertex_shader, Dirty::LIGHTING);
    }

    pub(in crate::gl) fn send_uniforms(&mut self) {
        if self.programs.stages.reads_materials() {
            self.track_color_material();
        }
        self.dirty -= Dirty::UNIFORM_VALUES;
        self.send_words(true);
    }

    pub(in crate::gl) fn send_uniform_values(&mut self) {
        // Another context may have left its own state in the words of a program that it shares.
        self.send_words(!self.shared.is_private());
    }

    /// Gives each stage the words of its executable, after the tracked state is written to them if `tracks` is set.
    fn send_words(&mut self, tracks: bool) {
        let mut last = std::ptr::null();
        for stage in Stage::ALL {
            let executable = self.programs.stages.executable(stage);
            let Some(executable) = executable.filter(|it| Arc::as_ptr(it) != last).cloned() else { continue };
            last = Arc::as_ptr(&executable);
            if let Err(error) = self.send_words_of(&executable, tracks) {
                self.record_error(&"glUniform*", error);
            }
        }
    }

    /// The stages of an executable that run share one copy of its words.
    fn send_words_of(&mut self, executable: &Executable, tracks: bool) -> Result {
        let mut words = executable.words.lock();
        if tracks {
            tracked::update(self, executable, &mut words);
        }
        executable.stages.iter().for_each(|code| self.programs.selections.write(code, &mut words));
        let (values, mut holder, mut has_new_shader) = (bytemuck::cast_slice(&words), None, false);
        let sent = executable.stages.iter().try_for_each(|code| {
            let stage = code.shader.stage();
            let runs = self.programs.stages.executable(stage).is_some_and(|it| std::ptr::eq(&**it, executable));
            if !runs || self.renderer.state.has_uniforms(stage, values) {
                return Ok(());
            }
            let state = &mut self.renderer().state;
            match (state.shader(stage), holder) {
                (Some(_), Some(holder)) => state.share_uniforms(stage, holder),
                (Some(_), None) => state.set_uniforms(stage, values)?,
                (None, _) => {
                    state.set_shader(stage, code.shader.clone(), values)?;
                    has_new_shader = true;
                }
            }
            holder = Some(stage);
            Ok(())
        });
        // A stage that has just got its shader has no blocks yet. It needs them even if a later stage has failed.
        if has_new_shader {
            self.send_uniform_blocks();
        }
        sent
    }

    pub(in crate::gl) fn send_uniform_blocks(&mut self) {
        if self.programs.stages.has_blocks {
            self.programs.stages.lacks_blocks =
                Stage::ALL.into_iter().try_for_each(|stage| self.send_blocks_of(stage)).is_err();
        }
    }

    fn send_blocks_of(&mut self, stage: Stage) -> Result {
        let Some(executable) = self.programs.stages.executable(stage) else { return Ok(()) };
        let blocks =
            executable.stage(stage).into_iter().flat_map(|code| &code.blocks).map(|&it| &executable.blocks[it]);
        let contents = blocks.map(|block| self.uniform_block_contents(block.binding.load(Relaxed), block.bytes));
        let contents: ArrayVec<_, { limits::UNIFORM_BLOCKS }> = contents.collect::<Result<_>>()?;
        if !contents.iter().map(Arc::as_ptr).eq(self.renderer.state.uniform_blocks(stage).iter().map(Arc::as_ptr)) {
            let sent = self.renderer().state.uniform_blocks_mut(stage);
            sent.clear();
            sent.extend(contents);
        }
        Ok(())
    }

    pub(in crate::gl) fn send_samplers(&mut self) {
        let stages = &mut self.programs.stages;
        let running = Stage::ALL.into_iter().filter_map(|stage| Some((stage, &**stages.executable(stage)?)));
        stages.has_sampler_conflict = stages.has_samplers && has_sampler_conflict(running);
        for stage in Stage::ALL {
            let Some(executable) = self.programs.stages.executable(stage) else { continue };
            let words = executable.words.lock();
            let mut units = ArrayVec::<_, { limits::TEXTURE_UNITS }>::new();
            if let Some(code) = executable.stage(stage) {
                for (index, sampler) in code.samplers.iter().enumerate() {
                    units.push((
                        words[sampler.offset] as usize,
                        sampler.ty.target,
                        code.shader.fetches_above_base(index),
                    ));
                }
            }
            drop(words);
            let bindings = units
                .into_iter()
                .map(|(unit, kind, is_fetched)| self.sampled_texture(unit, kind, is_fetched))
                .collect();
            self.replace_textures(stage, bindings);
        }
    }

    fn replace_textures(&mut self, stage: Stage, bindings: ArrayVec<Option<Binding>, { limits::TEXTURE_UNITS }>) {
        let Some(running) = &mut self.programs.stages.running[stage as usize] else { return };
        let identity = |binding: &Binding| (binding.texture.id(), binding.lod_bias.to_bits());
        let identities = bindings.iter().map(|binding| binding.as_ref().map_or((0, 0), identity)).collect();
        if !assign(&mut running.textures, Some(identities)) || bindings.is_empty() {
            return;
        }
        let textures = self.renderer().state.shader_textures_mut(stage);
        textures.clear();
        textures.extend(bindings);
    }
}
