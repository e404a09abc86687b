//! The names that programs, scripts and packages rely on. One may be added here, but none may change or go.

use std::collections::BTreeSet;
use std::process::Command;

use crate::support::library;
use crate::support::process::succeed;

#[test]
fn the_settings_keep_their_names() {
    let promised = "BACKEND CAPTURE CLAMP_TO_EDGE DEBUG DLOPEN_HOOK EXIT_AFTER EXTENSIONS_LIMIT FAST_PATHS FRAMES HUD \
                    LATE_RESIZE PERF_MAP SHM STATS SWAP_INTERVAL THREADS";
    for name in promised.split(' ').map(|name| format!("TILEGL_{name}")) {
        assert!(tilegl_settings::DECLARATIONS.iter().any(|setting| setting.name == name), "{name}");
    }
}

/// The registry and glvnd's libraries decide the names of the families, and other tests hold the library to those.
#[test]
fn the_library_exports_its_families_of_names_and_nothing_else() {
    const FAMILIES: [(&str, usize); 6] =
        [("fglx", 18), ("fgl", 544), ("glX", 136), ("gl", 3334), ("egl", 59), ("OSMesa", 13)];
    const OTHERS: [&str; 9] = [
        "__asan_default_options",
        "__tsan_default_suppressions",
        "__egl_Main",
        "__glx_Main",
        "dlopen",
        "tileglGetBackend",
        "tileglGetThreadCount",
        "tileglGetVersion",
        "tileglUsesSharedMemory",
    ];
    let symbols = succeed(Command::new("nm").args(["-D", "--defined-only", "-j"]).arg(library::path()));
    let mut names: BTreeSet<&str> = symbols.lines().collect();
    let sizes = FAMILIES.map(|(prefix, _)| (prefix, names.extract_if(.., |name| name.starts_with(prefix)).count()));
    assert_eq!((sizes, names), (FAMILIES, OTHERS.into()));
}
