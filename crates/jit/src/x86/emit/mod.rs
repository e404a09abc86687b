//! Turns each instruction into real ones, passing the values that live in memory through temporaries.

mod scalar;
mod vector;

use tilegl_ir::{ARGUMENTS, Access};

use super::IS_64_BIT;
use super::codes::{self, Length};
use super::encode::{Assembler, Condition, Operands, Place, RBP, RSP};
use super::inst::Vector;
use crate::inst::{Bank, Base, Inst, MachineCode, Mem, Reg};
use crate::passes::allocate::{Allocation, Location};
use crate::target::Compiled;

/// The registers that a C function must keep: rbx, rbp and r12 to r15, or ebx, ebp, esi and edi.
const KEPT: &[u8] = if IS_64_BIT { &[3, 5, 12, 13, 14, 15] } else { &[3, 5, 6, 7] };

/// Where a C function finds an argument, once it has pushed those registers.
fn argument(index: usize) -> Place {
    match IS_64_BIT {
        // rdi, rsi, rdx, rcx and r8
        true => Place::Register([7, 6, 2, 1, 8][index]),
        false => Place::Memory { base: RSP, index: None, offset: 4 * (KEPT.len() + 1 + index) as i32 },
    }
}

/// The two registers of a bank that are never allocated: values in memory pass through them.
fn temporaries(bank: Bank) -> [u8; 2] {
    match bank {
        Bank::General | Bank::Vector => [0, 1],
        // k0 cannot select, so it comes second.
        Bank::Mask => [1, 0],
    }
}

pub fn emit(code: &MachineCode<Vector>, allocation: &Allocation, length: Length) -> Compiled {
    let Allocation { ref locations, arguments, frame_bytes } = *allocation;
    let out = Assembler::new(code.labels, length == Length::Xmm);
    let mut emitter = Emitter { banks: &code.banks, locations, arguments, length, out, held: [[None; 2]; 3] };
    emitter.prologue();
    code.insts.iter().filter(|inst| allocation.needs(inst)).for_each(|&inst| emitter.inst(inst));
    emitter.epilogue();
    emitter.out.finish(&code.constants, frame_bytes)
}

struct Emitter<'a> {
    banks: &'a [Bank],
    /// Where the frame keeps the arguments.
    arguments: i32,
    length: Length,
    locations: &'a [Location],
    out: Assembler,
    /// By bank, the place that each temporary still holds a copy of, and need not be loaded from again.
    held: [[Option<Place>; 2]; 3],
}

