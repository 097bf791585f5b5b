//! Finds feature types by their names.

use super::granted_type::GrantedType;
use crate::enforce::core::{Granted, Purpose, Resolver};
use crate::geoserver::catalog::{Kind, Name};
use crate::ows::Exception;
use crate::ows::wfs::{Query, TypeName};

/// `None` for a type that is missing and for one that is hidden.
pub async fn find(
    resolver: &mut Resolver<'_>,
    name: &TypeName,
    purpose: Purpose,
) -> Result<Option<GrantedType>, Exception> {
    let Some(granted) = in_namespace(resolver, name, purpose).await? else { return Ok(None) };
    let (workspace, namespace) =
        (granted.layer().name.workspace.as_deref(), granted.layer().namespace.as_deref());
    // Outside a workspace's endpoint, GeoServer finds a type by its namespace, which may lead it to another workspace.
    let is_borrowed = |(workspace, uri)| resolver.catalog.listing.borrows_namespace(workspace, uri);
    if resolver.workspace().is_none() && workspace.zip(namespace).is_some_and(is_borrowed) {
        resolver.withdraw();
        return Ok(None);
    }
    GrantedType::of(resolver, granted).await.map(Some)
}

async fn in_namespace(
    resolver: &mut Resolver<'_>,
    name: &TypeName,
    purpose: Purpose,
) -> Result<Option<Granted>, Exception> {
    let is_vector = |kind: Kind| kind == Kind::Vector;
    let within = |workspace: Option<&str>| Name::new(workspace.or(name.prefix.as_deref()), &name.local);
    let Some(uri) = name.namespace.as_deref() else {
        return resolver.find(&within(None), purpose, is_vector).await;
    };
    // A workspace's endpoint puts its own namespace in place of any other.
    if let Some(own) = resolver.workspace().map(String::from) {
        return resolver.find(&within(Some(&own)), purpose, is_vector).await;
    }
    // GeoServer first takes the URI for a workspace's name, which is what OpenLayers is often given.
    if !uri.is_empty()
        && !uri.contains([':', '/'])
        && let Some(granted) = resolver.find(&within(Some(uri)), purpose, is_vector).await?
    {
        return Ok(Some(granted));
    }
    let full = within(resolver.catalog.listing.workspace_of_namespace(uri));
    let found = resolver.find(&full, purpose, is_vector).await?;
    if found.as_ref().and_then(|it| it.layer().namespace.as_deref()).is_some_and(|own| own != uri) {
        resolver.withdraw();
        return Ok(None);
    }
    Ok(found)
}

/// Like [`find`], with GeoServer's answer to a type that it does not have.
pub async fn require(
    resolver: &mut Resolver<'_>,
    name: &TypeName,
    purpose: Purpose,
) -> Result<GrantedType, Exception> {
    let found = find(resolver, name, purpose).await?;
    found.ok_or_else(|| Exception::invalid("typeName", format!("Feature type {name} unknown")))
}

/// Finds a query's types, and gives them their full names.
pub async fn resolve(resolver: &mut Resolver<'_>, query: &mut Query) -> Result<Vec<GrantedType>, Exception> {
    let mut types = Vec::new();
    for name in &query.types {
        types.push(require(resolver, name, Purpose::Data).await?);
    }
    query.rename(types.iter().map(|features| features.layer().type_name()).collect());
    Ok(types)
}
