//! The built-in functions other than texture lookups: a table of their signatures and their formulas.

use std::f32::consts::PI;

use tilegl_ir::math::{exp2, lerp, log2};
use tilegl_ir::{F32, I32, Mask};

use super::packing::{Encoding, pack, unpack};
use crate::glsl::features::Feature;
use crate::glsl::types::{Scalar, Type};
use crate::glsl::values::integers::max_unsigned;
use crate::glsl::values::operators::{Operator, compare};
use crate::glsl::values::{Component, Value};
use crate::math::{self, atan2, derivative, dot, exp, log, one_if, other_leg, reciprocal};

#[derive(Debug)]
enum Formula {
    /// Of one component of each argument. A scalar argument serves every component.
    Each(fn(&[F32]) -> F32),
    /// The same for integers.
    EachInteger(fn(&[I32]) -> I32),
    /// Of whole arguments that are made of floats.
    Whole(fn(&[Vec<F32>]) -> Vec<F32>),
    /// Of arguments of any type.
    General(fn(&[Value]) -> Vec<Component>),
    Compare(Operator),
    /// Tests each component of a float argument.
    Test(fn(F32) -> Mask),
    Pack(Encoding),
    /// With the number of components.
    Unpack(Encoding, u8),
}

#[derive(Debug)]
pub struct Function {
    name: &'static str,
    /// Overloads, each as `result=parameters`, with one letter for a type:
    ///
    /// - `f` a float, `2` to `4` a vector of that many, `g` a float or any vector of them, `b` a boolean
    /// - `i` an integer, `j` an integer or any vector of them, `u` and `v` the same without a sign
    /// - `c` a boolean or any vector of them
    /// - `F`, `I`, `U` and `B` vectors of floats, integers, unsigned integers and booleans, all of one length
    /// - `M` any matrix, `T` its transpose, `C` one of its columns, `R` one of its rows, `S` a square matrix
    ///
    /// The parameters after a `>` are outputs. The formula gives their components after those of the result.
    signatures: &'static str,
    /// About how many operations one component of the result takes.
    pub cost: usize,
    formula: Formula,
    pub feature: Feature,
}

use Formula::{Compare, Each, EachInteger, General, Pack, Test, Unpack, Whole};

