//! Reads one GML geometry, and writes another in the form in which GeoServer wrote that one.

use geo::{Coord, Rect};

use super::UNREADABLE;
use crate::area::{AreaError, Crs, SrsName};
use crate::filter::{Geometry, Path, Position, Shape};
use crate::reply::error::ReplyError;
use crate::reply::markup::{Kind, Tokenizer};
use crate::support::xml::{self, Element, Writer};

pub struct Written {
    root: String,
    srs: Option<String>,
    id: Option<String>,
    states_dimension: bool,
    /// Whether any position has a height. GML 3 then needs one for all.
    has_heights: bool,
    is_gml2: bool,
}

impl Written {
    pub fn read(gml: &[u8]) -> Result<(Shape, Self), ReplyError> {
        // The prefixes are declared far above, and only local names are read.
        let text = format!(r#"<all xmlns:gml="g" xmlns:xlink="x">{}</all>"#, String::from_utf8_lossy(gml));
        let document = xml::parse_trusted(&text).map_err(|_| UNREADABLE)?;
        let root = document.root_element().first_element_child().ok_or(UNREADABLE)?;
        // Below the root, GeoServer may spell the same CRS another way.
        let mut shape = match root
            .descendants()
            .any(|node| node.is_text() && node.text().is_some_and(|text| !text.trim().is_empty()))
        {
            true => Geometry::shape_from_gml(root).map_err(|_| UNREADABLE)?,
            false => Shape::Collection(Vec::new()),
        };
        let written = Self {
            root: root.name().into(),
            srs: root.attribute("srsName").map(Into::into),
            id: root.attribute(("g", "id")).map(Into::into),
            states_dimension: root.descendants().any(|node| node.has_attribute("srsDimension")),
            has_heights: shape.positions_mut().iter().any(|at| at.z.is_some()),
            is_gml2: root.descendants().any(|node| node.name() == "coordinates"),
        };
        Ok((shape, written))
    }

    pub fn crs(&self) -> Option<Result<Crs, AreaError>> {
        self.srs.as_deref().map(|name| Ok(SrsName::parse(name)?.crs))
    }

    pub fn write(&self, shape: &Shape) -> String {
        let mut out = Writer::default();
        self.shape(shape, self.id.as_deref(), true, &mut out);
        out.finish()
    }

    fn shape(&self, shape: &Shape, id: Option<&str>, is_root: bool, out: &mut Writer) {
        let (name, member) = match shape {
            Shape::Point(_) => ("gml:Point", ""),
            Shape::Line(_) => ("gml:LineString", ""),
            Shape::Polygon(_) => ("gml:Polygon", ""),
            Shape::MultiPoint(_) | Shape::Envelope(..) => ("gml:MultiPoint", "gml:pointMember"),
            Shape::MultiLine(_) if self.is_gml2 || self.root == "MultiLineString" => {
                ("gml:MultiLineString", "gml:lineStringMember")
            }
            Shape::MultiLine(_) => ("gml:MultiCurve", "gml:curveMember"),
            Shape::MultiPolygon(_) if self.is_gml2 || self.root == "MultiPolygon" => {
                ("gml:MultiPolygon", "gml:polygonMember")
            }
            Shape::MultiPolygon(_) => ("gml:MultiSurface", "gml:surfaceMember"),
            Shape::Collection(_) if self.root == "GeometryCollection" => {
                ("gml:GeometryCollection", "gml:geometryMember")
            }
            Shape::Collection(_) => ("gml:MultiGeometry", "gml:geometryMember"),
        };
        out.open(name);
        let dimension = self.states_dimension.then_some(if self.has_heights { "3" } else { "2" });
        for (attribute, value) in [("srsName", self.srs.as_deref()), ("srsDimension", dimension)] {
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

/// GML that holds an envelope, with these corners in it. `None` if it has corners and none can stand for them.
pub fn with_corners(gml: &[u8], bounds: Option<Rect>) -> Result<Option<Vec<u8>>, ReplyError> {
    let (mut out, mut inside, mut fits) = (Vec::new(), None, true);
    let corner = |at: Coord, comma| format!("{}{comma}{}", at.x, at.y);
    Tokenizer::default().push(gml, |token| {
        match (token.kind, token.local_name()) {
            (Kind::Start, b"lowerCorner") => inside = Some(bounds.map(|all| corner(all.min(), " "))),
            (Kind::Start, b"upperCorner") => inside = Some(bounds.map(|all| corner(all.max(), " "))),
            (Kind::Start, b"coordinates") => {
                inside = Some(bounds.map(|all| [all.min(), all.max()].map(|at| corner(at, ",")).join(" ")));
            }
            (Kind::Start, b"Envelope") => {
                fits &= token.attribute("srsDimension").is_none_or(|count| count == "2")
            }
            (Kind::Text, _) => match inside.take() {
                Some(Some(text)) => {
                    out.extend_from_slice(text.as_bytes());
                    return Ok(());
                }
                _ => fits &= !token.raw.iter().any(u8::is_ascii_digit),
            },
            _ => {}
        }
        out.extend_from_slice(token.raw);
        Ok(())
    })?;
    Ok(fits.then_some(out))
}
