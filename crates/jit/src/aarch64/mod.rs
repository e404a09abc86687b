//! 64-bit Arm with NEON.
//!
//! `select` picks the instructions of `inst`, with the opcodes of `codes`. `emit` loads and stores the values that
//! were spilled, and `encode` writes the words.

pub mod codes;
mod emit;
mod encode;
mod inst;
mod select;
mod temporaries;

use tilegl_ir::Id;

use crate::inst::{Bank, MachineCode, Reg};
use crate::passes::allocate::Allocation;
use crate::passes::select::Selector;
use crate::target::{Compiled, Target};

pub struct Neon;

impl Target for Neon {
    type Vector = inst::Vector;

    fn register_bytes(&self) -> usize {
        16
    }

    /// Those that a C function must keep come last. `emit` says what the others are for.
    fn allocatable(&self, bank: Bank) -> Vec<u8> {
        match bank {
            Bank::General => (0..4).chain(6..11).chain(emit::KEPT_GENERAL).collect(),
            Bank::Vector => (16..32).chain(6..8).chain(emit::KEPT_VECTORS).collect(),
            Bank::Mask => vec![],
        }
    }

    fn select(selector: &mut Selector<Self>, id: Id) -> Option<Reg> {
        selector.select(id)
    }

    fn emit(&self, code: &MachineCode<inst::Vector>, allocation: &Allocation) -> Compiled {
        emit::emit(code, allocation)
    }
}
