//! Generated WFS requests.

use std::cell::RefCell;

use crate::case::{Asked, Case, Check, Scene};
use crate::condition::{Language, Writer};
use crate::request::Request;
use crate::rig::data::layers::Layer;
use crate::rig::dice::Dice;
use crate::spelling;
use crate::store::Store;

const VERSIONS: [&str; 4] = ["2.0.0", "1.1.0", "1.0.0", "2.0.0"];
const FORMATS: [&str; 12] = [
    "application/json",
    "json",
    "application/json",
    "csv",
    "csv",
    "GML2",
    "gml3",
    "gml32",
    "text/xml; subtype=gml/3.1.1",
    "application/vnd.google-earth.kml+xml",
    "SHAPE-ZIP",
    "shape-zip",
];
const SRS_NAMES: [&str; 8] = [
    "EPSG:4326",
    "EPSG:3857",
    "urn:ogc:def:crs:EPSG::4326",
    "EPSG:32634",
    "http://www.opengis.net/gml/srs/epsg.xml#4326",
    "urn:ogc:def:crs:EPSG::3035",
    "EPSG:2393",
    "urn:ogc:def:crs:EPSG::3006",
];

struct Query<'a> {
    layer: &'a Layer,
    name: String,
    dice: Dice,
    columns: Option<Vec<&'static str>>,
    order: Option<Vec<(&'static str, bool)>>,
    /// What has been written about it, for [`Asked::terms`].
    terms: RefCell<String>,
}

impl<'a> Query<'a> {
    fn noted(&self, text: String) -> String {
        self.terms.borrow_mut().push_str(&format!(" {text}"));
        text
    }

    fn asked(&self) -> Asked {
        let columns = self.columns.iter().flatten().chain(self.order.iter().flatten().map(|key| &key.0));
        let terms = columns.fold(self.terms.borrow().clone(), |terms, column| terms + " " + column);
        Asked { terms, ..Asked::plainly(self.layer.name) }
    }

    /// On a GeoPackage, GeoServer itself miscounts if a filter needs a column that is not asked for.
    fn writer(&self, scene: &Scene, version: &str, language: Language) -> Writer<'a> {
        let mut writer = scene.writer(&self.dice, self.layer, language, version != "1.0.0");
        if let Some(columns) = self.columns.as_ref().filter(|_| scene.policy.store == Store::Geopackage) {
            writer.is_spatial = columns.contains(&self.layer.geometry.0);
            writer.columns = columns.iter().copied().filter(|it| *it != self.layer.geometry.0).collect();
        }
        writer
    }
}

fn start(dice: &Dice, version: &str, operation: &str) -> Request {
    let mut request = Request::new(dice.pick(&["/wfs", "/ows"]), dice.chance(25));
    request.is_form = dice.chance(20);
    request.set("service", "WFS").set("version", version).set("request", operation);
    request
}

pub fn language(version: &str) -> Language {
    match version {
        "1.0.0" => Language::Filter1_0,
        "1.1.0" => Language::Filter1_1,
        _ => Language::Fes2_0,
    }
}

