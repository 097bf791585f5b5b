//! Links to other pages.

/// GeoServer's link with the caller's request in place of the one that GeoServer got.
/// Only the position of the page is taken from it.
pub fn link(theirs: &str, request: &[(String, String)]) -> String {
    let (endpoint, query) = theirs.split_once('?').unwrap_or((theirs, ""));
    let page: Vec<(String, String)> = query
        .split('&')
        .filter_map(|pair| pair.split_once('='))
        .filter(|(key, _)| ["STARTINDEX", "COUNT", "RESULTTYPE"].contains(key))
        .map(|(key, value)| (key.into(), value.into()))
        .collect();
    let others =
        request.iter().filter(|(key, _)| !page.iter().any(|(taken, _)| taken.eq_ignore_ascii_case(key)));
    format!("{endpoint}?{}", query_of(others.chain(&page)))
}

pub fn query_of<'a>(pairs: impl Iterator<Item = &'a (String, String)>) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish().replace('+', "%20")
}
