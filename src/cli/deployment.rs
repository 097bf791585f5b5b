//! The GeoServer, if any, that a policy file is checked against.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use clap::{Args, ValueEnum};
use url::Url;

use super::config::{DEFAULT_INSTANCE, has_login, upstream_login, web_url};
use super::outcome::Failure;
use crate::enforce;
use crate::geoserver::catalog::{self, Catalog};
use crate::geoserver::upstream::{self, Upstream};
use crate::insight::Deployment;
use crate::policy::UnknownRoles;
use crate::server::tls;

const TIMEOUT: Duration = Duration::from_secs(60);

#[derive(Args)]
#[command(next_help_heading = "GeoServer")]
pub struct DeploymentSettings {
    /// Use this GeoServer's layers, groups, columns and styles. Its password is MAPWARDEN_UPSTREAM_PASSWORD
    #[arg(long, value_name = "URL", value_parser = web_url)]
    upstream: Option<Url>,
    /// The account to ask it under
    #[arg(long, value_name = "NAME", env = "MAPWARDEN_UPSTREAM_USER")]
    upstream_user: Option<String>,
    /// The password, in place of MAPWARDEN_UPSTREAM_PASSWORD
    #[arg(long, value_name = "FILE")]
    upstream_password_file: Option<PathBuf>,
    /// Authorities to trust, beside the system's
    #[arg(long, value_name = "FILE")]
    pub tls_ca: Option<PathBuf>,
    /// The proxy's name, in rules that name an instance [default: MAPWARDEN_INSTANCE, or default-gs]
    #[arg(long, value_name = "NAME")]
    instance: Option<String>,
    /// As the proxy has it [default: MAPWARDEN_UNKNOWN_ROLES, or ignore]
    #[arg(long, value_name = "MODE", ignore_case = true)]
    unknown_roles: Option<UnknownRoles>,
    /// As the proxy has it, for a URL that is explained [default: MAPWARDEN_PUBLIC_URL]
    #[arg(long, value_name = "URL", value_parser = web_url)]
    public_url: Option<Url>,
}

impl DeploymentSettings {
    /// A GeoServer that is named must answer, or a check would pass that was never made.
    pub async fn open(&self) -> Result<Deployment, Failure> {
        // Read here, since to clap a variable would conflict with `--server` as the flag does.
        let variable = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
        let instance = self.instance.clone().or_else(|| variable("MAPWARDEN_INSTANCE"));
        let unknown_roles = match (self.unknown_roles, variable("MAPWARDEN_UNKNOWN_ROLES")) {
            (None, Some(mode)) => UnknownRoles::from_str(&mode, true)
                .map_err(|_| "MAPWARDEN_UNKNOWN_ROLES must be ignore or evaluate")?,
            (mode, _) => mode.unwrap_or_default(),
        };
        let public_url = match (self.public_url.clone(), variable("MAPWARDEN_PUBLIC_URL")) {
            (None, Some(url)) => {
                Some(web_url(&url).map_err(|error| format!("MAPWARDEN_PUBLIC_URL: {error}"))?)
            }
            (url, _) => url,
        };
        let instance = instance.unwrap_or_else(|| DEFAULT_INSTANCE.into());
        let settings = Arc::new(enforce::Settings { instance, public_url, ..Default::default() });
        let site = Deployment { unknown_roles, ..Deployment::offline(settings) };
        let Some(url) = self.upstream.clone() else { return Ok(site) };
        if has_login(&url) {
            return Err(
                "keep the login out of --upstream; use --upstream-user and MAPWARDEN_UPSTREAM_PASSWORD"
                    .into(),
            );
        }
        let user = self.upstream_user.clone().filter(|user| !user.is_empty());
        let (login, tls) = (
            upstream_login(user, self.upstream_password_file.as_deref())?,
            tls::client(self.tls_ca.as_deref())?,
        );
        let upstream = Upstream::new(upstream::Settings { urls: vec![url], login, timeout: TIMEOUT, tls })?;
        let catalog = Catalog::new(upstream.clone(), catalog::Settings { refresh: TIMEOUT });
        catalog.pin().await?;
        Ok(Deployment { unknown_roles, ..Deployment::of(site.settings, upstream, catalog).await })
    }
}

pub fn offline(instance: &str) -> Deployment {
    Deployment::offline(Arc::new(enforce::Settings { instance: instance.into(), ..Default::default() }))
}