/// GetFeature and GetPropertyValue.
pub fn features(scene: &Scene, dice: &Dice) -> Case {
    let version = dice.pick(&VERSIONS);
    let for_values = dice.chance(18) && version == "2.0.0";
    let operation = if for_values { "GetPropertyValue" } else { "GetFeature" };
    let (mut request, is_xml, bare) = (start(dice, version, operation), dice.chance(28), dice.chance(10));
    let (selects, sorts) =
        (dice.chance(25) && !for_values, dice.chance(25) && !(is_xml && version == "1.0.0"));
    let query = |dice: &Dice| {
        let layer = scene.vector(dice);
        let columns = Some(scene.selection(dice, layer)).filter(|_| selects);
        let order = Some(scene.order(&dice.fork(), layer.name)).filter(|_| sorts);
        Query {
            layer,
            name: scene.name(layer.name, false),
            dice: dice.fork(),
            columns,
            order,
            terms: RefCell::default(),
        }
    };
    let mut queries = vec![query(&dice.fork())];
    queries.extend(dice.maybe(15, query).filter(|_| !for_values));
    if let ([only], true) = (&mut queries[..], bare && !is_xml) {
        only.name = only.layer.name.into();
    }

    let mut settings = Request::default();
    let format = dice.maybe(55, |dice| dice.pick(&FORMATS)).filter(|_| !for_values);
    let value = |dice: &Dice| dice.pick(&scene.selection(dice, queries[0].layer));
    settings
        .set_some("outputFormat", format)
        .set_some(
            "valueReference",
            Some(value(&dice.fork())).filter(|_| for_values).map(|it| queries[0].noted(it.into())),
        )
        .set_some("resultType", dice.chance(10).then_some("hits").filter(|_| version != "1.0.0"))
        .set_some(
            if version == "2.0.0" { "count" } else { "maxFeatures" },
            dice.maybe(45, |dice| 1 + dice.below(6)),
        )
        .set_some("startIndex", dice.maybe(22, |dice| dice.pick(&[1, 0, 2, 3, 5, 9, 40])));
    let srs = dice.maybe(25, |dice| dice.pick(&SRS_NAMES));
    if is_xml {
        request.xml = Some(document(scene, version, operation, &settings, &queries, srs));
    } else {
        request.parameters.extend(settings.parameters);
        request.set_some("srsName", srs);
        request.set_some(
            "format_options",
            dice.maybe(30, |dice| options(scene, dice, format?, &queries)).flatten(),
        );
        parameters(scene, dice, &mut request, version, &queries);
    }
    let operation = if for_values { "WFS GetPropertyValue" } else { "WFS GetFeature" };
    let asked = queries.iter().map(Query::asked).collect();
    scene.case(operation, request, asked, Check::Document { reprojected: srs.is_some() })
}

/// `id_policy` makes a column's values the ids, so it can name a hidden one.
fn options(scene: &Scene, dice: &Dice, format: &str, queries: &[Query]) -> Option<String> {
    let meant = match (format, queries) {
        ("json" | "application/json", [query]) => {
            let column = dice.pick(&["name", "holder", "code", "false"]);
            ("id_policy", query.noted(column.into()))
        }
        // The comparison finds a cut geometry by the quotes that its commas need.
        ("csv", _)
            if queries.iter().all(|it| scene.reach.layers.get(it.layer.name).is_none_or(|it| !it.is_cut)) =>
        {
            ("csvSeparator", dice.pick(&["semicolon", "|", "tab"]).into())
        }
        ("SHAPE-ZIP" | "shape-zip", _) => ("filename", "found.zip".into()),
        _ => return None,
    };
    Some(spelling::options(dice, &[(meant.0, &meant.1)], ("id_policy", "holder")))
}

fn parameters(scene: &Scene, dice: &Dice, request: &mut Request, version: &str, queries: &[Query]) {
    let each =
        |write: &dyn Fn(&Query) -> Option<String>| queries.iter().map(write).collect::<Option<Vec<_>>>();
    let lists = |write: &dyn Fn(&Query) -> Option<String>| {
        each(write)
            .map(|lists| if lists.len() == 1 { lists.concat() } else { format!("({})", lists.join(")(")) })
    };
    let (up, down) = if version == "2.0.0" { ("ASC", "DESC") } else { ("A", "D") };
    let key = |(column, descends): &(&str, bool)| format!("{column} {}", if *descends { down } else { up });
    request.set_some("propertyName", lists(&|query| Some(query.columns.as_ref()?.join(",")))).set_some(
        "sortBy",
        lists(&|query| Some(query.order.as_ref()?.iter().map(key).collect::<Vec<_>>().join(","))),
    );
    let writer = |at: usize, language| queries[at].writer(scene, version, language);
    let filters = |language| {
        (0..queries.len())
            .map(|at| queries[at].noted(writer(at, language).filter(&queries[at].dice)))
            .collect::<Vec<_>>()
    };
    match dice.below(10) {
        0 | 1 => &mut *request,
        2..=4 => request.set("cql_filter", filters(Language::Ecql).join(";")),
        5 | 6 if queries.len() == 1 => request.set("filter", filters(language(version)).concat()),
        5 | 6 => request.set("filter", format!("({})", filters(language(version)).join(")("))),
        7 | 8 if (0..queries.len()).all(|at| writer(at, Language::Ecql).is_spatial) => {
            let (corners, srs) = writer(0, language(version)).window(dice);
            queries.iter().for_each(|query| drop(query.noted(query.layer.geometry.0.into())));
            let parts: Vec<_> = corners.iter().map(f64::to_string).chain(srs).collect();
            request.set("bbox", parts.join(","))
        }
        _ => {
            let ids: Vec<_> =
                (0..queries.len()).flat_map(|at| writer(at, Language::Ecql).id_list(dice)).collect();
            request.set(if version == "2.0.0" { "resourceId" } else { "featureId" }, ids.join(","));
            if dice.chance(40) && queries.len() == 1 && request.get("valueReference").is_none() {
                return;
            }
            &mut *request
        }
    };
    match version {
        "2.0.0" => request.set_some("typeNames", lists(&|query| Some(query.name.clone()))),
        _ => {
            request.set_some("typeName", each(&|query| Some(query.name.clone())).map(|names| names.join(",")))
        }
    };
}

