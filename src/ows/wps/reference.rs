//! What the URL of an input stands for.

use http::HeaderMap;
use http::header::HOST;

use super::execute::{Body, Reference};
use super::{InputSource, from_kvp, from_xml};
use crate::ows::wfs::{GetFeature, Version};
use crate::ows::{Endpoint, Exception, Incoming, Payload, Route, Scope, Service};
use crate::support::xml::{self, Element, Markup};

/// GeoServer answers such URLs itself, with no request and none of our limits.
pub(super) const INTERNAL: &str = "http://geoserver/";

/// The data port as the client reached it. URLs that lead back here are as good as internal ones.
pub struct OwnAddress(Option<String>);

impl OwnAddress {
    pub fn new(headers: &HeaderMap, base_path: &str) -> Self {
        Self(headers.get(HOST).and_then(|host| host.to_str().ok()).map(|host| format!("{host}{base_path}/")))
    }

    fn route(&self, address: &str) -> Option<Route> {
        let rest = address.strip_prefix("http://").or(address.strip_prefix("https://"))?;
        Route::parse(rest.strip_prefix(self.0.as_deref()?)?)
    }
}

impl Reference<'_, '_> {
    pub(super) fn read(self, site: &OwnAddress, depth: usize) -> Result<InputSource, Exception> {
        let (address, query) = self.url.split_once('?').unwrap_or((self.url, ""));
        let (route, scope) = match (address.strip_prefix(INTERNAL), site.route(address)) {
            (Some(path), _) => (Route::parse(path).ok_or_else(|| undetermined(address))?, None),
            (None, Some(route)) => (route.clone(), Some(route.scope)),
            (None, None) => return Ok(self.outside()),
        };
        let scope = scope.or((route.scope != Scope::default()).then(|| route.scope.clone()));
        let parsed;
        let root = match &self.body {
            Some(Body::Element(root)) => Some(*root),
            Some(Body::Text(text)) => {
                parsed = xml::parse(text).map_err(Exception::malformed)?;
                Some(parsed.root_element())
            }
            None => None,
        };
        let mut payload = Payload::read(Some(query), None, &[])?;
        let named = payload.kvp.get("SERVICE")?.filter(|_| root.is_none()).and_then(Service::named);
        let operation = match root {
            Some(root) => Some(root.name()),
            None => payload.kvp.get("REQUEST")?,
        };
        // GeoServer needs no operation here, since each service has one that can give an input.
        let service = match (operation.map(str::to_ascii_lowercase).as_deref(), &route.endpoint) {
            (Some("getfeature"), _) => Some(Service::Wfs),
            (Some("getcoverage"), _) => Some(Service::Wcs),
            (Some("execute"), _) => Some(Service::Wps),
            (None, Endpoint::Ows(of_path)) => named.or(*of_path),
            _ => None,
        };
        Ok(match (service, root) {
            (Some(Service::Wps), _) if depth + 1 >= MAX_CHAIN => {
                return Err(Exception::refused(format!("A chain may be at most {MAX_CHAIN} processes deep")));
            }
            (Some(Service::Wps), Some(root)) => {
                InputSource::Process(from_xml::execute(root, &|input| input.read(site, depth + 1))?.into())
            }
            (Some(Service::Wps), None) => InputSource::Process(
                from_kvp::execute(&payload.kvp, &|input| input.read(site, depth + 1))?.into(),
            ),
            (Some(Service::Wfs), Some(root)) => {
                let version = Version::of_element(root, root.attribute("version"))?;
                features(scope, GetFeature::from_xml(root, version)?)?
            }
            (Some(Service::Wfs), None) => {
                let version = payload.kvp.get("VERSION")?.unwrap_or(Version::V1_1.as_str()).to_owned();
                payload.kvp.set("SERVICE", "WFS").set("REQUEST", "GetFeature").set("VERSION", version);
                let headers = HeaderMap::new();
                features(scope, GetFeature::read(&Incoming::new(&route, &headers, &payload)?)?)?
            }
            (Some(Service::Wcs), root) => {
                payload.kvp.set("SERVICE", "WCS").set("REQUEST", "GetCoverage");
                payload.xml = root.map(|root| Markup::copy(root).into_text());
                InputSource::Coverage(scope, payload)
            }
            _ => return Err(undetermined(address)),
        })
    }

    fn outside(self) -> InputSource {
        let body = self.body.map(|body| match body {
            Body::Element(root) => Markup::copy(root).into_text(),
            Body::Text(text) => text,
        });
        InputSource::Outside { url: self.url.into(), body, headers: self.headers }
    }
}

/// A short URL can stand for many queries, so those are not kept while the other inputs are read.
fn features(scope: Option<Scope>, mut request: GetFeature) -> Result<InputSource, Exception> {
    request.format_options.keep_harmless();
    if request.expressions.len() > 1 {
        return Err(Exception::refused("An embedded GetFeature must hold one query"));
    }
    Ok(InputSource::Features(scope, request.into()))
}

fn undetermined(address: &str) -> Exception {
    Exception::refused(format!("An input from {address} must be a GetFeature, a GetCoverage or an Execute"))
}

/// The most processes that may feed each other in a row.
const MAX_CHAIN: usize = 16;
