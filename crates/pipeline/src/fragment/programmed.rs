//! A fragment shader in the place of fixed-function shading.

use tilegl_ir::{F32, Mask, Scalar, cutting_freely};

use super::block::Block;
use super::depth_stencil::centre_depth;
use super::varyings::{Varyings, inverse_w};
use super::{Context, Shaded, survey};
use crate::abi::DEPTH_MAX;
use crate::color::Color;
use crate::layout::Word;
use crate::sampler::ShaderResources;
use crate::shader::ShaderStage;
use crate::shader::varying::FOG;
use crate::shader::{FragmentInputs, FragmentShader, Lookup, Resources};

struct Inputs<'a> {
    cx: &'a Context<'a>,
    block: &'a Block,
    varyings: Varyings<'a>,
    resources: ShaderResources<'a>,
    live: Mask,
    /// The textures in which one level of detail will not do for a block.
    rough: Vec<usize>,
    last_texel: Option<(Color, [F32; 4])>,
}

impl Resources for Inputs<'_> {
    fn uniforms(&mut self) -> Scalar {
        self.resources.uniforms()
    }

    fn sample(&mut self, texture: usize, lookup: Lookup) -> [F32; 4] {
        let texel = self.resources.sample(
            texture,
            Lookup { active: lookup.active & self.live, ..lookup },
            !self.rough.contains(&texture),
        );
        self.last_texel.insert((texel, texel.floats())).1
    }
}

impl FragmentInputs for Inputs<'_> {
    fn varying(&mut self, slot: usize) -> F32 {
        match slot {
            _ if self.cx.layout.offset(Word::float(slot)).is_none() => 0.0.into(),
            FOG => self.varyings.fog_distance(),
            _ => self.varyings.float(slot),
        }
    }

    fn position(&mut self) -> [F32; 4] {
        let [x, y] = self.block.window_position();
        [x, y, (centre_depth(self.cx, self.block) * (1.0 / DEPTH_MAX)).saturate(), inverse_w(self.block)]
    }

    fn front_facing(&mut self) -> Mask {
        !self.block.is_back_facing()
    }

    fn point_coordinates(&mut self) -> [F32; 2] {
        self.varyings.point_coordinates()
    }

    fn live(&mut self) -> Mask {
        self.live
    }
}

pub fn shade(cx: &Context, shader: &dyn FragmentShader, block: &Block) -> Shaded {
    let key = cx.key.shader.as_ref().expect("the key was made with the shader");
    let resources = ShaderResources::new(ShaderStage::Fragment, key, cx.uniforms);
    let needs_lod = key.samplers.iter().flatten().any(|sampler| sampler.needs_lod());
    let rough = if needs_lod { survey::rough_textures(shader) } else { Vec::new() };
    let mut inputs = Inputs {
        cx,
        block,
        varyings: Varyings::new(cx, block),
        resources,
        live: block.whole_quads(),
        rough,
        last_texel: None,
    };
    let outputs = cutting_freely(true, || shader.build(&mut inputs));
    let color = |channels| {
        // A texel of bytes that is handed on as it is need never become floats.
        let texel = inputs.last_texel.filter(|(_, floats)| *floats == channels);
        let color = texel.map_or(Color::Float(channels), |(texel, _)| texel);
        if cx.key.clamp_color { color.capped() } else { color }
    };
    Shaded { colors: outputs.colors.map(|it| it.map(color)), depth: outputs.depth, discarded: outputs.discarded }
}
