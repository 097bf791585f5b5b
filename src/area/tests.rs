use geo::{Area as _, Coord, Point, Rect};
use proptest::prelude::*;

use super::*;

fn area(wkt: &str) -> Area {
    Area::from_wkt(wkt).unwrap()
}

fn crs(code: u32) -> Crs {
    Crs::epsg(code).unwrap()
}

fn rect(west: f64, south: f64, east: f64, north: f64) -> Rect {
    Rect::new((west, south), (east, north))
}

fn block(west: f64, south: f64, east: f64, north: f64) -> Area {
    Area::new(Crs::WGS84, rect(west, south, east, north).to_polygon().into())
}

fn moved(x: f64, y: f64, from: Crs, to: Crs) -> Coord {
    Point::try_from(reproject(&Point::new(x, y).into(), from, to).unwrap()).unwrap().0
}

/// Where a small view round a longitude and latitude lies, when it is asked for in another system.
fn cover_at(area: &Area, lon: f64, lat: f64, code: u32) -> Cover {
    let Coord { x, y } = moved(lon, lat, Crs::WGS84, crs(code));
    area.cover(rect(x - 100.0, y - 100.0, x + 100.0, y + 100.0), crs(code)).unwrap()
}

/// A wavy disc round 10 E, 45 N.
fn boundary(vertices: u32) -> String {
    let positions = (0..=vertices).map(|n| {
        let angle = f64::from(n % vertices) / f64::from(vertices) * std::f64::consts::TAU;
        let radius = 1.0 + 0.1 * (angle * 50.0).sin();
        format!("{} {}", 10.0 + radius * angle.cos(), 45.0 + radius * angle.sin())
    });
    format!("POLYGON(({}))", positions.collect::<Vec<_>>().join(","))
}

#[test]
fn wkt_is_read_as_people_write_it() {
    let expected = "SRID=4326;MULTIPOLYGON (((0 0, 2.5 0, 2 2, 0 0)))";
    for text in [
        expected,
        "polygon((0 0,2.5 0,2 2,0 0))",
        "\u{feff} srid = 4326 ; Polygon Z ( ( 0 0 1 ,\r\n\t25e-1 0 1, +2 2. 1, 0 0 1 ) )\n",
        "SRID=-1;POLYGON((0 0 7, 2.5 0 7, 2 2 7, 0 0 7))",
        "MULTIPOLYGON(EMPTY, ((0 0,2.5 0,2 2,0 0)))",
        "SRID=0;multipolygonzm(((0 0 nan 1,2.5 0 inf 1,2 2 1 1,0e0 .0 1 1)),empty)",
    ] {
        assert_eq!(area(text).to_ewkt(), expected, "{text}");
    }
    assert!(area("SRID=900913;MULTIPOLYGON EMPTY").is_empty());
    assert_eq!(area("SRID=900913;POLYGON EMPTY").to_ewkt(), "SRID=3857;MULTIPOLYGON EMPTY");
}

