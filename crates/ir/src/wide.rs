//! Lanes of 64 bits.
//!
//! Sixteen of them take two vectors of eight elements. The first vector has lanes 0 and 1 of each row, and the second
//! has lanes 2 and 3. No value then leaves its row, so a back end may split vectors between any two rows.

use std::array::from_fn;
use std::ops;

use crate::{Binary, F32, I32, Mask, Op, Unary, Value};

/// A 64-bit integer in each lane. Arithmetic wraps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct I64([I32; 2]);

/// A double in each lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct F64(I64);

impl I64 {
    pub fn from_words(low: I32, high: I32) -> I64 {
        let pairs = [[0, 1, 0, 1], [2, 3, 2, 3]].map(|picks| low.shuffle(high, picks));
        I64(pairs.map(|pair| pair.shuffle(pair, [0, 2, 1, 3])))
    }

    pub fn from_signed(value: I32) -> I64 {
        I64::from_words(value, value.shr_signed(31))
    }

    /// Each lane's word twice.
    fn doubled(value: I32) -> I64 {
        I64([[0, 0, 1, 1], [2, 2, 3, 3]].map(|picks| value.shuffle(value, picks)))
    }

    pub fn low(self) -> I32 {
        self.0[0].shuffle(self.0[1], [0, 2, 0, 2])
    }

    pub fn high(self) -> I32 {
        self.0[0].shuffle(self.0[1], [1, 3, 1, 3])
    }

    pub fn as_double(self) -> F64 {
        F64(self)
    }

    fn unary(self, op: Unary) -> I64 {
        I64(self.0.map(|part| I32::from_op(Op::Unary(op, part.id()))))
    }

    fn binary(self, op: Binary, other: I64) -> I64 {
        I64(from_fn(|part| I32::from_op(Op::Binary(op, self.0[part].id(), other.0[part].id()))))
    }

    /// A count past 63 gives 0.
    pub fn shl_by(self, count: impl Into<I64>) -> I64 {
        self.binary(Binary::ShiftLeft64, count.into())
    }

    /// Shifts zeroes in. A count past 63 gives 0.
    pub fn shr_by(self, count: impl Into<I64>) -> I64 {
        self.binary(Binary::ShiftRight64, count.into())
    }

    /// Shifts copies of the sign in.
    pub fn shr_signed_by(self, count: impl Into<I64>) -> I64 {
        let sign = I64::doubled(self.high().shr_signed(31));
        (self ^ sign).shr_by(count) ^ sign
    }

    pub fn equal(self, other: I64) -> Mask {
        self.low().equal(other.low()) & self.high().equal(other.high())
    }

    pub fn less(self, other: I64) -> Mask {
        let low_is_less = (self.low() ^ i32::MIN).less(other.low() ^ i32::MIN);
        self.high().less(other.high()) | self.high().equal(other.high()) & low_is_less
    }

    pub fn less_unsigned(self, other: I64) -> Mask {
        (self ^ i64::MIN).less(other ^ i64::MIN)
    }

    pub fn select(mask: Mask, yes: I64, no: I64) -> I64 {
        no ^ (yes ^ no) & I64::doubled(mask.select(I32::from(-1), 0.into()))
    }
}

impl From<i64> for I64 {
    fn from(value: i64) -> I64 {
        I64([I32::from_lanes(|word| (value >> (word % 2 * 32)) as i32); 2])
    }
}

impl From<f64> for F64 {
    fn from(value: f64) -> F64 {
        F64(I64::from(value.to_bits() as i64))
    }
}

impl<T: Into<I64>> ops::Mul<T> for I64 {
    type Output = I64;

    fn mul(self, other: T) -> I64 {
        let (other, product) = (other.into(), |a: I64, b: I64| a.binary(Binary::MulWideU32, b));
        product(self, other) + (product(self.shr_by(32), other) + product(self, other.shr_by(32))).shl_by(32)
    }
}

macro_rules! operators {
    ($name:ident: $($trait:ident $method:ident $variant:ident),*) => {$(
        impl<T: Into<$name>> ops::$trait<T> for $name {
            type Output = $name;

            fn $method(self, other: T) -> $name {
                self.binary(Binary::$variant, other.into())
            }
        }
    )*};
}

operators!(I64: Add add Add64, Sub sub Sub64, BitAnd bitand And, BitOr bitor Or, BitXor bitxor Xor);
operators!(F64: Add add AddD, Sub sub SubD, Mul mul MulD, Div div DivD);

macro_rules! methods {
    (unary: $($method:ident $variant:ident),*) => {$(
        pub fn $method(self) -> F64 {
            F64(self.0.unary(Unary::$variant))
        }
    )*};
    (binary: $($method:ident $variant:ident),*) => {$(
        pub fn $method(self, other: impl Into<F64>) -> F64 {
            self.binary(Binary::$variant, other.into())
        }
    )*};
    (compare: $($method:ident $variant:ident),*) => {$(
        pub fn $method(self, other: impl Into<F64>) -> Mask {
            self.binary(Binary::$variant, other.into()).bits().low().less(0)
        }
    )*};
}

impl F64 {
    methods!(unary: sqrt SqrtD, round RoundD, floor FloorD, ceil CeilD, truncate TruncateD);
    methods!(binary: min MinD, max MaxD);
    methods!(compare: less LessD, less_equal LessEqualD, equal EqualD);

    fn binary(self, op: Binary, other: F64) -> F64 {
        F64(self.0.binary(op, other.0))
    }

    pub fn bits(self) -> I64 {
        self.0
    }

    pub fn from_float(value: F32) -> F64 {
        F64(I64::doubled(value.bits()).unary(Unary::DoubleFromFloat))
    }

    pub fn from_int(value: I32) -> F64 {
        F64(I64::doubled(value).unary(Unary::DoubleFromInt))
    }

    pub fn to_float(self) -> F32 {
        self.0.unary(Unary::DoubleToFloat).low().as_float()
    }

    /// NaN, and what does not fit, give `i32::MIN`.
    pub fn truncate_to_int(self) -> I32 {
        self.0.unary(Unary::DoubleTruncateToInt).low()
    }

    /// `self * factor + addend`, rounded once.
    pub fn mul_add(self, factor: impl Into<F64>, addend: impl Into<F64>) -> F64 {
        let [a, b, c] = [self, factor.into(), addend.into()].map(|value| value.0.0);
        F64(I64(from_fn(|part| I32::from_op(Op::MulAddD(a[part].id(), b[part].id(), c[part].id())))))
    }

    pub fn abs(self) -> F64 {
        F64(self.0 & i64::MAX)
    }
}

impl ops::Neg for F64 {
    type Output = F64;

    fn neg(self) -> F64 {
        F64(self.0 ^ i64::MIN)
    }
}
