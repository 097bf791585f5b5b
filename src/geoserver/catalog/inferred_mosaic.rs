//! Whether a coverage takes a filter, found out by drawing it, for an account that cannot read it through REST.

use super::client::{CatalogClient, MAX_DOCUMENT};
use super::fact::{Answer, unexpected};
use super::{Layer, Raster};
use crate::geoserver::upstream::Probe;
use crate::ows::{Kvp, Outgoing};

const SIDE: u32 = 128;

impl CatalogClient {
    /// `None` if the images prove nothing, or show that the mosaic has a filter of its own, which cannot be read.
    pub async fn inferred_raster(&self, layer: &Layer) -> Answer<Raster> {
        let is_blank = |pixels: &[u8]| pixels.chunks(4).all(|pixel| pixel.last() == Some(&0));
        let Some(none) = self.thumbnail(layer, Some("EXCLUDE")).await? else { return Ok(None) };
        if !is_blank(&none) {
            return Ok(Some(Raster { is_mosaic: false, own_filter: None, has_bytes: false }));
        }
        // A filter takes the place of the mosaic's own, unless GeoServer can tell that it is always true.
        let all = self.thumbnail(layer, Some("NOT IN ('none')")).await?.filter(|pixels| !is_blank(pixels));
        let is_plain = all.is_some() && all == self.thumbnail(layer, None).await?;
        Ok(is_plain.then_some(Raster { is_mosaic: true, own_filter: None, has_bytes: false }))
    }

    /// The whole coverage in RGBA. `None` if WMS does not draw it.
    async fn thumbnail(&self, layer: &Layer, filter: Option<&str>) -> Answer<Vec<u8>> {
        let Some(bounds) = layer.lon_lat_bounds else { return Ok(None) };
        let ((west, south), (east, north)) = (bounds.min().x_y(), bounds.max().x_y());
        let mut kvp = Kvp::from([("SERVICE", "WMS"), ("VERSION", "1.1.1"), ("REQUEST", "GetMap")]);
        // The layer's own style may draw nothing at this scale.
        kvp.set("LAYERS", layer.name.to_string()).set("STYLES", "raster").set_some("CQL_FILTER", filter);
        kvp.set("SRS", "EPSG:4326").set("BBOX", format!("{west},{south},{east},{north}"));
        kvp.set("WIDTH", SIDE.to_string()).set("HEIGHT", SIDE.to_string());
        kvp.set("FORMAT", "image/png").set("TRANSPARENT", "true");
        let reply = self.0.probe(Probe(Outgoing::kvp(layer.name.home().path("wms"), kvp))).await?;
        if reply.status().is_server_error() {
            return Err(unexpected(format!("HTTP {}", reply.status())).into());
        }
        let bytes = reply.into_body().whole(MAX_DOCUMENT).await?;
        Ok(image::load_from_memory(&bytes).ok().map(|image| image.into_rgba8().into_raw()))
    }
}
