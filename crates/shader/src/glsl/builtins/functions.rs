//! The built-in functions that only compute: a table of their signatures and their formulas.

use std::f32::consts::PI;

use tilegl_ir::math::{exp2, log2};
use tilegl_ir::{F32, F64, I32, Mask};

use super::bits;
use super::packing::{Encoding, pack, unpack};
use super::signatures::{Signature, expand};
use crate::glsl::features::Feature;
use crate::glsl::types::Scalar;
use crate::glsl::values::integers::max_unsigned;
use crate::glsl::values::operators::{Operator, compare_each};
use crate::glsl::values::{Component, Floating, Value, for_each_component};
use crate::math::{self, atan2, coarse_derivative, derivative, dot, exp, log, one_if, other_leg, reciprocal};
use crate::real::Real;

type EachFormula<T> = fn(&[T]) -> T;
type WholeFormula<T> = fn(&[Vec<T>]) -> Vec<T>;

/// It gives the components of the outputs after those of the result.
#[derive(Debug)]
enum Formula {
    /// Of one component of each argument. A scalar argument serves every component.
    Each(EachFormula<F32>),
    EachInteger(EachFormula<I32>),
    EachReal(EachFormula<F32>, EachFormula<F64>),
    /// Of whole arguments that are made of floats, or of doubles.
    Whole(WholeFormula<F32>, WholeFormula<F64>),
    /// Of arguments of any type.
    General(fn(&[Value]) -> Vec<Component>),
    Compare(Operator),
    /// Tests each component of an argument of floats, or of doubles.
    Test(fn(F32) -> Mask, fn(F64) -> Mask),
    Pack(Encoding),
    /// With the number of components.
    Unpack(Encoding, u8),
}

#[derive(Debug)]
pub struct Function {
    name: &'static str,
    /// In the notation of [`super::signatures`].
    signatures: &'static str,
    /// Whether each overload for floats has a twin for doubles.
    takes_doubles: bool,
    /// About how many operations one component of the result takes.
    pub cost: usize,
    formula: Formula,
    pub feature: Feature,
}

use Formula::{Compare, Each, EachInteger, EachReal, General, Pack, Test, Unpack, Whole};

const fn function(name: &'static str, signatures: &'static str, cost: usize, formula: Formula) -> Function {
    let takes_doubles = matches!(formula, EachReal(..) | Whole(..) | Test(..) | Compare(_));
    Function { name, signatures, takes_doubles, cost, formula, feature: Feature::Base }
}

/// One formula, for floats and for doubles.
macro_rules! real {
    ($kind:ident, $formula:expr) => {
        $kind($formula, $formula)
    };
}

