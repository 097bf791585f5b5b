//! Every setting, as its flag. The doc comments are the text of `--help`.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ValueEnum, ValueHint};
use http::HeaderName;
use tracing::Level;
use url::Url;

use super::geoserver_rest::GeoServerRestSettings;
use super::identity::IdentitySettings;
use super::sharing::SharingSettings;
use super::values::{name, origin, parameter, path_prefix, seconds, socket, web_url, within};
use crate::admin::StandaloneVersion;
use crate::store::Location;
use crate::support::limits::RequestLimits;

#[derive(Args)]
pub struct StoreSettings {
    /// A TOML file of settings, whose keys are the flags of `serve`
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// Where the policy is kept: a SQLite file, or a postgres:// URL
    #[arg(long, value_name = "FILE|URL", default_value = "mapwarden.db", value_hint = ValueHint::FilePath)]
    store: Location,
    /// PostgreSQL's password, in place of PGPASSWORD. It is read again for each new connection
    #[arg(long, value_name = "FILE")]
    store_password_file: Option<PathBuf>,
}

impl StoreSettings {
    pub fn location(&self) -> Location {
        self.store.clone().with_password_file(self.store_password_file.clone())
    }
}

/// The name that GeoServer gives itself in GeoFence.
pub const DEFAULT_INSTANCE: &str = "default-gs";

#[derive(Args)]
pub struct Settings {
    #[command(flatten)]
    pub store: StoreSettings,
    #[command(flatten)]
    pub policy: PolicySettings,
    #[command(flatten)]
    pub upstream: UpstreamSettings,
    #[command(flatten)]
    pub rest: GeoServerRestSettings,
    #[command(flatten)]
    pub ports: PortSettings,
    #[command(flatten)]
    pub requests: RequestSettings,
    #[command(flatten)]
    pub limits: LimitSettings,
    #[command(flatten)]
    pub sharing: SharingSettings,
    #[command(flatten)]
    pub identity: IdentitySettings,
    #[command(flatten)]
    pub logs: LogSettings,
}

#[derive(Args)]
#[command(next_help_heading = "Policy")]
pub struct PolicySettings {
    /// Load this TOML policy if the store is new
    #[arg(long, value_name = "FILE")]
    pub seed: Option<PathBuf>,
    /// Load the built-in example policy if the store is new. Its users' passwords are public
    #[arg(long)]
    pub demo: bool,
    /// Let this TOML file own the policy: it is reloaded when it changes, and other changes are refused
    #[arg(long, value_name = "FILE")]
    pub policy: Option<PathBuf>,
    /// Refuse requests once PostgreSQL has been out of reach for this long [default: go on with the last policy]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub max_staleness: Option<Duration>,
    /// The first password of the user `admin`, in place of MAPWARDEN_ADMIN_PASSWORD
    #[arg(long, value_name = "FILE")]
    pub admin_password_file: Option<PathBuf>,
    /// This proxy's name, in rules that name an instance
    #[arg(long, value_name = "NAME", default_value = DEFAULT_INSTANCE)]
    pub instance: String,
    /// Whose forms /geofence/rest has where GeoFence's wiki and GeoFence 3.8 differ
    #[arg(long, value_name = "FORMS", default_value = "wiki")]
    pub standalone_api: StandaloneVersion,
    /// Give ROLE_AUTHENTICATED a pass of its own over the rules, as the embedded GeoFence does
    #[arg(long)]
    pub authenticated_pass: bool,
}

