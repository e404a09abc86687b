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
    /// The start, and the size in bytes. 16 bytes can be read at any offset up to the size.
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
        let (safe, is_inside) = checked(offset, count, bytes);
        let words: Vec<I32> = match count {
            _ if is_splat(safe) => {
                let first = start.indexed(safe.first_lane());
                (0..count).map(|word| I32::load_word(first + 4 * word)).collect()
            }
            1 => vec![safe.gather_neighbours(start)],
            2 => Offsets::new(safe).pair(start).into(),
            _ => Offsets::new(safe).quad(start)[..count].into(),
        };
        words.into_iter().map(|word| is_inside.select(word, 0.into())).collect()
    }

    /// Writes neighbouring words.
    pub fn store_words(&mut self, memory: Memory, offset: I32, words: &[I32], active: Mask) {
        let (start, bytes) = self.memory(memory, true);
        let lanes = active & checked(offset, words.len(), bytes).1;
        match *words {
            [word] => lanes.scatter_neighbours(start, offset, word),
            _ => lanes.scatter_words(start, offset, words),
        }
    }

    /// Gives the word that each lane found.
    pub fn atomic(&mut self, memory: Memory, op: Atomic, offset: I32, value: I32, active: Mask) -> I32 {
        let (start, bytes) = self.memory(memory, true);
        let (lanes, found) = (active & checked(offset, 1, bytes).1, Var::new(I32::from(0)));
        when(lanes.bits(), || found.set(lanes.atomic(op, start, offset & -4, value)));
        found.get()
    }
}

/// An offset that is at most `bytes`, and whether some words from the given one on lie inside.
fn checked(offset: I32, words: usize, bytes: I32) -> (I32, Mask) {
    let first_outside = (bytes - (4 * words as i32 - 1)).max(0);
    let safe = offset.min_unsigned(first_outside);
    (safe, safe.less(first_outside))
}
