//! A rewritten request, parsed again, names only what was permitted.

use std::cell::Cell;

use http::HeaderMap;
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::{RngSeed, TestRunner};

use super::ports::Ports;
use crate::filter::{Expr, Filter, FilterVersion, Spatial};
use crate::ows::wfs::{DescribeFeatureType, GetFeature, Operation};
use crate::ows::{Content, Incoming, Kvp, Outgoing, Payload, Route, Service, wms};
use crate::store::file::PolicyFile;

/// Each with its columns, the geometry first. Rules filter by the second.
const LAYERS: [(&str, &[&str]); 5] = [
    (
        "coast:leases",
        &["geom", "name", "description", "kind", "depth", "harvest", "granted", "holder", "fee"],
    ),
    ("coast:routes", &["track", "title", "knots"]),
    ("coast:buoys", &["position", "code", "colour", "lit"]),
    ("coast:wrecks", &[]),
    ("inland:lakes", &[]),
];
const GROUPS: [&str; 4] = ["coast:overview", "traffic", "coast:atlas", "region"];
const AREA: &str = "POLYGON((20.1 60.1,21.1 60.1,20.6 60.9,20.1 60.1))";
const ONLY_STYLE: &str = "coast:leases_bold";

/// What the caller may do with one layer. It is the model that the proxy's requests are held against.
#[derive(Clone, Debug)]
struct Grant {
    layer: &'static str,
    columns: &'static [&'static str],
    hidden: Vec<&'static str>,
    limits_rows: bool,
    /// `intersect` or `clip`.
    area: Option<&'static str>,
    fixes_style: bool,
}

impl Grant {
    fn rows(&self) -> Option<String> {
        self.limits_rows.then(|| format!("{} <> 'of the rule'", self.columns[1]))
    }

    fn rule(&self) -> String {
        let (workspace, layer) = self.layer.split_once(':').unwrap();
        let mut rule = format!("[[rules]]\naccess = 'allow'\nworkspace = '{workspace}'\nlayer = '{layer}'\n");
        rule.extend(self.rows().map(|rows| format!("read = {rows:?}\n")));
        rule.extend(self.area.map(|how| format!("area = '{AREA}'\nspatial_filter = '{how}'\n")));
        rule.extend(self.fixes_style.then(|| format!("allowed_styles = ['{ONLY_STYLE}']\n")));
        if !self.hidden.is_empty() {
            let access = |column| if self.hidden.contains(column) { "none" } else { "readonly" };
            let lines = self.columns.iter().map(|column| format!("{column} = '{}'\n", access(column)));
            rule += &format!("[rules.attributes]\n{}", lines.collect::<String>());
        }
        rule
    }

    /// The filter holds the rule's limits, and apart from them names no hidden column.
    fn check_filter(&self, filter: &Filter) {
        let mut parts = match filter {
            Filter::Exclude => return,
            Filter::And(parts) => parts.clone(),
            single => vec![single.clone()],
        };
        if let Some(rows) = self.rows() {
            let rows = Filter::from_ecql(&rows).unwrap();
            parts.remove(parts.iter().position(|part| *part == rows).expect("the rule's filter is missing"));
        }
        let is_area = |part: &Filter| matches!(part, Filter::Spatial { op: Spatial::Intersects, left: Expr::Property(column), .. } if column == self.columns[0]);
        assert!(self.area.is_none() || parts.iter().any(is_area), "the area is missing");
        let named = |column: &str| {
            self.check_columns([column]);
            Ok::<_, ()>(String::new())
        };
        Filter::And(parts).try_map_properties(named).unwrap();
    }

    fn check_columns(&self, named: impl IntoIterator<Item = impl AsRef<str>>) {
        for name in named {
            let mut words = name.as_ref().split(|c: char| !c.is_alphabetic());
            assert!(!words.any(|word| self.hidden.contains(&word)), "{} is hidden", name.as_ref());
        }
    }

    /// Without a list, GeoServer gives every column.
    fn check_list(&self, listed: &[String]) {
        assert!(self.hidden.is_empty() || !listed.is_empty(), "no columns are listed");
        self.check_columns(listed);
    }
}