#[derive(Args)]
#[command(next_help_heading = "GeoServer")]
pub struct UpstreamSettings {
    /// GeoServer's URL. Repeat it for replicas that publish the same catalog
    #[arg(long, value_name = "URL", value_delimiter = ',', value_parser = web_url)]
    #[arg(default_value = "http://localhost:8080/geoserver")]
    pub upstream: Vec<Url>,
    /// The GeoServer account that permitted requests are sent under
    #[arg(long, value_name = "NAME")]
    pub upstream_user: Option<String>,
    /// That account's password, in place of MAPWARDEN_UPSTREAM_PASSWORD
    #[arg(long, value_name = "FILE")]
    pub upstream_password_file: Option<PathBuf>,
    /// The longest wait for a reply to begin, and for each further piece of it
    #[arg(long, value_name = "SECONDS", default_value = "120", value_parser = seconds)]
    pub upstream_timeout: Duration,
    /// How often GeoServer is asked whether its catalog has changed
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = seconds)]
    pub catalog_refresh: Duration,
}

#[derive(Args)]
#[command(next_help_heading = "Ports and TLS")]
pub struct PortSettings {
    /// The data port, for map clients
    #[arg(long, value_name = "IP:PORT", default_value = "127.0.0.1:8000", value_parser = socket)]
    pub listen: SocketAddr,
    /// The admin port
    #[arg(long, value_name = "IP:PORT", default_value = "127.0.0.1:8001", value_parser = socket)]
    pub admin_listen: SocketAddr,
    /// What links start with behind another proxy, such as https://maps.example.org/geoserver
    #[arg(long, value_name = "URL", value_parser = web_url)]
    pub public_url: Option<Url>,
    /// The same for the admin port, such as https://admin.example.org
    #[arg(long, value_name = "URL", value_parser = web_url)]
    pub admin_public_url: Option<Url>,
    /// Serve both ports over TLS with this PEM certificate chain. A renewed one is picked up
    #[arg(long, value_name = "FILE")]
    pub tls_cert: Option<PathBuf>,
    /// The certificate's private key
    #[arg(long, value_name = "FILE")]
    pub tls_key: Option<PathBuf>,
    /// Authorities to trust for GeoServer, LDAP and OIDC, beside the system's
    #[arg(long, value_name = "FILE")]
    pub tls_ca: Option<PathBuf>,
    /// Do not compress text replies
    #[arg(long)]
    pub no_compression: bool,
}

