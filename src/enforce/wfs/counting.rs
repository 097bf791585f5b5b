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
    let mut added = Vec::new();
    for (expression, source) in request.expressions.iter_mut().zip(sources) {
        let (Expression::AdHoc(query), Some(schema)) = (expression, &source.schema) else { continue };
        let grant = source.granted.grant();
        if query.properties.is_empty() || (grant.area().is_none() && grant.read.is_plain()) {
            continue;
        }
        // The reply does not say which query a feature is of, so only a hidden column can be told from one asked for.
        let is_repeated =
            sources.iter().filter(|it| it.granted.layer.name == source.granted.layer.name).count() > 1;
        // The first geometry that is asked for becomes the feature's own.
        let has_geometry =
            schema.columns.iter().any(|it| it.is_geometry && query.properties.contains(&it.name));
        let mut tested = Vec::from_iter(grant.area().and(schema.geometry()));
        if !grant.read.is_plain() {
            grant.read.try_map_properties(|name| {
                tested.extend(if name.is_empty() { schema.geometry() } else { schema.column(name) });
                Ok::<_, Exception>(String::new())
            })?;
        }
        for column in tested {
            let is_in_the_way =
                (is_repeated && grant.reads(&column.name)) || (has_geometry && column.is_geometry);
            if !column.required
                && !query.properties.contains(&column.name)
                && (request.hits || !is_in_the_way)
            {
                query.properties.push(column.name.clone());
                added.push((source, column));
            }
        }
    }
    for (source, shown) in sources.iter().zip(types) {
        for (_, column) in added.iter().filter(|(owner, _)| std::ptr::eq(*owner, source)) {
            let all = || source.readable().map(|column| column.name.clone()).collect();
            shown.readable.get_or_insert_with(all).remove(&column.name);
            shown.hidden.insert(column.name.clone());
            shown.has_extra_geometry |= column.is_geometry;
        }
    }
    Ok(())
}
