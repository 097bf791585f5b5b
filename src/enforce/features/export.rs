//! Shapefiles and KML, which do not say which column each of their parts is of.

use super::granted_type::GrantedType;
use super::reply::ShownColumns;
use crate::enforce::core::Context;
use crate::geoserver::catalog::{Column, Schema};
use crate::ows::Exception;
use crate::ows::wfs::{Format, GetFeature, Query};

/// Notes the columns that GeoServer will write, unless its reply can pass as it is. No query is a join.
pub async fn note_written(
    context: &Context<'_>,
    request: &GetFeature,
    types: &[GrantedType],
    all: &mut [ShownColumns],
    clips: bool,
) -> Result<(), Exception> {
    let mut must_rewrite = clips || request.format() == Format::Kml;
    for ((query, features), shown) in request.queries().zip(types).zip(&mut *all) {
        // A column that is new since the catalog looked may be one that GeoServer forces in.
        let written = written(&*context.catalog.current_schema(features.layer()).await.require()?, query);
        check_geometries(request.format(), features, &written)?;
        must_rewrite |= written.iter().any(|column| !features.reads(&column.name));
        shown.readable.iter_mut().for_each(|readable| readable.retain(|column| features.reads(column)));
        shown.written = Some(written);
    }
    if !must_rewrite {
        all.iter_mut().for_each(|shown| shown.written = None);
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

fn check_geometries(format: Format, features: &GrantedType, written: &[Column]) -> Result<(), Exception> {
    let (name, geometries) = (&features.layer().name, || written.iter().filter(|column| column.is_geometry));
    let is_hidden = |column: &Column| !features.reads(&column.name);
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
