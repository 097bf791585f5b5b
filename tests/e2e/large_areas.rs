//! An area too long for a form. It has 20,000 vertices, since an unoptimised build is slow to read more.

#[path = "../../src/area/boundary.rs"]
mod boundary;

use std::sync::LazyLock;

use geo::{BooleanOps, Coord, Geometry, Intersects, MultiPolygon, Polygon, Rect, Simplify};
use wkt::TryFromWkt;

use crate::rig::data::layers;
use crate::rig::{Rig, Setup, View};

static TEXT: LazyLock<String> = LazyLock::new(|| boundary::boundary(20_000));
static AREA: LazyLock<Polygon> = LazyLock::new(|| Polygon::try_from_wkt_str(&TEXT).unwrap());

/// The user `area` has it as `INTERSECT` on every layer, and `clip` as `CLIP`.
pub fn setup() -> Setup {
    let rule = |user: &str, priority: u8, kind: &str| {
        let area = format!("area = '{}'\nspatial_filter = '{kind}'", *TEXT);
        format!("[[rules]]\npriority = {priority}\naccess = 'allow'\nuser = '{user}'\n{area}\n")
    };
    Rig::with().rules(&(rule("area", 1, "intersect") + &rule("clip", 2, "clip")))
}

/// The bytes of the longest request since the last call.
pub fn longest_request(rig: &Rig) -> usize {
    rig.upstream().take_requests().iter().map(|seen| seen.0.path.len() + seen.0.body.len()).max().unwrap()
}

/// The vertex that is nearest to the middle of lease 10.
fn on_the_border() -> Coord {
    let distance = |at: &&Coord| (at.x - 20.375).hypot(at.y - 60.375);
    *AREA.exterior().coords().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap()
}

fn ids_where(layer: &str, holds: impl Fn(&Geometry) -> bool) -> Vec<String> {
    let rows = layers::coast().into_iter().find(|it| it.name == layer).unwrap().rows;
    rows.iter().filter(|row| holds(&row.shape)).map(|row| format!("{layer}.{}", row.id)).collect()
}

#[test]
fn features_are_those_of_the_true_border_and_a_box_needs_only_its_part() {
    let rig = setup().start();
    let (inside, edge) = (Rect::new((20.85, 60.45), (21.05, 60.55)), Rect::new((20.1, 60.3), (20.45, 60.45)));
    // Route 2 passes through it on its way to the area.
    let outside = Rect::new((20.05, 60.4), (20.1, 60.45));
    for (user, layer, version, bounds, is_short) in [
        ("area", "leases", "2.0.0", None, false),
        ("area", "routes", "1.1.0", Some(outside), false),
        ("area", "leases", "1.0.0", Some(inside), true),
        ("area", "leases", "2.0.0", Some(inside), true),
        ("area", "buoys", "1.1.0", Some(Rect::new((20.3, 60.3), (20.7, 60.45))), true),
        ("clip", "leases", "2.0.0", Some(edge), true),
    ] {
        let bbox = bounds.map_or(String::new(), |bounds| {
            let (Coord { x: west, y: south }, Coord { x: east, y: north }) = (bounds.min(), bounds.max());
            match (layer, version) {
                ("buoys", _) | (_, "1.0.0") => format!("&bbox={west},{south},{east},{north},EPSG:4326"),
                _ => format!("&bbox={south},{west},{north},{east}"),
            }
        });
        let column = match layer {
            "leases" => "kind",
            "routes" => "knots",
            _ => "code",
        };
        let query = format!("version={version}&typeName=coast:{layer}&propertyName={column}{bbox}");
        let reply =
            rig.user(user).get(format!("/wfs?service=WFS&request=GetFeature&outputFormat=json&{query}"));
        let features = reply.assert_ok().json()["features"].as_array().unwrap().clone();
        let found: Vec<_> = features.iter().map(|feature| feature["id"].as_str().unwrap()).collect();

        let seen: MultiPolygon = match bounds {
            Some(bounds) if user == "clip" => AREA.intersection(&bounds.to_polygon()),
            _ => AREA.clone().into(),
        };
        let expected =
            ids_where(layer, |it| bounds.is_none_or(|bounds| it.intersects(&bounds)) && it.intersects(&seen));
        assert!(!expected.is_empty() && found == expected, "{user} {query}: {found:?} for {expected:?}");
        assert_eq!(longest_request(&rig) < 200_000, is_short, "{user} {query}");
    }
}

#[test]
fn maps_end_at_the_border_from_far_and_near() {
    let rig = setup().start();
    let Coord { x, y } = on_the_border();
    let close = Rect::new((x - 0.004, y - 0.002), (x + 0.004, y + 0.002));
    for bounds in [Rect::new((20.0, 60.0), (22.0, 61.0)), close] {
        let (low, high) = (bounds.min(), bounds.max());
        let bbox = format!("{:.5},{:.5},{:.5},{:.5}", low.x, low.y, high.x, high.y);
        let pixel = bounds.width() / 200.0;
        let seen = AREA.simplify(pixel / 4.0).intersection(&geo::Scale::scale(&bounds, 1.1).to_polygon());
        for user in ["area", "clip"] {
            let path = format!(
                "/wms?request=GetMap&version=1.1.1&layers=coast:leases&srs=EPSG:4326&bbox={bbox}\
                &width=200&height=100&format=image/png"
            );
            let expected = rig.geoserver().get(&path).picture().cropped(&seen, &View::of_map(&path));
            assert!(!expected.is_blank());
            rig.user(user).get(&path).picture().assert_like(&[expected]);
        }
    }
}

#[test]
fn a_click_on_a_map_of_the_whole_area_tells_the_two_sides_of_the_border_apart() {
    let rig = setup().start();
    let at = on_the_border();
    let step = (Coord { x: 20.9, y: 60.5 } - at) * 0.02;
    for (click, expected) in [(at + step, 1), (at - step, 0)] {
        assert_eq!(AREA.intersects(&click), expected == 1);
        let (x, y) = (((click.x - 20.0) * 1000.0) as u32, ((61.0 - click.y) * 1000.0) as u32);
        let path = format!(
            "/wms?request=GetFeatureInfo&version=1.1.1&layers=coast:leases&query_layers=coast:leases&srs=EPSG:4326\
            &bbox=20,60,22,61&width=2000&height=1000&x={x}&y={y}&buffer=1&info_format=text/plain"
        );
        assert_eq!(rig.user("clip").get(path).assert_ok().text().matches("kind = ").count(), expected);
    }
}
