//! Whether a shape has one clear inside.

use std::collections::BTreeSet;

use geo::line_intersection::{LineIntersection, line_intersection};
use geo::{Coord, CoordsIter, MultiPolygon};

use super::crs::is_sane;
use super::edges::{Edge, Edges, lines, rings};
use super::{AreaError, Crs};

struct Ring {
    edges: usize,
    /// The number of its polygon's outer ring, which may be its own.
    shell: usize,
}

/// No repair helps against these.
pub(super) fn check_range(shape: &MultiPolygon, crs: Crs) -> Result<(), AreaError> {
    check_sane(shape)?;
    let is_in_degrees = crs.is_geographic() && crs.period().is_some();
    match shape.coords_iter().find(|at| is_in_degrees && (at.x.abs() > 540.0 || at.y.abs() > 90.000_001)) {
        Some(position) => {
            let cause =
                format!("{crs} takes a longitude and then a latitude in degrees, but they are out of range");
            invalid(&cause, position).map_err(AreaError::Invalid)
        }
        None => Ok(()),
    }
}

pub(super) fn check_sane(shape: &MultiPolygon) -> Result<(), AreaError> {
    let insane = shape.coords_iter().find(|position| !is_sane(*position));
    insane.map_or(Ok(()), |at| invalid("a coordinate is out of range", at)).map_err(AreaError::Invalid)
}

/// The error is the first fault. The shape must have passed [`check_sane`].
pub(super) fn check(shape: &MultiPolygon) -> Result<(), String> {
    let mut all = Vec::new();
    for polygon in shape {
        let shell = all.len();
        for ring in rings(polygon) {
            let edges = lines(ring).count();
            if edges < 3 {
                return invalid(
                    "a ring has fewer than three corners",
                    ring.0.first().copied().unwrap_or_default(),
                );
            }
            all.push(Ring { edges, shell });
        }
    }
    let edges = Edges::new(shape);
    for edge in edges.all() {
        let Some(ring) = all.get(edge.ring) else { continue };
        let touches = check_crossings(edge, ring, &edges)?;
        if edge.place == 0 || !touches.is_empty() {
            check_nesting(edge, touches, &all, &edges)?;
        }
    }
    Ok(())
}

/// Returns the points at which other rings touch the edge.
fn check_crossings(edge: &Edge, ring: &Ring, edges: &Edges) -> Result<Vec<Coord>, String> {
    let mut touches = Vec::new();
    for other in edges.near(edge.line.start, edge.line.end) {
        let same_ring = other.ring == edge.ring;
        let apart = other.place.abs_diff(edge.place);
        if same_ring && apart == 0 {
            continue;
        }
        match line_intersection(edge.line, other.line) {
            None => {}
            Some(LineIntersection::Collinear { intersection }) => {
                return invalid("two edges run along each other", intersection.start);
            }
            Some(LineIntersection::SinglePoint { intersection, is_proper }) => match (same_ring, is_proper) {
                (true, _) if apart == 1 || apart + 1 == ring.edges => {}
                (true, _) => return invalid("a ring has a self-intersection", intersection),
                (false, true) => return invalid("two rings cross", intersection),
                (false, false) => touches.push(intersection),
            },
        }
    }
    Ok(touches)
}

/// A ring can change sides only where another touches it, so each stretch between touches is tried.
fn check_nesting(edge: &Edge, mut stops: Vec<Coord>, all: &[Ring], edges: &Edges) -> Result<(), String> {
    stops.extend([edge.line.start, edge.line.end]);
    stops.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    stops.dedup();
    let shell_of = |ring: usize| all.get(ring).map_or(ring, |ring| ring.shell);
    let shell = shell_of(edge.ring);
    for (a, b) in stops.iter().zip(stops.iter().skip(1)) {
        let middle = (*a + *b) / 2.0;
        let mut around = BTreeSet::new();
        for other in edges.west_of(middle).filter(|other| other.ring != edge.ring) {
            if !around.insert(other.ring) {
                around.remove(&other.ring);
            }
        }
        if shell == edge.ring {
            if around.iter().filter(|ring| shell_of(**ring) != shell).count() % 2 == 1 {
                return invalid("two polygons overlap", middle);
            }
        } else if !around.iter().filter(|ring| shell_of(**ring) == shell).eq([&shell]) {
            return invalid("a hole lies outside its polygon or inside another hole", middle);
        }
    }
    Ok(())
}

fn invalid<T>(cause: &str, at: Coord) -> Result<T, String> {
    Err(format!("{cause} at {:?} {:?}", at.x, at.y))
}
