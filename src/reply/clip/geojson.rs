//! GeoJSON, which GeoServer writes east first in every CRS.

use std::io::Write;

use geo::Rect;
use serde::Deserialize;

use super::shapes::{self, Fate};
use super::{UNREADABLE, candidates, has_id};
use crate::area::SrsName;
use crate::enforce::clip::Cut;
use crate::filter::{Path, Position, Shape};
use crate::reply::collection::CollectionFilter;
use crate::reply::error::ReplyError;
use crate::reply::json::{self, keep};

pub struct GeoJson {
    cuts: Vec<Cut>,
}

impl GeoJson {
    pub fn new(cuts: Vec<Cut>) -> Self {
        Self { cuts }
    }
}

impl CollectionFilter for GeoJson {
    fn member(&mut self, key: &[u8], value: &[u8], out: &mut Vec<u8>) -> Result<bool, ReplyError> {
        match key {
            b"\"crs\"" if value != b"null" && self.cuts.iter().all(|cut| cut.clip.is_some()) => {
                let name = json::member(value, "properties")?
                    .map(|named| json::member(named, "name"))
                    .transpose()?;
                let srs = name.flatten().and_then(|name| SrsName::parse(&json::text(name)).ok());
                let mut expected = self.cuts.iter().flat_map(|cut| &cut.clip).map(|clip| clip.area.crs());
                match srs.is_none_or(|srs| expected.any(|crs| crs == srs.crs)) {
                    true => keep(value, out),
                    false => Err(ReplyError::Unexpected(
                        "its features are not in the CRS that was asked for".into(),
                    )),
                }
            }
            b"\"geometry\"" | b"\"features\"" => Err(json::MALFORMED),
            _ => keep(value, out),
        }
    }

    fn feature(&mut self, feature: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let (mut id, mut default_column, mut found) = Default::default();
        json::members(feature, |key, value| {
            match key {
                b"\"id\"" => id = json::text(value),
                b"\"geometry_name\"" => default_column = json::text(value),
                b"\"geometry\"" if value != b"null" => Vec::push(&mut found, (None, value)),
                b"\"properties\"" if value != b"null" => json::members(value, |column, value| {
                    found.extend(is_geometry(value).then(|| (Some(json::text(column)), value)));
                    Ok(())
                })?,
                _ => {}
            }
            Ok(())
        })?;
        let types = candidates(&self.cuts, |cut| has_id(cut, &id));
        let geometries = found.iter().map(|(column, value)| {
            Ok((column.as_ref().unwrap_or(&default_column).to_string(), read(value)?))
        });
        let outcome = shapes::cut(&types, geometries.collect::<Result<_, ReplyError>>()?, false);
        if outcome.keeps_bounds {
            return keep(feature, out).map(drop);
        }
        let write = |value: &[u8], out: &mut Vec<u8>| {
            let fate =
                found.iter().zip(&outcome.fates).find(|((_, geometry), _)| std::ptr::eq(*geometry, value));
            match fate.map(|(_, fate)| fate) {
                None | Some(Fate::Kept) => out.extend_from_slice(value),
                Some(Fate::Removed) => out.extend_from_slice(b"null"),
                Some(Fate::Replaced(shape)) => write_shape(shape, out),
            }
            Ok(true)
        };
        json::edit_object(feature, out, |key, value, out| match key {
            b"\"bbox\"" => Ok(write_bounds(outcome.bounds, out)),
            b"\"properties\"" if value != b"null" => {
                json::edit_object(value, out, |_, value, out| write(value, out)).map(|()| true)
            }
            _ => write(value, out),
        })
    }
}

/// Also true of a nested feature, which then cannot be read.
fn is_geometry(value: &[u8]) -> bool {
    matches!(value, [b'{' | b'[', ..]) && memchr::memmem::find(value, b"\"coordinates\":").is_some()
}

