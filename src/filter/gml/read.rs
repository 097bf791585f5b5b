//! Reading GML geometries, by local names.

use super::stride::stride;
use crate::filter::geometry::Author;
use crate::filter::{FilterError, Geometry, Path, Position, Segment, Shape};
use crate::support::limits::RequestLimits;
use crate::support::xml::{Element, Node};

type Read<T> = Result<T, FilterError>;

const GEOMETRIES: &str = "Box Envelope Point LineString LinearRing Curve CompositeCurve Ring Polygon Surface \
    MultiPoint MultiLineString MultiCurve MultiPolygon MultiSurface CompositeSurface MultiGeometry";

pub(super) fn is_geometry(node: Node) -> bool {
    GEOMETRIES.split(' ').any(|name| name == node.name())
}

pub(super) fn geometry(node: Node) -> Read<Geometry> {
    let mut srs = None;
    for part in node.descendants().filter(Node::is_element) {
        if part.attributes().any(|attribute| attribute.name() == "href") {
            return Err(FilterError::at(part, "links are not followed; write the geometry in place"));
        }
        if let Some(name) = part.attribute("srsName").map(str::trim).filter(|name| !name.is_empty())
            && *srs.get_or_insert(name) != name
        {
            return Err(FilterError::at(part, "all parts of a geometry must have the same srsName"));
        }
    }
    let shape = shape(node, Author::Client)?;
    let vertices = RequestLimits::in_force().check_vertices(shape.vertex_count());
    vertices.map_err(|exceeded| FilterError::at(node, exceeded.to_string()))?;
    Ok(Geometry { srs: srs.map(str::to_owned), shape })
}

/// The child elements, but for those that only describe their parent.
fn parts<'a, 'input>(node: Node<'a, 'input>) -> impl Iterator<Item = Node<'a, 'input>> {
    node.elements()
        .filter(|child| !matches!(child.name(), "name" | "description" | "identifier" | "metaDataProperty"))
}

/// What the properties of these names hold, in order. Like GeoServer, it also takes a client's geometry that is in
/// another property or in none, and passes over anything else beside one.
fn members<'a, 'input>(node: Node<'a, 'input>, by: Author, names: &[&str]) -> Read<Vec<Node<'a, 'input>>> {
    let (mut members, mut stray) = (Vec::new(), None);
    for property in parts(node) {
        if names.contains(&property.name()) {
            members.extend(property.elements());
            continue;
        }
        stray.get_or_insert(property);
        if is_geometry(property) {
            members.push(property);
        } else if property.name() != "boundedBy" {
            members.extend(property.elements().filter(|it| is_geometry(*it)));
        }
    }
    match stray.filter(|_| by == Author::GeoServer || members.is_empty()) {
        Some(other) => Err(FilterError::at(other, format!("expected <{}> here", names.join("> or <")))),
        None => Ok(members),
    }
}

fn each<T>(node: Node, by: Author, names: &[&str], read: fn(Node, Author) -> Read<T>) -> Read<Vec<T>> {
    members(node, by, names)?.into_iter().map(|member| read(member, by)).collect()
}

pub(super) fn shape(node: Node, by: Author) -> Read<Shape> {
    Ok(match node.name() {
        "Box" | "Envelope" => match positions(node, by)?.as_slice() {
            [low, high] => Shape::Envelope(*low, *high),
            _ => return Err(FilterError::at(node, "expected two corners")),
        },
        "Point" => Shape::Point(point(node, by)?),
        "LineString" | "LinearRing" | "Curve" | "CompositeCurve" | "Ring" => Shape::Line(line(node, by)?),
        "Polygon" | "Surface" => match <[_; 1]>::try_from(polygons(node, by)?) {
            Ok([rings]) => Shape::Polygon(rings),
            Err(several) => Shape::MultiPolygon(several),
        },
        "MultiPoint" => Shape::MultiPoint(each(node, by, &["pointMember", "pointMembers"], point)?),
        "MultiLineString" | "MultiCurve" => {
            Shape::MultiLine(each(node, by, &["lineStringMember", "curveMember", "curveMembers"], line)?)
        }
        "MultiPolygon" | "MultiSurface" | "CompositeSurface" => Shape::MultiPolygon(polygons(node, by)?),
        "MultiGeometry" | "GeometryCollection" => {
            Shape::Collection(each(node, by, &["geometryMember", "geometryMembers"], shape)?)
        }
        _ => return Err(FilterError::at(node, "this kind of geometry is not supported")),
    })
}

