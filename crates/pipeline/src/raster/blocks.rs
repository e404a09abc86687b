//! Lists the blocks that outlines cover, in the order of the primitives.
//!
//! Primitives within 2x2 blocks are done together, a lane each, with no branch. The others go one by one, in cells of
//! 4x4 blocks: a lane for each block of the cell, then, for a whole row of cells, a lane for each pixel of a block.

use std::array::from_fn;
use std::mem::offset_of;

use tilegl_ir::{
    Access, Address, F32, I16x2, I32, LANES, Mask, Scalar, VECTOR_BYTES, Var, either, repeat, scratch, when,
};

use super::{Edge, Point, SUBPIXELS, records, work};
use crate::abi::{BLOCKS_ACROSS, Block, HALF_PIXEL, SAMPLE_POSITIONS, TileWork, field};
use crate::color::both_halves;
use crate::key::Coverage;

/// An edge as a function of the pixel, which is not negative inside.
struct Function {
    steps: Point,
    /// For each sample, the value at the pixel from which the primitive's blocks are counted.
    starts: Vec<I32>,
}

/// An edge's value is clamped to this. A larger one cannot change its sign inside a tile either.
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

/// What one axis says of the first word of the [`Block`] at a corner: which pixels lie in the box, and its part of the
/// offset. The other axis's bits of the offset are set.
fn half_word(axis: usize, corner: I32, [low, high]: [Point; 2]) -> I32 {
    let (all, log_step) = [(0xF, 0), (0xFFFF, 2)][axis];
    let [before, after] = [low[axis] - corner, corner + 4 - high[axis]].map(|gap| gap.max(0) << log_step);
    let span = I32::from(all).shl_by(before) & I32::from(all).shr_by(after);
    let pixels = if axis == 0 { (span.as_halves() * I16x2::from(0x1111)).bits() } else { span };
    let places = [VECTOR_BYTES, BLOCKS_ACROSS * VECTOR_BYTES].map(|bytes| 16 + bytes.ilog2() as u8);
    pixels | corner << (places[axis] - 2) | (BLOCKS_ACROSS as i32 - 1) << places[1 - axis]
}