fn read(geometry: &[u8]) -> Result<Shape, ReplyError> {
    #[derive(Deserialize)]
    #[serde(try_from = "Vec<f64>")]
    struct At(Position);
    impl TryFrom<Vec<f64>> for At {
        type Error = &'static str;

        fn try_from(numbers: Vec<f64>) -> Result<Self, Self::Error> {
            let &[x, y] = numbers.first_chunk().ok_or("a position has two numbers at least")?;
            Ok(Self(Position { x, y, z: numbers.get(2).copied() }))
        }
    }
    #[derive(Deserialize)]
    #[serde(tag = "type")]
    enum Written {
        Point { coordinates: At },
        MultiPoint { coordinates: Vec<At> },
        LineString { coordinates: Vec<At> },
        MultiLineString { coordinates: Vec<Vec<At>> },
        Polygon { coordinates: Vec<Vec<At>> },
        MultiPolygon { coordinates: Vec<Vec<Vec<At>>> },
        GeometryCollection { geometries: Vec<Written> },
    }
    fn shape(written: Written) -> Shape {
        let positions = |list: Vec<At>| list.into_iter().map(|at| at.0).collect();
        let paths = |lists: Vec<Vec<At>>| lists.into_iter().map(positions).map(Path::straight).collect();
        match written {
            Written::Point { coordinates } => Shape::Point(coordinates.0),
            Written::MultiPoint { coordinates } => Shape::MultiPoint(positions(coordinates)),
            Written::LineString { coordinates } => Shape::Line(Path::straight(positions(coordinates))),
            Written::MultiLineString { coordinates } => Shape::MultiLine(paths(coordinates)),
            Written::Polygon { coordinates } => Shape::Polygon(paths(coordinates)),
            Written::MultiPolygon { coordinates } => {
                Shape::MultiPolygon(coordinates.into_iter().map(paths).collect())
            }
            Written::GeometryCollection { geometries } => {
                Shape::Collection(geometries.into_iter().map(shape).collect())
            }
        }
    }
    serde_json::from_slice(geometry).map(shape).map_err(|_| UNREADABLE)
}

fn write_shape(shape: &Shape, out: &mut Vec<u8>) {
    fn position(at: &Position, out: &mut Vec<u8>) {
        list([at.x, at.y].into_iter().chain(at.z), out, number);
    }
    let path = |path: &Path, out: &mut Vec<u8>| list(path.positions(), out, position);
    let paths = |paths: &Vec<Path>, out: &mut Vec<u8>| list(paths, out, path);
    let mut open = |kind: &str, key: &str| _ = write!(out, r#"{{"type":"{kind}","{key}":"#);
    match shape {
        Shape::Point(_) => open("Point", "coordinates"),
        Shape::MultiPoint(_) | Shape::Envelope(..) => open("MultiPoint", "coordinates"),
        Shape::Line(_) => open("LineString", "coordinates"),
        Shape::MultiLine(_) => open("MultiLineString", "coordinates"),
        Shape::Polygon(_) => open("Polygon", "coordinates"),
        Shape::MultiPolygon(_) => open("MultiPolygon", "coordinates"),
        Shape::Collection(_) => open("GeometryCollection", "geometries"),
    }
    match shape {
        Shape::Point(at) => position(at, out),
        Shape::MultiPoint(positions) => list(positions, out, position),
        Shape::Envelope(low, high) => list([low, high], out, position),
        Shape::Line(line) => path(line, out),
        Shape::MultiLine(lines) | Shape::Polygon(lines) => paths(lines, out),
        Shape::MultiPolygon(polygons) => list(polygons, out, paths),
        Shape::Collection(members) => list(members, out, write_shape),
    }
    out.push(b'}');
}

/// False if there are none.
fn write_bounds(bounds: Option<Rect>, out: &mut Vec<u8>) -> bool {
    bounds.inspect(|all| list([all.min().x, all.min().y, all.max().x, all.max().y], out, number)).is_some()
}

fn number(number: f64, out: &mut Vec<u8>) {
    _ = write!(out, "{number}");
}

fn list<T>(items: impl IntoIterator<Item = T>, out: &mut Vec<u8>, each: impl Fn(T, &mut Vec<u8>)) {
    out.push(b'[');
    for (place, item) in items.into_iter().enumerate() {
        out.extend((place > 0).then_some(b','));
        each(item, out);
    }
    out.push(b']');
}
