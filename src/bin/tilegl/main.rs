//! The `tilegl` command: runs programs on the library, and installs it.

mod demo;
mod headless;
mod install;
mod launch;
mod libdir;
mod library;
#[path = "../../library_names.rs"]
mod library_names;
mod stub;
mod system;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

/// A fast software OpenGL for programs that use classic GL.
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Run a program, and all that it starts, on tilegl
    Run {
        /// Run it on a private Xvfb, which ends with it
        #[arg(long)]
        headless: bool,
        /// The size of that Xvfb's screen
        #[arg(long, value_name = "WxH", default_value = "1280x1024", requires = "headless")]
        size: headless::ScreenSize,
        /// The program and its arguments
        #[arg(required = true, trailing_var_arg = true)]
        command: Vec<OsString>,
    },
    /// Draw a lit, textured scene: in a window if there is a display, else to tilegl-demo.png
    Demo {
        /// Draw to this PNG file, even if there is a display
        #[arg(long, value_name = "FILE")]
        output: Option<PathBuf>,
        /// Close the window after this many frames
        #[arg(long, value_name = "N", conflicts_with = "output")]
        frames: Option<usize>,
    },
    /// Print the private folder that holds libGL.so.1 and tilegl's other names
    Libdir,
    /// Print the variables that put programs on tilegl
    Env {
        #[arg(long, value_enum, default_value = "shell")]
        format: launch::Syntax,
    },
    /// Lay out the command, libraries, headers, pkg-config file and glvnd vendor files
    Install {
        #[arg(long, value_name = "DIR", default_value = "/usr/local")]
        prefix: PathBuf,
        /// Put the files under this folder, as a package is staged
        #[arg(long, value_name = "DIR")]
        destdir: Option<PathBuf>,
    },
    /// Remove what `install` laid out, and nothing else
    Uninstall {
        #[arg(long, value_name = "DIR", default_value = "/usr/local")]
        prefix: PathBuf,
    },
}

fn execute(command: Command) -> Result<ExitCode> {
    match command {
        Command::Run { headless: true, size, command } => return headless::run(launch::on_tilegl(&command)?, size),
        Command::Run { command, .. } => return Ok(launch::exec(launch::on_tilegl(&command)?)),
        Command::Demo { output, frames } => demo::run(output, frames)?,
        Command::Libdir => println!("{}", libdir::find()?.display()),
        Command::Env { format } => print!("{}", launch::describe_environment(format)?),
        Command::Install { prefix, destdir } => install::install(&prefix, destdir.as_deref())?,
        Command::Uninstall { prefix } => install::uninstall(&prefix)?,
    }
    Ok(ExitCode::SUCCESS)
}

fn main() -> ExitCode {
    execute(Command::parse()).unwrap_or_else(|error| {
        eprintln!("tilegl: {error:#}");
        ExitCode::FAILURE
    })
}
