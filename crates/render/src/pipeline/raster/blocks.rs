//! Lists the blocks that outlines cover, in the order of the primitives.
//!
//! Primitives within 2x2 blocks are done together, a lane each, with no branch. The others go one by one, in cells of
//! 4x4 blocks: a lane for each block of the cell, then a lane for each pixel of a block that an edge crosses.

use std::array::from_fn;
use std::mem::offset_of;

use tilegl_ir::{Access, Address, F32, I16x2, I32, Mask, Scalar, VECTOR_BYTES, Var, either, repeat, scratch, when};

use super::{Edge, Point, SUBPIXELS, work};
use crate::pipeline::abi::{BLOCKS_ACROSS, Block, HALF_PIXEL, SAMPLE_POSITIONS, TileWork, field};
use crate::pipeline::color::both_halves;
use crate::pipeline::key::Coverage;

/// An edge as a function of the pixel, which is not negative inside.
struct Function {
    steps: Point,
    /// For each sample, the value at the pixel from which the primitive's blocks are counted.
    starts: Vec<I32>,
}

/// Past this a value cannot change its sign inside a tile, so it may stop here.
const FAR: i32 = 1 << 30;

impl Function {
    fn new(edge: &Edge, samples: &[[i32; 2]], first_pixel: Point) -> Function {
        let steps = [I32::from(0) - edge.direction[1], edge.direction[0]];
        // A sample exactly on an edge belongs to the primitive on the right of it or, failing that, above it.
        let bias = (steps[0] + steps[0] + steps[1].clamp(0, 1)).greater(0).select(I32::from(0), (-1).into());
        let widening = edge.widened.select(reach(steps) >> 1, 0.into());
        let start = |sample: &[i32; 2]| {
            // The products need 47 bits. Whole pixels and the rest are multiplied apart, and floats tell if they fit.
            let distance: Point = from_fn(|axis| I32::from(sample[axis] + HALF_PIXEL) - edge.through[axis]);
            let whole: Point = from_fn(|axis| distance[axis].shr_signed(SUBPIXELS) + first_pixel[axis]);
            let rest = distance.map(|distance| (distance & (2 * HALF_PIXEL - 1)) - HALF_PIXEL);
            let exact = dot(steps, whole) + (dot(steps, rest) + bias).shr_signed(SUBPIXELS) + widening;
            let estimate = steps[0].to_float().mul_add(whole[0].to_float(), steps[1].to_float() * whole[1].to_float());
            estimate
                .abs()
                .less(FAR as f32)
                .select(exact, estimate.less(F32::from(0.0)).select(I32::from(-FAR), FAR.into()))
        };
        Function { steps, starts: samples.iter().map(start).collect() }
    }

    /// How far above the value at its first pixel the function rises in a box, if `sign` is 1, or falls, if it is -1.
    fn swing(&self, last_pixel: Point, sign: i32) -> I32 {
        let towards = self.steps.map(|step| if sign > 0 { step.max(0) } else { step.min(0) });
        let between_samples = if self.starts.len() > 1 { reach(self.steps) * sign } else { 0.into() };
        dot(towards, last_pixel) + between_samples
    }
}

fn dot(a: Point, b: Point) -> I32 {
    a[0] * b[0] + a[1] * b[1]
}

/// The most that a step to a diagonal neighbour changes the function.
fn reach(steps: Point) -> I32 {
    let [x, y] = steps.map(|step| step.max(I32::from(0) - step));
    x + y
}

fn lane_position(scale: i32) -> Point {
    [I32::from_lanes(|lane| lane as i32 % 4 * scale), I32::from_lanes(|lane| lane as i32 / 4 * scale)]
}

fn none_negative(values: impl IntoIterator<Item = I32>) -> Mask {
    values.into_iter().fold(I32::from(0), |signs, value| signs | value).greater(-1)
}

/// The first word of the [`Block`] at a corner, with the pixels that lie in the box as its mask.
fn block_word(corner: Point, [low, high]: [Point; 2]) -> I32 {
    let span = |axis: usize, all: i32, log_step: u8| {
        let [before, after] =
            [low[axis] - corner[axis], corner[axis] + 4 - high[axis]].map(|gap| gap.max(0) << log_step);
        I32::from(all).shl_by(before) & I32::from(all).shr_by(after)
    };
    let offset = corner[0] * (VECTOR_BYTES / 4) as i32 + corner[1] * (BLOCKS_ACROSS * VECTOR_BYTES / 4) as i32;
    (span(0, 0xF, 0) * 0x1111) & span(1, 0xFFFF, 2) | offset << 16
}

/// A vector in memory, whose lanes are then taken one at a time.
#[derive(Clone, Copy)]
struct Column(Address);

impl Column {
    fn new(values: I32) -> Column {
        let column = Column(scratch(VECTOR_BYTES));
        values.store(column.0);
        column
    }

    /// `lane` is in bytes.
    fn at(self, lane: Scalar) -> Address {
        self.0.indexed(lane)
    }

