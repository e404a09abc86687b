//! The sinks that draw nothing: selection takes the depths of primitives, and a capture takes them whole.

use std::array::from_fn;
use std::ops::Range;

use super::vertices::Vertices;
use super::walk::{Corner, Sink, Walk};
use crate::batch::{Batch, Item, Rules};
use crate::pipeline::abi::BACK_FACING;
use crate::pipeline::layout::{Layout, Word};
use crate::pool::Worker;
use crate::shader::varying::{BACK_COLOR, COLOR, COLOR_INDEX, FOG, GENERIC, SECONDARY_COLOR, TEXCOORD};
use crate::{Captured, DepthBounds, WindowVertex};

/// Reports when it is dropped.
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

    fn triangles(&mut self, walk: &mut Walk, range: Range<usize>) {
        let culls = walk.rules.cull.contains(&true);
        for index in range {
            let corners = walk.chunk.primitives.get(index).corners;
            match walk.outcodes(corners) {
                (0, _) if !culls => {
                    let positions = walk.vertices.positions(walk.first);
                    corners.into_iter().for_each(|place| self.include(positions[usize::from(place)].z));
                }
                (_, 0) => walk.triangle(index, self),
                _ => {}
            }
        }
    }
}

/// Every slot before the generic ones, as a float in its own place.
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
    rules: &'a Rules,
    flat: bool,
    two_sided: bool,
    report: &'a mut dyn FnMut(Captured),
}

/// Reports the primitives of a batch whose layout is the full one.
pub fn capture(
    batch: &Batch,
    [flat, two_sided]: [bool; 2],
    worker: &mut Worker,
    vertices: &mut Vertices,
    report: &mut dyn FnMut(Captured),
) {
    for item in &batch.items {
        let Item::Mesh(mesh) = item else { continue };
        vertices.clear();
        let mut sink = Capture { rules: &batch.rules[mesh.rules as usize], flat, two_sided, report };
        super::shade::mesh(batch, mesh, worker, vertices, &mut sink);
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
        let [x, y] = from_fn(|axis| corner.clip[axis] / w * self.rules.scale[axis] + self.rules.centre[axis]);
        let (middle, reach) = (self.rules.centre[2], self.rules.scale[2].abs());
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
