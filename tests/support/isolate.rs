//! Runs part of a test in processes of its own, because the library reads its settings once for each process.
//!
//! The test binary is started again for just the calling test. In that child the call runs the closure and exits,
//! so a test makes one such call, and what comes before the call runs in the child too.

use std::process::Command;
use std::{env, fs, thread};

use super::process::{Scratch, outputs_of};
use super::target;
use super::xvfb::Xvfb;

/// The values of `TILEGL_BACKEND` for each width of vectors that this family of CPUs has.
#[cfg(not(target_arch = "aarch64"))]
pub const BACKENDS: [&str; 4] = ["avx512", "avx2", "sse4", "interpreter"];
#[cfg(target_arch = "aarch64")]
pub const BACKENDS: [&str; 2] = ["neon", "interpreter"];

/// Names the file for a child's result, and so tells it that it is a child.
const RESULT_VARIABLE: &str = "ISOLATED_TEST_RESULT";

/// The surroundings of one child.
#[derive(Clone, Debug, Default)]
pub struct Setup {
    variables: Vec<(String, String)>,
    x_server: Option<Vec<String>>,
    program: Vec<String>,
}

impl Setup {
    /// Sets an environment variable.
    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.variables.push((name.into(), value.to_string()));
        self
    }

    /// Gives the child an Xvfb of its own, started with these further options.
    pub fn with_x_server(mut self, options: &[&str]) -> Self {
        self.x_server = Some(options.iter().map(|&option| option.into()).collect());
        self
    }

    /// Starts the child with these words, which name another build of the test binary or an emulator.
    pub fn through(mut self, words: impl IntoIterator<Item: Into<String>>) -> Self {
        self.program = words.into_iter().map(Into::into).collect();
        self
    }

    /// The child's result, and what it wrote to stderr.
    fn run(&self) -> (Vec<u8>, String) {
        let test = thread::current().name().expect("a test's thread has its name").to_owned();
        let scratch = Scratch::new();
        let result = scratch.join("result");
        let mut child = self.program.first().map_or_else(|| target::command(env::current_exe().unwrap()), Command::new);
        child.args(self.program.iter().skip(1));
        child.args([&test, "--exact", "--nocapture", "--include-ignored"]).env_remove("DISPLAY");
        child.env(RESULT_VARIABLE, &result).envs(self.variables.clone());
        let server = self.x_server.as_deref().map(Xvfb::start);
        child.envs(server.iter().map(|server| ("DISPLAY", server.display())));
        let (_, stderr) = outputs_of(&mut child);
        (fs::read(result).expect("the child ran the scene"), stderr)
    }
}

/// Runs `scene` once under each setup, and returns the bytes that each run gave.
pub fn under_each(setups: impl IntoIterator<Item = Setup>, scene: impl FnOnce() -> Vec<u8>) -> Vec<Vec<u8>> {
    run_if_child(scene);
    setups.into_iter().map(|setup| setup.run().0).collect()
}

/// Runs `test` under a setup, and returns what it wrote to stderr.
pub fn stderr_under(setup: Setup, test: impl FnOnce()) -> String {
    run_if_child(|| (test(), Vec::new()).1);
    setup.run().1
}

fn run_if_child(scene: impl FnOnce() -> Vec<u8>) {
    if let Some(result) = env::var_os(RESULT_VARIABLE) {
        fs::write(result, scene()).unwrap();
        std::process::exit(0);
    }
}

/// Runs `test` once under each setup.
pub fn under(setups: impl IntoIterator<Item = Setup>, test: impl FnOnce()) {
    under_each(setups, || {
        test();
        Vec::new()
    });
}

/// Runs `test` on each back end. One that this CPU lacks gives way to its best.
pub fn on_every_backend(test: impl FnOnce()) {
    under(BACKENDS.map(|backend| Setup::default().with("TILEGL_BACKEND", backend)), test);
}

/// Runs `test` with `DISPLAY` set to an Xvfb of its own.
pub fn on_x_server(options: &[&str], test: impl FnOnce()) {
    under([Setup::default().with_x_server(options)], test);
}
