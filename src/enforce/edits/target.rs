//! One feature type as one caller may change it.

use geo::Rect;

use crate::area::Area;
use crate::enforce::core::{Context, Discharged, Granted, Limit, Operation, Proofs, Purpose, Resolver};
use crate::enforce::features::{self, Filtered, GrantedType};
use crate::filter::Filter;
use crate::geoserver::catalog::{Column, Name, Projection};
use crate::ows::Exception;
use crate::ows::wfs::TypeName;

pub struct Target {
    /// Under the decision on Transaction, and under that on GetFeature if it grants anything.
    pub features: GrantedType,
    /// What a changed feature must still satisfy, apart from the area.
    pub kept: Filter,
    /// What a new feature must satisfy, apart from the area.
    pub admitted: Filter,
    may_read: bool,
    /// `None` if no limit depends on where a feature lies.
    projection: Option<Projection>,
}

/// The rows that one action may change.
pub struct Selection {
    pub filter: Filter,
    /// For each decision, all but the test of new values.
    proofs: Vec<Proofs>,
}

/// A change that is not let through. It has the status of GeoServer's own refusals, since GDAL and
/// QGIS show the message only then.
pub fn refused(message: impl std::fmt::Display) -> Exception {
    Exception::invalid("Transaction", message)
}

impl Target {
    pub async fn require(resolver: &mut Resolver<'_>, name: &TypeName) -> Result<Self, Exception> {
        let read_only =
            |context: &Context, name: &Name| context.challenge(format!("You may not change {name}"));
        resolver.ask_about("WFS", "Transaction")?;
        let found = features::find(resolver, name, Purpose::Data).await?;
        let may_ask = resolver.ask_about("WFS", "GetFeature").is_ok();
        let Some(mut features) = found else {
            return Err(match features::find(resolver, name, Purpose::Data).await? {
                Some(readable) if may_ask => read_only(resolver, &readable.layer().name),
                _ => {
                    Exception::invalid("typeName", format!("Feature type '{}' is not available", name.local))
                }
            });
        };
        if features.granted().is_read_only() {
            return Err(read_only(resolver, &features.layer().name));
        }
        if features.granted().write_filter() != Filter::Include {
            resolver.report_write_filter();
            features.schema = Some(resolver.catalog.schema(features.layer()).await.require()?);
        }
        let reading = resolver.allow(features.layer()).filter(|_| may_ask);
        let may_read = reading.is_some();
        if let Some(granted) = reading {
            resolver.report(&granted);
            features = features.and(GrantedType::of(resolver, granted).await?);
        }
        if features.schema.is_none() && features.grants().any(Granted::limits_data) {
            features.schema = Some(resolver.catalog.schema(features.layer()).await.require()?);
        }
        let mut target = Self::new(features, may_read)?;
        let is_geometry =
            |name: &str| name.is_empty() || target.column(name).is_some_and(|it| it.is_geometry);
        if target.features.has(Limit::Area) || target.kept.names_property(is_geometry) {
            target.projection =
                Some(resolver.catalog.feature_type(target.name()).await.require()?.projection);
        }
        Ok(target)
    }

    fn new(features: GrantedType, may_read: bool) -> Result<Self, Exception> {
        let read = features.grants().map(Granted::read_filter).fold(Filter::Include, Filter::and);
        let write = features.granted().write_filter();
        // A rule may spell a column in any way that GeoServer knows.
        let plainly = |filter: Filter| {
            filter.try_map_properties(|spelling| {
                let name = spelling.strip_suffix("[1]").unwrap_or(spelling);
                let is_column = features.columns().any(|column| column.name == spelling);
                Ok::<_, Exception>(
                    if is_column { spelling } else { name.rsplit([':', '/']).next().unwrap_or(name) }.into(),
                )
            })
        };
        let admitted = plainly(if write == Filter::Include { read.clone() } else { write.clone() })?;
        Ok(Self { kept: plainly(read.and(write))?, admitted, may_read, features, projection: None })
    }