const fn function(name: &'static str, signatures: &'static str, cost: usize, formula: Formula) -> Function {
    Function { name, signatures, cost, formula, feature: Feature::Base }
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
    function("sqrt", "g=g", 4, Each(|x| x[0].sqrt())),
    function("inversesqrt", "g=g", 8, Each(|x| reciprocal(x[0].sqrt()))),
    function("abs", "g=g", 1, Each(|x| x[0].abs())),
    function("sign", "g=g", 4, Each(|x| one_if(x[0].greater(0.0)) - one_if(x[0].less(0.0)))),
    function("floor", "g=g", 1, Each(|x| x[0].floor())),
    function("ceil", "g=g", 1, Each(|x| x[0].ceil())),
    function("fract", "g=g", 2, Each(|x| math::fraction(x[0]))),
    function("mod", "g=gg g=gf", 6, Each(|x| x[0] - x[1] * (x[0] / x[1]).floor())),
    function("min", "g=gg g=gf", 1, Each(|x| ignoring_nan(F32::min, x[0], x[1]))),
    function("max", "g=gg g=gf", 1, Each(|x| ignoring_nan(F32::max, x[0], x[1]))),
    function("clamp", "g=ggg g=gff", 2, Each(|x| x[0].clamp(x[1], x[2]))),
    function("mix", "g=ggg g=ggf", 2, Each(|x| x[1].mul_add(x[2], x[0].sub_product(x[0], x[2])))),
    function("step", "g=gg g=fg", 2, Each(|x| one_if(!x[1].less(x[0])))),
    function("smoothstep", "g=ggg g=ffg", 10, Each(|x| smooth((x[2] - x[0]) / (x[1] - x[0])))),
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
    function("trunc", "g=g", 1, Each(|x| x[0].truncate())).needs(Feature::FloatFunctions),
    function("truncate", "g=g", 1, Each(|x| x[0].truncate())).needs(Feature::Shader4Functions),
    function("round", "g=g", 1, Each(|x| x[0].round())).needs(Feature::Round),
    function("roundEven", "g=g", 1, Each(|x| x[0].round())).needs(Feature::FloatFunctions),
    function("modf", "g=g>g", 4, Whole(|v| fraction_and_whole(&v[0]))).needs(Feature::FloatFunctions),
    function("mix", "g=ggc", 1, General(select)).needs(Feature::FloatFunctions),
    function("isnan", "c=g", 1, Test(|x| x.not_equal(x))).needs(Feature::FloatFunctions),
    function("isinf", "c=g", 2, Test(|x| x.abs().equal(f32::INFINITY))).needs(Feature::FloatFunctions),
    function("floatBitsToInt", "j=g", 0, EachInteger(|x| x[0])).needs(Feature::FloatBits),
    function("floatBitsToUint", "v=g", 0, EachInteger(|x| x[0])).needs(Feature::FloatBits),
    function("intBitsToFloat", "g=j", 0, EachInteger(|x| x[0])).needs(Feature::FloatBits),
    function("uintBitsToFloat", "g=v", 0, EachInteger(|x| x[0])).needs(Feature::FloatBits),
    function("packUnorm2x16", "u=2", 10, Pack(Encoding::Unorm)).needs(Feature::PackPairs),
    function("packSnorm2x16", "u=2", 12, Pack(Encoding::Snorm)).needs(Feature::PackPairs),
    function("packHalf2x16", "u=2", 36, Pack(Encoding::Half)).needs(Feature::PackPairs),
    function("packUnorm4x8", "u=4", 22, Pack(Encoding::Unorm)).needs(Feature::PackBytes),
    function("packSnorm4x8", "u=4", 26, Pack(Encoding::Snorm)).needs(Feature::PackBytes),
    function("unpackUnorm2x16", "2=u", 5, Unpack(Encoding::Unorm, 2)).needs(Feature::PackPairs),
    function("unpackSnorm2x16", "2=u", 6, Unpack(Encoding::Snorm, 2)).needs(Feature::PackPairs),
    function("unpackHalf2x16", "2=u", 14, Unpack(Encoding::Half, 2)).needs(Feature::PackPairs),
    function("unpackUnorm4x8", "4=u", 5, Unpack(Encoding::Unorm, 4)).needs(Feature::PackBytes),
    function("unpackSnorm4x8", "4=u", 6, Unpack(Encoding::Snorm, 4)).needs(Feature::PackBytes),
    function("determinant", "f=S", 40, Whole(|v| vec![math::determinant(&v[0])])).needs(Feature::Determinant),
    function("inverse", "S=S", 10, Whole(|v| math::inverse(&v[0]))).needs(Feature::Inverse),
    function("length", "f=g", 8, Whole(|v| vec![length(&v[0])])),
    function("distance", "f=gg", 10, Whole(|v| vec![length(&zip(&v[0], &v[1], |a, b| a - b))])),
    function("dot", "f=gg", 4, Whole(|v| vec![dot(&v[0], &v[1])])),
    function("cross", "3=33", 3, Whole(|v| math::cross(&v[0], &v[1]).into())),
    function(
        "normalize",
        "g=g",
        5,
        Whole(|v| scale(&v[0], reciprocal(dot(&v[0], &v[0]).max(f32::MIN_POSITIVE).sqrt()))),
    ),
    function(
        "faceforward",
        "g=ggg",
        3,
        Whole(|v| scale(&v[0], lerp((-1.0).into(), 1.0.into(), one_if(dot(&v[2], &v[1]).less(0.0))))),
    ),
    function("reflect", "g=gg", 3, Whole(|v| zip(&v[0], &v[1], |i, n| i.sub_product(dot(&v[1], &v[0]) * 2.0, n)))),
    function("refract", "g=ggf", 8, Whole(|v| refract(&v[0], &v[1], v[2][0]))),
    function("matrixCompMult", "M=MM", 1, Each(|x| x[0] * x[1])),
    function("outerProduct", "M=CR", 1, Whole(|v| v[1].iter().flat_map(|&factor| scale(&v[0], factor)).collect()))
        .needs(Feature::MatrixFunctions),
    function("transpose", "T=M", 1, General(|v| transpose(&v[0]))).needs(Feature::MatrixFunctions),
    function("lessThan", "B=FF B=II B=UU", 1, Compare(Operator::Less)),
    function("lessThanEqual", "B=FF B=II B=UU", 1, Compare(Operator::LessEqual)),
    function("greaterThan", "B=FF B=II B=UU", 1, Compare(Operator::Greater)),
    function("greaterThanEqual", "B=FF B=II B=UU", 1, Compare(Operator::GreaterEqual)),
    function("equal", "B=FF B=II B=UU B=BB", 1, Compare(Operator::Equal)),
    function("notEqual", "B=FF B=II B=UU B=BB", 1, Compare(Operator::NotEqual)),
    function("any", "b=B", 3, General(|v| vec![Component::Mask(v[0].masks().fold(false.into(), |any, it| it | any))])),
    function("all", "b=B", 3, General(|v| vec![Component::Mask(v[0].masks().fold(true.into(), |all, it| it & all))])),
    function("not", "B=B", 1, General(|v| v[0].masks().map(|it| Component::Mask(!it)).collect())),
    function("noise1", "f=g", 200, Whole(|v| noise(&v[0], 1))).needs(Feature::Noise),
    function("noise2", "2=g", 200, Whole(|v| noise(&v[0], 2))).needs(Feature::Noise),
    function("noise3", "3=g", 200, Whole(|v| noise(&v[0], 3))).needs(Feature::Noise),
    function("noise4", "4=g", 200, Whole(|v| noise(&v[0], 4))).needs(Feature::Noise),
    function("dFdx", "g=g", 4, Each(|x| derivative(x[0], false))).needs(Feature::Derivatives),
    function("dFdy", "g=g", 4, Each(|x| derivative(x[0], true))).needs(Feature::Derivatives),
    function("fwidth", "g=g", 10, Each(|x| derivative(x[0], false).abs() + derivative(x[0], true).abs()))
        .needs(Feature::Derivatives),
];

