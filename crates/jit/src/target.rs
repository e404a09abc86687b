//! What a back end must supply, and the code over virtual registers that it shares with the passes.

use tilegl_ir::{Id, Program, VECTOR_BYTES};

use crate::passes::allocate::{Allocation, allocate};
use crate::passes::liveness::Liveness;
use crate::passes::split::{self, Part};

/// An instruction set.
pub trait Target {
    type Inst: Instruction;

    /// Whether this machine's CPU has it.
    fn is_available(&self) -> bool;

    /// The size of a vector register: a whole vector of the IR, or half of one.
    fn register_bytes(&self) -> usize;

    /// The numbers of the registers that values may be given, the best first. They are below 32.
    fn allocatable(&self, bank: Bank) -> Vec<u8>;

    /// Picks instructions for the operations, in the given order.
    fn select(&self, program: &Program, liveness: &Liveness, order: &[(Id, Part)]) -> MachineCode<Self::Inst>;

    /// Writes a C function that takes the program's arguments and then the address of its frame.
    fn emit(&self, code: &MachineCode<Self::Inst>, allocation: &Allocation) -> Compiled;
}

/// What the passes need to know of an instruction.
pub trait Instruction {
    fn written(&self) -> Option<Reg>;
    fn for_each_read(&self, read: impl FnMut(Reg));
    /// The operands that it saves a move to keep in the register that is written.
    fn for_each_hint(&self, hint: impl FnMut(Reg));
    fn role(&self) -> Role;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Plain,
    /// It must run even if nothing reads what it writes.
    Effect,
    /// It loads the vector at this offset in the constants, where the vector can also be read in place.
    Constant(i32),
    LoopStart,
    LoopEnd,
    /// It overwrites every register.
    Call,
    /// The end of a function.
    Return,
}

/// A virtual register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reg(pub u32);

impl Reg {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A class of registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bank {
    General,
    Vector,
    Mask,
}

/// A program as instructions over virtual registers.
pub struct MachineCode<I> {
    pub insts: Vec<I>,
    /// By register.
    pub banks: Vec<Bank>,
    pub labels: usize,
    pub constants: Vec<u8>,
}

impl<I: Instruction> MachineCode<I> {
    /// Removes what writes a register that nothing reads.
    fn drop_unused(&mut self) {
        let mut reads = vec![0u32; self.banks.len()];
        self.insts.iter().for_each(|inst| inst.for_each_read(|reg| reads[reg.index()] += 1));
        self.insts.reverse();
        self.insts.retain(|inst| {
            let is_unused = inst.written().is_some_and(|reg| reads[reg.index()] == 0) && inst.role() != Role::Effect;
            if is_unused {
                inst.for_each_read(|reg| reads[reg.index()] -= 1);
            }
            !is_unused
        });
        self.insts.reverse();
    }
}

/// The machine code of a program, followed by its constants.
pub struct Compiled {
    pub bytes: Vec<u8>,
    pub instruction_bytes: usize,
    pub frame_bytes: usize,
}

pub fn compile(program: &Program, target: &impl Target) -> Compiled {
    let liveness = Liveness::new(program);
    let order = if target.register_bytes() == VECTOR_BYTES {
        program.ids().map(|id| (id, Part::Both)).collect()
    } else {
        split::order(program, &liveness)
    };
    let mut code = target.select(program, &liveness, &order);
    code.drop_unused();
    target.emit(&code, &allocate(&code, target, program.scratch_bytes()))
}
