//! Fixed-function shading: texturing, the colour sum and fog (OpenGL 2.1, sections 3.8 to 3.10).

use std::array::from_fn;
use std::f32::consts::LOG2_E;

use tilegl_ir::{F32, math};

use super::batch::{Batch, Block, Carried};
use super::varyings::Varyings;
use super::{Context, Shaded, environment};
use crate::pipeline::color::Color;
use crate::pipeline::key::{FragmentKey, UnitKey};
use crate::pipeline::layout::Word;
use crate::pipeline::sampler::{Sampler, Unit};
use crate::pipeline::uniforms::Inputs;
use crate::shader::varying::{COLOR, COLOR_INDEX, FOG, SECONDARY_COLOR, TEXCOORD};
use crate::state::{Fog, FogMode};
use crate::{COLOR_TARGETS, TextureKind};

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

/// Runs a stage for the coordinates, stages for each texture, and a last one that ends in `finish`.
pub fn shade(cx: &Context, batch: &Batch, finish: impl FnOnce(&Block, Shaded)) {
    let key = cx.key;
    let (weights, texels) = if key.units.is_empty() { (None, Vec::new()) } else { sample_textures(cx, batch) };
    batch.each(|block| {
        let varyings = match &weights {
            Some(weights) => Varyings::with_weights(cx, block, from_fn(|i| block.receive(weights)[i].as_float())),
            None => Varyings::new(cx, block),
        };
        let texels: Vec<Color> = texels.iter().map(|texel| Color::from_words(&block.receive(texel))).collect();
        let color = if key.indexed { index(cx, &varyings) } else { color(cx, &varyings, &texels) };
        finish(block, Shaded { colors: [Some(color); COLOR_TARGETS], depth: None, discarded: false.into() });
    });
}

/// Gives the vertices' weights if the last stage needs them, and each unit's texel.
fn sample_textures(cx: &Context, batch: &Batch) -> (Option<Vec<Carried>>, Vec<Vec<Carried>>) {
    let key = cx.key;
    let samplers: Vec<_> =
        key.units.iter().map(|unit| Sampler::new(unit.sampler, Unit(unit.unit.into()), true, cx.uniforms)).collect();
    let (weights, aims): (_, Vec<_>) = batch.each(|block| {
        let varyings = Varyings::new(cx, block);
        let aim = |(unit, sampler): (&UnitKey, &Sampler)| {
            let coordinate = |axis: usize| varyings.float(first_slot(unit) + axis);
            let scale = if divides_by_q(unit) { F32::from(1.0) / coordinate(3) } else { 1.0.into() };
            let at =
                from_fn(|axis| if axis < unit.sampler.coordinates() { coordinate(axis) * scale } else { 0.0.into() });
            sampler.aim_block(batch, block, at)
        };
        let weights = (!key.flat || key.fog.is_some()).then(|| batch.carry(block, varyings.weights.map(F32::bits)));
        (weights, key.units.iter().zip(&samplers).map(aim).collect())
    });
    (weights, samplers.iter().zip(aims).map(|(sampler, aim)| sampler.fetch_batch(batch, &aim)).collect())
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
        color = fog.lerp(color, color.gray(clearness(cx, mode, varyings))).with_alpha(color);
    }
    color
}

/// The index, as the colour that stores it.
fn index(cx: &Context, varyings: &Varyings) -> Color {
    let given = |color: Color| (color.floats()[0] * 255.0).round();
    let mut index = varyings.pixel_color().map_or_else(|| varyings.float(COLOR_INDEX), given);
    if let Some(mode) = cx.key.fog {
        let fog = cx.uniforms.float(|inputs| of_fog(inputs, |fog| fog.index));
        index = (F32::from(1.0) - clearness(cx, mode, varyings)).mul_add(fog, index);
    }
    Color::from_bgra8((index.round_to_int() & 0xFF) << 16)
}

fn of_fog<T: Default>(inputs: &Inputs, get: fn(&Fog) -> T) -> T {
    inputs.state.fog.as_ref().map(get).unwrap_or_default()
}

/// The share of a fragment's own colour that fog leaves.
fn clearness(cx: &Context, mode: FogMode, varyings: &Varyings) -> F32 {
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
