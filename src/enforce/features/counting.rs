//! Counts, where GeoServer tests a filter outside its database.
//!
//! It then counts as if every column that was not asked for were null. That can give 0, or the number of hidden
//! rows. So the columns of the rule's filter are asked for too, and taken out of the reply.

use std::collections::HashMap;

use super::granted_type::GrantedType;
use super::reply::ShownColumns;
use crate::enforce::core::Context;
use crate::geoserver::quirks::paging;
use crate::ows::Exception;
use crate::ows::wfs::{Expression, Format, GetFeature, Operation};

/// `all` has an entry for each type.
pub fn add_tested_columns(
    request: &mut GetFeature,
    types: &[GrantedType],
    all: &mut [ShownColumns],
) -> Result<(), Exception> {
    let is_counted = match request.format() {
        _ if request.operation != Operation::GetFeature => false,
        Format::Gml | Format::Json => true,
        _ if request.hits => true,
        Format::Csv => request.start_index > Some(0),
        Format::ShapeZip | Format::Kml | Format::Other => false,
    };
    if is_counted { add_to_each_query(request, types, all) } else { Ok(()) }
}

/// Joins are left as they are.
pub fn add_to_each_query(
    request: &mut GetFeature,
    types: &[GrantedType],
    all: &mut [ShownColumns],
) -> Result<(), Exception> {
    let mut sides = types.iter().zip(all);
    for expression in &mut request.expressions {
        let Expression::AdHoc(query) = expression else { continue };
        let mut own = Vec::from_iter(sides.by_ref().take(query.types.len()));
        let [(features, shown)] = own.as_mut_slice() else { continue };
        let Some(schema) = &features.schema else { continue };
        let read = features.granted().read_filter();
        if query.properties.is_empty() {
            continue;
        }
        let mut tested = Vec::from_iter(features.granted().area().and(schema.geometry()));
        if !read.is_plain() {
            // To count the rows that a page skips, it reprojects them, and fails on rows without a geometry.
            tested.extend(schema.geometry().filter(|_| request.start_index > Some(0)));
            read.try_map_properties(|name| {
                tested.extend(if name.is_empty() { schema.geometry() } else { schema.column(name) });
                Ok::<_, Exception>(String::new())
            })?;
        }
        for column in tested {
            if column.required || query.properties.contains(&column.name) {
                continue;
            }
            query.properties.push(column.name.clone());
            let all = || features.readable().map(|column| column.name.clone()).collect();
            shown.readable.get_or_insert_with(all).remove(&column.name);
            shown.hidden.insert(column.name.clone());
            shown.has_extra_geometry |= column.is_geometry;
        }
    }
    Ok(())
}

/// A reply does not say which query a feature is of. Where that decides which columns go, the features are counted.
pub async fn tell_queries_apart(
    context: &Context<'_>,
    request: &GetFeature,
    all: &mut [ShownColumns],
) -> Result<(), Exception> {
    let name = |shown: &ShownColumns| (shown.workspace.clone(), shown.name.clone());
    let last: HashMap<_, _> =
        all.iter().enumerate().map(|(at, shown)| (name(shown), (at, shown.clone()))).collect();
    let differs =
        |shown: &ShownColumns| last.get(&name(shown)).is_some_and(|(_, last)| last.hidden != shown.hidden);
    // CSV has only the first query's features, and the others keep them apart.
    if request.hits
        || matches!(request.format(), Format::Csv | Format::Kml | Format::ShapeZip)
        || !all.iter().any(differs)
    {
        return Ok(());
    }
    let uncounted = || Exception::refused("Ask for a type only once, or for the same columns each time");
    let shares = paging::shares(context.upstream, &context.scope, request).await?.ok_or_else(uncounted)?;
    for (at, (shown, share)) in all.iter_mut().zip(shares).enumerate() {
        shown.share = last.get(&name(shown)).filter(|(last, _)| *last > at).map(|_| share);
    }
    Ok(())
}
