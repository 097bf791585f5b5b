//! Row filters on layers that are no feature types. GeoServer applies one to a mosaic's granules,
//! and on any other such layer ignores it without a word.

use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind, Layer, PinnedCatalog};
use crate::ows::Exception;

/// The filter that GeoServer has for a layer, and drops for one that it is sent. `None` if it takes none.
pub async fn own_filter(catalog: &PinnedCatalog, layer: &Layer) -> Result<Option<Filter>, Exception> {
    let raster = match layer.kind {
        _ if layer.cascaded => return Ok(None),
        Kind::Vector => return Ok(Some(Filter::Include)),
        Kind::Group => return Ok(layer.filterable.then_some(Filter::Include)),
        Kind::Raster | Kind::WmsOnly => match Box::pin(catalog.raster(layer)).await {
            Fact::Known(raster) if raster.is_mosaic => raster,
            Fact::Known(_) | Fact::Absent => return Ok(None),
            Fact::Unknown(cause) => return Err(cause.into()),
        },
    };
    let Some(text) = raster.own_filter else { return Ok(Some(Filter::Include)) };
    let unreadable =
        |_| Exception::refused(format!("The filter that GeoServer has for {} cannot be read", layer.name));
    Filter::from_ecql(&text).map(Some).map_err(unreadable)
}

/// Makes the client's filter ready to be joined by a rule's.
pub async fn keep_own_filter(
    catalog: &PinnedCatalog,
    layer: &Layer,
    asked: &mut Filter,
) -> Result<(), Exception> {
    let own = own_filter(catalog, layer).await?.ok_or_else(|| {
        Exception::refused(format!(
            "Your rules filter the rows of {}, which GeoServer can do only for a mosaic or a feature type",
            layer.name
        ))
    })?;
    if *asked == Filter::Include {
        *asked = own;
    }
    Ok(())
}