fn point(node: Node, by: Author) -> Read<Position> {
    match positions(node, by)?.as_slice() {
        [first, more @ ..] if node.name() == "Point" && (more.is_empty() || by == Author::Client) => {
            Ok(*first)
        }
        _ => Err(FilterError::at(node, "expected a <Point> with one position")),
    }
}

fn line(node: Node, by: Author) -> Read<Path> {
    checked(node, by, Path::check_line)
}

fn checked(node: Node, by: Author, check: fn(Path) -> Result<Path, &'static str>) -> Read<Path> {
    let path = path(node, by)?;
    if by == Author::Client { check(path).map_err(|cause| FilterError::at(node, cause)) } else { Ok(path) }
}

fn path(node: Node, by: Author) -> Read<Path> {
    let pieces = match node.name() {
        "LineString" | "LinearRing" | "LineStringSegment" => return positions(node, by).map(Path::straight),
        "Arc" | "ArcString" => {
            let positions = positions(node, by)?;
            if positions.len() < 3 || positions.len() % 2 == 0 {
                return Err(FilterError::at(node, "arcs need an odd number of points, and at least three"));
            }
            return Ok(Path(vec![Segment { arcs: true, positions }]));
        }
        "Curve" => each(node, by, &["segments"], path)?,
        "Ring" | "CompositeCurve" => each(node, by, &["curveMember"], path)?,
        _ => return Err(FilterError::at(node, "expected a line, made of straight segments or arcs")),
    };
    let mut segments: Vec<Segment> = Vec::new();
    for next in pieces.into_iter().flat_map(|piece| piece.0) {
        match segments.last_mut() {
            Some(last) if last.positions.last() != next.positions.first() => {
                return Err(FilterError::at(node, "each segment must start where the one before it ends"));
            }
            Some(last) if last.arcs == next.arcs => last.positions.extend(next.positions.into_iter().skip(1)),
            _ => segments.push(next),
        }
    }
    Ok(Path(segments))
}

fn polygons(node: Node, by: Author) -> Read<Vec<Vec<Path>>> {
    let properties: &[&str] = match node.name() {
        "Polygon" | "PolygonPatch" => return Ok(vec![rings(node, by)?]),
        "Surface" => &["patches"],
        "MultiPolygon" | "MultiSurface" | "CompositeSurface" => {
            &["polygonMember", "surfaceMember", "surfaceMembers"]
        }
        _ => return Err(FilterError::at(node, "expected a polygon")),
    };
    Ok(each(node, by, properties, polygons)?.into_iter().flatten().collect())
}

/// GeoServer takes the first outer ring wherever it stands, and the first ring of each hole.
fn rings(node: Node, by: Author) -> Read<Vec<Path>> {
    let named = |names: [&'static str; 2]| {
        parts(node).filter(move |it| names.contains(&it.name())).filter_map(|it| it.elements().next())
    };
    let outer = named(["exterior", "outerBoundaryIs"]).next();
    let outer = outer.ok_or_else(|| FilterError::at(node, "the outer ring is missing"))?;
    let rings = std::iter::once(outer).chain(named(["interior", "innerBoundaryIs"]));
    let rings = rings.map(|ring| checked(ring, by, Path::check_ring)).collect::<Read<Vec<_>>>()?;
    if by == Author::GeoServer && rings.len() != parts(node).flat_map(Element::elements).count() {
        return Err(FilterError::at(node, "expected one outer ring, and then the holes"));
    }
    Ok(rings)
}

