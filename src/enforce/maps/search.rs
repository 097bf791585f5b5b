//! Which features GetFeatureInfo may find. Unless those that are clipped are held to their permitted parts,
//! a series of requests could trace the rest.

use geo::Rect;

use super::checked::Checked;
use super::sub_request::{Asks, SubRequest};
use super::{clip_parameter, clip_strategy, outline};
use crate::area::{Area, Cover, Grid, Room, Surroundings, reproject_bounds};
use crate::enforce::core::{Context, Discharged, Format, LayerRequest, Limit, Mechanism};
use crate::enforce::features::Clip;
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind};
use crate::geoserver::upstream::{Probe, unanswered};
use crate::ows::wfs::GetFeature;
use crate::ows::wms::{self, FeatureInfo};
use crate::ows::{Exception, Outgoing};

/// How many pixels around the one asked about a large area is followed most closely, unless the client searches further.
const FOCUS: f64 = 16.0;
/// How many pixels around it GeoServer searches if the client does not say.
const USUAL_BUFFER: f64 = 3.0;

/// The ground that is searched.
#[derive(Clone, Copy)]
pub struct Search {
    pixel: Grid,
    near: Surroundings,
    /// For each outline.
    room: Room,
}

pub fn asks<'a>(info: &'a FeatureInfo, columns: &'a [Vec<String>]) -> Asks<'a> {
    Asks::FeatureInfo { pixel: info.pixel, format: info.format.as_ref(), columns }
}

/// The request for one layer, as a question of our own.
pub fn probe(context: &Context<'_>, info: &FeatureInfo, layer: &Checked) -> Result<Outgoing, Exception> {
    let request =
        SubRequest { context, map: &info.map, layers: std::slice::from_ref(layer), asks: asks(info, &[]) };
    let mut question = request.into_outgoing(&context.scope)?;
    question.parameters_mut().set("INFO_FORMAT", "application/json");
    Ok(question)
}

impl Search {
    /// Adds the limits on rows and area. A layer that is not to be asked at all has no proof.
    pub async fn limit(
        context: &Context<'_>,
        info: &mut FeatureInfo,
        layers: &mut [Checked],
        format: Format,
    ) -> Result<Vec<Option<Discharged>>, Exception> {
        let mut proofs = Vec::new();
        let Some(search) = Self::new(info, layers)? else {
            for layer in layers {
                let due = layer.filter(context, None, outline::room(&info.map)).await?;
                proofs.push(Some(due.done.with(due.rows, due.area, due.clip.not_applicable())?));
            }
            return Ok(proofs);
        };
        let (shared, mut needs_clip) = (search.shared_clip(context, info, layers, format).await?, false);
        for layer in layers.iter_mut() {
            let near = search.reach(context, layer).await?;
            let due = layer.filter(context, Some(near), search.room).await?;
            if layer.kind() != Kind::Vector {
                let (mut area, mut clip) = (due.area.and(), due.clip);
                if area.takes(Mechanism::UpstreamClip) {
                    let alone = || {
                        Exception::refused(format!(
                            "Ask about the opaque group {} alone, as text/html",
                            layer.entry.name
                        ))
                    };
                    shared.as_ref().ok_or_else(alone)?;
                    (info.map.buffer, needs_clip) = (None, true);
                    (area, clip) = (area.clip_upstream().and(), clip.clip_upstream().and());
                }
                let (sampled, crs) =
                    (search.pixel.bounds_with(clip_strategy::sampling_reach(layer)), search.pixel.crs);
                let cover = layer.granted.area().map(|area| area.cover(sampled, crs)).transpose()?;
                proofs.push(match cover {
                    Some(Cover::Edge | Cover::Outside) => None,
                    _ => Some(due.done.with(due.rows, area.inside(sampled, crs)?, clip.not_applicable())?),
                });
                continue;
            }
            let features = layer.clipped_type(context).await?;
            let Some(clip) = features.clip()? else {
                proofs.push(Some(due.done.with(
                    due.rows,
                    due.area,
                    due.clip.points(features.schema.as_deref()),
                )?));
                continue;
            };
            // A symbol that reaches beyond the search radius, or a page, would tell where a hidden part lies.
            if info.map.is_paged() || outreaches_search(context, info, layer).await {
                let pixels = search_radius(context, info, layer).await.unwrap_or(USUAL_BUFFER);
                layer.narrow(outline::touching(&clip, search.square(pixels), None, near, search.room)?);
            }
            let searched = search.permitted_part(context, info, layer, &clip).await?;
            let whole = outline::given_whole(&clip, near, search.room)?;
            let mut proof = match (&searched, clip.columns.first()) {
                (Some(searched), Some(column)) => {
                    due.clip.filter(Filter::any([whole, Filter::intersects(column, &clip.as_sent(searched))]))
                }
                _ if shared.is_some() => due.clip.clip_upstream(),
                _ => due.clip.filter(Filter::any([
                    whole,
                    search.found_when_clipped(context, info, layer, &clip.area).await?,
                ])),
            };
            layer.narrow(proof.condition());
            // Text is not clipped here. It gives a geometry's number of vertices, and a template can print all of them.
            let shows_whole = format == Format::Text
                && (searched.is_some() || shared.is_none())
                && search.finds_crossing(context, info, layer, &clip).await?;
            match shared {
                Some(_) => needs_clip |= searched.is_none() || shows_whole,
                None => layer.withholds_geometries = shows_whole,
            }
            if format == Format::Streamed {
                proof = proof.and().clip();
            }
            proofs.push(Some(due.done.with(due.rows, due.area, proof)?));
        }
        if let Some(area) = shared.filter(|_| needs_clip) {
            match clip_parameter::value(&info.map, layers, &area, Some(search.near), search.room)? {
                Some(clip) => info.map.clip = Some(wms::Clip::Area(clip)),
                None => layers.iter_mut().for_each(|layer| layer.narrow(Filter::Exclude)),
            }
        }
        Ok(proofs)
    }

