//! A dimension on a hidden column. WMS always selects rows by it, so it is given a range that holds them all.

use super::default::all_time;
use super::matching::matching;
use super::rows::Rows;
use crate::filter::{Expr, Filter};
use crate::geoserver::catalog::{Column, Dimension, Fact, Kind, Layer, PinnedCatalog};
use crate::ows::Exception;
use crate::ows::wfs::{GetFeature, Query, Version};
use crate::ows::wms::dimension::acceptable_interval;

/// The layer's dimensions that use a column which `reads` rejects.
pub async fn on_hidden_columns(
    catalog: &PinnedCatalog,
    layer: &Layer,
    reads: impl Fn(&str) -> bool,
) -> Result<Vec<Dimension>, Exception> {
    if layer.kind != Kind::Vector || layer.dimensions == Fact::Known(Vec::new()) {
        return Ok(Vec::new());
    }
    if let Fact::Known(names) = &layer.dimensions
        && !matches!(catalog.feature_type(&layer.name).await, Fact::Known(_))
    {
        let schema = catalog.schema(layer).await.require()?;
        let fits = |column: &Column| names.iter().any(|name| Dimension::may_use(name, column));
        if !schema.columns.iter().any(|column| !reads(&column.name) && fits(column)) {
            return Ok(Vec::new());
        }
    }
    let mut all = catalog.dimensions(layer).await.require().map_err(|cause| {
        let message = format!("This may be a dimension whose column you may not read. {}", cause.message);
        Exception { message, ..cause }
    })?;
    all.retain(|dimension| dimension.columns().any(|column| !reads(column)));
    Ok(all)
}

/// Refuses a custom dimension, whose text has no ranges, and a "nearest match" that fails on so wide a one.
pub fn whole_range(layer: &Layer, dimension: &Dimension) -> Result<String, Exception> {
    let range = match (dimension.parameter.as_str(), &dimension.nearest) {
        ("ELEVATION", _) => Some(format!("{}/{}", i32::MIN, i32::MAX)),
        ("TIME", None) => Some("0001-01-01T00:00:00.000Z/9999-12-31T23:59:59.999Z".into()),
        ("TIME", Some(nearest)) if !nearest.is_strict => {
            nearest.interval.as_deref().map_or(Some([f64::INFINITY; 2]), acceptable_interval).map(all_time)
        }
        _ => None,
    };
    range.ok_or_else(|| refusal(layer))
}

fn refusal(layer: &Layer) -> Exception {
    let name = &layer.name;
    Exception::refused(format!(
        "Maps of {name} select its rows by a dimension whose column you may not read. Use WFS"
    ))
}

impl Rows<'_> {
    /// The value that selects all these rows. WMS never draws one that has no value, and the gap would tell which that is.
    pub async fn every_value(&self, dimension: &Dimension) -> Result<String, Exception> {
        let range = whole_range(self.layer, dimension)?;
        let nulls = dimension.columns().map(|column| Filter::IsNull(Expr::Property(column.as_str().into())));
        let outside = Filter::any(nulls.chain([matching(&self.schema, dimension, &range)?.negated()]));
        let query = Query {
            properties: vec![dimension.column.clone()],
            filter: Filter::all([self.filter.clone(), outside]),
            ..Query::new(vec![self.layer.type_name()])
        };
        let question =
            GetFeature::listing(Version::V1_1, query, 1).write(self.layer.name.home().path("wfs"))?;
        match self.catalog.any_row(question).await {
            Fact::Absent => Ok(range),
            Fact::Known(()) => Err(refusal(self.layer)),
            Fact::Unknown(cause) => Err(cause.into()),
        }
    }
}
