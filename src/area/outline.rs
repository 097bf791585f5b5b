//! The part of an area that a request needs, within the room that a request has. It never reaches beyond the area.

use std::fmt::Write;

use geo::{Coord, CoordsIter, Intersects, MultiPolygon, OpType, Rect, Translate};

use super::edges::rings;
use super::{Area, AreaError, Cover, Crs, grown, overlay, reproject, reproject_bounds, shrink};

/// The coarsest level strays by a sixteenth of the area's size, and each further one by half as much.
const LEVELS: usize = 17;
/// What a form puts between the numbers of a position, and before the next.
const SEPARATORS: usize = "%20,%20".len();
/// How many positions tell how long an area's numbers are.
const SAMPLE: usize = 32;

/// The ground that a request is about.
#[derive(Clone, Copy)]
pub struct Surroundings {
    pub bounds: Rect,
    pub crs: Crs,
    /// Where the border matters most, as around the point of a GetFeatureInfo.
    pub focus: Option<Rect>,
}

impl Surroundings {
    pub fn new(bounds: Rect, crs: Crs) -> Self {
        Self { bounds, crs, focus: None }
    }
}

/// How much of a form an outline may take.
#[derive(Clone, Copy)]
pub struct Room {
    pub bytes: usize,
    /// What the notation puts around each ring.
    pub ring_bytes: usize,
}

impl Room {
    pub fn shared_by(self, count: usize) -> Self {
        Self { bytes: self.bytes / count.max(1), ..self }
    }

    pub fn taken_by(self, area: &Area) -> usize {
        text_length(area.shape().coords_iter())
            + area.shape().iter().flat_map(rings).count() * self.ring_bytes
    }
}

impl Area {
    /// A smaller area in the same CRS that still holds all of this one that the view touches.
    pub fn cropped(&self, bounds: Rect, crs: Crs) -> Result<Self, AreaError> {
        let area = self.resolved()?;
        let windows = area.windows(bounds, crs)?;
        Ok(area.filled(windows.as_deref()).unwrap_or_else(|| area.within(windows.as_deref())))
    }

    /// Exactly the part that lies within the bounds, in their CRS.
    pub fn part_in(&self, bounds: Rect, crs: Crs) -> Result<Self, AreaError> {
        let windows: Vec<_> = crs.worlds(bounds)?.map(|(_, part)| part).collect();
        Ok(self.in_one_world(crs)?.within(Some(&windows)))
    }

    /// Less a strip of this width along the border.
    pub fn inset(&self, distance: f64) -> Self {
        self.with_shape(geo::Buffer::buffer(self.shape(), -distance))
    }

    /// With its vertices transformed and none added. It is the same ground only to a reader that moves them back.
    pub fn vertices_in(&self, crs: Crs) -> Result<Self, AreaError> {
        let moved = reproject(&self.resolved()?.shape().clone().into(), self.crs(), crs)?;
        Ok(Self::new(crs, moved.try_into().map_err(|_| AreaError::Bounds)?))
    }

    /// The [`Area::cropped`], if it fits. If not, it is less a strip along the border, as thin as the room allows.
    pub fn outline(&self, near: Option<Surroundings>, room: Room) -> Result<Self, AreaError> {
        self.resolved()?.fitted(near, room)
    }

    fn fitted(&self, near: Option<Surroundings>, room: Room) -> Result<Self, AreaError> {
        let windows = near.map(|near| self.windows(near.bounds, near.crs)).transpose()?.flatten();
        let length = |area: &Self| area.likely_length(windows.as_deref());
        let fitted = |area: &Self| {
            let part = (length(area) <= room.bytes).then(|| area.within(windows.as_deref()));
            part.filter(|part| room.taken_by(part) <= room.bytes)
        };
        if let Some(exact) = self.filled(windows.as_deref()).or_else(|| fitted(self)) {
            return Ok(exact);
        }
        if let Some(Surroundings { bounds, crs, focus: Some(focus) }) = near {
            let half = |bounds| self.outline(Some(Surroundings::new(bounds, crs)), room.shared_by(2));
            let both = overlay::combine(half(bounds)?.shape(), half(focus)?.shape(), OpType::Union);
            if let Some(both) = Some(self.with_shape(both)).filter(|it| room.taken_by(it) <= room.bytes) {
                return Ok(both);
            }
        }
        // Each level has about twice the vertices of the last, and takes twice as long to make.
        let mut levels = Vec::new();
        for level in self.levels() {
            levels.push(level);
            if length(level) * 3 / 2 > room.bytes || level.vertices() * 3 > self.vertices() {
                break;
            }
        }
        Ok(levels.into_iter().rev().find_map(fitted).unwrap_or_else(|| self.within(Some(&[]))))
    }

    /// Each is made when it is first reached, and then serves every view.
    fn levels(&self) -> impl Iterator<Item = &Self> {
        let size = self.bounds().map_or(0.0, |all| all.width().max(all.height()));
        let levels = self.0.levels.get_or_init(|| (0..LEVELS).map(|_| Default::default()).collect());
        levels.iter().zip(4..).map(move |(level, halvings)| {
            self.once(level, || {
                self.with_shape(shrink::shrink(self.shape(), size / f64::from(1 << halvings)))
            })
        })
    }

