//! Runs a program as a child, for the runs that have work left while it runs or when it ends: an Xvfb to stop, a time
//! limit to watch, or tools to check on.

use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::{Command, ExitCode};
use std::time::Duration;

use anyhow::Result;
use tilegl_settings::{OUTCOMES_VARIABLE, Outcome};

use crate::expectations::Expectations;
use crate::headless::{ScreenSize, Xvfb};
use crate::run_folder::RunFolder;
use crate::{launch, system, time_limit};

pub struct Supervision {
    pub folder: RunFolder,
    pub screen: Option<ScreenSize>,
    pub expectations: Option<Expectations>,
    /// How long the program may go without a frame.
    pub timeout: Option<Duration>,
    pub capture: Option<PathBuf>,
}

impl Supervision {
    pub fn run(self, mut program: Command) -> Result<ExitCode> {
        let Self { folder, screen, expectations, timeout, capture } = self;
        let server = screen.map(|size| Xvfb::start(size, folder.path(), &mut program)).transpose()?;
        if expectations.is_some() || timeout.is_some() {
            program.env(OUTCOMES_VARIABLE, folder.path());
        }
        system::end_with_this_process(&mut program);
        let mut child = match system::spawn_and_forward_signals(&mut program) {
            Ok(child) => child,
            Err(error) => return Ok(launch::report_failure(&program, &error)),
        };
        // A sandbox may keep the library from the run's folder, and still let it save frames.
        let signs: Vec<_> = [Outcome::EndedFrame.file_in(folder.path())].into_iter().chain(capture).collect();
        if let Some(timeout) = timeout
            && !time_limit::wait_while_changing(&child, &signs, timeout)
        {
            let seconds = timeout.as_secs();
            eprintln!("tilegl: no frame came for {seconds} s, so the program is ended; --timeout sets that limit");
            time_limit::end_with_descendants(&mut child);
            return Ok(ExitCode::FAILURE);
        }
        let status = child.wait()?;
        if let Some(signal) = status.signal() {
            if server.is_none() {
                drop(folder);
                system::die_of(signal);
            }
            return Ok(ExitCode::from(128 + signal as u8));
        }
        let is_unmet = status.success() && expectations.is_some_and(|expectations| !expectations.check(folder.path()));
        Ok(if is_unmet { ExitCode::FAILURE } else { ExitCode::from(status.code().unwrap_or(1) as u8) })
    }
}
