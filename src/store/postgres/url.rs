//! Reads a `postgres://` URL as libpq does. No error quotes it, since it may hold the password.

use std::borrow::Cow;
use std::path::Path;

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use tokio_postgres::Config;
use tokio_postgres::config::{Host, SslMode};

use super::password::PasswordFile;
use super::tls::Check;
use crate::store::StoreError;
use crate::store::sql::Result;

/// With these, a database that has vanished is noticed within seconds.
const DEFAULTS: [&str; 3] = ["tcp_user_timeout=10000", "keepalives_idle=5", "keepalives_interval=5"];

const PARAMETERS: &str = "application_name, channel_binding, connect_timeout, dbname, host, hostaddr, keepalives, \
    keepalives_count, keepalives_idle, keepalives_interval, load_balance_hosts, options, passfile, password, port, \
    sslmode, sslnegotiation, sslrootcert, target_session_attrs, tcp_user_timeout, user";

pub struct Target {
    pub config: Config,
    pub passfile: Option<PasswordFile>,
    pub check: Check,
    /// The file of trusted authorities, if they are not the system's.
    pub authorities: Option<String>,
}

/// `variable` reads the environment, which fills in what the URL leaves out.
pub fn read(url: &str, variable: impl Fn(&str) -> Option<String>) -> Result<Target> {
    let rest = url.strip_prefix("postgres://").or_else(|| url.strip_prefix("postgresql://"));
    let rest =
        rest.ok_or_else(|| StoreError::unavailable("a store is a file's path or a postgres:// URL"))?;
    let (base, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (login, place) = base.split_at(base.find('@').map_or(0, |at| at + 1));
    if place.contains('@') {
        return Err(malformed());
    }
    let (servers, database) = place.split_at(place.find('/').unwrap_or(place.len()));
    let (mut hosts, mut ports): (Vec<_>, Vec<_>) = servers.split(',').map(host_and_port).unzip();

    let variable = |name| variable(name).filter(|value| !value.is_empty());
    let (mut mode, mut authorities) = (variable("PGSSLMODE"), variable("PGSSLROOTCERT"));
    let mut passfile = variable("PGPASSFILE");
    // What looks like a parameter may be a piece of a password that was not escaped.
    let mut may_be_secret = login.is_empty() && query.contains('@');
    // Of a parameter that is repeated, the last counts.
    let mut others: Vec<String> = DEFAULTS.map(String::from).into();
    for parameter in query.split('&').filter(|parameter| !parameter.is_empty()) {
        let (name, value) = parameter.split_once('=').ok_or_else(malformed)?;
        let refused = || if may_be_secret { malformed() } else { bad_parameter(&decoded(name)) };
        let readable = |text: String| match format!("postgres://?{text}").parse::<Config>() {
            Ok(_) => Ok(text),
            Err(_) => Err(refused()),
        };
        let list = || decoded(value).split(',').map(String::from).collect();
        match (&*decoded(name), &*decoded(value)) {
            ("sslmode", value) => mode = Some(value.into()),
            ("ssl", "true") => mode = Some("require".into()),
            ("sslrootcert", path) => authorities = Some(path.into()),
            // These replace the URL's own, to which the driver would add them.
            ("host", _) => hosts = list(),
            ("port", _) => ports = list(),
            ("passfile", path) => passfile = Some(path.into()),
            // The driver lacks these values.
            ("target_session_attrs", "primary") => others.push("target_session_attrs=read-write".into()),
            ("target_session_attrs", "standby" | "prefer-standby") | ("keepalives_count", "0") => {}
            ("keepalives_count", _) => others.push(readable(format!("keepalives_retries={value}"))?),
            _ => others.push(readable(parameter.replace('@', "%40"))?),
        }
        may_be_secret |= decoded(name) == "password";
    }
    let encoded = |text: &str| utf8_percent_encode(text, NON_ALPHANUMERIC).to_string();
    others.extend(hosts.iter().filter(|host| !host.is_empty()).map(|host| format!("host={}", encoded(host))));
    others.push(format!("port={}", encoded(&ports.join(","))));
    let whole = format!("postgres://{login}{database}?{}", others.join("&"));
    let mut config: Config = whole.parse().map_err(|_| malformed())?;
    if let (None | Some([]), Some(password)) = (config.get_password(), variable("PGPASSWORD")) {
        config.password(password);
    }

    let (mode, check) = protection(mode.as_deref().unwrap_or("prefer"), authorities.as_deref())?;
    // There is no TLS on a Unix socket.
    let hosts = config.get_hosts();
    let is_local = !hosts.is_empty() && !hosts.iter().any(|host| matches!(host, Host::Tcp(_)));
    config.ssl_mode(if is_local && config.get_hostaddrs().is_empty() { SslMode::Disable } else { mode });
    let authorities = authorities.filter(|path| path != "system" && check != Check::Nothing);
    let in_home = |home: String| PasswordFile::DefaultPassfile(Path::new(&home).join(".pgpass"));
    let passfile = passfile.map(|path| PasswordFile::Passfile(path.into()));
    let passfile = passfile.or_else(|| variable("HOME").map(in_home));
    Ok(Target { config, passfile, check, authorities })
}

fn bad_parameter(name: &str) -> StoreError {
    StoreError::unavailable(match PARAMETERS.split(", ").any(|known| known == name) {
        true => format!("the parameter {name:?} of its URL has a value that is not valid"),
        false => format!("its URL has the unknown parameter {name:?}; mapwarden knows {PARAMETERS}"),
    })
}

fn protection(mode: &str, authorities: Option<&str>) -> Result<(SslMode, Check)> {
    Ok(match (mode, authorities) {
        ("disable", _) => (SslMode::Disable, Check::Nothing),
        ("allow" | "prefer", None) => (SslMode::Prefer, Check::Nothing),
        ("require", None) => (SslMode::Require, Check::Nothing),
        ("verify-full", _) | ("allow" | "prefer" | "require" | "verify-ca", Some("system")) => {
            (SslMode::Require, Check::AuthorityAndName)
        }
        ("allow" | "prefer" | "require" | "verify-ca", _) => (SslMode::Require, Check::Authority),
        _ => {
            let modes = "sslmode must be disable, allow, prefer, require, verify-ca or verify-full";
            return Err(StoreError::unavailable(modes));
        }
    })
}

fn host_and_port(server: &str) -> (String, String) {
    let (host, port) = server.rsplit_once(':').filter(|_| !server.ends_with(']')).unwrap_or((server, ""));
    (decoded(host.trim_matches(['[', ']'])).into(), port.into())
}

fn decoded(text: &str) -> Cow<'_, str> {
    percent_decode_str(text).decode_utf8_lossy()
}

