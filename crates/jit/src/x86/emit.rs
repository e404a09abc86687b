//! Turns each instruction into real ones, passing the values that live in memory through temporaries.

use tilegl_ir::{ARGUMENTS, Access, ScalarOp};

use super::codes::{self, Code, Fused, Length};
use super::encode::{Assembler, Condition, Operands, Place, RBP};
use super::inst::{Base, Extra, Inst, Mem, Operand, Right, Test};
use crate::passes::allocate::{Allocation, Location};
use crate::target::{Bank, Compiled, Instruction, MachineCode, Reg, Role};

/// push rbx, rbp and r12 to r15; mov rbp, r8
const PROLOGUE: &[u8] = &[0x53, 0x55, 0x41, 0x54, 0x41, 0x55, 0x41, 0x56, 0x41, 0x57, 0x4C, 0x89, 0xC5];
/// pop r15 to r12, rbp and rbx; vzeroupper; ret
const EPILOGUE: &[u8] = &[0x41, 0x5F, 0x41, 0x5E, 0x41, 0x5D, 0x41, 0x5C, 0x5D, 0x5B, 0xC5, 0xF8, 0x77, 0xC3];
/// rdi, rsi, rdx and rcx
const ARGUMENT_REGISTERS: [u8; ARGUMENTS] = [7, 6, 2, 1];

/// The two registers of a bank that are never allocated: values in memory pass through them.
fn temporaries(bank: Bank) -> [u8; 2] {
    match bank {
        Bank::General | Bank::Vector => [0, 1],
        // k0 cannot select, so it comes second.
        Bank::Mask => [1, 0],
    }
}

pub fn emit(code: &MachineCode<Inst>, allocation: &Allocation, length: Length) -> Compiled {
    let Allocation { ref locations, arguments, .. } = *allocation;
    let out = Assembler::new(code.labels);
    let mut emitter = Emitter { banks: &code.banks, locations, arguments, length, out, held: [None; 2] };
    emitter.out.raw(PROLOGUE);
    for (register, offset) in ARGUMENT_REGISTERS.into_iter().zip((arguments..).step_by(8)) {
        emitter.out.general(true, &[0x89], register, Place::Memory { base: RBP, index: None, offset });
    }
    for inst in &code.insts {
        if inst.written().is_none_or(|reg| locations[reg.index()] != Location::Unused) || inst.role() == Role::Effect {
            emitter.inst(*inst);
        }
    }
    emitter.out.raw(EPILOGUE);
    let (bytes, instruction_bytes) = emitter.out.finish(&code.constants);
    Compiled { bytes, instruction_bytes, frame_bytes: allocation.frame_bytes }
}

struct Emitter<'a> {
    banks: &'a [Bank],
    /// Where the frame keeps the arguments.
    arguments: i32,
    length: Length,
    locations: &'a [Location],
    out: Assembler,
    /// The spilled value or the constant that each vector temporary still holds, and need not be loaded again.
    held: [Option<Place>; 2],
}

