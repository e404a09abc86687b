//! The thread's floating-point mode, as a program might leave it.

pub use cpu::*;

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod cpu {
    use std::arch::asm;

    /// MXCSR without its sticky flags, and the x87's control word.
    #[derive(Clone, Copy, PartialEq, Debug)]
    pub struct FloatMode(u32, u16);

    /// Rounding towards zero, every trap on but "inexact", and single precision in the x87.
    pub const ODD_MODE: FloatMode = FloatMode(0x7000, 0x0c60);
    pub const EVERY_TRAP_ON: FloatMode = FloatMode(0, 0x0340);

    /// It also springs a trap that is pending in the x87.
    pub fn float_mode() -> FloatMode {
        let (mut sse, mut x87) = (0, 0);
        unsafe { asm!("stmxcsr [{}]", "fwait", "fnstcw [{}]", in(reg) &mut sse, in(reg) &mut x87) };
        FloatMode(sse & !0x3f, x87)
    }

    pub fn set_float_mode(mode: FloatMode) {
        unsafe { asm!("ldmxcsr [{}]", "fnclex", "fldcw [{}]", in(reg) &mode.0, in(reg) &mode.1) };
    }
}

#[cfg(target_arch = "aarch64")]
mod cpu {
    use std::arch::asm;

    /// FPCR.
    #[derive(Clone, Copy, PartialEq, Debug)]
    pub struct FloatMode(u64);

    /// Rounding towards zero, denormals flushed, and only the default NaN.
    pub const ODD_MODE: FloatMode = FloatMode(0xf << 22);
    /// Most of these CPUs have no traps, and ignore the bits.
    pub const EVERY_TRAP_ON: FloatMode = FloatMode(0x9f00);

    pub fn float_mode() -> FloatMode {
        let mode;
        unsafe { asm!("mrs {}, fpcr", out(reg) mode) };
        FloatMode(mode)
    }

    pub fn set_float_mode(mode: FloatMode) {
        unsafe { asm!("msr fpcr, {}", in(reg) mode.0) };
    }
}
