//! Cuts the domain of a patch into points, lines or triangles (OpenGL 4.6, section 11.2.2).
//!
//! Coordinates are in fixed point, and each edge is cut alike from both ends. Two patches that give an edge the same
//! level thus get the same points on it, and leave no crack.

use arrayvec::ArrayVec;
use tilegl_pipeline::shader::tessellation::{Domain, MAX_LEVEL, Spacing, Tessellator};

/// A coordinate of 1. With so few bits, a float holds every coordinate and 1 minus any two of them.
const ONE: u32 = 1 << 22;
/// No segment is shorter, so that the points of a triangle's rings stay apart.
const SHORTEST: u32 = 4;

/// Where the segments of an edge end, from 0 to [`ONE`].
type Cuts = ArrayVec<u32, { MAX_LEVEL + 1 }>;

/// The level as it counts, and the number of segments that it gives.
fn rounded(level: f32, spacing: Spacing) -> (f32, usize) {
    const MAX: f32 = MAX_LEVEL as f32;
    let [least, most] = [[1.0, MAX], [2.0, MAX], [1.0, MAX - 1.0]][spacing as usize];
    let level = level.max(least).min(most);
    let whole = level as usize + usize::from(level > level as usize as f32);
    match spacing {
        Spacing::Equal => (whole as f32, whole),
        Spacing::FractionalEven => (level, whole.next_multiple_of(2)),
        Spacing::FractionalOdd => (level, whole | 1),
    }
}

/// The two short segments of a fractional level lie next to the middle.
fn cuts(level: f32, spacing: Spacing) -> Cuts {
    let (level, segments) = rounded(level, spacing);
    let (step, middle) = (ONE as f32 / level, segments / 2);
    let mut cuts: Cuts = (0..=middle).map(|index| (index as f32 * step + 0.5) as u32).collect();
    if segments % 2 == 0 {
        (cuts[middle - 1], cuts[middle]) = (cuts[middle - 1].min(ONE / 2 - SHORTEST), ONE / 2);
    } else if segments > 1 {
        cuts[middle] = (((ONE as f32 - step) * 0.5 + 0.5) as u32).max(cuts[middle - 1] + SHORTEST);
    }
    for index in middle + 1..=segments {
        cuts.push(ONE - cuts[segments - index]);
    }
    cuts
}

/// An inner level of 1 counts as a little more, unless all levels are 1. With odd spacing, its inner points then lie on
/// the domain's edges, so that it has no inner triangle in either case.
fn inner_cuts(level: f32, spacing: Spacing) -> Cuts {
    match spacing {
        Spacing::FractionalOdd if rounded(level, spacing).1 == 1 => [0, 0, ONE, ONE].into_iter().collect(),
        _ => cuts(level.max(1.0 + f32::EPSILON), spacing),
    }
}

/// A row of points, each with how far along its side of the domain it lies.
struct Side<'a, F> {
    along: &'a [u32],
    point: F,
}

/// The points of one patch, and the primitives that join them.
#[derive(Default)]
pub struct Pattern {
    pub points: Vec<[f32; 2]>,
    /// One, two or three points for each primitive.
    pub indices: Vec<u32>,
    /// What it was made from. Neighbouring patches often have the same levels.
    source: Option<(Tessellator, [f32; 6])>,
}

impl Pattern {
    /// `levels` has the four outer levels, and then the two inner ones.
    pub fn make(&mut self, tessellator: Tessellator, levels: [f32; 6]) {
        let Tessellator { domain, spacing, is_clockwise, makes_points } = tessellator;
        let (outer, inner) = match domain {
            Domain::Triangles => (&levels[..3], &levels[4..5]),
            Domain::Quads => (&levels[..4], &levels[4..]),
            Domain::Isolines => (&levels[..2], &levels[..0]),
        };
        // A NaN drops the patch too.
        let is_kept = outer.iter().all(|&level| level > 0.0);
        let source = is_kept.then(|| (tessellator, levels.map(|level| rounded(level, spacing).0)));
        // The number of isolines has a spacing of its own.
        let source = source.filter(|_| domain != Domain::Isolines);
        if source.is_some() && source == self.source {
            return;
        }
        self.source = source;
        self.points.clear();
        self.indices.clear();
        let is_whole = outer.iter().chain(inner).all(|&level| rounded(level, spacing).1 == 1);
        match domain {
            _ if !is_kept => {}
            Domain::Isolines => self.isolines(rounded(outer[0], Spacing::Equal).1, &cuts(outer[1], spacing)),
            Domain::Triangles => {
                self.triangle([1, 2, 0].map(|edge| cuts(outer[edge], spacing)), inner[0], spacing, is_whole)
            }
            Domain::Quads => {
                let inner = (!is_whole).then(|| [0, 1].map(|axis| inner_cuts(inner[axis], spacing)));
                self.quad([1, 2, 3, 0].map(|edge| cuts(outer[edge], spacing)), inner);
            }
        }
        if makes_points {
            self.indices.clear();
            self.indices.extend(0..self.points.len() as u32);
        } else if is_clockwise && domain != Domain::Isolines {
            self.indices.as_chunks_mut::<3>().0.iter_mut().for_each(|triangle| triangle.swap(1, 2));
        }
    }

