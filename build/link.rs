//! The link arguments that make the library stand in for `libGL.so.1`.

pub fn emit() {
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libGL.so.1,-Bsymbolic,-z,nodelete");
}
