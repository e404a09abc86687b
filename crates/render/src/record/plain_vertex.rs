//! Works out one plain vertex without a kernel, whose set-up would take far longer. Raster positions are mostly such.

use std::array::from_fn;

use glam::Mat4;
use tilegl_pipeline::attribute::{self, Current};
use tilegl_pipeline::state::FogDistance;

use super::renderer::Renderer;
use crate::geometry::WindowVertex;

/// It rounds as the vertex kernel does.
fn mul_add(a: f32, b: f32, c: f32) -> f32 {
    if tilegl_pipeline::is_fused() { a.mul_add(b, c) } else { a * b + c }
}

/// One coordinate of a transformed vector, summed in the vertex kernel's order.
fn transformed(matrix: Mat4, vector: [f32; 4], row: usize) -> f32 {
    let row = matrix.row(row);
    [2, 1, 0].into_iter().fold(row[3] * vector[3], |sum, column| mul_add(row[column], vector[column], sum))
}

impl Renderer {
    /// What [`Renderer::capture_vertices`] reports for a point, if that is only transformed and lies in the view volume.
    pub fn plain_vertex(&self, position: [f32; 4], current: &Current) -> Option<WindowVertex> {
        let state = &self.state;
        let is_plain = crate::options().fast_paths
            && !(state.has_vertex_shader() || state.lighting.enabled || state.viewport.is_near_at_zero)
            && state.fog_distance != FogDistance::Radial
            && state.clipping.planes.iter().all(Option::is_none)
            && state
                .coordinates
                .iter()
                .all(|it| it.generate.iter().all(Option::is_none) && it.matrix == Mat4::IDENTITY);
        let combined = is_plain.then(|| state.matrices.combined())?;
        let [x, y, z, w] = from_fn(|row| transformed(combined, position, row));
        if !(w.is_normal() && [x, y, z].iter().all(|at| at.abs() <= w)) {
            return None;
        }
        let (scale, centre) = (state.viewport.scale(), state.viewport.centre());
        let depth = mul_add(z * (1.0 / w), scale[2], centre[2]);
        let depth = depth.max(centre[2] - scale[2].abs()).min(centre[2] + scale[2].abs());
        let [eye_z, eye_w] = [2, 3].map(|row| transformed(state.matrices.modelview, position, row));
        // A NaN is clamped to 0.
        let clamped = |value: f32| if value > 0.0 { value.min(1.0) } else { 0.0 };
        let color =
            |slot: usize| if state.shading.clamp_vertex_color { current[slot].map(clamped) } else { current[slot] };
        Some(WindowVertex {
            position: [x / w * scale[0] + centre[0], y / w * scale[1] + centre[1], depth, w],
            color: color(attribute::COLOR),
            secondary_color: color(attribute::SECONDARY_COLOR),
            color_index: current[attribute::COLOR_INDEX][0],
            fog: match state.fog_distance {
                FogDistance::Coordinate => current[attribute::FOG_COORD][0],
                _ if eye_w == 0.0 => eye_z,
                _ => eye_z / eye_w,
            },
            texcoords: from_fn(|unit| current[attribute::TEXCOORD + unit]),
        })
    }
}
