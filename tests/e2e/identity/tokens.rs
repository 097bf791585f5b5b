mod claims;
mod providers;

use std::sync::Arc;

use axum::Json;
use axum::routing::get;
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use parking_lot::Mutex;
use ring::rand::SystemRandom;
use ring::signature::{ECDSA_P256_SHA256_FIXED_SIGNING as P256, EcdsaKeyPair, KeyPair};
use serde_json::{Value, json};

use super::*;
use crate::rig::{Certified, Setup, Stub};

fn encode(bytes: impl AsRef<[u8]>) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(bytes)
}

pub struct Key(&'static str, EcdsaKeyPair);

impl Key {
    pub fn new(id: &'static str) -> Self {
        let secret = EcdsaKeyPair::generate_pkcs8(&P256, &SystemRandom::new()).unwrap();
        Self(id, EcdsaKeyPair::from_pkcs8(&P256, secret.as_ref(), &SystemRandom::new()).unwrap())
    }

    pub fn public(&self) -> Value {
        let (x, y) = self.1.public_key().as_ref()[1..].split_at(32);
        json!({"kid": self.0, "kty": "EC", "crv": "P-256", "alg": "ES256", "x": encode(x), "y": encode(y)})
    }

    pub fn sign(&self, claims: &Value) -> String {
        self.sign_under(json!({}), claims)
    }

    fn sign_under(&self, mut header: Value, claims: &Value) -> String {
        (header["alg"], header["kid"]) = ("ES256".into(), self.0.into());
        let signed = unsigned(header, claims);
        format!("{signed}.{}", encode(self.1.sign(&SystemRandom::new(), signed.as_bytes()).unwrap()))
    }
}

fn unsigned(header: Value, claims: &Value) -> String {
    format!("{}.{}", encode(header.to_string()), encode(claims.to_string()))
}

struct Provider {
    server: Stub,
    authority: String,
    key: Key,
    published: Arc<Mutex<Value>>,
}

impl Provider {
    fn start() -> Self {
        let (key, tls) = (Key::new("first"), Certified::generate());
        let published = Arc::new(Mutex::new(json!({"keys": [{"kty": "unheard of"}, key.public()]})));
        let keys = published.clone();
        let discovery = async |headers: http::HeaderMap| {
            let issuer = format!("https://{}/realm", headers["host"].to_str().unwrap());
            Json(json!({"issuer": issuer, "jwks_uri": format!("{issuer}/keys")}))
        };
        let router = axum::Router::new()
            .route("/realm/.well-known/openid-configuration", get(discovery))
            .route("/realm/keys", get(async move || Json(keys.lock().clone())));
        Self { authority: tls.authority.clone(), server: Stub::start(router, Some(tls)), key, published }
    }

    fn rig(&self) -> Setup {
        let rig = Rig::with().file("ca.pem", &self.authority).args(["--tls-ca", "ca.pem"]);
        rig.args(["--oidc-issuer", &self.server.url("/realm"), "--oidc-audience", "maps"]).args([
            "--oidc-roles-claim",
            "realm_access.roles",
            "--oidc-admin-role",
            "wardens",
        ])
    }

    /// Good claims, but for the changes. A null removes one.
    fn claims(&self, changes: Value) -> Value {
        let issuer = self.server.url("/realm");
        let mut claims = json!({"iss": issuer, "aud": ["mail", "maps"], "sub": "olga", "exp": now() + 3600});
        let members = claims.as_object_mut().unwrap();
        members.extend(changes.as_object().unwrap().clone());
        members.retain(|_, value| !value.is_null());
        claims
    }

    fn token(&self, changes: Value) -> String {
        self.key.sign(&self.claims(changes))
    }
}

pub fn now() -> i64 {
    jiff::Timestamp::now().as_second()
}

pub fn bearing(client: Client, token: &str) -> Client {
    client.header("authorization", &format!("Bearer {token}"))
}

pub fn probe(rig: &Rig, token: &str) -> Reply {
    bearing(rig.user("guest"), token).get(PROBE)
}

#[test]
fn a_token_gives_the_rights_of_its_roles() {
    let provider = Provider::start();
    let rig = provider.rig().start();
    let token = provider.token(json!({"realm_access": {"roles": ["ROWS"]}}));
    let expected = rig.user("rows").get(LEASES);
    bearing(rig.user("guest"), &token).get(LEASES).assert_like(&expected);
    let by_url = rig.user("guest").get(format!("{LEASES}&access_token={token}"));
    by_url.assert_like(&expected);
    assert_is(rig.user("guest").get(&by_url.select("FeatureCollection/@next")[0]), "olga");
    assert!(!format!("{:?}", rig.upstream().take_requests()).contains(&token));
    bearing(rig.user("guest"), &provider.token(json!({}))).get(LEASES).assert_refused("leases");
}

#[test]
fn a_token_for_another_time_or_place_is_turned_away() {
    let provider = Provider::start();
    let rig = provider.rig().without_upstream().start();
    for (changes, reason) in [
        (json!({"exp": now() - 60}), "expired"),
        (json!({"exp": null}), "no claim"),
        (json!({"nbf": now() + 600}), "not valid yet"),
        (json!({"aud": "mail"}), "another audience"),
        (json!({"aud": null}), "no claim"),
        (json!({"iss": provider.server.url("/other")}), "another issuer"),
        (json!({"iss": ["other", provider.server.url("/realm")]}), "another issuer"),
        (json!({"iss": null}), "no claim"),
        (json!({"sub": ""}), "to name its user"),
    ] {
        let reply = probe(&rig, &provider.token(changes));
        assert!(reply.header("www-authenticate").starts_with("Bearer"), "{reason}: {reply:?}");
        assert_turned_away(reply, reason);
    }
}

#[test]
fn a_challenge_offers_tokens_only_where_they_are_taken() {
    let provider = Provider::start();
    for (setup, expected) in [(provider.rig(), &["Basic", "Bearer"][..]), (Rig::with(), &["Basic"])] {
        let rig = setup.without_upstream().start();
        for reply in [
            rig.user("guest").get("/wms?REQUIREAUTH=1"),
            admin_port(&rig).get("/rest/geofence/rules"),
            admin_port(&rig).get("/metrics"),
        ] {
            let challenges = reply.headers.get_all("www-authenticate").iter();
            let schemes: Vec<_> =
                challenges.filter_map(|it| it.to_str().unwrap().split(' ').next()).collect();
            assert_eq!((reply.status, &schemes[..]), (401, expected));
        }
    }
}

#[test]
fn what_else_the_provider_signs_is_turned_away() {
    let provider = Provider::start();
    let rig = provider.rig().without_upstream().start();
    let claims = provider.claims(json!({"exp": now() as f64 + 600.5}));
    let under = |header| probe(&rig, &provider.key.sign_under(header, &claims));
    for kind in ["JWT", "at+jwt", "application/AT+JWT"] {
        assert_is(under(json!({"typ": kind})), "olga");
    }
    assert_turned_away(under(json!({"typ": "logout+jwt"})), "not an access token");
    assert_turned_away(under(json!({"crit": ["unheard of"], "unheard of": "1"})), "malformed");
    let logout =
        provider.token(json!({"events": {"http://schemas.openid.net/event/backchannel-logout": {}}}));
    assert_turned_away(probe(&rig, &logout), "not an access token");

    let key = Key::new("for encryption");
    let mut published = key.public();
    published["key_ops"] = json!(["deriveKey"]);
    *provider.published.lock() = json!({"keys": [provider.key.public(), published]});
    assert_turned_away(probe(&rig, &key.sign(&claims)), "keys signed it");
}

#[test]
fn a_forged_token_is_turned_away() {
    let provider = Provider::start();
    let rig = provider.rig().without_upstream().start();
    let (good, claims) = (provider.token(json!({})), provider.claims(json!({"sub": "full"})));
    assert_is(probe(&rig, &good), "olga");
    let signature = good.rsplit('.').next().unwrap();
    let under = |algorithm| unsigned(json!({"alg": algorithm, "kid": "first"}), &claims);
    for (token, reason) in [
        (Key::new("first").sign(&claims), "keys signed it"),
        (Key::new("unknown").sign(&claims), "keys signed it"),
        (format!("{}.{signature}", under("ES256")), "keys signed it"),
        (format!("{}.{signature}", under("RS256")), "keys signed it"),
        (format!("{}.{signature}", under("HS256")), "shared secret"),
        (format!("{}.", under("none")), "not a signed JWT"),
        ("opaque".into(), "not a signed JWT"),
    ] {
        assert_turned_away(probe(&rig, &token), reason);
    }
}

#[test]
fn a_remembered_token_ends_with_its_time_its_user_or_its_key() {
    let provider = Provider::start();
    let rig = provider.rig().without_upstream().start();
    let (olgas, local) = (provider.token(json!({})), provider.token(json!({"sub": "rows"})));
    assert_is(probe(&rig, &olgas), "olga");
    assert_is(probe(&rig, &local), "rows");
    disable(&rig, "rows");
    assert!(probe(&rig, &local).header("www-authenticate").contains("invalid_token"));
    assert_turned_away(probe(&rig, &local), "disabled");

    let brief = provider.token(json!({"exp": now() + 2}));
    assert_is(probe(&rig, &brief), "olga");
    eventually(|| probe(&rig, &brief).text().contains("expired"));

    let next = Key::new("next");
    *provider.published.lock() = json!({"keys": [next.public()]});
    assert_is(probe(&rig, &next.sign(&provider.claims(json!({})))), "olga");
    assert_turned_away(probe(&rig, &olgas), "keys signed it");
}

#[test]
fn only_the_mapped_role_administers() {
    let provider = Provider::start();
    let rig = provider.rig().without_upstream().start();
    let status = |changes| administers(&bearing(admin_port(&rig), &provider.token(changes)));
    assert_eq!(status(json!({"realm_access": {"roles": ["wardens"]}})), 200);
    assert_eq!(status(json!({"realm_access": {"roles": ["ADMIN", "ROLE_ADMINISTRATOR"]}})), 403);
    assert_eq!(status(json!({"sub": "admin", "roles": ["wardens"]})), 403);
}

#[test]
fn known_keys_outlast_the_provider() {
    let provider = Provider::start();
    let rig = provider.rig().without_upstream().start();
    assert_is(probe(&rig, &provider.token(json!({}))), "olga");
    let (known, unknown) =
        (provider.token(json!({"sub": "piet"})), Key::new("next").sign(&provider.claims(json!({}))));
    drop(provider);
    assert_eq!(probe(&rig, &unknown).status, 503);
    assert_is(probe(&rig, &known), "piet");
}
