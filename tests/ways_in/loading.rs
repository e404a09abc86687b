//! tilegl in every place of the loader's search order, beside other preloads, and in programs built with a sanitizer.

use std::process::Command;

use crate::support::library;
use crate::support::process::{outputs_of, succeed, tilegl};
use crate::support::programs::{Program, assert_draws_the_scene, plain_server};

pub fn piece(options: &[&str]) -> Program {
    Program::build("cc", "tests/clients/loading.c", options)
}

/// The GLX example as a shared library, linked against the system's libGL.
fn gl_library(first: &str) -> Program {
    let options = ["-shared", "-fPIC", "-Dmain=draw", "-Wno-return-type", "-Wl,--no-as-needed", first, "-lGL", "-lX11"];
    Program::build("cc", "examples/c/glx.c", &options)
}

#[test]
fn gl_code_can_live_in_a_library_that_is_linked_or_loaded_in_any_way() {
    let (server, folder) = (plain_server(), succeed(tilegl().arg("libdir")));
    let loading_host = piece(&["-DLOADING_HOST"]);
    for library in ["-lc", "-lGL"].map(gl_library) {
        let linked_host = piece(&["-DLINKED_HOST", library.path.to_str().unwrap()]);
        for (name, value) in [("LD_LIBRARY_PATH", folder.trim().into()), ("LD_PRELOAD", library::path())] {
            assert_draws_the_scene(linked_host.on(&server).env(name, &value));
            for scope in [libc::RTLD_LOCAL, libc::RTLD_GLOBAL, libc::RTLD_DEEPBIND] {
                let flags = (libc::RTLD_NOW | scope).to_string();
                assert_draws_the_scene(loading_host.on(&server).arg(&library.path).arg(flags).env(name, &value));
            }
        }
    }
}

#[test]
fn another_preload_that_hooks_the_loader_works_before_or_after_us() {
    let (server, library, host) = (plain_server(), gl_library("-lGL"), piece(&["-DLOADING_HOST"]));
    let (overlay, ours) = (piece(&["-DOVERLAY", "-shared", "-fPIC"]), library::path());
    for order in [[&overlay.path, &ours], [&ours, &overlay.path]] {
        let mut command = host.on(&server);
        command.arg(&library.path).arg("2").env("LD_PRELOAD", std::env::join_paths(order).unwrap());
        assert_draws_the_scene(&mut command);
        assert!(succeed(&mut command).contains(&format!("the overlay saw {}", library.path.display())));
    }
}

#[test]
fn sanitizers_start_and_report_nothing() {
    let server = plain_server();
    // The runtimes of older compilers can clash with random addresses. Some containers forbid turning those off.
    let can_fix_addresses = Command::new("setarch").args(["-R", "true"]).output().is_ok_and(|it| it.status.success());
    let launcher: &[&str] = if can_fix_addresses { &["setarch", "-R"] } else { &[] };
    for sanitizer in ["-fsanitize=address", "-fsanitize=thread"] {
        let program = Program::build("cc", "tests/clients/animation.c", &[sanitizer, "-lGL", "-lX11"]);
        let (mut run, mut preloaded) = (tilegl(), Command::new("env"));
        preloaded.arg(format!("LD_PRELOAD={}", library::path().display()));
        for command in [run.arg("run"), &mut preloaded] {
            command.args(launcher).arg(&program.path).env("DISPLAY", server.display()).env("TILEGL_THREADS", "3");
            assert_eq!(outputs_of(command).1, "", "{sanitizer}");
        }
    }
}
