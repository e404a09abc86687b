//! Reads and writes the variables that lie in memory, at an offset that each lane may have for itself.
//!
//! Offsets and the numbers of components are counted in components.

use tilegl_ir::{
    Address, I32, LANES, Mask, Offsets, Scalar, Scratch, VECTOR_BYTES, Var, for_range, if_lanes_agree, is_splat,
};

/// Reads `count` components by `read`, which is given the offset if the `needed` lanes share it. Neighbouring pixels
/// mostly do, and then one load takes the place of a gather.
fn read_by_agreement(offset: I32, needed: Mask, count: usize, read: impl Fn(Option<Scalar>) -> Vec<I32>) -> Vec<I32> {
    let words: Vec<_> = (0..count).map(|_| Var::new(I32::from(0))).collect();
    if_lanes_agree(offset, needed, |shared| words.iter().zip(read(shared)).for_each(|(word, value)| word.set(value)));
    words.into_iter().map(Var::get).collect()
}

/// Reads components from fixed memory that has a word for each: the uniforms, or a table of constants. `needed` is
/// given where a gather would have to be waited for, as in a real loop.
pub fn read_shared(words: Address, offset: I32, needed: Option<Mask>, numbers: &[usize]) -> Vec<I32> {
    let read = |shared: Option<Scalar>| match shared {
        Some(offset) => numbers.iter().map(|number| I32::uniform(words.indexed(offset * 4) + number * 4)).collect(),
        None => gather_shared(words, offset << 2, numbers),
    };
    match needed {
        _ if is_splat(offset) => read(Some(scalar_of(offset))),
        Some(needed) => read_by_agreement(offset, needed, numbers.len(), read),
        None => read(None),
    }
}

fn gather_shared(words: Address, bytes: I32, numbers: &[usize]) -> Vec<I32> {
    if let [only] = numbers {
        return vec![bytes.look_up(words + only * 4)];
    }
    let offsets = Offsets::new(bytes);
    let gather = |numbers: &[usize]| match *numbers {
        [first, ..] if numbers.iter().copied().eq(first..first + 4) => offsets.quad(words + first * 4).into(),
        [first, second] if second == first + 1 => offsets.pair(words + first * 4).into(),
        _ => numbers.iter().map(|number| offsets.word(words + number * 4)).collect::<Vec<_>>(),
    };
    numbers.chunks(4).flat_map(gather).collect()
}

/// An offset that all lanes are known to share.
fn scalar_of(offset: I32) -> Scalar {
    if offset.as_constant() == Some(0) { 0.into() } else { offset.first_lane() }
}

/// A variable in scratch memory, with a vector for each component. One more vector follows, which takes the stores of
/// the inactive lanes.
#[derive(Clone, Copy)]
pub struct PerLane {
    memory: Scratch,
    size: usize,
}

/// The byte offset of each lane's word in the vector that it chooses.
fn lane_offsets(vectors: I32) -> Offsets {
    Offsets::new(vectors * VECTOR_BYTES as i32 + I32::from_lanes(|lane| (lane * VECTOR_BYTES / LANES) as i32))
}

impl PerLane {
    pub fn new(values: &[I32]) -> Self {
        const MOST_UNROLLED_STORES: usize = 256;
        let this = Self { memory: Scratch::new((values.len() + 1) * VECTOR_BYTES), size: values.len() };
        let start = this.memory.address();
        if values.len() > MOST_UNROLLED_STORES && values.iter().all(|&value| value == values[0]) {
            let end = (values.len() * VECTOR_BYTES).into();
            for_range(0.into(), end, VECTOR_BYTES, |bytes| values[0].store(start.indexed(bytes)));
        } else {
            values.iter().enumerate().for_each(|(number, value)| value.store(start + number * VECTOR_BYTES));
        }
        this
    }

    /// The vector of a component, at an offset that all lanes share.
    fn at(self, offset: Scalar, number: usize) -> Address {
        self.memory.address().indexed(offset * VECTOR_BYTES) + number * VECTOR_BYTES
    }

    pub fn read(self, offset: I32, needed: Mask, numbers: &[usize]) -> Vec<I32> {
        let read = |shared: Option<Scalar>| match shared {
            Some(offset) => numbers.iter().map(|&number| I32::load(self.at(offset, number))).collect(),
            None => {
                let offsets = lane_offsets(offset);
                numbers.iter().map(|&number| offsets.word(self.at(0.into(), number))).collect()
            }
        };
        if is_splat(offset) {
            read(Some(scalar_of(offset)))
        } else {
            read_by_agreement(offset, needed, numbers.len(), read)
        }
    }

    /// Assigns in `lanes`, or at least in those of them that are `needed`.
    pub fn write(self, offset: I32, lanes: Mask, needed: Mask, values: &[(usize, I32)]) {
        let write = |shared: Option<Scalar>| {
            for &(number, value) in values {
                match shared.map(|offset| self.at(offset, number)) {
                    Some(address) => lanes.select(value, I32::load(address)).store(address),
                    None => {
                        let vectors = lanes.select(offset + number as i32, (self.size as i32).into());
                        lane_offsets(vectors).scatter(self.memory.address(), value);
                    }
                }
            }
        };
        if is_splat(offset) { write(Some(scalar_of(offset))) } else { if_lanes_agree(offset, needed, write) }
    }
}
