//! Whether new values keep a feature within the caller's filters and area.

use std::collections::HashMap;

use geo::BoundingRect;

use super::refused;
use super::target::Target;
use crate::area::{Area, AreaError, Cover, Crs};
use crate::enforce::Context;
use crate::filter::{Filter, Geometry, Shape, Value};
use crate::ows::Exception;
use crate::ows::wfs::{Assignment, NewValue};

/// A whole feature, in which a column that is left out is null.
pub fn check_feature(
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
pub fn check_update(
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
    target.geometry().is_some_and(|geometry| values.iter().any(|given| given.column == geometry.name))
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
    if condition.check_functions(&context.settings().functions).is_err() {
        let name = &target.stack.layer().name;
        return Err(refused(format!(
            "Your rules for {name} call a function that new values cannot be checked with"
        )));
    }
    let is_tested = |column: &str| {
        (target.has_area() && target.geometry().is_some_and(|geometry| geometry.name == column))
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
                if !fits(&geometry.shape, &column.type_name) {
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

pub fn bring_into(geometry: &mut Geometry, crs: Crs) -> Result<(), Exception> {
    let invalid = |error| Exception::new("InvalidValue", format!("The geometry cannot be stored: {error}"));
    *geometry = geometry.in_crs(crs).map_err(invalid)?;
    Ok(())
}

fn layer_crs(target: &Target) -> Result<Crs, Exception> {
    let layer = target.stack.layer();
    let unknown = || {
        format!(
            "Geometries cannot be checked against your limits, since the CRS of {} is not known",
            layer.name
        )
    };
    layer.crs.ok_or_else(|| refused(unknown()))
}

/// GeoServer would make any other shape fit, as by taking its centre, which may lie elsewhere.
fn fits(shape: &Shape, type_name: &str) -> bool {
    let (kinds, parts): (&[&str], _) = match shape {
        Shape::Envelope(..) => return false,
        Shape::Point(_) => (&["Point"], 1),
        Shape::MultiPoint(points) => (&["Point"], points.len()),
        Shape::Line(_) => (LINES, 1),
        Shape::MultiLine(lines) => (LINES, lines.len()),
        Shape::Polygon(_) => (POLYGONS, 1),
        Shape::MultiPolygon(polygons) => (POLYGONS, polygons.len()),
        Shape::Collection(_) => (&[], 0),
    };
    const LINES: &[&str] = &["LineString", "Curve", "CircularString", "CompoundCurve", "CurvedGeometry"];
    const POLYGONS: &[&str] = &["Polygon", "Surface", "CurvePolygon"];
    match type_name.strip_prefix("Multi") {
        _ if matches!(type_name, "Geometry" | "GeometryCollection" | "MultiGeometry") => true,
        Some(kind) => kinds.contains(&kind),
        None => parts == 1 && kinds.contains(&type_name),
    }
}

/// The geometry, by now in the layer's CRS, must be one that the caller would be shown whole.
fn check_area(target: &Target, values: &[Assignment]) -> Result<(), Exception> {
    let name = &target.stack.layer().name;
    let given =
        values.iter().find(|given| target.geometry().is_some_and(|column| column.name == given.column));
    for grant in target.stack.grants() {
        let Some(area) = grant.area() else { continue };
        let Some(Assignment { column, value: NewValue::Geometry(Geometry { shape, .. }) }) = given else {
            return Err(refused(format!("A feature of {name} needs a geometry in your area")));
        };
        let crs = layer_crs(target)?;
        let outline = shape.to_geo();
        if let Some(area) = grant.intersect_area()
            && area.to_crs(crs)?.intersects(&outline.clone().unwrap_or_else(|| shape.vertices().into()))
        {
            continue;
        }
        if grant.clip_area().is_none() {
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
    Ok(Filter::within(column, &area.cut(bounds, area.crs())?).given(|_| Some(&value)) == Filter::Include)
}

fn out_of_reach(target: &Target) -> Exception {
    refused(format!("Your rules for {} do not allow a feature with these values", target.stack.layer().name))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::filter::Position;

    #[test]
    fn a_shape_fits_only_a_column_that_stores_it_unchanged() {
        let at = Position { x: 1.0, y: 2.0, z: None };
        let columns = ["Point", "MultiPoint", "LineString", "Geometry"];
        let fitting = |shape| columns.map(|column| fits(&shape, column));
        assert_eq!(fitting(Shape::Point(at)), [true, true, false, true]);
        assert_eq!(fitting(Shape::MultiPoint(vec![at])), [true, true, false, true]);
        assert_eq!(fitting(Shape::MultiPoint(vec![at, at])), [false, true, false, true]);
        assert_eq!(fitting(Shape::Collection(vec![Shape::Point(at)])), [false, false, false, true]);
    }
}
