//! Passwords in files. They are read for each connection, so that a rotated one needs no restart.

use std::path::PathBuf;

use tokio_postgres::Config;
use tokio_postgres::config::Host;

use crate::store::StoreError;
use crate::store::sql::Result;
use crate::support::text;

#[derive(Clone, Debug, PartialEq)]
pub enum PasswordFile {
    /// It holds the password and nothing else.
    Plain(PathBuf),
    /// In libpq's format, with lines of `host:port:database:user:password`.
    Passfile(PathBuf),
    /// `~/.pgpass`, which need not exist.
    DefaultPassfile(PathBuf),
}

impl PasswordFile {
    pub fn read(&self, config: &Config) -> Result<Option<String>> {
        let (Self::Plain(path) | Self::Passfile(path) | Self::DefaultPassfile(path)) = self;
        let failed = |problem: &str| {
            StoreError::unavailable(format!("the password file {} {problem}", path.display()))
        };
        match (self, text::read_file(path)) {
            (Self::DefaultPassfile(_), Err(_)) => Ok(None),
            (_, Err(problem)) => Err(failed(&format!("cannot be read: {problem}"))),
            (Self::Plain(_), Ok(content)) => text::secret(&content).map(|it| Some(it.into())).map_err(failed),
            (_, Ok(content)) => Ok(look_up(&content, config)),
        }
    }
}

/// The password of the first line that matches one of the hosts.
pub fn look_up(passfile: &str, config: &Config) -> Option<String> {
    let user = config.get_user();
    let places = Vec::from_iter(config.get_hosts().iter().enumerate().map(|(at, host)| {
        let ports = config.get_ports();
        let port = ports.get(at).or(ports.first()).unwrap_or(&5432).to_string();
        (if let Host::Tcp(name) = host { name.as_str() } else { "localhost" }, port)
    }));
    passfile.lines().filter(|line| !line.starts_with('#')).map(fields).find_map(|fields| {
        let [host, port, database, name, password, ..] = fields.as_slice() else { return None };
        let fits = |field: &str, value: Option<&str>| field == "*" || Some(field) == value;
        let is_place = places.iter().any(|place| fits(host, Some(place.0)) && fits(port, Some(&place.1)));
        (is_place && fits(database, config.get_dbname().or(user)) && fits(name, user))
            .then(|| password.clone())
    })
}

fn fields(line: &str) -> Vec<String> {
    let (mut fields, mut field, mut characters) = (Vec::new(), String::new(), line.chars());
    while let Some(character) = characters.next() {
        match character {
            ':' => fields.push(std::mem::take(&mut field)),
            '\\' => field.push(characters.next().unwrap_or('\\')),
            other => field.push(other),
        }
    }
    fields.push(field);
    fields
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_line_that_matches_gives_the_password() {
        let passfile = "#*:*:*:*:comment\r\nshort:line\r\nb:2:maps:ana:a\\:b\\\\\r\n*:5432:bo:*:own\r\n\\:\\:1:*:*:*:six";
        for (url, password) in [
            ("ana@a:1,b:2/maps", Some("a:b\\")),
            ("ana@a:2,b:1/maps", None),
            ("ana@b:2/other", None),
            ("bo@b", Some("own")),
            ("ana@[::1]:7/maps", Some("six")),
        ] {
            let config = format!("postgres://{url}").parse().unwrap();
            assert_eq!(look_up(passfile, &config).as_deref(), password, "{url}");
        }
    }
}
