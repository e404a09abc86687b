//! The mode of the x87 unit, which 32-bit code uses besides SSE: for C functions' results, and to convert 64-bit integers.

use std::arch::asm;

/// Every exception masked, rounding to nearest, 64 bits of precision.
const DEFAULT: u16 = 0x037f;
/// The exceptions' masks in the control word, and their sticky flags in the status word.
const EXCEPTIONS: u16 = 0x3f;

/// The program's control word, which is put back when this is dropped.
pub struct SavedMode(u16);

impl SavedMode {
    #[inline(always)]
    pub fn switch_to_default() -> Self {
        let mut control = 0u16;
        // SAFETY: stores two bytes into `control`.
        unsafe { asm!("fnstcw [{}]", in(reg) &mut control, options(nostack, preserves_flags)) };
        if control != DEFAULT {
            load(DEFAULT);
        }
        Self(control)
    }
}

impl Drop for SavedMode {
    #[inline(always)]
    fn drop(&mut self) {
        if self.0 != DEFAULT {
            restore(self.0);
        }
    }
}

#[inline(always)]
fn load(control: u16) {
    // SAFETY: every value is a valid control word.
    unsafe { asm!("fldcw [{}]", in(reg) &control, options(nostack)) }
}

/// Unlike SSE, the x87 traps on a flag that is already set when its exception is unmasked. So our flags are cleared first.
#[inline(never)]
fn restore(control: u16) {
    let status: u16;
    // SAFETY: only reads the status word.
    unsafe { asm!("fnstsw ax", out("ax") status, options(nostack, preserves_flags)) };
    if status & !control & EXCEPTIONS != 0 {
        // SAFETY: only clears the sticky flags.
        unsafe { asm!("fnclex", options(nostack)) };
    }
    load(control);
}
