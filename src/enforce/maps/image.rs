//! A map that is masked here. Layers that share a mask are drawn in one request, and the images are laid over each other.

use super::checked::Checked;
use super::dimension::Values;
use super::sub_request::{Asks, SubRequest, guard, home};
use super::{clip_parameter, clip_strategy, outline, rendering_area, stretch};
use crate::area::{Area, Cover, Grid, Surroundings};
use crate::enforce::core::{Context, Discharged, LayerRequest, Limit, NoLayer, Permitted};
use crate::enforce::finish::Finish;
use crate::enforce::plan::{Composition, Mask, Plan};
use crate::geoserver::catalog::Kind;
use crate::ows::wms::Map;
use crate::ows::wms::sld::{Sld, StyledLayer};
use crate::ows::{Exception, ImageFormat};

/// What one request draws.
enum Run {
    Layers { layers: Vec<Checked>, proofs: Vec<Discharged>, crop: Crop, values: Values, bytes: usize },
    Inline(StyledLayer),
}

#[derive(Default, PartialEq)]
struct Crop {
    /// Applied here, and so what is relied on.
    mask: Option<Area>,
    /// Applied by GeoServer to the geometries, so that outlines and labels follow the border.
    clip: Option<Area>,
    /// Whether it holds a group's clipped members, which no filter can keep to the view.
    drops_buffer: bool,
}

/// Each of the `inline` features has the number of layers that lie below it.
pub async fn compose(
    context: &Context<'_>,
    mut map: Map,
    layers: Vec<Checked>,
    inline: Vec<(usize, StyledLayer)>,
    format: ImageFormat,
) -> Result<Plan, Exception> {
    let grid = map.pin()?;
    let (near, room) = (outline::surroundings(&map, &grid), outline::room(&map));
    let (mut runs, mut margin, mut inline) = (Vec::new(), 0.0, inline.into_iter().peekable());
    for (at, layer) in layers.into_iter().enumerate() {
        runs.extend(
            std::iter::from_fn(|| inline.next_if(|(below, _)| *below == at)).map(|(_, it)| Run::Inline(it)),
        );
        for (layer, is_given_whole) in by_area_type(context, &map, layer, near).await? {
            margin = place(context, &map, layer, is_given_whole, &grid, &mut runs).await?.max(margin);
        }
    }
    runs.extend(inline.map(|(_, features)| Run::Inline(features)));
    let is_whole = matches!(runs[..], [Run::Inline(_) | Run::Layers { crop: Crop { mask: None, .. }, .. }]);
    let background = map.background(format.holds_transparency())?;
    if !is_whole {
        map.ask_for_transparent_png();
    }
    // The layers have taken their place, and the map is copied for each run.
    map.entries.clear();
    let mut output = Images { context, is_whole, whole: None, parts: Vec::new() };
    for run in runs {
        let mut map = map.clone();
        match run {
            Run::Inline(features) => output.add(of_inline(context, &map, features), Vec::new(), None)?,
            Run::Layers { layers, proofs, crop, .. } => {
                guard(&mut map, &layers);
                map.tiled = None;
                map.buffer.take_if(|_| crop.drops_buffer);
                let shows = match &crop.clip {
                    Some(area) => clip_parameter::send(&mut map, &layers, area, near, room.shared_by(2))?,
                    None => clip_parameter::confine_under_mask(&mut map, &layers, near, room.shared_by(2))?,
                };
                if !shows {
                    continue;
                }
                output.add(
                    SubRequest { context, map: &map, layers: &layers, asks: Asks::Map("GetMap") },
                    proofs,
                    crop.mask,
                )?;
            }
        }
    }
    let Images { whole, parts: images, .. } = output;
    Ok(whole
        .unwrap_or_else(|| Plan::Compose(Box::new(Composition { grid, format, background, margin, images }))))
}

struct Images<'a> {
    context: &'a Context<'a>,
    /// Whether GeoServer's one image is the reply.
    is_whole: bool,
    whole: Option<Plan>,
    parts: Vec<Permitted<Mask>>,
}

impl Images<'_> {
    fn add(
        &mut self,
        request: impl LayerRequest,
        proofs: Vec<Discharged>,
        mask: Option<Area>,
    ) -> Result<(), Exception> {
        match self.is_whole {
            true => self.whole = Some(self.context.permit(request, proofs, Finish::Guarded)?.into()),
            false => self.parts.push(self.context.permit(request, proofs, Mask(mask))?),
        }
        Ok(())
    }
}

