//! One feature type as one caller may read it.

use std::sync::Arc;

use super::clip::{Border, Clip, TypeClip};
use crate::area::{Area, SrsName};
use crate::enforce::core::{
    Context, Discharged, Due, Granted, Limit, Mechanism, Output, Proof, Proofs, limits,
};
use crate::filter::Filter;
use crate::geoserver::catalog::{Column, Fact, Layer, Schema};
use crate::geoserver::quirks::listing::Table;
use crate::ows::Exception;

#[derive(Clone)]
pub struct GrantedType {
    first: Granted,
    /// Further decisions on the same layer, all of which must hold.
    others: Vec<Granted>,
    /// Always there under an area or a column limit. An unlimited request does not wait for it.
    pub schema: Option<Arc<Schema>>,
}

/// The obligations of one decision, once its rows and area are in a filter.
#[must_use]
pub struct Filtered {
    pub rows: Proof<limits::Rows>,
    pub area: Proof<limits::Area>,
    pub clip: Due<limits::Clip>,
    pub attributes: Due<limits::Attributes>,
    pub styles: Due<limits::Styles>,
}

impl GrantedType {
    pub async fn of(context: &Context<'_>, granted: Granted) -> Result<Self, Exception> {
        let (catalog, layer) = (&context.catalog, granted.layer());
        let schema = if granted.has(Limit::Attributes) || granted.has(Limit::Area) {
            let schema = catalog.schema(layer).await.require()?;
            // Points go unclipped, and the layer may have been published anew with lines.
            let is_relied_on = granted.has(Limit::Clip) && schema.has_only_points();
            Some(if is_relied_on { catalog.current_schema(layer).await.require()? } else { schema })
        } else if granted.has(Limit::Rows)
            && let Fact::Known(schema) = catalog.schema(layer).await
        {
            // A row filter does not depend on it, and also works on complex features, which have none.
            Some(schema)
        } else {
            None
        };
        Ok(Self::new(granted, schema))
    }

    pub fn new(granted: Granted, schema: Option<Arc<Schema>>) -> Self {
        Self { first: granted, others: Vec::new(), schema }
    }

    /// Under the decisions of both.
    pub fn and(mut self, other: Self) -> Self {
        self.others.extend([other.first].into_iter().chain(other.others));
        Self { schema: self.schema.or(other.schema), ..self }
    }

    /// The same decisions, led by the one that asks most of a reply.
    pub fn strictest_first(mut self) -> Self {
        let rank = |it: &Granted| (it.has(Limit::Clip), it.hides_rows(), it.limits_data());
        for other in &mut self.others {
            if rank(other) > rank(&self.first) {
                std::mem::swap(other, &mut self.first);
            }
        }
        self
    }

    /// The first decision, which for most requests is the only one.
    pub fn granted(&self) -> &Granted {
        &self.first
    }

    pub fn grants(&self) -> impl Iterator<Item = &Granted> {
        std::iter::once(&self.first).chain(&self.others)
    }

    pub fn layer(&self) -> &Arc<Layer> {
        self.first.layer()
    }

    pub fn has(&self, limit: Limit) -> bool {
        self.grants().any(|granted| granted.has(limit))
    }

    pub fn reads(&self, column: &str) -> bool {
        self.grants().all(|granted| granted.reads(column))
    }

    /// The known columns that the caller may read, in their order.
    pub fn readable(&self) -> impl Iterator<Item = &Column> {
        self.columns().filter(|column| self.reads(&column.name))
    }

    pub fn hidden(&self) -> impl Iterator<Item = &Column> {
        self.columns().filter(|column| !self.reads(&column.name))
    }

    pub fn columns(&self) -> impl Iterator<Item = &Column> {
        self.schema.iter().flat_map(|schema| &schema.columns)
    }

    /// The column that an area limits.
    pub fn geometry(&self) -> Option<&Column> {
        self.schema.as_ref()?.geometry()
    }

    /// The name to send for a column that the client has spelt so.
    /// Under a column limit, whatever is not a readable column gets the answer of a missing one.
    pub fn column(&self, spelling: &str) -> Result<String, Exception> {
        let is_readable = |name: &str| self.readable().any(|column| column.name == name);
        // GeoServer ignores any prefix, and an index of 1.
        let unindexed = spelling.strip_suffix("[1]").unwrap_or(spelling);
        let bare = unindexed.split_once(':').map_or(unindexed, |(_, local)| local);
        let found = match spelling {
            "" => (self.readable().filter(|column| column.is_geometry))
                .min_by_key(|column| !column.is_default_geometry)
                .map(|column| column.name.as_str()),
            _ if self.hidden().any(|column| column.name == bare) => None,
            _ if is_readable(spelling) => Some(spelling),
            _ if is_readable(bare) && !spelling.contains('/') => Some(bare),
            "gml:boundedBy" if !self.hidden().any(|column| column.is_geometry) => Some(spelling),
            _ => None,
        };
        let name = &self.layer().name;
        // To GeoServer, `.` is the whole feature, with its whole geometry.
        let is_name = || {
            let is_plain = |c: char| c.is_alphanumeric() || "_-.@ ".contains(c);
            let is_step = |step: &str| step.contains(char::is_alphabetic) && step.chars().all(is_plain);
            spelling.is_empty() || unindexed.split(['/', ':']).all(is_step)
        };
        match found {
            Some(column) => Ok(column.into()),
            None if !self.has(Limit::Attributes) && (!self.has(Limit::Clip) || is_name()) => {
                Ok(spelling.into())
            }
            None if spelling.is_empty() => Err(Exception::invalid("bbox", format!("{name} has no geometry"))),
            None => Err(self.illegal(spelling)),
        }
    }

