//! All of this crate that depends on the CPU.

use std::ffi::{CStr, c_long};

pub const SYS_FUTEX: c_long = if cfg!(target_arch = "x86_64") {
    202
} else if cfg!(target_arch = "x86") {
    240
} else {
    98
};

/// Only 32-bit systems have this second call, whose times have 64 bits.
pub const SYS_FUTEX_TIME64: Option<c_long> = if cfg!(target_arch = "x86") { Some(422) } else { None };

/// The functions whose oldest version takes or gives another structure, each with the version that programs use.
pub const VERSIONS: &[(&CStr, &CStr)] = &[
    #[cfg(not(target_arch = "aarch64"))]
    (c"pthread_cond_timedwait", c"GLIBC_2.3.2"),
    #[cfg(target_arch = "x86")]
    (c"fopen", c"GLIBC_2.1"),
];

/// The body of a naked function that jumps to `$inside` if its caller lies in `$range`, and else to `$outside`.
#[cfg(target_arch = "x86_64")]
macro_rules! jump_by_caller {
    ($range:path, $inside:path, $outside:path) => {
        std::arch::naked_asm!(
            "mov r11, [rsp]",
            "sub r11, [rip + {range}]",
            "cmp r11, [rip + {range} + 8]",
            "jb {inside}",
            "jmp {outside}",
            range = sym $range,
            inside = sym $inside,
            outside = sym $outside,
        )
    };
}

#[cfg(target_arch = "x86")]
macro_rules! jump_by_caller {
    ($range:path, $inside:path, $outside:path) => {
        // Only a call tells where the code lies.
        std::arch::naked_asm!(
            "call 2f",
            "2: pop %ecx",
            "lea {range} - 2b(%ecx), %ecx",
            "mov (%esp), %eax",
            "sub (%ecx), %eax",
            "cmp 4(%ecx), %eax",
            "jb {inside}",
            "jmp {outside}",
            range = sym $range,
            inside = sym $inside,
            outside = sym $outside,
            options(att_syntax),
        )
    };
}

#[cfg(target_arch = "aarch64")]
macro_rules! jump_by_caller {
    ($range:path, $inside:path, $outside:path) => {
        std::arch::naked_asm!(
            "adrp x16, {range}",
            "add x16, x16, :lo12:{range}",
            "ldp x16, x17, [x16]",
            "sub x16, x30, x16",
            "cmp x16, x17",
            "b.hs 2f",
            "b {inside}",
            "2: b {outside}",
            range = sym $range,
            inside = sym $inside,
            outside = sym $outside,
        )
    };
}

pub(crate) use jump_by_caller;
