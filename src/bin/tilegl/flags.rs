//! The flags of `tilegl run` that stand for `TILEGL_*` variables. They follow from the settings' declarations.

use std::ffi::OsString;
use std::fs;

use anyhow::{Context, Result};
use clap::builder::{OsStringValueParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches, ValueHint};
use tilegl_settings::{DECLARATIONS, Declaration, Value};

/// The name of a value that is a folder to write to.
const FOLDER: &str = "DIR";

/// The flags that were given, each with its value.
pub struct Flags(Vec<(&'static Declaration, OsString)>);

fn argument(setting: &'static Declaration) -> Option<Arg> {
    let help = format!("{} [sets {}]", setting.effect.trim().trim_end_matches('.'), setting.name);
    let argument = Arg::new(setting.name).long(setting.flag_name()?).help(help);
    let check =
        |text: OsString| (setting.accepts)(&text).then_some(text).ok_or(format!("it must be {}", setting.expected));
    let argument = argument.value_parser(OsStringValueParser::new().try_map(check));
    Some(match setting.flag_value() {
        None => argument.action(ArgAction::Set).num_args(0).default_missing_value("1"),
        Some(FOLDER) => argument.value_name(FOLDER).value_hint(ValueHint::DirPath),
        Some(value) => argument.value_name(value),
    })
}

impl Args for Flags {
    fn augment_args(command: Command) -> Command {
        command.args(DECLARATIONS.iter().filter_map(argument))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let flags = DECLARATIONS.iter().filter(|setting| setting.flag.is_some());
        Ok(Self(
            flags.filter_map(|setting| Some((setting, matches.get_one::<OsString>(setting.name)?.clone()))).collect(),
        ))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}

impl Flags {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn text(&self, variable: &str) -> Option<OsString> {
        self.0.iter().find(|(setting, _)| setting.name == variable).map(|(_, text)| text.clone())
    }

    /// Sets a variable as its flag would.
    pub fn set(&mut self, variable: &str, value: OsString) {
        self.0.retain(|(setting, _)| setting.name != variable);
        self.0.extend(DECLARATIONS.iter().find(|setting| setting.name == variable).map(|setting| (setting, value)));
    }

    /// Whether the flag that sets `variable` was given.
    pub fn has(&self, variable: &str) -> bool {
        self.text(variable).is_some()
    }

    /// What the program will find in `variable`: the flag's value, or else the one that it inherits.
    pub fn value_or_variable<T: Value>(&self, variable: &str) -> Option<T> {
        T::parse(&self.text(variable).or_else(|| std::env::var_os(variable))?)
    }

    /// The variables to set. A folder is made now, and named in full, since a wrapper script may leave this one.
    pub fn into_variables(self) -> Result<Vec<(&'static str, OsString)>> {
        let variable = |(setting, mut value): (&Declaration, OsString)| {
            if setting.flag_value() == Some(FOLDER) {
                fs::create_dir_all(&value).with_context(|| format!("cannot make the folder {}", value.display()))?;
                value = std::path::absolute(value)?.into();
            }
            Ok((setting.name, value))
        };
        self.0.into_iter().map(variable).collect()
    }
}
