//! What the editor offers from GeoServer's catalog, and its checks of filters and areas.

use std::sync::Arc;

use axum::Json;
use http::StatusCode;
use serde::Deserialize;
use serde_json::{Value, json};

use super::paging::Paging;
use super::part;
use crate::admin::Error;
use crate::admin::call::{Call, Outcome};
use crate::admin::reply::Reply;
use crate::area::file::{self, Choice};
use crate::area::{Crs, Room};
use crate::filter::Filter;
use crate::geoserver::catalog::{Column, Fact, Kind, Layer, Name};
use crate::policy::{Policy, Wkt};

/// As many as a browser draws without delay.
const DRAWN_OUTLINE: Room = Room { bytes: 600_000, ring_bytes: 4 };

/// A layer as the caller may know it.
pub struct Found {
    pub layer: Arc<Layer>,
    /// `None` if it is no vector layer, or GeoServer did not tell.
    pub columns: Option<Vec<Column>>,
}

pub async fn search(call: Call) -> Result<Json<Value>, Error> {
    let (paging, catalog) = (Paging::of(&call.query)?, call.state.catalog.pin().await.map_err(unavailable)?);
    let policy = call.state.store.snapshot();
    let (total, layers) = paging.page_of(catalog.listing.layers().filter(|layer| {
        paging.finds(&[Some(&layer.name.to_string()), Some(&layer.title)])
            && part::shows_layer(&call, &policy, &layer.name)
    }));
    let row = |it: &Arc<Layer>| json!({"name": it.name.to_string(), "title": it.title, "kind": kind(it)});
    Ok(Json(json!({"total": total, "items": layers.into_iter().map(row).collect::<Vec<_>>()})))
}

pub async fn describe(call: Call) -> Result<Json<Value>, Error> {
    let name = call.query.text("name")?.unwrap_or_default();
    let Found { layer, columns } = find(&call, name).await?.ok_or_else(|| Error::unknown("layer", name))?;
    let columns = columns.iter().flatten();
    let columns =
        columns.map(|it| json!({"name": it.name, "type": it.type_name, "is_geometry": it.is_geometry}));
    let bounds = layer.lon_lat_bounds.map(|it| [it.min().x, it.min().y, it.max().x, it.max().y]);
    Ok(Json(json!({
        "kind": kind(&layer), "styles": layer.styles, "bounds": bounds, "columns": columns.collect::<Vec<_>>(),
    })))
}

fn kind(layer: &Layer) -> &'static str {
    match layer.kind {
        Kind::Vector => "vector",
        Kind::Raster => "raster",
        Kind::Group => "group",
        Kind::WmsOnly => "WMS only",
    }
}

pub async fn find(call: &Call, name: &str) -> Result<Option<Found>, Error> {
    let (name, policy) = (Name::parse(name), call.state.store.snapshot());
    if !part::shows_layer(call, &policy, &name) {
        return Ok(None);
    }
    let catalog = call.state.catalog.pin().await.map_err(unavailable)?;
    let layer = match catalog.layer(&name).await {
        Fact::Known(layer) => layer,
        Fact::Absent => return Ok(None),
        Fact::Unknown(cause) => return Err(unavailable(cause)),
    };
    let schema = if layer.kind == Kind::Vector { catalog.schema(&layer).await } else { Fact::Absent };
    let is_shown = |column: &&Column| part::shows_column(call, &policy, &name, &column.name);
    let columns = match schema {
        Fact::Known(schema) => Some(schema.columns.iter().filter(is_shown).cloned().collect()),
        Fact::Absent | Fact::Unknown(_) => None,
    };
    Ok(Some(Found { layer, columns }))
}

impl Found {
    pub fn lacks_column(&self, name: &str) -> bool {
        self.columns.as_ref().is_some_and(|columns| columns.iter().all(|column| column.name != name))
    }

    /// The first of the filter's columns that the layer lacks.
    pub fn lacks_column_of(&self, filter: &Filter) -> Option<String> {
        let known = |name: &str| if self.lacks_column(name) { Err(name.to_owned()) } else { Ok(name.into()) };
        filter.try_map_properties(known).err()
    }
}

fn unavailable(error: impl std::fmt::Display) -> Error {
    Error::new(StatusCode::BAD_GATEWAY, error)
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FilterForm {
    cql: String,
    layer: String,
}

/// A half-typed filter is no failure, so its problem comes as an answer.
pub async fn check_filter(call: Call) -> Result<Json<Value>, Error> {
    let FilterForm { cql, layer } = call.document()?.json()?;
    let filter = match Filter::from_rule_ecql(&cql) {
        Ok(filter) => filter,
        Err(error) => return Ok(Json(json!({"problem": error.to_string()}))),
    };
    let found = if layer.is_empty() { None } else { find(&call, &layer).await.ok().flatten() };
    let lacking = found.and_then(|found| found.lacks_column_of(&filter));
    Ok(Json(json!({"warning": lacking.map(|column| format!("{layer} has no column {column:?}"))})))
}

/// Reads WKT or a file of boundaries, and gives it as a rule holds it and as a map draws it.
pub fn check_area<'a>(call: &'a Call, _: &'a Policy) -> Outcome<'a> {
    let choice = Choice { crs: call.query.text("crs")?, layer: call.query.text("layer")? };
    let area = Wkt::parse(&file::read(call.bytes(), call.charset(), choice).map_err(Error::invalid)?)?;
    let drawn = area
        .estimate_in(Crs::WGS84)
        .and_then(|area| area.outline(None, DRAWN_OUTLINE))
        .map_err(Error::invalid)?;
    let ring = |ring: &geo::LineString| ring.coords().map(|at| [at.y, at.x]).collect::<Vec<_>>();
    let rings = |part: &geo::Polygon| {
        [part.exterior()].into_iter().chain(part.interiors()).map(ring).collect::<Vec<_>>()
    };
    let outline: Vec<_> = drawn.shape().iter().map(rings).collect();
    Ok(Reply::json(&json!({
        "wkt": area.text(), "vertices": area.vertices(), "outline": outline, "repaired": area.repaired_fault(),
    })))
}
