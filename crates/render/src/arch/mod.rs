//! All of this crate that depends on the CPU: the floating-point mode, prefetches and wide stores.
#![allow(unsafe_code)]

#[cfg_attr(target_arch = "aarch64", path = "aarch64.rs")]
#[cfg_attr(any(target_arch = "x86", target_arch = "x86_64"), path = "x86.rs")]
mod cpu;
#[cfg(target_arch = "x86")]
mod x87;

pub(crate) use cpu::{fill_words, prefetch, prefetch_for_later, prefetch_for_writing};

/// Runs `work` in the default floating-point mode. The program's may have traps on, or round another way.
#[inline(always)]
pub fn with_default_float_mode<R>(work: impl FnOnce() -> R) -> R {
    let _mode = cpu::SavedMode::switch_to_default();
    #[cfg(target_arch = "x86")]
    let _x87_mode = x87::SavedMode::switch_to_default();
    work()
}
