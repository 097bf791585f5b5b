//! A vector tile's geometries, which are commands that move a cursor.

use geo::{Area, Coord, Geometry, LineString, MultiLineString, MultiPoint, MultiPolygon, Polygon};

use super::message::Feature;

const POINT: u32 = 1;
const LINE: u32 = 2;
const POLYGON: u32 = 3;

const MOVE_TO: u32 = 1;
const LINE_TO: u32 = 2;
const CLOSE_PATH: u32 = 7;

/// In units of the tile. It is empty if the feature's type is unknown, as that of a collection is.
pub fn read(feature: &Feature) -> Option<Geometry> {
    let (mut numbers, mut cursor) = (feature.geometry.iter().copied(), Coord::zero());
    let mut paths: Vec<Vec<Coord>> = Vec::new();
    while let Some(command) = numbers.next() {
        for _ in 0..if command & 7 == CLOSE_PATH { 0 } else { command >> 3 } {
            let mut step =
                || numbers.next().map(|zigzag| f64::from((zigzag >> 1) as i32 ^ -((zigzag & 1) as i32)));
            cursor = cursor + Coord { x: step()?, y: step()? };
            match command & 7 {
                MOVE_TO => paths.push(vec![cursor]),
                LINE_TO => paths.last_mut()?.push(cursor),
                _ => return None,
            }
        }
    }
    let lines = |least: usize, paths: Vec<Vec<Coord>>| {
        paths.into_iter().filter(move |it| it.len() >= least).map(LineString)
    };
    Some(match feature.geometry_type {
        Some(POINT) => MultiPoint::from(paths.concat()).into(),
        // A part that is too short to be tested must not pass along with the others.
        Some(LINE) => MultiLineString(lines(1, paths).map(doubled).collect()).into(),
        Some(POLYGON) => polygons(lines(1, paths)).into(),
        _ => MultiPoint(Vec::new()).into(),
    })
}

fn doubled(mut line: LineString) -> LineString {
    if let [only] = line.0[..] {
        line.0.push(only);
    }
    line
}

/// A ring that runs the other way than the first is a hole in the one before it.
fn polygons(rings: impl Iterator<Item = LineString>) -> MultiPolygon {
    let (mut all, mut outer): (Vec<Polygon>, f64) = (Vec::new(), 0.0);
    for ring in rings.map(|ring| Polygon::new(ring, Vec::new())) {
        let area = ring.signed_area();
        match all.last_mut() {
            Some(polygon) if area * outer < 0.0 => polygon.interiors_push(ring.into_inner().0),
            _ => all.push(ring),
        }
        outer = if outer == 0.0 { area } else { outer };
    }
    MultiPolygon(all)
}

/// Rounded to whole units, and without the parts of which that leaves nothing.
pub fn write(geometry: &Geometry) -> Vec<u32> {
    let mut writer = Writer::default();
    match geometry {
        Geometry::MultiPoint(points) => {
            writer.command(MOVE_TO, &Vec::from_iter(points.iter().map(|it| round(it.0))))
        }
        Geometry::MultiLineString(lines) => {
            lines.iter().map(rounded).filter(|line| line.len() > 1).for_each(|line| writer.path(&line));
        }
        Geometry::MultiPolygon(polygons) => {
            for polygon in polygons {
                if writer.ring(polygon.exterior(), true) {
                    polygon.interiors().iter().for_each(|hole| _ = writer.ring(hole, false));
                }
            }
        }
        _ => {}
    }
    writer.numbers
}

fn round(at: Coord) -> Coord<i32> {
    Coord { x: at.x.round() as i32, y: at.y.round() as i32 }
}

fn rounded(line: &LineString) -> Vec<Coord<i32>> {
    let mut positions = Vec::from_iter(line.coords().copied().map(round));
    positions.dedup();
    positions
}

#[derive(Default)]
struct Writer {
    numbers: Vec<u32>,
    cursor: Coord<i32>,
}

impl Writer {
    fn command(&mut self, command: u32, positions: &[Coord<i32>]) {
        self.numbers.push((positions.len() as u32) << 3 | command);
        for at in positions {
            let steps = [at.x.wrapping_sub(self.cursor.x), at.y.wrapping_sub(self.cursor.y)];
            self.numbers.extend(steps.map(|step| ((step << 1) ^ (step >> 31)) as u32));
            self.cursor = *at;
        }
    }

    fn path(&mut self, positions: &[Coord<i32>]) {
        if let Some((first, rest)) = positions.split_at_checked(1) {
            self.command(MOVE_TO, first);
            self.command(LINE_TO, rest);
        }
    }

    /// Whether it has an area, and so was written. That of an outer ring is positive.
    fn ring(&mut self, ring: &LineString, is_outer: bool) -> bool {
        let mut positions = rounded(ring);
        let flat = positions.iter().map(|at| (f64::from(at.x), f64::from(at.y)));
        let area = Polygon::new(flat.collect(), Vec::new()).signed_area();
        if area == 0.0 {
            return false;
        }
        if (area > 0.0) != is_outer {
            positions.reverse();
        }
        positions.pop();
        self.path(&positions);
        self.numbers.push(1 << 3 | CLOSE_PATH);
        true
    }
}
