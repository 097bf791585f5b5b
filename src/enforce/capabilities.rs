//! Decides what a capabilities document lists.
//!
//! The root of a document sums up its layers before it lists them, so all are decided beforehand.

mod groups;
mod offer;
mod window;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use geo::Rect;
pub use offer::{Offer, Shown, Styles};
pub use window::{Narrower, Window};

use self::groups::Groups;
use super::{Asker, Context, Finish, Granted, Limit, Plan, placement, wms};
use crate::area::Crs;
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind, Layer, Name, PinnedCatalog};
use crate::ows::capabilities::Request;
use crate::ows::{Exception, Incoming, Scope, Service};
use crate::policy::{CatalogMode, Decision};

/// No workspace can be called this.
const NO_WORKSPACE: &str = "-:-";

/// `capabilities` is the operation's name in WMS 1.0.
pub(super) fn is_asked(incoming: &Incoming) -> bool {
    incoming.is("GetCapabilities") || (incoming.service == Service::Wms && incoming.is("capabilities"))
}

/// For WMS, WFS and WCS.
pub(super) async fn plan(context: &mut Context<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    context.ask_about(incoming.service.name(), "GetCapabilities")?;
    list(context, Request::read(incoming)?).await
}

pub(super) async fn list(context: &mut Context<'_>, mut request: Request) -> Result<Plan, Exception> {
    context.require_visible_scope().await?;
    let offer = offer(context, &request).await?;
    if !context.asker.caller.is_administrator() {
        // Said always, or it would tell that something is hidden.
        context.limit(Limit::Layers);
        if request.namespace().is_some_and(|workspace| !offer.workspaces.contains(workspace)) {
            request.set_namespace(NO_WORKSPACE);
        }
    }
    Ok(Plan::forward(request.write(&context.scope), Finish::Capabilities(Box::new(offer))))
}

async fn offer(context: &Context<'_>, request: &Request) -> Result<Offer, Exception> {
    let workspace = context.scope.workspace.clone().filter(|_| !context.is_group_endpoint());
    let subject = match context.scope.clone() {
        Scope { workspace, layer: Some(local) } => {
            Some(context.catalog.layer(&Name { workspace, local }).await.require()?)
        }
        Scope { workspace: Some(local), .. } if workspace.is_none() => {
            Some(context.catalog.layer(&Name { workspace: None, local }).await.require()?)
        }
        _ => None,
    };
    let writer = (request.service == Service::Wfs && request.may_be_version_1())
        .then(|| Asker { request: "Transaction".into(), ..context.asker.clone() });
    let judge = Judge { reader: context.asker.clone(), writer, catalog: context.catalog.clone() };

    let mut narrower = Narrower::default();
    let mut groups = Groups::default();
    let (mut known, mut group_names) = (HashMap::new(), HashSet::new());
    let (mut extent, mut all_writable) = (None, true);
    let mut workspaces: HashSet<_> = workspace.iter().cloned().collect();
    for layer in candidates(context, request.service, subject.as_ref()) {
        // Other requests go on while tens of thousands of layers are decided.
        tokio::task::coop::consume_budget().await;
        let mut shown = judge.shown(&layer.name, Some(&layer));
        if matches!(request.service, Service::Wms | Service::Tiles)
            && shown.as_ref().is_some_and(|shown| shown.hides_columns)
            && hides_geometry(context, &layer).await
        {
            groups.leave_out(&layer.name);
            shown = None;
        }
        if layer.kind == Kind::Group && !context.asker.caller.is_administrator() && shown.is_some() {
            shown = groups.shown(context, &layer, &mut narrower).await;
        }
        let in_namespace = |name: &Name| {
            let wanted =
                request.namespace().filter(|_| request.service != Service::Tiles).or(workspace.as_deref());
            wanted.is_none() || name.workspace.as_deref() == wanted
        };
        if let Some(shown) = shown.as_ref().filter(|_| in_namespace(&layer.name)) {
            all_writable &= shown.writable;
            workspaces.extend(layer.name.workspace.clone());
            if subject.as_ref().is_none_or(|subject| subject.name == layer.name) {
                extent = widen(extent, visible_bounds(layer.lon_lat_bounds, &shown.window, &mut narrower));
            }
        }
        group_names.extend((layer.kind == Kind::Group).then(|| layer.name.clone()));
        known.insert(layer.name.clone(), shown);
    }
    Ok(Offer {
        service: request.service,
        workspace,
        workspaces,
        extent,
        all_writable,
        policy_version: context.asker.policy.version(),
        known,
        groups: group_names,
        judge: Box::new(move |name| judge.shown(name, judge.catalog.listing.get(name))),
    })
}

