//! The memory that shaders read and write: storage blocks, and what a work group shares.
//!
//! Every access is checked against the memory's size. One that lies outside reads zeroes and writes nothing.

use tilegl_ir::{Address, Atomic, I32, Mask, Offsets, Var, is_splat, when};

use super::{Input, Interface};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Memory {
    /// One of the stage's storage blocks. A buffer of atomic counters is one too.
    Block(usize),
    /// That of a compute shader's work group.
    Shared,
}

/// The `active` lanes of a write or an atomic operation must all be [`Interface::real_lanes`]. Offsets are in bytes.
impl Interface {
    /// The start, and the size in bytes. Even an empty one has 16 bytes to read at its start.
    fn memory(&mut self, memory: Memory, is_written: bool) -> (Address, I32) {
        let input = match memory {
            Memory::Block(index) => Input::StorageBlock { index, is_written },
            Memory::Shared => Input::SharedMemory,
        };
        let external = self.input(input, &[]);
        (external.scalar(0).at(0), super::interface::splat(external.vector(1)))
    }

    pub fn memory_bytes(&mut self, memory: Memory) -> I32 {
        self.memory(memory, false).1
    }

    /// Reads from one to four neighbouring words.
    pub fn load_words(&mut self, memory: Memory, offset: I32, count: usize) -> Vec<I32> {
        let (start, bytes) = self.memory(memory, false);
        let is_inside = is_inside(offset, count, bytes);
        let safe = is_inside.select(offset, 0.into());
        let words: Vec<I32> = if is_splat(safe) {
            let first = start.indexed(safe.first_lane());
            (0..count).map(|word| I32::load_word(first + 4 * word)).collect()
        } else {
            match (Offsets::new(safe), count) {
                (offsets, 1) => vec![offsets.word(start)],
                (offsets, 2) => offsets.pair(start).into(),
                (offsets, _) => offsets.quad(start)[..count].into(),
            }
        };
        words.into_iter().map(|word| is_inside.select(word, 0.into())).collect()
    }

    /// Writes neighbouring words.
    pub fn store_words(&mut self, memory: Memory, offset: I32, words: &[I32], active: Mask) {
        let (start, bytes) = self.memory(memory, true);
        (active & is_inside(offset, words.len(), bytes)).scatter_words(start, offset, words);
    }

    /// Gives the word that each lane found.
    pub fn atomic(&mut self, memory: Memory, op: Atomic, offset: I32, value: I32, active: Mask) -> I32 {
        let (start, bytes) = self.memory(memory, true);
        let (lanes, found) = (active & is_inside(offset, 1, bytes), Var::new(I32::from(0)));
        when(lanes.bits(), || found.set(lanes.atomic(op, start, offset & -4, value)));
        found.get()
    }
}

fn is_inside(offset: I32, words: usize, bytes: I32) -> Mask {
    !offset.less(0) & !(bytes - 4 * words as i32).less(offset)
}
