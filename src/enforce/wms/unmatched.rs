//! A time or other dimension that no permitted row has.
//!
//! GeoServer answers a value that no row has with an error, and one that only hidden rows have with an empty map.
//! The caller could try each value in turn, so both get the error here.

use super::values::Values;
use crate::enforce::{Context, Source};
use crate::filter::{Comparison, Expr, Filter, Literal};
use crate::geoserver::catalog::{DefaultValue, Dimension, Fact, Schema};
use crate::ows::wfs::{GetFeature, Query, Version};
use crate::ows::wms::dimension;
use crate::ows::{Exception, Kvp};

/// `values` have their defaults filled in. `asked` are the parameters that the client gave.
pub async fn refuse(
    context: &Context<'_>,
    source: &Source,
    all: &[Dimension],
    values: &Values,
    asked: &Kvp,
) -> Result<(), Exception> {
    let name = &source.granted.layer.name;
    let (custom, standard): (Vec<_>, Vec<_>) = all.iter().partition(|it| it.parameter.starts_with("DIM_"));
    // GeoServer tests the custom dimensions together.
    let tests = standard.into_iter().filter(|it| it.nearest.is_none()).map(|it| vec![it]).chain([custom]);
    for test in tests.collect::<Vec<_>>() {
        let given = test.iter().find(|it| asked.all(&it.parameter).next().is_some());
        // One default that was picked from the permitted rows has a row. Several may have none in common.
        let is_doubtful = |first: &&&Dimension| test.len() > 1 || fixed_custom(first).is_some();
        let Some(named) = given.or(test.first().filter(is_doubtful)) else { continue };
        if matches!(context.catalog.wms_settings(name).await, Fact::Known(wms) if !wms.rejects_unmatched) {
            break;
        }
        let schema = context.catalog.schema(&source.granted.layer).await.require()?;
        let mut conditions = vec![source.rows()?];
        for dimension in &test {
            let value = values.get(&dimension.parameter).or(fixed_custom(dimension));
            conditions.extend(value.map(|value| matching(&schema, dimension, value)).transpose()?);
        }
        let (properties, filter) = (vec![named.column.clone()], Filter::all(conditions));
        let query = Query { properties, filter, ..Query::new(vec![source.type_name()]) };
        let question = GetFeature::listing(Version::V1_1, query, 1).write(name.home().path("wfs"))?;
        let row = context.catalog.any_row(question).await;
        if row == Fact::Absent {
            let (key, value) = (&named.parameter, asked.all(&named.parameter).next().unwrap_or("null"));
            let message = format!("Could not find a match for '{}' value: '{value}'", named.name);
            let locator = if key.starts_with("DIM_") { key } else { &named.name };
            return Err(Exception::new("InvalidDimensionValue", message).at(locator));
        }
        row.require()?;
    }
    Ok(())
}

/// GeoServer tests the default of a custom dimension, but not that of a time or an elevation.
fn fixed_custom(dimension: &Dimension) -> Option<&str> {
    match &dimension.default {
        DefaultValue::Fixed(value) if dimension.parameter.starts_with("DIM_") => value.as_deref(),
        _ => None,
    }
}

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
