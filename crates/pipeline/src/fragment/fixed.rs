//! Fixed-function shading: texturing, the colour sum and fog (OpenGL 2.1, sections 3.8 to 3.10).

use std::array::from_fn;
use std::f32::consts::LOG2_E;

use tilegl_ir::{F32, math};

use super::block::Block;
use super::varyings::Varyings;
use super::{Context, Shaded, environment};
use crate::color::Color;
use crate::key::{FragmentKey, UnitKey};
use crate::layout::Word;
use crate::sampler::{LodScope, Sampler, sample_blocks};
use crate::shader::Lod;
use crate::shader::varying::{COLOR, COLOR_INDEX, FOG, SECONDARY_COLOR, TEXCOORD};
use crate::state::{Fog, FogMode};
use crate::uniforms::Inputs;
use crate::{COLOR_TARGETS, TextureKind, TextureSlot};

fn first_slot(unit: &UnitKey) -> usize {
    TEXCOORD + 4 * usize::from(unit.unit)
}

fn divides_by_q(unit: &UnitKey) -> bool {
    unit.projective && unit.sampler.kind != TextureKind::Cube
}

pub fn words(key: &FragmentKey) -> Vec<Word> {
    let color = |slot: usize| match key.float_color {
        true => (slot..slot + 4).map(Word::float).collect(),
        false => Word::packed(slot).to_vec(),
    };
    let mut words = if key.indexed { vec![Word::float(COLOR_INDEX)] } else { color(COLOR) };
    for unit in &key.units {
        let components = (0..unit.sampler.coordinates()).chain(divides_by_q(unit).then_some(3));
        words.extend(components.map(|component| Word::float(first_slot(unit) + component)));
    }
    if key.color_sum && !key.indexed {
        words.extend(color(SECONDARY_COLOR));
    }
    words.extend(key.fog.map(|_| Word::float(FOG)));
    words
}

pub fn shade(cx: &Context, block: &Block) -> Shaded {
    let varyings = Varyings::new(cx, block);
    let coords = |unit: &UnitKey| {
        let sampler = Sampler::new(unit.sampler, TextureSlot::Unit(unit.unit.into()), true, cx.uniforms);
        let coordinate = |axis: usize| varyings.float(first_slot(unit) + axis);
        let scale = if divides_by_q(unit) { F32::from(1.0) / coordinate(3) } else { 1.0.into() };
        let at = from_fn(|axis| if axis < unit.sampler.coordinates() { coordinate(axis) * scale } else { 0.0.into() });
        let coords = sampler.coords(at, at[2], Lod::Implicit(0.0.into()));
        (sampler, coords)
    };
    let lookups: Vec<_> = cx.key.units.iter().map(coords).collect();
    let texels = sample_blocks(&lookups, block.mask(), LodScope::Block, false);
    let color = if cx.key.indexed { index(cx, &varyings) } else { color(cx, &varyings, &texels) };
    Shaded { colors: [Some(color); COLOR_TARGETS], second_color: None, depth: None, discarded: false.into() }
}

fn color(cx: &Context, varyings: &Varyings, texels: &[Color]) -> Color {
    let key = cx.key;
    let limited = |color: Color| if key.clamp_color { color.capped() } else { color };
    let mut color = environment::apply(cx, limited(varyings.color(COLOR)), texels);
    if key.color_sum {
        color = limited(color + varyings.color(SECONDARY_COLOR)).with_alpha(color);
    }
    if let Some(mode) = key.fog {
        let fog = limited(cx.uniforms.color(color, |inputs| of_fog(inputs, |fog| fog.color)));
        color = fog.lerp(color, color.gray(fog_factor(cx, mode, varyings))).with_alpha(color);
    }
    color
}

/// The index, as the colour that stores it.
fn index(cx: &Context, varyings: &Varyings) -> Color {
    let given = |color: Color| (color.floats()[0] * 255.0).round();
    let mut index = varyings.pixel_color().map_or_else(|| varyings.float(COLOR_INDEX), given);
    if let Some(mode) = cx.key.fog {
        let fog = cx.uniforms.float(|inputs| of_fog(inputs, |fog| fog.index));
        index = (F32::from(1.0) - fog_factor(cx, mode, varyings)).mul_add(fog, index);
    }
    Color::from_bgra8((index.round_to_int() & 0xFF) << 16)
}

fn of_fog<T: Default>(inputs: &Inputs, get: fn(&Fog) -> T) -> T {
    inputs.state.fog.as_ref().map(get).unwrap_or_default()
}

/// The share of a fragment's own colour that fog leaves.
fn fog_factor(cx: &Context, mode: FogMode, varyings: &Varyings) -> F32 {
    let distance = varyings.fog_distance();
    let thickness = || distance * cx.uniforms.float(|inputs| of_fog(inputs, |fog| fog.density));
    let factor = match mode {
        FogMode::Exp => math::exp2(thickness() * -LOG2_E),
        FogMode::Exp2 => {
            let thickness = thickness();
            math::exp2(thickness * thickness * -LOG2_E)
        }
        FogMode::Linear => {
            let ramp = |fog: &Fog| [fog.end, if fog.end == fog.start { 1.0 } else { 1.0 / (fog.end - fog.start) }];
            let [end, scale] = cx.uniforms.floats(move |inputs| of_fog(inputs, ramp));
            (end - distance) * scale
        }
    };
    factor.saturate()
}
