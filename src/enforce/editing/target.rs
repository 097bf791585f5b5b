//! One feature type as one caller may change it.

use geo::Rect;

use crate::area::Area;
use crate::enforce::wfs::Stack;
use crate::enforce::{Context, Granted, Limit, Purpose, Source};
use crate::filter::Filter;
use crate::geoserver::catalog::{Column, Projection};
use crate::ows::Exception;
use crate::ows::wfs::TypeName;

pub struct Target {
    /// The decision on Transaction, and that on GetFeature if it grants anything.
    pub stack: Stack,
    /// What a changed feature must still satisfy, apart from the area.
    pub kept: Filter,
    /// What a new feature must satisfy, apart from the area.
    pub admitted: Filter,
    write: Filter,
    /// The rows in reach, and those among them that the caller sees uncut. `None` if the caller may not read.
    rows: Option<(Filter, Filter)>,
    /// `None` if no limit depends on where a feature lies.
    projection: Option<Projection>,
}

impl Target {
    pub async fn require(context: &mut Context<'_>, name: &TypeName) -> Result<Self, Exception> {
        context.ask_about("WFS", "Transaction")?;
        let found = Source::find(context, name, Purpose::Data).await?;
        let may_ask = context.ask_about("WFS", "GetFeature").is_ok();
        let Some(mut first) = found else {
            return Err(match Source::find(context, name, Purpose::Data).await? {
                Some(source) if may_ask => read_only(context, &source),
                _ => {
                    Exception::invalid("typeName", format!("Feature type '{}' is not available", name.local))
                }
            });
        };
        let (layer, grant) = (first.granted.layer.clone(), first.granted.grant());
        let write = layer.crs.map_or_else(|| grant.write.clone(), |crs| grant.write.with_default_crs(crs));
        let writes_none =
            grant.attributes.as_ref().is_some_and(|listed| !listed.keys().any(|it| grant.writes(it)));
        if write == Filter::Exclude || writes_none {
            return Err(read_only(context, &first));
        }
        if write != Filter::Include {
            context.limit(Limit::Rows);
            first.schema = Some(context.catalog.schema(&layer).await.require()?);
        }
        let mut others = Vec::new();
        let reading = context.asker.decide(&layer.name, &context.catalog);
        if let Some(decision) = reading.filter(|decision| may_ask && decision.grant.is_some()) {
            let granted = Granted::new(layer, decision);
            context.note(&granted);
            others.push(Source::of(context, granted).await?);
        }
        if first.schema.is_none() && std::iter::once(&first).chain(&others).any(|it| it.granted.limits_data())
        {
            first.schema = Some(context.catalog.schema(&first.granted.layer).await.require()?);
        }
        let mut target = Self::new(Stack { first, others }, write)?;
        let is_geometry =
            |name: &str| name.is_empty() || target.column(name).is_some_and(|it| it.is_geometry);
        if target.has_area() || target.kept.names_property(is_geometry) {
            let feature_type = context.catalog.feature_type(&target.stack.layer().name).await.require()?;
            target.projection = Some(feature_type.projection);
        }
        Ok(target)
    }

    fn new(stack: Stack, write: Filter) -> Result<Self, Exception> {
        let read =
            stack.sources().fold(Filter::Include, |read, source| read.and(source.granted.read_filter()));
        let rows = (!stack.others.is_empty()).then(|| reach(&stack, &write, None)).transpose()?;
        // A rule may spell a column in any way that GeoServer knows.
        let plainly = |filter: Filter| {
            filter.try_map_properties(|spelling| {
                let name = spelling.strip_suffix("[1]").unwrap_or(spelling);
                let is_column = stack.schema().is_some_and(|schema| schema.column(spelling).is_some());
                Ok::<_, Exception>(
                    if is_column { spelling } else { name.rsplit([':', '/']).next().unwrap_or(name) }.into(),
                )
            })
        };
        let admitted = plainly(if write == Filter::Include { read.clone() } else { write.clone() })?;
        Ok(Self { kept: plainly(read.and(write.clone()))?, admitted, write, rows, stack, projection: None })
    }

    /// GeoServer may take the coordinates in a write for stored ones, and then changes other rows than it counts.
    pub fn require_projection(&self, safe: &[Projection]) -> Result<(), Exception> {
        if self.projection.is_none_or(|projection| safe.contains(&projection)) {
            return Ok(());
        }
        Err(super::refused(format!(
            "{} may be stored in another CRS than it declares, and GeoServer would then misplace your limits. \
             Have it set to \"Force declared\" with its native CRS",
            self.stack.layer().name
        )))
    }

    pub fn type_name(&self) -> TypeName {
        self.stack.first.type_name()
    }

    pub fn limits_rows(&self) -> bool {
        self.kept != Filter::Include || self.has_area()
    }

    pub fn is_limited(&self) -> bool {
        self.limits_rows() || self.stack.limits_columns() || self.rows.is_none()
    }

    pub fn has_area(&self) -> bool {
        self.stack.grants().any(|grant| grant.area().is_some())
    }

    pub fn column(&self, name: &str) -> Option<&Column> {
        self.stack.schema()?.column(name)
    }

    /// The column that an area limits.
    pub fn geometry(&self) -> Option<&Column> {
        self.stack.schema()?.geometry()
    }

    pub fn writes(&self, column: &str) -> bool {
        self.stack.first.granted.grant().writes(column) && self.stack.reads(column)
    }

    /// The rows in the caller's reach. A change that destroys a geometry must not destroy a part
    /// that was cut off for the caller. `near` holds the features that it may change, in the layer's CRS.
    pub fn rows(
        &self,
        context: &Context<'_>,
        destroys_geometry: bool,
        near: Option<Rect>,
    ) -> Result<Filter, Exception> {
        let denied = || {
            context
                .challenge(format!("You may not read {}, so you can only add to it", self.stack.layer().name))
        };
        let everywhere = self.rows.as_ref().ok_or_else(denied)?;
        let (reach, uncut) =
            if near.is_some() { reach(&self.stack, &self.write, near)? } else { everywhere.clone() };
        Ok(if destroys_geometry { uncut } else { reach })
    }
}

fn reach(stack: &Stack, write: &Filter, near: Option<Rect>) -> Result<(Filter, Filter), Exception> {
    let reach = stack.rows_near(near)?.and(write.clone());
    Ok((reach.clone(), reach.and(uncut(stack, near)?)))
}

/// Holds for the features that no area cuts.
fn uncut(stack: &Stack, near: Option<Rect>) -> Result<Filter, Exception> {
    let Some(column) = stack.schema().and_then(|schema| schema.geometry()) else {
        return Ok(Filter::Include);
    };
    let test = |relation: fn(&str, &Area) -> Filter, area: Option<&Area>| match (area, stack.layer().crs) {
        (Some(area), Some(crs)) => area.to_crs(crs)?.near(near).map(|area| relation(&column.name, &area)),
        (Some(area), None) => area.near(None).map(|area| relation(&column.name, &area)),
        (None, _) => Ok(Filter::Exclude),
    };
    stack.grants().filter(|grant| grant.clip_area().is_some()).try_fold(Filter::Include, |all, grant| {
        Ok(all.and(Filter::any([
            test(Filter::intersects, grant.intersect_area())?,
            test(Filter::within, grant.area())?,
        ])))
    })
}

fn read_only(context: &Context<'_>, source: &Source) -> Exception {
    context.challenge(format!("You may not change {}", source.granted.layer.name))
}
