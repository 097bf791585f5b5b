//! Where settings come from: a flag, else a `MAPWARDEN_*` variable, else the file, else the default.
//!
//! [`Settings`] defines each once, as a flag. Its variable and its key are derived from that here.

mod error;
pub mod file;
mod geoserver_rest;
mod identity;
mod names;
mod parts;
pub mod secret;
mod settings;
mod sharing;
mod values;

use std::env;
use std::path::PathBuf;

use clap::builder::BoolishValueParser;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, Parser};

pub use self::error::ConfigError;
use self::names::{CONFIG, variable};
pub use self::parts::upstream_login;
pub use self::settings::{DEFAULT_INSTANCE, LogFormat, LogSettings, Settings, StoreSettings};
pub use self::values::{has_login, web_url};

/// Reads this process's command line. Help and usage errors end the process.
pub fn parse<T: Parser>() -> Result<T, ConfigError> {
    let settings = Settings::augment_args(Command::new("settings")).mut_args(boolish);
    let mut command = change_settings(T::command(), &settings, &with_variable);
    let mut matches = command.clone().get_matches();
    if let Some(path) = config_path(&matches) {
        let values = file::read(path, &settings)?;
        command = change_settings(command, &settings, &|arg| file::with_default(arg, &values));
        matches = command.get_matches();
    }
    Ok(T::from_arg_matches(&matches).unwrap_or_else(|error| error.exit()))
}

fn change_settings(command: Command, settings: &Command, change: &dyn Fn(Arg) -> Arg) -> Command {
    let command = command.mut_subcommands(|inner| change_settings(inner, settings, change));
    if command.get_arguments().all(|arg| arg.get_id() != CONFIG) {
        return command;
    }
    let is_setting = |arg: &Arg| settings.get_arguments().any(|setting| setting.get_id() == arg.get_id());
    command.mut_args(|arg| if is_setting(&arg) { change(arg) } else { arg })
}

fn config_path(matches: &ArgMatches) -> Option<&PathBuf> {
    match matches.subcommand() {
        Some((_, inner)) => config_path(inner),
        None => matches.try_get_one(CONFIG).ok().flatten(),
    }
}

fn with_variable(arg: Arg) -> Arg {
    let Some(name) = arg.get_long().map(variable) else { return arg };
    // Compose and systemd pass a variable that has no value as empty.
    if env::var_os(&name).is_some_and(|value| value.is_empty()) {
        return arg;
    }
    // A store's URL may hold a password.
    boolish(arg).env(name).hide_env_values(true)
}

/// Lets a switch's variable be `1`, `yes` or `on` as well as `true`.
fn boolish(arg: Arg) -> Arg {
    match arg.get_action() {
        ArgAction::SetTrue => arg.value_parser(BoolishValueParser::new()),
        _ => arg,
    }
}
