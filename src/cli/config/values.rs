//! The kinds of value that settings take.

use std::convert::Infallible;
use std::net::{IpAddr, SocketAddr};
use std::ops::RangeInclusive;
use std::time::Duration;

use http::HeaderName;
use ipnet::IpNet;
use url::Url;

use crate::auth;

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.trim().parse().ok().filter(|seconds| (0.001..=1e7).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("expected a number of seconds above zero, such as 30 or 0.5")
}

pub fn web_url(text: &str) -> Result<Url, &'static str> {
    let url = Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
    let url = url.ok_or("expected a URL that starts with http:// or https://")?;
    match url.query().or(url.fragment()) {
        Some(_) => Err("the URL must end before any ? or #"),
        None => Ok(url),
    }
}

pub fn has_login(url: &Url) -> bool {
    !url.username().is_empty() || url.password().is_some()
}

/// One of a list, which people write with a space after each comma.
pub fn name(text: &str) -> Result<String, Infallible> {
    Ok(text.trim().into())
}

pub fn socket(text: &str) -> Result<SocketAddr, &'static str> {
    text.trim().parse().map_err(|_| "expected an IP address and a port, such as 127.0.0.1:8000")
}

pub fn within<T: TryFrom<u64>>(range: RangeInclusive<u64>) -> impl Fn(&str) -> Result<T, String> + Clone {
    move |text| {
        let number = text.trim().parse().ok().filter(|number| range.contains(number));
        number.and_then(|number| T::try_from(number).ok()).ok_or_else(|| match (range.start(), range.end()) {
            (least, &u64::MAX) => format!("expected a whole number of {least} or more, without a unit"),
            (least, most) => format!("expected a whole number from {least} to {most}, without a unit"),
        })
    }
}

pub fn ldap_url(text: &str) -> Result<Url, &'static str> {
    let url = Url::parse(text).ok().filter(|url| matches!(url.scheme(), "ldap" | "ldaps") && url.has_host());
    url.filter(|url| matches!(url.path(), "" | "/"))
        .ok_or("expected ldap://HOST[:PORT] or ldaps://HOST[:PORT]; the base goes in --ldap-base")
}

pub fn origin(text: &str) -> Result<String, &'static str> {
    if text.trim() == "*" {
        return Ok("*".into());
    }
    let url = web_url(text).ok().filter(|url| url.path() == "/" && !text.contains('*'));
    url.map(|url| url.origin().ascii_serialization())
        .ok_or("expected * or an origin with no path, such as https://maps.example.org")
}

pub fn path_prefix(text: &str) -> Result<String, &'static str> {
    match text.trim().trim_end_matches('/') {
        path if path.starts_with('/') => Ok(path.into()),
        _ => Err("expected a path below GeoServer's own, such as /web"),
    }
}

/// In upper case, as requests are read.
pub fn parameter(text: &str) -> Result<String, &'static str> {
    match auth::is_credential(text.trim()) {
        true => Err("a key or a token is never passed on to GeoServer"),
        false => Ok(text.trim().to_uppercase()),
    }
}

pub fn network(text: &str) -> Result<IpNet, &'static str> {
    let text = text.trim();
    let single = text.parse().map(|address: IpAddr| address.to_canonical().into());
    single.or_else(|_| text.parse()).map_err(|_| "expected an IP address, or a range such as 10.0.0.0/8")
}

pub fn attribute_header(text: &str) -> Result<(String, HeaderName), &'static str> {
    let pair = text.split_once('=').filter(|(name, _)| !name.trim().is_empty());
    pair.and_then(|(name, header)| Some((name.trim().into(), header.trim().parse().ok()?)))
        .ok_or("expected ATTRIBUTE=HEADER, such as org=sec-org")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_brought_to_the_form_that_requests_have() {
        assert_eq!(origin(" HTTPS://Maps.example.org:443/").unwrap(), "https://maps.example.org");
        assert_eq!(network("::ffff:10.0.0.1").unwrap().to_string(), "10.0.0.1/32");
        assert_eq!(path_prefix("/web/").unwrap(), "/web");
        assert_eq!(seconds("0.5").unwrap(), Duration::from_millis(500));
    }

    #[test]
    fn values_that_could_never_work_are_refused() {
        for text in ["0", "-1", "NaN", "inf", "1e30", "5s"] {
            assert!(seconds(text).is_err(), "{text}");
        }
        for text in ["example.org", "https://example.org/map", "https://*.example.org"] {
            assert!(origin(text).is_err(), "{text}");
        }
        assert!(path_prefix("/").is_err());
        assert!(web_url("localhost:8080/geoserver").is_err());
    }
}
