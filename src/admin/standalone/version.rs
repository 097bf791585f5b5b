//! The two versions of GeoFence's standalone API.

/// Which one to follow where GeoFence's wiki and GeoFence 3.8 conflict.
#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub enum StandaloneVersion {
    #[default]
    Wiki,
    #[value(name = "3.8")]
    Release,
}

impl StandaloneVersion {
    pub(super) fn pick<T>(self, wiki: T, release: T) -> T {
        if self == Self::Wiki { wiki } else { release }
    }
}
