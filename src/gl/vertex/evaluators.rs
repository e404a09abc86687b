//! Evaluators: Bézier curves and surfaces (OpenGL 2.1, section 5.1).

use crate::gl::prelude::*;
use arrayvec::ArrayVec;
use glam::{Vec3, Vec4, Vec4Swizzles};

pub const MAX_ORDER: usize = 30;

/// The attribute and the number of components of each map, in the order of their enums.
const TARGETS: [(usize, u8); 9] = [
    (slot::COLOR, 4),
    (slot::COLOR_INDEX, 1),
    (slot::NORMAL, 3),
    (slot::TEXCOORD, 1),
    (slot::TEXCOORD, 2),
    (slot::TEXCOORD, 3),
    (slot::TEXCOORD, 4),
    (slot::POSITION, 3),
    (slot::POSITION, 4),
];

state_group! {
    Evaluators;
    curves: [bool; 9] = [false; 9] => enables(run(MAP1_COLOR_4)),
    surfaces: [bool; 9] = [false; 9] => enables(run(MAP2_COLOR_4)),
    auto_normal: bool = false => enable(AUTO_NORMAL),
    curve_domain: [f32; 2] = [0.0, 1.0] => get(MAP1_GRID_DOMAIN),
    curve_segments: i32 = 1 => get(MAP1_GRID_SEGMENTS),
    surface_domain: [[f32; 2]; 2] = [[0.0, 1.0]; 2] => get(MAP2_GRID_DOMAIN),
    surface_segments: [i32; 2] = [1; 2] => get(MAP2_GRID_SEGMENTS),
}

/// A curve is a surface whose second order is 1.
#[derive(Clone)]
pub struct Map {
    domain: [[f32; 2]; 2],
    orders: [usize; 2],
    points: Vec<Vec4>,
}

/// Curves, then surfaces.
pub struct EvaluatorMaps([[Map; 9]; 2]);

impl Default for EvaluatorMaps {
    fn default() -> Self {
        let current = super::Stream::default().current;
        let map = |(slot, _): (usize, u8)| Map {
            domain: [[0.0, 1.0]; 2],
            orders: [1; 2],
            points: vec![current[slot].into()],
        };
        Self([TARGETS.map(map), TARGETS.map(map)])
    }
}

/// Whether a target is a surface, and its index in [`TARGETS`].
fn locate(target: u32) -> Result<(usize, usize)> {
    let curve = enum_index(target, MAP1_COLOR_4, TARGETS.len()).map(|index| (0, index));
    curve.or_else(|_| enum_index(target, MAP2_COLOR_4, TARGETS.len()).map(|index| (1, index)))
}

/// Copies a map from the program. Each axis gives its domain, its stride and its order.
///
/// # Safety
/// `points` must be null, or good for the control points that the axes describe.
#[expect(unsafe_code)]
pub unsafe fn control_points<T: Scalar>(target: u32, axes: &[(T, T, i32, i32)], points: RawIn<T>) -> Result<Map> {
    let (surface, index) = locate(target)?;
    require!(surface + 1 == axes.len(), INVALID_ENUM, "{} has another number of axes", Named(target));
    let size = usize::from(TARGETS[index].1);
    let (mut map, mut strides) = (Map { domain: [[0.0, 1.0]; 2], orders: [1; 2], points: Vec::new() }, [0; 2]);
    for (axis, &(from, to, stride, order)) in axes.iter().enumerate() {
        require!(from.real() != to.real(), INVALID_VALUE, "the domain is empty");
        require!((1..=MAX_ORDER as i32).contains(&order), INVALID_VALUE, "the order is out of range");
        require!(stride >= size as i32, INVALID_VALUE, "the stride is less than a point");
        (map.domain[axis], map.orders[axis], strides[axis]) =
            ([from.real(), to.real()], order as usize, stride as usize);
    }
    // SAFETY: that is the end of the last control point.
    let points = unsafe { points.counted((map.orders[0] - 1) * strides[0] + (map.orders[1] - 1) * strides[1] + size) };
    for index in 0..map.orders[0] * map.orders[1] {
        let first = index / map.orders[1] * strides[0] + index % map.orders[1] * strides[1];
        let mut point = Vec4::W;
        (0..size).for_each(|component| point[component] = points.at(first + component).real());
        map.points.push(point);
    }
    Ok(map)
}

