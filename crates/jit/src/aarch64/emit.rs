//! Turns each instruction into real ones, passing the values that live in memory through temporaries.

use std::ops::Range;

use tilegl_ir::{ARGUMENTS, Access, ScalarOp};

use super::codes::{BIF_B, BIT_B, BSL_B, ORR_B};
use super::encode::{Assembler, Condition, Place, SHORT_BRANCH_BYTES, Transfer};
use super::inst::Vector;
use super::temporaries::Temporaries;
use crate::inst::{Bank, Base, Count, Inst, MachineCode, Mem, Reg, Right, Test};
use crate::passes::allocate::{Allocation, Location};
use crate::target::Compiled;

/// The registers that a C function must keep. Of the vector registers, only the low halves count.
pub const KEPT_GENERAL: Range<u8> = 19..29;
pub const KEPT_VECTORS: Range<u8> = 8..16;
/// The frame's address stays where it is passed, after the arguments.
const FRAME: u8 = ARGUMENTS as u8;
const CONSTANTS: u8 = 5;
const GENERAL_TEMPORARIES: Range<u8> = 11..15;
const VECTOR_TEMPORARIES: Range<u8> = 0..6;
/// What an atomic operation overwrites.
const ATOMIC_WORK: [u8; 2] = [15, 17];

pub fn emit(code: &MachineCode<Vector>, allocation: &Allocation) -> Compiled {
    let short = emit_with(code, allocation, false);
    if short.instruction_bytes < SHORT_BRANCH_BYTES { short } else { emit_with(code, allocation, true) }
}

fn emit_with(code: &MachineCode<Vector>, allocation: &Allocation, is_long: bool) -> Compiled {
    let mut emitter = Emitter {
        banks: &code.banks,
        allocation,
        out: Assembler::new(code.labels, is_long),
        temporaries: [GENERAL_TEMPORARIES, VECTOR_TEMPORARIES].map(Temporaries::new),
    };
    let saved = emitter.pairs_to_save();
    saved.iter().for_each(|&(is_vector, pair)| emitter.out.push(is_vector, pair));
    emitter.out.find_constants(CONSTANTS);
    for argument in 0..ARGUMENTS as u8 {
        let place = Place { base: FRAME, index: None, offset: allocation.arguments + 8 * i32::from(argument) };
        emitter.out.transfer(whole(Bank::General, false), argument, place);
    }
    code.insts.iter().filter(|inst| allocation.needs(inst)).for_each(|&inst| emitter.inst(inst));
    saved.iter().rev().for_each(|&(is_vector, pair)| emitter.out.pop(is_vector, pair));
    emitter.out.ret();
    emitter.out.finish(&code.constants, allocation.frame_bytes)
}

/// The transfer of a whole register.
fn whole(bank: Bank, is_load: bool) -> Transfer {
    Transfer { is_vector: bank == Bank::Vector, is_load, bytes: if bank == Bank::Vector { 16 } else { 8 } }
}

fn of_access(access: Access, is_load: bool) -> Transfer {
    let is_vector = matches!(access, Access::Vector | Access::Row);
    Transfer { is_vector, is_load, bytes: access.bytes().min(16) }
}

fn place_of(location: Location) -> Place {
    match location {
        Location::Frame(offset) => Place { base: FRAME, index: None, offset },
        Location::Constants(offset) => Place { base: CONSTANTS, index: None, offset },
        _ => unreachable!("{location:?} is not in memory"),
    }
}

struct Emitter<'a> {
    banks: &'a [Bank],
    allocation: &'a Allocation,
    out: Assembler,
    /// By bank.
    temporaries: [Temporaries; 2],
}

