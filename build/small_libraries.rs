//! Links the two small shared libraries that the command carries: the stub for libglvnd, and the repeatable clock.
//!
//! Cargo cannot make one package wait for another's shared library, so this calls the compiler itself.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

const VENDOR_SONAME: &str = "libGLX_tilegl.so.0";
const CLOCK_SONAME: &str = "libtilegl-clock.so";

pub fn build(out: &Path) {
    println!("cargo::rustc-env=VENDOR_STUB_NAME={VENDOR_SONAME}");
    println!("cargo::rustc-env=CLOCK_NAME={CLOCK_SONAME}");
    println!("cargo::rerun-if-changed=crates/host/src/c_entry.rs");
    link("vendor", VENDOR_SONAME, out);
    link("clock", CLOCK_SONAME, out);
}

/// Makes `NAME.so` of `crates/NAME`.
fn link(name: &str, soname: &str, out: &Path) {
    println!("cargo::rerun-if-changed=crates/{name}/src");
    let variable = |name| env::var_os(name).expect("cargo sets the variable for build scripts");
    let mut rustc = Command::new(variable("RUSTC"));
    rustc.args([format!("crates/{name}/src/lib.rs"), format!("--crate-name={name}")]);
    rustc.args(["--edition=2024", "--crate-type=cdylib", "--cfg=shared_library"]);
    // A thread may be cancelled while it waits inside one of the clock's hooks, which unwinds through them.
    rustc.args(["-Copt-level=s", "-Clto", "-Cpanic=abort", "-Cforce-unwind-tables", "-Cstrip=symbols"]);
    rustc.args([format!("-Clink-arg=-Wl,-soname,{soname}"), "-Clink-arg=-Wl,--no-undefined".into()]);
    rustc.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    // A standard library that was built from source has a sysroot of its own.
    let flags = env::var("CARGO_ENCODED_RUSTFLAGS").unwrap_or_default();
    rustc.args(flags.split('\x1f').filter(|flag| flag.starts_with("--sysroot=")));
    rustc.args(crate::link::page_size_argument().map(|argument| format!("-Clink-arg={argument}")));
    let file = out.join(format!("{name}.so"));
    rustc.arg("--target").arg(variable("TARGET")).arg("-o").arg(&file);
    assert!(rustc.status().is_ok_and(|status| status.success()), "cannot link crates/{name}");
    // An x86-64 command carries no 32-bit library, and finds all three side by side.
    if variable("CARGO_CFG_TARGET_ARCH") == "x86" {
        fs::copy(file, crate::link::library_folder().join(soname)).expect("the library's folder is writable");
    }
}
