//! Whether a layer is stored in the CRS that it declares, also where the REST API does not tell.
//!
//! GeoServer reprojects the features that it gives out, but a function in a filter sees the stored coordinates.

use serde_json::Value;

use super::catalog::{Fact, Layer, PinnedCatalog, Projection};
use super::upstream::{Probe, Upstream};
use crate::area::SrsName;
use crate::filter::{Expr, Filter, Literal};
use crate::ows::wfs::{GetFeature, Query, Version};
use crate::ows::{Exception, Scope};

const WHAT: &str = "the CRS that the layer is stored in";

/// Whether it is known to be stored as it declares. The answer is kept like the catalog's others.
pub async fn is_same(catalog: &PinnedCatalog, upstream: &Upstream, layer: &Layer) -> bool {
    let ask = || async {
        let Fact::Known(schema) = catalog.schema(layer).await else { return Ok(None) };
        let Some(column) = schema.geometry() else { return Ok(None) };
        let found = find(catalog, upstream, &layer.name.home(), layer, &column.name).await;
        Ok(found.ok().map(|projection| projection == Projection::Same))
    };
    catalog.is_stored_as_declared(&layer.name, ask).await
}

/// `column` is the layer's default geometry. A layer without features counts as reprojected, unless REST says otherwise.
pub async fn find(
    catalog: &PinnedCatalog,
    upstream: &Upstream,
    scope: &Scope,
    layer: &Layer,
    column: &str,
) -> Result<Projection, Exception> {
    let unknown = Projection::Reprojected(None);
    match catalog.feature_type(&layer.name).await {
        Fact::Unknown(cause) if cause.is_lasting() => {}
        // A shapefile's CRS often has no EPSG code, and yet is the declared one.
        Fact::Known(described) if described.projection == unknown => {}
        other => return Ok(other.require()?.projection),
    }
    let first = |filter| {
        first(
            upstream,
            scope,
            Query { filter, properties: vec![column.into()], ..Query::new(vec![layer.type_name()]) },
        )
    };
    let geometry = Expr::Property(column.into());
    let sample = first(Filter::IsNull(geometry.clone()).negated()).await?;
    let text = |pointer| sample.pointer(pointer).and_then(Value::as_str);
    let shown_in =
        text("/crs/properties/name").and_then(|name| SrsName::parse(name).ok()).map(|name| name.crs);
    // Many systems have their origin in the same place.
    let tells = |[x, y]: &[f64; 2]| x.abs().max(y.abs()) > 0.01;
    let vertex = sample.pointer("/features/0/geometry").and_then(first_vertex).filter(tells);
    let (Some(id), Some([x, y]), Some(crs)) = (text("/features/0/id"), vertex, shown_in) else {
        return Ok(unknown);
    };
    let call = |name: &str, arguments| Expr::Function { name: name.into(), arguments };
    let stored = call("getGeometryN", vec![call("vertices", vec![geometry]), 0.into()]);
    let margin = rounding([x, y], if crs.is_geographic() { 4 } else { 0 });
    let is_near = |axis, shown: f64| Filter::Between {
        value: call(axis, vec![stored.clone()]),
        low: Literal::Decimal(shown - margin).into(),
        high: Literal::Decimal(shown + margin).into(),
    };
    let same =
        first(Filter::all([Filter::ids(vec![id.into()]), is_near("getX", x), is_near("getY", y)])).await?;
    Ok(match same.pointer("/features/0") {
        None => unknown,
        Some(_) if Some(crs) == layer.crs => Projection::Same,
        Some(_) => Projection::KeptNative,
    })
}

async fn first(upstream: &Upstream, scope: &Scope, query: Query) -> Result<Value, Exception> {
    let question = GetFeature::listing(Version::V2_0, query, 1).write(scope.path("wfs"))?;
    upstream.ask_for_features(Probe(question), WHAT).await
}

fn first_vertex(geometry: &Value) -> Option<[f64; 2]> {
    let mut position = geometry.pointer("/geometries/0").unwrap_or(geometry).get("coordinates")?;
    while let Some(inner) = position.get(0).filter(|inner| inner.is_array()) {
        position = inner;
    }
    Some([position.get(0)?.as_f64()?, position.get(1)?.as_f64()?])
}

/// How far GeoServer may have rounded these numbers, if it gives at least so many decimals.
fn rounding(numbers: [f64; 2], fewest: usize) -> f64 {
    let decimals =
        numbers.map(|number| number.to_string().split_once('.').map_or(0, |(_, digits)| digits.len()));
    let decimals = decimals.into_iter().fold(fewest, usize::max).min(8);
    0.51 / (0..decimals).fold(1.0, |power, _| power * 10.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_margin_is_that_of_the_last_digit_shown() {
        assert_eq!(rounding([20.123456, 60.5], 4), 0.51 / 1e6);
        assert_eq!(rounding([20.5, 60.5], 4), 0.51 / 1e4);
        assert_eq!(rounding([472_533.240_109_091_2, 6_707_201.0], 0), 0.51 / 1e8);
    }
}
