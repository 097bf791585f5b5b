//! `TIME`, `ELEVATION` and custom dimensions, by which GeoServer adds a filter of its own to a vector layer.

use std::collections::hash_map::Entry;
use std::collections::{BTreeSet, HashMap};

use super::values::{Clash, Values};
use super::{Slot, picked, unmatched};
use crate::enforce::{Context, Granted, Source};
use crate::filter::Filter;
use crate::geoserver::catalog::{Dimension, Fact, Kind};
use crate::ows::wms::Map;
use crate::ows::wms::dimension::respell;
use crate::ows::{Exception, Kvp};

/// Refuses a layer whose dimension is a hidden column: each value asked for would tell which rows have it.
pub async fn check(context: &Context<'_>, Slot { granted, .. }: &Slot) -> Result<(), Exception> {
    let (layer, grant) = (&granted.layer, granted.grant());
    if layer.kind != Kind::Vector || layer.dimensions == Fact::Known(Vec::new()) || grant.attributes.is_none()
    {
        return Ok(());
    }
    let shows_hidden = match context.catalog.feature_type(&layer.name).await {
        Fact::Known(feature_type) => feature_type
            .dimensions
            .iter()
            .flat_map(|dimension| dimension.end_column.iter().chain([&dimension.column]))
            .any(|column| !grant.reads(column)),
        // Only the REST API names the column, so any hidden one of a fitting type may be it.
        unknown => {
            let Fact::Known(names) = &layer.dimensions else { return unknown.require().map(drop) };
            let may_be_hidden = Source::of(context, granted.clone()).await?.hidden().any(|column| {
                let is_time = column.type_name.contains("date") || column.type_name.contains("time");
                names.iter().any(|name| match name.as_str() {
                    "time" => is_time,
                    "elevation" => !is_time && !column.is_geometry && column.type_name != "string",
                    _ => !column.is_geometry,
                })
            });
            let Some(cause) = unknown.require().err().filter(|_| may_be_hidden) else { return Ok(()) };
            let message = format!("This may be a dimension whose column you may not read. {}", cause.message);
            return Err(Exception { message, ..cause });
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

/// `TIME`, `ELEVATION` or `DIM_NAME` for each dimension that the layer is known to have.
async fn parameters(context: &Context<'_>, granted: &Granted) -> Result<Vec<String>, Exception> {
    let layer = &granted.layer;
    Ok(match &layer.dimensions {
        Fact::Known(names) => names.iter().map(|name| Dimension::parameter_of(name)).collect(),
        _ if layer.kind != Kind::Vector => Vec::new(),
        _ => match Box::pin(context.catalog.feature_type(&layer.name)).await {
            Fact::Absent | Fact::Unknown(_) if !hides_rows(granted) => Vec::new(),
            all => all.require()?.dimensions.iter().map(|dimension| dimension.parameter.clone()).collect(),
        },
    })
}

fn hides_rows(granted: &Granted) -> bool {
    granted.grant().read != Filter::Include || granted.grant().area().is_some()
}

/// Whether GeoServer would look at hidden rows of any of these to pick or to test a value.
pub async fn is_limited(context: &Context<'_>, layers: &[Granted]) -> Result<bool, Exception> {
    for granted in layers {
        if granted.layer.kind == Kind::Vector
            && hides_rows(granted)
            && !parameters(context, granted).await?.is_empty()
        {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Gives each layer the values that it would get if the permitted rows were all.
pub async fn settle(context: &Context<'_>, map: &mut Map, slots: Vec<&mut Slot>) -> Result<(), Exception> {
    let mut any_is_limited = false;
    for slot in &slots {
        any_is_limited |= is_limited(context, slot.layers()).await?;
    }
    if !any_is_limited {
        return Ok(());
    }
    if map.option("TIME").is_some_and(|time| ["current", "now"].contains(&&*time.to_lowercase())) {
        map.options.remove("TIME");
    }
    let asked = map.options.clone();
    // GeoServer must test what is tested here, or hidden rows decide between an error and an empty map.
    respell(&mut map.options);
    let mut settled = HashMap::new();
    for slot in slots {
        let (values, rows) = match settled.entry(slot.granted.layer.name.clone()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(Box::pin(shared_values(context, map, &asked, slot)).await?),
        };
        slot.values = values.clone();
        slot.narrow(rows.clone());
    }
    Ok(())
}

/// The members of a group that goes by its name get the same values, and the same filter.
async fn shared_values(
    context: &Context<'_>,
    map: &Map,
    asked: &Kvp,
    slot: &Slot,
) -> Result<(Values, Filter), Exception> {
    let (mut shared, mut shared_rows) = (Values::default(), None);
    for granted in slot.layers() {
        let (values, rows) = values(context, map, asked, granted).await?;
        shared.add(&values)?;
        if *shared_rows.get_or_insert_with(|| rows.clone()) != rows {
            return Err(Clash("TIME".into()).into());
        }
    }
    Ok((shared, shared_rows.unwrap_or(Filter::Include)))
}

/// With a condition on the layer's rows, where the values alone select too many.
async fn values(
    context: &Context<'_>,
    map: &Map,
    asked: &Kvp,
    granted: &Granted,
) -> Result<(Values, Filter), Exception> {
    let (mut values, mut rows) = (Values::default(), Filter::Include);
    for parameter in parameters(context, granted).await? {
        values.set(&parameter, map.option(&parameter).map(Into::into));
    }
    if !is_limited(context, std::slice::from_ref(granted)).await? {
        return Ok((values, rows));
    }
    let feature_type = context.catalog.feature_type(&granted.layer.name).await.require()?;
    let schema = Some(context.catalog.schema(&granted.layer).await.require()?);
    let source = Source { granted: granted.clone(), schema };
    for dimension in &feature_type.dimensions {
        let key = &dimension.parameter;
        let value = match map.option(key) {
            Some(given) => Some(given.to_owned()),
            None => picked::default(context, &source, dimension).await?,
        };
        match (value, &dimension.nearest) {
            (Some(value), Some(nearest)) => {
                let times;
                (times, rows) = match map.option(key) {
                    Some(_) => picked::nearest(context, &source, dimension, nearest, &value).await?,
                    None => picked::exactly(context, &source, dimension, nearest, value).await?,
                };
                values.set(key, Some(times));
            }
            (value, _) => values.set(key, value),
        }
    }
    unmatched::refuse(context, &source, &feature_type.dimensions, &values, asked).await?;
    Ok((values, rows))
}

/// Lets layers that need different values go in one request: each gets all values, and a filter for its own.
pub async fn unite(context: &Context<'_>, slots: &mut [Slot]) -> Result<(), Exception> {
    while let Err(Clash(key)) = Values::shared_by(slots) {
        let mut listed = BTreeSet::new();
        for slot in slots.iter_mut().filter(|slot| slot.values.has(&key)) {
            listed.insert(Box::pin(single_out(context, slot, &key)).await?.ok_or(Clash(key.clone()))?);
        }
        let listed = Vec::from_iter(listed).join(",");
        for slot in slots.iter_mut().filter(|slot| slot.values.has(&key)) {
            slot.values.set(&key, Some(listed.clone()));
        }
    }
    Ok(())
}

/// Narrows a layer to the rows that have its own value, and gives that. `None` where no filter can do it.
async fn single_out(context: &Context<'_>, slot: &mut Slot, key: &str) -> Result<Option<String>, Exception> {
    let layer = &slot.granted.layer;
    if layer.kind != Kind::Vector {
        return Ok(None);
    }
    let feature_type = context.catalog.feature_type(&layer.name).await.require()?;
    let mut all = feature_type.dimensions.iter();
    let Some(dimension) = all.find(|it| it.parameter == key && it.nearest.is_none()) else {
        return Ok(None);
    };
    let source = Source::of(context, slot.granted.clone()).await?;
    let value = match slot.values.get(key) {
        Some(value) => Some(value.to_owned()),
        None => picked::default(context, &source, dimension).await?,
    };
    if let Some(value) = &value {
        let schema = context.catalog.schema(layer).await.require()?;
        slot.narrow(unmatched::matching(&schema, dimension, value)?);
    }
    Ok(value)
}
