//! Gives a shape one clear inside. Where a fault leaves doubt, the ground is left out.

use geo::bool_ops::FillRule;
use geo::line_intersection::{LineIntersection, line_intersection};
use geo::{CoordsIter, LineString, MultiPolygon, OpType, Polygon};

use super::edges::Edges;
use super::error::AreaError;
use super::{overlay, validity};

/// How many more crossings than vertices a shape may have. A scribble has millions, and each becomes a vertex.
const SPARE_CROSSINGS: usize = 10_000;

/// The shape if it is valid. Otherwise the union of its polygons, and the first fault.
///
/// A polygon is what its outer ring encloses an odd number of times, less all that any hole encloses.
pub(super) fn repaired(shape: MultiPolygon) -> Result<(MultiPolygon, Option<String>), AreaError> {
    let Err(fault) = validity::check(&shape) else { return Ok((shape, None)) };
    if is_scribble(&shape) {
        return Err(AreaError::Invalid(format!("{fault}, and its edges cross too often to be repaired")));
    }
    let parts = shape.into_iter().map(|polygon| match MultiPolygon::from(polygon) {
        part if validity::check(&part).is_ok() => part,
        part => part.into_iter().flat_map(self::polygon).collect(),
    });
    match overlay::unite(parts.collect()) {
        shape if shape.0.is_empty() => Err(AreaError::Invalid(format!("{fault}, and it encloses no ground"))),
        shape => Ok((shape, Some(fault))),
    }
}

fn polygon(polygon: Polygon) -> MultiPolygon {
    let filled = |ring: LineString, rule| overlay::filled(&Polygon::new(ring, Vec::new()).into(), rule);
    let (shell, holes) = polygon.into_inner();
    let holes = overlay::unite(holes.into_iter().map(|hole| filled(hole, FillRule::NonZero)).collect());
    overlay::combine(&filled(shell, FillRule::EvenOdd), &holes, OpType::Difference)
}

fn is_scribble(shape: &MultiPolygon) -> bool {
    let edges = Edges::new(shape);
    let pairs = edges.all().flat_map(|edge| {
        edges.near(edge.line.start, edge.line.end).map(|other| line_intersection(edge.line, other.line))
    });
    let mut crossings =
        pairs.filter(|it| matches!(it, Some(LineIntersection::SinglePoint { is_proper: true, .. })));
    // Each is found from both its edges.
    crossings.nth(2 * (shape.coords_count() + SPARE_CROSSINGS)).is_some()
}

#[cfg(test)]
mod tests {
    use geo::coordinate_position::{CoordPos, coord_pos_relative_to_ring};
    use geo::{Area as _, Contains, Coord};
    use proptest::prelude::*;

    use super::*;
    use crate::area::Area;

    #[test]
    fn each_kind_of_fault_is_repaired_and_named() {
        let square = "(0 0,4 0,4 4,0 4,0 0)";
        for (text, ground, fault) in [
            (format!("MULTIPOLYGON(({square}),((4 0,6 0,6 4,4 4,4 0)))"), 24.0, "run along"),
            (format!("MULTIPOLYGON(({square}),((2 2,2 6,6 6,6 2,2 2)))"), 28.0, "rings cross"),
            (format!("MULTIPOLYGON(({square}),((1 1,2 1,2 2,1 1)))"), 16.0, "overlap"),
            (format!("MULTIPOLYGON(({square}),({square}))"), 16.0, "run along"),
            (format!("MULTIPOLYGON(({square}),((7 7,8 8,7 7)))"), 16.0, "fewer than three"),
            ("POLYGON((0 0,2 2,2 0,0 2,0 0))".into(), 2.0, "self-intersection at 1.0 1.0"),
            // A ring that touches itself to leave out a lake, either way round.
            ("POLYGON((0 0,2 0,1 2,3 2,2 0,4 0,4 4,0 4,0 0))".into(), 14.0, "self-intersection"),
            ("POLYGON((0 0,2 0,3 2,1 2,2 0,4 0,4 4,0 4,0 0))".into(), 14.0, "self-intersection"),
            ("POLYGON((0 0,4 0,4 2,9 2,4 2,4 4,0 4,0 0))".into(), 16.0, ""),
            (format!("POLYGON({square},(5 5,6 5,6 6,5 5))"), 16.0, "hole lies outside"),
            (format!("POLYGON({square},(3 1,6 1,6 2,3 2,3 1))"), 15.0, "rings cross"),
            (format!("POLYGON({square},(1 1,3 1,3 3,1 3,1 1),(1 1,3 1,3 3,1 3,1 1))"), 12.0, "run along"),
        ] {
            let area = Area::from_wkt(&text).unwrap();
            assert!((area.shape().unsigned_area() - ground).abs() < 1e-6, "{text}: {area:?}");
            assert!(area.repaired_fault().unwrap().contains(fault), "{text}: {:?}", area.repaired_fault());
        }
    }

    #[test]
    fn a_scribble_is_refused() {
        let corners =
            (0..=601).map(|n| (f64::from(n % 601 * 300 % 601) / 601.0 * std::f64::consts::TAU).sin_cos());
        let corners: Vec<_> = corners.map(|(y, x)| format!("{x} {y}")).collect();
        let error = Area::from_wkt(&format!("POLYGON(({}))", corners.join(","))).unwrap_err();
        assert!(error.to_string().contains("too often"), "{error}");
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(7), ..ProptestConfig::with_cases(64) })]

        #[test]
        fn ground_is_granted_only_inside_an_outer_ring_and_outside_its_holes(
            polygons in prop::collection::vec(
                prop::collection::vec(prop::collection::vec((0..8_i8, 0..8_i8), 3..8), 1..3), 1..4),
        ) {
            let ring = |ring: &Vec<(i8, i8)>| ring.iter().map(|&(x, y)| (f64::from(x), f64::from(y))).collect();
            let polygon = |rings: &Vec<_>| Polygon::new(ring(&rings[0]), rings[1..].iter().map(ring).collect());
            let shape: MultiPolygon = polygons.iter().map(polygon).collect();
            let Ok((repaired, _)) = repaired(shape.clone()) else { return Ok(()) };
            for step in 0..196 {
                let at = Coord { x: f64::from(step % 14) / 2.0 + 0.2137, y: f64::from(step / 14) / 2.0 + 0.3719 };
                let encloses = |ring: &LineString| coord_pos_relative_to_ring(at, ring) == CoordPos::Inside;
                let is_enclosed = shape.iter().any(|it| encloses(it.exterior()) && !it.interiors().iter().any(encloses));
                prop_assert!(is_enclosed || !repaired.contains(&at), "{at:?}");
            }
        }
    }
}
