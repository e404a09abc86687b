//! The primitives of a batch that may cover a sample, each with the tiles that it may touch.

use std::hint::select_unpredictable;

use bytemuck::Zeroable;

use super::assemble::Assembled;
use super::bins::TileBox;
use super::vertices::Vertices;
use super::walk::{Corner, Sink, Walk, doubled_area};
use crate::batch::{Mesh, Rectangle, Rules};
use crate::pipeline::abi::{BACK_FACING, HALF_PIXEL, PIXEL, Position, Primitive, outcode};
use crate::pipeline::key::Kind;
use crate::{Rect, SUBPIXEL_BITS};

/// The primitives from one byte offset on, up to the next span, have one painter.
#[derive(Clone, Copy)]
pub struct Span {
    pub painter: u32,
    pub start: u32,
}

#[derive(Default)]
pub struct Primitives {
    /// These two never shrink, so that a primitive can be written before it is known to count.
    list: Vec<Primitive>,
    boxes: Vec<TileBox>,
    count: usize,
    pub spans: Vec<Span>,
}

impl Primitives {
    pub fn clear(&mut self) {
        self.count = 0;
        self.spans.clear();
    }

    pub fn list(&self) -> &[Primitive] {
        &self.list[..self.count]
    }

    pub fn boxes(&self) -> &[TileBox] {
        &self.boxes[..self.count]
    }

    /// Makes room for primitives of a painter.
    #[inline]
    fn open(&mut self, painter: u32, room: usize) {
        if self.spans.last().is_none_or(|span| span.painter != painter) {
            self.spans.push(Span { painter, start: (self.count * size_of::<Primitive>()) as u32 });
        }
        if self.list.len() < self.count + room {
            self.list.resize(self.count + room + 256, Primitive::zeroed());
            self.boxes.resize(self.list.len(), TileBox::default());
        }
    }

    #[inline]
    fn push(&mut self, painter: u32, primitive: Primitive, pixels: Rect) {
        self.open(painter, 1);
        (self.list[self.count], self.boxes[self.count]) = (primitive, TileBox::around(pixels));
        self.count += usize::from(!pixels.is_empty());
    }

    /// Its words are its vertex, then its place among the batch's items.
    pub fn push_rectangle(&mut self, rectangle: &Rectangle, item: usize, vertex: u32) {
        self.push(rectangle.painter, Primitive { words: [vertex, item as u32, 0], provoking: vertex }, rectangle.area);
    }
}

/// The pixels whose centres lie in the box round some positions, widened by a margin.
#[inline(always)]
fn pixels_round<const N: usize>(positions: [Position; N], margin: i32, bounds: Rect) -> Rect {
    let first_centre_from = |at: i32, margin: i32| at.wrapping_add(margin + HALF_PIXEL - 1) >> SUBPIXEL_BITS;
    let extreme = |pick: fn(i32, i32) -> i32, margin: i32| {
        let (x, y) =
            positions[1..].iter().fold((positions[0].x, positions[0].y), |(x, y), at| (pick(x, at.x), pick(y, at.y)));
        (first_centre_from(x, margin), first_centre_from(y, margin))
    };
    let ((x0, y0), (x1, y1)) = (extreme(i32::min, -margin), extreme(i32::max, margin));
    Rect { x0, y0, x1, y1 }.intersect(bounds)
}

pub struct Emitter<'a> {
    primitives: &'a mut Primitives,
    rules: &'a Rules,
    painters: [u32; 3],
    stipple_counter: u32,
}