fn malformed() -> StoreError {
    StoreError::unavailable(
        "its URL is not postgres://USER:PASSWORD@HOST:PORT/DATABASE with parameters that libpq and \
         mapwarden share; in a password, write @ as %40, / as %2F, ? as %3F and % as %25",
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn target(rest: &str, environment: &[(&str, &str)]) -> Target {
        let variable = |name: &str| environment.iter().find(|it| it.0 == name).map(|it| it.1.into());
        read(&format!("postgresql://{rest}"), variable).unwrap()
    }

    #[test]
    fn a_parameter_replaces_the_urls_host_or_port() {
        for (url, hosts, ports) in [
            ("u:p@db/maps", &["db"][..], &[5432][..]),
            ("a:1,[::1]:2,[::2]", &["a", "::1", "::2"], &[1, 2, 5432]),
            ("db/maps?port=6432", &["db"], &[6432]),
            ("db:1/maps?host=a,b", &["a", "b"], &[1]),
            ("/maps?host=db&keepalives_count=3", &["db"], &[5432]),
        ] {
            let config = target(url, &[]).config;
            let hosts: Vec<_> = hosts.iter().map(|host| Host::Tcp((*host).into())).collect();
            assert_eq!((config.get_hosts(), config.get_ports()), (&hosts[..], ports), "{url}");
        }
    }

    #[test]
    fn each_parameter_of_libpq_overrules_only_its_own_default() {
        let config =
            target("db?keepalives_idle=30&keepalives_count=0&target_session_attrs=primary", &[]).config;
        assert_eq!((config.get_keepalives_idle().as_secs(), config.get_keepalives_retries()), (30, None));
        assert_eq!(config.get_tcp_user_timeout().map(|time| time.as_secs()), Some(10));
    }

    #[test]
    fn the_environment_fills_in_what_the_url_leaves_out() {
        let environment = [("PGSSLMODE", "verify-full"), ("PGSSLROOTCERT", "ca.pem"), ("PGPASSWORD", "hush")];
        let Target { config, check, authorities, .. } = target("u:@db", &environment);
        assert_eq!((config.get_ssl_mode(), check), (SslMode::Require, Check::AuthorityAndName));
        assert_eq!((config.get_password(), authorities.as_deref()), (Some(&b"hush"[..]), Some("ca.pem")));
        let Target { config, authorities, .. } = target("u:own@db?sslmode=disable", &environment);
        assert_eq!((config.get_ssl_mode(), config.get_password()), (SslMode::Disable, Some(&b"own"[..])));
        assert_eq!(authorities, None);
    }

    #[test]
    fn a_bad_parameter_is_named_unless_it_may_be_a_piece_of_the_password() {
        let error = |rest: &str| read(&format!("postgres://{rest}"), |_| None).err().unwrap().to_string();
        assert!(error("u:p@db?sslmode=require&pgbouncer=true").contains("unknown parameter \"pgbouncer\""));
        assert!(error("db?connect_timeout=soon").contains("\"connect_timeout\" of its URL has a value"));
        for url in ["u:a?hush=1@db/maps", "db?password=a&hush=1"] {
            assert!(!error(url).contains("hush"), "{url}");
        }
    }

    #[test]
    fn every_spelling_of_sslmode_is_understood() {
        for (url, mode) in [
            ("db?ssl=true", SslMode::Require),
            ("db?sslmode=verify%2Dfull", SslMode::Require),
            ("db?sslmode=allow", SslMode::Prefer),
            ("db?sslrootcert=system", SslMode::Require),
            #[cfg(unix)]
            ("%2Frun%2Fpostgresql/maps?sslmode=require", SslMode::Disable),
        ] {
            assert_eq!(target(url, &[]).config.get_ssl_mode(), mode, "{url}");
        }
    }
}
