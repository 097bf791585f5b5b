//! Tiles from GeoServer's cache. It knows nothing of filters, so a tile is taken from it only when a mask,
//! or nothing at all, makes it the caller's.

use geo::Rect;
use http::header::IF_NONE_MATCH;
use http::{HeaderMap, StatusCode};

use super::checked::{Checked, hides_geometry};
use super::group::Expansion;
use super::tile_limits::{Border, Crop, TileLimits};
use super::{bending, clip_strategy, dimension};
use crate::area::{Area, Cover, Surroundings, View};
use crate::enforce::core::{Context, Discharged, Format, Granted, LayerRequest, Limit, Operation, Proofs};
use crate::enforce::finish::Finish;
use crate::enforce::plan::{Composition, Mask, Metatile, Plan, TileLayout};
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind, Name};
use crate::ows::{Exception, ImageFormat};

/// What the limits on a layer, or on a group's members, mean for its cached tiles.
pub struct Cached {
    name: Name,
    pub layers: Vec<Checked>,
    /// The one area that applies to everything in the tile.
    area: Option<Area>,
    /// No mask can make a cached tile right.
    pub needs_drawing: bool,
}

/// What a tile shows.
#[derive(Clone, Copy)]
pub enum Ground<'a> {
    Unknown,
    /// With a margin of this part of its side all round.
    View(&'a View, f64),
}

impl Cached {
    /// Also refuses a style, a filter or a dimension that would show a hidden column.
    pub async fn of(
        context: &Context<'_>,
        name: &Name,
        expansion: Expansion,
        format: Format,
    ) -> Result<Self, Exception> {
        let (mut layers, mut needs_drawing) = (Vec::new(), expansion.altered);
        for mut layer in expansion.layers {
            // A vector tile that is drawn leaves such a member out.
            if format == Format::VectorTile && hides_geometry(context, &layer.granted).await? {
                needs_drawing = true;
                continue;
            }
            // The cache has a default style of its own.
            if !layer.styled_by_group && layer.entry.style.is_empty() && layer.granted.has(Limit::Attributes)
            {
                layer.entry.style = layer.granted.layer().styles.first().cloned().unwrap_or_default();
            }
            let layer = Checked::new(context, layer, None, Operation::CachedTile.to(format)).await?;
            needs_drawing |= dimension::is_limited(context, layer.layers()).await?
                || layer.obligations().is_err()
                || layer.is_stretched()
                || clip_strategy::may_transform(context, &layer).await;
            if format == Format::VectorTile {
                needs_drawing |= layers.iter().any(|other| !TileLimits::tells_apart(&layer, other))
                    || (layer.granted.has(Limit::Area)
                        && clip_strategy::may_place_labels(context, &layer).await);
            }
            layers.push(layer);
        }
        let area = layers.first().and_then(|first| first.granted.area()).cloned();
        // A filter could probe the parts of a feature that lie under the mask.
        let differs = |layer: &Checked| {
            layer.granted.area() != area.as_ref() || (area.is_some() && layer.entry.filter != Filter::Include)
        };
        let hides_columns_of_member =
            |layer: &Checked| layer.styled_by_group && layer.granted.has(Limit::Attributes);
        needs_drawing = needs_drawing
            || layers.iter().any(differs)
            || (layers.iter().any(hides_columns_of_member) && !is_unchanged(context, name).await);
        let area = area.filter(|area| layers.iter().all(|layer| layer.granted.area() == Some(area)));
        Ok(Self { name: name.clone(), layers, area, needs_drawing })
    }

    pub fn has(&self, limit: Limit) -> bool {
        self.layers.iter().any(|layer| layer.granted.has(limit))
    }

    /// Where a tile lies, with a margin of this part of its side all round.
    pub fn cover(&self, view: &View, margin: f64) -> Result<Cover, Exception> {
        let Some(area) = &self.area else { return Ok(Cover::Inside) };
        Ok(match area.cover(view.bounds, view.crs)? {
            Cover::Inside if margin > 0.0 => area.cover(with_margin(view, margin), view.crs)?,
            cover => cover,
        })
    }

    /// The margin that a vector tile needs inside the area, in sides of the tile, to hold no edge of a hidden feature.
    /// `None` if it cannot come from the cache, as under `CLIP` where an edge's place tells of its hidden end.
    pub async fn margin_for_edges(
        &self,
        context: &Context<'_>,
        view: &View,
    ) -> Result<Option<f64>, Exception> {
        let mut furthest: f64 = 0.0;
        for granted in self.layers.iter().flat_map(|it| it.layers()).filter(|it| it.has(Limit::Area)) {
            let layer = granted.layer();
            if layer.kind == Kind::Raster
                || (layer.kind == Kind::Vector
                    && context.catalog.schema(layer).await.require()?.has_only_points())
            {
                continue;
            }
            match bending::at_most(granted, view.crs) {
                Some(distance) if distance == 0.0 || !granted.has(Limit::Clip) => {
                    furthest = furthest.max(distance)
                }
                _ => return Ok(None),
            }
        }
        Ok(Some(furthest / view.bounds.width().min(view.bounds.height())))
    }

    /// Whether a tile there may show its features with all their columns, and uncropped.
    pub fn holds_whole_features(&self, view: &View, margin: f64) -> Result<bool, Exception> {
        for area in self.layers.iter().filter_map(|layer| layer.granted.area()) {
            if area.cover(with_margin(view, margin), view.crs)? != Cover::Inside {
                return Ok(false);
            }
        }
        Ok(!self.has(Limit::Attributes))
    }