fn policy() -> impl Strategy<Value = Vec<Grant>> {
    let grants = LAYERS.map(|(layer, columns)| {
        let can_limit = !columns.is_empty();
        let others = columns.get(1..).unwrap_or_default();
        let hidden = subsequence(others, 0..=others.len().min(2));
        let limits = (hidden, any::<bool>(), option::of(select(vec!["intersect", "clip"])), 0..4);
        let grant = limits.prop_map(move |(hidden, limits_rows, area, style)| Grant {
            layer,
            columns,
            hidden,
            limits_rows: limits_rows && can_limit,
            area: area.filter(|_| can_limit),
            fixes_style: style == 0 && layer == "coast:leases",
        });
        option::weighted(0.75, grant)
    });
    grants.prop_map(|grants| grants.into_iter().flatten().collect())
}

/// One layer of a request, with what is asked of it.
#[derive(Clone, Debug)]
struct Wanted {
    name: String,
    filter: Filter,
    column: String,
    sort: Option<String>,
}

fn wanted() -> impl Strategy<Value = Wanted> {
    select(&LAYERS[..]).prop_flat_map(|(layer, columns)| {
        let name = select(vec![layer.to_owned(), layer.split_once(':').unwrap().1.into()]);
        let columns = if columns.is_empty() { &["geom", "name"] } else { columns };
        let column = (select(&columns[1..]), select(vec!["_", "_", "coast:_", "_[1]", "./_", "x:_"]))
            .prop_map(|(column, spelling)| spelling.replace('_', column));
        let tests =
            vec![r#""_" = 1"#, r#"strLength("_") > 1"#, r#""_" IN ('a', 'b')"#, r#"1 = 1 OR "_" IS NULL"#];
        let test = prop_oneof![
            3 => (column.clone(), select(tests)).prop_map(|(column, test)| test.replace('_', &column)),
            1 => Just(format!("BBOX({}, 20, 60, 21, 61, 'EPSG:4326')", columns[0])),
            2 => select(vec!["INCLUDE".into(), "IN ('wrecks.1', 'leases.2')".to_owned()]),
        ];
        let filter =
            test.prop_map(|text| Filter::from_ecql(&text).unwrap()).prop_recursive(2, 4, 2, |inner| {
                let pair = vec(inner.clone(), 2);
                prop_oneof![
                    pair.clone().prop_map(Filter::all),
                    pair.prop_map(Filter::any),
                    inner.prop_map(Filter::negated)
                ]
            });
        (name, filter, column.clone(), option::weighted(0.2, column))
            .prop_map(|(name, filter, column, sort)| Wanted { name, filter, column, sort })
    })
}

/// A path, and a form or a document.
fn request() -> impl Strategy<Value = (String, String)> {
    let layers = || vec(wanted(), 1..3);
    let maps = (layers(), option::weighted(0.3, select(&GROUPS[..])), 0..7_u8, any::<[bool; 3]>());
    let body = prop_oneof![
        maps.prop_map(|(layers, group, kind, choices)| map(layers, group, kind, choices)),
        (layers(), 0..3_usize, 0..7_u8, any::<bool>())
            .prop_map(|(layers, version, kind, lists)| features(&layers, version, kind, lists)),
    ];
    (select(vec!["/ows".to_owned(), "/coast/ows".into()]), body)
}

fn joined(layers: &[Wanted], by: &str, part: impl Fn(&Wanted) -> String) -> String {
    layers.iter().map(part).collect::<Vec<_>>().join(by)
}

fn bracketed(layers: &[Wanted], part: impl Fn(&Wanted) -> String) -> String {
    format!("({})", joined(layers, ")(", part))
}

fn map(mut layers: Vec<Wanted>, group: Option<&str>, kind: u8, [is_new, in_xml, more]: [bool; 3]) -> String {
    if let Some(group) = group {
        layers[0].name = group.into();
    }
    let (version, bbox) = if is_new { ("1.3.0", "60,20,61,22") } else { ("1.1.1", "20,60,22,61") };
    let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", version), ("BBOX", bbox), ("SRS", "EPSG:4326")]);
    kvp.set("WIDTH", "64").set("HEIGHT", "32").set("X", "16").set("Y", "20").set("FORMAT", "image/png");
    match in_xml {
        true => kvp.set("FILTER", bracketed(&layers, |it| it.filter.to_xml(FilterVersion::V1_1).unwrap())),
        false => kvp.set("CQL_FILTER", joined(&layers, ";", |it| it.filter.to_ecql().unwrap())),
    };
    kvp.set("SORTBY", bracketed(&layers, |it| it.sort.clone().unwrap_or_default()));
    let names = joined(&layers, ",", |it| it.name.clone());
    kvp.set("REQUEST", "GetMap").set("LAYERS", &names);
    match kind {
        0 => kvp.set_some("STYLES", more.then_some("leases_by_fee,")),
        1 => kvp.set("FORMAT", if more { "application/pdf" } else { "image/svg+xml" }),
        2 => {
            let named =
                joined(&layers, "", |it| format!("<NamedLayer><Name>{}</Name></NamedLayer>", it.name));
            kvp.remove("LAYERS")
                .set("SLD_BODY", format!("<StyledLayerDescriptor>{named}</StyledLayerDescriptor>"))
        }
        3 | 4 => (kvp.set("REQUEST", "GetFeatureInfo").set("QUERY_LAYERS", names))
            .set_some("PROPERTYNAME", more.then(|| bracketed(&layers, |it| it.column.clone()))),
        5 => kvp.set("REQUEST", "GetLegendGraphic").set("LAYER", &layers[0].name),
        _ => kvp.set("REQUEST", "DescribeLayer"),
    };
    kvp.encode()
}

fn features(layers: &[Wanted], version: usize, kind: u8, lists: bool) -> String {
    let (number, language) =
        [("1.0.0", FilterVersion::V1_0), ("1.1.0", FilterVersion::V1_1), ("2.0.0", FilterVersion::V2_0)]
            [version];
    let mut kvp = Kvp::from([("SERVICE", "WFS"), ("VERSION", number), ("REQUEST", "GetFeature")]);
    kvp.set("TYPENAME", joined(layers, ",", |it| it.name.clone()));
    kvp.set_some("PROPERTYNAME", lists.then(|| bracketed(layers, |it| it.column.clone())));
    kvp.set("SORTBY", bracketed(layers, |it| it.sort.clone().unwrap_or_default()));
    match kind {
        0 => kvp.set("CQL_FILTER", joined(layers, ";", |it| it.filter.to_ecql().unwrap())),
        1 => kvp.set("FILTER", bracketed(layers, |it| it.filter.to_xml(language).unwrap())),
        2 => kvp.remove("TYPENAME").set("FEATUREID", joined(layers, ",", |it| format!("{}.1", it.name))),
        3 => kvp
            .set("REQUEST", "GetPropertyValue")
            .set("VERSION", "2.0.0")
            .set("VALUEREFERENCE", &layers[0].column),
        4 => kvp
            .set("REQUEST", "DescribeFeatureType")
            .set("TYPENAME", if lists { &layers[0].name } else { "" }),
        _ => {
            let queries = joined(layers, "", |Wanted { name, filter, column, .. }| {
                let listed =
                    if lists { format!("<PropertyName>{column}</PropertyName>") } else { String::new() };
                format!("<Query typeName='{name}'>{listed}{}</Query>", filter.to_xml(language).unwrap())
            });
            return format!("<GetFeature service='WFS' version='{number}'>{queries}</GetFeature>");
        }
    };
    kvp.encode()
}

/// Gives how many of the layers that the request names are under a limit.
fn check(request: &Outgoing, grants: &[Grant]) -> usize {
    let payload = match &request.content {
        Content::Kvp(kvp) => Payload::read(Some(&kvp.encode()), None, &[]),
        Content::Xml { body, query } => Payload::read(Some(&query.encode()), None, body.as_bytes()),
    };
    let (route, headers, payload) =
        (Route::parse(&request.path).unwrap(), HeaderMap::new(), payload.unwrap());
    let incoming = Incoming::new(&route, &headers, &payload).unwrap();
    let limited = Cell::new(0);
    let grant = |name: &str| {
        let grant = grants.iter().find(|grant| grant.layer == name).expect("a layer is not granted");
        limited.set(limited.get() + usize::from(grant.limits_rows || !grant.hidden.is_empty()));
        grant
    };
    match incoming.service {
        Service::Wms => check_wms(&incoming, grant),
        _ if incoming.is("DescribeFeatureType") => {
            let types = DescribeFeatureType::read(&incoming).unwrap().types;
            assert!(!types.is_empty(), "every type would be described");
            types.iter().for_each(|name| _ = grant(&name.to_string()));
        }
        _ => {
            let request = GetFeature::read(&incoming).unwrap();
            assert_eq!(request.queries().count(), request.expressions.len());
            for query in request.queries() {
                let [name] = query.types.as_slice() else { panic!("it has become a join") };
                let grant = grant(&name.to_string());
                grant.check_filter(&query.filter);
                grant.check_columns(query.sort.iter().map(|sort| &sort.property));
                match &request.operation {
                    Operation::GetPropertyValue { value_reference } => grant.check_columns([value_reference]),
                    _ => grant.check_list(&query.properties),
                }
            }
        }
    }
    limited.get()
}

fn check_wms<'a>(incoming: &Incoming, grant: impl Fn(&str) -> &'a Grant) {
    let map = match wms::Request::read(incoming).unwrap() {
        wms::Request::DescribeLayer(names) => return names.layers.iter().for_each(|name| _ = grant(name)),
        wms::Request::FeatureInfo(info) => {
            for (at, name) in info.query_layers.iter().enumerate() {
                grant(name).check_list(info.columns.get(at).map_or(&[], Vec::as_slice));
            }
            info.map
        }
        wms::Request::Map(map) | wms::Request::Legend { map, .. } => map,
        other => panic!("it has become {other:?}"),
    };
    // The title of a member in a group's legend is drawn as a rule's.
    if let (Some(sld), []) = (&map.sld, map.entries.as_slice()) {
        let written = sld.write();
        let (_, title) = written.split_once("<Title>The ").expect("it is no title");
        grant(&format!("coast:{}", title.split('<').next().unwrap()));
        return;
    }
    assert!(map.sld.is_none() && !map.entries.is_empty(), "{map:?}");
    for entry in &map.entries {
        // Only a legend names a group, and then it counts no rows, and no member or column is withheld.
        if incoming.is("GetLegendGraphic") && GROUPS.iter().any(|group| entry.name.ends_with(group)) {
            let routes = grant("coast:routes");
            assert!(routes.hidden.is_empty() && map.legend_options.is_empty());
            continue;
        }
        let grant = grant(&entry.name);
        grant.check_filter(&entry.filter);
        grant.check_columns(entry.sort.iter().map(|key| &key.column));
        assert!(!grant.fixes_style || entry.style == ONLY_STYLE, "the style is not allowed");
        assert!(
            !entry.style.ends_with("by_fee") || !grant.hidden.contains(&"fee"),
            "the style shows the fee"
        );
    }
}

#[test]
fn a_rewritten_request_names_only_what_was_permitted() {
    let config = ProptestConfig {
        cases: 120,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    };
    let (ports, limited) = (Ports::start(), Cell::new(0));
    let outcome = TestRunner::new(config).run(&(policy(), vec(request(), 1..20)), |(grants, requests)| {
        let groups = GROUPS.map(|name| {
            format!("[[rules]]\naccess = 'allow'\nlayer = '{}'\n", name.trim_start_matches("coast:"))
        });
        let rules: String = grants.iter().map(Grant::rule).chain(groups).collect();
        assert!(
            ports.enact(PolicyFile::parse("generated", &format!("format = 1\n{rules}")).unwrap().policy())
        );
        for (path, body) in requests {
            for request in ports.plan(&path, &body).unwrap_or_default() {
                limited.set(limited.get() + check(&request, &grants));
            }
        }
        Ok(())
    });
    outcome.unwrap_or_else(|error| panic!("{error}"));
    assert!(limited.get() > 300, "only {} limited layers were let through", limited.get());
}
