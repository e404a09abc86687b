//! The tools that show what a program is doing, and the command's own help.

mod debug;
mod frames;
mod help;
mod screenshots;
#[path = "../support/mod.rs"]
pub mod support;

use std::process::Command;

use support::process::tilegl;
use support::programs::Program;

fn client() -> Program {
    Program::client("tests/clients/tools.c")
}

/// `tilegl run FLAGS` on one case of the client.
fn run(client: &Program, flags: &[&str], case: &str) -> Command {
    let mut command = tilegl();
    command.arg("run").args(flags).arg(&client.path).arg(case).env_remove("DISPLAY");
    command
}

fn stderr_of(command: &mut Command) -> String {
    String::from_utf8(command.output().unwrap().stderr).unwrap()
}

fn frames_in(folder: &std::path::Path) -> usize {
    support::programs::files_in(folder).iter().filter(|file| file.extension().is_some_and(|it| it == "png")).count()
}
