//! The `tilegl` command, the loader hook, and the names that the library promises.

use std::collections::HashSet;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::library;
use crate::support::picture::read_png;
use crate::support::process::{Scratch, succeed, tilegl};
use crate::support::programs::{Program, assert_draws_the_scene, headless, plain_server};

/// Prints whether the file that `dlopen` gives for a name is tilegl.
const PROBE: &str = "import ctypes, sys; print(hasattr(ctypes.CDLL(sys.argv[1]), 'tileglGetVersion'))";

fn on_the_systems_gl() -> Program {
    Program::build("cc", "examples/c/egl.c", &["-lEGL", "-lOpenGL"])
}

/// A copy of the command with no library near it, as `cargo install` leaves it.
fn lone_command(folder: &Path) -> PathBuf {
    let lone = folder.join("command");
    // Another process makes the copy: a file that this one had open for writing could not be executed at once.
    succeed(Command::new("cp").arg(env!("CARGO_BIN_EXE_tilegl")).arg(&lone));
    lone
}

#[test]
fn run_and_a_bare_preload_catch_a_linked_program() {
    let program = on_the_systems_gl();
    assert_draws_the_scene(tilegl().args(["run", "sh", "-c", "\"$0\""]).arg(&program.path));
    assert_draws_the_scene(program.command().env("LD_PRELOAD", library::path()));
}

#[test]
fn a_bare_preload_catches_dlopen_unless_the_hook_is_off() {
    let is_ours = |name: &str, hook: &str| {
        let mut python = Command::new("python3");
        succeed(python.args(["-c", PROBE, name]).env("LD_PRELOAD", library::path()).env("TILEGL_DLOPEN_HOOK", hook))
            == "True\n"
    };
    assert!(["libGL.so", "libEGL.so.1", "libOSMesa.so.6"].iter().all(|name| is_ours(name, "1")));
    assert!(!is_ours("libm.so.6", "1") && !is_ours("libEGL.so.1", "0"));
}

#[test]
fn the_programs_end_is_the_commands() {
    let status = |words: &[&str]| tilegl().arg("run").args(words).output().unwrap().status;
    assert_eq!(status(&["sh", "-c", "exit 7"]).code(), Some(7));
    assert_eq!(status(&["sh", "-c", "kill -TERM $$"]).signal(), Some(libc::SIGTERM));
    assert_eq!(status(&["--headless", "sh", "-c", "exit 7"]).code(), Some(7));
    assert_eq!(status(&["--headless", "sh", "-c", "kill -TERM $$"]).code(), Some(128 + libc::SIGTERM));
    assert_eq!(status(&["--stats", "sh", "-c", "exit 7"]).code(), Some(7));
    assert_eq!(status(&["--stats", "sh", "-c", "kill -TERM $$"]).signal(), Some(libc::SIGTERM));
    assert_eq!(status(&["no-such-program"]).code(), Some(127));
}

#[test]
fn a_lone_command_works_whatever_the_home_folder_is() {
    let (program, scratch) = (on_the_systems_gl(), Scratch::new());
    let lone = lone_command(&scratch);
    fs::write(scratch.join("file"), "").unwrap();
    for home in [None, Some("with some spaces"), Some("with:colon"), Some("file")] {
        let mut command = Command::new(&lone);
        command.env_clear().env("TMPDIR", &*scratch).envs(home.map(|home| ("HOME", scratch.join(home))));
        assert_draws_the_scene(command.arg("run").arg(&program.path));
    }
}

#[test]
fn first_runs_at_the_same_time_do_not_collide() {
    let (program, scratch) = (on_the_systems_gl(), Scratch::new());
    let lone = lone_command(&scratch);
    let run =
        || assert_draws_the_scene(Command::new(&lone).arg("run").arg(&program.path).env("XDG_CACHE_HOME", &*scratch));
    std::thread::scope(|scope| (0..8).for_each(|_| _ = scope.spawn(run)));
}

