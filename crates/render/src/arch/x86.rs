//! x86, in 64-bit and in 32-bit programs.

use std::arch::asm;
#[cfg(target_arch = "x86")]
use std::arch::x86::{_MM_HINT_T0, _MM_HINT_T1, _mm_prefetch};
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::{_MM_HINT_T0, _MM_HINT_T1, _mm_prefetch};

/// Every exception masked, rounding to nearest, denormals kept.
const DEFAULT: u32 = 0x1f80;
/// The sticky status bits, which any C function may set.
const STATUS: u32 = 0x3f;

/// The program's MXCSR, which is put back when this is dropped.
pub struct SavedMode(u32);

impl SavedMode {
    #[inline(always)]
    pub fn switch_to_default() -> Self {
        let mut mode = 0u32;
        // SAFETY: stores four bytes into `mode`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &mut mode, options(nostack, preserves_flags)) };
        if mode & !STATUS != DEFAULT {
            load(DEFAULT);
        }
        Self(mode)
    }
}

impl Drop for SavedMode {
    #[inline(always)]
    fn drop(&mut self) {
        if self.0 & !STATUS != DEFAULT {
            load(self.0);
        }
    }
}

#[inline(always)]
fn load(mode: u32) {
    // SAFETY: `mode` is the default or was read from the register, so it sets no reserved bit.
    unsafe { asm!("ldmxcsr [{}]", in(reg) &mode, options(nostack)) }
}

/// Starts to bring memory into the cache.
#[inline(always)]
pub fn prefetch(address: *const u8) {
    // SAFETY: a prefetch has no effect that a program can see, whatever the address.
    unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) }
}

/// Starts to bring memory into the second level of the cache, and leaves the first to the work at hand.
#[inline(always)]
pub fn prefetch_for_later(address: *const u8) {
    // SAFETY: as in `prefetch`.
    unsafe { _mm_prefetch::<_MM_HINT_T1>(address.cast()) }
}

/// Starts to bring memory into the cache, and out of every other core's.
#[inline(always)]
pub fn prefetch_for_writing(address: *const u8) {
    // SAFETY: as in `prefetch`. A processor without the instruction takes it for a no-op.
    unsafe { asm!("prefetchw [{}]", in(reg) address, options(nostack, readonly, preserves_flags)) }
}

/// Fills with the widest stores that are worth it.
#[inline]
pub fn fill_words(words: &mut [u32], word: u32) {
    #[target_feature(enable = "avx2")]
    fn with_wide_stores(words: &mut [u32], word: u32) {
        words.fill(word);
    }
    // SAFETY: the feature was just detected.
    if is_x86_feature_detected!("avx2") { unsafe { with_wide_stores(words, word) } } else { words.fill(word) }
}
