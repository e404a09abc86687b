//! Tells cargo how to link the library, and tells the command where the linked library lies.

use std::env;
use std::path::PathBuf;

pub fn emit() {
    // The SONAME lets a preload stand in for the system's libGL. `-Bsymbolic` keeps our calls to our own exports
    // away from another GL in the process, and `nodelete` keeps the workers' code mapped after a `dlclose`.
    for argument in ["-Wl,-soname,libGL.so.1", "-Wl,-Bsymbolic", "-Wl,-z,nodelete"] {
        println!("cargo::rustc-cdylib-link-arg={argument}");
    }
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let profile_dir = out_dir.ancestors().nth(3).expect("OUT_DIR is PROFILE/build/PACKAGE/out");
    let library = profile_dir.join("deps/libtilegl.so");
    // Every byte is escaped, so that no character of the path means anything to the assembler.
    let escaped: String = library.as_os_str().as_encoded_bytes().iter().map(|byte| format!("\\{byte:03o}")).collect();
    println!("cargo::rustc-env=BUILT_LIBRARY_ESCAPED={escaped}");
}