    /// GeoServer may take the coordinates in a write for stored ones, and then changes other rows than it counts.
    pub fn require_projection(&self, safe: &[Projection]) -> Result<(), Exception> {
        if self.projection.is_none_or(|projection| safe.contains(&projection)) {
            return Ok(());
        }
        Err(refused(format!(
            "{} may be stored in another CRS than it declares, and GeoServer would then misplace your limits. \
             Have it set to \"Force declared\" with its native CRS",
            self.name()
        )))
    }

    pub fn name(&self) -> &Name {
        &self.features.layer().name
    }

    pub fn limits_rows(&self) -> bool {
        self.kept != Filter::Include || self.features.has(Limit::Area)
    }

    pub fn is_limited(&self) -> bool {
        self.limits_rows() || self.features.has(Limit::Attributes) || !self.may_read
    }

    pub fn column(&self, name: &str) -> Option<&Column> {
        self.features.schema.as_ref()?.column(name)
    }

    pub fn writes(&self, column: &str) -> bool {
        self.features.granted().writes(column) && self.features.reads(column)
    }

    /// The rows in the caller's reach, for our own questions.
    pub fn rows(&self, context: &Context<'_>) -> Result<Filter, Exception> {
        Ok(self.select(context, Operation::Lock, false, None)?.filter)
    }

    /// A change that destroys a geometry must not destroy a part that was clipped off for the caller.
    /// `near` holds the features that it may change, in the layer's CRS.
    pub fn select(
        &self,
        context: &Context<'_>,
        operation: Operation,
        destroys_geometry: bool,
        near: Option<Rect>,
    ) -> Result<Selection, Exception> {
        if !self.may_read {
            return Err(
                context.challenge(format!("You may not read {}, so you can only add to it", self.name()))
            );
        }
        let filtered = self.features.filter(operation, |area| Ok(area.near(near)?))?;
        let mut filter = Filtered::condition(&filtered).and(self.features.granted().write_filter());
        let mut proofs = Vec::new();
        for (due, granted) in filtered.into_iter().zip(self.features.grants()) {
            let clip = due.clip.filter(if destroys_geometry {
                self.unclipped(granted, near)?
            } else {
                Filter::Include
            });
            filter = filter.and(clip.condition());
            let rows = due.rows.and().filter_writes(proofs.is_empty());
            let (attributes, styles) = (due.attributes.not_applicable(), due.styles.not_applicable());
            proofs.push(Proofs { rows, area: due.area, clip, attributes, styles });
        }
        Ok(Selection { filter, proofs })
    }

    /// Holds for the features that the caller sees whole.
    fn unclipped(&self, granted: &Granted, near: Option<Rect>) -> Result<Filter, Exception> {
        let Some(column) = self.features.geometry().filter(|_| granted.has(Limit::Clip)) else {
            return Ok(Filter::Include);
        };
        let test =
            |relation: fn(&str, &Area) -> Filter, area: Option<&Area>| match (area, granted.layer().crs) {
                (Some(area), Some(crs)) => {
                    area.to_crs(crs)?.near(near).map(|area| relation(&column.name, &area))
                }
                (Some(area), None) => area.near(None).map(|area| relation(&column.name, &area)),
                (None, _) => Ok(Filter::Exclude),
            };
        Ok(Filter::any([
            test(Filter::intersects, granted.intersect_area())?,
            test(Filter::within, granted.area())?,
        ]))
    }
}

impl Selection {
    /// For an action without new values.
    pub fn discharge(self) -> Result<(Filter, Discharged), Exception> {
        self.discharge_with(|proofs| proofs)
    }

    pub(super) fn discharge_with(
        self,
        further: impl Fn(Proofs) -> Proofs,
    ) -> Result<(Filter, Discharged), Exception> {
        Ok((self.filter, Discharged::all(self.proofs.into_iter().map(further).map(Proofs::discharge))?))
    }
}
