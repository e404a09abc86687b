//! Runs a program as a child, for the runs that have work left when it ends: an Xvfb to stop, or tools to check on.

use std::os::unix::process::ExitStatusExt;
use std::process::{Command, ExitCode};

use anyhow::Result;
use tilegl_settings::OUTCOMES_VARIABLE;

use crate::expectations::Expectations;
use crate::headless::{ScreenSize, Xvfb};
use crate::run_folder::RunFolder;
use crate::{launch, system};

pub fn run(mut program: Command, screen: Option<ScreenSize>, expectations: Option<Expectations>) -> Result<ExitCode> {
    let folder = RunFolder::new()?;
    let server = screen.map(|size| Xvfb::start(size, folder.path(), &mut program)).transpose()?;
    if expectations.is_some() {
        program.env(OUTCOMES_VARIABLE, folder.path());
    }
    system::end_with_this_process(&mut program);
    let mut child = match system::spawn_and_forward_signals(&mut program) {
        Ok(child) => child,
        Err(error) => return Ok(launch::report_failure(&program, &error)),
    };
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
