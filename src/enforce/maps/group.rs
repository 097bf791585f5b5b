//! Layer groups, as their permitted members.

use super::layer::MapLayer;
use super::style;
use crate::enforce::core::{Context, Granted, Limit, Resolver};
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Group, Kind, Layer, Member, Mode, Name};
use crate::geoserver::quirks::mosaic;
use crate::ows::Exception;
use crate::ows::wms::Entry;
use crate::support::limits::{Exceeded, RequestLimits};

const MAX_NESTING: usize = 32;

#[derive(Default)]
pub struct Expansion {
    /// Empty if the caller may see no member.
    pub layers: Vec<MapLayer>,
    /// Whether a member was left out, or got another style than its group gives it.
    pub altered: bool,
}

impl Expansion {
    /// The group as one layer, if it is whole, and one filter and one mask fit all its members.
    fn as_one(&self, group: Layer) -> Option<Granted> {
        Granted::group_of(group, self.layers.iter().map(|drawn| &drawn.granted)).filter(|_| !self.altered)
    }
}

/// A layer as itself, and a group as its permitted members, each with the entry's filter and options.
pub async fn expand(
    resolver: &mut Resolver<'_>,
    granted: Granted,
    entry: &Entry,
) -> Result<Expansion, Exception> {
    let style = match granted.layer().kind {
        Kind::Group if resolver.access.is_administrator() => entry.style.clone(),
        Kind::Group => {
            let mut path = vec![granted.layer().name.clone()];
            let is_named = !Group::is_default(&entry.style);
            let found = match members(resolver, &mut path, &entry.style, entry).await {
                Ok(found)
                    if is_named && (found.layers.is_empty() || !granted.permits_style(&entry.style)) =>
                {
                    Err(style::missing(&entry.style))
                }
                found => found,
            };
            let expansion = match found {
                // A complaint about the style would tell that a group exists of which the caller sees nothing.
                Err(complaint) if is_named => {
                    let plain = Box::pin(members(resolver, &mut path, "", entry)).await?;
                    if plain.layers.is_empty() { plain } else { return Err(complaint) }
                }
                found => found?,
            };
            if expansion.altered {
                resolver.report_fewer_layers();
            }
            return Ok(expansion);
        }
        _ => style::choose(&granted, &entry.style)?,
    };
    Ok(Expansion { layers: vec![MapLayer::new(granted, entry, style)], altered: false })
}

/// The members of the last group in `path`, under one of its styles.
async fn members(
    resolver: &mut Resolver<'_>,
    path: &mut Vec<Name>,
    style: &str,
    entry: &Entry,
) -> Result<Expansion, Exception> {
    let name =
        path.last().filter(|_| path.len() <= MAX_NESTING).ok_or(Exceeded::Nesting(MAX_NESTING))?.clone();
    let mut group = resolver.catalog.group(&name).await.require()?;
    let mut all = Expansion::default();
    if group.mode == Mode::Container && path.len() == 1 {
        return Ok(all);
    }
    let (configured, mut within, mut doubt) = (group.drawn(style).unwrap_or_default(), Vec::new(), None);
    if configured.iter().any(|member| member.name.is_none()) {
        doubt = require_open_nested_groups(resolver, path, configured, entry).await.err();
        group = resolver.catalog.flattened_group(&name).await.require()?;
    } else if !group.complete {
        let nesting = Box::pin(resolver.nesting(path, &group)).await;
        (within, doubt) = (nesting.within, nesting.doubt.map(Exception::from));
    }
    // A group's named style has members of its own, and DescribeLayer gives only those of the default.
    if !group.complete && !Group::is_default(style) {
        return Err(Exception::refused(format!(
            "The members of {name} in the style {style} are not known; ask for it without a style"
        )));
    }
    for (at, member) in group.drawn(style).ok_or_else(|| style::missing(style))?.iter().enumerate() {
        let mut through = [path.as_slice(), within.get(at).map_or(&[], Vec::as_slice)].concat();
        let mut one = self::member(resolver, &mut through, member, entry).await?;
        if let [MapLayer { granted, .. }] = one.layers.as_slice()
            && group.mode != Mode::EarthObservation
            && Group::is_default(style)
            && is_switched_off(resolver, &name, granted.layer()).await
        {
            one = Expansion { layers: Vec::new(), altered: one.altered || is_limited(granted) };
        }
        all.altered |= one.altered;
        all.layers.extend(one.layers);
        RequestLimits::in_force().check_layers(all.layers.len())?;
    }
    // With no layer left the group looks missing, whatever is unknown of it.
    if let Some(refusal) = doubt.filter(|_| !all.layers.is_empty()) {
        return Err(refusal);
    }
    // Its legend and its cached tiles may be in a style that is not permitted.
    all.altered |= !group.knows_styles && all.layers.iter().any(|drawn| drawn.granted.has(Limit::Styles));
    // GeoServer draws a member of an opaque group only through that group, even for its administrator.
    let is_concealed =
        all.layers.iter().any(|drawn| resolver.catalog.ancestors(&drawn.granted.layer().name).conceal());
    // Tiles and legends also go by the name.
    if !all.layers.is_empty() && (path.len() == 1 || is_concealed || !group.complete) {
        all.altered |= Box::pin(may_be_shadowed(resolver, &name)).await;
    }
    let keeps_styles_by_name =
        !group.complete && !all.altered && !all.layers.iter().any(|drawn| is_limited(&drawn.granted));
    let may_be_opaque = all.layers.iter().any(|drawn| may_be_concealed(resolver, drawn.granted.layer()));
    if keeps_styles_by_name
        || is_concealed
        || (may_be_opaque && all.as_one(Layer::new(name.clone(), Kind::Group)).is_some())
    {
        return by_name(resolver, name, if Group::is_default(style) { "" } else { style }, entry, all).await;
    }
    Ok(all)
}

