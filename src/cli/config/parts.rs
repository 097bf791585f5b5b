//! The settings, checked against each other and put in the form that each part of the server takes.

use std::path::Path;
use std::sync::Arc;

use rustls::ClientConfig;

use super::error::invalid;
use super::settings::LimitSettings;
use super::{ConfigError, Settings, secret};
use crate::filter::Functions;
use crate::geoserver::{catalog, upstream};
use crate::server::budget::Budget;
use crate::server::fair_queue::FairQueue;
use crate::server::listen;
use crate::server::tls::Certificate;
use crate::support::limits::RequestLimits;
use crate::{admin, enforce, proxy};

impl Settings {
    pub fn upstream(&self, tls: &ClientConfig) -> Result<upstream::Settings, ConfigError> {
        let given = &self.upstream;
        // Checked here and not as the flag is read, where the error would repeat the password.
        let mut urls =
            given.upstream.iter().chain(&self.ports.public_url).chain(&self.ports.admin_public_url);
        if urls.any(super::has_login) {
            return Err(invalid(
                "--upstream and the public URLs cannot hold a login; \
                 use MAPWARDEN_UPSTREAM_USER and MAPWARDEN_UPSTREAM_PASSWORD",
            ));
        }
        let login = upstream_login(given.upstream_user.clone(), given.upstream_password_file.as_deref())?;
        Ok(upstream::Settings {
            urls: given.upstream.clone(),
            login,
            timeout: given.upstream_timeout,
            tls: tls.clone(),
        })
    }

    pub fn catalog(&self) -> catalog::Settings {
        catalog::Settings { refresh: self.upstream.catalog_refresh }
    }

    pub fn enforce(&self) -> enforce::Settings {
        let given = &self.requests;
        enforce::Settings {
            instance: self.policy.instance.clone(),
            functions: Functions::new(&given.allow_function),
            extra_parameters: given.allow_parameter.clone(),
            processes: given.allow_process.clone(),
            trusted_urls: given.allow_url.clone(),
            keeps_tiles: self.sharing.tile_cache_memory > 0,
            public_url: self.ports.public_url.clone(),
        }
    }

    pub fn proxy(&self, enforce: Arc<enforce::Settings>) -> proxy::Settings {
        proxy::Settings {
            enforce,
            public_url: self.public_url().map(Into::into),
            cors: proxy::Cors { origins: self.requests.cors_origin.clone() },
            pass_through: self.requests.pass_through.clone(),
            sign_on: self.requests.pass_user_header.clone().map(|user_header| proxy::SignOn {
                user_header,
                roles_header: self.requests.pass_roles_header.clone(),
            }),
            ogc_api: !self.requests.no_ogc_api,
            max_url: self.limits.max_url.into(),
            max_body: self.limits.max_body,
            budget: Budget::new(self.limits.large_request_memory, self.limits.client_timeout),
            shared: self.shared(),
        }
    }

    pub fn admin(&self) -> Result<admin::Settings, ConfigError> {
        Ok(admin::Settings {
            standalone_version: self.policy.standalone_api,
            tls: self.ports.tls_cert.is_some(),
            public_url: self
                .ports
                .admin_public_url
                .as_ref()
                .map(|url| url.as_str().trim_end_matches('/').into()),
            geoserver_rest: self.rest.resolve()?,
        })
    }

    fn shared(&self) -> Arc<proxy::Shared> {
        let (given, limits) = (&self.sharing, &self.limits);
        let in_flight = given.max_in_flight * self.upstream.upstream.len();
        Arc::new(proxy::Shared {
            upstream: FairQueue::new(
                in_flight,
                given.max_in_flight_per_caller,
                self.upstream.upstream_timeout,
            ),
            maps: FairQueue::new(limits.large_request_memory / 2, usize::MAX, limits.client_timeout),
            rate_limits: proxy::RateLimits::new(&given.rate_limit),
            tiles: proxy::TileCache::new(given.tile_cache_memory, given.tile_cache_lifetime),
        })
    }

    pub fn request_limits(&self) -> RequestLimits {
        let LimitSettings { max_nesting, max_filter, max_vertices, max_layers, max_pixels, .. } = self.limits;
        RequestLimits {
            nesting: max_nesting,
            filter: max_filter,
            vertices: max_vertices,
            layers: max_layers,
            pixels: max_pixels,
        }
    }

    pub fn public_url(&self) -> Option<&str> {
        self.ports.public_url.as_ref().map(|url| url.as_str().trim_end_matches('/'))
    }

    pub fn certificate(&self) -> Result<Option<Arc<Certificate>>, ConfigError> {
        match (&self.ports.tls_cert, &self.ports.tls_key) {
            (Some(chain), Some(key)) => Ok(Some(Certificate::load(chain, key)?)),
            (None, None) => Ok(None),
            _ => Err(invalid("set both --tls-cert and --tls-key, or neither")),
        }
    }

    pub fn listen(&self, certificate: Option<Arc<Certificate>>) -> Result<listen::Options, ConfigError> {
        Ok(listen::Options {
            tls: certificate.map(Certificate::server).transpose()?.map(|config| Arc::new(config).into()),
            max_connections: self.limits.max_connections,
            per_address: listen::PerAddress {
                limit: self.limits.max_connections_per_address,
                exempt: self.identity.trusted_proxies().into(),
            },
            timeout: self.limits.client_timeout,
            compress: !self.ports.no_compression,
        })
    }

    pub fn admin_password(&self) -> Result<Option<String>, ConfigError> {
        secret::read("admin-password", self.policy.admin_password_file.as_deref())
    }
}

pub fn upstream_login(
    user: Option<String>,
    password_file: Option<&Path>,
) -> Result<Option<(String, String)>, ConfigError> {
    match (user, secret::read("upstream-password", password_file)?) {
        (Some(user), Some(password)) => Ok(Some((user, password))),
        (None, None) => Ok(None),
        _ => Err(invalid("set both MAPWARDEN_UPSTREAM_USER and MAPWARDEN_UPSTREAM_PASSWORD, or neither")),
    }
}
