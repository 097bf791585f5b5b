//! OGC API Features.

#[cfg(unix)]
mod stores;

use serde_json::{Value, json};

use crate::rig::{PASSWORD, Reply, Rig};

const API: &str = "/ogc/features/v1";
const LEASES: &str = "/ogc/features/v1/collections/coast:leases";
const EPSG: &str = "http://www.opengis.net/def/crs/EPSG/0";

fn escaped(text: &str) -> String {
    form_urlencoded::byte_serialize(text.as_bytes()).collect()
}

fn features(reply: &Reply) -> Vec<[Value; 3]> {
    let all = reply.assert_ok().json()["features"].as_array().cloned().unwrap();
    all.iter().map(|feature| ["id", "geometry", "properties"].map(|key| feature[key].clone())).collect()
}

fn ids(reply: &Reply) -> Vec<String> {
    features(reply).iter().map(|[id, ..]| id.as_str().unwrap().into()).collect()
}

fn link(document: &Value, rel: &str) -> Option<String> {
    Some(document["links"].as_array()?.iter().find(|link| link["rel"] == rel)?["href"].as_str()?.into())
}

fn from_twin(rig: &Rig, user: &str, layer: &str, rest: &str) -> Reply {
    let query = "request=GetFeature&version=2.0.0&outputFormat=json&startIndex=0";
    rig.twin(user).get(format!("/wfs?{query}&typeNames=coast:{layer}&{rest}"))
}

#[test]
fn links_lead_from_the_landing_page_to_a_feature() {
    let rig = Rig::start();
    for root in [API.into(), format!("/coast{API}/")] {
        let follow = |document: &Value, rel: &str, kind: &str| {
            let reply = rig.user("mixed").get(link(document, rel).unwrap());
            assert_eq!(reply.assert_ok().kind(), kind);
            reply.json()
        };
        let landing = rig.user("mixed").get(&root).json();
        let classes = follow(&landing, "conformance", "application/json");
        assert_eq!(classes["conformsTo"][0], "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/core");
        let definition = follow(&landing, "service-desc", "application/vnd.oai.openapi+json");
        assert_eq!(definition["servers"][0]["url"], rig.url() + root.trim_end_matches('/'));
        let all = follow(&landing, "data", "application/json");
        let leases =
            all["collections"].as_array().unwrap().iter().find(|it| it["id"] == "coast:leases").unwrap();
        assert_eq!(&follow(leases, "self", "application/json"), leases);
        assert_eq!(leases["extent"]["spatial"]["bbox"], json!([[20.1, 60.1, 21.1, 60.9]]));
        let columns =
            follow(leases, "http://www.opengis.net/def/rel/ogc/1.0/queryables", "application/schema+json");
        let names = Vec::from_iter(columns["properties"].as_object().unwrap().keys());
        assert_eq!(names, ["geom", "name", "description", "kind", "depth", "harvest", "granted"]);
        assert_eq!(columns["properties"]["depth"], json!({"type": "integer"}));
        let first = follow(leases, "items", "application/geo+json")["features"][0].clone();
        let mut one =
            rig.user("mixed").get(format!("{LEASES}/items/{}", first["id"].as_str().unwrap())).json();
        assert_eq!(follow(&one, "self", "application/geo+json"), one);
        one.as_object_mut().unwrap().remove("links");
        assert_eq!(one, first);
    }
}

#[test]
fn the_collections_are_the_feature_types_of_wfs() {
    let rig = Rig::start();
    for user in ["guest", "rows", "full"] {
        let listed = rig.user(user).get(format!("{API}/collections")).json();
        let mut types =
            rig.user(user).get("/wfs?request=GetCapabilities&version=2.0.0").select("FeatureType/Name");
        types.sort();
        assert_eq!(
            Vec::from_iter(
                listed["collections"].as_array().unwrap().iter().map(|it| it["id"].as_str().unwrap())
            ),
            types
        );
    }
}

