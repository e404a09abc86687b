//! Simplifies an operation as it is built.

use crate::builder::Builder;
use crate::{Binary, Id, LANES, Logic, Op, ScalarOp, Shift, Unary, evaluate};

const ONE: u32 = 1f32.to_bits();

/// The reciprocal of a float that is a power of two. Multiplying by that gives the same bits as dividing.
fn exact_reciprocal(bits: u32) -> Option<u32> {
    let (value, has_fraction) = (f32::from_bits(bits), bits << 9 != 0);
    (!has_fraction && value.is_normal() && value.recip().is_normal()).then(|| value.recip().to_bits())
}

impl Builder {
    /// The value of `op`, if it can be had without appending `op` itself.
    pub(crate) fn fold(&mut self, op: Op) -> Option<Id> {
        self.evaluate(op).or_else(|| self.simplify(op))
    }

    fn evaluate(&mut self, op: Op) -> Option<Id> {
        let lanes = |id| self.lanes_of(id);
        let result = match op {
            Op::Unary(op, a) => evaluate::unary(op, lanes(a)?),
            Op::Binary(op, a, b) => evaluate::binary(op, lanes(a)?, lanes(b)?),
            Op::Shift(op, a, count) => evaluate::shift(op, lanes(a)?, count),
            Op::MulAdd { a, b, c, negate } => evaluate::mul_add(lanes(a)?, lanes(b)?, lanes(c)?, negate),
            Op::MulAddD(a, b, c) => evaluate::mul_add_doubles(lanes(a)?, lanes(b)?, lanes(c)?),
            Op::Shuffle(a, b, picks) => evaluate::shuffle(lanes(a)?, lanes(b)?, picks),
            Op::Select { mask, yes, no } => evaluate::select(self.mask_of(mask)?, lanes(yes)?, lanes(no)?),
            Op::Splat(a) => [self.scalar_of(a)? as u32; LANES],
            _ => return self.evaluate_narrow(op).map(|constant| self.push(constant)),
        };
        Some(self.constant(result))
    }

    fn evaluate_narrow(&self, op: Op) -> Option<Op> {
        Some(match op {
            Op::Compare(op, a, b) => Op::MaskConstant(evaluate::compare(op, self.lanes_of(a)?, self.lanes_of(b)?)),
            Op::Logic(op, a, b) => Op::MaskConstant(evaluate::logic(op, self.mask_of(a)?, self.mask_of(b)?)),
            Op::MaskFromBits(a) => Op::MaskConstant(self.scalar_of(a)? as u16),
            Op::MaskToBits(a) => Op::ScalarConstant(self.mask_of(a)? as isize),
            Op::Scalar(op, a, b) => Op::ScalarConstant(evaluate::scalar(op, self.scalar_of(a)?, self.scalar_of(b)?)),
            _ => return None,
        })
    }

    fn simplify(&mut self, op: Op) -> Option<Id> {
        match op {
            Op::Binary(op, a, b) => {
                self.with_constant(op, a, b).or_else(|| op.commutes().then(|| self.with_constant(op, b, a))?)
            }
            Op::Shift(_, a, 0) => Some(a),
            Op::MulAdd { a, b, c, negate } => self.simplify_mul_add(a, b, c, negate),
            Op::Select { yes, no, .. } if yes == no => Some(yes),
            Op::Select { mask, yes, no } => match self.mask_of(mask)? {
                0 => Some(no),
                u16::MAX => Some(yes),
                _ => None,
            },
            Op::Logic(op, a, b) => self.simplify_logic(op, a, b),
            Op::MaskFromBits(bits) => match self.op(bits) {
                Op::MaskToBits(mask) => Some(mask),
                _ => None,
            },
            Op::Scalar(op, a, b) => match (op, self.scalar_of(b)?) {
                (ScalarOp::Add | ScalarOp::Sub | ScalarOp::Or | ScalarOp::ShiftLeft | ScalarOp::ShiftRight, 0)
                | (ScalarOp::Mul, 1) => Some(a),
                (ScalarOp::Mul | ScalarOp::And, 0) => Some(b),
                _ => None,
            },
            _ => None,
        }
    }

