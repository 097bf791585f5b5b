//! One feature type as one caller may change it.

use std::sync::Arc;

use crate::enforce::core::{
    Context, Discharged, Due, Format, Found, Granted, Limit, Lookup, Operation, Proof, Proofs, Purpose,
    Resolver, Tested, WriteLimits, refused,
};
use crate::enforce::features::{self, GrantedType};
use crate::filter::{Expr, Filter};
use crate::geoserver::catalog::{Fact, Name, Projection, Storage};
use crate::ows::Exception;
use crate::ows::wfs::{TypeName, Version};

pub struct Target {
    /// Under the decision on Transaction, and under that on GetFeature if it grants anything.
    pub features: GrantedType,
    pub limits: Arc<WriteLimits>,
    pub may_read: bool,
}

impl Target {
    /// `properties` are those of the new features.
    pub async fn require(
        resolver: &mut Resolver<'_>,
        name: &TypeName,
        properties: &[&str],
    ) -> Result<Self, Exception> {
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
        let reading = match resolver.allow(features.layer()).filter(|_| may_ask) {
            Some(granted) => Some(resolver.with_storage(granted).await),
            None => None,
        };
        let may_read = reading.is_some();
        if let Some(granted) = reading.clone() {
            resolver.report(&granted);
            features = features.and(GrantedType::of(resolver, granted).await?);
        }
        let sets_columns = !features.granted().set_columns().is_empty();
        if features.schema.is_none() && (sets_columns || features.grants().any(Granted::limits_data)) {
            features.schema = Some(resolver.catalog.schema(features.layer()).await.require()?);
        }
        // A property that is no column is left out, so one that has just become a column must be known.
        if let Some(schema) = &features.schema
            && properties.iter().any(|name| features.reads(name) && schema.column(name).is_none())
        {
            features.schema = Some(resolver.catalog.current_schema(features.layer()).await.require()?);
        }
        let limits =
            WriteLimits::of(resolver, features.granted().clone(), reading, features.schema.clone()).await?;
        Ok(Self { features, limits: limits.into(), may_read })
    }

    pub fn name(&self) -> &Name {
        &self.features.layer().name
    }

    pub fn is_limited(&self) -> bool {
        self.limits.limits_rows()
            || self.limits.sets_any()
            || self.features.has(Limit::Attributes)
            || !self.may_read
    }

    /// Whether GeoServer would take the coordinates of a limit for native ones, and change other rows than it counts.
    pub fn misplaces_limits(&self) -> bool {
        matches!(self.limits.projection(), Projection::Reprojected(_))
    }

    /// Whether the caller may see a row and yet not change it.
    pub fn protects_rows(&self, destroys_geometry: bool) -> bool {
        let granted = self.features.granted();
        granted.write_filter() != Filter::Include
            || granted.writes_inside()
            || (destroys_geometry && self.features.has(Limit::Clip))
    }

    pub fn visible(&self) -> Result<Lookup, Exception> {
        let filtered = self.features.filter(Operation::Features.to(Format::Ids), Ok)?;
        Ok(Lookup::new(&self.limits, self.features.discharge(filtered)?))
    }

    pub fn changeable(&self, context: &Context<'_>, destroys_geometry: bool) -> Result<Lookup, Exception> {
        let operation = if destroys_geometry { Operation::Delete } else { Operation::Lock };
        Ok(Lookup::new(&self.limits, self.select(context, operation, destroys_geometry, None, None)?.1))
    }

    /// Whether choosing a new feature's id would tell of a hidden row, overwrite one, or set a key that is not writable.
    pub fn fixes_ids(&self) -> bool {
        self.limits.limits_rows()
            || !self.may_read
            || self.features.columns().any(|it| !self.limits.writes(&it.name) || self.limits.sets(&it.name))
    }

