//! Finds feature types by their names.

use super::granted_type::GrantedType;
use crate::enforce::core::{Purpose, Resolver};
use crate::geoserver::catalog::{Kind, Name};
use crate::ows::Exception;
use crate::ows::wfs::{Query, TypeName};

/// `None` for a type that is missing and for one that is hidden.
pub async fn find(
    resolver: &mut Resolver<'_>,
    name: &TypeName,
    purpose: Purpose,
) -> Result<Option<GrantedType>, Exception> {
    // Isolated workspaces may share a namespace, so the endpoint's own comes first.
    let bound = name.namespace.as_deref().and_then(|uri| {
        resolver.scope.workspace.as_deref().or_else(|| resolver.catalog.listing.workspace_of_namespace(uri))
    });
    let full = Name::new(bound.or(name.prefix.as_deref()), &name.local);
    let Some(granted) = resolver.find(&full, purpose, |kind| kind == Kind::Vector).await? else {
        return Ok(None);
    };
    let (workspace, namespace) =
        (granted.layer().name.workspace.as_deref(), granted.layer().namespace.as_deref());
    if name.namespace.as_deref().zip(namespace).is_some_and(|(one, other)| one != other) {
        return Ok(None);
    }
    // The global endpoint takes an isolated workspace's type for that of the workspace which owns its namespace.
    let is_borrowed = |(workspace, uri)| resolver.catalog.listing.borrows_namespace(workspace, uri);
    if resolver.scope.workspace.is_none() && workspace.zip(namespace).is_some_and(is_borrowed) {
        resolver.withdraw();
        return Ok(None);
    }
    GrantedType::of(resolver, granted).await.map(Some)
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
