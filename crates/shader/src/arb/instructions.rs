//! The instruction set: a table of each instruction's operands and its formula.

use std::array::from_fn;

use tilegl_ir::F32;
use tilegl_ir::math::{exp2, log2, pow};

use crate::Stage;
use crate::math::{self, cos, dot, fraction, one_if, reciprocal, sin};

pub type Vector = [F32; 4];

#[derive(Debug)]
pub enum Formula {
    /// Of one component of each vector operand.
    Each(fn(&[F32]) -> F32),
    /// Of vector operands.
    Whole(fn(&[Vector]) -> Vector),
    /// Of scalar operands.
    Scalar(fn(&[F32]) -> Vector),
    ExtendedSwizzle,
    LoadAddress,
    Kill,
    Sample {
        projects: bool,
        has_bias: bool,
    },
}

#[derive(Debug)]
pub struct Opcode {
    name: &'static str,
    pub operands: usize,
    pub formula: Formula,
}

use Formula::{Each, Sample, Scalar, Whole};

const fn opcode(name: &'static str, operands: usize, formula: Formula) -> Opcode {
    Opcode { name, operands, formula }
}

static COMMON: &[Opcode] = &[
    opcode("ABS", 1, Each(|x| x[0].abs())),
    opcode("ADD", 2, Each(|x| x[0] + x[1])),
    opcode("DP3", 2, Whole(|v| [dot(&v[0][..3], &v[1][..3]); 4])),
    opcode("DP4", 2, Whole(|v| [dot(&v[0], &v[1]); 4])),
    opcode("DPH", 2, Whole(|v| [dot(&v[0][..3], &v[1][..3]) + v[1][3]; 4])),
    opcode("DST", 2, Whole(|v| [1.0.into(), v[0][1] * v[1][1], v[0][2], v[1][3]])),
    opcode("EX2", 1, Scalar(|x| [exp2(x[0]); 4])),
    opcode("FLR", 1, Each(|x| x[0].floor())),
    opcode("FRC", 1, Each(|x| fraction(x[0]))),
    opcode("LG2", 1, Scalar(|x| [log2(x[0]); 4])),
    opcode("LIT", 1, Whole(|v| lighting(v[0]))),
    opcode("MAD", 3, Each(|x| x[0].mul_add(x[1], x[2]))),
    opcode("MAX", 2, Each(|x| x[0].max(x[1]))),
    opcode("MIN", 2, Each(|x| x[0].min(x[1]))),
    opcode("MOV", 1, Each(|x| x[0])),
    opcode("MUL", 2, Each(|x| x[0] * x[1])),
    opcode("POW", 2, Scalar(|x| [math::pow(x[0], x[1]); 4])),
    opcode("RCP", 1, Scalar(|x| [reciprocal(x[0]); 4])),
    opcode("RSQ", 1, Scalar(|x| [reciprocal(x[0].abs().sqrt()); 4])),
    opcode("SGE", 2, Each(|x| one_if(x[0].greater_equal(x[1])))),
    opcode("SLT", 2, Each(|x| one_if(x[0].less(x[1])))),
    opcode("SUB", 2, Each(|x| x[0] - x[1])),
    opcode("SWZ", 1, Formula::ExtendedSwizzle),
    opcode("XPD", 2, Whole(|v| from_fn(|it| math::cross(&v[0], &v[1]).get(it).copied().unwrap_or(1.0.into())))),
];

static VERTEX: &[Opcode] = &[
    opcode("ARL", 1, Formula::LoadAddress),
    opcode("EXP", 1, Scalar(|x| [exp2(x[0].floor()), fraction(x[0]), exp2(x[0]), 1.0.into()])),
    opcode("LOG", 1, Scalar(|x| logarithm(x[0].abs()))),
];

static FRAGMENT: &[Opcode] = &[
    opcode("CMP", 3, Each(|x| x[0].less(0.0).select(x[1], x[2]))),
    opcode("COS", 1, Scalar(|x| [cos(x[0]); 4])),
    opcode("KIL", 1, Formula::Kill),
    opcode("LRP", 3, Each(|x| x[0].mul_add(x[1], x[2].sub_product(x[2], x[0])))),
    opcode("SCS", 1, Scalar(|x| [cos(x[0]), sin(x[0]), 0.0.into(), 1.0.into()])),
    opcode("SIN", 1, Scalar(|x| [sin(x[0]); 4])),
    opcode("TEX", 1, Sample { projects: false, has_bias: false }),
    opcode("TXB", 1, Sample { projects: false, has_bias: true }),
    opcode("TXP", 1, Sample { projects: true, has_bias: false }),
];

fn lighting([diffuse, specular, _, exponent]: Vector) -> Vector {
    let highlight = pow(specular.max(0.0), exponent.clamp(-128.0, 128.0));
    [1.0.into(), diffuse.max(0.0), diffuse.greater(0.0).select(highlight, 0.0.into()), 1.0.into()]
}

fn logarithm(x: F32) -> Vector {
    let (exponent, mantissa) = ((x.bits() >> 23) - 127, (x.bits() & 0x7f_ffff) | F32::from(1.0).bits());
    [exponent.to_float(), mantissa.as_float(), log2(x), 1.0.into()]
}

impl Opcode {
    pub fn is_texture_instruction(&self) -> bool {
        matches!(self.formula, Sample { .. } | Formula::Kill)
    }

    /// The instruction that a word names, and whether it saturates.
    pub fn named(word: &str, stage: Stage) -> Option<(&'static Self, bool)> {
        let plain = word.strip_suffix("_SAT").filter(|&name| stage == Stage::Fragment && name != "KIL");
        let opcode =
            COMMON.iter().chain([VERTEX, FRAGMENT][stage as usize]).find(|it| it.name == plain.unwrap_or(word));
        Some((opcode?, plain.is_some()))
    }
}
