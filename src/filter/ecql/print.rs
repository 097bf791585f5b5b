//! Printing ECQL that GeoServer reads as the tree means it, whatever the names and texts hold.

use std::fmt::{Display, Write};

use super::expression::RESERVED;
use super::units::UNITS;
use crate::area::SrsName;
use crate::filter::{
    Comparison, Expr, Filter, FilterError, Geometry, Literal, MatchAction, Path, Position, Shape, Spatial,
    Temporal,
};

type Printed = Result<(), FilterError>;

fn unwritable(what: impl Into<String>) -> FilterError {
    FilterError::Unwritable { what: what.into(), language: "CQL" }
}

fn put(out: &mut String, value: impl Display) -> Printed {
    write!(out, "{value}").map_err(|_| unwritable("this value"))
}

fn joined<T>(
    out: &mut String,
    items: &[T],
    by: &str,
    mut print: impl FnMut(&mut String, &T) -> Printed,
) -> Printed {
    for (index, item) in items.iter().enumerate() {
        out.push_str(if index == 0 { "" } else { by });
        print(out, item)?;
    }
    Ok(())
}

fn list<T>(out: &mut String, items: &[T], print: impl FnMut(&mut String, &T) -> Printed) -> Printed {
    if items.is_empty() {
        return Err(unwritable("an empty list or geometry"));
    }
    out.push('(');
    joined(out, items, ", ", print)?;
    put(out, ')')
}

pub(super) fn whole(out: &mut String, tree: &Filter) -> Printed {
    if let Filter::Ids(ids) = tree { id_list(out, ids) } else { filter(out, tree) }
}

/// What GeoServer cannot read as ECQL it reads as CQL, where a quoted name runs to the last `"` before a space.
/// So a space must come between a name and the next filter, or the name could swallow the opening of a text there.
pub(super) fn several<'a>(out: &mut String, trees: impl IntoIterator<Item = &'a Filter>) -> Printed {
    let mut separator = "";
    for tree in trees {
        out.push_str(separator);
        let start = out.len();
        whole(out, tree)?;
        let last_word = out.get(start..).and_then(|printed| printed.rsplit(' ').next());
        separator = if last_word.is_some_and(|word| word.contains('"')) { "; " } else { ";" };
    }
    Ok(())
}

fn id_list(out: &mut String, ids: &[String]) -> Printed {
    out.push_str("IN ");
    list(out, ids, |out, id| text(out, id))
}

/// GeoServer's stores with prepared statements put no brackets around a list of ids, so that
/// `a AND IN (1, 2)` runs as `a AND id = 1 OR id = 2`. Halving keeps its parser's stack shallow.
fn alternative_ids(out: &mut String, ids: &[String]) -> Printed {
    if ids.len() < 2 {
        return id_list(out, ids);
    }
    let (first, second) = ids.split_at(ids.len() / 2);
    out.push('(');
    joined(out, &[first, second], " OR ", |out, half| alternative_ids(out, half))?;
    put(out, ')')
}

fn filter(out: &mut String, tree: &Filter) -> Printed {
    match tree {
        Filter::And(parts) if parts.is_empty() => put(out, "INCLUDE"),
        Filter::Or(parts) if parts.is_empty() => put(out, "EXCLUDE"),
        Filter::And(parts) => joined(out, parts, " AND ", operand),
        Filter::Or(parts) => joined(out, parts, " OR ", operand),
        Filter::Not(inner) => {
            out.push_str("NOT ");
            bracketed(out, inner)
        }
        other => predicate(out, other),
    }
}

fn operand(out: &mut String, part: &Filter) -> Printed {
    if matches!(part, Filter::And(_) | Filter::Or(_)) { bracketed(out, part) } else { filter(out, part) }
}

fn bracketed(out: &mut String, inner: &Filter) -> Printed {
    list(out, std::slice::from_ref(inner), filter)
}

