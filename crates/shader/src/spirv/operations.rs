//! Arithmetic, comparisons and conversions, as the operators and built-in functions of GLSL.
//!
//! In SPIR-V the instruction says whether integers have a sign, and in GLSL their type does. The operands are therefore
//! given the sign of the instruction, and the result that of its type.

use spirv::Op;

use super::binary::{first, unsupported};
use super::values::{Value, filled, with_sign};
use super::{Result, Translator};
use crate::glsl::tree::{Expression, Kind, Operator};
use crate::glsl::types::Scalar::{self, Double, Float, Int, Uint};
use crate::glsl::types::Type;

#[derive(Clone, Copy)]
enum Form {
    Binary(Operator),
    Function(&'static str),
    Compare(Operator),
    /// The opposite of a comparison, which thus holds for a NaN.
    CompareNot(Operator),
    Convert,
}

/// How an instruction is written in GLSL, and the sign that it takes integers to have. `own` is that of its result.
fn form(op: Op, own: Scalar) -> Option<(Form, Scalar)> {
    use Form::*;
    use Operator::*;
    Some(match op {
        Op::IAdd | Op::FAdd => (Binary(Add), own),
        Op::ISub | Op::FSub => (Binary(Subtract), own),
        Op::IMul | Op::FMul | Op::VectorTimesScalar | Op::MatrixTimesScalar => (Binary(Multiply), own),
        Op::VectorTimesMatrix | Op::MatrixTimesVector | Op::MatrixTimesMatrix => (Binary(Multiply), own),
        Op::UDiv => (Binary(Divide), Uint),
        Op::SDiv | Op::FDiv => (Binary(Divide), Int),
        Op::UMod => (Binary(Remainder), Uint),
        Op::SRem => (Binary(Remainder), Int),
        Op::ShiftRightLogical => (Binary(ShiftRight), Uint),
        Op::ShiftRightArithmetic => (Binary(ShiftRight), Int),
        Op::ShiftLeftLogical => (Binary(ShiftLeft), own),
        Op::BitwiseOr => (Binary(BitOr), own),
        Op::BitwiseXor => (Binary(BitXor), own),
        Op::BitwiseAnd => (Binary(BitAnd), own),
        Op::IEqual | Op::FOrdEqual | Op::LogicalEqual => (Compare(Equal), Int),
        Op::INotEqual | Op::FUnordNotEqual | Op::LogicalNotEqual => (Compare(NotEqual), Int),
        Op::SLessThan | Op::FOrdLessThan => (Compare(Less), Int),
        Op::SLessThanEqual | Op::FOrdLessThanEqual => (Compare(LessEqual), Int),
        Op::SGreaterThan | Op::FOrdGreaterThan => (Compare(Greater), Int),
        Op::SGreaterThanEqual | Op::FOrdGreaterThanEqual => (Compare(GreaterEqual), Int),
        Op::ULessThan => (Compare(Less), Uint),
        Op::ULessThanEqual => (Compare(LessEqual), Uint),
        Op::UGreaterThan => (Compare(Greater), Uint),
        Op::UGreaterThanEqual => (Compare(GreaterEqual), Uint),
        Op::FUnordLessThan => (CompareNot(GreaterEqual), own),
        Op::FUnordLessThanEqual => (CompareNot(Greater), own),
        Op::FUnordGreaterThan => (CompareNot(LessEqual), own),
        Op::FUnordGreaterThanEqual => (CompareNot(Less), own),
        Op::ConvertFToS | Op::ConvertSToF | Op::FConvert => (Convert, Int),
        Op::ConvertFToU | Op::ConvertUToF => (Convert, Uint),
        Op::BitFieldSExtract => (Function("bitfieldExtract"), Int),
        Op::BitFieldUExtract => (Function("bitfieldExtract"), Uint),
        _ => (Function(function_name(op)?), own),
    })
}

fn function_name(op: Op) -> Option<&'static str> {
    Some(match op {
        Op::FMod => "mod",
        Op::Dot => "dot",
        Op::OuterProduct => "outerProduct",
        Op::Transpose => "transpose",
        Op::Any => "any",
        Op::All => "all",
        Op::IsNan => "isnan",
        Op::IsInf => "isinf",
        Op::BitFieldInsert => "bitfieldInsert",
        Op::BitReverse => "bitfieldReverse",
        Op::BitCount => "bitCount",
        Op::DPdx => "dFdx",
        Op::DPdy => "dFdy",
        Op::Fwidth => "fwidth",
        Op::DPdxFine => "dFdxFine",
        Op::DPdyFine => "dFdyFine",
        Op::FwidthFine => "fwidthFine",
        Op::DPdxCoarse => "dFdxCoarse",
        Op::DPdyCoarse => "dFdyCoarse",
        Op::FwidthCoarse => "fwidthCoarse",
        Op::SubgroupAllKHR => "allInvocations",
        Op::SubgroupAnyKHR => "anyInvocation",
        Op::SubgroupAllEqualKHR => "allInvocationsEqual",
        _ => return None,
    })
}

