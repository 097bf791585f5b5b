//! The rows that a filter selects, for where GeoServer cannot be sent the filter itself.

use serde_json::Value;

use crate::filter::Filter;
use crate::geoserver::catalog::{Layer, Schema};
use crate::geoserver::upstream::{Probe, Upstream, UpstreamError};
use crate::ows::wfs::{GetFeature, Query, Version};
use crate::ows::{Exception, Scope};
use crate::support::xml::is_plain_name;

/// So many ids still fit in a form.
pub const MAX_ROWS: u64 = 5000;
const MAX_BYTES: usize = 8 << 20;

/// A feature type that can be asked about.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    pub upstream: &'a Upstream,
    pub layer: &'a Layer,
    pub schema: &'a Schema,
}

impl Table<'_> {
    pub fn query(&self, filter: Filter) -> Query {
        Query { filter, ..Query::new(vec![self.layer.type_name()]) }
    }

    /// Empty if the answer is too long or breaks off.
    pub async fn ask(&self, request: &GetFeature) -> Result<Vec<u8>, Exception> {
        let is_one_workspace = request
            .queries()
            .flat_map(|query| &query.types)
            .all(|name| name.prefix.as_deref() == self.layer.name.workspace.as_deref());
        let workspace = self.layer.name.workspace.clone().filter(|_| is_one_workspace);
        let question = Probe(request.write(Scope { workspace, layer: None }.path("wfs"))?);
        let answer: Result<_, UpstreamError> =
            self.upstream.probe(question).await?.into_body().whole(MAX_BYTES).await;
        Ok(answer.unwrap_or_default())
    }

    /// A list of columns that keeps a reply short.
    pub fn few_columns(&self) -> Vec<String> {
        let plain = self.schema.columns.iter().filter(|it| !it.is_geometry && is_plain_name(&it.name));
        plain.take(1).map(|column| column.name.clone()).collect()
    }

    /// In order. `None` if GeoServer fails, has more than [`MAX_ROWS`], or makes the ids up anew each time.
    pub async fn ids(&self, filter: Filter, version: Version) -> Result<Option<Vec<String>>, Exception> {
        let rows = self.rows(filter, self.few_columns(), version).await?;
        Ok(rows.and_then(|rows| ids_of(&rows)))
    }

    /// All of them as GeoJSON, or `None`.
    pub async fn rows(
        &self,
        filter: Filter,
        properties: Vec<String>,
        version: Version,
    ) -> Result<Option<Vec<Value>>, Exception> {
        if filter == Filter::Exclude {
            return Ok(Some(Vec::new()));
        }
        let query = self.query(filter);
        let listing = GetFeature::listing(version, Query { properties, ..query.clone() }, MAX_ROWS + 1);
        let Some((rows, total)) = features(&self.ask(&listing).await?) else { return Ok(None) };
        let count = rows.len() as u64;
        if count > MAX_ROWS {
            return Ok(None);
        }
        // GeoServer may have a lower limit. It also miscounts unless it is asked for the columns that it tests.
        let is_whole = count == 0 || total == Some(count) || {
            let first = self.ask(&GetFeature::listing(version, query, 1)).await?;
            GetFeature::listed(&first).is_some_and(|(_, total)| total.is_none_or(|total| total == count))
        };
        Ok(is_whole.then_some(rows))
    }
}

/// The features of a reply in GeoJSON, and how many are said to match.
pub fn features(reply: &[u8]) -> Option<(Vec<Value>, Option<u64>)> {
    let mut reply: Value = serde_json::from_slice(reply).ok()?;
    let Value::Array(rows) = reply.get_mut("features")?.take() else { return None };
    Some((rows, reply.get("totalFeatures").and_then(Value::as_u64)))
}

pub fn ids_of(rows: &[Value]) -> Option<Vec<String>> {
    let lasting = |row: &Value| row.get("id")?.as_str().filter(|id| !id.contains(".fid-")).map(String::from);
    let mut ids = rows.iter().map(lasting).collect::<Option<Vec<_>>>()?;
    ids.sort();
    Some(ids)
}
