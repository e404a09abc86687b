//! The vertex kernel: 16 vertices at a time from arrays to window coordinates, outcodes and varyings.

mod emitted;
mod evaluated;
mod fetch;
mod fixed;
mod lighting;
mod programmed;

use std::array::from_fn;

use glam::Mat4;
use tilegl_ir::{
    F32, I32, LANES, Mask, Offsets, Scalar, VECTOR_BYTES, cutting_freely, for_each_in_phases, item, math, scratch,
};

use self::fetch::Attributes;
use self::fixed::Fixed;
use super::abi::{
    CHUNK_VERTICES, GUARD_BAND, PIXEL, PLANE_VERTICES, VERTEX_BYTES, VertexChunk, field, lane_of, outcode,
};
use super::color::Color;
use super::key::VertexKey;
use super::layout::{Layout, Word};
use super::uniforms::{Inputs, Source, Uniforms};
use crate::shader::varying::{self, COLOR_INDEX, VIEWPORT};
use crate::{CLIP_PLANES, State, VIEWPORTS, attribute};

type Vector = [F32; 4];

/// What either kind of vertex stage gives.
trait Outputs {
    fn position(&self) -> Vector;
    /// The point in eye coordinates that the user's planes clip.
    fn clip_vertex(&self) -> Vector;
    /// The distance from a plane, where the stage gives that itself.
    fn clip_distance(&self, _plane: usize) -> Option<F32> {
        None
    }
    fn cull_distance(&self, _plane: usize) -> Option<F32> {
        None
    }
    fn point_size(&self) -> F32;
    fn varying(&self, slot: usize) -> F32;
}

pub fn build(key: &VertexKey, layout: &Layout, state: &State, uniforms: &Uniforms) {
    let items = scratch(CHUNK_VERTICES / LANES * VECTOR_BYTES);
    let body = || shade(key, layout, state, uniforms, || item() - Scalar::from(items));
    let end = Scalar::from(items) + Scalar::argument(3);
    for_each_in_phases(items, end, CHUNK_VERTICES / LANES, || cutting_freely(true, body));
}

/// `offset` is that of the vertices in a column of the chunk. Each phase works it out for itself.
fn shade(key: &VertexKey, layout: &Layout, state: &State, uniforms: &Uniforms, offset: impl Fn() -> Scalar) {
    let lanes = || Scalar::argument(0) + offset();
    let elements = I32::load(field!(lanes(), VertexChunk, elements));
    let attributes = Attributes::new(&key.draw_key, elements, uniforms);
    let fixed = Fixed::new(key, &attributes, uniforms);
    let real_lanes = || {
        let vertices = I32::from_lanes(|lane| lane_of(lane) as i32) + (offset() >> 2).splat();
        vertices.less(I32::uniform(field!(Scalar::argument(0), VertexChunk, count)))
    };
    let programmed = state.shader(key.stage).map(|shader| match (shader.geometry(), shader.evaluation()) {
        (Some(layout), _) => emitted::read(layout, elements, &fixed),
        (_, Some(layout)) => evaluated::run(shader, layout, elements, &real_lanes, &fixed),
        _ => programmed::run_on_arrays(shader, elements, &real_lanes, &fixed),
    });
    let outputs: &dyn Outputs = programmed.as_ref().map_or(&fixed, |outputs| outputs);

    let planes = || Scalar::argument(2) + (offset() << 2);
    let (position, outside_guard_band) = project(outputs.position(), viewport(key, outputs, uniforms));
    store_plane(planes(), 0, position);
    let mut flags = vec![(outside_guard_band, outcode::GUARD_BAND)];
    flags.extend(clip(key, outputs, lanes, uniforms));
    if key.edge_flags {
        flags.push((attributes.get(attribute::EDGE_FLAG)[0].equal(0.0), outcode::NO_EDGE));
    }
    let outcodes = flags.into_iter().fold(I32::from(0), |all, (is, bit)| is.select(all | bit as i32, all));
    outcodes.store(field!(lanes(), VertexChunk, outcodes));

    if key.points.is_some() {
        let [low, high] = uniforms.floats(|inputs| [inputs.state.points.min_size, inputs.state.points.max_size]);
        outputs.point_size().clamp(low, high).store(field!(lanes(), VertexChunk, point_sizes));
    }
    for (plane, words) in layout.words().chunks(4).enumerate() {
        let word = |i: usize| words.get(i).map_or(0.into(), |&word| varying_word(key, outputs, word));
        store_plane(planes(), 1 + plane, from_fn(word));
    }
}

fn store_plane(planes: Scalar, plane: usize, words: [I32; 4]) {
    for (quarter, vertices) in I32::transpose(words).into_iter().enumerate() {
        vertices.store(planes.at(plane * PLANE_VERTICES * VERTEX_BYTES + quarter * VECTOR_BYTES));
    }
}

