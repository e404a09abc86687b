//! The atomic instructions, on memory, on the texels of images and on atomic counters.
//!
//! Their scopes and memory semantics are not looked at, since every access goes to memory in the order of the code.

use spirv::Op;

use super::binary::{first, unsupported};
use super::values::{Value, filled, with_sign};
use super::{Result, Translator};
use crate::glsl::tree::Expression;
use crate::glsl::types::{Scalar, Type};

impl Translator<'_, '_> {
    /// Gives the value from before the change.
    pub(super) fn atomic(&mut self, op: Op, operands: &[u32]) -> Result<Expression> {
        let [pointer, _scope, _semantics] = first(operands)?;
        let (prefix, mut arguments, own) = self.atomic_target(pointer)?;
        let sign = match op {
            Op::AtomicSMin | Op::AtomicSMax => Scalar::Int,
            Op::AtomicUMin | Op::AtomicUMax => Scalar::Uint,
            _ => own,
        };
        if sign != own && prefix != "atomic" {
            return Err("the minimum or maximum of a counter or a texel must have the sign of its type".into());
        }
        if arguments[0].ty.is_integer() {
            arguments[0].ty = arguments[0].ty.with_scalar(sign);
        }
        let constant = |word: i32| vec![filled(&Type::vector(sign, 1), word as u32)];
        let (suffix, values) = match (op, &operands[3..]) {
            (Op::AtomicLoad, []) if prefix == "atomicCounter" => ("", Vec::new()),
            (Op::AtomicLoad, []) => ("Or", constant(0)),
            (Op::AtomicIIncrement, []) => ("Add", constant(1)),
            (Op::AtomicIDecrement, []) => ("Add", constant(-1)),
            (Op::AtomicISub, &[value]) => {
                let negated = self.operation(Op::SNegate, &Type::INT, &[value])?;
                ("Add", vec![with_sign(negated, sign)])
            }
            (Op::AtomicCompareExchange, &[_, value, expected]) => {
                ("CompSwap", self.signed_operands(&[expected, value], sign)?)
            }
            (Op::AtomicStore | Op::AtomicExchange, value) => ("Exchange", self.signed_operands(value, sign)?),
            (Op::AtomicIAdd, value) => ("Add", self.signed_operands(value, sign)?),
            (Op::AtomicSMin | Op::AtomicUMin, value) => ("Min", self.signed_operands(value, sign)?),
            (Op::AtomicSMax | Op::AtomicUMax, value) => ("Max", self.signed_operands(value, sign)?),
            (Op::AtomicAnd, value) => ("And", self.signed_operands(value, sign)?),
            (Op::AtomicOr, value) => ("Or", self.signed_operands(value, sign)?),
            (Op::AtomicXor, value) => ("Xor", self.signed_operands(value, sign)?),
            _ => return unsupported(),
        };
        arguments.extend(values);
        self.builder.call_builtin(&[prefix, suffix].concat(), arguments)
    }

    /// What the names of GLSL's functions start with, the arguments that name the word, and the type of the word.
    fn atomic_target(&mut self, pointer: u32) -> Result<(&'static str, Vec<Expression>, Scalar)> {
        match self.value(pointer)? {
            Value::Texel(parts) => {
                let (image, coordinates, sample) =
                    (self.read(&parts[0])?, self.read(&parts[1])?, self.read(&parts[2])?);
                let Type::Image(ty) = image.ty else { return unsupported() };
                Ok(("imageAtomic", self.texel(image, coordinates, Some(sample))?, ty.texel))
            }
            Value::Pointer(pointer) => match self.place(&pointer)? {
                place @ Expression { ty: Type::AtomicCounter, .. } => Ok(("atomicCounter", vec![place], Scalar::Uint)),
                place @ Expression { ty: Type::INT, .. } => Ok(("atomic", vec![place], Scalar::Int)),
                place @ Expression { ty: Type::UINT, .. } => Ok(("atomic", vec![place], Scalar::Uint)),
                _ => unsupported(),
            },
            _ => unsupported(),
        }
    }
}
