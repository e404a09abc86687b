//! A private X server.

use std::ffi::OsStr;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

pub struct Xvfb {
    process: Child,
    display: String,
}

impl Xvfb {
    /// Starts a 640x480x24 server. A `-screen` among the options replaces that.
    pub fn start(options: &[impl AsRef<OsStr>]) -> Self {
        let mut command = Command::new("Xvfb");
        command.args(["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "640x480x24"]).args(options);
        let mut process = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect("Xvfb is installed");
        let mut number = String::new();
        BufReader::new(process.stdout.as_mut().unwrap()).read_line(&mut number).unwrap();
        let server = Self { process, display: format!(":{}", number.trim()) };
        assert_ne!(server.display, ":", "Xvfb did not start");
        server
    }

    /// The value for `DISPLAY`.
    pub fn display(&self) -> &str {
        &self.display
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        // SIGTERM lets it remove its socket. A test that failed may have left it stopped.
        for signal in [libc::SIGTERM, libc::SIGCONT] {
            // SAFETY: the id is that of our own child, which has not been waited for.
            unsafe { libc::kill(self.process.id() as i32, signal) };
        }
        let _ = self.process.wait();
    }
}
