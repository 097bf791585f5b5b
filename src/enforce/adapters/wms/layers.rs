//! The names in a request, as the permitted layers that are drawn for them.

use std::collections::{HashMap, VecDeque};

use crate::enforce::core::{Granted, Operation, Purpose, Resolver};
use crate::enforce::maps::{self, Expansion, MapLayer, Part, in_supplied_style};
use crate::enforce::plan::Plan;
use crate::geoserver::catalog::{Kind, Name};
use crate::ows::wms::sld::{Sld, StyledLayer};
use crate::ows::wms::{Entry, FeatureInfo, Map, too_large};
use crate::ows::{Exception, Outgoing};
use crate::support::limits::RequestLimits;

/// Each draws the layer once more, with a copy of its filter.
const MAX_STYLES: usize = 50;

pub async fn draw(resolver: &mut Resolver<'_>, map: Map) -> Result<Plan, Exception> {
    let parts = parts(resolver, &map).await?;
    maps::draw(resolver, map, parts, "GetMap").await
}

fn missing(name: &str) -> Exception {
    Exception::new("LayerNotDefined", format!("Could not find layer {name}")).at("layers")
}

/// Everything that a map draws, with its styles chosen.
pub async fn parts(resolver: &mut Resolver<'_>, map: &Map) -> Result<Vec<Part>, Exception> {
    let names_layers = map.entries.iter().any(|entry| !entry.name.is_empty());
    let parts = match &map.sld {
        Some(sld) if !names_layers => named_by_style(resolver, map, sld).await?,
        _ if !names_layers => {
            let message = "The request must name its layers in LAYERS or SLD_BODY";
            return Err(Exception::new("LayerNotDefined", message).at("layers"));
        }
        library => named_by_list(resolver, map, library.as_ref()).await?,
    };
    if parts.iter().all(|part| part.layer().is_none()) {
        resolver.require_visible_scope().await?;
    }
    // A style goes upstream, and is checked, once for each layer that is drawn in it.
    let supplied = parts.iter().filter_map(Part::layer).map(|drawn| &drawn.supplied);
    let fragments = supplied.flat_map(|supplied| supplied.body.iter().chain(&supplied.constraints));
    if fragments.map(|fragment| fragment.length).sum::<usize>() > Outgoing::MAX_FORM {
        return Err(too_large());
    }
    Ok(parts)
}

async fn named_by_list(
    resolver: &mut Resolver<'_>,
    map: &Map,
    library: Option<&Sld>,
) -> Result<Vec<Part>, Exception> {
    let mut parts = Vec::new();
    let is_scoped = resolver.scope.workspace.is_some();
    for entry in &map.entries {
        let granted =
            find(resolver, &entry.name, Purpose::Data).await?.ok_or_else(|| missing(&entry.name))?;
        let styled = |name: &Name, asked: &str| {
            let is_it = |layer: &&StyledLayer| {
                layer.name == asked
                    || Name::parse(&layer.name) == *name
                    || (is_scoped && layer.name == name.local)
            };
            library?.layers.iter().filter(|layer| layer.foreign.is_none()).find(is_it)
        };
        let mut layers = match styled(&granted.layer().name, &entry.name) {
            Some(layer) if granted.layer().kind != Kind::Group => {
                vec![in_supplied_style(granted, entry, layer, layer.style(&entry.style))?]
            }
            _ => members(resolver, granted, entry, || missing(&entry.name)).await?.layers,
        };
        for drawn in layers
            .iter_mut()
            .filter(|drawn| drawn.supplied.is_empty() && drawn.granted.layer().kind != Kind::Group)
        {
            if let Some(layer) = styled(&drawn.granted.layer().name, &drawn.entry.name) {
                *drawn = in_supplied_style(
                    drawn.granted.clone(),
                    &drawn.entry,
                    layer,
                    layer.style(&drawn.entry.style),
                )?;
            }
        }
        add(&mut parts, layers)?;
    }
    Ok(parts)
}

