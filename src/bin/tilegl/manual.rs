//! The manual page and the shell completions, which follow from the command's own description.

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};
use tilegl_settings::DECLARATIONS;

use crate::Command;

/// `tilegl(1)`, in roff.
pub fn page() -> std::io::Result<Vec<u8>> {
    let mut command = Command::command().disable_help_subcommand(true);
    command.build();
    let (mut page, whole) = (Vec::new(), Man::new(command.clone()));
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    whole.render_synopsis_section(&mut page)?;
    let mut rest = Roff::new();
    rest.control("SH", ["COMMANDS"]);
    for subcommand in command.get_subcommands_mut() {
        let usage = subcommand.render_usage().to_string();
        rest.control("SS", [usage.trim_start_matches("Usage: ")]).text([roman(text(subcommand.get_about()) + ".")]);
        for option in subcommand.get_arguments().filter(|option| option.get_id() != "help") {
            let default = option.get_default_values().first().filter(|_| option.get_action().takes_values());
            let default = default.map(|value| format!(" [default: {}]", value.display())).unwrap_or_default();
            entry(&mut rest, &option.to_string(), &(text(option.get_help()) + &default));
        }
    }
    rest.control("SH", ["ENVIRONMENT"]);
    for setting in DECLARATIONS {
        let effect = setting.effect.trim().replace('`', "");
        entry(&mut rest, setting.name, &format!("{effect} It must be {}.", setting.expected));
    }
    rest.to_writer(&mut page).map(|()| page)
}

fn text(styled: Option<&clap::builder::StyledStr>) -> String {
    styled.map(ToString::to_string).unwrap_or_default()
}

fn entry(page: &mut Roff, term: &str, meaning: &str) {
    page.control("TP", []).text([bold(term)]).text([roman(meaning)]);
}

pub fn completions(shell: Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "tilegl", &mut script);
    script
}
