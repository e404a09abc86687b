//! The primitives of a batch that may cover a sample, each with the tiles that it may touch.

use std::ops::Range;

use bytemuck::Zeroable;
use tilegl_ir::LANES;
use tilegl_pipeline::abi::{BACK_FACING, HALF_PIXEL, PIXEL, Position, Primitive, Survivors, lane_of};
use tilegl_pipeline::key::PrimitiveKind;
use tilegl_pipeline::{Rect, SUBPIXEL_BITS};

use super::batch::{GeometryState, MeshInBatch, Rectangle};
use super::bins::{Destination, Group, TileBox};
use super::cull::{CullQueue, Triangles};
use super::growth::grow;
use super::primitives::{Corner, PrimitiveStream, Sink, doubled_area};
use super::vertices::Vertices;

#[derive(Default)]
pub struct Primitives {
    /// `list` and `groups` are longer than their used parts, so that an entry can be written before it is known to be
    /// needed.
    list: Vec<Primitive>,
    /// The first entry is a sentinel that equals no real group.
    groups: Vec<Group>,
    count: usize,
    last_group: usize,
}

impl Primitives {
    pub fn clear(&mut self) {
        (self.count, self.last_group) = (0, 0);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.list[..]) + size_of_val(&self.groups[..])
    }

    pub fn list(&self) -> &[Primitive] {
        &self.list[..self.count]
    }

    pub fn groups(&self) -> &[Group] {
        self.groups.get(1..=self.last_group).unwrap_or_default()
    }

    #[cold]
    fn make_room(&mut self, room: usize) {
        let len = self.count + room + 256;
        grow(&mut self.list, len, Primitive::zeroed());
        grow(&mut self.groups, len + 2, Group { destination: Destination::NONE, ..Group::default() });
    }

    /// Appends at most `room` primitives.
    #[inline(always)]
    fn extend(
        &mut self,
        destination: Destination,
        room: usize,
        primitives: impl Iterator<Item = (Primitive, TileBox)>,
    ) {
        if self.list.len() < self.count + room {
            self.make_room(room);
        }
        let (list, groups, mut count, mut last) =
            (&mut self.list[..], &mut self.groups[..], self.count, self.last_group);
        let mut key = (groups[last].destination, groups[last].tiles.bits());
        for (primitive, tiles) in primitives {
            list[count] = primitive;
            groups[last + 1] = Group { tiles, destination, start: count as u32, end: 0 };
            last += usize::from((key.0 != destination) | (key.1 != tiles.bits()));
            (key, count) = ((destination, tiles.bits()), count + 1);
            groups[last].end = count as u32;
        }
        (self.count, self.last_group) = (count, last);
    }

    #[inline(always)]
    fn push(&mut self, destination: Destination, primitive: Primitive, pixels: Rect) {
        if !pixels.is_empty() {
            self.extend(destination, 1, [(primitive, TileBox::around(pixels))].into_iter());
        }
    }

    /// Appends those of the 64 triangles from `first` on that the culling kernel kept, which have a bit set.
    #[inline(always)]
    pub fn push_survivors(&mut self, destination: Destination, survivors: &Survivors, first: usize, mut bits: u64) {
        let (primitives, tiles) = (&survivors.primitives[first..][..64], &survivors.tiles[first..][..64]);
        let next = || {
            let index = std::num::NonZero::new(bits)?.trailing_zeros() as usize;
            bits &= bits - 1;
            Some((primitives[lane_of(index)], bytemuck::cast(tiles[index])))
        };
        self.extend(destination, 64, std::iter::from_fn(next));
    }

    /// Appends a rectangle of pixels. The primitive's words are its vertex, then its index among the batch's items.
    pub fn push_rectangle(&mut self, rectangle: &Rectangle, item: usize, vertex: u32) {
        self.push(
            Destination::new(rectangle.fragment_state, 0),
            Primitive { words: [vertex, item as u32, 0], provoking: vertex },
            rectangle.area,
        );
    }
}

/// Where one kind of primitive may draw: see [`GeometryState::margin`] and [`GeometryState::bounds`].
#[derive(Clone, Copy)]
struct Limits {
    margin: i32,
    bounds: Rect,
}

impl Limits {
    /// The pixels whose centres lie in the box round some positions, widened by the margin.
    #[inline(always)]
    fn pixels_round<const N: usize>(self, positions: [Position; N]) -> Rect {
        let first_centre_from = |at: i32, margin: i32| at.wrapping_add(margin + HALF_PIXEL - 1) >> SUBPIXEL_BITS;
        let extreme = |pick: fn(i32, i32) -> i32, margin: i32| {
            let (x, y) = positions[1..]
                .iter()
                .fold((positions[0].x, positions[0].y), |(x, y), at| (pick(x, at.x), pick(y, at.y)));
            (first_centre_from(x, margin), first_centre_from(y, margin))
        };
        let ((x0, y0), (x1, y1)) = (extreme(i32::min, -self.margin), extreme(i32::max, self.margin));
        Rect { x0, y0, x1, y1 }.intersect(self.bounds)
    }