impl Emitter<'_> {
    /// The pairs of kept registers of which any is in use, each with whether they are vector registers.
    fn pairs_to_save(&self) -> Vec<(bool, [u8; 2])> {
        let mut used = [0u32; 2];
        for (location, &bank) in self.allocation.locations.iter().zip(self.banks) {
            if let Location::Register(number) = location {
                used[bank as usize] |= 1 << number;
            }
        }
        let pairs = |bank: Bank, kept: Range<u8>| {
            let firsts = kept.step_by(2).filter(move |first| used[bank as usize] >> first & 3 != 0);
            firsts.map(move |first| (bank == Bank::Vector, [first, first + 1]))
        };
        pairs(Bank::General, KEPT_GENERAL).chain(pairs(Bank::Vector, KEPT_VECTORS)).collect()
    }

    fn bank(&self, reg: Reg) -> Bank {
        self.banks[reg.index()]
    }

    fn location(&self, reg: Reg) -> Location {
        self.allocation.locations[reg.index()]
    }

    fn temporaries(&mut self, reg: Reg) -> &mut Temporaries {
        &mut self.temporaries[self.banks[reg.index()] as usize]
    }

    /// The register that holds a value now.
    fn holder(&mut self, reg: Reg) -> Option<u8> {
        match self.location(reg) {
            Location::Register(number) => Some(number),
            location => self.temporaries(reg).find(location),
        }
    }

    fn fetch(&mut self, reg: Reg) -> u8 {
        self.holder(reg).unwrap_or_else(|| {
            let (number, location) = (self.temporaries(reg).take(), self.location(reg));
            self.load(number, reg);
            self.temporaries(reg).note(number, location);
            number
        })
    }

    fn copy(&mut self, bank: Bank, to: u8, from: u8) {
        match bank {
            _ if to == from => {}
            Bank::Vector => self.out.inst(ORR_B, [to, from, from]),
            _ => self.out.copy(to, from),
        }
    }

    fn load(&mut self, to: u8, from: Reg) {
        match self.holder(from) {
            Some(holder) => self.copy(self.bank(from), to, holder),
            None => self.out.transfer(whole(self.bank(from), true), to, place_of(self.location(from))),
        }
    }

    /// The register in which to make a value.
    fn register_for(&mut self, reg: Reg) -> u8 {
        if let Location::Register(number) = self.location(reg) { number } else { self.temporaries(reg).take() }
    }

    /// Brings a result to its location.
    fn put(&mut self, to: Reg, from: u8) {
        match self.location(to) {
            Location::Register(number) => self.copy(self.bank(to), number, from),
            Location::Unused => {}
            location => {
                self.out.transfer(whole(self.bank(to), false), from, place_of(location));
                self.temporaries.iter_mut().for_each(|bank| bank.forget(|held| held == location));
                self.temporaries(to).note(from, location);
            }
        }
    }

    /// Lets `write` put the result in a register, and brings it to its location.
    fn produce(&mut self, to: Reg, write: impl FnOnce(&mut Assembler, u8)) {
        let number = self.register_for(to);
        write(&mut self.out, number);
        self.put(to, number);
    }

    /// The same for an instruction that changes a copy of `first`, and also reads the registers `others`.
    fn update(&mut self, to: Reg, first: Reg, others: &[u8], write: impl FnOnce(&mut Assembler, u8)) {
        let mut number = self.register_for(to);
        if others.contains(&number) && self.location(first) != Location::Register(number) {
            number = self.temporaries(to).take();
        }
        self.load(number, first);
        write(&mut self.out, number);
        self.put(to, number);
    }

    fn address(&mut self, mem: Mem) -> Place {
        let (base, start) = match mem.base {
            Base::Reg(reg) => (self.fetch(reg), 0),
            Base::Frame => (FRAME, 0),
            Base::Arguments => (FRAME, self.allocation.arguments),
        };
        Place { base, index: mem.index.map(|index| self.fetch(index)), offset: start + mem.offset }
    }

    fn inst(&mut self, inst: Inst<Vector>) {
        if inst.is_entry() {
            self.temporaries.iter_mut().for_each(|bank| bank.forget(|_| true));
        }
        match inst {
            Inst::Vector(inst) => self.vector(inst),
            Inst::Constant { to, offset } => {
                if let Location::Register(number) = self.location(to) {
                    self.out.transfer(whole(Bank::Vector, true), number, place_of(Location::Constants(offset)));
                }
            }
            Inst::Move { to, from } if self.location(to) == self.location(from) => {}
            Inst::Move { to, from } => match self.location(to) {
                Location::Register(number) => self.load(number, from),
                _ => {
                    let from = self.fetch(from);
                    self.put(to, from);
                }
            },
            Inst::Load { to, access, from } => {
                let from = self.address(from);
                self.produce(to, |out, to| out.transfer(of_access(access, true), to, from));
            }
            Inst::Store { to, access, from } => {
                let (to, from) = (self.address(to), self.fetch(from));
                self.out.transfer(of_access(access, false), from, to);
            }
            Inst::StoreLane { to, from, lane } => {
                let (to, from) = (self.address(to), self.fetch(from));
                self.out.transfer_piece(false, from, to, 4, lane);
            }
            Inst::Atomic { to, at, value, expected } => {
                let (at, value, expected) = (self.address(at), self.fetch(value), expected.map(|it| self.fetch(it)));
                let (address, old) = (self.out.address(at), self.temporaries(to).take());
                self.out.atomic(address, value, expected, old, ATOMIC_WORK);
                self.put(to, old);
            }
            Inst::ConstantAddress { to, offset } => {
                self.produce(to, |out, to| out.scalar_immediate(ScalarOp::Add, to, CONSTANTS, offset));
            }
            Inst::Immediate { to, value } => self.produce(to, |out, to| out.immediate(to, value as i64)),
            Inst::FrameAddress { to } => self.put(to, FRAME),
            Inst::Scalar { op, to, a, b: Right::Reg(b) } => {
                let [a, b] = [a, b].map(|it| self.fetch(it));
                self.produce(to, |out, to| out.scalar(op, [to, a, b]));
            }
            Inst::Scalar { op, to, a, b: Right::Immediate(value) } => {
                let a = self.fetch(a);
                self.produce(to, |out, to| out.scalar_immediate(op, to, a, value));
            }
            Inst::Count { op: Count::TrailingZeros, to, a } => {
                let a = self.fetch(a);
                self.produce(to, |out, to| out.trailing_zeros(to, a));
            }
            Inst::Count { op: Count::Ones, .. } => unreachable!("ones are counted in a vector register"),
            Inst::Label(label) | Inst::LoopStart(label) => self.out.label(label),
            Inst::Jump { label, if_zero } => {
                let condition = if_zero.map(|test| self.is_zero(test));
                self.out.jump(condition, label);
            }
            Inst::LoopEnd { label, unless_zero } => {
                let condition = unless_zero.map(|test| self.is_zero(test).negated());
                self.out.jump(condition, label);
            }
            Inst::Call(label) => self.out.call(label),
            Inst::Return => self.out.ret(),
        }
    }

    fn is_zero(&mut self, Test { value, minus }: Test) -> Condition {
        let value = self.fetch(value);
        let Some(other) = minus.map(|it| self.fetch(it)) else { return Condition::Zero(value) };
        self.out.compare(value, other);
        Condition::Equal
    }

    fn vector(&mut self, inst: Vector) {
        match inst {
            Vector::Plain { code, to, a, b } => {
                let (a, b) = (self.fetch(a), b.map_or(0, |b| self.fetch(b)));
                self.produce(to, |out, to| out.inst(code, [to, a, b]));
            }
            Vector::Accumulate { code, to, first, a, b } => self.accumulate(code, to, [first, a, b]),
            Vector::Select { to, mask, yes, no } => {
                let is_in_place = |it| self.location(it) == self.location(to);
                match () {
                    _ if is_in_place(mask) => self.accumulate(BSL_B, to, [mask, yes, no]),
                    _ if is_in_place(yes) => self.accumulate(BIF_B, to, [yes, no, mask]),
                    _ => self.accumulate(BIT_B, to, [no, yes, mask]),
                }
            }
            Vector::LoadFirst { to, from, bytes } => {
                let (transfer, from) =
                    (Transfer { bytes: bytes.into(), ..whole(Bank::Vector, true) }, self.address(from));
                self.produce(to, |out, to| out.transfer(transfer, to, from));
            }
            Vector::LoadPiece { to, row, from, bytes, piece } => {
                let from = self.address(from);
                self.update(to, row, &[], |out, to| out.transfer_piece(true, to, from, bytes, piece));
            }
            Vector::LoadSplat { to, from } => {
                let from = self.address(from);
                self.produce(to, |out, to| out.load_splat(to, from));
            }
        }
    }

    fn accumulate(&mut self, code: u32, to: Reg, [first, a, b]: [Reg; 3]) {
        let [a, b] = [a, b].map(|it| self.fetch(it));
        self.update(to, first, &[a, b], |out, to| out.inst(code, [to, a, b]));
    }
}
