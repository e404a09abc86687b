//! Cuts lines and triangles by planes (OpenGL 2.1, section 2.12).
//!
//! A cut is always measured from the end that is kept, so two triangles cut their common edge at the same point.

use std::array::from_fn;

use arrayvec::ArrayVec;
use tilegl_pipeline::CLIP_PLANES;
use tilegl_pipeline::abi::{GUARD_BAND, PIXEL, Position, VertexChunk, lane_of, outcode};

use super::batch::GeometryState;

/// Each plane adds at most one corner to a convex polygon. Rounding could add more, which are left out.
pub const MAX_CORNERS: usize = 3 + 6 + 4 + CLIP_PLANES;

/// The near plane's bit in an outcode.
const NEAR: usize = 4;

#[derive(Clone, Copy)]
pub struct Point {
    pub clip: [f64; 4],
    /// The weights of the primitive's second and third vertex at this point.
    pub weights: [f64; 2],
    /// Which of the primitive's vertices this is, unless a cut made it.
    pub original: Option<u8>,
    /// Whether the edge that starts here is a boundary.
    pub edge: bool,
}

impl Point {
    fn towards(&self, other: &Point, share: f64, edge: bool) -> Point {
        let mix = |from: f64, to: f64| from + (to - from) * share;
        let (clip, weights) =
            (from_fn(|i| mix(self.clip[i], other.clip[i])), from_fn(|i| mix(self.weights[i], other.weights[i])));
        Point { clip, weights, original: None, edge }
    }

    /// The point in window coordinates. None if it lies at the eye, where it has no place in the window.
    pub fn project(&self, geometry_state: &GeometryState) -> Option<Position> {
        let inverse_w = 1.0 / self.clip[3];
        let [x, y, z] = from_fn(|i| {
            self.clip[i] * inverse_w * f64::from(geometry_state.scale[i]) + f64::from(geometry_state.centre[i])
        });
        let [x, y] =
            [x, y].map(|at| libm::rint(at.clamp(GUARD_BAND[0].into(), GUARD_BAND[1].into()) * f64::from(PIXEL)) as i32);
        let (z, inverse_w) = (z as f32, inverse_w as f32);
        (inverse_w > 0.0 && inverse_w.is_finite()).then_some(Position { x, y, z, inverse_w })
    }
}

#[derive(Clone, Copy)]
enum Plane {
    Clip([f64; 4]),
    /// A user's plane, given as the distance of each of the primitive's vertices from it.
    User([f64; 3]),
}

impl Plane {
    fn distance(&self, point: &Point) -> f64 {
        let [second, third] = point.weights;
        match *self {
            Plane::Clip(factors) => factors.iter().zip(point.clip).map(|(factor, at)| factor * at).sum(),
            Plane::User([a, b, c]) => a * (1.0 - second - third) + b * second + c * third,
        }
    }
}

pub struct Clipper {
    points: [Point; 3],
    planes: ArrayVec<Plane, MAX_CORNERS>,
}

impl Clipper {
    /// Prepares to clip a primitive by the planes in `outcodes`. None if a vertex is not finite.
    pub fn new(
        geometry_state: &GeometryState,
        shaded: &VertexChunk,
        corners: [u8; 3],
        edges: u8,
        outcodes: u32,
    ) -> Option<Clipper> {
        let lanes = corners.map(|corner| lane_of(corner.into()));
        let points: [Point; 3] = from_fn(|i| Point {
            clip: from_fn(|axis| shaded.clip[axis][lanes[i]].into()),
            weights: [1, 2].map(|own| f64::from(i == own)),
            original: Some(i as u8),
            edge: edges >> i & 1 != 0,
        });
        let facing = |axis: usize, factor: f64, w: f64| {
            Plane::Clip(from_fn(|i| {
                if i == axis {
                    factor
                } else if i == 3 {
                    w
                } else {
                    0.0
                }
            }))
        };
        let mut planes = ArrayVec::new();
        // Near and far come first, since what they leave lies in front of the eye.
        for bit in (0..6).rev().filter(|bit| outcodes >> bit & 1 != 0) {
            let is_at_zero = bit == NEAR && geometry_state.is_near_at_zero;
            planes.push(facing(bit / 2, if bit % 2 == 0 { 1.0 } else { -1.0 }, if is_at_zero { 0.0 } else { 1.0 }));
        }
        for plane in (0..CLIP_PLANES).filter(|plane| outcodes >> outcode::FIRST_USER_PLANE >> plane & 1 != 0) {
            planes.push(Plane::User(lanes.map(|lane| shaded.distances[plane][lane].into())));
        }
        for axis in (0..2).filter(|_| outcodes & outcode::GUARD_BAND != 0) {
            let (scale, centre) = (f64::from(geometry_state.scale[axis]), f64::from(geometry_state.centre[axis]));
            // These planes lie a pixel inside the band that the vertex kernel tests, so that all it flagged is cut
            // away.
            planes.push(facing(axis, scale, centre - f64::from(GUARD_BAND[0] + 1.0)));
            planes.push(facing(axis, -scale, f64::from(GUARD_BAND[1] - 1.0) - centre));
        }
        points.iter().flat_map(|point| point.clip).all(f64::is_finite).then_some(Clipper { points, planes })
    }

    pub fn line(&self) -> Option<[Point; 2]> {
        self.planes.iter().try_fold([self.points[0], self.points[1]], |[a, b], plane| {
            let (at_a, at_b) = (plane.distance(&a), plane.distance(&b));
            match (at_a >= 0.0, at_b >= 0.0) {
                (true, true) => Some([a, b]),
                (true, false) => Some([a, a.towards(&b, at_a / (at_a - at_b), true)]),
                (false, true) => Some([b.towards(&a, at_b / (at_b - at_a), true), b]),
                (false, false) => None,
            }
        })
    }

    pub fn triangle(&self) -> ArrayVec<Point, MAX_CORNERS> {
        let mut polygon = ArrayVec::from_iter(self.points);
        for plane in &self.planes {
            let distances: ArrayVec<f64, MAX_CORNERS> = polygon.iter().map(|point| plane.distance(point)).collect();
            if distances.iter().all(|&distance| distance >= 0.0) {
                continue;
            }
            let mut kept = ArrayVec::new();
            for (index, (a, &at_a)) in polygon.iter().zip(&distances).enumerate() {
                let next = if index + 1 == polygon.len() { 0 } else { index + 1 };
                let (b, at_b) = (&polygon[next], distances[next]);
                if at_a >= 0.0 {
                    _ = kept.try_push(*a);
                }
                // An outline shows where a user's plane cut it, but does not run along the window's border.
                _ = match (at_a >= 0.0, at_b >= 0.0) {
                    (true, false) => kept.try_push(a.towards(b, at_a / (at_a - at_b), matches!(plane, Plane::User(_)))),
                    (false, true) => kept.try_push(b.towards(a, at_b / (at_b - at_a), a.edge)),
                    _ => Ok(()),
                };
            }
            polygon = kept;
        }
        polygon
    }
}
