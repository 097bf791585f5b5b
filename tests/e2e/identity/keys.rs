use serde_json::{Value, json};

use super::*;

const WRONG: &str = "URL key is unknown";

fn issue(rig: &Rig, user: &str, body: Value) -> (String, String) {
    let reply = rig.admin().post(format!("/api/v1/users/{user}/keys"), body.to_string());
    assert_eq!((reply.status, reply.header("cache-control")), (201, "no-store"), "{reply:?}");
    let text = |field| reply.json()[field].as_str().unwrap().to_owned();
    (text("id"), text("key"))
}

fn with_key(rig: &Rig, key: &str) -> Reply {
    rig.user("guest").get(format!("{PROBE}?authkey={key}"))
}

#[test]
fn a_key_gives_its_users_rights_and_stays_in_links_only() {
    let rig = Rig::with().args(["--decision-log", "-", "--log-level", "debug"]).start();
    let (_, key) = issue(&rig, "rows", json!({}));
    let page = rig.user("guest").get(format!("{LEASES}&AuthKey={key}"));
    page.assert_like(&rig.user("rows").get(LEASES));
    let next = &page.select("FeatureCollection/@next")[0];
    assert_is(rig.user("guest").get(next), "rows");

    let listed =
        rig.user("guest").get(format!("/coast/wfs?service=WFS&request=GetCapabilities&authkey={key}"));
    let links = listed.select("Get/@href");
    assert!(!links.is_empty() && links.iter().all(|link| link.contains(&key)), "{links:?}");

    assert!(!format!("{:?}", rig.upstream().take_requests()).contains(&key));
    assert!(!rig.log_with("GetCapabilities").contains(&key));
    rig.admin().get("/api/v1/users/rows/keys").assert_ok().assert_lacks(&key);
}

#[test]
fn a_key_lasts_until_it_is_revoked_or_its_user_disabled() {
    let mut rig = Rig::with().without_upstream().start();
    let (id, revoked) = issue(&rig, "rows", json!({"label": "tablet"}));
    let (_, kept) = issue(&rig, "rows", json!({"expires": "2999-01-01T00:00:00+02:00"}));
    rig.restart();
    assert_is(with_key(&rig, &revoked), "rows");
    let listed = rig.admin().get("/api/v1/users/rows/keys").json();
    assert_eq!(
        (&listed["keys"][0]["label"], &listed["keys"][1]["expires"]),
        (&json!("tablet"), &json!("2998-12-31T22:00:00Z"))
    );

    let revoke = |user| rig.admin().delete(format!("/api/v1/users/{user}/keys/{id}")).status;
    assert_eq!([revoke("area"), revoke("rows"), revoke("rows")], [404, 204, 404]);
    assert_turned_away(with_key(&rig, &revoked), WRONG);
    assert_is(with_key(&rig, &kept), "rows");
    disable(&rig, "rows");
    assert_turned_away(with_key(&rig, &kept), WRONG);
}

#[test]
fn a_key_expires() {
    let rig = Rig::with().without_upstream().start();
    rig.admin().get("/api/v1/users/rows/keys").assert_ok();
    let expires = jiff::Timestamp::now() + jiff::SignedDuration::from_secs(5);
    let (_, key) = issue(&rig, "rows", json!({"expires": expires}));
    eventually(|| with_key(&rig, &key).status == 401);
    assert!(jiff::Timestamp::now() >= expires);
}

#[test]
fn a_forged_or_misplaced_key_is_turned_away() {
    let rig = Rig::with().without_upstream().start();
    let (id, key) = issue(&rig, "admin", json!({}));
    for forged in ["", &id, &key[..key.len() - 1], &key.to_uppercase()] {
        assert_turned_away(with_key(&rig, forged), WRONG);
    }
    assert_is(rig.user("guest").post(PROBE, format!("authkey={key}")), "admin");
    assert_turned_away(rig.user("guest").post(PROBE, "authkey=x"), WRONG);
    assert_turned_away(rig.user("rows").get(format!("{PROBE}?authkey=x")), WRONG);
    assert_turned_away(rig.user("rows").get(format!("{PROBE}?authkey={key}")), "disagree");
    assert_eq!(admin_port(&rig).get(format!("/api/v1/decisions?authkey={key}")).status, 401);
}

#[test]
fn only_an_administrator_issues_keys_and_a_bad_call_makes_none() {
    let rig = Rig::with().without_upstream().start();
    let path = "/api/v1/users/rows/keys";
    assert_eq!(admin_port(&rig).login("rows", crate::rig::PASSWORD).post(path, "").status, 403);
    rig.admin().post("/api/v1/users/nobody/keys", "").assert_refused("nobody");
    rig.admin().post(path, r#"{"expires": "2001-01-01T00:00:00Z"}"#).assert_refused("in the past");
    rig.admin().post(path, r#"{"expires": "01/02/2999"}"#).assert_refused("such as");
    rig.admin().post(path, r#"{"expiry": "2999-01-01T00:00:00Z"}"#).assert_refused("unknown field");
    assert_eq!(rig.admin().get(path).json(), json!({"keys": []}));
}
