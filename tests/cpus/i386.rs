//! 32-bit programs under the x86-64 command.

use std::process::Command;

use crate::builds::I686;
use crate::client::{CHECKSUM, CPUS, TIMES, WAITS, native, run};
use crate::support::process::{Scratch, outputs_of, succeed, tilegl};
use crate::support::programs::{Installation, Program, assert_draws_the_scene, files_in, plain_server};

/// Code like that of old compilers, which keeps the stack aligned to only 4 bytes.
const OLD_STACK: &str = "-mpreferred-stack-boundary=2";

fn client() -> Program {
    I686.program(CPUS, &[OLD_STACK, "-lm"])
}

fn assert_case(case: &str) {
    let client = client();
    for threads in ["1", "3"] {
        let printed = outputs_of(run().arg(&client.path).arg(case).env("TILEGL_THREADS", threads));
        assert_eq!(printed, (CHECKSUM.clone(), String::new()));
    }
}

#[test]
fn the_stack_may_be_misaligned() {
    assert_case("misaligned_stack");
}

#[test]
fn the_x87s_mode_neither_matters_nor_changes() {
    assert_case("float_mode");
}

#[test]
fn memory_may_lie_across_2_gib_and_the_address_space_may_run_out() {
    assert_case("high_addresses");
}

#[test]
fn sizes_that_overflow_32_bits_are_refused() {
    assert_case("sizes_that_overflow");
}

/// An export that was defined without `c_entry!` would work until the compiler puts a vector on its stack.
#[test]
fn every_export_starts_by_testing_the_stack_or_leads_to_one_that_does() {
    let mut objdump = Command::new("i686-linux-gnu-objdump");
    let exports = succeed(Command::new("nm").args(["-D", "--defined-only", "-j"]).arg(I686.library()));
    let code = succeed(objdump.args(["-d", "-j", ".text", "--no-show-raw-insn", "--no-addresses"]).arg(I686.library()));
    let exports: std::collections::HashSet<_> = exports.lines().collect();
    let functions = code.split("\n\n<").filter_map(|function| function.split_once(">:\n"));
    let is_stub = |body: &str| {
        let words: Vec<_> = body.split_whitespace().take(4).collect();
        matches!(words[..], ["lea", "0x4(%esp),%eax", "test", _] | ["jmp", ..] | ["call", _, "subl", "$0x5,(%esp)"])
    };
    let mut others: Vec<_> = functions.filter(|it| exports.contains(it.0) && !is_stub(it.1)).map(|it| it.0).collect();
    others.retain(|name| !name.starts_with("tilegl"));
    others.sort_unstable();
    assert_eq!(others, ["__asan_default_options", "__tsan_default_suppressions", "dlopen"]);
}

/// Has a shell, which is a 64-bit program, start a program of each kind.
fn assert_serves_both(run: &mut Command) {
    let programs = [client(), native(CPUS)];
    run.args(["sh", "-c", r#""$0" exports && "$1" exports"#]).args(programs.each_ref().map(|it| &it.path));
    assert_eq!(outputs_of(run.env("TILEGL_EXACT", "1")), (CHECKSUM.repeat(2), String::new()));
}

#[test]
fn one_process_tree_has_both_kinds_and_no_warning() {
    assert_serves_both(&mut run());
    assert_serves_both(run().arg("--repeatable"));
    assert_serves_both(run().args(["env", "-u", "LD_LIBRARY_PATH"]));
    let cache = Scratch::new();
    assert_serves_both(run().env("XDG_CACHE_HOME", cache.join("with a space")));
    let script = r#"eval "$("$0" env)"; exec "$@""#;
    assert_serves_both(Command::new("sh").args(["-c", script]).arg(tilegl().get_program()));
}

#[test]
fn an_installation_has_both_kinds_and_can_be_copied_and_removed() {
    let (_, first, second) = (&*I686, Installation::new(), Scratch::new());
    succeed(first.tilegl().args(["install", "--prefix"]).arg(&*second));
    succeed(tilegl().args(["uninstall", "--prefix"]).arg(&*first.0));
    assert!(files_in(&first.0).is_empty() && !first.0.join("lib/tilegl").exists());
    let command = || Command::new(second.join("bin/tilegl"));
    assert_serves_both(command().args(["run", "--repeatable"]).env("XDG_CACHE_HOME", &*first.0));
    assert!(succeed(command().args(["libdir", "--32"])).ends_with("/lib/tilegl/i386\n"));
}

#[test]
fn a_command_without_the_library_says_so() {
    let (folder, client) = (Scratch::new(), client());
    // Another thread's child could inherit the copy while it is open for writing, and then it could not be run.
    succeed(Command::new("cp").arg(tilegl().get_program()).arg(&*folder));
    let told = |arguments: &[&str]| {
        let output = Command::new(folder.join("tilegl")).args(arguments).env("XDG_CACHE_HOME", &*folder).output();
        String::from_utf8(output.unwrap().stderr).unwrap()
    };
    assert!(told(&["run", client.path.to_str().unwrap(), "picture"]).contains("is a 32-bit program"));
    assert!(told(&["libdir", "--32"]).contains("has no 32-bit library"));
    assert_eq!(told(&["run", "true"]), "");
}

#[test]
fn the_clock_repeats_with_either_size_of_time() {
    for options in [&[OLD_STACK][..], &["-D_TIME_BITS=64", "-D_FILE_OFFSET_BITS=64"]] {
        let program = I686.program(WAITS, options);
        assert_eq!(outputs_of(run().arg("--repeatable").arg(&program.path)), (TIMES.clone(), String::new()));
    }
}

/// The compiler looks for libraries only among its own.
const SYSTEM_LIBRARIES: [&str; 2] = ["-L/usr/lib/i386-linux-gnu", "-Wl,-rpath-link,/usr/lib/i386-linux-gnu"];

#[test]
fn glx_works_with_the_32_bit_xlib() {
    let client = I686.program("tests/clients/glx.c", &[&SYSTEM_LIBRARIES[..], &[OLD_STACK, "-l:libX11.so.6"]].concat());
    let server = plain_server();
    let cases = ["picture", "errors", "x_font", "pixmap_as_a_texture", "forked_child_draws", "displays_come_and_go"];
    for case in cases {
        succeed(run().arg(&client.path).arg(case).env("DISPLAY", server.display()));
    }
}

#[test]
fn glvnd_finds_the_32_bit_vendor() {
    let build = |file, libraries: &[&str]| {
        let options = [&SYSTEM_LIBRARIES[..], &["-idirafter", "/usr/include", OLD_STACK], libraries].concat();
        Program::build("i686-linux-gnu-gcc", file, &options)
    };
    let (_, installation, server) = (&*I686, Installation::new(), plain_server());
    let folders = std::env::join_paths(["lib", "lib/i386-linux-gnu"].map(|it| installation.0.join(it))).unwrap();
    let glx = build("examples/c/glx.c", &["-l:libGL.so.1", "-l:libX11.so.6"]);
    assert_draws_the_scene(glx.on(&server).env("LD_LIBRARY_PATH", &folders).env("__GLX_VENDOR_LIBRARY_NAME", "tilegl"));
    let egl = build("examples/c/egl.c", &["-l:libEGL.so.1", "-l:libGL.so.1"]);
    let vendor_file = installation.0.join("share/glvnd/egl_vendor.d/90_tilegl.json");
    assert_draws_the_scene(
        egl.command().env("LD_LIBRARY_PATH", &folders).env("__EGL_VENDOR_LIBRARY_FILENAMES", vendor_file),
    );
}
