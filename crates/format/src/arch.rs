//! All of this crate that depends on the CPU: byte shuffles, and the choice of wider vectors for loops.
#![allow(unsafe_code)]

type Vector = [u8; 16];

/// Replaces each element by what `merge` makes of it and of the next value.
#[inline]
pub fn update<T: Copy, V>(row: &mut [T], values: impl Iterator<Item = V>, merge: impl Fn(T, V) -> T) {
    #[inline(always)]
    fn each<T: Copy, V>(row: &mut [T], values: impl Iterator<Item = V>, merge: impl Fn(T, V) -> T) {
        for (element, value) in row.iter_mut().zip(values) {
            *element = merge(*element, value);
        }
    }
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2<T: Copy, V>(row: &mut [T], values: impl Iterator<Item = V>, merge: impl Fn(T, V) -> T) {
            each(row, values, merge);
        }
        // SAFETY: the feature was just detected.
        return unsafe { with_avx2(row, values, merge) };
    }
    each(row, values, merge);
}

/// Picks the bytes at `indices` from each vector of `source`, ors `ones` into them, and stores them in `target`. Returns
/// the number of vectors, which is 0 if the CPU has no such instruction. [`map_vectors`] explains the `steps`.
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
pub fn shuffle_vectors(source: &[u8], target: &mut [u8], steps: [usize; 2], indices: Vector, ones: Vector) -> usize {
    #[cfg(target_arch = "x86")]
    use std::arch::x86::{_mm_or_si128, _mm_shuffle_epi8};
    #[cfg(target_arch = "x86_64")]
    use std::arch::x86_64::{_mm_or_si128, _mm_shuffle_epi8};

    use bytemuck::cast;

    #[target_feature(enable = "ssse3")]
    fn with_ssse3(source: &[u8], target: &mut [u8], steps: [usize; 2], indices: Vector, ones: Vector) -> usize {
        map_vectors(source, target, steps, |it| {
            cast(_mm_or_si128(_mm_shuffle_epi8(cast(it), cast(indices)), cast(ones)))
        })
    }
    // SAFETY: the feature was just detected.
    if is_x86_feature_detected!("ssse3") { unsafe { with_ssse3(source, target, steps, indices, ones) } } else { 0 }
}

/// The same with NEON.
#[cfg(target_arch = "aarch64")]
pub fn shuffle_vectors(source: &[u8], target: &mut [u8], steps: [usize; 2], indices: Vector, ones: Vector) -> usize {
    use std::arch::aarch64::{uint8x16_t, vorrq_u8, vqtbl1q_u8};
    use std::mem::transmute;

    // SAFETY: every such CPU has NEON, and a register is any 16 bytes.
    map_vectors(source, target, steps, |vector| unsafe {
        let [vector, indices, ones] = transmute::<[Vector; 3], [uint8x16_t; 3]>([vector, indices, ones]);
        transmute::<uint8x16_t, Vector>(vorrq_u8(vqtbl1q_u8(vector, indices), ones))
    })
}

/// Converts vectors that start every `read` bytes into vectors that start every `written` bytes, while 16 bytes are left
/// on both sides, and returns how many that was. What a store writes beyond its step is overwritten by the next.
#[inline(always)]
fn map_vectors(
    source: &[u8],
    target: &mut [u8],
    [read, written]: [usize; 2],
    convert: impl Fn(Vector) -> Vector,
) -> usize {
    let fitting = |len: usize, step: usize| len.checked_sub(size_of::<Vector>()).map_or(0, |rest| rest / step + 1);
    let count = fitting(source.len(), read).min(fitting(target.len(), written));
    for index in 0..count {
        // SAFETY: `count` is such that the 16 bytes at each step lie inside both slices.
        unsafe {
            let vector = source.as_ptr().add(index * read).cast::<Vector>().read();
            target.as_mut_ptr().add(index * written).cast::<Vector>().write(convert(vector));
        }
    }
    count
}