    fn push(&mut self, point: [u32; 2]) {
        self.points.push(point.map(|at| at as f32 / ONE as f32));
    }

    fn isolines(&mut self, lines: usize, cuts: &[u32]) {
        for line in 0..lines as u32 {
            let (first, v) = (self.points.len() as u32, (line * ONE + lines as u32 / 2) / lines as u32);
            cuts.iter().for_each(|&u| self.push([u, v]));
            self.indices.extend((first..first + cuts.len() as u32 - 1).flat_map(|point| [point, point + 1]));
        }
    }

    /// Fills the strip between two sides that run the same way, with the inner one to the left.
    fn stitch(&mut self, outer: Side<impl Fn(usize) -> u32>, inner: Side<impl Fn(usize) -> u32>) {
        let middle = |along: &[u32], at: usize| along.get(at + 1).map_or(u32::MAX, |next| along[at] + next);
        let (mut i, mut j) = (0, 0);
        for _ in 2..outer.along.len() + inner.along.len() {
            let (on_outer, on_inner) = ((outer.point)(i), (inner.point)(j));
            if middle(outer.along, i) <= middle(inner.along, j) {
                i += 1;
                self.indices.extend([on_outer, (outer.point)(i), on_inner]);
            } else {
                j += 1;
                self.indices.extend([on_outer, (inner.point)(j), on_inner]);
            }
        }
    }

    /// Adds a ring of points counterclockwise, and gives the point at a place on one of its sides. `place` finds a cut
    /// of a side in the domain.
    fn ring<const N: usize, F: Fn(usize, u32) -> [u32; 2]>(
        &mut self,
        sides: [&[u32]; N],
        place: F,
    ) -> impl Fn(usize, usize) -> u32 + use<N, F> {
        let first = self.points.len();
        let mut starts = [0; N];
        for (side, cuts) in sides.into_iter().enumerate() {
            starts[side] = self.points.len() - first;
            cuts[..cuts.len() - 1].iter().for_each(|&cut| self.push(place(side, cut)));
        }
        if self.points.len() == first {
            self.push(place(0, sides[0][0]));
        }
        let len = self.points.len() - first;
        move |side, at| (first + if starts[side] + at < len { starts[side] + at } else { 0 }) as u32
    }

    fn triangle(&mut self, outer: [Cuts; 3], level: f32, spacing: Spacing, is_whole: bool) {
        // A ring's corner lies where the perpendiculars meet that stand on the edges, this far from their ends.
        let place = |inset: u32| {
            move |side: usize, cut: u32| {
                let third = (inset + 1) / 3;
                let [from, to, opposite] = [ONE - cut - third, cut - third, 2 * third];
                [[to, opposite], [from, to], [opposite, from]][side]
            }
        };
        let mut sides = outer.each_ref().map(Cuts::as_slice);
        let mut ring = self.ring(sides, place(0));
        let inner = inner_cuts(level, spacing);
        for depth in (1..inner.len().div_ceil(2)).filter(|_| !is_whole) {
            let along = &inner[depth..inner.len() - depth];
            let next = self.ring([along; 3], place(inner[depth]));
            for (side, outer) in sides.into_iter().enumerate() {
                self.stitch(
                    Side { along: outer, point: |at| ring(side, at) },
                    Side { along, point: |at| next(side, at) },
                );
            }
            (sides, ring) = ([along; 3], next);
        }
        if sides[0].len() == 2 {
            self.indices.extend([0, 1, 2].map(|side| ring(side, 0)));
        }
    }

