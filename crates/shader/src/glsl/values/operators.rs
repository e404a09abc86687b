//! What operators and constructors compute.

use tilegl_ir::{F32, F64, I32, Mask};

use super::integers::{divide, divide_unsigned, less_unsigned, shift_left, shift_right};
use super::{Component, Floating, Value, for_each_component};
use crate::glsl::types::{Scalar, Type};
use crate::math::dot;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
    And,
    Or,
    /// The comma.
    Sequence,
}

impl Operator {
    pub fn is_for_integers(self) -> bool {
        use Operator::*;
        matches!(self, Remainder | ShiftLeft | ShiftRight | BitAnd | BitOr | BitXor)
    }
}

fn compare_reals<T: Floating>(operator: Operator, a: &[Component], b: &[Component]) -> Mask {
    let (a, b) = (T::join(a)[0], T::join(b)[0]);
    match operator {
        Operator::Less => a.less(b),
        Operator::LessEqual => a.less_equal(b),
        _ => a.equal(b),
    }
}

/// Compares two scalars, each given as its components.
fn compare(operator: Operator, scalar: Option<Scalar>, a: &[Component], b: &[Component]) -> Mask {
    match (operator, scalar) {
        (Operator::Greater, _) => compare(Operator::Less, scalar, b, a),
        (Operator::GreaterEqual, _) => compare(Operator::LessEqual, scalar, b, a),
        (Operator::NotEqual, _) => !compare(Operator::Equal, scalar, a, b),
        (_, Some(Scalar::Float)) => compare_reals::<F32>(operator, a, b),
        (_, Some(Scalar::Double)) => compare_reals::<F64>(operator, a, b),
        (Operator::Less, Some(Scalar::Uint)) => less_unsigned(a[0].word(), b[0].word()),
        (Operator::Less, _) => a[0].word().less(b[0].word()),
        (Operator::LessEqual, _) => !compare(Operator::Less, scalar, b, a),
        (_, Some(Scalar::Bool)) => !(a[0].mask() ^ b[0].mask()),
        _ => a[0].word().equal(b[0].word()),
    }
}

/// Compares each scalar of a value with that of another of its type.
pub fn compare_each(operator: Operator, left: &Value, right: &Value) -> impl Iterator<Item = Mask> {
    let (scalars, mut end) = (left.ty.scalars(), 0);
    std::iter::from_fn(move || {
        let (scalar, start) = (*scalars.get(end)?, end);
        end += scalar.map_or(1, Scalar::words);
        Some(compare(operator, scalar, &left.components[start..end], &right.components[start..end]))
    })
}

fn integer_arithmetic(operator: Operator, is_signed: bool, a: I32, b: I32) -> I32 {
    let quotient = || if is_signed { divide(a, b) } else { divide_unsigned(a, b) };
    match operator {
        Operator::Add => a + b,
        Operator::Subtract => a - b,
        Operator::Multiply => a * b,
        Operator::Remainder => a - quotient() * b,
        Operator::ShiftLeft => shift_left(a, b),
        Operator::ShiftRight => shift_right(a, b, is_signed),
        Operator::BitAnd => a & b,
        Operator::BitOr => a | b,
        Operator::BitXor => a ^ b,
        _ => quotient(),
    }
}

fn real_arithmetic<T: Floating>(operator: Operator, left: &Value, right: &Value) -> Vec<Component> {
    let has_scalar = left.ty.is_scalar() || right.ty.is_scalar();
    if operator == Operator::Multiply && !has_scalar && (left.ty.is_matrix() || right.ty.is_matrix()) {
        let inner = right.ty.basic().map_or(1, |(_, rows, _)| rows);
        return T::split(matrix_product(&left.reals(), &right.reals(), inner));
    }
    T::split(for_each_component(&[left.reals(), right.reals()], |x: &[T]| match operator {
        Operator::Add => x[0] + x[1],
        Operator::Subtract => x[0] - x[1],
        Operator::Multiply => x[0] * x[1],
        _ => x[0] / x[1],
    }))
}

/// A vector on the left is one row, and one on the right is one column. `inner` is the length of those.
fn matrix_product<T: Floating>(left: &[T], right: &[T], inner: usize) -> Vec<T> {
    let row_count = left.len() / inner;
    let rows: Vec<Vec<T>> =
        (0..row_count).map(|row| left.iter().skip(row).step_by(row_count).copied().collect()).collect();
    right.chunks(inner).flat_map(|column| rows.iter().map(|row| dot(row, column))).collect()
}