/// A curve's point and its derivative at `t`, by de Casteljau's steps.
fn bezier(points: impl Iterator<Item = Vec4>, t: f32) -> [Vec4; 2] {
    let mut points: ArrayVec<Vec4, MAX_ORDER> = points.collect();
    let mut slope = Vec4::ZERO;
    let degree = points.len() - 1;
    for left in (1..=degree).rev() {
        slope = (points[1] - points[0]) * degree as f32;
        (0..left).for_each(|index| points[index] = points[index] * (1.0 - t) + points[index + 1] * t);
    }
    [points[0], slope]
}

impl Map {
    /// The point, and its derivatives along u and v.
    fn evaluate(&self, at: [f32; 2]) -> [Vec4; 3] {
        let spans = self.domain.map(|[from, to]| to - from);
        let [u, v] = [0, 1].map(|axis| (at[axis] - self.domain[axis][0]) / spans[axis]);
        let rows: ArrayVec<_, MAX_ORDER> =
            self.points.chunks(self.orders[1]).map(|row| bezier(row.iter().copied(), v)).collect();
        let [point, along_u] = bezier(rows.iter().map(|row| row[0]), u);
        [point, along_u / spans[0], bezier(rows.iter().map(|row| row[1]), u)[0] / spans[1]]
    }
}

fn surface_normal([point, along_u, along_v]: [Vec4; 3]) -> Vec4 {
    let projected = |slope: Vec4| slope.xyz() * point.w - point.xyz() * slope.w;
    Vec3::cross(projected(along_u), projected(along_v)).normalize_or_zero().extend(1.0)
}

/// The ends of a grid are exact.
fn grid_point(index: i32, segments: i32, [from, to]: [f32; 2]) -> f32 {
    if index == segments { to } else { from + index as f32 * ((to - from) / segments as f32) }
}

impl Context {
    pub(crate) fn map(&mut self, target: u32, map: Map) -> Result {
        require!(self.state.texturing.active == 0, INVALID_OPERATION, "texture unit 0 must be active");
        locate(target).map(|(surface, index)| self.evaluator_maps.0[surface][index] = map)
    }

    pub(crate) fn get_map(&mut self, target: u32, query: u32) -> Result<Values> {
        let (surface, index) = locate(target)?;
        let (map, size) = (&self.evaluator_maps.0[surface][index], usize::from(TARGETS[index].1));
        match query {
            COEFF => Ok(Values::numbers(map.points.iter().flat_map(|point| point.to_array().into_iter().take(size)))),
            ORDER => Ok(Values::numbers(map.orders[..=surface].iter().map(|&order| order as u32))),
            DOMAIN => Ok(Values::numbers(map.domain[..=surface].concat())),
            _ => Err(invalid_enum(query)),
        }
    }

    /// Like [`Context::get_map`], for a caller whose buffer has `room` bytes for values of `size` bytes.
    pub(crate) fn get_map_within(&mut self, target: u32, query: u32, room: i32, size: usize) -> Result<Values> {
        let values = self.get_map(target, query)?;
        require!(values.count() * size <= room.max(0) as usize, INVALID_OPERATION, "the buffer is too small");
        Ok(values)
    }

    pub(crate) fn map_grid1(&mut self, segments: i32, from: f32, to: f32) -> Result {
        require!(segments > 0, INVALID_VALUE, "a grid needs a segment");
        (self.state.evaluators.curve_segments, self.state.evaluators.curve_domain) = (segments, [from, to]);
        Ok(())
    }

