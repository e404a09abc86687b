//! How a shader of any stage reaches its uniforms and textures.

use std::array::from_fn;
use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;

use tilegl_format::Base;
use tilegl_ir::{F32, I32, Id, Value, cutting_freely, is_splat};

use super::{LodScope, Sampler, sample_blocks};
use crate::color::Color;
use crate::key::ShaderKey;
use crate::shader::{Input, Lod, LodKind, Lookup, ShaderStage, TexelFetch, TextureOp, TextureUse};
use crate::uniforms::Uniforms;
use crate::{Channel, TextureSlot};

/// The uniforms and textures of a shader.
pub struct ShaderResources<'a> {
    stage: ShaderStage,
    key: &'a ShaderKey,
    uniforms: &'a Uniforms,
    buffer: usize,
    /// Where the kernel's uniforms have the address of each uniform block that was asked for.
    blocks: RefCell<BTreeMap<usize, usize>>,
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
            blocks: RefCell::default(),
            samplers: key.samplers.iter().map(|_| OnceCell::new()).collect(),
        }
    }

    /// The values of an input that shaders of every stage have.
    pub fn supply(&self, input: Input, operands: &[Id]) -> Vec<Id> {
        match input {
            Input::Uniforms => vec![Uniforms::pointer_at(self.buffer).id()],
            Input::UniformBlock(index) => vec![Uniforms::pointer_at(self.block(index)).id()],
            Input::Texture(texture, op) => self.texture(texture, op, operands).1.map(F32::id).into(),
            _ => unreachable!("a {:?} shader has no {input:?}", self.stage),
        }
    }

    fn block(&self, index: usize) -> usize {
        let stage = self.stage;
        let declare = || self.uniforms.declare_pointer(move |inputs| inputs.bindings.uniform_block(stage, index));
        *self.blocks.borrow_mut().entry(index).or_insert_with(declare)
    }

    /// The result as the sampler gives it, and as floats.
    pub fn texture(&self, texture: TextureUse, op: TextureOp, operands: &[Id]) -> (Color, [F32; 4]) {
        let color = self.texel(texture, op, operands);
        let Some((Color::Packed(_), sampler)) = Some(color).zip(self.sampler(texture.index)) else {
            return (color, color.floats());
        };
        // A constant channel folds with the code that uses it.
        let channels = if texture.is_scalar { Channel::IDENTITY } else { sampler.key.channels };
        let channel = |channel, value| match channel {
            Channel::Zero => 0.0.into(),
            Channel::One => 1.0.into(),
            _ => value,
        };
        let floats = color.non_negative_floats();
        (color, from_fn(|index| channel(channels[index], floats[index])))
    }

    fn texel(&self, texture: TextureUse, op: TextureOp, operands: &[Id]) -> Color {
        let from_bits = |words: [I32; 4]| Color::Float(words.map(I32::as_float));
        match (op, self.sampler(texture.index)) {
            (TextureOp::Size, sampler) => {
                let [x, y, z] = sampler.map_or([0.into(); 3], |sampler| sampler.size(I32::from_id(operands[0])));
                from_bits([x, y, z, 0.into()])
            }
            (TextureOp::Levels, sampler) => from_bits([sampler.map_or(0.into(), Sampler::level_count); 4]),
            (TextureOp::Lod, sampler) => {
                let given = from_fn(|axis| F32::from_id(operands[axis]));
                let [level, lod] = sampler.map_or([0.0.into(); 2], |sampler| sampler.query_lod(given));
                Color::Float([level, lod, level, lod])
            }
            (TextureOp::Gather(channel), None) => {
                let one = if texture.is_integer { f32::from_bits(1) } else { 1.0 };
                Color::Float([if channel == 3 { one } else { 0.0 }.into(); 4])
            }
            (_, None) if texture.is_integer => from_bits([0, 0, 0, 1].map(I32::from)),
            (_, None) => Color::Float([0.0, 0.0, 0.0, 1.0].map(F32::from)),
            (TextureOp::Sample(kind), Some(sampler)) => {
                let color = self.sample(sampler, Lookup::from_operands(kind, operands));
                if texture.is_scalar && sampler.key.components == Base::Alpha { color.alpha() } else { color }
            }
            (TextureOp::Gather(channel), Some(sampler)) => {
                let lookup = Lookup::from_operands(LodKind::Explicit, operands);
                cutting_freely(false, || sampler.gather(&sampler.coords_of(lookup), channel.into(), lookup.active))
            }
            (TextureOp::Fetch { .. }, Some(sampler)) => {
                cutting_freely(false, || sampler.fetch_texel(TexelFetch::from_operands(operands)))
            }
        }
    }

    /// None if the texture is missing or incomplete.
    fn sampler(&self, texture: usize) -> Option<&Sampler> {
        let (key, slot) = ((*self.key.samplers.get(texture)?)?, TextureSlot::Shader(self.stage, texture));
        let make = || Sampler::new(key, slot, self.stage == ShaderStage::Fragment, self.uniforms);
        Some(self.samplers[texture].get_or_init(make))
    }

    fn sample(&self, sampler: &Sampler, lookup: Lookup) -> Color {
        let mut coords = sampler.coords_of(lookup);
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
