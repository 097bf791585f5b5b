//! Where GeoServer reads a filter otherwise than it is meant: in XML, or beside one of its own.

use crate::area::Crs;
use crate::filter::{Comparison, Expr, Filter, Shape};
use crate::geoserver::catalog::{Fact, Layer, PinnedCatalog, Storage};
use crate::geoserver::upstream::{Probe, Upstream};
use crate::ows::wfs::{GetFeature, Notation, Query, Version};
use crate::ows::{Exception, Scope};

/// In XML before WFS 2.0, GeoServer reads a geometry without a CRS in the query's.
pub fn lends_crs(request: &GetFeature) -> bool {
    request.notation == Notation::Document
        && request.version != Version::V2_0
        && request.queries().any(|query| query.srs_name.is_some())
}

/// Writes that CRS out. From WFS 1.1 on, a box does not inherit it.
pub fn inherit_crs(query: &mut Query, version: Version) {
    if let Some(name) = query.srs_name.as_deref() {
        let inherits = |shape: &Shape| version == Version::V1_0 || !matches!(shape, Shape::Envelope(..));
        query.filter = query.filter.with_srs_name(name, inherits);
    }
}

/// For an XML filter that goes to WMS as CQL, where a geometry without a CRS would be read in that of the table.
/// A box is read so in either language.
pub fn in_declared_crs(filter: &Filter, crs: Crs) -> Filter {
    filter.with_srs_name(&crs.to_string(), |shape| !matches!(shape, Shape::Envelope(..)))
}

/// For a filter that GeoServer joins to another, which a bare list of ids would escape. A nested one is written safely.
pub fn with_ids_apart(filter: Filter) -> Filter {
    match filter {
        Filter::Ids(ids) if ids.len() > 1 => {
            Filter::Or(ids.chunks(ids.len().div_ceil(2)).map(|half| Filter::Ids(half.to_vec())).collect())
        }
        other => other,
    }
}

/// Writes each of these conditions `c` of a filter as `c OR (c AND a < a)`, which no condition of a stored style or of a
/// dimension can pass for. Databases still use their indexes for it.
pub fn restate(filter: &Filter, conditions: &Filter) -> Filter {
    let restated = |part: &Filter| match part.columns().into_iter().find(|name| !name.is_empty()) {
        Some(column) if conditions.conjuncts().contains(part) => {
            let column = Expr::Property(column);
            Filter::Or(vec![
                part.clone(),
                part.clone().and(Filter::compare(Comparison::Less, column.clone(), column)),
            ])
        }
        _ => part.clone(),
    };
    Filter::all(filter.conjuncts().iter().map(restated))
}

/// XML's "not equal" holds for a null in a file, but not in a database, and is written in CQL as the database's.
pub async fn keep_nulls_unequal(
    upstream: &Upstream,
    catalog: &PinnedCatalog,
    layer: &Layer,
    filter: &mut Filter,
) -> Result<(), Exception> {
    if !filter.has_inequality() {
        return Ok(());
    }
    let differ = match catalog.storage(&layer.name).await {
        Fact::Known(storage) => storage == Storage::Files,
        Fact::Absent | Fact::Unknown(_) => finds_null(upstream, layer, filter).await?,
    };
    if differ {
        filter.let_nulls_differ();
    }
    Ok(())
}

/// Whether GeoServer finds a null by one of the filter's inequalities. If there is none to find, it makes no difference.
async fn finds_null(upstream: &Upstream, layer: &Layer, filter: &Filter) -> Result<bool, Exception> {
    let on_null = |test: &Filter| match test {
        Filter::Compare { op: Comparison::NotEqual, left, right, .. } => match (left, right) {
            (column @ Expr::Property(_), Expr::Literal(_))
            | (Expr::Literal(_), column @ Expr::Property(_)) => {
                Some(Filter::all([test.clone(), Filter::IsNull(column.clone())]))
            }
            _ => None,
        },
        _ => None,
    };
    let filter = Filter::any(filter.predicates().into_iter().filter_map(on_null));
    if filter == Filter::Exclude {
        return Ok(false);
    }
    let query = Query { filter, ..Query::new(vec![layer.type_name()]) };
    let request = GetFeature { notation: Notation::Document, ..GetFeature::counting(query) };
    let home = Scope { workspace: layer.name.workspace.clone(), layer: None };
    let answer = upstream.ask(Probe(request.write(home.path("wfs"))?)).await?;
    Ok(GetFeature::counted(&answer).is_some_and(|count| count > 0))
}
