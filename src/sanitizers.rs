//! Defaults for a host that was built with a sanitizer. The sanitizer's runtime has weak functions of these names, and
//! ours take their place when tilegl is preloaded.
#![allow(unsafe_code)]

use std::ffi::c_char;

/// AddressSanitizer refuses to start behind another library, which might replace `malloc`. tilegl does not.
#[unsafe(no_mangle)]
extern "C" fn __asan_default_options() -> *const c_char {
    c"verify_asan_link_order=0".as_ptr()
}

/// ThreadSanitizer sees our threads' calls to `memcpy` and `malloc`, but not the atomics and futexes that order them,
/// so it would report races that are none. It knows the library by the name under which that was preloaded.
#[unsafe(no_mangle)]
extern "C" fn __tsan_default_suppressions() -> *const c_char {
    c"race:libtilegl.so\nrace:libGL.so.1\n".as_ptr()
}
