//! The answer to a query, and its conversion to the type that was asked for (OpenGL 2.1, section 6.1.2).

use crate::gl::prelude::*;
use glam::Mat4;
use smallvec::SmallVec;

/// Values such as colours, normals and depths, whose range [-1, 1] maps to the whole range of an integer.
#[derive(Clone, Copy, PartialEq)]
pub struct Normalized<const N: usize>(pub [f32; N]);

pub type Color = Normalized<4>;

impl Color {
    pub const CLEAR: Self = Self([0.0; 4]);
    pub const BLACK: Self = Self([0.0, 0.0, 0.0, 1.0]);
}

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    /// An enum, a name or a mask: a pattern of bits.
    Bits,
    Number,
    Normalized,
}

pub struct Values {
    meaning: Meaning,
    numbers: SmallVec<[f64; 4]>,
}

impl Values {
    pub fn numbers<T: Into<f64>>(numbers: impl IntoIterator<Item = T>) -> Self {
        Self { meaning: Meaning::Number, numbers: numbers.into_iter().map(Into::into).collect() }
    }

    pub fn bits(patterns: impl IntoIterator<Item = u32>) -> Self {
        Self { meaning: Meaning::Bits, ..Self::numbers(patterns) }
    }

    pub fn count(&self) -> usize {
        self.numbers.len()
    }

    pub fn saturated(self) -> Self {
        Self { numbers: self.numbers.iter().map(|number| number.clamp(0.0, 1.0)).collect(), ..self }
    }

    pub(super) fn converted<T: Queried>(&self) -> impl ExactSizeIterator<Item = T> {
        self.numbers.iter().map(|&number| T::from_number(number, self.meaning))
    }
}

/// A pointer that a query returns.
pub struct Address(pub usize);

pub trait ToValues {
    fn values(&self) -> Values;
}

macro_rules! to_values {
    ($([$($generics:tt)*] $type:ty: |$value:ident| $body:expr;)*) => {$(
        impl<$($generics)*> ToValues for $type {
            fn values(&self) -> Values {
                let $value = self;
                $body
            }
        }
    )*};
}

to_values! {
    [] bool: |flag| Values::numbers([u8::from(*flag)]);
    [] i32: |number| Values::numbers([*number]);
    [] usize: |number| Values::numbers([*number as f64]);
    [] f32: |number| Values::numbers([*number]);
    [] u32: |bits| Values::bits([*bits]);
    [] Mat4: |matrix| Values::numbers(matrix.to_cols_array());
    [T: GlEnum] T: |variant| variant.to_gl().values();
    [const N: usize] Normalized<N>: |values| Values { meaning: Meaning::Normalized, ..Values::numbers(values.0) };
    [T: ToValues, const N: usize] [T; N]: |items| {
        let mut all = items[0].values();
        items[1..].iter().for_each(|item| all.numbers.extend_from_slice(&item.values().numbers));
        all
    };
}

/// A type in which a query can answer.
pub trait Queried: Copy {
    fn from_number(number: f64, meaning: Meaning) -> Self;
}

macro_rules! queried {
    ($($type:ty: |$number:ident, $meaning:pat_param| $body:expr;)*) => {$(
        impl Queried for $type {
            fn from_number($number: f64, $meaning: Meaning) -> Self {
                $body
            }
        }
    )*};
}

queried! {
    Boolean: |number, _| Boolean((number != 0.0).into());
    f32: |number, _| number as f32;
    f64: |number, _| number;
    u32: |number, _| libm::round(number) as u32;
    u64: |number, _| libm::round(number) as u64;
    i64: |number, meaning| match meaning {
        Meaning::Normalized => i32::from_number(number, meaning).into(),
        Meaning::Bits | Meaning::Number => libm::round(number) as i64,
    };
    Fixed: |number, meaning| Fixed((if meaning == Meaning::Bits { number } else { number * FIXED_ONE }) as i32);
    i32: |number, meaning| match meaning {
        Meaning::Bits => number as u32 as i32,
        Meaning::Number => libm::round(number) as i32,
        Meaning::Normalized => (number * i32::UNIT) as i32,
    };
}