async fn named_by_style(resolver: &mut Resolver<'_>, map: &Map, sld: &Sld) -> Result<Vec<Part>, Exception> {
    let mut parts = Vec::new();
    for (at, layer) in sld.layers.iter().enumerate() {
        if layer.foreign.is_some() {
            parts.push(Part::Inline(layer.clone()));
            RequestLimits::in_force().check_layers(parts.len())?;
            continue;
        }
        let unknown = || Exception::other(format!("Unknown layer: {}", layer.name));
        let granted = find(resolver, &layer.name, Purpose::Data).await?.ok_or_else(unknown)?;
        let entry = map.entries.get(at).cloned().unwrap_or_else(|| Entry::new(""));
        let layers = match layer.styles.as_slice() {
            _ if granted.layer().kind == Kind::Group => {
                members(resolver, granted, &entry, unknown).await?.layers
            }
            [] => vec![in_supplied_style(granted, &entry, layer, None)?],
            styles if styles.len() > MAX_STYLES => {
                return Err(Exception::refused(format!(
                    "A layer is drawn in more than the limit of {MAX_STYLES} styles at once"
                )));
            }
            styles => {
                let drawn = |style| in_supplied_style(granted.clone(), &entry, layer, Some(style));
                styles.iter().map(drawn).collect::<Result<_, _>>()?
            }
        };
        add(&mut parts, layers)?;
    }
    Ok(parts)
}

fn add(parts: &mut Vec<Part>, layers: Vec<MapLayer>) -> Result<(), Exception> {
    parts.extend(layers.into_iter().map(Part::Layer));
    Ok(RequestLimits::in_force().check_layers(parts.len())?)
}

/// What a layer or group draws. A group that draws nothing for the caller looks as if it had not been found.
pub async fn members(
    resolver: &mut Resolver<'_>,
    granted: Granted,
    entry: &Entry,
    missing: impl FnOnce() -> Exception,
) -> Result<Expansion, Exception> {
    let expansion = maps::expand(resolver, granted, entry).await?;
    if expansion.layers.is_empty() {
        resolver.withdraw();
        return Err(missing());
    }
    Ok(expansion)
}

pub async fn find(
    resolver: &mut Resolver<'_>,
    name: &str,
    purpose: Purpose,
) -> Result<Option<Granted>, Exception> {
    resolver.find(&Name::parse(name), purpose, |_| true).await
}

/// The drawn layers that are asked about, with the columns wanted of each.
pub async fn queried(
    resolver: &mut Resolver<'_>,
    info: &FeatureInfo,
) -> Result<Vec<(MapLayer, Vec<String>)>, Exception> {
    let parts = parts(resolver, &info.map).await?;
    let all = || parts.iter().filter_map(Part::layer);
    // A layer may be drawn twice, with a filter for each time.
    let mut unasked: HashMap<&str, VecDeque<&MapLayer>> = HashMap::new();
    all().for_each(|drawn| unasked.entry(&drawn.entry.name).or_default().push_back(drawn));
    let mut asked = Vec::new();
    if info.query_layers.is_empty() && info.map.sld.is_some() {
        asked.extend(all().map(|drawn| (drawn.entry.name.clone(), 0)));
    }
    for (at, name) in info.query_layers.iter().enumerate() {
        let granted = find(resolver, name, Purpose::Data).await?.ok_or_else(|| missing(name))?;
        let (is_group, name) = (granted.layer().kind == Kind::Group, granted.layer().name.to_string());
        if !is_group || unasked.contains_key(name.as_str()) {
            asked.push((name, at));
            continue;
        }
        let listed = info.map.entries.iter().find(|entry| Some(&entry.name) == info.query_layers.get(at));
        let members = maps::expand(resolver, granted, listed.unwrap_or(&Entry::new(""))).await?.layers;
        let members = members.into_iter().filter(|member| member.granted.layer().queryable);
        asked.extend(members.map(|member| (member.entry.name, at)));
        RequestLimits::in_force().check_layers(asked.len())?;
    }
    if asked.is_empty() {
        let message = "No QUERY_LAYERS has been requested, or no queriable layer in the request anyways";
        return Err(Exception::new("LayerNotQueryable", message).at("QUERY_LAYERS"));
    }
    let mut layers = Vec::new();
    let by_member = info.columns.len() == asked.len();
    for (position, (name, at)) in asked.into_iter().enumerate() {
        let uncited = || Exception::other("QUERY_LAYERS contains layers not cited in LAYERS");
        if let Some(drawn) = unasked.get_mut(name.as_str()).ok_or_else(uncited)?.pop_front() {
            let wanted = info.columns.get(if by_member { position } else { at }).or(info.columns.first());
            layers.push((drawn.clone(), wanted.cloned().unwrap_or_default()));
        }
    }
    // These are not sent, but GeoServer would object to a style that it lacks.
    for drawn in unasked.into_values().flatten() {
        maps::check_style(resolver, drawn, info.map.remote_sld.as_deref(), Operation::Map.into()).await?;
    }
    Ok(layers)
}
