//! Reading one value from its text.

use std::fmt::Display;
use std::str::FromStr;

use crate::admin::Error;
use crate::admin::error::quoted;

pub(super) fn is_one_of(name: &str, names: &[&str]) -> bool {
    // GeoServer's JSON marks what XML would hold in an attribute.
    let name = name.strip_prefix('@').unwrap_or(name);
    // XStream names the items of a list after their Java class: `Outer$Inner` in JSON, and `Outer_-Inner` in XML.
    let class = name.strip_prefix("org.geoserver.geofence.");
    let inner = class.and_then(|class| class.rsplit_once('$').or(class.rsplit_once("_-")));
    let name = inner.map_or(name, |(_, inner)| inner);
    names.iter().any(|known| known.eq_ignore_ascii_case(name))
}

pub fn parse<T: FromStr<Err: Display>>(name: &str, text: &str) -> Result<T, Error> {
    text.parse().map_err(|error| unreadable(name, text, error))
}

pub(super) fn unreadable(name: &str, text: &str, cause: impl Display) -> Error {
    Error::invalid(format!("{name} {} is not valid: {cause}", quoted(text)))
}

/// Every spelling of a boolean that one of the APIs takes.
pub fn flag(name: &str, text: &str) -> Result<bool, Error> {
    match text.to_ascii_lowercase().as_str() {
        "true" | "t" | "yes" | "y" | "on" | "1" => Ok(true),
        "false" | "f" | "no" | "n" | "off" | "0" => Ok(false),
        _ => Err(Error::invalid(format!("{name} is {}; write true or false", quoted(text)))),
    }
}

pub fn choice<T: Copy>(name: &str, text: &str, choices: &[(&str, T)]) -> Result<T, Error> {
    let found = choices.iter().find(|(spelling, _)| spelling.eq_ignore_ascii_case(text));
    found.map(|(_, value)| *value).ok_or_else(|| {
        let spellings: Vec<_> = choices.iter().map(|(spelling, _)| *spelling).collect();
        Error::invalid(format!("{name} is {}; write one of {}", quoted(text), spellings.join(", ")))
    })
}
