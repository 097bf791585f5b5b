//! Layer groups, as their permitted members.

use std::sync::Arc;

use super::slot::Slot;
use super::style;
use crate::catalog::{Kind, Layer, Member, Mode, Name};
use crate::enforce::{Context, Granted, Limit, granules};
use crate::filter::Filter;
use crate::limits::{Exceeded, Limits};
use crate::ows::Exception;
use crate::ows::wms::Entry;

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
    let mut group = context.catalog.group(&name).await?;
    let mut all = Expansion::default();
    if group.mode == Mode::Container && path.len() == 1 {
        return Ok(all);
    }
    if group.drawn(style).is_some_and(|members| members.iter().any(|member| member.name.is_none())) {
        group = context.catalog.flattened_group(&name).await?;
    }
    for member in group.drawn(if group.complete { style } else { "" }).ok_or_else(|| style::missing(style))? {
        let one = self::member(context, path, member, entry).await?;
        all.altered |= one.altered;
        all.slots.extend(one.slots);
        Limits::in_force().check_layers(all.slots.len())?;
    }
    let is_limited = |slot: &Slot| slot.granted.limits_data() || slot.granted.grant().limits_styles();
    let keeps_styles_by_name = !group.complete && !all.altered && !all.slots.iter().any(is_limited);
    // GeoServer draws a member of an opaque group only through that group, even for its administrator.
    let is_concealed = |slot: &Slot| context.edition.ancestors(&slot.granted.layer.name).conceal();
    let may_be_opaque = all.slots.iter().any(|slot| may_be_concealed(context, &slot.granted.layer));
    if keeps_styles_by_name || all.slots.iter().any(is_concealed) || (may_be_opaque && all.is_uniform()) {
        return by_name(context, name, style, entry, all).await;
    }
    Ok(all)
}

async fn member(
    context: &mut Context<'_>,
    path: &mut Vec<Name>,
    Member { name, is_group, style }: &Member,
    entry: &Entry,
) -> Result<Expansion, Exception> {
    let Some(name) = name else { return Ok(Expansion::default()) };
    let decision = context.asker.decide_within(name, path, &context.edition);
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
    let Some(layer) = context.catalog.layer(name).await? else { return Ok(Expansion::default()) };
    let granted = Granted { layer, decision };
    context.note(&granted);
    let is_kept = !style.is_empty() && style::permits(&granted, style);
    let chosen = if is_kept { style.clone() } else { style::choose(&granted, "")? };
    let altered = chosen != *style;
    Ok(Expansion {
        slots: vec![Slot { styled_by_group: true, ..Slot::new(granted, entry, chosen) }],
        altered,
    })
}

/// Without the REST API, a member of an opaque group shows only by its absence from WMS's list.
/// But the root of an Earth observation group is absent too.
fn may_be_concealed(context: &Context, layer: &Layer) -> bool {
    layer.kind != Kind::Group && layer.styles.is_empty() && !context.edition.has_rest_access()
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
             differ between its members or hide columns; ask for another layer"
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