fn varying_word(key: &VertexKey, outputs: &dyn Outputs, word: Word) -> I32 {
    let float = || match outputs.varying(word.slot()) {
        color if key.clamp_color && word.slot() < COLOR_INDEX => color.saturate(),
        value => value,
    };
    match word {
        Word::Packed { half, .. } => {
            Color::Float(from_fn(|i| outputs.varying(word.slot() + i))).clamped().halves()[usize::from(half)].bits()
        }
        Word::Float(_) => float().bits(),
        Word::TimesW(_) => (float() * outputs.position()[3]).bits(),
    }
}

/// The scale and the centre of each vertex's viewport.
fn viewport(key: &VertexKey, outputs: &dyn Outputs, uniforms: &Uniforms) -> [[F32; 3]; 2] {
    if !key.chooses_viewport {
        let scale = uniforms.floats(|inputs| inputs.state.viewport.scale());
        return [scale, uniforms.floats(|inputs| inputs.state.viewport.centre())];
    }
    let table = uniforms.declare::<{ 6 * VIEWPORTS }>(|inputs| {
        let all = inputs.state.viewports.as_deref().copied().unwrap_or_default();
        bytemuck::cast(all.map(|viewport| [viewport.scale(), viewport.centre()]))
    });
    let offsets = Offsets::new(outputs.varying(VIEWPORT).bits().min_unsigned(VIEWPORTS as i32 - 1) * 24);
    from_fn(|part| from_fn(|axis| offsets.word(Uniforms::at(table + 12 * part + 4 * axis)).as_float()))
}

/// The words of a [`Position`](super::abi::Position), and the lanes where they mean nothing.
fn project([x, y, z, w]: Vector, [scale, centre]: [[F32; 3]; 2]) -> ([I32; 4], Mask) {
    let inverse_w = F32::from(1.0) / w;
    let [x, y, z] = from_fn(|axis| ([x, y, z][axis] * inverse_w).mul_add(scale[axis], centre[axis]));
    let inside = [x, y].iter().fold(w.greater(0.0), |all, at| all & at.greater(GUARD_BAND[0]) & at.less(GUARD_BAND[1]));
    let [x, y] = [x, y].map(|at| (at * PIXEL as f32).round_to_int());
    ([x, y, z.bits(), inverse_w.bits()], !inside)
}

/// Stores what clipping needs, and gives each plane's bit with the lanes that are outside it.
fn clip(key: &VertexKey, outputs: &dyn Outputs, lanes: impl Fn() -> Scalar, uniforms: &Uniforms) -> Vec<(Mask, u32)> {
    const COLUMN_BYTES: usize = CHUNK_VERTICES * 4;
    let position = outputs.position();
    for (axis, coordinate) in position.into_iter().enumerate() {
        coordinate.store(field!(lanes(), VertexChunk, clip) + axis * COLUMN_BYTES);
    }
    let (w, mut flags) = (position[3], Vec::new());
    for (axis, at) in position.into_iter().take(if key.depth_clamp { 2 } else { 3 }).enumerate() {
        let low = if axis == 2 && key.is_near_at_zero { 0.0.into() } else { -w };
        flags.extend([(at.less(low), 1 << (2 * axis)), (at.greater(w), 2 << (2 * axis))]);
    }
    for plane in (0..CLIP_PLANES).filter(|plane| key.planes >> plane & 1 != 0) {
        let equation = || uniforms.floats(move |inputs| inputs.state.clipping.planes[plane].unwrap_or_default());
        let distance = outputs.clip_distance(plane).unwrap_or_else(|| math::dot(equation(), outputs.clip_vertex()));
        distance.store(field!(lanes(), VertexChunk, distances) + plane * COLUMN_BYTES);
        flags.push((distance.less(0.0), 1 << (outcode::FIRST_USER_PLANE + plane as u32)));
    }
    let culled = |plane| Some((outputs.cull_distance(plane)?.less(0.0), 1 << outcode::FIRST_CULL_DISTANCE << plane));
    flags.extend((0..CLIP_PLANES).filter_map(culled));
    flags
}

fn transform(uniforms: &Uniforms, matrix: impl Source<Mat4>, vector: Vector) -> Vector {
    let columns = uniforms.floats(move |inputs: &Inputs| matrix(inputs).to_cols_array());
    // The sum starts with the term of w, so that the usual w of 1 folds into a constant.
    from_fn(|row| math::dot([3, 2, 1, 0].map(|i| columns[4 * i + row]), [3, 2, 1, 0].map(|i| vector[i])))
}

/// The value of a component that a vector lacks.
fn default_component(index: usize) -> F32 {
    varying::default_value(index).into()
}