static FUNCTIONS: &[Function] = &[
    function("radians", "g=g", 1, Each(|x| x[0] * (PI / 180.0))),
    function("degrees", "g=g", 1, Each(|x| x[0] * (180.0 / PI))),
    function("sin", "g=g", 16, Each(|x| math::sin(x[0]))),
    function("cos", "g=g", 16, Each(|x| math::cos(x[0]))),
    function("tan", "g=g", 32, Each(|x| math::sin(x[0]) / math::cos(x[0]))),
    function("asin", "g=g", 32, Each(|x| atan2(x[0], other_leg(x[0])))),
    function("acos", "g=g", 32, Each(|x| atan2(other_leg(x[0]), x[0]))),
    function("atan", "g=g g=gg", 30, Each(|x| atan2(x[0], x.get(1).copied().unwrap_or(1.0.into())))),
    function("pow", "g=gg", 30, Each(|x| math::pow(x[0], x[1]))),
    function("exp", "g=g", 14, Each(|x| exp(x[0]))),
    function("log", "g=g", 16, Each(|x| log(x[0]))),
    function("exp2", "g=g", 14, Each(|x| exp2(x[0]))),
    function("log2", "g=g", 16, Each(|x| log2(x[0]))),
    function("sqrt", "g=g", 4, real!(EachReal, |x| x[0].sqrt())),
    function("inversesqrt", "g=g", 8, real!(EachReal, |x| reciprocal(x[0].sqrt()))),
    function("abs", "g=g", 1, real!(EachReal, |x| x[0].abs())),
    function("sign", "g=g", 4, real!(EachReal, |x| sign(x[0]))),
    function("floor", "g=g", 1, real!(EachReal, |x| x[0].floor())),
    function("ceil", "g=g", 1, real!(EachReal, |x| x[0].ceil())),
    function("fract", "g=g", 2, real!(EachReal, |x| x[0] - x[0].floor())),
    function("mod", "g=gg g=gf", 6, real!(EachReal, |x| x[0] - x[1] * (x[0] / x[1]).floor())),
    function("min", "g=gg g=gf", 1, real!(EachReal, |x| ignoring_nan(Real::min, x[0], x[1]))),
    function("max", "g=gg g=gf", 1, real!(EachReal, |x| ignoring_nan(Real::max, x[0], x[1]))),
    function("clamp", "g=ggg g=gff", 2, real!(EachReal, |x| x[0].max(x[1]).min(x[2]))),
    function("mix", "g=ggg g=ggf", 2, real!(EachReal, |x| x[1].mul_add(x[2], x[0].sub_product(x[0], x[2])))),
    function("step", "g=gg g=fg", 2, real!(EachReal, |x| one_if(!x[1].less(x[0])))),
    function("smoothstep", "g=ggg g=ffg", 10, real!(EachReal, |x| smooth((x[2] - x[0]) / (x[1] - x[0])))),
    function("abs", "j=j", 2, EachInteger(|x| x[0].max(I32::from(0) - x[0]))).needs(Feature::IntegerFunctions),
    function("sign", "j=j", 2, EachInteger(|x| x[0].clamp(-1, 1))).needs(Feature::IntegerFunctions),
    function("min", "j=jj j=ji", 1, EachInteger(|x| x[0].min(x[1]))).needs(Feature::IntegerFunctions),
    function("max", "j=jj j=ji", 1, EachInteger(|x| x[0].max(x[1]))).needs(Feature::IntegerFunctions),
    function("clamp", "j=jjj j=jii", 2, EachInteger(|x| x[0].clamp(x[1], x[2]))).needs(Feature::IntegerFunctions),
    function("min", "v=vv v=vu", 1, EachInteger(|x| x[0].min_unsigned(x[1]))).needs(Feature::FullIntegers),
    function("max", "v=vv v=vu", 4, EachInteger(|x| max_unsigned(x[0], x[1]))).needs(Feature::FullIntegers),
    function("clamp", "v=vvv v=vuu", 5, EachInteger(|x| max_unsigned(x[0], x[1]).min_unsigned(x[2])))
        .needs(Feature::FullIntegers),
    function("sinh", "g=g", 30, Each(|x| (exp(x[0]) - exp(-x[0])) * 0.5)).needs(Feature::FloatFunctions),
    function("cosh", "g=g", 30, Each(|x| (exp(x[0]) + exp(-x[0])) * 0.5)).needs(Feature::FloatFunctions),
    function("tanh", "g=g", 22, Each(|x| math::tanh(x[0]))).needs(Feature::FloatFunctions),
    function("asinh", "g=g", 26, Each(|x| math::asinh(x[0]))).needs(Feature::FloatFunctions),
    function("acosh", "g=g", 22, Each(|x| log(x[0] + x[0].mul_add(x[0], -1.0).sqrt()))).needs(Feature::FloatFunctions),
    function("atanh", "g=g", 22, Each(|x| log((x[0] + 1.0) / (-x[0] + 1.0)) * 0.5)).needs(Feature::FloatFunctions),
    function("trunc", "g=g", 1, real!(EachReal, |x| x[0].truncate())).needs(Feature::FloatFunctions),
    function("truncate", "g=g", 1, Each(|x| x[0].truncate())).needs(Feature::Shader4Functions),
    function("round", "g=g", 1, real!(EachReal, |x| x[0].round())).needs(Feature::Round),
    function("roundEven", "g=g", 1, real!(EachReal, |x| x[0].round())).needs(Feature::FloatFunctions),
    function("modf", "g=g>g", 4, real!(Whole, |v| fraction_and_whole(&v[0]))).needs(Feature::FloatFunctions),
    function("mix", "g=ggc", 1, General(select)).and_doubles().needs(Feature::FloatFunctions),
    function("mix", "j=jjc v=vvc c=ccc", 1, General(select)).needs(Feature::MixOfIntegers),
    function("fma", "g=ggg", 1, real!(EachReal, |x| x[0].mul_add(x[1], x[2]))).needs(Feature::Fma),
    function("frexp", "g=g>j", 10, General(bits::frexp)).and_doubles().needs(Feature::BitFunctions),
    function("ldexp", "g=gj", 10, General(bits::ldexp)).and_doubles().needs(Feature::BitFunctions),
    function("bitfieldExtract", "j=jii", 10, EachInteger(|x| bits::extract(x, true))).needs(Feature::BitFunctions),
    function("bitfieldExtract", "v=vii", 6, EachInteger(|x| bits::extract(x, false))).needs(Feature::BitFunctions),
    function("bitfieldInsert", "j=jjii v=vvii", 8, EachInteger(bits::insert)).needs(Feature::BitFunctions),
    function("bitfieldReverse", "j=j v=v", 16, EachInteger(|x| bits::reverse(x[0]))).needs(Feature::BitFunctions),
    function("bitCount", "j=j j=v", 12, EachInteger(|x| bits::count(x[0]))).needs(Feature::BitFunctions),
    function("findLSB", "j=j j=v", 8, EachInteger(|x| bits::lowest(x[0]))).needs(Feature::BitFunctions),
    function("findMSB", "j=v", 10, EachInteger(|x| bits::highest(x[0]))).needs(Feature::BitFunctions),
    function("findMSB", "j=j", 12, EachInteger(|x| bits::highest(x[0] ^ x[0].shr_signed(31))))
        .needs(Feature::BitFunctions),
    function("uaddCarry", "v=vv>v", 5, General(bits::add_with_carry)).needs(Feature::BitFunctions),
    function("usubBorrow", "v=vv>v", 5, General(bits::subtract_with_borrow)).needs(Feature::BitFunctions),
    function("umulExtended", "n=vv>vv", 20, General(bits::multiply_extended)).needs(Feature::BitFunctions),
    function("imulExtended", "n=jj>jj", 24, General(bits::multiply_extended)).needs(Feature::BitFunctions),
    function("packDouble2x32", "d=P", 0, General(|v| v[0].components.clone())).needs(Feature::Doubles),
    function("unpackDouble2x32", "P=d", 0, General(|v| v[0].components.clone())).needs(Feature::Doubles),
    function("isnan", "c=g", 1, real!(Test, |x| !x.equal(x))).needs(Feature::FloatFunctions),
    function("isinf", "c=g", 2, real!(Test, is_infinite)).needs(Feature::FloatFunctions),
    function("floatBitsToInt", "j=g", 0, EachInteger(|x| x[0])).needs(Feature::FloatBits),
    function("floatBitsToUint", "v=g", 0, EachInteger(|x| x[0])).needs(Feature::FloatBits),
    function("intBitsToFloat", "g=j", 0, EachInteger(|x| x[0])).needs(Feature::FloatBits),
    function("uintBitsToFloat", "g=v", 0, EachInteger(|x| x[0])).needs(Feature::FloatBits),
    function("packUnorm2x16", "u=2", 10, Pack(Encoding::Unorm)).needs(Feature::PackUnormPairs),
    function("packSnorm2x16", "u=2", 12, Pack(Encoding::Snorm)).needs(Feature::PackPairs),
    function("packHalf2x16", "u=2", 36, Pack(Encoding::Half)).needs(Feature::PackPairs),
    function("packUnorm4x8", "u=4", 22, Pack(Encoding::Unorm)).needs(Feature::PackBytes),
    function("packSnorm4x8", "u=4", 26, Pack(Encoding::Snorm)).needs(Feature::PackBytes),
    function("unpackUnorm2x16", "2=u", 5, Unpack(Encoding::Unorm, 2)).needs(Feature::PackUnormPairs),
    function("unpackSnorm2x16", "2=u", 6, Unpack(Encoding::Snorm, 2)).needs(Feature::PackPairs),
    function("unpackHalf2x16", "2=u", 14, Unpack(Encoding::Half, 2)).needs(Feature::PackPairs),
    function("unpackUnorm4x8", "4=u", 5, Unpack(Encoding::Unorm, 4)).needs(Feature::PackBytes),
    function("unpackSnorm4x8", "4=u", 6, Unpack(Encoding::Snorm, 4)).needs(Feature::PackBytes),
    function("determinant", "f=S", 40, real!(Whole, |v| vec![math::determinant(&v[0])])).needs(Feature::Determinant),
    function("inverse", "S=S", 10, real!(Whole, |v| math::inverse(&v[0]))).needs(Feature::Inverse),
    function("length", "f=g", 8, real!(Whole, |v| vec![length(&v[0])])),
    function("distance", "f=gg", 10, real!(Whole, |v| vec![length(&zip(&v[0], &v[1], |a, b| a - b))])),
    function("dot", "f=gg", 4, real!(Whole, |v| vec![dot(&v[0], &v[1])])),
    function("cross", "3=33", 3, real!(Whole, |v| math::cross(&v[0], &v[1]).into())),
    function("normalize", "g=g", 5, real!(Whole, |v| normalize(&v[0]))),
    function("faceforward", "g=ggg", 3, real!(Whole, |v| face_forward(&v[0], &v[1], &v[2]))),
    function(
        "reflect",
        "g=gg",
        3,
        real!(Whole, |v| zip(&v[0], &v[1], |i, n| i.sub_product(twice(dot(&v[1], &v[0])), n))),
    ),
    function("refract", "g=ggf", 8, real!(Whole, |v| refract(&v[0], &v[1], v[2][0]))),
    function("matrixCompMult", "M=MM", 1, real!(EachReal, |x| x[0] * x[1])),
    function(
        "outerProduct",
        "M=CR",
        1,
        real!(Whole, |v| v[1].iter().flat_map(|&factor| scale(&v[0], factor)).collect()),
    )
    .needs(Feature::MatrixFunctions),
    function("transpose", "T=M", 1, General(|v| transpose(&v[0]))).and_doubles().needs(Feature::MatrixFunctions),
    function("lessThan", "B=FF B=II B=UU", 1, Compare(Operator::Less)),
    function("lessThanEqual", "B=FF B=II B=UU", 1, Compare(Operator::LessEqual)),
    function("greaterThan", "B=FF B=II B=UU", 1, Compare(Operator::Greater)),
    function("greaterThanEqual", "B=FF B=II B=UU", 1, Compare(Operator::GreaterEqual)),
    function("equal", "B=FF B=II B=UU B=BB", 1, Compare(Operator::Equal)),
    function("notEqual", "B=FF B=II B=UU B=BB", 1, Compare(Operator::NotEqual)),
    function("any", "b=B", 3, General(|v| vec![Component::Mask(v[0].masks().fold(false.into(), |any, it| it | any))])),
    function("all", "b=B", 3, General(|v| vec![Component::Mask(v[0].masks().fold(true.into(), |all, it| it & all))])),
    function("not", "B=B", 1, General(|v| v[0].masks().map(|it| Component::Mask(!it)).collect())),
    function("noise1", "f=g", 200, General(|v| noise(&v[0], 1))).needs(Feature::Noise),
    function("noise2", "2=g", 200, General(|v| noise(&v[0], 2))).needs(Feature::Noise),
    function("noise3", "3=g", 200, General(|v| noise(&v[0], 3))).needs(Feature::Noise),
    function("noise4", "4=g", 200, General(|v| noise(&v[0], 4))).needs(Feature::Noise),
    function("dFdx", "g=g", 4, Each(|x| derivative(x[0], false))).needs(Feature::Derivatives),
    function("dFdy", "g=g", 4, Each(|x| derivative(x[0], true))).needs(Feature::Derivatives),
    function("fwidth", "g=g", 10, Each(|x| width(derivative, x[0]))).needs(Feature::Derivatives),
    function("dFdxFine", "g=g", 4, Each(|x| derivative(x[0], false))).needs(Feature::FineDerivatives),
    function("dFdyFine", "g=g", 4, Each(|x| derivative(x[0], true))).needs(Feature::FineDerivatives),
    function("fwidthFine", "g=g", 10, Each(|x| width(derivative, x[0]))).needs(Feature::FineDerivatives),
    function("dFdxCoarse", "g=g", 6, Each(|x| coarse_derivative(x[0], false))).needs(Feature::FineDerivatives),
    function("dFdyCoarse", "g=g", 6, Each(|x| coarse_derivative(x[0], true))).needs(Feature::FineDerivatives),
    function("fwidthCoarse", "g=g", 14, Each(|x| width(coarse_derivative, x[0]))).needs(Feature::FineDerivatives),
];

