//! A layer of a map in which nothing that the client wrote reaches hidden data. Only such a layer has obligations.

use std::ops::Deref;

use super::dimension::{self, Values};
use super::layer::MapLayer;
use super::supplied_style::GeometryUse;
use super::{outline, rendering_area, stretch, style, wms_only_layer};
use crate::area::{Grid, Room, Surroundings};
use crate::enforce::core::{
    Context, Discharged, Due, Format, Granted, Limit, Mechanism, Operation, Output, Proof, Proofs, limits,
};
use crate::enforce::features::GrantedType;
use crate::filter::Filter;
use crate::geoserver::catalog::{Fact, Kind};
use crate::geoserver::quirks::{filters, mosaic};
use crate::ows::Exception;
use crate::ows::wms::{Map, rendering_failed};

#[derive(Clone)]
pub struct Checked {
    layer: MapLayer,
    output: Output,
    pub values: Values,
    derives_from_geometry: bool,
    is_stretched: bool,
    /// Set for feature info as text in which a geometry would not be clipped.
    pub withholds_geometries: bool,
    /// Whether GeoServer may add conditions of its own on a column that the rule's filter tests.
    pub meets_other_conditions: bool,
}

/// What is left of a layer's obligations once its style is checked.
#[must_use]
pub struct Pending {
    pub rows: Due<limits::Rows>,
    pub area: Due<limits::Area>,
    pub clip: Due<limits::Clip>,
    pub done: Styled,
}

/// The same once its rows are filtered.
#[must_use]
pub struct Filtered {
    pub rows: Proof<limits::Rows>,
    /// For a feature type, its filter is in place too.
    pub area: Proof<limits::Area>,
    pub clip: Due<limits::Clip>,
    pub done: Styled,
    /// What the area's outline takes of the request.
    pub bytes: usize,
}

pub struct Styled {
    attributes: Proof<limits::Attributes>,
    styles: Proof<limits::Styles>,
}

impl Deref for Checked {
    type Target = MapLayer;

    fn deref(&self) -> &MapLayer {
        &self.layer
    }
}

impl Checked {
    /// Refuses a style, a dimension, a filter or an order that would show what the grant hides.
    pub async fn new(
        context: &Context<'_>,
        mut layer: MapLayer,
        remote_style: Option<&str>,
        output: Output,
    ) -> Result<Self, Exception> {
        let uses = Self::check_request(context, &mut layer, remote_style, output).await?;
        // A legend without counts selects no rows.
        let reads_rows = output != Operation::Legend.to(Format::Other);
        if reads_rows {
            // It gets the error of a layer that has none.
            if hides_geometry(context, &layer.granted).await? {
                return Err(rendering_failed(
                    &layer.entry.name,
                    "It has no geometry; ask WFS for its features",
                ));
            }
            dimension::check_columns(context, &layer.granted).await?;
        }
        let derives_from_geometry =
            uses == GeometryUse::Derived && reads_rows && output.format != Format::Preview;
        let is_stretched = matches!(output.operation, Operation::Map | Operation::CachedTile)
            && !matches!(output.format, Format::Preview | Format::VectorTile)
            && stretch::applies_to(context, &layer, remote_style.is_some()).await;
        let meets_other_conditions = reads_rows
            && output.operation != Operation::CachedTile
            && output.format != Format::Preview
            && layer.granted.has(Limit::Rows)
            && (remote_style.is_some() || meets_other_conditions(context, &layer).await);
        Ok(Self {
            is_stretched,
            layer,
            output,
            values: Values::default(),
            derives_from_geometry,
            withholds_geometries: false,
            meets_other_conditions,
        })
    }

    /// The part of that which is about the client's style, filter and order.
    pub async fn check_request(
        context: &Context<'_>,
        layer: &mut MapLayer,
        remote_style: Option<&str>,
        output: Output,
    ) -> Result<GeometryUse, Exception> {
        let uses = style::check(context, layer, remote_style, output).await?;
        check_filter(context, layer).await.map(|()| uses)
    }

    /// Beside a limited layer, the XML filters of the others go upstream as CQL too.
    pub async fn keep_nulls_unequal(context: &Context<'_>, layers: &mut [Self]) -> Result<(), Exception> {
        if !layers.iter().any(|layer| layer.granted.limits_data()) {
            return Ok(());
        }
        for Self { layer: MapLayer { granted, entry, .. }, .. } in layers {
            if !granted.limits_data() && granted.layer().kind == Kind::Vector {
                filters::keep_nulls_unequal(
                    context.upstream,
                    &context.catalog,
                    granted.layer(),
                    &mut entry.filter,
                )
                .await?;
            }
        }
        Ok(())
    }