/// Such a layer has no maps.
async fn hides_geometry(context: &Context<'_>, layer: &Layer) -> bool {
    let decision = context.asker.decide(&layer.name, &context.catalog).filter(|_| layer.kind == Kind::Vector);
    let Some(grant) = decision.as_ref().and_then(|decision| decision.grant.as_ref()) else { return false };
    match context.catalog.schema(layer).await {
        Fact::Known(schema) => schema.geometry().is_some_and(|geometry| !grant.reads(&geometry.name)),
        // Its extent would be shown, and its maps are refused until the columns are known.
        Fact::Absent | Fact::Unknown(_) => true,
    }
}

/// What the document may hold, with the groups last. `subject` is the layer or group whose own endpoint was asked.
fn candidates(context: &Context<'_>, service: Service, subject: Option<&Arc<Layer>>) -> Vec<Arc<Layer>> {
    let Context { catalog, scope, .. } = context;
    let mut layers: Vec<_> = subject.into_iter().cloned().collect();
    if subject.is_none_or(|subject| subject.kind == Kind::Group) {
        let is_in_reach = |layer: &Arc<Layer>| {
            let (here, there) = (&scope.workspace, &layer.name.workspace);
            here.is_none() || there.is_none() || here == there || subject.is_some()
        };
        layers.extend(catalog.listing.layers().cloned().chain(catalog.unlisted_groups()).filter(is_in_reach));
    }
    layers.retain(|layer| match service {
        Service::Wfs => layer.kind == Kind::Vector,
        Service::Wcs => layer.kind == Kind::Raster,
        _ => true,
    });
    layers.sort_by_key(|layer| layer.kind == Kind::Group);
    layers
}

struct Judge {
    reader: Asker,
    /// Set where the document says which layers may be changed.
    writer: Option<Asker>,
    catalog: PinnedCatalog,
}

impl Judge {
    fn shown(&self, name: &Name, layer: Option<&Arc<Layer>>) -> Option<Shown> {
        let decision = self.reader.decide(name, &self.catalog)?;
        if placement::may_be_hidden(&self.reader, &self.catalog, name) {
            return None;
        }
        let may_write = |writer: &Asker| {
            let decision = writer.decide(name, &self.catalog);
            writer.policy.permits_service(&writer.caller, writer.service, &writer.request)
                && decision
                    .is_some_and(|it| it.grant.as_ref().is_some_and(|grant| grant.write != Filter::Exclude))
        };
        let shown = shown(&decision, layer)?;
        Some(Shown { writable: self.writer.as_ref().is_some_and(may_write), ..shown })
    }
}

/// How one layer or group is described on its own, if it is.
pub(super) async fn describe(context: &Context<'_>, granted: &Granted) -> Option<Shown> {
    if granted.layer.kind == Kind::Group && !context.asker.caller.is_administrator() {
        return Groups::default().shown(context, &granted.layer, &mut Narrower::default()).await;
    }
    shown(&granted.decision, Some(&granted.layer))
}

/// How a layer is listed under this decision, if it is. `layer` is missing where the catalog has not met it.
fn shown(decision: &Arc<Decision>, layer: Option<&Arc<Layer>>) -> Option<Shown> {
    let Some(grant) = &decision.grant else {
        return (decision.mode == CatalogMode::Challenge)
            .then(|| Shown { hides_rows: true, ..Shown::default() });
    };
    let kind = layer.map(|layer| layer.kind);
    let styles = (grant.limits_styles() && kind != Some(Kind::Group)).then(|| {
        let granted = layer.map(|layer| Granted { layer: layer.clone(), decision: decision.clone() });
        let qualify = |name| layer.map_or(name, |layer| wms::qualify_style(layer, name)).to_owned();
        let default = granted.as_ref().map_or(grant.default_style.as_deref(), wms::default_style);
        Styles {
            permitted: grant.permitted_styles().map(qualify).collect(),
            default: default.map(Into::into),
        }
    });
    Some(Shown {
        window: grant.area().cloned().map_or(Window::Open, Window::Area),
        styles,
        // Most mosaics have each time all over them, and their clients need the list.
        hides_rows: grant.read != Filter::Include || (grant.area().is_some() && kind != Some(Kind::Raster)),
        hides_columns: grant.attributes.is_some(),
        ..Shown::default()
    })
}

fn visible_bounds(lon_lat: Option<Rect>, window: &Window, narrower: &mut Narrower) -> Option<Rect> {
    narrower.narrow(lon_lat?, Crs::WGS84, window)
}

fn widen(extent: Option<Rect>, more: Option<Rect>) -> Option<Rect> {
    extent.into_iter().chain(more).reduce(window::around)
}
