//! A map, in the way that its format allows.

use super::checked::{Checked, hides_geometry};
use super::dimension::{self, Values};
use super::layer::Part;
use super::sub_request::Asks;
use super::{document, image, style, vector_tile};
use crate::enforce::core::{Context, Granted, Limit};
use crate::enforce::plan::Plan;
use crate::ows::Exception;
use crate::ows::wms::{Map, MapFormat};

/// How many pixels beyond the view a clipped feature is fetched for a supplied style, unless the client says.
const SUPPLIED_BUFFER: u16 = 128;

/// `operation` is the one that GeoServer is asked, where one request draws all.
pub async fn draw(
    context: &Context<'_>,
    mut map: Map,
    parts: Vec<Part>,
    operation: &'static str,
) -> Result<Plan, Exception> {
    let (mut layers, mut inline, output) = (Vec::new(), Vec::new(), Asks::Map(operation).output(&map));
    let is_vector_tile = map.format() == MapFormat::VectorTile;
    for part in parts {
        match part {
            // A vector tile leaves out a table without a geometry.
            Part::Layer(mut layer) if is_vector_tile && hides_geometry(context, &layer.granted).await? => {
                Checked::check_request(context, &mut layer, map.remote_sld.as_deref(), output).await?;
            }
            Part::Layer(layer) => {
                // The tile cache may draw another style than the one that is checked.
                let limits_style = |it: &Granted| it.has(Limit::Styles) || it.has(Limit::Attributes);
                map.tiled.take_if(|_| layer.layers().iter().any(limits_style));
                layers.push(Checked::new(context, layer, map.remote_sld.as_deref(), output).await?)
            }
            Part::Inline(features) => {
                style::check_inline(context, &features).await?;
                inline.push((layers.len(), features));
            }
        }
    }
    Checked::keep_nulls_unequal(context, &mut layers).await?;
    dimension::settle(context, &mut map, &mut layers).await?;
    // GeoServer's own estimate holds every symbol of a stored style, but a supplied one can mislead it.
    if layers.iter().any(|layer| layer.is_supplied() && layer.granted.clips_geometries()) {
        map.buffer = map.buffer.filter(|pixels| *pixels > 0).or(Some(SUPPLIED_BUFFER));
    }
    if layers.iter().any(|layer| layer.granted.limits_data()) {
        map.count_no_features();
    }
    let is_composed = !inline.is_empty()
        || (map.sld.is_some() && layers.iter().any(|layer| layer.shuns_style_documents()))
        || layers.iter().any(|layer| layer.granted.has(Limit::Area))
        || Values::shared_by(layers.iter().map(|layer| &layer.values)).is_err();
    match map.format.as_ref().map(|format| format.kind) {
        None => Err(Exception::new("InvalidFormat", "GetMap request must include a FORMAT parameter.")),
        Some(MapFormat::Image(format)) if is_composed => {
            Box::pin(image::compose(context, map, layers, inline, format)).await
        }
        _ if !inline.is_empty() => {
            Err(Exception::refused("Inline features are drawn only in PNG, JPEG, GIF and TIFF"))
        }
        _ if is_vector_tile
            && (layers.is_empty() || layers.iter().any(|layer| layer.granted.limits_data())) =>
        {
            Box::pin(vector_tile::plan(context, map, layers)).await
        }
        _ => document::plan(context, map, layers, operation).await,
    }
}