impl Emitter<'_> {
    fn prologue(&mut self) {
        KEPT.iter().for_each(|&register| self.out.push(register));
        self.out.general(true, &[0x8B], RBP, argument(ARGUMENTS));
        for index in 0..ARGUMENTS {
            let register = if let Place::Register(number) = argument(index) { number } else { 0 };
            self.load(Bank::General, register, argument(index));
            let offset = self.arguments + (index * Access::Pointer.bytes()) as i32;
            self.out.general(true, &[0x89], register, Place::Memory { base: RBP, index: None, offset });
        }
    }

    fn epilogue(&mut self) {
        const VZEROUPPER: &[u8] = &[0xC5, 0xF8, 0x77];
        KEPT.iter().rev().for_each(|&register| self.out.pop(register));
        if self.length != Length::Xmm {
            self.out.plain(VZEROUPPER);
        }
        self.inst(Inst::Return);
    }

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
        let held = self.held[bank as usize];
        if from == Place::Register(to) || held.get(usize::from(to)) == Some(&Some(from)) {
            return;
        }
        let holder = held.iter().position(|&held| held == Some(from)).filter(|_| !matches!(from, Place::Register(_)));
        let source = holder.map_or(from, |number| Place::Register(number as u8));
        match bank {
            Bank::General => self.out.general(true, &[0x8B], to, source),
            Bank::Vector => self.out.coded(codes::LOAD, self.length, Operands::new(to, 0, source)),
            Bank::Mask => self.out.coded(codes::MASK_LOAD, Length::Xmm, Operands::new(to, 0, source)),
        }
        self.note_written(bank, Place::Register(to));
        self.note_held(bank, to, from);
    }

    fn note_written(&mut self, bank: Bank, place: Place) {
        // The banks share the frame's slots.
        let banks = if matches!(place, Place::Register(_)) { bank as usize..bank as usize + 1 } else { 0..3 };
        self.held[banks].as_flattened_mut().iter_mut().for_each(|held| *held = held.filter(|&held| held != place));
    }

    fn note_held(&mut self, bank: Bank, register: u8, place: Place) {
        if let Some(held) = self.held[bank as usize].get_mut(usize::from(register)) {
            *held = Some(place);
        }
    }

    /// Brings a result, which was just written to a register, to its location.
    fn put(&mut self, to: Reg, from: u8) {
        let (bank, place) = (self.bank(to), self.place(to));
        match (bank, place) {
            (_, Place::Register(number)) => self.load(bank, number, Place::Register(from)),
            (Bank::General, _) => self.out.general(true, &[0x89], from, place),
            (Bank::Vector, _) => self.out.coded(codes::STORE, self.length, Operands::new(from, 0, place)),
            (Bank::Mask, _) => self.out.coded(codes::MASK_STORE, Length::Xmm, Operands::new(from, 0, place)),
        }
        self.note_written(bank, Place::Register(from));
        self.note_written(bank, place);
        self.note_held(bank, from, place);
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

    fn inst(&mut self, inst: Inst<Vector>) {
        let length = self.length;
        if inst.is_entry() {
            self.held = [[None; 2]; 3];
        }
        match inst {
            Inst::Vector(inst) => self.vector(inst),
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
                    Access::U8 => out.general(false, &[0x0F, 0xB6], to, from),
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
                let operands = Operands { immediate: Some(lane), ..Operands::new(from, 0, to) };
                self.out.coded(codes::STORE_LANE, Length::Xmm, operands);
            }
            Inst::Atomic { to, at, value, expected } => self.atomic(to, at, value, expected),
            Inst::ConstantAddress { to, offset } => {
                self.produce(to, |out, to| out.general(true, &[0x8D], to, Place::Constant(offset)));
            }
            Inst::Call(label) => self.out.call(label),
            Inst::Return => self.out.plain(&[0xC3]),
            Inst::Immediate { to, value } => self.produce(to, |out, to| out.immediate(to, value)),
            Inst::FrameAddress { to } => self.put(to, RBP),
            Inst::Scalar { op, to, a, b } => self.scalar(op, to, a, b),
            Inst::Count { op, to, a } => self.count(op, to, a),
            Inst::Label(label) | Inst::LoopStart(label) => self.out.label(label),
            Inst::Jump { label, if_zero } => self.jump(label, if_zero, Condition::Zero),
            Inst::LoopEnd { label, unless_zero } => self.jump(label, unless_zero, Condition::NotZero),
        }
    }

    fn store(&mut self, to: Mem, access: Access, from: Reg) {
        let (to, from) = (self.address(to), self.fetch(from, 0));
        match access {
            Access::Vector | Access::Splat => self.out.coded(codes::STORE, self.length, Operands::new(from, 0, to)),
            Access::Row => self.out.coded(codes::STORE, Length::Xmm, Operands::new(from, 0, to)),
            // Not every register has a low byte that an instruction can name, but the first temporary does.
            Access::U8 => {
                self.load(Bank::General, 0, Place::Register(from));
                self.out.general(false, &[0x88], 0, to);
            }
            Access::U16 => {
                self.out.raw(&[0x66]);
                self.out.general(false, &[0x89], from, to);
            }
            Access::U32 | Access::Pointer => self.out.general(access == Access::Pointer, &[0x89], from, to),
        }
    }
}
