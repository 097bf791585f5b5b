//! A request and the caller's grants to a plan.
//!
//! Only this module can make a [`Permitted`], and the proxy forwards nothing else.

mod asker;
pub mod capabilities;
pub mod clip;
mod context;
mod editing;
mod granules;
mod growth;
mod placement;
mod plan;
mod source;
mod tile;
mod verdict;
pub mod wcs;
pub mod wfs;
mod witness;
pub mod wms;
pub mod wps;

pub use asker::Asker;
pub use context::{Context, Granted, Purpose};
pub use plan::{Finish, Permitted, Plan};
use source::Source;
use url::Url;
pub use verdict::{Limit, Outcome, Verdict};
pub use witness::Witness;

use crate::filter::Functions;
use crate::geoserver::datum::Calibrator;
use crate::ows::{Endpoint, Exception, Incoming, Kvp, Outgoing, Service, encode_segment};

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
    /// Further processes that read nothing but their inputs.
    pub processes: Vec<String>,
}

impl Settings {
    /// The URL with its dot segments resolved, if it lies under a trusted prefix.
    fn trusted(&self, link: &str) -> Option<String> {
        let url =
            Url::parse(link).ok().filter(|url| url.username().is_empty() && !link.contains(['\\', ';']))?;
        self.trusted_urls
            .iter()
            .any(|prefix| prefix.origin() == url.origin() && url.path().starts_with(prefix.path()))
            .then(|| url.into())
    }
}

/// Decides a request. An `Err` is a refusal, and nothing goes upstream.
///
/// A plan that lacked one of GeoServer's datum shifts is dropped, and made again once that is measured.
pub async fn plan(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let mut calibrator = Calibrator::new(context.upstream, context.catalog.started);
    loop {
        let (plan, missing) =
            calibrator.calibration.watch(std::pin::pin!(plan_once(context, incoming))).await;
        if missing.is_empty() {
            return plan;
        }
        drop(plan);
        Box::pin(calibrator.measure(missing)).await?;
        (*context.verdict, context.asker.subfield) = (Verdict::default(), None);
    }
}

async fn plan_once(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    if incoming.route.endpoint == Endpoint::Schemas {
        let segments = incoming.route.rest.iter().map(|segment| format!("/{}", encode_segment(segment)));
        let path = segments.collect::<String>();
        return Ok(Plan::forward(Outgoing::kvp(path, Kvp::default()), Finish::Links));
    }
    // These know an operation by several names, and ask under the one that rules use.
    if !matches!(incoming.service, Service::Wms | Service::Tiles) {
        context.ask_about(incoming.service.name(), &incoming.operation)?;
    }
    // All but maps are boxed, or every request would carry the state of the largest.
    let mut plan = match incoming.service {
        Service::Wms | Service::Wfs | Service::Wcs if capabilities::is_asked(incoming) => {
            Box::pin(capabilities::plan(context, incoming)).await
        }
        Service::Tiles => Box::pin(tile::plan(context, incoming)).await,
        Service::Wms => wms::plan(context, incoming).await,
        Service::Wps => Box::pin(wps::plan(context, incoming)).await,
        Service::Wfs => Box::pin(wfs::plan(context, incoming)).await,
        Service::Wcs => Box::pin(wcs::plan(context, incoming)).await,
    }?;
    let extra = &context.settings().extra_parameters;
    if !extra.is_empty() {
        Plan::add_parameters(&mut plan, &incoming.kvp.select(|key| extra.iter().any(|name| name == key))?);
    }
    Ok(plan)
}