/// Under areas of both types, a layer that GeoServer is to clip is drawn twice: first the features that are given
/// whole, and then the others. Each comes with whether all its features are given whole.
async fn by_area_type(
    context: &Context<'_>,
    map: &Map,
    mut layer: Checked,
    near: Surroundings,
) -> Result<Vec<(Checked, bool)>, Exception> {
    let Some(clip) = layer.clipped_type(context).await?.clip()?.filter(|clip| clip.whole.is_some()) else {
        return Ok(vec![(layer, false)]);
    };
    // A mask with a margin serves all features. For a style that reads geometries, only `clip` is a proof.
    if layer.derives_from_geometry() || clip_strategy::margin(context, map, &layer).await?.is_some() {
        return Ok(vec![(layer, false)]);
    }
    let (mut whole, is_whole) =
        (layer.clone(), outline::given_whole(&clip, near, outline::room(map).shared_by(8))?);
    whole.narrow(is_whole.clone());
    layer.narrow(is_whole.negated());
    Ok(vec![(whole, true), (layer, false)])
}

/// Limits a layer and adds it to the last run, or to a new one; or drops it, if nothing of it shows.
/// Gives how many pixels inside its area it must end.
async fn place(
    context: &Context<'_>,
    map: &Map,
    mut layer: Checked,
    is_given_whole: bool,
    grid: &Grid,
    runs: &mut Vec<Run>,
) -> Result<f64, Exception> {
    let (near, mut room) = (outline::surroundings(map, grid), outline::room(map));
    let (mut crop, mut margin) = (Crop::default(), clip_strategy::sampling_reach(&layer));
    let features = layer.clipped_type(context).await?;
    if let Some(area) = layer.granted.area() {
        if area.cover(grid.bounds_with(margin), grid.crs)? == Cover::Outside {
            return Ok(0.0);
        }
        if layer.kind() == Kind::Group {
            // Its members' geometries have different names, so no one filter leaves those outside out.
            crop.clip = Some(area.clone());
            crop.drops_buffer = layer.granted.has(Limit::Clip) && map.buffer.is_some();
        } else if let Some(clip) = features.clip()?.filter(|_| !is_given_whole)
            && !clip_strategy::is_out_of_sight(context, map, &layer, &clip, grid).await?
        {
            match clip_strategy::margin(context, map, &layer).await? {
                Some(needed) => margin = needed,
                None => crop.clip = layer.granted.native_area()?,
            }
        }
        if layer.is_stretched()
            && area.cover(rendering_area::at_most(map, grid, stretch::reach(grid))?, grid.crs)?
                != Cover::Inside
        {
            crop.clip = Some(stretch::clip(area, grid, margin, room.shared_by(2))?);
        }
        let is_inside = area.cover(grid.bounds_with(margin), grid.crs)? == Cover::Inside;
        // A `clip` that misses a raster is mended only as the parts are put together.
        crop.mask = (!is_inside || (layer.is_stretched() && crop.clip.is_some())).then(|| area.clone());
    }
    if crop.clip.is_some() || map.clip.is_some() {
        room = room.shared_by(2);
    }
    if (crop.clip.is_some() && map.buffer.is_some()) || (map.is_paged() && features.clip()?.is_some()) {
        room = room.shared_by(2);
        layer.keep_to_view(map, &features, grid, room)?;
    }
    // Features outside are left out as well as masked, since their symbols and labels reach in.
    let due = layer.filter(context, Some(near), room).await?;
    let (mut area, mut clip) = (due.area.and(), due.clip);
    if crop.clip.is_some() {
        (area, clip) = (area.clip_upstream().and(), clip.clip_upstream().and());
    }
    let (area, clip) = match crop.mask {
        Some(_) => (area.mask(), clip.mask()),
        None => (
            area.inside(grid.bounds_with(margin), grid.crs)?,
            clip.inside(grid.bounds_with(margin), grid.crs)?,
        ),
    };
    let proof = due.done.with(due.rows, area, clip)?;
    if let Some(Run::Layers { layers, proofs, crop: last, values, bytes }) = runs.last_mut()
        && *last == crop
        && layers.iter().all(|other| layer.can_join(other))
        && !(layer.is_stretched() && crop.clip.is_some())
        && *bytes + due.bytes <= room.bytes
        && values.add(&layer.values).is_ok()
    {
        layers.push(layer);
        proofs.push(proof);
        *bytes += due.bytes;
    } else {
        runs.push(Run::Layers {
            values: layer.values.clone(),
            layers: vec![layer],
            proofs: vec![proof],
            crop,
            bytes: due.bytes,
        });
    }
    Ok(margin)
}

fn of_inline(context: &Context, map: &Map, features: StyledLayer) -> NoLayer {
    let symbology = map.sld.as_ref().is_some_and(|sld| sld.symbology);
    let mut parameters = map.parameters("GetMap");
    parameters.set("SLD_BODY", Sld { symbology, layers: vec![features] }.write());
    NoLayer { path: home(context, std::iter::empty()).path("wms"), parameters }
}