    fn scalar(self, lane: Scalar) -> Scalar {
        Scalar::load(Access::U32, self.at(lane))
    }

    fn splat(self, lane: Scalar) -> I32 {
        I32::load_word(self.at(lane))
    }
}

/// Runs `body` with each set bit's place, times four. There must be one.
fn for_each_lane(bits: Scalar, body: impl FnOnce(Scalar, Scalar)) {
    let remaining = Var::new(bits);
    repeat(|this| {
        let waiting = remaining.get();
        let rest = waiting & (waiting - 1);
        remaining.set(rest);
        body(waiting.trailing_zeros() << 2, waiting - rest);
        this.go_on_if(rest);
    });
}

/// The end of the list.
#[derive(Clone, Copy)]
struct Cursor(Var<Scalar>);

impl Cursor {
    /// Appends a block, and keeps it unless its mask is empty.
    fn push(self, word: Scalar, record: Scalar) {
        let block = self.0.get();
        word.store(Access::U32, field!(block, Block, mask));
        record.store(Access::U32, field!(block, Block, record));
        let step = ((word & 0xFFFF) + 0xFFFF) >> 12 & size_of::<Block>();
        self.0.set(block + step);
    }
}

const _: () = assert!(size_of::<Block>() == 16 && offset_of!(Block, offset) == 2);

/// `bounds` are the first pixels in and past each primitive's box, from the tile's corner.
pub fn list(coverage: Coverage, edges: &[Edge], bounds: [Point; 2], present: Mask) {
    let [low, high] = bounds;
    let samples: &[[i32; 2]] = if coverage == Coverage::Multisampled { &SAMPLE_POSITIONS } else { &[[HALF_PIXEL; 2]] };
    let first = low.map(|at| at & -4);
    let last: Point = from_fn(|axis| high[axis] - first[axis] - 1);
    let functions: Vec<_> = edges.iter().map(|edge| Function::new(edge, samples, first)).collect();
    let visible = present
        & low[0].less(high[0])
        & low[1].less(high[1])
        & none_negative(functions.iter().map(|function| function.starts[0] + function.swing(last, 1)));

    let fits_halves = |function: &Function| {
        let start = function.starts[0];
        (reach(function.steps) * 7 + start.max(I32::from(0) - start)).less(1 << 15)
    };
    let small =
        functions.iter().fold(visible & (last[0] | last[1]).less(8), |all, function| all & fits_halves(function));
    let small = (small & (coverage != Coverage::Multisampled && crate::options().fast_paths)).bits();
    let quads = from_fn(|_| Column(scratch(VECTOR_BYTES)));
    when(small, || cover_small(&functions, first, bounds, quads));

    let (visible, mut large) = (visible.bits(), None);
    when(visible - small, || large = Some(Large::new(&functions, bounds, coverage == Coverage::Multisampled)));
    let large = large.expect("which primitives are visible is no constant");
    let cursor = Cursor(Var::new(field!(work(), TileWork, blocks).into()));
    when(visible, || {
        for_each_lane(visible, |record, bit| {
            either(small & bit, |is_small| match is_small {
                true => quads.into_iter().for_each(|words| cursor.push(words.scalar(record), record)),
                false => large.cover(record, cursor),
            });
        });
    });
    cursor.0.get().store(Access::U64, field!(work(), TileWork, blocks_end));
}

/// Works out the four blocks of every primitive at once: the left block in the low halves, the right in the high.
fn cover_small(functions: &[Function], first: Point, bounds: [Point; 2], quads: [Column; 4]) {
    let steps: Vec<_> = functions.iter().map(|function| function.steps.map(both_halves)).collect();
    let side_by_side =
        |function: &Function| function.starts[0] & 0xFFFF | (function.starts[0] + (function.steps[0] << 2)) << 16;
    let mut row: Vec<I16x2> = functions.iter().map(|function| side_by_side(function).as_halves()).collect();
    let step = |values: &[I16x2], axis: usize| {
        values.iter().zip(&steps).map(|(&value, step)| value + step[axis]).collect::<Vec<_>>()
    };
    for upper in 0..2 {
        let mut outside = I32::from(0);
        for _ in 0..4 {
            let mut pixel = row.clone();
            for _ in 0..4 {
                let signs = pixel.iter().fold(I32::from(0), |signs, value| signs | value.bits());
                outside = (outside.as_halves() >> 1).bits() | signs & I16x2::from(0x8000).bits();
                pixel = step(&pixel, 0);
            }
            row = step(&row, 1);
        }
        for (right, outside) in [outside & 0xFFFF, outside >> 16].into_iter().enumerate() {
            let corner = [first[0] + 4 * right as i32, first[1] + 4 * upper as i32];
            block_word(corner, bounds).without(outside).store(quads[2 * upper + right].0);
        }
    }
}

struct StoredFunction {
    steps: [Column; 2],
    start: Column,
    /// From the first sample's value to each other's.
    to_samples: Vec<Column>,
    rise: Column,
    fall: Column,
}

