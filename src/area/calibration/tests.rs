//! Each test has its own systems, since what is measured is shared.

use geo::{Coord, CoordsIter, Point, coord};

use super::*;
use crate::area::{Area, reproject};

/// Repeats the work until it lacks nothing. `shift` gives the degrees by which to differ from the definitions.
async fn calibrated<T>(
    shift: impl Fn(Subgrid, Coord) -> Coord,
    work: impl Fn() -> Result<T, AreaError>,
) -> (Result<T, AreaError>, usize) {
    let (calibration, mut count) = (Calibration { since: Instant::now() }, 0);
    loop {
        let (result, missing) = calibration.watch(async { work() }).await;
        if !missing.has_control_points() {
            return (result, count);
        }
        assert!(matches!(result, Err(AreaError::Uncalibrated { .. })));
        for subgrid in missing.subgrids {
            let points = subgrid.control_points().unwrap();
            let moved: Vec<_> = points.into_iter().map(|(at, ours)| ours + shift(subgrid, at)).collect();
            Calibration::record(subgrid, Some(&moved), Instant::now());
            count += 1;
        }
    }
}

/// These are all on WGS 84 by the definitions.
fn geographic(code: u32) -> Crs {
    Crs::epsg(code).unwrap()
}

fn square() -> Area {
    Area::from_wkt("POLYGON((10.1 50.1,10.9 50.1,10.9 50.9,10.1 50.9,10.1 50.1))").unwrap()
}

fn metres(degrees: f64) -> f64 {
    degrees * 111_320.0
}

#[tokio::test]
async fn a_border_follows_a_shift_that_bends() {
    let wave = |at: Coord| coord! { x: 0.0, y: 2e-5 * (at.x * 40.0).sin() };
    let (layer, area) = (geographic(4258), square());
    let (moved, _) = calibrated(|_, at| wave(at), || area.for_layer(layer).unwrap().to_crs(layer)).await;
    let south = moved.unwrap().shape().0[0].exterior().clone();
    let south: Vec<_> = south.lines().filter(|line| line.start.y.max(line.end.y) < 50.11).collect();
    assert!(south.len() > 20);
    for middle in south.iter().map(|line| (line.start + line.end) / 2.0) {
        assert!(metres((middle + wave(middle)).y - 50.1).abs() < 0.06, "{middle:?}");
    }
}

#[tokio::test]
async fn a_border_jumps_at_the_edge_of_a_grid_file() {
    let step = |_, at: Coord| coord! { x: 0.0, y: if at.x < 10.4321 { 1e-3 } else { 0.0 } };
    let (moved, count) = calibrated(step, || square().to_crs(geographic(4171))).await;
    let moved = moved.unwrap();
    let holds = |x: f64| moved.intersects(&Point::new(x, 50.1005).into());
    assert_eq!([10.2, 10.432, 10.4322, 10.8].map(holds), [false, false, true, true]);
    assert!(count < 30, "{count}");
}

#[tokio::test]
async fn a_shift_that_follows_no_rule_is_refused() {
    // A plain wave would look smooth on a grid whose spacing is a multiple of its length.
    let scatter = |seed: f64| ((seed * 12_989.8).sin() * 43_758.545).fract() * 1e-3;
    let noise = |_, at: Coord| coord! { x: scatter(at.x + at.y * 7.0), y: scatter(at.y + at.x * 3.0) };
    for step in 0..16 {
        let point =
            Point::new(10.123_45 + f64::from(step) * 2.3e-5, 50.543_27 + f64::from(step) * 3.7e-5).into();
        let (moved, _) = calibrated(noise, || reproject(&point, Crs::WGS84, geographic(4283))).await;
        assert!(matches!(moved, Err(AreaError::Disagreement { .. })), "{moved:?}");
    }
}

#[tokio::test]
async fn an_area_goes_by_way_of_its_layers_system() {
    let (layer, reply) = (geographic(4269), geographic(4617));
    let shift = |subgrid: Subgrid, _| match (subgrid.from == layer, subgrid.to == reply) {
        (true, true) => coord! { x: 0.003, y: 0.0 },
        (true, false) => coord! { x: 0.001, y: 0.0 },
        _ => panic!("{subgrid:?} does not start from the layer"),
    };
    let area = square().for_layer(layer).unwrap();
    let (moved, _) = calibrated(shift, || area.to_crs(reply)).await;
    assert!(metres(moved.unwrap().bounds().unwrap().min().x - 10.102).abs() < 0.01);
}

#[tokio::test]
async fn a_merge_is_made_anew_when_the_shift_changes() {
    let other = Area::from_wkt("SRID=4167;POLYGON((10.5 50,11 50,11 51,10.5 51,10.5 50))").unwrap();
    let both = square().intersection(&other).unwrap();
    for x in [0.001, -0.002] {
        let (merged, _) = calibrated(|_, _| coord! { x: x, y: 0.0 }, || both.to_crs(Crs::WGS84)).await;
        assert!(metres(merged.unwrap().bounds().unwrap().min().x - 10.5 - x).abs() < 0.01);
    }
}

#[tokio::test]
async fn the_world_and_an_area_across_the_antimeridian_stay_whole() {
    let crs = geographic(4674);
    for wkt in [
        "POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))",
        "POLYGON((170 -20,190 -20,190 0,170 0,170 -20))",
    ] {
        let area = Area::from_wkt(wkt).unwrap();
        let moved = calibrated(|_, _| coord! { x: 0.001, y: 0.001 }, || area.to_crs(crs)).await.0.unwrap();
        assert!(moved.shape().coords_iter().all(|at| at.x.abs() <= 180.0 && at.y.abs() <= 90.0));
        for x in [-179.9995, 179.9995] {
            assert!(moved.intersects(&Point::new(x, -10.0).into()), "{wkt} {x}");
        }
    }
}

#[tokio::test]
async fn utm_is_measured_only_far_from_its_zone() {
    for (code, is_measured) in [(32632, false), (32633, false), (32635, true)] {
        let (moved, count) = calibrated(|_, _| Coord::zero(), || square().to_crs(Crs::epsg(code)?)).await;
        assert_eq!((moved.is_ok(), count > 0), (true, is_measured), "{code}");
    }
}
