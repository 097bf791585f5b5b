//! Feature types that GeoServer's WFS does not offer.
//!
//! Their columns are unknown, so no style or filter can be checked, and no filter can name their geometry.
//! All that holds is a mask on an image.

use crate::enforce::core::{Context, Granted, Limit};
use crate::geoserver::catalog::Kind;
use crate::ows::Exception;

/// Refuses `what` for such a layer, if the grant has an area or hides columns.
pub async fn refuse(context: &Context<'_>, granted: &Granted, what: &str) -> Result<(), Exception> {
    let layer = granted.layer();
    let is_limited = granted.has(Limit::Area) || granted.has(Limit::Attributes);
    if layer.kind == Kind::WmsOnly
        && !layer.cascaded
        && is_limited
        && context.catalog.draws_features(&layer.name).await.require()?
    {
        return Err(Exception::refused(format!(
            "GeoServer's WFS does not offer {}, so {what} cannot be held to your limits; have WFS switched on for it",
            layer.name
        )));
    }
    Ok(())
}
