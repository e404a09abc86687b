//! The environment that puts a program on tilegl: applied to a command, or printed.

use std::ffi::{OsStr, OsString};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Command, ExitCode};
use std::{env, io};

use anyhow::{Context, Result};

use crate::library::{CLOCK_NAME, SONAME};
use crate::{elf, i386, libdir, system};

/// How `tilegl env` writes a variable.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Syntax {
    /// `export` lines, for `eval`
    Shell,
    /// `ENV` lines, for a Dockerfile
    Docker,
    /// NAME=value lines, for a CI job's environment file
    Plain,
}

/// The search lists to extend, each with the entry that preloads a library in a folder.
fn entries_for(folder: PathBuf, name: &str) -> [(&'static str, OsString); 2] {
    let for_i386 = Some(folder.join(i386::FOLDER)).filter(|folder| folder.is_dir());
    let preload = match for_i386 {
        // `LD_PRELOAD` is split at spaces. A bare name is found through `LD_LIBRARY_PATH`, which is not.
        _ if folder.as_os_str().as_encoded_bytes().contains(&b' ') => name.into(),
        Some(_) => i386::preload(&folder, name),
        None => folder.join(name),
    };
    let folders: Vec<OsString> = [Some(folder), for_i386].into_iter().flatten().map(Into::into).collect();
    [("LD_LIBRARY_PATH", folders.join(":".as_ref())), ("LD_PRELOAD", preload.into())]
}

fn entries() -> Result<[(&'static str, OsString); 2]> {
    Ok(entries_for(libdir::find()?, SONAME))
}

/// The file that running `program` would execute.
pub fn find_program(program: &OsStr) -> Option<PathBuf> {
    if program.as_encoded_bytes().contains(&b'/') {
        return Some(program.into());
    }
    env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(program)).find(|file| file.is_file())
}

/// The loader ignores our variables in a program that gains rights, which then draws with the system's GL.
fn warn_if_privileged(program: &OsStr) {
    if find_program(program).and_then(|file| file.metadata().ok()).is_some_and(|file| system::gains_rights(&file)) {
        let name = program.display();
        eprintln!(
            "tilegl: {name} is setuid or setgid, so it will not load tilegl; try `tilegl run setpriv --no-new-privs {name}`"
        );
    }
}

/// The loader says only that it ignores the preload, and the program then draws with the system's GL.
fn warn_if_32_bits_are_missing(program: &OsStr) {
    if find_program(program).is_some_and(|file| elf::is_i386(&file)) && libdir::find_for_32_bits().is_err() {
        eprintln!(
            "tilegl: {} is a 32-bit program, and will not draw on tilegl: {}",
            program.display(),
            libdir::LACKS_32_BITS
        );
    }
}

/// The command that runs `words` on tilegl.
pub fn on_tilegl(words: &[OsString], is_repeatable: bool) -> Result<Command> {
    let (program, arguments) = words.split_first().context("no program was named")?;
    warn_if_privileged(program);
    warn_if_32_bits_are_missing(program);
    let mut command = Command::new(program);
    command.args(arguments);
    let clock = is_repeatable.then(libdir::find_clock).transpose()?.map(|it| entries_for(it, CLOCK_NAME));
    for (index, (name, ours)) in entries()?.into_iter().enumerate() {
        let mut list = vec![ours];
        list.extend(clock.as_ref().map(|entries| entries[index].1.clone()));
        list.extend(env::var_os(name).filter(|theirs| !theirs.is_empty()));
        if name == "LD_PRELOAD" {
            // An overlay or a tracer that was preloaded wraps GL, so it has to come before tilegl.
            list.reverse();
        }
        command.env(name, list.join(":".as_ref()));
    }
    // The library makes this AddressSanitizer's default, but a program may have defaults of its own.
    let options = [Some("verify_asan_link_order=0".into()), env::var_os("ASAN_OPTIONS")];
    command.env("ASAN_OPTIONS", options.into_iter().flatten().collect::<Vec<_>>().join(":".as_ref()));
    Ok(command)
}

/// Becomes the program, so that its signals and exit status are its own. Returns only if that fails.
pub fn exec(mut command: Command) -> ExitCode {
    let error = command.exec();
    report_failure(&command, &error)
}

/// Says why a program did not start, and returns the status that a shell gives for that.
pub fn report_failure(command: &Command, error: &io::Error) -> ExitCode {
    eprintln!("tilegl: cannot run {}: {error}", command.get_program().display());
    ExitCode::from(if error.kind() == io::ErrorKind::NotFound { 127 } else { 126 })
}

pub fn describe_environment(syntax: Syntax) -> Result<String> {
    let line = |(name, value): (&str, OsString)| {
        let value = value.to_str().filter(|value| !value.contains('\n'));
        let value = value.context("the library's path is not one line of UTF-8")?;
        Ok(match syntax {
            Syntax::Shell => format!("export {name}='{}'\"${{{name}:+:${name}}}\"\n", value.replace('\'', r"'\''")),
            Syntax::Docker => {
                format!("ENV {name}=\"{}\"\n", value.replace('\\', r"\\").replace('"', "\\\"").replace('$', r"\$"))
            }
            Syntax::Plain => format!("{name}={value}\n"),
        })
    };
    entries()?.into_iter().map(line).collect()
}
