//! `TIME`, `ELEVATION` and custom dimensions, by which GeoServer adds a filter of its own to a vector layer.

use std::collections::HashSet;

use jiff::Timestamp;
use serde_json::Value;

use super::{Slot, unmatched};
use crate::catalog::{DefaultValue, Dimension, Kind, Layer};
use crate::enforce::{Context, Granted, Source};
use crate::filter::{Comparison, Expr, Filter, Literal};
use crate::ows::wfs::{GetFeature, Query, Sort, Version};
use crate::ows::wms::Map;
use crate::ows::{Exception, Kvp};

/// Refuses a layer whose dimension is a hidden column: each value asked for would tell which rows have it.
pub async fn check(context: &Context<'_>, asked: &Kvp, Slot { granted, .. }: &Slot) -> Result<(), Exception> {
    let (layer, grant) = (&granted.layer, granted.grant());
    if layer.kind != Kind::Vector
        || layer.dimensions.as_ref().is_some_and(Vec::is_empty)
        || grant.attributes.is_none()
    {
        return Ok(());
    }
    let shows_hidden = match context.catalog.dimensions(&layer.name).await? {
        Some(dimensions) => dimensions
            .iter()
            .flat_map(|dimension| dimension.end_column.iter().chain([&dimension.column]))
            .any(|column| !grant.reads(column)),
        // Only the REST API names the column, so any hidden one of a fitting type may be it.
        None => {
            let is_dimension = |key: &&str| ["TIME", "ELEVATION"].contains(key) || key.starts_with("DIM_");
            let named = || asked.iter().map(|(key, _)| key).filter(is_dimension).map(str::to_lowercase);
            let names = layer.dimensions.clone().unwrap_or_else(|| named().collect());
            Source::of(context, granted.clone()).await?.hidden().any(|column| {
                let is_time = column.type_name.contains("date") || column.type_name.contains("time");
                names.iter().any(|name| match name.as_str() {
                    "time" => is_time,
                    "elevation" => !is_time && !column.is_geometry && column.type_name != "string",
                    _ => !column.is_geometry,
                })
            })
        }
    };
    if shows_hidden {
        let name = &layer.name;
        return Err(Exception::refused(format!(
            "Maps of {name} select its rows by a dimension whose column you may not read. Use WFS"
        )));
    }
    Ok(())
}

async fn has_any(context: &Context<'_>, layer: &Layer) -> Result<bool, Exception> {
    Ok(match &layer.dimensions {
        Some(names) => !names.is_empty(),
        None if layer.kind == Kind::Vector => {
            Box::pin(context.catalog.dimensions(&layer.name)).await?.is_some_and(|all| !all.is_empty())
        }
        None => false,
    })
}

/// Whether GeoServer would look at hidden rows to pick or to test a value.
pub async fn is_limited(context: &Context<'_>, granted: &Granted) -> Result<bool, Exception> {
    let (layer, grant) = (&granted.layer, granted.grant());
    let hides_rows = grant.read != Filter::Include || grant.area().is_some();
    Ok(layer.kind == Kind::Vector && hides_rows && has_any(context, layer).await?)
}

/// Makes the map's dimensions depend on the permitted rows alone.
pub async fn settle(context: &Context<'_>, map: &mut Map, slots: Vec<&Slot>) -> Result<(), Exception> {
    let (mut limited, mut seen) = (Vec::new(), HashSet::new());
    for Slot { granted, .. } in slots.iter().copied() {
        if is_limited(context, granted).await? && seen.insert(&granted.layer.name) {
            limited.push(granted);
        }
    }
    let Some(&first) = limited.first() else { return Ok(()) };
    if map.option("TIME").is_some_and(|time| ["current", "now"].contains(&&*time.to_lowercase())) {
        map.options.remove("TIME");
    }
    // One value serves a whole map, so a default is named only where one layer has dimensions.
    let (named, mut is_alone) = (map.options.clone(), true);
    for Slot { granted, .. } in slots.iter().copied() {
        is_alone &= granted.layer.name == first.layer.name || !has_any(context, &granted.layer).await?;
    }
    if is_alone {
        Box::pin(fill_in(context, map, first)).await?;
    }
    for granted in limited {
        Box::pin(unmatched::refuse(context, map, granted, &named)).await?;
    }
    Ok(())
}

/// Names each value that the request leaves open, since GeoServer would pick it from the hidden rows too.
async fn fill_in(context: &Context<'_>, map: &mut Map, granted: &Granted) -> Result<(), Exception> {
    for dimension in
        context.catalog.dimensions(&granted.layer.name).await?.iter().flat_map(|list| list.iter())
    {
        if map.option(&dimension.parameter).is_none() {
            let source = Source::of(context, granted.clone()).await?;
            map.options.set_some(&dimension.parameter, default(context, &source, dimension).await?);
        }
    }
    Ok(())
}

async fn default(
    context: &Context<'_>,
    source: &Source,
    dimension: &Dimension,
) -> Result<Option<String>, Exception> {
    let first = |descending, range| first(context, source, &dimension.column, descending, range);
    let reference = match &dimension.default {
        DefaultValue::Fixed => return Ok(None),
        DefaultValue::Least => return first(false, Filter::Include).await,
        DefaultValue::Greatest => return first(true, Filter::Include).await,
        DefaultValue::Nearest(Some(reference)) => reference.clone(),
        DefaultValue::Nearest(None) => Timestamp::now().strftime("%Y-%m-%dT%H:%M:%SZ").to_string(),
    };
    let beside = |op| {
        let reference = Expr::Literal(Literal::Text(reference.clone()));
        Filter::compare(op, Expr::Property(dimension.column.clone()), reference)
    };
    let below = first(true, beside(Comparison::LessOrEqual)).await?;
    let above = first(false, beside(Comparison::Greater)).await?;
    let distance = |value: &String| (position(value) - position(&reference)).abs();
    Ok(below.into_iter().chain(above).min_by(|one, other| distance(one).total_cmp(&distance(other))))
}

/// A number as itself, and a date or an instant in seconds.
fn position(value: &str) -> f64 {
    let instant = value.parse::<Timestamp>().or_else(|_| format!("{value}T00:00:00Z").parse());
    value.parse().or(instant.map(|instant| instant.as_duration().as_secs_f64())).unwrap_or(f64::INFINITY)
}

/// The column's least or greatest value among the permitted rows in a range, as WMS takes it.
async fn first(
    context: &Context<'_>,
    source: &Source,
    column: &str,
    descending: bool,
    range: Filter,
) -> Result<Option<String>, Exception> {
    let has_value = Filter::IsNull(Expr::Property(column.into())).negated();
    let query = Query {
        properties: vec![column.into()],
        filter: Filter::all([source.rows()?, has_value, range]),
        sort: vec![Sort { property: column.into(), descending }],
        ..Query::new(vec![source.type_name()])
    };
    let question =
        GetFeature::listing(Version::V1_1, query, 1).write(source.granted.layer.name.home().path("wfs"))?;
    let answer: Value = serde_json::from_slice(&context.inquire(question).await?).unwrap_or_default();
    Ok(answer.pointer("/features/0/properties").and_then(|values| values.get(column)).map(|value| {
        match value.as_str() {
            // GeoJSON gives a date a zone, with which WMS would not read it.
            Some(date) if date.len() == "2000-01-01Z".len() => date.trim_end_matches('Z').into(),
            Some(text) => text.into(),
            None => value.to_string(),
        }
    }))
}
