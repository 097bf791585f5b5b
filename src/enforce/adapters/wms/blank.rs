//! `EXCEPTIONS=BLANK`: the client wants an empty image in place of a report.

use crate::area::{Crs, Grid};
use crate::enforce::plan::{Composition, Plan};
use crate::ows::wms::Map;
use crate::ows::{Exception, ImageFormat, Incoming, Service};

/// A caller who may see nothing can ask for one too.
const MOST_PIXELS: u64 = 2048 * 2048;

/// `None` where the report must be sent. One with a status of its own, such as a challenge, always is.
pub fn plan(incoming: &Incoming, exception: &Exception) -> Option<Plan> {
    let wanted = incoming.kvp.get("EXCEPTIONS").ok()??;
    let is_blank = ["BLANK", "application/vnd.ogc.se_blank"].iter().any(|it| it.eq_ignore_ascii_case(wanted));
    if !is_blank || incoming.service != Service::Wms || !incoming.is("GetMap") || exception.status.is_some() {
        return None;
    }
    // The rest of the request may be what was wrong with it.
    let looks = |key: &str| matches!(key, "BGCOLOR" | "FORMAT" | "HEIGHT" | "TRANSPARENT" | "WIDTH");
    let map = Map::read(&incoming.kvp.select(looks).ok()?).ok()?;
    let (width, height) = (map.frame.width?, map.frame.height?);
    let format = ImageFormat::parse(&map.format.as_ref()?.name)?;
    let background = map.background(format.holds_transparency()).ok()?;
    let grid = Grid { to_ground: geo::AffineTransform::identity(), crs: Crs::WGS84, width, height };
    let blank = Composition { grid, format, background, margin: 0.0, images: Vec::new() };
    (1..=MOST_PIXELS)
        .contains(&(u64::from(width) * u64::from(height)))
        .then(|| Plan::Compose(Box::new(blank)))
}
