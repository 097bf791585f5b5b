//! Which features a click may meet. Unless those that are cut are held to their permitted parts, clicks could trace the rest.

use super::info::request;
use super::map::sampling_reach;
use super::{Slot, rows, unclipped};
use crate::area::{Area, Cover, Grid, Room, Surroundings, reproject_bounds};
use crate::enforce::Context;
use crate::enforce::clip::Clip;
use crate::enforce::context::unanswered;
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind};
use crate::ows::Exception;
use crate::ows::wfs::GetFeature;
use crate::ows::wms::{FeatureInfo, InfoFormat};

/// How many pixels around a click a large area is followed most closely, unless the client searches further.
const FOCUS: f64 = 16.0;
/// How many pixels around a click GeoServer searches if the client does not say.
const USUAL_BUFFER: f64 = 3.0;

/// The ground of a click.
#[derive(Clone, Copy)]
struct Click {
    pixel: Grid,
    near: Surroundings,
    /// For each outline.
    room: Room,
}

/// Adds the limits on rows and area, and tells for each layer whether it is to be asked at all.
/// There is a grid if any layer has an area.
pub async fn limit(
    context: &Context<'_>,
    info: &mut FeatureInfo,
    slots: &mut [Slot],
    grid: Option<&Grid>,
) -> Result<Vec<bool>, Exception> {
    let Some(grid) = grid else {
        for slot in slots.iter_mut() {
            rows::limit(context, slot, None).await?;
        }
        return Ok(Vec::new());
    };
    let click = Click::new(info, grid, slots.len());
    let format = info.map.option("INFO_FORMAT").map(InfoFormat::parse);
    let is_text = matches!(format, None | Some(Some(InfoFormat::Text | InfoFormat::Html)));
    let mut shared = shared_clip(context, info, slots, click, is_text).await?;
    let (mut shows, mut needs_clip) = (Vec::new(), false);
    for slot in slots.iter_mut() {
        let (grant, kind) = (slot.granted.grant(), slot.granted.layer.kind);
        if kind == Kind::Group && grant.area().is_some() {
            if shared.is_none() || (grant.clip_area().is_some() && !is_text) {
                return Err(Exception::refused(format!(
                    "Ask about the opaque group {} alone, as text/html",
                    slot.entry.name
                )));
            }
            info.map.options.remove("BUFFER");
            needs_clip = true;
        }
        let sampled = click.pixel.bounds_with(sampling_reach(slot));
        let cover = grant.area().map(|area| area.cover(sampled, grid.crs)).transpose()?;
        shows.push(kind == Kind::Vector || cover.is_none_or(|cover| cover == Cover::Inside));
        let near = click.reach(context, slot).await?;
        let outline = rows::border(slot, Some(near), click.room)?;
        rows::limit(context, slot, outline.as_ref()).await?;
        let Some(clip) = rows::cutting(context, &slot.granted).await? else { continue };
        let native = clip.area.to_crs(clip.own_srs(false).crs)?;
        let searched = click.searched(context, info, slot, &clip).await?;
        let met = match (&searched, clip.columns.first()) {
            (Some(searched), Some(column)) => Filter::intersects(column, searched),
            _ if shared.is_some() => Filter::Include,
            _ => met_when_clipped(context, info, slot, &native, click).await?,
        };
        let whole = match clip.whole.as_ref().zip(clip.columns.first()) {
            Some((area, column)) => {
                Filter::intersects(column, &area.to_crs(native.crs())?.outline(Some(near), click.room)?)
            }
            None => Filter::Exclude,
        };
        slot.narrow(Filter::any([whole, met]));
        if shared.is_some() {
            // Text is not cut here, and a template can print a geometry.
            needs_clip |=
                searched.is_none() || (is_text && meets_crossing(context, info, slot, &clip, click).await?);
            shared = Some(native);
        }
    }
    if let Some(area) = shared.filter(|_| needs_clip) {
        match rows::clip(&info.map, &area, click.near, click.room)? {
            Some(clip) => drop(info.map.options.set("CLIP", clip.to_ewkt())),
            None => slots.iter_mut().for_each(|slot| slot.entry.filter = Filter::Exclude),
        }
    }
    Ok(shows)
}

impl Click {
    fn new(info: &FeatureInfo, grid: &Grid, layers: usize) -> Self {
        let (x, y) = info.pixel;
        let to_ground = geo::AffineTransform::translate(f64::from(x), f64::from(y)).compose(&grid.to_ground);
        let pixel = Grid { to_ground, width: 1, height: 1, ..*grid };
        let focus = Some(pixel.bounds_with(FOCUS.max(rows::buffer(&info.map))));
        let near = Surroundings { focus, ..rows::surroundings(&info.map, grid) };
        Self { pixel, near, room: rows::room(&info.map).shared_by(layers + 1) }
    }

