//! A path of GeoServer's REST API, decoded once and written afresh, so that GeoServer reads what we decided on.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::admin::Error;
use crate::admin::error::quoted;

const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'~').remove(b':');

/// What mapwarden itself serves below `/rest`.
const OWN: [&[&str]; 8] = [
    &["geofence"],
    &["ruleCache"],
    &["usergroup"],
    &["roles"],
    &["security", "usergroup"],
    &["security", "roles"],
    &["security", "acl"],
    &["security", "self"],
];

#[derive(Debug, Clone, PartialEq)]
pub struct RestPath {
    /// Decoded, from `rest` or `gwc` on. None is empty.
    segments: Vec<String>,
    ends_in_slash: bool,
}

impl RestPath {
    /// `None` if the path is not one of GeoServer's.
    pub fn read(sent: &str) -> Option<Result<Self, Error>> {
        let decoded = sent.split('/').filter(|segment| !segment.is_empty()).map(percent_decode_str);
        let mut segments: Vec<String> = decoded.map(|segment| segment.decode_utf8_lossy().into()).collect();
        if segments.first().is_some_and(|first| first == "geoserver") {
            segments.remove(0);
        }
        let bare: Vec<_> = segments.iter().filter_map(|segment| segment.split(['.', ';']).next()).collect();
        match bare.as_slice() {
            ["rest", rest @ ..] if !OWN.iter().any(|own| rest.starts_with(own)) => {}
            ["gwc", "rest", ..] => {}
            _ => return None,
        }
        let checked = segments.iter().try_for_each(|segment| Self::check_segment(segment));
        Some(checked.map(|()| Self { segments, ends_in_slash: sent.ends_with('/') }))
    }

    /// Of segments that have been checked.
    pub fn of(segments: &[impl AsRef<str>], extension: Option<&str>) -> Self {
        let mut segments: Vec<String> = segments.iter().map(|segment| segment.as_ref().into()).collect();
        if let Some((last, extension)) = segments.last_mut().zip(extension) {
            last.extend([".", extension]);
        }
        Self { segments, ends_in_slash: false }
    }

    /// Refuses what a servlet container, a filter or a controller may give a meaning of its own.
    pub fn check_segment(segment: &str) -> Result<(), Error> {
        let is_special =
            |c: char| c.is_control() || matches!(c, '/' | '\\' | ';' | '%' | char::REPLACEMENT_CHARACTER);
        if matches!(segment.trim(), "." | "..") || segment.contains(is_special) {
            return Err(Error::invalid(format!("{} cannot be a name in a path", quoted(segment))));
        }
        Ok(())
    }

    pub fn segments(&self) -> Vec<&str> {
        self.segments.iter().map(String::as_str).collect()
    }

    pub fn encoded(&self) -> String {
        let segments =
            self.segments.iter().map(|segment| format!("/{}", utf8_percent_encode(segment, ENCODED)));
        segments.chain(self.ends_in_slash.then(|| "/".into())).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_written_in_one_way() {
        for (sent, written) in [
            ("/geoserver/rest//workspaces/%63oast.json", "/rest/workspaces/coast.json"),
            ("/gwc/rest/layers/coast%3Aa+b%20é/", "/gwc/rest/layers/coast:a%2Bb%20%C3%A9/"),
            ("/rest/security/masterpw.xml", "/rest/security/masterpw.xml"),
        ] {
            assert_eq!(RestPath::read(sent).unwrap().unwrap().encoded(), written);
        }
    }

    #[test]
    fn our_own_paths_never_go_to_geoserver() {
        for sent in
            ["/rest/%67eofence/rules", "/rest//security/roles.json", "/rest/security/acl;a/rest", "/gwc", "/"]
        {
            assert!(RestPath::read(sent).is_none(), "{sent}");
        }
    }

    #[test]
    fn what_could_lead_elsewhere_is_refused() {
        for tail in ["..", "%2e%2E", ".", "a;b", "a%3Bb", "a%2Fb", "a%5Cb", "%252e", "a%00", "%ff", "..%20"] {
            assert!(RestPath::read(&format!("/rest/{tail}/wms")).unwrap().is_err(), "{tail}");
        }
    }
}
