//! A passed path under another public URL than the one that GeoServer is asked at.

use http::header::{HOST, LOCATION, ORIGIN, REFERER, SET_COOKIE};
use http::{HeaderMap, HeaderName, HeaderValue};
use url::Url;

use crate::reply::Links;

/// Wicket answers a script's request with the last, in place of a redirect.
const REDIRECTS: [HeaderName; 3] =
    [LOCATION, http::header::CONTENT_LOCATION, HeaderName::from_static("ajax-location")];

pub struct Relocation {
    /// What GeoServer takes its own URL to be, from the request's `Host`.
    seen: Url,
    public: Url,
    /// `None` if GeoServer's links are right as they are.
    pub links: Option<Links>,
}

impl Relocation {
    /// `upstream` are GeoServer's URLs, and `advertised` is what the links in its capabilities start with.
    pub fn new(
        sent: &HeaderMap,
        upstream: &[String],
        advertised: Option<String>,
        public: &str,
    ) -> Option<Self> {
        let first = Url::parse(upstream.first()?).ok()?;
        let host = sent.get(HOST).and_then(|host| host.to_str().ok()).unwrap_or(first.authority());
        let seen = Url::parse(&format!("{}://{host}{}", first.scheme(), first.path())).ok()?;
        // A page may show GeoServer's own address as data, such as a store's URL. Only a proxy base URL is a link.
        let proxy_base = advertised.and_then(|base| Url::parse(&base).ok());
        let proxy_base = proxy_base.filter(|base| !upstream.iter().any(|own| own == bare(base)));
        let public = Url::parse(public).ok()?;
        let bases: Vec<_> =
            proxy_base.iter().chain([&seen]).map(bare).filter(|base| *base != bare(&public)).collect();
        let links = (!bases.is_empty()).then(|| Links::exact(bases, public.as_str()));
        Some(Self { seen, public, links })
    }

    /// GeoServer refuses a form from another origin than the one that it sees. Other sites' origins stay foreign.
    pub fn adapt_request(&self, headers: &mut HeaderMap) {
        for name in [ORIGIN, REFERER] {
            let url = headers.get(&name).and_then(|value| Url::parse(value.to_str().ok()?).ok());
            let Some(url) = url.filter(|url| url.origin() == self.public.origin()) else { continue };
            let below = below(url.as_str(), bare(&self.public)).filter(|_| name == REFERER);
            let seen = match below {
                Some(rest) => format!("{}{rest}", bare(&self.seen)),
                None => self.seen.origin().ascii_serialization(),
            };
            if let Ok(seen) = HeaderValue::try_from(seen) {
                headers.insert(name, seen);
            }
        }
    }

    pub fn adapt_response(&self, headers: &mut HeaderMap) {
        for (name, value) in headers {
            let Ok(text) = value.to_str() else { continue };
            let adapted = if name == SET_COOKIE {
                self.cookie(text)
            } else if !REDIRECTS.contains(name) {
                continue;
            } else if let Some(path) = self.path(text) {
                path
            } else {
                *value = self.links.iter().fold(value.clone(), |value, links| links.in_header(&value));
                continue;
            };
            if let Ok(adapted) = adapted.try_into() {
                *value = adapted;
            }
        }
    }

    /// The public form of a path below GeoServer's own.
    fn path(&self, path: &str) -> Option<String> {
        let rest = below(path, self.seen.path().trim_end_matches('/'))
            .filter(|_| path.starts_with('/') && !path.starts_with("//"))?;
        let public = format!("{}{rest}", self.public.path().trim_end_matches('/'));
        Some(if public.starts_with('/') { public } else { format!("/{public}") })
    }

    fn cookie(&self, cookie: &str) -> String {
        let mut parts: Vec<String> = cookie.split(';').map(|part| part.trim().into()).collect();
        for part in parts.iter_mut().skip(1) {
            let path = part.split_once('=').filter(|(name, _)| name.eq_ignore_ascii_case("path"));
            if let Some(path) = path.and_then(|(_, path)| self.path(path)) {
                *part = format!("Path={path}");
            }
        }
        if self.public.scheme() == "https" && !parts.iter().any(|part| part.eq_ignore_ascii_case("secure")) {
            parts.push("Secure".into());
        }
        parts.join("; ")
    }
}

fn bare(url: &Url) -> &str {
    url.as_str().trim_end_matches('/')
}

fn below<'a>(text: &'a str, base: &str) -> Option<&'a str> {
    text.strip_prefix(base).filter(|rest| rest.is_empty() || rest.starts_with(['/', '?', ';']))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn headers(lines: &[(&'static str, &str)]) -> HeaderMap {
        lines.iter().map(|(name, value)| (HeaderName::from_static(name), value.parse().unwrap())).collect()
    }

    fn relocation(public: &str) -> Relocation {
        let upstream = ["http://gs:8080/geoserver".to_owned()];
        Relocation::new(&headers(&[("host", "inner:8000")]), &upstream, Some(upstream[0].clone()), public)
            .unwrap()
    }

    #[test]
    fn redirects_and_cookies_lead_to_the_public_url() {
        for (public, name, sent, expected) in [
            (
                "https://a.example/geo",
                "location",
                "http://inner:8000/geoserver/web",
                "https://a.example/geo/web",
            ),
            ("https://a.example/geo", "location", "/geoserver/web/?0", "/geo/web/?0"),
            ("https://a.example/geo", "location", "/geoserver2/web", "/geoserver2/web"),
            ("https://a.example/geo", "ajax-location", "./?1", "./?1"),
            (
                "https://a.example/geo",
                "set-cookie",
                "a=1; path=/geoserver; HttpOnly",
                "a=1; Path=/geo; HttpOnly; Secure",
            ),
            ("http://a.example", "set-cookie", "a=1;Path=/geoserver", "a=1; Path=/"),
        ] {
            let mut reply = headers(&[(name, sent)]);
            relocation(public).adapt_response(&mut reply);
            assert_eq!(reply[name], expected);
        }
        assert!(relocation("http://inner:8000/geoserver").links.is_none());
    }

    #[test]
    fn only_our_own_origin_becomes_geoservers() {
        for (name, sent, expected) in [
            ("origin", "https://a.example", "http://inner:8000"),
            ("referer", "https://a.example/geo/web/?0", "http://inner:8000/geoserver/web/?0"),
            ("origin", "https://a.example.org", "https://a.example.org"),
            ("origin", "null", "null"),
        ] {
            let mut request = headers(&[(name, sent)]);
            relocation("https://a.example/geo").adapt_request(&mut request);
            assert_eq!(request[name], expected);
        }
    }
}
