//! Areas as WKT and GeoJSON.

use std::fmt::Write;

use geo::{Coord, LineString, MultiPolygon, Polygon};
use serde_json::Value;
use winnow::Parser;
use winnow::ascii::{Caseless, dec_uint, float, multispace0, multispace1};
use winnow::combinator::{alt, cut_err, delimited, eof, opt, preceded, separated, terminated};
use winnow::error::{ContextError, ErrMode};

use super::edges::rings;
use super::{AreaError, Crs, SrsName};

/// Rings of positions, each of which may go on with a height and a measure.
type Rings = Vec<Vec<Vec<f64>>>;
type Failure = ErrMode<ContextError>;

pub(super) fn read_wkt(text: &str) -> Result<(Crs, MultiPolygon), AreaError> {
    let text = text.trim_start_matches('\u{feff}');
    let word = |word: &'static str| delimited(multispace0, Caseless(word), multispace0);
    let srid = delimited((word("SRID"), word("=")), alt((dec_uint, "-1".value(0_u32))), word(";"));
    let dimensions = || opt(alt((word("ZM"), word("Z"), word("M"))));
    let polygon = || list(list(separated(2..=4, float::<_, f64, Failure>, multispace1)));
    let polygons = alt((
        preceded((word("POLYGON"), dimensions()), polygon().map(|rings: Rings| vec![rings])),
        preceded((word("MULTIPOLYGON"), dimensions()), list(polygon())),
    ));
    let (srid, polygons) = terminated((opt(srid), polygons), eof).parse(text).map_err(|error| {
        let rest: String = text.get(error.offset()..).unwrap_or_default().chars().take(24).collect();
        AreaError::Wkt(match rest.as_str() {
            "" => "it ends too soon; expected a whole POLYGON or MULTIPOLYGON".into(),
            _ => format!(
                "expected a POLYGON or MULTIPOLYGON, but cannot read {rest:?} at byte {}",
                error.offset()
            ),
        })
    })?;
    // PostGIS and JTS write 0 and -1 for "not said".
    let crs = srid.filter(|code| *code != 0).map_or(Ok(Crs::WGS84), Crs::epsg)?;
    Ok((crs, shape(polygons)?))
}

/// `(a, b)` or `EMPTY`.
fn list<'a, T>(item: impl Parser<&'a str, T, Failure>) -> impl Parser<&'a str, Vec<T>, Failure> {
    let items = separated(1.., cut_err(delimited(multispace0, item, multispace0)), ',');
    terminated(alt((delimited('(', items, cut_err(')')), Caseless("EMPTY").map(|_| Vec::new()))), multispace0)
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

fn collect(object: &Value, shapes: &mut Vec<MultiPolygon>) -> Result<(), AreaError> {
    let kind =
        object.get("type").and_then(Value::as_str).ok_or_else(|| not_geojson("an object has no type"))?;
    let member = |name: &str| {
        let member = object.get(name).filter(|member| !member.is_null());
        member.ok_or_else(|| not_geojson(format!("a {kind} has no {name}")))
    };
    let polygons = match kind {
        "Polygon" => serde::Deserialize::deserialize(member("coordinates")?).map(|rings| vec![rings]),
        "MultiPolygon" => serde::Deserialize::deserialize(member("coordinates")?),
        "Feature" => return collect(member("geometry")?, shapes),
        "FeatureCollection" | "GeometryCollection" => {
            let name = if kind == "FeatureCollection" { "features" } else { "geometries" };
            let members =
                member(name)?.as_array().ok_or_else(|| not_geojson(format!("{name} is not a list")))?;
            return members.iter().try_for_each(|member| collect(member, shapes));
        }
        _ => return Err(not_geojson(format!("it holds a {kind:?}, and only polygons make an area"))),
    };
    shapes.push(shape(polygons.map_err(not_geojson)?)?);
    Ok(())
}

fn not_geojson(cause: impl ToString) -> AreaError {
    AreaError::GeoJson(cause.to_string())
}

fn shape(polygons: Vec<Rings>) -> Result<MultiPolygon, AreaError> {
    let ring = |positions: Vec<Vec<f64>>| {
        let positions = positions.iter().map(|position| match position.as_slice() {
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
