//! 32-bit x86. Arguments are on the stack, which may be misaligned: the macros' targets are defined with `c_entry!`.

use std::arch::asm;
use std::ffi::CStr;

use super::offset_of_slot;

pub const DLSYM_VERSION: &CStr = c"GLIBC_2.0";
pub const DLOPEN_VERSION: &CStr = c"GLIBC_2.1";

/// The distance from the thread pointer to the slots, which is the same in every thread.
#[inline(always)]
fn slots_offset() -> usize {
    let offset;
    // SAFETY: reads an entry of the global offset table, which never changes. Only a call tells where the code lies.
    unsafe {
        asm!(
            "call 2f",
            "2: pop {0}",
            "3: addl $_GLOBAL_OFFSET_TABLE_ + (3b - 2b), {0}",
            "movl tilegl_current@GOTNTPOFF({0}), {0}",
            out(reg) offset,
            options(att_syntax, nomem, pure),
        );
    }
    offset
}

#[inline(always)]
pub fn load_slot<const SLOT: usize>() -> *mut () {
    let pointer;
    // SAFETY: reads one of this thread's slots, which the loader allocated and zeroed.
    unsafe {
        asm!(
            "mov {0}, dword ptr gs:[{1} + {slot}]",
            lateout(reg) pointer,
            in(reg) slots_offset(),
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
            "mov dword ptr gs:[{0} + {slot}], {1}",
            in(reg) slots_offset(),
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
        // The first call pushes the address that follows its five bytes.
        std::arch::naked_asm!("call 2f", "2: sub dword ptr [esp], 5", "call {}", "pop ecx", "ret", sym $target)
    };
}

macro_rules! redirect_dlopen {
    ($file:path, $real:path) => {
        // A function may overwrite its own arguments.
        std::arch::naked_asm!(
            "push dword ptr [esp + 4]",
            "call {file}",
            "pop ecx",
            "mov [esp + 4], eax",
            "call {real}",
            "jmp eax",
            file = sym $file,
            real = sym $real,
        )
    };
}

pub(crate) use {call_with_own_address, jump, redirect_dlopen};