fn document(
    scene: &Scene,
    version: &str,
    operation: &str,
    settings: &Request,
    queries: &[Query],
    srs: Option<&str>,
) -> String {
    let is_new = version == "2.0.0";
    let query = |query: &Query| {
        let (namespace, property) =
            if is_new { ("fes/2.0", "ValueReference") } else { ("ogc", "PropertyName") };
        let xmlns = format!(r#" xmlns="http://www.opengis.net/{namespace}""#);
        let column = |name: &&str| {
            format!("<PropertyName{}>{name}</PropertyName>", if version == "1.0.0" { &xmlns } else { "" })
        };
        let key = |(name, descends): &(&str, bool)| {
            let order = if *descends { "DESC" } else { "ASC" };
            format!(
                "<SortProperty><{property}>{name}</{property}><SortOrder>{order}</SortOrder></SortProperty>"
            )
        };
        let columns: String = query.columns.iter().flatten().map(column).collect();
        let filter = query.dice.maybe(75, |dice| {
            // Before 2.0, a geometry without a CRS is in the query's.
            Writer { names_crs: srs.is_some() && !is_new, ..query.writer(scene, version, language(version)) }
                .filter(dice)
        });
        let order = query
            .order
            .as_ref()
            .map(|keys| format!("<SortBy{xmlns}>{}</SortBy>", keys.iter().map(key).collect::<String>()));
        format!(
            r#"<Query typeName{}="{}"{}>{columns}{}{}</Query>"#,
            if is_new { "s" } else { "" },
            query.name,
            srs.map(|srs| format!(r#" srsName="{srs}""#)).unwrap_or_default(),
            query.noted(filter.unwrap_or_default()),
            order.unwrap_or_default()
        )
    };
    let attributes: String =
        settings.parameters.iter().map(|(name, value)| format!(r#" {name}="{value}""#)).collect();
    let (workspace, queries) = (&scene.workspace, queries.iter().map(query).collect::<String>());
    format!(
        "<{operation} service=\"WFS\" version=\"{version}\"{attributes} xmlns=\"http://www.opengis.net/wfs{}\" \
        xmlns:{workspace}=\"https://example.org/{workspace}\">{queries}</{operation}>",
        if is_new { "/2.0" } else { "" }
    )
}

/// The stored query GetFeatureById.
pub fn by_id(scene: &Scene, dice: &Dice) -> Case {
    let (mut request, layer) = (start(dice, "2.0.0", "GetFeature"), scene.vector(dice));
    request
        .set("storedQuery_id", "urn:ogc:def:query:OGC-WFS::GetFeatureById")
        .set("id", format!("{}.{}", layer.name, 1 + dice.below(layer.rows.len())))
        .set_some("outputFormat", dice.maybe(50, |dice| dice.pick(&FORMATS)))
        .set_some("resultType", dice.chance(10).then_some("hits"));
    scene.case(
        "WFS stored query",
        request,
        vec![Asked::plainly(layer.name)],
        Check::Document { reprojected: false },
    )
}

pub fn description(scene: &Scene, dice: &Dice) -> Case {
    let mut request = start(&dice.fork(), dice.pick(&VERSIONS), "DescribeFeatureType");
    let mut layers = vec![scene.vector(dice).name];
    layers.extend(dice.maybe(30, |dice| scene.vector(dice).name));
    layers.dedup();
    let names: Vec<_> = layers.iter().map(|layer| scene.name(layer, dice.chance(10))).collect();
    request
        .set("typeName", names.join(","))
        .set_some("outputFormat", dice.chance(30).then_some("application/json"));
    let asked = layers.into_iter().map(Asked::plainly).collect();
    scene.case("WFS DescribeFeatureType", request, asked, Check::Document { reprojected: false })
}
