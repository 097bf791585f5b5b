//! Circular arcs as chains of short chords.

use std::f64::consts::TAU;

use super::{Path, Position, Segment, Shape};

/// The chords of a whole circle.
const CHORDS: f64 = 128.0;

impl Shape {
    /// The same shape without arcs.
    pub fn straightened(mut self) -> Self {
        for path in self.paths_mut().into_iter().filter(|path| path.as_straight().is_none()) {
            let mut positions: Vec<Position> = path.positions().take(1).copied().collect();
            for segment in &path.0 {
                if segment.arcs {
                    let arcs = segment.positions.array_windows().step_by(2);
                    arcs.for_each(|arc| follow(*arc, &mut positions));
                } else {
                    positions.extend(segment.positions.iter().skip(1));
                }
            }
            *path = Path::straight(positions);
        }
        self
    }

    /// An arc counts for the most chords that it can become.
    pub fn vertex_count(&self) -> usize {
        let of_segment = |Segment { arcs, positions }: &Segment| {
            if *arcs { positions.len() / 2 * CHORDS as usize } else { positions.len() }
        };
        let of_path = |path: &Path| path.0.iter().map(of_segment).sum();
        match self {
            Self::Envelope(..) => 2,
            Self::Point(_) => 1,
            Self::MultiPoint(points) => points.len(),
            Self::Line(path) => of_path(path),
            Self::Polygon(paths) | Self::MultiLine(paths) => paths.iter().map(of_path).sum(),
            Self::MultiPolygon(polygons) => polygons.iter().flatten().map(of_path).sum(),
            Self::Collection(shapes) => shapes.iter().map(Self::vertex_count).sum(),
        }
    }

    /// Its lines and rings.
    pub fn paths_mut(&mut self) -> Vec<&mut Path> {
        match self {
            Self::Envelope(..) | Self::Point(_) | Self::MultiPoint(_) => Vec::new(),
            Self::Line(path) => vec![path],
            Self::Polygon(paths) | Self::MultiLine(paths) => paths.iter_mut().collect(),
            Self::MultiPolygon(polygons) => polygons.iter_mut().flatten().collect(),
            Self::Collection(shapes) => shapes.iter_mut().flat_map(Self::paths_mut).collect(),
        }
    }
}

/// Adds the positions of an arc that come after its start.
fn follow([start, middle, end]: [Position; 3], out: &mut Vec<Position>) {
    let (b, c) = (geo::Coord::from(middle) - start.into(), geo::Coord::from(end) - start.into());
    let (turn, b2, c2) = (2.0 * (b.x * c.y - b.y * c.x), b.x * b.x + b.y * b.y, c.x * c.x + c.y * c.y);
    let is_circle = c2 == 0.0;
    if !is_circle && turn.abs() <= 1e-9 * b2.max(c2) {
        return out.extend([middle, end]);
    }
    let centre = if is_circle {
        b / 2.0
    } else {
        geo::Coord { x: c.y * b2 - b.y * c2, y: b.x * c2 - c.x * b2 } / turn
    };
    let (radius, first) = (centre.x.hypot(centre.y), (-centre.y).atan2(-centre.x));
    let anticlockwise = ((c.y - centre.y).atan2(c.x - centre.x) - first).rem_euclid(TAU);
    let sweep = if turn > 0.0 { anticlockwise } else { anticlockwise - TAU };
    let steps = ((sweep.abs() / TAU * CHORDS).ceil() as u32).max(2);
    out.extend((1..steps).map(|step| {
        let share = f64::from(step) / f64::from(steps);
        let (sin, cos) = (first + sweep * share).sin_cos();
        let z = start.z.zip(end.z).map(|(from, to)| from + (to - from) * share);
        Position { x: start.x + centre.x + radius * cos, y: start.y + centre.y + radius * sin, z }
    }));
    out.push(end);
}

#[cfg(test)]
mod tests {
    use geo::BoundingRect;

    use super::*;
    use crate::filter::Segment;

    #[test]
    fn an_arc_bulges_to_the_side_of_its_middle() {
        for (corners, expected) in [
            ([(0.0, 0.0), (1.0, 1.0), (2.0, 0.0)], [0.0, 0.0, 2.0, 1.0]),
            ([(0.0, 0.0), (1.0, -1.0), (2.0, 0.0)], [0.0, -1.0, 2.0, 0.0]),
            ([(0.0, 0.0), (2.0, 0.0), (0.0, 0.0)], [0.0, -1.0, 2.0, 1.0]),
            ([(0.0, 0.0), (1.0, 0.0), (2.0, 0.0)], [0.0, 0.0, 2.0, 0.0]),
        ] {
            let positions = corners.map(|(x, y)| Position { x, y, z: None }).into();
            let shape = Shape::Line(Path(vec![Segment { arcs: true, positions }])).straightened();
            let bounds = shape.to_geo().unwrap().bounding_rect().unwrap();
            let got = [bounds.min().x, bounds.min().y, bounds.max().x, bounds.max().y];
            assert!(got.iter().zip(expected).all(|(got, expected)| (got - expected).abs() < 1e-3), "{got:?}");
        }
    }
}
