//! Loops over rows, for the compiler to vectorise. They use AVX2 where the CPU has it, with the same results.
#![allow(unsafe_code)]

/// Replaces each element by what `merge` makes of it and of the next value.
#[inline]
pub fn update<T: Copy, V>(row: &mut [T], values: impl Iterator<Item = V>, merge: impl Fn(T, V) -> T) {
    #[inline(always)]
    fn each<T: Copy, V>(row: &mut [T], values: impl Iterator<Item = V>, merge: impl Fn(T, V) -> T) {
        for (element, value) in row.iter_mut().zip(values) {
            *element = merge(*element, value);
        }
    }
    #[target_feature(enable = "avx2")]
    fn with_avx2<T: Copy, V>(row: &mut [T], values: impl Iterator<Item = V>, merge: impl Fn(T, V) -> T) {
        each(row, values, merge);
    }
    // SAFETY: the feature was just detected.
    if is_x86_feature_detected!("avx2") { unsafe { with_avx2(row, values, merge) } } else { each(row, values, merge) }
}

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
