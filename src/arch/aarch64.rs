//! 64-bit Arm.

use std::arch::asm;
use std::ffi::CStr;

use super::offset_of_slot;

pub const DLSYM_VERSION: &CStr = c"GLIBC_2.17";
pub const DLOPEN_VERSION: &CStr = c"GLIBC_2.17";

/// The address of one of this thread's slots.
#[inline(always)]
fn slot<const SLOT: usize>() -> *mut *mut () {
    let first: *mut *mut ();
    // SAFETY: adds an entry of the global offset table to the thread pointer. Neither changes while a function runs.
    unsafe {
        asm!(
            "mrs {thread}, tpidr_el0",
            "adrp {first}, :gottprel:tilegl_current",
            "ldr {first}, [{first}, :gottprel_lo12:tilegl_current]",
            "add {first}, {thread}, {first}",
            thread = out(reg) _,
            first = out(reg) first,
            options(nostack, preserves_flags, nomem, pure),
        );
    }
    first.wrapping_byte_add(const { offset_of_slot(SLOT) })
}

#[inline(always)]
pub fn load_slot<const SLOT: usize>() -> *mut () {
    // SAFETY: the loader allocated and zeroed this thread's slots.
    unsafe { slot::<SLOT>().read() }
}

/// # Safety
/// The pointer must be null, or what the slot's reader takes it for.
pub unsafe fn store_slot<const SLOT: usize>(pointer: *const ()) {
    // SAFETY: the slot belongs to this thread.
    unsafe { slot::<SLOT>().write(pointer.cast_mut()) }
}

macro_rules! jump {
    ($target:path) => {
        std::arch::naked_asm!("b {}", sym $target)
    };
}

macro_rules! call_with_own_address {
    ($target:path) => {
        std::arch::naked_asm!("2: adr x0, 2b", "b {}", sym $target)
    };
}

macro_rules! redirect_dlopen {
    ($file:path, $real:path) => {
        // Where branch targets are checked, a jump may land on the start of a function only through x16 or x17.
        std::arch::naked_asm!(
            "stp x29, x30, [sp, #-32]!",
            "mov x29, sp",
            "str x1, [sp, #24]",
            "bl {file}",
            "str x0, [sp, #16]",
            "bl {real}",
            "mov x16, x0",
            "ldp x0, x1, [sp, #16]",
            "ldp x29, x30, [sp], #32",
            "br x16",
            file = sym $file,
            real = sym $real,
        )
    };
}

pub(crate) use {call_with_own_address, jump, redirect_dlopen};
