//! Counts, where GeoServer tests a filter outside its database.
//!
//! It then counts as if every column that was not asked for were null. That can give 0, or the number of hidden
//! rows. So the columns of the rule's filter are asked for too, and taken out of the reply.

use super::Shown;
use crate::enforce::Source;
use crate::ows::Exception;
use crate::ows::wfs::{Expression, Format, GetFeature, Operation};

/// `types` has an entry for each source.
pub fn add_tested_columns(
    request: &mut GetFeature,
    sources: &[Source],
    types: &mut [Shown],
) -> Result<(), Exception> {
    let is_counted = match request.format() {
        _ if request.operation != Operation::GetFeature => false,
        Format::Gml | Format::Json => true,
        _ if request.hits => true,
        Format::Csv => request.start_index > Some(0) && request.format_options.get("CSVSEPARATOR").is_none(),
        Format::ShapeZip | Format::Other => false,
    };
    if !is_counted || sources.len() != request.expressions.len() {
        return Ok(());
    }
    let asked: Vec<_> = request.queries().map(|query| query.properties.clone()).collect();
    for (expression, source) in request.expressions.iter_mut().zip(sources) {
        let (Expression::AdHoc(query), Some(schema)) = (expression, &source.schema) else { continue };
        let grant = source.granted.grant();
        if query.properties.is_empty() {
            continue;
        }
        let mut tested = Vec::from_iter(grant.area().and(schema.geometry()));
        if !grant.read.is_plain() {
            grant.read.try_map_properties(|name| {
                tested.extend(if name.is_empty() { schema.geometry() } else { schema.column(name) });
                Ok::<_, Exception>(String::new())
            })?;
        }
        let is_same_type = |other: &Source| other.granted.layer.name == source.granted.layer.name;
        for column in tested {
            if column.required || query.properties.contains(&column.name) {
                continue;
            }
            query.properties.push(column.name.clone());
            // A reply does not say which query a feature is of, so what one of them asks for stays in all.
            let mut lists = asked.iter().zip(sources).filter(|(_, other)| is_same_type(other));
            if lists.any(|(list, _)| list.is_empty() || list.contains(&column.name)) {
                continue;
            }
            for (shown, _) in types.iter_mut().zip(sources).filter(|(_, other)| is_same_type(other)) {
                let all = || source.readable().map(|column| column.name.clone()).collect();
                shown.readable.get_or_insert_with(all).remove(&column.name);
                shown.hidden.insert(column.name.clone());
                shown.has_extra_geometry |= column.is_geometry;
            }
        }
    }
    Ok(())
}
