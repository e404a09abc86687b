//! Building the C clients and the examples, and judging what they print.

use std::path::{Path, PathBuf};
use std::process::Command;

use super::Xvfb;
use super::process::{Scratch, source, succeed, tilegl};

/// A program that was built for one test.
pub struct Program {
    pub path: PathBuf,
    _folder: Scratch,
}

impl Program {
    pub fn build(compiler: &str, file: &str, options: &[impl AsRef<std::ffi::OsStr>]) -> Self {
        let folder = Scratch::new();
        // MinGW insists on this suffix, and nothing else minds it.
        let path = folder.join("program.exe");
        succeed(Command::new(compiler).arg(source(file)).arg("-o").arg(&path).args(["-Wall", "-Werror"]).args(options));
        Self { path, _folder: folder }
    }

    /// A C program that has our headers, and is linked with `-lGL` from the folder that `tilegl libdir` prints.
    pub fn client(file: &str) -> Self {
        let (folder, include) = (succeed(tilegl().arg("libdir")), source("include"));
        let places =
            ["-I", include.to_str().unwrap(), "-L", folder.trim(), "-Xlinker", "-rpath", "-Xlinker", folder.trim()];
        Self::build("cc", file, &[&places[..], &["-lGL", "-lX11", "-lX11-xcb"]].concat())
    }

    /// Runs it as it is, with no display.
    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.path);
        command.env_remove("DISPLAY");
        command
    }

    pub fn on(&self, server: &Xvfb) -> Command {
        let mut command = self.command();
        command.env("DISPLAY", server.display());
        command
    }
}

pub fn plain_server() -> Xvfb {
    Xvfb::start(&[] as &[&str])
}

/// Runs an example, and checks that tilegl drew its orange quad on its blue ground.
pub fn assert_draws_the_scene(command: &mut Command) {
    let output = succeed(command).replace('\r', "");
    assert!(output.contains("renderer: tilegl") && output.contains("centre: 255 128 0\ncorner: 0 0 255\n"), "{output}");
}

/// `tilegl run --headless`, for the program and its arguments to be added to.
pub fn headless() -> Command {
    let mut command = tilegl();
    command.args(["run", "--headless"]);
    command
}

/// An installation in a folder of its own.
pub struct Installation(pub Scratch);

impl Installation {
    #[expect(clippy::new_without_default, reason = "making one touches the file system")]
    pub fn new() -> Self {
        let prefix = Scratch::new();
        succeed(tilegl().args(["install", "--prefix"]).arg(&*prefix));
        Self(prefix)
    }

    /// The installed command.
    pub fn tilegl(&self) -> Command {
        Command::new(self.0.join("bin/tilegl"))
    }

    /// What `pkg-config --cflags --libs tilegl` prints, and then `more`.
    pub fn options(&self, more: &[&str]) -> Vec<String> {
        let mut pkg_config = Command::new("pkg-config");
        pkg_config.args(["--cflags", "--libs", "tilegl"]).env("PKG_CONFIG_LIBDIR", self.0.join("lib/pkgconfig"));
        succeed(&mut pkg_config).split_whitespace().chain(more.iter().copied()).map(String::from).collect()
    }
}

/// Every file and link below a folder.
pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}
