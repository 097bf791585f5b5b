//! One layer's filter: the client's, checked, with the grant's rows and area added.

use geo::Rect;

use super::{Slot, undescribed};
use crate::area::{Area, Grid, Room, Surroundings};
use crate::enforce::clip::Clip;
use crate::enforce::source::{check_functions, prepare_for_cql};
use crate::enforce::{Context, Granted, Source, granules};
use crate::filter::Filter;
use crate::geoserver::catalog::Kind;
use crate::ows::Exception;
use crate::ows::wms::{Language, Map};

/// What outlines may take of one form, beside the client's own parameters.
const OUTLINE_BYTES: usize = 135_000;
/// A smaller area is sent whole, which spares the cut and keeps GeoServer's request the same for every tile.
const SENT_WHOLE: usize = 100;
/// How many pixels a symbol or label is taken to reach from its feature.
pub const SYMBOL_REACH: f64 = 256.0;

/// The room for all the outlines of one request.
pub fn room(map: &Map) -> Room {
    Room { bytes: OUTLINE_BYTES, ring_bytes: if matches!(map.language, Language::Ecql) { 12 } else { 240 } }
}

/// How many pixels around a feature the client wants searched.
pub fn buffer(map: &Map) -> f64 {
    map.option("BUFFER").and_then(|pixels| pixels.parse::<u16>().ok()).map_or(0.0, f64::from)
}

/// The ground whose features can show in a map.
pub fn surroundings(map: &Map, grid: &Grid) -> Surroundings {
    let bounds = grid.bounds();
    let pixel = (bounds.width() / f64::from(grid.width)).max(bounds.height() / f64::from(grid.height));
    let margin = (pixel * SYMBOL_REACH.max(buffer(map))).min(bounds.width().max(bounds.height()));
    let margin = geo::coord! { x: margin, y: margin };
    Surroundings::new(Rect::new(bounds.min() - margin, bounds.max() + margin), grid.crs)
}

pub fn is_sent_whole(area: &Area, room: Room) -> bool {
    area.vertices() <= SENT_WHOLE && room.taken_by(area) <= room.bytes
}

/// The outline that a vector layer's features must touch, in the layer's CRS.
pub fn border(slot: &Slot, near: Option<Surroundings>, room: Room) -> Result<Option<Area>, Exception> {
    if slot.granted.layer.kind != Kind::Vector {
        return Ok(None);
    }
    match slot.granted.native_area()? {
        Some(area) if !is_sent_whole(&area, room) => Ok(Some(area.outline(near, room)?)),
        whole => Ok(whole),
    }
}

/// `None` unless the grant cuts the layer's geometries.
pub async fn cutting(context: &Context<'_>, granted: &Granted) -> Result<Option<Clip>, Exception> {
    if granted.layer.kind != Kind::Vector || granted.grant().clip_area().is_none() {
        return Ok(None);
    }
    Source::of(context, granted.clone()).await?.clip()
}

/// Checks the client's filter and order, which still stand alone.
pub async fn check(context: &Context<'_>, slot: &mut Slot) -> Result<(), Exception> {
    let Slot { granted, entry, .. } = slot;
    check_functions(context, &entry.filter)?;
    if granted.limits_data() && granted.layer.kind == Kind::Vector {
        prepare_for_cql(context, granted, &mut entry.filter).await?;
    }
    let grant = granted.grant();
    let is_plain = matches!(entry.filter, Filter::Include | Filter::Ids(_)) && entry.sort.is_empty();
    if !is_plain && grant.clip_area().is_some() {
        undescribed::refuse(context, granted, "a filter or an order").await?;
    }
    if is_plain
        || granted.layer.kind != Kind::Vector
        || (grant.attributes.is_none() && grant.clip_area().is_none())
    {
        return Ok(());
    }
    let source = Source::of(context, granted.clone()).await?;
    entry.filter = source.confine(source.check(context, &entry.filter)?, false)?;
    let clip = source.clip()?;
    for key in &mut entry.sort {
        key.column = source.column(&key.column)?;
        if clip.as_ref().is_some_and(|clip| clip.cuts(&key.column)) {
            return Err(Exception::refused(format!(
                "{} is cut to your area, so it cannot be sorted by its geometry",
                entry.name
            )));
        }
    }
    Ok(())
}

/// Adds the grant's rows and the [`border`] of its area.
pub async fn limit(context: &Context<'_>, slot: &mut Slot, outline: Option<&Area>) -> Result<(), Exception> {
    let Slot { granted, entry, .. } = slot;
    let layer = &granted.layer;
    if granted.grant().read != Filter::Include {
        granules::prepare(context, layer, &mut entry.filter).await?;
    }
    let schema = if outline.is_some() { Some(context.catalog.schema(layer).await.require()?) } else { None };
    let added = Source { granted: granted.clone(), schema }.rows_touching(outline);
    entry.filter = Filter::all([added, std::mem::replace(&mut entry.filter, Filter::Include)]);
    Ok(())
}

/// Under a limit it is ECQL. WMS fails on some XML filters that WFS reads, such as an id beside an area.
pub fn language(map: &Map, slots: &[Slot]) -> Language {
    if slots.iter().any(|slot| slot.granted.limits_data()) { Language::Ecql } else { map.language }
}

/// The value of `clip` for an area, and for the client's own clip within it. It is in the map's
/// CRS, because GeoServer ignores a clip that it fails to reproject. Give the area in the layer's
/// CRS: GeoServer moves only the vertices there, so it needs enough of them.
pub fn clip(map: &Map, area: &Area, near: Surroundings, room: Room) -> Result<Option<Area>, Exception> {
    let crs = near.crs;
    let mut area = area.to_crs(crs)?.outline(Some(near).filter(|_| area.vertices() > SENT_WHOLE), room)?;
    if let Some(own) = map.option("CLIP") {
        let own = if own.contains(';') { own.to_owned() } else { format!("SRID={};{own}", crs.code()) };
        area =
            area.intersection(&Area::from_wkt(&own).map_err(|error| Exception::invalid("clip", error))?)?;
        area = area.outline(None, room)?;
    }
    Ok(Some(area).filter(|area| !area.is_empty()))
}