fn positions(node: Node, by: Author) -> Read<Vec<Position>> {
    let (mut positions, mut stray) = (Vec::new(), None);
    for part in parts(node) {
        let text = part.content();
        match part.name() {
            "pos" | "lowerCorner" | "upperCorner" => {
                positions.push(position(part, by, text.split_whitespace())?)
            }
            "posList" => positions.extend(list(part, by, &text)?),
            "coordinates" => positions.extend(coordinates(part, by, &text)?),
            "coord" => positions.push(position(
                part,
                by,
                ["X", "Y", "Z"].into_iter().filter_map(|axis| part.child_text(axis)),
            )?),
            "pointProperty" | "pointRep" => {
                positions.extend(part.elements().map(|inner| point(inner, by)).collect::<Read<Vec<_>>>()?)
            }
            _ => stray = stray.or(Some(part)),
        }
    }
    if let Some(part) = stray.filter(|_| by == Author::GeoServer || positions.is_empty()) {
        return Err(FilterError::at(part, "expected <pos>, <posList> or <coordinates> here"));
    }
    if by == Author::Client
        && positions.windows(2).any(|pair| matches!(pair, [a, b] if a.z.is_some() != b.z.is_some()))
    {
        return Err(FilterError::at(
            node,
            "all positions must have the same number of ordinates; check srsDimension",
        ));
    }
    Ok(positions)
}

fn list(node: Node, by: Author, text: &str) -> Read<Vec<Position>> {
    let declared =
        node.ancestors().find_map(|node| node.attribute("srsDimension").or(node.attribute("dimension")));
    let mut dimension = match declared {
        None | Some("2") => 2,
        Some("3") => 3,
        Some("4") if by == Author::GeoServer => 4,
        Some(_) => return Err(FilterError::at(node, "srsDimension is 2 or 3")),
    };
    let words: Vec<_> = text.split_whitespace().collect();
    let is_first = || node.ancestors().all(|part| part.prev_sibling_element().is_none());
    if by == Author::GeoServer && (dimension > 2 || !is_first()) {
        let numbers: Vec<f64> = words.iter().map(|word| word.parse().unwrap_or(f64::NAN)).collect();
        let is_ring = node.parent().is_some_and(|parent| parent.name() == "LinearRing");
        dimension = stride(&numbers, dimension, is_ring, is_first())
            .ok_or_else(|| FilterError::at(node, "the numbers do not fit srsDimension"))?;
    }
    words.chunks(dimension).map(|tuple| position(node, by, tuple.iter())).collect()
}

fn coordinates(node: Node, by: Author, text: &str) -> Read<Vec<Position>> {
    let separator = |name, default| node.attribute(name).filter(|value| !value.is_empty()).unwrap_or(default);
    let (within, between, point) = (separator("cs", ","), separator("ts", " "), separator("decimal", "."));
    let tuple = |ordinates: &mut dyn Iterator<Item = &str>| {
        position(node, by, ordinates.map(|n| n.replace(point, ".")))
    };
    if between.trim().is_empty() {
        let tight = text.split(within).map(str::trim).collect::<Vec<_>>().join(within);
        return tight.split_whitespace().map(|text| tuple(&mut text.split(within))).collect();
    }
    let tuples = text.split(between).map(str::trim).filter(|text| !text.is_empty());
    tuples.map(|text| tuple(&mut text.split(within).filter(|ordinate| !ordinate.is_empty()))).collect()
}

fn position(node: Node, by: Author, ordinates: impl Iterator<Item = impl AsRef<str>>) -> Read<Position> {
    let number = |(place, text): (usize, &str)| {
        let may_be_unknown = by == Author::GeoServer && place >= 2;
        (text.trim().parse().ok().filter(|number: &f64| number.is_finite() || may_be_unknown))
            .ok_or_else(|| FilterError::at(node, format!("`{text:.40}` is not a number")))
    };
    let numbers = ordinates.take(5).enumerate().map(|(place, text)| number((place, text.as_ref())));
    match (numbers.collect::<Read<Vec<_>>>()?.as_slice(), by) {
        (&[x, y], _) => Ok(Position { x, y, z: None }),
        (&[x, y, z], _) | (&[x, y, z, _], Author::GeoServer) => {
            Ok(Position { x, y, z: Some(z).filter(|z| z.is_finite()) })
        }
        _ => Err(FilterError::at(node, "a position has two or three ordinates")),
    }
}
