//! Fixed-function shading: texturing, the colour sum and fog (OpenGL 2.1, sections 3.8 to 3.10).

use std::array::from_fn;
use std::cell::LazyCell;
use std::f32::consts::LOG2_E;

use tilegl_ir::{F32, I32, math};

use super::block::Block;
use super::varyings::{Varyings, primary_color};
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

fn sums_colors(key: &FragmentKey) -> bool {
    key.color_sum && !key.indexed
}

/// What fragments take from their primitive: the coordinates of each unit, the secondary colour and the fog distance,
/// as far as the key needs them, and then the primary colour or the index.
pub fn interpolate(cx: &Context, block: &Block, mut give: &mut dyn FnMut(I32)) {
    let (key, varyings) = (cx.key, LazyCell::new(|| Varyings::new(cx, block)));
    for unit in &key.units {
        let coordinate = |axis: usize| varyings.float(first_slot(unit) + axis);
        let scale = if divides_by_q(unit) { F32::from(1.0) / coordinate(3) } else { 1.0.into() };
        (0..unit.sampler.coordinates()).for_each(|axis| give((coordinate(axis) * scale).bits()));
    }
    if sums_colors(key) {
        varyings.color(SECONDARY_COLOR).words().into_iter().for_each(&mut give);
    }
    if key.fog.is_some() {
        give(varyings.fog_distance().bits());
    }
    if key.indexed {
        let given = |color: Color| (color.floats()[0] * 255.0).round();
        give(varyings.pixel_color().map_or_else(|| varyings.float(COLOR_INDEX), given).bits());
    } else {
        primary_color(cx, block).words().into_iter().for_each(give);
    }
}

pub fn shade(cx: &Context, block: &Block, mut interpolated: &[I32]) -> Shaded {
    let key = cx.key;
    let mut take = |count: usize| interpolated.split_off(..count).expect("`interpolate` gave them");
    let lookup = |unit: &UnitKey| {
        let sampler = Sampler::new(unit.sampler, TextureSlot::Unit(unit.unit.into()), true, cx.uniforms);
        let given = take(unit.sampler.coordinates());
        let at = from_fn(|axis| given.get(axis).map_or(0.0.into(), |at| at.as_float()));
        (sampler, sampler.coords(at, at[2], Lod::Implicit(0.0.into())))
    };
    let lookups: Vec<_> = key.units.iter().map(lookup).collect();
    let secondary = sums_colors(key).then(|| Color::from_words(take(if key.float_color { 4 } else { 2 })));
    let fog = key.fog.map(|mode| (mode, take(1)[0].as_float()));
    let texels = sample_blocks(&lookups, block.mask(), LodScope::Block, false);
    let fog_factor = fog.map(|(mode, distance)| fog_factor(cx, mode, distance));
    let color = match key.indexed {
        true => index(cx, interpolated[0].as_float(), fog_factor),
        false => color(cx, Color::from_words(interpolated), &texels, secondary, fog_factor),
    };
    Shaded {
        colors: [Some(color); COLOR_TARGETS],
        second_color: None,
        depth: None,
        stencil: None,
        sample_mask: None,
        discarded: false.into(),
    }
}

fn color(cx: &Context, primary: Color, texels: &[Color], secondary: Option<Color>, fog_factor: Option<F32>) -> Color {
    let limited = |color: Color| if cx.key.clamp_color { color.capped() } else { color };
    let mut color = environment::apply(cx, limited(primary), texels);
    if let Some(secondary) = secondary {
        color = limited(color + secondary).with_alpha(color);
    }
    if let Some(factor) = fog_factor {
        let fog = limited(cx.uniforms.color(color, |inputs| of_fog(inputs, |fog| fog.color)));
        color = fog.lerp(color, color.gray(factor)).with_alpha(color);
    }
    color
}

/// The index, as the colour that stores it.
fn index(cx: &Context, mut index: F32, fog_factor: Option<F32>) -> Color {
    if let Some(factor) = fog_factor {
        let fog = cx.uniforms.float(|inputs| of_fog(inputs, |fog| fog.index));
        index = (F32::from(1.0) - factor).mul_add(fog, index);
    }
    Color::from_bgra8((index.round_to_int() & 0xFF) << 16)
}

fn of_fog<T: Default>(inputs: &Inputs, get: fn(&Fog) -> T) -> T {
    inputs.state.fog.as_ref().map(get).unwrap_or_default()
}

/// The share of a fragment's own colour that fog leaves.
fn fog_factor(cx: &Context, mode: FogMode, distance: F32) -> F32 {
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
