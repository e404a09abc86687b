//! Arm programs, under an emulator.

use std::path::Path;
use std::process::Command;

use crate::builds::{AARCH64, on_arm};
use crate::client::{CHECKSUM, CPUS, TIMES, WAITS};
use crate::support::picture::read_png;
use crate::support::process::{Scratch, succeed, tilegl};

fn emulated(options: &[&str], program: &Path) -> Command {
    let words = on_arm(options);
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]).arg(program).env("TILEGL_EXACT", "1");
    command
}

/// The emulator's option that preloads libraries in its program alone.
fn preloading(libraries: &[&Path]) -> String {
    format!("LD_PRELOAD={}", std::env::join_paths(libraries).unwrap().display())
}

#[test]
fn each_kind_of_export_works_in_any_floating_point_mode() {
    let (client, preload) = (AARCH64.program(CPUS, &["-lm"]), preloading(&[&AARCH64.library()]));
    // The first case forks, and qemu may abort if a child of several threads starts another.
    for (case, threads) in [("exports", "1"), ("float_mode", "3")] {
        let mut command = emulated(&["-E", &preload], &client.path);
        assert_eq!(succeed(command.arg(case).env("TILEGL_THREADS", threads)), *CHECKSUM);
    }
}

#[test]
fn pages_may_have_16_or_64_kib() {
    let (client, preload) = (AARCH64.program(CPUS, &["-lm"]), preloading(&[&AARCH64.library()]));
    for bytes in ["16384", "65536"] {
        assert_eq!(succeed(emulated(&["-p", bytes, "-E", &preload], &client.path).arg("picture")), *CHECKSUM);
    }
}

#[test]
fn the_clock_repeats() {
    // The emulator cannot follow the command into an Arm program. So the command only unpacks the clock and names it.
    let cache = Scratch::new();
    let mut command = emulated(&[], &AARCH64.tilegl());
    let preloads =
        succeed(command.args(["run", "--repeatable", "printenv", "LD_PRELOAD"]).env("XDG_CACHE_HOME", &*cache));
    let (program, preload) = (AARCH64.program(WAITS, &[]), format!("LD_PRELOAD={}", preloads.trim()));
    assert_eq!(succeed(emulated(&["-E", &preload], &program.path).env("TILEGL_REPEATABLE", "1")), *TIMES);
}

#[test]
fn the_command_draws_the_same_demo() {
    let folder = Scratch::new();
    let pictures = [tilegl(), emulated(&[], &AARCH64.tilegl())].map(|mut command| {
        let file = folder.join("demo.png");
        succeed(command.args(["demo", "--output"]).arg(&file).env("TILEGL_EXACT", "1").env("XDG_CACHE_HOME", &*folder));
        read_png(&file)
    });
    assert!(pictures[0] == pictures[1]);
}
