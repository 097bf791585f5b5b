//! Reading GML geometries, by local names.

use crate::filter::{FilterError, Geometry, Path, Position, Segment, Shape};
use crate::limits::Limits;
use crate::xml::{Element, Node};

type Read<T> = Result<T, FilterError>;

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
    let shape = shape(node)?;
    let vertices = Limits::in_force().check_vertices(shape.vertex_count());
    vertices.map_err(|exceeded| FilterError::at(node, exceeded.to_string()))?;
    Ok(Geometry { srs: srs.map(str::to_owned), shape })
}

/// The child elements, but for those that only describe their parent.
fn parts<'a, 'input>(node: Node<'a, 'input>) -> impl Iterator<Item = Node<'a, 'input>> {
    node.elements()
        .filter(|child| !matches!(child.name(), "name" | "description" | "identifier" | "metaDataProperty"))
}

/// What the properties of these names hold, in order. Any other property is an error.
fn members<'a, 'input>(node: Node<'a, 'input>, names: &[&str]) -> Read<Vec<Node<'a, 'input>>> {
    match parts(node).find(|property| !names.contains(&property.name())) {
        Some(other) => Err(FilterError::at(other, format!("expected <{}> here", names.join("> or <")))),
        None => Ok(parts(node).flat_map(Element::elements).collect()),
    }
}

fn each<T>(node: Node, names: &[&str], read: impl Fn(Node) -> Read<T>) -> Read<Vec<T>> {
    members(node, names)?.into_iter().map(read).collect()
}

pub(super) fn shape(node: Node) -> Read<Shape> {
    Ok(match node.name() {
        "Box" | "Envelope" => match positions(node)?.as_slice() {
            [low, high] => Shape::Envelope(*low, *high),
            _ => return Err(FilterError::at(node, "expected two corners")),
        },
        "Point" => Shape::Point(point(node)?),
        "LineString" | "LinearRing" | "Curve" | "CompositeCurve" | "Ring" => Shape::Line(line(node)?),
        "Polygon" | "Surface" => match <[_; 1]>::try_from(polygons(node)?) {
            Ok([rings]) => Shape::Polygon(rings),
            Err(several) => Shape::MultiPolygon(several),
        },
        "MultiPoint" => Shape::MultiPoint(each(node, &["pointMember", "pointMembers"], point)?),
        "MultiLineString" | "MultiCurve" => {
            Shape::MultiLine(each(node, &["lineStringMember", "curveMember", "curveMembers"], line)?)
        }
        "MultiPolygon" | "MultiSurface" | "CompositeSurface" => Shape::MultiPolygon(polygons(node)?),
        "MultiGeometry" | "GeometryCollection" => {
            Shape::Collection(each(node, &["geometryMember", "geometryMembers"], shape)?)
        }
        _ => return Err(FilterError::at(node, "this kind of geometry is not supported")),
    })
}

fn point(node: Node) -> Read<Position> {
    match positions(node)?.as_slice() {
        [position] if node.name() == "Point" => Ok(*position),
        _ => Err(FilterError::at(node, "expected a <Point> with one position")),
    }
}

fn line(node: Node) -> Read<Path> {
    path(node)?.check_line().map_err(|cause| FilterError::at(node, cause))
}

