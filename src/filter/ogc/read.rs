//! Reading XML filters. Namespaces are ignored; whatever GeoServer would drop in silence is an error.

use super::names::{MATCH_ACTIONS, TEMPORAL};
use crate::filter::{
    Arithmetic, Comparison, Expr, Filter, FilterError, Geometry, Matching, Pattern, Spatial, Temporal, Time,
};
use crate::support::limits::RequestLimits;
use crate::support::text::finite;
use crate::support::xml::{Element, Node};

type Read<T> = Result<T, FilterError>;

pub(super) fn filter(node: Node) -> Read<Filter> {
    if node.name() != "Filter" {
        return Err(FilterError::at(node, "expected <Filter>"));
    }
    RequestLimits::in_force().check_filter(node.range().len())?;
    let children = children(node)?;
    match children.as_slice() {
        [] => Ok(Filter::Include),
        [only] => condition(*only),
        several if several.iter().all(is_id) => ids(several),
        _ => Err(FilterError::at(node, "a filter holds one condition; join several with <And> or <Or>")),
    }
}

fn children<'a, 'input>(node: Node<'a, 'input>) -> Read<Vec<Node<'a, 'input>>> {
    if !node.content().trim().is_empty() {
        return Err(FilterError::at(node, "text has no meaning here; a value goes in <Literal>"));
    }
    Ok(node.elements().collect())
}

fn exactly<'a, 'input, const N: usize>(node: Node<'a, 'input>) -> Read<[Node<'a, 'input>; N]> {
    children(node)?.try_into().map_err(|found: Vec<_>| {
        FilterError::at(node, format!("expected {N} elements inside, found {}", found.len()))
    })
}

fn condition(node: Node) -> Read<Filter> {
    let conditions = || match children(node)?.as_slice() {
        [] => Err(FilterError::at(node, "expected at least one condition inside")),
        alternatives if node.name() == "Or" && alternatives.iter().all(is_id) => Ok(vec![ids(alternatives)?]),
        parts => parts.iter().copied().map(condition).collect(),
    };
    match node.name() {
        "And" => conditions().map(Filter::all),
        "Or" => conditions().map(Filter::any),
        "Not" => exactly(node).and_then(|[inner]| condition(inner)).map(Filter::negated),
        _ => predicate(node),
    }
}

fn predicate(node: Node) -> Read<Filter> {
    let name = node.name();
    if let Some(op) = Comparison::ALL.into_iter().find(|op| op.element() == name) {
        let [left, right] = exactly(node)?;
        Ok(Filter::Compare { op, left: expr(left)?, right: expr(right)?, matching: matching(node, op)? })
    } else if let Some(op) = Spatial::ALL.into_iter().find(|op| op.name() == name) {
        let (left, right) = spatial_operands(node, &children(node)?)?;
        Ok(Filter::Spatial { op, left, right })
    } else if let Some((op, _)) = TEMPORAL.into_iter().find(|(_, element)| *element == name) {
        temporal(node, op)
    } else if is_id(&node) {
        ids(&[node])
    } else {
        match name {
            "PropertyIsBetween" => between(node),
            "PropertyIsLike" => like(node),
            "PropertyIsNull" => exactly(node).and_then(|[value]| expr(value)).map(Filter::IsNull),
            "PropertyIsNil" => exactly(node).and_then(|[value]| expr(value)).map(Filter::IsNil),
            "DWithin" | "Beyond" => distance(node),
            _ => {
                Err(FilterError::at(node, "this is not a condition of OGC Filter; names are case-sensitive"))
            }
        }
    }
}

fn is_id(node: &Node) -> bool {
    matches!(node.name(), "FeatureId" | "GmlObjectId" | "ResourceId")
}

fn ids(nodes: &[Node]) -> Read<Filter> {
    let id = |node: &Node| {
        if ["previousRid", "startDate", "endDate"].into_iter().any(|name| node.has_attribute(name))
            || node.attribute("version").is_some_and(|version| version != "LAST")
        {
            return Err(FilterError::at(*node, "versions of features are not supported"));
        }
        let id = node.attributes().find(|attribute| matches!(attribute.name(), "fid" | "rid" | "id"));
        id.map(|id| id.value().trim().to_owned()).ok_or_else(|| FilterError::at(*node, "the id is missing"))
    };
    let mut ids = nodes.iter().map(id).collect::<Read<Vec<_>>>()?;
    ids.dedup();
    Ok(Filter::Ids(ids))
}

fn match_case(node: Node) -> Read<bool> {
    match node.attribute("matchCase").map(str::trim) {
        None | Some("true" | "1") => Ok(true),
        Some("false" | "0") => Ok(false),
        Some(_) => Err(FilterError::at(node, "matchCase is true or false")),
    }
}

fn matching(node: Node, op: Comparison) -> Read<Matching> {
    let action = node.attribute("matchAction").unwrap_or("Any");
    let (action, _) = (MATCH_ACTIONS.into_iter().find(|(_, name)| name.eq_ignore_ascii_case(action)))
        .ok_or_else(|| FilterError::at(node, "matchAction is Any, All or One"))?;
    // GeoServer orders texts by case whatever matchCase says.
    let ignore_case = !match_case(node)? && matches!(op, Comparison::Equal | Comparison::NotEqual);
    Ok(Matching { ignore_case, action })
}

