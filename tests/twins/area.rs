//! The areas of rules, and what they come to together.

use std::collections::BTreeMap;

use geo::{BooleanOps, Coord, Densify, Euclidean, MultiPolygon, Polygon, Rect};
use parking_lot::Mutex;
use wkt::ToWkt;

use crate::rig::dice::Dice;
use crate::sea;

#[derive(Clone, PartialEq)]
pub struct Area {
    pub epsg: u16,
    pub shape: MultiPolygon,
    pub clips: bool,
}

impl Area {
    pub fn generate(dice: &Dice) -> Self {
        let centre = Coord { x: dice.between(20.7, 21.3), y: dice.between(60.35, 60.65) };
        let parts = match dice.below(5) {
            0 => {
                let half = Coord { x: dice.between(0.3, 0.7), y: dice.between(0.15, 0.35) };
                vec![Rect::new(centre - half, centre + half).to_polygon()]
            }
            1 => {
                let part = |x| Polygon::new(sea::ring(dice, centre + Coord { x, y: 0.0 }, 0.24), Vec::new());
                vec![part(-0.5), part(0.5)]
            }
            _ => {
                let hole = dice.maybe(40, |dice| sea::ring(dice, centre, 0.12));
                vec![Polygon::new(sea::ring(dice, centre, 0.5), hole.into_iter().collect())]
            }
        };
        let epsg = dice.pick(&[4326, 4326, 4326, 32634, 3857]);
        Self { epsg, shape: sea::place(&MultiPolygon(parts), epsg), clips: dice.chance(40) }
    }

    pub fn toml(&self) -> String {
        let kind = if self.clips { "clip" } else { "intersect" };
        format!("area = 'SRID={};{}'\nspatial_filter = '{kind}'\n", self.epsg, self.shape.wkt_string())
    }
}

/// The union of the roles' areas, each of which is the intersection of its rules' areas.
#[derive(Default)]
pub struct Region {
    pub roles: Vec<Vec<Area>>,
    shapes: Mutex<BTreeMap<u16, MultiPolygon>>,
}

impl Region {
    pub fn of(roles: Vec<Vec<Area>>) -> Self {
        Self { roles, ..Self::default() }
    }

    pub fn shape(&self, epsg: u16) -> MultiPolygon {
        let placed = |area: &Area| match area.epsg {
            own if own == epsg => area.shape.clone(),
            4326 => sea::project(&Euclidean.densify(&area.shape, 0.02), 4326, epsg),
            own => sea::project(&Euclidean.densify(&area.shape, 1500.0), own, epsg),
        };
        let role = |areas: &Vec<Area>| areas.iter().map(placed).reduce(|one, other| one.intersection(&other));
        let united = || self.roles.iter().filter_map(role).reduce(|one, other| one.union(&other));
        self.shapes.lock().entry(epsg).or_insert_with(|| united().unwrap_or(MultiPolygon(Vec::new()))).clone()
    }
}
