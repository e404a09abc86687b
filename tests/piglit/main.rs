//! Runs the piglit tests of `subset.txt` and `known_failures.txt` from Debian's `piglit` package, under Xvfb.
//!
//! `PIGLIT_TEST='texwrap 2D GL_RGBA8 -auto' cargo test --release --test piglit` runs any other one.

#[path = "../support/mod.rs"]
pub mod support;

use std::sync::Mutex;
use support::{Xvfb, process};

const PIGLIT: &str = "/usr/lib/x86_64-linux-gnu/piglit";
const WORKERS: usize = 2;

/// The end of the test's output, unless it passed. A skip is a failure: each test needs only what is offered.
fn failure(test: &str, server: &Xvfb) -> Option<String> {
    let mut command = process::tilegl();
    command.args(["run", "timeout", "60"]).args(format!("{PIGLIT}/bin/{test}").split_whitespace()).current_dir(PIGLIT);
    let needs_egl =
        test.split(' ').next().is_some_and(|program| program.contains("gles") || program.starts_with("egl"));
    let platform = if needs_egl { "x11_egl" } else { "glx" };
    command.envs([("DISPLAY", server.display()), ("PIGLIT_SOURCE_DIR", PIGLIT), ("PIGLIT_PLATFORM", platform)]);
    let output = command.output().expect("the command starts");
    let text = String::from_utf8_lossy(&[output.stderr, output.stdout].concat()).into_owned();
    let lines: Vec<&str> = text.lines().collect();
    let passed = output.status.success() && text.contains(r#"PIGLIT: {"result": "pass""#);
    (!passed).then(|| format!("{test}:\n{}", lines[lines.len().saturating_sub(8)..].join("\n")))
}

fn tests_of(list: &str) -> impl Iterator<Item = &str> {
    list.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}

#[test]
fn no_known_failure_is_out_of_date() {
    let server = Xvfb::start(&["-screen", "0", "1280x1024x24"]);
    let passing = tests_of(include_str!("known_failures.txt")).filter(|test| failure(test, &server).is_none());
    assert_eq!(passing.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn the_subset_passes() {
    let list = std::env::var("PIGLIT_TEST").unwrap_or_else(|_| include_str!("subset.txt").into());
    let tests = Mutex::new(tests_of(&list));
    // Each worker has a server of its own, because windows that overlap spoil each other's pixels.
    let work = || {
        let server = Xvfb::start(&["-screen", "0", "1280x1024x24"]);
        std::iter::from_fn(|| tests.lock().unwrap().next())
            .filter_map(|test| failure(test, &server))
            .collect::<Vec<_>>()
    };
    let failures =
        std::thread::scope(|scope| [(); WORKERS].map(|()| scope.spawn(work)).map(|worker| worker.join().unwrap()));
    assert!(failures.iter().all(Vec::is_empty), "{}", failures.concat().join("\n\n"));
}
