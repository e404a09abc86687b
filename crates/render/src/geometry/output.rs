//! The primitives of a batch that may cover a sample, each with the tiles that it may touch.

use std::ops::Range;

use bytemuck::Zeroable;

use super::bins::{Group, TileBox};
use super::vertices::Vertices;
use super::walk::{Corner, Sink, Walk, doubled_area};
use crate::batch::{Mesh, Rectangle, Rules};
use crate::pipeline::abi::{BACK_FACING, HALF_PIXEL, PIXEL, Position, Primitive, Sifted, lane_of};
use crate::pipeline::key::Kind;
use crate::{Rect, SUBPIXEL_BITS};

#[derive(Default)]
pub struct Primitives {
    /// These two never shrink, so that a group can be written before it is known to be a new one.
    list: Vec<Primitive>,
    /// The first is no group, and differs from every real one.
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
    fn grow(&mut self, room: usize) {
        self.list.resize(self.count + room + 256, Primitive::zeroed());
        self.groups.resize(self.list.len() + 2, Group { painter: u32::MAX, ..Group::default() });
    }

    /// Appends at most `room` primitives.
    #[inline(always)]
    fn extend(&mut self, painter: u32, room: usize, primitives: impl Iterator<Item = (Primitive, TileBox)>) {
        if self.list.len() < self.count + room {
            self.grow(room);
        }
        let (list, groups, mut count, mut last) =
            (&mut self.list[..], &mut self.groups[..], self.count, self.last_group);
        let mut key = (groups[last].painter, groups[last].tiles.bits());
        for (primitive, tiles) in primitives {
            list[count] = primitive;
            groups[last + 1] = Group { tiles, painter, start: count as u32, end: 0 };
            last += usize::from((key.0 != painter) | (key.1 != tiles.bits()));
            (key, count) = ((painter, tiles.bits()), count + 1);
            groups[last].end = count as u32;
        }
        (self.count, self.last_group) = (count, last);
    }

    #[inline(always)]
    fn push(&mut self, painter: u32, primitive: Primitive, pixels: Rect) {
        if !pixels.is_empty() {
            self.extend(painter, 1, [(primitive, TileBox::around(pixels))].into_iter());
        }
    }

    /// Appends the sifted triangles that have a bit set, among the 64 from `first` on.
    #[inline(always)]
    fn push_sifted(&mut self, painter: u32, sifted: &Sifted, first: usize, mut bits: u64) {
        let (primitives, tiles) = (&sifted.primitives[first..][..64], &sifted.tiles[first..][..64]);
        let next = || {
            let index = std::num::NonZero::new(bits)?.trailing_zeros() as usize;
            bits &= bits - 1;
            Some((primitives[lane_of(index)], bytemuck::cast(tiles[index])))
        };
        self.extend(painter, 64, std::iter::from_fn(next));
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

    fn triangles(&mut self, walk: &mut Walk, range: Range<usize>) {
        let Some(routine) = &self.rules.sift else { return range.for_each(|index| walk.triangle(index, self)) };
        super::shade::sift(routine, walk, range.clone());
        let painter = self.painters[Kind::Triangle as usize];
        for first in (0..range.len()).step_by(64) {
            let mut kept = walk.sifted.kept[first / 64] & !0 >> (first + 64).saturating_sub(range.len());
            let cut = if walk.is_inside { 0 } else { walk.sifted.cut[first / 64] };
            while kept != 0 {
                let next_cut = (kept & cut).trailing_zeros();
                self.primitives.push_sifted(painter, walk.sifted, first, kept & !u64::MAX.unbounded_shl(next_cut));
                if next_cut < 64 {
                    walk.triangle(range.start + first + next_cut as usize, self);
                }
                kept &= u64::MAX.unbounded_shl(next_cut + 1);
            }
        }
    }
}
