//! How many numbers make one position in a list that GeoServer wrote.
//!
//! Its `srsDimension` is that of a geometry's first list, and counts a measure even where that is not written.
//! Read out of step, eastings, northings and heights mix, and so make a far longer line.

use geo::{Euclidean, Length};

/// How many times shorter a reading must be than another, to rule that one out.
const CLEARLY: f64 = 4.0;

/// `None` if no reading fits, or there is doubt: a line that is read wrongly is clipped wrongly.
pub(super) fn stride(numbers: &[f64], declared: usize, is_ring: bool, is_first: bool) -> Option<usize> {
    let length = |stride: usize| {
        let flat = |tuple: &[f64]| tuple.first_chunk().copied().map(geo::Coord::from);
        let line: geo::LineString = numbers.chunks(stride).map(flat).collect::<Option<_>>()?;
        let fits = numbers.len().is_multiple_of(stride)
            && line.0.len() != 1
            && (!is_ring || line.is_closed())
            && line.coords().all(|at| at.x.is_finite() && at.y.is_finite());
        fits.then(|| Euclidean.length(&line))
    };
    if declared == 2 {
        // Most lines have two dimensions, so that reading is ruled out only by far stronger evidence.
        let with_heights = (!is_first && numbers.len().is_multiple_of(3)).then(|| length(3)).flatten();
        let is_doubtful =
            with_heights.is_some_and(|other| length(2).is_none_or(|flat| other * CLEARLY * CLEARLY < flat));
        return (!is_doubtful).then_some(2);
    }
    let least = if is_first { declared - 1 } else { 2 };
    let readings: Vec<_> = (least..=declared).rev().filter_map(|n| Some((n, length(n)?))).collect();
    let rules_out_the_rest = |(stride, length): &&(usize, f64)| {
        readings.iter().all(|(other, longer)| other == stride || length * CLEARLY <= *longer)
    };
    readings.iter().find(rules_out_the_rest).map(|(stride, _)| *stride)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numbers(list: &str) -> Vec<f64> {
        list.split_whitespace().map(|number| number.parse().unwrap()).collect()
    }

    #[test]
    fn a_measure_that_is_declared_and_not_written_is_noticed() {
        for (list, declared, is_ring, expected) in [
            ("60 20 60.1 20.1", 3, false, Some(2)),
            ("60 20 60.1 20.1 60.2 20", 3, false, Some(2)),
            ("60 20 7 60.1 20.1 9", 3, false, Some(3)),
            ("60 20 NaN 60.1 20.1 9", 3, false, Some(3)),
            ("60 20 0 60 21 0 61 21 0 61 20 0", 4, false, Some(3)),
            ("60 20 0 1 60 21 0 2 61 21 0 3", 4, false, Some(4)),
            ("5 5 6 5 7 6 6 7 5 6 5 5", 3, true, Some(2)),
            ("", 3, true, Some(3)),
            ("60 20 7 60.1 20.1", 3, false, None),
        ] {
            assert_eq!(stride(&numbers(list), declared, is_ring, true), expected, "{list}");
        }
    }

    #[test]
    fn a_list_that_reads_well_in_two_ways_is_not_read() {
        assert_eq!(stride(&numbers("38.1 38.1 38.3 38.2 38.5 38.4"), 3, false, true), None);
        assert_eq!(stride(&numbers("38.1 38.1 900 38.2 38.3 950"), 3, false, true), Some(3));
    }

    #[test]
    fn a_later_part_may_differ_from_the_first() {
        for (list, declared, is_ring, expected) in [
            ("60 20 7 60.1 20.1 9", 2, false, None),
            ("60 20 0 60 21 0 61 21 0 60 20 0", 2, true, None),
            ("60 20 60.1 20.1 60.2 20", 2, false, Some(2)),
            ("38.1 38.1 38.9 38.2 38.3 38.4", 2, false, Some(2)),
            ("60 20 60.1 20.1 60.2 20", 3, false, Some(2)),
            ("60 20 60.1 20.1 60.2 20 60.3 20.1", 4, false, None),
        ] {
            assert_eq!(stride(&numbers(list), declared, is_ring, false), expected, "{list}");
        }
    }
}
