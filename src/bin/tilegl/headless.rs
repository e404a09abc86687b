//! `tilegl run --headless`: a private Xvfb that lives exactly as long as the program.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::str::FromStr;

use anyhow::{Context, Result, bail, ensure};

use crate::system;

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

/// The server ends when this is dropped.
pub struct Xvfb(Child);

impl Xvfb {
    /// Starts a server, and points `program` to it. The cookie that keeps other users off it goes into `folder`: a
    /// real file can also be read from a sandbox that has a `/proc` of its own.
    pub fn start(ScreenSize(width, height): ScreenSize, folder: &Path, program: &mut Command) -> Result<Self> {
        let authority = folder.join("Xauthority");
        write_authority_file(&authority).context("cannot write an X authority file")?;
        let mut command = Command::new("Xvfb");
        command.args(["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0"]);
        command.arg(format!("{width}x{height}x24")).arg("-auth").arg(&authority);
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null());
        // Ctrl-C goes to a whole process group. The program still needs its display while it handles that.
        command.process_group(0);
        system::end_with_this_process(&mut command);
        let mut server = match command.spawn() {
            Err(error) if error.kind() == io::ErrorKind::NotFound => bail!(NEEDS_XVFB),
            process => Self(process.context("cannot start Xvfb")?),
        };
        program.env("DISPLAY", server.display()?).env("XAUTHORITY", authority).env_remove("WAYLAND_DISPLAY");
        Ok(server)
    }

    /// Waits until the server accepts connections.
    fn display(&mut self) -> Result<String> {
        let mut number = String::new();
        BufReader::new(self.0.stdout.as_mut().context("Xvfb has no output")?).read_line(&mut number)?;
        ensure!(!number.trim().is_empty(), "Xvfb ended before it was ready");
        Ok(format!(":{}", number.trim()))
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        system::send_signal(self.0.id(), libc::SIGTERM);
        let _ = self.0.wait();
    }
}

/// Writes one record that matches any address and display number.
fn write_authority_file(path: &Path) -> io::Result<()> {
    const ANY_FAMILY: [u8; 2] = [0xff, 0xff];
    let mut cookie = [0; 16];
    File::open("/dev/urandom")?.read_exact(&mut cookie)?;
    let mut record = ANY_FAMILY.to_vec();
    for field in [&b""[..], b"", b"MIT-MAGIC-COOKIE-1", &cookie] {
        record.extend((field.len() as u16).to_be_bytes().iter().chain(field));
    }
    system::write_file(path, &record)
}
