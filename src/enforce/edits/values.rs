//! Whether new values keep a feature within the caller's filters, area and columns.

use std::collections::HashMap;

use geo::BoundingRect;

use super::target::{Selection, Target, refused};
use crate::area::{Area, AreaError, Cover, Crs};
use crate::enforce::core::{Context, Discharged, Granted, Limit, Operation, Proofs};
use crate::filter::{Filter, Geometry, Value};
use crate::geoserver::quirks::writes::is_stored_unchanged;
use crate::ows::Exception;
use crate::ows::wfs::{Assignment, NewValue};

/// A new feature.
pub fn insert(
    context: &Context<'_>,
    target: &Target,
    values: &mut [Assignment],
) -> Result<Discharged, Exception> {
    for Assignment { column, value } in &*values {
        check_known(target, column)?;
        if *value != NewValue::Null && !target.writes(column) {
            return Err(read_only(target, column));
        }
    }
    check_feature(context, target, &target.admitted, values)?;
    let discharge = |granted: &Granted| {
        let due = granted.obligations(Operation::Insert)?;
        let (rows, area, clip) =
            (due.rows.values_checked(), due.area.values_checked(), due.clip.values_checked());
        Proofs {
            rows,
            area,
            clip,
            attributes: due.attributes.values_checked(),
            styles: due.styles.not_applicable(),
        }
        .discharge()
    };
    Discharged::all(target.features.grants().map(discharge))
}

/// New values for some columns of the selected rows. Gives the rows that stay in reach with them.
pub fn update(
    context: &Context<'_>,
    target: &Target,
    selection: Selection,
    values: &mut [Assignment],
    is_north_first: bool,
) -> Result<(Filter, Discharged), Exception> {
    if let Some(given) = values.iter().find(|given| !target.writes(&given.column)) {
        return Err(read_only(target, &given.column));
    }
    let remaining = check_update(context, target, values, is_north_first)?;
    let (rows, proof) = selection.discharge_with(with_values_checked)?;
    Ok((rows.and(remaining), proof))
}

/// A feature in place of the selected rows.
pub fn replace(
    context: &Context<'_>,
    target: &Target,
    selection: Selection,
    values: &mut [Assignment],
) -> Result<(Filter, Discharged), Exception> {
    if target.features.columns().any(|column| !target.writes(&column.name)) {
        let name = target.name();
        return Err(refused(format!(
            "A Replace would erase columns of {name} that you may not write. Use Update"
        )));
    }
    for Assignment { column, value } in &mut *values {
        check_known(target, column)?;
        // In a Replace, GeoServer stores the numbers as they come, whatever their CRS.
        if let (NewValue::Geometry(geometry), Some(crs)) = (value, target.features.layer().crs) {
            bring_into(geometry, crs)?;
        }
    }
    check_feature(context, target, &target.kept, values)?;
    selection.discharge_with(with_values_checked)
}

fn with_values_checked(Proofs { rows, area, clip, attributes, styles }: Proofs) -> Proofs {
    let (rows, area, clip) =
        (rows.and().values_checked(), area.and().values_checked(), clip.and().values_checked());
    Proofs { rows, area, clip, attributes: attributes.and().values_checked(), styles }
}

/// A whole feature, in which a column that is left out is null.
fn check_feature(
    context: &Context<'_>,
    target: &Target,
    condition: &Filter,
    values: &mut [Assignment],
) -> Result<(), Exception> {
    if !target.limits_rows() {
        return Ok(());
    }
    let stored = stored(context, target, condition, values, false)?;
    check_area(target, values)?;
    let value = |name: &str| {
        let given = stored.get(name).filter(|value| **value != Value::Null);
        // GeoServer makes up a value for a column that cannot be null.
        let is_nullable = target.column(name).is_some_and(|column| !column.required);
        given.or(Some(if is_nullable { &Value::Null } else { &Value::Unknown }))
    };
    if condition.given(value) == Filter::Include { Ok(()) } else { Err(out_of_reach(target)) }
}

/// The condition on a row's other columns under which it stays in reach with these values.
fn check_update(
    context: &Context<'_>,
    target: &Target,
    values: &mut [Assignment],
    is_north_first: bool,
) -> Result<Filter, Exception> {
    if !target.limits_rows() {
        return Ok(Filter::Include);
    }
    let stored = stored(context, target, &target.kept, values, is_north_first)?;
    if moves(target, values) {
        check_area(target, values)?;
    }
    match target.kept.given(|name| stored.get(name)) {
        Filter::Exclude => Err(out_of_reach(target)),
        remaining => Ok(remaining),
    }
}

pub fn moves(target: &Target, values: &[Assignment]) -> bool {
    target
        .features
        .geometry()
        .is_some_and(|geometry| values.iter().any(|given| given.column == geometry.name))
}

