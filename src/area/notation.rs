//! Areas as WKT and GeoJSON.

use std::fmt::Write;

use geo::{Coord, LineString, MultiPolygon, Polygon};
use geojson::GeometryValue;
use serde::Deserialize;
use serde_json::Value;

use super::edges::rings;
use super::{AreaError, Crs, SrsName};
use crate::support::wkt::{Node, Text};

/// Rings of positions, each of which may go on with a height and a measure.
type Rings<'a> = Vec<Vec<&'a [f64]>>;

pub(super) fn read_wkt(text: &str) -> Result<(Crs, MultiPolygon), AreaError> {
    let text = text.trim_start_matches('\u{feff}');
    let unreadable = |offset: usize| {
        let rest: String = text.get(offset..).unwrap_or_default().chars().take(24).collect();
        AreaError::Wkt(match rest.as_str() {
            "" => "it ends too soon; expected a whole POLYGON or MULTIPOLYGON".into(),
            _ => format!("expected a POLYGON or MULTIPOLYGON, but cannot read {rest:?} at byte {offset}"),
        })
    };
    let mut lexer = Text::new(text);
    let srid = lexer.srid().map_err(unreadable)?;
    let root = lexer.geometry().map_err(unreadable)?;
    let polygons = match root.keyword {
        "POLYGON" => polygon(&root).map(|rings| vec![rings]),
        "MULTIPOLYGON" => parts(&root, polygon),
        _ => Err(root.offset),
    };
    let polygons = polygons.map_err(unreadable)?;
    Ok((srid.map_or(Ok(Crs::WGS84), Crs::epsg)?, shape(polygons)?))
}

/// An error is the offset of what does not belong there.
fn polygon(node: &Node) -> Result<Rings<'_>, usize> {
    parts(node, |ring| parts(ring, |at| Some(at.ordinates()).filter(|it| it.len() >= 2).ok_or(at.offset)))
}

fn parts<'a, T>(node: &'a Node, read: impl Fn(&'a Node) -> Result<T, usize>) -> Result<Vec<T>, usize> {
    let part = |part: &'a Node| if part.keyword.is_empty() { read(part) } else { Err(part.offset) };
    if node.ordinates().is_empty() { node.members.iter().map(part).collect() } else { Err(node.offset) }
}

pub(super) fn read_geojson(text: &str) -> Result<(Crs, Vec<MultiPolygon>), AreaError> {
    let root: Value = serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(not_geojson)?;
    // RFC 7946 dropped `crs`, but GDAL and QGIS still write it, with east first whatever its name.
    let crs = match root.get("crs").filter(|crs| !crs.is_null()) {
        Some(crs) => {
            let name = crs.pointer("/properties/name").and_then(Value::as_str);
            SrsName::parse(name.ok_or_else(|| not_geojson("its crs has no name"))?)?.crs
        }
        None => Crs::WGS84,
    };
    let mut shapes = Vec::new();
    collect(&root, &mut shapes)?;
    Ok((crs, shapes))
}

/// Only geometries go to the `geojson` crate, which would refuse a feature for its `id`, `bbox` or `properties`.
fn collect(object: &Value, shapes: &mut Vec<MultiPolygon>) -> Result<(), AreaError> {
    let kind =
        object.get("type").and_then(Value::as_str).ok_or_else(|| not_geojson("an object has no type"))?;
    let member = |name: &str| {
        let member = object.get(name).filter(|member| !member.is_null());
        member.ok_or_else(|| not_geojson(format!("a {kind} has no {name}")))
    };
    let mut each = |name: &str| {
        let members = member(name)?.as_array().ok_or_else(|| not_geojson(format!("{name} is not a list")))?;
        members.iter().try_for_each(|member| collect(member, shapes))
    };
    let polygons = match kind {
        "Feature" => return collect(member("geometry")?, shapes),
        "FeatureCollection" => return each("features"),
        "GeometryCollection" => return each("geometries"),
        _ => match GeometryValue::deserialize(object).map_err(not_geojson)? {
            GeometryValue::Polygon { coordinates } => vec![coordinates],
            GeometryValue::MultiPolygon { coordinates } => coordinates,
            _ => return Err(not_geojson(format!("it holds a {kind:?}, and only polygons make an area"))),
        },
    };
    let rings =
        polygons.iter().map(|rings| rings.iter().map(|ring| ring.iter().map(geojson::Position::as_slice)));
    shapes.push(shape(rings.map(|rings| rings.map(Iterator::collect).collect()).collect())?);
    Ok(())
}

fn not_geojson(cause: impl ToString) -> AreaError {
    AreaError::GeoJson(cause.to_string())
}

fn shape(polygons: Vec<Rings>) -> Result<MultiPolygon, AreaError> {
    let ring = |positions: Vec<&[f64]>| {
        let positions = positions.iter().map(|position| match position {
            [x, y, ..] if x.is_finite() && y.is_finite() => Ok(Coord { x: *x, y: *y }),
            _ => Err(AreaError::Invalid(format!("the position {position:?} is not two finite numbers"))),
        });
        let ring = LineString(positions.collect::<Result<_, _>>()?);
        match ring.0.first() {
            Some(Coord { x, y }) if !ring.is_closed() => Err(AreaError::Invalid(format!(
                "a ring is not closed: it must end where it starts, at {x} {y}"
            ))),
            _ => Ok(ring),
        }
    };
    let polygons = polygons.into_iter().filter_map(|rings| {
        let mut rings = rings.into_iter().map(ring);
        Some(rings.next()?.and_then(|shell| Ok(Polygon::new(shell, rings.collect::<Result<_, _>>()?))))
    });
    polygons.collect()
}

pub(super) fn write_ewkt(crs: Crs, shape: &MultiPolygon) -> String {
    fn list<T>(out: &mut String, items: impl IntoIterator<Item = T>, write: impl Fn(&mut String, T)) {
        out.push('(');
        for (index, item) in items.into_iter().enumerate() {
            out.push_str(if index == 0 { "" } else { ", " });
            write(out, item);
        }
        out.push(')');
    }
    let mut out = format!("SRID={};MULTIPOLYGON ", crs.code());
    if shape.0.is_empty() {
        return out + "EMPTY";
    }
    list(&mut out, shape, |out, polygon| {
        list(out, rings(polygon), |out, ring| {
            list(out, ring, |out, Coord { x, y }| _ = write!(out, "{x} {y}"))
        });
    });
    out
}