fn path(node: Node) -> Read<Path> {
    let pieces = match node.name() {
        "LineString" | "LinearRing" | "LineStringSegment" => return positions(node).map(Path::straight),
        "Arc" | "ArcString" => {
            let positions = positions(node)?;
            if positions.len() < 3 || positions.len() % 2 == 0 {
                return Err(FilterError::at(node, "arcs need an odd number of points, and at least three"));
            }
            return Ok(Path(vec![Segment { arcs: true, positions }]));
        }
        "Curve" => each(node, &["segments"], path)?,
        "Ring" | "CompositeCurve" => each(node, &["curveMember"], path)?,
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

fn polygons(node: Node) -> Read<Vec<Vec<Path>>> {
    let properties: &[&str] = match node.name() {
        "Polygon" | "PolygonPatch" => return Ok(vec![rings(node)?]),
        "Surface" => &["patches"],
        "MultiPolygon" | "MultiSurface" | "CompositeSurface" => {
            &["polygonMember", "surfaceMember", "surfaceMembers"]
        }
        _ => return Err(FilterError::at(node, "expected a polygon")),
    };
    Ok(each(node, properties, polygons)?.into_iter().flatten().collect())
}

fn rings(node: Node) -> Read<Vec<Path>> {
    let mut rings = Vec::new();
    for boundary in parts(node) {
        let names =
            if rings.is_empty() { ["exterior", "outerBoundaryIs"] } else { ["interior", "innerBoundaryIs"] };
        for ring in boundary.elements() {
            if !names.contains(&boundary.name()) {
                return Err(FilterError::at(boundary, format!("expected <{}> here", names.join("> or <"))));
            }
            rings.push(path(ring)?.check_ring().map_err(|cause| FilterError::at(ring, cause))?);
        }
    }
    if rings.is_empty() { Err(FilterError::at(node, "the outer ring is missing")) } else { Ok(rings) }
}

fn positions(node: Node) -> Read<Vec<Position>> {
    let mut positions = Vec::new();
    for part in parts(node) {
        let text = part.content();
        match part.name() {
            "pos" | "lowerCorner" | "upperCorner" => positions.push(position(part, text.split_whitespace())?),
            "posList" => {
                let numbers: Vec<_> = text.split_whitespace().collect();
                for tuple in numbers.chunks(dimension(part)?) {
                    positions.push(position(part, tuple.iter().copied())?);
                }
            }
            "coordinates" => positions.extend(coordinates(part, &text)?),
            "coord" => positions
                .push(position(part, ["X", "Y", "Z"].into_iter().filter_map(|axis| part.child_text(axis)))?),
            "pointProperty" | "pointRep" => {
                positions.extend(part.elements().map(point).collect::<Read<Vec<_>>>()?)
            }
            _ => return Err(FilterError::at(part, "expected <pos>, <posList> or <coordinates> here")),
        }
    }
    if positions.windows(2).any(|pair| matches!(pair, [a, b] if a.z.is_some() != b.z.is_some())) {
        return Err(FilterError::at(
            node,
            "all positions must have the same number of ordinates; check srsDimension",
        ));
    }
    Ok(positions)
}

fn dimension(list: Node) -> Read<usize> {
    match list.ancestors().find_map(|node| node.attribute("srsDimension").or(node.attribute("dimension"))) {
        None | Some("2") => Ok(2),
        Some("3") => Ok(3),
        Some(_) => Err(FilterError::at(list, "srsDimension is 2 or 3")),
    }
}

fn coordinates(node: Node, text: &str) -> Read<Vec<Position>> {
    let separator = |name, default| node.attribute(name).filter(|value| !value.is_empty()).unwrap_or(default);
    let (within, between, point) = (separator("cs", ","), separator("ts", " "), separator("decimal", "."));
    let tuple =
        |ordinates: &mut dyn Iterator<Item = &str>| position(node, ordinates.map(|n| n.replace(point, ".")));
    if between.trim().is_empty() {
        let tight = text.split(within).map(str::trim).collect::<Vec<_>>().join(within);
        return tight.split_whitespace().map(|text| tuple(&mut text.split(within))).collect();
    }
    let tuples = text.split(between).map(str::trim).filter(|text| !text.is_empty());
    tuples.map(|text| tuple(&mut text.split(within).filter(|ordinate| !ordinate.is_empty()))).collect()
}

fn position(node: Node, ordinates: impl Iterator<Item = impl AsRef<str>>) -> Read<Position> {
    let number = |text: &str| {
        (text.trim().parse().ok().filter(|number: &f64| number.is_finite()))
            .ok_or_else(|| FilterError::at(node, format!("`{text:.40}` is not a number")))
    };
    match *ordinates.take(4).map(|text| number(text.as_ref())).collect::<Read<Vec<_>>>()? {
        [x, y] => Ok(Position { x, y, z: None }),
        [x, y, z] => Ok(Position { x, y, z: Some(z) }),
        _ => Err(FilterError::at(node, "a position has two or three ordinates")),
    }
}
