//! x86-64.

use std::arch::asm;
use std::ffi::CStr;

use super::offset_of_slot;

pub const DLSYM_VERSION: &CStr = c"GLIBC_2.2.5";
pub const DLOPEN_VERSION: &CStr = c"GLIBC_2.2.5";

#[inline(always)]
pub fn load_slot<const SLOT: usize>() -> *mut () {
    let pointer;
    // SAFETY: reads one of this thread's slots, which the loader allocated and zeroed.
    unsafe {
        asm!(
            "mov {0}, qword ptr [rip + tilegl_current@GOTTPOFF]",
            "mov {0}, qword ptr fs:[{0} + {slot}]",
            out(reg) pointer,
            slot = const offset_of_slot(SLOT),
            options(nostack, preserves_flags, readonly, pure),
        );
    }
    pointer
}

/// # Safety
/// The pointer must be null, or what the slot's reader takes it for.
pub unsafe fn store_slot<const SLOT: usize>(pointer: *const ()) {
    // SAFETY: writes one of this thread's slots.
    unsafe {
        asm!(
            "mov {0}, qword ptr [rip + tilegl_current@GOTTPOFF]",
            "mov qword ptr fs:[{0} + {slot}], {1}",
            out(reg) _,
            in(reg) pointer,
            slot = const offset_of_slot(SLOT),
            options(nostack, preserves_flags),
        );
    }
}

macro_rules! jump {
    ($target:path) => {
        std::arch::naked_asm!("jmp {}", sym $target)
    };
}

macro_rules! call_with_own_address {
    ($target:path) => {
        std::arch::naked_asm!("2: lea rdi, [rip + 2b]", "jmp {}", sym $target)
    };
}

macro_rules! redirect_dlopen {
    ($file:path, $real:path) => {
        std::arch::naked_asm!(
            "push rsi",
            "call {file}",
            "push rax",
            "push rax",
            "call {real}",
            "pop rdi",
            "pop rdi",
            "pop rsi",
            "jmp rax",
            file = sym $file,
            real = sym $real,
        )
    };
}

pub(crate) use {call_with_own_address, jump, redirect_dlopen};
