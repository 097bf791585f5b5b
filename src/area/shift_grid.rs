//! How far GeoServer's transformation of one CRS to another lies from ours, measured at control points.
//!
//! The differences are kept as NTv2 keeps its shifts: in degrees, on regular grids, with finer subgrids where
//! interpolation is not good enough.

use geo::Coord;

use super::crs::{METRES_PER_DEGREE, ZONE_STEP};
use super::epsg::Crs;
use super::error::AreaError;

/// Along each side of a subgrid. A cell has a control point at each corner, on each side and in the middle.
const CELLS: u8 = 8;
const POINTS: usize = 2 * CELLS as usize + 1;
/// Its cells are 7 m wide. Each level has a quarter of the side of the one before.
const FINEST_LEVEL: u8 = 7;
const ORIGIN: Coord = Coord { x: -180.0, y: -90.0 };

/// A square of longitudes and latitudes, for one direction between two systems.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Subgrid {
    pub from: Crs,
    pub to: Crs,
    level: u8,
    column: u32,
    row: u32,
}

/// The differences at a subgrid's control points, row by row. NaN where there is none.
#[derive(Default)]
pub(super) struct Shifts(Vec<Coord>);

impl Subgrid {
    /// The one that holds a position with a longitude from -180 to 180.
    pub(super) fn at(from: Crs, to: Crs, level: u8, position: Coord) -> Self {
        let place = (position - ORIGIN) / side(level);
        Self { from, to, level, column: place.x as u32, row: place.y as u32 }
    }

    /// The finest level up to `finest` whose subgrids are at least half as wide as something of this size.
    pub(super) fn level_for(degrees: f64, finest: u8) -> u8 {
        (0..=finest).rev().find(|level| side(*level) * 2.0 >= degrees).unwrap_or(0)
    }

    pub(super) fn finer(self, position: Coord) -> Option<Self> {
        (self.level < FINEST_LEVEL).then(|| Self::at(self.from, self.to, self.level + 1, position))
    }

    /// The degrees between two control points.
    pub(super) fn spacing(self) -> f64 {
        side(self.level) / f64::from(2 * CELLS)
    }

    /// Each control point in the source system, and where our own definitions put it in the target.
    pub fn control_points(self) -> Result<Vec<(Coord, Coord)>, AreaError> {
        let degrees = Crs::WGS84.projection()?;
        let (source, target) = (self.from.projection()?, self.to.projection()?);
        let both = |at| degrees.to(&source, at).zip(degrees.to(&target, at)).ok_or(self.disagreement());
        self.positions()?.flatten().map(both).collect()
    }

    /// `transformed` is what GeoServer makes of the [`Subgrid::control_points`].
    pub(super) fn shifts(self, transformed: &[Coord]) -> Result<Shifts, AreaError> {
        let (degrees, target) = (Crs::WGS84.projection()?, self.to.projection()?);
        let mut transformed = transformed.iter();
        let shift = |position: Option<Coord>| {
            let Some(position) = position else { return Some(Coord { x: f64::NAN, y: f64::NAN }) };
            let Coord { x, y } = target.to(&degrees, *transformed.next()?)? - position;
            Some(Coord { x: x - (x / 360.0).round() * 360.0, y })
        };
        let shifts: Option<_> = self.positions()?.map(shift).collect();
        shifts.filter(|_| transformed.next().is_none()).map(Shifts).ok_or(self.disagreement())
    }

    pub(super) fn disagreement(self) -> AreaError {
        AreaError::Disagreement { from: self.from, to: self.to }
    }

    fn corner(self) -> Coord {
        ORIGIN + Coord { x: f64::from(self.column), y: f64::from(self.row) } * side(self.level)
    }

    /// `None` for those beyond the zone of either system.
    fn positions(self) -> Result<impl Iterator<Item = Option<Coord>>, AreaError> {
        let (source, target) = (self.from.projection()?, self.to.projection()?);
        Ok((0..POINTS * POINTS).map(move |index| {
            let steps = Coord { x: (index % POINTS) as f64, y: (index / POINTS) as f64 };
            let position = self.corner() + steps * self.spacing();
            (position.x <= 180.0 && source.zone.holds(position) && target.zone.holds(position))
                .then_some(position)
        }))
    }
}

impl Shifts {
    /// Whether GeoServer's definition of a system is too unlike ours for a correction.
    pub(super) fn are_unusable(&self) -> bool {
        self.0.is_empty()
    }

    /// `None` if the control points around the position are not within `tolerance` metres of a smooth surface.
    pub(super) fn at(&self, subgrid: Subgrid, position: Coord, tolerance: f64) -> Option<Coord> {
        let place = (position - subgrid.corner()) / subgrid.spacing();
        let cell = |place: f64| (place as usize / 2).min(usize::from(CELLS) - 1) * 2;
        let (column, row) = (cell(place.x), cell(place.y));
        let point = |across: usize, up: usize| self.0.get((row + up) * POINTS + column + across).copied();
        let square = |x: usize, y: usize, side: usize| {
            Some([point(x, y)?, point(x + side, y)?, point(x, y + side)?, point(x + side, y + side)?])
        };
        let is_near = |one: Coord, other: Coord| {
            let Coord { x, y } = one - other;
            (x * position.y.to_radians().cos()).hypot(y) * METRES_PER_DEGREE <= tolerance
        };
        let corners = square(0, 0, 2)?;
        let is_smooth = [(1, 0), (0, 1), (1, 1), (2, 1), (1, 2)].into_iter().all(|(x, y)| {
            point(x, y).is_some_and(|it| is_near(it, bilinear(corners, x as f64 / 2.0, y as f64 / 2.0)))
        });
        let (x, y) = (place.x - column as f64, place.y - row as f64);
        if is_smooth {
            let (across, up) = (usize::from(x >= 1.0), usize::from(y >= 1.0));
            return Some(bilinear(square(across, up, 1)?, x - across as f64, y - up as f64));
        }
        // At the edge of a grid file GeoServer's own positions jump, so the nearest control point stands for its side.
        let (x, y) = (column + x.round() as usize, row + y.round() as usize);
        let at = |x: usize, y: usize| self.0.get(y * POINTS + x).copied().filter(|_| x < POINTS);
        let (nearest, around) = (at(x, y)?, |middle: usize| middle.saturating_sub(1)..=middle + 1);
        let beside = around(y).flat_map(|y| around(x).filter_map(move |x| at(x, y)));
        // It is near itself, so a side has at least two.
        let is_step = subgrid.level == FINEST_LEVEL && beside.filter(|it| is_near(*it, nearest)).count() > 1;
        is_step.then_some(nearest)
    }
}

/// In degrees. The coarsest cells are those in which zones are measured, so none lies partly in a zone.
fn side(level: u8) -> f64 {
    ZONE_STEP * f64::from(CELLS) / 4_f64.powi(level.into())
}

fn bilinear([south_west, south_east, north_west, north_east]: [Coord; 4], x: f64, y: f64) -> Coord {
    let (south, north) =
        (south_west + (south_east - south_west) * x, north_west + (north_east - north_west) * x);
    south + (north - south) * y
}
