//! Layer groups, as their permitted members.

use std::sync::Arc;

use super::slot::Slot;
use super::style;
use crate::enforce::{Context, Granted, Limit, granules, placement};
use crate::filter::Filter;
use crate::geoserver::catalog::{Cause, Fact, Group, Kind, Layer, Member, Mode, Name};
use crate::ows::Exception;
use crate::ows::wms::Entry;
use crate::support::limits::{Exceeded, Limits};

const MAX_NESTING: usize = 32;

#[derive(Default)]
pub struct Expansion {
    /// Empty if the caller may see no member.
    pub slots: Vec<Slot>,
    /// Whether a member was left out, or got another style than its group gives it.
    pub altered: bool,
}

impl Expansion {
    /// Whether the group is whole, and one filter and one mask fit all its members.
    fn is_uniform(&self) -> bool {
        let granted = || self.slots.iter().map(|slot| &slot.granted);
        let is_alike = |(one, next): (&Granted, &Granted)| {
            let (grant, other) = (one.grant(), next.grant());
            one.read_filter() == next.read_filter()
                && (grant.area(), grant.clip_area()) == (other.area(), other.clip_area())
        };
        !self.altered
            && granted().all(|member| member.grant().attributes.is_none())
            && granted().zip(granted().skip(1)).all(is_alike)
    }
}

/// A layer as itself, and a group as its permitted members, each with the entry's filter and options.
pub async fn expand(
    context: &mut Context<'_>,
    granted: Granted,
    entry: &Entry,
) -> Result<Expansion, Exception> {
    let style = match granted.layer.kind {
        Kind::Group if context.asker.caller.is_administrator() => entry.style.clone(),
        Kind::Group => {
            let expansion =
                members(context, &mut vec![granted.layer.name.clone()], &entry.style, entry).await?;
            if expansion.altered {
                context.limit(Limit::Layers);
            }
            return Ok(expansion);
        }
        _ => style::choose(&granted, &entry.style)?,
    };
    Ok(Expansion { slots: vec![Slot::new(granted, entry, style)], altered: false })
}

/// The members of the last group in `path`, under one of its styles.
async fn members(
    context: &mut Context<'_>,
    path: &mut Vec<Name>,
    style: &str,
    entry: &Entry,
) -> Result<Expansion, Exception> {
    let name =
        path.last().filter(|_| path.len() <= MAX_NESTING).ok_or(Exceeded::Nesting(MAX_NESTING))?.clone();
    let mut group = context.catalog.group(&name).await.require()?;
    let mut all = Expansion::default();
    if group.mode == Mode::Container && path.len() == 1 {
        return Ok(all);
    }
    let configured = group.drawn(style).unwrap_or_default();
    if configured.iter().any(|member| member.name.is_none()) {
        require_open_nested_groups(context, path, configured, entry).await?;
        group = context.catalog.flattened_group(&name).await.require()?;
    } else if !group.complete {
        Box::pin(placement::check_nested(context, path, &group)).await?;
    }
    // A group's named style has members of its own, and DescribeLayer gives only those of the default.
    if !group.complete && !Group::is_default(style) {
        return Err(Exception::refused(format!(
            "The members of {name} in the style {style} cannot be learnt; ask for it without a style"
        )));
    }
    for member in group.drawn(style).ok_or_else(|| style::missing(style))? {
        let mut one = self::member(context, path, member, entry).await?;
        if let [Slot { granted, .. }] = one.slots.as_slice()
            && group.mode != Mode::EarthObservation
            && Group::is_default(style)
            && is_switched_off(context, &name, &granted.layer).await
        {
            one = Expansion { slots: Vec::new(), altered: one.altered || is_limited(granted) };
        }
        all.altered |= one.altered;
        all.slots.extend(one.slots);
        Limits::in_force().check_layers(all.slots.len())?;
    }
    // GeoServer draws a member of an opaque group only through that group, even for its administrator.
    let is_concealed =
        all.slots.iter().any(|slot| context.catalog.ancestors(&slot.granted.layer.name).conceal());
    // Tiles and legends also go by the name.
    if !all.slots.is_empty() && (path.len() == 1 || is_concealed || !group.complete) {
        all.altered |= Box::pin(may_be_shadowed(context, &name)).await;
    }
    let keeps_styles_by_name =
        !group.complete && !all.altered && !all.slots.iter().any(|slot| is_limited(&slot.granted));
    let may_be_opaque = all.slots.iter().any(|slot| may_be_concealed(context, &slot.granted.layer));
    if keeps_styles_by_name || is_concealed || (may_be_opaque && all.is_uniform()) {
        return by_name(context, name, if Group::is_default(style) { "" } else { style }, entry, all).await;
    }
    Ok(all)
}