/// The minimum or maximum, which where one operand is a NaN is the other, as programs expect.
fn ignoring_nan<T: Real>(choose: fn(T, T) -> T, a: T, b: T) -> T {
    // `choose` gives its second operand if either is a NaN.
    let (a, b) = if a.is_constant() { (b, a) } else { (a, b) };
    T::select(b.equal(b), choose(a, b), a)
}

fn sign<T: Real>(x: T) -> T {
    one_if::<T>(T::of(0.0).less(x)) - one_if::<T>(x.less(T::of(0.0)))
}

fn twice<T: Real>(x: T) -> T {
    x * T::of(2.0)
}

fn is_infinite<T: Real>(x: T) -> Mask {
    x.abs().equal(T::of(f64::INFINITY))
}

fn width(derivative: fn(F32, bool) -> F32, x: F32) -> F32 {
    derivative(x, false).abs() + derivative(x, true).abs()
}

fn zip<T: Real>(a: &[T], b: &[T], combine: impl Fn(T, T) -> T) -> Vec<T> {
    a.iter().zip(b).map(|(&a, &b)| combine(a, b)).collect()
}

fn scale<T: Real>(vector: &[T], factor: T) -> Vec<T> {
    vector.iter().map(|&component| component * factor).collect()
}

fn length<T: Real>(vector: &[T]) -> T {
    if let [scalar] = vector { scalar.abs() } else { dot(vector, vector).sqrt() }
}

