//! A fragment shader in the place of fixed-function shading.

use std::array::from_fn;
use std::collections::BTreeSet;

use tilegl_ir::{F32, I32, Id, Mask, Value, cutting_freely};

use super::block::Block;
use super::depth_stencil::centre_depth;
use super::plan::needs_quads;
use super::varyings::{Varyings, inverse_w};
use super::{Context, Shaded};
use crate::color::Color;
use crate::layout::Word;
use crate::sampler::ShaderResources;
use crate::shader::loops::LoopGuard;
use crate::shader::varying::Location;
use crate::shader::{Input, Output, Shader, ShaderStage};

/// What the vertices must hold for the shader.
pub fn words(shader: &Shader) -> Vec<Word> {
    shader.varyings().map(Word::of).collect::<BTreeSet<_>>().into_iter().collect()
}

fn frag_coord(cx: &Context, block: &Block, [depth, inverse_w]: [F32; 2]) -> [F32; 4] {
    let [x, y] = block.window_position();
    let unscale = cx.uniforms.float(|inputs| 1.0 / inputs.state.framebuffer.depth_field().scale());
    [x, y, (depth * unscale).saturate(), inverse_w]
}

fn ids<const N: usize>(values: [impl Value; N]) -> Vec<Id> {
    values.map(Value::id).into()
}

/// How many values an input takes from the primitive.
fn interpolated_values(input: Input) -> usize {
    match input {
        Input::Varying(_) | Input::FrontFacing => 1,
        Input::FragCoord | Input::PointCoord => 2,
        _ => 0,
    }
}

/// What the shader's inputs take from the primitive, in the order of [`Shader::used_inputs`].
pub fn interpolate(cx: &Context, shader: &Shader, block: &Block, give: &mut dyn FnMut(I32)) {
    let mut varyings = Varyings::new(cx, block);
    if shader.varyings().any(|varying| varying.location == Location::Centroid) {
        varyings.find_centroids();
    }
    let values = |input: &Input| match *input {
        Input::Varying(varying) => vec![varyings.read(varying)],
        Input::FragCoord => vec![centre_depth(cx, block), inverse_w(block)],
        Input::FrontFacing => vec![block.back_facing_lanes().as_float()],
        Input::PointCoord => varyings.point_coordinates().into(),
        _ => Vec::new(),
    };
    shader.used_inputs().iter().flat_map(values).map(F32::bits).for_each(give);
}

pub fn shade(cx: &Context, shader: &Shader, block: &Block, interpolated: &[I32]) -> Shaded {
    let key = cx.key.shader.as_ref().expect("the key was made with the shader");
    let resources = ShaderResources::new(ShaderStage::Fragment, key, cx.uniforms);
    let guard = shader.has_loops().then(|| LoopGuard::new(cx.uniforms));
    let needs_quads = needs_quads(cx.key, shader);
    let mut last_texel = None;
    let values = |input: Input| {
        let before = shader.used_inputs().iter().take_while(|&&other| other != input);
        &interpolated[before.map(|&other| interpolated_values(other)).sum()..]
    };
    let supply = |input, operands: &[Id]| match input {
        Input::LoopBudget => ids([guard.map_or(0.into(), LoopGuard::budget)]),
        Input::Texture(texture, op) => ids(last_texel.insert(resources.texture(texture, op, operands)).1),
        Input::Varying(_) => ids([values(input)[0]]),
        Input::FragCoord => ids(frag_coord(cx, block, from_fn(|index| values(input)[index].as_float()))),
        Input::FramebufferHeight => ids([cx.uniforms.float(|inputs| inputs.state.framebuffer.height as f32)]),
        Input::FrontFacing => ids([values(input)[0].equal(0)]),
        Input::PointCoord => ids([values(input)[0], values(input)[1]]),
        Input::LiveLanes => ids([if needs_quads { block.whole_quads() } else { block.mask() }]),
        _ => resources.supply(input, operands),
    };
    let outputs = cutting_freely(true, || shader.instantiate(supply));
    let color = |buffer: usize, channels| {
        // A texel of bytes that is handed on as it is need never become floats.
        let texel = last_texel.filter(|(_, floats)| *floats == channels);
        let color = texel.map_or(Color::Float(channels), |(texel, _)| texel);
        if cx.key.clamp_color && !cx.key.is_integer(buffer) { color.capped() } else { color }
    };
    let is_stopped = guard.map_or(false.into(), |guard| guard.check(&outputs));
    Shaded {
        colors: from_fn(|buffer| outputs.get(Output::Color(buffer)).map(|channels| color(buffer, channels))),
        second_color: outputs.get(Output::SecondColor).map(|channels| color(0, channels)),
        depth: outputs.single(Output::Depth),
        discarded: outputs.single(Output::Discarded).map_or(is_stopped, |discarded: Mask| is_stopped | discarded),
    }
}
