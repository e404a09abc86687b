//! The functions on the bits of integers and of floating-point numbers (GLSL 4.60, sections 8.3 and 8.8).

use tilegl_ir::{F32, F64, I32, I64};

use crate::glsl::types::Scalar;
use crate::glsl::values::integers::{less_unsigned, shift_left, shift_right};
use crate::glsl::values::{Component, Floating, Value};

/// A word whose lowest `bits` are set. They can be none, or all 32.
fn low_ones(bits: I32) -> I32 {
    bits.equal(0).select(0.into(), shift_right((-1).into(), I32::from(32) - bits, false))
}

/// The arguments are the value, the offset and the number of bits.
pub fn extract(arguments: &[I32], is_signed: bool) -> I32 {
    let [value, offset, bits] = [0, 1, 2].map(|index| arguments[index]);
    let unused = I32::from(32) - bits;
    bits.equal(0).select(0.into(), shift_right(shift_left(value, unused - offset), unused, is_signed))
}

/// The arguments are the base, what is inserted, the offset and the number of bits.
pub fn insert(arguments: &[I32]) -> I32 {
    let [base, inserted, offset, bits] = [0, 1, 2, 3].map(|index| arguments[index]);
    base ^ (base ^ shift_left(inserted, offset)) & shift_left(low_ones(bits), offset)
}

pub fn reverse(value: I32) -> I32 {
    let swap = |word: I32, (shift, mask): (u8, i32)| word >> shift & mask | (word & mask) << shift;
    [(1, 0x5555_5555), (2, 0x3333_3333), (4, 0x0f0f_0f0f)].into_iter().fold(value.pick_bytes([3, 2, 1, 0]), swap)
}

pub fn count(value: I32) -> I32 {
    let pairs = value - (value >> 1 & 0x5555_5555);
    let nibbles = (pairs & 0x3333_3333) + (pairs >> 2 & 0x3333_3333);
    (((nibbles + (nibbles >> 4)) & 0x0f0f_0f0f) * 0x0101_0101) >> 24
}

/// The number of the highest bit of a word that is a float exactly, or rounds to one of the same exponent. 0 gives -1.
fn exponent_of(word: I32) -> I32 {
    ((word.to_float().bits() >> 23 & 0xff) - 127).max(-1)
}

pub fn lowest(value: I32) -> I32 {
    exponent_of(value & (I32::from(0) - value))
}

pub fn highest(value: I32) -> I32 {
    // With the bit below the highest cleared, the conversion cannot round up to the next power of two.
    value.less(0).select(31.into(), exponent_of(value.without(value >> 1)))
}

/// The first result for each pair of components, and then the second for each.
fn two_results(arguments: &[Value], formula: impl Fn(I32, I32) -> (I32, I32)) -> Vec<Component> {
    let pairs = arguments[0].words().into_iter().zip(arguments[1].words());
    let (first, second): (Vec<_>, Vec<_>) = pairs.map(|(a, b)| formula(a, b)).unzip();
    first.into_iter().chain(second).map(Component::Bits).collect()
}

pub fn add_with_carry(arguments: &[Value]) -> Vec<Component> {
    two_results(arguments, |a, b| (a + b, Component::Mask(less_unsigned(a + b, a)).word()))
}

pub fn subtract_with_borrow(arguments: &[Value]) -> Vec<Component> {
    two_results(arguments, |a, b| (a - b, Component::Mask(less_unsigned(a, b)).word()))
}

/// The high words of the products, and then the low ones.
pub fn multiply_extended(arguments: &[Value]) -> Vec<Component> {
    let is_signed = arguments[0].ty.scalar() == Some(Scalar::Int);
    two_results(arguments, |a, b| {
        let high = (I64::from_words(a, 0.into()) * I64::from_words(b, 0.into())).high();
        // Taken as unsigned, a negative factor is 2^32 too large, which adds the other factor to the high word.
        (if is_signed { high - (a.shr_signed(31) & b) - (b.shr_signed(31) & a) } else { high }, a * b)
    })
}

/// A floating-point format, by its highest word.
trait Format: Floating {
    /// The bits of that word that lie below the exponent.
    const FRACTION_BITS: u8;
    const BIAS: i32;

    fn top_word(self) -> I32;
    fn with_top_word(self, word: I32) -> Self;
}

impl Format for F32 {
    const FRACTION_BITS: u8 = 23;
    const BIAS: i32 = 127;

    fn top_word(self) -> I32 {
        self.bits()
    }

    fn with_top_word(self, word: I32) -> Self {
        word.as_float()
    }
}

impl Format for F64 {
    const FRACTION_BITS: u8 = 20;
    const BIAS: i32 = 1023;

    fn top_word(self) -> I32 {
        self.bits().high()
    }

    fn with_top_word(self, word: I32) -> Self {
        I64::from_words(self.bits().low(), word).as_double()
    }
}

fn significands_and_exponents<T: Format>(values: Vec<T>) -> Vec<Component> {
    /// Scaled up by this power of two, every denormal is normal.
    const SCALE: i32 = 64;
    let field = (2 * T::BIAS + 1) << T::FRACTION_BITS;
    let split = |x: T| {
        let (is_zero, is_denormal) = (x.equal(T::of(0.0)), x.abs().less(T::of(T::MIN_POSITIVE)));
        let normal = T::select(is_denormal, x * T::of(2f64.powi(SCALE)), x);
        let exponent = ((normal.top_word() & field) >> T::FRACTION_BITS) - (T::BIAS - 1);
        let significand = normal.with_top_word(normal.top_word().without(field) | (T::BIAS - 1) << T::FRACTION_BITS);
        let exponent = is_zero.select(0.into(), is_denormal.select(exponent - SCALE, exponent));
        (T::select(is_zero, x, significand), Component::Bits(exponent))
    };
    let (significands, exponents): (Vec<_>, Vec<_>) = values.into_iter().map(split).unzip();
    [T::split(significands), exponents].concat()
}

pub fn frexp(arguments: &[Value]) -> Vec<Component> {
    match &arguments[0] {
        x if x.is_double() => significands_and_exponents::<F64>(x.reals()),
        x => significands_and_exponents::<F32>(x.reals()),
    }
}

fn scaled<T: Format>(arguments: &[Value]) -> Vec<Component> {
    let power = |exponent: I32| T::of(0.0).with_top_word((exponent + T::BIAS) << T::FRACTION_BITS);
    T::split(arguments[0].reals().into_iter().zip(arguments[1].words()).map(|(x, exponent): (T, I32)| {
        // It takes three factors to get from the largest number to below the smallest.
        let step = |(x, rest): (T, I32), _| {
            let part = rest.clamp(1 - T::BIAS, T::BIAS);
            (x * power(part), rest - part)
        };
        let scaled = (0..3).fold((x, exponent), step).0;
        // As on GPUs, a result below the normal numbers is a zero of its sign.
        T::select(
            scaled.abs().less(T::of(T::MIN_POSITIVE)),
            T::of(0.0).with_top_word(scaled.top_word() & i32::MIN),
            scaled,
        )
    }))
}

pub fn ldexp(arguments: &[Value]) -> Vec<Component> {
    if arguments[0].is_double() { scaled::<F64>(arguments) } else { scaled::<F32>(arguments) }
}
