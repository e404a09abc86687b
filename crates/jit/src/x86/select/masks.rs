//! Picks the x86 instructions that make and use masks.
//!
//! AVX-512 has registers for them. Elsewhere a mask is a vector of which only the sign bits count.

use tilegl_ir::{Binary, Comparison, Id, Op, ScalarOp};

use super::Selector;
use crate::inst::{Bank, Reg, Right};
use crate::target::Target;
use crate::x86::codes::{self, Code, Length};
use crate::x86::inst::{Extra, Operand};

impl Selector<'_> {
    fn mask_bank(&self) -> Bank {
        if self.target.has_mask_registers() { Bank::Mask } else { Bank::Vector }
    }

    pub(super) fn mask(&mut self, id: Id) -> Reg {
        let (op, in_registers) = (self.program.op(id), self.target.has_mask_registers());
        let (mask, is_filled) = match op {
            Op::MaskConstant(bits) if in_registers => {
                let bits = self.immediate(bits as isize);
                (self.mask_from_bits(bits), true)
            }
            Op::MaskConstant(bits) => (self.constant(|lane| u32::from(bits >> lane & 1).wrapping_neg()), true),
            Op::MaskFromBits(bits) => (self.mask_from_bits(self.reg(bits)), self.target.is_sse()),
            Op::Compare(Comparison::Greater32, zero, signs) if !in_registers && self.is_zero(zero) => {
                match self.tested_bits(signs).filter(|_| self.target.is_sse()) {
                    Some((words, bits)) => (self.has_bits(self.reg(words), |lane| bits[lane]), true),
                    None => (self.copy(self.reg(signs)), false),
                }
            }
            Op::Compare(op, a, b) => {
                let (code, immediate) = codes::compare(op);
                let (a, b) = (Some(self.reg(a)), self.operand(b, code));
                (self.coded(self.mask_bank(), code, self.target.length, a, b, immediate.into()), true)
            }
            Op::Logic(op, a, b) => {
                let is_filled = self.is_filled[a.index()] && self.is_filled[b.index()];
                let ((on_masks, on_vectors), a, b) = (codes::logic(op), self.reg(a), self.reg(b));
                let mask = match in_registers {
                    // The instructions on mask registers are encoded with the length bit set.
                    true => self.coded(Bank::Mask, on_masks, Length::Ymm, Some(a), Operand::Reg(b), Extra::None),
                    false => self.apply(on_vectors, a, b),
                };
                (mask, is_filled)
            }
            _ => unreachable!("{op:?} gives no mask"),
        };
        self.is_filled[id.index()] = is_filled;
        mask
    }

    /// The lanes that have a bit set, which is another for each lane.
    fn has_bits(&mut self, words: Reg, bit: impl Fn(usize) -> u32) -> Reg {
        let bits = self.constant(bit);
        let kept = self.apply(Binary::And, words, bits);
        self.vector(codes::compare(Comparison::Equal32).0, Some(kept), Operand::Reg(bits), Extra::None)
    }

    fn mask_from_bits(&mut self, bits: Reg) -> Reg {
        if self.target.has_mask_registers() {
            return self.coded(Bank::Mask, codes::MASK_FROM_BITS, Length::Xmm, None, Operand::Reg(bits), Extra::None);
        }
        let all = self.splat(Operand::Reg(bits));
        match self.target.is_sse() {
            true => self.has_bits(all, |lane| 1 << lane),
            false => self.apply_constant(Binary::ShiftLeft32, all, |lane| 31 - lane as u32),
        }
    }

    /// If only `any` lane's being set matters, the bits may be in the wrong places.
    pub(super) fn mask_to_bits(&mut self, mask: Id, any: bool) -> Reg {
        let (length, parts) = (self.target.length, self.all_parts(mask));
        let to_bits = |this: &mut Self, code: Code, length: Length, from: Reg| {
            this.coded(Bank::General, code, length, None, Operand::Reg(from), Extra::None)
        };
        match length {
            Length::Zmm => to_bits(self, codes::MASK_TO_BITS, Length::Xmm, parts[0]),
            _ if any => {
                let others = &parts[1..self.target.parts()];
                let all = others.iter().fold(parts[0], |all, &part| self.apply(Binary::Or, all, part));
                to_bits(self, codes::SIGNS_TO_BITS, length, all)
            }
            Length::Ymm => {
                let [low, high] = [0, 1].map(|half| to_bits(self, codes::SIGNS_TO_BITS, length, parts[half]));
                let high = self.scalar(ScalarOp::ShiftLeft, high, Right::Immediate(8));
                self.scalar(ScalarOp::Or, high, Right::Reg(low))
            }
            Length::Xmm => {
                // Packing with saturation keeps the signs.
                let mut pack = |code, a, b| self.vector(code, Some(a), Operand::Reg(b), Extra::None);
                let [low, high] = [0, 2].map(|first| pack(codes::PACK_WORDS, parts[first], parts[first + 1]));
                let bytes = pack(codes::PACK_HALVES, low, high);
                to_bits(self, codes::BYTE_SIGNS_TO_BITS, length, bytes)
            }
        }
    }

    pub(super) fn blend(&mut self, mask: Id, yes: Id, no: Id) -> Reg {
        // More of a core's units do logic than blends.
        if !self.target.has_mask_registers() && self.is_filled[mask.index()] && (self.is_zero(no) || self.is_zero(yes))
        {
            let (op, kept) = if self.is_zero(no) { (Binary::And, yes) } else { (Binary::AndNot, no) };
            return self.with_operand(op, self.reg(mask), self.operand(kept, codes::binary(op)));
        }
        let code = match self.target.length {
            Length::Zmm => codes::BLEND_BY_MASK,
            Length::Ymm => codes::BLEND_BY_SIGN,
            Length::Xmm => codes::BLEND_BY_XMM0,
        };
        self.vector(code, Some(self.reg(no)), self.operand(yes, code), Extra::Selector(self.reg(mask)))
    }

    pub(super) fn compare_doubles(&mut self, op: Binary, a: Reg, b: Reg) -> Reg {
        let (code, predicate) = (codes::binary(op), codes::predicate(op).into());
        let holds = self.coded(self.mask_bank(), code, self.target.length, Some(a), Operand::Reg(b), predicate);
        if !self.target.has_mask_registers() {
            return holds;
        }
        self.vector(codes::ELEMENTS_FROM_MASK, None, Operand::Reg(holds), Extra::None)
    }
}
