//! The sinks that draw nothing: selection takes the depths of primitives, and a capture takes them whole.

use std::array::from_fn;
use std::ops::Range;

use tilegl_pipeline::abi::BACK_FACING;
use tilegl_pipeline::layout::{Layout, Word};
use tilegl_pipeline::shader::varying::{BACK_COLOR, COLOR, COLOR_INDEX, FOG, GENERIC, SECONDARY_COLOR, TEXCOORD};

use super::Workspace;
use super::batch::{Batch, GeometryState, Item};
use super::pixels::{Captured, WindowVertex};
use super::primitives::{Corner, PrimitiveStream, Sink};
use super::vertices::Vertices;
use crate::resource::DepthBounds;

/// Collects the range of depths of the primitives for `GL_SELECT`, and adds it to `bounds` when it is dropped.
pub struct Selection<'a> {
    bounds: &'a DepthBounds,
    range: [f32; 2],
}

impl<'a> Selection<'a> {
    pub fn new(bounds: &'a DepthBounds) -> Selection<'a> {
        Selection { bounds, range: [f32::INFINITY, f32::NEG_INFINITY] }
    }

    #[inline]
    fn include(&mut self, depth: f32) {
        if !(self.range[0]..=self.range[1]).contains(&depth) {
            self.range = [self.range[0].min(depth), self.range[1].max(depth)];
        }
    }
}

impl Drop for Selection<'_> {
    fn drop(&mut self) {
        if self.range[0] <= self.range[1] {
            self.range.into_iter().for_each(|depth| self.bounds.include(depth));
        }
    }
}

impl Sink for Selection<'_> {
    fn point(&mut self, vertices: &Vertices, at: Corner, _: u32) {
        self.include(vertices.position(at.vertex).z);
    }

    fn line(&mut self, vertices: &Vertices, ends: [Corner; 2], provoking: u32, _: bool) {
        self.polygon(vertices, &ends, provoking);
    }

    fn polygon(&mut self, vertices: &Vertices, corners: &[Corner], provoking: u32) {
        corners.iter().for_each(|&corner| self.point(vertices, corner, provoking));
    }

    fn triangles(&mut self, stream: &mut PrimitiveStream, range: Range<usize>) {
        let culls = stream.geometry_state.cull.contains(&true);
        for index in range {
            let corners = stream.chunk.primitives.get(index).corners;
            match stream.outcodes(corners) {
                (0, _) if !culls => {
                    let positions = stream.vertices.positions(stream.first);
                    corners.into_iter().for_each(|place| self.include(positions[usize::from(place)].z));
                }
                (_, 0) => stream.triangle(index, self),
                _ => {}
            }
        }
    }
}

/// The layout of captured vertices: each fixed-function varying is a float, and slot `n` is word `n`.
pub fn full_layout() -> Layout {
    Layout::new((0..GENERIC).map(Word::float).collect(), false)
}

/// The value that a slot of [`varying`](crate::shader::varying) has at the raster position.
pub fn varying_of(vertex: &WindowVertex, slot: usize) -> f32 {
    match slot {
        COLOR..SECONDARY_COLOR => vertex.color[slot % 4],
        SECONDARY_COLOR..BACK_COLOR => vertex.secondary_color[slot % 4],
        COLOR_INDEX => vertex.color_index,
        FOG => vertex.fog,
        TEXCOORD..GENERIC => vertex.texcoords[(slot - TEXCOORD) / 4][slot % 4],
        _ => f32::from(slot % 4 == 3),
    }
}

struct Capture<'a> {
    geometry_state: &'a GeometryState,
    flat: bool,
    two_sided: bool,
    report: &'a mut dyn FnMut(Captured),
}

/// Reports the primitives of a batch whose layout is the full one.
pub fn capture(
    batch: &Batch,
    [flat, two_sided]: [bool; 2],
    workspace: &mut Workspace,
    vertices: &mut Vertices,
    report: &mut dyn FnMut(Captured),
) {
    for item in &batch.items {
        let Item::Mesh(mesh) = item else { continue };
        vertices.clear();
        let mut sink =
            Capture { geometry_state: &batch.geometry_states[mesh.geometry_state as usize], flat, two_sided, report };
        super::shade::mesh(batch, mesh, workspace, vertices, &mut sink);
    }
}

impl Capture<'_> {
    fn window_vertex(&self, vertices: &Vertices, corner: Corner, provoking: u32) -> WindowVertex {
        let float = |vertex: u32, slot: usize| f32::from_bits(vertices.word(vertex, slot));
        let color = |slot: usize| {
            let back = Word::float(slot).back().filter(|_| self.two_sided && provoking & BACK_FACING != 0);
            float(if self.flat { provoking & !BACK_FACING } else { corner.vertex }, back.map_or(slot, Word::slot))
        };
        // The stored x and y were snapped to subpixels.
        let w = corner.clip[3];
        let [x, y] =
            from_fn(|axis| corner.clip[axis] / w * self.geometry_state.scale[axis] + self.geometry_state.centre[axis]);
        let (middle, reach) = (self.geometry_state.centre[2], self.geometry_state.scale[2].abs());
        WindowVertex {
            position: [x, y, vertices.position(corner.vertex).z.max(middle - reach).min(middle + reach), w],
            color: from_fn(|channel| color(COLOR + channel)),
            secondary_color: from_fn(|channel| color(SECONDARY_COLOR + channel)),
            color_index: color(COLOR_INDEX),
            fog: float(corner.vertex, FOG),
            texcoords: from_fn(|unit| from_fn(|axis| float(corner.vertex, TEXCOORD + 4 * unit + axis))),
        }
    }
}

impl Sink for Capture<'_> {
    fn point(&mut self, vertices: &Vertices, at: Corner, provoking: u32) {
        let vertex = self.window_vertex(vertices, at, provoking);
        (self.report)(Captured::Point(&vertex));
    }

    fn line(&mut self, vertices: &Vertices, ends: [Corner; 2], provoking: u32, resets: bool) {
        let ends = ends.map(|end| self.window_vertex(vertices, end, provoking));
        (self.report)(Captured::Line { ends: &ends, resets });
    }

    fn polygon(&mut self, vertices: &Vertices, corners: &[Corner], provoking: u32) {
        let corners: Vec<_> = corners.iter().map(|&corner| self.window_vertex(vertices, corner, provoking)).collect();
        (self.report)(Captured::Polygon(&corners));
    }
}
