//! What a kernel needs to know of the textures, buffers and images that a draw uses.

use crate::SamplerKey;
use crate::image::{ImageDescriptor, ImageKey};
use crate::shader::ShaderStage;

/// A place where a texture can be bound.
#[derive(Clone, Copy)]
pub enum TextureSlot {
    /// A unit of fixed-function texturing.
    Unit(usize),
    /// One of a shader's samplers, by its index in the shader.
    Shader(ShaderStage, usize),
}

#[derive(Clone, Copy)]
pub struct BoundTexture {
    pub key: SamplerKey,
    /// The address of its [`Descriptor`](crate::abi::Descriptor).
    pub descriptor: usize,
    /// The sum of the texture's bias and its unit's.
    pub lod_bias: f32,
}

/// The resources of a draw. Whoever implements it keeps what the addresses point to until the kernels have run.
pub trait Bindings {
    /// None if the slot is empty or its texture is incomplete.
    fn texture(&self, slot: TextureSlot) -> Option<BoundTexture>;

    /// How many samplers a stage's shader has.
    fn samplers(&self, stage: ShaderStage) -> usize;

    /// The address of the uniforms of a stage's shader.
    fn uniforms(&self, stage: ShaderStage) -> usize;

    /// The address of one of the uniform blocks of a stage's shader.
    fn uniform_block(&self, stage: ShaderStage, index: usize) -> usize;

    /// The address and the size of one of the storage blocks of a stage's shader. 16 bytes can be read at any offset
    /// from 0 to the size.
    fn storage_block(&self, stage: ShaderStage, index: usize) -> (usize, u32);

    /// How many images a stage's shader has.
    fn images(&self, stage: ShaderStage) -> usize;

    /// None if the image's unit has nothing that can be used.
    fn image(&self, stage: ShaderStage, index: usize) -> Option<(ImageKey, ImageDescriptor)>;
}
