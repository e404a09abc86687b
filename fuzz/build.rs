//! Generates the declarations that the tests' modules include.
#![allow(dead_code)]

#[path = "../build/bindings.rs"]
mod bindings;
#[path = "../build/enums.rs"]
mod enums;
#[path = "../build/registry.rs"]
mod registry;
#[path = "../build/table.rs"]
mod table;

fn main() {
    let out = std::path::PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let (registry, rows) = (registry::Registry::load(), table::load());
    for (name, text) in
        [("enums.rs", enums::generate(&registry)), ("bindings.rs", bindings::generate(&registry, &rows))]
    {
        std::fs::write(out.join(name), text).expect("OUT_DIR is writable");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