/// The first word of the [`Block`] at a corner, with the pixels that lie in the box as its mask.
fn block_word(corner: Point, bounds: [Point; 2]) -> I32 {
    half_word(0, corner[0], bounds) & half_word(1, corner[1], bounds)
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

/// The end of the list of blocks, where the next one is appended.
#[derive(Clone, Copy)]
struct Cursor(Var<Scalar>);

impl Cursor {
    /// Appends a block. If it `may_be_empty`, it is kept only unless its mask is.
    fn push(self, word: Scalar, record: Scalar, may_be_empty: bool) {
        let block = self.0.get();
        word.store(Access::U32, field!(block, Block, mask));
        (records() + record).store(Access::U32, field!(block, Block, record));
        let step = if may_be_empty { ((word & 0xFFFF) + 0xFFFF) >> 12 } else { size_of::<Block>().into() };
        self.0.set(block + (step & size_of::<Block>()));
    }
}

const _: () = assert!(BLOCKS_ACROSS / 4 * LANES <= 64 && size_of::<Block>() == 16 && offset_of!(Block, offset) == 2);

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
    let small = (small & (coverage != Coverage::Multisampled && crate::fast_paths())).bits();
    let quads = from_fn(|_| Column(scratch(VECTOR_BYTES)));
    when(small, || cover_small(&functions, first, bounds, quads));

    let (visible, mut large) = (visible.bits(), None);
    when(visible - small, || large = Some(Large::new(&functions, bounds, coverage == Coverage::Multisampled)));
    let large = large.expect("which primitives are visible is no constant");
    let cursor = Cursor(Var::new(Scalar::load(Access::U64, field!(work(), TileWork, blocks_end))));
    when(visible, || {
        for_each_lane(visible, |record, bit| {
            either(small & bit, |is_small| match is_small {
                true => quads.into_iter().for_each(|words| cursor.push(words.scalar(record), record, true)),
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
    /// What to add to the first sample's value for each other sample.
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

/// An edge function of the one primitive that is being covered, ready to step from block to block.
struct EdgeStepper<'a> {
    stored: &'a StoredFunction,
    steps: Point,
    /// What to add to the value at a block's first pixel for each of its pixels.
    in_block: I32,
}

/// A row of *cells*, which are squares of 4x4 blocks. One loop takes the blocks of all of them, since the end of each
/// loop is a branch that is hard to predict.
struct Row {
    /// The address of the last cell. Cells are stored from the end of the columns to their start, as their bits move
    /// up.
    place: Var<Scalar>,
    /// A bit for each block that may have a pixel inside.
    touched: Var<Scalar>,
    /// Whether any of those may have one outside, too.
    crossed: Var<Scalar>,
}

impl Row {
    const COLUMN_BYTES: usize = BLOCKS_ACROSS / 4 * VECTOR_BYTES;

    fn new(edges: usize) -> Row {
        let end = Scalar::from(scratch((1 + edges) * Row::COLUMN_BYTES) + Row::COLUMN_BYTES);
        Row { place: Var::new(end), touched: Var::new(0.into()), crossed: Var::new(0.into()) }
    }

    /// The blocks' words come first, then each edge's values at their first pixels.
    fn column(place: Scalar, column: usize) -> Address {
        place.at(column * Row::COLUMN_BYTES)
    }

    fn add(&self, words: I32, values: &[I32], touched: Mask, crossed: Mask) {
        let place = self.place.get() - VECTOR_BYTES;
        for (column, value) in [words].iter().chain(values).enumerate() {
            value.store(Row::column(place, column));
        }
        self.place.set(place);
        self.touched.set(self.touched.get() << LANES | touched.bits());
        self.crossed.set(self.crossed.get() | crossed.bits());
    }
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
        let steppers: Vec<_> = (self.functions.iter())
            .map(|stored| {
                let steps = stored.steps.map(|step| step.splat(record));
                EdgeStepper { stored, steps, in_block: dot(steps, lane_position(1)) }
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
                    .zip(&steppers)
                    .for_each(|(value, stepper)| value.set(value.get() + (stepper.steps[axis] << 4)));
            });
        };
        let start: Vec<_> =
            steppers.iter().map(|stepper| stepper.stored.start.splat(record) + (stepper.in_block << 2)).collect();
        let corner: Point = from_fn(|axis| (bounds[0][axis] & -4) + lane_position(4)[axis]);
        cells(1, &start, corner[1], &|values, y| {
            let (row, of_row) = (Row::new(steppers.len()), half_word(1, y, bounds));
            cells(0, values, corner[0], &|values, x| {
                // The branches wait for this, so it does not go by way of the words.
                let in_box = none_negative([bounds[1][0] - 1 - x, bounds[1][1] - 1 - y]);
                let swung = |swing: fn(&StoredFunction) -> Column| {
                    let edges = steppers.iter().zip(values);
                    none_negative(edges.map(|(stepper, &value)| value + swing(stepper.stored).splat(record)))
                };
                let touched = in_box & swung(|stored| stored.rise);
                row.add(half_word(0, x, bounds) & of_row, values, touched, touched & !swung(|stored| stored.fall));
            });
            self.cover_row(&steppers, &row, record, cursor);
        });
    }

    fn cover_row(&self, steppers: &[EdgeStepper], row: &Row, record: Scalar, cursor: Cursor) {
        let (touched, place) = (row.touched.get(), row.place.get());
        when(touched, || {
            either(if self.multisampled { 1.into() } else { row.crossed.get() }, |is_crossed| {
                for_each_lane(touched, |lane, _| {
                    let at = |column: usize| Row::column(place + lane, column);
                    let mut word = Scalar::load(Access::U32, at(0));
                    if is_crossed {
                        let values: Vec<_> = (1..=steppers.len()).map(|column| I32::load_word(at(column))).collect();
                        word = word & (self.cover_block(steppers, &values, record, word, cursor) | !0xFFFF);
                    }
                    cursor.push(word, record, is_crossed);
                });
            });
        });
    }

    /// The pixels with a sample inside every edge. The masks of the samples go straight to the next block.
    fn cover_block(
        &self,
        steppers: &[EdgeStepper],
        values: &[I32],
        record: Scalar,
        word: Scalar,
        cursor: Cursor,
    ) -> Scalar {
        let inside = |sample: usize| {
            let value = |(stepper, &value): (&EdgeStepper, &I32)| {
                let to_sample =
                    sample.checked_sub(1).map_or(0.into(), |other| stepper.stored.to_samples[other].splat(record));
                value + stepper.in_block + to_sample
            };
            none_negative(steppers.iter().zip(values).map(value)).bits()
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
