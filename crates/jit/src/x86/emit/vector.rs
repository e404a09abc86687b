//! Emits the instructions on vectors and masks.

use super::Emitter;
use crate::inst::{Bank, Mem, Reg};
use crate::x86::codes::{self, Code, Fused, Length};
use crate::x86::encode::{Operands, Place};
use crate::x86::inst::{Coded, Extra, Operand, Vector};

impl Emitter<'_> {
    pub(super) fn vector(&mut self, inst: Vector) {
        let is_sse = self.length == Length::Xmm;
        match inst {
            Vector::Coded(coded @ Coded { a: Some(a), .. }) if is_sse => self.overwriting(coded, a),
            Vector::Coded(coded @ Coded { a: Some(a), b: Operand::Reg(b), commutes: true, .. })
                if !self.is_in_register(a) =>
            {
                self.coded(Coded { a: Some(b), b: Operand::Reg(a), ..coded });
            }
            Vector::Coded(coded) => self.coded(coded),
            Vector::MulAdd { to, a, b, c, negate, doubles } => {
                self.mul_add(to, a, b, c, |form| codes::mul_add(form, negate, doubles))
            }
            Vector::Shift { code, length, extension, to, a, count } => {
                let work = self.register_for(to, 0);
                let source = if is_sse { work } else { self.register_for(a, 0) };
                self.load(Bank::Vector, source, self.place(a));
                let operands = Operands::new(extension, work, Place::Register(source));
                self.out.coded(code, length, Operands { immediate: Some(count), ..operands });
                self.put(to, work);
            }
            Vector::MaskedStore { to, from, mask } => self.masked_store(to, from, mask),
            Vector::StoreUpperHalf { to, from } => {
                let (to, from) = (self.address(to), self.fetch(from, 0));
                self.out.coded(
                    codes::STORE_HALF,
                    self.length,
                    Operands { immediate: Some(1), ..Operands::new(from, 0, to) },
                );
            }
        }
    }

    fn operand(&mut self, operand: Operand) -> Place {
        match operand {
            // The second temporary may yet be needed for another operand.
            Operand::Reg(reg)
                if !self.is_in_register(reg)
                    && self.bank(reg) == Bank::Vector
                    && self.held[Bank::Vector as usize][0] == Some(self.place(reg)) =>
            {
                Place::Register(0)
            }
            Operand::Reg(reg) => self.place(reg),
            Operand::Mem(mem) | Operand::Broadcast(mem) => self.address(mem),
        }
    }

    /// An instruction with a destination of its own.
    fn coded(&mut self, Coded { code, length, to, a, b, extra, .. }: Coded) {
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

    /// An SSE instruction, which overwrites its first operand. A blend chooses by xmm0, the first temporary.
    fn overwriting(&mut self, Coded { code, length, to, b, extra, commutes, .. }: Coded, a: Reg) {
        let temporary = usize::from(matches!(extra, Extra::Selector(_)));
        let own = self.register_for(to, temporary);
        let is_in_own = |reg: Reg| {
            self.place(reg) == Place::Register(own)
                || self.held[Bank::Vector as usize].get(usize::from(own)) == Some(&Some(self.place(reg)))
        };
        let (work, a, b) = match b {
            _ if is_in_own(a) => (own, a, b),
            Operand::Reg(b) if commutes && is_in_own(b) => (own, b, Operand::Reg(a)),
            Operand::Reg(reg) if self.place(reg) == Place::Register(own) => (temporary as u8, a, b),
            _ => (own, a, b),
        };
        let mut immediate = None;
        match extra {
            Extra::None => {}
            Extra::Immediate(value) => immediate = Some(value),
            Extra::Selector(signs) => self.load(Bank::Vector, 0, self.place(signs)),
        }
        self.load(Bank::Vector, work, self.place(a));
        let operands = Operands::new(work, 0, self.operand(b));
        self.out.coded(code, length, Operands { immediate, ..operands });
        self.put(to, work);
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

    fn masked_store(&mut self, to: Mem, from: Reg, mask: Reg) {
        let (to, from) = (self.address(to), self.fetch(from, 0));
        let (code, operands) = match self.bank(mask) {
            Bank::Mask => (codes::STORE, Operands { selector: self.fetch(mask, 0), ..Operands::new(from, 0, to) }),
            _ => (codes::STORE_BY_SIGN, Operands::new(from, self.fetch(mask, 1), to)),
        };
        self.out.coded(code, self.length, operands);
    }
}
