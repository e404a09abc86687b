//! Reads and writes the variables that lie in memory, at an offset that each lane may have for itself.
//!
//! Offsets and the numbers of components are counted in components.

use tilegl_ir::{Address, I32, LANES, Mask, Offsets, Scratch, VECTOR_BYTES, for_range, is_splat};

/// Reads components from fixed memory that has a word for each: the uniforms, or a table of constants.
pub fn read_shared(words: Address, offset: I32, numbers: &[usize]) -> Vec<I32> {
    if is_splat(offset) {
        let first = if offset.as_constant() == Some(0) { words } else { words.indexed(offset.first_lane() * 4) };
        return numbers.iter().map(|number| I32::uniform(first + number * 4)).collect();
    }
    let offsets = Offsets::new(offset << 2);
    let gather = |numbers: &[usize]| match *numbers {
        [first, ..] if numbers.iter().copied().eq(first..first + 4) => offsets.quad(words + first * 4).into(),
        [first, second] if second == first + 1 => offsets.pair(words + first * 4).into(),
        _ => numbers.iter().map(|number| offsets.word(words + number * 4)).collect::<Vec<_>>(),
    };
    numbers.chunks(4).flat_map(gather).collect()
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

    /// The address at an offset that all lanes share.
    fn at(self, offset: I32) -> Address {
        let start = self.memory.address();
        if offset.as_constant() == Some(0) { start } else { start.indexed(offset.first_lane() * VECTOR_BYTES) }
    }

    pub fn read(self, offset: I32, numbers: &[usize]) -> Vec<I32> {
        if is_splat(offset) {
            let first = self.at(offset);
            return numbers.iter().map(|number| I32::load(first + number * VECTOR_BYTES)).collect();
        }
        let offsets = lane_offsets(offset);
        numbers.iter().map(|number| offsets.word(self.memory.address() + number * VECTOR_BYTES)).collect()
    }

    pub fn write(self, offset: I32, lanes: Mask, values: impl Iterator<Item = (usize, I32)>) {
        let first = is_splat(offset).then(|| self.at(offset));
        for (number, value) in values {
            match first.map(|first| first + number * VECTOR_BYTES) {
                Some(address) => lanes.select(value, I32::load(address)).store(address),
                None => {
                    let vectors = lanes.select(offset + number as i32, (self.size as i32).into());
                    lane_offsets(vectors).scatter(self.memory.address(), value);
                }
            }
        }
    }
}