#[test]
fn a_bad_area_is_refused_with_the_cause() {
    let square = "(0 0,4 0,4 4,0 4,0 0)";
    for (text, cause) in [
        ("", "ends too soon"),
        ("POINT(1 2)", "cannot read \"POINT(1 2)\""),
        ("POLYGON((0 0,1 0,1 1,0 0)) x", "cannot read \"x\""),
        ("POLYGON((0 0,1 0,1 1,0 0)", "ends too soon"),
        ("POLYGON((0 0,1.5.5 0,1 1,0 0))", "cannot read \"1.5.5"),
        ("POLYGON((0 0,1-1,1 1,0 0))", "cannot read \"1-1"),
        ("POLYGON((0 0,1,1 1,0 0))", "at byte 13"),
        ("POLYGON(0 0,1 0,1 1,0 0)", "at byte 8"),
        ("POLYGON(CIRCULARSTRING(0 0,1 0,1 1,0 1,0 0))", "cannot read \"CIRCULAR"),
        (&format!("POLYGON{}", "(".repeat(100_000)), "cannot read \"((("),
        ("POLYGON((0 0,1 0,1 1))", "not closed"),
        ("POLYGON((0 0,1 1,0 0))", "fewer than three"),
        ("POLYGON((0 0,1 1,2 2,0 0))", "run along"),
        ("POLYGON((0 0,nan 0,1 1,0 0))", "finite"),
        ("SRID=3857;POLYGON((0 0,1e300 0,1 1,0 0))", "out of range"),
        ("POLYGON((0 0,500000 0,1 1,0 0))", "degrees"),
        ("SRID=1;POLYGON((0 0,1 0,1 1,0 0))", "EPSG:1"),
        ("POLYGON((0 0,2 2,2 0,0 2,0 0))", "self-intersection at 1.0 1.0"),
        (&format!("POLYGON({square},(5 5,6 5,6 6,5 5))"), "hole lies outside"),
        (&format!("POLYGON({square},(1 1,6 1,6 2,1 1))"), "rings cross"),
        (&format!("MULTIPOLYGON(({square}),((1 1,2 1,2 2,1 1)))"), "overlap"),
        (&format!("MULTIPOLYGON(({square}),((5 2,4 3,3 2,4 1,5 2)))"), "overlap"),
    ] {
        let fault = Area::from_wkt(text).map(|area| area.repaired_fault().unwrap().to_owned());
        let error = Area::from_client_wkt(text, Crs::WGS84).unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
        // Only a policy's area is repaired, and only if it encloses something.
        let is_repairable =
            ["self-intersection", "hole", "cross", "overlap"].iter().any(|it| cause.contains(it));
        assert_eq!(fault.is_ok(), is_repairable, "{text}");
    }
    let island = format!("MULTIPOLYGON(({square},(0 2,3 1,3 3,0 2)),((2 2,2.5 1.8,2.5 2.2,2 2)))");
    assert_eq!(area(&island).vertices(), 13);
}

#[test]
fn a_name_gives_the_system_and_the_axis_order() {
    for (name, code, swaps) in [
        ("EPSG:4326", 4326, false),
        ("CRS:84", 4326, false),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", 4326, false),
        ("http://www.opengis.net/gml/srs/epsg.xml#4326", 4326, false),
        ("urn:x-ogc:def:crs:EPSG:4326", 4326, true),
        ("urn:ogc:def:crs:EPSG:6.9:4326", 4326, true),
        ("http://www.opengis.net/def/crs/EPSG/0/3035", 3035, true),
        ("urn:ogc:def:crs:EPSG::31467", 31467, true),
        ("urn:ogc:def:crs:EPSG::2180", 2180, true),
        ("urn:ogc:def:crs:EPSG::32632", 32632, false),
        ("urn:ogc:def:crs:EPSG::3031", 3031, false),
        ("urn:ogc:def:crs:EPSG::900913", 3857, false),
        ("urn:ogc:def:crs:EPSG::7084", 7084, false),
        ("urn:ogc:def:crs:EPSG::8044", 8044, true),
    ] {
        let parsed = SrsName::parse(name).unwrap();
        assert_eq!((parsed.crs.code(), parsed.swaps_axes()), (code, swaps), "{name}");
    }
    for name in
        ["AUTO:42001,9001,11,45", "EPSG:404000", "IAU:4326", "EPSG:+4326", "urn:ogc:def:crs:EPSG::4326:1"]
    {
        assert!(SrsName::parse(name).is_err(), "{name}");
    }
}

#[test]
fn a_view_is_inside_only_if_all_of_it_is() {
    let frame = area("POLYGON((0 0,9 0,9 9,0 9,0 0),(4 4,5 4,5 5,4 5,4 4))");
    for (view, cover) in [
        (rect(0.0, 0.0, 4.0, 9.0), Cover::Inside),
        (rect(3.0, 3.0, 6.0, 6.0), Cover::Edge),
        (rect(-1.0, -1.0, 10.0, 10.0), Cover::Edge),
        (rect(9.0, 0.0, 10.0, 1.0), Cover::Edge),
        (rect(4.2, 4.2, 4.8, 4.8), Cover::Outside),
        (rect(361.0, 1.0, 362.0, 2.0), Cover::Inside),
        (rect(170.0, 1.0, 190.0, 2.0), Cover::Outside),
    ] {
        assert_eq!(frame.cover(view, Crs::WGS84), Ok(cover), "{view:?}");
    }
    for x in [f64::NAN, f64::INFINITY, 1e14] {
        assert_eq!(frame.cover(rect(0.0, 0.0, x, 1.0), Crs::WGS84), Err(AreaError::Bounds));
    }
    let other = Crs::new(4978, Unit::Metre, false);
    assert_eq!(frame.cover(rect(0.0, 0.0, 1.0, 1.0), other), Err(AreaError::UnsupportedCrs(other)));
}

