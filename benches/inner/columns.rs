//! Removing a hidden column from features as they stream.

use criterion::{Criterion, Throughput};

use crate::documents::{HIDDEN_COLUMN, SHOWN_COLUMNS, write_features};
use crate::enforce::features::{FeatureReply, ShownColumns};
use crate::geonode::{WORKSPACE, layer};
use crate::ows::wfs::Format;
use crate::reply::features::filter;

const CHUNK: usize = 64 << 10;

pub fn run(criterion: &mut Criterion) {
    let (mut group, folder) = (criterion.benchmark_group("column removal"), tempfile::tempdir().unwrap());
    for (name, format) in [("gml", Format::Gml), ("json", Format::Json), ("csv", Format::Csv)] {
        let path = folder.path().join(format!("features.{name}"));
        let count = write_features(&path, 4 << 20);
        let reply = std::fs::read(path).unwrap();

        let mut left = Vec::new();
        remove(&reply, format, |bytes| left.extend_from_slice(bytes));
        let found = |text: &str| memchr::memmem::find_iter(&left, text).count();
        assert_eq!((found(HIDDEN_COLUMN), found("Parcel ")), (0, count));

        group.throughput(Throughput::BytesDecimal(reply.len() as u64));
        group.bench_function(name, |bencher| {
            bencher.iter(|| remove(&reply, format, |bytes| _ = std::hint::black_box(bytes)));
        });
    }
}

fn remove(reply: &[u8], format: Format, mut send: impl FnMut(&[u8])) {
    let shown = ShownColumns {
        workspace: WORKSPACE.into(),
        name: layer(0),
        readable: Some(SHOWN_COLUMNS.map(String::from).into()),
        hidden: [HIDDEN_COLUMN.into()].into(),
        ..ShownColumns::default()
    };
    let limits = FeatureReply {
        format,
        types: vec![shown],
        ids_name_types: true,
        request: Vec::new(),
        distrusts_bounds: false,
        skipped: Default::default(),
        clips: Vec::new(),
    };
    let (mut filter, mut out) = (filter(limits), Vec::new());
    for chunk in reply.chunks(CHUNK) {
        filter.push(chunk, &mut out).unwrap();
        send(&out);
        out.clear();
    }
    filter.finish(&mut out).unwrap();
    send(&out);
}