fn normalize<T: Real>(vector: &[T]) -> Vec<T> {
    scale(vector, reciprocal(dot(vector, vector).max(T::of(T::MIN_POSITIVE)).sqrt()))
}

fn face_forward<T: Real>(normal: &[T], incident: &[T], reference: &[T]) -> Vec<T> {
    scale(normal, T::select(dot(reference, incident).less(T::of(0.0)), T::of(1.0), T::of(-1.0)))
}

fn smooth<T: Real>(t: T) -> T {
    let t = t.max(T::of(0.0)).min(T::of(1.0));
    t * t * T::of(3.0).sub_product(t, T::of(2.0))
}

fn refract<T: Real>(incident: &[T], normal: &[T], eta: T) -> Vec<T> {
    let (cosine, zero, one) = (dot(normal, incident), T::of(0.0), T::of(1.0));
    let k = one.sub_product(eta * eta, one.sub_product(cosine, cosine));
    let along_normal = eta.mul_add(cosine, k.sqrt());
    zip(incident, normal, |i, n| T::select(k.less(zero), zero, (eta * i).sub_product(along_normal, n)))
}

/// The fraction of each component, and then the whole part of each.
fn fraction_and_whole<T: Real>(vector: &[T]) -> Vec<T> {
    // The comparison makes the fraction of an infinity 0.
    let fraction = |&x: &T| T::select(x.equal(x.truncate()), T::of(0.0), x - x.truncate());
    vector.iter().map(fraction).chain(vector.iter().map(|x| x.truncate())).collect()
}