    /// GeoServer often selects rows by the filter and then acts on their ids, which it decodes into those of other rows.
    /// `among` selects all the rows that `asked` may.
    pub async fn require_plain_ids(
        &self,
        context: &Context<'_>,
        asked: &Filter,
        among: Filter,
        version: Version,
    ) -> Result<(), Exception> {
        let are_plain =
            asked.named_ids().is_some_and(|ids| ids.iter().all(|id| self.limits.ids.is_unambiguous(id)));
        if are_plain
            || !self.limits.limits_rows()
            || matches!(
                context.catalog.storage(self.name()).await,
                Fact::Known(Storage::Files | Storage::GeoPackage)
            )
            || !self.changeable(context, false)?.has_ambiguous_id(context, among, version).await?
        {
            return Ok(());
        }
        Err(refused(format!(
            "A feature of {} has an id that GeoServer takes for another one, as it does an id with + or %. It cannot be \
             changed under your limits. Name the other features by their ids",
            self.name()
        )))
    }

    /// The condition for one action's filter, with the proof. If its rows were `found`, it must also name only those.
    pub fn select(
        &self,
        context: &Context<'_>,
        operation: Operation,
        destroys_geometry: bool,
        tested: Option<&Tested>,
        found: Option<&Found>,
    ) -> Result<(Filter, Discharged), Exception> {
        if !self.may_read {
            return Err(
                context.challenge(format!("You may not read {}, so you can only add to it", self.name()))
            );
        }
        let (schema, mut all) = (self.features.schema.as_deref(), Vec::new());
        let (mut readable, mut filter) = (Filter::Include, Filter::Include);
        for granted in self.features.grants() {
            let due = granted.obligations(operation)?;
            let (rows, area, clip) = match found {
                Some(found) => (due.rows.ids(found), due.area.ids(found), due.clip.ids(found)),
                None => {
                    let (rows, area, is_first) =
                        (due.rows.filter(), due.area.filter(schema, Ok)?, all.is_empty());
                    readable = readable.and(rows.condition()).and(area.condition());
                    let whole = if destroys_geometry { self.unclipped(granted)? } else { Filter::Include };
                    (
                        rows.and().filter_writes(is_first),
                        area.and().filter_writes(schema, is_first)?,
                        due.clip.filter(whole),
                    )
                }
            };
            let (rows, area, clip) =
                (with(rows.and(), tested), with(area.and(), tested), with(clip.and(), tested));
            filter = filter.and(rows.condition()).and(area.condition()).and(clip.condition());
            let (attributes, styles) = (with(due.attributes, tested), due.styles.not_applicable());
            all.push(Proofs { rows, area, clip, attributes, styles }.discharge());
        }
        Ok((readable.and(filter), Discharged::all(all)?))
    }

    /// The proof for a new feature. One with read-only values needs the row that it was split from.
    pub fn insert(&self, tested: &Tested, original: Option<&Found>) -> Result<Discharged, Exception> {
        Discharged::all(self.features.grants().map(|granted| {
            let due = granted.obligations(Operation::Insert)?;
            let (rows, area, clip) =
                (due.rows.values(tested), due.area.values(tested), due.clip.values(tested));
            let attributes = match original {
                Some(found) => due.attributes.split(tested, found),
                None => due.attributes.values(tested),
            };
            Proofs { rows, area, clip, attributes, styles: due.styles.not_applicable() }.discharge()
        }))
    }

    /// Holds for the features that the caller sees whole, so that no change destroys a part that was clipped off.
    fn unclipped(&self, granted: &Granted) -> Result<Filter, Exception> {
        let Some(default) = self.features.geometry().filter(|_| granted.has(Limit::Clip)) else {
            return Ok(Filter::Include);
        };
        let mut all =
            vec![granted.inside_or_touching(&default.name, &default.name, granted.intersect_area())?];
        for other in self.features.columns().filter(|column| column.is_geometry && *column != default) {
            let is_null = Filter::IsNull(Expr::Property(other.name.clone()));
            let is_whole =
                granted.inside_or_touching(&other.name, &default.name, granted.intersect_area())?;
            all.push(Filter::any([is_null, is_whole]));
        }
        Ok(Filter::all(all))
    }

    /// Holds for the features that the caller sees whole under every decision.
    pub fn seen_whole(&self) -> Result<Filter, Exception> {
        self.features.grants().try_fold(Filter::Include, |all, granted| Ok(all.and(self.unclipped(granted)?)))
    }
}

fn with<L>(due: Due<L>, tested: Option<&Tested>) -> Proof<L> {
    match tested {
        Some(tested) => due.values(tested),
        None => due.not_applicable(),
    }
}
