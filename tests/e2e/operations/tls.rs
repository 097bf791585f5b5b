use std::net::SocketAddr;
use std::sync::Arc;

use bytes::Bytes;
use http_body_util::Empty;
use hyper_util::rt::{TokioExecutor, TokioIo};

use super::*;
use crate::rig::RUNTIME;

/// The status of a GET over HTTP/2, or `None` if the server's certificate is not this one.
fn get_h2(address: SocketAddr, path: &str, expected: &Certified) -> Option<u16> {
    let mut config = expected.trust();
    config.alpn_protocols = vec![b"h2".to_vec()];
    RUNTIME.block_on(async {
        let stream = tokio::net::TcpStream::connect(address).await.unwrap();
        let connector = tokio_rustls::TlsConnector::from(Arc::new(config));
        let stream = TokioIo::new(connector.connect(address.ip().into(), stream).await.ok()?);
        let (mut sender, connection) =
            hyper::client::conn::http2::handshake(TokioExecutor::new(), stream).await.unwrap();
        tokio::spawn(connection);
        let request =
            http::Request::get(format!("https://{address}{path}")).body(Empty::<Bytes>::new()).unwrap();
        Some(sender.send_request(request).await.unwrap().status().as_u16())
    })
}

#[test]
fn both_ports_speak_http2_over_tls_and_follow_a_renewal() {
    let (old, new, server) = (Certified::generate(), Certified::generate(), files("content", None));
    let rig = in_front_of(&[&server]).file("cert.pem", &old.certificate).file("key.pem", &old.key);
    let rig = rig.args(["--tls-cert", "cert.pem", "--tls-key", "key.pem"]).start();
    let both = |expected| {
        let long = format!("/geoserver/www/file?{}", "a".repeat(50_000));
        [get_h2(rig.data_address(), &long, expected), get_h2(rig.admin_address(), "/healthz", expected)]
    };
    assert_eq!(both(&old), [Some(200); 2]);
    assert!(rig.admin().try_call("/healthz").is_err());

    std::fs::write(rig.path("cert.pem"), &new.certificate).unwrap();
    rig.log_with("this is not the key of");
    assert_eq!(both(&old), [Some(200); 2]);
    std::fs::write(rig.path("key.pem"), &new.key).unwrap();
    eventually(|| both(&new) == [Some(200); 2]);
    assert_eq!(both(&old), [None; 2]);
}

#[test]
fn an_upstream_over_tls_needs_its_authority() {
    let certified = Certified::generate();
    let server = files("content", Some(certified.clone()));
    let get = |authority: &str| {
        let rig = in_front_of(&[&server]).file("ca.pem", authority).args(["--tls-ca", "ca.pem"]).start();
        rig.user("guest").get("/www/file")
    };
    assert_eq!(get(&certified.authority).text(), "content");
    assert_eq!(get(&Certified::generate().authority).assert_contains("certificate").status, 502);
}
