//! The names in a map, as the permitted layers that are drawn for them.

use super::style;
use super::supplied::{self, Supplied};
use crate::catalog::{Kind, Member, Mode, Name};
use crate::enforce::{Context, Granted, Limit, Purpose};
use crate::ows::Exception;
use crate::ows::wms::sld::{Sld, Style, StyledLayer};
use crate::ows::wms::{Entry, Map};

const MAX_LAYERS: usize = 1000;
const MAX_NESTING: usize = 32;

/// One layer of a map as it goes upstream.
#[derive(Clone)]
pub struct Slot {
    pub granted: Granted,
    pub entry: Entry,
    pub supplied: Supplied,
    /// Whether a group chose the style, and not the client.
    pub styled_by_group: bool,
}

/// What is drawn, from the bottom up.
pub enum Part {
    Layer(Slot),
    /// Features that came with the client's style document.
    Foreign(StyledLayer),
}

#[derive(Default)]
pub struct Expansion {
    /// Empty if the caller may see no member.
    pub slots: Vec<Slot>,
    /// Whether a member was left out, or got another style than its group gives it.
    pub altered: bool,
}

impl Slot {
    pub(super) fn new(granted: Granted, entry: &Entry, style: String) -> Self {
        let entry = Entry { name: granted.layer.name.to_string(), style, ..entry.clone() };
        Self { granted, entry, supplied: Supplied::default(), styled_by_group: false }
    }
}

impl Part {
    pub fn into_slot(self) -> Option<Slot> {
        if let Self::Layer(slot) = self { Some(slot) } else { None }
    }
}

pub fn missing(name: &str) -> Exception {
    Exception::new("LayerNotDefined", format!("Could not find layer {name}")).at("layers")
}

/// Everything that a map draws, with its styles chosen and checked.
pub async fn parts(context: &mut Context<'_>, map: &Map) -> Result<Vec<Part>, Exception> {
    let names_layers = map.entries.iter().any(|entry| !entry.name.is_empty());
    let mut parts = match &map.sld {
        Some(sld) if !names_layers => named_by_style(context, map, sld).await?,
        _ if !names_layers => {
            let message = "The request must name its layers in LAYERS or SLD_BODY";
            return Err(Exception::new("LayerNotDefined", message).at("layers"));
        }
        library => named_by_list(context, map, library.as_ref()).await?,
    };
    for part in &mut parts {
        match part {
            Part::Layer(slot) => {
                supplied::check_remote(context, map, &slot.granted)?;
                style::check(context, slot).await?;
            }
            Part::Foreign(layer) => supplied::check_foreign(context, layer).await?,
        }
    }
    Ok(parts)
}

async fn named_by_list(
    context: &mut Context<'_>,
    map: &Map,
    library: Option<&Sld>,
) -> Result<Vec<Part>, Exception> {
    let mut parts = Vec::new();
    for entry in &map.entries {
        let granted = find(context, &entry.name, Purpose::Data).await?.ok_or_else(|| missing(&entry.name))?;
        let styled = |name: &Name, asked: &str| {
            let is_it = |layer: &&StyledLayer| layer.name == asked || Name::parse(&layer.name) == *name;
            library?.layers.iter().filter(|layer| layer.foreign.is_none()).find(is_it)
        };
        let mut slots = match styled(&granted.layer.name, &entry.name) {
            Some(layer) if granted.layer.kind != Kind::Group => {
                vec![in_style(context, granted, entry, layer, layer.style(&entry.style))?]
            }
            _ => expand(context, granted, entry).await?.slots,
        };
        for slot in slots.iter_mut().filter(|slot| slot.supplied.is_empty()) {
            if let Some(layer) = styled(&slot.granted.layer.name, &slot.entry.name) {
                *slot = in_style(
                    context,
                    slot.granted.clone(),
                    &slot.entry,
                    layer,
                    layer.style(&slot.entry.style),
                )?;
            }
        }
        add(context, &mut parts, slots, || missing(&entry.name))?;
    }
    Ok(parts)
}

async fn named_by_style(context: &mut Context<'_>, map: &Map, sld: &Sld) -> Result<Vec<Part>, Exception> {
    let mut parts = Vec::new();
    for (at, layer) in sld.layers.iter().enumerate() {
        if layer.foreign.is_some() {
            parts.push(Part::Foreign(layer.clone()));
            continue;
        }
        let unknown = || Exception::other(format!("Unknown layer: {}", layer.name));
        let granted = find(context, &layer.name, Purpose::Data).await?.ok_or_else(unknown)?;
        let entry = map.entries.get(at).cloned().unwrap_or_else(|| Entry::new(""));
        let slots = match layer.styles.as_slice() {
            _ if granted.layer.kind == Kind::Group => expand(context, granted, &entry).await?.slots,
            [] => vec![in_style(context, granted, &entry, layer, None)?],
            styles => {
                let slot = |style| in_style(context, granted.clone(), &entry, layer, Some(style));
                styles.iter().map(slot).collect::<Result<_, _>>()?
            }
        };
        add(context, &mut parts, slots, unknown)?;
    }
    Ok(parts)
}

