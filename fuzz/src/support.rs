//! Stands in for the tests' module of this name. The library is linked in, so that the fuzzer sees its coverage.

#[path = "../../tests/support/declare.rs"]
mod declare;
#[path = "../../tests/support/osmesa.rs"]
mod osmesa;

pub use osmesa::Offscreen;

pub mod library {
    use std::ffi::c_void;

    unsafe extern "C" {
        fn OSMesaCreateContextExt();
        fn OSMesaCreateContextAttribs();
        fn OSMesaMakeCurrent();
        fn OSMesaDestroyContext();
    }

    pub fn address(name: &str) -> *mut c_void {
        match name {
            "OSMesaCreateContextExt" => OSMesaCreateContextExt as _,
            "OSMesaCreateContextAttribs" => OSMesaCreateContextAttribs as _,
            "OSMesaMakeCurrent" => OSMesaMakeCurrent as _,
            "OSMesaDestroyContext" => OSMesaDestroyContext as _,
            _ => tilegl::api::proc_address(name.as_bytes()).expect("the library exports it").cast_mut(),
        }
    }

    /// # Safety
    /// `F` must be the function's pointer type.
    pub unsafe fn function<F: Copy>(name: &str) -> F {
        // SAFETY: the caller vouches for the type.
        unsafe { std::mem::transmute_copy(&address(name)) }
    }
}
