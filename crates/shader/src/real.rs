//! What floats and doubles have in common, so that a formula is written once for both.

use std::ops::{Add, Div, Mul, Neg, Sub};

use tilegl_ir::{F32, F64, I64, Mask};

pub trait Real:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Neg<Output = Self>
{
    const MIN_POSITIVE: f64;

    fn of(value: f64) -> Self;
    fn select(condition: Mask, yes: Self, no: Self) -> Self;
    /// `self - a * b`, rounded once.
    fn sub_product(self, a: Self, b: Self) -> Self;
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    fn abs(self) -> Self;
    fn sqrt(self) -> Self;
    fn truncate(self) -> Self;
    /// It gives `other` if either is a NaN, and so does `max`.
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    fn less(self, other: Self) -> Mask;
    fn less_equal(self, other: Self) -> Mask;
    fn equal(self, other: Self) -> Mask;
    fn is_constant(self) -> bool;
}

/// Methods that the type has under the same name.
macro_rules! forward {
    ($($method:ident($($parameter:ident),*) -> $result:ty;)*) => {$(
        fn $method(self $(, $parameter: Self)*) -> $result {
            self.$method($($parameter),*)
        }
    )*};
}

macro_rules! common_methods {
    () => {
        forward! {
            mul_add(factor, addend) -> Self;
            abs() -> Self;
            sqrt() -> Self;
            truncate() -> Self;
            min(other) -> Self;
            max(other) -> Self;
            less(other) -> Mask;
            less_equal(other) -> Mask;
            equal(other) -> Mask;
        }
    };
}

impl Real for F32 {
    const MIN_POSITIVE: f64 = f32::MIN_POSITIVE as f64;

    common_methods!();
    forward!(sub_product(a, b) -> Self;);

    fn of(value: f64) -> Self {
        (value as f32).into()
    }

    fn select(condition: Mask, yes: Self, no: Self) -> Self {
        condition.select(yes, no)
    }

    fn is_constant(self) -> bool {
        self.as_constant().is_some()
    }
}

impl Real for F64 {
    const MIN_POSITIVE: f64 = f64::MIN_POSITIVE;

    common_methods!();

    fn of(value: f64) -> Self {
        value.into()
    }

    fn select(condition: Mask, yes: Self, no: Self) -> Self {
        I64::select(condition, yes.bits(), no.bits()).as_double()
    }

    fn sub_product(self, a: Self, b: Self) -> Self {
        (-a).mul_add(b, self)
    }

    fn is_constant(self) -> bool {
        self.bits().high().as_constant().is_some()
    }
}
