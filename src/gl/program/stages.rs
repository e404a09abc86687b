//! Decides what runs each stage, and hands it to the renderer with its uniforms and textures.
//!
//! What the renderer already has is not sent again, so that the waiting vertices stay one batch.

use super::{Executable, tracked};
use crate::gl::prelude::*;
use arrayvec::ArrayVec;
use render::{Binding, Buffer};
use tilegl_shader::{Stage, limits};

/// A stage as the renderer has it.
struct Running {
    executable: Arc<Executable>,
    uniforms: Option<Arc<Buffer>>,
    /// The id of each texture's snapshot and the bits of its bias, if they are known.
    textures: Option<ArrayVec<(u64, u32), { limits::TEXTURE_UNITS }>>,
}

#[derive(Default)]
pub struct Stages {
    running: [Option<Running>; Stage::ALL.len()],
    /// The parts of the context that the uniforms follow from.
    watched: Dirty,
    has_samplers: bool,
    lacks_program: bool,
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
        dependents
    }

    /// Whether each draw must be validated: `glMaterial` sets no dirty bit, and each invalid draw must raise its error.
    #[inline]
    pub fn needs_every_draw(&self) -> bool {
        self.reads_materials() || self.lacks_program || self.has_sampler_conflict
    }

    #[inline]
    pub fn check(&self) -> Result {
        require!(!self.lacks_program, INVALID_OPERATION, "an assembly program is enabled, but none is loaded");
        require!(!self.has_sampler_conflict, INVALID_OPERATION, "samplers of two types share a texture unit");
        Ok(())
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
        self.programs.stages.lacks_program = false;
        for stage in Stage::ALL {
            let linked = self.programs.current.as_ref().map(|current| &current.linked.executable);
            let mut chosen = linked.filter(|executable| executable.stage(stage).is_some()).cloned();
            if chosen.is_none() && self.state.programs.assembly.get(stage as usize) == Some(&true) {
                chosen = self.programs.assemblies.executable(stage);
                self.programs.stages.lacks_program |= chosen.is_none();
            }
            if chosen.as_ref().map(Arc::as_ptr) == self.programs.stages.executable(stage).map(Arc::as_ptr) {
                continue;
            }
            self.renderer().state.set_shader(stage, None);
            let running = chosen.map(|executable| Running { executable, uniforms: None, textures: None });
            self.programs.stages.running[stage as usize] = running;
        }
        let stages = &mut self.programs.stages;
        let executables = || stages.running.iter().flatten().map(|running| &running.executable);
        stages.watched = executables().map(|executable| executable.watched).collect();
        stages.has_samplers =
            executables().any(|executable| executable.stages.iter().any(|it| !it.samplers.is_empty()));
        self.dirty |= Dirty::UNIFORMS | Dirty::SAMPLERS;
        self.mark_if(self.programs.stages.has_vertex_shader() != had_vertex_shader, Dirty::LIGHTING);
    }

    pub(in crate::gl) fn send_uniforms(&mut self) {
        if self.programs.stages.reads_materials() {
            self.track_color_material();
        }
        for stage in Stage::ALL {
            match self.new_uniforms(stage) {
                Ok(None) => {}
                Ok(Some(uniforms)) => self.replace_uniforms(stage, uniforms),
                Err(error) => self.record_error(&"glUniform*", error),
            }
        }
    }

    /// The buffer that a stage is to read, unless it reads one like it already.
    fn new_uniforms(&self, stage: Stage) -> Result<Option<Arc<Buffer>>> {
        let Some(Running { executable, uniforms, .. }) = &self.programs.stages.running[stage as usize] else {
            return Ok(None);
        };
        // The stages of one program share a buffer, which the first of them has just brought up to date.
        let mut earlier = self.programs.stages.running[..stage as usize].iter().flatten();
        if let Some(first) = earlier.find(|it| Arc::ptr_eq(&it.executable, executable)) {
            let is_new = first.uniforms.as_ref().map(Arc::as_ptr) != uniforms.as_ref().map(Arc::as_ptr);
            return Ok(first.uniforms.clone().filter(|_| is_new));
        }
        let mut words = executable.words.lock();
        tracked::update(self, executable, &mut words);
        let bytes = bytemuck::cast_slice(&words);
        let is_new = uniforms.as_ref().is_none_or(|old| old.bytes() != bytes);
        Ok(is_new.then(|| Buffer::from_bytes(bytes)).transpose()?.map(Arc::new))
    }

    fn replace_uniforms(&mut self, stage: Stage, uniforms: Arc<Buffer>) {
        self.flush_vertices();
        let Some(running) = &mut self.programs.stages.running[stage as usize] else { return };
        running.uniforms = Some(uniforms.clone());
        let (state, executable) = (&mut self.renderer.state, &running.executable);
        if !state.set_uniforms(stage, &uniforms) {
            state.set_shader(stage, executable.stage(stage).map(|code| (code.shader.clone(), uniforms)));
        }
    }

    pub(in crate::gl) fn send_samplers(&mut self) {
        let mut executables = self.programs.stages.running.iter().flatten().map(|running| &running.executable);
        self.programs.stages.has_sampler_conflict = executables.any(|executable| executable.has_sampler_conflict());
        for stage in Stage::ALL {
            let Some(executable) = self.programs.stages.executable(stage) else { continue };
            let words = executable.words.lock();
            let samplers = executable.stage(stage).into_iter().flat_map(|code| &code.samplers);
            let units: ArrayVec<_, { limits::TEXTURE_UNITS }> =
                samplers.map(|sampler| (words[sampler.offset] as usize, sampler.ty.target)).collect();
            drop(words);
            let bindings = units.into_iter().map(|(unit, kind)| self.sampled_texture(unit, kind)).collect();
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