    /// Where a feature that is met may touch the area. One that is given whole can do so far from the click.
    async fn reach(
        &self,
        context: &Context<'_>,
        Slot { granted, .. }: &Slot,
    ) -> Result<Surroundings, Exception> {
        let (grant, Surroundings { bounds, crs, focus }) = (granted.grant(), self.near);
        let focus = focus.unwrap_or(bounds);
        let Some((area, all)) = granted.native_area()?.and_then(|area| area.bounds().map(|all| (area, all)))
        else {
            return Ok(self.near);
        };
        let Some(whole) = grant.intersect_area().filter(|_| granted.layer.kind == Kind::Vector) else {
            return Ok(self.near);
        };
        if whole.cover(focus, crs)? == Cover::Inside
            || context
                .catalog
                .schema(&granted.layer)
                .await
                .require()?
                .geometry()
                .is_none_or(|it| it.type_name == "Point")
        {
            return Ok(self.near);
        }
        Ok(Surroundings {
            bounds: all,
            crs: area.crs(),
            focus: reproject_bounds(focus, crs, area.crs()).ok(),
        })
    }

    /// The permitted ground that is searched, in the layer's CRS, if a filter on it is to take the place of `clip`.
    async fn searched(
        &self,
        context: &Context<'_>,
        info: &FeatureInfo,
        slot: &Slot,
        clip: &Clip,
    ) -> Result<Option<Area>, Exception> {
        if clip.columns.len() > 1 || unclipped::margin(context, &info.map, slot).await?.is_none() {
            return Ok(None);
        }
        let asked = Some(rows::buffer(&info.map)).filter(|pixels| *pixels > 0.0).unwrap_or(USUAL_BUFFER);
        // Were it more than GeoServer searches, a click could meet a hidden part alone.
        let pixels = match context.catalog.wms_settings(&slot.granted.layer.name).await {
            Fact::Known(wms) => asked.min(f64::from(wms.click_limit)),
            _ if asked <= USUAL_BUFFER => asked,
            _ => return Ok(None),
        };
        // GeoServer measures from the pixel's upper left corner.
        let corner = geo::AffineTransform::translate(-0.5, -0.5).compose(&self.pixel.to_ground);
        let (square, crs) =
            (Grid { to_ground: corner, ..self.pixel }.bounds_with(pixels - 0.5), self.pixel.crs);
        let part = clip.area.to_crs(crs)?.cut(square, crs)?;
        Ok(Some(part.to_crs(clip.own_srs(false).crs)?.outline(None, self.room)?))
    }
}

/// The area that `clip` may be set to. That applies to all the layers of a request, and to all their features.
async fn shared_clip(
    context: &Context<'_>,
    info: &FeatureInfo,
    slots: &[Slot],
    click: Click,
    is_text: bool,
) -> Result<Option<Area>, Exception> {
    let mut areas = Vec::new();
    for slot @ Slot { granted, .. } in slots {
        let is_cut = rows::cutting(context, granted).await?.is_some_and(|clip| clip.whole.is_none());
        if is_cut && slots.len() > 1 && unclipped::margin(context, &info.map, slot).await?.is_some() {
            return Ok(None);
        }
        // GeoServer cuts the geometries that it gives to the clip, so that must not be just the part near the view.
        let is_in_part =
            !is_text && granted.native_area()?.is_some_and(|area| !rows::is_sent_whole(&area, click.room));
        areas.push(
            granted.grant().area().filter(|_| granted.layer.kind == Kind::Group || (is_cut && !is_in_part)),
        );
    }
    areas.dedup();
    Ok(if let [Some(only)] = areas[..] { Some(only.clone()) } else { None })
}

/// Holds for the features that GeoServer finds when the layer is asked alone and clipped.
async fn met_when_clipped(
    context: &Context<'_>,
    info: &FeatureInfo,
    slot: &Slot,
    native: &Area,
    click: Click,
) -> Result<Filter, Exception> {
    let Some(outline) = rows::clip(&info.map, native, click.near, click.room)? else {
        return Ok(Filter::Exclude);
    };
    let ids = met(context, info, slot, Some(outline.to_ewkt())).await?;
    Ok(Filter::ids(ids.ok_or_else(|| unanswered("which features are at that pixel"))?))
}

/// Whether the click may meet a feature that reaches beyond the area.
async fn meets_crossing(
    context: &Context<'_>,
    info: &FeatureInfo,
    slot: &Slot,
    clip: &Clip,
    click: Click,
) -> Result<bool, Exception> {
    let (outline, mut slot) = (rows::border(slot, Some(click.near), click.room)?, slot.clone());
    let Some((column, outline)) = clip.columns.first().zip(outline) else { return Ok(true) };
    slot.narrow(Filter::within(column, &outline).negated());
    Ok(met(context, info, &slot, None).await?.is_none_or(|ids| !ids.is_empty()))
}

async fn met(
    context: &Context<'_>,
    info: &FeatureInfo,
    slot: &Slot,
    clip: Option<String>,
) -> Result<Option<Vec<String>>, Exception> {
    let mut question = request(context, info, std::slice::from_ref(slot))?;
    question
        .parameters_mut()
        .set("INFO_FORMAT", "application/json")
        .remove("FORMAT_OPTIONS")
        .set_some("CLIP", clip);
    Ok(GetFeature::listed(&context.inquire(question).await?).map(|(ids, _)| ids))
}
