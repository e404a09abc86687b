//! A fragment shader in the place of fixed-function shading.

use tilegl_ir::{F32, I32, Mask, Scalar};

use super::batch::Block;
use super::depth_stencil::centre_depth;
use super::varyings::{Varyings, inverse_w};
use super::{Context, Shaded};
use crate::pipeline::abi::DEPTH_MAX;
use crate::pipeline::color::Color;
use crate::pipeline::layout::Word;
use crate::pipeline::sampler::{ShaderResources, Side};
use crate::shader::varying::FOG;
use crate::shader::{FragmentInputs, FragmentShader, Lookup, Resources};

struct Inputs<'a> {
    cx: &'a Context<'a>,
    block: &'a Block,
    varyings: Varyings<'a>,
    resources: ShaderResources<'a>,
    live: Mask,
}

impl Resources for Inputs<'_> {
    fn uniforms(&mut self) -> Scalar {
        self.resources.uniforms()
    }

    fn sample(&mut self, texture: usize, lookup: Lookup) -> [F32; 4] {
        self.resources.sample(texture, Lookup { active: lookup.active & self.live, ..lookup })
    }
}

impl FragmentInputs for Inputs<'_> {
    fn varying(&mut self, slot: usize) -> F32 {
        if slot == FOG { self.varyings.fog_distance() } else { self.varyings.float(slot) }
    }

    fn position(&mut self) -> [F32; 4] {
        let [x, y] = self.block.window_position();
        [x, y, (centre_depth(self.cx, self.block) / DEPTH_MAX).saturate(), inverse_w(self.block)]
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

/// The lanes of every 2x2 quad that has one of these.
fn whole_quads(mask: Mask) -> Mask {
    let own_quad = I32::from_lanes(|lane| 0x33 << (lane & 0b1010));
    (mask.bits().splat() & own_quad).greater(0)
}

pub fn shade(cx: &Context, shader: &dyn FragmentShader, block: &Block) -> Shaded {
    let key = cx.key.shader.as_ref().expect("the key was made with the shader");
    let resources = ShaderResources::new(Side::Fragment, key, cx.uniforms);
    let mut inputs =
        Inputs { cx, block, varyings: Varyings::new(cx, block), resources, live: whole_quads(block.mask()) };
    let outputs = shader.build(&mut inputs);
    let color = |channels| if cx.key.clamp_color { Color::Float(channels).clamped() } else { Color::Float(channels) };
    Shaded {
        colors: outputs.colors.map(|channels| channels.map(color)),
        depth: outputs.depth,
        discarded: outputs.discarded,
    }
}

/// Stands in for the pipeline in a trial build, to learn which varyings a shader reads.
struct Survey(Vec<Word>);

/// A value that the builder cannot fold away.
fn unknown() -> F32 {
    F32::load(Scalar::argument(0).at(0))
}

impl Resources for Survey {
    fn uniforms(&mut self) -> Scalar {
        Scalar::argument(1)
    }

    fn sample(&mut self, _: usize, _: Lookup) -> [F32; 4] {
        [(); 4].map(|()| unknown())
    }
}

impl FragmentInputs for Survey {
    fn varying(&mut self, slot: usize) -> F32 {
        if !self.0.contains(&Word::float(slot)) {
            self.0.push(Word::float(slot));
        }
        unknown()
    }

    fn position(&mut self) -> [F32; 4] {
        [(); 4].map(|()| unknown())
    }

    fn front_facing(&mut self) -> Mask {
        unknown().less(0.0)
    }

    fn point_coordinates(&mut self) -> [F32; 2] {
        [(); 2].map(|()| unknown())
    }

    fn live(&mut self) -> Mask {
        unknown().less(0.0)
    }
}

pub fn words(shader: &dyn FragmentShader) -> Vec<Word> {
    let mut survey = Survey(Vec::new());
    tilegl_ir::build(|| _ = shader.build(&mut survey));
    survey.0
}