/// The second argument where the third holds, and elsewhere the first.
fn select(arguments: &[Value]) -> Vec<Component> {
    let scalars = arguments[0].scalars().zip(arguments[1].scalars()).zip(arguments[2].masks());
    scalars
        .flat_map(|((no, yes), holds)| no.iter().zip(yes).map(move |(&no, &yes)| Component::select(holds, yes, no)))
        .collect()
}

fn transpose(matrix: &Value) -> Vec<Component> {
    let rows = matrix.ty.basic().map_or(1, |(_, rows, _)| rows);
    (0..rows).flat_map(|row| matrix.scalars().skip(row).step_by(rows)).flatten().copied().collect()
}

fn noise(point: &Value, count: i32) -> Vec<Component> {
    (1..=count).map(|component| math::noise(&point.floats(), (component * 7919).into()).into()).collect()
}

fn reals<T: Floating>(arguments: &[Value]) -> Vec<Vec<T>> {
    arguments.iter().map(Value::reals).collect()
}

impl Function {
    const fn needs(self, feature: Feature) -> Self {
        Self { feature, ..self }
    }

    const fn and_doubles(self) -> Self {
        Self { takes_doubles: true, ..self }
    }

    pub(super) fn named(name: &str) -> impl Iterator<Item = &'static Self> {
        FUNCTIONS.iter().filter(move |function| function.name == name)
    }

    /// How many of its last parameters are outputs.
    pub(super) fn outputs(&self) -> usize {
        self.signatures.split_once('>').map_or(0, |(_, outputs)| outputs.len())
    }

    /// Its overloads for floats and the other 32-bit types, or those for doubles.
    pub(super) fn signatures(&self, real: Scalar) -> impl Iterator<Item = Signature> {
        let exists = real == Scalar::Float || self.takes_doubles;
        exists.then(|| expand(self.signatures, real)).into_iter().flatten()
    }

    pub fn apply(&self, arguments: &[Value]) -> Vec<Component> {
        let (first, masks) = (&arguments[0], |it: Vec<Mask>| it.into_iter().map(Component::Mask).collect());
        match self.formula {
            EachReal(_, formula) if first.is_double() => F64::split(for_each_component(&reals(arguments), formula)),
            Each(formula) | EachReal(formula, _) => F32::split(for_each_component(&reals(arguments), formula)),
            EachInteger(formula) => {
                let words: Vec<_> = arguments.iter().map(Value::words).collect();
                for_each_component(&words, formula).into_iter().map(Component::Bits).collect()
            }
            Whole(_, formula) if first.is_double() => F64::split(formula(&reals(arguments))),
            Whole(formula, _) => F32::split(formula(&reals(arguments))),
            General(formula) => formula(arguments),
            Test(_, formula) if first.is_double() => masks(first.reals().into_iter().map(formula).collect()),
            Test(formula, _) => masks(first.reals().into_iter().map(formula).collect()),
            Pack(encoding) => vec![Component::Bits(pack(&first.floats(), encoding))],
            Unpack(encoding, count) => F32::split(unpack(first.components[0].word(), count, encoding)),
            Compare(operator) => masks(compare_each(operator, first, &arguments[1]).collect()),
        }
    }
}
