//! A layer of a map in which nothing that the client wrote reaches hidden data. Only such a layer has obligations.

use std::ops::Deref;

use super::dimension::{self, Values};
use super::layer::MapLayer;
use super::{outline, style, wms_only_layer};
use crate::area::{Room, Surroundings};
use crate::enforce::core::{
    Context, Discharged, Due, Format, Limit, Mechanism, Operation, Output, Proof, Proofs, limits,
};
use crate::enforce::features::GrantedType;
use crate::filter::Filter;
use crate::geoserver::catalog::Kind;
use crate::geoserver::quirks::{filters, mosaic};
use crate::ows::Exception;

#[derive(Clone)]
pub struct Checked {
    layer: MapLayer,
    output: Output,
    pub values: Values,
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
        style::check(context, &layer, remote_style).await?;
        // A legend without counts selects no rows.
        if output != Operation::Legend.to(Format::Other) {
            dimension::check_columns(context, &layer.granted).await?;
        }
        check_filter(context, &mut layer).await?;
        Ok(Self { layer, output, values: Values::default() })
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
        } else {
            due.attributes.style_checked()
        };
        let styles =
            due.styles.draw_in(Some(self.entry.style.as_str()).filter(|_| self.supplied.body.is_none()));
        Ok(Pending { rows: due.rows, area: due.area, clip: due.clip, done: Styled { attributes, styles } })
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

async fn check_filter(
    context: &Context<'_>,
    MapLayer { granted, entry, .. }: &mut MapLayer,
) -> Result<(), Exception> {
    context.check_functions(&entry.filter)?;
    let is_vector = granted.layer().kind == Kind::Vector;
    if is_vector && granted.limits_data() {
        filters::keep_nulls_unequal(&context.catalog, granted.layer(), &mut entry.filter).await;
    }
    if matches!(entry.filter, Filter::Include | Filter::Ids(_)) && entry.sort.is_empty() {
        return Ok(());
    }
    if granted.has(Limit::Clip) {
        wms_only_layer::refuse(context, granted, "a filter or an order").await?;
    }
    if !is_vector || !(granted.has(Limit::Attributes) || granted.has(Limit::Clip)) {
        return Ok(());
    }
    let features = GrantedType::of(context, granted.clone()).await?;
    entry.filter = features.check(context, &entry.filter, false)?;
    let clip = features.clip()?;
    for key in &mut entry.sort {
        key.column = features.column(&key.column)?;
        if clip.as_ref().is_some_and(|clip| clip.clips(&key.column)) {
            let message =
                format!("{} is clipped to your area, so it cannot be sorted by its geometry", entry.name);
            return Err(Exception::refused(message));
        }
    }
    Ok(())
}
