//! What the editor offers from GeoServer's catalog, and its checks of filters and areas.

use std::sync::Arc;

use axum::Json;
use http::StatusCode;
use serde::Deserialize;
use serde_json::{Value, json};

use super::paging::Paging;
use crate::admin::Error;
use crate::admin::call::{Call, Outcome};
use crate::admin::reply::Reply;
use crate::area::file::{self, Choice};
use crate::area::{Crs, Room};
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind, Layer, Name, Schema};
use crate::policy::{Policy, Wkt};

/// As many as a browser draws without delay.
const DRAWN_OUTLINE: Room = Room { bytes: 600_000, ring_bytes: 4 };

pub async fn search(call: Call) -> Result<Json<Value>, Error> {
    let (paging, catalog) = (Paging::of(&call.query)?, call.state.catalog.pin().await.map_err(unavailable)?);
    let names = catalog.listing.layers().map(|layer| layer.name.to_string());
    let (total, names) = paging.page_of(names.filter(|name| paging.finds(&[Some(name)])));
    Ok(Json(
        json!({"total": total, "items": names.into_iter().map(|name| json!({"name": name})).collect::<Vec<_>>()}),
    ))
}

pub async fn describe(call: Call) -> Result<Json<Value>, Error> {
    let name = call.query.text("name")?.unwrap_or_default();
    let (layer, schema) = find(&call, name).await?.ok_or_else(|| Error::unknown("layer", name))?;
    let columns = schema.iter().flat_map(|schema| &schema.columns);
    let columns =
        columns.map(|it| json!({"name": it.name, "type": it.type_name, "is_geometry": it.is_geometry}));
    let bounds = layer.lon_lat_bounds.map(|it| [it.min().x, it.min().y, it.max().x, it.max().y]);
    Ok(Json(json!({
        "is_vector": layer.kind == Kind::Vector, "styles": layer.styles, "bounds": bounds,
        "columns": columns.collect::<Vec<_>>(),
    })))
}

async fn find(call: &Call, name: &str) -> Result<Option<(Arc<Layer>, Option<Arc<Schema>>)>, Error> {
    let catalog = call.state.catalog.pin().await.map_err(unavailable)?;
    let layer = match catalog.layer(&Name::parse(name)).await {
        Fact::Known(layer) => layer,
        Fact::Absent => return Ok(None),
        Fact::Unknown(cause) => return Err(unavailable(cause)),
    };
    let schema = if layer.kind == Kind::Vector { catalog.schema(&layer).await } else { Fact::Absent };
    // The editor then offers no columns.
    let schema = if let Fact::Known(schema) = schema { Some(schema) } else { None };
    Ok(Some((layer, schema)))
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
    let schema = find(&call, &layer).await.ok().flatten().and_then(|(_, schema)| schema);
    let known = |column: &str| match schema.as_ref().is_none_or(|schema| schema.column(column).is_some()) {
        true => Ok(column.to_owned()),
        false => Err(format!("{layer} has no column {column:?}")),
    };
    let checked = Filter::from_rule_ecql(&cql).map_err(|error| error.to_string());
    Ok(Json(json!({"problem": checked.and_then(|filter| filter.try_map_properties(known)).err()})))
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
