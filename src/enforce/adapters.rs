//! One thin adapter for each protocol. It reads the request and resolves its names, and leaves the limits to others.

mod ogc_api;
mod tiles;
mod wcs;
mod wfs;
mod wms;
mod wps;

pub use wms::blank;

use super::capabilities;
use super::core::{NoLayer, Resolver};
use super::finish::Finish;
use super::plan::Plan;
use super::processes::Executions;
use crate::geoserver::datum::Calibrator;
use crate::ows::capabilities::Request;
use crate::ows::{Endpoint, Exception, Incoming, Kvp, Service, encode_segment};

/// Decides a request. An `Err` is a refusal, and nothing goes upstream for the caller.
///
/// A plan that lacked one of GeoServer's systems or transformations, or a fact that a rule depends on, is dropped,
/// and made again once that is known.
pub async fn plan(
    resolver: &mut Resolver<'_>,
    executions: &Executions,
    incoming: &Incoming<'_>,
) -> Result<Plan, Exception> {
    let mut calibrator = Calibrator::new(resolver.upstream, resolver.catalog.started);
    loop {
        let (plan, mut missing) =
            calibrator.calibration.watch(std::pin::pin!(plan_once(resolver, executions, incoming))).await;
        if plan.is_ok() {
            missing.codes.clear();
        }
        if resolver.facts().lacks_any() {
            drop(plan);
            resolver.facts().load_missing().await;
            resolver.facts().require_areas()?;
        } else if missing.has_control_points() {
            drop(plan);
            Box::pin(calibrator.measure(missing)).await?;
        } else if missing.codes.is_empty() || !Box::pin(calibrator.measure(missing)).await? {
            // A listing goes without a layer whose store is down. A map must not lack one in silence.
            if plan.is_err() || matches!(resolver.access.request.as_str(), "GetMap" | "GetTile") {
                resolver.facts().require_columns()?;
            }
            return plan;
        }
        resolver.start_again(incoming.route.scope.clone());
    }
}

async fn plan_once(
    resolver: &mut Resolver<'_>,
    executions: &Executions,
    incoming: &Incoming<'_>,
) -> Result<Plan, Exception> {
    if incoming.route.endpoint == Endpoint::Schemas {
        let path =
            incoming.route.rest.iter().map(|segment| format!("/{}", encode_segment(segment))).collect();
        return Ok(resolver
            .permit(NoLayer { path, parameters: Kvp::default() }, Vec::new(), Finish::Links)?
            .into());
    }
    if incoming.route.endpoint == Endpoint::Icons {
        return Box::pin(wms::icon(resolver, incoming)).await;
    }
    // These know an operation by several names, and ask under the one that rules use.
    if !matches!(incoming.service, Service::Wms | Service::Tiles) {
        resolver.ask_about(incoming.service.name(), &incoming.operation)?;
    }
    // `capabilities` is the operation's name in WMS 1.0.
    let is_listing =
        incoming.is("GetCapabilities") || (incoming.service == Service::Wms && incoming.is("capabilities"));
    // All but maps are boxed, or every request would carry the state of the largest.
    let mut plan = match incoming.service {
        Service::Wms | Service::Wfs | Service::Wcs if is_listing => {
            resolver.ask_about(incoming.service.name(), "GetCapabilities")?;
            Box::pin(capabilities::list(resolver, Request::read(incoming)?)).await
        }
        Service::Tiles => Box::pin(tiles::plan(resolver, incoming)).await,
        Service::Features => Box::pin(ogc_api::plan(resolver, incoming)).await,
        Service::Wms => wms::plan(resolver, incoming).await,
        Service::Wps => Box::pin(wps::plan(resolver, executions, incoming)).await,
        Service::Wfs => Box::pin(wfs::plan(resolver, incoming)).await,
        Service::Wcs => Box::pin(wcs::plan(resolver, incoming)).await,
    }?;
    let extra = &resolver.access.settings.extra_parameters;
    if !extra.is_empty() {
        plan.add_parameters(&incoming.kvp.select(|key| extra.iter().any(|name| name == key))?);
    }
    Ok(plan)
}
