//! The ground that GeoServer reads for a map. It turns the box in ground units but the image in pixels, so with an
//! `ANGLE` it reads other ground than it shows.

use geo::{BoundingRect, Coord, Rect, Rotate};

use crate::area::{Grid, View};
use crate::ows::Exception;
use crate::ows::wms::Map;

/// Holds all that is read or shown, with a margin of that many pixels.
pub fn at_most(map: &Map, grid: &Grid, margin: f64) -> Result<Rect, Exception> {
    let (shown, read) = (grid.bounds_with(margin), read(map, grid, margin)?);
    Ok(Rect::new(each(f64::min, shown.min(), read.min()), each(f64::max, shown.max(), read.max())))
}

/// Is both read and shown. They have their centre in common.
pub fn at_least(map: &Map, grid: &Grid, margin: f64) -> Result<Rect, Exception> {
    let (shown, read) = (grid.bounds_with(margin), read(map, grid, margin)?);
    Ok(Rect::new(each(f64::max, shown.min(), read.min()), each(f64::min, shown.max(), read.max())))
}

/// For a format that is not turned, and so shows all that is read.
pub fn pin_upright(map: &mut Map) -> Result<View, Exception> {
    let view = map.frame.view()?;
    let view =
        if map.frame.angle == 0.0 { view } else { View { bounds: read(map, &view.grid(), 0.0)?, ..view } };
    map.frame.angle = 0.0;
    map.frame.pin(&view);
    Ok(view)
}

fn read(map: &Map, grid: &Grid, margin: f64) -> Result<Rect, Exception> {
    let shown = grid.bounds_with(margin);
    if map.frame.angle == 0.0 {
        return Ok(shown);
    }
    let view = map.frame.view()?.bounds;
    let turned = view.to_polygon().rotate_around_center(map.frame.angle).bounding_rect().unwrap_or(view);
    let margin = grid.bounds().min() - shown.min();
    Ok(Rect::new(turned.min() - margin, turned.max() + margin))
}

fn each(choose: fn(f64, f64) -> f64, one: Coord, two: Coord) -> Coord {
    Coord { x: choose(one.x, two.x), y: choose(one.y, two.y) }
}
