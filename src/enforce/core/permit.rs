//! The only way to a request that GeoServer is sent for a caller.

use super::access::AccessQuery;
use super::granted::Granted;
use super::mechanism::{Mechanism, Operation, Output};
use super::obligations::{Discharged, Evidence};
use crate::filter::Filter;
use crate::geoserver::catalog::Name;
use crate::geoserver::upstream::{Forwards, Upstream};
use crate::ows::wfs::Assignment;
use crate::ows::{Exception, Kvp, Outgoing, Scope};

/// A typed request for GeoServer, which can say what it reads.
pub trait LayerRequest {
    /// In the order of the proofs. It is read from the request as it will be written.
    fn reads(&self) -> Reads<'_>;
    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception>;
}

pub enum Reads<'a> {
    Layers(Vec<Named<'a>>),
    /// The same, each with the new values that are written to it.
    Edits(Vec<(Named<'a>, &'a [Assignment])>),
    /// The reply lists every layer.
    Listing,
    /// Only GeoServer knows which layers, so only an administrator may send it.
    Unknown,
}

/// One place where a request names a layer.
pub struct Named<'a> {
    pub name: Name,
    pub output: Output,
    pub filter: &'a Filter,
    /// Empty for all.
    pub columns: &'a [String],
    pub clip: ClipParameter,
}

/// What GeoServer is sent as its `clip`.
#[derive(Clone, Copy, PartialEq)]
pub enum ClipParameter {
    None,
    /// The client's own, which GeoServer would test against whole geometries.
    Asked,
    /// The area, or a part of it.
    Within,
}

/// What is done to a reply.
pub trait Transform {
    /// Whether it does its part of a mechanism for this layer. The part of [`Mechanism::Filter`] is to withhold
    /// whatever may quote the filter.
    fn performs(&self, mechanism: Mechanism, granted: &Granted) -> bool;

    /// Whether it leaves hidden layers out of a listing.
    fn filters_listing(&self) -> bool {
        false
    }
}

/// A request with every limit in it, and what must be done to its reply.
pub struct Permitted<T> {
    request: Outgoing,
    transform: T,
    is_limited: bool,
}

impl Forwards for Upstream {
    type Permitted<T> = Permitted<T>;

    fn open<T>(permitted: Permitted<T>) -> (Outgoing, T) {
        (permitted.request, permitted.transform)
    }
}

/// Takes one [`Discharged`] for each layer that the request names, and checks that the request and the
/// transformation of its reply do what the proofs say. A failure here is a fault in mapwarden.
pub(super) fn permit<T: Transform>(
    access: &AccessQuery,
    scope: &Scope,
    request: impl LayerRequest,
    proofs: Vec<Discharged>,
    transform: T,
) -> Result<Permitted<T>, Exception> {
    match request.reads() {
        _ if access.is_administrator() => {}
        Reads::Listing if transform.filters_listing() => {}
        Reads::Layers(layers) if layers.len() == proofs.len() => {
            layers
                .iter()
                .zip(&proofs)
                .try_for_each(|(named, proof)| verify(named, &[], proof, &transform))?;
        }
        Reads::Edits(edits) if edits.len() == proofs.len() => {
            let mut each = edits.iter().zip(&proofs);
            each.try_for_each(|((named, values), proof)| verify(named, values, proof, &transform))?;
        }
        _ => return Err(Exception::unenforced("this request", "it reads a layer without a proof")),
    }
    let is_limited = proofs.iter().any(|proof| !proof.evidence.is_empty());
    let request = request.into_outgoing(scope)?;
    let has_condition = |it: &Evidence| it.condition != Filter::Include;
    if proofs.iter().flat_map(|proof| &proof.evidence).any(has_condition)
        && request.parameters().all("FILTER").next().is_some()
    {
        return Err(Exception::unenforced("this request", "GeoServer may misread a limit in FILTER"));
    }
    Ok(Permitted { request, transform, is_limited })
}