fn exactly<const N: usize>(values: Vec<Expression>) -> Result<[Expression; N]> {
    values.try_into().or_else(|_| unsupported())
}

impl Translator<'_, '_> {
    /// An instruction that only computes. With constant operands, the result is constant.
    pub(super) fn operation(&mut self, op: Op, ty: &Type, operands: &[u32]) -> Result<Expression> {
        let Some((form, sign)) = form(op, ty.scalar().unwrap_or(Int)) else { return self.compound(op, ty, operands) };
        let mut values = self.signed_operands(operands, sign)?;
        match form {
            Form::Binary(operator) => exactly(values).and_then(|[a, b]| self.builder.combine(a, operator, b)),
            Form::Compare(operator) => exactly(values).and_then(|[a, b]| self.compare(a, operator, b)),
            Form::CompareNot(operator) => {
                exactly(values).and_then(|[a, b]| self.compare(a, operator, b)).and_then(|it| self.not(it))
            }
            Form::Convert => {
                self.builder.construct(if ty.is_integer() { ty.with_scalar(sign) } else { ty.clone() }, values)
            }
            Form::Function(name) => {
                if matches!(op, Op::BitFieldInsert | Op::BitFieldSExtract | Op::BitFieldUExtract) {
                    let offset_and_count = values.split_off(values.len().saturating_sub(2));
                    values.extend(offset_and_count.into_iter().map(|it| with_sign(it, Int)));
                }
                self.builder.call_builtin(name, values)
            }
        }
    }

    pub(super) fn signed_operands(&mut self, ids: &[u32], sign: Scalar) -> Result<Vec<Expression>> {
        Ok(self.operands(ids)?.into_iter().map(|it| with_sign(it, sign)).collect())
    }

    /// The instructions that take more than one operator or function.
    fn compound(&mut self, op: Op, ty: &Type, operands: &[u32]) -> Result<Expression> {
        match op {
            Op::SNegate | Op::FNegate | Op::Not | Op::LogicalNot | Op::Bitcast | Op::QuantizeToF16 => {
                let [value] = exactly(self.operands(operands)?)?;
                self.unary(op, ty, value)
            }
            Op::LogicalAnd | Op::LogicalOr => {
                let [a, b] = exactly(self.operands(operands)?)?;
                match op {
                    Op::LogicalAnd => self.select(a, b, filled(ty, 0)),
                    _ => self.select(a, filled(ty, 1), b),
                }
            }
            Op::Select => {
                exactly(self.operands(operands)?).and_then(|[condition, yes, no]| self.select(condition, yes, no))
            }
            Op::SMod | Op::FRem | Op::FOrdNotEqual | Op::FUnordEqual => {
                let [a, b] = exactly(self.signed_operands(operands, Int)?)?;
                let (a, b) = (self.keep(a)?, self.keep(b)?);
                self.reading_twice(op, &a, &b)
            }
            Op::IAddCarry => self.pair(ty, "uaddCarry", &first::<2>(operands)?, Uint),
            Op::ISubBorrow => self.pair(ty, "usubBorrow", &first::<2>(operands)?, Uint),
            Op::UMulExtended => self.pair(ty, "umulExtended", &first::<2>(operands)?, Uint),
            Op::SMulExtended => self.pair(ty, "imulExtended", &first::<2>(operands)?, Int),
            _ => self.composite(op, ty, operands),
        }
    }

    fn unary(&mut self, op: Op, ty: &Type, value: Expression) -> Result<Expression> {
        match op {
            Op::SNegate | Op::FNegate if value.ty.scalar().is_some_and(|it| it != Scalar::Bool) => {
                Ok(Expression::new(Kind::Negate, value.ty.clone(), vec![value]))
            }
            Op::Not => self.builder.combine(with_sign(value, Uint), Operator::BitXor, filled(&Type::UINT, u32::MAX)),
            Op::LogicalNot => self.not(value),
            Op::Bitcast => self.bitcast(value, ty),
            Op::QuantizeToF16 => self.quantize(value, ty),
            _ => unsupported(),
        }
    }

    fn reading_twice(&mut self, op: Op, a: &Value, b: &Value) -> Result<Expression> {
        let (left, right) = (self.read(a)?, self.read(b)?);
        match op {
            // The remainder has the sign of the dividend, and the modulus that of the divisor.
            Op::SMod => {
                let zero = Value::Constant(left.ty.clone(), vec![0; left.ty.size()].into());
                let remainder = self.builder.combine(left, Operator::Remainder, right).and_then(|it| self.keep(it))?;
                let signs = self.binary(&remainder, Operator::BitXor, b).and_then(|it| self.keep(it))?;
                let (differ, is_exact) =
                    (self.binary(&signs, Operator::Less, &zero)?, self.binary(&remainder, Operator::Equal, &zero)?);
                let (moved, kept) = (self.binary(&remainder, Operator::Add, b)?, self.read(&remainder)?);
                let (modulus, zero) = (self.select(differ, moved, kept)?, self.read(&zero)?);
                self.select(is_exact, zero, modulus)
            }
            Op::FRem => {
                let quotient =
                    self.binary(a, Operator::Divide, b).and_then(|it| self.builder.call_builtin("trunc", vec![it]))?;
                let product = self.builder.combine(right, Operator::Multiply, quotient)?;
                self.builder.combine(left, Operator::Subtract, product)
            }
            _ => {
                let (less, greater) = (self.binary(a, Operator::Less, b)?, self.binary(a, Operator::Greater, b)?);
                self.compare(less, if op == Op::FOrdNotEqual { Operator::NotEqual } else { Operator::Equal }, greater)
            }
        }
    }