/// Any operator whose operands are both evaluated.
fn binary(operator: Operator, left: &Value, right: &Value) -> Vec<Component> {
    use Operator::*;
    match (operator, left.ty.scalar()) {
        (Sequence, _) => right.components.clone(),
        (Equal | NotEqual, _) => {
            let equal = compare_each(Equal, left, right).fold(Mask::from(true), |all, it| all & it);
            vec![Component::Mask(equal ^ (operator == NotEqual))]
        }
        (Less | LessEqual | Greater | GreaterEqual, _) => {
            compare_each(operator, left, right).map(Component::Mask).collect()
        }
        (_, Some(Scalar::Float)) => real_arithmetic::<F32>(operator, left, right),
        (_, Some(Scalar::Double)) => real_arithmetic::<F64>(operator, left, right),
        (_, scalar) => {
            let formula = |x: &[I32]| integer_arithmetic(operator, scalar == Some(Scalar::Int), x[0], x[1]);
            for_each_component(&[left.words(), right.words()], formula).into_iter().map(Component::Bits).collect()
        }
    }
}

/// An operand of a sum. A product of floats that is written there is not rounded before it is added.
pub enum Term {
    Plain(Value),
    Product(Value, Value),
}

impl Term {
    /// Applies the next operator of a chain. `ty` is the type of the result. A precise product is rounded at once.
    pub fn combine(self, operator: Operator, right: Term, ty: &Type, is_precise: bool) -> Term {
        if matches!(operator, Operator::Add | Operator::Subtract) {
            return Term::Plain(Value { ty: ty.clone(), components: sum(operator, self, right) });
        }
        let (left, right) = (self.value(), right.value());
        let is_by_components = ty.scalar() == Some(Scalar::Float) && !left.ty.is_matrix() && !right.ty.is_matrix();
        if operator == Operator::Multiply && is_by_components && !is_precise {
            return Term::Product(left, right);
        }
        Term::Plain(Value { ty: ty.clone(), components: binary(operator, &left, &right) })
    }

    pub fn value(self) -> Value {
        match self {
            Self::Plain(value) => value,
            Self::Product(a, b) => {
                let components = binary(Operator::Multiply, &a, &b);
                Value { ty: if a.components.len() == 1 { b.ty } else { a.ty }, components }
            }
        }
    }
}

/// Adds or subtracts.
fn sum(operator: Operator, left: Term, right: Term) -> Vec<Component> {
    let fused = |values: [Value; 3], formula: fn([F32; 3]) -> F32| {
        let size = values.iter().map(|value| value.components.len()).max().unwrap_or(0);
        (0..size).map(|index| formula(values.each_ref().map(|value| value.broadcast(index).float())).into()).collect()
    };
    match (operator, left, right) {
        (Operator::Add, other, Term::Product(a, b)) | (Operator::Add, Term::Product(a, b), other) => {
            fused([a, b, other.value()], |[a, b, c]| a.mul_add(b, c))
        }
        // The difference of two products stays as written, so that it is 0 where they are equal.
        (_, Term::Plain(c), Term::Product(a, b)) => fused([a, b, c], |[a, b, c]| c.sub_product(a, b)),
        (_, Term::Product(a, b), Term::Plain(c)) => fused([a, b, c], |[a, b, c]| a.mul_add(b, -c)),
        (_, left, right) => binary(operator, &left.value(), &right.value()),
    }
}

pub fn negate(value: &Value) -> Vec<Component> {
    match value.ty.scalar() {
        Some(Scalar::Float) => F32::split(value.floats().into_iter().map(|it| -it)),
        Some(Scalar::Double) => F64::split(value.reals().into_iter().map(|it: F64| -it)),
        _ => value.words().into_iter().map(|it| Component::Bits(I32::from(0) - it)).collect(),
    }
}

pub fn construct(ty: &Type, arguments: &[Value]) -> Vec<Component> {
    let components: Vec<Component> = arguments.iter().flat_map(|argument| argument.components_for(ty)).collect();
    let (Some((scalar, rows, _)), [only]) = (ty.basic(), arguments) else { return components[..ty.size()].to_vec() };
    let number = |value: f32| match scalar {
        Scalar::Double => F64::split([f64::from(value).into()]),
        _ => F32::split([value.into()]),
    };
    let places = (0..ty.components()).map(|index| (index / rows, index % rows));
    let diagonal = |(column, row), value: Vec<Component>| if column == row { value } else { number(0.0) };
    match only.ty.basic() {
        Some((_, 1, _)) if ty.is_matrix() => places.flat_map(|place| diagonal(place, components.clone())).collect(),
        Some((_, 1, _)) => components.repeat(rows),
        Some((_, from_rows, 2..)) if ty.is_matrix() => {
            let given = |(column, row)| {
                components.chunks(scalar.words()).nth(column * from_rows + row).filter(|_| row < from_rows)
            };
            places.flat_map(|place| given(place).map_or_else(|| diagonal(place, number(1.0)), <[_]>::to_vec)).collect()
        }
        _ => components[..ty.size()].to_vec(),
    }
}