#[test]
fn the_whole_world_covers_a_view_in_any_system() {
    let world = block(-180.0, -90.0, 180.0, 90.0);
    for (lon, lat, code) in [
        (179.9999, 80.0, 3857),
        (11.0, 45.0, 32632),
        (179.9, -40.0, 2193),
        (10.0, 52.0, 3035),
        (2.0, 47.0, 2154),
        (0.0, -90.0, 3031),
        (180.0, 80.0, 3413),
        (5.0, 52.0, 28992),
        (8.0, 47.0, 2056),
        (15.0, 50.0, 5514),
        (-1.0, 52.0, 27700),
        (-100.0, 40.0, 5070),
    ] {
        assert_eq!(cover_at(&world, lon, lat, code), Cover::Inside, "{code}");
    }
}

#[test]
fn areas_may_hold_a_pole_or_cross_the_antimeridian() {
    let polar = area("SRID=3031;POLYGON((-1e6 -1e6,1e6 -1e6,1e6 1e6,-1e6 1e6,-1e6 -1e6))");
    assert_eq!(polar.cover(rect(-180.0, -90.0, 180.0, -85.0), Crs::WGS84), Ok(Cover::Inside));
    assert_eq!(polar.cover(rect(-180.0, -70.0, 180.0, 90.0), Crs::WGS84), Ok(Cover::Outside));
    assert_eq!(cover_at(&polar, 100.0, -84.0, 3857), Cover::Inside);
    let pacific = "SRID=3832;POLYGON((2e6 -2e6,5e6 -2e6,5e6 0,2e6 0,2e6 -2e6))";
    for fiji in [block(170.0, -20.0, 190.0, 0.0), area(pacific)] {
        assert_eq!(fiji.cover(rect(-185.0, -12.0, -175.0, -10.0), Crs::WGS84), Ok(Cover::Inside));
        assert_eq!(cover_at(&fiji, -175.0, -10.0, 3857), Cover::Inside);
        assert_eq!(cover_at(&fiji, 0.0, -10.0, 3857), Cover::Outside);
        assert!(!fiji.cropped(rect(-176.0, -12.0, -175.0, -10.0), Crs::WGS84).unwrap().is_empty());
    }
}

#[test]
fn beyond_the_antimeridian_features_are_found_by_either_longitude() {
    for fiji in [block(170.0, -20.0, 190.0, 0.0), block(-190.0, -20.0, -170.0, 0.0)] {
        let native = fiji.to_crs(Crs::WGS84).unwrap();
        let holds = |x| native.intersects(&Point::new(x, -10.0).into());
        assert_eq!([175.0, -175.0, 165.0, -165.0, 0.0].map(holds), [true, true, false, false, false]);
        assert!(holds(fiji.bounds().unwrap().center().x * 1.02));
        assert_eq!(native.shape().unsigned_area(), 600.0);
        assert_eq!(native.cover(rect(-185.0, -12.0, -175.0, -10.0), Crs::WGS84), Ok(Cover::Inside));
        assert_eq!(cover_at(&native, -175.0, -10.0, 3857), Cover::Inside);
    }
}

#[test]
fn a_long_edge_bends_with_the_projection() {
    let band = block(0.0, 40.0, 20.0, 50.0);
    assert_eq!(cover_at(&band, 10.0, 49.99, 3035), Cover::Inside);
    assert_eq!(cover_at(&band, 10.0, 50.01, 3035), Cover::Outside);
    assert_eq!(band.to_crs(Crs::WEB_MERCATOR).unwrap().vertices(), 5);
}

#[test]
fn unions_and_intersections_keep_their_numbers() {
    let (a, b) = (block(10.1, 45.1, 10.7, 45.7), block(10.3, 45.3, 10.9, 45.9));
    assert_eq!(a.intersection(&b).unwrap().bounds(), Some(rect(10.3, 45.3, 10.7, 45.7)));
    assert!(a.intersection(&block(0.0, 0.0, 1.0, 1.0)).unwrap().is_empty());
    let far = a.to_crs(crs(32632)).unwrap().union(&block(150.0, 0.0, 151.0, 1.0)).unwrap();
    assert!((far.shape().unsigned_area() - 1.36).abs() < 1e-5);
}

