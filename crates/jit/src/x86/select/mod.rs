//! Picks the x86 instructions for arithmetic on vectors.

mod masks;
mod memory;
mod mul_add;
mod shifts;

use tilegl_ir::{Access, Binary, Id, Op, ScalarOp, Shift, Unary};

use super::X86;
use super::codes::{self, Code, Length};
use super::inst::{Coded, Extra, Operand, Vector};
use crate::inst::{Bank, Count, Inst, Reg, Right};

type Selector<'a> = crate::passes::select::Selector<'a, X86>;

/// The immediate of a shuffle that takes these lanes.
const fn picks([a, b, c, d]: [u8; 4]) -> u8 {
    a | b << 2 | c << 4 | d << 6
}

impl Selector<'_> {
    pub(super) fn select(&mut self, id: Id) -> Option<Reg> {
        Some(match self.program.op(id) {
            Op::Unary(op, a) => self.unary(op, a),
            Op::Binary(op, a, b) if codes::predicate(op).is_some() => {
                self.compare_doubles(op, self.reg(a), self.reg(b))
            }
            Op::Binary(op, a, b) if self.target.is_sse() && shifts::is_by_lanes(op) => self.shift_by_lanes(op, a, b),
            Op::Binary(op, a, b) => self.binary(op, a, b),
            Op::Shift(op, a, count) => self.shift(op, self.reg(a), count),
            Op::MulAdd { a, b, c, negate } => self.mul_add([a, b, c], negate, false),
            Op::MulAddD(a, b, c) => self.mul_add([a, b, c], false, true),
            Op::Shuffle(a, b, picks) => self.shuffle(self.reg(a), self.reg(b), picks),
            Op::Select { mask, yes, no } => self.blend(mask, yes, no),
            Op::Splat(a) => self.splat(Operand::Reg(self.reg(a))),
            Op::Load { access: Access::Splat, from, .. } => self.splat(Operand::Mem(self.mem(from))),
            Op::MaskConstant(_) | Op::Compare(..) | Op::Logic(..) | Op::MaskFromBits(_) => self.mask(id),
            Op::MaskToBits(mask) => self.mask_to_bits(mask, self.is_only_tested(id)),
            Op::CountOnes(a) if self.target.is_sse() => self.count_ones_by_sums(self.reg(a)),
            Op::CountOnes(a) => self.count(Count::Ones, a),
            _ => return self.access_lanes(id),
        })
    }

    fn coded(&mut self, bank: Bank, code: Code, length: Length, a: Option<Reg>, b: Operand, extra: Extra) -> Reg {
        self.define(bank, |to| Inst::Vector(Vector::Coded(Coded { code, length, to, a, b, extra, commutes: false })))
    }

    fn vector(&mut self, code: Code, a: Option<Reg>, b: Operand, extra: Extra) -> Reg {
        self.coded(Bank::Vector, code, self.target.length, a, b, extra)
    }

    /// What is loaded for this use alone becomes part of the instruction.
    fn operand(&self, id: Id, code: Code) -> Operand {
        let is_private = self.liveness.in_loop[id.index()] && self.liveness.uses[id.index()] == 1;
        match self.program.op(id) {
            Op::Load { access: Access::Splat, from, fixed: true }
                if is_private && code.broadcasts && self.target.has_mask_registers() =>
            {
                Operand::Broadcast(self.mem(from))
            }
            Op::Load { access: Access::Vector, from, fixed: true } if is_private && !code.register_only => {
                Operand::Mem(self.accessed(from, Access::Vector))
            }
            _ => Operand::Reg(self.reg(id)),
        }
    }

    /// Orders two operands that commute so that one in memory comes last.
    fn ordered(&self, a: Id, b: Id, code: Code) -> (Reg, Operand) {
        match self.operand(a, code) {
            Operand::Reg(a) => (a, self.operand(b, code)),
            memory => (self.reg(b), memory),
        }
    }

    fn binary(&mut self, op: Binary, a: Id, b: Id) -> Reg {
        let code = codes::binary(op);
        let (a, b) = if op.commutes() { self.ordered(a, b, code) } else { (self.reg(a), self.operand(b, code)) };
        self.with_operand(op, a, b)
    }

    fn with_operand(&mut self, op: Binary, a: Reg, b: Operand) -> Reg {
        let (code, length, commutes) = (codes::binary(op), self.target.length, op.commutes());
        self.define(Bank::Vector, |to| {
            Inst::Vector(Vector::Coded(Coded { code, length, to, a: Some(a), b, extra: Extra::None, commutes }))
        })
    }

    /// An operation that is one instruction.
    fn apply(&mut self, op: Binary, a: Reg, b: Reg) -> Reg {
        self.with_operand(op, a, Operand::Reg(b))
    }

    fn apply_constant(&mut self, op: Binary, a: Reg, lane: impl Fn(usize) -> u32) -> Reg {
        let b = self.constant(lane);
        self.apply(op, a, b)
    }

    fn shift(&mut self, op: Shift, a: Reg, count: u8) -> Reg {
        self.shift_coded(codes::shift(op), a, count)
    }

    fn shift_coded(&mut self, (code, extension): (Code, u8), a: Reg, count: u8) -> Reg {
        let length = self.target.length;
        self.define(Bank::Vector, |to| Inst::Vector(Vector::Shift { code, length, extension, to, a, count }))
    }

    fn shuffle(&mut self, a: Reg, b: Reg, picks: u8) -> Reg {
        let (code, a) =
            if a == b && self.target.is_sse() { (codes::SHUFFLE_ONE, None) } else { (codes::SHUFFLE, Some(a)) };
        self.vector(code, a, Operand::Reg(b), Extra::Immediate(picks))
    }

    fn unary(&mut self, op: Unary, a: Id) -> Reg {
        let Some((code, _)) = codes::unary(op) else { return self.swap_rows(self.reg(a)) };
        self.unary_of(op, self.operand(a, code))
    }

    fn unary_of(&mut self, op: Unary, mut operand: Operand) -> Reg {
        let (code, immediate) = codes::unary(op).expect("it is one instruction");
        if matches!(op, Unary::DoubleFromFloat | Unary::DoubleFromInt) {
            operand = Operand::Reg(if self.target.is_sse() {
                self.vector(codes::SHUFFLE_ONE, None, operand, Extra::Immediate(picks([0, 2, 0, 2])))
            } else {
                let low_words = self.constant(|lane| 2 * lane as u32);
                self.vector(codes::PERMUTE, Some(low_words), operand, Extra::None)
            });
        }
        let result = self.vector(code, None, operand, immediate.into());
        if matches!(op, Unary::DoubleToFloat | Unary::DoubleTruncateToInt) {
            return self.vector(codes::ZERO_EXTEND, None, Operand::Reg(result), Extra::None);
        }
        result
    }

    fn swap_rows(&mut self, a: Reg) -> Reg {
        let (code, picks) = match self.target.length {
            Length::Zmm => (codes::SHUFFLE_ROWS, picks([1, 0, 3, 2])),
            _ => (codes::PERMUTE_TWO_ROWS, 1),
        };
        self.vector(code, Some(a), Operand::Reg(a), Extra::Immediate(picks))
    }

    /// A word of memory or of a general register, in every lane.
    fn splat(&mut self, mut word: Operand) -> Reg {
        if self.target.is_sse() || matches!(word, Operand::Reg(_)) {
            word = Operand::Reg(self.coded(Bank::Vector, codes::LOAD_WORD, Length::Xmm, None, word, Extra::None));
        }
        match self.target.is_sse() {
            true => self.vector(codes::SHUFFLE_ONE, None, word, Extra::Immediate(0)),
            false => self.vector(codes::BROADCAST, None, word, Extra::None),
        }
    }

    /// The first CPUs with SSE4.1 have no `popcnt`. This sums the bits by pairs, by nibbles and by bytes.
    fn count_ones_by_sums(&mut self, mut sums: Reg) -> Reg {
        use ScalarOp::{Add, And, Mul, ShiftRight};
        let in_every_byte =
            |this: &mut Self, byte: usize| Right::Reg(this.immediate((usize::MAX / 255 * byte) as isize));
        for (width, low_halves) in [(1, 0x55), (2, 0x33), (4, 0x0F)] {
            let (mask, high) =
                (in_every_byte(self, low_halves), self.scalar(ShiftRight, sums, Right::Immediate(width)));
            let [low, high] = [sums, high].map(|it| self.scalar(And, it, mask));
            sums = self.scalar(Add, low, Right::Reg(high));
        }
        let ones = in_every_byte(self, 1);
        let in_top_byte = self.scalar(Mul, sums, ones);
        self.scalar(ShiftRight, in_top_byte, Right::Immediate(usize::BITS as i32 - 8))
    }
}
