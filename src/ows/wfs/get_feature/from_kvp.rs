//! Queries from parameters.

use super::{Expression, Notation};
use crate::filter::{Expr, Filter, Geometry, Position, Shape, Spatial};
use crate::ows::wfs::query::check_join;
use crate::ows::wfs::stored::ID_KEYS;
use crate::ows::wfs::{Prefixes, Query, Sort, StoredQuery, TypeName};
use crate::ows::{Exception, Kvp, split_groups, split_list};
use crate::support::limits::RequestLimits;
use crate::support::text::finite;

const SELECTORS: [&str; 5] = ["FEATUREID", "RESOURCEID", "FILTER", "BBOX", "CQL_FILTER"];

pub fn expressions(kvp: &Kvp) -> Result<(Vec<Expression>, Notation), Exception> {
    if let Some(id) = kvp.get_any(&ID_KEYS)? {
        return Ok((vec![Expression::Stored(StoredQuery::from_kvp(id, kvp))], Notation::Filter));
    }
    let (filters, notation) = filters(kvp)?;
    let mut queries: Vec<Query> = types(kvp, &filters)?.into_iter().map(Query::new).collect();
    if queries.len() > 1 && longest_repeatable(kvp).saturating_mul(queries.len()) > MAX_REPEATED {
        return Err(Exception::refused(format!(
            "Repeated for each type, a parameter passes the limit of {MAX_REPEATED} bytes; send several requests"
        )));
    }
    spread("filter", filters, &mut queries, |query, filter| query.filter = filter)?;
    let lists = |key| match kvp.get(key)? {
        Some(value) if value.len() > MAX_COLUMN_LISTS => Err(Exception::invalid(
            key,
            format!("{key} is longer than the limit of {MAX_COLUMN_LISTS} bytes"),
        )),
        value => Ok(value.map(split_groups).unwrap_or_default()),
    };
    let names = |list: &str| split_list(list).filter(|name| !name.is_empty()).map(String::from).collect();
    spread("aliases", lists("ALIASES")?, &mut queries, |query, list| query.aliases = names(list))?;
    spread("propertyName", lists("PROPERTYNAME")?, &mut queries, |query, list| {
        query.properties = if list.trim() == "*" { Vec::new() } else { names(list) };
    })?;
    let orders = lists("SORTBY")?.into_iter().map(order).collect::<Result<_, _>>()?;
    spread("sortBy", orders, &mut queries, |query, sort| query.sort = sort)?;
    let (srs_name, feature_version) = (kvp.get("SRSNAME")?, kvp.get("FEATUREVERSION")?);
    for query in &mut queries {
        query.srs_name = srs_name.map(String::from);
        query.feature_version = feature_version.map(String::from);
    }
    Ok((queries.into_iter().map(Expression::AdHoc).collect(), notation))
}

/// The most bytes that a parameter comes to, once each of the listed types has a copy. Nothing for one type.
pub fn repeated_length(kvp: &Kvp) -> usize {
    let lists = kvp.all("TYPENAME").chain(kvp.all("TYPENAMES"));
    match lists.map(|list| list.split([',', ')']).filter(|name| !name.is_empty()).count()).max() {
        Some(types @ 2..) => longest_repeatable(kvp).saturating_mul(types).min(MAX_REPEATED),
        _ => 0,
    }
}

fn longest_repeatable(kvp: &Kvp) -> usize {
    let others = kvp.iter().filter(|(key, _)| !key.starts_with("TYPENAME"));
    others.map(|(_, value)| value.len()).max().unwrap_or_default()
}

/// The types of each query. Commas part queries in `TYPENAME`, and the types of a join in `TYPENAMES`.
fn types(kvp: &Kvp, filters: &[Filter]) -> Result<Vec<Vec<TypeName>>, Exception> {
    let prefixes = Prefixes::read(kvp)?;
    let names = |list| split_list(list).filter(|name| !name.is_empty()).map(|name| prefixes.name(name));
    let listed = kvp.get_first(&["TYPENAME", "TYPENAMES"])?;
    listed.into_iter().try_for_each(TypeName::check_count)?;
    let types: Vec<Vec<TypeName>> = match (listed, filters) {
        (Some(list), _) if kvp.get("TYPENAME")?.is_some() && !list.starts_with('(') => {
            names(list).map(|name| vec![name]).collect()
        }
        (Some(lists), _) => split_groups(lists).into_iter().map(|list| names(list).collect()).collect(),
        (None, [Filter::Ids(ids)]) => {
            let mut seen = std::collections::HashSet::new();
            let named = ids.iter().filter_map(|id| TypeName::of_id(id));
            named.filter(|name| seen.insert(name.to_string())).map(|name| vec![name]).collect()
        }
        (None, _) => {
            let message = "The query should specify either typeName, featureId filter, or a stored query id";
            return Err(Exception::new("MissingParameterValue", message).at("typeName"));
        }
    };
    RequestLimits::in_force().check_layers(types.len())?;
    types.iter().try_for_each(|joined| check_join(joined.len()))?;
    if types.is_empty() || types.iter().any(Vec::is_empty) {
        return Err(Exception::invalid("typeName", "No feature types specified"));
    }
    Ok(types)
}