    /// `None` if no layer has an area.
    fn new(info: &mut FeatureInfo, layers: &[Checked]) -> Result<Option<Self>, Exception> {
        // GeoServer finds the pixel as if the map were upright.
        info.map.frame.angle = 0.0;
        let mut in_areas = layers.iter().filter(|layer| layer.granted.has(Limit::Area)).peekable();
        let grid = match in_areas.peek().is_some() {
            false => return Ok(None),
            // GeoServer must search in the very zone that we took an `AUTO` system for.
            true if info.map.frame.is_auto() || in_areas.any(|layer| layer.kind() != Kind::Vector) => {
                info.map.pin()?
            }
            // Features are limited by a filter, and pinning could change the axis order of their GML.
            true => info.map.frame.view()?.grid(),
        };
        let (x, y) = info.pixel;
        if x > grid.width || y > grid.height {
            return Err(Exception::new("InvalidPoint", "The point is not within the map"));
        }
        let to_ground = geo::AffineTransform::translate(f64::from(x), f64::from(y)).compose(&grid.to_ground);
        let pixel = Grid { to_ground, width: 1, height: 1, ..grid };
        let focus = Some(pixel.bounds_with(FOCUS.max(info.map.buffer.map_or(0.0, f64::from))));
        let near = Surroundings { focus, ..outline::surroundings(&info.map, &grid) };
        let outlines =
            layers.len() + 1 + layers.iter().filter(|layer| layer.granted.clips_geometries()).count();
        Ok(Some(Self { pixel, near, room: outline::room(&info.map).shared_by(outlines) }))
    }

    /// Where a feature that is found may touch the area. One that is given whole can do so far from the pixel.
    async fn reach(&self, context: &Context<'_>, layer: &Checked) -> Result<Surroundings, Exception> {
        let (granted, Surroundings { bounds, crs, focus }) = (&layer.granted, self.near);
        let focus = focus.unwrap_or(bounds);
        let Some((area, all)) = granted.native_area()?.and_then(|area| area.bounds().map(|all| (area, all)))
        else {
            return Ok(self.near);
        };
        let Some(whole) = granted.intersect_area().filter(|_| layer.kind() == Kind::Vector) else {
            return Ok(self.near);
        };
        if whole.cover(focus, crs)? == Cover::Inside {
            return Ok(self.near);
        }
        let schema = context.catalog.schema(granted.layer()).await.require()?;
        if schema.geometry().is_none_or(|it| it.type_name == "Point") {
            return Ok(self.near);
        }
        Ok(Surroundings {
            bounds: all,
            crs: area.crs(),
            focus: reproject_bounds(focus, crs, area.crs()).ok(),
        })
    }

    /// The permitted ground that is searched, in the layer's CRS, if a filter on it is to take the place of `clip`.
    async fn permitted_part(
        &self,
        context: &Context<'_>,
        info: &FeatureInfo,
        layer: &Checked,
        clip: &Clip,
    ) -> Result<Option<Area>, Exception> {
        if clip.columns.len() > 1 || clip_strategy::margin(context, &info.map, layer).await?.is_none() {
            return Ok(None);
        }
        let Some(pixels) = search_radius(context, info, layer).await else { return Ok(None) };
        let crs = self.pixel.crs;
        let part = clip.area.to_crs(crs)?.cropped(self.square(pixels), crs)?;
        Ok(Some(part.to_crs(clip.own_srs(false).crs)?.outline(None, self.room)?))
    }