fn between(node: Node) -> Read<Filter> {
    let [value, low, high] = exactly(node)?;
    let boundary = |boundary: Node, name: &str| {
        if boundary.name() != name {
            return Err(FilterError::at(boundary, format!("expected <{name}>")));
        }
        exactly(boundary).and_then(|[inner]| expr(inner))
    };
    let (low, high) = (boundary(low, "LowerBoundary")?, boundary(high, "UpperBoundary")?);
    Ok(Filter::Between { value: expr(value)?, low, high })
}

fn like(node: Node) -> Read<Filter> {
    let character = |name: &str| {
        let mut chars = node.attribute(name).unwrap_or_default().chars();
        match (chars.next(), chars.next()) {
            (first, None) => Ok(first),
            _ => Err(FilterError::at(node, format!("{name} is a single character"))),
        }
    };
    let required = |name| character(name)?.ok_or_else(|| FilterError::at(node, format!("{name} is missing")));
    let (value, pattern) = match exactly(node)? {
        [value, pattern] | [pattern, value] if pattern.name() == "Literal" => (value, pattern),
        _ => return Err(FilterError::at(node, "the pattern goes in <Literal>")),
    };
    let escape = character("escape")?.or(character("escapeChar")?);
    let pattern = Pattern::read(&pattern.value(), required("wildCard")?, required("singleChar")?, escape);
    Ok(Filter::Like { value: expr(value)?, pattern, match_case: match_case(node)? })
}

/// GeoServer takes the column for the first operand wherever it stands, and the default geometry if there is none.
fn spatial_operands(node: Node, operands: &[Node]) -> Read<(Expr, Expr)> {
    match operands {
        [only] if !is_property(*only) => Ok((Expr::Property(String::new()), expr(*only)?)),
        [left, right] | [right, left] if is_property(*left) => Ok((expr(*left)?, expr(*right)?)),
        _ => Err(FilterError::at(node, "expected a column and a geometry inside")),
    }
}

fn distance(node: Node) -> Read<Filter> {
    let (distances, operands): (Vec<_>, Vec<_>) =
        children(node)?.into_iter().partition(|n| n.name() == "Distance");
    let [measure] = distances.as_slice() else {
        return Err(FilterError::at(node, "expected one <Distance> inside"));
    };
    let distance =
        finite(measure.content().trim()).ok_or_else(|| FilterError::at(*measure, "expected a number"))?;
    let units = measure.attribute("units").or(measure.attribute("uom")).unwrap_or_default().into();
    let (left, right) = spatial_operands(node, &operands)?;
    Ok(Filter::Distance { within: node.name() == "DWithin", left, right, distance, units })
}

fn temporal(node: Node, op: Temporal) -> Read<Filter> {
    let operand = |node: Node| match node.name() {
        "TimeInstant" => instant(node).map(Expr::Time),
        "TimePeriod" => {
            let end = |name: &str| match (node.child(&format!("{name}Position")), node.child(name)) {
                (Some(position), None) => time(position),
                (None, Some(holder)) => exactly(holder).and_then(|[inner]| instant(inner)),
                _ => Err(FilterError::at(node, format!("expected <{name}> or <{name}Position> inside"))),
            };
            Ok(Expr::Period(Box::new((end("begin")?, end("end")?))))
        }
        "Literal" if let Some(time) = Time::parse(&node.value()) => Ok(Expr::Time(time)),
        _ => expr(node),
    };
    let [left, right] = exactly(node)?;
    Ok(Filter::Temporal { op, left: operand(left)?, right: operand(right)? })
}

fn instant(node: Node) -> Read<Time> {
    time(node.child("timePosition").ok_or_else(|| FilterError::at(node, "expected <timePosition> inside"))?)
}

fn time(node: Node) -> Read<Time> {
    Time::parse(node.content().trim())
        .ok_or_else(|| FilterError::at(node, "expected a time such as 2024-01-31T12:00:00Z"))
}

fn is_property(node: Node) -> bool {
    matches!(node.name(), "PropertyName" | "ValueReference")
}

fn expr(node: Node) -> Read<Expr> {
    let is_leaf = node.elements().next().is_none();
    if let Some(op) = Arithmetic::ALL.into_iter().find(|op| op.element() == node.name()) {
        let [left, right] = exactly(node)?;
        return Ok(Expr::Arithmetic { op, operands: Box::new((expr(left)?, expr(right)?)) });
    }
    match node.name() {
        _ if is_property(node) && is_leaf => Ok(Expr::Property(node.content().trim().into())),
        "Literal" if is_leaf => Ok(node.value().into()),
        "Literal" => exactly(node).and_then(|[inner]| Geometry::from_gml(inner)).map(Expr::from),
        "Function" => {
            let name = node.attribute("name").ok_or_else(|| FilterError::at(node, "the name is missing"))?;
            Ok(Expr::function(name.trim(), children(node)?.into_iter().map(expr).collect::<Read<Vec<_>>>()?))
        }
        _ if Geometry::is_gml(node) => Geometry::from_gml(node).map(Expr::from),
        _ => Err(FilterError::at(node, "expected a column, a <Literal>, a <Function> or a geometry")),
    }
}
