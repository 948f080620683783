//! The program's arguments as a whole, and its main help.

use std::{ffi::OsString, path::PathBuf};

use clap::{Command, CommandFactory, FromArgMatches, Parser};

use super::{
    commands::{CliCommand, GROUPS},
    options::GlobalOptions,
};

#[derive(Parser)]
#[command(
    name = "namesake",
    version,
    about = "Split an authority record that mixes two people, write its 990 fields, and preview the sync",
    subcommand_precedence_over_arg = true,
    max_term_width = 100,
    after_help = "\
Examples:
  namesake                              the application; the demo if the catalogue is empty
  namesake authorities.mrc works.mrc    import the files, and open the application
  namesake search milcinski             find an authority's ID
  namesake assign 2 --to 1 501 503      give two works of authority 2 to authority 1
  namesake preview 2                    see what the sync would change
  namesake commit 2                     write the 990 fields
  namesake todo 2                       list what to enter in the library system

Exit codes: 0 done; 1 failed or refused, with nothing changed; 2 wrong usage;
3 done, with some records set aside and named."
)]
pub struct Arguments {
    /// Records to import before the application opens
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    #[command(subcommand)]
    pub command: Option<CliCommand>,
    #[command(flatten)]
    pub global: GlobalOptions,
}

impl Arguments {
    pub fn parse_with_grouped_help(
        arguments: impl IntoIterator<Item = OsString>,
    ) -> Result<Self, clap::Error> {
        let program = Self::command();
        let template = help_template(&program);
        let matches = program
            .help_template(template)
            .try_get_matches_from(arguments)?;
        Self::from_arg_matches(&matches)
    }
}

/// clap can put options under headings, but not commands.
fn help_template(program: &Command) -> String {
    const NAME_WIDTH: usize = 12;
    let styles = program.get_styles();
    let (header, literal) = (styles.get_header(), styles.get_literal());
    let mut template = "{about-with-newline}\n{usage-heading} {usage}\n".to_owned();
    for command in program.get_subcommands() {
        let name = command.get_name();
        if let Some((title, _)) = GROUPS.iter().find(|(_, first)| *first == name) {
            template += &format!("\n{header}{title}:{header:#}\n");
        }
        let about = command
            .get_about()
            .map(ToString::to_string)
            .unwrap_or_default();
        template += &format!("  {literal}{name:NAME_WIDTH$}{literal:#} {about}\n");
    }
    template
        + &format!("\n{header}Arguments:{header:#}\n{{positionals}}\n")
        + &format!("\n{header}Options of every command:{header:#}\n{{options}}{{after-help}}")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Splits an example as a shell would, and leaves out any pipe or redirection.
    fn shell_words(example: &str) -> Vec<&str> {
        let command = example.split(['|', '>']).next().unwrap();
        let mut words = Vec::new();
        for (index, part) in command.split('"').enumerate() {
            let is_quoted = index % 2 == 1;
            if is_quoted {
                words.push(part);
            } else {
                words.extend(part.split_whitespace());
            }
        }
        words
    }

    #[test]
    fn every_command_has_an_example_that_parses() {
        let program = Arguments::command();
        program.clone().debug_assert();
        for command in program.get_subcommands() {
            let help = command
                .get_after_help()
                .unwrap_or_else(|| panic!("{command} has no example"))
                .to_string();
            for example in help.lines().filter_map(|line| line.strip_prefix("  ")) {
                assert!(
                    Arguments::try_parse_from(shell_words(example)).is_ok(),
                    "{example}"
                );
            }
        }
    }
}
