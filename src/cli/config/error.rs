//! What can be wrong with the settings.

use std::path::PathBuf;

use crate::server::tls::TlsError;

#[derive(Debug, thiserror::Error)]
pub enum ConfigError {
    #[error("cannot read {}: {cause}", path.display())]
    Unreadable { path: PathBuf, cause: String },
    #[error("{}, line {line}: {problem}", path.display())]
    Line { path: PathBuf, line: usize, problem: String },
    #[error("{0}")]
    Invalid(String),
    #[error(transparent)]
    Tls(#[from] TlsError),
}

pub(super) fn invalid(problem: impl Into<String>) -> ConfigError {
    ConfigError::Invalid(problem.into())
}
