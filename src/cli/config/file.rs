//! The TOML file, whose keys are the flags' names.

use std::collections::HashMap;
use std::error::Error;
use std::path::Path;

use clap::{Arg, ArgAction, Command, Id, ValueHint};
use toml::{Spanned, Value};

use super::names::{CONFIG, variable};
use super::{ConfigError, secret};

/// The checked values of each setting that the file names, as they would be typed after its flag.
type Values = HashMap<Id, Vec<String>>;

pub fn read(path: &Path, settings: &Command) -> Result<Values, ConfigError> {
    let text = secret::read_text(path)?;
    let folder = path.parent().unwrap_or(Path::new(""));
    parse(&text, folder, settings).map_err(|(offset, problem)| {
        let line = crate::support::text::line_at(&text, offset);
        ConfigError::Line { path: path.into(), line, problem }
    })
}

/// The file's value becomes the default, so that a flag or a variable overrules it.
pub fn with_default(arg: Arg, values: &Values) -> Arg {
    match values.get(arg.get_id()) {
        Some(values) => arg.default_values(values),
        None => arg,
    }
}

pub fn parse(text: &str, folder: &Path, settings: &Command) -> Result<Values, (usize, String)> {
    // Only the message is shown: the line itself may hold a secret.
    let table: HashMap<Spanned<String>, Value> = toml::from_str(text)
        .map_err(|error| (error.span().map_or(0, |span| span.start), error.message().to_owned()))?;
    let mut entries: Vec<_> = table.into_iter().collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    let entry = |key: &str, value| {
        let setting = find(settings, key).ok_or_else(|| unknown(settings, key))?;
        let values = values(setting, value, folder).map_err(|problem| format!("`{key}`: {problem}"))?;
        Ok((setting.get_id().clone(), values))
    };
    entries
        .into_iter()
        .map(|(key, value)| entry(key.get_ref(), value).map_err(|problem| (key.span().start, problem)))
        .collect()
}

fn find<'a>(settings: &'a Command, key: &str) -> Option<&'a Arg> {
    settings.get_arguments().find(|arg| arg.get_long() == Some(key) && arg.get_id() != CONFIG)
}

fn unknown(settings: &Command, key: &str) -> String {
    let spelt = key.to_ascii_lowercase().replace('_', "-");
    let hint = if find(settings, &spelt).is_some() {
        format!("write it as `{spelt}`")
    } else if find(settings, &format!("{spelt}-file")).is_some() {
        format!("a secret goes in {}, or in the file that `{spelt}-file` names", variable(&spelt))
    } else {
        "the keys are the flags that `mapwarden serve --help` lists".into()
    };
    format!("unknown key `{key}`; {hint}")
}

fn values(setting: &Arg, value: Value, folder: &Path) -> Result<Vec<String>, String> {
    let items = match value {
        Value::Array(items) if matches!(setting.get_action(), ArgAction::Append) => items,
        value => vec![value],
    };
    let is_path = matches!(setting.get_value_hint(), ValueHint::AnyPath | ValueHint::FilePath);
    let typed = |item| match item {
        Value::String(text) if is_path && text != "-" && !text.contains("://") => {
            Ok(folder.join(text).display().to_string())
        }
        Value::String(text) => Ok(text),
        Value::Array(_) | Value::Table(_) => Err("expected a single value".to_owned()),
        other => Ok(other.to_string()),
    };
    items.into_iter().map(|item| typed(item).and_then(|text| check(setting, text))).collect()
}

/// Tries the value alone, so that a fault is reported with its line rather than as a flag's.
fn check(setting: &Arg, text: String) -> Result<String, String> {
    let value = Arg::new("value")
        .long("value")
        .value_parser(setting.get_value_parser().clone())
        .ignore_case(setting.is_ignore_case_set())
        .value_delimiter(setting.get_value_delimiter());
    match Command::new("check").arg(value).try_get_matches_from(["check", &format!("--value={text}")]) {
        Ok(_) => Ok(text),
        Err(error) => Err(error.source().map_or_else(|| expected(setting), ToString::to_string)),
    }
}

fn expected(setting: &Arg) -> String {
    let choices: Vec<_> =
        setting.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect();
    match choices.is_empty() {
        true => "the value is not valid".into(),
        false => format!("expected one of {}", choices.join(", ")),
    }
}

#[cfg(test)]
mod tests {
    use clap::Args;

    use super::*;
    use crate::cli::config::Settings;

    fn parsed(text: &str) -> Result<Values, String> {
        let settings = Settings::augment_args(Command::new("settings"));
        parse(text, Path::new("etc"), &settings).map_err(|(_, problem)| problem)
    }

    #[test]
    fn a_path_is_relative_to_the_file_and_a_url_is_not() {
        let store = |text| parsed(text).unwrap().remove(&Id::from("store")).unwrap();
        assert_eq!(store("store = 'a.db'"), ["etc/a.db"]);
        assert_eq!(store("store = '/var/a.db'"), ["/var/a.db"]);
        assert_eq!(store("store = 'postgres://db/policy'"), ["postgres://db/policy"]);
    }

    #[test]
    fn each_fault_names_its_key_and_the_fix() {
        for (text, problem) in [
            ("admin_listen = ''", "unknown key `admin_listen`; write it as `admin-listen`"),
            ("listen = ['a', 'b']", "`listen`: expected a single value"),
            (
                "max-connections = 'many'",
                "`max-connections`: expected a whole number from 1 to 1000000, without a unit",
            ),
            ("max-body = '32M'", "`max-body`: expected a whole number of 0 or more, without a unit"),
            ("listen = 'here:80'", "`listen`: expected an IP address and a port, such as 127.0.0.1:8000"),
            ("log-format = 'xml'", "`log-format`: expected one of text, json"),
            (
                "admin-password = 'hunter2'",
                "unknown key `admin-password`; a secret goes in MAPWARDEN_ADMIN_PASSWORD, \
                 or in the file that `admin-password-file` names",
            ),
        ] {
            assert_eq!(parsed(text).unwrap_err(), problem);
        }
    }
}
