//! Output formats under a limit.

use std::io::Read;

use super::*;

const TWO: &str = "coast:leases&count=2&outputFormat=";

#[test]
fn a_column_that_geoserver_forces_in_is_removed() {
    let rig = Rig::start();
    for format in ["GML2", "gml3", "application/gml%2Bxml; version=3.2", "application/json", "csv"] {
        assert_finds_like_twin(&rig, "mixed", get("2.0.0", &format!("{TWO}{format}")));
        // Without a geometry, GeoServer's own GeoJSON would have north first in a bbox.
        let rest = format!("{TWO}{format}&propertyName=depth&srsName=EPSG:4326");
        assert_finds_like_twin(&rig, "mixed", get("2.0.0", &rest));
    }
    assert_finds_like_twin(
        &rig,
        "mixed",
        get("2.0.0", &format!("{TWO}csv&format_options=csvSeparator:semicolon")),
    );
}

#[test]
fn options_that_could_mislead_the_filter_are_refused() {
    let rig = Rig::start();
    let ask = |rest: &str| rig.user("mixed").get(get("2.0.0", &format!("{TWO}{rest}")));
    ask("csv&format_options=csvSeparator:E").assert_refused("separator");
    ask("text/javascript&format_options=callback:f({\"crs\"").assert_refused("name of a function");
}

#[test]
fn other_formats_pass_unless_a_hidden_column_would_be_in_them() {
    let rig = with_guest_rule("routes", "attributes = { track = 'readonly', title = 'readonly' }");
    rig.assert_like_twin("rows", get("2.0.0", &format!("{TWO}KML&startIndex=1"))).assert_contains("leases.4");
    let routes = rig.user("guest").get(get("2.0.0", "coast:routes&count=1&outputFormat=KML"));
    routes.assert_contains("Färja").assert_lacks("knots");
    for format in ["KML", "shape-zip"] {
        rig.user("columns")
            .get(get("2.0.0", &format!("{TWO}{format}")))
            .assert_refused("GML, GeoJSON or CSV");
    }
}

/// The files of a zip archive, found by way of its central directory.
fn unzip(archive: &[u8]) -> Vec<(String, Vec<u8>)> {
    let number = |at: usize, bytes: usize| {
        archive[at..at + bytes].iter().rfold(0, |n, byte| n << 8 | usize::from(*byte))
    };
    let (end, mut files) = (archive.len() - 22, Vec::new());
    let mut at = number(end + 16, 4);
    while at < end {
        let entry = number(at + 42, 4);
        let stored =
            &archive[entry + 30 + number(entry + 26, 2) + number(entry + 28, 2)..][..number(at + 20, 4)];
        let mut content = Vec::new();
        match number(at + 10, 2) {
            0 => content.extend(stored),
            _ => _ = flate2::read::DeflateDecoder::new(stored).read_to_end(&mut content).unwrap(),
        }
        assert_eq!(crc32fast::hash(&content) as usize, number(at + 16, 4));
        files.push((String::from_utf8_lossy(&archive[at + 46..][..number(at + 28, 2)]).into(), content));
        at += 46 + number(at + 28, 2) + number(at + 30, 2) + number(at + 32, 2);
    }
    files
}

#[test]
fn a_shapefile_archive_does_not_hold_the_rewritten_request() {
    let rig = Rig::start();
    let path = get("1.0.0", "coast:leases&outputFormat=shape-zip&propertyName=geom,kind");
    let (ours, twins) = (unzip(&rig.user("rows").get(&path).body), unzip(&rig.twin("rows").get(&path).body));
    let file = |files: &[(String, Vec<u8>)], end: &str| {
        files.iter().find(|(name, _)| name.ends_with(end)).unwrap().1.clone()
    };
    assert_eq!(file(&ours, ".shp"), file(&twins, ".shp"));
    let request = String::from_utf8(file(&ours, ".txt")).unwrap();
    assert!(request.contains("leases") && !request.contains("FILTER"), "{request}");
}
