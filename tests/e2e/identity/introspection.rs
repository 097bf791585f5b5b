//! Opaque tokens, checked at an RFC 7662 endpoint.

use std::collections::HashMap;
use std::sync::Arc;

use axum::Json;
use axum::routing::post;
use http::{HeaderMap, StatusCode};
use parking_lot::Mutex;
use serde_json::{Value, json};

use super::tokens::{bearing, now, probe};
use super::*;
use crate::rig::{Setup, Stub};

#[derive(Default)]
struct State {
    answers: HashMap<String, (u16, Value)>,
    /// The token and the `Authorization` of each question.
    asked: Vec<(String, String)>,
}

pub struct Endpoint {
    server: Stub,
    state: Arc<Mutex<State>>,
}

impl Endpoint {
    pub fn start() -> Self {
        let state = Arc::<Mutex<State>>::default();
        let shared = state.clone();
        let introspect = async move |headers: HeaderMap, form: String| {
            let form: HashMap<_, _> = form_urlencoded::parse(form.as_bytes()).into_owned().collect();
            let login = headers.get("authorization").map_or("", |it| it.to_str().unwrap());
            let mut state = shared.lock();
            state.asked.push((form["token"].clone(), login.into()));
            let known = state.answers.get(&form["token"]).cloned();
            let (status, answer) = known.unwrap_or((200, json!({"active": false})));
            (StatusCode::from_u16(status).unwrap(), Json(answer))
        };
        Self { server: Stub::start(axum::Router::new().route("/introspect", post(introspect)), None), state }
    }

    pub fn url(&self) -> String {
        self.server.url("/introspect")
    }

    fn rig(&self) -> Setup {
        Rig::with().args(["--introspection-url", &self.url(), "--oidc-admin-role", "wardens"])
    }

    pub fn issue(&self, token: &str, mut claims: Value) {
        claims["active"] = true.into();
        self.answer(token, 200, claims);
    }

    pub fn answer(&self, token: &str, status: u16, answer: Value) {
        self.state.lock().answers.insert(token.into(), (status, answer));
    }

    pub fn revoke(&self, token: &str) {
        self.state.lock().answers.remove(token);
    }

    pub fn questions(&self) -> usize {
        self.state.lock().asked.len()
    }
}

const INACTIVE: &str = "has been revoked";
const FOR_LONG: [&str; 2] = ["--introspection-cache", "3600"];

#[test]
fn an_opaque_token_gives_the_rights_of_its_roles() {
    let endpoint = Endpoint::start();
    endpoint.issue("op+aque&x=1", json!({"username": "olga", "sub": "17", "roles": ["ROWS"]}));
    let rig = endpoint.rig().start();
    let expected = rig.user("rows").get(LEASES);
    bearing(rig.user("guest"), "op+aque&x=1").get(LEASES).assert_like(&expected);
    let by_url = rig.user("guest").get(format!("{LEASES}&access_token=op%2Baque%26x%3D1"));
    by_url.assert_like(&expected);
    assert_is(rig.user("guest").get(&by_url.select("FeatureCollection/@next")[0]), "olga");
    assert!(!format!("{:?}", rig.upstream().take_requests()).contains("aque"));
}

#[test]
fn only_the_mapped_role_administers() {
    let endpoint = Endpoint::start();
    endpoint.issue("chief", json!({"sub": "olga", "roles": ["wardens"]}));
    endpoint.issue("namesake", json!({"username": "admin", "roles": ["ADMIN"]}));
    let rig = endpoint.rig().without_upstream().start();
    let status = |token| administers(&bearing(admin_port(&rig), token));
    assert_eq!(["chief", "namesake", "unknown"].map(status), [200, 403, 401]);
    assert_is(probe(&rig, "chief"), "olga");
}

#[test]
fn an_active_token_for_another_time_or_purpose_is_turned_away() {
    let endpoint = Endpoint::start();
    let rig = endpoint.rig().args(["--oidc-audience", "maps"]).without_upstream().start();
    for (claims, reason) in [
        (json!({"sub": "olga", "aud": "maps", "exp": now() - 60}), "it has expired"),
        (json!({"sub": "olga", "aud": "maps", "exp": "never"}), "not a time"),
        (json!({"sub": "olga", "aud": "maps", "nbf": now() + 600}), "not valid yet"),
        (json!({"sub": "olga", "aud": ["mail"]}), "another audience"),
        (json!({"sub": "olga"}), "no claim"),
        (json!({"sub": "olga", "aud": "maps", "token_type": "refresh_token"}), "not an access token"),
        (json!({"sub": "olga", "aud": "maps", "hasgroups": true}), "was left out"),
        (json!({"client_id": "olga", "aud": "maps"}), "to name its user"),
    ] {
        endpoint.issue(reason, claims);
        assert_turned_away(probe(&rig, reason), reason);
    }
    endpoint.answer("a JWT", 400, json!({"error": "unsupported_token_type"}));
    assert_turned_away(probe(&rig, "a JWT"), "needs --oidc-issuer");
    endpoint.answer("gone", 401, json!({"active": false}));
    for token in ["unknown", "gone"] {
        assert!(probe(&rig, token).header("www-authenticate").contains("invalid_token"));
        assert_turned_away(probe(&rig, token), INACTIVE);
    }
    let before = endpoint.questions();
    for token in ["", "a%00b", "%C3%A9"] {
        assert_turned_away(rig.user("guest").get(format!("{PROBE}?access_token={token}")), "malformed");
    }
    assert_eq!(endpoint.questions(), before);
}

