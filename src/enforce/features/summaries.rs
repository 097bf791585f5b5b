//! The bounds and counts that a process takes from the store, where no reply can be mended.
//!
//! If a database tests only a part of a filter, GeoServer takes the bounds of all rows that pass the
//! other part. It also [miscounts](super::counting).

use super::granted_type::GrantedType;
use super::sql::is_tested_whole;
use crate::enforce::core::{Context, Granted};
use crate::filter::{Comparison, Expr, Filter, Literal};
use crate::geoserver::catalog::Kind;
use crate::geoserver::quirks::ids::selects_its_own_row;
use crate::geoserver::quirks::listing::MAX_ROWS;
use crate::ows::Exception;
use crate::ows::wfs::Version;

/// Whether they could be of hidden rows. `adds_place` if a process adds a spatial test to the filter.
pub async fn are_doubtful(
    context: &Context<'_>,
    features: &GrantedType,
    filter: &Filter,
    adds_place: bool,
) -> bool {
    features.layer().kind == Kind::Vector
        && features.grants().any(Granted::hides_rows)
        && *filter != Filter::Exclude
        && !is_tested_whole(context, features, filter, adds_place).await
}

/// The same filter, with the ids of its rows in the part that GeoServer tests itself.
pub async fn with_ids(
    context: &Context<'_>,
    features: &GrantedType,
    filter: Filter,
) -> Result<Filter, Exception> {
    let ids = match features.table(context) {
        Some(table) => table.ids(filter.clone(), Version::V1_0).await?,
        None => None,
    };
    let Some(ids) = ids.filter(|ids| ids.iter().all(|id| selects_its_own_row(id))) else {
        return Err(Exception::refused(format!(
            "Your limits on {} cannot be applied in this format, for which at most {MAX_ROWS} rows must be \
             listed by their ids. Ask for application/zip, application/json or text/csv, or narrow \
             the filter",
            features.layer().name
        )));
    };
    if ids.is_empty() {
        return Ok(Filter::Exclude);
    }
    // No database is given this function, and GeoServer cannot fold it away.
    let zero = Expr::Literal(Literal::Integer(0));
    let never = Filter::compare(Comparison::Less, Expr::function("random", []), zero);
    Ok(Filter::all([filter, Filter::any([Filter::ids(ids), never])]))
}
