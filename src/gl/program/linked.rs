//! A program as a successful link has left it.

use super::Executable;
use super::executable::UniformBlock;
use crate::gl::prelude::*;
use crate::gl::transform_feedback::{CapturedBuffer, CapturedSlots};
use rustc_hash::FxHashMap;
use tilegl_shader::Stage;
use tilegl_shader::glsl::{self, Reflection, Uniform, UniformLocation};

pub struct Linked {
    pub executable: Arc<Executable>,
    pub reflection: Reflection,
    /// `None` if nothing is captured.
    pub captured_slots: Option<CapturedSlots>,
    pub captures_separately: bool,
    pub is_separable: bool,
    /// The index of each uniform, by its name without a last `[0]`.
    pub uniform_indices: FxHashMap<String, usize>,
}

impl Linked {
    pub fn new(glsl::Program { executable, reflection }: glsl::Program, request: &glsl::Request) -> Self {
        let uniform_indices = reflection.uniforms.all.iter().map(|uniform| uniform.name.clone()).zip(0..).collect();
        let buffers = reflection.capture_buffers.iter();
        let buffers = buffers.map(|buffer| CapturedBuffer { stream: buffer.stream, words: buffer.words.clone() });
        let captured_slots = (!reflection.captures.is_empty()).then(|| buffers.collect());
        let blocks = reflection.blocks.iter().map(|it| UniformBlock { bytes: it.bytes, binding: it.binding.into() });
        let executable = Arc::new(Executable {
            blocks: blocks.collect(),
            storage_bindings: reflection.storage_blocks.iter().map(|block| block.binding.into()).collect(),
            ..Executable::new(executable, None)
        });
        let glsl::Request { captures_separately, is_separable, .. } = *request;
        Self { executable, reflection, captured_slots, captures_separately, is_separable, uniform_indices }
    }

    pub fn has(&self, stage: Stage) -> bool {
        self.executable.stage(stage).is_some()
    }

    /// The uniform at a location, and which of its elements that is. It is `None` if the source has given the
    /// location to a uniform that is not active.
    #[inline]
    pub fn uniform_at(&self, location: i32) -> Result<Option<(&Uniform, usize)>> {
        let uniforms = &self.reflection.uniforms;
        match uniforms.locations.get(location as usize) {
            Some(&UniformLocation::Element(index, element)) => Ok(Some((&uniforms.all[index], element))),
            Some(UniformLocation::Reserved) => Ok(None),
            _ => Err(gl_error!(INVALID_OPERATION, "the program has no uniform at location {location}")),
        }
    }
}
