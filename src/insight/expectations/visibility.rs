//! Whether a grant gives a column, a row or a place. What cannot be told is an error, which meets no expectation.

use std::collections::BTreeSet;

use geo::{Geometry, Point};

use crate::area::{Crs, estimate_bounds};
use crate::filter::{Filter, Value};
use crate::geoserver::catalog::Name;
use crate::insight::{Deployment, describe};
use crate::policy::{Facts, Grant, LayerColumns, Sample};

pub fn name(sample: &Sample) -> String {
    let text = |value: &Value| match value {
        Value::Plain(literal) => literal.to_string(),
        Value::Time(time) => time.to_string(),
        other => format!("{other:?}"),
    };
    match sample {
        Sample::Column(name) => format!("the column {name}"),
        Sample::Row(row) => {
            let values = row.iter().map(|(column, value)| format!("{column} = {}", text(value)));
            format!("the row ({})", describe::list(values))
        }
        Sample::Place(place) => format!("the place [{}, {}]", place.x(), place.y()),
    }
}

/// Under an attribute list, a misspelt column would count as hidden.
pub fn require_columns<'a>(
    deployment: &Deployment,
    layer: &Name,
    samples: impl Iterator<Item = &'a Sample>,
) -> Result<(), String> {
    let mut named = samples.flat_map(|sample| match sample {
        Sample::Column(name) => vec![name],
        Sample::Row(row) => row.keys().collect(),
        Sample::Place(_) => Vec::new(),
    });
    named.try_for_each(|name| match deployment.facts().columns(layer.workspace.as_deref(), &layer.local) {
        Some(LayerColumns::Of(all)) if !all.contains(name) => Err(format!("{layer} has no column {name}")),
        Some(LayerColumns::Group) => Err(format!("{layer} is a group; name the member that has {name}")),
        Some(_) => Ok(()),
        None => Err(format!("the columns of {layer} could not be read")),
    })
}

/// When `writing`, whether it may be changed.
pub fn shows(
    deployment: &Deployment,
    layer: &Name,
    grant: &Grant,
    writing: bool,
    sample: &Sample,
) -> Result<bool, String> {
    let rows = grant.read.clone().and(grant.write.clone());
    match sample {
        Sample::Column(name) if writing => Ok(grant.writes(name) && !grant.set.contains_key(name)),
        Sample::Column(name) => Ok(grant.reads(name)),
        Sample::Row(row) => {
            let holds = |filter: &Filter| filter.given(|column| row.get(column)) == Filter::Include;
            match (holds(&rows), holds(&rows.clone().negated())) {
                (false, false) => Err(doubt(&rows, "these values")),
                (is_shown, _) => Ok(is_shown),
            }
        }
        Sample::Place(place) => shows_place(deployment, layer, grant, &rows, *place),
    }
}

fn shows_place(
    deployment: &Deployment,
    layer: &Name,
    grant: &Grant,
    rows: &Filter,
    place: Point,
) -> Result<bool, String> {
    if let Some(area) = grant.area()
        && !area.intersects(&located(place, area.crs())?)
    {
        return Ok(false);
    }
    let predicates = rows.predicates().into_iter();
    let spatial = predicates.filter(|it| matches!(it, Filter::Spatial { .. } | Filter::Distance { .. }));
    let geometries: BTreeSet<_> = spatial.flat_map(Filter::columns).collect();
    if !geometries.is_empty() {
        let crs = deployment.catalog().and_then(|catalog| catalog.listing.get(layer)?.crs);
        let crs = crs.ok_or("its filter tests a geometry in the layer's CRS; give --upstream")?;
        let value = Value::Geometry(located(place, crs)?, crs);
        let there = |filter: &Filter| filter.given(|column| geometries.contains(column).then_some(&value));
        if there(&rows.clone().negated()) == Filter::Include {
            return Ok(false);
        }
        if there(rows) == Filter::Exclude {
            return Err(doubt(rows, "a place"));
        }
    }
    // An area that has not been read stands as the whole world.
    match grant.area_queries.iter().find(|query| !deployment.facts().has_read(query)) {
        Some(query) => Err(format!("the area of {query} has not been read; give --upstream")),
        None => Ok(true),
    }
}

fn located(place: Point, crs: Crs) -> Result<Geometry, String> {
    if crs == Crs::WGS84 {
        return Ok(place.into());
    }
    let bounds = estimate_bounds(geo::Rect::new(place.0, place.0), Crs::WGS84, crs);
    let bounds = bounds.map_err(|error| format!("it cannot be transformed to {crs}: {error}"))?;
    Ok(Point(bounds.center()).into())
}

fn doubt(rows: &Filter, known: &str) -> String {
    let text = rows.to_ecql().unwrap_or_else(|error| error.to_string());
    format!("the filter {text} cannot be decided from {known}")
}
