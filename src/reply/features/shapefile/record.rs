//! One record of a `.shp`, as ESRI's technical description has it.
//!
//! The `shapefile` crate is not used here: its writer takes no null among other shapes, and panics on a short part.

use std::borrow::Cow;

use bytes::{Buf, BufMut};
use geo::{BoundingRect, Contains, Coord, LineString, Rect, Winding};

use crate::area::Crs;
use crate::filter::{Path, Position, Shape};
use crate::reply::error::ReplyError;
use crate::reply::features::feature::{Encoding, UNREADABLE};

/// Ten more is the same with heights and measures, and twenty more with measures alone.
const NULL: u32 = 0;
const POINT: u32 = 1;
const LINES: u32 = 3;
const POLYGONS: u32 = 5;
const POINTS: u32 = 8;
const WITH_HEIGHTS: u32 = 1;
const WITH_MEASURES: u32 = 2;
/// Anything below -1e38 stands for no measure.
const NO_MEASURE: f64 = -1e40;

pub struct Records;

impl Encoding for Records {
    const NULL: Option<&[u8]> = Some(&NULL.to_le_bytes());
    const HAS_GML_AXES: bool = true;

    fn name(raw: &[u8]) -> Cow<'_, str> {
        String::from_utf8_lossy(raw)
    }

    fn read_geometry(&mut self, value: &[u8]) -> Result<(Shape, Option<Crs>), ReplyError> {
        Ok((read(value).ok_or(UNREADABLE)?, None))
    }

    fn write_geometry(&self, mut original: &[u8], shape: &Shape) -> Vec<u8> {
        let parts: Vec<Vec<Position>> = match shape {
            Shape::MultiPoint(points) => vec![points.clone()],
            Shape::MultiLine(paths) => paths.iter().map(positions).collect(),
            Shape::MultiPolygon(polygons) => polygons.iter().flatten().map(positions).collect(),
            // Clipping leaves a point whole or leaves nothing, and keeps the kind of the others.
            _ => Vec::new(),
        };
        write(original.try_get_u32_le().unwrap_or(NULL), &parts)
    }
}

/// Those that a record states.
pub fn bounds(mut record: &[u8]) -> Option<Rect> {
    let kind = record.try_get_u32_le().ok()? % 10;
    let low = coord(&mut record)?;
    let high = if kind == POINT { low } else { coord(&mut record)? };
    (low.x <= high.x && low.y <= high.y).then(|| Rect::new(low, high))
}

fn coord(record: &mut &[u8]) -> Option<Coord> {
    Some(Coord { x: record.try_get_f64_le().ok()?, y: record.try_get_f64_le().ok()? })
}

fn count(record: &mut &[u8]) -> Option<usize> {
    record.try_get_u32_le().ok()?.try_into().ok()
}

fn read(mut record: &[u8]) -> Option<Shape> {
    let (code, record) = (record.try_get_u32_le().ok()?, &mut record);
    let (kind, extra) = (code % 10, code / 10);
    if extra > WITH_MEASURES || ![POINT, LINES, POLYGONS, POINTS].contains(&kind) {
        return None;
    }
    if kind == POINT {
        return Some(Shape::Point(coord(record)?.into()));
    }
    let _bounds = (coord(record)?, coord(record)?);
    let (parts, points) = (if kind == POINTS { 0 } else { count(record)? }, count(record)?);
    let mut starts: Vec<_> = (0..parts).map(|_| count(record)).collect::<Option<_>>()?;
    let mut all: Vec<_> = (0..points).map(|_| coord(record).map(Position::from)).collect::<Option<_>>()?;
    if extra == WITH_HEIGHTS {
        let _range = coord(record)?;
        for position in &mut all {
            position.z = Some(record.try_get_f64_le().ok()?).filter(|height| height.is_finite());
        }
    }
    if kind == POINTS {
        return Some(Shape::MultiPoint(all));
    }
    starts.push(points);
    // A position before the first part would be neither read nor clipped.
    starts.first().filter(|first| **first == 0)?;
    let part = |&[from, to]: &[usize; 2]| Some(Path::straight(all.get(from..to)?.into()));
    let paths = starts.array_windows().map(part).collect::<Option<_>>()?;
    Some(if kind == LINES { Shape::MultiLine(paths) } else { Shape::MultiPolygon(polygons(paths)) })
}

/// GeoServer writes each shell clockwise, and then its holes the other way round.
fn polygons(rings: Vec<Path>) -> Vec<Vec<Path>> {
    let (mut polygons, mut shell) = (Vec::<Vec<Path>>::new(), None::<Rect>);
    for ring in rings {
        let line: LineString = ring.positions().copied().map(Coord::from).collect();
        let bounds = line.bounding_rect();
        let is_within = shell.zip(bounds).is_some_and(|(shell, bounds)| shell.contains(&bounds));
        match polygons.last_mut() {
            Some(last) if is_within && line.is_ccw() => last.push(ring),
            _ => {
                shell = bounds;
                polygons.push(vec![ring]);
            }
        }
    }
    polygons
}

fn positions(path: &Path) -> Vec<Position> {
    path.positions().copied().collect()
}

/// Measures are dropped, as in every format.
fn write(code: u32, parts: &[Vec<Position>]) -> Vec<u8> {
    let all = || parts.iter().flatten();
    let Some(bounds) = all().copied().map(Coord::from).collect::<LineString>().bounding_rect() else {
        return NULL.to_le_bytes().into();
    };
    let mut out = Vec::new();
    out.put_u32_le(code);
    [bounds.min().x, bounds.min().y, bounds.max().x, bounds.max().y]
        .into_iter()
        .for_each(|it| out.put_f64_le(it));
    let (has_parts, mut start) = (code % 10 != POINTS, 0);
    if has_parts {
        out.put_u32_le(parts.len() as u32);
    }
    out.put_u32_le(all().count() as u32);
    for part in parts.iter().filter(|_| has_parts) {
        out.put_u32_le(start);
        start += part.len() as u32;
    }
    all().flat_map(|at| [at.x, at.y]).for_each(|it| out.put_f64_le(it));
    if code / 10 == WITH_HEIGHTS {
        let heights = || all().map(|at| at.z.unwrap_or_default());
        let range = [f64::min, f64::max].map(|outermost| heights().reduce(outermost).unwrap_or_default());
        range.into_iter().chain(heights()).for_each(|it| out.put_f64_le(it));
    }
    if code / 10 >= WITH_HEIGHTS {
        std::iter::repeat_n(NO_MEASURE, 2 + all().count()).for_each(|it| out.put_f64_le(it));
    }
    out
}
