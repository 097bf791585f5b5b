//! Mends the query of a client that joins its parameters to one of our links with a second `?`, as OWSLib does.

use http::Uri;

use crate::auth;

/// `None` if there is nothing to mend. GeoServer's own links would have had no query, so it never sees such a one.
pub fn mended(uri: &Uri) -> Option<Uri> {
    let (link, added) = uri.query()?.split_once('?')?;
    let is_ours = |pair: &str| {
        let name = pair.split_once('=').map_or("", |(name, _)| name);
        auth::is_credential(name) || name.eq_ignore_ascii_case("REQUIREAUTH")
    };
    // Anywhere else, a question mark is part of a value.
    let ends_link = match link.strip_suffix('&') {
        Some(link) => link.split('&').any(is_ours),
        None => link.rsplit('&').next().is_some_and(is_ours),
    };
    let target = ends_link.then(|| format!("{}?{link}&{added}", uri.path()))?;
    let mut parts = uri.clone().into_parts();
    parts.path_and_query = Some(target.try_into().ok()?);
    parts.try_into().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_question_mark_after_our_link_is_a_separator() {
        let mend = |query: &str| mended(&format!("/wfs?{query}").parse().unwrap()).map(|it| it.to_string());
        assert_eq!(mend("authkey=k?a=b?c").unwrap(), "/wfs?authkey=k&a=b?c");
        assert_eq!(mend("REQUIREAUTH=1&SERVICE=WMS&?a=b").unwrap(), "/wfs?REQUIREAUTH=1&SERVICE=WMS&&a=b");
        for query in ["authkey=k", "authkey=k&sld=http://a/b?c=d", "a=b?authkey=k", "a=b&?c=d"] {
            assert_eq!(mend(query), None, "{query}");
        }
    }
}
