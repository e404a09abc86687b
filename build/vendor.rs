//! Links `crates/vendor` as the shared library that `tilegl install` lays out for libglvnd.
//!
//! Cargo cannot make one package wait for another's shared library, so this calls the compiler itself.

use std::env;
use std::path::Path;
use std::process::Command;

const SOURCE: &str = "crates/vendor/src/lib.rs";
const SONAME: &str = "libGLX_tilegl.so.0";

pub fn build(out: &Path) {
    println!("cargo::rerun-if-changed={SOURCE}");
    println!("cargo::rustc-env=VENDOR_STUB_NAME={SONAME}");
    let variable = |name| env::var_os(name).expect("cargo sets the variable for build scripts");
    let mut rustc = Command::new(variable("RUSTC"));
    rustc.args([SOURCE, "--edition=2024", "--crate-name=vendor", "--crate-type=cdylib", "--cfg=shared_library"]);
    rustc.args(["-Copt-level=s", "-Clto", "-Cpanic=abort", "-Cstrip=symbols"]);
    rustc.args([format!("-Clink-arg=-Wl,-soname,{SONAME}"), "-Clink-arg=-Wl,--no-undefined".into()]);
    rustc.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    rustc.arg("--target").arg(variable("TARGET")).arg("-o").arg(out.join("vendor_stub.so"));
    assert!(rustc.status().is_ok_and(|status| status.success()), "cannot build the vendor stub");
}
