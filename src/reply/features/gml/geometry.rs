//! Reads one GML geometry, and writes another in the form in which GeoServer wrote that one.

use std::borrow::Cow;

use geo::Rect;
use memchr::memmem;

use super::envelope;
use crate::area::{Crs, SrsName};
use crate::filter::{Geometry, Path, Position, Shape};
use crate::reply::error::ReplyError;
use crate::reply::features::feature::{Encoding, UNREADABLE, unexpected_crs};
use crate::reply::markup::{Token, unescape};
use crate::support::text::finite;
use crate::support::xml::{self, Writer};

/// What GeoServer writes around and between the two numbers of a point, in GML 3 and in GML 2.
const POINTS: [(&str, char, &str); 2] = [
    ("<gml:pos>", ' ', "</gml:pos></gml:Point>"),
    (r#"<gml:coordinates decimal="." cs="," ts=" ">"#, ',', "</gml:coordinates></gml:Point>"),
];

#[derive(Default)]
pub struct Values {
    /// The last `srsName`, which the next geometry is likely to have too.
    srs: Option<(Vec<u8>, Crs)>,
}

impl Values {
    fn crs(&mut self, name: &[u8]) -> Result<Crs, ReplyError> {
        if let Some((_, crs)) = self.srs.as_ref().filter(|(known, _)| known == name) {
            return Ok(*crs);
        }
        let crs = SrsName::parse(&unescape(name)).map_err(|_| unexpected_crs())?.crs;
        Ok(self.srs.insert((name.into(), crs)).1)
    }
}

impl Encoding for Values {
    const NULL: Option<&[u8]> = None;
    const HAS_GML_AXES: bool = true;

    fn name(raw: &[u8]) -> Cow<'_, str> {
        String::from_utf8_lossy(raw)
    }

    fn read_geometry(&mut self, value: &[u8]) -> Result<(Shape, Option<Crs>), ReplyError> {
        let root = Token::first(value).ok_or(UNREADABLE)?;
        let shape =
            value.get(root.raw.len()..).and_then(flat_point).or_else(|| shape(value)).ok_or(UNREADABLE)?;
        // Below the root, GeoServer may spell the same CRS another way.
        let srs = root.attributes().find(|attribute| attribute.name == b"srsName");
        Ok((shape, srs.map(|srs| self.crs(srs.value)).transpose()?))
    }

    fn write_geometry(&self, original: &[u8], shape: &Shape) -> Vec<u8> {
        let Some(root) = Token::first(original) else { return Vec::new() };
        let form = Form {
            root,
            states_dimension: memmem::find(original, b" srsDimension=").is_some(),
            has_heights: shape.clone().positions_mut().iter().any(|at| at.z.is_some()),
            is_gml2: memmem::find(original, b"<gml:coordinates").is_some(),
        };
        let mut out = Writer::default();
        form.shape(shape, root.attribute("gml:id").as_deref(), true, &mut out);
        out.finish().into()
    }

    fn read_bounds<'a>(&self, value: &'a [u8]) -> Option<(&'a str, Vec<&'a str>)> {
        envelope::read(value)
    }

    fn write_bounds(&self, original: &[u8], bounds: Option<Rect>) -> Option<Vec<u8>> {
        envelope::of_feature(original, bounds)
    }
}

/// Spares a point the building of a document. `content` follows the geometry's start tag.
fn flat_point(content: &[u8]) -> Option<Shape> {
    let (numbers, between) = POINTS.into_iter().find_map(|(before, between, after)| {
        Some((content.strip_prefix(before.as_bytes())?.strip_suffix(after.as_bytes())?, between))
    })?;
    let (x, y) = str::from_utf8(numbers).ok()?.split_once(between)?;
    Some(Shape::Point(Position { x: finite(x)?, y: finite(y)?, z: None }))
}

fn shape(gml: &[u8]) -> Option<Shape> {
    // The prefixes are declared far above, and only local names are read.
    let text = format!(r#"<all xmlns:gml="g" xmlns:xlink="x">{}</all>"#, String::from_utf8_lossy(gml));
    let document = xml::parse_trusted(&text).ok()?;
    let root = document.root_element().first_element_child()?;
    let mut texts = root.descendants().filter(|node| node.is_text()).filter_map(|node| node.text());
    match texts.all(|text| text.trim().is_empty()) {
        true => Some(Shape::Collection(Vec::new())),
        false => Geometry::shape_from_gml(root).ok(),
    }
}

struct Form<'a> {
    root: Token<'a>,
    states_dimension: bool,
    /// Whether any position has a height. GML 3 then needs one for all.
    has_heights: bool,
    is_gml2: bool,
}

