//! The root of a document sums up its layers before it lists them, so all are decided beforehand.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use smol_str::SmolStr;

use super::groups::Groups;
use super::offer::{ListedLayer, Offer};
use super::window::{Narrower, widen};
use crate::enforce::core::{AccessQuery, Context, Granted, LayerRequest, Reads, Resolver};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::filter::Filter;
use crate::geoserver::catalog::{Dimension, Fact, Kind, Layer, Name, PinnedCatalog};
use crate::geoserver::quirks::dimension::on_hidden_columns;
use crate::ows::capabilities::Request;
use crate::ows::{Exception, Outgoing, Scope, Service};

/// No workspace can be called this.
const NO_WORKSPACE: &str = "-:-";

pub async fn list(resolver: &mut Resolver<'_>, mut request: Request) -> Result<Plan, Exception> {
    resolver.require_visible_scope().await?;
    let offer = offer(resolver, &request).await?;
    if !resolver.access.is_administrator() {
        // Said always, or it would tell that something is hidden.
        resolver.report_fewer_layers();
        if request.namespace().is_some_and(|workspace| !offer.workspaces.contains(workspace)) {
            request.set_namespace(NO_WORKSPACE);
        }
        // Except at the endpoint of one layer or group, GeoServer would count the hidden layers.
        let Scope { workspace, layer } = &resolver.scope;
        if request.service == Service::Wms
            && layer.is_none()
            && workspace.as_deref() == offer.workspace.as_deref()
        {
            request.keep_root_layer();
        }
    }
    Ok(resolver.permit(request, Vec::new(), Finish::Capabilities(Box::new(offer)))?.into())
}

impl LayerRequest for Request {
    fn reads(&self) -> Reads<'_> {
        Reads::Listing
    }

    fn into_outgoing(self, scope: &Scope) -> Result<Outgoing, Exception> {
        Ok(self.write(scope))
    }
}

async fn offer(context: &Context<'_>, request: &Request) -> Result<Offer, Exception> {
    let workspace = context.workspace().map(SmolStr::from);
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
        .then(|| context.access.about("Transaction"));
    let judge = Judge { reader: context.access.clone(), writer, catalog: context.catalog.clone() };

    let mut narrower = Narrower::default();
    let mut groups = Groups::default();
    let (mut known, mut group_names) = (HashMap::new(), HashSet::new());
    let mut in_trees = HashSet::new();
    let (mut extent, mut all_writable) = (None, true);
    let mut workspaces: HashSet<_> = workspace.iter().cloned().collect();
    for layer in candidates(context, request.service, subject.as_ref()) {
        // Other requests go on while tens of thousands of layers are decided.
        tokio::task::coop::consume_budget().await;
        let mut shown = judge.shown(&layer);
        if shown.is_some()
            && let Some(granted) = context.in_unread_trees(&layer).await
        {
            shown = ListedLayer::of(&granted);
        }
        if matches!(request.service, Service::Wms | Service::Tiles)
            && shown.as_ref().is_some_and(|shown| shown.hides_columns)
            && hides_geometry(context, &layer).await
        {
            groups.leave_out(&layer.name);
            shown = None;
        }
        if let Some(shown) = shown.as_mut().filter(|shown| shown.hides_columns)
            && matches!(request.service, Service::Wms | Service::Tiles)
        {
            shown.hidden_dimensions = Box::pin(hidden_dimensions(context, &layer)).await;
            groups.hide_dimensions(&layer.name, &shown.hidden_dimensions);
        }
        if layer.kind == Kind::Group && !context.access.is_administrator() && shown.is_some() {
            shown = groups.shown(context, &layer, &mut narrower).await;
            // At a group's own endpoint, or in another workspace, this one has no entry.
            let is_listed = subject.is_none()
                && context.catalog.listing.get(&layer.name).is_some()
                && (workspace.is_none() || workspace == layer.name.workspace);
            in_trees.extend(groups.children(&layer.name).filter(|_| shown.is_some() && is_listed).cloned());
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
                extent = widen(extent, narrower.lon_lat(layer.lon_lat_bounds, &shown.window));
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
        policy_version: context.access.policy_version(),
        is_for_administrator: context.access.is_administrator(),
        known,
        groups: group_names,
        in_trees,
        judge: Box::new(move |name| judge.shown(&judge.catalog.listed_or_blank(name))),
    })
}

/// Such a layer has no maps.
async fn hides_geometry(context: &Context<'_>, layer: &Arc<Layer>) -> bool {
    let Some(granted) = context.allow(layer).filter(|_| layer.kind == Kind::Vector) else { return false };
    match context.catalog.schema(layer).await {
        Fact::Known(schema) => schema.geometry().is_some_and(|geometry| !granted.reads(&geometry.name)),
        // Its extent would be shown, and its maps are refused until the columns are known.
        Fact::Absent | Fact::Unknown(_) => true,
    }
}

/// All that are listed, if it is not known which are hidden.
async fn hidden_dimensions(context: &Context<'_>, layer: &Arc<Layer>) -> Vec<String> {
    let (Fact::Known(names), Some(granted)) = (&layer.dimensions, context.allow(layer)) else {
        return Vec::new();
    };
    match on_hidden_columns(&context.catalog, layer, |column| granted.reads(column)).await {
        Ok(hidden) => hidden.into_iter().map(|dimension| dimension.parameter).collect(),
        Err(_) => names.iter().map(|name| Dimension::parameter_of(name)).collect(),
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
    reader: AccessQuery,
    /// Set where the document says which layers may be changed.
    writer: Option<AccessQuery>,
    catalog: PinnedCatalog,
}

impl Judge {
    fn shown(&self, layer: &Arc<Layer>) -> Option<ListedLayer> {
        let granted = self.reader.decide(layer, &self.catalog)?;
        if self.reader.may_be_hidden(&self.catalog, &layer.name) {
            return None;
        }
        let may_write = |writer: &AccessQuery| {
            writer.permits_service()
                && writer.allow(layer, &self.catalog).is_some_and(|it| it.write_filter() != Filter::Exclude)
        };
        Some(ListedLayer {
            writable: self.writer.as_ref().is_some_and(may_write),
            ..ListedLayer::of(&granted)?
        })
    }
}

/// How one layer or group is described on its own, if it is.
pub async fn describe(context: &Context<'_>, granted: &Granted) -> Option<ListedLayer> {
    if granted.layer().is_group() && !context.access.is_administrator() {
        return Groups::default().shown(context, granted.layer(), &mut Narrower::default()).await;
    }
    ListedLayer::of(granted)
}
