//! The settings of bearer tokens.

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use rustls::ClientConfig;
use url::Url;

use crate::auth::bearer::{self, ClaimSettings, Endpoint, Issuer, OidcClient};
use crate::cli::config::error::invalid;
use crate::cli::config::values::{has_login, name, seconds, web_url};
use crate::cli::config::{ConfigError, secret};

#[derive(Args)]
#[command(next_help_heading = "Bearer tokens")]
pub struct TokenSettings {
    /// Accept JWTs from this issuer
    #[arg(long, value_name = "URL", value_parser = |text: &str| web_url(text).map(|_| text.trim().to_owned()))]
    oidc_issuer: Option<String>,
    /// The issuer's discovery document, if it is not at /.well-known/openid-configuration below --oidc-issuer
    #[arg(long, value_name = "URL", value_parser = endpoint_url)]
    oidc_discovery_url: Option<Url>,
    /// A token must be meant for one of these
    #[arg(long, value_name = "AUDIENCE", value_delimiter = ',', value_parser = name)]
    oidc_audience: Vec<String>,
    /// The claim that names the user [default: sub; with only --introspection-url, username if there is one]
    #[arg(long, value_name = "CLAIM")]
    oidc_user_claim: Option<String>,
    /// A claim that lists roles, such as realm_access.roles
    #[arg(long, value_name = "CLAIM", value_delimiter = ',', default_value = "roles", value_parser = name)]
    oidc_roles_claim: Vec<String>,
    /// A role in a token that makes an administrator
    #[arg(long, value_name = "ROLE", value_delimiter = ',', value_parser = name)]
    oidc_admin_role: Vec<String>,
    /// Accept ID tokens too, for a provider that issues no other JWT
    #[arg(long)]
    oidc_accept_id_tokens: bool,
    /// The client as which the console offers single sign-on at --oidc-issuer
    #[arg(long, value_name = "ID", value_parser = name)]
    oidc_client_id: Option<String>,
    /// That client's secret, if it has one, in place of MAPWARDEN_OIDC_CLIENT_SECRET
    #[arg(long, value_name = "FILE")]
    oidc_client_secret_file: Option<PathBuf>,
    /// A scope that the console asks for, beside openid
    #[arg(long, value_name = "SCOPE", value_delimiter = ',', default_value = "profile,email", value_parser = name)]
    oidc_scope: Vec<String>,
    /// Ask this endpoint about opaque tokens, and whether a JWT has been revoked (RFC 7662)
    #[arg(long, value_name = "URL", value_parser = endpoint_url)]
    introspection_url: Option<Url>,
    /// The client that asks, if the endpoint needs one
    #[arg(long, value_name = "ID", value_parser = name)]
    introspection_client_id: Option<String>,
    /// That client's secret, in place of MAPWARDEN_INTROSPECTION_CLIENT_SECRET
    #[arg(long, value_name = "FILE")]
    introspection_client_secret_file: Option<PathBuf>,
    /// Take tokens, users, roles and administrators from the GeoNode at this URL
    #[arg(long, value_name = "URL", value_parser = web_url)]
    geonode: Option<Url>,
    /// GeoNode's OAUTH2_API_KEY, in place of MAPWARDEN_GEONODE_API_KEY
    #[arg(long, value_name = "FILE")]
    geonode_api_key_file: Option<PathBuf>,
    /// How long an answer of --introspection-url or --geonode is believed
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    introspection_cache: Duration,
}

