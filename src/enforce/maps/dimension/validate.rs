//! What a layer's dimensions could tell of its hidden rows and columns.

use crate::enforce::core::{Context, Granted, Limit};
use crate::geoserver::catalog::{Dimension, Fact, Kind};
use crate::geoserver::quirks::dimension::{on_hidden_columns, whole_range};
use crate::ows::Exception;

/// Refuses a layer with a hidden dimension of which GeoServer cannot be asked for all values at once.
pub async fn check_columns(context: &Context<'_>, granted: &Granted) -> Result<(), Exception> {
    hidden(context, granted).await?.iter().try_for_each(|it| whole_range(granted.layer(), it).map(drop))
}

/// The dimensions on a column that the caller may not read. Each value asked for would tell which rows have it.
pub(super) async fn hidden(context: &Context<'_>, granted: &Granted) -> Result<Vec<Dimension>, Exception> {
    if !granted.has(Limit::Attributes) {
        return Ok(Vec::new());
    }
    Box::pin(on_hidden_columns(&context.catalog, granted.layer(), |column| granted.reads(column))).await
}

/// `TIME`, `ELEVATION` or `DIM_NAME` for each dimension that the layer is known to have.
pub(super) async fn parameters(context: &Context<'_>, granted: &Granted) -> Result<Vec<String>, Exception> {
    let layer = granted.layer();
    Ok(match &layer.dimensions {
        Fact::Known(names) => names.iter().map(|name| Dimension::parameter_of(name)).collect(),
        _ if layer.kind != Kind::Vector => Vec::new(),
        _ => match Box::pin(context.catalog.feature_type(&layer.name)).await {
            Fact::Absent | Fact::Unknown(_) if !granted.hides_rows() => Vec::new(),
            all => all.require()?.dimensions.iter().map(|dimension| dimension.parameter.clone()).collect(),
        },
    })
}

/// Whether GeoServer would look at hidden rows or columns of any of these to pick or to test a value.
pub async fn is_limited(context: &Context<'_>, layers: &[Granted]) -> Result<bool, Exception> {
    for granted in layers {
        let hides_rows = granted.layer().kind == Kind::Vector && granted.hides_rows();
        if (hides_rows && !parameters(context, granted).await?.is_empty())
            || !hidden(context, granted).await?.is_empty()
        {
            return Ok(true);
        }
    }
    Ok(false)
}
