//! The libraries for 32-bit x86 programs, which an x86-64 command may have near it.
//!
//! A folder of libraries then has two more folders in it:
//!
//! | folder | what it holds |
//! |---|---|
//! | `i386` | the 32-bit libraries. Both folders are on `LD_LIBRARY_PATH`, where the loader silently skips the wrong kind |
//! | `preload/PLATFORM` | a link to the right kind for each name that the loader puts in place of `$PLATFORM` |
//!
//! `LD_PRELOAD` needs the second, since the loader complains of a preload of the wrong kind. `$LIB` would not do: it is
//! `lib` for 32-bit programs on some systems, and for 64-bit programs on others.

use std::env;
use std::path::{Path, PathBuf};

use crate::library::{CLOCK_NAME, FILE_NAME, INSTALLED_FOLDER, VENDOR_STUB_NAME};

/// The folder of the 32-bit libraries, below that of the 64-bit ones.
pub const FOLDER: &str = "i386";
/// What `lib` is to 64-bit programs: the folder below the prefix in which Debian's loader looks.
pub const SYSTEM_FOLDER: &str = "lib/i386-linux-gnu";
const PRELOAD_FOLDER: &str = "preload";
/// All that glibc calls an x86 CPU with SSE2, each with the way from its folder to its libraries.
const PLATFORMS: [(&str, &str); 4] =
    [("x86_64", "../.."), ("haswell", "../.."), ("xeon_phi", "../.."), ("i686", "../../i386")];

#[derive(Default)]
pub struct Libraries {
    pub library: PathBuf,
    pub clock: PathBuf,
    pub vendor_stub: PathBuf,
}

impl Libraries {
    /// Those of this command's installation, or those that `ci/cross i686 build` made with the same profile.
    pub fn find() -> Option<Self> {
        let command = env::current_exe().ok().filter(|_| cfg!(all(target_arch = "x86_64", not(for_wheel))))?;
        let (profile, root) = (command.parent()?.file_name()?, command.parent()?.parent()?);
        let built = root.join("i686-unknown-linux-gnu").join(profile).join("deps");
        let installed = || Self::in_folders(&root.join(INSTALLED_FOLDER).join(FOLDER), &root.join(SYSTEM_FOLDER));
        Self::in_folders(&built, &built).or_else(installed)
    }

    fn in_folders(own: &Path, system: &Path) -> Option<Self> {
        Some(Self {
            library: own.join(FILE_NAME).canonicalize().ok()?,
            clock: own.join(CLOCK_NAME).canonicalize().ok()?,
            vendor_stub: system.join(VENDOR_STUB_NAME).canonicalize().ok()?,
        })
    }
}

/// The links that [`preload`] needs in a folder of libraries, each with its target.
pub fn preload_links(name: &str) -> [(PathBuf, PathBuf); PLATFORMS.len()] {
    PLATFORMS.map(|(platform, way)| (Path::new(PRELOAD_FOLDER).join(platform).join(name), Path::new(way).join(name)))
}

/// The entry of `LD_PRELOAD` that gives each program the library `name` of its own kind.
pub fn preload(folder: &Path, name: &str) -> PathBuf {
    folder.join(PRELOAD_FOLDER).join("$PLATFORM").join(name)
}
