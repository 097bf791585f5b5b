//! Which cut features a click meets, where the request itself cannot carry a `clip`: that applies to all
//! its layers and features alike. Without one, clicks could trace the parts that are cut off.

use super::Slot;
use super::info::request;
use super::rows;
use crate::area::{Room, Surroundings};
use crate::enforce::Context;
use crate::enforce::clip::Clip;
use crate::filter::Filter;
use crate::ows::Exception;
use crate::ows::wfs::GetFeature;
use crate::ows::wms::FeatureInfo;

/// Holds for the features that are given whole, and for those that GeoServer finds when the layer is asked
/// alone and clipped.
pub async fn on_permitted_parts(
    context: &Context<'_>,
    info: &FeatureInfo,
    slot: &Slot,
    clip: &Clip,
    near: Surroundings,
    room: Room,
) -> Result<Filter, Exception> {
    let native = clip.own_srs(false).crs;
    let whole = match clip.whole.as_ref().zip(clip.columns.first()) {
        Some((area, column)) => Filter::intersects(column, &area.to_crs(native)?.outline(Some(near), room)?),
        None => Filter::Exclude,
    };
    let Some(outline) = rows::clip(&info.map, &clip.area.to_crs(native)?, near, room)? else {
        return Ok(whole);
    };
    let mut question = request(context, info, std::slice::from_ref(slot))?;
    question
        .parameters_mut()
        .set("INFO_FORMAT", "application/json")
        .set("CLIP", outline)
        .remove("FORMAT_OPTIONS");
    // If GeoServer objects to the question, it will to the request too.
    let (ids, _) = GetFeature::listed(&context.inquire(question).await?).unwrap_or_default();
    Ok(Filter::any([whole, Filter::ids(ids)]))
}
