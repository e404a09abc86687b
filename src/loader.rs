//! The dynamic loader: the `dlopen` hook that makes a bare `LD_PRELOAD` catch programs which load GL by name, and
//! the way to the libraries that tilegl itself finds at run time.
#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::mem::MaybeUninit;
use std::sync::atomic::{AtomicPtr, Ordering};

use tilegl_host::c_entry;

use crate::library_names::LIBRARY_NAMES;
use crate::{arch, settings};

/// Opens tilegl in place of any GL library, and every other file as usual.
///
/// It ends in a jump, not a call: glibc finds the caller's `RUNPATH` and `$ORIGIN` from the return address.
#[unsafe(naked)]
#[unsafe(no_mangle)]
unsafe extern "C" fn dlopen(file: *const c_char, flags: c_int) -> *mut c_void {
    arch::redirect_dlopen!(file_to_open, next_dlopen)
}

c_entry!(
    unsafe extern "C" fn file_to_open(file: *const c_char) -> *const c_char {
        // SAFETY: `dlopen` takes a C string or null.
        let name = (!file.is_null()).then(|| unsafe { CStr::from_ptr(file) }.to_bytes());
        let is_gl = name.is_some_and(|name| LIBRARY_NAMES.iter().any(|ours| ours.as_bytes() == name));
        if is_gl && settings::get().dlopen_hook { own_path().unwrap_or(file) } else { file }
    }
);

/// A function of libc itself. Only libc's symbols have this version, so no other library's hook is found in its place.
fn libc_function(name: &CStr, version: &CStr) -> *mut c_void {
    // SAFETY: both names are C strings.
    unsafe { libc::dlvsym(libc::RTLD_DEFAULT, name.as_ptr(), version.as_ptr()) }
}

type Dlsym = unsafe extern "C" fn(*mut c_void, *const c_char) -> *mut c_void;

/// An overlay may hook `dlsym`. Through its hook, `RTLD_NEXT` would count from the overlay and lead back to our own
/// `dlopen`, and a GLX function would be the overlay's wrapper, which calls us again.
fn libc_dlsym() -> Dlsym {
    let found = libc_function(c"dlsym", arch::DLSYM_VERSION);
    // SAFETY: that is the function's type.
    unsafe { std::mem::transmute::<*mut c_void, Option<Dlsym>>(found) }.unwrap_or(libc::dlsym)
}

c_entry!(
    /// The `dlopen` that ours stands in front of: the next preload's, or libc's.
    extern "C" fn next_dlopen() -> *mut c_void {
        // The loader may hold its lock while it gets here, so no thread waits for another to fill this in.
        static FOUND: AtomicPtr<c_void> = AtomicPtr::new(std::ptr::null_mut());
        if FOUND.load(Ordering::Relaxed).is_null() {
            // SAFETY: the name is a C string.
            let next = unsafe { libc_dlsym()(libc::RTLD_NEXT, c"dlopen".as_ptr()) };
            // There is no next one if libc was loaded before us, as it is when only a library of the program's needs GL.
            let found = if next.is_null() { libc_function(c"dlopen", arch::DLOPEN_VERSION) } else { next };
            FOUND.store(found, Ordering::Relaxed);
        }
        FOUND.load(Ordering::Relaxed)
    }
);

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
    // SAFETY: the name is a C string, the handle is checked, and the caller vouches for `F`.
    unsafe {
        let handle = libc::dlopen(library.as_ptr(), libc::RTLD_LAZY);
        if handle.is_null() { None } else { function_in(handle, symbol) }
    }
}

/// Looks `symbol` up in the program and its preloads.
///
/// # Safety
/// `F` must be the pointer type of that function.
pub unsafe fn global_function<F: Copy>(symbol: &CStr) -> Option<F> {
    // SAFETY: the caller vouches for `F`.
    unsafe { function_in(libc::RTLD_DEFAULT, symbol) }
}

/// # Safety
/// `library` must be a handle that `dlsym` takes, and `F` the pointer type of the function.
unsafe fn function_in<F: Copy>(library: *mut c_void, symbol: &CStr) -> Option<F> {
    const { assert!(size_of::<F>() == size_of::<*mut c_void>()) };
    // SAFETY: the name is a C string, and the caller vouches for the rest.
    unsafe {
        let address = libc_dlsym()(library, symbol.as_ptr());
        (!address.is_null()).then(|| std::mem::transmute_copy(&address))
    }
}
