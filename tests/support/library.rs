//! Loads the built library and finds its functions.

use std::ffi::{CString, c_void};
use std::path::PathBuf;
use std::sync::LazyLock;

/// The library that cargo built for this test, which lies beside the test binary.
pub fn path() -> PathBuf {
    std::env::current_exe().unwrap().with_file_name("libtilegl.so")
}

/// The address of an exported symbol, or null.
pub fn address(name: &str) -> *mut c_void {
    static HANDLE: LazyLock<usize> = LazyLock::new(|| {
        let file = CString::new(path().into_os_string().into_encoded_bytes()).unwrap();
        // SAFETY: the path is a C string.
        let handle = unsafe { libc::dlopen(file.as_ptr(), libc::RTLD_NOW) };
        assert!(!handle.is_null(), "cannot load {file:?}");
        handle as usize
    });
    let name = CString::new(name).unwrap();
    // SAFETY: the handle is never closed, and the name is a C string.
    unsafe { libc::dlsym(*HANDLE as *mut c_void, name.as_ptr()) }
}

/// An exported function.
///
/// # Safety
/// `F` must be its pointer type.
pub unsafe fn function<F: Copy>(name: &str) -> F {
    let address = address(name);
    assert!(!address.is_null(), "the library does not export {name}");
    // SAFETY: the caller vouches for the type.
    unsafe { std::mem::transmute_copy(&address) }
}