/// What is needed to cover primitives one by one.
struct Large {
    functions: Vec<StoredFunction>,
    bounds: [[Column; 2]; 2],
    multisampled: bool,
}

/// An edge of the one primitive that is being covered.
struct Walker<'a> {
    stored: &'a StoredFunction,
    steps: Point,
    /// From a block's first pixel to each of the others.
    in_block: I32,
}

impl Large {
    fn new(functions: &[Function], bounds: [Point; 2], multisampled: bool) -> Large {
        let store = |function: &Function| StoredFunction {
            steps: function.steps.map(Column::new),
            start: Column::new(function.starts[0]),
            to_samples: function.starts[1..].iter().map(|&start| Column::new(start - function.starts[0])).collect(),
            rise: Column::new(function.swing([3.into(); 2], 1)),
            fall: Column::new(function.swing([3.into(); 2], -1)),
        };
        Large {
            functions: functions.iter().map(store).collect(),
            bounds: bounds.map(|point| point.map(Column::new)),
            multisampled,
        }
    }

    fn cover(&self, record: Scalar, cursor: Cursor) {
        let walkers: Vec<_> = (self.functions.iter())
            .map(|stored| {
                let steps = stored.steps.map(|step| step.splat(record));
                Walker { stored, steps, in_block: dot(steps, lane_position(1)) }
            })
            .collect();
        let bounds = self.bounds.map(|point| point.map(|at| at.splat(record)));
        let cells = |axis: usize, start: &[I32], corner: I32, body: &dyn Fn(&[I32], I32)| {
            let [low, high] = self.bounds.map(|point| point[axis].scalar(record));
            let (count, corner) = (Var::new((high - (low & !3) + 15) >> 4), Var::new(corner));
            let values: Vec<_> = start.iter().map(|&value| Var::new(value)).collect();
            repeat(|this| {
                body(&values.iter().map(|value| value.get()).collect::<Vec<_>>(), corner.get());
                count.set(count.get() - 1);
                this.go_on_if(count.get());
                corner.set(corner.get() + 16);
                values
                    .iter()
                    .zip(&walkers)
                    .for_each(|(value, walker)| value.set(value.get() + (walker.steps[axis] << 4)));
            });
        };
        let start: Vec<_> =
            walkers.iter().map(|walker| walker.stored.start.splat(record) + (walker.in_block << 2)).collect();
        let corner: Point = from_fn(|axis| (bounds[0][axis] & -4) + lane_position(4)[axis]);
        cells(1, &start, corner[1], &|row, y| {
            cells(0, row, corner[0], &|values, x| {
                self.cover_cell(&walkers, values, block_word([x, y], bounds), record, cursor)
            });
        });
    }

    /// Each lane is a block, with its word and the edges' values at its first pixel.
    fn cover_cell(&self, walkers: &[Walker], values: &[I32], words: I32, record: Scalar, cursor: Cursor) {
        let swung = |swing: fn(&StoredFunction) -> Column| {
            none_negative(walkers.iter().zip(values).map(|(walker, &value)| value + swing(walker.stored).splat(record)))
        };
        let touched = (words & 0xFFFF).greater(0) & swung(|stored| stored.rise);
        let crossed = if self.multisampled { 1.into() } else { (touched & !swung(|stored| stored.fall)).bits() };
        let (touched, words) = (touched.bits(), Column::new(words));
        let values: Vec<_> = values.iter().map(|&value| Column::new(value)).collect();
        when(touched, || {
            either(crossed, |is_crossed| {
                for_each_lane(touched, |block, _| {
                    let word = words.scalar(block);
                    let inside = if is_crossed {
                        self.cover_block(walkers, &values, [record, block], word, cursor)
                    } else {
                        0xFFFF.into()
                    };
                    cursor.push(if is_crossed { word & (inside | !0xFFFF) } else { word }, record);
                });
            });
        });
    }

    /// The pixels with a sample inside every edge. The masks of the samples go straight to the next block.
    fn cover_block(
        &self,
        walkers: &[Walker],
        values: &[Column],
        [record, block]: [Scalar; 2],
        word: Scalar,
        cursor: Cursor,
    ) -> Scalar {
        let inside = |sample: usize| {
            let value = |(walker, value): (&Walker, &Column)| {
                let to_sample =
                    sample.checked_sub(1).map_or(0.into(), |other| walker.stored.to_samples[other].splat(record));
                value.splat(block) + walker.in_block + to_sample
            };
            none_negative(walkers.iter().zip(values).map(value)).bits()
        };
        if !self.multisampled {
            return inside(0);
        }
        (0..SAMPLE_POSITIONS.len()).fold(0.into(), |any: Scalar, sample| {
            let mask = inside(sample) & word;
            mask.store(Access::U16, field!(cursor.0.get(), Block, sample_masks) + 2 * sample);
            mask | any
        })
    }
}
