//! GeoServer's shapefiles, KML and CSV, as they are rewritten under a CLIP area and a hidden column.

use std::io::{Cursor, Read, Write};

use memchr::memmem;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use crate::area::SrsName;
use crate::enforce::features::{Clip, FeatureReply, ShownColumns};
use crate::geoserver::catalog::{Column, Name};
use crate::ows::wfs::Format;
use crate::reply::features;

const AREA: &str = "POLYGON((0 0,10 0,10 20,0 20,0 0))";
/// In a table it takes the name that `population_b` would have.
const HIDDEN: &str = "population_a";
const SHP_MAGIC: &[u8] = b"\0\0\x27\x0a";

/// KML; or CSV; or a `.dbf` and then its `.shp`.
pub fn export(data: &[u8]) {
    if data.starts_with(b"<?xml") {
        kml(data);
    } else if data.starts_with(b"FID") {
        let _ = features::separator::filter("|".into()).push(data, &mut Vec::new());
    } else if let Some((dbf, shp)) = memmem::find(data, SHP_MAGIC).map(|at| data.split_at(at)) {
        shapefile(dbf, shp);
    }
}

fn limits(format: Format) -> FeatureReply {
    let column = |name: &str| Column {
        name: name.into(),
        type_name: String::new(),
        is_geometry: name == "geom",
        is_default_geometry: name == "geom",
        required: true,
    };
    let shown = ShownColumns {
        workspace: "a".into(),
        name: "towns".into(),
        readable: Some(["geom", "population_b"].map(String::from).into()),
        written: Some(["geom", HIDDEN, "population_b"].map(column).into()),
        ..ShownColumns::default()
    };
    let clip =
        Clip::example(AREA, None).for_type(&Name::parse("a:towns"), SrsName::parse("EPSG:4326").unwrap());
    FeatureReply {
        format,
        types: vec![shown],
        ids_name_types: true,
        request: Vec::new(),
        distrusts_bounds: false,
        skipped: Default::default(),
        clips: vec![clip.unwrap()],
    }
}

fn assert_inside(x: f64, y: f64) {
    assert!((-1e-6..10.000_001).contains(&x) && (-1e-6..20.000_001).contains(&y), "{x} {y} is outside");
}

fn kml(data: &[u8]) {
    let (mut filter, mut out) = (features::filter(limits(Format::Kml)), Vec::new());
    let result = data.chunks(1 + data.len() % 97).try_for_each(|chunk| filter.push(chunk, &mut out));
    let text = result.and_then(|()| filter.finish(&mut out)).map(|()| String::from_utf8_lossy(&out));
    let Some(document) = text.as_ref().ok().and_then(|text| roxmltree::Document::parse(text).ok()) else {
        return;
    };
    // What a readable column holds is its own.
    let is_value = |node: &roxmltree::Node| node.tag_name().name().starts_with("Simple");
    for node in document.descendants().filter(|node| !node.ancestors().skip(1).any(|it| is_value(&it))) {
        assert!(!is_value(&node) || node.attribute("name") != Some(HIDDEN));
        for tuple in
            node.text().filter(|_| node.has_tag_name("coordinates")).unwrap_or_default().split_whitespace()
        {
            let mut numbers = tuple.split(',').map(|number| number.parse().unwrap());
            assert_inside(numbers.next().unwrap(), numbers.next().unwrap());
        }
    }
}

fn shapefile(dbf: &[u8], shp: &[u8]) {
    let mut theirs = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in [("towns.dbf", dbf), ("towns.shp", shp)] {
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        theirs.start_file(name, stored).unwrap();
        theirs.write_all(content).unwrap();
    }
    let Ok(ours) = features::shapefile::rewrite_archive(theirs.finish().unwrap(), &limits(Format::ShapeZip))
    else {
        return;
    };
    let mut ours = ZipArchive::new(ours).unwrap();
    let [dbf, shp, shx] = ["towns.dbf", "towns.shp", "towns.shx"].map(|name| {
        let mut content = Vec::new();
        ours.by_name(name).unwrap().read_to_end(&mut content).unwrap();
        content
    });
    assert_eq!((dbf.get(32..43), dbf.get(64)), (Some(&b"population\0"[..]), Some(&b'\r')));
    // A record that is left whole may be one that this stricter reader does not take.
    let shapes =
        shapefile::ShapeReader::with_shx(Cursor::new(shp), Cursor::new(shx)).and_then(|it| it.read());
    for shape in shapes.unwrap_or_default() {
        let geometry = geo::Geometry::try_from(shape).into_iter();
        geometry.for_each(|it| geo::CoordsIter::coords_iter(&it).for_each(|at| assert_inside(at.x, at.y)));
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::{Index, select};
    use proptest::test_runner::RngSeed;

    fn seeds() -> Vec<Vec<u8>> {
        let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/fuzz/seeds/export")).unwrap();
        let mut seeds: Vec<_> = folder.map(|entry| std::fs::read(entry.unwrap().path()).unwrap()).collect();
        seeds.sort();
        seeds
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn a_damaged_export_fails_or_stays_inside_the_limits(
            mut data in select(seeds()),
            edits in prop::collection::vec((0..5, any::<Index>(), any::<Index>(), any::<u8>()), 1..4),
        ) {
            for (kind, at, from, byte) in edits {
                let (at, from) = (at.index(data.len()), from.index(data.len()));
                let run = data[from..data.len().min(from + usize::from(byte))].to_vec();
                match kind {
                    0 => data[at] = byte,
                    1 => data[at] ^= 1 << (byte % 8),
                    2 => data[at] = data[from],
                    3 => drop(data.splice(at..at, run)),
                    _ => drop(data.splice(at..data.len().min(at + run.len()), run)),
                }
            }
            super::export(&data);
        }
    }
}
