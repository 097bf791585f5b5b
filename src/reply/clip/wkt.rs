//! WKT as GeoServer writes it in CSV: in two dimensions, and with curves, which the `wkt` crate lacks.

use crate::filter::{Path, Position, Segment, Shape};

const MAX_DEPTH: usize = 32;

/// A bracket or `EMPTY`, and the word before it, if any. It holds either positions or members.
#[derive(Default)]
struct Group<'a> {
    kind: &'a str,
    positions: Vec<Position>,
    members: Vec<Group<'a>>,
}

/// Whether a text starts as a geometry does.
pub fn starts(text: &str) -> bool {
    ["POINT", "LINE", "POLYGON", "MULTI", "GEOMETRYCOLLECTION", "CIRCULAR", "COMPOUND", "CURVE"]
        .iter()
        .any(|kind| text.starts_with(kind))
        && text.ends_with(')')
}

pub fn read(mut text: &str) -> Option<Shape> {
    Group::read(&mut text, 0).filter(|_| text.is_empty())?.shape()
}

impl<'a> Group<'a> {
    fn read(rest: &mut &'a str, depth: usize) -> Option<Self> {
        let (word, after) = rest.split_at_checked(rest.find(['(', ',', ')']).unwrap_or(rest.len()))?;
        if word.contains(|c: char| c.is_ascii_digit()) {
            return None;
        }
        if let Some(kind) = word.strip_suffix("EMPTY") {
            *rest = after;
            return Some(Self { kind: kind.trim(), ..Self::default() });
        }
        let mut group = Self { kind: word.trim(), ..Self::default() };
        *rest = after.strip_prefix('(').filter(|_| depth < MAX_DEPTH)?;
        if rest.starts_with(|c: char| c == '-' || c.is_ascii_digit()) {
            let (list, after) = rest.split_once(')')?;
            group.positions = list.split(',').map(position).collect::<Option<_>>()?;
            *rest = after;
            return Some(group);
        }
        loop {
            group.members.push(Self::read(rest, depth + 1)?);
            match rest.strip_prefix(',') {
                Some(after) => *rest = after,
                None => break,
            }
        }
        *rest = rest.strip_prefix(')')?;
        Some(group)
    }

    fn shape(self) -> Option<Shape> {
        Some(match self.kind {
            _ if self.positions.is_empty() && self.members.is_empty() => Shape::Collection(Vec::new()),
            "POINT" => Shape::Point(self.point()?),
            "LINESTRING" | "LINEARRING" | "CIRCULARSTRING" | "COMPOUNDCURVE" => Shape::Line(self.path()?),
            "POLYGON" | "CURVEPOLYGON" => Shape::Polygon(self.each(Self::path)?),
            "MULTIPOINT" => Shape::MultiPoint(self.each(Self::point)?),
            "MULTILINESTRING" | "MULTICURVE" => Shape::MultiLine(self.each(Self::path)?),
            "MULTIPOLYGON" | "MULTISURFACE" => {
                Shape::MultiPolygon(self.each(|polygon| polygon.each(Self::path))?)
            }
            "GEOMETRYCOLLECTION" => Shape::Collection(self.each(Self::shape)?),
            _ => return None,
        })
    }

    /// Empty members are left out.
    fn each<T>(self, read: fn(Self) -> Option<T>) -> Option<Vec<T>> {
        let members =
            self.members.into_iter().filter(|it| !it.positions.is_empty() || !it.members.is_empty());
        members.map(read).collect::<Option<_>>().filter(|_| self.positions.is_empty())
    }

    fn point(self) -> Option<Position> {
        <[_; 1]>::try_from(self.positions).ok().map(|[only]| only)
    }

    fn path(self) -> Option<Path> {
        if self.kind == "COMPOUNDCURVE" {
            return Some(Path(self.each(Self::path)?.into_iter().flat_map(|piece| piece.0).collect()));
        }
        let arcs = self.kind == "CIRCULARSTRING";
        let is_whole = self.members.is_empty() && (!arcs || self.positions.len() % 2 == 1);
        is_whole.then(|| Path(vec![Segment { arcs, positions: self.positions }]))
    }
}

fn position(text: &str) -> Option<Position> {
    let (x, y) = text.trim().split_once(' ')?;
    Some(Position { x: x.parse().ok()?, y: y.parse().ok()?, z: None })
}

/// The shape has no arcs.
pub fn write(shape: &Shape) -> String {
    fn list<T>(items: impl IntoIterator<Item = T>, each: impl Fn(T) -> String) -> String {
        let items: Vec<_> = items.into_iter().map(each).collect();
        if items.is_empty() { "EMPTY".into() } else { format!("({})", items.join(", ")) }
    }
    let position = |at: &Position| format!("{} {}", at.x, at.y);
    let point = |at: &Position| format!("({})", position(at));
    let path = |path: &Path| list(path.positions(), position);
    let paths = |paths: &Vec<Path>| list(paths, path);
    match shape {
        Shape::Point(at) => format!("POINT {}", point(at)),
        Shape::Line(line) => format!("LINESTRING {}", path(line)),
        Shape::Polygon(rings) => format!("POLYGON {}", paths(rings)),
        Shape::Envelope(low, high) => format!("MULTIPOINT {}", list([low, high], point)),
        Shape::MultiPoint(points) => format!("MULTIPOINT {}", list(points, point)),
        Shape::MultiLine(lines) => format!("MULTILINESTRING {}", paths(lines)),
        Shape::MultiPolygon(polygons) => format!("MULTIPOLYGON {}", list(polygons, paths)),
        Shape::Collection(members) => format!("GEOMETRYCOLLECTION {}", list(members, write)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_is_written_as_it_was_read() {
        let all = "GEOMETRYCOLLECTION (POINT (-1 0.00001), LINESTRING (1 1, 2 2), MULTIPOINT ((1 1), (2 2)), \
            MULTILINESTRING ((1 1, 2 2), (3 3, 4 4)), POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 6 1, 6 2, 5 1)), \
            MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0)), ((5 1, 6 1, 6 2, 5 1))))";
        assert_eq!(write(&read(all).unwrap()), all);
        let with_empty = read("GEOMETRYCOLLECTION (LINESTRING EMPTY, MULTIPOINT (EMPTY, (1 1)))").unwrap();
        assert_eq!(write(&with_empty), "GEOMETRYCOLLECTION (MULTIPOINT ((1 1)))");
    }

    #[test]
    fn arcs_are_read_at_any_depth() {
        let text = "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((2.0 0.0, 0.0 0.0), CIRCULARSTRING (0.0 0.0, 1.0 1.0, 2.0 0.0))))";
        let half_disc = read(text).unwrap().straightened().to_geo().unwrap();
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
            &deep,
        ] {
            assert_eq!(read(text), None, "{text:.40}");
        }
    }
}
