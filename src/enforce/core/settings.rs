//! What the operator has set for enforcement.

use url::Url;

use crate::filter::Functions;
use crate::geoserver::quirks::processes;

#[derive(Default)]
pub struct Settings {
    /// This proxy's name in rules that name an instance.
    pub instance: String,
    /// The functions that a client's filter or style may call.
    pub functions: Functions,
    /// Further parameters to pass on to GeoServer, in upper case.
    pub extra_parameters: Vec<String>,
    /// URL prefixes from which a map may take a style, a graphic or features.
    pub trusted_urls: Vec<Url>,
    /// Whether image tiles are drawn as metatiles, which the proxy keeps.
    pub keeps_tiles: bool,
    /// Further processes that read nothing but their inputs.
    pub processes: Vec<String>,
    /// The base URL that clients use, if it is set.
    pub public_url: Option<Url>,
}

impl Settings {
    /// Whether the layers that a process reads can be determined.
    pub(in super::super) fn knows_process(&self, name: &str) -> bool {
        processes::is_known(name) || self.processes.iter().any(|own| own == name)
    }

    /// The URL with its dot segments resolved, if it lies under a trusted prefix.
    pub(in super::super) fn trusted(&self, link: &str) -> Option<String> {
        let url =
            Url::parse(link).ok().filter(|url| url.username().is_empty() && !link.contains(['\\', ';']))?;
        self.trusted_urls
            .iter()
            .any(|prefix| prefix.origin() == url.origin() && url.path().starts_with(prefix.path()))
            .then(|| url.into())
    }
}
