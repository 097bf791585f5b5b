//! Tiles that are drawn through WMS come from metatiles, which callers with the same limits share.

use super::{EDGE, Tile, assert_shows, drawn_by};
use crate::rig::{Rig, Setup};

fn setup(rules: &[(&str, &str)]) -> Setup {
    let rule = |(at, (user, limit)): (usize, &(&str, &str))| {
        let priority = at + 1;
        format!(
            "[[rules]]\npriority = {priority}\naccess = 'allow'\nuser = '{user}'\nworkspace = 'coast'\nlayer = 'leases'\n{limit}\n"
        )
    };
    Rig::with()
        .without_env("MAPWARDEN_TILE_CACHE_MEMORY")
        .rules(&String::from_iter(rules.iter().enumerate().map(rule)))
}

#[test]
fn each_tile_of_a_metatile_is_the_twins_and_all_are_drawn_at_once() {
    let rig = setup(&[]).start();
    for user in ["rows", "mixed"] {
        let tiles = [Tile(9, 284, 147), EDGE, Tile(9, 284, 146), Tile(9, 285, 146)];
        let replies = tiles.map(|tile| rig.user(user).get(tile.wmts("coast:leases")));
        assert_eq!(drawn_by(&rig), ["wms"]);
        for (tile, reply) in tiles.iter().zip(replies) {
            assert_shows(&rig, user, &reply, &tile.view(), &["coast:leases"]);
        }
        rig.upstream().take_requests();
    }
    rig.admin()
        .get("/metrics")
        .assert_contains("tile_cache_hits_total 6\n")
        .assert_contains("tile_cache_misses_total 2\n");
}

#[test]
fn only_callers_with_the_same_limits_share_a_tile() {
    let deep = "read = 'depth > 16'";
    let fewer_columns = format!("{deep}\nattributes = {{ geom = 'readonly' }}");
    let in_area = format!("{deep}\narea = 'POLYGON((20 60,20.6 60,20.6 61,20 61,20 60))'");
    let rules = [
        ("rows", deep),
        ("styles", deep),
        ("columns", &fewer_columns),
        ("area", &in_area),
        ("clip", "read = 'depth > 20'"),
    ];
    let rig = setup(&rules).start();
    let drawn = rules.map(|(user, _)| {
        rig.user(user).get(EDGE.wmts("coast:leases")).picture();
        drawn_by(&rig).len()
    });
    assert_eq!(drawn, [1, 0, 1, 1, 1]);
    let jpeg = rig.user("rows").get(EDGE.wmts("coast:leases").replace("png", "jpeg"));
    assert_eq!(jpeg.assert_ok().kind(), "image/jpeg");
}

#[test]
fn a_write_or_the_lifetime_ends_a_tile() {
    let draws = |rig: &Rig| {
        rig.user("rows").get(EDGE.wmts("coast:leases")).picture();
        drawn_by(rig).len() == 1
    };
    let rig = setup(&[]).args(["--tile-cache-lifetime", "86400"]).start();
    assert_eq!([draws(&rig), draws(&rig)], [true, false]);
    let nothing = "<Transaction service='WFS' version='1.1.0' xmlns='http://www.opengis.net/wfs' xmlns:coast='https://example.org/coast'>\
        <Delete typeName='coast:sightings'><Filter xmlns='http://www.opengis.net/ogc'><FeatureId fid='sightings.999'/></Filter></Delete></Transaction>";
    rig.user("full").post("/wfs", nothing).assert_contains("TransactionResponse");
    assert_eq!([draws(&rig), draws(&rig)], [true, false]);
    drop(rig);

    let rig = setup(&[]).args(["--tile-cache-lifetime", "0.05"]).start();
    assert!(draws(&rig));
    crate::rig::eventually(|| draws(&rig));
}

#[test]
fn a_failure_is_not_kept() {
    let rig = setup(&[]).start();
    rig.user("rows").get(Tile(11, 1141, 591).wmts("coast:leases")).picture();
    rig.upstream().set_fault(Some(crate::rig::Fault::Down));
    assert_eq!(rig.user("rows").get(EDGE.wmts("coast:leases")).status, 502);
    rig.upstream().set_fault(None);
    assert!(!rig.user("rows").get(EDGE.wmts("coast:leases")).picture().is_blank());
}
