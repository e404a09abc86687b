//! Every exported `gl*` function, generated from `commands.txt` and the registry.
#![allow(unsafe_code, non_snake_case, unused_variables, clippy::all)]

use super::entry;
use crate::gl::list::{Proxyable, list_names};
use crate::gl::pixel::{BitmapData, ClientBytes, ClientImage, Entries};
use crate::gl::prelude::*;
use crate::gl::vertex::control_points;
use std::arch::naked_asm;
use std::ffi::c_void;

/// Exports a second name for a function.
macro_rules! alias {
    ($name:ident, $target:ident) => {
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        pub unsafe extern "C" fn $name() {
            naked_asm!("jmp {}", sym $target)
        }
    };
}

/// Exports a function of a version or extension that is not offered. It hands its own address to `not_offered`.
macro_rules! stub {
    ($name:ident) => {
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        pub unsafe extern "C" fn $name() {
            naked_asm!("2: lea rdi, [rip + 2b]", "jmp {}", sym not_offered)
        }
    };
}

pub struct Export {
    name: &'static str,
    address: *const c_void,
    built: bool,
}

// SAFETY: the address is that of a function, which never changes.
unsafe impl Sync for Export {}

include!(concat!(env!("OUT_DIR"), "/entries.rs"));

extern "C" fn not_offered(address: *const c_void) -> usize {
    let name = EXPORTS.iter().find(|export| export.address == address).map_or(&"gl", |export| &export.name);
    entry::direct(name, (), |_, ()| Err(gl_error!(INVALID_OPERATION, "no version or extension that is offered has it")))
}

fn find(name: &[u8]) -> Option<&'static Export> {
    EXPORTS.binary_search_by(|export| export.name.as_bytes().cmp(name)).ok().map(|index| &EXPORTS[index])
}

/// The address of the `gl*` function called `name`, whether it is built or a stub.
pub fn proc_address(name: &[u8]) -> Option<*const c_void> {
    find(name).map(|export| export.address)
}

/// Whether `name` is a `gl*` function that does its work, rather than a stub.
pub fn is_built(name: &[u8]) -> bool {
    find(name).is_some_and(|export| export.built)
}
