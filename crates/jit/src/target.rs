//! What a back end must supply, and the order in which the passes call it.

use tilegl_ir::{Id, Program, VECTOR_BYTES};

use crate::inst::{Bank, Instruction, MachineCode, Reg};
use crate::passes::allocate::{Allocation, allocate};
use crate::passes::liveness::Liveness;
use crate::passes::select::{Selector, select};
use crate::passes::split;

/// An instruction set.
pub trait Target: Sized {
    /// Its instructions on vectors and masks.
    type Vector: Instruction;

    /// The size of a vector register: a whole vector of the IR, a half or a quarter.
    fn register_bytes(&self) -> usize;

    /// The numbers of the registers that values may be given, the best first. They are below 32.
    fn allocatable(&self, bank: Bank) -> Vec<u8>;

    /// Picks the instructions for the selector's current part of an operation on vectors or masks, and gives the
    /// register of the result if there is one.
    fn select(selector: &mut Selector<Self>, id: Id) -> Option<Reg>;

    /// Adds what is to follow the store of a vector.
    fn follow_store(_: &mut Selector<Self>, _: Id) {}

    /// Writes a C function that takes the program's arguments and then the address of its frame.
    fn emit(&self, code: &MachineCode<Self::Vector>, allocation: &Allocation) -> Compiled;

    /// The number of registers that a vector takes.
    fn parts(&self) -> usize {
        VECTOR_BYTES / self.register_bytes()
    }
}

/// The machine code of a program, followed by its constants.
#[derive(Default)]
pub struct Compiled {
    pub bytes: Vec<u8>,
    pub instructions: usize,
    pub instruction_bytes: usize,
    pub frame_bytes: usize,
    /// The places of the 32-bit addresses that still lack the address of the code itself.
    pub relocations: Vec<usize>,
}

impl Compiled {
    /// Makes the code fit to run at `address`.
    pub fn relocate(&mut self, address: usize) {
        for at in self.relocations.drain(..) {
            let field = self.bytes[at..].first_chunk_mut().expect("the field was written");
            *field = u32::from_le_bytes(*field).wrapping_add(address as u32).to_le_bytes();
        }
    }
}

pub fn compile(program: &Program, target: &impl Target) -> Compiled {
    let liveness = Liveness::new(program);
    let order = split::order(program, &liveness, target.parts(), target.allocatable(Bank::Vector).len());
    let mut code = select(program, &liveness, &order, target);
    code.drop_unused();
    target.emit(&code, &allocate(&code, target, program.scratch_bytes()))
}
