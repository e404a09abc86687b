//! The `tilegl` command: runs programs on the library, and installs it.

mod client;
mod comparison;
mod demo;
mod elf;
mod expectations;
mod flags;
mod frames;
mod headless;
mod i386;
mod info;
mod install;
mod launch;
mod libdir;
mod library;
#[path = "../../library_names.rs"]
mod library_names;
mod manual;
mod picture;
mod run;
mod run_folder;
mod supervise;
mod system;
mod time_limit;
mod toolkits;

use std::io::{Write, stdout};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

/// A fast software OpenGL and OpenGL ES.
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Run a program, and all that it starts, on tilegl
    Run(run::Run),
    /// Tell what draws here and how frames reach the display, with advice where that is slow
    Info,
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
    Libdir {
        /// Print the folder for 32-bit programs
        #[arg(long = "32")]
        for_32_bits: bool,
    },
    /// Print the variables that put programs on tilegl
    Env {
        /// The syntax: shell, docker or plain
        #[arg(long, value_enum, default_value = "shell")]
        format: launch::Syntax,
    },
    /// Lay out the command, libraries, headers, manual page, pkg-config file and glvnd vendor files
    Install {
        /// The folder that gets bin, include, lib and share
        #[arg(long, value_name = "DIR", default_value = "/usr/local")]
        prefix: PathBuf,
        /// Put the files under this folder, as a package is staged
        #[arg(long, value_name = "DIR")]
        destdir: Option<PathBuf>,
    },
    /// Remove what `install` laid out, and nothing else
    Uninstall {
        /// The prefix that `install` was given
        #[arg(long, value_name = "DIR", default_value = "/usr/local")]
        prefix: PathBuf,
    },
    /// Print the manual page, for `man -l -`
    Manual,
    /// Print the completion script for a shell
    Completions {
        /// bash, elvish, fish, powershell or zsh
        #[arg(hide_possible_values = true)]
        shell: clap_complete::Shell,
    },
}

fn execute(command: Command) -> Result<ExitCode> {
    match command {
        Command::Run(run) => return run.execute(),
        Command::Info => info::run()?,
        Command::Demo { output, frames } => demo::run(output, frames)?,
        Command::Libdir { for_32_bits: false } => println!("{}", libdir::find()?.display()),
        Command::Libdir { for_32_bits: true } => println!("{}", libdir::find_for_32_bits()?.display()),
        Command::Env { format } => print!("{}", launch::describe_environment(format)?),
        Command::Install { prefix, destdir } => install::install(&prefix, destdir.as_deref())?,
        Command::Uninstall { prefix } => install::uninstall(&prefix)?,
        Command::Manual => stdout().write_all(&manual::page()?)?,
        Command::Completions { shell } => stdout().write_all(&manual::completions(shell))?,
    }
    Ok(ExitCode::SUCCESS)
}

fn main() -> ExitCode {
    execute(Command::parse()).unwrap_or_else(|error| {
        eprintln!("tilegl: {error:#}");
        ExitCode::FAILURE
    })
}
