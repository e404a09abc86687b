//! A fragment shader in the place of fixed-function shading.

use std::collections::BTreeSet;

use tilegl_ir::{Access, F32, Mask, Op, Scalar, cutting_freely};

use super::batch::Block;
use super::depth_stencil::centre_depth;
use super::varyings::{Varyings, inverse_w};
use super::{Context, Shaded};
use crate::pipeline::abi::DEPTH_MAX;
use crate::pipeline::color::Color;
use crate::pipeline::layout::Word;
use crate::pipeline::sampler::{ShaderResources, Side};
use crate::shader::varying::FOG;
use crate::shader::{Detail, FragmentInputs, FragmentOutputs, FragmentShader, Lookup, Resources};

struct Inputs<'a> {
    cx: &'a Context<'a>,
    block: &'a Block,
    varyings: Varyings<'a>,
    resources: ShaderResources<'a>,
    live: Mask,
    last_texel: Option<(Color, [F32; 4])>,
}

impl Resources for Inputs<'_> {
    fn uniforms(&mut self) -> Scalar {
        self.resources.uniforms()
    }

    fn sample(&mut self, texture: usize, lookup: Lookup) -> [F32; 4] {
        let texel = self.resources.sample(texture, Lookup { active: lookup.active & self.live, ..lookup });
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
    let resources = ShaderResources::new(Side::Fragment, key, cx.uniforms);
    let mut inputs = Inputs {
        cx,
        block,
        varyings: Varyings::new(cx, block),
        resources,
        live: block.whole_quads(),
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

/// Stands in for the pipeline in a trial build, to learn which varyings lead to a result. Each is a load by its slot.
struct Survey;

const VARYINGS: u8 = 0;

/// A value that the builder cannot fold away.
fn unknown() -> F32 {
    F32::load(Scalar::argument(2).at(0))
}

fn keep(values: impl IntoIterator<Item = F32>, lanes: Mask) {
    let place = Scalar::argument(2).at(0);
    values.into_iter().for_each(|value| value.store(place));
    lanes.bits().store(Access::U16, place);
}

impl Resources for Survey {
    fn uniforms(&mut self) -> Scalar {
        Scalar::argument(1)
    }

    fn sample(&mut self, _: usize, Lookup { coordinates, reference, detail, active }: Lookup) -> [F32; 4] {
        let detail = match detail {
            Detail::Implicit(value) | Detail::Explicit(value) => vec![value],
            Detail::Gradients(gradients) => gradients.concat(),
        };
        keep(coordinates.into_iter().chain([reference]).chain(detail), active);
        [(); 4].map(|()| unknown())
    }
}

impl FragmentInputs for Survey {
    fn varying(&mut self, slot: usize) -> F32 {
        F32::load(Scalar::argument(VARYINGS).at(slot))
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
    let program = tilegl_ir::build(|| {
        let FragmentOutputs { colors, depth, discarded } = shader.build(&mut Survey);
        keep(colors.into_iter().flatten().flatten().chain(depth), discarded);
    });
    let slot = |op: &Op| match *op {
        Op::Load { from, .. } if program.op(from.base) == Op::Argument(VARYINGS) => Some(from.offset as usize),
        _ => None,
    };
    program.ops().iter().filter_map(slot).collect::<BTreeSet<_>>().into_iter().map(Word::float).collect()
}