impl Emitter<'_> {
    fn bank(&self, reg: Reg) -> Bank {
        self.banks[reg.index()]
    }

    fn place(&self, reg: Reg) -> Place {
        match self.locations[reg.index()] {
            Location::Register(number) => Place::Register(number),
            Location::Frame(offset) => Place::Memory { base: RBP, index: None, offset },
            Location::Constants(offset) => Place::Constant(offset),
            Location::Unused => unreachable!("a value that is read has a location"),
        }
    }

    fn is_in_register(&self, reg: Reg) -> bool {
        matches!(self.locations[reg.index()], Location::Register(_))
    }

    /// The value's own register, or else a temporary that does not hold it yet.
    fn register_for(&self, reg: Reg, temporary: usize) -> u8 {
        match self.place(reg) {
            Place::Register(number) => number,
            _ => temporaries(self.bank(reg))[temporary],
        }
    }

    fn fetch(&mut self, reg: Reg, temporary: usize) -> u8 {
        let number = self.register_for(reg, temporary);
        self.load(self.bank(reg), number, self.place(reg));
        number
    }

    fn load(&mut self, bank: Bank, to: u8, from: Place) {
        match bank {
            _ if from == Place::Register(to) => {}
            Bank::General => self.out.general(true, &[0x8B], to, from),
            Bank::Vector => {
                let holder = self.held.iter().position(|&held| held == Some(from)).map(|number| number as u8);
                if holder != Some(to) {
                    self.out.coded(
                        codes::LOAD,
                        self.length,
                        Operands::new(to, 0, holder.map_or(from, Place::Register)),
                    );
                }
                self.note_held(to, from);
            }
            Bank::Mask => self.out.coded(codes::MASK_LOAD, Length::Xmm, Operands::new(to, 0, from)),
        }
    }

    fn note_held(&mut self, register: u8, place: Place) {
        if let Some(held) = self.held.get_mut(usize::from(register)) {
            *held = Some(place).filter(|place| !matches!(place, Place::Register(_)));
        }
    }

    /// Brings a result to its location.
    fn put(&mut self, to: Reg, from: u8) {
        self.held = self.held.map(|held| held.filter(|&held| held != self.place(to)));
        match (self.bank(to), self.place(to)) {
            (bank, Place::Register(number)) => self.load(bank, number, Place::Register(from)),
            (Bank::General, place) => self.out.general(true, &[0x89], from, place),
            (Bank::Vector, place) => {
                self.out.coded(codes::STORE, self.length, Operands::new(from, 0, place));
                self.note_held(from, place);
            }
            (Bank::Mask, place) => self.out.coded(codes::MASK_STORE, Length::Xmm, Operands::new(from, 0, place)),
        }
    }

    /// Lets `write` put the result in a register, and brings it to its location.
    fn produce(&mut self, to: Reg, write: impl FnOnce(&mut Assembler, u8)) {
        let number = self.register_for(to, 0);
        write(&mut self.out, number);
        self.put(to, number);
    }

    /// The base takes the second temporary, so that a value to store can take the first.
    fn address(&mut self, mem: Mem) -> Place {
        let (base, start) = match mem.base {
            Base::Reg(reg) => (self.fetch(reg, 1), 0),
            Base::Frame => (RBP, 0),
            Base::Arguments => (RBP, self.arguments),
        };
        Place::Memory { base, index: mem.index.map(|index| self.fetch(index, 0)), offset: start + mem.offset }
    }

    fn operand(&mut self, operand: Operand) -> Place {
        match operand {
            // The second temporary may yet be needed for another operand.
            Operand::Reg(reg) if self.bank(reg) == Bank::Vector && self.held[0] == Some(self.place(reg)) => {
                Place::Register(0)
            }
            Operand::Reg(reg) => self.place(reg),
            Operand::Mem(mem) | Operand::Broadcast(mem) => self.address(mem),
        }
    }

    fn inst(&mut self, inst: Inst) {
        let length = self.length;
        if matches!(inst, Inst::Label(_) | Inst::LoopStart(_) | Inst::Call(_)) {
            self.held = [None; 2];
        }
        match inst {
            Inst::Coded { code, length, to, a: Some(a), b: Operand::Reg(b), extra, commutes: true }
                if !self.is_in_register(a) =>
            {
                self.coded(code, length, to, Some(b), Operand::Reg(a), extra);
            }
            Inst::Coded { code, length, to, a, b, extra, .. } => self.coded(code, length, to, a, b, extra),
            Inst::MulAdd { to, a, b, c, negate, doubles } => {
                self.mul_add(to, a, b, c, |form| codes::mul_add(form, negate, doubles))
            }
            Inst::Shift { code, extension, to, a, count } => {
                let place = Place::Register(self.fetch(a, 0));
                self.produce(to, |out, to| {
                    out.coded(code, length, Operands { immediate: Some(count), ..Operands::new(extension, to, place) });
                });
            }
            Inst::Constant { to, offset } => {
                if let Place::Register(number) = self.place(to) {
                    self.load(Bank::Vector, number, Place::Constant(offset));
                }
            }
            Inst::Move { to, from } if self.place(to) == self.place(from) => {}
            Inst::Move { to, from } => match self.place(to) {
                Place::Register(number) => self.load(self.bank(to), number, self.place(from)),
                _ => {
                    let from = self.fetch(from, 0);
                    self.put(to, from);
                }
            },
            Inst::Load { to, access, from } => {
                let from = self.address(from);
                self.produce(to, |out, to| match access {
                    Access::U16 => out.general(false, &[0x0F, 0xB7], to, from),
                    Access::U32 | Access::Pointer => out.general(access == Access::Pointer, &[0x8B], to, from),
                    Access::Vector | Access::Splat | Access::Row => {
                        out.coded(codes::LOAD, length, Operands::new(to, 0, from))
                    }
                });
            }
            Inst::Store { to, access, from } => self.store(to, access, from),
            Inst::StoreLane { to, from, lane } => {
                let (to, from) = (self.address(to), self.fetch(from, 0));
                self.out.coded(
                    codes::STORE_LANE,
                    Length::Xmm,
                    Operands { immediate: Some(lane), ..Operands::new(from, 0, to) },
                );
            }
            Inst::MaskedStore { to, from, mask } => self.masked_store(to, from, mask),
            Inst::Atomic { to, at, value, expected } => self.atomic(to, at, value, expected),
            Inst::ConstantAddress { to, offset } => {
                self.produce(to, |out, to| out.general(true, &[0x8D], to, Place::Constant(offset)));
            }
            Inst::Call(label) => self.out.call(label),
            Inst::Return => self.out.raw(&[0xC3]),
            Inst::Immediate { to, value } => self.produce(to, |out, to| {
                out.raw(&[0x48 | to >> 3, 0xB8 | to & 7]);
                out.raw(&value.to_le_bytes());
            }),
            Inst::FrameAddress { to } => self.put(to, RBP),
            Inst::Scalar { op, to, a, b } => self.scalar(op, to, a, b),
            Inst::Count { op, to, a } => {
                let a = self.place(a);
                self.produce(to, |out, to| {
                    out.raw(&[0xF3]);
                    out.general(true, &[0x0F, op as u8], to, a);
                });
            }
            Inst::Label(label) | Inst::LoopStart(label) => self.out.label(label),
            Inst::Jump { label, if_zero } => self.jump(label, if_zero, Condition::Zero),
            Inst::LoopEnd { label, unless_zero } => self.jump(label, unless_zero, Condition::NotZero),
        }
    }

    fn jump(&mut self, label: u32, tested: Option<Test>, condition: Condition) {
        if let Some(Test { value, minus }) = tested {
            let number = self.fetch(value, 0);
            match minus {
                Some(other) => self.out.general(true, &[0x3B], number, self.place(other)),
                None => self.out.general(true, &[0x85], number, Place::Register(number)),
            }
        }
        self.out.jump(tested.map(|_| condition), label);
    }

    fn store(&mut self, to: Mem, access: Access, from: Reg) {
        let (to, from) = (self.address(to), self.fetch(from, 0));
        match access {
            Access::Vector | Access::Splat => self.out.coded(codes::STORE, self.length, Operands::new(from, 0, to)),
            Access::Row => self.out.coded(codes::STORE, Length::Xmm, Operands::new(from, 0, to)),
            Access::U16 => {
                self.out.raw(&[0x66]);
                self.out.general(false, &[0x89], from, to);
            }
            Access::U32 | Access::Pointer => self.out.general(access == Access::Pointer, &[0x89], from, to),
        }
    }

    fn masked_store(&mut self, to: Mem, from: Reg, mask: Reg) {
        let (to, from) = (self.address(to), self.fetch(from, 0));
        let (code, operands) = match self.bank(mask) {
            Bank::Mask => (codes::STORE, Operands { selector: self.fetch(mask, 0), ..Operands::new(from, 0, to) }),
            _ => (codes::STORE_BY_SIGN, Operands::new(from, self.fetch(mask, 1), to)),
        };
        self.out.coded(code, self.length, operands);
    }

    fn atomic(&mut self, to: Reg, at: Mem, value: Reg, expected: Option<Reg>) {
        const LOCK: u8 = 0xF0;
        const RAX: u8 = 0;
        const RCX: u8 = 1;
        const RDX: u8 = 2;
        let (at, word) = (self.address(at), Place::Memory { base: RCX, index: None, offset: 0 });
        self.out.general(true, &[0x8D], RCX, at);
        self.load(Bank::General, RAX, self.place(expected.unwrap_or(value)));
        if expected.is_some() {
            // There is no third temporary, so rdx is pushed and popped.
            self.out.raw(&[0x50 | RDX]);
            self.load(Bank::General, RDX, self.place(value));
            self.out.raw(&[LOCK]);
            self.out.general(false, &[0x0F, 0xB1], RDX, word);
            self.out.raw(&[0x58 | RDX]);
            // After a match, the high word of rax is still that of the expected value.
            self.out.general(false, &[0x8B], RAX, Place::Register(RAX));
        } else {
            self.out.raw(&[LOCK]);
            self.out.general(false, &[0x0F, 0xC1], RAX, word);
        }
        if self.locations[to.index()] != Location::Unused {
            self.put(to, RAX);
        }
    }

    fn coded(&mut self, code: Code, length: Length, to: Reg, a: Option<Reg>, b: Operand, extra: Extra) {
        let second = a.map_or(0, |a| self.fetch(a, 0));
        let place = match b {
            Operand::Reg(b) if code.register_only => Place::Register(self.fetch(b, 1)),
            _ => self.operand(b),
        };
        let (selector, immediate) = match extra {
            Extra::None => (0, None),
            Extra::Immediate(value) => (0, Some(value)),
            Extra::Selector(mask) if self.bank(mask) == Bank::Mask => (self.fetch(mask, 0), None),
            Extra::Selector(signs) => (0, Some(self.fetch(signs, 1) << 4)),
        };
        let broadcast = matches!(b, Operand::Broadcast(_));
        self.produce(to, |out, register| {
            out.coded(code, length, Operands { register, second, place, broadcast, selector, immediate });
        });
    }

    /// The instruction overwrites one of its three operands, so this takes the form that spares a copy.
    fn mul_add(&mut self, to: Reg, a: Reg, b: Operand, c: Operand, code: impl Fn(Fused) -> Code) {
        let work = self.register_for(to, 0);
        let is_work = |reg| self.place(reg) == Place::Register(work);
        let (form, first, second, last) = match (b, c) {
            (Operand::Reg(b), Operand::Reg(c)) if is_work(c) && !self.is_in_register(a) => {
                (Fused::AddendFirst, c, b, Operand::Reg(a))
            }
            (_, Operand::Reg(c)) if is_work(c) => (Fused::AddendFirst, c, a, b),
            (Operand::Reg(b), _) if is_work(b) => (Fused::AddendLast, b, a, c),
            (_, Operand::Reg(c)) if self.is_in_register(c) => (Fused::FactorFirst, a, c, b),
            (Operand::Reg(b), _) => (Fused::AddendLast, a, b, c),
            (_, Operand::Reg(c)) => (Fused::FactorFirst, a, c, b),
            _ => unreachable!("at most one operand is a broadcast"),
        };
        self.load(Bank::Vector, work, self.place(first));
        let operands = Operands::new(work, self.fetch(second, 1), self.operand(last));
        let broadcast = matches!(last, Operand::Broadcast(_));
        self.out.coded(code(form), self.length, Operands { broadcast, ..operands });
        self.put(to, work);
    }

    /// A sum that `lea` can make, with no copy.
    fn as_address(&self, a: Reg, b: Right) -> Option<Place> {
        let number = |reg| if let Place::Register(number) = self.place(reg) { Some(number) } else { None };
        Some(match b {
            Right::Reg(b) => Place::Memory { base: number(a)?, index: Some(number(b)?), offset: 0 },
            Right::Immediate(offset) => Place::Memory { base: number(a)?, index: None, offset },
        })
    }

    fn scalar(&mut self, op: ScalarOp, to: Reg, a: Reg, b: Right) {
        if op == ScalarOp::Add
            && let Some(sum) = self.as_address(a, b)
        {
            return self.produce(to, |out, to| out.general(true, &[0x8D], to, sum));
        }
        // These instructions overwrite their first operand, which must not be the second as well.
        let commutes = matches!(op, ScalarOp::Add | ScalarOp::Mul | ScalarOp::And | ScalarOp::Or);
        let (a, b) = match b {
            Right::Reg(b) if commutes && self.place(b) == self.place(to) => (b, Right::Reg(a)),
            _ => (a, b),
        };
        let overlaps = matches!(b, Right::Reg(b) if self.place(b) == self.place(to));
        let work = if overlaps || op == ScalarOp::Less { 0 } else { self.register_for(to, 0) };
        self.load(Bank::General, work, self.place(a));
        let extension = match op {
            ScalarOp::Add | ScalarOp::Mul => 0,
            ScalarOp::Or => 1,
            ScalarOp::And | ScalarOp::ShiftLeft => 4,
            ScalarOp::Sub | ScalarOp::ShiftRight => 5,
            ScalarOp::Less => 7,
        };
        match (op, b) {
            (ScalarOp::ShiftLeft | ScalarOp::ShiftRight, Right::Immediate(count)) => {
                self.out.general(true, &[0xC1], extension, Place::Register(work));
                self.out.raw(&[count as u8]);
            }
            (_, Right::Immediate(value)) => {
                let (opcode, register) = if op == ScalarOp::Mul { (0x69, work) } else { (0x81, extension) };
                self.out.general(true, &[opcode], register, Place::Register(work));
                self.out.raw(&value.to_le_bytes());
            }
            (ScalarOp::Mul, Right::Reg(b)) => self.out.general(true, &[0x0F, 0xAF], work, self.place(b)),
            (_, Right::Reg(b)) => self.out.general(true, &[extension << 3 | 3], work, self.place(b)),
        }
        if op == ScalarOp::Less {
            // setl al; movzx eax, al
            self.out.raw(&[0x0F, 0x9C, 0xC0, 0x0F, 0xB6, 0xC0]);
        }
        self.put(to, work);
    }
}