fn verify(
    named: &Named,
    values: &[Assignment],
    proof: &Discharged,
    transform: &impl Transform,
) -> Result<(), Exception> {
    // These list a group's own name, extent or styles, and nothing of a member that `capabilities` has not decided.
    let describes =
        matches!(named.output.operation, Operation::Styles | Operation::TileJson | Operation::TileMap);
    let cause = if named.name != proof.name || named.output != proof.output {
        "its proof is of another request"
    } else if proof.is_unexpanded_group && !describes {
        "its members have no proofs"
    } else if named.clip == ClipParameter::Asked
        && proof.evidence.iter().any(|it| it.granted.clips_geometries())
    {
        "the request's own clip is not confined to the area"
    } else if !proof.evidence.iter().all(|evidence| is_borne_out(evidence, named, values, transform)) {
        "a mechanism has no effect on the request or its reply"
    } else {
        return Ok(());
    };
    Err(Exception::unenforced(&named.name, cause))
}

fn is_borne_out(
    Evidence { granted, mechanisms, condition, values: tested, ids, .. }: &Evidence,
    named: &Named,
    values: &[Assignment],
    transform: &impl Transform,
) -> bool {
    let selects_nothing = *named.filter == Filter::Exclude;
    let is_readable = |column: &String| granted.reads(column) || column == "gml:boundedBy";
    let holds_condition = || {
        (selects_nothing || condition.conjuncts().iter().all(|part| named.filter.conjuncts().contains(part)))
            && (*condition == Filter::Include || transform.performs(Mechanism::Filter, granted))
    };
    let is_found = |part: &Filter| matches!((part, ids), (Filter::Ids(named), Some(found)) if named.iter().all(|id| found.contains(id)));
    mechanisms.iter().all(|mechanism| match mechanism {
        Mechanism::Filter | Mechanism::WriteFilter => holds_condition(),
        // The test keeps a hold on its values, so the same address means the same content.
        Mechanism::CheckValues | Mechanism::Split => {
            tested.as_deref().is_some_and(|tested| std::ptr::eq(tested, values)) && holds_condition()
        }
        Mechanism::Ids => selects_nothing || named.filter.conjuncts().iter().any(is_found),
        Mechanism::UpstreamClip => named.clip == ClipParameter::Within || selects_nothing,
        Mechanism::Select => !named.columns.is_empty() && named.columns.iter().all(is_readable),
        Mechanism::Mask | Mechanism::Clip | Mechanism::Strip => transform.performs(*mechanism, granted),
        // These were tested when the proof was made.
        Mechanism::Inside | Mechanism::Points | Mechanism::NoneHidden | Mechanism::CheckStyle => true,
    })
}

impl Named<'_> {
    /// With no filter, no list of columns and no `clip`.
    pub fn new(name: Name, output: impl Into<Output>) -> Self {
        Self {
            name,
            output: output.into(),
            filter: &Filter::Include,
            columns: &[],
            clip: ClipParameter::None,
        }
    }
}

impl<T> Permitted<T> {
    pub fn request(&self) -> &Outgoing {
        &self.request
    }

    pub fn transform(&self) -> &T {
        &self.transform
    }

    /// Whether any of its layers has a limit.
    pub fn is_limited(&self) -> bool {
        self.is_limited
    }

    /// Adds parameters that the operator lets through. None can replace one that we wrote.
    pub(in super::super) fn add_parameters(&mut self, extra: &Kvp) {
        let ours = std::mem::replace(self.request.parameters_mut(), extra.clone());
        self.request.parameters_mut().set_all(&ours);
    }
}

const LAYER_PARAMETERS: &str =
    "LAYER LAYERS QUERY_LAYERS TYPENAME TYPENAMES FEATUREID RESOURCEID COVERAGE COVERAGEID";

/// Parameters that name no layer: a question about processes, or a legend of a style alone.
pub struct NoLayer {
    /// Below the endpoint of the virtual service, or below GeoServer's base if it starts with a slash.
    pub path: String,
    pub parameters: Kvp,
}

impl LayerRequest for NoLayer {
    fn reads(&self) -> Reads<'_> {
        let names_layer = |key: &str| LAYER_PARAMETERS.split(' ').any(|known| known == key);
        if self.parameters.iter().any(|(key, _)| names_layer(key)) {
            Reads::Unknown
        } else {
            Reads::Layers(Vec::new())
        }
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        let path = if self.path.starts_with('/') { self.path } else { scope.path(&self.path) };
        Ok(Outgoing::kvp(path, self.parameters))
    }
}

/// A request whose layers nobody has looked at.
pub struct ForAdministrator(pub Outgoing);

impl LayerRequest for ForAdministrator {
    fn reads(&self) -> Reads<'_> {
        Reads::Unknown
    }

    fn into_outgoing(self, _: &Scope) -> Result<Outgoing, Exception> {
        Ok(self.0)
    }
}
