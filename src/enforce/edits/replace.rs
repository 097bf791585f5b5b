//! A Replace that GeoServer cannot be trusted with goes to it as an Update of every column that the caller sees.

use std::sync::Arc;

use http::StatusCode;

use super::target::Target;
use crate::enforce::core::{Context, Tested};
use crate::ows::Exception;
use crate::ows::wfs::{Assignment, NewValue};

/// The handle of such an Update starts so, by which it is found in the reply. A colon and the client's handle may follow.
pub const REPLACE_HANDLE: &str = "Replace";

/// In a transaction on several types, GeoServer runs a Replace on whichever it finds first.
pub fn needs_update(targets: &[Arc<Target>]) -> bool {
    match targets {
        [only] => !Tested::can_replace(&only.limits),
        several => several.iter().any(|target| target.is_limited()),
    }
}

pub fn marked(handle: Option<&String>) -> String {
    handle.map_or(REPLACE_HANDLE.into(), |handle| format!("{REPLACE_HANDLE}:{handle}"))
}

/// In a Replace, GeoServer stores the numbers as they come, whatever their CRS.
pub fn in_layer_crs(target: &Target, values: &[Assignment]) -> Result<Vec<Assignment>, Exception> {
    let mut values = values.to_vec();
    for Assignment { value, .. } in values.iter_mut().filter(|given| target.limits.knows(&given.column)) {
        if let (NewValue::Geometry(geometry), Some(crs)) = (value, target.limits.layer().crs) {
            let invalid =
                |error| Exception::new("InvalidValue", format!("The geometry cannot be stored: {error}"));
            *geometry = geometry.in_crs(crs).map_err(invalid)?;
        }
    }
    Ok(values)
}

/// A column that is left out becomes null, and a hidden one keeps its value.
pub async fn as_update(
    context: &Context<'_>,
    target: &Target,
    mut given: Vec<Assignment>,
) -> Result<Vec<Assignment>, Exception> {
    let schema = match &target.features.schema {
        Some(schema) => schema.clone(),
        None => context.catalog.current_schema(target.limits.layer()).await.require()?,
    };
    let shown = schema.columns.iter().filter(|column| target.limits.reads(&column.name));
    let assign = |name: &String| {
        let value = given.iter().position(|it| it.column == *name).map(|at| given.swap_remove(at).value);
        Assignment { column: name.clone(), value: value.unwrap_or(NewValue::Null) }
    };
    Ok(shown.map(|column| &column.name).map(assign).collect())
}

/// In GeoServer's own words.
pub fn require_one(rows: usize) -> Result<(), Exception> {
    if rows == 1 {
        return Ok(());
    }
    let message = format!("Specified filter matched {rows} features but 1 were supplied");
    Err(Exception::new("OperationProcessingFailed", message)
        .at("Replace")
        .with_status(StatusCode::INTERNAL_SERVER_ERROR))
}