impl<'a> Emitter<'a> {
    pub fn new(primitives: &'a mut Primitives, rules: &'a Rules, mesh: &Mesh) -> Emitter<'a> {
        Emitter { primitives, rules, painters: mesh.painters, stipple_counter: 0 }
    }

    #[inline(always)]
    fn push<const N: usize>(&mut self, kind: Kind, primitive: Primitive, positions: [Position; N], reach: i32) {
        let pixels =
            pixels_round(positions, self.rules.margin[kind as usize] + reach, self.rules.bounds[kind as usize]);
        self.primitives.push(self.painters[kind as usize], primitive, pixels);
    }

    /// How far a line moves the stipple on.
    fn fragments_along(&self, [a, b]: [Position; 2]) -> u32 {
        let (across, up) = (a.x.abs_diff(b.x), a.y.abs_diff(b.y));
        if !self.rules.aliased_lines {
            return (libm::hypotf(across as f32, up as f32) / PIXEL as f32 + 0.5) as u32;
        }
        let [from, to] = if up > across { [a.y, b.y] } else { [a.x, b.x] }.map(|at| (at - 1) >> SUBPIXEL_BITS);
        from.abs_diff(to)
    }

    #[inline(always)]
    fn plain_triangles<const INSIDE: bool>(&mut self, walk: &Walk, list: &[Assembled]) -> usize {
        let (kind, rules, positions) = (Kind::Triangle as usize, self.rules, walk.vertices.positions(walk.first));
        let (margin, bounds) = (rules.margin[kind], rules.bounds[kind]);
        // For clockwise triangles, then for the others.
        let is_back = [!rules.front_is_clockwise, rules.front_is_clockwise];
        let (is_kept, face) =
            (is_back.map(|back| !rules.cull[usize::from(back)]), is_back.map(|back| u32::from(back) * BACK_FACING));

        self.primitives.open(self.painters[kind], list.len());
        let Primitives { list: out, boxes, count, .. } = self.primitives;
        let (out, boxes) = (&mut out[*count..][..list.len()], &mut boxes[*count..][..list.len()]);
        let (mut kept, mut taken) = (0, 0);
        for triangle in list {
            let (any, all) = if INSIDE { (0, 0) } else { walk.outcodes(triangle.corners) };
            if (any & !outcode::SIDES != 0) & (all == 0) {
                break;
            }
            let [a, b, c] = triangle.corners;
            let corners = [positions[usize::from(a)], positions[usize::from(b)], positions[usize::from(c)]];
            let (area, pixels) = (doubled_area(corners), pixels_round(corners, margin, bounds));
            let (b, c) = (select_unpredictable(area > 0, b, c), select_unpredictable(area > 0, c, b));
            let provoking = walk.vertex(triangle.provoking) | face[usize::from(area > 0)];
            out[kept] = Primitive { words: [walk.vertex(a), walk.vertex(b), walk.vertex(c)], provoking };
            boxes[kept] = TileBox::around(pixels);
            let covers = (area != 0) & (pixels.x0 < pixels.x1) & (pixels.y0 < pixels.y1);
            kept += usize::from(is_kept[usize::from(area > 0)] & covers & (all == 0));
            taken += 1;
        }
        *count += kept;
        taken
    }
}

impl Sink for Emitter<'_> {
    const HAS_GUARD_BAND: bool = true;

    #[inline(always)]
    fn point(&mut self, vertices: &Vertices, at: Corner, provoking: u32) {
        let size = at.size.unwrap_or(1.0);
        let primitive = Primitive { words: [at.vertex, size.to_bits(), 0], provoking };
        self.push(Kind::Point, primitive, [vertices.position(at.vertex)], (size * HALF_PIXEL as f32) as i32);
    }

    #[inline(always)]
    fn line(&mut self, vertices: &Vertices, [a, b]: [Corner; 2], provoking: u32, starts: bool) {
        let ends = [vertices.position(a.vertex), vertices.position(b.vertex)];
        let counter = if starts { 0 } else { self.stipple_counter };
        if let Some(period) = self.rules.stipple_period {
            self.stipple_counter = (counter + self.fragments_along(ends)) % period;
        }
        if (ends[0].x, ends[0].y) != (ends[1].x, ends[1].y) {
            self.push(Kind::Line, Primitive { words: [a.vertex, b.vertex, counter], provoking }, ends, 0);
        }
    }

    fn polygon(&mut self, vertices: &Vertices, corners: &[Corner], provoking: u32) {
        let is_counterclockwise = (provoking & BACK_FACING != 0) == self.rules.front_is_clockwise;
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
                self.push(Kind::Triangle, Primitive { words, provoking: provoking | edges }, positions, 0);
            }
        }
    }

    fn triangles(&mut self, walk: &Walk, list: &[Assembled]) -> usize {
        if walk.is_inside {
            self.plain_triangles::<true>(walk, list)
        } else {
            self.plain_triangles::<false>(walk, list)
        }
    }
}
