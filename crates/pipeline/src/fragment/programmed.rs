//! A fragment shader in the place of fixed-function shading.

use std::array::from_fn;
use std::collections::BTreeSet;

use tilegl_ir::{F32, I32, Id, Mask, Value, cutting_freely, math, scratch};

use super::block::Block;
use super::coverage::centroid_offset;
use super::depth_stencil::centre_depth;
use super::plan::needs_quads;
use super::varyings::Varyings;
use super::{Context, Shaded, output, samples};
use crate::abi::{Records, field};
use crate::color::Color;
use crate::key::Coverage;
use crate::layout::Word;
use crate::resources::{Resources, ids};
use crate::shader::varying::Location;
use crate::shader::{Input, Output, Shader};

/// What the vertices must hold for the shader.
pub fn words(shader: &Shader) -> Vec<Word> {
    shader.varyings().map(Word::of).collect::<BTreeSet<_>>().into_iter().collect()
}

fn frag_coord(cx: &Context, block: &Block, [depth, inverse_w]: [F32; 2]) -> [F32; 4] {
    let [x, y] = from_fn(|axis| block.window_position()[axis] + samples::shading_offset(cx)[axis]);
    let unscale = cx.uniforms.float(|inputs| 1.0 / inputs.state.framebuffer.depth_field().scale());
    [x, y, (depth * unscale).saturate(), inverse_w]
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
    let offset = samples::shading_offset(cx);
    let varyings = Varyings::at(cx, block, offset);
    let has_centroids = cx.coverage() == Coverage::Multisampled
        && !cx.key.shades_samples
        && shader.varyings().any(|varying| varying.location == Location::Centroid);
    let centroids = has_centroids.then(|| Varyings::at(cx, block, centroid_offset(cx, block)));
    let values = |input: &Input| match *input {
        Input::Varying(varying) => {
            vec![
                centroids
                    .as_ref()
                    .filter(|_| varying.location == Location::Centroid)
                    .unwrap_or(&varyings)
                    .read(varying),
            ]
        }
        Input::FragCoord => {
            let change = math::dot(offset, Block::slopes(field!(block.record, Records, depth)));
            vec![centre_depth(cx, block) + change, varyings.inverse_w()]
        }
        Input::FrontFacing => vec![block.back_facing_lanes().as_float()],
        Input::PointCoord => varyings.point_coordinates().into(),
        _ => Vec::new(),
    };
    shader.used_inputs().iter().flat_map(values).map(F32::bits).for_each(give);
}

pub fn shade(cx: &Context, shader: &Shader, block: &Block, interpolated: &[I32]) -> Shaded {
    let key = cx.key.shader.as_ref().expect("the key was made with the shader");
    let resources = Resources::new(shader, key, cx.uniforms);
    if shader.reads_framebuffer() {
        // Asking for scratch memory keeps all that follows in one phase, so each block sees what the one before wrote.
        scratch(0);
    }
    let needs_quads = needs_quads(cx.key, shader);
    let mut last_texel = None;
    let values = |input: Input| {
        let before = shader.used_inputs().iter().take_while(|&&other| other != input);
        &interpolated[before.map(|&other| interpolated_values(other)).sum()..]
    };
    let supply = |input, operands: &[Id]| {
        Some(match input {
            Input::Texture(texture, op) => ids(last_texel.insert(resources.textures.texture(texture, op, operands)).1),
            Input::Varying(_) => ids([values(input)[0]]),
            Input::VaryingAt(varying) => {
                ids([Varyings::at(cx, block, from_fn(|axis| F32::from_id(operands[axis]))).read(varying)])
            }
            Input::FragCoord => ids(frag_coord(cx, block, from_fn(|index| values(input)[index].as_float()))),
            Input::FramebufferHeight => ids([cx.uniforms.float(|inputs| inputs.state.framebuffer.height as f32)]),
            Input::FramebufferColor(buffer) => ids(output::stored_color(cx, block, buffer)),
            Input::FrontFacing => ids([values(input)[0].equal(0)]),
            Input::PointCoord => ids([values(input)[0], values(input)[1]]),
            Input::LiveLanes => ids([if needs_quads { block.whole_quads() } else { block.mask() }]),
            Input::RealLanes => ids([samples::shaded_pixels(cx, block)]),
            Input::SampleId => ids([samples::current(cx).splat()]),
            Input::SampleCount => ids([I32::from(i32::from(cx.key.samples))]),
            Input::SamplePosition => ids(samples::offset_of(cx, I32::from_id(operands[0])).map(|offset| offset + 0.5)),
            Input::SampleMask => ids([samples::shaded_bits(cx, block)]),
            _ => return None,
        })
    };
    let (outputs, is_stopped) = cutting_freely(true, || resources.instantiate(supply));
    let color = |buffer: usize, channels| {
        // A texel of bytes that is handed on as it is need never become floats.
        let texel = last_texel.filter(|(_, floats)| *floats == channels);
        let color = texel.map_or(Color::Float(channels), |(texel, _)| texel);
        if cx.key.clamp_color && !cx.key.is_integer(buffer) { color.capped() } else { color }
    };
    Shaded {
        colors: from_fn(|buffer| outputs.get(Output::Color(buffer)).map(|channels| color(buffer, channels))),
        second_color: outputs.get(Output::SecondColor).map(|channels| color(0, channels)),
        depth: outputs.single(Output::Depth),
        stencil: outputs.single(Output::Stencil),
        sample_mask: outputs.single(Output::SampleMask),
        discarded: outputs.single(Output::Discarded).map_or(is_stopped, |discarded: Mask| is_stopped | discarded),
    }
}
