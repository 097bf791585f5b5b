//! A browser that remembers Basic credentials sends them for any page that asks.
//! Changes are therefore taken only from this port's own pages, and from programs.

use http::header::{ACCEPT, HOST, ORIGIN, REFERER, USER_AGENT};
use http::{HeaderMap, Method, Uri};

use crate::admin::Error;

/// `method` is the one that was sent. `?method=` and GeoFence's move make changes with a GET.
pub fn check(uri: &Uri, method: &Method, changes: bool, headers: &HeaderMap) -> Result<(), Error> {
    if !changes {
        return Ok(());
    }
    let header = |name: &str| headers.get(name).map(|value| value.to_str().unwrap_or_default());
    // A gateway names the host that the browser asked for. What it adds comes last.
    let forwarded =
        headers.get_all("x-forwarded-host").iter().next_back().and_then(|hosts| hosts.to_str().ok());
    let hosts = [
        header(HOST.as_str()).or(uri.authority().map(|authority| authority.as_str())),
        forwarded.and_then(|hosts| hosts.rsplit(',').next()).map(str::trim),
    ];
    let is_own = |url: &str| {
        let host = url.split_once("://").and_then(|(_, rest)| rest.split('/').next());
        host.is_some_and(|host| hosts.iter().flatten().any(|own| own.eq_ignore_ascii_case(host)))
    };
    let trusted = match (header("sec-fetch-site"), header(ORIGIN.as_str())) {
        (Some(site), _) => site == "same-origin",
        (None, Some(origin)) => is_own(origin),
        // Over plain HTTP, or behind a gateway that removes the first, a GET has neither header. A browser cannot
        // hide that it is one, though, and no other site can make it add a header or name our page as the referrer.
        (None, None) if method.is_safe() => {
            let is_browser = header(USER_AGENT.as_str()).is_some_and(|agent| agent.starts_with("Mozilla/"));
            // A link on our page keeps its referrer through another site's redirect, but it asks for HTML.
            let is_script = header(ACCEPT.as_str()).is_some_and(|accept| accept.starts_with("application/"));
            !is_browser
                || headers.contains_key("x-requested-with")
                || (is_script && header(REFERER.as_str()).is_some_and(is_own))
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