    /// GeoServer's answer to a column that a type does not have.
    pub fn illegal(&self, column: &str) -> Exception {
        let name = &self.layer().name;
        Exception::invalid("propertyName", format!("Illegal property name: {column} for feature type {name}"))
    }

    /// A client's filter, reaching no hidden column and no part of a geometry that is clipped off.
    /// See [`Clip::confine`] for `authority_order`.
    pub fn check(
        &self,
        context: &Context<'_>,
        filter: &Filter,
        authority_order: bool,
    ) -> Result<Filter, Exception> {
        let confine = |checked, clip: &Clip| clip.confine(checked, authority_order, &Vec::new());
        self.clips()?.iter().try_fold(self.check_names(context, filter)?, confine)
    }

    /// The same for a read, for which GeoServer may first be asked about the features across the area's border.
    /// See [`Border::can_list`].
    pub async fn check_read(
        &self,
        context: &Context<'_>,
        filter: &Filter,
        authority_order: bool,
        can_list: bool,
    ) -> Result<Filter, Exception> {
        let (clips, checked) = (self.clips()?, self.check_names(context, filter)?);
        let ([clip], Some(table)) = (clips.as_slice(), self.table(context)) else {
            return self.check(context, filter, authority_order);
        };
        if !clip.is_probed_by(&checked) {
            return Ok(checked);
        }
        let border = Border { clip, table, rows: self.rows()?, can_list };
        let answered = border.answer(&checked, authority_order).await?;
        clip.confine(checked, authority_order, &answered)
    }

    fn check_names(&self, context: &Context<'_>, filter: &Filter) -> Result<Filter, Exception> {
        context.check_functions(filter)?;
        filter.try_map_properties(|spelling| self.column(spelling))
    }

    /// Whether a reply would have to be clipped in more ways than one.
    pub fn has_different_clips(&self) -> Result<bool, Exception> {
        let mut clipping = self.grants().filter(|granted| granted.has(Limit::Clip));
        Ok(self.clip()?.is_some_and(|clip| clipping.any(|granted| !clip.is_of(granted))))
    }

    /// One for each area that clips.
    fn clips(&self) -> Result<Vec<Clip>, Exception> {
        let (mut clips, mut applied) = (Vec::new(), Vec::new());
        for granted in self.grants() {
            if !applied.contains(&granted.clip_area()) {
                clips.extend(self.clip_of(granted)?);
            }
            applied.push(granted.clip_area());
        }
        Ok(clips)
    }

    /// `None` without a schema.
    pub fn table<'a>(&'a self, context: &Context<'a>) -> Option<Table<'a>> {
        Some(Table { upstream: context.upstream, layer: self.layer(), schema: self.schema.as_deref()? })
    }

    /// `None` unless the first decision clips this type's geometries.
    pub fn clip(&self) -> Result<Option<Clip>, Exception> {
        self.clip_of(&self.first)
    }

    /// For the reply about a layer that is said to hold only points: clips any other geometry that comes.
    pub fn clip_unless_points(&self, srs: impl FnOnce(&Clip) -> Option<SrsName>) -> Option<TypeClip> {
        let clip = Clip::of_any_geometry(&self.first, self.schema.as_ref()?).ok()??;
        clip.for_type(&self.layer().name, srs(&clip)?).ok()
    }

    fn clip_of(&self, granted: &Granted) -> Result<Option<Clip>, Exception> {
        self.schema.as_ref().map_or(Ok(None), |schema| Clip::new(granted, schema))
    }

    /// Starts on the obligations of each decision. See [`Due::<limits::Area>::filter`] for `part`.
    pub fn filter(
        &self,
        output: impl Into<Output> + Copy,
        part: impl Fn(Area) -> Result<Area, Exception>,
    ) -> Result<Vec<Filtered>, Exception> {
        let filter = |granted: &Granted| {
            let due = granted.obligations(output)?;
            let (rows, area) = (due.rows.filter(), due.area.filter(self.schema.as_deref(), &part)?);
            Ok(Filtered { rows, area, clip: due.clip, attributes: due.attributes, styles: due.styles })
        };
        self.grants().map(filter).collect()
    }

    /// Holds for the rows that the caller may read. It is for our own questions, and proves nothing.
    pub fn rows(&self) -> Result<Filter, Exception> {
        self.grants().try_fold(Filter::Include, |rows, granted| {
            let in_area = |area: Area| {
                self.geometry()
                    .map_or(Filter::Exclude, |it| Filter::intersects(&it.name, &granted.as_sent(&area)))
            };
            Ok(rows.and(Filter::all(
                [granted.read_filter()].into_iter().chain(granted.native_area()?.map(in_area)),
            )))
        })
    }

    /// Meets the remaining obligations of a read, each by the mechanism that the table has for it.
    /// The plan must then clip, strip or select accordingly.
    pub fn discharge(&self, filtered: Vec<Filtered>) -> Result<Discharged, Exception> {
        let schema = self.schema.as_deref();
        let has_only_points = schema.is_some_and(Schema::has_only_points);
        Discharged::all(filtered.into_iter().map(|Filtered { rows, area, clip, attributes, styles }| {
            let clip = if clip.takes(Mechanism::Clip) && !has_only_points {
                clip.clip()
            } else {
                clip.points(schema)
            };
            let attributes = match attributes {
                due if due.takes(Mechanism::Strip) => due.strip(),
                due if due.takes(Mechanism::Select) => due.select(),
                due => due.none_hidden(schema),
            };
            Proofs { rows, area, clip, attributes, styles: styles.not_applicable() }.discharge()
        }))
    }
}

impl Filtered {
    pub fn condition(all: &[Self]) -> Filter {
        let own = |one: &Self| one.rows.condition().and(one.area.condition());
        all.iter().map(own).reduce(Filter::and).unwrap_or(Filter::Exclude)
    }
}
