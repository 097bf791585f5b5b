//! The documents that describe the API and its collections.

use geo::Rect;
use serde_json::{Value, json};

use super::{GEOJSON, JSON, QUERYABLES, collection_path, crs, root};
use crate::area::{Crs, SrsName};
use crate::ows::{Exception, Scope};

pub const OPENAPI: &str = "application/vnd.oai.openapi+json;version=3.0";
pub const SCHEMA: &str = "application/schema+json";

/// Only those whose abstract tests have been run: see `docs/ogc-api.md`.
const CLASSES: [(&str, &str); 4] = [
    ("ogcapi-features-1", "core geojson"),
    ("ogcapi-features-2", "crs"),
    ("ogcapi-features-3", "queryables queryables-query-parameters filter features-filter"),
    (
        "cql2",
        "cql2-text cql2-json basic-cql2 advanced-comparison-operators case-insensitive-comparison \
         basic-spatial-functions basic-spatial-functions-plus spatial-functions temporal-functions",
    ),
];

pub struct Collection<'a> {
    pub id: String,
    pub title: &'a str,
    /// In longitude and latitude.
    pub extent: Option<Rect>,
    pub crs: Option<Crs>,
}

pub fn link(rel: &str, kind: &str, href: &str) -> Value {
    json!({"rel": rel, "type": kind, "href": href})
}

pub fn landing(scope: &Scope) -> Value {
    let root = root(scope);
    let links = [
        link("self", JSON, &root),
        link("service-desc", OPENAPI, &format!("{root}/openapi")),
        link("conformance", JSON, &format!("{root}/conformance")),
        link("data", JSON, &format!("{root}/collections")),
    ];
    json!({"title": "Features", "description": "The feature types that you may read", "links": links})
}

pub fn conformance() -> Value {
    let of_standard = |(standard, classes): (&'static str, &'static str)| {
        classes
            .split_whitespace()
            .map(move |class| format!("http://www.opengis.net/spec/{standard}/1.0/conf/{class}"))
    };
    json!({"conformsTo": Vec::from_iter(CLASSES.into_iter().flat_map(of_standard))})
}

pub fn definition(scope: &Scope) -> Result<Value, Exception> {
    let mut members: serde_json::Map<_, _> =
        serde_json::from_str(include_str!("openapi.json")).map_err(Exception::other)?;
    members.insert("servers".into(), json!([{"url": root(scope)}]));
    Ok(members.into())
}

pub fn collections(scope: &Scope, all: Vec<Value>) -> Value {
    let links = [link("self", JSON, &format!("{}/collections", root(scope)))];
    Value::from_iter([("links", Value::from_iter(links)), ("collections", all.into())])
}

impl Collection<'_> {
    pub fn describe(&self, scope: &Scope) -> Value {
        let path = collection_path(scope, &self.id);
        let links = [
            link("self", JSON, &path),
            link("items", GEOJSON, &format!("{path}/items")),
            link(QUERYABLES, SCHEMA, &format!("{path}/queryables")),
        ];
        let extent = self.extent.map(|it| {
            let bbox = [[it.min().x, it.min().y, it.max().x, it.max().y]];
            ("extent", json!({"spatial": {"bbox": bbox, "crs": crs::uri(crs::CRS84)}}))
        });
        let storage = self
            .crs
            .map(|crs| ("storageCrs", crs::uri(SrsName { crs, authority_order: crs != Crs::WGS84 }).into()));
        let members = [
            ("id", self.id.as_str().into()),
            ("title", if self.title.is_empty() { &self.id } else { self.title }.into()),
            ("itemType", "feature".into()),
            ("crs", crs::offered(self.crs).into_iter().map(crs::uri).collect()),
            ("links", Value::from_iter(links)),
        ];
        members.into_iter().chain(extent).chain(storage).collect()
    }
}

/// Each column comes with GeoServer's name for its type, and whether it is the default geometry.
pub fn queryables<'a>(
    scope: &Scope,
    id: &str,
    columns: impl Iterator<Item = (&'a str, &'a str, bool)>,
) -> Value {
    let described = columns.map(|(name, kind, is_primary)| {
        let mut members = Vec::from_iter(schema_of(kind).map(|(key, value)| (key, Value::from(value))));
        members.extend(is_primary.then(|| ("x-ogc-role", "primary-geometry".into())));
        (name, Value::from_iter(members))
    });
    json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$id": format!("{}/queryables", collection_path(scope, id)),
        "type": "object",
        "title": id,
        "properties": Value::from_iter(described),
        "additionalProperties": false,
    })
}

/// JSON Schema's name for one of GeoServer's types. A geometry has none.
pub fn json_type(kind: &str) -> Option<&'static str> {
    Some(match kind {
        _ if kind.starts_with(char::is_uppercase) => return None,
        "int" | "long" | "short" | "byte" | "integer" => "integer",
        "number" | "double" | "float" | "decimal" => "number",
        "boolean" => "boolean",
        _ => "string",
    })
}

fn schema_of(kind: &str) -> impl Iterator<Item = (&'static str, String)> {
    let format = match kind.trim_start_matches("Multi") {
        "Point" | "LineString" | "Polygon" | "GeometryCollection" => {
            Some(format!("geometry-{}", kind.to_lowercase()))
        }
        _ if json_type(kind).is_none() => Some("geometry-any".into()),
        "date" | "date-time" | "time" => Some(kind.into()),
        _ => None,
    };
    json_type(kind).map(|it| ("type", it.into())).into_iter().chain(format.map(|it| ("format", it)))
}
