//! Reading XML filters. Namespaces are ignored.

use super::names::{MATCH_ACTIONS, TEMPORAL};
use crate::filter::{
    Arithmetic, Comparison, Expr, Filter, FilterError, Geometry, Matching, Pattern, Spatial, Temporal, Time,
};
use crate::support::limits::RequestLimits;
use crate::support::text::finite;
use crate::support::xml::{Element, Node};

type Read<T> = Result<T, FilterError>;

/// What becomes of the elements and the text that GeoServer drops in silence.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Strays {
    Dropped,
    /// Without a misspelt condition, an update or a delete would reach rows that it was not meant for.
    Refused,
}

pub(super) fn filter(node: Node, strays: Strays) -> Read<Filter> {
    if node.name() != "Filter" {
        return Err(FilterError::at(node, "expected <Filter>"));
    }
    RequestLimits::in_force().check_filter(node.range().len())?;
    let filter = match conditions(node, strays)?.as_slice() {
        [] => return Ok(Filter::Include),
        several if several.iter().all(is_id) => ids(several)?,
        [only] => condition(*only, strays)?,
        // Between an id and a condition, GeoServer chooses by the version.
        all @ [first, ..] if strays == Strays::Dropped && !all.iter().any(is_id) => {
            condition(*first, strays)?
        }
        _ => {
            return Err(FilterError::at(
                node,
                "a filter holds one condition; join several with <And> or <Or>",
            ));
        }
    };
    if strays == Strays::Refused && filter == Filter::Include {
        return Err(FilterError::at(node, "an empty <And> selects every feature; give it a condition"));
    }
    Ok(filter)
}

fn children<'a, 'input>(node: Node<'a, 'input>, strays: Strays) -> Read<Vec<Node<'a, 'input>>> {
    let has_nothing_else = || node.elements().next().is_none();
    if (strays == Strays::Refused || has_nothing_else()) && !node.content().trim().is_empty() {
        return Err(FilterError::at(node, "text has no meaning here; a value goes in <Literal>"));
    }
    Ok(node.elements().collect())
}

/// GeoServer takes operands by their position, and ignores any further ones.
fn operands<'a, 'input, const N: usize>(
    node: Node<'a, 'input>,
    strays: Strays,
) -> Read<[Node<'a, 'input>; N]> {
    let mut found = children(node, strays)?;
    if strays == Strays::Dropped {
        found.truncate(N);
    }
    found.try_into().map_err(|found: Vec<_>| {
        FilterError::at(node, format!("expected {N} elements inside, found {}", found.len()))
    })
}

/// Strays are dropped only beside a condition. GeoServer itself fails on one in `Or`.
fn conditions<'a, 'input>(node: Node<'a, 'input>, strays: Strays) -> Read<Vec<Node<'a, 'input>>> {
    let all = children(node, strays)?;
    if strays == Strays::Refused {
        return Ok(all);
    }
    let known: Vec<_> = all.iter().copied().filter_map(condition_in).collect();
    Ok(if known.is_empty() || (node.name() == "Or" && known.len() < all.len()) { all } else { known })
}

/// The element if it is a condition, or else the one that it merely wraps.
pub(super) fn condition_in<'a, 'input>(node: Node<'a, 'input>) -> Option<Node<'a, 'input>> {
    const OTHERS: [&str; 10] = [
        "Filter",
        "And",
        "Or",
        "Not",
        "PropertyIsBetween",
        "PropertyIsLike",
        "PropertyIsNull",
        "PropertyIsNil",
        "DWithin",
        "Beyond",
    ];
    let names = Comparison::ALL.map(Comparison::element).into_iter().chain(Spatial::ALL.map(Spatial::name));
    if is_id(&node) || names.chain(TEMPORAL.map(|(_, name)| name)).chain(OTHERS).any(|it| it == node.name()) {
        return Some(node);
    }
    let mut inner = node.elements();
    inner.next().filter(|_| inner.next().is_none()).and_then(condition_in)
}

pub(super) fn condition(node: Node, strays: Strays) -> Read<Filter> {
    let each = |parts: Vec<Node>| parts.into_iter().map(|it| condition(it, strays)).collect::<Read<Vec<_>>>();
    match node.name() {
        "Filter" if strays == Strays::Dropped => filter(node, strays),
        "And" => each(conditions(node, strays)?).map(Filter::all),
        "Or" => match conditions(node, strays)? {
            parts if !parts.is_empty() && parts.iter().all(is_id) => ids(&parts),
            parts => each(parts).map(Filter::any),
        },
        "Not" => {
            let [inner] = operands(node, strays)?;
            let inner = condition_in(inner).filter(|_| strays == Strays::Dropped).unwrap_or(inner);
            condition(inner, strays).map(Filter::negated)
        }
        _ => predicate(node, strays),
    }
}

