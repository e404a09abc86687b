//! What the C clients must print on every CPU.

use std::process::Command;
use std::sync::LazyLock;

use crate::support::library;
use crate::support::process::{source, succeed, tilegl};
use crate::support::programs::Program;

pub const CPUS: &str = "tests/clients/cpus.c";
pub const WAITS: &str = "tests/clients/waits.c";

/// `tilegl run`, with exact results.
pub fn run() -> Command {
    let mut command = tilegl();
    command.arg("run").env("TILEGL_EXACT", "1");
    command
}

/// A client for this machine's own CPU.
pub fn native(file: &str) -> Program {
    let (include, library) = (source("include"), library::path());
    Program::build("cc", file, &["-I", include.to_str().unwrap(), library.to_str().unwrap(), "-lm"])
}

/// What each case of `cpus.c` prints.
pub static CHECKSUM: LazyLock<String> = LazyLock::new(|| succeed(run().arg(&native(CPUS).path).arg("picture")));

/// What `waits.c` prints under `--repeatable`.
pub static TIMES: LazyLock<String> = LazyLock::new(|| succeed(run().arg("--repeatable").arg(&native(WAITS).path)));
