//! The built-in functions other than texture lookups: a table of their signatures and their formulas.

use std::f32::consts::{LN_2, LOG2_E, PI};

use tilegl_ir::math::{exp2, lerp, log2};
use tilegl_ir::{F32, I32};

use crate::glsl::features::Feature;
use crate::glsl::types::{Scalar, Type};
use crate::glsl::values::operators::{Operator, compare};
use crate::glsl::values::{Component, Value};
use crate::math::{self, atan2, derivative, dot, one_if, other_leg, reciprocal};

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
}

#[derive(Debug)]
pub struct Function {
    name: &'static str,
    /// Overloads, each as `result=parameters`, with one letter for a type:
    ///
    /// - `f` a float, `2` to `4` a vector of that many, `g` a float or any vector of them, `b` a boolean
    /// - `i` an integer, `j` an integer or any vector of them
    /// - `F`, `I` and `B` vectors of floats, integers and booleans, all of one length
    /// - `M` any matrix, `T` its transpose, `C` one of its columns, `R` one of its rows
    signatures: &'static str,
    /// About how many operations one component of the result takes.
    pub cost: usize,
    formula: Formula,
    pub feature: Feature,
}

use Formula::{Compare, Each, EachInteger, General, Whole};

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
    function("exp", "g=g", 14, Each(|x| exp2(x[0] * LOG2_E))),
    function("log", "g=g", 16, Each(|x| log2(x[0]) * LN_2)),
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
    function("lessThan", "B=FF B=II", 1, Compare(Operator::Less)),
    function("lessThanEqual", "B=FF B=II", 1, Compare(Operator::LessEqual)),
    function("greaterThan", "B=FF B=II", 1, Compare(Operator::Greater)),
    function("greaterThanEqual", "B=FF B=II", 1, Compare(Operator::GreaterEqual)),
    function("equal", "B=FF B=II B=BB", 1, Compare(Operator::Equal)),
    function("notEqual", "B=FF B=II B=BB", 1, Compare(Operator::NotEqual)),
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
        'B' => Type::vector(Scalar::Bool, rows),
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

    /// The result and the parameters of each overload.
    pub(super) fn signatures(&self) -> impl Iterator<Item = (Type, Vec<Type>)> {
        self.signatures.split(' ').flat_map(|signature| {
            let rows = if signature.contains(['g', 'j']) { 1..=4 } else { 2..=4 };
            let columns = if signature.contains('M') { 2..=4 } else { 1..=1 };
            rows.flat_map(move |rows| columns.clone().map(move |columns| (rows, columns))).map(
                move |(rows, columns)| {
                    let mut types = signature.chars().filter(|&it| it != '=').map(|it| letter_type(it, rows, columns));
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
            Compare(operator) => {
                let (scalar, [a, b]) = (arguments[0].ty.scalar(), [0, 1].map(|it| &arguments[it].components));
                components.map(|index| Component::Mask(compare(operator, scalar, a[index], b[index]))).collect()
            }
        }
    }
}
