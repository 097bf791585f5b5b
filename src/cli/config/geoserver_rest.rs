//! The settings of GeoServer's REST API on the admin port.

use std::path::PathBuf;

use clap::Args;

use super::error::invalid;
use super::{ConfigError, secret};
use crate::admin::GeoServerRest;
use crate::geoserver::upstream;

#[derive(Args)]
#[command(next_help_heading = "GeoServer's REST API")]
pub struct GeoServerRestSettings {
    /// Serve GeoServer's /rest and /gwc/rest on the admin port
    #[arg(long)]
    pub geoserver_rest: bool,
    /// The GeoServer administrator that those calls are sent as
    #[arg(long, value_name = "NAME")]
    pub rest_user: Option<String>,
    /// That account's password, in place of MAPWARDEN_REST_PASSWORD
    #[arg(long, value_name = "FILE")]
    pub rest_password_file: Option<PathBuf>,
    /// Let a workspace's administrators manage its stores and SQL views, and so reach any data
    #[arg(long)]
    pub workspace_stores: bool,
}

impl GeoServerRestSettings {
    pub fn resolve(&self) -> Result<Option<GeoServerRest>, ConfigError> {
        if !self.geoserver_rest {
            return Ok(None);
        }
        let password = secret::read("rest-password", self.rest_password_file.as_deref())?;
        let login = self.rest_user.as_deref().zip(password.as_deref());
        let authorization = login.and_then(|(user, password)| upstream::basic(user, password));
        let authorization = authorization.ok_or_else(|| {
            invalid("--geoserver-rest needs MAPWARDEN_REST_USER and MAPWARDEN_REST_PASSWORD")
        })?;
        Ok(Some(GeoServerRest { authorization, workspace_stores: self.workspace_stores }))
    }
}
