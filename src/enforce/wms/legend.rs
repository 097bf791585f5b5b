//! GetLegendGraphic. A legend shows a style's rules, and can count the features that match each.

use super::rows;
use super::slot::{self, Slot};
use super::{guard, outgoing, style, supplied, undescribed};
use crate::area::Cover;
use crate::enforce::clip::Clip;
use crate::enforce::{Context, Finish, Granted, Permitted, Plan, Purpose};
use crate::geoserver::catalog::Kind;
use crate::ows::wms::sld::{Sld, StyledLayer};
use crate::ows::wms::{Entry, Map, write_entries};
use crate::ows::{Exception, ImageFormat, Outgoing};

/// The legends of a group's permitted members, to be put one below the other.
pub struct Legends {
    pub requests: Vec<Permitted>,
    /// `None` for JSON.
    pub format: Option<ImageFormat>,
    pub background: Option<[u8; 3]>,
}

pub async fn plan(context: &mut Context<'_>, mut map: Map) -> Result<Plan, Exception> {
    let Some(entry) = map.entries.first().filter(|entry| !entry.name.is_empty()).cloned() else {
        return of_style(context, &map).await;
    };
    let missing = || Exception::other(format!("{} layer does not exist.", entry.name));
    let granted = slot::find(context, &entry.name, Purpose::Description).await?.ok_or_else(missing)?;
    let mut slots = members(context, &map, granted, &entry).await?;
    let finish = guard(&mut map, &slots);
    for slot in &mut slots {
        supplied::check_remote(context, &map, &slot.granted)?;
        style::check(context, slot).await?;
        limit(context, &map, slot).await?;
    }
    if counts(&map) {
        super::dimension::settle(context, &mut map, slots.iter_mut().collect()).await?;
    }
    match slots.as_slice() {
        [] => Err(missing()),
        [slot] => Ok(Plan::forward(request(context, &map, slot)?, finish)),
        members => stack(context, map, members),
    }
}

/// The layer, or the group itself where GeoServer's legend of it shows only what is permitted.
async fn members(
    context: &mut Context<'_>,
    map: &Map,
    granted: Granted,
    entry: &Entry,
) -> Result<Vec<Slot>, Exception> {
    if let Some(layer) = supplied_layer(map).filter(|_| granted.layer.kind != Kind::Group) {
        return Ok(vec![slot::in_style(granted, entry, layer, layer.style(&entry.style))?]);
    }
    let expansion = super::expand(context, granted.clone(), entry).await?;
    let bears_on_legend = |Slot { granted, .. }: &Slot| {
        granted.grant().attributes.is_some() || (counts(map) && granted.limits_data())
    };
    let is_whole = !expansion.altered && !expansion.slots.iter().any(bears_on_legend);
    if granted.layer.kind == Kind::Group && is_whole && !expansion.slots.is_empty() {
        return Ok(vec![Slot::new(granted, entry, entry.style.clone())]);
    }
    Ok(expansion.slots)
}

fn supplied_layer(map: &Map) -> Option<&StyledLayer> {
    let layers = &map.sld.as_ref()?.layers;
    let asked = map.entries.first().map_or(map.option("STYLE").unwrap_or_default(), |entry| &entry.style);
    let named = layers.iter().find(|layer| layer.styles.iter().any(|style| style.name == asked));
    named.or_else(|| layers.iter().find(|layer| !layer.styles.is_empty()))
}

fn counts(map: &Map) -> bool {
    ["COUNTMATCHED", "HIDEEMPTYRULES"].iter().any(|key| map.legend_options.may_be_on(key))
}

/// Limits what is counted. A raster never is.
async fn limit(context: &Context<'_>, map: &Map, slot: &mut Slot) -> Result<(), Exception> {
    rows::check(context, slot).await?;
    let counts = counts(map);
    if counts {
        super::dimension::check(context, slot).await?;
    }
    match slot.granted.layer.kind {
        Kind::Picture if counts => return undescribed::refuse(context, &slot.granted, "a count").await,
        Kind::Raster | Kind::Picture => return Ok(()),
        Kind::Group if counts && slot.granted.grant().area().is_some() => {
            return Err(Exception::refused("An opaque group's features cannot be counted within your area"));
        }
        Kind::Group | Kind::Vector => {}
    }
    if let Some(Clip { area, .. }) = rows::cutting(context, &slot.granted).await?.filter(|_| counts)
        && let Some(bounds) = map.frame.bounds()?
        && area.cover(bounds, map.frame.crs()?.unwrap_or(area.crs()))? != Cover::Inside
    {
        return Err(Exception::refused(
            "Features that are cut to your area are counted only in a BBOX inside it",
        ));
    }
    let outline = rows::border(slot, None, rows::room(map))?;
    rows::limit(context, slot, outline.as_ref()).await
}

fn stack(context: &Context, mut map: Map, members: &[Slot]) -> Result<Plan, Exception> {
    let asked = map.option("FORMAT").unwrap_or_default();
    let format = ImageFormat::parse(asked);
    if format.is_none() && !asked.eq_ignore_ascii_case("application/json") {
        return Err(Exception::new(
            "InvalidFormat",
            "Ask for this group's legend as image/png or application/json",
        ));
    }
    let background = map.background(format.is_none_or(ImageFormat::holds_transparency))?;
    if format.is_some() {
        // GeoServer heads each member of a group with its title.
        map.legend_options.set_default("FORCETITLES", "on").set_default("FORCELABELS", "on");
        map.options.set("FORMAT", "image/png");
    }
    let requests = members.iter().map(|slot| request(context, &map, slot).map(Permitted));
    Ok(Plan::Stack(Legends { requests: requests.collect::<Result<_, _>>()?, format, background }))
}

fn request(context: &Context, map: &Map, slot: &Slot) -> Result<Outgoing, Exception> {
    let slots = std::slice::from_ref(slot);
    let mut kvp = map.parameters("GetLegendGraphic");
    slot.values.write(&mut kvp);
    let entries = supplied::write(context, &mut kvp, map, slots)?;
    write_entries(&mut kvp, &entries, rows::language(map, slots))?;
    kvp.remove("LAYERS").remove("STYLES").set("LAYER", &slot.entry.name);
    kvp.set_some("STYLE", entries.first().map(|entry| &entry.style).filter(|style| !style.is_empty()));
    Ok(outgoing(context, slots, kvp))
}

/// A legend without a layer, which GeoServer draws when `strict` is false.
async fn of_style(context: &Context<'_>, map: &Map) -> Result<Plan, Exception> {
    let mut kvp = map.parameters("GetLegendGraphic");
    kvp.set_some("SLD", map.remote_sld.as_deref().map(|url| supplied::trusted(context, url)).transpose()?);
    let asked = map.option("STYLE").unwrap_or_default();
    let picked = supplied_layer(map).and_then(|layer| layer.style(asked));
    match (picked.and_then(|style| Some((style, style.body.as_ref()?))), &map.sld) {
        (Some((style, body)), Some(sld)) => {
            supplied::check_reach(context, &body.reach(), true)?;
            let layer = StyledLayer {
                name: "legend".into(),
                styles: vec![style.clone()],
                constraints: None,
                foreign: None,
            };
            kvp.remove("STYLE")
                .set("SLD_BODY", Sld { symbology: sld.symbology, layers: vec![layer] }.write());
        }
        _ if map.remote_sld.is_some() => drop(kvp.remove("STYLE")),
        _ if style::may_show_hidden_columns(context, asked) => return Err(style::missing(asked)),
        _ => style::require(context, asked).await?,
    }
    Ok(Plan::forward(outgoing(context, &[], kvp), Finish::Links))
}
