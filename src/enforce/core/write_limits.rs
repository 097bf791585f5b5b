//! What the decisions on one feature type together ask of a change to it.

use std::fmt::Display;
use std::sync::Arc;

use super::context::Context;
use super::granted::Granted;
use super::mechanism::Limit;
use crate::filter::{Filter, Functions};
use crate::geoserver::catalog::{Column, Fact, Layer, Projection, Schema};
use crate::geoserver::projection;
use crate::geoserver::quirks::ids::Ids;
use crate::ows::Exception;
use crate::ows::wfs::{Assignment, NewValue};
use crate::support::xml::is_plain_name;

pub struct WriteLimits {
    /// The decision on the edit itself.
    pub(super) writing: Granted,
    pub(super) reading: Option<Granted>,
    schema: Option<Arc<Schema>>,
    /// What a changed feature must still satisfy, apart from the area.
    pub(super) kept: Filter,
    /// What a new feature must satisfy, apart from the area.
    pub(super) admitted: Filter,
    /// A function that is not on the list may read a column that it does not name, and so miss its new value.
    pub(super) has_known_functions: bool,
    projection: Projection,
    pub ids: Ids,
}

/// A change that is not let through. It has the status of GeoServer's own refusals, since GDAL and
/// QGIS show the message only then.
pub fn refused(message: impl Display) -> Exception {
    Exception::invalid("Transaction", message)
}

impl WriteLimits {
    /// `reading` is the decision on GetFeature, if that grants anything.
    pub async fn of(
        context: &Context<'_>,
        writing: Granted,
        reading: Option<Granted>,
        schema: Option<Arc<Schema>>,
    ) -> Result<Self, Exception> {
        let mut limits = Self::new(writing, reading, schema, &context.access.settings.functions)?;
        if limits.limits_rows()
            && let Fact::Known(known) = context.catalog.feature_type(&limits.layer().name).await
        {
            limits.ids.table.clone_from(&known.native_name);
        }
        let is_geometry =
            |name: &str| name.is_empty() || limits.column(name).is_some_and(|it| it.is_geometry);
        let depends_on_place = limits.has(Limit::Area) || limits.kept.names_property(is_geometry);
        let Some(column) = limits.geometry().filter(|_| depends_on_place) else { return Ok(limits) };
        let Context { catalog, upstream, scope, .. } = context;
        let projection = projection::find(catalog, upstream, scope, limits.layer(), &column.name).await?;
        Ok(Self { projection, ..limits })
    }

    pub(super) fn new(
        writing: Granted,
        reading: Option<Granted>,
        schema: Option<Arc<Schema>>,
        functions: &Functions,
    ) -> Result<Self, Exception> {
        let read = reading.iter().map(Granted::read_filter).fold(writing.read_filter(), Filter::and);
        let write = writing.write_filter();
        // A rule may spell a column in any way that GeoServer knows.
        let plainly = |filter: Filter| {
            filter.try_map_properties(|spelling| {
                let name = spelling.strip_suffix("[1]").unwrap_or(spelling);
                let is_column = schema.as_ref().is_some_and(|schema| schema.column(spelling).is_some());
                Ok::<_, Exception>(
                    if is_column { spelling } else { name.rsplit([':', '/']).next().unwrap_or(name) }.into(),
                )
            })
        };
        let admitted = plainly(if write == Filter::Include { read.clone() } else { write.clone() })?;
        let kept = plainly(read.and(write))?;
        let has_known_functions = kept.check_functions(functions).is_ok();
        Ok(Self {
            writing,
            reading,
            schema,
            kept,
            admitted,
            has_known_functions,
            projection: Projection::Same,
            ids: Ids::default(),
        })
    }

    pub fn layer(&self) -> &Layer {
        self.writing.layer()
    }

    /// It is taken to be `Same` where no limit depends on where a feature lies.
    pub fn projection(&self) -> Projection {
        self.projection
    }

    pub fn limits_rows(&self) -> bool {
        self.kept != Filter::Include || self.has(Limit::Area)
    }

    pub fn column(&self, name: &str) -> Option<&Column> {
        self.schema.as_ref()?.column(name)
    }

    pub fn reads(&self, column: &str) -> bool {
        self.grants().all(|granted| granted.reads(column))
    }

    pub fn writes(&self, column: &str) -> bool {
        self.writing.writes(column) && self.reads(column)
    }

    /// Whether the rules set the column on every write, whatever the client sends for it.
    pub fn sets(&self, column: &str) -> bool {
        self.writing.set_columns().contains_key(column)
    }

    pub fn sets_any(&self) -> bool {
        !self.writing.set_columns().is_empty()
    }

    /// The values that the rules set.
    pub(super) fn set_values(&self) -> Result<Vec<Assignment>, Exception> {
        let assign = |(column, text): (&smol_str::SmolStr, &String)| match self.column(column) {
            Some(it) if !it.is_geometry && is_plain_name(column) => {
                Ok(Assignment { column: it.name.clone(), value: NewValue::Text(text.clone()) })
            }
            _ => {
                Err(refused(format!("Your rules for {} set a column that cannot be set", self.layer().name)))
            }
        };
        self.writing.set_columns().iter().map(assign).collect()
    }

    /// Whether a name may go to GeoServer as a column's. It might take an unknown one for a column that a limit tests.
    pub fn knows(&self, column: &str) -> bool {
        !(self.has(Limit::Attributes) || self.limits_rows() || self.sets_any())
            || (self.reads(column) && self.column(column).is_some())
    }

    /// A hidden column gets the answer of a missing one.
    pub fn require_known(&self, column: &str) -> Result<(), Exception> {
        if self.knows(column) { Ok(()) } else { Err(refused(format!("No such property: {column}"))) }
    }

    pub fn read_only(&self, column: &str) -> Exception {
        refused(format!("You may not set the column {column} of {}", self.layer().name))
    }

    pub(super) fn grants(&self) -> impl Iterator<Item = &Granted> {
        std::iter::once(&self.writing).chain(&self.reading)
    }

    pub(super) fn has(&self, limit: Limit) -> bool {
        self.grants().any(|granted| granted.has(limit))
    }

    pub(super) fn columns(&self) -> impl Iterator<Item = &Column> {
        self.schema.iter().flat_map(|schema| &schema.columns)
    }

    pub(super) fn geometry(&self) -> Option<&Column> {
        self.schema.as_ref()?.geometry()
    }
}
