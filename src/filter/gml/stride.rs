//! How many numbers make one position in a list that GeoServer wrote.
//!
//! Its `srsDimension` counts a layer's measure even where the measure is not written, which is the default.

use geo::BoundingRect;

/// The declared 3 or 4, or one less. Read out of step, eastings, northings and heights mix and so lie far apart.
pub(super) fn stride(numbers: &[f64], declared: usize, is_ring: bool) -> Option<usize> {
    let spread = |stride: usize| {
        let flat = |tuple: &[f64]| tuple.first_chunk().copied().map(geo::Coord::from);
        let line: geo::LineString = numbers.chunks(stride).map(flat).collect::<Option<_>>()?;
        let fits = numbers.len().is_multiple_of(stride)
            && line.0.len() != 1
            && (!is_ring || line.is_closed())
            && line.coords().all(|at| at.x.is_finite() && at.y.is_finite());
        fits.then(|| line.bounding_rect().map_or(0.0, |all| all.width() + all.height()))
    };
    match (spread(declared), spread(declared - 1)) {
        (Some(as_declared), Some(without)) if without * 2.0 < as_declared => Some(declared - 1),
        (Some(_), _) => Some(declared),
        (None, without) => without.map(|_| declared - 1),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_measure_that_is_declared_and_not_written_is_noticed() {
        for (list, declared, is_ring, expected) in [
            ("60 20 60.1 20.1", 3, false, Some(2)),
            ("60 20 60.1 20.1 60.2 20", 3, false, Some(2)),
            ("60 20 7 60.1 20.1 9", 3, false, Some(3)),
            ("60 20 NaN 60.1 20.1 9", 3, false, Some(3)),
            ("5 5 6 17 5 6", 3, false, Some(3)),
            ("60 20 0 60 21 0 61 21 0 61 20 0", 4, false, Some(3)),
            ("60 20 0 1 60 21 0 2 61 21 0 3", 4, false, Some(4)),
            ("5 5 6 5 7 6 6 7 5 6 5 5", 3, true, Some(2)),
            ("", 3, true, Some(3)),
            ("60 20 7 60.1 20.1", 3, false, None),
        ] {
            let numbers: Vec<f64> = list.split_whitespace().map(|number| number.parse().unwrap()).collect();
            assert_eq!(stride(&numbers, declared, is_ring), expected, "{list}");
        }
    }
}
