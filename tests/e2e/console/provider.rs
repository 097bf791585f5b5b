//! An OIDC provider at which olga is always signed in. It holds its client to PKCE and to its secret.

use std::collections::HashMap;
use std::sync::Arc;

use axum::extract::{Query, State};
use axum::response::Redirect;
use axum::routing::{get, post};
use axum::{Json, Router};
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use http::HeaderMap;
use parking_lot::Mutex;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::identity::tokens::Key;
use crate::rig::{Rig, Setup, Stub, basic};

type Parameters = HashMap<String, String>;

pub struct Provider {
    server: Stub,
    shared: Arc<Shared>,
}

struct Shared {
    key: Key,
    /// The authorization requests, by their codes.
    pending: Mutex<HashMap<String, Parameters>>,
    /// What the next ID tokens have in place of the right claims, and the claims of an access token.
    changes: Mutex<(Value, Option<Value>)>,
}

impl Provider {
    pub fn start() -> Self {
        let changes = Mutex::new((json!({}), None));
        let shared = Arc::new(Shared { key: Key::new("only"), pending: Mutex::default(), changes });
        let discovery = async |headers: HeaderMap| {
            let at = |path| format!("{}{path}", issuer(&headers));
            Json(json!({
                "issuer": at(""), "jwks_uri": at("/keys"),
                "authorization_endpoint": at("/authorize?tenant=1"), "token_endpoint": at("/token"),
            }))
        };
        let router = Router::new()
            .route("/.well-known/openid-configuration", get(discovery))
            .route(
                "/keys",
                get(async |State(it): State<Arc<Shared>>| Json(json!({"keys": [it.key.public()]}))),
            )
            .route("/authorize", get(authorize))
            .route("/token", post(token));
        Self { server: Stub::start(router.with_state(shared.clone()), None), shared }
    }

    pub fn rig(&self) -> Setup {
        let rig = Rig::with().without_upstream().env("MAPWARDEN_OIDC_CLIENT_SECRET", "hush");
        rig.args(["--oidc-issuer", &self.server.url(""), "--oidc-audience", "maps"]).args([
            "--oidc-client-id",
            "console",
            "--oidc-admin-role",
            "wardens",
        ])
    }

    pub fn issue(&self, id_token: Value, access_token: Option<Value>) {
        *self.shared.changes.lock() = (id_token, access_token);
    }
}

fn issuer(headers: &HeaderMap) -> String {
    format!("http://{}", headers["host"].to_str().unwrap())
}

async fn authorize(State(shared): State<Arc<Shared>>, Query(asked): Query<Parameters>) -> Redirect {
    let given =
        ["tenant", "response_type", "client_id", "scope", "code_challenge_method"].map(|name| &asked[name]);
    assert_eq!(given, ["1", "code", "console", "openid profile email", "S256"]);
    let code = rand::random::<u64>().to_string();
    let back = format!("{}?code={code}&state={}", asked["redirect_uri"], asked["state"]);
    shared.pending.lock().insert(code, asked);
    Redirect::to(&back)
}

async fn token(State(shared): State<Arc<Shared>>, headers: HeaderMap, body: String) -> Json<Value> {
    let form: Parameters = form_urlencoded::parse(body.as_bytes()).into_owned().collect();
    let challenge = BASE64_URL_SAFE_NO_PAD.encode(Sha256::digest(&form["code_verifier"]));
    let asked = shared.pending.lock().remove(&form["code"]).filter(|asked| {
        (&asked["code_challenge"], &asked["redirect_uri"]) == (&challenge, &form["redirect_uri"])
            && headers["authorization"] == basic("console", "hush")
    });
    let Some(asked) = asked else { return Json(json!({"error": "invalid_grant"})) };
    let sign = |mut claims: Value, changes: &Value| {
        let common =
            json!({"iss": issuer(&headers), "sub": "olga", "exp": jiff::Timestamp::now().as_second() + 300});
        claims
            .as_object_mut()
            .unwrap()
            .extend([&common, changes].into_iter().flat_map(|it| it.as_object().unwrap().clone()));
        shared.key.sign(&claims)
    };
    let (id_token, access_token) = &*shared.changes.lock();
    Json(json!({
        "id_token": sign(json!({"aud": "console", "nonce": asked["nonce"], "roles": ["wardens"]}), id_token),
        "access_token": access_token.as_ref().map_or("opaque".into(), |claims| sign(json!({"aud": "maps"}), claims)),
    }))
}
