//! Emits the instructions on general registers.

use tilegl_ir::ScalarOp;

use super::Emitter;
use crate::inst::{Bank, Count, Mem, Reg, Right, Test};
use crate::passes::allocate::Location;
use crate::x86::encode::{Condition, Place};

const RAX: u8 = 0;
const RCX: u8 = 1;
const RDX: u8 = 2;

impl Emitter<'_> {
    pub(super) fn jump(&mut self, label: u32, tested: Option<Test>, condition: Condition) {
        if let Some(Test { value, minus }) = tested {
            let number = self.fetch(value, 0);
            match minus {
                Some(other) => self.out.general(true, &[0x3B], number, self.place(other)),
                None => self.out.general(true, &[0x85], number, Place::Register(number)),
            }
        }
        self.out.jump(tested.map(|_| condition), label);
    }

    /// A CPU without `tzcnt` takes it for `bsf`, which differs only for 0.
    pub(super) fn count(&mut self, op: Count, to: Reg, a: Reg) {
        let (opcode, a) = (if matches!(op, Count::Ones) { 0xB8 } else { 0xBC }, self.place(a));
        self.produce(to, |out, to| {
            out.raw(&[0xF3]);
            out.general(true, &[0x0F, opcode], to, a);
        });
    }

    /// `lock cmpxchg` if there is an expected value, and else `lock xadd`.
    pub(super) fn atomic(&mut self, to: Reg, at: Mem, value: Reg, expected: Option<Reg>) {
        const LOCK: u8 = 0xF0;
        let (at, word) = (self.address(at), Place::Memory { base: RCX, index: None, offset: 0 });
        self.out.general(true, &[0x8D], RCX, at);
        self.held[Bank::General as usize] = [None; 2];
        self.load(Bank::General, RAX, self.place(expected.unwrap_or(value)));
        if expected.is_some() {
            // There is no third temporary, so rdx is pushed and popped.
            self.out.push(RDX);
            self.load(Bank::General, RDX, self.place(value));
            self.out.raw(&[LOCK]);
            self.out.general(false, &[0x0F, 0xB1], RDX, word);
            self.out.pop(RDX);
            // After a match, the high word of rax is still that of the expected value.
            self.out.general(false, &[0x8B], RAX, Place::Register(RAX));
        } else {
            self.out.raw(&[LOCK]);
            self.out.general(false, &[0x0F, 0xC1], RAX, word);
        }
        self.held[Bank::General as usize] = [None; 2];
        if self.locations[to.index()] != Location::Unused {
            self.put(to, RAX);
        }
    }

    /// A sum that `lea` can make, with no copy.
    fn as_address(&self, a: Reg, b: Right) -> Option<Place> {
        let number = |reg| if let Place::Register(number) = self.place(reg) { Some(number) } else { None };
        Some(match b {
            Right::Reg(b) => Place::Memory { base: number(a)?, index: Some(number(b)?), offset: 0 },
            Right::Immediate(offset) => Place::Memory { base: number(a)?, index: None, offset },
        })
    }

    pub(super) fn scalar(&mut self, op: ScalarOp, to: Reg, a: Reg, b: Right) {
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
        let work = if overlaps || op == ScalarOp::Less { RAX } else { self.register_for(to, 0) };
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
            (ScalarOp::ShiftLeft | ScalarOp::ShiftRight, Right::Reg(count)) => {
                self.load(Bank::General, RCX, self.place(count));
                self.out.general(true, &[0xD3], extension, Place::Register(work));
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
            self.out.general(false, &[0x0F, 0x9C], 0, Place::Register(RAX));
            self.out.general(false, &[0x0F, 0xB6], RAX, Place::Register(RAX));
        }
        self.put(to, work);
    }
}
