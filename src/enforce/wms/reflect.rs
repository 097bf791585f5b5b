//! The reflectors, which fill in what a GetMap leaves out.

use geo::Rect;

use super::slot::{self, Part, Slot};
use crate::area::{Crs, View, reproject_bounds};
use crate::enforce::{Context, Plan};
use crate::geoserver::catalog::Kind;
use crate::ows::Exception;
use crate::ows::wms::{Frame, Map};

/// The longer side of a reflected picture whose size is not given.
const SIDE: f64 = 768.0;
const KML: &str = "application/vnd.google-earth.kml+xml";

pub async fn picture(context: &mut Context<'_>, mut map: Map) -> Result<Plan, Exception> {
    let parts = slot::parts(context, &map).await?;
    if map.option("FORMAT").is_none() {
        map.options.set("FORMAT", "image/png");
    }
    let slots: Vec<_> = parts.iter().filter_map(Part::slot).collect();
    if slots.len() == parts.len() && slots.iter().all(|slot| slot.granted.grant().area().is_none()) {
        return super::map::draw(context, map, parts, "reflect").await;
    }
    // A mask needs the view, so the defaults are worked out here.
    map.frame.pin(&view(&map.frame, &slots)?);
    super::map::draw(context, map, parts, "GetMap").await
}

pub async fn kml(context: &mut Context<'_>, mut map: Map) -> Result<Plan, Exception> {
    let parts = slot::parts(context, &map).await?;
    let slots: Vec<_> = parts.iter().filter_map(Part::slot).collect();
    map.options.set("FORMAT", KML);
    if slots.iter().any(|slot| slot.granted.limits_data()) {
        // The other modes answer with links that repeat the request, our filter included.
        map.options.set("MODE", "download").remove("SUPEROVERLAY");
        // So does this one, once a raster is among the layers.
        if slots.iter().any(|slot| slot.granted.layer.kind != Kind::Vector) {
            map.frame.srs.get_or_insert_with(|| Crs::WGS84.to_string());
            map.frame.pin(&view(&map.frame, &slots)?);
            return super::map::draw(context, map, parts, "GetMap").await;
        }
    }
    super::map::draw(context, map, parts, "kml").await
}

fn view(frame: &Frame, slots: &[&Slot]) -> Result<View, Exception> {
    let native = slots.first().and_then(|first| first.granted.layer.crs);
    let shared = native.filter(|_| slots.iter().all(|slot| slot.granted.layer.crs == native));
    let crs = frame.crs()?.or(shared).unwrap_or(Crs::WGS84);
    let given = frame.bounds()?;
    let mut bounds = match given {
        Some(bounds) => bounds,
        None => extent(slots, crs)?,
    };
    let ratio = bounds.width() / bounds.height();
    let (width, height) = match (frame.width.map(f64::from), frame.height.map(f64::from)) {
        (Some(width), Some(height)) => (width, height),
        (Some(width), None) => (width, width / ratio),
        (None, Some(height)) => (height * ratio, height),
        (None, None) if ratio > 1.0 => (SIDE, SIDE / ratio),
        (None, None) => (SIDE * ratio, SIDE),
    };
    let (width, height) = (width.max(1.0), height.max(1.0));
    if given.is_none() && frame.width.and(frame.height).is_some() {
        let pixel = (bounds.width() / width).max(bounds.height() / height) * 1.02;
        let half = geo::coord! { x: pixel * width / 2.0, y: pixel * height / 2.0 };
        bounds = Rect::new(bounds.center() - half, bounds.center() + half);
    }
    Ok(View { bounds, crs, width: width as u32, height: height as u32 })
}

/// The bounds of what the caller may see of the layers.
fn extent(slots: &[&Slot], crs: Crs) -> Result<Rect, Exception> {
    let mut all: Option<Rect> = None;
    for Slot { granted, .. } in slots {
        let whole = match (
            granted.layer.bounds.filter(|_| granted.layer.crs == Some(crs)),
            granted.layer.lon_lat_bounds,
        ) {
            (Some(native), _) => native,
            (None, Some(lon_lat)) => reproject_bounds(lon_lat, Crs::WGS84, crs)?,
            (None, None) => continue,
        };
        let shown = match granted.grant().area() {
            Some(area) => area.extent_within(whole, crs)?,
            None => Some(whole),
        };
        let corners = all.into_iter().chain(shown).flat_map(|bounds| [bounds.min(), bounds.max()]);
        all = geo::BoundingRect::bounding_rect(&corners.collect::<geo::LineString>());
    }
    let missing = || Exception::new("MissingBBox", "The layers have no extent in your area; give a BBOX");
    all.filter(|bounds| bounds.width() > 0.0 && bounds.height() > 0.0).ok_or_else(missing)
}
