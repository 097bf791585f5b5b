//! What a layer's dimensions could tell of its hidden rows and columns.

use crate::enforce::core::{Context, Granted, Limit};
use crate::enforce::features::GrantedType;
use crate::geoserver::catalog::{Dimension, Fact, Kind};
use crate::ows::Exception;

/// Refuses a layer whose dimension is a hidden column: each value asked for would tell which rows have it.
pub async fn check_columns(context: &Context<'_>, granted: &Granted) -> Result<(), Exception> {
    let layer = granted.layer();
    if layer.kind != Kind::Vector
        || layer.dimensions == Fact::Known(Vec::new())
        || !granted.has(Limit::Attributes)
    {
        return Ok(());
    }
    let shows_hidden = match context.catalog.feature_type(&layer.name).await {
        Fact::Known(feature_type) => feature_type
            .dimensions
            .iter()
            .flat_map(|dimension| dimension.end_column.iter().chain([&dimension.column]))
            .any(|column| !granted.reads(column)),
        // Only the REST API names the column, so any hidden one of a fitting type may be it.
        unknown => {
            let Fact::Known(names) = &layer.dimensions else { return unknown.require().map(drop) };
            let may_be_hidden = GrantedType::of(context, granted.clone()).await?.hidden().any(|column| {
                let is_time = column.type_name.contains("date") || column.type_name.contains("time");
                names.iter().any(|name| match name.as_str() {
                    "time" => is_time,
                    "elevation" => !is_time && !column.is_geometry && column.type_name != "string",
                    _ => !column.is_geometry,
                })
            });
            let Some(cause) = unknown.require().err().filter(|_| may_be_hidden) else { return Ok(()) };
            let message = format!("This may be a dimension whose column you may not read. {}", cause.message);
            return Err(Exception { message, ..cause });
        }
    };
    if shows_hidden {
        let name = &layer.name;
        return Err(Exception::refused(format!(
            "Maps of {name} select its rows by a dimension whose column you may not read. Use WFS"
        )));
    }
    Ok(())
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

/// Whether GeoServer would look at hidden rows of any of these to pick or to test a value.
pub async fn is_limited(context: &Context<'_>, layers: &[Granted]) -> Result<bool, Exception> {
    for granted in layers {
        if granted.layer().kind == Kind::Vector
            && granted.hides_rows()
            && !parameters(context, granted).await?.is_empty()
        {
            return Ok(true);
        }
    }
    Ok(false)
}
