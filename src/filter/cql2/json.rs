//! CQL2's JSON encoding.

use geo::CoordsIter;
use serde_json::{Map, Value};

use super::term::{Read, Term, unreadable};
use crate::filter::geometry::{Author, wkt};
use crate::filter::{Expr, Geometry, Literal, Shape};
use crate::support::limits::RequestLimits;
use crate::support::wkt::Text;

pub fn read(text: &str) -> Read<Term> {
    RequestLimits::in_force().check_filter(text.len())?;
    term(serde_json::from_str(text).map_err(|error| unreadable(error.to_string()))?, 0)
}

fn term(value: Value, depth: usize) -> Read<Term> {
    RequestLimits::in_force().check_nesting(depth)?;
    match value {
        Value::Array(items) => terms(items, depth).map(Term::List),
        Value::Object(members) => object(members, depth),
        scalar => {
            let literal: Literal =
                serde_json::from_value(scalar).map_err(|_| unreadable("write isNull to test for null"))?;
            Ok(Term::Value(Expr::Literal(literal)))
        }
    }
}

fn terms(items: Vec<Value>, depth: usize) -> Read<Vec<Term>> {
    items.into_iter().map(|item| term(item, depth + 1)).collect()
}

fn object(mut members: Map<String, Value>, depth: usize) -> Read<Term> {
    if members.contains_key("type") {
        return geometry(members.into());
    }
    let arguments = members.shift_remove("args");
    let mut members = members.into_iter();
    let (Some((key, value)), None) = (members.next(), members.next()) else {
        return Err(unreadable("an object is an operator with op and args, a geometry, or has one member"));
    };
    Ok(match (key.as_str(), value, arguments) {
        ("op", Value::String(name), Some(Value::Array(arguments))) => {
            Term::Call(name, terms(arguments, depth)?)
        }
        ("property", Value::String(name), None) if !name.is_empty() => Term::Value(Expr::Property(name)),
        ("date" | "timestamp", Value::String(text), None) => Term::call(&key, [Term::Value(text.into())]),
        ("interval" | "bbox", Value::Array(items), None) => Term::call(&key, terms(items, depth)?),
        _ => {
            return Err(unreadable(format!(
                "the member {key:.40} is unknown, or has a value of another type"
            )));
        }
    })
}

fn geometry(value: Value) -> Read<Term> {
    let invalid = |cause: &dyn std::fmt::Display| unreadable(format!("a geometry is not valid: {cause}"));
    // The conversion below takes that for granted, and panics.
    if !has_whole_positions(&value) {
        return Err(invalid(&"a position has two or three numbers, and no list is empty"));
    }
    let geojson: geojson::Geometry = serde_json::from_value(value).map_err(|error| invalid(&error))?;
    let flat = geo::Geometry::try_from(geojson).map_err(|error| invalid(&error))?;
    RequestLimits::in_force().check_vertices(flat.coords_count())?;
    // WKT's reader knows what a line or a ring must have.
    let node =
        Text::new(&Shape::from(&flat).to_wkt()).geometry().map_err(|_| invalid(&"it is nested too deep"))?;
    let shape = wkt::shape(&node, Author::Client).map_err(|(_, cause)| invalid(&cause))?;
    Ok(Term::Value(Geometry { srs: None, shape }.into()))
}

fn has_whole_positions(value: &Value) -> bool {
    match value {
        Value::Array(items) if items.first().is_none_or(Value::is_number) => items.len() >= 2,
        Value::Array(items) => items.iter().all(has_whole_positions),
        Value::Object(members) => members.values().all(has_whole_positions),
        _ => true,
    }
}