#[test]
fn each_parameter_selects_what_the_twins_wfs_does() {
    let rig = Rig::start();
    let square =
        "cql_filter=INTERSECTS(geom,SRID=4326;POLYGON((20.5 60.2,21.5 60.2,21.5 60.6,20.5 60.6,20.5 60.2)))";
    let json = r#"{"op":"not","args":[{"op":">","args":[{"property":"harvest"},5]}]}"#;
    let cases = [
        ("limit=99999", ""),
        ("bbox=20.5,60.2,21.5,60.6", square),
        ("bbox=20.5,60.2,-9,21.5,60.6,9", square),
        (&format!("bbox=60.2,20.5,60.6,21.5&bbox-crs={EPSG}/4326"), square),
        ("filter=S_INTERSECTS(geom,BBOX(20.5,60.2,21.5,60.6))", square),
        ("bbox=170,60,20.4,61", "cql_filter=BBOX(geom,0,60,20.4,61,'EPSG:4326')"),
        ("datetime=2011-01-01T00:00:00Z/2013-06-15", "cql_filter=granted BETWEEN 2011-01-01 AND 2013-06-15"),
        ("datetime=../2011-05-15T08:00:00Z", "cql_filter=granted <= 2011-05-15"),
        (
            "kind=kelp&sortby=-depth,%2Bname&limit=3&startIndex=1",
            "cql_filter=kind='kelp'&sortBy=depth D,name A",
        ),
        ("depth=12", "cql_filter=depth=12"),
        ("filter=harvest <> 5", "cql_filter=harvest < 5 OR harvest > 5"),
        (&format!("filter-lang=cql2-json&filter={}", escaped(json)), "cql_filter=harvest <= 5"),
    ];
    for user in ["full", "mixed"] {
        for (own, theirs) in cases {
            let (reply, twin) = (
                rig.user(user).get(format!("{LEASES}/items?{own}")),
                from_twin(&rig, user, "leases", theirs),
            );
            let page =
                if own.contains("startIndex") { features(&twin)[1..4].to_vec() } else { features(&twin) };
            assert!(!page.is_empty(), "{own}");
            assert_eq!(features(reply.assert_no_secret(user)), page, "{user} {own}");
            assert_eq!(reply.json()["numberMatched"], twin.json()["numberMatched"], "{user} {own}");
        }
    }
}

#[test]
fn geometries_are_clipped_and_come_in_the_crs_that_is_asked_for() {
    let rig = Rig::start();
    let wfs = rig
        .user("clip")
        .get("/wfs?request=GetFeature&version=2.0.0&outputFormat=json&typeNames=coast:routes");
    assert_eq!(
        features(&rig.user("clip").get(format!("{API}/collections/coast:routes/items"))),
        features(&wfs)
    );
    let first = |rest: &str, crs: &str| {
        let reply =
            rig.user("area").get(format!("{API}/collections/coast:buoys/items?limit=1&properties=lit{rest}"));
        assert_eq!(reply.header("content-crs"), format!("<{crs}>"));
        let [_, point, properties] = features(&reply).remove(0);
        assert_eq!(Vec::from_iter(properties.as_object().unwrap().keys()), ["lit"]);
        [0, 1].map(|axis| point["coordinates"][axis].as_f64().unwrap())
    };
    let [x, y] = first("", "http://www.opengis.net/def/crs/OGC/1.3/CRS84");
    assert!((20.1..21.1).contains(&x));
    assert_eq!(first(&format!("&crs={EPSG}/4326"), &format!("{EPSG}/4326")), [y, x]);
    let [east, north] = first(&format!("&crs={EPSG}/32634"), &format!("{EPSG}/32634"));
    let placed = crate::rig::data::project(&geo::Point::new(x, y), 32634);
    assert!((placed.x() - east).hypot(placed.y() - north) < 0.1);
    // GeoServer alone cannot put the world into a UTM zone.
    let count = |bbox: &str| {
        ids(&rig.user("full").get(format!("{API}/collections/coast:buoys/items?bbox={bbox}"))).len()
    };
    assert_eq!(
        ["-180,-90,180,90", "-1000,-90,1000,90", "-100,0,21,80", "-120,-50,-100,-40"].map(count),
        [32, 32, 16, 0]
    );
}

#[test]
fn pages_carry_the_key_and_the_callers_own_filter() {
    let rig = Rig::start();
    let key = rig.admin().post("/api/v1/users/mixed/keys", "{}").json()["key"].as_str().unwrap().to_owned();
    let (mut next, mut all) =
        (Some(format!("{LEASES}/items?limit=4&filter=depth%3E5&authkey={key}")), Vec::new());
    while let Some(url) = next {
        let page = rig.user("guest").get(&url);
        assert!(page.assert_lacks("naval").assert_lacks("INTERSECTS").header("link").contains(&key));
        assert_eq!(link(&page.json(), "prev").is_some(), !all.is_empty());
        all.extend(ids(&page));
        next = link(&page.json(), "next");
    }
    assert!(all.len() > 8);
    assert_eq!(all, ids(&from_twin(&rig, "mixed", "leases", "cql_filter=depth>5")));
}

#[test]
fn a_hidden_collection_feature_or_column_looks_missing() {
    let rig = Rig::start();
    let mut cases = vec![
        (format!("{LEASES}/items/leases.NAME"), ["3", "7777"], 404),
        (format!("/NAME{API}/collections"), ["inland", "nowhere"], 404),
    ];
    for rest in ["", "/items", "/items/a.1", "/queryables"] {
        cases.push((format!("{API}/collections/coast:NAME{rest}"), ["wrecks", "nothing"], 404));
    }
    for query in ["NAME=1", "filter=NAME%3D1", "filter=abs(NAME)%3D1", "sortby=-NAME", "properties=kind,NAME"]
    {
        cases.push((format!("{LEASES}/items?{query}"), ["fee", "nix"], 400));
    }
    for (path, names, status) in cases {
        let [hidden, missing] = names.map(|name| {
            let reply = rig.user("mixed").get(path.replace("NAME", name));
            assert_eq!((reply.status, reply.kind()), (status, "application/json"), "{path}: {reply:?}");
            assert!(reply.json()["code"].is_string());
            let headers =
                ["decision", "limits", "rules"].map(|it| reply.header(&format!("mapwarden-{it}")).to_owned());
            (headers, reply.text().replace(name, "NAME"))
        });
        assert_eq!(hidden, missing, "{path}");
    }
}

