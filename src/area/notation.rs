//! Areas as WKT.

use std::fmt::Write;

use geo::{Coord, LineString, MultiPolygon, Polygon};

use super::edges::rings;
use super::{AreaError, Crs};
use crate::support::wkt::{Node, Text};

/// Rings of positions, each of which may go on with a height and a measure.
type Rings<'a> = Vec<Vec<&'a [f64]>>;

pub(super) fn read_wkt(text: &str, default: Crs) -> Result<(Crs, MultiPolygon), AreaError> {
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
    Ok((srid.map_or(Ok(default), Crs::epsg)?, shape(polygons)?))
}

/// An error is the offset of what does not belong there.
fn polygon(node: &Node) -> Result<Rings<'_>, usize> {
    parts(node, |ring| parts(ring, |at| Some(at.ordinates()).filter(|it| it.len() >= 2).ok_or(at.offset)))
}

fn parts<'a, T>(node: &'a Node, read: impl Fn(&'a Node) -> Result<T, usize>) -> Result<Vec<T>, usize> {
    let part = |part: &'a Node| if part.keyword.is_empty() { read(part) } else { Err(part.offset) };
    if node.ordinates().is_empty() { node.members.iter().map(part).collect() } else { Err(node.offset) }
}

pub(super) fn shape(polygons: Vec<Rings>) -> Result<MultiPolygon, AreaError> {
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
