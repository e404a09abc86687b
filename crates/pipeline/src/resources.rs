//! Copies a shader into its kernel, with the inputs that all stages have.

use std::cell::RefCell;
use std::collections::BTreeMap;

use tilegl_ir::{I32, Id, Mask, Value, cutting_freely};

use crate::image::{self, ImageDescriptor};
use crate::key::ShaderKey;
use crate::sampler::ShaderResources;
use crate::shader::loops::LoopGuard;
use crate::shader::{Input, Outputs, Shader};
use crate::uniforms::{Inputs, Uniforms};

pub fn ids<const N: usize>(values: [impl Value; N]) -> Vec<Id> {
    values.map(Value::id).into()
}

/// The uniforms, textures, storage blocks and images of a shader.
pub struct Resources<'a> {
    shader: &'a Shader,
    key: &'a ShaderKey,
    uniforms: &'a Uniforms,
    pub textures: ShaderResources<'a>,
    /// Where the kernel's uniforms describe each storage block and each image that was asked for.
    blocks: RefCell<BTreeMap<usize, usize>>,
    images: RefCell<BTreeMap<usize, usize>>,
}

impl<'a> Resources<'a> {
    pub fn new(shader: &'a Shader, key: &'a ShaderKey, uniforms: &'a Uniforms) -> Resources<'a> {
        let (textures, (blocks, images)) = (ShaderResources::new(shader.stage(), key, uniforms), Default::default());
        Resources { shader, key, uniforms, textures, blocks, images }
    }

    /// Appends the shader's code. `supply` gives the inputs of its own stage. With the outputs come the lanes that were
    /// stopped for an endless loop.
    pub fn instantiate(&self, mut supply: impl FnMut(Input, &[Id]) -> Option<Vec<Id>>) -> (Outputs, Mask) {
        let guard = self.shader.has_loops().then(|| LoopGuard::new(self.uniforms));
        let outputs = self.shader.instantiate(|input, operands| {
            supply(input, operands).unwrap_or_else(|| match input {
                Input::LoopBudget => ids([guard.map_or(0.into(), LoopGuard::budget)]),
                Input::StorageBlock { index, .. } => self.storage_block(index),
                Input::Image(index, op) => {
                    let image = self.key.images.get(index).copied().flatten().map(|key| (key, self.image(index)));
                    cutting_freely(false, || ids(image::access(image, op, operands)))
                }
                _ => self.textures.supply(input, operands),
            })
        });
        let is_stopped = guard.map_or(false.into(), |guard| guard.check(&outputs));
        (outputs, is_stopped)
    }

    fn storage_block(&self, index: usize) -> Vec<Id> {
        let block = {
            let stage = self.shader.stage();
            move |inputs: &Inputs| inputs.bindings.storage_block(stage, index)
        };
        let offset = *self.blocks.borrow_mut().entry(index).or_insert_with(|| {
            let offset = self.uniforms.declare_pointer(move |inputs| block(inputs).0);
            self.uniforms.declare(move |inputs| [block(inputs).1]);
            offset
        });
        vec![Uniforms::pointer_at(offset).id(), I32::uniform(Uniforms::at(offset + size_of::<usize>())).id()]
    }

    /// The offset of an image's descriptor in the uniforms.
    fn image(&self, index: usize) -> usize {
        let stage = self.shader.stage();
        let words = move |inputs: &Inputs| {
            bytemuck::cast(inputs.bindings.image(stage, index).map(|(_, descriptor)| descriptor).unwrap_or_default())
        };
        let declare = || self.uniforms.declare::<{ size_of::<ImageDescriptor>() / 4 }>(words);
        *self.images.borrow_mut().entry(index).or_insert_with(declare)
    }
}
