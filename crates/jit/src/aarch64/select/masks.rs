//! Picks the NEON instructions that make masks and turn them into bits. A mask's lanes are all ones or all zeroes.

use tilegl_ir::{Comparison, Id, Logic, Op};

use super::Selector;
use crate::aarch64::codes::*;
use crate::inst::Reg;

impl Selector<'_> {
    pub(super) fn mask(&mut self, id: Id) -> Reg {
        match self.program.op(id) {
            Op::MaskConstant(bits) => self.constant(|lane| u32::from(bits >> lane & 1).wrapping_neg()),
            Op::MaskFromBits(bits) => {
                let all = self.one(DUP_S_FROM_GENERAL, self.reg(bits));
                self.with_constant(CMTST_S, all, |lane| 1 << lane)
            }
            Op::Compare(Comparison::Greater32, zero, signs) if self.is_zero(zero) => match self.tested_bits(signs) {
                Some((words, bits)) => self.with_constant(CMTST_S, self.reg(words), |lane| bits[lane]),
                None => self.one(CMLT_S, self.reg(signs)),
            },
            Op::Compare(op, a, b) => self.compare(op, self.reg(a), self.reg(b)),
            Op::Logic(op, a, b) => {
                let (a, b) = (self.reg(a), self.reg(b));
                match op {
                    Logic::And => self.two(AND_B, a, b),
                    Logic::Or => self.two(ORR_B, a, b),
                    Logic::Xor => self.two(EOR_B, a, b),
                    Logic::AndNot => self.two(BIC_B, b, a),
                }
            }
            op => unreachable!("{op:?} gives no mask"),
        }
    }

    fn compare(&mut self, op: Comparison, a: Reg, b: Reg) -> Reg {
        match op {
            Comparison::LessF => self.two(FCMGT_S, b, a),
            Comparison::LessEqualF => self.two(FCMGE_S, b, a),
            Comparison::EqualF => self.two(FCMEQ_S, a, b),
            Comparison::NotEqualF => {
                let equal = self.two(FCMEQ_S, a, b);
                self.one(MVN_B, equal)
            }
            Comparison::Equal32 => self.two(CMEQ_S, a, b),
            Comparison::Greater32 => self.two(CMGT_S, a, b),
        }
    }

    /// If only `any` lane's being set matters, the bits may be in the wrong places.
    pub(super) fn mask_to_bits(&mut self, mask: Id, any: bool) -> Reg {
        let parts = self.all_parts(mask);
        let code = if any { ORR_B } else { UZP1_H };
        let [low, high] = [0, 2].map(|first| self.two(code, parts[first], parts[first + 1]));
        let all = if any {
            let all = self.two(ORR_B, low, high);
            self.one(UMAXV_S, all)
        } else {
            // Each of the eight halves has two lanes of the mask, one in each byte, and keeps one bit of each.
            let low_bytes = self.constant(|_| 0x00FF_00FF);
            let both = self.choose(low_bytes, low, high);
            let bits = self.with_constant(AND_B, both, |lane| 0x0202_0101 << (2 * lane));
            self.one(ADDV_H, bits)
        };
        self.first_word(all)
    }
}
