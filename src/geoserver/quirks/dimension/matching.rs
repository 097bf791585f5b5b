//! The rows that a dimension's value selects.

use crate::filter::{Comparison, Expr, Filter, Literal};
use crate::geoserver::catalog::{Dimension, Schema};
use crate::ows::Exception;
use crate::ows::wms::dimension;

/// The filter that GeoServer makes of a value.
pub fn matching(schema: &Schema, dimension: &Dimension, value: &str) -> Result<Filter, Exception> {
    let key = dimension.parameter.as_str();
    let ranges: Option<Vec<[String; 2]>> = match key {
        "TIME" => dimension::times(value)
            .map(|all| all.into_iter().map(|range| range.map(|time| format!("{time:.3}"))).collect()),
        "ELEVATION" => dimension::elevations(value)
            .map(|all| all.into_iter().map(|range| range.map(|number| number.to_string())).collect()),
        _ => custom_ranges(schema, dimension, value),
    };
    let unreadable = || {
        let message = format!("{key} cannot be read. Give up to 2,000 values, or ranges such as START/END");
        Exception::invalid(key, message)
    };
    let (start, text) = (|| Expr::Property(dimension.column.clone()), |it| Expr::Literal(Literal::Text(it)));
    let holds = |[low, high]: [String; 2]| match &dimension.end_column {
        Some(end) => Filter::compare(Comparison::LessOrEqual, start(), text(high)).and(Filter::compare(
            Comparison::GreaterOrEqual,
            Expr::Property(end.clone()),
            text(low),
        )),
        None if low == high => Filter::compare(Comparison::Equal, start(), text(low)),
        None => Filter::Between { value: start(), low: text(low), high: text(high) },
    };
    Ok(Filter::any(ranges.ok_or_else(unreadable)?.into_iter().map(holds)))
}

/// Of a list with ranges, GeoServer takes only the first range. Text has none.
fn custom_ranges(schema: &Schema, dimension: &Dimension, value: &str) -> Option<Vec<[String; 2]>> {
    let type_name = schema.column(&dimension.column).map_or("", |column| column.type_name.as_str());
    // Unlike in `TIME`, a month or a day stands for its first instant.
    let read = |item: &str| match type_name {
        "date" | "date-time" if !item.contains(':') => {
            dimension::times(item)?.first().map(|[first, _]| format!("{first:.3}"))
        }
        _ => Some(item.to_owned()),
    };
    let items = || value.split(',').filter(|item| !item.trim().is_empty());
    let ranges = match items().find_map(|item| item.split_once('/')).filter(|_| type_name != "string") {
        Some(range) => vec![range],
        None => items().map(|item| (item, item)).collect(),
    };
    ranges.into_iter().map(|(low, high)| Some([read(low)?, read(high)?])).collect()
}
