//! Secrets, which come from the environment or from files: a flag would show in the process list.

use std::env::{self, VarError};
use std::path::Path;

use super::ConfigError;
use super::names::variable;
use crate::support::text;

/// The secret in the variable for `name`, or in `file`, which is the value of `--NAME-file`.
pub fn read(name: &str, file: Option<&Path>) -> Result<Option<String>, ConfigError> {
    let variable = variable(name);
    let value = match env::var(&variable) {
        Ok(value) => Some(value).filter(|value| !value.is_empty()),
        Err(VarError::NotPresent) => None,
        Err(VarError::NotUnicode(_)) => return Err(ConfigError::Invalid(format!("{variable} is not UTF-8"))),
    };
    let Some(file) = file else { return Ok(value) };
    if value.is_some() {
        return Err(ConfigError::Invalid(format!("both {variable} and --{name}-file are set; keep one")));
    }
    let invalid = |problem| {
        ConfigError::Invalid(format!("--{name}-file: {} {problem}, or use {variable}", file.display()))
    };
    text::secret(&read_text(file)?).map(|secret| Some(secret.into())).map_err(invalid)
}

pub fn read_text(path: &Path) -> Result<String, ConfigError> {
    text::read_file(path).map_err(|cause| ConfigError::Unreadable { path: path.into(), cause })
}
