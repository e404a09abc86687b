//! `tilegl run`.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;
use clap::ValueHint;

use crate::comparison::Comparison;
use crate::expectations::Expectations;
use crate::flags::Flags;
use crate::headless::ScreenSize;
use crate::picture::Tolerance;
use crate::run_folder::RunFolder;
use crate::supervise::Supervision;
use crate::{launch, toolkits};

/// The time limit, in seconds, of a run that is to end after some frame.
const DEFAULT_TIMEOUT: u32 = 60;

#[derive(clap::Args)]
pub struct Run {
    /// Run it on a private Xvfb, which ends with it
    #[arg(long)]
    headless: bool,
    /// The size of that Xvfb's screen
    #[arg(long, value_name = "WxH", default_value = "1280x1024", requires = "headless")]
    size: ScreenSize,
    #[command(flatten)]
    flags: Flags,
    /// Fail unless the frames equal those that --capture saved in this folder
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    expect: Option<PathBuf>,
    /// Let each channel be off by some levels of 255, and a share of the pixels by more, as in 3,0.5%
    #[arg(long, value_name = "LEVELS,SHARE", requires = "expect")]
    tolerance: Option<Tolerance>,
    /// End the program, and fail, when no frame has come for this long; 0 never does [default: 60 with --exit-after]
    #[arg(long, value_name = "SECONDS")]
    timeout: Option<u32>,
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true, value_hint = ValueHint::CommandWithArguments)]
    command: Vec<OsString>,
}

impl Run {
    pub fn execute(self) -> Result<ExitCode> {
        let Self { headless, size, mut flags, expect, tolerance, timeout, command } = self;
        let mut program = launch::on_tilegl(&command, flags.value_or_variable("TILEGL_REPEATABLE") == Some(true))?;
        if !headless && flags.is_empty() && expect.is_none() && timeout.is_none() {
            return Ok(launch::exec(program));
        }
        if headless {
            toolkits::steer_to_x11(&mut program);
        }
        let folder = RunFolder::new()?;
        let compare = |saved| Comparison::new(saved, tolerance.unwrap_or_default(), &mut flags, folder.path());
        let comparison = expect.map(compare).transpose()?;
        let timeout =
            timeout.or(flags.has("TILEGL_EXIT_AFTER").then_some(DEFAULT_TIMEOUT)).filter(|&seconds| seconds > 0);
        let supervision = Supervision {
            screen: headless.then_some(size),
            expectations: Expectations::new(&flags, comparison)?,
            timeout: timeout.map(|seconds| Duration::from_secs(seconds.into())),
            capture: flags.value_or_variable("TILEGL_CAPTURE"),
            folder,
        };
        program.envs(flags.into_variables()?);
        supervision.run(program)
    }
}
