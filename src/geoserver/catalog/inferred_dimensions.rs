//! A vector layer's time and elevation, for an account that cannot read them through REST.
//!
//! Capabilities give a dimension's least and greatest value, and not its columns. A column that has another least
//! or greatest value cannot be one of them. They are known if the layer has one column of a fitting type, or if one is left
//! for each end of a range.

use jiff::Timestamp;

use super::client::{CatalogClient, MAX_DOCUMENT, parse};
use super::fact::{Answer, Reason, unexpected};
use super::{DefaultValue, Dimension, Layer, Schema};
use crate::filter::{Comparison, Expr, Filter, Literal};
use crate::geoserver::upstream::Probe;
use crate::ows::wfs::{GetFeature, Query, Sort, Version};
use crate::support::xml::Element;

/// Each costs two requests.
const MAX_CANDIDATES: usize = 32;

/// A dimension as capabilities have it.
struct Advertised {
    name: String,
    default: String,
    domain: String,
    takes_nearest: bool,
}

impl CatalogClient {
    /// `None` if any of them is in doubt, or has a setting that capabilities do not give.
    pub async fn inferred_dimensions(&self, layer: &Layer, schema: &Schema) -> Answer<Vec<Dimension>> {
        // The catalog's own listing may be older than the rows.
        let Some(text) = self.capabilities(&layer.name.endpoint(), "wms", "1.3.0").await? else {
            return Ok(None);
        };
        let mut all = Vec::new();
        for advertised in advertised(&text)? {
            let Some(dimension) = self.infer(layer, schema, advertised).await? else { return Ok(None) };
            all.push(dimension);
        }
        Ok(Some(all).filter(|all| !all.is_empty()))
    }

    async fn infer(&self, layer: &Layer, schema: &Schema, advertised: Advertised) -> Answer<Dimension> {
        let Advertised { name, default, domain, takes_nearest } = advertised;
        let candidates: Vec<_> = schema.columns.iter().filter(|it| Dimension::may_use(&name, it)).collect();
        if takes_nearest || !["time", "elevation"].contains(&&*name) || candidates.len() > MAX_CANDIDATES {
            return Ok(None);
        }
        // The third part of a range is its resolution.
        let values = || domain.split(',').flat_map(|range| range.split('/').take(2)).filter_map(position);
        let (least, greatest) = (values().reduce(f64::min), values().reduce(f64::max));
        let (mut starts, mut ends) = (Vec::new(), Vec::new());
        for column in candidates.iter().map(|column| &column.name) {
            let (low, high) = match candidates.len() {
                1 => (least, greatest),
                _ => (
                    self.first(layer, column, false, None).await?,
                    self.first(layer, column, true, None).await?,
                ),
            };
            starts.extend(is_same(low, least).then_some((column, high)));
            ends.extend(is_same(high, greatest).then_some(column));
        }
        let (&[(column, last_start)], &[end]) = (starts.as_slice(), ends.as_slice()) else { return Ok(None) };
        // A list of values leaves the ends of ranges out, so any other column may still hold them.
        if end == column && candidates.len() > 1 {
            return Ok(None);
        }
        // A default time is written in whole seconds.
        let is_default = |value: Option<f64>| {
            is_same(value.map(|it| if name == "time" { it.floor() } else { it }), position(&default))
        };
        let strategy = if default.contains('/') {
            DefaultValue::Fixed(None)
        } else if default == "current" {
            DefaultValue::Nearest(None)
        } else if is_default(last_start) {
            DefaultValue::Greatest
        } else if is_default(least) {
            DefaultValue::Least
        } else if name == "time" && self.around_now(layer, column).await?.into_iter().any(is_default) {
            DefaultValue::Nearest(None)
        } else {
            DefaultValue::Unknown
        };
        Ok(Some(Dimension {
            parameter: Dimension::parameter_of(&name),
            name,
            column: column.clone(),
            end_column: (end != column).then(|| end.clone()),
            default: strategy,
            nearest: None,
        }))
    }

    /// The column's last time before the present, and its first after.
    async fn around_now(&self, layer: &Layer, column: &str) -> Result<[Option<f64>; 2], Reason> {
        let now = Timestamp::now().strftime("%Y-%m-%dT%H:%M:%SZ").to_string();
        let beside = |op| {
            Some(Filter::compare(
                op,
                Expr::Property(column.into()),
                Expr::Literal(Literal::Text(now.clone())),
            ))
        };
        let before = self.first(layer, column, true, beside(Comparison::LessOrEqual)).await?;
        Ok([before, self.first(layer, column, false, beside(Comparison::Greater)).await?])
    }

    /// The column's least or greatest value in a range.
    async fn first(
        &self,
        layer: &Layer,
        column: &str,
        descending: bool,
        range: Option<Filter>,
    ) -> Answer<f64> {
        let query = Query {
            properties: vec![column.into()],
            filter: range.unwrap_or_else(|| Filter::IsNull(Expr::Property(column.into())).negated()),
            sort: vec![Sort { property: column.into(), descending }],
            ..Query::new(vec![layer.type_name()])
        };
        let question = GetFeature::listing(Version::V1_1, query, 1).write(layer.name.home().path("wfs"));
        let question = question.map_err(|exception| unexpected(exception.message))?;
        let answer = self.0.probe(Probe(question)).await?.into_body().whole(MAX_DOCUMENT).await?;
        let answer: serde_json::Value =
            serde_json::from_slice(&answer).map_err(|_| unexpected("its WFS lists no features"))?;
        let value = answer.pointer("/features/0/properties").and_then(|values| values.get(column));
        Ok(value.and_then(|value| value.as_f64().or_else(|| position(value.as_str()?))))
    }
}

fn advertised(capabilities: &str) -> Result<Vec<Advertised>, Reason> {
    let document = parse(capabilities)?;
    let all = document.descendants().filter(|node| node.name() == "Dimension").map(|node| Advertised {
        name: node.attribute("name").unwrap_or_default().into(),
        default: node.attribute("default").unwrap_or_default().into(),
        domain: node.content(),
        takes_nearest: node.attribute("nearestValue").is_some_and(|on| on == "1" || on == "true"),
    });
    Ok(all.collect())
}

/// A number as itself, and a date or an instant in seconds.
fn position(value: &str) -> Option<f64> {
    let value = value.trim();
    let midnight = || format!("{}T00:00:00Z", value.trim_end_matches('Z')).parse();
    let instant = || value.parse::<Timestamp>().or_else(|_| midnight()).ok();
    value.parse().ok().or_else(|| instant().map(|it| it.as_duration().as_secs_f64()))
}

/// Either service may round. Too wide a tolerance only leaves more columns in doubt.
fn is_same(one: Option<f64>, other: Option<f64>) -> bool {
    match (one, other) {
        (Some(one), Some(other)) => (one - other).abs() <= 0.002,
        (one, other) => one == other,
    }
}
