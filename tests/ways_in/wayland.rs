//! An installed tilegl under a headless Weston, judged by Weston's screenshots.

use std::collections::HashSet;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use crate::support::process::{Scratch, outputs_of, source, succeed};
use crate::support::programs::{Installation, Program};
use crate::support::weston::{DESKTOP, Weston};
use crate::support::xvfb::Xvfb;

const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const ORANGE: [u8; 3] = [255, 102, 0];

struct Desktop {
    weston: Weston,
    installation: Installation,
}

/// A program that is ended when this is dropped.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

impl Running {
    /// Waits until a case of the client has shown its picture, checks that, and lets it go on.
    fn step(&mut self, check: impl FnOnce()) {
        let mut line = String::new();
        BufReader::new(self.0.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        assert_eq!(line, "shown\n");
        check();
        self.0.stdin.as_mut().unwrap().write_all(b"\n").unwrap();
    }

    fn succeed(mut self) {
        assert!(self.0.wait().unwrap().success());
    }
}

impl Desktop {
    fn new() -> Self {
        Self { weston: Weston::start(), installation: Installation::new() }
    }

    fn run(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = self.installation.tilegl();
        self.weston.serve(&mut command).arg("run").arg(program);
        command
    }

    fn client(&self) -> Program {
        const PROTOCOL: &str = "/usr/share/wayland-protocols/stable/xdg-shell/xdg-shell.xml";
        let folder = Scratch::new();
        let [header, code] = ["xdg-shell.h", "xdg-shell.c"].map(|name| folder.join(name).display().to_string());
        succeed(Command::new("wayland-scanner").args(["client-header", PROTOCOL, &header]));
        succeed(Command::new("wayland-scanner").args(["private-code", PROTOCOL, &code]));
        let more = [&code, "-I", folder.to_str().unwrap(), "-lwayland-client", "-lwayland-egl"];
        Program::build("cc", "tests/clients/wayland.c", &self.installation.options(&more))
    }
}

fn start(command: &mut Command) -> Running {
    Running(command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap())
}

#[test]
fn the_first_frame_after_a_resize_has_the_new_size() {
    let desktop = Desktop::new();
    let client = desktop.client();
    let mut program = start(desktop.run(&client.path).arg("resize"));
    program.step(|| desktop.weston.await_counts([RED, GREEN], |counts| counts == [100 * 100, 0]));
    program.step(|| desktop.weston.await_counts([RED, GREEN], |counts| counts == [0, 150 * 40]));
    program.succeed();
}

#[test]
fn alpha_lets_the_desktop_through_unless_the_surface_is_opaque() {
    let desktop = Desktop::new();
    let client = desktop.client();
    for (case, colour) in [("alpha", [153, 0, DESKTOP[2] / 5 * 2]), ("opaque", [0; 3])] {
        let mut program = start(desktop.run(&client.path).arg(case));
        program.step(|| desktop.weston.await_counts([colour], |counts| counts == [100 * 100]));
        program.succeed();
    }
}

#[test]
fn frames_with_damage_add_up_in_every_buffer() {
    let desktop = Desktop::new();
    let client = desktop.client();
    let mut program = start(desktop.run(&client.path).arg("damage"));
    program.step(|| desktop.weston.await_counts([RED], |counts| counts == [100 * 100]));
    program.step(|| {
        desktop.weston.await_counts([RED, GREEN], |counts| counts == [100 * 90, 100 * 10]);
        let rows = desktop.weston.screenshot();
        let first_row = |colour| rows.iter().position(|row| row.contains(&colour)).unwrap();
        assert_eq!(first_row(GREEN), first_row(RED) + 90);
    });
    program.succeed();
}

/// libwayland's log has every request and event.
#[test]
fn a_paced_frame_waits_for_a_callback_and_no_buffer_is_used_before_its_release() {
    let desktop = Desktop::new();
    let (_, log) = outputs_of(desktop.run(&desktop.client().path).arg("paced").env("WAYLAND_DEBUG", "client"));
    let buffer_in =
        |line: &str| line.split_once("wl_buffer").unwrap().1[1..].split([',', '.']).next().unwrap().to_owned();
    let (mut held, mut commits, mut callbacks) = (HashSet::new(), 0, 0);
    for line in log.lines() {
        if line.contains(".attach(wl_buffer") {
            assert!(held.insert(buffer_in(line)), "{line}");
            commits += 1;
        } else if line.contains(".release()") {
            held.remove(&buffer_in(line));
        } else if line.contains(".frame(") {
            assert!(commits < 20, "a frame with an interval of 0 asked for a callback");
            callbacks += 1;
        }
    }
    assert!(commits == 220 && callbacks > 1, "{commits} frames, {callbacks} callbacks");
}

#[test]
fn neither_a_hidden_window_nor_a_lost_compositor_nor_any_teardown_stops_the_program() {
    let desktop = Desktop::new();
    let client = desktop.client();
    for case in ["hidden", "teardown"] {
        succeed(desktop.run("timeout").arg("60").arg(&client.path).arg(case));
    }
    let mut program = start(desktop.run("timeout").arg("60").arg(&client.path).arg("compositor_ends"));
    program.step(|| desktop.weston.signal(libc::SIGKILL));
    program.succeed();
}

#[test]
fn westons_own_client_draws_its_triangle() {
    let desktop = Desktop::new();
    let _program = start(desktop.run("weston-simple-egl").arg("-o"));
    desktop
        .weston
        .await_counts([[0; 3], DESKTOP], |[black, desktop]| desktop == 640 * 480 - 250 * 250 && black < 250 * 240);
}

#[test]
fn toolkits_draw() {
    // Debian 12's SDL crashes, on any GL, under a compositor that has no keyboard.
    let server = Xvfb::start(&[""; 0]);
    let desktop = Desktop { weston: Weston::with_input_from(&server), installation: Installation::new() };
    let assert_draws = |command: &mut Command| {
        let program = start(command);
        desktop.weston.await_counts([ORANGE], |counts| counts == [200 * 150]);
        drop(program);
        desktop.weston.await_counts([ORANGE], |counts| counts == [0]);
    };
    let build = |options: &[&str]| Program::build("cc", "tests/clients/wayland_toolkits.c", options);
    assert_draws(desktop.run(&build(&["-DWITH_SDL", "-lSDL2", "-lGL"]).path).env("SDL_VIDEODRIVER", "wayland"));
    for toolkit in ["gtk", "qt"] {
        assert_draws(desktop.run("/usr/bin/python3").arg(source("tests/clients/wayland_toolkits.py")).arg(toolkit));
    }
    // Debian 12 has GLFW for Wayland as a package that conflicts with the one for X11.
    let folder = Scratch::new();
    succeed(Command::new("apt-get").args(["download", "libglfw3-wayland"]).current_dir(&*folder));
    succeed(Command::new("sh").args(["-c", "dpkg-deb --extract ./*.deb ."]).current_dir(&*folder));
    assert_draws(
        desktop.run(&build(&["-lglfw", "-lGL"]).path).env("LD_LIBRARY_PATH", folder.join("usr/lib/x86_64-linux-gnu")),
    );
}

#[test]
fn info_tells_the_way_to_the_compositor() {
    let desktop = Desktop::new();
    let info = |name| {
        succeed(desktop.weston.serve(&mut desktop.installation.tilegl()).arg("info").env("WAYLAND_DISPLAY", name))
    };
    assert!(info("test").contains("Wayland   test; frames of EGL programs are copied to wl_shm buffers"));
    assert!(info("missing").contains("missing cannot be opened"));
}
