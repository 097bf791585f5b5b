//! What the proxy is to do for a request that is let through.

use bytes::Bytes;
use http::{HeaderValue, StatusCode};

use crate::ows::{Kvp, Outgoing};

/// A request for GeoServer with every limit in it. Only `enforce` can make one.
#[derive(Debug)]
pub struct Permitted(pub(super) Outgoing);

impl Permitted {
    pub fn into_outgoing(self) -> Outgoing {
        self.0
    }
}

#[expect(clippy::large_enum_variant, reason = "nearly every plan is a `Forward`")]
pub enum Plan {
    /// Ask GeoServer, and finish its reply.
    Forward { request: Permitted, finish: Finish },
    /// Crop pictures and lay them over each other.
    Compose(Box<super::wms::Composition>),
    /// Put legends one below the other.
    Stack(super::wms::Legends),
    /// Give a tile an `ETag` of our own, and answer 304 if it is among those `held` by the client.
    /// An exception that GeoServer sends as a success gets the status `failure`.
    Tagged { plan: Box<Plan>, held: Vec<HeaderValue>, failure: StatusCode },
    /// GeoServer has nothing to add.
    Answer { content_type: String, body: Bytes },
}

/// What must be done to GeoServer's reply. Links in text are always rewritten as well.
pub enum Finish {
    /// Nothing more.
    Links,
    /// Withhold what an exception or a link may quote of the limits.
    Guarded,
    /// The same, and anything but an exception is an error.
    Fault,
    /// Take hidden columns, and every echo of the added filter, out of features.
    Features(super::wfs::FeatureReply),
    /// The same if there is a limit, and then take the one feature out of its collection.
    BareFeature(Option<super::wfs::FeatureReply>),
    /// Take hidden columns out of the description of these types.
    Schema(Vec<super::wfs::Shown>),
    Coverage(super::wcs::CoverageReply),
    /// Withhold what the failure of a transaction or a lock may tell of hidden data.
    Edits,
    /// List only the processes that are on offer.
    Processes(Box<super::wps::Offer>),
    /// Note whose execution it is.
    Execution(super::wps::Claim),
    /// List only what is on offer.
    Capabilities(Box<super::capabilities::Offer>),
    /// Narrow one layer's TileJSON.
    TileJson(super::capabilities::Shown),
}

impl Plan {
    pub(super) fn forward(request: Outgoing, finish: Finish) -> Self {
        Self::Forward { request: Permitted(request), finish }
    }

    /// What would be sent to GeoServer, to look at.
    pub fn requests(&mut self) -> Vec<&Outgoing> {
        self.permitted().into_iter().map(|request| &request.0).collect()
    }

    fn permitted(&mut self) -> Vec<&mut Permitted> {
        match self {
            Self::Forward { request, .. } => vec![request],
            Self::Compose(map) => map.sheets.iter_mut().map(|(request, _)| request).collect(),
            Self::Stack(legends) => legends.requests.iter_mut().collect(),
            Self::Tagged { plan, .. } => plan.permitted(),
            Self::Answer { .. } => Vec::new(),
        }
    }

    /// Adds the configured extra parameters. None can replace one that we wrote.
    pub(super) fn add_parameters(&mut self, extra: &Kvp) {
        for Permitted(request) in self.permitted() {
            let ours = std::mem::replace(request.parameters_mut(), extra.clone());
            request.parameters_mut().set_all(&ours);
        }
    }
}
