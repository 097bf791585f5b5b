//! The path and method of a request, once its spellings are normalised: `/geoserver/rest`, a format suffix,
//! a trailing slash, `?method=`. The router and the guard both see only the normalised form.

use std::time::Instant;

use axum::extract::Request;
use http::{Method, Uri};
use percent_encoding::percent_decode_str;

use super::Error;
use super::render::Format;

/// The API that a path belongs to. It decides how an error looks.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum ApiFamily {
    /// GeoServer's `/rest`, with the embedded GeoFence API.
    GeoServer,
    Standalone,
    Authz,
    Own,
}

#[derive(Debug, Clone)]
pub struct Target {
    pub family: ApiFamily,
    /// Still percent-encoded.
    pub path: String,
    pub suffix: Option<Format>,
    /// The request as it was sent.
    pub uri: Uri,
    pub method: Method,
    pub received: Instant,
    /// The path before [`unalias`].
    spelling: String,
}

fn is_under(path: &str, base: &str) -> bool {
    path.strip_prefix(base).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// The one path of a call that GeoServer's manual and its releases spell in several ways.
fn unalias(path: &str, method: &Method) -> String {
    let segments: Vec<&str> = path.split('/').collect();
    let (base, rest) = match segments.as_slice() {
        ["", "rest", "ruleCache", rest @ ..] | ["", "rest", "geofence", "cache", rest @ ..] => {
            return format!("/rest/geofence/ruleCache/{}", rest.join("/"));
        }
        ["", "rest", "security", base @ ("usergroup" | "roles"), rest @ ..]
        | ["", "rest", base @ ("usergroup" | "roles"), rest @ ..] => (*base, rest),
        _ => return path.to_owned(),
    };
    let rest = match (base, rest.strip_prefix(&["service", "default"]).unwrap_or(rest)) {
        ("usergroup", [user, "group", group]) if !method.is_safe() => vec!["user", user, "group", group],
        ("roles", ["user", user, "roles"] | ["default", "user", user, "roles"]) if method.is_safe() => {
            vec!["user", user]
        }
        (_, rest) => rest.to_vec(),
    };
    [&["/rest/security", base], rest.as_slice()].concat().join("/")
}

impl Target {
    pub fn of(request: &Request) -> Self {
        let sent = request.uri().path();
        let whole = match sent.strip_prefix("/geoserver") {
            // Where early releases of the embedded GeoFence served their rules.
            Some(rest) if is_under(rest, "/geofence/rest") => {
                rest.replacen("/geofence/rest", "/rest/geofence", 1)
            }
            Some(rest) if is_under(rest, "/rest") => rest.to_owned(),
            _ => sent.to_owned(),
        };
        let (bare, suffix) = match whole.rsplit_once('.') {
            Some((bare, "json")) => (bare, Some(Format::Json)),
            Some((bare, "xml")) => (bare, Some(Format::Xml)),
            _ => (whole.as_str(), None),
        };
        let family = match bare {
            _ if is_under(bare, "/rest") => ApiFamily::GeoServer,
            _ if is_under(bare, "/geofence/rest") => ApiFamily::Standalone,
            _ if is_under(bare, "/authzStandardApi") => ApiFamily::Authz,
            _ => ApiFamily::Own,
        };
        // The standalone API has no suffixes, so there `a.xml` is a name and must not reach `a`.
        let ends_in_name = matches!(bare.rsplit('/').nth(1), Some("name" | "count"));
        let (path, suffix) = match family {
            ApiFamily::Own => (whole.as_str(), None),
            ApiFamily::Standalone if ends_in_name => (whole.as_str(), None),
            _ => (bare, suffix),
        };
        let spelling =
            Some(path.trim_end_matches('/')).filter(|path| !path.is_empty()).unwrap_or("/").to_owned();
        let (uri, method) = (request.uri().clone(), request.method().clone());
        Self {
            family,
            path: unalias(&spelling, &method),
            suffix,
            uri,
            method,
            received: Instant::now(),
            spelling,
        }
    }

    /// Rewrites the request to the normalised form.
    pub fn apply(&self, request: &mut Request) -> Result<(), Error> {
        let query = self.uri.query();
        let folded = query.map_or_else(|| self.path.clone(), |query| format!("{}?{query}", self.path));
        *request.uri_mut() = folded.parse().map_err(|_| Error::invalid("the path is not a valid URI"))?;
        let mut parameters = form_urlencoded::parse(query.unwrap_or_default().as_bytes());
        if self.family == ApiFamily::Authz
            && let Some((_, method)) = parameters.find(|(name, _)| name.eq_ignore_ascii_case("method"))
        {
            let methods = [
                ("GET", &Method::GET),
                ("POST", &Method::POST),
                ("PUT", &Method::PUT),
                ("DELETE", &Method::DELETE),
            ];
            *request.method_mut() = super::body::choice("method", &method, &methods)?.clone();
        }
        request.extensions_mut().insert(self.clone());
        Ok(())
    }

    pub fn is_under(&self, base: &str) -> bool {
        is_under(&self.path, base)
    }

    /// Whether the call is spelt as in the manual, which also gives other statuses than GeoServer does.
    pub fn follows_manual(&self) -> bool {
        is_under(&self.spelling, "/rest/usergroup") || is_under(&self.spelling, "/rest/roles")
    }

    /// GeoFence moves rules with a GET.
    pub fn moves_rules(&self) -> bool {
        self.path.ends_with("rules/move")
    }

    /// The paths that REST rules match. An encoded slash stays encoded, so a name cannot pose as two segments.
    pub fn decoded_paths(&self) -> [String; 2] {
        let decode = |segment| percent_decode_str(segment).decode_utf8_lossy().replace('/', "%2F");
        [&self.path, &self.spelling].map(|path| path.split('/').map(decode).collect::<Vec<_>>().join("/"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_fold_to_one_path() {
        for (sent, path, suffix) in [
            ("/geoserver/rest/geofence/rules/", "/rest/geofence/rules", None),
            ("/geoserver/geofence/rest/rules/count.json", "/rest/geofence/rules/count", Some(Format::Json)),
            ("/rest/security/roles/.xml", "/rest/security/roles", Some(Format::Xml)),
            ("/rest/usergroup/user/a.json/", "/rest/security/usergroup/user/a.json", None),
            ("/rest/roles/service/default/user/a/roles", "/rest/security/roles/user/a", None),
            ("/geoserver/rest/ruleCache/info", "/rest/geofence/ruleCache/info", None),
            ("/geofence/rest/users/name/a.xml", "/geofence/rest/users/name/a.xml", None),
            ("/authzStandardApi.json", "/authzStandardApi", Some(Format::Json)),
            ("/api/v1/openapi.json", "/api/v1/openapi.json", None),
            ("/geoserver/restless", "/geoserver/restless", None),
            ("/", "/", None),
        ] {
            let target = Target::of(&Request::get(sent).body(Default::default()).unwrap());
            assert_eq!((target.path.as_str(), target.suffix), (path, suffix), "{sent}");
        }
    }
}
