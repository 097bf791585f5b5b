//! OGC API Features: its paths, parameters and documents. Links are written from GeoServer's base on.

pub mod crs;
pub mod documents;
mod items;

use http::StatusCode;

pub use self::items::{Items, Page};
use super::{Exception, Incoming, Scope, encode_segment};

pub const JSON: &str = "application/json";
pub const GEOJSON: &str = "application/geo+json";
pub const QUERYABLES: &str = "http://www.opengis.net/def/rel/ogc/1.0/queryables";

/// Those that say who asks, which the proxy has read and puts into links by itself.
const CREDENTIALS: [&str; 3] = ["access_token", "authkey", "requireauth"];

pub enum Resource<'a> {
    Landing,
    Conformance,
    Definition,
    Collections,
    Collection(&'a str),
    Queryables(&'a str),
    /// Of a collection: a page, or the one with this id.
    Items(&'a str, Option<&'a str>),
}

pub struct Request<'a> {
    pub resource: Resource<'a>,
    /// Each name once, without `f` and credentials.
    pub parameters: Vec<(&'a str, &'a str)>,
}

impl<'a> Request<'a> {
    /// `is_extra` tells the parameters that the operator passes on to GeoServer.
    pub fn read(incoming: &'a Incoming, is_extra: impl Fn(&str) -> bool) -> Result<Self, Exception> {
        let path = Vec::from_iter(incoming.route.rest.iter().map(String::as_str));
        let resource = match path[..] {
            [] => Resource::Landing,
            ["conformance"] => Resource::Conformance,
            ["openapi" | "openapi.json" | "api"] => Resource::Definition,
            ["collections"] => Resource::Collections,
            ["collections", id] => Resource::Collection(id),
            ["collections", id, "queryables"] => Resource::Queryables(id),
            ["collections", id, "items"] => Resource::Items(id, None),
            ["collections", id, "items", feature] => Resource::Items(id, Some(feature)),
            _ => return Err(Exception::not_found()),
        };
        let mut parameters = std::collections::BTreeMap::new();
        for (name, value) in incoming.parameters {
            if name == "f" {
                require_json(value)?;
            } else if !CREDENTIALS.iter().any(|it| it.eq_ignore_ascii_case(name))
                && parameters.insert(name.as_str(), value.as_str()).is_some_and(|earlier| earlier != value)
            {
                return Err(Exception::invalid(name, format!("The parameter {name} is given twice")));
            }
        }
        let is_known = |name: &str| match resource {
            Resource::Items(_, None) => true,
            Resource::Items(_, Some(_)) if matches!(name, "crs" | "properties") => true,
            _ => is_extra(name),
        };
        match parameters.keys().find(|name| !is_known(name)) {
            Some(name) => Err(unknown_parameter(name)),
            None => Ok(Self { resource, parameters: parameters.into_iter().collect() }),
        }
    }
}

fn require_json(format: &str) -> Result<(), Exception> {
    let kind = format.split(';').next().unwrap_or_default();
    if kind.to_ascii_lowercase().ends_with("json") {
        return Ok(());
    }
    Err(Exception::invalid("f", "Only JSON and GeoJSON are served here")
        .with_status(StatusCode::NOT_ACCEPTABLE))
}

pub fn unknown_parameter(name: &str) -> Exception {
    Exception::invalid(name, format!("There is no parameter or property {name}"))
}

pub fn not_found(what: impl std::fmt::Display) -> Exception {
    Exception::new("NotFound", format!("There is no {what}")).with_status(StatusCode::NOT_FOUND)
}

pub fn root(scope: &Scope) -> String {
    scope.path("ogc/features/v1")
}

pub fn collection_path(scope: &Scope, id: &str) -> String {
    format!("{}/collections/{}", root(scope), encode_segment(id))
}
