//! OGC API Features, answered from the catalog and from WFS.

mod selection;

use std::sync::Arc;

use serde_json::Value;

use crate::area::Crs;
use crate::enforce::capabilities::{self, Narrower};
use crate::enforce::core::{Context, Granted, Purpose, Resolver};
use crate::enforce::features::{self, GrantedType, Limited};
use crate::enforce::finish::Finish;
use crate::enforce::plan::Plan;
use crate::geoserver::catalog::{Kind, Name, Schema};
use crate::ows::ogc_api::documents::{self, Collection};
use crate::ows::ogc_api::{self, Items, JSON, Page, Request, Resource};
use crate::ows::wfs::{Expression, GetFeature, TypeName, Version};
use crate::ows::{Exception, Incoming};

pub async fn plan(resolver: &mut Resolver<'_>, incoming: &Incoming<'_>) -> Result<Plan, Exception> {
    let (settings, scope) = (resolver.access.settings.clone(), &incoming.route.scope);
    let is_extra = |name: &str| settings.extra_parameters.iter().any(|it| it.eq_ignore_ascii_case(name));
    let Request { resource, parameters } = Request::read(incoming, is_extra)?;
    if matches!(
        resource,
        Resource::Landing | Resource::Conformance | Resource::Definition | Resource::Collections
    ) {
        resolver.require_visible_scope().await?;
    }
    let (content_type, body) = match resource {
        Resource::Landing => (JSON, documents::landing(scope)),
        Resource::Conformance => (JSON, documents::conformance()),
        Resource::Definition => (documents::OPENAPI, documents::definition(scope)?),
        Resource::Collections => (JSON, documents::collections(scope, collections(resolver).await)),
        Resource::Collection(id) => {
            let features = find(resolver, id, Purpose::Description).await?;
            let described = describe(resolver, features.granted(), &mut Narrower::default()).await;
            (JSON, described.ok_or_else(|| missing(id))?)
        }
        Resource::Queryables(id) => {
            let features = with_schema(resolver, id, Purpose::Description).await?;
            let columns = features.readable().map(|it| (&*it.name, &*it.type_name, it.is_default_geometry));
            (documents::SCHEMA, documents::queryables(scope, &features.layer().name.to_string(), columns))
        }
        Resource::Items(id, feature) => {
            let features = with_schema(resolver, id, Purpose::Data).await?;
            let path = ogc_api::collection_path(scope, &features.layer().name.to_string());
            let mut items = Items::read(path, feature, &parameters, features.layer().crs)?;
            items.others.retain(|(name, _)| !is_extra(name));
            return get_items(resolver, features, items).await;
        }
    };
    Ok(Plan::Resource { content_type, body })
}

fn missing(id: &str) -> Exception {
    ogc_api::not_found(format!("collection {id}"))
}

async fn find(resolver: &mut Resolver<'_>, id: &str, purpose: Purpose) -> Result<GrantedType, Exception> {
    let Name { workspace, local } = Name::parse(id);
    let name = TypeName { namespace: None, prefix: workspace.map(Into::into), local: local.into() };
    features::find(resolver, &name, purpose).await?.ok_or_else(|| missing(id))
}

/// Every name in a request is checked here, so that a hidden column and a missing one get one answer.
async fn with_schema(
    resolver: &mut Resolver<'_>,
    id: &str,
    purpose: Purpose,
) -> Result<GrantedType, Exception> {
    let mut features = find(resolver, id, purpose).await?;
    if features.schema.is_none() {
        let schema: Arc<Schema> = resolver.catalog.schema(features.layer()).await.require()?;
        features.schema = Some(schema);
    }
    Ok(features)
}

async fn collections(resolver: &mut Resolver<'_>) -> Vec<Value> {
    if !resolver.access.is_administrator() {
        // Said always, or it would tell that something is hidden.
        resolver.report_fewer_layers();
    }
    let mut layers = Vec::from_iter(resolver.visible().filter(|it| it.layer().kind == Kind::Vector));
    layers.sort_by(|a, b| a.layer().name.cmp(&b.layer().name));
    let (mut all, mut narrower) = (Vec::new(), Narrower::default());
    for granted in &layers {
        tokio::task::coop::consume_budget().await;
        all.extend(describe(resolver, granted, &mut narrower).await);
    }
    all
}

async fn describe(context: &Context<'_>, granted: &Granted, narrower: &mut Narrower) -> Option<Value> {
    let (shown, layer) = (capabilities::describe(context, granted).await?, granted.layer());
    let extent = layer.lon_lat_bounds.and_then(|whole| narrower.narrow(whole, Crs::WGS84, &shown.window));
    let collection = Collection { id: layer.name.to_string(), title: &layer.title, extent, crs: layer.crs };
    Some(collection.describe(&context.scope))
}

async fn get_items(
    context: &Context<'_>,
    features: GrantedType,
    items: Items<'_>,
) -> Result<Plan, Exception> {
    let mut query = selection::query(context, &features, &items).await?;
    let geometries = features.readable().filter(|it| it.is_geometry).map(|it| it.name.clone()).collect();
    let page = Page { geometries, ..items.page };
    let start_index = match page.id {
        Some(_) => None,
        None => features::order_for_pages(context, &features, &mut query).await.then_some(page.offset),
    };
    let start_index = start_index.or((page.offset > 0).then_some(page.offset));
    let request = GetFeature { start_index, ..GetFeature::listing(Version::V2_0, query.clone(), page.limit) };
    let expressions = vec![(Expression::AdHoc(query), vec![features])];
    let Limited { request, proofs, reply } =
        features::limit(context, request, expressions, features::output_of).await?;
    let first = reply.map_or(Finish::Links, Finish::Features);
    Ok(context.permit(request, proofs, Finish::Items(first.into(), page.into()))?.into())
}