    fn quad(&mut self, outer: [Cuts; 4], inner: Option<[Cuts; 2]>) {
        let place = |side: usize, cut: u32| [[cut, 0], [ONE, cut], [ONE - cut, ONE], [0, ONE - cut]][side];
        let ring = self.ring(outer.each_ref().map(Cuts::as_slice), place);
        let Some(inner) = inner else { return self.indices.extend([0, 1, 2, 0, 2, 3]) };
        let [us, vs] = inner.each_ref().map(|cuts| &cuts[1..cuts.len() - 1]);
        let (first, [last_x, last_y]) = (self.points.len(), [us.len() - 1, vs.len() - 1]);
        let grid = |x: usize, y: usize| (first + y * us.len() + x) as u32;
        vs.iter().for_each(|&v| us.iter().for_each(|&u| self.push([u, v])));
        for (side, along) in [us, vs, us, vs].into_iter().enumerate() {
            let point = |at: usize| match side {
                0 => grid(at, 0),
                1 => grid(last_x, at),
                2 => grid(last_x - at, last_y),
                _ => grid(0, last_y - at),
            };
            self.stitch(Side { along: &outer[side], point: |at| ring(side, at) }, Side { along, point });
        }
        for (x, y) in (0..last_y).flat_map(|y| (0..last_x).map(move |x| (x, y))) {
            let [a, b, c, d] = [grid(x, y), grid(x + 1, y), grid(x + 1, y + 1), grid(x, y + 1)];
            // Diagonals point to the centre, so that the triangles make rings round it.
            let is_rising = (2 * x + 1 < last_x) == (2 * y + 1 < last_y);
            self.indices.extend(if is_rising { [a, b, c, a, c, d] } else { [a, b, d, b, c, d] });
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    const SPACINGS: [Spacing; 3] = [Spacing::Equal, Spacing::FractionalEven, Spacing::FractionalOdd];
    const LEVELS: [f32; 13] = [0.3, 1.0, 1.000001, 1.5, 2.0, 2.000001, 2.9, 3.0, 3.000001, 7.3, 16.0, 63.5, 1000.0];

    fn pattern(domain: Domain, spacing: Spacing, levels: [f32; 6]) -> Pattern {
        let mut pattern = Pattern::default();
        pattern.make(Tessellator { domain, spacing, is_clockwise: false, makes_points: false }, levels);
        pattern
    }

    #[test]
    fn an_edge_is_cut_alike_from_both_ends_into_at_most_two_lengths() {
        for (spacing, level) in SPACINGS.into_iter().flat_map(|spacing| LEVELS.map(|level| (spacing, level))) {
            let (cuts, (level, segments)) = (cuts(level, spacing), rounded(level, spacing));
            let lengths: Vec<u32> = cuts.windows(2).map(|pair| pair[1] - pair[0]).collect();
            assert_eq!((lengths.len(), lengths.iter().sum()), (segments, ONE));
            assert!(lengths.iter().eq(lengths.iter().rev()) && !lengths.contains(&0));
            let full = lengths.iter().filter(|&&length| (length as f32 - ONE as f32 / level).abs() <= 8.0).count();
            assert!(full + 2 >= segments, "{spacing:?} {level}: {lengths:?}");
        }
    }

    #[test]
    fn the_triangles_cover_the_domain_once() {
        let mut seed = 1u32;
        let mut level = || {
            seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            LEVELS[(seed >> 16) as usize % LEVELS.len()]
        };
        for round in 0..600 {
            let (domain, whole) = [(Domain::Triangles, 1.0), (Domain::Quads, 2.0)][round % 2];
            let levels = if round < 6 { [1.0; 6] } else { [(); 6].map(|()| level()) };
            let Pattern { points, indices, .. } = pattern(domain, SPACINGS[round % 3], levels);
            let (mut area, mut edges) = (0.0, HashSet::new());
            for &[a, b, c] in indices.as_chunks().0 {
                let [p, q, r] = [a, b, c].map(|index| points[index as usize].map(f64::from));
                let doubled = (q[0] - p[0]) * (r[1] - p[1]) - (r[0] - p[0]) * (q[1] - p[1]);
                let may_be_flat = SPACINGS[round % 3] == Spacing::FractionalOdd && levels[4].min(levels[5]) <= 1.0;
                assert!(doubled > 0.0 || doubled == 0.0 && may_be_flat, "{domain:?} {levels:?}: {p:?} {q:?} {r:?}");
                assert!([(a, b), (b, c), (c, a)].into_iter().all(|edge| edges.insert(edge)));
                area += doubled;
            }
            assert_eq!(area, whole, "{domain:?} {levels:?}");
        }
    }

    #[test]
    fn the_counts_are_those_of_the_specification() {
        let count = |domain, levels| pattern(domain, Spacing::Equal, levels).indices.len();
        assert_eq!(count(Domain::Triangles, [1.0; 6]), 3);
        assert_eq!(count(Domain::Triangles, [1.0, 1.0, 2.0, 0.0, 1.0, 0.0]), 4 * 3);
        assert_eq!(count(Domain::Quads, [4.0; 6]), 32 * 3);
        assert_eq!(count(Domain::Isolines, [3.0, 5.0, 0.0, 0.0, 0.0, 0.0]), 15 * 2);
        assert_eq!(count(Domain::Quads, [1.0, 1.0, 1.0, f32::NAN, 1.0, 1.0]), 0);
    }
}
