//! GeoServer moves only the vertices of a filter's geometry into the layer's CRS, and fails on those that lie far outside it.

use crate::area::{Area, Crs, SrsName, densified};
use crate::filter::{Geometry, Position, Shape};
use crate::ows::Exception;

/// A client's geometry as GeoServer is to get it for a layer in `own`. An envelope whose western side lies east of the
/// other crosses the antimeridian.
pub fn for_layer(shape: &Shape, srs: SrsName, own: Option<Crs>) -> Result<Geometry, Exception> {
    let mut shape = shape.clone();
    for at in shape.positions_mut() {
        if srs.swaps_axes() {
            (at.x, at.y) = (at.y, at.x);
        }
        if srs.crs.is_geographic() && at.y.abs() > 90.0 {
            return Err(Exception::invalid("filter", format!("{} is no latitude", at.y)));
        }
    }
    if let Shape::Envelope(low, high) = shape {
        shape = boxes(low, high, srs.crs)?;
    }
    if let Some(own) = own.filter(|own| *own != srs.crs) {
        let moved = Area::from_client_wkt(&shape.to_wkt(), srs.crs).and_then(|area| area.to_crs(own));
        if let Some(area) = moved.ok().filter(|area| !area.is_empty()) {
            return Ok(Geometry::from(&area));
        }
        shape = shape.to_geo().map_or(shape, |plain| Shape::from(&densified(&plain, srs.crs)));
    }
    Ok(Geometry { srs: Some(srs.crs.to_string()), shape })
}

fn boxes(low: Position, high: Position, crs: Crs) -> Result<Shape, Exception> {
    if low.y > high.y || (low.x > high.x && !crs.is_geographic()) {
        return Err(Exception::invalid("filter", "A box has its lower corner first"));
    }
    let between = |west: f64, east: f64| geo::Rect::new((west, low.y), (east, high.y)).to_polygon();
    let geometry: geo::Geometry = match (high.x - low.x, high.y - low.y) {
        (..0.0, _) => geo::MultiPolygon(vec![between(low.x, 180.0), between(-180.0, high.x)]).into(),
        (360.0.., _) if crs.is_geographic() => between(-180.0, 180.0).into(),
        (0.0, 0.0) => geo::Point(low.into()).into(),
        (0.0, _) | (_, 0.0) => geo::LineString::from(geo::Line::new(low, high)).into(),
        _ => between(low.x, high.x).into(),
    };
    Ok(Shape::from(&geometry))
}
