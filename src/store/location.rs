//! Where a store is.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use super::sql::{Connection, OpenMode, Result};
use super::{postgres, sqlite};

/// A SQLite file or a PostgreSQL database. It prints without its password.
#[derive(Clone)]
pub struct Location(String);

impl Location {
    pub fn is_url(&self) -> bool {
        self.0.contains("://")
    }

    /// Blocks.
    pub(super) fn connect(&self, mode: OpenMode) -> Result<Box<dyn Connection>> {
        Ok(match self.database()? {
            Some(database) => Box::new(postgres::Postgres::new(database)),
            None => Box::new(sqlite::Sqlite::open(&PathBuf::from(&self.0), mode)?),
        })
    }

    pub(super) fn database(&self) -> Result<Option<postgres::Database>> {
        self.is_url().then(|| postgres::Database::from_url(&self.0)).transpose()
    }
}

/// Never fails, because a command-line parser would print the rejected value with its password.
impl FromStr for Location {
    type Err = std::convert::Infallible;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Ok(Self(text.trim().into()))
    }
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some((scheme, rest)) = self.0.split_once("://") else {
            return out.write_str(if self.0.contains("password=") { "(not a URL)" } else { &self.0 });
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
