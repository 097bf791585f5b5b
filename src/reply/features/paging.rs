//! Links to other pages.

use crate::enforce::features::FeatureReply;

/// GeoServer's link to the next page.
pub fn next(theirs: &str, limits: &FeatureReply) -> String {
    link(theirs, &limits.request, limits.skipped.shift)
}

/// GeoServer's link to the page before, which it lacks if it was asked for the first.
pub fn previous(theirs: Option<&str>, limits: &FeatureReply) -> Option<String> {
    Some(link(limits.skipped.previous.as_deref().or(theirs)?, &limits.request, 0))
}

/// A number of matching rows, with those that GeoServer was not asked for. `None` leaves it as it is.
pub fn matched(theirs: &[u8], limits: &FeatureReply) -> Option<String> {
    Some(number(theirs)?.saturating_add(limits.skipped.rows).to_string())
}

pub fn number(text: &[u8]) -> Option<u64> {
    str::from_utf8(text).ok()?.parse().ok()
}

/// GeoServer's link with the caller's request in place of the one that GeoServer got.
/// Only the position of the page is taken from it.
fn link(theirs: &str, request: &[(String, String)], shift: u64) -> String {
    let (endpoint, query) = theirs.split_once('?').unwrap_or((theirs, ""));
    let page: Vec<(String, String)> = query
        .split('&')
        .filter_map(|pair| pair.split_once('='))
        .filter(|(key, _)| ["STARTINDEX", "COUNT", "RESULTTYPE"].contains(key))
        .map(|(key, value)| match (key, number(value.as_bytes())) {
            ("STARTINDEX", Some(index)) => (key.into(), index.saturating_add(shift).to_string()),
            _ => (key.into(), value.into()),
        })
        .collect();
    let others =
        request.iter().filter(|(key, _)| !page.iter().any(|(taken, _)| taken.eq_ignore_ascii_case(key)));
    format!("{endpoint}?{}", query_of(others.chain(&page)))
}

pub fn query_of<'a>(pairs: impl Iterator<Item = &'a (String, String)>) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish().replace('+', "%20")
}