fn add(
    context: &mut Context,
    parts: &mut Vec<Part>,
    slots: Vec<Slot>,
    missing: impl Fn() -> Exception,
) -> Result<(), Exception> {
    if slots.is_empty() {
        return Err(context.disown(missing()));
    }
    parts.extend(slots.into_iter().map(Part::Layer));
    if parts.len() > MAX_LAYERS { Err(too_many()) } else { Ok(()) }
}

fn too_many() -> Exception {
    Exception::refused(format!("A map may draw at most {MAX_LAYERS} layers; ask for fewer"))
}

/// A layer in one of the styles that the client's document gives it.
pub(super) fn in_style(
    context: &Context,
    granted: Granted,
    entry: &Entry,
    layer: &StyledLayer,
    style: Option<&Style>,
) -> Result<Slot, Exception> {
    let supplied =
        Supplied { body: style.and_then(|style| style.body.clone()), constraints: layer.constraints.clone() };
    let stored = match &supplied.body {
        Some(_) => String::new(),
        None => style::choose(context, &granted, style.map_or(&entry.style, |style| &style.name))?,
    };
    Ok(Slot { supplied, ..Slot::new(granted, entry, stored) })
}

pub async fn find(
    context: &mut Context<'_>,
    name: &str,
    purpose: Purpose,
) -> Result<Option<Granted>, Exception> {
    context.find(&Name::parse(name), purpose, |_| true).await
}

/// A layer as itself, and a group as its permitted members, each with the entry's filter and options.
pub async fn expand(
    context: &mut Context<'_>,
    granted: Granted,
    entry: &Entry,
) -> Result<Expansion, Exception> {
    let by_name =
        |granted, style| Expansion { slots: vec![Slot::new(granted, entry, style)], altered: false };
    if granted.layer.kind != Kind::Group {
        let style = style::choose(context, &granted, &entry.style)?;
        return Ok(by_name(granted, style));
    }
    if context.asker.caller.is_administrator() {
        return Ok(by_name(granted, entry.style.clone()));
    }
    let mut expansion = Expansion::default();
    let mut path = vec![granted.layer.name.clone()];
    let styles_known = add_members(context, &mut path, &entry.style, entry, &mut expansion).await?;
    if expansion.altered {
        context.limit(Limit::Layers);
    }
    let is_limited = |slot: &Slot| slot.granted.limits_data() || slot.granted.grant().limits_styles();
    if !styles_known && !expansion.altered && !expansion.slots.iter().any(is_limited) {
        return Ok(by_name(granted, entry.style.clone()));
    }
    Ok(expansion)
}

/// Adds the members of the last group in `path`. False if the styles that it gives them are not known.
async fn add_members(
    context: &mut Context<'_>,
    path: &mut Vec<Name>,
    style: &str,
    entry: &Entry,
    expansion: &mut Expansion,
) -> Result<bool, Exception> {
    let Some(name) = path.last().filter(|_| path.len() <= MAX_NESTING) else { return Err(too_many()) };
    let mut group = context.catalog.group(name).await?;
    if group.mode == Mode::Container && path.len() == 1 {
        return Ok(true);
    }
    if group.drawn(style).is_some_and(|members| members.iter().any(|member| member.name.is_none())) {
        group = context.catalog.flattened_group(name).await?;
    }
    let members =
        group.drawn(if group.complete { style } else { "" }).ok_or_else(|| style::missing(style))?;
    let mut styles_known = group.complete;
    for Member { name, is_group, style } in members {
        let Some(name) = name else { continue };
        let decision = context.asker.decide_within(name, path, &context.edition);
        if decision.grant.is_none() {
            context.verdict.hiding_rules.extend(&decision.rules);
            expansion.altered = true;
        } else if *is_group {
            path.push(name.clone());
            styles_known &= Box::pin(add_members(context, path, style, entry, expansion)).await?;
            path.pop();
        } else if let Some(layer) = context.catalog.layer(name).await? {
            let granted = Granted { layer, decision };
            context.note(&granted);
            let keeps = style.is_empty() || style::permits(&granted, style);
            let chosen = if keeps && !style.is_empty() {
                style.clone()
            } else {
                style::choose(context, &granted, "")?
            };
            expansion.altered |= chosen != *style;
            expansion.slots.push(Slot { styled_by_group: true, ..Slot::new(granted, entry, chosen) });
        }
        if expansion.slots.len() > MAX_LAYERS {
            return Err(too_many());
        }
    }
    Ok(styles_known)
}
