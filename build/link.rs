//! Tells cargo how to link the library, and tells the command where the linked library lies.

use std::env;
use std::path::PathBuf;

pub fn emit() {
    // The SONAME lets a preload stand in for the system's libGL. `-Bsymbolic` keeps our calls to our own exports
    // away from another GL in the process, and `nodelete` keeps the workers' code mapped after a `dlclose`.
    for argument in ["-Wl,-soname,libGL.so.1", "-Wl,-Bsymbolic", "-Wl,-z,nodelete"] {
        println!("cargo::rustc-cdylib-link-arg={argument}");
    }
    page_size_argument().inspect(|argument| println!("cargo::rustc-link-arg={argument}"));
    let library = library_folder().join("libtilegl.so");
    // Every byte is escaped, so that no character of the path means anything to the assembler.
    let escaped: String = library.as_os_str().as_encoded_bytes().iter().map(|byte| format!("\\{byte:03o}")).collect();
    println!("cargo::rustc-env=BUILT_LIBRARY_ESCAPED={escaped}");
}

/// Where cargo links the library.
pub fn library_folder() -> PathBuf {
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    out_dir.ancestors().nth(3).expect("OUT_DIR is PROFILE/build/PACKAGE/out").join("deps")
}

/// Arm systems have pages of 4, 16 or 64 KiB. A file whose segments are aligned for the largest loads on all of them.
pub fn page_size_argument() -> Option<&'static str> {
    env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|cpu| cpu == "aarch64").then_some("-Wl,-z,max-page-size=65536")
}
