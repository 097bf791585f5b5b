//! Reads a placemark's geometry, and writes another as GeoServer would.

use std::borrow::Cow;

use crate::area::Crs;
use crate::filter::{Path, Position, Shape};
use crate::reply::error::ReplyError;
use crate::reply::features::feature::{Encoding, UNREADABLE};
use crate::support::text::finite;
use crate::support::xml::{self, Element, Node};

/// GeoServer indents by four spaces, and a geometry is the fifth element from the root.
const INDENT: &str = "    ";
const DEPTH: usize = 4;
/// After so many it starts again at the margin.
const LEVELS: usize = 8;

pub struct Placemarks;

impl Encoding for Placemarks {
    const NULL: Option<&[u8]> = None;
    const HAS_GML_AXES: bool = false;

    fn name(raw: &[u8]) -> Cow<'_, str> {
        String::from_utf8_lossy(raw)
    }

    fn read_geometry(&mut self, value: &[u8]) -> Result<(Shape, Option<Crs>), ReplyError> {
        let document = str::from_utf8(value).ok().and_then(|text| xml::parse_trusted(text).ok());
        Ok((document.and_then(|it| read(it.root_element())).ok_or(UNREADABLE)?, None))
    }

    fn write_geometry(&self, _: &[u8], shape: &Shape) -> Vec<u8> {
        let mut lines = Lines { text: String::new(), depth: DEPTH };
        lines.shape(shape);
        lines.text.trim_start().into()
    }
}

fn read(node: Node) -> Option<Shape> {
    match node.name() {
        "Point" => match positions(node)?[..] {
            [] => Some(Shape::Collection(Vec::new())),
            [at] => Some(Shape::Point(at)),
            _ => None,
        },
        "LineString" | "LinearRing" => Some(Shape::Line(Path::straight(positions(node)?))),
        "Polygon" => {
            let ring = |(place, boundary): (usize, Node)| {
                let expected = if place == 0 { "outerBoundaryIs" } else { "innerBoundaryIs" };
                let ring = only(boundary.elements()).filter(|_| boundary.name() == expected)?;
                positions(ring).map(Path::straight)
            };
            node.elements().enumerate().map(ring).collect::<Option<_>>().map(Shape::Polygon)
        }
        "MultiGeometry" => node.elements().map(read).collect::<Option<_>>().map(gathered),
        _ => None,
    }
}

/// KML has one element for every kind of collection. Lines or polygons that fall apart stay in the one list.
fn gathered(members: Vec<Shape>) -> Shape {
    let lines =
        members.iter().map_while(|it| if let Shape::Line(path) = it { Some(path.clone()) } else { None });
    let polygons = members
        .iter()
        .map_while(|it| if let Shape::Polygon(rings) = it { Some(rings.clone()) } else { None });
    match (Vec::from_iter(lines), Vec::from_iter(polygons)) {
        (lines, _) if lines.len() == members.len() => Shape::MultiLine(lines),
        (_, polygons) if polygons.len() == members.len() => Shape::MultiPolygon(polygons),
        _ => Shape::Collection(members),
    }
}

fn positions(node: Node) -> Option<Vec<Position>> {
    let list = only(node.elements().filter(|child| child.name() != "tessellate"))?;
    if list.name() != "coordinates" || list.children().any(|child| !child.is_text()) {
        return None;
    }
    let position = |tuple: &str| {
        let mut numbers = tuple.splitn(3, ',').map(finite);
        let (x, y) = (numbers.next()??, numbers.next()??);
        Some(Position { x, y, z: numbers.next().flatten() })
    };
    list.children().filter_map(|text| text.text()).flat_map(str::split_whitespace).map(position).collect()
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}

struct Lines {
    text: String,
    depth: usize,
}

impl Lines {
    fn shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Point(at) => self.point(at),
            Shape::Line(path) => self.line(path),
            Shape::Polygon(rings) => self.polygon(rings),
            Shape::Envelope(low, high) => self.several(&[*low, *high], Self::point),
            Shape::MultiPoint(points) => self.several(points, Self::point),
            Shape::MultiLine(paths) => self.several(paths, Self::line),
            Shape::MultiPolygon(polygons) => self.several(polygons, |out, rings| out.polygon(rings)),
            Shape::Collection(members) => self.several(members, Self::shape),
        }
    }

    fn several<T>(&mut self, members: &[T], write: impl Fn(&mut Self, &T)) {
        match members {
            [only] => write(self, only),
            _ => self.element("MultiGeometry", |out| members.iter().for_each(|member| write(out, member))),
        }
    }

    fn point(&mut self, at: &Position) {
        self.element("Point", |out| out.coordinates([at].into_iter()));
    }

    fn line(&mut self, path: &Path) {
        self.element("LineString", |out| out.coordinates(path.positions()));
    }

    fn polygon(&mut self, rings: &[Path]) {
        self.element("Polygon", |out| {
            for (place, ring) in rings.iter().enumerate() {
                out.element(if place == 0 { "outerBoundaryIs" } else { "innerBoundaryIs" }, |out| {
                    out.element("LinearRing", |out| {
                        out.add("<tessellate>1</tessellate>");
                        out.coordinates(ring.positions());
                    });
                });
            }
        });
    }

    fn coordinates<'a>(&mut self, positions: impl Iterator<Item = &'a Position>) {
        let tuples = positions.map(|&Position { x, y, z }| match z {
            Some(z) => format!("{x:?},{y:?},{z:?}"),
            None => format!("{x:?},{y:?}"),
        });
        self.add(&format!("<coordinates>{}</coordinates>", tuples.collect::<Vec<_>>().join(" ")));
    }

    fn element(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        self.add(&format!("<{name}>"));
        self.depth += 1;
        content(self);
        self.depth -= 1;
        self.add(&format!("</{name}>"));
    }

    fn add(&mut self, line: &str) {
        self.text.push('\n');
        self.text.extend(std::iter::repeat_n(INDENT, self.depth % LEVELS));
        self.text.push_str(line);
    }
}
