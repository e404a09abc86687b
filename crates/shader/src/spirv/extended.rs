//! The extended instructions of the set `GLSL.std.450`, each of which is a built-in function of GLSL.

use spirv::GlslStd450Op::{self, *};

use super::binary::{first, unsupported};
use super::{Result, Translator};
use crate::glsl::tree::Expression;
use crate::glsl::types::{Scalar, Type};

fn function_name(op: GlslStd450Op) -> Option<&'static str> {
    Some(match op {
        Round => "round",
        RoundEven => "roundEven",
        Trunc => "trunc",
        FAbs | SAbs => "abs",
        FSign | SSign => "sign",
        InverseSqrt => "inversesqrt",
        MatrixInverse => "inverse",
        Atan | Atan2 => "atan",
        FMin | NMin | SMin | UMin => "min",
        FMax | NMax | SMax | UMax => "max",
        FClamp | NClamp | SClamp | UClamp => "clamp",
        FMix => "mix",
        SmoothStep => "smoothstep",
        FaceForward => "faceforward",
        FindILsb => "findLSB",
        FindSMsb | FindUMsb => "findMSB",
        Modf | ModfStruct => "modf",
        Frexp | FrexpStruct => "frexp",
        Floor => "floor",
        Ceil => "ceil",
        Fract => "fract",
        Radians => "radians",
        Degrees => "degrees",
        Sin => "sin",
        Cos => "cos",
        Tan => "tan",
        Asin => "asin",
        Acos => "acos",
        Sinh => "sinh",
        Cosh => "cosh",
        Tanh => "tanh",
        Asinh => "asinh",
        Acosh => "acosh",
        Atanh => "atanh",
        Pow => "pow",
        Exp => "exp",
        Log => "log",
        Exp2 => "exp2",
        Log2 => "log2",
        Sqrt => "sqrt",
        Determinant => "determinant",
        Step => "step",
        Fma => "fma",
        Ldexp => "ldexp",
        PackSnorm4x8 => "packSnorm4x8",
        PackUnorm4x8 => "packUnorm4x8",
        PackSnorm2x16 => "packSnorm2x16",
        PackUnorm2x16 => "packUnorm2x16",
        PackHalf2x16 => "packHalf2x16",
        PackDouble2x32 => "packDouble2x32",
        UnpackSnorm2x16 => "unpackSnorm2x16",
        UnpackUnorm2x16 => "unpackUnorm2x16",
        UnpackHalf2x16 => "unpackHalf2x16",
        UnpackSnorm4x8 => "unpackSnorm4x8",
        UnpackUnorm4x8 => "unpackUnorm4x8",
        UnpackDouble2x32 => "unpackDouble2x32",
        Length => "length",
        Distance => "distance",
        Cross => "cross",
        Normalize => "normalize",
        Reflect => "reflect",
        Refract => "refract",
        InterpolateAtCentroid => "interpolateAtCentroid",
        InterpolateAtSample => "interpolateAtSample",
        InterpolateAtOffset => "interpolateAtOffset",
        _ => return None,
    })
}

/// The sign that an instruction takes integers to have.
fn sign(op: GlslStd450Op) -> Scalar {
    let unpacks = (PackDouble2x32 as u32..=UnpackUnorm4x8 as u32).contains(&(op as u32));
    if unpacks || matches!(op, UMin | UMax | UClamp | FindUMsb) { Scalar::Uint } else { Scalar::Int }
}

impl Translator<'_, '_> {
    pub(super) fn extended(&mut self, ty: &Type, operands: &[u32]) -> Result<Expression> {
        let [set, number] = first(operands)?;
        let op = GlslStd450Op::from_u32(number).filter(|_| self.glsl_set == Some(set));
        let Some((op, name)) = op.and_then(|op| Some((op, function_name(op)?))) else { return unsupported() };
        match (op, &operands[2..]) {
            (ModfStruct | FrexpStruct, inputs) => self.pair(ty, name, inputs, Scalar::Int),
            (Modf | Frexp, &[input, output]) => {
                let output = self.pointer(output).and_then(|it| self.load(&it))?;
                let [result, stored] = self.two_results(name, &[input], [ty, &output.ty], Scalar::Int)?;
                self.assign(output, stored).map(|()| result)
            }
            (InterpolateAtCentroid | InterpolateAtSample | InterpolateAtOffset, &[input, ref rest @ ..]) => {
                let mut arguments = vec![self.pointer(input).and_then(|it| self.place(&it))?];
                arguments.extend(self.signed_operands(rest, Scalar::Int)?);
                self.builder.call_builtin(name, arguments)
            }
            (_, operands) => {
                self.signed_operands(operands, sign(op)).and_then(|it| self.builder.call_builtin(name, it))
            }
        }
    }
}
