//! `tilegl run --headless`: a private Xvfb that lives exactly as long as the program.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, ExitCode, Stdio};
use std::str::FromStr;

use anyhow::{Context, Result, bail, ensure};

use crate::{launch, system};

pub const NEEDS_XVFB: &str = "--headless needs Xvfb: install xvfb (Debian, Ubuntu) or xorg-x11-server-Xvfb (Fedora)";

#[derive(Clone, Copy)]
pub struct ScreenSize(u16, u16);

impl FromStr for ScreenSize {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let side = |text: &str| text.parse().ok().filter(|side| (1..=16384).contains(side));
        let size = text.split_once('x').and_then(|(width, height)| Some(Self(side(width)?, side(height)?)));
        size.ok_or("it must be like 1280x720, with sides from 1 to 16384")
    }
}

struct Xvfb {
    process: Child,
    /// The cookie that keeps other users off the server. The file has no name, so nothing is left to clean up.
    authority: File,
}

impl Xvfb {
    fn start(ScreenSize(width, height): ScreenSize) -> Result<Self> {
        let authority = authority_file().context("cannot make an X authority file")?;
        let mut command = Command::new("Xvfb");
        command.args(["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0"]);
        command.arg(format!("{width}x{height}x24")).arg("-auth").arg(system::path_of(&authority));
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null());
        system::end_with_this_process(&mut command);
        match command.spawn() {
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                bail!(NEEDS_XVFB)
            }
            process => Ok(Self { process: process.context("cannot start Xvfb")?, authority }),
        }
    }

    /// Waits until the server accepts connections.
    fn display(&mut self) -> Result<String> {
        let mut number = String::new();
        BufReader::new(self.process.stdout.as_mut().context("Xvfb has no output")?).read_line(&mut number)?;
        ensure!(!number.trim().is_empty(), "Xvfb ended before it was ready");
        Ok(format!(":{}", number.trim()))
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        system::terminate(&self.process);
        let _ = self.process.wait();
    }
}

/// One Xauthority record that matches any address and display number.
fn authority_file() -> io::Result<File> {
    const ANY_FAMILY: [u8; 2] = [0xff, 0xff];
    let mut cookie = [0; 16];
    File::open("/dev/urandom")?.read_exact(&mut cookie)?;
    let mut file = system::anonymous_file()?;
    file.write_all(&ANY_FAMILY)?;
    for field in [&b""[..], b"", b"MIT-MAGIC-COOKIE-1", &cookie] {
        file.write_all(&(field.len() as u16).to_be_bytes())?;
        file.write_all(field)?;
    }
    Ok(file)
}

/// Runs `program` on a server of its own, and ends as it did.
pub fn run(mut program: Command, size: ScreenSize) -> Result<ExitCode> {
    let mut server = Xvfb::start(size)?;
    program.env("DISPLAY", server.display()?).env("XAUTHORITY", system::path_of(&server.authority));
    program.env_remove("WAYLAND_DISPLAY");
    system::end_with_this_process(&mut program);
    let mut child = match program.spawn() {
        Ok(child) => child,
        Err(error) => return Ok(launch::report_failure(&program, &error)),
    };
    system::forward_signals_to(&child);
    let status = child.wait()?;
    Ok(ExitCode::from(status.code().or(status.signal().map(|signal| 128 + signal)).unwrap_or(1) as u8))
}
