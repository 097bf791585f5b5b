//! The values that a layer's dimensions would have if the permitted rows were all.

use std::collections::hash_map::Entry;
use std::collections::{BTreeSet, HashMap};

use super::parameters::{Clash, Values};
use super::validate::{hidden, is_limited, parameters};
use crate::enforce::core::{Context, Granted};
use crate::enforce::features::GrantedType;
use crate::enforce::maps::checked::Checked;
use crate::filter::Filter;
use crate::geoserver::catalog::Kind;
use crate::geoserver::quirks::dimension::{Rows, matching};
use crate::ows::wms::Map;
use crate::ows::wms::dimension::respell;
use crate::ows::{Exception, Kvp};

/// Gives each layer the values that it would get if the permitted rows were all.
pub async fn settle(context: &Context<'_>, map: &mut Map, layers: &mut [Checked]) -> Result<(), Exception> {
    let mut any_is_limited = false;
    for drawn in &*layers {
        any_is_limited |= is_limited(context, drawn.layers()).await?;
    }
    if !any_is_limited {
        return Ok(());
    }
    if map.dimension("TIME").is_some_and(|time| ["current", "now"].contains(&&*time.to_lowercase())) {
        map.dimensions.remove("TIME");
    }
    let asked = map.dimensions.clone();
    // GeoServer must test what is tested here, or hidden rows decide between an error and an empty map.
    respell(&mut map.dimensions);
    let mut settled = HashMap::new();
    for drawn in layers {
        let (values, rows) = match settled.entry(drawn.granted.layer().name.clone()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(Box::pin(shared_values(context, map, &asked, drawn)).await?),
        };
        drawn.values = values.clone();
        drawn.narrow(rows.clone());
    }
    Ok(())
}

/// The members of a group that goes by its name get the same values, and the same filter.
async fn shared_values(
    context: &Context<'_>,
    map: &Map,
    asked: &Kvp,
    drawn: &Checked,
) -> Result<(Values, Filter), Exception> {
    let (mut shared, mut shared_rows) = (Values::default(), None);
    for granted in drawn.layers() {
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
        values.set(&parameter, map.dimension(&parameter).map(Into::into));
    }
    if !is_limited(context, std::slice::from_ref(granted)).await? {
        return Ok((values, rows));
    }
    let (permitted, hidden) = (permitted_rows(context, granted).await?, hidden(context, granted).await?);
    // The caller's data lacks these, so no value selects among its rows.
    for dimension in &hidden {
        let key = &dimension.parameter;
        map.dimension(key).map(|given| matching(&permitted.schema, dimension, given)).transpose()?;
        values.set(key, Some(permitted.every_value(dimension).await?));
    }
    if !granted.hides_rows() {
        return Ok((values, rows));
    }
    let mut dimensions = context.catalog.dimensions(granted.layer()).await.require()?;
    dimensions.retain(|dimension| !hidden.contains(dimension));
    for dimension in &dimensions {
        let key = &dimension.parameter;
        let value = match map.dimension(key) {
            Some(given) => Some(given.to_owned()),
            None => permitted.default(dimension).await?,
        };
        match (value, &dimension.nearest) {
            (Some(value), Some(nearest)) => {
                let times;
                (times, rows) = match map.dimension(key) {
                    Some(_) => permitted.nearest(dimension, nearest, &value).await?,
                    None => permitted.exactly(dimension, nearest, value)?,
                };
                values.set(key, Some(times));
            }
            (value, _) => values.set(key, value),
        }
    }
    permitted.require_match(&dimensions, |key| values.get(key), asked).await?;
    Ok((values, rows))
}

/// Lets layers that need different values go in one request: each gets all values, and a filter for its own.
pub async fn unite(context: &Context<'_>, layers: &mut [Checked]) -> Result<(), Exception> {
    while let Err(Clash(key)) = Values::shared_by(layers.iter().map(|drawn| &drawn.values)) {
        let mut listed = BTreeSet::new();
        for drawn in layers.iter_mut().filter(|drawn| drawn.values.has(&key)) {
            listed.insert(Box::pin(single_out(context, drawn, &key)).await?.ok_or(Clash(key.clone()))?);
        }
        let listed = Vec::from_iter(listed).join(",");
        for drawn in layers.iter_mut().filter(|drawn| drawn.values.has(&key)) {
            drawn.values.set(&key, Some(listed.clone()));
        }
    }
    Ok(())
}

/// Narrows a layer to the rows that have its own value, and gives that. `None` where no filter can do it.
async fn single_out(
    context: &Context<'_>,
    drawn: &mut Checked,
    key: &str,
) -> Result<Option<String>, Exception> {
    let granted = drawn.granted.clone();
    let layer = granted.layer();
    if layer.kind != Kind::Vector {
        return Ok(None);
    }
    let dimensions = context.catalog.dimensions(layer).await.require()?;
    let mut all = dimensions.iter();
    let Some(dimension) = all.find(|it| it.parameter == key && it.nearest.is_none()) else {
        return Ok(None);
    };
    let permitted = permitted_rows(context, &granted).await?;
    let value = match drawn.values.get(key) {
        Some(value) => Some(value.to_owned()),
        None => permitted.default(dimension).await?,
    };
    if let Some(value) = &value {
        drawn.narrow(matching(&permitted.schema, dimension, value)?);
    }
    Ok(value)
}

async fn permitted_rows<'a>(context: &'a Context<'_>, granted: &'a Granted) -> Result<Rows<'a>, Exception> {
    let (layer, upstream, catalog) = (&**granted.layer(), context.upstream, &context.catalog);
    let schema = catalog.schema(layer).await.require()?;
    let filter = GrantedType::new(granted.clone(), Some(schema.clone())).rows()?;
    Ok(Rows { upstream, catalog, layer, schema, filter })
}
