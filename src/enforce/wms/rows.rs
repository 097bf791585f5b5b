//! One layer's filter: the client's, checked, with the grant's rows and area added.

use geo::Rect;

use super::Slot;
use crate::area::{Area, Crs, Grid};
use crate::catalog::{Column, Kind, Schema};
use crate::enforce::{Context, Granted};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wms::{Language, Map};

/// As many vertices as fit into one form, beside the client's own parameters.
pub const MAX_VERTICES: usize = 3000;
/// A smaller area is sent whole, which spares the cut and keeps GeoServer's request the same for every tile.
const SENT_WHOLE: usize = 100;
/// How many pixels a symbol or label is taken to reach from its feature.
const SYMBOL_REACH: f64 = 256.0;

/// The ground whose features can show in a map.
#[derive(Clone, Copy)]
pub struct Surroundings {
    pub bounds: Rect,
    pub crs: Crs,
}

impl Surroundings {
    pub fn of(map: &Map, grid: &Grid) -> Self {
        let buffer = map.option("BUFFER").and_then(|pixels| pixels.parse::<u16>().ok()).map_or(0.0, f64::from);
        let bounds = grid.bounds();
        let pixel = (bounds.width() / f64::from(grid.width)).max(bounds.height() / f64::from(grid.height));
        let margin = (pixel * SYMBOL_REACH.max(buffer)).min(bounds.width().max(bounds.height()));
        let margin = geo::coord! { x: margin, y: margin };
        Self { bounds: Rect::new(bounds.min() - margin, bounds.max() + margin), crs: grid.crs }
    }
}

/// The part of an area that matters, in at most that many vertices. It never reaches beyond the area.
pub fn outline(area: &Area, near: Option<Surroundings>, max_vertices: usize) -> Result<Area, Exception> {
    match near {
        Some(near) if area.vertices() > SENT_WHOLE.min(max_vertices) => {
            Ok(area.cut(near.bounds, near.crs)?.shrunk_to(max_vertices))
        }
        _ => Ok(area.shrunk_to(max_vertices)),
    }
}

/// The column that a client's name means. A hidden one is as missing as one that does not exist.
pub fn column<'a>(granted: &Granted, schema: &'a Schema, spelt: &str) -> Result<&'a Column, Exception> {
    let bare = || schema.column(spelt.rsplit_once(':')?.1).filter(|_| !spelt.contains(['/', '[', '(', '|']));
    let found = if spelt.is_empty() { schema.geometry() } else { schema.column(spelt).or_else(bare) };
    found.filter(|column| granted.grant().reads(&column.name)).ok_or_else(|| {
        Exception::invalid("propertyName", format!("{} has no column {spelt:?}", granted.layer.name))
    })
}

/// Checks the client's filter and order, which still stand alone.
pub async fn check(context: &Context<'_>, slot: &mut Slot) -> Result<(), Exception> {
    let Slot { granted, entry, .. } = slot;
    if !context.asker.caller.is_administrator() {
        entry.filter.check_functions(&context.settings().functions)?;
    }
    let grant = granted.grant();
    let is_plain = matches!(entry.filter, Filter::Include | Filter::Ids(_)) && entry.sort.is_empty();
    if is_plain || granted.layer.kind != Kind::Vector || (grant.attributes.is_none() && grant.clip_area().is_none()) {
        return Ok(());
    }
    let schema = context.catalog.schema(&granted.layer).await?;
    let name = |spelt: &str| column(granted, &schema, spelt).map(|column| column.name.clone());
    entry.filter = entry.filter.try_map_properties(name)?;
    for key in &mut entry.sort {
        key.column = name(&key.column)?;
    }
    Ok(())
}

/// Adds the grant's rows and the given outline of its area. True if that changed the filter.
pub async fn limit(context: &Context<'_>, slot: &mut Slot, outline: Option<&Area>) -> Result<bool, Exception> {
    let Slot { granted, entry, .. } = slot;
    let (layer, rows) = (&granted.layer, granted.read_filter());
    if rows != Filter::Include && !layer.takes_filters() {
        let message = format!("Your rules filter the rows of {}, which GeoServer cannot do for such a layer", layer.name);
        return Err(Exception::refused(message));
    }
    let touching = match outline.filter(|_| layer.kind == Kind::Vector) {
        Some(area) => Filter::intersects(&column(granted, &*context.catalog.schema(layer).await?, "")?.name, area),
        None => Filter::Include,
    };
    let added = Filter::all([rows, touching]);
    let changes = added != Filter::Include;
    entry.filter = Filter::all([added, std::mem::replace(&mut entry.filter, Filter::Include)]);
    Ok(changes)
}

/// ECQL, unless the client wrote XML, which can say more.
pub fn language(map: &Map, slots: &[Slot]) -> Language {
    if slots.iter().all(|slot| slot.entry.filter == Filter::Include) { Language::Ecql } else { map.language }
}

/// The value of `clip` for an area, and for the client's own clip within it. It is in the map's
/// CRS, because GeoServer ignores a clip that it fails to reproject.
pub fn clip(map: &Map, area: &Area, crs: Crs, max_vertices: usize) -> Result<Option<String>, Exception> {
    let mut area = area.to_crs(crs)?;
    if let Some(own) = map.option("CLIP") {
        let own = if own.contains(';') { own.to_owned() } else { format!("SRID={};{own}", crs.code()) };
        area = area.intersection(&Area::from_wkt(&own).map_err(|error| Exception::invalid("clip", error))?)?;
    }
    let area = area.shrunk_to(max_vertices);
    Ok(Some(area.to_ewkt()).filter(|_| !area.is_empty()))
}