fn predicate(out: &mut String, tree: &Filter) -> Printed {
    let infix = |out: &mut String, left: &Expr, word: &str| {
        expr(out, left)?;
        put(out, format_args!(" {word} "))
    };
    match tree {
        Filter::And(_) | Filter::Or(_) | Filter::Not(_) => filter(out, tree),
        Filter::Include => put(out, "INCLUDE"),
        Filter::Exclude => put(out, "EXCLUDE"),
        Filter::Ids(ids) => alternative_ids(out, ids),
        Filter::Compare { matching, .. } if matching.action != MatchAction::Any => {
            Err(unwritable("matchAction"))
        }
        Filter::Compare { op: Comparison::NotEqual, left, right, matching } => {
            let (op, matching) = (Comparison::Equal, *matching);
            let equal = Filter::Compare { op, left: left.clone(), right: right.clone(), matching };
            let columns = [left, right].into_iter().filter(|side| matches!(side, Expr::Property(_)));
            let nulls = columns.map(|column| Filter::IsNull(column.clone()));
            filter(out, &Filter::any(std::iter::once(equal).chain(nulls)).negated())
        }
        Filter::Compare { op, left, right, matching } if matching.ignore_case => {
            predicate(out, &Filter::compare(*op, left.lowered(), right.lowered()))
        }
        Filter::Compare { op, left, right, .. } => {
            infix(out, left, op.symbol())?;
            expr(out, right)
        }
        Filter::Between { value, low, high } => {
            infix(out, value, "BETWEEN")?;
            infix(out, low, "AND")?;
            expr(out, high)
        }
        Filter::Like { value, pattern, match_case } => {
            infix(out, value, if *match_case { "LIKE" } else { "ILIKE" })?;
            text(out, &pattern.to_string())
        }
        Filter::In { value: value @ (Expr::Property(_) | Expr::Function { .. }), list: items } => {
            infix(out, value, "IN")?;
            list(out, items, expr)
        }
        // GeoServer takes only a column or a function before IN.
        Filter::In { value, list } => {
            let equal = |item: &Expr| Filter::compare(Comparison::Equal, value.clone(), item.clone());
            operand(out, &Filter::any(list.iter().map(equal)))
        }
        Filter::IsNull(value) | Filter::IsNil(value) => {
            infix(out, value, "IS")?;
            put(out, "NULL")
        }
        Filter::Exists(value) => {
            expr(out, value)?;
            put(out, " EXISTS")
        }
        Filter::Spatial { op: Spatial::Bbox, left, right } => bbox(out, left, right),
        Filter::Spatial { op, left, right } => {
            out.push_str(&op.name().to_ascii_uppercase());
            list(out, &[left, right], |out, side| expr(out, side))
        }
        Filter::Distance { within, left, right, distance, units } => {
            let (units, _) =
                (UNITS.iter().find(|(name, others)| name == units || others.contains(&units.as_str())))
                    .ok_or_else(|| unwritable(format!("a distance in {units:?}")))?;
            out.push_str(if *within { "DWITHIN(" } else { "BEYOND(" });
            joined(out, &[left, right], ", ", |out, side| expr(out, side))?;
            put(out, format_args!(", {distance:?}, {units})"))
        }
        Filter::Temporal { op, left, right } => {
            let (word, time) = match (op, right) {
                (Temporal::During, Expr::Period(period)) => {
                    infix(out, left, "DURING")?;
                    return put(out, format_args!("{}/{}", period.0.with_clock(), period.1.with_clock()));
                }
                (Temporal::Before, Expr::Period(period)) => ("BEFORE", &period.0),
                (Temporal::After, Expr::Period(period)) => ("AFTER", &period.1),
                (Temporal::Before, Expr::Time(time)) => ("BEFORE", time),
                (Temporal::After, Expr::Time(time)) => ("AFTER", time),
                (Temporal::Equals, Expr::Time(time)) => ("TEQUALS", time),
                _ => return Err(unwritable(format!("this use of the temporal operator {op:?}"))),
            };
            infix(out, left, word)?;
            put(out, time.with_clock())
        }
    }
}

fn bbox(out: &mut String, left: &Expr, right: &Expr) -> Printed {
    let Expr::Geometry(geometry) = right else { return Err(unwritable("a computed bounding box")) };
    let (low, high) = geometry.shape.corners().ok_or_else(|| unwritable("an empty bounding box"))?;
    out.push_str("BBOX(");
    expr(out, left)?;
    put(out, format_args!(", {:?}, {:?}, {:?}, {:?}", low.x, low.y, high.x, high.y))?;
    if let Some(srs) = &geometry.srs {
        out.push_str(", ");
        text(out, srs)?;
    }
    put(out, ')')
}