    /// GeoServer measures from the pixel's upper left corner.
    fn square(&self, radius: f64) -> Rect {
        let corner = geo::AffineTransform::translate(-0.5, -0.5).compose(&self.pixel.to_ground);
        Grid { to_ground: corner, ..self.pixel }.bounds_with(radius - 0.5)
    }

    /// The area that `clip` may be set to. That applies to all the layers of a request, and to all their features.
    async fn shared_clip(
        &self,
        context: &Context<'_>,
        info: &FeatureInfo,
        layers: &[Checked],
        format: Format,
    ) -> Result<Option<Area>, Exception> {
        let mut areas = Vec::new();
        for layer in layers {
            let is_clipped =
                layer.clipped_type(context).await?.clip()?.is_some_and(|clip| clip.whole.is_none());
            if is_clipped
                && layers.len() > 1
                && clip_strategy::margin(context, &info.map, layer).await?.is_some()
            {
                return Ok(None);
            }
            // GeoServer clips the geometries that it gives, so `clip` must not be just the part near the view.
            let is_in_part = format != Format::Text
                && layer.granted.native_area()?.is_some_and(|area| !outline::is_sent_whole(&area, self.room));
            areas.push(
                layer.granted.area().filter(|_| layer.kind() == Kind::Group || (is_clipped && !is_in_part)),
            );
        }
        areas.dedup();
        Ok(if let [Some(only)] = areas[..] { Some(only.clone()) } else { None })
    }

    /// Holds for the features that GeoServer finds when the layer is asked alone and clipped.
    async fn found_when_clipped(
        &self,
        context: &Context<'_>,
        info: &FeatureInfo,
        layer: &Checked,
        area: &Area,
    ) -> Result<Filter, Exception> {
        let alone = std::slice::from_ref(layer);
        let Some(outline) = clip_parameter::value(&info.map, alone, area, Some(self.near), self.room)? else {
            return Ok(Filter::Exclude);
        };
        let ids = found(context, info, layer, Some(outline.to_ewkt())).await?;
        Ok(Filter::ids(ids.ok_or_else(|| unanswered("which features are at that pixel"))?))
    }

    /// Whether a feature that is clipped at the border may be found.
    async fn finds_crossing(
        &self,
        context: &Context<'_>,
        info: &FeatureInfo,
        layer: &Checked,
        clip: &Clip,
    ) -> Result<bool, Exception> {
        let ([column], Some(area)) = (clip.columns.as_slice(), layer.granted.native_area()?) else {
            return Ok(true);
        };
        let mut layer = layer.clone();
        let area = clip.as_sent(&outline::near(area, Some(self.near), self.room)?);
        let is_whole =
            Filter::any([outline::given_whole(clip, self.near, self.room)?, Filter::within(column, &area)]);
        layer.narrow(is_whole.negated());
        Ok(found(context, info, &layer, None).await?.is_none_or(|ids| !ids.is_empty()))
    }
}

/// Whether a feature may be painted further from its geometry than GeoServer looks for features. Unless `buffer` says,
/// GeoServer estimates that from the style, and the client can mislead it.
async fn outreaches_search(context: &Context<'_>, info: &FeatureInfo, layer: &Checked) -> bool {
    if info.map.buffer.is_none_or(|pixels| pixels == 0) {
        return layer.is_supplied() || info.map.format_options.get("DPI").is_some();
    }
    let radius = search_radius(context, info, layer).await.unwrap_or(USUAL_BUFFER);
    clip_strategy::paint_reach(context, &info.map, layer).await.is_none_or(|reach| reach > radius)
}

/// How many pixels GeoServer is sure to search. Were it more, a hidden part alone could be found.
async fn search_radius(context: &Context<'_>, info: &FeatureInfo, layer: &Checked) -> Option<f64> {
    let asked = info.map.buffer.filter(|pixels| *pixels > 0).map_or(USUAL_BUFFER, f64::from);
    match context.catalog.wms_settings(&layer.granted.layer().name).await {
        Fact::Known(wms) => Some(asked.min(f64::from(wms.click_limit))),
        _ => Some(asked).filter(|asked| *asked <= USUAL_BUFFER),
    }
}

async fn found(
    context: &Context<'_>,
    info: &FeatureInfo,
    layer: &Checked,
    clip: Option<String>,
) -> Result<Option<Vec<String>>, Exception> {
    let mut question = probe(context, info, layer)?;
    question.parameters_mut().remove("FORMAT_OPTIONS").set_some("CLIP", clip);
    Ok(GetFeature::listed(&context.upstream.ask(Probe(question)).await?).map(|(ids, _)| ids))
}
