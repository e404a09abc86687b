//! The C boundary of the window-system APIs: exports, and argument types that make their bodies safe Rust.
//!
//! The pointer types here have no constructor. A value can only arrive from C, under the contract of the function
//! that takes it, and that contract is what their methods rely on.
#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;

use crate::{api, loader};

/// Exports functions under their own names. Each runs in our floating-point mode, and returns zero if it panics.
macro_rules! exports {
    ($($(#[$attribute:meta])* fn $name:ident($($argument:tt: $type:ty),* $(,)?) $(-> $result:ty)? $body:block)*) => {$(
        tilegl_host::c_entry! {
            $(#[$attribute])*
            #[allow(unsafe_code, private_interfaces)]
            #[unsafe(no_mangle)]
            pub(crate) extern "C" fn $name($($argument: $type),*) $(-> $result)? {
                $crate::window::abi::guard(|| $body)
            }
        }
    )*};
}
pub(crate) use exports;

pub fn guard<R: Default>(body: impl FnOnce() -> R) -> R {
    crate::host::report_panics();
    api::with_default_float_mode(|| catch_unwind(AssertUnwindSafe(body)).unwrap_or_default())
}

/// A string that the caller passes, or null.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Text(*const c_char);

impl Text {
    pub fn get(&self) -> Option<&CStr> {
        // SAFETY: the caller passed a C string, which lasts for the call.
        (!self.0.is_null()).then(|| unsafe { CStr::from_ptr(self.0) })
    }
}

/// What every `GetProcAddress` returns: any GL, GLX, EGL or OSMesa function, or null.
pub fn proc_address(name: Text) -> *const c_void {
    let find = |name: &CStr| {
        let is_ours = ["glX", "egl", "OSMesa"].iter().any(|prefix| name.to_bytes().starts_with(prefix.as_bytes()));
        if is_ours { loader::own_symbol(name) } else { api::proc_address(name.to_bytes()) }
    };
    name.get().and_then(find).unwrap_or_default()
}

/// A list of attributes that ends with a terminator, or null.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct AttributeList<T = i32>(*const T);

impl<T: Copy + TryInto<i32>> AttributeList<T> {
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    /// The names and values before `end`. A value too large for an `i32` becomes `i32::MAX`.
    pub fn pairs(self, end: i32) -> Vec<(i32, i32)> {
        self.pairs_and_flags(end, &[])
    }

    /// As `pairs`, where the names in `flags` stand alone and mean 1.
    pub fn pairs_and_flags(self, end: i32, flags: &[i32]) -> Vec<(i32, i32)> {
        self.iter(end, flags).collect()
    }

    /// As `pairs`, but reads no further than the first pair that is not valid. An unknown name may have been meant as
    /// a flag, and then the terminator is taken for its value.
    pub fn valid_pairs(self, end: i32, is_valid: impl Fn(i32, i32) -> bool) -> Option<Vec<(i32, i32)>> {
        self.iter(end, &[]).map(|(name, value)| is_valid(name, value).then_some((name, value))).collect()
    }

    fn iter(self, end: i32, flags: &[i32]) -> impl Iterator<Item = (i32, i32)> {
        // SAFETY: the iterator below ends at the terminator, and is fused.
        let mut words = (0..).map(move |index| unsafe { self.0.add(index).read() }.try_into().unwrap_or(i32::MAX));
        let pair = move || {
            let name = if self.is_null() { None } else { words.next().filter(|&name| name != end) }?;
            Some((name, if flags.contains(&name) { 1 } else { words.next()? }))
        };
        std::iter::from_fn(pair).fuse()
    }
}

/// The last value that a list gives for `name`.
pub fn value_of(attributes: &[(i32, i32)], name: i32) -> Option<i32> {
    attributes.iter().rfind(|pair| pair.0 == name).map(|pair| pair.1)
}

/// Where the caller wants results, or null.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Out<T>(*mut T);

impl<T: Copy> Out<T> {
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    pub fn set(self, value: T) {
        // SAFETY: every `Out` has room for one value.
        unsafe { self.set_all(&[value]) };
    }

    /// # Safety
    /// The contract of the function that took the pointer must give room for this many values.
    pub unsafe fn set_all(self, values: &[T]) {
        if !self.is_null() {
            // SAFETY: the caller gave room for the function's results.
            unsafe { self.0.copy_from(values.as_ptr(), values.len()) };
        }
    }
}

/// A copy for the caller to `XFree`. It is null if there are no values.
pub fn malloc_copy<T: Copy>(values: &[T]) -> *mut T {
    if values.is_empty() {
        return null_mut();
    }
    // SAFETY: `malloc` takes any size, and aligns for any C type.
    let copy = unsafe { libc::malloc(size_of_val(values)) }.cast();
    // SAFETY: the block has room for them, or is null.
    unsafe { Out(copy).set_all(values) };
    copy
}
