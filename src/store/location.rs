//! Where a store is.

use std::fmt;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use super::sql::{Connection, OpenMode, Result};
use super::{postgres, sqlite};

/// A SQLite file or a PostgreSQL database. It prints without its password.
#[derive(Clone)]
pub struct Location {
    text: String,
    password_file: Option<PathBuf>,
}

impl Location {
    pub fn is_url(&self) -> bool {
        self.text.contains("://")
    }

    /// The file is read for each connection to PostgreSQL.
    pub fn with_password_file(self, password_file: Option<PathBuf>) -> Self {
        Self { password_file, ..self }
    }

    pub(super) fn file(&self) -> Option<&Path> {
        (!self.is_url()).then(|| self.text.as_ref())
    }

    /// Blocks.
    pub(super) fn connect(&self, mode: OpenMode) -> Result<Box<dyn Connection>> {
        Ok(match self.database()? {
            Some(database) => Box::new(postgres::Postgres::new(database)),
            None => Box::new(sqlite::Sqlite::open(self.text.as_ref(), mode)?),
        })
    }

    pub(super) fn database(&self) -> Result<Option<postgres::Database>> {
        self.is_url()
            .then(|| postgres::Database::from_url(&self.text, self.password_file.as_deref()))
            .transpose()
    }
}

/// Never fails, because a command-line parser would print the rejected value with its password.
impl FromStr for Location {
    type Err = std::convert::Infallible;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Ok(Self { text: text.trim().into(), password_file: None })
    }
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some((scheme, rest)) = self.text.split_once("://") else {
            return out.write_str(if self.text.contains("password=") { "(not a URL)" } else { &self.text });
        };
        // A password may be among the parameters, and one that was not escaped may hold any character.
        let place = match (rest.find('?'), rest.rsplit_once('@')) {
            (Some(query), Some((login, _))) if query < login.len() => "...",
            (_, Some((_, place))) => place,
            (_, None) => rest,
        };
        write!(out, "{scheme}://{}", place.split('?').next().unwrap_or_default())
    }
}

impl fmt::Debug for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_password_is_never_printed() {
        for (given, printed) in [
            ("data/policy.db", "data/policy.db"),
            ("postgres://warden:hush@db:5432/maps", "postgres://db:5432/maps"),
            ("postgres://db/maps?password=hush", "postgres://db/maps"),
            ("postgres://warden:hush@hu/sh@db/maps", "postgres://db/maps"),
            ("postgres://warden:hush?@db/maps", "postgres://..."),
            ("postgres://db/maps?password=a@hush", "postgres://..."),
            ("host=db password=hush", "(not a URL)"),
        ] {
            assert_eq!(given.parse::<Location>().unwrap().to_string(), printed);
        }
    }
}
