//! A GeoJSON collection, bare or inside a JSONP call.

use std::borrow::Cow;
use std::ops::Range;

use geo::Rect;
use geojson::GeometryValue;
use memchr::{memchr, memmem};
use serde_json::{Value, json};

use super::feature::{Encoding, Feature, MAX_FEATURE, Origin, Property, Role, UNREADABLE};
use super::transform::{CollectionCrs, Transform};
use super::{bounds, paging};
use crate::area::{Crs, SrsName};
use crate::enforce::features::FeatureReply;
use crate::filter::{Path, Position, Shape};
use crate::reply::error::ReplyError;
use crate::reply::json::{self, MALFORMED, keep};
use crate::reply::rewrite::{RecordFilter, Rewrite, Step, records};

/// GeoJSON's boxes name no CRS, but GeoServer writes that of a feature without a geometry in the axis order of GML.
const GML_AXES: &str = "GML";
const EAST_FIRST: &str = "GeoJSON";

pub fn filter(limits: FeatureReply) -> Box<dyn Rewrite> {
    let mut transform = Transform::new(limits);
    if transform.limits().distrusts_bounds {
        transform.begin_bounds();
    }
    let (place, needs_comma, has_links, properties) = Default::default();
    records("a feature", MAX_FEATURE, GeoJson { transform, place, needs_comma, has_links, properties })
}

struct GeoJson {
    transform: Transform,
    place: Place,
    needs_comma: bool,
    has_links: bool,
    properties: Vec<Property>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Place {
    #[default]
    Before,
    Collection,
    Features,
    After,
}

impl RecordFilter for GeoJson {
    fn step<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        match (self.place, json::after_comma(input)) {
            (_, []) => Ok(None),
            (Place::Before, _) => {
                let opening = memchr(b'{', input).and_then(|brace| input.split_at_checked(brace + 1));
                let Some((opening, rest)) = opening else { return Ok(None) };
                if !matches!(opening.trim_ascii(), b"{" | [.., b'(', b'{']) {
                    return Err(MALFORMED);
                }
                self.enter(Place::Collection, opening, rest, out)
            }
            (Place::Collection, [b'}', rest @ ..]) => self.enter(Place::After, b"}", rest, out),
            (Place::Collection, input) => self.member(input, out),
            (Place::Features, [b']', rest @ ..]) => self.enter(Place::Collection, b"]", rest, out),
            (Place::Features, input @ [b'{', ..]) => {
                let Some((feature, rest)) = json::split_value(input) else { return Ok(None) };
                self.separate(out);
                self.feature(feature, out).map(|()| Some(rest))
            }
            (Place::After, [b')', rest @ ..]) => self.enter(Place::After, b")", rest, out),
            (Place::Features | Place::After, _) => Err(MALFORMED),
        }
    }

    fn finish(&mut self, _: &mut [u8], _: &mut Vec<u8>) -> Result<(), ReplyError> {
        if self.place == Place::After { Ok(()) } else { Err(ReplyError::Truncated) }
    }
}