/// A group with a style group is known only as a flat list of layers, on which the rules of a nested group have no hold.
async fn require_open_nested_groups(
    resolver: &mut Resolver<'_>,
    path: &mut Vec<Name>,
    members: &[Member],
    entry: &Entry,
) -> Result<(), Exception> {
    for nested in members.iter().filter(|member| member.is_group) {
        let one = member(resolver, path, nested, entry).await?;
        if one.altered || one.layers.iter().any(|drawn| drawn.granted.has(Limit::Area)) {
            return Err(Exception::refused(
                "A group that holds both a style group and another group cannot be held to your limits; ask for its layers",
            ));
        }
    }
    Ok(())
}

/// Whether GeoServer leaves a member out because its WMS is off. Asked for by name, it would fail the map.
async fn is_switched_off(context: &Context<'_>, group: &Name, layer: &Layer) -> bool {
    if layer.kind == Kind::Group || !layer.styles.is_empty() {
        return false;
    }
    let described = Box::pin(context.catalog.flattened_group(group)).await;
    // A member that is kept is drawn under its own limits, so none depends on this.
    matches!(described, Fact::Known(group) if group.members.iter().all(|it| it.name.as_ref() != Some(&layer.name)))
}

/// Whether WMS may take a group's name for a layer's, advertised or not, which it looks for first.
async fn may_be_shadowed(context: &Context<'_>, group: &Name) -> bool {
    let shadows = |layer: &Name| layer == group || (group.workspace.is_none() && layer.local == group.local);
    match context.catalog.flattened_group(group).await {
        Fact::Known(described) => described.members.iter().filter_map(|it| it.name.as_ref()).any(shadows),
        Fact::Absent => false,
        Fact::Unknown(_) => true,
    }
}

async fn member(
    resolver: &mut Resolver<'_>,
    path: &mut Vec<Name>,
    Member { name, is_group, style }: &Member,
    entry: &Entry,
) -> Result<Expansion, Exception> {
    let Some(name) = name else { return Ok(Expansion::default()) };
    let Some(allowed) = resolver.allow_member(name, path).await? else {
        return Ok(Expansion { layers: Vec::new(), altered: true });
    };
    if *is_group {
        path.push(name.clone());
        let nested = Box::pin(members(resolver, path, style, entry)).await;
        path.pop();
        return nested;
    }
    let Some(granted) = resolver.find_member(&allowed).await? else {
        // GeoServer may still draw it, if the group goes by name.
        return Ok(Expansion { layers: Vec::new(), altered: is_limited(&allowed) });
    };
    // Such a layer has no maps, and capabilities leave it out of the group.
    if granted.has(Limit::Attributes) && granted.layer().kind == Kind::Vector {
        let schema = resolver.catalog.schema(granted.layer()).await.require()?;
        if schema.geometry().is_some_and(|geometry| !granted.reads(&geometry.name)) {
            return Ok(Expansion { layers: Vec::new(), altered: true });
        }
    }
    // Only the REST API gives the body of a style that the layer does not list.
    let can_be_checked = !granted.has(Limit::Attributes)
        || granted.layer().styles.contains(style)
        || resolver.catalog.has_rest_access();
    let is_kept = !style.is_empty() && granted.permits_style(style) && can_be_checked;
    let chosen = if is_kept { style.clone() } else { style::choose(&granted, "")? };
    let altered = chosen != *style;
    Ok(Expansion {
        layers: vec![MapLayer { styled_by_group: true, ..MapLayer::new(granted, entry, chosen) }],
        altered,
    })
}

fn is_limited(granted: &Granted) -> bool {
    granted.limits_data() || granted.has(Limit::Styles)
}

/// Without the REST API, a member of an opaque group shows only by its absence from WMS's list.
/// But the root of an Earth observation group is absent too.
fn may_be_concealed(context: &Context, layer: &Layer) -> bool {
    layer.kind != Kind::Group && layer.styles.is_empty() && !context.catalog.has_rest_access()
}

/// The group as one layer, which takes one filter and one mask for all its members.
async fn by_name(
    context: &Context<'_>,
    name: Name,
    style: &str,
    entry: &Entry,
    all: Expansion,
) -> Result<Expansion, Exception> {
    let Some(first) = all.layers.first().map(|drawn| &drawn.granted) else { return Ok(all) };
    let mut filterable = true;
    for drawn in all.layers.iter().filter(|_| first.has(Limit::Rows)) {
        filterable &=
            mosaic::own_filter(&context.catalog, drawn.granted.layer()).await? == Some(Filter::Include);
    }
    let Layer { crs, lon_lat_bounds, .. } = **first.layer();
    let Some(granted) =
        all.as_one(Layer { filterable, crs, lon_lat_bounds, ..Layer::new(name.clone(), Kind::Group) })
    else {
        return Err(Exception::refused(format!(
            "GeoServer draws the opaque group {name} only as a whole, so it cannot be held to rules that \
             differ between its members or hide columns, nor told from a layer of its name; ask for another layer"
        )));
    };
    let members = all.layers.iter().flat_map(MapLayer::layers).cloned().collect();
    Ok(Expansion {
        layers: vec![MapLayer { members, ..MapLayer::new(granted, entry, style.into()) }],
        altered: false,
    })
}
