//! Formulas stand for a system that we lack. Each test has its own code, since what is measured is shared.

use std::time::Instant;

use geo::{Area as _, CoordsIter, Point, coord};

use super::*;
use crate::area::{Area, Calibration, Unit, reproject, reproject_bounds};

const RADIUS: f64 = 6_378_137.0;
const NOWHERE: Coord = coord! { x: f64::NAN, y: f64::NAN };
const WORLD: &str = "POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))";

fn system(code: u32) -> Crs {
    Crs::new(code, Unit::Metre, false)
}

/// Repeats the work until it lacks nothing, and counts the cells.
fn measured<T>(
    formula: impl Fn(Coord) -> Coord,
    work: impl Fn() -> Result<T, AreaError>,
) -> (Result<T, AreaError>, usize) {
    let (calibration, mut count) = (Calibration { since: Instant::now() }, 0);
    loop {
        let (result, missing) = calibration.watch_blocking(&work);
        if missing.cells.is_empty() {
            return (result, count);
        }
        assert!(matches!(result, Err(AreaError::Uncalibrated { .. })));
        for cell in missing.cells {
            let moved: Vec<_> = cell.control_points().map(&formula).collect();
            Calibration::record_cell(cell, Some(&moved), Instant::now());
            count += 1;
        }
    }
}

fn sinusoidal(meridian: f64) -> impl Fn(Coord) -> Coord {
    move |at| {
        let east = (at.x - meridian + 180.0).rem_euclid(360.0) - 180.0;
        Coord { x: east.to_radians() * at.y.to_radians().cos(), y: at.y.to_radians() } * RADIUS
    }
}

fn area(wkt: &str) -> Area {
    Area::from_wkt(wkt).unwrap()
}

#[test]
fn a_border_is_followed_to_centimetres_with_few_cells() {
    let square = area("POLYGON((10.1 50.1,10.9 50.1,10.9 50.9,10.1 50.9,10.1 50.1))");
    let (moved, count) = measured(sinusoidal(0.0), || square.to_crs(system(990_001)));
    let moved = moved.unwrap();
    for step in 1..80 {
        let y = 50.1 + f64::from(step) / 100.0;
        let border = sinusoidal(0.0)(coord! { x: 10.1, y: y });
        let holds = |x: f64| moved.intersects(&Point::new(border.x + x, border.y).into());
        assert_eq!([-0.06, 0.06].map(holds), [false, true], "{y}");
    }
    assert!(count <= 9, "{count}");
}

#[test]
fn an_area_is_parted_at_the_edge_of_the_world_and_nowhere_else() {
    for (code, meridian, wkt, parts) in [
        (990_002, 0.0, "POLYGON((170 -20,190 -20,190 0,170 0,170 -20))", 2),
        (990_003, 150.0, "POLYGON((170 -20,190 -20,190 0,170 0,170 -20))", 1),
        (990_004, 147.3, "POLYGON((-40 -20,-20 -20,-20 0,-40 0,-40 -20))", 2),
        (990_005, 135.0, "POLYGON((-55 -20,-35 -20,-35 0,-55 0,-55 -20))", 2),
    ] {
        let area = area(wkt);
        let moved = measured(sinusoidal(meridian), || area.to_crs(system(code))).0.unwrap();
        // The projection keeps areas.
        let expected = RADIUS * RADIUS * 20_f64.to_radians() * 20_f64.to_radians().sin();
        assert_eq!(moved.shape().0.len(), parts, "{meridian}");
        assert!((moved.shape().unsigned_area() / expected - 1.0).abs() < 1e-5, "{meridian}");
    }
}

#[test]
fn the_world_stays_whole() {
    let world = area(WORLD);
    let (moved, count) = measured(sinusoidal(0.0), || world.to_crs(system(990_006)));
    let share = moved.unwrap().shape().unsigned_area() / (4.0 * std::f64::consts::PI * RADIUS * RADIUS);
    assert!((0.99999..1.000_001).contains(&share), "{share}");
    assert!(count < 400, "{count}");
}

#[test]
fn what_lies_beyond_the_horizon_is_left_out() {
    let orthographic = |at: Coord| {
        let ((sin_lon, cos_lon), (sin, cos)) = (at.x.to_radians().sin_cos(), at.y.to_radians().sin_cos());
        let (rise, run) = 40_f64.to_radians().sin_cos();
        match rise * sin + run * cos * cos_lon > 0.0 {
            true => coord! { x: cos * sin_lon, y: run * sin - rise * cos * cos_lon } * RADIUS,
            false => NOWHERE,
        }
    };
    let (crs, world) = (system(990_007), area(WORLD));
    let moved = measured(orthographic, || world.to_crs(crs)).0.unwrap();
    let share = moved.shape().unsigned_area() / (std::f64::consts::PI * RADIUS * RADIUS);
    assert!((0.99..1.0).contains(&share), "{share}");
    assert!(moved.shape().coords_iter().all(|at| at.x.hypot(at.y) <= RADIUS));

    let behind = area("POLYGON((170 -50,175 -50,175 -40,170 -50))");
    assert!(measured(orthographic, || behind.to_crs(crs)).0.unwrap().is_empty());
    let (point, _) = measured(orthographic, || reproject(&Point::new(172.0, -45.0).into(), Crs::WGS84, crs));
    assert!(matches!(point, Err(AreaError::OutOfDomain { .. })), "{point:?}");
}

#[test]
fn a_border_jumps_at_the_edge_of_a_grid_file() {
    let step = |at: Coord| at * 1e5 + coord! { x: 0.0, y: if at.x < 10.4321 { 100.0 } else { 0.0 } };
    let square = area("POLYGON((10.1 50.1,10.9 50.1,10.9 50.9,10.1 50.9,10.1 50.1))");
    let moved = measured(step, || square.to_crs(system(990_008))).0.unwrap();
    let holds = |x: f64| moved.intersects(&Point::new(x * 1e5, 50.1005e5).into());
    assert_eq!([10.2, 10.432, 10.4322, 10.8].map(holds), [false, false, true, true]);
    assert_eq!(moved.shape().0.len(), 1);
}

#[test]
fn an_area_across_the_antimeridian_of_the_target_lies_on_both_sides() {
    let pacific = |at: Coord| coord! { x: (at.x / 1e5).rem_euclid(360.0) - 180.0, y: at.y / 1e5 };
    let (crs, bounds) = (system(990_009), Rect::new((-3e5, 0.0), (2e5, 1e5)));
    let area = Area::new(crs, bounds.into());
    let moved = measured(pacific, || area.to_crs(Crs::WGS84)).0.unwrap();
    let holds = |x: f64| moved.intersects(&Point::new(x, 0.5).into());
    assert_eq!([176.9, 177.1, -178.1, -177.9, 0.0].map(holds), [false, true, true, false, false]);
    let window = measured(pacific, || reproject_bounds(bounds, crs, Crs::WGS84)).0.unwrap();
    assert!((window.width() - 5.0).abs() < 1e-6, "{window:?}");
}
