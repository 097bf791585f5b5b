//! Shapefiles and KML, which do not say which column each of their parts is of.

use super::counting;
use super::granted_type::GrantedType;
use super::reply::ShownColumns;
use crate::enforce::core::Context;
use crate::geoserver::catalog::{Column, Schema};
use crate::ows::Exception;
use crate::ows::wfs::{Format, GetFeature, Query};

/// Notes the columns that GeoServer will write. No query is a join.
pub async fn note_written(
    context: &Context<'_>,
    request: &mut GetFeature,
    types: &[GrantedType],
    all: &mut [ShownColumns],
) -> Result<(), Exception> {
    // GeoServer counts only to tell where a page starts and ends among the queries.
    if types.len() > 1 && (request.count.is_some() || request.start_index > Some(0)) {
        counting::add_to_each_query(request, types, all)?;
    }
    for ((query, features), shown) in request.queries().zip(types).zip(&mut *all) {
        // A column that is new since the catalog looked may be one that GeoServer forces in.
        let written = written(&*context.catalog.current_schema(features.layer()).await.require()?, query);
        shown.readable.iter_mut().for_each(|readable| readable.retain(|column| features.reads(column)));
        check_geometries(request.format(), shown, &written)?;
        shown.written = Some(written);
    }
    Ok(())
}

fn written(schema: &Schema, query: &Query) -> Vec<Column> {
    let is_asked = |column: &Column| {
        let names = |spelling: &String| {
            *spelling == column.name || spelling.split_once(':').is_some_and(|(_, it)| it == column.name)
        };
        query.properties.is_empty() || query.properties.iter().any(names)
    };
    schema.columns.iter().filter(|column| column.required || is_asked(column)).cloned().collect()
}

fn check_geometries(format: Format, shown: &ShownColumns, written: &[Column]) -> Result<(), Exception> {
    let (name, geometries) = (&shown.name, || written.iter().filter(|column| column.is_geometry));
    let is_hidden = |column: &Column| !shown.shows(&column.name);
    if !geometries().any(is_hidden) {
        return Ok(());
    }
    // A placemark has one geometry: the default, or else the first.
    let mut placed = geometries().take(1).chain(geometries().filter(|column| column.is_default_geometry));
    match (format, geometries().all(is_hidden)) {
        (Format::ShapeZip, true) => Err(Exception::other(format!(
            "Cannot write geometryless shapefiles, yet {name} has no geometry field"
        ))),
        (Format::Kml, false) if placed.any(is_hidden) => Err(Exception::refused(format!(
            "GeoServer's KML cannot give the geometry that you may read of {name}. Ask for GML, GeoJSON or a shapefile"
        ))),
        _ => Ok(()),
    }
}
