//! Loads the built library and finds its functions.

use std::ffi::{CString, c_char, c_void};
use std::path::PathBuf;
use std::sync::LazyLock;

/// The library that cargo built for this test, which lies beside the test binary.
pub fn path() -> PathBuf {
    std::env::current_exe().unwrap().with_file_name("libtilegl.so")
}

/// Names another OSMesa library for a child process to load in tilegl's place.
pub const PEER_VARIABLE: &str = "TEST_PEER_LIBRARY";

/// The address of an exported symbol, or null.
pub fn address(name: &str) -> *mut c_void {
    static HANDLE: LazyLock<usize> = LazyLock::new(|| {
        let file = std::env::var_os(PEER_VARIABLE).unwrap_or_else(|| path().into_os_string());
        let file = CString::new(file.into_encoded_bytes()).unwrap();
        // SAFETY: the path is a C string.
        let handle = unsafe { libc::dlopen(file.as_ptr(), libc::RTLD_NOW) };
        assert!(!handle.is_null(), "cannot load {file:?}");
        handle as usize
    });
    if name.starts_with("gl") && std::env::var_os(PEER_VARIABLE).is_some() {
        let name = CString::new(name).unwrap();
        // SAFETY: that is the function's type, and the name is a C string.
        return unsafe {
            function::<extern "C" fn(*const c_char) -> *mut c_void>("OSMesaGetProcAddress")(name.as_ptr())
        };
    }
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
