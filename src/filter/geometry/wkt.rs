//! Shapes from and to WKT in two dimensions, with curves.

use super::{Author, Path, Position, Segment, Shape};
use crate::support::wkt::{KEYWORDS, Node, Text};

/// An error has the offset of the part that is wrong, and the cause.
type Read<T> = Result<T, (usize, &'static str)>;

impl Shape {
    /// Whether a text starts and ends as a geometry that GeoServer wrote does.
    pub fn looks_like_wkt(text: &str) -> bool {
        KEYWORDS.iter().any(|keyword| *keyword != "ENVELOPE" && text.starts_with(keyword))
            && text.ends_with(')')
    }

    /// Reads a geometry that GeoServer wrote. Empty members are left out.
    pub fn from_wkt(text: &str) -> Option<Self> {
        shape(&Text::new(text).geometry().ok()?, Author::GeoServer).ok()
    }

    /// As GeoServer writes it in CSV. The shape has no arcs.
    pub fn to_wkt(&self) -> String {
        fn list<T>(items: impl IntoIterator<Item = T>, each: impl Fn(T) -> String) -> String {
            let items: Vec<_> = items.into_iter().map(each).collect();
            if items.is_empty() { "EMPTY".into() } else { format!("({})", items.join(", ")) }
        }
        let position = |at: &Position| format!("{} {}", at.x, at.y);
        let point = |at: &Position| format!("({})", position(at));
        let path = |path: &Path| list(path.positions(), position);
        let paths = |paths: &Vec<Path>| list(paths, path);
        match self {
            Self::Point(at) => format!("POINT {}", point(at)),
            Self::Line(line) => format!("LINESTRING {}", path(line)),
            Self::Polygon(rings) => format!("POLYGON {}", paths(rings)),
            Self::Envelope(low, high) => format!("MULTIPOINT {}", list([low, high], point)),
            Self::MultiPoint(points) => format!("MULTIPOINT {}", list(points, point)),
            Self::MultiLine(lines) => format!("MULTILINESTRING {}", paths(lines)),
            Self::MultiPolygon(polygons) => format!("MULTIPOLYGON {}", list(polygons, paths)),
            Self::Collection(members) => format!("GEOMETRYCOLLECTION {}", list(members, Self::to_wkt)),
        }
    }
}

pub fn shape(node: &Node, by: Author) -> Read<Shape> {
    let line = |node: &Node| checked(node, by, Path::check_line);
    let rings = |node: &Node| parts(node, by, |ring| checked(ring, by, Path::check_ring));
    Ok(match node.keyword {
        _ if node.is_empty() => Shape::Collection(Vec::new()),
        "POINT" => Shape::Point(point(node)?),
        "LINESTRING" | "LINEARRING" | "CIRCULARSTRING" | "COMPOUNDCURVE" => Shape::Line(line(node)?),
        "POLYGON" | "CURVEPOLYGON" => Shape::Polygon(rings(node)?),
        "MULTIPOINT" => Shape::MultiPoint(parts(node, by, |part| position(part).or_else(|_| point(part)))?),
        "MULTILINESTRING" | "MULTICURVE" => Shape::MultiLine(parts(node, by, line)?),
        "MULTIPOLYGON" | "MULTISURFACE" => Shape::MultiPolygon(parts(node, by, rings)?),
        "GEOMETRYCOLLECTION" => {
            Shape::Collection(members(node).map(|member| shape(member, by)).collect::<Read<_>>()?)
        }
        "ENVELOPE" => match node.members.iter().map(Node::ordinates).collect::<Vec<_>>()[..] {
            [&[west], &[east], &[north], &[south]] => Shape::rectangle(
                Position { x: west, y: south, z: None },
                Position { x: east, y: north, z: None },
            ),
            _ => return Err((node.offset, "an ENVELOPE has four numbers, with commas between them")),
        },
        _ => return Err((node.offset, "expected a geometry such as POINT(1 2)")),
    })
}

fn members(node: &Node) -> impl Iterator<Item = &Node> {
    node.members.iter().filter(|member| !member.is_empty())
}

/// Only the parts of a curved geometry have keywords, and a client writes none.
fn parts<T>(node: &Node, by: Author, read: impl Fn(&Node) -> Read<T>) -> Read<Vec<T>> {
    let part = |part: &Node| match part.keyword.is_empty() || by == Author::GeoServer {
        true => read(part),
        false => Err((part.offset, "expected `(`")),
    };
    if node.members.is_empty() {
        Err((node.offset, "expected `(`"))
    } else {
        members(node).map(part).collect()
    }
}

fn position(node: &Node) -> Read<Position> {
    match *node.ordinates() {
        [x, y] => Ok(Position { x, y, z: None }),
        _ => Err((node.offset, "expected a position, which is two numbers")),
    }
}

fn point(node: &Node) -> Read<Position> {
    match node.members.as_slice() {
        [only] => position(only),
        _ => Err((node.offset, "a point has one position, which is two numbers")),
    }
}

fn checked(node: &Node, by: Author, check: fn(Path) -> Result<Path, &'static str>) -> Read<Path> {
    let path = path(node, by)?;
    if by == Author::Client { check(path).map_err(|cause| (node.offset, cause)) } else { Ok(path) }
}

fn path(node: &Node, by: Author) -> Read<Path> {
    if node.keyword == "COMPOUNDCURVE" {
        let pieces = parts(node, by, |piece| path(piece, by))?;
        return Ok(Path(pieces.into_iter().flat_map(|piece| piece.0).collect()));
    }
    let (arcs, positions) = (node.keyword == "CIRCULARSTRING", parts(node, by, position)?);
    if arcs && positions.len() % 2 == 0 {
        return Err((node.offset, "arcs need an odd number of points"));
    }
    Ok(Path(vec![Segment { arcs, positions }]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_is_written_as_it_was_read() {
        let all = "GEOMETRYCOLLECTION (POINT (-1 0.00001), LINESTRING (1 1, 2 2), MULTIPOINT ((1 1), (2 2)), \
            MULTILINESTRING ((1 1, 2 2), (3 3, 4 4)), POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 6 1, 6 2, 5 1)), \
            MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0)), ((5 1, 6 1, 6 2, 5 1))))";
        assert_eq!(Shape::from_wkt(all).unwrap().to_wkt(), all);
        let with_empty =
            Shape::from_wkt("GEOMETRYCOLLECTION (LINESTRING EMPTY, MULTIPOINT (EMPTY, (1 1)))").unwrap();
        assert_eq!(with_empty.to_wkt(), "GEOMETRYCOLLECTION (MULTIPOINT ((1 1)))");
    }

    #[test]
    fn arcs_are_read_at_any_depth() {
        let text = "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((2.0 0.0, 0.0 0.0), CIRCULARSTRING (0.0 0.0, 1.0 1.0, 2.0 0.0))))";
        let half_disc = Shape::from_wkt(text).unwrap().straightened().to_geo().unwrap();
        assert!((geo::Area::unsigned_area(&half_disc) - std::f64::consts::FRAC_PI_2).abs() < 0.01);
    }

    #[test]
    fn no_position_is_passed_over() {
        let deep = "GEOMETRYCOLLECTION (".repeat(10_000);
        for text in [
            "POINT (1 1, 30 1)",
            "POINT (1 1) (30 1)",
            "POLYGON (30 1)",
            "LINESTRING ((30 1, 31 1))",
            "TIN ((1 1))",
            "30 1 EMPTY",
            "MULTIPOLYGON (30 1)",
            &deep,
        ] {
            assert_eq!(Shape::from_wkt(text), None, "{text:.40}");
        }
    }
}
