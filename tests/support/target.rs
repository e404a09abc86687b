//! The tools for the CPU that the tests were built for, which `ci/cross` names in cargo's variables.

use std::env;
use std::ffi::OsStr;
use std::process::Command;

fn tool(kind: &str) -> Option<String> {
    let cpu = if cfg!(target_arch = "x86") { "i686" } else { env::consts::ARCH };
    env::var(format!("CARGO_TARGET_{}_UNKNOWN_LINUX_GNU_{kind}", cpu.to_uppercase())).ok()
}

pub fn c_compiler() -> String {
    tool("LINKER").unwrap_or_else(|| "cc".into())
}

/// Whether an emulator runs the tests. It ignores limits on memory, and has threads of its own.
pub fn is_emulated() -> bool {
    tool("RUNNER").is_some()
}

/// Runs a program for that CPU, through the emulator if there is one.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let Some(runner) = tool("RUNNER") else { return Command::new(program) };
    let mut command = Command::new(runner);
    command.arg(program);
    command
}