fn filters(kvp: &Kvp) -> Result<(Vec<Filter>, Notation), Exception> {
    let mut given = SELECTORS.into_iter().filter(|key| kvp.all(key).next().is_some());
    let Some(key) = given.next() else { return Ok((Vec::new(), Notation::Shorthand)) };
    if let Some(other) = given.next() {
        return Err(Exception::invalid(
            other,
            format!("{key} and {other} both specified but are mutually exclusive"),
        ));
    }
    let value = kvp.require(key)?;
    RequestLimits::in_force().check_filter(value.len())?;
    Ok(match key {
        "FILTER" => (Filter::list_from_xml(value)?, Notation::Filter),
        "CQL_FILTER" => (Filter::list_from_ecql(value)?, Notation::Cql),
        // What OpenLayers sends when it loads everything at once.
        "BBOX" if value.starts_with("-Infinity,-Infinity,Infinity,Infinity") => {
            (Vec::new(), Notation::Shorthand)
        }
        "BBOX" => (vec![bbox(value)?], Notation::Shorthand),
        _ => {
            let ids = split_list(value).filter(|id| !id.is_empty()).map(String::from);
            (vec![Filter::ids(ids.collect())], Notation::Shorthand)
        }
    })
}

/// Four or six numbers, and perhaps a CRS. Neither is touched, so GeoServer picks the axis order as it would have.
fn bbox(value: &str) -> Result<Filter, Exception> {
    let invalid = |cause: &str| Exception::invalid("bbox", format!("The bounding box {value:?} {cause}"));
    let parts: Vec<&str> = split_list(value).collect();
    let (numbers, srs) = parts.split_at(if matches!(parts.len(), 6 | 7) { 6 } else { parts.len().min(4) });
    let numbers: Option<Vec<f64>> = numbers.iter().map(|text| finite(text)).collect();
    let (low, high) = match *numbers.unwrap_or_default() {
        [x, y, far_x, far_y] => (Position { x, y, z: None }, Position { x: far_x, y: far_y, z: None }),
        [x, y, z, far_x, far_y, far_z] => {
            (Position { x, y, z: Some(z) }, Position { x: far_x, y: far_y, z: Some(far_z) })
        }
        _ => return Err(invalid("is not four or six numbers, with an optional CRS")),
    };
    if low.x > high.x || low.y > high.y || low.z > high.z {
        return Err(invalid("has a minimum above its maximum"));
    }
    let srs = Some(srs.join(",")).filter(|srs| !srs.is_empty());
    let right = Geometry { srs, shape: Shape::Envelope(low, high) }.into();
    Ok(Filter::Spatial { op: Spatial::Bbox, left: Expr::Property(String::new()), right })
}

fn order(list: &str) -> Result<Vec<Sort>, Exception> {
    let sort = |item: &str| {
        let (property, order) = item.split_once(' ').unwrap_or((item, ""));
        Sort::new(property, order)
    };
    split_list(list).filter(|item| !item.is_empty()).map(sort).collect()
}

/// One value goes to every query. Of several, each goes to its own, and the last queries may get none.
fn spread<T: Clone>(
    parameter: &str,
    values: Vec<T>,
    queries: &mut [Query],
    set: impl Fn(&mut Query, T),
) -> Result<(), Exception> {
    if values.len() > queries.len() {
        let message = format!("Specified {} {parameter} for {} queries.", values.len(), queries.len());
        return Err(Exception::invalid(parameter, message));
    }
    match (values.as_slice(), queries.len()) {
        ([value], 2..) => queries.iter_mut().for_each(|query| set(query, value.clone())),
        _ => queries.iter_mut().zip(values).for_each(|(query, value)| set(query, value)),
    }
    Ok(())
}

/// The most bytes that a parameter may take, once it is given to each query.
const MAX_REPEATED: usize = 4 << 20;
/// Once read, a list of short names takes thirty times its length.
const MAX_COLUMN_LISTS: usize = 1 << 20;
