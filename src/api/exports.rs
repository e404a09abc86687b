//! Every exported `gl*` function, generated from the table in `commands` and the registry.
//!
//! Their `unsafe` blocks give the program's pointers the lengths that the specification implies. The caller of a GL
//! function vouches for those.
#![allow(unsafe_code, non_snake_case, unused_variables, unused_unsafe, clippy::all, clippy::undocumented_unsafe_blocks)]

use super::{current, entry, trace};
use crate::arch;
use crate::gl::list::{Proxyable, list_names};
use crate::gl::pixel::*;
use crate::gl::prelude::*;
use crate::gl::program::*;
use crate::gl::vertex::{ClientIndices, IndexLists, Indirect, Interpretation, control_points, doubles, integers};
use crate::gl::{Argument, ResultType};
use std::ffi::c_void;
use tilegl_host::c_entry;

/// Exports a second name for a function.
macro_rules! alias {
    ($name:ident, $target:ident) => {
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        pub unsafe extern "C" fn $name() {
            arch::jump!($target)
        }
    };
}

/// Exports a function of a version or extension that is not offered. It hands its own address to `not_offered`.
macro_rules! stub {
    ($name:ident) => {
        #[unsafe(no_mangle)]
        #[unsafe(naked)]
        pub unsafe extern "C" fn $name() {
            arch::call_with_own_address!(not_offered)
        }
    };
}

pub struct Export {
    name: &'static str,
    address: *const c_void,
}

// SAFETY: the address is that of a function, which never changes.
unsafe impl Sync for Export {}

include!(concat!(env!("OUT_DIR"), "/entries.rs"));

/// A function as a pointer that the optimiser cannot see through, so that its body is not repeated in a wrapper.
///
/// # Safety
/// `F` must be the function's pointer type.
unsafe fn opaque<F: Copy>(function: *const c_void) -> F {
    // SAFETY: the caller vouches for the type.
    unsafe { std::mem::transmute_copy(&std::hint::black_box(function)) }
}

c_entry!(
    extern "C" fn not_offered(address: *const c_void) -> u64 {
        let name = EXPORTS.iter().find(|export| export.address == address).map_or(&"gl", |export| &export.name);
        entry::direct(name, (), |_, ()| {
            Err(gl_error!(INVALID_OPERATION, "no version or extension that is offered has it"))
        })
    }
);

/// Answers a call for which there is no context, or whose context lacks the command.
#[cold]
#[inline(never)]
fn refuse<R: Default + 'static>(name: CommandName) -> R {
    entry::direct(name, (), |gl, ()| Err(gl.lacks_command()))
}

/// The address of the `gl*` function called `name`, whether it is built or a stub.
pub fn proc_address(name: &[u8]) -> Option<*const c_void> {
    EXPORTS.binary_search_by(|export| export.name.as_bytes().cmp(name)).ok().map(|index| EXPORTS[index].address)
}

c_entry!(
    /// Fortran passes the place and the length of a `CHARACTER` result, which is padded with blanks.
    #[unsafe(no_mangle)]
    pub unsafe extern "C" fn fglgetstring_(result: RawOut<u8>, length: usize, name: &u32) {
        // SAFETY: `glGetString` returns null or the address of a terminated string, and the result has that length.
        let (text, result) =
            unsafe { (std::mem::transmute::<usize, RawIn<u8>>(glGetString(*name)).text(-1), result.counted(length)) };
        result.fill(text.text().unwrap_or_default().iter().copied().chain(std::iter::repeat(b' ')).take(length));
    }
);