fn predicate(node: Node, strays: Strays) -> Read<Filter> {
    let (name, expr) = (node.name(), |node| expr(node, strays));
    if let Some(op) = Comparison::ALL.into_iter().find(|op| op.element() == name) {
        let [left, right] = operands(node, strays)?;
        Ok(Filter::Compare { op, left: expr(left)?, right: expr(right)?, matching: matching(node, op)? })
    } else if let Some(op) = Spatial::ALL.into_iter().find(|op| op.name() == name) {
        let (left, right) = spatial_operands(node, children(node, strays)?, strays)?;
        Ok(Filter::Spatial { op, left, right })
    } else if let Some((op, _)) = TEMPORAL.into_iter().find(|(_, element)| *element == name) {
        temporal(node, op, strays)
    } else if is_id(&node) {
        ids(&[node])
    } else {
        match name {
            "PropertyIsBetween" => between(node, strays),
            "PropertyIsLike" => like(node, strays),
            "PropertyIsNull" => operands(node, strays).and_then(|[value]| expr(value)).map(Filter::IsNull),
            "PropertyIsNil" => operands(node, strays).and_then(|[value]| expr(value)).map(Filter::IsNil),
            "DWithin" | "Beyond" => distance(node, strays),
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
    match node.attribute("matchCase").map(|it| it.trim().to_ascii_lowercase()).as_deref() {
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

fn between(node: Node, strays: Strays) -> Read<Filter> {
    let [value, low, high] = operands(node, strays)?;
    let boundary = |boundary: Node, name: &str| {
        if boundary.name() != name {
            return Err(FilterError::at(boundary, format!("expected <{name}>")));
        }
        operands(boundary, strays).and_then(|[inner]| expr(inner, strays))
    };
    let (low, high) = (boundary(low, "LowerBoundary")?, boundary(high, "UpperBoundary")?);
    Ok(Filter::Between { value: expr(value, strays)?, low, high })
}

fn like(node: Node, strays: Strays) -> Read<Filter> {
    let character = |name: &str| {
        let mut chars = node.attribute(name).unwrap_or_default().chars();
        match (chars.next(), chars.next()) {
            (first, None) => Ok(first),
            _ => Err(FilterError::at(node, format!("{name} is a single character"))),
        }
    };
    let required = |name| character(name)?.ok_or_else(|| FilterError::at(node, format!("{name} is missing")));
    let (value, pattern) = match operands(node, strays)? {
        [value, pattern] | [pattern, value] if pattern.name() == "Literal" => (value, pattern),
        _ => return Err(FilterError::at(node, "the pattern goes in <Literal>")),
    };
    let escape = character("escape")?.or(character("escapeChar")?);
    let pattern = Pattern::read(&pattern.value(), required("wildCard")?, required("singleChar")?, escape);
    Ok(Filter::Like { value: expr(value, strays)?, pattern, match_case: match_case(node)? })
}

/// GeoServer takes the column for the first operand wherever it stands, and the default geometry if there is none.
fn spatial_operands(node: Node, mut operands: Vec<Node>, strays: Strays) -> Read<(Expr, Expr)> {
    if strays == Strays::Dropped && operands.len() > 2 {
        operands.retain(|it| {
            is_property(*it) || Geometry::is_gml(*it) || matches!(it.name(), "Literal" | "Function")
        });
    }
    match operands.as_slice() {
        [only] if !is_property(*only) => Ok((Expr::Property(String::new()), expr(*only, strays)?)),
        [left, right] | [right, left] if is_property(*left) => {
            Ok((expr(*left, strays)?, expr(*right, strays)?))
        }
        _ => Err(FilterError::at(node, "expected a column and a geometry inside")),
    }
}

fn distance(node: Node, strays: Strays) -> Read<Filter> {
    let (distances, operands): (Vec<_>, Vec<_>) =
        children(node, strays)?.into_iter().partition(|n| n.name() == "Distance");
    let [measure] = distances.as_slice() else {
        return Err(FilterError::at(node, "expected one <Distance> inside"));
    };
    let distance =
        finite(measure.content().trim()).ok_or_else(|| FilterError::at(*measure, "expected a number"))?;
    let units = measure.attribute("units").or(measure.attribute("uom")).unwrap_or_default().into();
    let (left, right) = spatial_operands(node, operands, strays)?;
    Ok(Filter::Distance { within: node.name() == "DWithin", left, right, distance, units })
}

fn temporal(node: Node, op: Temporal, strays: Strays) -> Read<Filter> {
    let operand = |node: Node| match node.name() {
        "TimeInstant" => instant(node).map(Expr::Time),
        "TimePeriod" => {
            let end = |name: &str| match (node.child(&format!("{name}Position")), node.child(name)) {
                (Some(position), None) => time(position),
                (None, Some(holder)) => operands(holder, strays).and_then(|[inner]| instant(inner)),
                _ => Err(FilterError::at(node, format!("expected <{name}> or <{name}Position> inside"))),
            };
            Ok(Expr::Period(Box::new((end("begin")?, end("end")?))))
        }
        "Literal" if let Some(time) = Time::parse(&node.value()) => Ok(Expr::Time(time)),
        _ => expr(node, strays),
    };
    let [left, right] = operands(node, strays)?;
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

fn expr(node: Node, strays: Strays) -> Read<Expr> {
    let is_leaf = node.elements().next().is_none();
    if let Some(op) = Arithmetic::ALL.into_iter().find(|op| op.element() == node.name()) {
        let [left, right] = operands(node, strays)?;
        return Ok(Expr::Arithmetic { op, operands: Box::new((expr(left, strays)?, expr(right, strays)?)) });
    }
    match node.name() {
        _ if is_property(node) && is_leaf => Ok(Expr::Property(node.content().trim().into())),
        "Literal" if is_leaf => Ok(node.value().into()),
        "Literal" => operands(node, strays).and_then(|[inner]| Geometry::from_gml(inner)).map(Expr::from),
        "Function" => {
            let name = node.attribute("name").ok_or_else(|| FilterError::at(node, "the name is missing"))?;
            Ok(Expr::function(
                name.trim(),
                children(node, strays)?.into_iter().map(|it| expr(it, strays)).collect::<Read<Vec<_>>>()?,
            ))
        }
        _ if Geometry::is_gml(node) => Geometry::from_gml(node).map(Expr::from),
        _ => Err(FilterError::at(node, "expected a column, a <Literal>, a <Function> or a geometry")),
    }
}
