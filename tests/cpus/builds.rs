//! The builds for other CPUs, and C programs for them.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::support::process::{source, succeed, tilegl};
use crate::support::programs::Program;

/// The build for one CPU.
pub struct Build {
    cpu: &'static str,
    /// This test program, for that CPU. The library lies beside it.
    pub tests: PathBuf,
}

pub static I686: LazyLock<Build> = LazyLock::new(|| Build::new("i686"));
pub static AARCH64: LazyLock<Build> = LazyLock::new(|| Build::new("aarch64"));

impl Build {
    /// It gets the profile that the command's folder is named after, since the command looks there for 32-bit libraries.
    fn new(cpu: &'static str) -> Self {
        let command = tilegl();
        let folder = Path::new(command.get_program()).parent().unwrap().file_name().unwrap().to_str().unwrap();
        let profile = if folder == "debug" { "dev" } else { folder };
        let mut cargo = Command::new(source("ci/cross"));
        let messages = succeed(cargo.args([
            cpu,
            "test",
            "--profile",
            profile,
            "--test=cpus",
            "--no-run",
            "--message-format=json",
        ]));
        let mut programs = messages.split("\"executable\":\"").skip(1).filter_map(|rest| rest.split('"').next());
        Self { cpu, tests: programs.find(|path| path.contains("/deps/cpus-")).unwrap().into() }
    }

    pub fn library(&self) -> PathBuf {
        self.tests.with_file_name("libtilegl.so")
    }

    pub fn tilegl(&self) -> PathBuf {
        self.tests.parent().unwrap().with_file_name("tilegl")
    }

    /// A C program that has our headers and the system's, and needs `libGL.so.1`.
    pub fn program(&self, file: &str, options: &[&str]) -> Program {
        let (include, library) = (source("include"), self.library());
        let common = ["-I", include.to_str().unwrap(), "-idirafter", "/usr/include", library.to_str().unwrap()];
        Program::build(&format!("{}-linux-gnu-gcc", self.cpu), file, &[&common, options].concat())
    }
}

/// The words that run an Arm program, with these options for the emulator.
pub fn on_arm(options: &[&str]) -> Vec<String> {
    let start = [source("ci/cross").to_str().unwrap(), "aarch64", "--", "qemu-aarch64"].map(String::from);
    start.into_iter().chain(options.iter().map(|&option| option.into())).collect()
}
