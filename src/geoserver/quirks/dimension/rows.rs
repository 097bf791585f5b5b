//! Some of a layer's rows, and the questions that find a dimension's values among them.

use std::sync::Arc;

use jiff::civil::Date;

use super::matching::matching;
use crate::filter::{Expr, Filter};
use crate::geoserver::catalog::{DefaultValue, Dimension, Fact, Layer, PinnedCatalog, Schema};
use crate::geoserver::upstream::{Probe, Upstream};
use crate::ows::wfs::{GetFeature, Query, Sort, Version};
use crate::ows::{Exception, Kvp};

pub struct Rows<'a> {
    pub upstream: &'a Upstream,
    pub catalog: &'a PinnedCatalog,
    pub layer: &'a Layer,
    pub schema: Arc<Schema>,
    /// `Include` for all of them.
    pub filter: Filter,
}

impl Rows<'_> {
    /// GeoServer answers a value that no row has with an error, and one that only other rows have with an empty map.
    /// A caller could try each value in turn, so both get the error here.
    ///
    /// `value_of` has the defaults filled in. `asked` are the parameters that the client gave.
    pub async fn require_match<'v>(
        &self,
        all: &[Dimension],
        value_of: impl Fn(&str) -> Option<&'v str>,
        asked: &Kvp,
    ) -> Result<(), Exception> {
        let name = &self.layer.name;
        let (custom, standard): (Vec<_>, Vec<_>) =
            all.iter().partition(|it| it.parameter.starts_with("DIM_"));
        // GeoServer tests the custom dimensions together.
        let tests = standard.into_iter().filter(|it| it.nearest.is_none()).map(|it| vec![it]).chain([custom]);
        for test in tests.collect::<Vec<_>>() {
            let given = test.iter().find(|it| asked.all(&it.parameter).next().is_some());
            // One default that was picked from the permitted rows has a row. Several may have none in common.
            let is_doubtful = |first: &&&Dimension| test.len() > 1 || fixed_custom(first).is_some();
            let Some(named) = given.or(test.first().filter(is_doubtful)) else { continue };
            if matches!(self.catalog.wms_settings(name).await, Fact::Known(wms) if !wms.rejects_unmatched) {
                break;
            }
            let mut conditions = vec![self.filter.clone()];
            for dimension in &test {
                let value = value_of(&dimension.parameter).or(fixed_custom(dimension));
                conditions.extend(value.map(|value| matching(&self.schema, dimension, value)).transpose()?);
            }
            let (properties, filter) = (vec![named.column.clone()], Filter::all(conditions));
            let query = Query { properties, filter, ..Query::new(vec![self.layer.type_name()]) };
            let question = GetFeature::listing(Version::V1_1, query, 1).write(name.home().path("wfs"))?;
            let row = self.catalog.any_row(question).await;
            if row == Fact::Absent {
                let (key, value) = (&named.parameter, asked.all(&named.parameter).next().unwrap_or("null"));
                let message = format!("Could not find a match for '{}' value: '{value}'", named.name);
                let locator = if key.starts_with("DIM_") { key } else { &named.name };
                return Err(Exception::new("InvalidDimensionValue", message).at(locator));
            }
            row.require()?;
        }
        Ok(())
    }

    /// The column's least or greatest value among the rows in a range, as WMS takes it.
    pub(super) async fn first(
        &self,
        column: &str,
        descending: bool,
        range: Filter,
    ) -> Result<Option<String>, Exception> {
        let has_value = Filter::IsNull(Expr::Property(column.into())).negated();
        let query = Query {
            properties: vec![column.into()],
            filter: Filter::all([self.filter.clone(), has_value, range]),
            sort: vec![Sort { property: column.into(), descending }],
            ..Query::new(vec![self.layer.type_name()])
        };
        let question =
            GetFeature::listing(Version::V1_1, query, 1).write(self.layer.name.home().path("wfs"))?;
        let answer =
            self.upstream.ask_for_features(Probe(question), "the values of a dimension in your rows").await?;
        Ok(answer.pointer("/features/0/properties").and_then(|values| values.get(column)).map(|value| {
            match value.as_str() {
                // GeoJSON gives a date a zone, with which WMS would not read it.
                Some(text)
                    if let Some(date) = text.strip_suffix('Z')
                        && Date::strptime("%F", date).is_ok() =>
                {
                    date.into()
                }
                Some(text) => text.into(),
                None => value.to_string(),
            }
        }))
    }
}

/// GeoServer tests the default of a custom dimension, but not that of a time or an elevation.
fn fixed_custom(dimension: &Dimension) -> Option<&str> {
    match &dimension.default {
        DefaultValue::Fixed(value) if dimension.parameter.starts_with("DIM_") => value.as_deref(),
        _ => None,
    }
}
