//! How a shader of any stage reaches its uniforms and textures.

use std::cell::OnceCell;

use tilegl_ir::{F32, Scalar, cutting_freely, is_splat};

use super::{LodScope, Sampler, sample_blocks};
use crate::TextureSlot;
use crate::color::Color;
use crate::key::ShaderKey;
use crate::shader::{Lod, Lookup, ShaderStage};
use crate::uniforms::Uniforms;

/// The uniforms and textures of a shader.
pub struct ShaderResources<'a> {
    stage: ShaderStage,
    key: &'a ShaderKey,
    uniforms: &'a Uniforms,
    buffer: usize,
    samplers: Vec<OnceCell<Sampler>>,
}

impl<'a> ShaderResources<'a> {
    pub fn new(stage: ShaderStage, key: &'a ShaderKey, uniforms: &'a Uniforms) -> ShaderResources<'a> {
        let buffer = uniforms.declare_pointer(move |inputs| inputs.bindings.uniforms(stage));
        ShaderResources {
            stage,
            key,
            uniforms,
            buffer,
            samplers: key.samplers.iter().map(|_| OnceCell::new()).collect(),
        }
    }

    pub fn uniforms(&self) -> Scalar {
        Uniforms::pointer_at(self.buffer)
    }

    pub fn sample(&self, texture: usize, lookup: Lookup) -> Color {
        let Some(&Some(key)) = self.key.samplers.get(texture) else {
            return Color::Float([0.0, 0.0, 0.0, 1.0].map(F32::from));
        };
        let sampler = self.samplers[texture].get_or_init(|| {
            Sampler::new(
                key,
                TextureSlot::Shader(self.stage, texture),
                self.stage == ShaderStage::Fragment,
                self.uniforms,
            )
        });
        let mut coords = sampler.coords(lookup.coordinates, lookup.reference, lookup.lod);
        if self.stage != ShaderStage::Fragment {
            return cutting_freely(false, || sampler.fetch(&coords, lookup.active));
        }
        // The phased lookup is the quicker the more lanes agree. The general one keeps each lane's own differences.
        if sampler.is_plain() && matches!(lookup.lod, Lod::Implicit(bias) if is_splat(bias)) {
            coords = coords.with_lod_of_quads();
        }
        cutting_freely(false, || sample_blocks(&[(*sampler, coords)], lookup.active, LodScope::Lane, true)[0])
    }
}