    /// Where the view lies in the area's own CRS. `None` if all of the area is needed.
    fn windows(&self, bounds: Rect, crs: Crs) -> Result<Option<Vec<Rect>>, AreaError> {
        let Some(all) = self.bounds() else { return Ok(None) };
        let window = match reproject_bounds(bounds, crs, self.crs()) {
            Ok(window) => grown(window, 0.01),
            // The view reaches beyond what the area's system can show.
            Err(AreaError::OutOfDomain { .. }) => return Ok(None),
            Err(error) => return Err(error),
        };
        let shifts = match self.crs().period() {
            _ if overlay::common(all, window) == Some(all) => return Ok(None),
            Some(period) if window.width() >= period => return Ok(None),
            Some(period) => {
                let nearest = ((all.center().x - window.center().x) / period).round();
                [-1.0, 0.0, 1.0].map(|turn| (nearest + turn) * period).to_vec()
            }
            None => vec![0.0],
        };
        let windows = shifts.into_iter().map(|shift| window.translate(shift, 0.0));
        Ok(Some(windows.filter(|window| window.intersects(&all)).collect()))
    }

    /// The window itself if a large area fills it, which the index tells without a pass over the border.
    fn filled(&self, windows: Option<&[Rect]>) -> Option<Self> {
        let [window] = windows? else { return None };
        let is_filled = self.is_large() && self.edges().cover(*window) == Cover::Inside;
        is_filled.then(|| self.with_shape(window.to_polygon().into()))
    }

    fn within(&self, windows: Option<&[Rect]>) -> Self {
        let Some(windows) = windows else { return self.clone() };
        let parts: MultiPolygon =
            windows.iter().flat_map(|window| overlay::within(self.shape(), *window)).collect();
        self.with_shape(parts)
    }

    /// About the bytes of the positions in the windows, without the cost of cutting and printing them.
    fn likely_length(&self, windows: Option<&[Rect]>) -> usize {
        let rings = || self.shape().iter().flat_map(rings);
        let holds = |window: &Rect| {
            rings().map(|ring| ring.0.iter().filter(|at| window.intersects(*at)).count()).sum::<usize>()
        };
        let count = windows.map_or(self.vertices(), |windows| windows.iter().map(holds).sum());
        let sample = rings().flat_map(|ring| &ring.0).take(SAMPLE).copied();
        count * text_length(sample) / SAMPLE
    }
}

fn text_length(positions: impl Iterator<Item = Coord>) -> usize {
    let mut text = String::new();
    let length = |Coord { x, y }| {
        text.clear();
        _ = write!(text, "{x:?}{y:?}");
        text.len() + SEPARATORS
    };
    positions.map(length).sum()
}

#[cfg(test)]
mod tests {
    use geo::Area as _;

    use super::*;
    use crate::area::boundary::boundary;

    const ROOM: Room = Room { bytes: 20_000, ring_bytes: 12 };

    /// With a pinhole, a lake and an island.
    fn municipality() -> Area {
        let shell = boundary(10_000).replace("POLYGON", "").replace("))", ")");
        let holes =
            "(20.9 60.5,20.90001 60.5,20.9 60.50001,20.9 60.5),(20.7 60.4,20.8 60.4,20.7 60.45,20.7 60.4)";
        Area::from_wkt(&format!("MULTIPOLYGON({shell},{holes}),((22 60,22.1 60,22 60.1,22 60)))")).unwrap()
    }

    fn beyond(one: &Area, other: &Area) -> f64 {
        overlay::combine(one.shape(), other.shape(), OpType::Difference).unsigned_area()
    }

    fn around(area: &Area, vertex: usize, reach: f64) -> Rect {
        let at = area.shape().coords_iter().nth(vertex).unwrap();
        Rect::new((at.x - reach, at.y - reach), (at.x + reach, at.y + reach))
    }

    #[test]
    fn no_level_reaches_beyond_the_area_in_degrees_or_in_metres() {
        for area in [municipality(), municipality().to_crs(Crs::WEB_MERCATOR).unwrap()] {
            for level in area.levels().take(8) {
                assert_eq!(beyond(level, &area), 0.0);
                assert!(level.is_empty() || Area::from_client_wkt(&level.to_ewkt(), Crs::WGS84).is_ok());
            }
        }
    }

    #[test]
    fn an_outline_fits_its_room_and_loses_only_a_strip() {
        let area = municipality();
        let whole = area.outline(None, ROOM).unwrap();
        assert!(ROOM.taken_by(&whole) <= ROOM.bytes);
        assert!(whole.shape().unsigned_area() > 0.9 * area.shape().unsigned_area());
        assert!(area.outline(None, Room { bytes: 30, ..ROOM }).unwrap().is_empty());
    }

    #[test]
    fn a_close_view_and_the_ground_around_a_click_have_the_true_border() {
        let area = municipality();
        let close = around(&area, 1234, 0.02);
        let exact = area.cropped(close, Crs::WGS84).unwrap();
        assert_eq!(area.outline(Some(Surroundings::new(close, Crs::WGS84)), ROOM).unwrap(), exact);

        let wide = Surroundings::new(around(&area, 1234, 2.0), Crs::WGS84);
        let lost = |near| beyond(&exact, &area.outline(Some(near), ROOM).unwrap());
        assert!(lost(wide) > 1e-5 && lost(Surroundings { focus: Some(close), ..wide }) < 1e-9);
    }

    #[test]
    fn a_cut_is_what_an_overlay_with_the_whole_area_gives() {
        let area = municipality();
        let inside = Rect::new((21.0, 60.5), (21.01, 60.51));
        assert_eq!(area.cropped(inside, Crs::WGS84).unwrap().bounds(), Some(grown(inside, 0.01)));
        for (vertex, reach) in [(0, 0.001), (2500, 0.05), (7777, 0.3), (10_002, 0.01), (10_006, 0.2)] {
            let window = around(&area, vertex, reach);
            let expected = overlay::combine(area.shape(), &grown(window, 0.01).into(), OpType::Intersection);
            let (cut, expected) =
                (area.cropped(window, Crs::WGS84).unwrap(), Area::new(Crs::WGS84, expected));
            assert!(beyond(&cut, &expected) + beyond(&expected, &cut) < reach * 1e-7, "{vertex}");
        }
    }
}
