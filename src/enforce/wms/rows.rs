//! One layer's filter: the client's, checked, with the grant's rows and area added.

use geo::Rect;

use super::Slot;
use crate::area::{Area, Crs, Grid};
use crate::catalog::Kind;
use crate::enforce::clip::Clip;
use crate::enforce::source::check_functions;
use crate::enforce::{Context, Granted, Source};
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wms::Map;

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
        let buffer =
            map.option("BUFFER").and_then(|pixels| pixels.parse::<u16>().ok()).map_or(0.0, f64::from);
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

/// The outline that a vector layer's features must touch, in the layer's CRS.
pub fn border(
    slot: &Slot,
    near: Option<Surroundings>,
    max_vertices: usize,
) -> Result<Option<Area>, Exception> {
    if slot.granted.layer.kind != Kind::Vector {
        return Ok(None);
    }
    slot.granted.native_area()?.map(|area| outline(&area, near, max_vertices)).transpose()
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
    let grant = granted.grant();
    let is_plain = matches!(entry.filter, Filter::Include | Filter::Ids(_)) && entry.sort.is_empty();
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
    if granted.grant().read != Filter::Include && !layer.takes_filters() {
        let message = format!(
            "Your rules filter the rows of {}, which GeoServer cannot do for such a layer",
            layer.name
        );
        return Err(Exception::refused(message));
    }
    let schema = if outline.is_some() { Some(context.catalog.schema(layer).await?) } else { None };
    let added = Source { granted: granted.clone(), schema }.rows_touching(outline);
    entry.filter = Filter::all([added, std::mem::replace(&mut entry.filter, Filter::Include)]);
    Ok(())
}

/// The value of `clip` for an area, and for the client's own clip within it. It is in the map's
/// CRS, because GeoServer ignores a clip that it fails to reproject.
pub fn clip(map: &Map, area: &Area, crs: Crs, max_vertices: usize) -> Result<Option<String>, Exception> {
    let mut area = area.to_crs(crs)?;
    if let Some(own) = map.option("CLIP") {
        let own = if own.contains(';') { own.to_owned() } else { format!("SRID={};{own}", crs.code()) };
        area =
            area.intersection(&Area::from_wkt(&own).map_err(|error| Exception::invalid("clip", error))?)?;
    }
    let area = area.shrunk_to(max_vertices);
    Ok(Some(area.to_ewkt()).filter(|_| !area.is_empty()))
}
