//! What happens to a primitive between its shaded vertices and the rasteriser: clipping, culling, the polygon mode.

use std::array::from_fn;
use std::ops::Range;

use arrayvec::ArrayVec;
use tilegl_ir::Frame;
use tilegl_pipeline::abi::{ALL_EDGES, BACK_FACING, PIXEL, Position, Survivors, VERTEX_BYTES, lane_of, outcode};
use tilegl_pipeline::key::PrimitiveKind;
use tilegl_pipeline::state::PolygonMode;

use super::assemble::{Chunk, FLAGGED, STARTS};
use super::batch::GeometryState;
use super::clip::{Clipper, MAX_CORNERS, Point};
use super::vertices::Vertices;

#[derive(Clone, Copy)]
pub struct Corner {
    pub vertex: u32,
    pub clip: [f32; 4],
    /// The point size, for a corner that is drawn as a point and was not made by clipping.
    pub size: Option<f32>,
    /// Whether the edge that starts here is a boundary.
    pub edge: bool,
}

/// Takes the primitives that survive clipping and culling. `provoking` is a vertex, with [`BACK_FACING`].
pub trait Sink: Sized {
    /// Whether polygons may reach past the sides of the view volume, as far as the guard band.
    const HAS_GUARD_BAND: bool = false;

    fn point(&mut self, vertices: &Vertices, at: Corner, provoking: u32);
    fn line(&mut self, vertices: &Vertices, ends: [Corner; 2], provoking: u32, starts: bool);
    fn polygon(&mut self, vertices: &Vertices, corners: &[Corner], provoking: u32);

    /// Takes some primitives of a shaded chunk.
    #[inline]
    fn primitives(&mut self, stream: &mut PrimitiveStream, kind: PrimitiveKind, range: Range<usize>) {
        if self.enqueue(stream, kind, &range) {
            return;
        }
        self.flush_queue(stream);
        if self.take_at_once(stream, kind, &range) {
            return;
        }
        match kind {
            PrimitiveKind::Point => range.for_each(|index| stream.point(index, self)),
            PrimitiveKind::Line => range.for_each(|index| stream.line(index, self)),
            PrimitiveKind::Triangle if stream.geometry_state.plain_triangles => self.triangles(stream, range),
            PrimitiveKind::Triangle => range.for_each(|index| stream.triangle(index, self)),
        }
    }

    /// Says which viewport the next primitives go to, if a shader chooses that.
    fn choose_viewport(&mut self, _: u32) {}

    /// Tells whether the sink has put the primitives in a queue, to take them together with later ones.
    fn enqueue(&mut self, _: &mut PrimitiveStream, _: PrimitiveKind, _: &Range<usize>) -> bool {
        false
    }

    /// Takes what waits in the queue. To keep the order of primitives, this comes before any that are not queued.
    fn flush_queue(&mut self, _: &mut PrimitiveStream) {}

    /// Tells whether the sink has a shorter way for the primitives, and has taken them.
    fn take_at_once(&mut self, _: &mut PrimitiveStream, _: PrimitiveKind, _: &Range<usize>) -> bool {
        false
    }

    /// Takes triangles that are simply filled through the culling kernel, if this sink can use it.
    fn triangles(&mut self, stream: &mut PrimitiveStream, range: Range<usize>) {
        range.for_each(|index| stream.triangle(index, self));
    }
}

pub struct PrimitiveStream<'a> {
    pub geometry_state: &'a GeometryState,
    pub chunk: &'a Chunk,
    /// The chunk's first vertex, and how many it has.
    pub first: u32,
    pub count: usize,
    /// Whether all its vertices are inside every plane.
    pub is_inside: bool,
    pub vertices: &'a mut Vertices,
    pub survivors: &'a mut Survivors,
    pub frame: &'a mut Frame,
}

/// Twice the signed area, which is positive if the corners go counterclockwise.
#[inline]
pub fn doubled_area([a, b, c]: [Position; 3]) -> i64 {
    let between = |from: i32, to: i32| i64::from(to.wrapping_sub(from));
    (between(a.x, b.x) * between(a.y, c.y)).wrapping_sub(between(a.x, c.x) * between(a.y, b.y))
}

