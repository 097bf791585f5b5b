//! What must be done to GeoServer's reply, and which mechanisms that carries out.

use super::capabilities::{self, Offer};
use super::core::{Granted, Mechanism, Transform};
use super::coverages::CoverageReply;
use super::features::{FeatureReply, ShownColumns};
use super::maps::{StyleFilter, TileColumns};
use super::processes::{self, Claim};
use crate::ows::ogc_api::Page;

/// Links in text are always rewritten as well.
pub enum Finish {
    /// Nothing more.
    Links,
    /// Withhold what an exception or a link may quote of the limits.
    Guarded,
    /// The same for KML whose links to images lose their filters.
    Overlays,
    /// The same, and anything but an exception is an error.
    Fault,
    /// Clip features, and take hidden columns and every echo of the added filter out of them.
    Features(FeatureReply),
    /// The same if there is a limit, and then take the one feature out of its collection.
    BareFeature(Option<FeatureReply>),
    /// The same as that, and then put this separator in place of CSV's commas.
    Separated(Box<Finish>, String),
    /// The same, and then give the GeoJSON the form that OGC API has.
    Items(Box<Finish>, Box<Page>),
    /// Take hidden columns out of the description of these types.
    Schema(Vec<ShownColumns>),
    /// Take the styles that may not be used out of a style document.
    Styles(StyleFilter),
    Coverage(CoverageReply),
    /// Withhold what the failure of a transaction or a lock may tell of hidden data.
    Edits,
    /// The same, and report as replaced what each Replace has changed as an Update.
    Replacements,
    /// List only the processes that are on offer.
    Processes(Box<processes::Offer>),
    /// Note whose execution it is.
    Execution(Claim),
    /// List only what is on offer.
    Capabilities(Box<Offer>),
    /// Narrow one layer's TileJSON.
    TileJson(capabilities::ListedLayer, TileColumns),
}

impl Finish {
    pub fn separated(self, separator: Option<String>) -> Self {
        match separator {
            Some(separator) => Self::Separated(self.into(), separator),
            None => self,
        }
    }
}

impl Transform for Finish {
    fn performs(&self, mechanism: Mechanism, granted: &Granted) -> bool {
        match (self, mechanism) {
            (Self::Separated(first, _) | Self::Items(first, _), _) => first.performs(mechanism, granted),
            (Self::Links | Self::BareFeature(None), _) => false,
            (_, Mechanism::Filter) => true,
            (Self::Features(reply) | Self::BareFeature(Some(reply)), _) if !reply.knows_columns() => false,
            (Self::Features(reply) | Self::BareFeature(Some(reply)), Mechanism::Clip) => reply.clips(granted),
            (Self::Features(reply) | Self::BareFeature(Some(reply)), Mechanism::Strip) => {
                ShownColumns::strip(&reply.types, granted)
            }
            (Self::Schema(types), Mechanism::Strip) => ShownColumns::strip(types, granted),
            (Self::Coverage(CoverageReply::Cropped(crop)), Mechanism::Mask) => {
                Some(&crop.area) == granted.area()
            }
            (
                Self::Coverage(CoverageReply::Descriptions(_)) | Self::Styles(_) | Self::TileJson(..),
                Mechanism::Strip,
            ) => true,
            _ => false,
        }
    }

    fn filters_listing(&self) -> bool {
        matches!(self, Self::Capabilities(_))
    }
}
