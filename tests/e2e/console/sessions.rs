//! Sessions, as the console's page begins and uses them.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::change;
use super::provider::Provider;
use crate::rig::postgres::Postgres;
use crate::rig::{Call, Client, PASSWORD, Reply, Rig, eventually};

const SESSION: &str = "/console/session";
const TOKEN: &str = "0123456789abcdef0123456789abcdef";
const RULES: &str = "/console/calls/rules";

fn page(rig: &Rig, cookie: &str) -> Client {
    rig.admin().anonymous().header("x-csrf-token", TOKEN).header("cookie", &format!("theme=dark; {cookie}"))
}

fn cookie_of(reply: &Reply) -> String {
    reply.assert_ok().header("set-cookie").split(';').next().unwrap().into()
}

fn sign_in(rig: &Rig, user: &str) -> Reply {
    page(rig, "").post(SESSION, json!({"password": {"user": user, "password": PASSWORD}}).to_string())
}

fn edit_user(rig: &Rig, name: &str, patch: Value, password: Option<&str>) {
    let version = &rig.admin().get(format!("/console/calls/record?kind=user&key={name}")).json()["version"];
    let edit = json!({"kind": "user", "key": name, "action": "change", "version": version, "patch": patch, "password": password});
    change(rig, edit).assert_ok();
}

#[test]
fn a_session_needs_both_its_cookie_and_its_token_and_opens_only_the_admin_port() {
    let mut rig = Rig::with().without_upstream().start();
    let reply = sign_in(&rig, "admin");
    assert!(reply.header("set-cookie").ends_with("; Max-Age=28800; Path=/; HttpOnly; SameSite=Strict"));
    let cookie = cookie_of(&reply);
    rig.restart();
    page(&rig, &cookie).get(RULES).assert_ok();

    let without_token = || rig.admin().anonymous().header("cookie", &cookie);
    assert_eq!(without_token().get(RULES).status, 401);
    assert_eq!(without_token().header("x-csrf-token", &TOKEN.replace('0', "1")).get(RULES).status, 401);
    assert_eq!(without_token().delete(SESSION).status, 403);
    let from_elsewhere =
        Call::new("DELETE", "/rest/geofence/rules/id/1").header("sec-fetch-site", "same-site");
    assert_eq!(page(&rig, &cookie).call(from_elsewhere).status, 403);
    let data = rig.user("guest").header("x-csrf-token", TOKEN).header("cookie", &cookie).get("/wms");
    assert_ne!(data.header("mapwarden-user"), "admin");

    page(&rig, &cookie).delete(SESSION).assert_ok();
    let refused = page(&rig, &cookie).get(RULES);
    // A challenge would open the browser's own prompt.
    assert_eq!((refused.status, refused.header("www-authenticate")), (401, ""));
}

#[test]
fn a_session_follows_its_users_rights_and_ends_with_the_account() {
    let rig =
        Rig::with().without_upstream().args(["--admin-public-url", "https://example.org/admin"]).start();
    assert_eq!(sign_in(&rig, "rows").status, 403);
    let edit = |patch| edit_user(&rig, "rows", patch, None);
    edit(json!({"admin": true}));
    let reply = sign_in(&rig, "rows");
    assert!(reply.header("set-cookie").ends_with("; Secure"));
    let status = |cookie: &str| page(&rig, cookie).get(RULES).status;
    let cookie = cookie_of(&reply);
    assert_eq!(status(&cookie), 200);
    edit(json!({"admin": false}));
    assert_eq!(status(&cookie), 403);
    edit(json!({"admin": true, "enabled": false}));
    assert_eq!(status(&cookie), 401);
    edit(json!({"enabled": true}));
    assert_eq!(status(&cookie), 401);

    let cookie = cookie_of(&sign_in(&rig, "rows"));
    edit_user(&rig, "rows", json!({}), Some("another password"));
    assert_eq!(status(&cookie), 401);
}

#[test]
#[ignore = "needs PostgreSQL's programs"]
fn a_session_holds_and_ends_on_every_node() {
    let database = Postgres::start();
    let node = || Rig::with().without_upstream().unseeded().args(["--store", &database.url()]).start();
    let (one, two) = (node(), node());
    let cookie = cookie_of(&sign_in(&one, "admin"));
    eventually(|| page(&two, &cookie).get(RULES).status == 200);
    assert!(!database.sql("SELECT * FROM mapwarden_sessions").contains(cookie.split_once('=').unwrap().1));
    page(&two, &cookie).delete(SESSION).assert_ok();
    assert_eq!(page(&one, &cookie).get(RULES).status, 401);

    let cookie = cookie_of(&sign_in(&one, "admin"));
    database.sql("UPDATE mapwarden_sessions SET expires = expires - 28800");
    assert_eq!(page(&two, &cookie).get(RULES).status, 401);
}

/// The cookie that the browser holds meanwhile, and what it comes back with.
fn visit_provider(rig: &Rig) -> (String, String) {
    let left = page(rig, "").post(format!("{SESSION}/provider"), "");
    let url: url::Url = left.json()["url"].as_str().unwrap().parse().unwrap();
    let provider = Client::new(url.socket_addrs(|| None).unwrap()[0], "");
    let back = provider.get(&url[url::Position::BeforePath..]);
    let back: url::Url = back.header("location").parse().unwrap();
    let answer: HashMap<_, _> = back.query_pairs().collect();
    (cookie_of(&left), json!({"code": answer}).to_string())
}

#[test]
fn single_sign_on_takes_only_the_answer_to_its_own_question() {
    let provider = Provider::start();
    let rig = provider.rig().start();
    let finish = |(cookie, answer): &(String, String)| page(&rig, cookie).post(SESSION, answer);
    let (own, other) = (visit_provider(&rig), visit_provider(&rig));
    assert_eq!(finish(&(own.0.clone(), other.1)).assert_contains("not started in this browser").status, 401);
    let cookie = cookie_of(&finish(&own));
    assert_eq!(page(&rig, &cookie).get(SESSION).json()["account"]["user"], "olga");
    finish(&own).assert_contains("invalid_grant");

    for (claims, cause) in [
        (json!({"nonce": "another"}), "another sign-in"),
        (json!({"aud": "maps"}), "another client"),
        (json!({"aud": ["console", "mail"], "azp": "mail"}), "another client"),
        (json!({"iss": "https://example.org"}), "another issuer"),
        (json!({"exp": 1}), "not valid at this time"),
        (json!({"exp": null}), "not valid at this time"),
        (json!({"roles": ["ADMIN"]}), "no administrator"),
    ] {
        provider.issue(claims, None);
        assert_eq!(finish(&visit_provider(&rig)).assert_contains(cause).header("set-cookie"), "");
    }
    provider.issue(json!({"roles": []}), Some(json!({"roles": ["wardens"]})));
    finish(&visit_provider(&rig)).assert_ok();

    change(&rig, json!({"kind": "user", "key": "olga", "action": "add", "patch": {"enabled": false}}))
        .assert_ok();
    assert_eq!(page(&rig, &cookie).get(RULES).status, 401);
}
