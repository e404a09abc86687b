//! The raster kernel: sets up 16 primitives at once for one tile, then lists the blocks that each covers.
//!
//! Every primitive is a box of pixels cut by up to four edges.

mod blocks;
mod edge_function;
mod line;
mod point;
mod small;
mod spans;
mod triangle;

use std::array::from_fn;

use tilegl_ir::{Access, Address, F32, I32, Mask, Offsets, Scalar, VECTOR_BYTES};

use super::abi::{BACK_FACING, HALF_PIXEL, PIXEL, Planes, RasterValues, TILE, TileWork, VERTEX_BYTES, field};
use super::key::{PrimitiveKind, RasterKey};
use crate::SUBPIXEL_BITS;

const SUBPIXELS: u8 = SUBPIXEL_BITS as u8;

type Point = [I32; 2];

#[derive(Clone, Copy)]
struct Vertex {
    /// In subpixels from the tile's corner.
    at: Point,
    z: F32,
    inverse_w: F32,
}

/// A half-plane: what lies to the left of a directed line. In subpixels.
#[derive(Clone, Copy)]
struct Edge {
    through: Point,
    direction: Point,
    /// Whether the edge moves out to take in every pixel that it touches.
    widened: Mask,
}

struct Outline {
    edges: Vec<Edge>,
    /// In subpixels: pixel centres from `low` up to but without `high` may be covered.
    low: Point,
    high: Point,
}

impl Outline {
    fn around(points: &[Point], margin: i32, edges: Vec<Edge>) -> Outline {
        let extreme = |pick: fn(I32, I32) -> I32, axis: usize| {
            points[1..].iter().fold(points[0][axis], |so_far, at| pick(so_far, at[axis]))
        };
        Outline {
            edges,
            low: from_fn(|axis| extreme(I32::min, axis) - margin),
            high: from_fn(|axis| extreme(I32::max, axis) + margin),
        }
    }

    /// A convex polygon, counterclockwise.
    fn polygon(corners: &[Point], margin: i32, widened: impl Fn(usize) -> Mask) -> Outline {
        let edge = |i: usize| Edge {
            through: corners[i],
            direction: minus(corners[(i + 1) % corners.len()], corners[i]),
            widened: widened(i),
        };
        Outline::around(corners, margin, (0..corners.len()).map(edge).collect())
    }
}

fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

fn pixels(subpixels: I32) -> F32 {
    subpixels.to_float() * (1.0 / PIXEL as f32)
}

fn work() -> Scalar {
    Scalar::argument(0)
}

fn values() -> Scalar {
    Scalar::argument(1)
}

/// Where the records are, in bytes from the start of the work.
fn records() -> Scalar {
    Scalar::fixed(Access::U32, field!(work(), TileWork, next_records))
}

macro_rules! record {
    ($($field:tt)+) => {
        $crate::abi::field!($crate::raster::work() + $crate::raster::records(), $crate::abi::Records, $($field)+)
    };
}
use record;

fn corner(axis: usize) -> I32 {
    I32::uniform(field!(work(), TileWork, corner) + 4 * axis)
}

fn vertex(offsets: I32) -> Vertex {
    let [x, y, z, inverse_w] =
        Offsets::new(offsets).quad(Scalar::fixed(Access::Pointer, field!(work(), TileWork, vertices)).at(0));
    Vertex {
        at: minus([x, y], from_fn(|axis| corner(axis) << SUBPIXELS)),
        z: z.as_float(),
        inverse_w: inverse_w.as_float(),
    }
}

fn store_plane(planes: Address, index: usize, at_origin: F32, slopes: [F32; 2]) {
    for (column, value) in [at_origin, slopes[0], slopes[1]].into_iter().enumerate() {
        value.store(planes + index * size_of::<Planes>() + column * VECTOR_BYTES);
    }
}

/// Stores how fragments interpolate, given the slopes of the second and third vertex's weights on the screen.
/// `offset` gives what is added to the depth, from its slopes.
fn store_interpolation(
    offsets: [I32; 3],
    vertices: [Vertex; 3],
    weights: [[F32; 2]; 2],
    offset: impl FnOnce([F32; 2]) -> F32,
) {
    for (index, offsets) in offsets.into_iter().enumerate() {
        offsets.store(record!(vertices) + index * VECTOR_BYTES);
    }
    for axis in 0..2 {
        pixels(vertices[0].at[axis]).store(record!(origin) + axis * VECTOR_BYTES);
    }
    let slopes = |[a, b, c]: [F32; 3]| from_fn(|axis| (b - a).mul_add(weights[0][axis], (c - a) * weights[1][axis]));
    let depth = slopes(vertices.map(|vertex| vertex.z));
    let scale = F32::uniform(field!(values(), RasterValues, depth_scale));
    store_plane(record!(depth), 0, (vertices[0].z + offset(depth)) * scale, depth.map(|slope| slope * scale));
    store_plane(record!(inverse_w), 0, vertices[0].inverse_w, slopes(vertices.map(|vertex| vertex.inverse_w)));
    for (index, weight) in weights.into_iter().enumerate() {
        store_plane(record!(weights), index, 0.0.into(), weight.map(|slope| slope * vertices[index + 1].inverse_w));
    }
}

pub fn build(key: RasterKey) {
    let (list, count) = (Scalar::argument(2).at(0), Scalar::argument(3));
    let present = I32::from_lanes(|lane| lane as i32).less(count.splat());
    let primitives = Scalar::fixed(Access::Pointer, field!(work(), TileWork, primitives));
    let [a, b, c, provoking] = Offsets::new(present.select(I32::load(list), I32::uniform(list))).quad(primitives.at(0));
    (provoking & -(VERTEX_BYTES as i32)).store(record!(provoking));
    (provoking & BACK_FACING as i32).min(1).store(record!(back_facing));

    let outline = match key.kind {
        PrimitiveKind::Point => point::set_up(key, a, b.as_float()),
        PrimitiveKind::Line => line::set_up(key, [a, b], c),
        PrimitiveKind::Triangle => triangle::set_up(key, [a, b, c], provoking),
    };
    let bound = |index: usize| {
        (I32::uniform(field!(values(), RasterValues, bounds) + 4 * index) - corner(index % 2)).clamp(0, TILE)
    };
    let first_centre_from = |at: I32| (at + (HALF_PIXEL - 1)).shr_signed(SUBPIXELS);
    let low = from_fn(|axis| first_centre_from(outline.low[axis]).max(bound(axis)));
    let high = from_fn(|axis| first_centre_from(outline.high[axis]).min(bound(2 + axis)));
    blocks::list(key.coverage, &outline.edges, [low, high], present);
}