impl GeoJson {
    fn enter<'a>(&mut self, place: Place, mark: &[u8], rest: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        out.extend_from_slice(mark);
        self.needs_comma = mark == b"]";
        self.place = place;
        Ok(Some(rest))
    }

    fn separate(&mut self, out: &mut Vec<u8>) {
        if std::mem::replace(&mut self.needs_comma, true) {
            out.push(b',');
        }
    }

    fn feature(&mut self, bytes: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let clips = self.transform.clips();
        let reads_columns = clips || self.transform.hides_columns();
        // Then only a `bbox` matters, and GeoServer writes that last.
        if !reads_columns && !bytes.ends_with(b"]}") {
            return keep(bytes, out).map(drop);
        }
        let (mut id, mut geometry_name, mut has_geometry) = (None, 0..0, true);
        let properties = &mut self.properties;
        properties.clear();
        json::members(bytes, |key, value| {
            let mut add = |role, name, key, value| properties.push(property(bytes, role, name, key, value));
            match key {
                b"\"type\"" => {}
                b"\"id\"" => id = Some(value),
                b"\"geometry\"" => {
                    has_geometry = value != b"null";
                    add(Role::DefaultGeometry, 0..0, key, value);
                }
                b"\"geometry_name\"" => {
                    geometry_name = range_in(bytes, value);
                    add(Role::Value, geometry_name.clone(), key, value);
                }
                b"\"bbox\"" => add(Role::Bounds, 0..0, key, value),
                b"\"properties\"" if value == b"null" || !reads_columns => {}
                b"\"properties\"" => json::members(value, |key, value| {
                    let role = if clips && holds_geometry(value) { Role::Geometry } else { Role::Value };
                    add(role, range_in(bytes, key), key, value);
                    Ok(())
                })?,
                _ => add(Role::Foreign, 0..0, key, value),
            }
            Ok(())
        })?;
        for geometry in properties.iter_mut().filter(|property| property.role == Role::DefaultGeometry) {
            geometry.name = geometry_name.clone();
        }
        let id = id.filter(|_| self.transform.limits().ids_name_types).map(json::text);
        let origin = id.as_deref().map_or(Origin::Unknown, Origin::Id);
        let feature = Feature { bytes, names: bytes, origin, properties };
        self.transform.write(&feature, &mut Values { has_geometry }, out)
    }

    /// One member of the collection.
    fn member<'a>(&mut self, input: &'a [u8], out: &mut Vec<u8>) -> Step<'a> {
        let Some((key, rest)) = json::split_key(input)? else { return Ok(None) };
        if let (b"\"features\"", [b'[', rest @ ..]) = (key, rest) {
            self.separate(out);
            return self.enter(Place::Features, b"\"features\":[", rest, out);
        }
        let Some((value, rest)) = json::split_value(rest) else { return Ok(None) };
        if let Some(value) = self.member_value(&json::text(key), value)? {
            self.separate(out);
            out.extend([key, b":", &value].concat());
        }
        // GeoServer's links would have come before this.
        if key == b"\"crs\"" && !self.has_links && self.transform.limits().skipped.previous.is_some() {
            out.extend([br#","links":"#, &*self.links(&[])].concat());
        }
        Ok(Some(rest))
    }

    /// `None` leaves the member out.
    fn member_value(&mut self, key: &str, theirs: &[u8]) -> Result<Option<Vec<u8>>, ReplyError> {
        let limits = self.transform.limits();
        Ok(match key {
            "links" => Some(self.links(&serde_json::from_slice::<Vec<_>>(theirs).map_err(|_| MALFORMED)?)),
            "crs" => Some(self.crs(theirs)?),
            "bbox" if self.transform.collection_crs() == CollectionCrs::Withheld => None,
            "bbox" if limits.distrusts_bounds => self.bbox(),
            "totalFeatures" | "numberMatched" => {
                Some(paging::matched(theirs, limits).map_or_else(|| theirs.into(), String::into_bytes))
            }
            "type" | "numberReturned" | "timeStamp" | "bbox" => Some(theirs.into()),
            "geometry" | "features" if self.transform.clips() => return Err(MALFORMED),
            _ => (!self.transform.hides_columns()).then(|| theirs.into()),
        })
    }

    fn links(&mut self, links: &[Value]) -> Vec<u8> {
        self.has_links = true;
        let limits = self.transform.limits();
        let theirs = |rel: &str| {
            let link = links.iter().find(|link| link.get("rel").and_then(Value::as_str) == Some(rel))?;
            link.get("href")?.as_str()
        };
        let previous = paging::previous(theirs("previous"), limits).map(|href| ("previous", href));
        let next = theirs("next").map(|theirs| ("next", paging::next(theirs, limits)));
        let link = |(rel, href)| json!({"title": format!("{rel} page"), "type": "application/json", "rel": rel, "href": href});
        Value::from_iter(previous.into_iter().chain(next).map(link)).to_string().into()
    }

    fn crs(&self, theirs: &[u8]) -> Result<Vec<u8>, ReplyError> {
        let value: Value = serde_json::from_slice(theirs).map_err(|_| MALFORMED)?;
        if let Some(Ok(srs)) = value.pointer("/properties/name").and_then(Value::as_str).map(SrsName::parse) {
            self.transform.check_collection_crs(srs.crs)?;
        }
        Ok(match self.transform.collection_crs() {
            CollectionCrs::Withheld => b"null".into(),
            CollectionCrs::ShownColumns(Some(crs)) => {
                let name = format!("urn:ogc:def:crs:EPSG::{}", crs.code());
                json!({"type": "name", "properties": {"name": name}}).to_string().into()
            }
            CollectionCrs::ShownColumns(None) | CollectionCrs::Undecided => theirs.into(),
        })
    }

    fn bbox(&mut self) -> Option<Vec<u8>> {
        let mut extents = self.transform.end_bounds();
        let mut others = extents.of(GML_AXES);
        if let [a, b, c, d] = &mut others[..]
            && !extents.of(EAST_FIRST).is_empty()
            && self.transform.limits().types.iter().all(|shown| shown.north_first)
        {
            std::mem::swap(a, b);
            std::mem::swap(c, d);
        }
        extents.include(EAST_FIRST, &others);
        Some(extents.of(EAST_FIRST))
            .filter(|corners| !corners.is_empty())
            .map(|all| list(all, |it| it).into())
    }
}

/// A member of an object within `feature`.
#[inline]
fn property(feature: &[u8], role: Role, name: Range<usize>, key: &[u8], value: &[u8]) -> Property {
    let before = feature.get(..range_in(feature, key).start).unwrap_or_default().trim_ascii_end();
    let value = range_in(feature, value);
    Property { role, name, span: before.strip_suffix(b",").unwrap_or(before).len()..value.end, value }
}

