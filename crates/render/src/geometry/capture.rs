//! The sinks that draw nothing: selection takes the depths of primitives, and a capture takes them whole.

use std::array::from_fn;
use std::ops::Range;

use arrayvec::ArrayVec;
use bytemuck::Zeroable;
use tilegl_pipeline::abi::{BACK_FACING, CHUNK_VERTICES};
use tilegl_pipeline::key::PrimitiveKind;
use tilegl_pipeline::layout::{Layout, Word};
use tilegl_pipeline::shader::varying::{
    BACK_COLOR, BACK_COLOR_INDEX, BACK_SECONDARY_COLOR, COLOR, COLOR_INDEX, FOG, GENERIC, SECONDARY_COLOR, TEXCOORD,
};
use tilegl_pipeline::state::PolygonMode;

use super::Workspace;
use super::batch::{Batch, GeometryState, Item, MeshInBatch};
use super::clip::MAX_CORNERS;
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
        if stream.geometry_state.cull.contains(&true) {
            return range.for_each(|index| stream.triangle(index, self));
        }
        // A triangle that is inside every plane gives the depths of its own vertices.
        let (mut is_hit, mut is_cut) = ([false; CHUNK_VERTICES], false);
        for &[a, b, c, _] in &stream.chunk.primitives.places[range.clone()] {
            match if stream.is_inside { (0, 0) } else { stream.outcodes([a, b, c]) } {
                (0, _) => [a, b, c].into_iter().for_each(|place| is_hit[usize::from(place)] = true),
                (_, all) => is_cut |= all == 0,
            }
        }
        let positions = stream.vertices.positions(stream.first)[..stream.count].iter().zip(is_hit);
        positions.filter(|&(_, is_hit)| is_hit).for_each(|(position, _)| self.include(position.z));
        for index in range.filter(|_| is_cut) {
            if let (1.., 0) = stream.outcodes(stream.chunk.primitives.get(index).corners) {
                stream.triangle(index, self);
            }
        }
    }
}

/// The layout of captured vertices: each fixed-function varying is a float, and slot `n` is word `n`.
pub fn full_layout() -> Layout {
    Layout::new((0..GENERIC).map(Word::float).collect(), false)
}

/// The full layout up to the first set of texture coordinates, which is the only one that feedback reports.
pub fn feedback_layout() -> Layout {
    Layout::new((0..TEXCOORD + 4).map(Word::float).collect(), false)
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
    /// The vertices of the primitive at hand. They are large, so they are filled in where they are.
    corners: &'a mut ArrayVec<WindowVertex, MAX_CORNERS>,
    report: &'a mut dyn FnMut(Captured),
}

/// Reports the primitives of a batch whose layout is the full one or that of feedback.
pub fn capture(
    batch: &Batch,
    [flat, two_sided]: [bool; 2],
    workspace: &mut Workspace,
    vertices: &mut Vertices,
    report: &mut dyn FnMut(Captured),
) {
    let corners = &mut ArrayVec::new();
    for item in &batch.items {
        let Item::Mesh(mesh) = item else { continue };
        vertices.clear();
        let geometry_state = &batch.geometry_states[mesh.geometry_state as usize];
        let mut sink = Capture { geometry_state, flat, two_sided, corners, report };
        super::shade::mesh(MeshInBatch { batch, mesh }, workspace, vertices, &mut sink);
    }
}

impl Capture<'_> {
    #[inline(always)]
    fn load_corners(&mut self, vertices: &Vertices, corners: &[Corner], provoking: u32) {
        let GeometryState { scale, centre, layout, .. } = self.geometry_state;
        let is_back = self.two_sided && provoking & BACK_FACING != 0;
        let [color, secondary_color, color_index] = match is_back {
            true => [BACK_COLOR, BACK_SECONDARY_COLOR, BACK_COLOR_INDEX],
            false => [COLOR, SECONDARY_COLOR, COLOR_INDEX],
        };
        while self.corners.len() < corners.len() {
            self.corners.push(WindowVertex::zeroed());
        }
        let (near, far) = (centre[2] - scale[2].abs(), centre[2] + scale[2].abs());
        for (to, corner) in self.corners[..corners.len()].iter_mut().zip(corners) {
            // The stored x and y were snapped to subpixels.
            let w = corner.clip[3];
            let [x, y] = from_fn(|axis| corner.clip[axis] / w * scale[axis] + centre[axis]);
            to.position = [x, y, vertices.position(corner.vertex).z.max(near).min(far), w];
            let colored = if self.flat { provoking & !BACK_FACING } else { corner.vertex };
            to.color = vertices.vector(colored, color);
            to.color_index = f32::from_bits(vertices.word(colored, color_index));
            to.texcoords[0] = vertices.vector(corner.vertex, TEXCOORD);
            if layout.words().len() == GENERIC {
                to.secondary_color = vertices.vector(colored, secondary_color);
                to.fog = f32::from_bits(vertices.word(corner.vertex, FOG));
                to.texcoords = from_fn(|unit| vertices.vector(corner.vertex, TEXCOORD + 4 * unit));
            }
        }
    }
}

impl Sink for Capture<'_> {
    /// Takes triangles that need no clipping, if the way that they face makes no difference.
    fn take_at_once(&mut self, stream: &mut PrimitiveStream, kind: PrimitiveKind, range: &Range<usize>) -> bool {
        let GeometryState { cull, mode, .. } = *self.geometry_state;
        let has_sides = self.two_sided || cull != [false; 2] || mode != [PolygonMode::Fill; 2];
        if kind != PrimitiveKind::Triangle || !stream.is_inside || has_sides || !crate::options().fast_paths {
            return false;
        }
        for &[a, b, c, provoking] in &stream.chunk.primitives.places[range.clone()] {
            let corners = [stream.corner(a, true), stream.corner(b, true), stream.corner(c, true)];
            self.polygon(stream.vertices, &corners, stream.vertex(provoking));
        }
        true
    }

    fn point(&mut self, vertices: &Vertices, at: Corner, provoking: u32) {
        self.load_corners(vertices, &[at], provoking);
        (self.report)(Captured::Point(&self.corners[0]));
    }

    fn line(&mut self, vertices: &Vertices, ends: [Corner; 2], provoking: u32, resets: bool) {
        self.load_corners(vertices, &ends, provoking);
        (self.report)(Captured::Line { ends: &self.corners[..2], resets });
    }

    #[inline(always)]
    fn polygon(&mut self, vertices: &Vertices, corners: &[Corner], provoking: u32) {
        self.load_corners(vertices, corners, provoking);
        (self.report)(Captured::Polygon(&self.corners[..corners.len()]));
    }
}
