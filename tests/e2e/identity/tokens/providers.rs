//! What real providers and networks do beside the plain form of OpenID Connect.

use axum::extract::Request;
use p521::ecdsa::signature::Signer;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

use super::*;
use crate::identity::introspection::Endpoint;
use crate::rig::RUNTIME;

/// Serves a discovery document at `target`, with these members. `SERVER` in them is its own URL.
fn discovered_at(target: &'static str, members: Value, key: &Key) -> Stub {
    let keys = json!({"keys": [key.public()]});
    let document = async move |request: Request| {
        let server = format!("http://{}", request.headers()["host"].to_str().unwrap());
        let mut members = members.clone();
        members["jwks_uri"] = "SERVER/keys".into();
        match request.uri().to_string().as_str() {
            "/keys" => Ok(keys.to_string()),
            asked if asked == target => Ok(members.to_string().replace("SERVER", &server)),
            _ => Err(http::StatusCode::NOT_FOUND),
        }
    };
    Stub::start(axum::Router::new().fallback(document), None)
}

#[test]
fn ad_fs_gives_access_tokens_an_issuer_of_their_own() {
    const DISCOVERY: &str = "/adfs/.well-known/openid-configuration";
    let key = Key::new("first");
    let members = json!({"issuer": "SERVER/adfs", "access_token_issuer": "SERVER/adfs/services/trust"});
    let server = discovered_at(DISCOVERY, members, &key);
    let token = |issuer: &str| {
        let audience = "microsoft:identityserver:maps";
        key.sign(&json!({"iss": server.url(issuer), "aud": audience, "upn": "ana@example.org", "exp": now() + 600}))
    };
    let (own, trust) = (server.url("/adfs"), server.url("/adfs/services/trust"));
    for flags in [
        &["--oidc-issuer", &own][..],
        &["--oidc-issuer", &trust, "--oidc-discovery-url", &server.url(DISCOVERY)],
    ] {
        let rig = Rig::with().args(flags.iter().copied()).args(["--oidc-user-claim", "upn"]);
        let rig = rig.args(["--oidc-audience", "microsoft:identityserver:maps"]).without_upstream().start();
        assert_is(probe(&rig, &token("/adfs/services/trust")), "ana@example.org");
        assert_turned_away(probe(&rig, &token("/adfs/services")), "another issuer");
    }
}

#[test]
fn azure_b2c_has_its_discovery_document_apart_from_its_issuer() {
    const DISCOVERY: &str = "/example.onmicrosoft.com/v2.0/.well-known/openid-configuration?p=B2C_1_signin";
    let key = Key::new("first");
    let server = discovered_at(DISCOVERY, json!({"issuer": "SERVER/tenant-id/v2.0/"}), &key);
    let status = |issuer: &str| {
        let issuer = server.url(issuer);
        let rig =
            Rig::with().args(["--oidc-issuer", &issuer, "--oidc-discovery-url", &server.url(DISCOVERY)]);
        let rig = rig.args(["--oidc-audience", "maps"]).without_upstream().start();
        let claims = json!({"iss": issuer, "aud": "maps", "sub": "olga", "nonce": "a", "exp": now() + 600});
        let reply = probe(&rig, &key.sign(&claims));
        (reply.status == 503, reply.header("mapwarden-user") == "olga")
    };
    assert_eq!(["/tenant-id/v2.0/", "/other-id/v2.0/"].map(status), [(false, true), (true, false)]);
}

#[test]
fn es512_is_verified() {
    let provider = Provider::start();
    let [own, other] = [1, 2]
        .map(|last| p521::ecdsa::SigningKey::from_slice(&[&[0][..], &[7; 64], &[last]].concat()).unwrap());
    let point = own.verifying_key().to_sec1_point(false);
    let (x, y) = point.as_bytes()[1..].split_at(66);
    *provider.published.lock() = json!({"keys": [{"kid": "big", "kty": "EC", "crv": "P-521", "alg": "ES512", "x": encode(x), "y": encode(y)}]});
    let signed = unsigned(json!({"alg": "ES512", "kid": "big"}), &provider.claims(json!({})));
    let [good, forged] = [own, other].map(|key| {
        let signature: p521::ecdsa::Signature = key.sign(signed.as_bytes());
        format!("{signed}.{}", encode(signature.to_bytes()))
    });
    let rig = provider.rig().without_upstream().start();
    assert_is(probe(&rig, &good), "olga");
    assert_turned_away(probe(&rig, &forged), "keys signed it");
}