#[test]
fn a_folder_that_others_can_write_to_is_not_used() {
    let scratch = Scratch::new();
    fs::create_dir(scratch.join("tilegl")).unwrap();
    fs::set_permissions(scratch.join("tilegl"), fs::Permissions::from_mode(0o777)).unwrap();
    let folder = succeed(tilegl().arg("libdir").env("XDG_CACHE_HOME", &*scratch).env("HOME", scratch.join("home")));
    assert!(Path::new(folder.trim()).starts_with(scratch.join("home")), "{folder}");
}

#[test]
fn env_prints_what_a_shell_can_evaluate() {
    let (program, scratch) = (on_the_systems_gl(), Scratch::new());
    let mut shell = Command::new("sh");
    shell.args(["-c", "eval \"$(\"$0\" env)\" && \"$1\"", env!("CARGO_BIN_EXE_tilegl")]).arg(&program.path);
    assert_draws_the_scene(shell.env("XDG_CACHE_HOME", scratch.join("it's \"odd\" `here`")));
}

#[test]
fn the_headless_server_has_the_size_asked_for_and_ends_with_the_program() {
    let script = "xdpyinfo | grep dimensions; tr ' ' '\\n' < /proc/$PPID/task/$PPID/children | grep -v \"^$$$\"";
    let output = succeed(headless().args(["--size", "321x123", "sh", "-c", script]));
    let server: u32 = output.split_whitespace().last().unwrap().parse().unwrap();
    assert!(output.contains("321x123 pixels") && !Path::new(&format!("/proc/{server}")).exists(), "{output}");
}

#[test]
fn the_headless_cookie_is_a_private_file_that_goes_with_the_run() {
    let output = succeed(headless().args([
        "sh",
        "-c",
        "stat -c '%F %a' \"$XAUTHORITY\" \"${XAUTHORITY%/*}\"; echo $XAUTHORITY",
    ]));
    let lines: Vec<_> = output.lines().collect();
    assert!(lines[0].starts_with("regular file") && lines[1] == "directory 700", "{output}");
    assert!(!lines[2].starts_with("/proc") && !Path::new(lines[2]).parent().unwrap().exists(), "{output}");
}

#[test]
fn a_program_still_has_its_display_while_it_handles_an_interrupt_of_the_whole_group() {
    let script = "trap 'trap \"\" INT; xdpyinfo > /dev/null && xdpyinfo > /dev/null; exit $?' INT; kill -INT 0; exit 9";
    // A shell cannot trap a signal that it inherits as ignored, as it does from a job in the background.
    let words = ["--default-signal=INT", env!("CARGO_BIN_EXE_tilegl"), "run", "--headless", "sh", "-c", script];
    succeed(Command::new("env").args(words).process_group(0));
}

#[test]
fn ctrl_c_at_a_terminal_reaches_the_program_once() {
    // The program counts interrupts until SIGUSR1 comes, which the command forwards after any earlier signal.
    const PROGRAM: &str = "import signal
wanted = {signal.SIGINT, signal.SIGUSR1}
signal.pthread_sigmask(signal.SIG_BLOCK, wanted)
print('ready', flush=True)
while signal.sigwait(wanted) == signal.SIGINT: print('interrupt', flush=True)";
    // The command is stopped while the key is pressed, so that the kernel cannot merge a second signal with the first.
    const TERMINAL: &str = "import os, pty, signal, sys
child, terminal = pty.fork()
if not child: os.execv(sys.argv[1], sys.argv[1:])
lines = open(terminal)
lines.readline()
os.kill(child, signal.SIGSTOP); os.waitpid(child, os.WUNTRACED)
os.write(terminal, b'\\x03')
assert 'interrupt' in lines.readline()
os.kill(child, signal.SIGCONT)
while any(int(line.split()[1], 16) for line in open(f'/proc/{child}/status') if line[:6] in ('ShdPnd', 'SigBlk')): pass
os.kill(child, signal.SIGUSR1)
try: print(lines.readline())
except OSError: print('nothing more')";
    let words = ["-c", TERMINAL, env!("CARGO_BIN_EXE_tilegl"), "run", "--headless", "python3", "-c", PROGRAM];
    assert_eq!(succeed(Command::new("python3").args(words)), "nothing more\n");
}