impl Form<'_> {
    fn shape(&self, shape: &Shape, id: Option<&str>, is_root: bool, out: &mut Writer) {
        let (name, member) = match shape {
            Shape::Point(_) => ("gml:Point", ""),
            Shape::Line(_) => ("gml:LineString", ""),
            Shape::Polygon(_) => ("gml:Polygon", ""),
            Shape::MultiPoint(_) | Shape::Envelope(..) => ("gml:MultiPoint", "gml:pointMember"),
            Shape::MultiLine(_) if self.is_gml2 || self.root.local_name() == b"MultiLineString" => {
                ("gml:MultiLineString", "gml:lineStringMember")
            }
            Shape::MultiLine(_) => ("gml:MultiCurve", "gml:curveMember"),
            Shape::MultiPolygon(_) if self.is_gml2 || self.root.local_name() == b"MultiPolygon" => {
                ("gml:MultiPolygon", "gml:polygonMember")
            }
            Shape::MultiPolygon(_) => ("gml:MultiSurface", "gml:surfaceMember"),
            Shape::Collection(_) if self.root.local_name() == b"GeometryCollection" => {
                ("gml:GeometryCollection", "gml:geometryMember")
            }
            Shape::Collection(_) => ("gml:MultiGeometry", "gml:geometryMember"),
        };
        out.open(name);
        let dimension = self.states_dimension.then_some(if self.has_heights { "3" } else { "2" });
        for (attribute, value) in
            [("srsName", self.root.attribute("srsName").as_deref()), ("srsDimension", dimension)]
        {
            if let Some(value) = value.filter(|_| is_root) {
                out.attribute(attribute, value);
            }
        }
        if let Some(id) = id {
            out.attribute("gml:id", id);
        }
        let mut members = Vec::new();
        match shape {
            Shape::Point(at) => self.positions("gml:pos", [at].into_iter(), out),
            Shape::Line(path) => self.positions("gml:posList", path.positions(), out),
            Shape::Polygon(rings) => self.rings(rings, out),
            Shape::Envelope(low, high) => members.extend([*low, *high].map(Shape::Point)),
            Shape::MultiPoint(points) => members.extend(points.iter().copied().map(Shape::Point)),
            Shape::MultiLine(paths) => members.extend(paths.iter().cloned().map(Shape::Line)),
            Shape::MultiPolygon(polygons) => members.extend(polygons.iter().cloned().map(Shape::Polygon)),
            Shape::Collection(shapes) => members.clone_from(shapes),
        }
        for (shape, number) in members.iter().zip(1_usize..) {
            self.shape(shape, id.map(|id| format!("{id}.{number}")).as_deref(), false, out.open(member));
            out.close();
        }
        out.close();
    }

    fn rings(&self, rings: &[Path], out: &mut Writer) {
        for (place, ring) in rings.iter().enumerate() {
            out.open(match (self.is_gml2, place) {
                (true, 0) => "gml:outerBoundaryIs",
                (true, _) => "gml:innerBoundaryIs",
                (false, 0) => "gml:exterior",
                (false, _) => "gml:interior",
            });
            self.positions("gml:posList", ring.positions(), out.open("gml:LinearRing"));
            out.close().close();
        }
    }

    fn positions<'a>(&self, name: &str, positions: impl Iterator<Item = &'a Position>, out: &mut Writer) {
        let comma = if self.is_gml2 { "," } else { " " };
        let unknown = (self.has_heights && !self.is_gml2).then_some(f64::NAN);
        let tuples = positions.map(|&Position { x, y, z }| match z.or(unknown) {
            Some(z) => format!("{x}{comma}{y}{comma}{z}"),
            None => format!("{x}{comma}{y}"),
        });
        match self.is_gml2 {
            true => out
                .open("gml:coordinates")
                .attribute("decimal", ".")
                .attribute("cs", ",")
                .attribute("ts", " "),
            false => out.open(name),
        };
        out.text(&tuples.collect::<Vec<_>>().join(" ")).close();
    }
}