/// A group with a style group is known only as a flat list of layers, on which the rules of a nested group have no hold.
async fn require_open_nested_groups(
    context: &mut Context<'_>,
    path: &mut Vec<Name>,
    members: &[Member],
    entry: &Entry,
) -> Result<(), Exception> {
    for nested in members.iter().filter(|member| member.is_group) {
        let one = member(context, path, nested, entry).await?;
        if one.altered || one.slots.iter().any(|slot| slot.granted.grant().area().is_some()) {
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
    context: &mut Context<'_>,
    path: &mut Vec<Name>,
    Member { name, is_group, style }: &Member,
    entry: &Entry,
) -> Result<Expansion, Exception> {
    let Some(name) = name else { return Ok(Expansion::default()) };
    if !context.catalog.has_asked_for_groups(name)
        && let Fact::Unknown(cause) = context.catalog.layer(name).await
    {
        return Err(Cause::new("the members of a layer group", cause.reason).into());
    }
    let mut decision = context.asker.decide_within(name, path, &context.catalog);
    if decision.grant.is_some()
        && context.catalog.has_asked_for_groups(name)
        && let Some(denial) = placement::check_trees(context, name, path).await?
    {
        decision = denial;
    }
    if decision.grant.is_none() {
        context.verdict.hiding_rules.extend(&decision.rules);
        return Ok(Expansion { slots: Vec::new(), altered: true });
    }
    if *is_group {
        path.push(name.clone());
        let nested = Box::pin(members(context, path, style, entry)).await;
        path.pop();
        return nested;
    }
    let found = context.catalog.layer(name).await;
    if matches!(found, Fact::Absent) {
        // GeoServer may still draw it, if the group goes by name.
        let unknown = Granted { layer: Arc::new(Layer::new(name.clone(), Kind::Picture)), decision };
        return Ok(Expansion { slots: Vec::new(), altered: is_limited(&unknown) });
    }
    let granted = Granted::new(found.require()?, decision);
    context.note(&granted);
    let is_kept = !style.is_empty() && style::permits(&granted, style);
    let chosen = if is_kept { style.clone() } else { style::choose(&granted, "")? };
    let altered = chosen != *style;
    Ok(Expansion {
        slots: vec![Slot { styled_by_group: true, ..Slot::new(granted, entry, chosen) }],
        altered,
    })
}

fn is_limited(granted: &Granted) -> bool {
    granted.limits_data() || granted.grant().limits_styles()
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
    let Some(first) = all.slots.first().map(|slot| &slot.granted) else { return Ok(all) };
    if !all.is_uniform() {
        return Err(Exception::refused(format!(
            "GeoServer draws the opaque group {name} only as a whole, so it cannot be held to rules that \
             differ between its members or hide columns, nor told from a layer of its name; ask for another layer"
        )));
    }
    let mut filterable = true;
    for slot in all.slots.iter().filter(|_| first.grant().read != Filter::Include) {
        filterable &= granules::own_filter(context, &slot.granted.layer).await? == Some(Filter::Include);
    }
    let layer = Layer {
        filterable,
        crs: first.layer.crs,
        lon_lat_bounds: first.layer.lon_lat_bounds,
        ..Layer::new(name, Kind::Group)
    };
    let granted = Granted { layer: Arc::new(layer), decision: first.decision.clone() };
    let members = all.slots.iter().flat_map(Slot::layers).cloned().collect();
    Ok(Expansion { slots: vec![Slot { members, ..Slot::new(granted, entry, style.into()) }], altered: false })
}