    /// Whether a supplied style computes something from a geometry that has a hidden part.
    pub fn derives_from_geometry(&self) -> bool {
        self.derives_from_geometry
    }

    /// Whether it is a raster under an area whose colours may depend on all the cells that are read.
    pub fn is_stretched(&self) -> bool {
        self.is_stretched
    }

    /// A legend without counts does not.
    pub fn reads_rows(&self) -> bool {
        self.output != Operation::Legend.to(Format::Other)
    }

    pub fn is_supplied(&self) -> bool {
        self.supplied.body.is_some()
    }

    /// GeoServer picks the features within `buffer` of a view by their whole geometries. A symbol that reaches further,
    /// or a place taken in a page, would then tell that a hidden part is in view. This picks them by the permitted part.
    pub fn keep_to_view(
        &mut self,
        map: &Map,
        features: &GrantedType,
        grid: &Grid,
        room: Room,
    ) -> Result<(), Exception> {
        let buffer = map.buffer.and_then(|it| it.checked_sub(1)).or(map.is_paged().then_some(0));
        let Some((clip, buffer)) = features.clip()?.zip(buffer) else { return Ok(()) };
        let bounds = rendering_area::at_least(map, grid, f64::from(buffer))?;
        self.narrow(outline::touching(&clip, bounds, None, outline::surroundings(map, grid), room)?);
        Ok(())
    }

    pub fn kind(&self) -> Kind {
        self.granted.layer().kind
    }

    /// Adds a condition after those that it has.
    pub fn narrow(&mut self, condition: Filter) {
        let filter = &mut self.layer.entry.filter;
        *filter = Filter::all([std::mem::replace(filter, Filter::Include), condition]);
    }

    pub fn obligations(&self) -> Result<Pending, Exception> {
        let due = self.granted.obligations(self.output)?;
        let attributes = if due.attributes.takes(Mechanism::Select) {
            due.attributes.select()
        } else if due.attributes.takes(Mechanism::Strip) {
            due.attributes.style_checked().and().strip()
        } else {
            due.attributes.style_checked()
        };
        let styles =
            due.styles.draw_in(Some(self.entry.style.as_str()).filter(|_| self.supplied.body.is_none()));
        let clip = if self.derives_from_geometry { due.clip.only_upstream() } else { due.clip };
        Ok(Pending { rows: due.rows, area: due.area, clip, done: Styled { attributes, styles } })
    }

    /// Puts the rule's filter before the client's, and for a feature type the outline of the area near the view.
    pub async fn filter(
        &mut self,
        context: &Context<'_>,
        near: Option<Surroundings>,
        room: Room,
    ) -> Result<Filtered, Exception> {
        let (due, mut bytes) = (self.obligations()?, 0);
        let MapLayer { granted, entry, .. } = &mut self.layer;
        if granted.has(Limit::Rows) {
            mosaic::keep_own_filter(&context.catalog, granted.layer(), &mut entry.filter).await?;
        }
        let (rows, mut area) = (due.rows.filter(), due.area.not_applicable());
        if granted.has(Limit::Area) && granted.layer().kind == Kind::Vector {
            let schema = context.catalog.schema(granted.layer()).await.require()?;
            let part =
                |whole| outline::near(whole, near, room).inspect(|outline| bytes = room.taken_by(outline));
            area = area.and().filter(Some(&schema), part)?;
        }
        entry.filter = Filter::all([
            rows.condition(),
            area.condition(),
            std::mem::replace(&mut entry.filter, Filter::Include),
        ]);
        Ok(Filtered { rows, area, clip: due.clip, done: due.done, bytes })
    }

    /// With a schema only under `CLIP`.
    pub async fn clipped_type(&self, context: &Context<'_>) -> Result<GrantedType, Exception> {
        match self.kind() == Kind::Vector && self.granted.has(Limit::Clip) {
            true => GrantedType::of(context, self.granted.clone()).await,
            false => Ok(GrantedType::new(self.granted.clone(), None)),
        }
    }
}

impl Pending {
    /// For a reply that holds none of the layer's data.
    pub fn without_data(self) -> Result<Discharged, Exception> {
        self.done.with(self.rows.not_applicable(), self.area.not_applicable(), self.clip.not_applicable())
    }
}

