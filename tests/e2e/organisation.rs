//! Rules that follow the data, delegation, and the policy of `policies/utility.toml`.

mod columns;
mod delegation;
mod districts;
mod formats;
mod geofence;

use serde_json::{Value, json};

use crate::editing::request::ids;
use crate::rig::{PASSWORD, Reply, Rig};

const UTILITY: &str = include_str!("../../policies/utility.toml");

/// The utility's policy for the test workspace, with the rig's password for everyone.
fn utility() -> String {
    let password = format!("password = {PASSWORD:?}");
    let text = UTILITY.replace("water", "coast");
    let lines = text.lines().map(|line| if line.starts_with("password =") { &password } else { line });
    lines.collect::<Vec<_>>().join("\n")
}

/// A policy whose user `ana` has the role `CREW`.
fn policy(more: &str) -> String {
    format!("format = 1\n[users.ana]\npassword = {PASSWORD:?}\nroles = ['CREW']\n{more}")
}

fn features(rig: &Rig, user: &str, layer: &str) -> Reply {
    rig.user(user).get(format!(
        "/wfs?service=WFS&version=1.0.0&request=GetFeature&outputFormat=json&typeName=coast:{layer}"
    ))
}

#[track_caller]
fn ids_in(reply: Reply) -> Vec<u32> {
    ids(reply.assert_ok().json()["features"].as_array().unwrap())
}

#[track_caller]
fn columns_in(reply: Reply) -> Vec<String> {
    reply.assert_ok().json()["features"][0]["properties"].as_object().unwrap().keys().cloned().collect()
}

fn explain(rig: &Rig, user: &str, layer: &str, request: &str) -> Value {
    let question = json!({"user": user, "layer": layer, "request": request});
    rig.admin().post("/api/v1/explain", question.to_string()).assert_ok().json()
}

#[test]
fn the_utility_has_ten_rules_no_warning_and_what_it_expects() {
    let rig = Rig::with().without_upstream().unseeded().file("utility.toml", UTILITY).start();
    assert_eq!(UTILITY.matches("rules]]").count(), 10);
    assert!(!rig.run("policy check --strict utility.toml").assert_ok().contains("warning"));
    assert_eq!(rig.run("policy test utility.toml").assert_ok(), "11 of 11 expectation(s) hold\n");
    let explained = rig
        .run("explain --policy utility.toml --user aino --layer water:valves --request Transaction")
        .assert_ok();
    for line in [
        "area from: water:districts where \"code\" = 'N'",
        "hides: bank_account, birth_date",
        "updated_by = \"aino\"",
    ] {
        assert!(explained.contains(line) && !explained.contains("POLYGON"), "{explained}");
    }
}

#[test]
fn a_user_cannot_sign_in_from_the_end_date_on() {
    let today = jiff::ZonedDateTime::now().date();
    let user = |name: &str, end| {
        format!("[users.{name}]\npassword = {PASSWORD:?}\nadmin = true\nvalid_before = {end}\n")
    };
    let later = today.tomorrow().unwrap().tomorrow().unwrap();
    let rig =
        Rig::with().without_upstream().policy(&policy(&(user("gone", today) + &user("here", later)))).start();
    let status = |name| rig.admin().login(name, PASSWORD).get("/api/v1/history").status;
    assert_eq!([status("gone"), status("here")], [401, 200]);
    let with_key = |name| {
        let issued = rig.admin().post(format!("/api/v1/users/{name}/keys"), "{}").json();
        rig.user("guest").get(format!("/wms?authkey={}", issued["key"].as_str().unwrap()))
    };
    assert_eq!(with_key("gone").status, 401);
    assert_eq!(with_key("here").header("mapwarden-user"), "here");
    let question = json!({"user": "here", "layer": "a:b", "date": later.to_string()});
    let explained = rig.admin().post("/api/v1/explain", question.to_string()).json();
    assert_eq!(
        (&explained["decision"], &explained["reason"]),
        (&json!("deny"), &json!("the user's end date has come"))
    );
}
