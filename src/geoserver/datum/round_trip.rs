//! Has GeoServer transform the control points of cells there and back.
//!
//! Beyond the edge of its world a projection may still give numbers, which belong to another place. Only a point
//! that comes back counts.

use geo::Coord;

use super::control_points::{Failure, Line};
use crate::area::{Cell, Crs};
use crate::geoserver::upstream::Upstream;

const NOWHERE: Coord = Coord { x: f64::NAN, y: f64::NAN };
/// In metres: how far from its start a point may come back, since GeoServer may shift the datum by another operation.
const MAX_DRIFT: f64 = 1000.0;
/// In metres. An inverse that comes back this near is not improved.
const NEGLIGIBLE: f64 = 0.01;
const MAX_TRIPS: usize = 4;
/// No system has larger numbers for a place on earth, even in feet, and GeoServer may fail to bring them back.
const LARGEST: f64 = 3e8;

/// The control points in the target, for cells of one pair of systems. NaN for those that have no place there.
pub(super) async fn transform(upstream: &Upstream, cells: &[Cell]) -> Result<Vec<Coord>, Failure> {
    let Some(&cell @ Cell { from, to, is_inverse, .. }) = cells.first() else { return Ok(Vec::new()) };
    let wanted: Vec<_> = cells.iter().flat_map(|cell| cell.control_points()).collect();
    let (mut asked, mut there) = (wanted.clone(), Vec::new());
    for _ in 0..MAX_TRIPS {
        there = one_way(upstream, [from, to], &asked, &[], true).await?;
        let back = one_way(upstream, [to, from], &there, &wanted, is_inverse).await?;
        let mut worst = 0_f64;
        for (((asked, there), wanted), back) in asked.iter_mut().zip(&mut there).zip(&wanted).zip(back) {
            let (offset, metres) = cell.offset(*wanted, back);
            if metres <= MAX_DRIFT {
                (*asked, worst) = (cell.on_earth(*asked - offset), worst.max(metres));
            } else {
                (*asked, *there) = (NOWHERE, NOWHERE);
            }
        }
        if !is_inverse || worst <= NEGLIGIBLE {
            break;
        }
    }
    Ok(there)
}

/// A point that has no place is not sent.
async fn one_way(
    upstream: &Upstream,
    [from, to]: [Crs; 2],
    all: &[Coord],
    expected: &[Coord],
    must_be_exact: bool,
) -> Result<Vec<Coord>, Failure> {
    let is_placed = |at: &Coord| at.x.abs() < LARGEST && at.y.abs() < LARGEST;
    let points: Vec<_> = all.iter().copied().filter(is_placed).collect();
    let found = match points.len() {
        0 | 1 => Vec::new(),
        _ => Line { from, to, points: &points, expected }.transform(upstream, must_be_exact).await?,
    };
    let mut found = found.into_iter();
    Ok(all.iter().map(|at| is_placed(at).then(|| found.next()).flatten().unwrap_or(NOWHERE)).collect())
}
