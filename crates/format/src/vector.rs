//! Loops over rows, for the compiler to vectorise. They use AVX2 where the CPU has it, with the same results.

pub use crate::arch::update;

/// Sets each element of `to` to what `convert` makes of the same one of `from`.
#[inline]
pub fn convert<F: Copy, T: Copy>(from: &[F], to: &mut [T], convert: impl Fn(F) -> T) {
    update(to, from.iter(), move |_, &value| convert(value));
}

/// Replaces each element by what `change` makes of it.
#[inline]
pub fn apply<T: Copy>(row: &mut [T], change: impl Fn(T) -> T) {
    update(row, 0..usize::MAX, move |element, _| change(element));
}
