//! 64-bit Arm.

use std::arch::asm;

/// No traps, rounding to nearest, denormals kept, and NaNs passed on.
const DEFAULT: u64 = 0;

/// The program's FPCR, which is put back when this is dropped.
pub struct SavedMode(u64);

impl SavedMode {
    #[inline(always)]
    pub fn switch_to_default() -> Self {
        let mode;
        // SAFETY: only reads the register.
        unsafe { asm!("mrs {}, fpcr", out(reg) mode, options(nostack, preserves_flags)) };
        if mode != DEFAULT {
            load(DEFAULT);
        }
        Self(mode)
    }
}

impl Drop for SavedMode {
    #[inline(always)]
    fn drop(&mut self) {
        if self.0 != DEFAULT {
            load(self.0);
        }
    }
}

#[inline(always)]
fn load(mode: u64) {
    // SAFETY: `mode` is the default or was read from the register, so it sets no reserved bit.
    unsafe { asm!("msr fpcr, {}", in(reg) mode, options(nostack)) }
}

/// Starts to bring memory into the cache.
#[inline(always)]
pub fn prefetch(address: *const u8) {
    // SAFETY: a prefetch has no effect that a program can see, whatever the address.
    unsafe { asm!("prfm pldl1keep, [{}]", in(reg) address, options(nostack, readonly, preserves_flags)) }
}

/// Starts to bring memory into the second level of the cache, and leaves the first to the work at hand.
#[inline(always)]
pub fn prefetch_for_later(address: *const u8) {
    // SAFETY: as in `prefetch`.
    unsafe { asm!("prfm pldl2keep, [{}]", in(reg) address, options(nostack, readonly, preserves_flags)) }
}

/// Starts to bring memory into the cache, and out of every other core's.
#[inline(always)]
pub fn prefetch_for_writing(address: *const u8) {
    // SAFETY: as in `prefetch`.
    unsafe { asm!("prfm pstl1keep, [{}]", in(reg) address, options(nostack, readonly, preserves_flags)) }
}

/// Fills with the widest stores that are worth it, which every such CPU has.
#[inline]
pub fn fill_words(words: &mut [u32], word: u32) {
    words.fill(word);
}