#[test]
fn introspection_ends_a_revoked_jwt_early() {
    let (provider, endpoint) = (Provider::start(), Endpoint::start());
    let rig = provider.rig().args(["--introspection-url", &endpoint.url(), "--introspection-cache", "0.2"]);
    let rig = rig.without_upstream().start();
    assert_turned_away(probe(&rig, &Key::new("first").sign(&provider.claims(json!({})))), "keys signed it");
    assert_eq!(endpoint.questions(), 0);

    let token = provider.token(json!({}));
    endpoint.issue(&token, json!({}));
    endpoint.issue("an.opaque.one", json!({"sub": "piet", "username": "Piet", "aud": "maps"}));
    assert_is(probe(&rig, &token), "olga");
    assert_is(probe(&rig, "an.opaque.one"), "piet");
    let irrevocable = provider.token(json!({"sub": "quin"}));
    endpoint.answer(&irrevocable, 400, json!({"error": "unsupported_token_type"}));
    assert_is(probe(&rig, &irrevocable), "quin");
    endpoint.revoke(&token);
    eventually(|| probe(&rig, &token).text().contains("has been revoked"));
    drop(endpoint);
    eventually(|| probe(&rig, &provider.token(json!({}))).status == 503);
}

/// A proxy that opens tunnels to one server. It gives its URL, with a login, and the head of each request.
fn tunnels_to(server: &Stub) -> (String, Arc<Mutex<Vec<String>>>) {
    let listener = RUNTIME.block_on(TcpListener::bind("127.0.0.1:0")).unwrap();
    let url = format!("http://ana:s3cret@{}", listener.local_addr().unwrap());
    let (target, heads) = (server.url("").replace("https://", ""), Arc::<Mutex<Vec<_>>>::default());
    let seen = heads.clone();
    let tunnel = async move |mut client: TcpStream| {
        let mut head = String::new();
        while !head.ends_with("\r\n\r\n") {
            head.push(client.read_u8().await?.into());
        }
        seen.lock().push(head);
        let mut server = TcpStream::connect(&target).await?;
        client.write_all(b"HTTP/1.1 200 OK\r\n\r\n").await?;
        tokio::io::copy_bidirectional(&mut client, &mut server).await
    };
    RUNTIME.spawn(async move {
        while let Ok((client, _)) = listener.accept().await {
            let tunnel = tunnel.clone();
            tokio::spawn(async move { tunnel(client).await });
        }
    });
    (url, heads)
}

/// The Base64 of `ana:s3cret`.
const PROXY_LOGIN: &str = "Basic YW5hOnMzY3JldA==";

#[test]
fn the_provider_is_reached_through_the_https_proxy() {
    let provider = Provider::start();
    let (proxy, heads) = tunnels_to(&provider.server);
    let setup = || provider.rig().env("HTTPS_PROXY", &proxy).without_upstream();
    assert_is(probe(&setup().env("NO_PROXY", "127.0.0.1").start(), &provider.token(json!({}))), "olga");
    assert!(heads.lock().is_empty());

    let rig = setup().start();
    assert_is(probe(&rig, &provider.token(json!({}))), "olga");
    let head = heads.lock()[0].clone();
    assert!(head.starts_with(&provider.server.url(" ").replace("https://", "CONNECT ")), "{head}");
    assert!(head.contains(PROXY_LOGIN), "{head}");

    // The tunnel leads to a server with another authority's certificate.
    let (impostor, token) = (Provider::start(), provider.token(json!({})));
    let rig = provider.rig().env("HTTPS_PROXY", &tunnels_to(&impostor.server).0).without_upstream().start();
    assert_eq!(probe(&rig, &token).status, 503);
    assert!(!rig.log_with("through the proxy").contains("s3cret"));
}

#[test]
fn a_plain_request_goes_to_the_http_proxy_with_its_whole_url() {
    let endpoint = Endpoint::start();
    let url = endpoint.url();
    let relayed = async move |request: Request| {
        let is_right =
            request.uri() == url.as_str() && request.headers()["proxy-authorization"] == PROXY_LOGIN;
        Json(json!({"active": is_right, "username": "olga"}))
    };
    let proxy = Stub::start(axum::Router::new().fallback(relayed), None);
    let rig = Rig::with().env("http_proxy", &proxy.url("").replace("//", "//ana:s3cret@"));
    let rig = rig.args(["--introspection-url", &endpoint.url()]).without_upstream().start();
    assert_is(probe(&rig, "token"), "olga");
    assert_eq!(endpoint.questions(), 0);
}
