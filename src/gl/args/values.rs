//! The answer to a query, and its conversion to the type that was asked for (OpenGL 2.1, section 6.1.2).
//!
//! [`ToValues`] only moves bits, and so does a query in the type that the state is stored in. Neither depends on the
//! floating-point mode.

use crate::gl::prelude::*;
use glam::Mat4;
use smallvec::SmallVec;
use std::array::from_fn;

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

/// The type of a 32-bit word of state.
#[derive(Clone, Copy, PartialEq)]
#[repr(u32)]
pub enum WordType {
    Bits,
    Integer,
    Float,
    Normalized,
}

pub enum Values {
    /// The first `len` words count.
    Words {
        ty: WordType,
        len: u32,
        words: [u32; 4],
    },
    Matrix(Mat4),
    Doubles(Meaning, SmallVec<[f64; 4]>),
}

impl Values {
    pub fn numbers<T: Into<f64>>(numbers: impl IntoIterator<Item = T>) -> Self {
        Self::Doubles(Meaning::Number, numbers.into_iter().map(Into::into).collect())
    }

    pub fn bits(patterns: impl IntoIterator<Item = u32>) -> Self {
        Self::Doubles(Meaning::Bits, patterns.into_iter().map(Into::into).collect())
    }

    #[inline(always)]
    fn words<const N: usize>(ty: WordType, given: [u32; N]) -> Self {
        const { assert!(N <= 4) };
        Self::Words { ty, len: N as u32, words: from_fn(|index| given.get(index).copied().unwrap_or(0)) }
    }

    pub fn count(&self) -> usize {
        match self {
            Self::Words { len, .. } => *len as usize,
            Self::Matrix(_) => 16,
            Self::Doubles(_, numbers) => numbers.len(),
        }
    }

    fn meaning(&self) -> Meaning {
        match *self {
            Self::Words { ty: WordType::Bits, .. } => Meaning::Bits,
            Self::Words { ty: WordType::Normalized, .. } => Meaning::Normalized,
            Self::Words { .. } | Self::Matrix(_) => Meaning::Number,
            Self::Doubles(meaning, _) => meaning,
        }
    }

    fn doubles(&self) -> impl Iterator<Item = f64> {
        (0..self.count()).map(move |index| match self {
            Self::Words { ty: WordType::Bits, words, .. } => words[index].into(),
            Self::Words { ty: WordType::Integer, words, .. } => (words[index] as i32).into(),
            Self::Words { words, .. } => f32::from_bits(words[index]).into(),
            Self::Matrix(matrix) => matrix.as_ref()[index].into(),
            Self::Doubles(_, numbers) => numbers[index],
        })
    }

    pub fn saturated(self) -> Self {
        Self::Doubles(self.meaning(), self.doubles().map(|number| number.clamp(0.0, 1.0)).collect())
    }

    /// It may be called in any floating-point mode.
    #[inline(always)]
    pub(super) fn write<T: Queried>(&self, out: Out<T>) {
        match (self, T::FROM_WORD) {
            (&Self::Words { ty, len, words }, Some((types, from_word))) if types.contains(&ty) => match len {
                1 => out.set(0, from_word(words[0])),
                4 => out.set_from(0, words.map(from_word)),
                _ => out.fill(words.into_iter().take(len as usize).map(from_word)),
            },
            (Self::Matrix(matrix), Some((types, from_word))) if types.contains(&WordType::Float) => {
                out.set_from(0, from_fn::<_, 16, _>(|index| from_word(matrix.as_ref()[index].to_bits())))
            }
            _ => self.write_converted(out),
        }
    }

    #[inline(never)]
    fn write_converted<T: Queried>(&self, out: Out<T>) {
        let meaning = self.meaning();
        render::with_default_float_mode(|| out.fill(self.doubles().map(|number| T::from_number(number, meaning))));
    }
}

/// The name of a piece of state, whose [`Values`] are looked up as they are written to the program's memory.
pub struct StateQuery(pub u32);

