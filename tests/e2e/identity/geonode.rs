//! GeoNode's tokens and groups. The answers have the form of those of GeoNode 5.1.1.

use std::sync::Arc;

use axum::Json;
use axum::extract::State;
use axum::response::{IntoResponse, Response};
use http::{HeaderMap, StatusCode, Uri};
use parking_lot::Mutex;
use serde_json::{Value, json};

use super::tokens::{bearing, probe};
use super::*;
use crate::identity::roles::contractors_see_kelp;
use crate::rig::{ACCOUNT, Setup, Stub};

/// A user's token is its name and then `-token`.
struct Site {
    users: Vec<(&'static str, Vec<&'static str>)>,
    groups: Vec<&'static str>,
    milliseconds: f64,
    /// A path that gives this status, and a body that is not GeoNode's.
    failing: Option<(&'static str, u16)>,
}

struct GeoNode {
    server: Stub,
    site: Arc<Mutex<Site>>,
}

async fn answer(
    State(site): State<Arc<Mutex<Site>>>,
    uri: Uri,
    headers: HeaderMap,
    form: String,
) -> Response {
    let (site, path) = (site.lock(), uri.path().strip_prefix("/portal/api/").unwrap());
    if let Some((_, status)) = site.failing.filter(|(start, _)| path.starts_with(start)) {
        return (StatusCode::from_u16(status).unwrap(), r#"["chief", 90000]"#).into_response();
    }
    let document = match path {
        "o/v4/tokeninfo" => {
            let token = form.strip_prefix("token=").unwrap();
            let Some((name, _)) = site.users.iter().find(|(name, _)| token == format!("{name}-token")) else {
                let refusal = json!({"error": "AccessToken not found at all."});
                return (StatusCode::FORBIDDEN, Json(refusal)).into_response();
            };
            json!({"username": name, "access_token": token, "expires_in": site.milliseconds})
        }
        _ if headers.get("authorization").is_none_or(|key| key != "ApiKey the-key") => {
            return StatusCode::UNAUTHORIZED.into_response();
        }
        "adminRole" => json!({"adminRole": "admin"}),
        "roles" => json!({"groups": site.groups}),
        _ => {
            let wanted = percent_encoding::percent_decode_str(&path["users/".len()..]).decode_utf8().unwrap();
            let users = site.users.iter().filter(|(name, _)| wanted == *name || wanted == "users");
            json!({"users": Vec::from_iter(users.map(|(name, groups)| json!({"username": name, "groups": groups})))})
        }
    };
    Json(document).into_response()
}

impl GeoNode {
    fn start() -> Self {
        let site = Arc::new(Mutex::new(Site {
            users: vec![
                ("chief", vec!["anonymous", "admin"]),
                ("olga", vec!["anonymous", "registered-members", "kelp-growers"]),
                ("users", vec!["anonymous"]),
                ("admin", vec!["anonymous", "administrator", "Admin"]),
            ],
            groups: vec!["anonymous", "registered-members", "kelp-growers", "admin"],
            milliseconds: 86_399_123.456,
            failing: None,
        }));
        Self {
            server: Stub::start(axum::Router::new().fallback(answer).with_state(site.clone()), None),
            site,
        }
    }

    fn rig(&self, cache: &str) -> Setup {
        let rig = Rig::with().env("MAPWARDEN_GEONODE_API_KEY", "the-key");
        rig.args(["--geonode", &self.server.url("/portal/"), "--introspection-cache", cache])
    }
}

fn admin_status(rig: &Rig, user: &str) -> u16 {
    administers(&bearing(admin_port(rig), &format!("{user}-token")))
}

#[test]
fn a_users_groups_are_the_roles_that_geonodes_rules_name() {
    let geonode = GeoNode::start();
    let rig = geonode.rig("3600").policy(&contractors_see_kelp("ROLE_KELP-GROWERS")).start();
    assert_eq!(bearing(rig.user("guest"), "olga-token").get(LEASES).select("leases/kind"), ["kelp"; 3]);
    let by_url = rig.user("guest").get(format!("{LEASES}&access_token=olga-token"));
    assert_eq!(by_url.select("leases/kind"), ["kelp"; 3]);
    assert_turned_away(probe(&rig, "nobody-token"), "it is unknown");
}

#[test]
fn only_a_superuser_administers() {
    let geonode = GeoNode::start();
    let rig = geonode.rig("0.001").without_upstream().start();
    let statuses = || ["chief", "olga", "users", "admin"].map(|user| admin_status(&rig, user));
    assert_eq!(statuses(), [200, 403, 403, 403]);

    // A real group of that name. A superuser who is in it has it twice.
    let mut site = geonode.site.lock();
    site.groups.push("admin");
    site.users[1].1.push("admin");
    site.users[0].1.push("admin");
    drop(site);
    eventually(|| statuses() == [200, 403, 403, 403] && rig.log_with("").contains("rename the group"));
}

#[test]
fn a_tokens_time_is_in_milliseconds() {
    let geonode = GeoNode::start();
    let rig = geonode.rig("3600").without_upstream().start();
    geonode.site.lock().milliseconds = 1500.5;
    assert_is(probe(&rig, "olga-token"), "olga");
    geonode.site.lock().milliseconds = -0.5;
    eventually(|| probe(&rig, "olga-token").status == 401);
}

#[test]
fn a_user_whose_groups_are_not_known_gets_503() {
    let geonode = GeoNode::start();
    let rig = geonode.rig("3600").without_upstream().start();
    for failing in [("o/", 403), ("o/", 502), ("o/", 200), ("users", 404), ("adminRole", 500), ("roles", 500)]
    {
        geonode.site.lock().failing = Some(failing);
        assert_eq!([probe(&rig, "chief-token").status, admin_status(&rig, "chief")], [503; 2], "{failing:?}");
    }
    geonode.site.lock().failing = None;
    assert_eq!(admin_status(&rig, "chief"), 200);

    geonode.site.lock().failing = Some(("roles", 404));
    assert_eq!(admin_status(&geonode.rig("3600").without_upstream().start(), "chief"), 403);

    let rig = geonode.rig("3600").env("MAPWARDEN_GEONODE_API_KEY", "another-key").without_upstream().start();
    assert_eq!(probe(&rig, "olga-token").status, 503);
    let log = rig.log_with("OAUTH2_API_KEY");
    assert!(!log.contains("olga-token") && !log.contains("another-key"), "{log}");
}

fn with_rest(geonode: &GeoNode) -> Setup {
    let setup = geonode.rig("3600").args(["--geoserver-rest"]);
    setup.env("MAPWARDEN_REST_USER", ACCOUNT.0).env("MAPWARDEN_REST_PASSWORD", ACCOUNT.1)
}

/// What `GEOSERVER_LOCATION` names.
fn location(rig: &Rig) -> Client {
    Client::new(rig.admin_address(), "/geoserver")
}

#[test]
fn geonodes_one_base_url_also_serves_data_under_the_rules() {
    let geonode = GeoNode::start();
    let rig = with_rest(&geonode).policy(&contractors_see_kelp("ROLE_KELP-GROWERS"));
    let rig = rig.args(["--cors-origin", "https://maps.example.org"]).start();
    let olga = bearing(location(&rig), "olga-token");
    let reply = olga
        .clone()
        .header("origin", "https://maps.example.org")
        .get(format!("{LEASES}&access_token=olga-token"));
    assert_eq!(reply.select("leases/kind"), ["kelp"; 3]);
    assert_eq!(reply.header("content-security-policy"), "sandbox");
    assert_eq!(reply.header("access-control-allow-origin"), "");
    assert_turned_away(bearing(location(&rig), "nobody-token").get(LEASES), "it is unknown");
    assert_eq!(olga.get("/rest/geofence/rules").status, 403);
    assert_eq!(olga.get("/web").status, 404);
    assert_eq!(olga.header("sec-fetch-site", "cross-site").post("/wfs", "<Transaction/>").status, 403);

    let without = geonode.rig("3600").without_upstream().start();
    assert_eq!(bearing(location(&without), "chief-token").get(LEASES).status, 404);
}

#[test]
fn no_drawn_area_holds_up_the_revocation_in_its_batch() {
    let rig = Rig::with().without_upstream().policy("format = 1").start();
    let rules = || rig.admin().get("/rest/geofence/rules.json").json()["rules"].clone();
    let share = |area: &str| {
        let public = json!({"Rule": {"layer": "wells", "access": "ALLOW"}});
        rig.admin().post("/rest/geofence/rules", public.to_string()).assert_ok();
        let delete = |rule: &Value| json!({"@service": "rules", "@type": "delete", "@id": rule["id"]});
        let mut operations: Vec<_> = rules().as_array().unwrap().iter().map(delete).collect();
        let limits = json!({"allowedArea": format!("SRID=4326;{area}"), "catalogMode": "MIXED"});
        let limit = json!({"userName": "olga", "layer": "wells", "access": "LIMIT", "limits": limits});
        operations.push(json!({"@service": "rules", "@type": "insert", "Rule": limit}));
        rig.admin()
            .post("/rest/geofence/batch/exec", json!({"Batch": {"operations": operations}}).to_string())
    };
    for (area, is_empty) in [
        ("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))", false),
        ("POLYGON ((0 0, 1 1, 2 2, 0 0))", true),
        ("POLYGON ((0 0, 1 95, 2 0, 0 0))", true),
        ("LINESTRING (0 0, 1 1)", true),
        ("GEOMETRYCOLLECTION (POINT (0 0), POLYGON ((0 0, 1 1, 2 0, 0 0)))", true),
    ] {
        share(area).assert_ok();
        let rules = rules();
        assert_eq!((&rules[0]["access"], &rules[1]), (&json!("LIMIT"), &Value::Null), "{area}");
        assert_eq!(rules[0]["limits"]["allowedArea"] == "SRID=4326;MULTIPOLYGON EMPTY", is_empty, "{area}");
    }
    rig.log_with("gets an empty area");
    // GeoNode sends no such text, and GeoFence refuses it too.
    assert_eq!(share("POLYGON ((0 0, 1").status, 400);
    assert_eq!(rules().as_array().unwrap().len(), 2);
}
