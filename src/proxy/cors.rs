//! Which web pages may read the data port's replies.

use http::header::{
    ACCESS_CONTROL_ALLOW_CREDENTIALS, ACCESS_CONTROL_ALLOW_HEADERS, ACCESS_CONTROL_ALLOW_METHODS,
    ACCESS_CONTROL_ALLOW_ORIGIN, ACCESS_CONTROL_EXPOSE_HEADERS, ACCESS_CONTROL_MAX_AGE,
    ACCESS_CONTROL_REQUEST_HEADERS, ALLOW, ORIGIN, VARY,
};
use http::{HeaderMap, HeaderValue, Response, StatusCode};

use super::report;
use crate::reply::{self, Body};

pub const METHODS: &str = "GET, HEAD, POST, OPTIONS";

#[derive(Debug, Default)]
pub struct Cors {
    /// Origins such as `https://maps.example.org`, which may use the browser's saved login.
    /// `*` admits every other page too, but only with credentials that the page itself supplies.
    pub origins: Vec<String>,
}

impl Cors {
    pub(super) fn preflight(&self, request: &HeaderMap) -> Response<Body> {
        let mut response = Response::new(reply::whole(""));
        *response.status_mut() = StatusCode::NO_CONTENT;
        let headers = response.headers_mut();
        headers.insert(ALLOW, HeaderValue::from_static(METHODS));
        if self.admit(request).is_some() {
            headers.insert(ACCESS_CONTROL_ALLOW_METHODS, HeaderValue::from_static(METHODS));
            headers.insert(ACCESS_CONTROL_MAX_AGE, HeaderValue::from_static("3600"));
            if let Some(wanted) = request.get(ACCESS_CONTROL_REQUEST_HEADERS) {
                headers.insert(ACCESS_CONTROL_ALLOW_HEADERS, wanted.clone());
            }
        }
        response
    }

    pub(super) fn write_headers(&self, request: &HeaderMap, response: &mut HeaderMap) {
        if !self.origins.is_empty() {
            response.append(VARY, HeaderValue::from_static("Origin"));
        }
        let Some(origin) = self.admit(request) else { return };
        if origin != "*" {
            response.insert(ACCESS_CONTROL_ALLOW_CREDENTIALS, HeaderValue::from_static("true"));
        }
        response.insert(ACCESS_CONTROL_ALLOW_ORIGIN, origin);
        response.insert(ACCESS_CONTROL_EXPOSE_HEADERS, HeaderValue::from_static(report::HEADERS));
    }

    fn admit(&self, request: &HeaderMap) -> Option<HeaderValue> {
        let origin = request.get(ORIGIN)?;
        let lists = |wanted: &[u8]| {
            self.origins.iter().any(|it| it.trim_end_matches('/').as_bytes().eq_ignore_ascii_case(wanted))
        };
        match lists(origin.as_bytes()) {
            true => Some(origin.clone()),
            false => lists(b"*").then(|| HeaderValue::from_static("*")),
        }
    }
}
