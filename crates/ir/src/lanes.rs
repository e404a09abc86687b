//! Typed views of a vector, and masks. A cast between views keeps the bits and costs nothing.

use std::array::from_fn;
use std::ops;

use crate::builder::{push, with};
use crate::{Access, Address, Binary, Comparison, Id, LANES, Logic, Op, Scalar, Shift, Unary, Value};

macro_rules! vectors {
    ($($(#[$doc:meta])* $name:ident),*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $name(Id);

        impl Value for $name {
            fn id(self) -> Id {
                self.0
            }

            fn from_id(id: Id) -> Self {
                $name(id)
            }
        }

        impl $name {
            pub fn load(from: Address) -> Self {
                $name(push(Op::Load { access: Access::Vector, from, fixed: false }))
            }

            /// A vector from memory that does not change from here on.
            pub fn fixed(from: Address) -> Self {
                $name(push(Op::Load { access: Access::Vector, from, fixed: true }))
            }

            /// One word in every lane, from memory that does not change while the program runs.
            pub fn uniform(from: Address) -> Self {
                $name(push(Op::Load { access: Access::Splat, from, fixed: true }))
            }

            /// One word in every lane.
            pub fn load_word(from: Address) -> Self {
                $name(push(Op::Load { access: Access::Splat, from, fixed: false }))
            }

            pub fn store(self, to: Address) {
                push(Op::Store { access: Access::Vector, to, value: self.0 });
            }

            pub fn bits(self) -> I32 {
                I32(self.0)
            }

            /// In each row, the lanes `picks[0]` and `picks[1]` of this vector, then two of the other.
            pub fn shuffle(self, other: Self, picks: [u8; 4]) -> Self {
                let picks = picks.iter().rev().fold(0, |all, pick| all << 2 | pick & 3);
                $name(push(Op::Shuffle(self.0, other.0, picks)))
            }
        }
    )*};
}

vectors! {
    /// A float in each lane.
    F32,
    /// An integer in each lane. Arithmetic wraps.
    I32,
    /// Two 16-bit integers in each lane.
    I16x2,
    /// Four bytes in each lane.
    U8x4
}

macro_rules! operators {
    ($name:ident, $op:ident, $kind:ident: $($trait:ident $method:ident $variant:ident),*) => {$(
        impl<T: Into<$name>> ops::$trait<T> for $name {
            type Output = $name;

            fn $method(self, other: T) -> $name {
                $name(push(Op::$op($kind::$variant, self.0, other.into().0)))
            }
        }
    )*};
}

operators!(F32, Binary, Binary: Add add AddF, Sub sub SubF, Mul mul MulF, Div div DivF);
operators!(I32, Binary, Binary: Add add Add32, Sub sub Sub32, Mul mul Mul32);
operators!(I32, Binary, Binary: BitAnd bitand And, BitOr bitor Or, BitXor bitxor Xor);
operators!(I16x2, Binary, Binary: Add add Add16, Sub sub Sub16, Mul mul Mul16);
operators!(Mask, Logic, Logic: BitAnd bitand And, BitOr bitor Or, BitXor bitxor Xor);

macro_rules! methods {
    ($name:ident, binary: $($method:ident $variant:ident),*) => {
        impl $name {$(
            #[doc = concat!("[`Binary::", stringify!($variant), "`]")]
            pub fn $method(self, other: impl Into<$name>) -> $name {
                $name(push(Op::Binary(Binary::$variant, self.0, other.into().0)))
            }
        )*}
    };
    ($name:ident, unary: $($method:ident $variant:ident $result:ident),*) => {
        impl $name {$(
            #[doc = concat!("[`Unary::", stringify!($variant), "`]")]
            pub fn $method(self) -> $result {
                $result(push(Op::Unary(Unary::$variant, self.0)))
            }
        )*}
    };
    ($name:ident, compare: $($method:ident $variant:ident),*) => {
        impl $name {$(
            #[doc = concat!("[`Comparison::", stringify!($variant), "`]")]
            pub fn $method(self, other: impl Into<$name>) -> Mask {
                Mask(push(Op::Compare(Comparison::$variant, self.0, other.into().0)))
            }
        )*}
    };
    ($name:ident, shift: $left:ident $right:ident $signed:ident) => {
        impl ops::Shl<u8> for $name {
            type Output = $name;

            fn shl(self, count: u8) -> $name {
                $name(push(Op::Shift(Shift::$left, self.0, count)))
            }
        }

        /// Shifts zeroes in.
        impl ops::Shr<u8> for $name {
            type Output = $name;

            fn shr(self, count: u8) -> $name {
                $name(push(Op::Shift(Shift::$right, self.0, count)))
            }
        }

        impl $name {
            pub fn shr_signed(self, count: u8) -> $name {
                $name(push(Op::Shift(Shift::$signed, self.0, count)))
            }
        }
    };
}

methods!(F32, binary: min MinF, max MaxF);
methods!(F32, unary: sqrt Sqrt F32, round Round F32, floor Floor F32, ceil Ceil F32, truncate Truncate F32);
methods!(F32, unary: round_to_int RoundToInt I32, truncate_to_int TruncateToInt I32, swap_rows SwapRows F32);
methods!(F32, compare: less LessF, less_equal LessEqualF, equal EqualF, not_equal NotEqualF);
methods!(I32, binary: min Min32, max Max32, min_unsigned MinU32, shl_by ShiftLeft32, shr_by ShiftRight32);
methods!(I32, unary: to_float FromInt F32);
methods!(I32, compare: equal Equal32, greater Greater32);
methods!(I32, shift: Left32 Right32 RightSigned32);
methods!(I16x2, binary: saturating_add AddSaturate16, saturating_sub SubSaturate16, min Min16, max Max16);
methods!(I16x2, binary: sub_to_zero SubSaturateU16, mul_high_unsigned MulHighU16, mul_round MulRound16);
methods!(I16x2, shift: Left16 Right16 RightSigned16);
methods!(U8x4, binary: saturating_add AddSaturateU8, saturating_sub SubSaturateU8, min MinU8, max MaxU8);

impl From<f32> for F32 {
    fn from(value: f32) -> F32 {
        I32::from(value.to_bits() as i32).as_float()
    }
}

impl From<i32> for I32 {
    fn from(value: i32) -> I32 {
        I32::from_lanes(|_| value)
    }
}

/// The same value in both halves.
impl From<u16> for I16x2 {
    fn from(value: u16) -> I16x2 {
        I32::from((u32::from(value) * 0x1_0001) as i32).as_halves()
    }
}

impl ops::Neg for F32 {
    type Output = F32;

    fn neg(self) -> F32 {
        (self.bits() ^ i32::MIN).as_float()
    }
}

impl F32 {
    /// The value of a constant that is the same in every lane.
    pub fn as_constant(self) -> Option<f32> {
        self.bits().as_constant().map(|bits| f32::from_bits(bits as u32))
    }

    /// `self * factor + addend`, rounded once.
    pub fn mul_add(self, factor: impl Into<F32>, addend: impl Into<F32>) -> F32 {
        F32(push(Op::MulAdd { a: self.0, b: factor.into().0, c: addend.into().0, negate: false }))
    }

    /// `self - a * b`, rounded once.
    pub fn sub_product(self, a: impl Into<F32>, b: impl Into<F32>) -> F32 {
        F32(push(Op::MulAdd { a: a.into().0, b: b.into().0, c: self.0, negate: true }))
    }

    pub fn abs(self) -> F32 {
        (self.bits() & i32::MAX).as_float()
    }

    /// A NaN gives `low`.
    pub fn clamp(self, low: impl Into<F32>, high: impl Into<F32>) -> F32 {
        self.max(low).min(high)
    }

    /// Clamps to [0, 1]. A NaN gives 0.
    pub fn saturate(self) -> F32 {
        self.clamp(0.0, 1.0)
    }

    pub fn greater(self, other: impl Into<F32>) -> Mask {
        other.into().less(self)
    }

    pub fn greater_equal(self, other: impl Into<F32>) -> Mask {
        other.into().less_equal(self)
    }

    /// Each lane takes the value of its left or right neighbour in its 2x2 quad.
    pub fn swap_columns(self) -> F32 {
        self.shuffle(self, [1, 0, 3, 2])
    }
}

impl I32 {
    pub fn from_lanes(lane: impl Fn(usize) -> i32) -> I32 {
        let lanes = from_fn::<_, LANES, _>(|i| lane(i) as u32);
        I32(with(|builder| builder.constant(lanes)))
    }

    /// The value of a constant that is the same in every lane.
    pub fn as_constant(self) -> Option<i32> {
        with(|builder| builder.word_of(self.0)).map(|word| word as i32)
    }

    pub fn as_float(self) -> F32 {
        F32(self.0)
    }

    pub fn as_halves(self) -> I16x2 {
        I16x2(self.0)
    }

    pub fn as_bytes(self) -> U8x4 {
        U8x4(self.0)
    }

    /// `self & !other`
    pub fn without(self, other: impl Into<I32>) -> I32 {
        I32(push(Op::Binary(Binary::AndNot, other.into().0, self.0)))
    }

    pub fn clamp(self, low: impl Into<I32>, high: impl Into<I32>) -> I32 {
        self.max(low).min(high)
    }

    pub fn less(self, other: impl Into<I32>) -> Mask {
        other.into().greater(self)
    }

    /// Each lane takes the word of its row that starts at the given byte: 0, 4, 8 or 12.
    pub fn pick_words(self, starts: I32) -> I32 {
        I32(push(Op::Binary(Binary::PickBytes, self.0, (starts.pick_bytes([0; 4]) | 0x0302_0100).0)))
    }

    /// Rearranges the bytes of each lane, lowest first. A pick past 3 gives 0.
    pub fn pick_bytes(self, picks: [u8; 4]) -> I32 {
        if picks == [0, 1, 2, 3] {
            return self;
        }
        self.pick_in_row(|column| picks.map(|pick| if pick < 4 { column as u8 * 4 + pick } else { 0x80 }))
    }

    /// The lane in each column takes any four of the 16 bytes of its row. A pick from 0x80 up gives 0.
    pub fn pick_in_row(self, picks: impl Fn(usize) -> [u8; 4]) -> I32 {
        let control = I32::from_lanes(|lane| i32::from_le_bytes(picks(lane % 4)));
        I32(push(Op::Binary(Binary::PickBytes, self.0, control.0)))
    }
}

/// A truth value in each lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mask(Id);

impl Value for Mask {
    fn id(self) -> Id {
        self.0
    }

    fn from_id(id: Id) -> Self {
        Mask(id)
    }
}

impl From<bool> for Mask {
    fn from(value: bool) -> Mask {
        Mask(push(Op::MaskConstant(if value { u16::MAX } else { 0 })))
    }
}

impl ops::Not for Mask {
    type Output = Mask;

    fn not(self) -> Mask {
        self ^ true
    }
}

impl Mask {
    /// Lane `i` is bit `i`.
    pub fn from_bits(bits: Scalar) -> Mask {
        Mask(push(Op::MaskFromBits(bits.id())))
    }

    /// Lane `i` is bit `i`. As a condition, it holds if any lane does.
    pub fn bits(self) -> Scalar {
        Scalar::from_op(Op::MaskToBits(self.0))
    }

    /// The value of a constant that is the same in every lane.
    pub fn as_constant(self) -> Option<bool> {
        with(|builder| builder.mask_of(self.0)).filter(|bits| [0, u16::MAX].contains(bits)).map(|bits| bits != 0)
    }

    /// Chooses between two vectors, lane by lane.
    pub fn select<T: Value>(self, yes: T, no: T) -> T {
        let (mask, yes, no) = match with(|builder| builder.negated(self.0)) {
            Some(mask) => (mask, no, yes),
            None => (self.0, yes, no),
        };
        T::from_op(Op::Select { mask, yes: yes.id(), no: no.id() })
    }
}
