//! GeoServer looks for every table of a join in the first type's store, where it may be another layer's.

use std::collections::BTreeSet;

use crate::enforce::core::Context;
use crate::enforce::features::granted_type::GrantedType;
use crate::geoserver::catalog::Fact;
use crate::geoserver::quirks::joins;
use crate::geoserver::quirks::listing::{MAX_ROWS, Table};
use crate::ows::Exception;

pub async fn require_one(context: &Context<'_>, types: &[GrantedType]) -> Result<(), Exception> {
    let mut stores = BTreeSet::new();
    let is_one_type = types.array_windows().all(|[one, next]| one.layer().name == next.layer().name);
    for features in types.iter().filter(|_| !is_one_type) {
        match (context.catalog.current_store(&features.layer().name).await, types) {
            (Fact::Unknown(_), [first, second]) => return compare_rows(context, first, second).await,
            (store, _) => stores.insert(store.require()?),
        };
    }
    if stores.len() > 1 {
        return Err(Exception::refused("The types of a join must be in one store"));
    }
    Ok(())
}

/// Without the REST API, it will do if GeoServer reads the same rows either way.
async fn compare_rows(
    context: &Context<'_>,
    first: &GrantedType,
    second: &GrantedType,
) -> Result<(), Exception> {
    let (upstream, catalog) = (context.upstream, &context.catalog);
    let schemas =
        (catalog.schema(first.layer()).await.require()?, catalog.schema(second.layer()).await.require()?);
    let first = Table { upstream, layer: first.layer(), schema: &schemas.0 };
    if joins::reads_own_rows(first, Table { upstream, layer: second.layer(), schema: &schemas.1 }).await? {
        return Ok(());
    }
    Err(Exception::refused(format!(
        "The types of a join must be in one store. Since the proxy cannot read GeoServer's REST API, it can confirm that \
         only if the second type has at most {MAX_ROWS} rows. Name the smaller type second"
    )))
}
