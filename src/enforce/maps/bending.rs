//! GeoServer moves only the vertices of a geometry into a tile's CRS, so a long edge is drawn beside its true place.

use geo::{Distance, Euclidean, Geometry, Line, LineString, Point};

use crate::area::{Crs, reproject};
use crate::enforce::core::Granted;

/// How far beside it at most, in units of `crs`. `None` if that is unknown.
///
/// It is twice what was found for the longest edges that fit the layer's bounds, since those may be out of date.
pub fn at_most(granted: &Granted, crs: Crs) -> Option<f64> {
    let (own, bounds) = (granted.layer().crs?, granted.layer().bounds);
    if !granted.is_stored_as_declared() {
        return None;
    } else if own == crs {
        return Some(0.0);
    }
    let corners = bounds?.to_polygon().exterior().0.clone();
    let mut furthest: f64 = 0.0;
    for (at, from) in corners.iter().enumerate() {
        for to in corners.iter().skip(at + 1) {
            let edge = LineString(vec![*from, (*from + *to) / 2.0, *to]).into();
            let Geometry::LineString(moved) = reproject(&edge, own, crs).ok()? else { return None };
            let [start, middle, end] = <[_; 3]>::try_from(moved.0).ok()?;
            furthest = furthest.max(Euclidean.distance(&Point(middle), &Line::new(start, end)));
        }
    }
    Some(2.0 * furthest).filter(|distance| distance.is_finite())
}
