//! Shields our arithmetic from the program's MXCSR, which may have traps on or another rounding mode.
#![allow(unsafe_code)]

use std::arch::asm;

/// Every exception masked, rounding to nearest, denormals kept.
const DEFAULT: u32 = 0x1f80;
/// The sticky status bits, which any C function may set.
const STATUS: u32 = 0x3f;

/// Puts the program's mode back when dropped.
struct Restore(u32);

impl Drop for Restore {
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

/// Runs `work` in the default floating-point mode.
#[inline(always)]
pub fn with_default_float_mode<R>(work: impl FnOnce() -> R) -> R {
    let mut mode = 0u32;
    // SAFETY: stores four bytes into `mode`.
    unsafe { asm!("stmxcsr [{}]", in(reg) &mut mode, options(nostack, preserves_flags)) };
    let _restore = Restore(mode);
    if mode & !STATUS != DEFAULT {
        load(DEFAULT);
    }
    work()
}