#[test]
fn requests_with_one_token_share_one_question() {
    let endpoint = Endpoint::start();
    endpoint.issue("good", json!({"username": "rows"}));
    let rig = endpoint.rig().args(FOR_LONG).without_upstream().start();
    std::thread::scope(|scope| {
        for _ in 0..12 {
            scope.spawn(|| assert_is(probe(&rig, "good"), "rows"));
            scope.spawn(|| assert_turned_away(probe(&rig, "bad"), INACTIVE));
        }
    });
    assert_eq!(endpoint.questions(), 2);
    disable(&rig, "rows");
    assert_turned_away(probe(&rig, "good"), "disabled");
}

#[test]
fn an_answer_is_kept_no_longer_than_the_cache_or_the_token_lasts() {
    let endpoint = Endpoint::start();
    for (cache, seconds) in [("0.2", 3600), ("3600", 2)] {
        let rig = endpoint.rig().args(["--introspection-cache", cache]).without_upstream().start();
        endpoint.issue("token", json!({"username": "olga", "exp": now() + seconds}));
        assert_is(probe(&rig, "token"), "olga");
        endpoint.revoke("token");
        eventually(|| probe(&rig, "token").text().contains(INACTIVE));
    }
}

#[test]
fn a_failing_endpoint_makes_nobody_anonymous_and_is_asked_again() {
    let endpoint = Endpoint::start();
    let rig = endpoint.rig().args(FOR_LONG).without_upstream().start();
    let statuses = |token| [probe(&rig, token).status, administers(&bearing(admin_port(&rig), token))];
    for (status, answer) in [
        (500, json!({"active": true, "username": "olga"})),
        (302, json!({})),
        (401, json!({"error": "invalid_client"})),
        (200, json!({"username": "olga"})),
        (200, json!({"active": "true", "username": "olga"})),
        (200, json!("s3cret")),
        (200, json!([true, "olga"])),
    ] {
        endpoint.answer("s3cret", status, answer.clone());
        assert_eq!(statuses("s3cret"), [503; 2], "{status} {answer}");
    }
    endpoint.issue("s3cret", json!({"username": "olga"}));
    assert_is(probe(&rig, "s3cret"), "olga");
    assert!(!rig.log_with("check --introspection-client-id").contains("s3cret"));
    drop(endpoint);
    eventually(|| statuses("s3cret too") == [503; 2]);
    assert_is(probe(&rig, "s3cret"), "olga");
}

#[test]
fn the_client_signs_in_as_oauth_says() {
    let endpoint = Endpoint::start();
    let rig = endpoint.rig().args(["--introspection-client-id", "map:warden"]).file("secret", "a+b\n");
    let rig = rig.args(["--introspection-client-secret-file", "secret"]).without_upstream().start();
    assert_turned_away(probe(&rig, "token"), INACTIVE);
    // map%3Awarden:a%2Bb
    assert_eq!(endpoint.state.lock().asked, [("token".into(), "Basic bWFwJTNBd2FyZGVuOmElMkJi".into())]);
}

#[test]
fn settings_that_cannot_work_stop_the_start() {
    let (endpoint, rig) = (Endpoint::start(), Rig::with().without_upstream().start());
    let url = endpoint.url();
    for (flags, reason) in [
        (format!("--introspection-url {url} --geonode {url}"), "not both"),
        (format!("--introspection-url {url} --introspection-client-id a"), "or neither"),
        (format!("--introspection-url {}", url.replace("//", "//a:s3cret@")), "cannot hold a login"),
        (format!("--oidc-discovery-url {url}"), "needs --oidc-issuer"),
        (format!("--geonode {url} --oidc-admin-role a"), "need --oidc-issuer or --introspection-url"),
    ] {
        let line = format!("doctor --upstream {} {flags}", rig.upstream().url());
        assert!(!rig.run(&line).assert_fails(reason).errors.contains("s3cret"));
    }
    let doctor = |url: &str| {
        rig.run(&format!("doctor --upstream {} --introspection-url {url}", rig.upstream().url())).out
    };
    assert!(doctor(&url).contains("The introspection endpoint answers"));
    assert!(doctor(&format!("{url} --oidc-audience account")).contains("the tokens of every client"));
    assert!(doctor(&format!("{url}ion")).contains("introspection: the answer was 404"));
}
