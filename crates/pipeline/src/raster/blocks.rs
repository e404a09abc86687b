//! Lists the blocks that outlines cover, in the order of the primitives.
//!
//! Primitives within 2x2 blocks are done together, in [`small`](super::small). The others go one by one, in
//! [`spans`](super::spans).

use std::array::from_fn;
use std::mem::offset_of;

use tilegl_ir::{Access, I32, Mask, Scalar, Scratch, VECTOR_BYTES, Var, either, repeat, when};

use super::edge_function::EdgeFunction;
use super::small::{self, Small};
use super::spans::Spans;
use super::{Edge, Point, records, work};
use crate::abi::{BLOCKS_ACROSS, Block, HALF_PIXEL, SAMPLE_POSITIONS, TileWork, field};
use crate::key::Coverage;

/// Fewer small primitives than this are quicker to cover one by one.
const FEWEST_SMALL: usize = 4;

/// A primitive's box, in pixels.
#[derive(Clone, Copy)]
pub struct Bounds {
    /// The corner of its first block, from the tile's.
    pub first: Point,
    /// The first pixels in it and past it, from that corner.
    pub low: Point,
    pub high: Point,
}

/// The offset of the block at a corner, where the first word of a [`Block`] has it.
pub fn block_offset([x, y]: Point) -> I32 {
    (x * (VECTOR_BYTES / 4) as i32 + y * (BLOCKS_ACROSS * VECTOR_BYTES / 4) as i32) << 16
}

/// The words of a [`Block`], but for its record, from its offset and the mask of each sample.
pub fn block_words(offset: I32, masks: &[I32]) -> Vec<I32> {
    let first = masks.iter().fold(offset, |word, &mask| word | mask);
    [first].into_iter().chain(masks.chunks_exact(2).map(|pair| pair[0] | pair[1] << 16)).collect()
}

/// Vectors in memory, whose lanes are then taken one at a time.
#[derive(Clone, Copy)]
pub struct Column(Scratch);

impl Column {
    pub fn with_room(vectors: usize) -> Column {
        Column(Scratch::new(vectors * VECTOR_BYTES))
    }

    pub fn new(values: I32) -> Column {
        let column = Column::with_room(1);
        column.store(0, values);
        column
    }

    pub fn store(self, vector: usize, values: I32) {
        values.store(self.0.address() + vector * VECTOR_BYTES);
    }

    /// `lane` is in bytes.
    pub fn scalar(self, lane: Scalar) -> Scalar {
        Scalar::load(Access::U32, self.0.address().indexed(lane))
    }

    pub fn splat(self, lane: Scalar) -> I32 {
        I32::load_word(self.0.address().indexed(lane))
    }
}

/// Runs `body` with each set bit's place, times four. There must be one.
pub fn for_each_lane(bits: Scalar, body: impl FnOnce(Scalar, Scalar)) {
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
pub struct Cursor(Var<Scalar>);

impl Cursor {
    /// Appends the block that a lane of the [`block_words`] has. If it `may_be_empty`, it is kept only unless it is.
    pub fn push(self, words: &[Column], lane: Scalar, record: Scalar, may_be_empty: bool) {
        let (block, first) = (self.0.get(), words[0].scalar(lane));
        first.store(Access::U32, field!(block, Block, mask));
        record.store(Access::U32, field!(block, Block, record));
        for (index, masks) in words[1..].iter().enumerate() {
            masks.scalar(lane).store(Access::U32, field!(block, Block, sample_masks) + 4 * index);
        }
        let step = if may_be_empty { ((first & 0xFFFF) + 0xFFFF) >> 12 } else { size_of::<Block>().into() };
        self.0.set(block + (step & size_of::<Block>()));
    }
}

const _: () = assert!(size_of::<Block>() == 16 && offset_of!(Block, offset) == 2);

/// `low` and `high` are the first pixels in and past each primitive's box, from the tile's corner.
pub fn list(coverage: Coverage, edges: &[Edge], [low, high]: [Point; 2], present: Mask) {
    let samples: &[[i32; 2]] = if coverage == Coverage::Multisampled { &SAMPLE_POSITIONS } else { &[[HALF_PIXEL; 2]] };
    let first = low.map(|at| at & -4);
    let bounds = Bounds { first, low: low.map(|at| at & 3), high: from_fn(|axis| high[axis] - first[axis]) };
    let last = bounds.high.map(|past| past - 1);
    let functions: Vec<_> = edges.iter().map(|edge| EdgeFunction::new(edge, samples, first)).collect();
    let signs = functions.iter().fold(I32::from(0), |signs, function| signs | function.highest(last));
    let visible = present & low[0].less(high[0]) & low[1].less(high[1]) & !signs.less(0);

    let (visible, small) = (visible.bits(), (visible & small::fits(&functions, last) & crate::fast_paths()).bits());
    let small = small * Scalar::from(FEWEST_SMALL - 1).less(small.count_ones());
    let (together, mut spans) = (Small::new(samples.len()), None);
    when(small, || together.cover(&functions, bounds));
    when(visible - small, || spans = Some(Spans::new(&functions, bounds, samples.len())));
    let spans = spans.expect("which primitives are visible is no constant");

    let end = field!(work(), TileWork, blocks_end);
    let cursor = Cursor(Var::new(Scalar::load(Access::Pointer, end)));
    when(visible, || {
        for_each_lane(visible, |lane, bit| {
            let record = records() + lane;
            either(small & bit, |is_small| match is_small {
                true => together.push(lane, record, cursor),
                false => spans.cover(lane, record, cursor),
            });
        });
    });
    cursor.0.get().store(Access::Pointer, end);
}
