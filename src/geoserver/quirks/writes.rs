//! What GeoServer does to a value on its way into a store, and out again.

use crate::filter::{Comparison, Expr, Filter, Geometry, Shape, Spatial, Time};
use crate::ows::wfs::{Assignment, NewValue};

/// GeoServer would make any other shape fit, as by taking its centre, which may lie elsewhere.
pub fn is_stored_unchanged(shape: &Shape, type_name: &str) -> bool {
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

/// GeoServer stores the coordinates for a reprojected layer as if they were native, and lets native ones pass if they
/// name no CRS. It `swaps` those in an Update of WFS 1.1 or 2.0, if the declared CRS has north first.
pub fn as_native(geometry: &mut Geometry, swaps: bool) {
    geometry.srs = None;
    if swaps {
        geometry.shape.positions_mut().into_iter().for_each(|at| (at.x, at.y) = (at.y, at.x));
    }
}

/// GeoServer's GML 3 schemas lack the columns that are named like GML's own properties, so QGIS does not know of them.
pub fn is_left_out_of_gml_3(column: &str) -> bool {
    matches!(column, "name" | "description" | "location" | "metaDataProperty" | "boundedBy")
}

/// GeoServer makes this column of a new feature its id, as it would `gml:identifier`.
pub fn is_taken_for_id(given: &Assignment) -> bool {
    given.column == "identifier" && given.value != NewValue::Null
}

/// Holds for the rows that still have a value which a client has read and sent back.
pub fn has_value(given: &Assignment, type_name: &str) -> Filter {
    let column = || Expr::Property(given.column.clone());
    let compare = |op, text: &str| Filter::compare(op, column(), text.into());
    let text = match &given.value {
        // An update cannot tell empty text from null.
        NewValue::Null if type_name == "string" => {
            return Filter::any([Filter::IsNull(column()), compare(Comparison::Equal, "")]);
        }
        NewValue::Null => return Filter::IsNull(column()),
        NewValue::Geometry(geometry) => {
            return Filter::Spatial { op: Spatial::Equals, left: column(), right: geometry.clone().into() };
        }
        // GDAL writes `2024/06/01 12:00:00`.
        NewValue::Text(text) if type_name.starts_with("date") => text.replace('/', "-").replace(' ', "T"),
        NewValue::Text(text) => text.clone(),
    };
    let rounded = unrounded(type_name, &text)
        .map(|[low, high]| compare(Comparison::Greater, &low).and(compare(Comparison::Less, &high)));
    Filter::any(rounded.into_iter().chain([compare(Comparison::Equal, &text)]))
}

/// What a stored value lies between, if GeoServer may have rounded it to this text.
fn unrounded(type_name: &str, text: &str) -> Option<[String; 2]> {
    match type_name {
        "date-time" => Some([text.into(), Time::parse(text)?.next_millisecond()?.to_string()]),
        // A database widens a float of single precision before it compares it.
        "number" => {
            let (single, double) = (text.parse::<f32>().ok()?, text.parse::<f64>().ok()?);
            let is_rounded = f64::from(single) != double && single.to_string().parse() == Ok(double);
            is_rounded.then(|| [single.next_down(), single.next_up()].map(|bound| bound.to_string()))
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::filter::Position;

    #[test]
    fn a_shape_fits_only_a_column_that_stores_it_unchanged() {
        let at = Position { x: 1.0, y: 2.0, z: None };
        let columns = ["Point", "MultiPoint", "LineString", "Geometry"];
        let fitting = |shape| columns.map(|column| is_stored_unchanged(&shape, column));
        assert_eq!(fitting(Shape::Point(at)), [true, true, false, true]);
        assert_eq!(fitting(Shape::MultiPoint(vec![at])), [true, true, false, true]);
        assert_eq!(fitting(Shape::MultiPoint(vec![at, at])), [false, true, false, true]);
        assert_eq!(fitting(Shape::Collection(vec![Shape::Point(at)])), [false, false, false, true]);
    }

    #[test]
    fn only_a_value_that_may_have_been_rounded_gets_a_range() {
        assert_eq!(unrounded("number", "0.1").unwrap(), ["0.099999994", "0.10000001"]);
        assert_eq!(unrounded("date-time", "2024-06-01T12:00:59.999Z").unwrap()[1], "2024-06-01T12:01:00Z");
        for (type_name, text) in [("number", "12345679"), ("number", "0.123456789"), ("string", "0.1")] {
            assert_eq!(unrounded(type_name, text), None, "{text}");
        }
    }
}
