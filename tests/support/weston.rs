//! A private Wayland compositor with no screen, whose picture can be read.

use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use super::picture::read_png;
use super::process::{Scratch, succeed};
use super::programs::files_in;
use super::xvfb::Xvfb;

/// The colour of its empty desktop.
pub const DESKTOP: [u8; 3] = [0, 0, 200];

const CONFIGURATION: &str = "[shell]
background-color=0xff0000c8
panel-position=none
locking=false
startup-animation=none
close-animation=none
";

pub struct Weston {
    process: Child,
    folder: Scratch,
}

impl Weston {
    pub fn start() -> Self {
        Self::spawn(Command::new("weston").arg("--backend=headless-backend.so"))
    }

    /// A Weston that has a keyboard and a pointer. Its clients know nothing of the X server.
    pub fn with_input_from(server: &Xvfb) -> Self {
        Self::spawn(Command::new("weston").arg("--backend=x11-backend.so").env("DISPLAY", server.display()))
    }

    fn spawn(command: &mut Command) -> Self {
        let folder = Scratch::new();
        std::fs::write(folder.join("weston.ini"), CONFIGURATION).unwrap();
        // `--debug` allows screenshots.
        command.args(["--use-pixman", "--debug", "--socket=test", "--idle-time=0"]);
        command.args(["--width=640", "--height=480", "--config"]).arg(folder.join("weston.ini"));
        command.env("XDG_RUNTIME_DIR", &*folder).stdout(Stdio::null()).stderr(Stdio::null());
        let weston = Self { process: command.spawn().expect("Weston is installed"), folder };
        eventually("Weston starts", || weston.folder.join("test").exists());
        weston
    }

    /// Makes this the command's only display.
    pub fn serve<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        command.env("XDG_RUNTIME_DIR", &*self.folder).env("WAYLAND_DISPLAY", "test").env_remove("DISPLAY")
    }

    /// The rows of the screen, from the top.
    pub fn screenshot(&self) -> Vec<Vec<[u8; 3]>> {
        let folder = Scratch::new();
        succeed(
            self.serve(&mut Command::new("weston-screenshooter"))
                .env("XDG_PICTURES_DIR", &*folder)
                .current_dir(&*folder),
        );
        read_png(&files_in(&folder)[0])
    }

    /// Waits until the counts of the screen's pixels in some colours are as `is_right` wants them.
    #[track_caller]
    pub fn await_counts<const N: usize>(&self, colours: [[u8; 3]; N], is_right: impl Fn([usize; N]) -> bool) {
        eventually("the screen shows the picture", || {
            let pixels = self.screenshot().concat();
            let is_near = |a: &[u8; 3], b: [u8; 3]| a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= 1);
            let counts = colours.map(|colour| pixels.iter().filter(|pixel| is_near(pixel, colour)).count());
            eprintln!("{counts:?}");
            is_right(counts)
        });
    }

    pub fn signal(&self, signal: i32) {
        // SAFETY: the id is that of our own child, which has not been waited for.
        unsafe { libc::kill(self.process.id() as i32, signal) };
    }
}

impl Drop for Weston {
    fn drop(&mut self) {
        [libc::SIGTERM, libc::SIGCONT].into_iter().for_each(|signal| self.signal(signal));
        let _ = self.process.wait();
    }
}

#[track_caller]
fn eventually(what: &str, holds: impl Fn() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(60), "gave up waiting until {what}");
        std::thread::sleep(Duration::from_millis(50));
    }
}
