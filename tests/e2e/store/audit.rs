//! The audit trail.

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::SeqCst;

use axum::Router;
use axum::routing::post;
use http::Version;
use serde_json::{Value, json};

use crate::editing::request::{Desk, V1_1, VERSIONS, delete, insert};
use crate::rig::{Call, Fault, Reply, Rig, Session, Setup, Stub, eventually};

const LEASES: &str = "/wfs?service=WFS&request=GetFeature&typeName=coast:leases";

fn entries(rig: &Rig, query: &str) -> Vec<Value> {
    rig.admin().get(format!("/api/v1/audit?{query}")).assert_ok().json()["entries"]
        .as_array()
        .unwrap()
        .clone()
}

#[track_caller]
fn entry(rig: &Rig, reply: &Reply) -> Value {
    let [entry] = entries(rig, &format!("id={}", reply.header("x-request-id"))).try_into().unwrap();
    entry
}

fn fields(entry: &Value, names: &str) -> Value {
    names.split(' ').map(|name| entry[name].clone()).collect()
}

#[test]
fn a_download_tells_its_format_filter_bytes_and_rows_and_a_map_is_not_kept() {
    let rig = Rig::with().args(["--decision-log", "-"]).start();
    for (user, version, more, rows) in [
        ("full", "2.0.0", "", json!(11)),
        ("full", "1.1.0", "", json!(11)),
        ("full", "1.0.0", "", json!(11)),
        ("full", "2.0.0", "&outputFormat=csv", json!(11)),
        ("full", "2.0.0", "&outputFormat=json&count=3", json!(3)),
        ("full", "1.1.0", "&resultType=hits", json!(0)),
        ("full", "2.0.0", "&outputFormat=shape-zip", Value::Null),
        ("columns", "2.0.0", "&outputFormat=json", json!(11)),
        ("columns", "2.0.0", "&outputFormat=kml", json!(11)),
    ] {
        let reply = rig.user(user).get(format!("{LEASES}&version={version}&cql_filter=kind='kelp'{more}"));
        let entry = entry(&rig, reply.assert_ok());
        let format = more
            .strip_prefix("&outputFormat=")
            .and_then(|it| it.split('&').next())
            .unwrap_or(reply.header("content-type"));
        assert_eq!(
            fields(&entry, "kind user layers format filter bytes rows complete"),
            json!(["download", user, ["coast:leases"], format, "kind='kelp'", reply.body.len(), rows, true]),
            "{version}{more}"
        );
        rig.log_with(&entry.to_string());
    }
    let filter = r#"<Filter xmlns="http://www.opengis.net/ogc"><FeatureId fid="leases.1"/></Filter>"#;
    let query = format!(r#"<Query typeName="coast:leases">{filter}</Query>"#);
    let posted = rig.user("rows").post("/wfs", V1_1.request("GetFeature", r#"outputFormat="csv""#, &query));
    assert_eq!(fields(&entry(&rig, &posted), "format filter rows"), json!(["csv", filter, 1]));
    let items = rig.user("full").get("/ogc/features/v1/collections/coast:leases/items?kind=kelp&limit=2");
    assert_eq!(fields(&entry(&rig, &items), "filter rows"), json!(["kind=kelp", 2]));

    let map =
        "/wms?service=WMS&version=1.1.1&request=GetMap&srs=EPSG:4326&bbox=20,60,22,61&width=160&height=80";
    let draw = |format| rig.user("full").get(format!("{map}&layers=coast:leases&format={format}"));
    assert_eq!(entry(&rig, draw("application/atom%2Bxml").assert_ok())["kind"], "download");
    let count = entries(&rig, "").len();
    draw("image/png").assert_ok();
    assert_eq!(entries(&rig, "").len(), count);
}

#[test]
fn a_download_that_breaks_off_is_incomplete() {
    let rig = Rig::start();
    let all = format!("{LEASES}&version=2.0.0&outputFormat=shape-zip");
    let whole = rig.user("full").get(&all).assert_ok().body.len() as u64;
    rig.upstream().set_fault(Some(Fault::Truncated));
    assert!(rig.user("full").try_call(all.as_str()).is_err());
    eventually(|| entries(&rig, "").len() == 2);
    let broken = &entries(&rig, "")[0];
    assert!(broken["complete"] == false && broken["bytes"].as_u64().unwrap() < whole, "{broken}");
}

#[test]
fn a_transaction_tells_each_action_with_its_feature_ids() {
    let desk = Desk::start("");
    for (version, first) in VERSIONS.into_iter().zip([9, 12, 15]) {
        let new = insert("sightings", &[("geom", &version.point(20.5, 60.15)), ("crew", "north")]);
        let rename = version.update("sightings", &[("name", "x")], &version.ids("sightings", &[1, 3]));
        let purge = delete("sightings", &version.equal("name", "none"));
        let reply =
            desk.send("editor", version, &[&new, &rename, &new, &new, &purge].map(String::as_str).concat());
        let entry = entry(&desk.rig, reply.assert_ok());
        assert_eq!(fields(&entry, "kind user write"), json!(["write", "editor", "succeeded"]));
        let actions = entry["actions"].as_array().unwrap();
        assert!(actions.iter().all(|action| action["layer"] == "coast:sightings"));
        let inserted = |nth: u32| json!(["insert", [format!("sightings.{}", first + nth)], null, []]);
        let renamed = json!(["update", ["sightings.1", "sightings.3"], null, ["name"]]);
        assert_eq!(
            Vec::from_iter(actions.iter().map(|action| fields(action, "action ids filter columns"))),
            [inserted(0), renamed, inserted(1), inserted(2), json!(["delete", [], "\"name\" = 'none'", []])]
        );
    }
    let refused = desk.send("guest", V1_1, &delete("sightings", &V1_1.ids("sightings", &[1])));
    let entry = entry(&desk.rig, &refused);
    assert_eq!(
        json!([entry["kind"], entry["write"], entry["actions"][0]["ids"]]),
        json!(["denial", null, ["sightings.1"]])
    );
}

/// A server behind a passed path. It counts its writes, and never answers `/www/slow`.
fn counting_server() -> (Stub, Arc<AtomicUsize>) {
    let count = Arc::new(AtomicUsize::new(0));
    let [quick, slow] = [count.clone(), count.clone()];
    let hang = async move || {
        slow.fetch_add(1, SeqCst);
        std::future::pending::<()>().await
    };
    let router = Router::new()
        .route("/geoserver/www/quick", post(async move || quick.fetch_add(1, SeqCst).to_string()))
        .route("/geoserver/www/slow", post(hang));
    (Stub::start(router, None), count)
}

fn in_front_of(server: &Stub) -> Setup {
    let arguments = ["--pass-through", "/www", "--upstream", &server.url("/geoserver")];
    Rig::with().without_upstream().unseeded().args(arguments)
}

#[test]
fn a_write_is_in_the_trail_before_it_is_sent_so_a_kill_cannot_lose_it() {
    let (server, count) = counting_server();
    let mut rig = in_front_of(&server).start();
    let mut session = Session::open(&rig, Version::HTTP_11);
    let _pending = session.send("guest", &Call::post("/www/slow", "x"));
    eventually(|| count.load(SeqCst) == 1);
    rig.restart();
    assert_eq!(
        fields(&entries(&rig, "")[0], "kind request write status"),
        json!(["write", "POST /www/slow", "unknown", null])
    );
}

#[test]
fn a_write_that_cannot_be_recorded_is_not_sent_and_other_entries_wait() {
    let (server, count) = counting_server();
    let rig = in_front_of(&server).start();
    let sql = |sql| rusqlite::Connection::open(rig.path("policy.db")).unwrap().execute_batch(sql).unwrap();
    sql("CREATE TRIGGER fails BEFORE INSERT ON mapwarden_audit BEGIN SELECT RAISE(ABORT, 'no room'); END");
    let denied = rig.user("nobody").get(LEASES);
    let refused = rig.user("guest").post("/www/quick", "x");
    assert_eq!(
        (refused.assert_contains("audit trail cannot be written").status, count.load(SeqCst)),
        (503, 0)
    );
    rig.log_with("no room");

    sql("DROP TRIGGER fails");
    let sent = rig.user("guest").post("/www/quick", "x");
    assert_eq!(fields(&entry(&rig, &sent), "write status"), json!(["succeeded", 200]));
    assert_eq!(fields(&entry(&rig, &refused), "write status"), json!([null, 503]));
    assert_eq!(entry(&rig, &denied)["status"], 401);
}

#[cfg(unix)]
#[test]
fn a_stop_stores_what_is_queued_and_a_start_deletes_what_has_expired() {
    let mut rig = Rig::with().without_upstream().args(["--audit-retention", "30"]).start();
    let denied = rig.user("nobody").get(LEASES);
    rig.terminate();
    rig.wait();
    let days_ago = |days: i64| jiff::Timestamp::now().as_millisecond() - days * 86_400_000;
    let rows =
        [31, 29].map(|days| format!("({}, '{days}', 'download', '', '{days}')", days_ago(days))).join(", ");
    let store = rusqlite::Connection::open(rig.path("policy.db")).unwrap();
    store.execute_batch(&format!("INSERT INTO mapwarden_audit VALUES {rows}")).unwrap();
    rig.restart();
    assert_eq!(entries(&rig, ""), [entry(&rig, &denied), json!(29)]);

    let unaudited = Rig::with().without_upstream().args(["--no-audit"]).start();
    unaudited.user("nobody").get(LEASES);
    assert!(entries(&unaudited, "").is_empty());
}

#[test]
fn the_api_and_the_command_answer_who_downloaded_a_layer() {
    let rig = Rig::start();
    let csv = format!("{LEASES}&version=2.0.0&outputFormat=csv");
    rig.user("rows").get(format!("{csv}&cql_filter=-1%3Cdepth")).assert_ok();
    rig.user("full").get(&csv).assert_ok();
    rig.user("full").get(csv.replace("leases", "buoys")).assert_ok();
    rig.user("nobody").get(&csv);
    let day = |entry: &Value| entry["time"].as_str().unwrap()[..10].to_owned();
    let all = entries(&rig, "");
    let (first, last) = (day(&all[3]), day(&all[0]));
    let users =
        |query: &str| Value::from_iter(entries(&rig, query).iter().map(|entry| entry["user"].clone()));
    assert_eq!(
        users(&format!("layer=coast:leases&kind=download&from={first}&to={last}")),
        json!(["full", "rows"])
    );
    assert_eq!(
        [users("user=rows"), users("to=2001-01-01"), users("kind=denial")],
        [json!(["rows"]), json!([]), json!([null])]
    );
    let next = rig.admin().get("/api/v1/audit?limit=3").json()["next"].as_str().unwrap().to_owned();
    assert_eq!(entries(&rig, &format!("cursor={next}")), all[3..]);

    let sheet = rig.admin().get("/api/v1/audit?layer=coast:leases&format=csv");
    assert_eq!((sheet.kind(), sheet.text().lines().count()), ("text/csv", 3));
    sheet.assert_contains(r#","'-1<depth","#);
    for source in ["--server SERVER", "--store policy.db"] {
        assert_eq!(
            rig.run(&format!("audit --layer coast:leases --format csv {source}")).assert_ok(),
            sheet.text()
        );
        let table = rig.run(&format!("audit --user full --layer coast:leases {source}")).assert_ok();
        assert!(table.lines().count() == 2 && table.contains("32 row(s)"), "{table}");
        rig.run(&format!("audit --from yesterday {source}")).assert_fails("from must be a date");
    }
    for query in ["lyer=a", "kind=read", "limit=0", "cursor=x", "format=xls", "from=2002-01-01&to=2001-01-01"]
    {
        assert_eq!(rig.admin().get(format!("/api/v1/audit?{query}")).status, 400, "{query}");
    }
    assert_eq!(rig.admin().login("full", crate::rig::PASSWORD).get("/api/v1/audit").status, 403);
}

#[test]
fn csv_holds_every_entry_however_many_pages_they_fill() {
    let rig = Rig::with().without_upstream().start();
    let fill = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2500)
        INSERT INTO mapwarden_audit SELECT 4e12 + i / 7, i, 'download', '', json_object('rows', i) FROM n";
    rusqlite::Connection::open(rig.path("policy.db")).unwrap().execute_batch(fill).unwrap();
    let text = rig.admin().header("accept", "text/csv").get("/api/v1/audit").text();
    assert_eq!(std::collections::HashSet::<&str>::from_iter(text.lines()).len(), 2501);
    assert_eq!(rig.run("audit --format csv --server SERVER").assert_ok(), text);
}

#[test]
fn an_entry_names_the_key_and_never_holds_it() {
    let rig = Rig::start();
    let issued = rig.admin().post("/api/v1/users/rows/keys", "{}").json();
    let (id, key) = (&issued["id"], issued["key"].as_str().unwrap());
    let items = format!("/ogc/features/v1/collections/coast:leases/items?limit=1&authkey={key}");
    let ask = || entry(&rig, &rig.user("guest").get(&items));
    assert_eq!(fields(&ask(), "kind user key filter"), json!(["download", "rows", id, null]));
    rig.admin()
        .post("/rest/security/usergroup/user/rows", "<user><enabled>false</enabled></user>")
        .assert_ok();
    assert_eq!(fields(&ask(), "cause account key"), json!(["disabled_account", "rows", id]));
    rig.admin().delete(format!("/api/v1/users/rows/keys/{}", id.as_str().unwrap()));
    assert_eq!(fields(&ask(), "cause key"), json!(["unknown_key", null]));
    rig.admin().get("/api/v1/audit").assert_lacks(key);
}

#[test]
fn the_administrator_learns_the_cause_of_a_denial_and_the_caller_does_not() {
    let user = |name: &str, more: &str| {
        format!("[users.{name}]\npassword_hash = '{}'\nroles = ['CREW']\n{more}\n", crate::rig::PASSWORD_HASH)
    };
    let rule = |access: &str, layer: &str, more: &str| {
        format!(
            "[[rules]]\naccess = '{access}'\nrole = 'CREW'\nworkspace = 'coast'\nlayer = '{layer}'\n{more}\n"
        )
    };
    let policy = [
        "format = 1\n[acl]\nlayers.'coast.mines.r' = ['NAVY']\nservices.'wcs.*' = ['NAVY']\n".into(),
        user("ana", ""),
        user("gone", "enabled = false"),
        user("ended", "valid_before = 2001-01-01"),
        rule("allow", "leases", "valid_before = 2001-01-01"),
        rule("allow", "routes", "valid_after = 2999-01-01"),
        rule("deny", "wrecks", ""),
        rule("allow", "wrecks", "valid_before = 2001-01-01"),
        rule("allow", "mines", ""),
        rule("allow", "patrols", "read = 'kind = ${user.kind}'"),
        rule("allow", "removed", ""),
    ];
    let rig = Rig::with().policy(&policy.concat()).start();
    let ask = |user: &str, layer: &str| rig.user(user).get(LEASES.replace("leases", layer));
    let told = |reply: &Reply, layer: &str| {
        let headers = ["mapwarden-decision", "mapwarden-rules", "mapwarden-limits"]
            .map(|name| reply.headers.get(name).cloned());
        (reply.status, reply.text().replace(layer, "NAME"), headers)
    };
    let missing = told(&ask("ana", "nowhere"), "nowhere");
    for (layer, cause, detail) in [
        ("buoys", "no_rule", "No rule allows GetFeature on coast:buoys"),
        ("leases", "expired_rule", "Rule 1 allowed coast:leases until it expired on 2001-01-01"),
        ("routes", "future_rule", "Rule 2 will allow"),
        ("wrecks", "deny_rule", "Rule 3 denies"),
        ("mines", "layer_acl", "forbids reading coast:mines"),
        ("patrols", "nothing_granted", "Rule 6 allows"),
        ("removed", "missing_layer", "GeoServer has no layer coast:removed"),
        ("nowhere", "missing_layer", "advertises no layer coast:nowhere"),
    ] {
        let reply = ask("ana", layer);
        assert_eq!(told(&reply, layer), missing, "{layer}");
        let entry = entry(&rig, &reply);
        assert_eq!(
            fields(&entry, "kind cause denied_layers"),
            json!(["denial", cause, [format!("coast:{layer}")]])
        );
        assert!(entry["detail"].as_str().unwrap().contains(detail), "{entry}");
    }
    assert_eq!(entries(&rig, "layer=coast:leases").len(), 1);
    for (path, cause) in [
        (
            "/wms?service=WMS&version=1.1.1&request=GetMap&srs=EPSG:4326&bbox=20,60,22,61&width=9&height=9&format=image/png&layers=leases",
            "expired_rule",
        ),
        (
            "/gwc/service/wmts/rest/coast:wrecks//EPSG:900913/EPSG:900913:9/147/285?format=image/png",
            "deny_rule",
        ),
        ("/ogc/features/v1/collections/coast:buoys/items", "no_rule"),
        ("/wcs?service=WCS&version=2.0.1&request=GetCoverage&coverageId=coast__depths", "service_acl"),
    ] {
        assert_eq!(entry(&rig, &rig.user("ana").get(path))["cause"], cause, "{path}");
    }

    let wrong = rig.user("ana").login("ana", "wrong").get(LEASES);
    assert_eq!(fields(&entry(&rig, &wrong), "cause user account"), json!(["wrong_password", null, "ana"]));
    for (user, cause, account) in [
        ("gone", "disabled_account", json!("gone")),
        ("ended", "expired_account", json!("ended")),
        ("hush", "unknown_user", Value::Null),
    ] {
        let reply = rig.user(user).login(user, "wrong").get(LEASES);
        assert_eq!(told(&reply, "leases"), told(&wrong, "leases"));
        assert_eq!(fields(&entry(&rig, &reply), "cause account"), json!([cause, account]));
    }
    assert_eq!(entries(&rig, "user=gone").len(), 1);
    for (user, cause) in [("gone", "disabled_account"), ("ended", "expired_account")] {
        assert_eq!(entry(&rig, &ask(user, "leases"))["cause"], cause);
    }
    rig.admin().get("/api/v1/audit").assert_lacks("hush");
}
