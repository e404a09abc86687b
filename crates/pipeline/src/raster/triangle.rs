//! Set-up of triangles (OpenGL 2.1, section 3.5).

use std::array::from_fn;

use tilegl_ir::{F32, I32, Mask, Value, math};

use super::{Edge, Outline, Point, Vertex, minus, pixels, record, store_interpolation, store_plane, values, vertex};
use crate::abi::{HALF_PIXEL, RasterValues, field};
use crate::cull::cross;
use crate::key::{Coverage, RasterKey};

pub fn set_up(key: RasterKey, offsets: [I32; 3], boundary_edges: I32) -> Outline {
    let vertices = offsets.map(vertex);
    let corners = vertices.map(|vertex| vertex.at);
    let (offsets, vertices) = nearest_first(offsets, vertices);
    let [[x1, y1], [x2, y2]] = [1, 2].map(|i| minus(vertices[i].at, vertices[0].at).map(pixels));
    let scale = F32::from(1.0) / cross([x1, y1], [x2, y2]);
    let weights = [[y2, -x2], [-y1, x1]].map(|slopes| slopes.map(|slope| slope * scale));
    store_interpolation(offsets, vertices, weights, |[along_x, along_y]| {
        let [factor, units] = from_fn(|i| F32::uniform(field!(values(), RasterValues, offset) + 4 * i));
        let exponent = I32::uniform(field!(values(), RasterValues, depth_exponent_mask));
        let farthest = vertices[0].z.max(vertices[1].z).max(vertices[2].z).bits();
        let unit = (farthest & exponent | F32::from(1.0).bits().without(exponent)).as_float();
        let [low, high] = from_fn(|i| F32::uniform(field!(values(), RasterValues, offset_limits) + 4 * i));
        along_x.abs().max(along_y.abs()).mul_add(factor, units * unit).clamp(low, high)
    });

    let smooth = key.coverage == Coverage::Smooth;
    let margin = if key.coverage == Coverage::Aliased { 0 } else { HALF_PIXEL };
    let outline =
        Outline::polygon(&corners, margin, |edge| Mask::from(smooth) & (boundary_edges & 1 << edge).greater(0));
    if smooth {
        for (index, edge) in outline.edges.iter().enumerate() {
            store_distance(index, edge, vertices[0].at);
        }
    }
    outline
}

/// Rotates a triangle's vertices so that the first is the one nearest the eye.
///
/// A varying is the first vertex's value plus the weighted differences to the others. A far vertex can have huge
/// values and yet count for almost nothing in most pixels. If it came first, those values would have to cancel out, and
/// their rounding errors would stay.
fn nearest_first(offsets: [I32; 3], vertices: [Vertex; 3]) -> ([I32; 3], [Vertex; 3]) {
    fn rotated<T: Value>([by_one, by_two]: [Mask; 2], values: [T; 3], index: usize) -> T {
        by_two.select(values[(index + 2) % 3], by_one.select(values[(index + 1) % 3], values[index]))
    }
    let [a, b, c] = vertices.map(|vertex| vertex.inverse_w);
    let turns = [b.greater(a), c.greater(a.max(b))];
    let vertex = |index| Vertex {
        at: from_fn(|axis| rotated(turns, vertices.map(|vertex| vertex.at[axis]), index)),
        z: rotated(turns, vertices.map(|vertex| vertex.z), index),
        inverse_w: rotated(turns, [a, b, c], index),
    };
    (from_fn(|index| rotated(turns, offsets, index)), from_fn(vertex))
}

/// An edge inside a polygon is left sharp, so that no seam shows.
fn store_distance(index: usize, edge: &Edge, origin: Point) {
    let [x, y] = math::normalize(edge.direction.map(pixels));
    let inwards = [-y, x].map(|slope| edge.widened.select(slope, 0.0.into()));
    let at_origin = math::dot(inwards, minus(origin, edge.through).map(pixels)) + 0.5;
    store_plane(record!(edges), index, edge.widened.select(at_origin, 1.0.into()), inwards);
}