pub(super) fn expr(out: &mut String, tree: &Expr) -> Printed {
    match tree {
        Expr::Property(name) if name.is_empty() => Err(unwritable("a geometry column without a name")),
        Expr::Property(name) if name.contains('"') => Err(unwritable("a column with \" in its name")),
        // Always quoted: ECQL has dozens of keywords, among them `id` and `t`.
        Expr::Property(name) => quoted(out, name, '"'),
        Expr::Literal(Literal::Text(value)) => text(out, value),
        Expr::Literal(Literal::Decimal(number)) if !number.is_finite() => Err(unwritable(number.to_string())),
        Expr::Literal(value) => put(out, value),
        Expr::Time(time) => put(out, time),
        Expr::Period(_) => Err(unwritable("a period outside DURING")),
        Expr::Geometry(value) => geometry(out, value),
        Expr::Arithmetic { op, operands } => {
            out.push('(');
            expr(out, &operands.0)?;
            put(out, format_args!(" {} ", op.symbol()))?;
            expr(out, &operands.1)?;
            put(out, ')')
        }
        Expr::Function { name, .. } if !is_function_name(name) => {
            Err(unwritable(format!("the function {name:?}")))
        }
        Expr::Function { name, arguments } if arguments.is_empty() => put(out, format_args!("{name}()")),
        Expr::Function { name, arguments } => {
            out.push_str(name);
            list(out, arguments, expr)
        }
        Expr::Placeholder(name) => Err(unwritable(format!("${{user.{name}}}, which has no value yet,"))),
    }
}

/// A function's name cannot be quoted, so it must be a word that starts no other construct.
fn is_function_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !RESERVED
            .into_iter()
            .chain(Spatial::elements())
            .chain(["RELATE", "ID", "ENVELOPE"])
            .any(|word| word.eq_ignore_ascii_case(name))
}

fn text(out: &mut String, value: &str) -> Printed {
    quoted(out, value, '\'')
}

/// GeoServer expands `\uXXXX` even inside quotes, where `\u0027` would end the text. So
/// backslashes before a `u`, and those that could run into an escape, are escaped themselves.
fn quoted(out: &mut String, value: &str, quote: char) -> Printed {
    let escapes = value.contains("\\u") || value.contains(char::is_control);
    out.push(quote);
    for c in value.chars() {
        if c == quote {
            out.extend([quote, quote]);
        } else if c.is_control() || (escapes && c == '\\') {
            put(out, format_args!("\\u{:04x}", u32::from(c)))?;
        } else {
            out.push(c);
        }
    }
    put(out, quote)
}

fn geometry(out: &mut String, geometry: &Geometry) -> Printed {
    let Some(srs) = &geometry.srs else { return shape(out, &geometry.shape, false) };
    let (code, swap) = match srs.strip_prefix("EPSG:").and_then(|code| code.parse::<u32>().ok()) {
        Some(code) => (code, false),
        None => {
            let name = SrsName::parse(srs).map_err(|_| unwritable(format!("the CRS {srs:?}")))?;
            (name.crs.code(), name.swaps_axes())
        }
    };
    put(out, format_args!("SRID={code};"))?;
    shape(out, &geometry.shape, swap)
}

fn shape(out: &mut String, tree: &Shape, swap: bool) -> Printed {
    let position = |out: &mut String, &Position { x, y, .. }: &Position| {
        let (x, y) = if swap { (y, x) } else { (x, y) };
        put(out, format_args!("{x:?} {y:?}"))
    };
    let point = |out: &mut String, point: &Position| list(out, &[*point], position);
    let path = |out: &mut String, path: &Path| {
        list(out, path.as_straight().ok_or_else(|| unwritable("an arc"))?, position)
    };
    out.push_str(match tree {
        Shape::Envelope(..) => "",
        Shape::Point(_) => "POINT",
        Shape::Line(_) => "LINESTRING",
        Shape::Polygon(_) => "POLYGON",
        Shape::MultiPoint(_) => "MULTIPOINT",
        Shape::MultiLine(_) => "MULTILINESTRING",
        Shape::MultiPolygon(_) => "MULTIPOLYGON",
        Shape::Collection(_) => "GEOMETRYCOLLECTION",
    });
    match tree {
        Shape::Envelope(low, high) => shape(out, &Shape::rectangle(*low, *high), swap),
        Shape::Point(position) => point(out, position),
        Shape::Line(line) => path(out, line),
        Shape::Polygon(paths) | Shape::MultiLine(paths) => list(out, paths, path),
        Shape::MultiPoint(points) => list(out, points, point),
        Shape::MultiPolygon(polygons) => list(out, polygons, |out, rings| list(out, rings, path)),
        Shape::Collection(members) => list(out, members, |out, member| shape(out, member, swap)),
    }
}