/// A pointer that a query returns.
pub struct Address(pub usize);

/// State that is one word.
pub trait ToWord {
    const TYPE: WordType;

    fn word(&self) -> u32;
}

macro_rules! to_word {
    ($([$($generics:tt)*] $type:ty: $word_type:ident, |$value:ident| $body:expr;)*) => {$(
        impl<$($generics)*> ToWord for $type {
            const TYPE: WordType = WordType::$word_type;

            #[inline(always)]
            fn word(&self) -> u32 {
                let $value = *self;
                $body
            }
        }
    )*};
}

to_word! {
    [] bool: Integer, |flag| flag.into();
    [] i32: Integer, |number| number as u32;
    [] f32: Float, |number| number.to_bits();
    [] u32: Bits, |bits| bits;
    [T: GlEnum] T: Bits, |variant| variant.to_gl();
}

pub trait ToValues {
    fn values(&self) -> Values;
}

macro_rules! to_values {
    ($([$($generics:tt)*] $type:ty: |$value:ident| $body:expr;)*) => {$(
        impl<$($generics)*> ToValues for $type {
            #[inline(always)]
            fn values(&self) -> Values {
                let $value = self;
                $body
            }
        }
    )*};
}

to_values! {
    [T: ToWord] T: |value| Values::words(T::TYPE, [value.word()]);
    [T: ToWord, const N: usize] [T; N]: |items| Values::words::<N>(T::TYPE, from_fn(|index| items[index].word()));
    [const N: usize] Normalized<N>: |values| Values::words(WordType::Normalized, values.0.map(f32::to_bits));
    [] [[f32; 2]; 2]: |pairs| [pairs[0][0], pairs[0][1], pairs[1][0], pairs[1][1]].values();
    [] Mat4: |matrix| Values::Matrix(*matrix);
    [] usize: |number| i32::try_from(*number).map_or_else(|_| Values::numbers([*number as f64]), |it| it.values());
}

/// The types of word that a type takes with no arithmetic, and how.
type FromWord<T> = Option<(&'static [WordType], fn(u32) -> T)>;

const INTEGERS: &[WordType] = &[WordType::Bits, WordType::Integer];
const FLOATS: &[WordType] = &[WordType::Float, WordType::Normalized];

/// A type in which a query can answer.
pub trait Queried: Copy + 'static {
    const FROM_WORD: FromWord<Self> = None;

    fn from_number(number: f64, meaning: Meaning) -> Self;
}

macro_rules! queried {
    ($($type:ty $([$types:ident, $from_word:expr])?: |$number:ident, $meaning:pat_param| $body:expr;)*) => {$(
        impl Queried for $type {
            $(const FROM_WORD: FromWord<Self> = Some(($types, $from_word));)?

            fn from_number($number: f64, $meaning: Meaning) -> Self {
                $body
            }
        }
    )*};
}

queried! {
    Boolean [INTEGERS, |word| Boolean((word != 0).into())]: |number, _| Boolean((number != 0.0).into());
    f32 [FLOATS, f32::from_bits]: |number, _| number as f32;
    f64: |number, _| number;
    u32: |number, _| libm::round(number) as u32;
    u64: |number, _| libm::round(number) as u64;
    i64: |number, meaning| match meaning {
        Meaning::Normalized => i32::from_number(number, meaning).into(),
        Meaning::Bits | Meaning::Number => libm::round(number) as i64,
    };
    Fixed: |number, meaning| Fixed((if meaning == Meaning::Bits { number } else { number * FIXED_ONE }) as i32);
    i32 [INTEGERS, u32::cast_signed]: |number, meaning| match meaning {
        Meaning::Bits => number as u32 as i32,
        Meaning::Number => libm::round(number) as i32,
        // To the nearest, and a tie towards 0, as OpenGL 2.1 has it for a half.
        Meaning::Normalized => libm::ceil(number.abs() * i32::UNIT - 0.5).copysign(number) as i32,
    };
}
