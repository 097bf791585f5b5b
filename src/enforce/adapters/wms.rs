//! WMS.

mod blank;
mod icons;
mod layers;
mod reflect;
mod tiled;

pub use blank::plan as blank;
pub(super) use layers::draw;

use crate::enforce::core::{Granted, Purpose, Resolver};
use crate::enforce::maps::{self, Expansion};
use crate::enforce::plan::Plan;
use crate::ows::wms::{Entry, FeatureInfo, Icon, Map, Names, Request};
use crate::ows::{Exception, Incoming};
use crate::support::limits::RequestLimits;

pub async fn plan(resolver: &mut Resolver<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let mut request = Request::read(incoming)?;
    if let Some(sld) = request.map_mut().and_then(|map| map.sld.as_mut())
        && !resolver.access.is_administrator()
    {
        sld.confine()?;
    }
    resolver.ask_about("WMS", request.operation())?;
    match request {
        Request::Map(map) if map.tiled.is_some() => {
            Box::pin(tiled::plan(resolver, map, incoming.headers)).await
        }
        Request::Map(map) => layers::draw(resolver, map).await,
        Request::Reflect(map) => Box::pin(reflect::image(resolver, map)).await,
        Request::Kml(map) => Box::pin(reflect::kml(resolver, map)).await,
        Request::FeatureInfo(info) => Box::pin(feature_info(resolver, info)).await,
        Request::Legend { map, style } => Box::pin(legend(resolver, map, &style)).await,
        Request::DescribeLayer(names) => Box::pin(describe_layers(resolver, names)).await,
        Request::Styles(names) => Box::pin(styles(resolver, names)).await,
    }
}

/// Whoever may see a style in a map or in a legend may have its icons.
pub async fn icon(resolver: &mut Resolver<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let icon = Icon::read(&incoming.route.rest, incoming.kvp)?;
    for operation in ["GetMap", "GetLegendGraphic"] {
        if resolver.ask_about("WMS", operation).is_ok()
            && let Some(plan) = icons::plan(resolver, icon.clone()).await?
        {
            return Ok(plan);
        }
    }
    Err(Exception::not_found())
}

pub(super) async fn feature_info(resolver: &mut Resolver<'_>, info: FeatureInfo) -> Result<Plan, Exception> {
    let queried = layers::queried(resolver, &info).await?;
    maps::feature_info(resolver, info, queried).await
}

async fn legend(resolver: &mut Resolver<'_>, map: Map, style: &str) -> Result<Plan, Exception> {
    let Some(entry) = map.entries.first().filter(|entry| !entry.name.is_empty()).cloned() else {
        resolver.require_visible_scope().await?;
        return maps::legend_of_style(resolver, &map, style).await;
    };
    let missing = || Exception::other(format!("{} layer does not exist.", entry.name));
    let mut granted = layers::find(resolver, &entry.name, Purpose::Description).await?.ok_or_else(missing)?;
    if map.counts_features() && !granted.is_denied() {
        granted = resolver.with_storage(granted).await;
    }
    let expansion = match map.sld.as_ref().and_then(|sld| sld.layer_with_style(&entry.style)) {
        Some(supplied) if !granted.layer().is_group() => {
            let layer =
                maps::in_supplied_style(granted.clone(), &entry, supplied, supplied.style(&entry.style))?;
            Expansion { layers: vec![layer], altered: false }
        }
        _ => layers::members(resolver, granted.clone(), &entry, missing).await?,
    };
    if granted.layer().is_group() {
        return maps::group_legend(resolver, map, granted, &entry, expansion).await;
    }
    maps::legend(resolver, map, expansion.layers).await
}

async fn describe_layers(resolver: &mut Resolver<'_>, names: Names) -> Result<Plan, Exception> {
    let mut all = Vec::new();
    for name in &names.layers {
        let missing = || Exception::new("LayerNotDefined", format!("{name}: no such layer on this server"));
        let (_, members) = described(resolver, name, missing).await?;
        all.extend(members.layers.into_iter().map(|member| member.granted));
        RequestLimits::in_force().check_layers(all.len())?;
    }
    maps::describe_layers(resolver, &all, &names.options)
}

async fn styles(resolver: &mut Resolver<'_>, names: Names) -> Result<Plan, Exception> {
    let mut all = Vec::new();
    for name in &names.layers {
        all.push(described(resolver, name, || Exception::other(format!("Unknown layer {name}"))).await?.0);
    }
    maps::get_styles(resolver, &all, &names.options).await
}

async fn described(
    resolver: &mut Resolver<'_>,
    name: &str,
    missing: impl Fn() -> Exception,
) -> Result<(Granted, Expansion), Exception> {
    let granted = layers::find(resolver, name, Purpose::Description).await?.ok_or_else(&missing)?;
    Ok((granted.clone(), layers::members(resolver, granted, &Entry::new(name), missing).await?))
}
