//! All of this crate's assembly, with one file for each CPU. Each file has the same items:
//!
//! | item | what it does |
//! |---|---|
//! | `load_slot`, `store_slot` | reach this thread's slots |
//! | `jump!` | is the body of a naked function that is another name for a function |
//! | `call_with_own_address!` | is the body of a naked function that hands its address to a function, and returns its result |
//! | `redirect_dlopen!` | is the body of `dlopen`: it asks two functions for the file and for the real `dlopen`, and jumps there |
//! | `DLSYM_VERSION`, `DLOPEN_VERSION` | are symbol versions that every glibc for that CPU has |
//!
//! The slots are initial-exec thread-local storage, which is quick to reach and has no destructor.
#![allow(unsafe_code)]

#[cfg_attr(target_arch = "aarch64", path = "aarch64.rs")]
#[cfg_attr(target_arch = "x86", path = "x86.rs")]
#[cfg_attr(target_arch = "x86_64", path = "x86_64.rs")]
mod cpu;

pub(crate) use cpu::*;

/// How many pointers each thread has room for.
const SLOTS: usize = 3;

std::arch::global_asm!(
    ".pushsection .tbss.tilegl_current,\"awT\",%nobits",
    ".p2align 3",
    ".globl tilegl_current",
    ".hidden tilegl_current",
    ".type tilegl_current,%object",
    "tilegl_current: .zero {bytes}",
    ".popsection",
    bytes = const offset_of_slot(SLOTS - 1) + size_of::<usize>(),
);

const fn offset_of_slot(slot: usize) -> usize {
    assert!(slot < SLOTS);
    slot * size_of::<usize>()
}