impl TokenSettings {
    pub fn resolve(&self, tls: &ClientConfig) -> Result<Option<bearer::Settings>, ConfigError> {
        // Checked here and not as the flag is read, where the error would repeat the password.
        if [&self.oidc_discovery_url, &self.introspection_url, &self.geonode]
            .into_iter()
            .flatten()
            .any(has_login)
        {
            return Err(invalid(
                "--oidc-discovery-url, --introspection-url and --geonode cannot hold a login; \
                 use --introspection-client-id and MAPWARDEN_INTROSPECTION_CLIENT_SECRET, \
                 or MAPWARDEN_GEONODE_API_KEY",
            ));
        }
        let (issuer, endpoint) = (self.issuer()?, self.endpoint()?);
        let reads_claims = issuer.is_some() || self.introspection_url.is_some();
        if !reads_claims && self.oidc_audience.len() + self.oidc_admin_role.len() > 0 {
            return Err(invalid("the other --oidc settings need --oidc-issuer or --introspection-url"));
        }
        let claims = ClaimSettings {
            audiences: self.oidc_audience.clone(),
            // So that a user has one name, whichever kind the token is.
            user_claim: self.oidc_user_claim.clone().or(issuer.as_ref().map(|_| "sub".into())),
            role_claims: self.oidc_roles_claim.clone(),
            admin_roles: self.oidc_admin_role.clone(),
            accepts_id_tokens: self.oidc_accept_id_tokens,
        };
        Ok((issuer.is_some() || endpoint.is_some()).then(|| bearer::Settings {
            issuer,
            endpoint,
            claims,
            remember_for: self.introspection_cache,
            tls: tls.clone(),
        }))
    }

    fn issuer(&self) -> Result<Option<Issuer>, ConfigError> {
        let client = self.client()?;
        let Some(name) = self.oidc_issuer.clone() else {
            return match (&self.oidc_discovery_url, client) {
                (Some(_), _) => Err(invalid("--oidc-discovery-url needs --oidc-issuer")),
                (_, Some(_)) => Err(invalid("--oidc-client-id needs --oidc-issuer")),
                (None, None) => Ok(None),
            };
        };
        if self.oidc_audience.is_empty() {
            return Err(invalid("--oidc-issuer needs --oidc-audience, or any application's tokens would do"));
        }
        let below_issuer = || format!("{}/.well-known/openid-configuration", name.trim_end_matches('/'));
        let discovery_url = self.oidc_discovery_url.as_ref().map_or_else(below_issuer, Url::to_string);
        Ok(Some(Issuer { name, discovery_url, client }))
    }

    fn client(&self) -> Result<Option<OidcClient>, ConfigError> {
        let secret = secret::read("oidc-client-secret", self.oidc_client_secret_file.as_deref())?;
        let others = self.oidc_scope.iter().map(String::as_str).filter(|scope| *scope != "openid");
        let scope = Vec::from_iter(["openid"].into_iter().chain(others)).join(" ");
        match (self.oidc_client_id.clone(), secret) {
            (None, Some(_)) => Err(invalid("MAPWARDEN_OIDC_CLIENT_SECRET needs --oidc-client-id")),
            (id, secret) => Ok(id.map(|id| OidcClient { id, secret, scope })),
        }
    }

    fn endpoint(&self) -> Result<Option<Endpoint>, ConfigError> {
        let secret =
            secret::read("introspection-client-secret", self.introspection_client_secret_file.as_deref())?;
        let login = match (self.introspection_client_id.clone(), secret) {
            (Some(id), Some(secret)) => Some((id, secret)),
            (None, None) => None,
            _ => {
                return Err(invalid(
                    "set both --introspection-client-id and MAPWARDEN_INTROSPECTION_CLIENT_SECRET, or neither",
                ));
            }
        };
        let api_key = secret::read("geonode-api-key", self.geonode_api_key_file.as_deref())?;
        match (self.introspection_url.clone(), self.geonode.clone()) {
            (Some(_), Some(_)) => Err(invalid(
                "set --introspection-url or --geonode, not both: each would be sent the other's tokens",
            )),
            (None, _) if login.is_some() => {
                Err(invalid("--introspection-client-id needs --introspection-url"))
            }
            (_, None) if api_key.is_some() => Err(invalid("MAPWARDEN_GEONODE_API_KEY needs --geonode")),
            (Some(url), None) => Ok(Some(Endpoint::Introspection { url, login })),
            (None, Some(url)) => Ok(Some(Endpoint::GeoNode { url, api_key })),
            (None, None) => Ok(None),
        }
    }
}

/// It may have a query, in which Azure AD B2C names a user flow.
fn endpoint_url(text: &str) -> Result<Url, &'static str> {
    let (path, query) = text.trim().split_once('?').map_or((text, None), |(path, query)| (path, Some(query)));
    let mut url = web_url(path)?;
    url.set_query(query);
    Ok(url)
}
