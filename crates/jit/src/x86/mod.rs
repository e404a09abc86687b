//! x86-64 with AVX-512 or AVX2.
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

use tilegl_ir::{Id, Program};

use self::codes::Length;
use crate::passes::allocate::Allocation;
use crate::passes::liveness::Liveness;
use crate::passes::split::Part;
use crate::target::{Bank, Compiled, MachineCode, Target};

/// The target whose vector registers have this length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct X86(Length);

pub const AVX512: X86 = X86(Length::Zmm);
pub const AVX2: X86 = X86(Length::Ymm);

impl Target for X86 {
    type Inst = inst::Inst;

    fn is_available(&self) -> bool {
        #[cfg(target_arch = "x86_64")]
        {
            macro_rules! has {
                ($($feature:tt),*) => { $(std::is_x86_feature_detected!($feature))&&* };
            }
            has!("avx2", "fma", "bmi1", "bmi2", "lzcnt", "popcnt")
                && (*self == AVX2 || has!("avx512f", "avx512bw", "avx512dq", "avx512vl"))
        }
        #[cfg(not(target_arch = "x86_64"))]
        false
    }

    fn register_bytes(&self) -> usize {
        self.0.bytes().into()
    }

    /// Registers 0 and 1 of each bank are the temporaries of `emit`.
    fn allocatable(&self, bank: Bank) -> Vec<u8> {
        match bank {
            // rbp holds the frame.
            Bank::General => (2..16).filter(|number| ![encode::RSP, encode::RBP].contains(number)).collect(),
            Bank::Vector => (2..if *self == AVX512 { 32 } else { 16 }).collect(),
            Bank::Mask => (2..8).collect(),
        }
    }

    fn select(&self, program: &Program, liveness: &Liveness, order: &[(Id, Part)]) -> MachineCode<inst::Inst> {
        select::select(program, liveness, order, self.0)
    }

    fn emit(&self, code: &MachineCode<inst::Inst>, allocation: &Allocation) -> Compiled {
        emit::emit(code, allocation, self.0)
    }
}