    /// Simplifies `value op constant`.
    fn with_constant(&mut self, op: Binary, value: Id, constant: Id) -> Option<Id> {
        use Binary::*;
        match (op, self.word_of(constant)?) {
            (AddF | SubF | Or | Xor | Add32 | Sub32 | Add16 | Sub16, 0)
            | (AddSaturate16 | SubSaturate16 | SubSaturateU16 | AddSaturateU8 | SubSaturateU8, 0)
            | (MulF | DivF, ONE)
            | (Mul32, 1)
            | (And, u32::MAX) => Some(value),
            (MaxF, 0) | (MinF, ONE) if self.is_saturated(value) => Some(value),
            (MulF | And | AndNot | Mul32 | Mul16 | MulHighU16 | MulRound16, 0) | (Or, u32::MAX) => Some(constant),
            (Mul32, factor) if factor.is_power_of_two() => {
                Some(self.push(Op::Shift(Shift::Left32, value, factor.ilog2() as u8)))
            }
            (MulF, _) => {
                let (integer, factor) = self.merge_scales(value, constant)?;
                Some(self.push(Op::Binary(MulF, integer, factor)))
            }
            (Xor, _) => match self.op(value) {
                Op::Binary(Xor, inner, other) if self.lanes_of(other) == self.lanes_of(constant) => Some(inner),
                _ => None,
            },
            (DivF, divisor) => {
                let factor = self.constant([exact_reciprocal(divisor)?; LANES]);
                Some(self.push(Op::Binary(MulF, value, factor)))
            }
            _ => None,
        }
    }

    /// For a converted integer times a constant, such as a texel, that is to be multiplied by another constant: the
    /// converted integer, and the product of the constants.
    fn merge_scales(&mut self, value: Id, factor: Id) -> Option<(Id, Id)> {
        let Op::Binary(Binary::MulF, integer, scale) = self.op(value) else { return None };
        let product = f32::from_bits(self.word_of(scale)?) * f32::from_bits(self.word_of(factor)?);
        let is_converted = matches!(self.op(integer), Op::Unary(Unary::FromInt, _));
        (is_converted && product.is_normal()).then(|| (integer, self.constant([product.to_bits(); LANES])))
    }

    /// Whether it is the result of a clamp to [0, 1].
    fn is_saturated(&self, value: Id) -> bool {
        let Op::Binary(Binary::MinF, inner, high) = self.op(value) else { return false };
        let Op::Binary(Binary::MaxF, _, low) = self.op(inner) else { return false };
        [self.word_of(low), self.word_of(high)] == [Some(0), Some(ONE)]
    }

    fn simplify_mul_add(&mut self, a: Id, b: Id, c: Id, negate: bool) -> Option<Id> {
        let add = if negate { Binary::SubF } else { Binary::AddF };
        match (self.word_of(a), self.word_of(b), self.word_of(c)) {
            (Some(0), _, _) | (_, Some(0), _) => Some(c),
            (Some(ONE), _, _) => Some(self.push(Op::Binary(add, c, b))),
            (_, Some(ONE), _) => Some(self.push(Op::Binary(add, c, a))),
            (_, _, Some(0)) if !negate => Some(self.push(Op::Binary(Binary::MulF, a, b))),
            _ => {
                let (a, b) = self.merge_scales(a, b).or_else(|| self.merge_scales(b, a))?;
                Some(self.push(Op::MulAdd { a, b, c, negate }))
            }
        }
    }

    fn simplify_logic(&mut self, op: Logic, a: Id, b: Id) -> Option<Id> {
        use Logic::*;
        match (op, self.mask_of(a), self.mask_of(b)) {
            (And, Some(u16::MAX), _) | (Or | Xor | AndNot, Some(0), _) => Some(b),
            (And | AndNot, _, Some(0)) | (Or, _, Some(u16::MAX)) => Some(b),
            (And, _, Some(u16::MAX)) | (Or | Xor, _, Some(0)) => Some(a),
            (And, Some(0), _) | (Or, Some(u16::MAX), _) => Some(a),
            (AndNot, Some(u16::MAX), _) => Some(self.push(Op::MaskConstant(0))),
            (And | Or, _, _) if a == b => Some(a),
            (And, _, _) => {
                let (negated, other) = self.negated(a).map(|a| (a, b)).or_else(|| self.negated(b).map(|b| (b, a)))?;
                Some(self.push(Op::Logic(AndNot, negated, other)))
            }
            (Xor, _, Some(u16::MAX)) => self.negated(a),
            _ => None,
        }
    }

    /// The mask that this one is the negation of.
    pub(crate) fn negated(&self, mask: Id) -> Option<Id> {
        match self.op(mask) {
            Op::Logic(Logic::Xor, inner, ones) if self.mask_of(ones) == Some(u16::MAX) => Some(inner),
            _ => None,
        }
    }
}