#[test]
fn toolkits_are_steered_from_wayland_to_x11_only_for_a_headless_run() {
    let choices = |flags: &[&str], variables: &[(&str, &str)]| {
        let script = "echo $GDK_BACKEND/$QT_QPA_PLATFORM/$SDL_VIDEODRIVER/$WAYLAND_DISPLAY";
        let mut command = tilegl();
        command.env_clear().envs([("PATH", "/usr/bin"), ("DISPLAY", ":9")]).envs(variables.iter().copied());
        succeed(command.arg("run").args(flags).args(["/bin/sh", "-c", script]))
    };
    let wayland = ("WAYLAND_DISPLAY", "w");
    assert_eq!(choices(&["--headless"], &[wayland]), "x11/xcb/x11/\n");
    let chosen = [wayland, ("QT_QPA_PLATFORM", "offscreen"), ("GDK_BACKEND", "wayland,x11")];
    assert_eq!(choices(&["--headless"], &chosen), "x11/offscreen/x11/\n");
    assert_eq!([choices(&[], &[wayland]), choices(&["--headless"], &[])], ["///w\n", "///\n"]);
}

#[test]
fn headless_names_the_package_when_xvfb_is_missing() {
    let output = headless().arg("/bin/true").env("PATH", "/nonexistent").output().unwrap();
    assert!(!output.status.success() && String::from_utf8_lossy(&output.stderr).contains("install xvfb"));
}

#[test]
fn the_demo_draws_to_a_png_or_a_window() {
    let scratch = Scratch::new();
    assert!(succeed(tilegl().arg("demo").env_remove("DISPLAY").current_dir(&*scratch)).starts_with("tilegl"));
    let colours: HashSet<_> = read_png(&scratch.join("tilegl-demo.png")).into_iter().flatten().collect();
    assert!(colours.len() > 5000, "the picture is shaded");
    let server = plain_server();
    assert!(succeed(tilegl().args(["demo", "--frames", "2"]).env("DISPLAY", server.display())).contains("with tilegl"));
}

#[test]
fn a_bad_setting_gets_one_line_and_the_default() {
    let output = tilegl().arg("run").arg(&on_the_systems_gl().path).env("TILEGL_THREADS", "many").output().unwrap();
    let complaint = "tilegl: ignoring TILEGL_THREADS=\"many\": it must be a whole number above 0\n";
    assert!(output.status.success());
    assert_eq!(String::from_utf8_lossy(&output.stderr), complaint);
}

#[test]
fn the_library_stands_in_for_all_of_glvnd_and_needs_only_the_c_runtime() {
    for name in ["libGL.so.1", "libOpenGL.so.0", "libEGL.so.1"] {
        let file = succeed(Command::new("cc").arg(format!("-print-file-name={name}")));
        let symbols = succeed(Command::new("nm").args(["-D", "--defined-only", "-j", file.trim()]));
        let missing: Vec<_> =
            symbols.lines().filter(|it| !it.starts_with('_') && library::address(it).is_null()).collect();
        assert!(symbols.lines().count() > 40 && missing.is_empty(), "{name}: {missing:?}");
    }
    let dynamic = succeed(Command::new("readelf").arg("-d").arg(library::path()).env("LC_ALL", "C"));
    assert!(dynamic.contains("soname: [libGL.so.1]") && dynamic.contains("NODELETE") && dynamic.contains("SYMBOLIC"));
    for needed in dynamic.lines().filter(|line| line.contains("NEEDED")) {
        assert!(["[libc.", "[libm.", "[libgcc_s.", "[ld-linux"].iter().any(|name| needed.contains(name)), "{needed}");
    }
}