    pub(crate) fn map_grid2(&mut self, across: i32, u1: f32, u2: f32, up: i32, v1: f32, v2: f32) -> Result {
        require!(across > 0 && up > 0, INVALID_VALUE, "a grid needs a segment");
        let grid = &mut self.state.evaluators;
        (grid.surface_segments, grid.surface_domain) = ([across, up], [[u1, u2], [v1, v2]]);
        Ok(())
    }

    /// Makes a vertex from the maps with `axes` axes, and leaves the current values as they were.
    pub(crate) fn eval_coord(&mut self, axes: u8, at: Vec4) {
        let state = &self.state.evaluators;
        let (enabled, maps) =
            (if axes == 1 { state.curves } else { state.surfaces }, &self.evaluator_maps.0[usize::from(axes) - 1]);
        let mut results = ArrayVec::<(usize, u8, Vec4), { TARGETS.len() }>::new();
        // Of two maps for one attribute the later wins, and the position comes first.
        for (index, &(slot, size)) in TARGETS.iter().enumerate().rev().filter(|&(index, _)| enabled[index]) {
            if results.iter().all(|result| result.0 != slot) {
                let mut evaluated = maps[index].evaluate([at.x, at.y]);
                if size < 4 {
                    (evaluated[0].w, evaluated[1].w, evaluated[2].w) = (1.0, 0.0, 0.0);
                }
                results.push((slot, size, evaluated[0]));
                if slot == slot::POSITION && axes == 2 && state.auto_normal {
                    results.push((slot::NORMAL, 3, surface_normal(evaluated)));
                }
            }
        }
        let [(slot::POSITION, size, position), ref attributes @ ..] = results[..] else { return };
        let saved: ArrayVec<_, { TARGETS.len() }> =
            attributes.iter().map(|&(slot, ..)| (slot, self.stream.current[slot])).collect();
        attributes.iter().for_each(|&(slot, size, value)| self.attribute(slot, size, value));
        self.vertex(size, position);
        saved.into_iter().for_each(|(slot, value)| self.replace_current(slot, value));
    }

    pub(crate) fn eval_point1(&mut self, i: i32) {
        let grid = &self.state.evaluators;
        self.eval_coord(1, values([grid_point(i, grid.curve_segments, grid.curve_domain)]));
    }

    pub(crate) fn eval_point2(&mut self, i: i32, j: i32) {
        let grid = &self.state.evaluators;
        let at = [0, 1].map(|axis| grid_point([i, j][axis], grid.surface_segments[axis], grid.surface_domain[axis]));
        self.eval_coord(2, values(at));
    }

    pub(crate) fn eval_mesh1(&mut self, mode: u32, first: i32, last: i32) -> Result {
        let mode = if one_of(&[POINT, LINE])(mode)? == POINT { POINTS } else { LINE_STRIP };
        self.primitive(&"glEvalMesh1", mode, |gl| (first..=last).for_each(|i| gl.eval_point1(i)))
    }

    pub(crate) fn eval_mesh2(&mut self, mode: u32, i1: i32, i2: i32, j1: i32, j2: i32) -> Result {
        let mut strip = |mode, points: &mut dyn Iterator<Item = (i32, i32)>| {
            self.primitive(&"glEvalMesh2", mode, |gl| points.for_each(|(i, j)| gl.eval_point2(i, j)))
        };
        match mode {
            POINT => strip(POINTS, &mut (j1..=j2).flat_map(|j| (i1..=i2).map(move |i| (i, j)))),
            FILL => (j1..j2).try_for_each(|j| strip(QUAD_STRIP, &mut (i1..=i2).flat_map(|i| [(i, j), (i, j + 1)]))),
            LINE => {
                (j1..=j2).try_for_each(|j| strip(LINE_STRIP, &mut (i1..=i2).map(|i| (i, j))))?;
                (i1..=i2).try_for_each(|i| strip(LINE_STRIP, &mut (j1..=j2).map(|j| (i, j))))
            }
            _ => Err(invalid_enum(mode)),
        }
    }
}
