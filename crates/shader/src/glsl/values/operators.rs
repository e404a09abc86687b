//! What operators and constructors compute.

use tilegl_ir::{F32, I32, Mask};

use super::integers::{divide, divide_unsigned, less_unsigned, shift_left, shift_right};
use super::{Component, Value};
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

/// Compares two scalars.
pub fn compare(operator: Operator, scalar: Option<Scalar>, a: Component, b: Component) -> Mask {
    match (operator, scalar) {
        (Operator::Greater, _) => compare(Operator::Less, scalar, b, a),
        (Operator::GreaterEqual, _) => compare(Operator::LessEqual, scalar, b, a),
        (Operator::NotEqual, _) => !compare(Operator::Equal, scalar, a, b),
        (Operator::Less, Some(Scalar::Float)) => a.float().less(b.float()),
        (Operator::Less, Some(Scalar::Uint)) => less_unsigned(a.word(), b.word()),
        (Operator::Less, _) => a.word().less(b.word()),
        (Operator::LessEqual, Some(Scalar::Float)) => a.float().less_equal(b.float()),
        (Operator::LessEqual, _) => !compare(Operator::Less, scalar, b, a),
        (_, Some(Scalar::Float)) => a.float().equal(b.float()),
        (_, Some(Scalar::Bool)) => !(a.mask() ^ b.mask()),
        _ => a.word().equal(b.word()),
    }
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

fn arithmetic(operator: Operator, scalar: Option<Scalar>, a: Component, b: Component) -> Component {
    match (operator, scalar == Some(Scalar::Float)) {
        (Operator::Add, true) => (a.float() + b.float()).into(),
        (Operator::Subtract, true) => (a.float() - b.float()).into(),
        (Operator::Multiply, true) => (a.float() * b.float()).into(),
        (_, true) => (a.float() / b.float()).into(),
        (_, false) => Component::Bits(integer_arithmetic(operator, scalar == Some(Scalar::Int), a.word(), b.word())),
    }
}

/// A vector on the left is one row, and one on the right is one column.
fn matrix_product(left: &Value, right: &Value) -> Vec<Component> {
    let inner = right.ty.basic().map_or(1, |(_, rows, _)| rows);
    let (left, right) = (left.floats(), right.floats());
    let row_count = left.len() / inner;
    let rows: Vec<Vec<F32>> =
        (0..row_count).map(|row| left.iter().skip(row).step_by(row_count).copied().collect()).collect();
    right.chunks(inner).flat_map(|column| rows.iter().map(|row| dot(row, column).into())).collect()
}

/// Any operator whose operands are both evaluated.
fn binary(operator: Operator, left: &Value, right: &Value) -> Vec<Component> {
    use Operator::*;
    let scalar = left.ty.scalar();
    let has_scalar = left.components.len() == 1 || right.components.len() == 1;
    match operator {
        Sequence => right.components.clone(),
        Equal | NotEqual => {
            let pairs = left.ty.scalars().into_iter().zip(left.components.iter().zip(&right.components));
            let equal = pairs.fold(Mask::from(true), |all, (scalar, (&a, &b))| all & compare(Equal, scalar, a, b));
            vec![Component::Mask(equal ^ (operator == NotEqual))]
        }
        Less | LessEqual | Greater | GreaterEqual => {
            vec![Component::Mask(compare(operator, scalar, left.components[0], right.components[0]))]
        }
        Multiply if !has_scalar && (left.ty.is_matrix() || right.ty.is_matrix()) => matrix_product(left, right),
        _ => (0..left.components.len().max(right.components.len()))
            .map(|index| arithmetic(operator, scalar, left.broadcast(index), right.broadcast(index)))
            .collect(),
    }
}

/// An operand of a sum. A product of floats that is written there is not rounded before it is added.
pub enum Term {
    Plain(Value),
    Product(Value, Value),
}

impl Term {
    /// Applies the next operator of a chain. `ty` is the type of the result.
    pub fn combine(self, operator: Operator, right: Term, ty: &Type) -> Term {
        if matches!(operator, Operator::Add | Operator::Subtract) {
            return Term::Plain(Value { ty: ty.clone(), components: sum(operator, self, right) });
        }
        let (left, right) = (self.value(), right.value());
        let is_by_components = ty.scalar() == Some(Scalar::Float) && !left.ty.is_matrix() && !right.ty.is_matrix();
        if operator == Operator::Multiply && is_by_components {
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
    let is_float = value.ty.scalar() == Some(Scalar::Float);
    value
        .components
        .iter()
        .map(|it| if is_float { (-it.float()).into() } else { Component::Bits(I32::from(0) - it.word()) })
        .collect()
}

pub fn construct(ty: &Type, arguments: &[Value]) -> Vec<Component> {
    let components: Vec<Component> = arguments.iter().flat_map(|argument| argument.components_for(ty)).collect();
    let (Some((_, rows, _)), [only]) = (ty.basic(), arguments) else { return components[..ty.size()].to_vec() };
    let places = (0..ty.size()).map(|index| (index / rows, index % rows));
    let diagonal = |(column, row), value: Component| if column == row { value } else { F32::from(0.0).into() };
    match only.ty.basic() {
        Some((_, 1, _)) if ty.is_matrix() => places.map(|place| diagonal(place, components[0])).collect(),
        Some((_, 1, _)) => vec![components[0]; rows],
        Some((_, from_rows, 2..)) if ty.is_matrix() => {
            let given = |(column, row)| components.get(column * from_rows + row).filter(|_| row < from_rows).copied();
            places.map(|place| given(place).unwrap_or_else(|| diagonal(place, F32::from(1.0).into()))).collect()
        }
        _ => components[..ty.size()].to_vec(),
    }
}
