//! Layers in national grids. Their points lie a few metres to either side of the lines on which areas end,
//! by GeoServer's own datum shifts.

use geo::{Coord, MultiPolygon, Point, Rect};

use crate::rig::dice::Dice;
use crate::store::Store;

/// Stands for the one such layer that a policy allows.
pub const ANY: &str = "grid";
/// Three for each store. GeoServer must be able to transform each there and back, which rules out Krovak here.
pub const LAYERS: [&str; 12] = [
    "grid3844",
    "grid2393",
    "grid3021",
    "grid23033",
    "grid2391",
    "grid23034",
    "grid28404",
    "grid3301",
    "grid3120",
    "grid31287",
    "grid3067",
    "grid2398",
];
const MERIDIANS: [f64; 4] = [20.3, 20.5, 21.4, 21.7];
const PARALLELS: [f64; 4] = [60.2, 60.3, 60.7, 60.8];
const METRES: [f64; 4] = [1.5, -1.5, 7.0, -7.0];

pub fn of(store: Store) -> &'static [&'static str] {
    &LAYERS[3 * store as usize..][..3]
}

/// `None` for any other layer.
pub fn epsg(layer: &str) -> Option<u16> {
    layer.strip_prefix(ANY)?.parse().ok()
}

/// The longitude and latitude of each row, in the order of their ids.
pub fn points() -> Vec<Point> {
    let dice = Dice::new(&[5]);
    let beside = |(line, metres): (usize, f64)| match line % 2 {
        0 => Point::new(MERIDIANS[line / 2] + metres / 55_000.0, dice.between(60.32, 60.68)),
        _ => Point::new(dice.between(20.55, 21.35), PARALLELS[line / 2] + metres / 111_400.0),
    };
    METRES.into_iter().flat_map(|metres| (0..8).map(move |line| (line, metres))).map(beside).collect()
}

/// A rectangle in longitude and latitude, with points beside each of its sides.
pub fn area(dice: &Dice) -> MultiPolygon {
    let corner = |at: usize| Coord { x: MERIDIANS[at + dice.below(2)], y: PARALLELS[at + dice.below(2)] };
    Rect::new(corner(0), corner(2)).to_polygon().into()
}
