//! The names in a map, as the permitted layers that are drawn for them.

use super::supplied::{self, Supplied};
use super::values::Values;
use super::{expand, style};
use crate::enforce::{Context, Granted, Purpose};
use crate::filter::Filter;
use crate::geoserver::catalog::{Kind, Name};
use crate::ows::wms::sld::{Sld, Style, StyledLayer};
use crate::ows::wms::{Entry, Map, too_large};
use crate::ows::{Exception, Outgoing};
use crate::support::limits::Limits;

/// Each draws the layer once more, with a copy of its filter.
const MAX_STYLES: usize = 50;

/// One layer of a map as it goes upstream.
#[derive(Clone)]
pub struct Slot {
    pub granted: Granted,
    pub entry: Entry,
    pub supplied: Supplied,
    pub values: Values,
    /// Whether a group chose the style, and not the client.
    pub styled_by_group: bool,
    /// Of a group that goes upstream by its name.
    pub members: Vec<Granted>,
}

/// What is drawn, from the bottom up.
#[expect(clippy::large_enum_variant, reason = "nearly every part is a layer")]
pub enum Part {
    Layer(Slot),
    /// Features that came with the client's style document.
    Foreign(StyledLayer),
}

impl Slot {
    pub(super) fn new(granted: Granted, entry: &Entry, style: String) -> Self {
        let entry = Entry { name: granted.layer.name.to_string(), style, ..entry.clone() };
        Self {
            granted,
            entry,
            supplied: Supplied::default(),
            values: Values::default(),
            styled_by_group: false,
            members: Vec::new(),
        }
    }

    /// The layers that GeoServer draws for it.
    pub fn layers(&self) -> &[Granted] {
        if self.members.is_empty() { std::slice::from_ref(&self.granted) } else { &self.members }
    }

    /// Adds a condition after those that it has.
    pub(super) fn narrow(&mut self, condition: Filter) {
        self.entry.filter =
            Filter::all([std::mem::replace(&mut self.entry.filter, Filter::Include), condition]);
    }
}

impl Part {
    pub fn slot(&self) -> Option<&Slot> {
        if let Self::Layer(slot) = self { Some(slot) } else { None }
    }

    pub fn slot_mut(&mut self) -> Option<&mut Slot> {
        if let Self::Layer(slot) = self { Some(slot) } else { None }
    }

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
    // A style goes upstream, and is checked, once for each layer that is drawn in it.
    let supplied = parts.iter().filter_map(Part::slot).map(|slot| &slot.supplied);
    let fragments = supplied.flat_map(|supplied| supplied.body.iter().chain(&supplied.constraints));
    if fragments.map(|fragment| fragment.length).sum::<usize>() > Outgoing::MAX_FORM {
        return Err(too_large());
    }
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
    let is_scoped = context.scope.workspace.is_some();
    for entry in &map.entries {
        let granted = find(context, &entry.name, Purpose::Data).await?.ok_or_else(|| missing(&entry.name))?;
        let styled = |name: &Name, asked: &str| {
            let is_it = |layer: &&StyledLayer| {
                layer.name == asked
                    || Name::parse(&layer.name) == *name
                    || (is_scoped && layer.name == name.local)
            };
            library?.layers.iter().filter(|layer| layer.foreign.is_none()).find(is_it)
        };
        let mut slots = match styled(&granted.layer.name, &entry.name) {
            Some(layer) if granted.layer.kind != Kind::Group => {
                vec![in_style(granted, entry, layer, layer.style(&entry.style))?]
            }
            _ => expand(context, granted, entry).await?.slots,
        };
        for slot in
            slots.iter_mut().filter(|slot| slot.supplied.is_empty() && slot.granted.layer.kind != Kind::Group)
        {
            if let Some(layer) = styled(&slot.granted.layer.name, &slot.entry.name) {
                *slot = in_style(slot.granted.clone(), &slot.entry, layer, layer.style(&slot.entry.style))?;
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
            Limits::in_force().check_layers(parts.len())?;
            continue;
        }
        let unknown = || Exception::other(format!("Unknown layer: {}", layer.name));
        let granted = find(context, &layer.name, Purpose::Data).await?.ok_or_else(unknown)?;
        let entry = map.entries.get(at).cloned().unwrap_or_else(|| Entry::new(""));
        let slots = match layer.styles.as_slice() {
            _ if granted.layer.kind == Kind::Group => expand(context, granted, &entry).await?.slots,
            [] => vec![in_style(granted, &entry, layer, None)?],
            styles if styles.len() > MAX_STYLES => {
                return Err(Exception::refused(format!(
                    "A layer is drawn in more than the limit of {MAX_STYLES} styles at once"
                )));
            }
            styles => {
                let slot = |style| in_style(granted.clone(), &entry, layer, Some(style));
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
    Ok(Limits::in_force().check_layers(parts.len())?)
}

/// A layer in one of the styles that the client's document gives it.
pub(super) fn in_style(
    granted: Granted,
    entry: &Entry,
    layer: &StyledLayer,
    style: Option<&Style>,
) -> Result<Slot, Exception> {
    let supplied =
        Supplied { body: style.and_then(|style| style.body.clone()), constraints: layer.constraints.clone() };
    let stored = match &supplied.body {
        Some(_) => String::new(),
        None => style::choose(&granted, style.map_or(&entry.style, |style| &style.name))?,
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