/// `part` is a slice of `whole`.
fn range_in(whole: &[u8], part: &[u8]) -> Range<usize> {
    let start = part.as_ptr().addr() - whole.as_ptr().addr();
    start..start + part.len()
}

/// Also true of a nested feature, which then cannot be read.
fn holds_geometry(value: &[u8]) -> bool {
    matches!(value, [b'{' | b'[', ..]) && memmem::find(value, b"\"coordinates\":").is_some()
}

struct Values {
    has_geometry: bool,
}

impl Encoding for Values {
    const NULL: Option<&[u8]> = Some(b"null");
    const HAS_GML_AXES: bool = false;

    fn name(raw: &[u8]) -> Cow<'_, str> {
        json::text(raw)
    }

    fn read_geometry(&mut self, value: &[u8]) -> Result<(Shape, Option<Crs>), ReplyError> {
        let geometry = serde_json::from_slice(value).ok();
        Ok((geometry.as_ref().and_then(shape).ok_or(UNREADABLE)?, None))
    }

    fn write_geometry(&self, _: &[u8], shape: &Shape) -> Vec<u8> {
        geometry(shape).into()
    }

    fn read_bounds<'a>(&self, value: &'a [u8]) -> Option<(&'a str, Vec<&'a str>)> {
        let numbers = str::from_utf8(value).ok()?.strip_prefix('[')?.strip_suffix(']')?;
        Some((if self.has_geometry { EAST_FIRST } else { GML_AXES }, numbers.split(',').collect()))
    }

    fn write_bounds(&self, _: &[u8], bounds: Option<Rect>) -> Option<Vec<u8>> {
        Some(list(bounds::corners(bounds?), |number| number).into())
    }

    /// The member that becomes an object's first loses its comma.
    fn copy(run: &[u8], out: &mut Vec<u8>) {
        out.extend_from_slice(if out.ends_with(b"{") { json::after_comma(run) } else { run });
    }
}

fn shape(geometry: &geojson::Geometry) -> Option<Shape> {
    fn each<A, B>(items: &[A], read: impl Fn(&A) -> Option<B>) -> Option<Vec<B>> {
        items.iter().map(read).collect()
    }
    let position = |at: &geojson::Position| {
        let (&[x, y], rest) = at.as_slice().split_first_chunk()?;
        Some(Position { x, y, z: rest.first().copied() })
    };
    let path = |line: &Vec<_>| each(line, position).map(Path::straight);
    let paths = |lines: &Vec<_>| each(lines, path);
    Some(match &geometry.value {
        GeometryValue::Point { coordinates } => Shape::Point(position(coordinates)?),
        GeometryValue::MultiPoint { coordinates } => Shape::MultiPoint(each(coordinates, position)?),
        GeometryValue::LineString { coordinates } => Shape::Line(path(coordinates)?),
        GeometryValue::MultiLineString { coordinates } => Shape::MultiLine(paths(coordinates)?),
        GeometryValue::Polygon { coordinates } => Shape::Polygon(paths(coordinates)?),
        GeometryValue::MultiPolygon { coordinates } => Shape::MultiPolygon(each(coordinates, paths)?),
        GeometryValue::GeometryCollection { geometries } => Shape::Collection(each(geometries, shape)?),
    })
}

/// By hand, since GeoServer writes `5` where the `geojson` crate has `5.0`.
fn geometry(shape: &Shape) -> String {
    let position = |&Position { x, y, z }: &Position| match z {
        Some(z) => format!("[{x},{y},{z}]"),
        None => format!("[{x},{y}]"),
    };
    let path = |path: &Path| list(path.positions(), position);
    let paths = |paths: &Vec<Path>| list(paths, path);
    let (kind, coordinates) = match shape {
        Shape::Point(at) => ("Point", position(at)),
        Shape::MultiPoint(points) => ("MultiPoint", list(points, position)),
        Shape::Envelope(low, high) => ("MultiPoint", list([low, high], position)),
        Shape::Line(line) => ("LineString", path(line)),
        Shape::MultiLine(lines) => ("MultiLineString", paths(lines)),
        Shape::Polygon(rings) => ("Polygon", paths(rings)),
        Shape::MultiPolygon(polygons) => ("MultiPolygon", list(polygons, paths)),
        Shape::Collection(members) => {
            return format!(r#"{{"type":"GeometryCollection","geometries":{}}}"#, list(members, geometry));
        }
    };
    format!(r#"{{"type":"{kind}","coordinates":{coordinates}}}"#)
}

fn list<T>(items: impl IntoIterator<Item = T>, each: impl Fn(T) -> String) -> String {
    format!("[{}]", items.into_iter().map(each).collect::<Vec<_>>().join(","))
}