/// What GeoServer will store. A geometry that a limit depends on is brought into the layer's CRS,
/// so that what is sent is what was checked.
fn stored(
    context: &Context<'_>,
    target: &Target,
    condition: &Filter,
    values: &mut [Assignment],
    is_north_first: bool,
) -> Result<HashMap<String, Value>, Exception> {
    // Such a function may read a column that it does not name, and so miss its new value.
    if condition.check_functions(&context.access.settings.functions).is_err() {
        let name = target.name();
        return Err(refused(format!(
            "Your rules for {name} call a function that new values cannot be checked with"
        )));
    }
    let is_tested = |column: &str| {
        (target.features.has(Limit::Area)
            && target.features.geometry().is_some_and(|geometry| geometry.name == column))
            || condition
                .try_map_properties(|name| if name == column { Err(()) } else { Ok(name.into()) })
                .is_err()
    };
    let mut stored = HashMap::new();
    for Assignment { column: name, value } in values {
        let value = match (value, target.column(name)) {
            (NewValue::Null, _) => Value::Null,
            (NewValue::Text(text), Some(column)) => Value::of_type(&column.type_name, text),
            (NewValue::Geometry(geometry), Some(column)) if column.is_geometry && is_tested(name) => {
                if !is_stored_unchanged(&geometry.shape, &column.type_name) {
                    let message =
                        format!("The column {name} holds geometries of the type {}", column.type_name);
                    return Err(Exception::new("InvalidValue", message).at(name));
                }
                let crs = layer_crs(target)?;
                if is_north_first && geometry.srs.is_none() {
                    geometry.srs = Some(format!("urn:ogc:def:crs:EPSG::{}", crs.code()));
                }
                bring_into(geometry, crs)?;
                geometry.shape.to_geo().map_or(Value::Unknown, |shape| Value::Geometry(shape, crs))
            }
            _ => Value::Unknown,
        };
        stored.insert(name.clone(), value);
    }
    Ok(stored)
}

fn bring_into(geometry: &mut Geometry, crs: Crs) -> Result<(), Exception> {
    let invalid = |error| Exception::new("InvalidValue", format!("The geometry cannot be stored: {error}"));
    *geometry = geometry.in_crs(crs).map_err(invalid)?;
    Ok(())
}

fn layer_crs(target: &Target) -> Result<Crs, Exception> {
    let layer = target.features.layer();
    let unknown = || {
        format!(
            "Geometries cannot be checked against your limits, since the CRS of {} is not known",
            layer.name
        )
    };
    layer.crs.ok_or_else(|| refused(unknown()))
}

/// The geometry, by now in the layer's CRS, must be one that the caller would be shown whole.
fn check_area(target: &Target, values: &[Assignment]) -> Result<(), Exception> {
    let name = target.name();
    let given = values
        .iter()
        .find(|given| target.features.geometry().is_some_and(|column| column.name == given.column));
    for granted in target.features.grants() {
        let Some(area) = granted.area() else { continue };
        let Some(Assignment { column, value: NewValue::Geometry(Geometry { shape, .. }) }) = given else {
            return Err(refused(format!("A feature of {name} needs a geometry in your area")));
        };
        let crs = layer_crs(target)?;
        let outline = shape.to_geo();
        if let Some(area) = granted.intersect_area()
            && area.to_crs(crs)?.intersects(&outline.clone().unwrap_or_else(|| shape.vertices().into()))
        {
            continue;
        }
        if !granted.has(Limit::Clip) {
            return Err(refused(format!("The geometry lies outside your area for {name}")));
        }
        if !outline.map_or(Ok(false), |outline| contains(&area.to_crs(crs)?, column, outline))? {
            return Err(refused(format!("The geometry must lie wholly inside your area for {name}")));
        }
    }
    Ok(())
}

fn contains(area: &Area, column: &str, outline: geo::Geometry) -> Result<bool, AreaError> {
    let Some(bounds) = outline.bounding_rect().filter(|_| area.intersects(&outline)) else {
        return Ok(false);
    };
    if area.cover(bounds, area.crs())? == Cover::Inside {
        return Ok(true);
    }
    let value = Value::Geometry(outline, area.crs());
    Ok(Filter::within(column, &area.cropped(bounds, area.crs())?).given(|_| Some(&value)) == Filter::Include)
}

fn out_of_reach(target: &Target) -> Exception {
    refused(format!("Your rules for {} do not allow a feature with these values", target.name()))
}

/// A hidden column gets the answer of a missing one. GeoServer might take an unknown name for a column that a limit tests.
pub fn check_known(target: &Target, column: &str) -> Result<(), Exception> {
    if (target.features.has(Limit::Attributes) || target.limits_rows())
        && !(target.features.reads(column) && target.column(column).is_some())
    {
        return Err(Exception::invalid("Transaction", format!("No such property: {column}")));
    }
    Ok(())
}

pub fn read_only(target: &Target, column: &str) -> Exception {
    refused(format!("You may not set the column {column} of {}", target.name()))
}
