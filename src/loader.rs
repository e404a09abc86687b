//! The dynamic loader: the `dlopen` hook that makes a bare `LD_PRELOAD` catch programs which load GL by name, and
//! the way to the libraries that tilegl itself finds at run time.
#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::mem::MaybeUninit;

use crate::library_names::LIBRARY_NAMES;
use crate::settings;

/// Where the hook goes on to. It is returned in `rax` and `rdx`.
#[repr(C)]
struct Redirection {
    file: *const c_char,
    real_dlopen: *mut c_void,
}

/// Opens tilegl in place of any GL library, and every other file as usual.
///
/// It ends in a jump, not a call: glibc finds the caller's `RUNPATH` and `$ORIGIN` from the return address.
#[unsafe(naked)]
#[unsafe(no_mangle)]
unsafe extern "C" fn dlopen(file: *const c_char, flags: c_int) -> *mut c_void {
    std::arch::naked_asm!("push rsi", "call {}", "pop rsi", "mov rdi, rax", "jmp rdx", sym redirect)
}

unsafe extern "C" fn redirect(file: *const c_char) -> Redirection {
    // SAFETY: `dlopen` takes a C string or null.
    let name = (!file.is_null()).then(|| unsafe { CStr::from_ptr(file) }.to_bytes());
    let is_gl = name.is_some_and(|name| LIBRARY_NAMES.iter().any(|ours| ours.as_bytes() == name));
    let file = if is_gl && settings::get().dlopen_hook { own_path().unwrap_or(file) } else { file };
    // SAFETY: the name is a C string.
    Redirection { file, real_dlopen: unsafe { libc::dlsym(libc::RTLD_NEXT, c"dlopen".as_ptr()) } }
}

/// The name under which this library was loaded. The loader keeps it for as long as the library.
fn own_path() -> Option<*const c_char> {
    let mut info = MaybeUninit::<libc::Dl_info>::uninit();
    // SAFETY: `dladdr` fills `info` in when it returns non-zero.
    unsafe { (libc::dladdr(own_path as *const c_void, info.as_mut_ptr()) != 0).then(|| info.assume_init().dli_fname) }
}

/// The address of one of this library's exports.
pub fn own_symbol(name: &CStr) -> Option<*const c_void> {
    // SAFETY: the path is a C string, and any pointer type will do for an address.
    unsafe { function(CStr::from_ptr(own_path()?), name) }
}

/// Looks `symbol` up in `library`, which stays loaded.
///
/// # Safety
/// `F` must be the pointer type of that function.
pub unsafe fn function<F: Copy>(library: &CStr, symbol: &CStr) -> Option<F> {
    const { assert!(size_of::<F>() == size_of::<*mut c_void>()) };
    // SAFETY: both names are C strings, the handle is checked, and the caller vouches for `F`.
    unsafe {
        let handle = libc::dlopen(library.as_ptr(), libc::RTLD_LAZY);
        let address = if handle.is_null() { handle } else { libc::dlsym(handle, symbol.as_ptr()) };
        (!address.is_null()).then(|| std::mem::transmute_copy(&address))
    }
}