    fn binary(&mut self, a: &Value, operator: Operator, b: &Value) -> Result<Expression> {
        let (a, b) = (self.read(a)?, self.read(b)?);
        self.compare(a, operator, b)
    }

    /// Applies an operator. A comparison of vectors is that of each component.
    fn compare(&mut self, a: Expression, operator: Operator, b: Expression) -> Result<Expression> {
        let name = match operator {
            _ if a.ty.is_scalar() => None,
            Operator::Equal => Some("equal"),
            Operator::NotEqual => Some("notEqual"),
            Operator::Less => Some("lessThan"),
            Operator::LessEqual => Some("lessThanEqual"),
            Operator::Greater => Some("greaterThan"),
            Operator::GreaterEqual => Some("greaterThanEqual"),
            _ => None,
        };
        match name {
            Some(name) => self.builder.call_builtin(name, vec![a, b]),
            None => self.builder.combine(a, operator, b),
        }
    }

    fn not(&mut self, value: Expression) -> Result<Expression> {
        match value.ty {
            Type::BOOL => Ok(Expression::new(Kind::Not, Type::BOOL, vec![value])),
            _ => self.builder.call_builtin("not", vec![value]),
        }
    }

    /// Both values are worked out in all lanes, as `?:` would not do. A lookup among them may need its neighbours.
    fn select(&mut self, condition: Expression, yes: Expression, no: Expression) -> Result<Expression> {
        if condition.ty.components() == yes.ty.components() {
            return self.builder.call_builtin("mix", vec![no, yes, condition]);
        }
        let (yes, no) = (self.keep(yes)?, self.keep(no)?);
        let (yes, no) = (self.read(&yes)?, self.read(&no)?);
        self.builder.choose(condition, yes, no)
    }

    /// Goes through a vector of unsigned integers with the same words.
    fn bitcast(&mut self, value: Expression, ty: &Type) -> Result<Expression> {
        let (Some((from, count, 1)), Some((to, rows, 1)), size @ ..=4) = (value.ty.basic(), ty.basic(), ty.size())
        else {
            return unsupported();
        };
        if value.ty.size() != size {
            return unsupported();
        }
        let words = match from {
            Float => self.builder.call_builtin("floatBitsToUint", vec![value])?,
            Double => self.by_groups(value, (count, 1), Type::vector(Uint, size), |this, it| {
                this.builder.call_builtin("unpackDouble2x32", vec![it])
            })?,
            _ => with_sign(value, Uint),
        };
        match to {
            Float => self.builder.call_builtin("uintBitsToFloat", vec![words]),
            Double => self.by_groups(words, (rows, 2), ty.clone(), |this, it| {
                this.builder.call_builtin("packDouble2x32", vec![it])
            }),
            _ => Ok(words),
        }
    }

    /// What is too small for a normal number of 16 bits becomes 0.
    fn quantize(&mut self, value: Expression, ty: &Type) -> Result<Expression> {
        const LEAST_NORMAL: f32 = 1.0 / 16384.0;
        self.by_groups(value, (ty.components(), 1), ty.clone(), |this, it| {
            let pair = this.builder.construct(Type::vector(Float, 2), vec![it])?;
            let packed = this.builder.call_builtin("packHalf2x16", vec![pair])?;
            let rounded = this.builder.call_builtin("unpackHalf2x16", vec![packed])?;
            let rounded = this.swizzle(rounded, vec![0]).and_then(|it| this.keep(it))?;
            let size = this.read(&rounded).and_then(|it| this.builder.call_builtin("abs", vec![it]))?;
            let is_small = this.builder.combine(size, Operator::Less, filled(&Type::FLOAT, LEAST_NORMAL.to_bits()))?;
            this.read(&rounded).and_then(|it| this.select(is_small, filled(&Type::FLOAT, 0), it))
        })
    }

    /// Makes a vector of what `map` gives for each of `count` groups of `width` components.
    fn by_groups(
        &mut self,
        vector: Expression,
        (count, width): (usize, usize),
        ty: Type,
        map: fn(&mut Self, Expression) -> Result<Expression>,
    ) -> Result<Expression> {
        let vector = self.keep(vector)?;
        let group = |number: usize| {
            let group = self.read(&vector).and_then(|it| self.swizzle(it, (number * width..).take(width).collect()))?;
            map(self, group)
        };
        let parts = (0..count).map(group).collect::<Result<_>>()?;
        self.builder.construct(ty, parts)
    }
}