    /// The cache's tile as it is. Under an area, it must lie inside.
    pub fn unmasked(
        &self,
        context: &Context<'_>,
        request: impl LayerRequest,
        ground: Ground,
        finish: Finish,
    ) -> Result<Plan, Exception> {
        let proof = self.discharge(|layer| match (layer.obligations()?, ground) {
            (due, Ground::Unknown) => due.without_data(),
            (due, Ground::View(view, margin)) => {
                let (bounds, crs) = (with_margin(view, margin), view.crs);
                due.done.with(
                    due.rows.not_applicable(),
                    due.area.inside(bounds, crs)?,
                    due.clip.inside(bounds, crs)?,
                )
            }
        })?;
        Ok(context.permit(request, vec![proof], finish)?.into())
    }

    pub fn masked(
        &self,
        context: &Context<'_>,
        request: impl LayerRequest,
        view: &View,
        format: ImageFormat,
    ) -> Result<Plan, Exception> {
        let proof = self.discharge(|layer| {
            let due = layer.obligations()?;
            due.done.with(due.rows.not_applicable(), due.area.mask(), due.clip.mask())
        })?;
        let images = vec![context.permit(request, vec![proof], Mask(self.area.clone()))?];
        Ok(Plan::Compose(Box::new(Composition {
            grid: view.grid(),
            format,
            background: None,
            margin: 0.0,
            images,
        })))
    }

    /// The cache's vector tile, less hidden columns. Under an area it must lie inside, and its buffer is cropped.
    pub fn stripped(
        &self,
        context: &Context<'_>,
        request: impl LayerRequest,
        view: &View,
        margin: f64,
    ) -> Result<Plan, Exception> {
        let proof = self.discharge(|layer| {
            let (due, bounds) = (layer.obligations()?, with_margin(view, margin));
            let (area, clip) = (due.area.inside(bounds, view.crs)?, due.clip.inside(bounds, view.crs)?);
            due.done.with(due.rows.not_applicable(), area.and().clip(), clip.and().clip())
        })?;
        let near = Surroundings::new(with_margin(view, 1.0), view.crs);
        let crop = self.area.clone().map(|area| Crop::new(area, Border::Inside, *view, near)).transpose()?;
        Ok(Plan::VectorTile(vec![context.permit(
            request,
            vec![proof],
            TileLimits::new(crop, &self.layers),
        )?]))
    }

    /// One tile of the metatile that a plan draws. What a style shows was checked only when it was drawn, so it is shared
    /// only among callers with the same columns and areas.
    pub fn in_metatile(&self, plan: Plan, layout: TileLayout, index: usize) -> Plan {
        let (mut limits, mut areas) = (String::new(), Vec::new());
        for granted in self.layers.iter().flat_map(|layer| layer.layers()) {
            let own = [granted.area(), granted.clip_area(), granted.intersect_area()];
            let addresses = own.map(|area| area.map(Area::identity));
            limits += &format!("{:?}", (&granted.layer().name, granted.readable_columns(), addresses));
            areas.extend(own.into_iter().flatten().cloned());
        }
        Plan::Metatile(Box::new(Metatile { plan, layout, index, limits, areas }))
    }

    fn discharge(
        &self,
        each: impl Fn(&Checked) -> Result<Discharged, Exception>,
    ) -> Result<Discharged, Exception> {
        if self.needs_drawing {
            return Err(Exception::unenforced(&self.name, "its cached tiles are not the caller's"));
        }
        Discharged::group(&self.name, self.layers.iter().map(each))
    }
}

pub fn blank_tile(view: &View, format: ImageFormat) -> Plan {
    Plan::Compose(Box::new(Composition {
        grid: view.grid(),
        format,
        background: None,
        margin: 0.0,
        images: Vec::new(),
    }))
}

pub fn tagged(plan: Plan, headers: &HeaderMap, failure: StatusCode) -> Plan {
    let held = headers.get_all(IF_NONE_MATCH).iter().cloned().collect();
    Plan::Tagged { plan: Box::new(plan), held, failure }
}

/// For a TileJSON of tiles in this style, which the reply's filter narrows, and without one for a TMS tile map.
pub fn describe_tiles(granted: &Granted, style: Option<&str>) -> Result<Discharged, Exception> {
    let due = granted.obligations(if style.is_some() { Operation::TileJson } else { Operation::TileMap })?;
    let (area, clip, attributes) = match style {
        Some(_) => (due.area.strip(), due.clip.strip(), due.attributes.strip()),
        None => (due.area.not_applicable(), due.clip.not_applicable(), due.attributes.not_applicable()),
    };
    Proofs { rows: due.rows.not_applicable(), area, clip, attributes, styles: due.styles.draw_in(style) }
        .discharge()
}

fn with_margin(view: &View, margin: f64) -> Rect {
    let margin = (view.bounds.max() - view.bounds.min()) * margin;
    Rect::new(view.bounds.min() - margin, view.bounds.max() + margin)
}

/// Whether a group still has the members and styles that were checked. The cache draws it as it is now.
async fn is_unchanged(context: &Context<'_>, group: &Name) -> bool {
    let mut groups = vec![group.clone()];
    let mut at = 0;
    while let Some(name) = groups.get(at) {
        let (checked, current) =
            (context.catalog.group(name).await, context.catalog.current_group(name).await);
        match (checked, current) {
            (Fact::Known(checked), Fact::Known(current)) if checked == current && current.complete => {
                let nested = current.nested_groups().filter(|nested| !groups.contains(nested));
                groups.extend(nested.cloned().collect::<Vec<_>>());
            }
            _ => return false,
        }
        at += 1;
    }
    true
}
