//! Reading a request's parameters, and reading and printing its filter.

use std::hint::black_box;

use criterion::Criterion;

use crate::filter::Filter;
use crate::ows::Kvp;
use crate::ows::wms::Map;

const QUERY: &str = "SERVICE=WMS&VERSION=1.3.0&REQUEST=GetMap&FORMAT=image%2Fpng&TRANSPARENT=true\
    &LAYERS=geonode%3Adataset_00042&STYLES=&WIDTH=256&HEIGHT=256&CRS=EPSG%3A3857\
    &BBOX=2269873.9919565944%2C8492459.590596221%2C2309009.750438604%2C8531595.349078232";
const ECQL: &str = "district IN (12, 14, 97) AND status <> 'draft' AND (label LIKE 'Parcel 1%' OR size > 12.5) \
    AND BBOX(geom, 20.25, 60.25, 20.5, 60.5)";

pub fn run(criterion: &mut Criterion) {
    let read = || {
        let mut kvp = Kvp::default();
        kvp.read(black_box(QUERY.as_bytes()), None).unwrap();
        kvp
    };
    criterion.bench_function("KVP/parse", |bencher| bencher.iter(read));
    criterion.bench_function("KVP/parse as a GetMap", |bencher| bencher.iter(|| Map::read(&read()).unwrap()));

    let parse = || Filter::from_ecql(black_box(ECQL)).unwrap();
    let filter = parse();
    criterion.bench_function("ECQL/parse", |bencher| bencher.iter(parse));
    criterion.bench_function("ECQL/print", |bencher| bencher.iter(|| black_box(&filter).to_ecql().unwrap()));
}
