//! Requests that are large in one way each.

use std::f64::consts::TAU;

use crate::site::Call;

const MAP: &str = "request=GetMap&version=1.1.1&srs=EPSG:4326&bbox=-2,-2,2,2&format=image/png";
const SMALL: &str = "width=16&height=16";

/// What there is much of, how much of it is usual, and the request for any amount.
type Growing = (&'static str, usize, fn(usize) -> Call);

/// A WFS request that outgrows a form goes upstream as XML, which is other work. So each way has its row.
pub const GROWING: &[Growing] = &[
    ("Parameters", 40, parameters),
    ("Repeats of a 60 KB parameter", 40, |count| {
        features(&format!("env={}&", "a".repeat(60_000)).repeat(count))
    }),
    ("Layers in a map", 20, layers),
    ("Pixels in a cropped map", 500_000, pixels),
    ("Rules in a supplied style", 100, style_rules),
    ("Types in a GetFeature", 6, types),
    ("Types in a GetFeature, sent on as XML", 100, types),
    ("Columns listed", 500, |count| {
        features(&format!("propertyName={}", list(count, ",", |_| "name".into())))
    }),
    ("Feature ids", 500, ids),
    ("Feature ids, sent on as XML", 20_000, ids),
    ("Items in an `IN` list", 2000, in_list),
    ("Items in an `IN` list, sent on as XML", 30_000, in_list),
    ("`OR` terms in CQL", 500, or_terms),
    ("`OR` terms in CQL, sent on as XML", 10_000, or_terms),
    ("`Or` terms in XML", 1000, |count| query("", &format!("<Or>{}</Or>", list(count, "", equals)))),
    ("Levels of nesting", 12, nested),
    ("Wildcards in `LIKE`", 1000, |count| {
        cql(&format!("name LIKE '{}'", "*_a".repeat(count).replace('*', "%25")))
    }),
    ("Namespaces", 20, |count| query(&declarations(count), &format!("<Or>{}</Or>", list(100, "", equals)))),
    ("Vertices in a filter, cut to the area", 20_000, |count| polygon(count, 1)),
    ("Spatial tests, cut to the area", 50, |count| {
        cql(&list(count, " OR ", |at| format!("BBOX(geom,0,0,2,0.{at}1)")))
    }),
    ("Inserts", 500, |count| transaction(&list(count, "", |_| insert(5, "north")))),
    ("Vertices in an insert", 5000, |count| transaction(&insert(count, "north"))),
    ("Bytes in a value that a rule tests", 100_000, |count| {
        transaction(&insert(5, &("nort".repeat(count / 4) + "h")))
    }),
    ("Updates", 100, updates),
    ("Deletes", 500, |count| {
        transaction(&list(count, "", |at| format!("<Delete typeName='a:l0'>{}</Delete>", named(at))))
    }),
    ("Rules in a batch", 1000, |count| batch(count, |_| String::new())),
    // The call is repeated, so it finds its own rules in its way.
    ("Rules in a batch, each at a taken priority", 1000, |count| {
        batch(count, |at| format!("<priority>{at}</priority>"))
    }),
    ("Columns in a rule", 500, columns),
    ("Attributes in an admin body", 2000, attributes),
    ("Rules in a policy file", 1000, policy),
];

/// What is sent, what the reply holds, and the request.
pub type Single = (&'static str, &'static str, fn() -> Call);

pub const REFUSED: &[Single] = &[
    ("A long URL", "limit of 60000 bytes", || post(&format!("wms?{}", "a".repeat(64_000)), "")),
    ("A long body", "limit of 33554432 bytes", || post("wfs", &"a".repeat(40 << 20))),
    ("A million parameters", "limit of 500 parameters", || parameters(1_000_000)),
    ("A map of 20,000 layers", "limit of 1000 layers", || layers(20_000)),
    ("A million types", "limit of 1000 layers", || types(1_000_000)),
    ("A map of 10 gigapixels", "limit of 67108864 pixels", || pixels(10_000_000_000)),
    ("A style of 100,000 rules", "limit of 200000 bytes", || style_rules(100_000)),
    ("Ten million columns", "limit of 1048576 bytes", || {
        features(&format!("propertyName={}", "a,".repeat(10_000_000)))
    }),
    ("Eight million empty queries", "limit of 4194304 elements", || {
        post("wfs", &format!("<GetFeature service='WFS'>{}</GetFeature>", "<a/>".repeat(8_000_000)))
    }),
    ("A long filter", "limit of 8388608 bytes", || cql(&"name=1 OR ".repeat(3_000_000))),
    ("A long value before a long `IN` list", "limit of 8388608 bytes", || {
        cql(&format!("'{}' IN ({}1)", "a".repeat(100_000), "1,".repeat(100_000)))
    }),
    ("CQL nested 100,000 deep", "limit of 128 levels", || nested(100_000)),
    ("XML nested a million deep", "limit of 128 levels", || query("", &"<Not>".repeat(1_000_000))),
    ("60,000 namespaces", "limit of 256 attributes", || query(&declarations(60_000), "")),
    ("Entities that would fill a gigabyte", "never expanded", || {
        let entities = list(9, "", |at| format!("<!ENTITY e{at} '{}'>", format!("&e{};", at + 1).repeat(10)));
        post("wfs", &format!("<!DOCTYPE a [{entities}<!ENTITY e9 'a'>]><a>&e0;</a>"))
    }),
    ("A geometry of 1,100,000 vertices", "limit of 1000000 vertices", || {
        transaction(&insert(1_100_000, "north"))
    }),
    ("A star of 100,000 crossing edges", "limit on edges", || polygon(100_001, 50_000)),
    ("100,000 updates, each with the area", "limit of 5000000 vertices", || updates(100_000)),
];

/// Requests near the limits, which are served.
pub const LARGEST: &[Single] = &[
    ("8 MB of `OR` terms", "FeatureCollection", || cql(&format!("{}1=1", "name=1 OR ".repeat(800_000)))),
    ("An `IN` list of a million items", "FeatureCollection", || {
        cql(&format!("name IN ({}1)", "1,".repeat(1_000_000)))
    }),
    ("30 MB of inserts", "TransactionResponse", || transaction(&insert(5, "north").repeat(90_000))),
    ("A cropped map of 8,192 by 8,192 pixels", "PNG", || pixels(8192 * 8192)),
];

fn list(count: usize, between: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(between)
}

/// Points on a circle of radius 1, moved to the east. A stride above 1 makes a star.
pub fn ring(east: f64, count: usize, stride: usize, between: &str) -> String {
    list(count + 1, between, |at| {
        let (y, x) = ((at * stride % count) as f64 / count as f64 * TAU).sin_cos();
        format!("{:.7} {y:.7}", x + east)
    })
}

fn post(path: &str, body: &str) -> Call {
    Call { is_for_admin: false, line: format!("POST /geoserver/{path}"), body: body.into() }
}

fn admin(line: &str, body: String) -> Call {
    Call { is_for_admin: true, line: line.into(), body }
}

fn names(count: usize) -> String {
    list(count, ",", |at| format!("a:l{}", at % 200))
}

fn parameters(count: usize) -> Call {
    post("wms", &format!("{MAP}&{SMALL}&layers=a:l0&{}", list(count, "&", |at| format!("dim_{at}=1"))))
}

fn layers(count: usize) -> Call {
    post("wms", &format!("{MAP}&{SMALL}&layers={}", names(count)))
}

fn pixels(count: usize) -> Call {
    post("wms", &format!("{MAP}&layers=a:l0&width={0}&height={0}", count.isqrt()))
}

fn style_rules(count: usize) -> Call {
    let rules = list(count, "", |at| {
        format!("<Rule><Name>{at}</Name><Title>Class {at}</Title><PolygonSymbolizer/></Rule>")
    });
    let style = format!("<UserStyle><FeatureTypeStyle>{rules}</FeatureTypeStyle></UserStyle>");
    let sld = format!(
        "<StyledLayerDescriptor><NamedLayer><Name>a:l0</Name>{style}</NamedLayer></StyledLayerDescriptor>"
    );
    post("wms", &format!("{MAP}&{SMALL}&sld_body={sld}"))
}

pub fn types(count: usize) -> Call {
    post("wfs", &format!("request=GetFeature&version=1.1.0&typeName={}", names(count)))
}

fn features(more: &str) -> Call {
    post("wfs", &format!("request=GetFeature&version=1.1.0&typeName=a:l0&{more}"))
}

fn cql(filter: &str) -> Call {
    features(&format!("cql_filter={filter}"))
}

fn ids(count: usize) -> Call {
    features(&format!("featureId={}", list(count, ",", |at| format!("l0.{at}"))))
}

fn in_list(count: usize) -> Call {
    cql(&format!("name IN ({})", list(count, ",", |at| at.to_string())))
}

fn or_terms(count: usize) -> Call {
    cql(&list(count, " OR ", |at| format!("name = {at}")))
}

fn nested(depth: usize) -> Call {
    cql(&format!("{}name = 1{}", "name = 1 AND NOT (".repeat(depth), ")".repeat(depth)))
}

fn polygon(count: usize, stride: usize) -> Call {
    cql(&format!("INTERSECTS(geom, SRID=4326;POLYGON(({})))", ring(0.5, count, stride, ",")))
}

fn query(attributes: &str, filter: &str) -> Call {
    let query = format!("<Query typeName='a:l0'><Filter>{filter}</Filter></Query>");
    post("wfs", &format!("<GetFeature service='WFS' version='1.1.0'{attributes}>{query}</GetFeature>"))
}

fn declarations(count: usize) -> String {
    list(count, "", |at| format!(" xmlns:n{at}='urn:n{at}'"))
}

fn equals(value: usize) -> String {
    format!(
        "<PropertyIsEqualTo xmlns='urn:ogc'><PropertyName>name</PropertyName><Literal>{value}</Literal></PropertyIsEqualTo>"
    )
}

fn transaction(actions: &str) -> Call {
    post(
        "wfs",
        &format!("<Transaction service='WFS' version='1.1.0' xmlns:a='urn:a'>{actions}</Transaction>"),
    )
}

/// A polygon well inside the area.
fn insert(vertices: usize, crew: &str) -> String {
    let positions = ring(0.0, vertices, 1, " ").replace(' ', "e-1 ") + "e-1";
    let ring = format!("<exterior><LinearRing><posList>{positions}</posList></LinearRing></exterior>");
    format!(
        "<Insert><a:l0><a:geom><Polygon srsName='EPSG:4326'>{ring}</Polygon></a:geom><a:crew>{crew}</a:crew></a:l0></Insert>"
    )
}

/// Not by id, since GeoServer would then be asked which rows are in reach.
fn named(number: usize) -> String {
    let test = format!("<PropertyName>name</PropertyName><Literal>{number}</Literal>");
    format!("<Filter><PropertyIsEqualTo>{test}</PropertyIsEqualTo></Filter>")
}

fn updates(count: usize) -> Call {
    let property = "<Property><Name>name</Name><Value>new</Value></Property>";
    transaction(&list(count, "", |at| format!("<Update typeName='a:l0'>{property}{}</Update>", named(at))))
}

/// `LIMIT` rules may repeat, so the same batch can be sent again.
fn batch(count: usize, priority: fn(usize) -> String) -> Call {
    let rule = |at| format!("<Rule>{}<access>LIMIT</access><layer>b{at}</layer></Rule>", priority(at));
    let operations =
        list(count, "", |at| format!("<operations service='rules' type='insert'>{}</operations>", rule(at)));
    admin("POST /rest/geofence/batch/exec", format!("<Batch>{operations}</Batch>"))
}

fn columns(count: usize) -> Call {
    let columns = list(count, ",", |at| format!(r#"{{"name": "c{at}", "accessType": "READONLY"}}"#));
    admin("POST /rest/geofence/rules/id/1", format!(r#"{{"layerDetails": {{"attributes": [{columns}]}}}}"#))
}

fn attributes(count: usize) -> Call {
    admin("POST /rest/geofence/rules/id/1", format!("<Rule{}/>", declarations(count)))
}

fn policy(count: usize) -> Call {
    let rules =
        list(count, "", |at| format!("[[rules]]\naccess = 'allow'\nlayer = 'b{at}'\nread = 'a = {at}'\n"));
    admin("PUT /api/v1/policy", format!("format = 1\n{rules}"))
}
