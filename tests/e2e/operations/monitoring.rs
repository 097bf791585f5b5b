use serde_json::{Value, json};

use super::*;
use crate::rig::PASSWORD;

fn features(layer: &str) -> String {
    format!("/wfs?service=WFS&version=2.0.0&request=GetFeature&typeNames=coast:{layer}&count=1")
}

#[test]
fn each_request_is_counted_logged_and_listed() {
    let rig = Rig::with().args(["--decision-log", "decisions"]).start();
    let limited = rig.user("rows").get(features("leases"));
    rig.user("rows").get(features("wrecks"));
    rig.user("guest").login("rows", "a wrong secret").get(features("leases"));

    let log = || std::fs::read_to_string(rig.path("decisions")).unwrap();
    eventually(|| log().matches('\n').count() == 3);
    let entries: Vec<Value> = log().lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let fields = ["user", "service", "request", "layers", "decision", "limits"];
    let summary: Vec<_> = entries.iter().map(|entry| json!(fields.map(|field| &entry[field]))).collect();
    assert_eq!(summary[0], json!(["rows", "WFS", "GetFeature", ["coast:leases"], "limit", ["rows"]]));
    assert_eq!(summary[1], json!(["rows", "WFS", "GetFeature", [], "deny", []]));
    assert_eq!(summary[2], json!([null, null, null, [], "deny", []]));
    assert_eq!(entries[0]["id"], limited.header("x-request-id"));
    assert_eq!(entries[0]["rules"][0].to_string(), limited.header("mapwarden-rules"));
    assert!(entries[1]["reason"].as_str().unwrap().contains("wrecks"));
    assert!(!log().contains("secret"));

    let listed = |query| rig.admin().get(format!("/api/v1/decisions?{query}")).json()["decisions"].clone();
    assert_eq!(listed("limit=2"), json!([entries[2], entries[1]]));
    assert_eq!(listed("user=rows&decision=deny"), json!([entries[1]]));
    rig.admin().get("/api/v1/decisions?decision=denied").assert_refused("allow, limit or deny");

    let metrics = rig.admin().get("/metrics");
    for line in [
        "mapwarden_decisions_total{service=\"WFS\",outcome=\"limit\"} 1",
        "mapwarden_decisions_total{service=\"WFS\",outcome=\"deny\"} 1",
        "mapwarden_decisions_total{service=\"WFS\",outcome=\"allow\"} 0",
        "mapwarden_request_duration_seconds_count{service=\"WFS\"} 2",
        "mapwarden_request_duration_seconds_bucket{le=\"+Inf\",service=\"WFS\"} 2",
        "mapwarden_unauthorized_total 1",
        "mapwarden_catalog_loaded 1",
        &format!("mapwarden_policy_version {}", limited.header("mapwarden-policy-version")),
    ] {
        metrics.assert_contains(&format!("\n{line}\n"));
    }
}

#[test]
fn a_catalog_that_cannot_be_read_is_no_denial() {
    let rig = Rig::with().without_upstream().start();
    assert!(rig.user("rows").get(features("leases")).status >= 500);
    let metrics = rig.admin().get("/metrics");
    for (outcome, count) in [("deny", 0), ("error", 1)] {
        metrics
            .assert_contains(&format!("decisions_total{{service=\"WFS\",outcome=\"{outcome}\"}} {count}\n"));
    }
}

#[test]
fn a_log_that_cannot_be_written_costs_entries_and_no_request() {
    let rig = Rig::with().without_upstream().args(["--decision-log", "decisions"]).start();
    std::fs::remove_file(rig.path("decisions")).unwrap();
    std::fs::create_dir(rig.path("decisions")).unwrap();
    assert_eq!(rig.user("guest").get("/nowhere").status, 404);
    eventually(|| rig.admin().get("/metrics").text().contains("mapwarden_decision_log_dropped_total 1\n"));
    std::fs::remove_dir(rig.path("decisions")).unwrap();
    rig.user("guest").get("/nowhere");
    eventually(|| {
        std::fs::read_to_string(rig.path("decisions")).is_ok_and(|log| log.contains("\"status\":404"))
    });
}

#[test]
fn health_needs_no_login_and_metrics_need_a_role() {
    let rig = Rig::with().without_upstream().start();
    let (nobody, rows) = (rig.admin().anonymous(), rig.admin().login("rows", PASSWORD));
    assert_eq!(["/healthz", "/readyz", "/metrics"].map(|path| nobody.get(path).status), [200, 503, 401]);
    assert_eq!(rows.get("/metrics").status, 403);
    rig.admin().post("/rest/security/roles/role/ROLE_MONITOR", "").assert_ok();
    rig.admin().post("/rest/security/roles/role/ROLE_MONITOR/user/rows", "").assert_ok();
    assert_eq!(["/metrics", "/api/v1/decisions"].map(|path| rows.get(path).status), [200, 403]);
}