/// The minimum or maximum, which where one operand is a NaN is the other, as programs expect.
fn ignoring_nan(choose: fn(F32, F32) -> F32, a: F32, b: F32) -> F32 {
    // `choose` gives its second operand if either is a NaN.
    let (a, b) = if a.as_constant().is_some() { (b, a) } else { (a, b) };
    b.equal(b).select(choose(a, b), a)
}

fn zip(a: &[F32], b: &[F32], combine: impl Fn(F32, F32) -> F32) -> Vec<F32> {
    a.iter().zip(b).map(|(&a, &b)| combine(a, b)).collect()
}

fn scale(vector: &[F32], factor: F32) -> Vec<F32> {
    vector.iter().map(|&component| component * factor).collect()
}

fn length(vector: &[F32]) -> F32 {
    if let [scalar] = vector { scalar.abs() } else { dot(vector, vector).sqrt() }
}

fn smooth(t: F32) -> F32 {
    let t = t.saturate();
    t * t * F32::from(3.0).sub_product(t, 2.0)
}

fn refract(incident: &[F32], normal: &[F32], eta: F32) -> Vec<F32> {
    let (cosine, one) = (dot(normal, incident), F32::from(1.0));
    let k = one.sub_product(eta * eta, one.sub_product(cosine, cosine));
    let along_normal = eta.mul_add(cosine, k.sqrt());
    zip(incident, normal, |i, n| k.less(0.0).select(0.0.into(), (eta * i).sub_product(along_normal, n)))
}

/// The fraction of each component, and then the whole part of each.
fn fraction_and_whole(vector: &[F32]) -> Vec<F32> {
    // The comparison makes the fraction of an infinity 0.
    let fraction = |&x: &F32| x.equal(x.truncate()).select(0.0.into(), x - x.truncate());
    vector.iter().map(fraction).chain(vector.iter().map(|x| x.truncate())).collect()
}

/// The second argument where the third holds, and elsewhere the first.
fn select(arguments: &[Value]) -> Vec<Component> {
    let pairs = arguments[0].components.iter().zip(&arguments[1].components);
    pairs.zip(arguments[2].masks()).map(|((&no, &yes), holds)| Component::select(holds, yes, no)).collect()
}