impl PrimitiveStream<'_> {
    #[inline]
    pub fn vertex(&self, place: u8) -> u32 {
        self.first + u32::from(place) * VERTEX_BYTES as u32
    }

    /// The vertex that gives a primitive its flat values. If its number is one of those, the vertex is its own.
    #[inline(always)]
    fn provoking(&mut self, index: usize) -> u32 {
        let (vertex, state) = (self.vertex(self.chunk.primitives.get(index).provoking), self.geometry_state);
        let Some(word) = state.primitive_id_word else { return vertex };
        self.vertices.push_with_word(&state.layout, vertex, word.into(), self.chunk.primitive_ids[index])
    }

    /// The planes that any of the vertices is outside, and those that all are.
    #[inline]
    pub fn outcodes(&self, corners: [u8; 3]) -> (u32, u32) {
        let [a, b, c] = corners.map(|place| self.chunk.outcodes[usize::from(place)]);
        let all = a & b & c & outcode::PLANES;
        ((a | b | c) & !(outcode::NO_EDGE | outcode::CULL_DISTANCES) | all, all)
    }

    #[inline(always)]
    pub fn corner(&self, place: u8, edge: bool) -> Corner {
        let (shaded, lane) = (&self.chunk.shaded, lane_of(place.into()));
        Corner {
            vertex: self.vertex(place),
            clip: from_fn(|axis| shaded.clip[axis][lane]),
            size: Some(shaded.point_sizes[lane]),
            edge,
        }
    }

    fn clipped_corner(&mut self, places: [u8; 3], point: &Point) -> Option<Corner> {
        let stored = |place: &u8| self.chunk.outcodes[usize::from(*place)] & outcode::GUARD_BAND == 0;
        if let Some(place) = point.original.map(|index| places[usize::from(index)]).filter(stored) {
            return Some(self.corner(place, point.edge));
        }
        let (position, sources) = (point.project(self.geometry_state)?, places.map(|place| self.vertex(place)));
        let vertex = self.vertices.push_between(&self.geometry_state.layout, position, sources, point.weights);
        Some(Corner { vertex, clip: point.clip.map(|at| at as f32), size: None, edge: point.edge })
    }

    #[inline]
    fn point(&mut self, index: usize, sink: &mut impl Sink) {
        let point = self.chunk.primitives.get(index);
        if self.outcodes(point.corners).0 & !self.geometry_state.spared_planes == 0 {
            let provoking = self.provoking(index);
            sink.point(self.vertices, self.corner(point.provoking, true), provoking);
        }
    }

    #[inline]
    fn line(&mut self, index: usize, sink: &mut impl Sink) {
        let line = self.chunk.primitives.get(index);
        let (provoking, starts) = (self.provoking(index), line.flags & STARTS != 0);
        let ((any, all), clipping) = (self.outcodes(line.corners), !self.geometry_state.spared_planes);
        match (any & clipping, all & clipping) {
            (0, _) => {
                sink.line(self.vertices, [0, 1].map(|end| self.corner(line.corners[end], true)), provoking, starts)
            }
            (any, 0) => {
                if let Some(ends) = self.clip_line(line.corners, any) {
                    sink.line(self.vertices, ends, provoking, starts);
                }
            }
            _ => {}
        }
    }

    #[inline(never)]
    fn clip_line(&mut self, places: [u8; 3], outcodes: u32) -> Option<[Corner; 2]> {
        let [a, b] = Clipper::new(self.geometry_state, &self.chunk.shaded, places, 0, outcodes)?.line()?;
        Some([self.clipped_corner(places, &a)?, self.clipped_corner(places, &b)?])
    }

    #[inline]
    pub fn triangle<S: Sink>(&mut self, index: usize, sink: &mut S) {
        let triangle = &self.chunk.primitives.get(index);
        let (places, (any, all)) = (triangle.corners, self.outcodes(triangle.corners));
        if all != 0 {
            return;
        }
        let hidden = |i: usize| u8::from(self.chunk.outcodes[usize::from(places[i])] & outcode::NO_EDGE != 0) << i;
        let hidden = if triangle.flags & FLAGGED != 0 { hidden(0) | hidden(1) | hidden(2) } else { 0 };
        let edges = triangle.flags & ALL_EDGES as u8 & !hidden;
        let is_filled = self.geometry_state.mode == [PolygonMode::Fill; 2];
        match if S::HAS_GUARD_BAND && is_filled { any & !outcode::SIDES } else { any } {
            0 => self.polygon(&mut from_fn::<_, 3, _>(|i| self.corner(places[i], edges >> i & 1 != 0)), index, sink),
            planes => _ = self.clip_triangle(index, edges, planes, sink),
        }
    }

    #[inline(never)]
    fn clip_triangle(&mut self, index: usize, edges: u8, planes: u32, sink: &mut impl Sink) -> Option<()> {
        let triangle = self.chunk.primitives.get(index);
        let points = Clipper::new(self.geometry_state, &self.chunk.shaded, triangle.corners, edges, planes)?.triangle();
        let mut corners = ArrayVec::<Corner, MAX_CORNERS>::new();
        for point in &points {
            corners.push(self.clipped_corner(triangle.corners, point)?);
        }
        (corners.len() >= 3).then(|| self.polygon(&mut corners, index, sink))
    }

    /// One of the triangles that make up a polygon, by its last corner.
    #[inline(always)]
    fn fan(&self, corners: &[Corner], last: usize) -> [Position; 3] {
        let position = |index: usize| self.vertices.position(corners[index].vertex);
        [position(0), position(last - 1), position(last)]
    }

    #[inline(always)]
    fn polygon(&mut self, corners: &mut [Corner], index: usize, sink: &mut impl Sink) {
        let mut area = 0;
        for last in 2..corners.len() {
            area += doubled_area(self.fan(corners, last));
        }
        let is_back = (area > 0) == self.geometry_state.front_is_clockwise;
        if self.geometry_state.cull[usize::from(is_back)] {
            return;
        }
        let provoking = self.provoking(index) | if is_back { BACK_FACING } else { 0 };
        let mode = self.geometry_state.mode[usize::from(is_back)];
        if mode == PolygonMode::Fill {
            return sink.polygon(self.vertices, corners, provoking);
        }
        if let Some(offset) = self.geometry_state.offset[mode as usize] {
            self.offset(corners, offset);
        }
        let mut starts = self.chunk.primitives.get(index).flags & STARTS != 0;
        for (index, &corner) in corners.iter().enumerate() {
            if corner.edge && mode == PolygonMode::Line {
                let next = corners.get(index + 1).unwrap_or(&corners[0]);
                sink.line(self.vertices, [corner, *next], provoking, std::mem::take(&mut starts));
            } else if corner.edge && corner.size.is_some() {
                sink.point(self.vertices, corner, provoking);
            }
        }
    }

    /// Applies the polygon offset to the corners of an outline. Lines and points do not know their polygon's slope, so
    /// they get copies of the vertices with the offset added.
    fn offset(&mut self, corners: &mut [Corner], [factor, units]: [f32; 2]) {
        let largest = (2..corners.len())
            .map(|last| self.fan(corners, last))
            .max_by_key(|&triangle| doubled_area(triangle).unsigned_abs());
        let slope = largest.filter(|&triangle| doubled_area(triangle) != 0).map_or(0.0, |triangle @ [a, b, c]| {
            let along =
                |at: fn(Position) -> i32| (b.z - a.z) * (at(c) - at(a)) as f32 - (c.z - a.z) * (at(b) - at(a)) as f32;
            along(|at| at.x).abs().max(along(|at| at.y).abs()) * PIXEL as f32 / doubled_area(triangle).abs() as f32
        });
        let [least, most] = self.geometry_state.offset_limits;
        let offset = (slope * factor + units).max(least).min(most);
        for corner in corners {
            corner.vertex = self.vertices.push_deeper(&self.geometry_state.layout, corner.vertex, offset);
        }
    }
}
