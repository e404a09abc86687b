//! Finds the library that belongs to this command: a file near it, or else the copy that the command carries,
//! since `cargo install` installs only executables.
#![allow(unsafe_code)]

use std::borrow::Cow;
use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result};

pub const FILE_NAME: &str = "libtilegl.so";
/// The name under which the library is preloaded.
pub const SONAME: &str = "libGL.so.1";
pub const CLOCK_NAME: &str = env!("CLOCK_NAME");
pub const VENDOR_STUB_NAME: &str = env!("VENDOR_STUB_NAME");

/// The private folder of an installation, below its prefix. `ldconfig` does not look into it.
pub const INSTALLED_FOLDER: &str = "lib/tilegl";

/// Where the Python wheel has the library, below its prefix.
const IN_WHEEL: &str = "libexec/tilegl-python/libGL.so.1";

// The wheel's command carries no copy, since the wheel has the library as a file.
#[cfg(for_wheel)]
std::arch::global_asm!(
    ".globl EMBEDDED_LIBRARY_START, EMBEDDED_LIBRARY_END",
    "EMBEDDED_LIBRARY_START:",
    "EMBEDDED_LIBRARY_END:"
);

#[cfg(not(for_wheel))]
std::arch::global_asm!(
    ".pushsection .rodata.embedded_library, \"a\"",
    ".globl EMBEDDED_LIBRARY_START, EMBEDDED_LIBRARY_END",
    "EMBEDDED_LIBRARY_START:",
    concat!(".incbin \"", env!("BUILT_LIBRARY_ESCAPED"), "\""),
    "EMBEDDED_LIBRARY_END:",
    ".popsection",
);

unsafe extern "C" {
    static EMBEDDED_LIBRARY_START: u8;
    static EMBEDDED_LIBRARY_END: u8;
}

pub enum Library {
    /// A file from the same build. It comes first, because an incremental build can leave the embedded copy stale.
    Built(PathBuf),
    /// A file that `tilegl install` laid out, with its links round it.
    Installed(PathBuf),
    Embedded(&'static [u8]),
}

impl Library {
    pub fn find() -> Result<Self> {
        let near = |path: &str| env::current_exe().ok()?.parent()?.join(path).canonicalize().ok();
        let in_wheel = near(&format!("../{IN_WHEEL}")).filter(|_| cfg!(for_wheel));
        // `cargo run` and `cargo test` refresh the file in `deps` only.
        let built =
            in_wheel.or_else(|| near(&format!("deps/{FILE_NAME}"))).or_else(|| near(FILE_NAME)).map(Self::Built);
        let found = built.or_else(|| near(&format!("../{INSTALLED_FOLDER}/{FILE_NAME}")).map(Self::Installed));
        let embedded = || (!cfg!(for_wheel)).then(Self::embedded);
        found
            .or_else(embedded)
            .with_context(|| format!("cannot find ../{IN_WHEEL} from the command; install the wheel again"))
    }

    fn embedded() -> Self {
        let (start, end) = (&raw const EMBEDDED_LIBRARY_START, &raw const EMBEDDED_LIBRARY_END);
        // SAFETY: the two labels enclose the read-only bytes that the assembly above includes.
        Self::Embedded(unsafe { std::slice::from_raw_parts(start, end.addr() - start.addr()) })
    }

    pub fn bytes(&self) -> Result<Cow<'static, [u8]>> {
        match self {
            Self::Built(file) | Self::Installed(file) => {
                Ok(fs::read(file).with_context(|| format!("cannot read {}", file.display()))?.into())
            }
            Self::Embedded(bytes) => Ok((*bytes).into()),
        }
    }
}
