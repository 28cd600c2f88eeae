//! The language of the command line, and its help and usage errors in that language.

use std::ffi::OsString;

use clap::builder::StyledStr;
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, Command, CommandFactory, FromArgMatches};

use super::Status;
use super::arguments::Arguments;
use super::terminal::Terminal;
use crate::book::Error;
use crate::diagnostic::{Diagnostic, Language, msg};

/// `--lang` is looked for ahead of parsing, since the parser's own words depend on it.
pub fn chosen(words: &[OsString]) -> Language {
    let words: Vec<&str> = words.iter().filter_map(|word| word.to_str()).take_while(|word| *word != "--").collect();
    let flag = words.iter().enumerate().find_map(|(index, word)| match word.strip_prefix("--lang")? {
        "" => words.get(index + 1).copied(),
        rest => rest.strip_prefix('='),
    });
    let variable = ["LC_ALL", "LC_MESSAGES", "LANG"]
        .iter()
        .find_map(|name| std::env::var(name).ok().filter(|value| !value.is_empty()));
    let locale = flag.map(str::to_owned).or(variable).or_else(sys_locale::get_locale).unwrap_or_default();
    if locale.split(['_', '-', '.']).next() == Some("ja") { Language::Japanese } else { Language::English }
}

/// Help and usage errors are printed here, and end the program with the status returned.
pub fn parse(words: &[OsString], terminal: &Terminal) -> Result<Arguments, Status> {
    let command = match terminal.language {
        Language::English => Arguments::command(),
        Language::Japanese => {
            let version = Arg::new("version").short('V').long("version").action(ArgAction::Version);
            let version = version.help(terminal.say(&msg!("Print version")));
            translated(Arguments::command().disable_version_flag(true).arg(version), terminal)
        }
    };
    let parsed = command.try_get_matches_from(words).and_then(|matches| Arguments::from_arg_matches(&matches));
    parsed.map_err(|error| match usage_fault(&error).filter(|_| terminal.language != Language::English) {
        Some(fault) => terminal.settle(Err(Error::of(fault))),
        None => {
            _ = error.print();
            if error.use_stderr() { Status::Failed } else { Status::Fine }
        }
    })
}

fn translated(command: Command, terminal: &Terminal) -> Command {
    let text = |english: Option<&StyledStr>| match english {
        Some(english) => Some(StyledStr::from(terminal.language.translate(&english.to_string()).to_owned())).into(),
        None => clap::builder::Resettable::Reset,
    };
    let argument = |argument: Arg| {
        let heading = if argument.is_positional() { msg!("Arguments") } else { msg!("Options") };
        let (help, long_help) = (text(argument.get_help()), text(argument.get_long_help()));
        argument.help(help).long_help(long_help).help_heading(terminal.say(&heading))
    };
    let help = Arg::new("help").short('h').long("help").action(ArgAction::Help).help(terminal.say(&msg!("Print help")));
    let (about, after) = (text(command.get_about()), text(command.get_after_help()));
    let usage = terminal.say(&msg!("Usage"));
    command
        .about(about)
        .after_help(after)
        .help_template(format!("{{about-with-newline}}\n{usage}: {{usage}}\n\n{{all-args}}{{after-help}}"))
        .subcommand_help_heading(terminal.say(&msg!("Commands")))
        .disable_help_flag(true)
        .disable_help_subcommand(true)
        .arg(help)
        .mut_args(argument)
        .mut_subcommands(|subcommand| translated(subcommand, terminal))
}

/// The common usage errors in words of our own, because the parser speaks only English.
fn usage_fault(error: &clap::Error) -> Option<Diagnostic> {
    let part = |kind: ContextKind| error.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
    let argument = part(ContextKind::InvalidArg);
    let message = match error.kind() {
        ErrorKind::InvalidSubcommand => msg!("unknown command `{}`", part(ContextKind::InvalidSubcommand)?),
        ErrorKind::UnknownArgument => msg!("unexpected argument `{}`", argument?),
        ErrorKind::MissingRequiredArgument => msg!("`{}` is missing", argument?),
        ErrorKind::ArgumentConflict => msg!("`{}` cannot go with `{}`", argument?, part(ContextKind::PriorArg)?),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation => match part(ContextKind::InvalidValue) {
            Some(value) => msg!("`{}` is no value for `{}`", value, argument?),
            None => msg!("`{}` needs a value", argument?),
        },
        _ => return None,
    };
    let suggested = [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue]
        .into_iter()
        .find_map(part);
    Some(Diagnostic::error(message).hint(match (suggested, part(ContextKind::ValidValue)) {
        (Some(word), _) => msg!("did you mean `{}`?", word),
        (None, Some(values)) => msg!("use one of: {}", values),
        (None, None) => msg!("`--help` shows the usage"),
    }))
}
