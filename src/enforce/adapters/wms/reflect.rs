//! The reflectors, which fill in what a GetMap leaves out.

use geo::Rect;

use super::layers;
use crate::area::{Crs, View};
use crate::enforce::core::{Limit, Resolver};
use crate::enforce::maps::{self, MapLayer, Part};
use crate::enforce::plan::Plan;
use crate::geoserver::catalog::Kind;
use crate::ows::Exception;
use crate::ows::wms::{Map, MapView};

/// The longer side of a reflected image whose size is not given.
const SIDE: f64 = 768.0;
const KML: &str = "application/vnd.google-earth.kml+xml";

pub async fn image(resolver: &mut Resolver<'_>, mut map: Map) -> Result<Plan, Exception> {
    let parts = layers::parts(resolver, &map).await?;
    if map.format.is_none() {
        map.set_format("image/png");
    }
    let layers: Vec<_> = parts.iter().filter_map(Part::layer).collect();
    if layers.len() == parts.len() && layers.iter().all(|drawn| !drawn.granted.has(Limit::Area)) {
        return maps::draw(resolver, map, parts, "reflect").await;
    }
    // A mask needs the view, so the defaults are worked out here.
    map.frame.pin(&view(&map.frame, &layers)?);
    maps::draw(resolver, map, parts, "GetMap").await
}

pub async fn kml(resolver: &mut Resolver<'_>, mut map: Map) -> Result<Plan, Exception> {
    let parts = layers::parts(resolver, &map).await?;
    let layers: Vec<_> = parts.iter().filter_map(Part::layer).collect();
    map.set_format(KML);
    if layers.iter().any(|drawn| drawn.granted.limits_data()) {
        // The other modes answer with links that repeat the request, our filter included.
        map.passed.replace("MODE", Some("download")).replace("SUPEROVERLAY", None);
        // So does this one, once a raster is among the layers.
        if layers.iter().any(|drawn| drawn.granted.layer().kind != Kind::Vector) {
            map.frame.srs.get_or_insert_with(|| Crs::WGS84.to_string());
            map.frame.pin(&view(&map.frame, &layers)?);
            return maps::draw(resolver, map, parts, "GetMap").await;
        }
    }
    maps::draw(resolver, map, parts, "kml").await
}

fn view(frame: &MapView, layers: &[&MapLayer]) -> Result<View, Exception> {
    let native = layers.first().and_then(|first| first.granted.layer().crs);
    let shared = native.filter(|_| layers.iter().all(|drawn| drawn.granted.layer().crs == native));
    let crs = frame.crs()?.or(shared).unwrap_or(Crs::WGS84);
    let given = frame.bounds()?;
    let mut bounds = match given {
        Some(bounds) => bounds,
        None => maps::extent(layers, crs)?,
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