    /// A point's primitive, and the pixels that it may draw.
    #[inline(always)]
    fn point(self, vertex: u32, position: Position, size: f32, provoking: u32) -> (Primitive, Rect) {
        let widened = Limits { margin: self.margin + (size * HALF_PIXEL as f32) as i32, ..self };
        (Primitive { words: [vertex, size.to_bits(), 0], provoking }, widened.pixels_round([position]))
    }
}

pub struct Binner<'a, 'batch> {
    primitives: &'a mut Primitives,
    queue: &'a mut CullQueue<'batch>,
    mesh: MeshInBatch<'batch>,
    /// Those of the viewport at hand.
    geometry_state: &'batch GeometryState,
    fragment_states: [u32; 3],
    stipple_counter: u32,
}

impl<'a, 'batch> Binner<'a, 'batch> {
    pub fn new(primitives: &'a mut Primitives, queue: &'a mut CullQueue<'batch>, mesh: MeshInBatch<'batch>) -> Self {
        let (geometry_state, fragment_states) = (mesh.state(), mesh.fragment_states);
        Binner { primitives, queue, mesh, geometry_state, fragment_states, stipple_counter: 0 }
    }

    /// Where the triangles go that the culling kernel keeps.
    fn destination(&self) -> Destination {
        Destination::new(self.fragment_states[PrimitiveKind::Triangle as usize], 0)
    }

    #[inline(always)]
    fn limits(&self, kind: PrimitiveKind) -> Limits {
        Limits { margin: self.geometry_state.margin[kind as usize], bounds: self.geometry_state.bounds[kind as usize] }
    }

    #[inline(always)]
    fn push(&mut self, vertices: &Vertices, kind: PrimitiveKind, primitive: Primitive, pixels: Rect) {
        let layer = self.geometry_state.layer_word.map_or(0, |word| vertices.word(primitive.provoking, word.into()));
        self.primitives.push(Destination::new(self.fragment_states[kind as usize], layer), primitive, pixels);
    }

    /// Does what [`Sink::point`] does, in one loop, for points that have no number and no layer.
    fn plain_points(&mut self, stream: &PrimitiveStream, range: Range<usize>) {
        let (limits, spared_planes) = (self.limits(PrimitiveKind::Point), self.geometry_state.spared_planes);
        let (chunk, positions) = (stream.chunk, stream.vertices.positions(stream.first));
        let mut places = chunk.primitives.places[range.clone()].iter();
        let points = std::iter::from_fn(
            #[inline(always)]
            || {
                for &[place, ..] in places.by_ref() {
                    let (vertex, size) = (stream.vertex(place), chunk.shaded.point_sizes[lane_of(place.into())]);
                    let (point, pixels) = limits.point(vertex, positions[usize::from(place)], size, vertex);
                    if stream.outcodes([place; 3]).0 & !spared_planes == 0 && !pixels.is_empty() {
                        return Some((point, TileBox::around(pixels)));
                    }
                }
                None
            },
        );
        let destination = Destination::new(self.fragment_states[PrimitiveKind::Point as usize], 0);
        self.primitives.extend(destination, range.len(), points);
    }

    /// The number of pixels by which a line advances the stipple counter.
    fn fragments_along(&self, [a, b]: [Position; 2]) -> u32 {
        let (across, up) = (a.x.abs_diff(b.x), a.y.abs_diff(b.y));
        if !self.geometry_state.aliased_lines {
            return (libm::hypotf(across as f32, up as f32) / PIXEL as f32 + 0.5) as u32;
        }
        let [from, to] = if up > across { [a.y, b.y] } else { [a.x, b.x] }.map(|at| (at - 1) >> SUBPIXEL_BITS);
        from.abs_diff(to)
    }
}

impl Sink for Binner<'_, '_> {
    const HAS_GUARD_BAND: bool = true;

    fn choose_viewport(&mut self, viewport: u32) {
        self.geometry_state = &self.mesh.batch.geometry_states[(self.mesh.geometry_state + viewport) as usize];
        self.fragment_states = self.mesh.fragment_states.map(|first| first + viewport);
    }

