//! Set-up of triangles (OpenGL 2.1, section 3.5).

use std::array::from_fn;

use tilegl_ir::{F32, I32, Mask, math};

use super::{Edge, Outline, Point, minus, pixels, record, store_interpolation, store_plane, values, vertex};
use crate::abi::{HALF_PIXEL, RasterValues, field};
use crate::cull::cross;
use crate::key::{Coverage, RasterKey};

pub fn set_up(key: RasterKey, offsets: [I32; 3], boundary_edges: I32) -> Outline {
    let vertices = offsets.map(vertex);
    let corners = vertices.map(|vertex| vertex.at);
    let [[x1, y1], [x2, y2]] = [1, 2].map(|i| minus(corners[i], corners[0]).map(pixels));
    let scale = F32::from(1.0) / cross([x1, y1], [x2, y2]);
    let weights = [[y2, -x2], [-y1, x1]].map(|slopes| slopes.map(|slope| slope * scale));
    store_interpolation(offsets, vertices, weights, |[along_x, along_y]| {
        let [factor, units] = from_fn(|i| F32::uniform(field!(values(), RasterValues, offset) + 4 * i));
        along_x.abs().max(along_y.abs()).mul_add(factor, units)
    });

    let smooth = key.coverage == Coverage::Smooth;
    let margin = if key.coverage == Coverage::Aliased { 0 } else { HALF_PIXEL };
    let outline =
        Outline::polygon(&corners, margin, |edge| Mask::from(smooth) & (boundary_edges & 1 << edge).greater(0));
    if smooth {
        for (index, edge) in outline.edges.iter().enumerate() {
            store_distance(index, edge, corners[0]);
        }
    }
    outline
}

/// An edge inside a polygon is left sharp, so that no seam shows.
fn store_distance(index: usize, edge: &Edge, origin: Point) {
    let [x, y] = math::normalize(edge.direction.map(pixels));
    let inwards = [-y, x].map(|slope| edge.widened.select(slope, 0.0.into()));
    let at_origin = math::dot(inwards, minus(origin, edge.through).map(pixels)) + 0.5;
    store_plane(record!(edges), index, edge.widened.select(at_origin, 1.0.into()), inwards);
}
