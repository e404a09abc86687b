//! Generates the GL entry points, constants and API table from Khronos' registry, links the small libraries, and
//! sets the link arguments.

#[path = "build/bindings.rs"]
mod bindings;
#[path = "build/entries.rs"]
mod entries;
#[path = "build/enums.rs"]
mod enums;
#[path = "build/features.rs"]
mod features;
#[path = "build/fortran.rs"]
mod fortran;
#[path = "build/link.rs"]
mod link;
#[path = "build/registry.rs"]
mod registry;
#[path = "build/small_libraries.rs"]
mod small_libraries;
#[path = "build/table.rs"]
mod table;
#[path = "build/window_enums.rs"]
mod window_enums;

use std::{env, fs, path::PathBuf};

const EXTENSIONS: &str = "src/gl/extensions.txt";

fn main() {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rerun-if-changed={EXTENSIONS}");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let write = |name: &str, text: String| fs::write(out.join(name), text).expect("OUT_DIR is writable");

    let registry = registry::Registry::load();
    let rows = table::load();
    write("enums.rs", enums::generate(&registry));
    let (entries, command_numbers) = entries::generate(&registry, &rows);
    write("entries.rs", entries);
    let extensions = fs::read_to_string(EXTENSIONS).expect("the list of extensions is readable");
    write("features.rs", features::generate(&registry, &extensions, &command_numbers));
    write("glx_enums.rs", window_enums::generate(khronos_api::GLX_XML, "GLX_"));
    write("egl_enums.rs", window_enums::generate(khronos_api::EGL_XML, "EGL_"));
    write("bindings.rs", bindings::generate(&registry, &rows));
    small_libraries::build(&out);
    link::emit();
}
