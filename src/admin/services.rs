//! The data port's paths on the admin port. GeoNode has one base URL for GeoServer's REST API, maps and downloads.

use std::net::SocketAddr;

use axum::extract::{ConnectInfo, Request};
use axum::response::{IntoResponse, Response};
use http::HeaderValue;
use http::header::{CONTENT_SECURITY_POLICY, ORIGIN};

use super::guard::cross_site;
use super::target::{ApiFamily, Target};
use super::{Error, State};
use crate::server::listen::Peer;

const BASE: &str = "/geoserver";

/// Whether the path lies beside GeoServer's REST API, and belongs to no API of this port.
pub fn covers(request: &Request) -> bool {
    let target = Target::of(request);
    target.family == ApiFamily::Own && target.is_under(BASE)
}

/// The data port's own answer: the same sign-in, rules and log.
pub async fn answer(state: &State, mut request: Request) -> Result<Response, Error> {
    let address = request.extensions().get::<ConnectInfo<SocketAddr>>().map(|peer| peer.0);
    let address = address.ok_or_else(|| Error::internal("the caller's address is not known"))?;
    let target = request.uri().path_and_query().and_then(|target| target.as_str().strip_prefix(BASE));
    let target = format!("{}{}", state.upstream.path(), target.unwrap_or_default());
    let mut uri = request.uri().clone().into_parts();
    uri.path_and_query = Some(target.try_into().map_err(Error::invalid)?);
    *request.uri_mut() = uri.try_into().map_err(Error::invalid)?;
    // A browser keeps an administrator's login for this origin. So no other page may make a change or read
    // a reply, and no script in a reply may run.
    cross_site::check(request.uri(), request.method(), !request.method().is_safe(), request.headers())?;
    request.headers_mut().remove(ORIGIN);
    let mut response = state.proxy.clone().handle(request, Peer { address, tls: state.settings.tls }).await;
    response.headers_mut().append(CONTENT_SECURITY_POLICY, HeaderValue::from_static("sandbox"));
    Ok(response.into_response())
}