#[test]
fn a_bad_request_gets_its_cause_as_json() {
    let rig = Rig::start();
    for (query, status, cause) in [
        ("limit=0", 400, "whole number"),
        ("limit=1&limit=2", 400, "twice"),
        ("bbox=1,2,3", 400, "four or six"),
        ("bbox=1,95,3,99", 400, "no latitude"),
        ("datetime=2020-01-02/2020-01-01", 400, "in order"),
        ("crs=EPSG:2393", 400, "not among"),
        ("depth=deep", 400, "no value for depth"),
        ("filter=property('fee')%3D1", 400, "not allowed"),
        ("filter-lang=sql&filter=1", 400, "cql2-text"),
        ("cql_filter=INCLUDE", 400, "no parameter"),
        ("f=html", 406, "Only JSON"),
    ] {
        let reply = rig.user("mixed").get(format!("{LEASES}/items?{query}"));
        assert_eq!(reply.status, status, "{query}");
        assert!(reply.json()["description"].as_str().unwrap().contains(cause), "{query}: {reply:?}");
    }
    let many = ["S_INTERSECTS(position,BBOX(20,60,21,61))"; 17].join(" OR ");
    rig.user("rows")
        .get(format!("{API}/collections/coast:buoys/items?filter={many}"))
        .assert_refused("at most 16 geometries");
    let posted = rig.user("full").post(format!("{LEASES}/items"), "{}");
    assert_eq!((posted.status, posted.header("allow")), (405, "GET, HEAD, OPTIONS"));
    let failed = rig.user("mixed").get(format!("{LEASES}/items?filter=strConcat(name)%3D'a'"));
    assert_eq!((failed.status, failed.assert_lacks("naval").kind()), (400, "application/json"));
}

#[test]
fn rules_for_wfs_decide_and_one_for_features_matches_these_alone() {
    let rule = |priority, access, service, layer| {
        format!(
            "[[rules]]\npriority = {priority}\naccess = '{access}'\nservice = '{service}'\nworkspace = 'coast'\nlayer = '{layer}'\n"
        )
    };
    let rules = [
        rule(1, "deny", "WFS", "routes"),
        rule(2, "deny", "FEATURES", "buoys"),
        rule(3, "allow", "FEATURES", "wrecks"),
        rule(4, "allow", "WMS", "mines"),
    ];
    let rig = Rig::with().rules(&rules.concat()).start();
    let served = |layer: &str| {
        let paths = [
            format!("/wfs?request=GetFeature&version=2.0.0&count=1&typeNames=coast:{layer}"),
            format!("{API}/collections/coast:{layer}/items?limit=1"),
        ];
        paths.map(|path| !rig.user("rows").get(path).is_refusal())
    };
    assert_eq!(
        ["routes", "buoys", "wrecks", "mines"].map(served),
        [[false; 2], [true, false], [false, true], [false; 2]]
    );
    let explained = rig.admin().post(
        "/api/v1/explain",
        json!({"user": "rows", "service": "features", "workspace": "coast", "layer": "routes"}).to_string(),
    );
    assert_eq!(explained.assert_ok().json()["decision"], "deny");
    rig.admin().get("/api/v1/reach?user=rows").assert_ok().assert_contains("FEATURES");
}

#[test]
fn the_service_acl_of_wfs_holds_and_a_setting_switches_it_off() {
    let rig = Rig::start();
    rig.admin().post("/rest/security/acl/services", r#"{"wfs.GetFeature": "FULL"}"#).assert_ok();
    assert_eq!(rig.user("rows").get(format!("{LEASES}/items")).status, 403);
    assert_eq!(
        Rig::with().args(["--no-ogc-api"]).without_upstream().start().user("full").get(API).status,
        404
    );
}

#[test]
#[ignore = "needs GDAL's ogr2ogr"]
fn gdal_pages_through_a_limited_collection() {
    let rig = Rig::start();
    let output = std::process::Command::new("ogr2ogr")
        .args([
            "-f",
            "GeoJSON",
            "/vsistdout/",
            "-oo",
            "PAGE_SIZE=4",
            &format!("OAPIF:{}{API}", rig.url()),
            "coast:leases",
        ])
        .envs([
            ("GDAL_HTTP_USERPWD", &*format!("mixed:{PASSWORD}")),
            ("GDAL_HTTP_AUTH", "BASIC"),
            ("no_proxy", "127.0.0.1"),
        ])
        .output()
        .unwrap();
    let names = |all: Value| {
        Vec::from_iter(all["features"].as_array().unwrap().iter().map(|it| it["properties"]["name"].clone()))
    };
    assert_eq!(
        names(serde_json::from_slice(&output.stdout).unwrap()),
        names(from_twin(&rig, "mixed", "leases", "").json())
    );
}
