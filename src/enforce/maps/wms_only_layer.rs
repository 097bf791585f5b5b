//! Feature types that GeoServer's WFS does not offer.
//!
//! Their columns are unknown, so no style or filter can be checked, and no filter can name their geometry.
//! All that holds is a mask on an image.

use crate::enforce::core::{Context, Granted};
use crate::geoserver::catalog::Kind;
use crate::ows::Exception;

/// Refuses `what` for such a layer, if the grant limits its data.
pub async fn refuse(context: &Context<'_>, granted: &Granted, what: &str) -> Result<(), Exception> {
    let layer = granted.layer();
    if layer.kind == Kind::WmsOnly
        && !layer.cascaded
        && granted.limits_data()
        && context.catalog.draws_features(&layer.name).await.require()?
    {
        return Err(Exception::refused(format!(
            "GeoServer's WFS does not offer {}, so {what} cannot be held to your limits; have WFS switched on for it",
            layer.name
        )));
    }
    Ok(())
}
