//! How clients reach the two ports.

use std::time::Duration;

use bytes::Bytes;
use http::Request;
use rustls::ClientConfig;
use url::Url;

use super::findings::Findings;
use crate::auth;
use crate::cli::config::Settings;
use crate::cli::outcome::Failure;
use crate::geoserver::upstream::{self, Upstream};

pub async fn check(
    findings: &mut Findings,
    settings: &Settings,
    identity: &auth::Settings,
    trust: ClientConfig,
) -> Result<(), Failure> {
    let ports = &settings.ports;
    let is_behind_proxy = ports.public_url.is_some() || !identity.proxies.trusted.is_empty();
    if ports.tls_cert.is_none() {
        let exposed = [("data", ports.listen, is_behind_proxy), ("admin", ports.admin_listen, false)];
        for (port, address, _) in
            exposed.iter().filter(|(_, at, shielded)| !shielded && !at.ip().is_loopback())
        {
            findings.warn(
                format!("The {port} port takes passwords without TLS on {address}"),
                "set --tls-cert and --tls-key, or keep the port to a private network",
            );
        }
    }
    match &ports.public_url {
        Some(url) => check_public_url(findings, url, trust).await?,
        None if is_behind_proxy => findings.warn(
            "There is a proxy in front, but links are made from each request's own scheme and host",
            "set --public-url",
        ),
        None => {}
    }
    if ports.public_url.is_some() && identity.proxies.trusted.is_empty() {
        findings.warn(
            "Behind a proxy, every client seems to have the proxy's address",
            "put that address in --trusted-proxy",
        );
    }
    Ok(())
}

async fn check_public_url(findings: &mut Findings, url: &Url, tls: ClientConfig) -> Result<(), Failure> {
    if url.scheme() == "http" {
        findings.warn("The public URL has no TLS, so passwords travel in the clear", "use https://");
    }
    let timeout = Duration::from_secs(15);
    let client = Upstream::new(upstream::Settings { urls: vec![url.clone()], login: None, timeout, tls })?;
    // It names no operation: mapwarden refuses it by itself, but only if the path arrives as it should.
    match client.relay(Request::get("/wms").body(Bytes::new())?).await {
        Ok(reply) if !reply.headers().contains_key("mapwarden-decision") => findings.fault(
            format!("{url} is answered by something else than mapwarden (HTTP {})", reply.status().as_u16()),
            "start the server, and have the proxy in front send that URL to the data port, never to GeoServer",
        ),
        Ok(reply) if reply.status() == 404 => findings.fault(
            format!("{url} reaches mapwarden under a path that it does not serve"),
            "have the proxy in front send it to the data port under the path of --upstream",
        ),
        Ok(_) => findings.fine(format!("{url} leads to mapwarden")),
        Err(error) => findings.warn(
            format!("{url} could not be tried: {}", error.to_string().replace("GeoServer", "it")),
            "start the server and the proxy in front, or correct --public-url",
        ),
    }
    Ok(())
}