impl Styled {
    pub fn with(
        self,
        rows: Proof<limits::Rows>,
        area: Proof<limits::Area>,
        clip: Proof<limits::Clip>,
    ) -> Result<Discharged, Exception> {
        Proofs { rows, area, clip, attributes: self.attributes, styles: self.styles }.discharge()
    }
}

pub async fn hides_geometry(context: &Context<'_>, granted: &Granted) -> Result<bool, Exception> {
    if !granted.has(Limit::Attributes) || granted.layer().kind != Kind::Vector {
        return Ok(false);
    }
    let schema = context.catalog.schema(granted.layer()).await.require()?;
    Ok(schema.geometry().is_none_or(|geometry| !granted.reads(&geometry.name)))
}

/// Those of a dimension or a stored style. A supplied style is rewritten instead.
async fn meets_other_conditions(context: &Context<'_>, drawn: &MapLayer) -> bool {
    let layer = drawn.granted.layer();
    if layer.dimensions != Fact::Known(Vec::new()) {
        return true;
    }
    if layer.kind != Kind::Vector || drawn.supplied.body.is_some() {
        return layer.kind == Kind::Group;
    }
    let Fact::Known(styles) = context.catalog.style(layer, &drawn.entry.style).await else { return true };
    let mut filtered = styles.iter().flat_map(|style| style.filtered_columns()).peekable();
    filtered.peek().is_some() && {
        let limited = drawn.limited_columns();
        filtered.any(|column| column.is_empty() || limited.contains(column))
    }
}

async fn check_filter(
    context: &Context<'_>,
    MapLayer { granted, entry, members, .. }: &mut MapLayer,
) -> Result<(), Exception> {
    context.check_functions(&entry.filter)?;
    let is_vector = granted.layer().kind == Kind::Vector;
    if is_vector && granted.limits_data() {
        filters::keep_nulls_unequal(context.upstream, &context.catalog, granted.layer(), &mut entry.filter)
            .await?;
    }
    if matches!(entry.filter, Filter::Include | Filter::Ids(_)) && entry.sort.is_empty() {
        return Ok(());
    }
    if granted.has(Limit::Clip) {
        wms_only_layer::refuse(context, granted, "a filter or an order").await?;
    }
    // A group takes one filter for all its members, so that cannot be confined to what is left of each.
    for member in members.iter().filter(|it| it.has(Limit::Clip) && it.layer().kind != Kind::Raster) {
        wms_only_layer::refuse(context, member, "a filter or an order").await?;
        let is_vector = member.layer().kind == Kind::Vector;
        let features = if is_vector { GrantedType::of(context, member.clone()).await? } else { continue };
        let Some(clip) = features.clip()? else { continue };
        let is_unknown = |name: &str| !clip.is_plain(name);
        if entry.filter.names_property(is_unknown) || entry.sort.iter().any(|key| is_unknown(&key.column)) {
            return Err(Exception::refused(format!(
                "The group {} is clipped to your area, so a filter or an order may name only its other columns",
                entry.name
            )));
        }
    }
    if !is_vector || !(granted.has(Limit::Attributes) || granted.has(Limit::Clip)) {
        return Ok(());
    }
    let features = GrantedType::of(context, granted.clone()).await?;
    // WMS finds that a column is missing only as it draws.
    let name = entry.name.clone();
    let as_in_wms = |error: Exception| match error.locator.as_deref() {
        Some("propertyName") => rendering_failed(&name, &error.message),
        _ => error,
    };
    let can_list = entry.view_parameters.is_empty();
    entry.filter = features.check_read(context, &entry.filter, false, can_list).await.map_err(as_in_wms)?;
    // On a reprojected layer, WMS would read a geometry that names no CRS in another than it was confined in.
    if let (Some(crs), true) = (granted.layer().crs, features.clip()?.is_some()) {
        entry.filter = entry.filter.with_default_crs(crs);
    }
    let clip = features.clip()?;
    for key in &mut entry.sort {
        key.column = features.column(&key.column).map_err(as_in_wms)?;
        if clip.as_ref().is_some_and(|clip| clip.clips(&key.column)) {
            let message =
                format!("{} is clipped to your area, so it cannot be sorted by its geometry", entry.name);
            return Err(Exception::refused(message));
        }
    }
    Ok(())
}
