//! A browser that remembers Basic credentials sends them for any page that asks.
//! Changes are therefore taken only from this port's own pages, and from programs.

use http::header::{HOST, ORIGIN, USER_AGENT};
use http::{HeaderMap, Method, Uri};

use crate::admin::Error;

/// `method` is the one that was sent. `?method=` and GeoFence's move make changes with a GET.
pub fn check(uri: &Uri, method: &Method, changes: bool, headers: &HeaderMap) -> Result<(), Error> {
    if !changes {
        return Ok(());
    }
    let header = |name: &str| headers.get(name).map(|value| value.to_str().unwrap_or_default());
    let trusted = match (header("sec-fetch-site"), header(ORIGIN.as_str())) {
        (Some(site), _) => site == "same-origin",
        (None, Some(origin)) => {
            let own = header(HOST.as_str()).or(uri.authority().map(|authority| authority.as_str()));
            origin.split_once("://").zip(own).is_some_and(|((_, host), own)| host.eq_ignore_ascii_case(own))
        }
        // Over plain HTTP a browser marks a GET with neither header. It cannot hide that it is a browser,
        // though, and no other site can make it add a header.
        (None, None) if method.is_safe() => {
            let is_browser = header(USER_AGENT.as_str()).is_some_and(|agent| agent.starts_with("Mozilla/"));
            !is_browser || headers.contains_key("x-requested-with")
        }
        (None, None) => true,
    };
    if trusted {
        return Ok(());
    }
    Err(Error::forbidden(
        "this change may have been sent by another site's page; send it as POST, PUT or DELETE, \
         from a program or from this port's own pages",
    ))
}