#[derive(Args)]
#[command(next_help_heading = "What requests may hold")]
pub struct RequestSettings {
    /// A web origin whose pages may read replies, or * for any
    #[arg(long, value_name = "ORIGIN", value_delimiter = ',', value_parser = origin)]
    pub cors_origin: Vec<String>,
    /// A path, such as /web, to pass on unchecked with the caller's own credentials
    #[arg(long, value_name = "PATH", value_delimiter = ',', value_parser = path_prefix)]
    pub pass_through: Vec<String>,
    /// On those paths, sign the caller in here, and name it to GeoServer in this header
    #[arg(long, value_name = "HEADER")]
    pub pass_user_header: Option<HeaderName>,
    /// The header that then lists the caller's roles
    #[arg(long, value_name = "HEADER", requires = "pass_user_header")]
    pub pass_roles_header: Option<HeaderName>,
    /// Do not serve OGC API Features
    #[arg(long)]
    pub no_ogc_api: bool,
    /// A further request parameter to pass on to GeoServer
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = parameter)]
    pub allow_parameter: Vec<String>,
    /// A further function that clients' filters and styles may call
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = name)]
    pub allow_function: Vec<String>,
    /// A further WPS process that reads nothing but its inputs
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = name)]
    pub allow_process: Vec<String>,
    /// A URL prefix from which a map may take a style, a graphic or features
    #[arg(long, value_name = "URL", value_delimiter = ',', value_parser = web_url)]
    pub allow_url: Vec<Url>,
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub struct LimitSettings {
    /// Open connections on each port
    #[arg(long, value_name = "COUNT", default_value_t = 10_000, value_parser = within::<u32>(1..=1_000_000))]
    pub max_connections: u32,
    /// Open connections on each port from one address, unless it is a trusted proxy's [default: no limit of its own]
    #[arg(long, value_name = "COUNT", value_parser = within::<u32>(1..=u32::MAX.into()))]
    pub max_connections_per_address: Option<u32>,
    /// The longest path and query on the data port
    #[arg(long, value_name = "BYTES", default_value_t = 60_000, value_parser = within::<u16>(100..=65_000))]
    pub max_url: u16,
    /// The longest request body on the data port
    #[arg(long, value_name = "BYTES", default_value_t = 32 << 20, value_parser = within::<usize>(0..=u64::MAX))]
    pub max_body: usize,
    /// The longest filter in a request
    #[arg(long, value_name = "BYTES", default_value_t = RequestLimits::DEFAULT.filter, value_parser = within::<usize>(100..=u64::MAX))]
    pub max_filter: usize,
    /// The deepest nesting in a request's XML or CQL
    #[arg(long, value_name = "LEVELS", default_value_t = RequestLimits::DEFAULT.nesting, value_parser = within::<usize>(16..=256))]
    pub max_nesting: usize,
    /// The most vertices of one geometry in a request
    #[arg(long, value_name = "COUNT", default_value_t = RequestLimits::DEFAULT.vertices, value_parser = within::<usize>(5..=u64::MAX))]
    pub max_vertices: usize,
    /// The most layers in one request, with the members of its groups
    #[arg(long, value_name = "COUNT", default_value_t = RequestLimits::DEFAULT.layers, value_parser = within::<usize>(1..=u64::MAX))]
    pub max_layers: usize,
    /// The most pixels of a map that is cropped to an area. Each takes four bytes or more
    #[arg(long, value_name = "COUNT", default_value_t = RequestLimits::DEFAULT.pixels, value_parser = within::<u64>(1..=1 << 27))]
    pub max_pixels: u64,
    /// The memory that large requests on the data port share. Past it they wait, for up to --client-timeout
    #[arg(long, value_name = "BYTES", default_value_t = 1 << 30, value_parser = within::<usize>(1 << 20..=u64::MAX))]
    pub large_request_memory: usize,
    /// How long a client may stay idle, or take over a request's header
    #[arg(long, value_name = "SECONDS", default_value = "75", value_parser = seconds)]
    pub client_timeout: Duration,
    /// How long running requests may go on after a stop signal
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    pub shutdown_timeout: Duration,
}

#[derive(Args)]
#[command(next_help_heading = "Logs")]
pub struct LogSettings {
    /// Append a line of JSON for each request to this file, or to standard output for -
    #[arg(long, value_name = "FILE")]
    pub decision_log: Option<PathBuf>,
    /// How long the store keeps the audit trail's downloads, writes and denials
    #[arg(long, value_name = "DAYS", default_value_t = 400, value_parser = within::<u32>(1..=36_500))]
    pub audit_retention: u32,
    /// Add nothing to the audit trail, and delete nothing from it
    #[arg(long)]
    pub no_audit: bool,
    /// error, warn, info or debug
    #[arg(long, value_name = "LEVEL", default_value = "info")]
    pub log_level: Level,
    /// The form of the server's own log, on standard error
    #[arg(long, value_name = "FORMAT", default_value = "text", ignore_case = true)]
    pub log_format: LogFormat,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum LogFormat {
    Text,
    Json,
}

#[cfg(test)]
mod tests {
    use clap::Command;

    use super::*;

    #[test]
    fn no_list_of_names_keeps_the_space_after_a_comma() {
        let command = Settings::augment_args(Command::new("serve"));
        let mut tried = 0;
        for list in command.get_arguments().filter(|arg| arg.get_value_delimiter().is_some()) {
            let flag = format!("--{}=A, B", list.get_long().unwrap());
            let Ok(read) = command.clone().try_get_matches_from(["serve", &flag]) else { continue };
            assert_eq!(
                Vec::from_iter(read.get_many::<String>(list.get_id().as_str()).unwrap()),
                ["A", "B"],
                "{flag}"
            );
            tried += 1;
        }
        assert!(tried >= 8);
    }
}