    #[inline(always)]
    fn point(&mut self, vertices: &Vertices, at: Corner, provoking: u32) {
        let (position, size) = (vertices.position(at.vertex), at.size.unwrap_or(1.0));
        let (point, pixels) = self.limits(PrimitiveKind::Point).point(at.vertex, position, size, provoking);
        self.push(vertices, PrimitiveKind::Point, point, pixels);
    }

    #[inline(always)]
    fn line(&mut self, vertices: &Vertices, [a, b]: [Corner; 2], provoking: u32, starts: bool) {
        let ends = [vertices.position(a.vertex), vertices.position(b.vertex)];
        let counter = if starts { 0 } else { self.stipple_counter };
        if let Some(period) = self.geometry_state.stipple_period {
            self.stipple_counter = (counter + self.fragments_along(ends)) % period;
        }
        if (ends[0].x, ends[0].y) != (ends[1].x, ends[1].y) {
            let line = Primitive { words: [a.vertex, b.vertex, counter], provoking };
            self.push(vertices, PrimitiveKind::Line, line, self.limits(PrimitiveKind::Line).pixels_round(ends));
        }
    }

    fn polygon(&mut self, vertices: &Vertices, corners: &[Corner], provoking: u32) {
        let is_counterclockwise = (provoking & BACK_FACING != 0) == self.geometry_state.front_is_clockwise;
        for last in 2..corners.len() {
            let [a, b, c] = [0, last - 1, last].map(|index| corners[index]);
            let edges = [a.edge && last == 2, b.edge, c.edge && last + 1 == corners.len()].map(u32::from);
            let (words, edges) = match is_counterclockwise {
                true => ([a.vertex, b.vertex, c.vertex], edges[0] | edges[1] << 1 | edges[2] << 2),
                false => ([a.vertex, c.vertex, b.vertex], edges[2] | edges[1] << 1 | edges[0] << 2),
            };
            let positions = words.map(|vertex| vertices.position(vertex));
            // Snapping can turn a sliver over, and it would then cover its neighbour's pixels again.
            if doubled_area(positions) > 0 {
                let pixels = self.limits(PrimitiveKind::Triangle).pixels_round(positions);
                self.push(vertices, PrimitiveKind::Triangle, Primitive { words, provoking: provoking | edges }, pixels);
            }
        }
    }

    #[inline]
    fn enqueue(&mut self, stream: &mut PrimitiveStream, kind: PrimitiveKind, range: &Range<usize>) -> bool {
        let may_wait = kind == PrimitiveKind::Triangle && CullQueue::takes(stream, range);
        if may_wait {
            self.queue.push((self.geometry_state, self.destination()), stream, range.clone(), self.primitives);
        }
        may_wait
    }

    #[inline]
    fn flush_queue(&mut self, stream: &mut PrimitiveStream) {
        self.queue.flush(stream.vertices, stream.survivors, stream.frame, self.primitives);
    }

    #[inline]
    fn take_at_once(&mut self, stream: &mut PrimitiveStream, kind: PrimitiveKind, range: &Range<usize>) -> bool {
        let GeometryState { primitive_id_word, layer_word, .. } = *self.geometry_state;
        let are_plain_points =
            kind == PrimitiveKind::Point && primitive_id_word.or(layer_word).is_none() && crate::options().fast_paths;
        if are_plain_points {
            self.plain_points(stream, range.clone());
        }
        are_plain_points
    }

    fn triangles(&mut self, stream: &mut PrimitiveStream, range: Range<usize>) {
        let (geometry_state, destination) = (self.geometry_state, self.destination());
        if geometry_state.cull_kernel.is_none() {
            return range.for_each(|index| stream.triangle(index, self));
        }
        let outcodes = (!stream.is_inside).then_some(&stream.chunk.outcodes);
        let places = &stream.chunk.primitives.places[range.start..][..range.len().next_multiple_of(LANES)];
        let triangles = Triangles { geometry_state, first: stream.first, outcodes, places };
        triangles.cull(stream.vertices, stream.survivors, stream.frame);
        for first in (0..range.len()).step_by(64) {
            let mut kept = stream.survivors.kept[first / 64] & !0 >> (first + 64).saturating_sub(range.len());
            let cut = if stream.is_inside { 0 } else { stream.survivors.cut[first / 64] };
            while kept != 0 {
                let next_cut = (kept & cut).trailing_zeros();
                self.primitives.push_survivors(
                    destination,
                    stream.survivors,
                    first,
                    kept & !u64::MAX.unbounded_shl(next_cut),
                );
                if next_cut < 64 {
                    stream.triangle(range.start + first + next_cut as usize, self);
                }
                kept &= u64::MAX.unbounded_shl(next_cut + 1);
            }
        }
    }
}
