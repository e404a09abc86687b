//! What the CPU that this library is built for can run, and what it needs before it runs new code.
#![allow(unsafe_code)]

use crate::Backend;

#[cfg(any(target_arch = "x86_64", target_arch = "x86"))]
pub fn has(backend: Backend) -> bool {
    macro_rules! all {
        ($($feature:tt),*) => { $(std::is_x86_feature_detected!($feature))&&* };
    }
    match backend {
        Backend::Avx512 => has(Backend::Avx2) && all!("avx512f", "avx512bw", "avx512dq", "avx512vl"),
        Backend::Avx2 => has(Backend::Avx2NoFma) && all!("fma"),
        Backend::Avx2NoFma => all!("avx2", "popcnt"),
        Backend::Sse4 => all!("ssse3", "sse4.1"),
        Backend::Neon => false,
        Backend::Interpreter => true,
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "x86")))]
pub fn has(backend: Backend) -> bool {
    backend == Backend::Interpreter || backend == Backend::Neon && cfg!(target_arch = "aarch64")
}

/// Makes the instruction caches of all cores agree with code that was just mapped.
#[cfg(target_arch = "aarch64")]
pub fn flush_instruction_cache(code: &[u8]) {
    unsafe extern "C" {
        fn __clear_cache(start: *const u8, end: *const u8);
    }
    let range = code.as_ptr_range();
    // SAFETY: the range is mapped, and the call changes no byte of it.
    unsafe { __clear_cache(range.start, range.end) }
}

/// On x86 the caches agree by themselves.
#[cfg(not(target_arch = "aarch64"))]
pub fn flush_instruction_cache(_: &[u8]) {}