#[test]
fn a_large_boundary_is_cut_to_the_view() {
    let large = area(&boundary(20_000));
    let view = rect(10.9, 44.95, 11.2, 45.05);
    let cut = large.cropped(reproject_bounds(view, Crs::WGS84, crs(3857)).unwrap(), crs(3857)).unwrap();
    assert!(cut.vertices() < 500);
    let grid = View { bounds: view, crs: Crs::WGS84, width: 64, height: 64 }.grid();
    let (all, part) = (large.mask(&grid, 0.0).unwrap(), cut.mask(&grid, 0.0).unwrap());
    assert!((0..64).all(|row| all.outside(row).eq(part.outside(row))));
}

#[test]
fn datum_shifts_are_those_of_geoserver() {
    // What GeoServer 2.26.2 answers for these places, and how many metres off we may be.
    for (code, lon, lat, x, y, error) in [
        (26713, -104.99, 48.65, 500770.60, 5388346.25, 0.05),
        (27700, -3.485, 55.39, 306029.50, 611674.83, 0.1),
        (28992, 5.22, 52.235, 143578.02, 471894.87, 0.5),
        (3035, 4.635, 54.675, 3975160.06, 3520525.86, 0.05),
        (31467, 9.015, 51.19, 3501121.66, 5672782.67, 1.0),
    ] {
        let off = moved(lon, lat, Crs::WGS84, crs(code)) - Coord { x, y };
        assert!(off.x.hypot(off.y) < error, "{code}: {off:?}");
    }
    assert_eq!(Crs::built_in(2065), None);
}

#[test]
fn a_rotated_view_turns_clockwise() {
    let view = View { bounds: rect(0.0, 0.0, 4.0, 4.0), crs: Crs::WGS84, width: 4, height: 4 };
    let mask = block(-9.0, 3.0, 9.0, 9.0).mask(&view.rotated(90.0), 0.0).unwrap();
    assert!((0..4).all(|row| mask.outside(row).eq(std::iter::once(0..3))));
}

#[test]
fn a_margin_keeps_the_mask_that_far_from_every_border() {
    let view = View { bounds: rect(0.0, 0.0, 8.0, 8.0), crs: Crs::WGS84, width: 8, height: 8 };
    // The western border lies just beyond the view.
    let mask = block(-0.2, 2.2, 5.8, 20.0).mask(&view.grid(), 1.0).unwrap();
    assert!((0..5).all(|row| mask.outside(row).eq([0..1, 5..8])));
    assert!((5..8).all(|row| mask.outside(row).eq(std::iter::once(0..8))));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn mask_cover_and_plain_geometry_agree(
        x in 8.0..11.5_f64, y in 43.0..46.5_f64, size in 0.01..2.0_f64, angle in 0.0..360.0_f64, turn in -1..=1,
    ) {
        let disc = area(&boundary(200));
        let shift = f64::from(turn) * 360.0;
        let view = View { bounds: rect(x + shift, y, x + shift + size, y + size), crs: Crs::WGS84, width: 9, height: 7 };
        let grid = view.rotated(if angle < 180.0 { 0.0 } else { angle });
        let (mask, cover) = (disc.mask(&grid, 0.0).unwrap(), disc.cover(grid.bounds(), grid.crs).unwrap());
        for (row, column) in (0..7).flat_map(|row| (0..9).map(move |column| (row, column))) {
            let centre = grid.to_ground.apply(Coord { x: f64::from(column) + 0.5, y: f64::from(row) + 0.5 });
            let centre = Point::new(centre.x - shift, centre.y);
            let inside = geo::Intersects::intersects(disc.shape(), &centre);
            prop_assert_eq!(mask.outside(row).any(|run| run.contains(&(column as usize))), !inside);
            prop_assert_eq!(disc.intersects(&centre.into()), inside);
            prop_assert_ne!(cover, if inside { Cover::Outside } else { Cover::Inside });
        }
    }
}
