//! Files of boundaries, and GeoServer's answers about coordinate systems.

use std::time::Instant;

use geo::{Coord, Point};

use crate::area::file::{self, Choice};
use crate::area::{Area, Calibration, Cell, Crs, Unit, reproject};
use crate::geoserver::datum::answers::{read_description, read_geojson, read_georss};

pub fn area_file(data: &[u8]) {
    file::identify(&String::from_utf8_lossy(data));
    for choice in [
        Choice::default(),
        Choice { crs: Some("26985"), layer: None },
        Choice { crs: None, layer: Some("plots") },
    ] {
        let Ok(text) = file::read(data, None, choice) else { continue };
        if let Ok(area) = Area::from_wkt(&text) {
            assert!(
                area.is_empty() || Area::from_wkt(&area.to_ewkt()).is_ok() || area.repaired_fault().is_some()
            );
        }
    }
}

/// The positions of an answer are then taken for the control points of whatever a transformation lacks.
pub fn control_points(data: &[u8]) {
    let answer = String::from_utf8_lossy(data);
    read_description(&answer).ok();
    let Some(line) = read_geojson(&answer).ok().map(|(line, _)| line).or_else(|| read_georss(&answer)) else {
        return;
    };
    let points = |count: usize| -> Vec<Coord> { line.iter().copied().cycle().take(count).collect() };
    for to in [Crs::new(990_100, Unit::Metre, false), Crs::epsg(3844).unwrap()] {
        let calibration = Calibration { since: Instant::now() };
        for _ in 0..4 {
            let (_, missing) =
                calibration.watch_blocking(|| reproject(&Point::new(26.1, 44.4).into(), Crs::WGS84, to));
            for subgrid in missing.subgrids {
                let count = subgrid.control_points().map_or(0, |all| all.len());
                Calibration::record(subgrid, Some(&points(count)), Instant::now());
            }
            for cell in missing.cells {
                Calibration::record_cell(cell, Some(&points(Cell::CONTROL_POINTS)), Instant::now());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::rngs::StdRng;
    use rand::{RngExt, SeedableRng};

    /// `MUTATIONS` makes a longer run, where cargo-fuzz is not at hand.
    #[test]
    fn damaged_seeds_cause_no_panic() {
        let count = std::env::var("MUTATIONS").map_or(12, |count| count.parse().unwrap());
        let mut dice = StdRng::seed_from_u64(15);
        for (name, target) in
            [("area_file", super::area_file as fn(&[u8])), ("control_points", super::control_points)]
        {
            let folder =
                std::fs::read_dir(format!("{}/fuzz/seeds/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
            let paths = std::collections::BTreeSet::from_iter(folder.map(|entry| entry.unwrap().path()));
            for seed in paths.iter().map(|path| std::fs::read(path).unwrap()) {
                for _ in 0..count {
                    let mut data = seed.clone();
                    for _ in 0..dice.random_range(1..=4 + seed.len() / 1000) {
                        let [place, other] = [(); 2].map(|()| dice.random_range(0..data.len()));
                        data[place] = [dice.random(), data[other], 0xff, b'e'][dice.random_range(0..4)];
                    }
                    target(&data);
                }
            }
        }
    }
}