fn transpose(matrix: &Value) -> Vec<Component> {
    let rows = matrix.ty.basic().map_or(1, |(_, rows, _)| rows);
    (0..rows).flat_map(|row| matrix.components.iter().skip(row).step_by(rows).copied()).collect()
}

fn noise(point: &[F32], count: i32) -> Vec<F32> {
    (1..=count).map(|component| math::noise(point, (component * 7919).into())).collect()
}

/// The type that a letter of a signature stands for, at one choice of rows and columns.
fn letter_type(letter: char, rows: usize, columns: usize) -> Type {
    match letter {
        'f' => Type::FLOAT,
        'b' => Type::BOOL,
        '2'..='4' => Type::vector(Scalar::Float, letter as usize - '0' as usize),
        'i' => Type::INT,
        'I' | 'j' => Type::vector(Scalar::Int, rows),
        'u' => Type::vector(Scalar::Uint, 1),
        'U' | 'v' => Type::vector(Scalar::Uint, rows),
        'B' | 'c' => Type::vector(Scalar::Bool, rows),
        'S' => Type::matrix(rows, rows),
        'M' => Type::matrix(columns, rows),
        'T' => Type::matrix(rows, columns),
        'R' => Type::vector(Scalar::Float, columns),
        _ => Type::vector(Scalar::Float, rows),
    }
}

impl Function {
    const fn needs(self, feature: Feature) -> Self {
        Self { feature, ..self }
    }

    pub(super) fn named(name: &str) -> impl Iterator<Item = &'static Self> {
        FUNCTIONS.iter().filter(move |function| function.name == name)
    }

    /// How many of its last parameters are outputs.
    pub(super) fn outputs(&self) -> usize {
        self.signatures.split_once('>').map_or(0, |(_, outputs)| outputs.len())
    }

    /// The result and the parameters of each overload.
    pub(super) fn signatures(&self) -> impl Iterator<Item = (Type, Vec<Type>)> {
        self.signatures.split(' ').flat_map(|signature| {
            let rows = if signature.contains(['g', 'j', 'v']) { 1..=4 } else { 2..=4 };
            let columns = if signature.contains('M') { 2..=4 } else { 1..=1 };
            rows.flat_map(move |rows| columns.clone().map(move |columns| (rows, columns))).map(
                move |(rows, columns)| {
                    let mut types =
                        signature.chars().filter(char::is_ascii_alphanumeric).map(|it| letter_type(it, rows, columns));
                    (types.next().unwrap_or(Type::Void), types.collect())
                },
            )
        })
    }

    pub fn apply(&self, arguments: &[Value]) -> Vec<Component> {
        let components = 0..arguments.iter().map(|argument| argument.components.len()).max().unwrap_or(0);
        match self.formula {
            Each(formula) => {
                let column = |index| arguments.iter().map(|it| it.broadcast(index).float()).collect::<Vec<_>>();
                components.map(|index| formula(&column(index)).into()).collect()
            }
            EachInteger(formula) => {
                let column = |index| arguments.iter().map(|it| it.broadcast(index).word()).collect::<Vec<_>>();
                components.map(|index| Component::Bits(formula(&column(index)))).collect()
            }
            Whole(formula) => formula(&arguments.iter().map(Value::floats).collect::<Vec<_>>())
                .into_iter()
                .map(Component::from)
                .collect(),
            General(formula) => formula(arguments),
            Test(formula) => arguments[0].floats().into_iter().map(|x| Component::Mask(formula(x))).collect(),
            Pack(encoding) => vec![Component::Bits(pack(&arguments[0].floats(), encoding))],
            Unpack(encoding, count) => {
                unpack(arguments[0].components[0].word(), count, encoding).into_iter().map(Component::from).collect()
            }
            Compare(operator) => {
                let (scalar, [a, b]) = (arguments[0].ty.scalar(), [0, 1].map(|it| &arguments[it].components));
                components.map(|index| Component::Mask(compare(operator, scalar, a[index], b[index]))).collect()
            }
        }
    }
}
