//! x86 with AVX-512, AVX2 or SSE4.1, in the mode that this library is built for: 64-bit or 32-bit.
//!
//! `select` picks the instructions of `inst`, with the opcodes of `codes`. `emit` loads and stores the values that
//! were spilled, and `encode` writes the bytes.

mod codes;
mod emit;
mod encode;
mod inst;
mod select;
#[cfg(test)]
pub mod simulation;

use tilegl_ir::Id;

use self::codes::Length;
use crate::inst::{Bank, MachineCode, Reg};
use crate::passes::allocate::Allocation;
use crate::passes::select::Selector;
use crate::target::{Compiled, Target};
use crate::{Backend, Rounding};

/// The 32-bit mode has eight registers of each kind, and no addresses relative to the instruction.
const IS_64_BIT: bool = usize::BITS == 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct X86 {
    /// That of a vector register. The shortest means the encodings of SSE, which overwrite their first operand.
    length: Length,
    /// How a multiply-add is to round, if the CPU has no instruction for it.
    without_fma: Option<Rounding>,
}

impl X86 {
    pub fn new(backend: Backend, rounding: Rounding) -> X86 {
        let length = match backend {
            Backend::Avx512 => Length::Zmm,
            Backend::Sse4 => Length::Xmm,
            _ => Length::Ymm,
        };
        X86 { length, without_fma: (!backend.has_fma()).then_some(rounding) }
    }

    fn is_sse(&self) -> bool {
        self.length == Length::Xmm
    }

    fn has_mask_registers(&self) -> bool {
        self.length == Length::Zmm
    }
}

impl Target for X86 {
    type Vector = inst::Vector;

    fn register_bytes(&self) -> usize {
        self.length.bytes().into()
    }

    /// Registers 0 and 1 of each bank are the temporaries of `emit`.
    fn allocatable(&self, bank: Bank) -> Vec<u8> {
        let count = match bank {
            Bank::Vector if IS_64_BIT && self.length == Length::Zmm => 32,
            Bank::General | Bank::Vector if IS_64_BIT => 16,
            _ => 8,
        };
        // rbp holds the frame.
        (2..count).filter(|number| bank != Bank::General || ![encode::RSP, encode::RBP].contains(number)).collect()
    }

    fn select(selector: &mut Selector<Self>, id: Id) -> Option<Reg> {
        selector.select(id)
    }

    fn follow_store(selector: &mut Selector<Self>, id: Id) {
        selector.store_upper_half_again(id);
    }

    fn emit(&self, code: &MachineCode<inst::Vector>, allocation: &Allocation) -> Compiled {
        emit::emit(code, allocation, self.length)
    }
}
