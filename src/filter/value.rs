//! A column's new value, and what can be said about it without knowing GeoServer's store.
//!
//! A database and a shapefile compare some values differently. Wherever they may, the answer is `None`.

use std::cmp::Ordering;

use super::{Arithmetic, Expr, Literal, Time};
use crate::area::Crs;
use crate::support::text::finite;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Null,
    Plain(Literal),
    Time(Time),
    /// East first, in the layer's CRS.
    Geometry(geo::Geometry, Crs),
    /// It cannot be told what GeoServer will store.
    Unknown,
}

impl Value {
    /// What a column stores for this text, by the name that GeoServer's schemas give its type.
    pub fn of_type(type_name: &str, text: &str) -> Self {
        let value = match type_name {
            "string" => Some(Self::Plain(text.into())),
            "int" | "long" | "short" | "byte" | "integer" => {
                text.parse().ok().map(|n| Self::Plain(Literal::Integer(n)))
            }
            "number" | "double" | "float" | "decimal" => {
                number(text).as_ref().and_then(float).map(|number| Self::Plain(Literal::Decimal(number)))
            }
            "boolean" => boolean(text).map(Self::Plain),
            "date" => Time::parse(text).filter(|time| time.clock.is_none()).map(Self::Time),
            "date-time" => Time::parse(text).map(|time| Self::Time(time.with_clock())),
            _ => None,
        };
        value.unwrap_or(Self::Unknown)
    }

    pub(super) fn to_expr(&self) -> Option<Expr> {
        match self {
            Self::Plain(literal) => Some(Expr::Literal(literal.clone())),
            Self::Time(time) => Some(Expr::Time(*time)),
            Self::Null | Self::Geometry(..) | Self::Unknown => None,
        }
    }

    /// A filter's literal takes the type of the column that it is compared with.
    pub(super) fn like(&self, other: &Self) -> Option<Self> {
        match (self, other) {
            (Self::Plain(Literal::Text(text)), Self::Time(_)) => Time::parse(text).map(Self::Time),
            (Self::Plain(Literal::Text(text)), Self::Plain(Literal::Boolean(_))) => {
                boolean(text).map(Self::Plain)
            }
            (Self::Plain(Literal::Text(text)), Self::Plain(Literal::Integer(_) | Literal::Decimal(_))) => {
                number(text).map(Self::Plain)
            }
            _ => Some(self.clone()),
        }
    }

    pub(super) fn equals(&self, other: &Self) -> Option<bool> {
        match (self, other) {
            // A UUID or a `citext` knows no case, and a `char` or a shapefile drops outer spaces.
            (Self::Plain(Literal::Text(a)), Self::Plain(Literal::Text(b))) => {
                (a == b || a.trim().to_lowercase() != b.trim().to_lowercase()).then_some(a == b)
            }
            // A database compares these as texts, and GeoServer itself as numbers.
            (Self::Plain(Literal::Text(text)), Self::Plain(whole @ Literal::Integer(_)))
            | (Self::Plain(whole @ Literal::Integer(_)), Self::Plain(Literal::Text(text))) => {
                let as_texts = *text == whole.to_string();
                let as_numbers = number(text.trim()).is_some_and(|number| float(&number) == float(whole));
                (as_texts == as_numbers).then_some(as_texts)
            }
            _ => self.order(other).map(Ordering::is_eq),
        }
    }

    pub(super) fn order(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Plain(Literal::Text(a)), Self::Plain(Literal::Text(b))) => text_order(a, b),
            (Self::Plain(Literal::Boolean(a)), Self::Plain(Literal::Boolean(b))) => Some(a.cmp(b)),
            (Self::Plain(Literal::Integer(a)), Self::Plain(Literal::Integer(b))) => Some(a.cmp(b)),
            // Some stores drop the fraction of a number that is compared with a whole one.
            (Self::Plain(whole @ Literal::Integer(_)), Self::Plain(Literal::Decimal(near)))
                if near.fract() != 0.0 && (float(whole)? - near).abs() < 1.0 =>
            {
                None
            }
            (Self::Plain(a), Self::Plain(b)) => float(a)?.partial_cmp(&float(b)?),
            (Self::Time(a), Self::Time(b)) => time_order(*a, *b),
            _ => None,
        }
    }
}

fn number(text: &str) -> Option<Literal> {
    let decimal = || finite(text).map(Literal::Decimal);
    text.parse().ok().map(Literal::Integer).or_else(decimal)
}

fn boolean(text: &str) -> Option<Literal> {
    match text {
        "true" | "1" => Some(true.into()),
        "false" | "0" => Some(false.into()),
        _ => None,
    }
}

fn float(literal: &Literal) -> Option<f64> {
    match *literal {
        Literal::Integer(integer) => Some(integer as f64),
        Literal::Decimal(decimal) => Some(decimal),
        Literal::Text(_) | Literal::Boolean(_) => None,
    }
}

/// Collations agree on digits, and on plain letters of one case.
fn text_order(a: &str, b: &str) -> Option<Ordering> {
    let classes = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
    match a.chars().zip(b.chars()).find(|(a, b)| a != b) {
        Some((a, b)) => classes.iter().any(|class| class(&a) && class(&b)).then(|| a.cmp(&b)),
        None => Some(a.len().cmp(&b.len())),
    }
}

fn time_order(a: Time, b: Time) -> Option<Ordering> {
    let apart = a.civil().duration_since(b.civil());
    match (a.clock.is_some(), b.clock.is_some(), a.offset, b.offset) {
        (true, true, Some(first), Some(second)) => Some(apart.cmp(&first.duration_since(second))),
        (true, true, None, None) | (false, false, None, None) => Some(a.civil().cmp(&b.civil())),
        // GeoServer's time zone is not known, nor whether it will truncate an instant to its day.
        _ => (apart.as_hours().abs() >= 72).then(|| a.civil().cmp(&b.civil())),
    }
}

pub(super) fn calculate(op: Arithmetic, left: &Literal, right: &Literal) -> Option<Literal> {
    if let (&Literal::Integer(a), &Literal::Integer(b)) = (left, right) {
        let result = match op {
            Arithmetic::Add => a.checked_add(b),
            Arithmetic::Subtract => a.checked_sub(b),
            Arithmetic::Multiply => a.checked_mul(b),
            // A database drops the remainder, and GeoServer itself does not.
            Arithmetic::Divide => a.checked_div(b).filter(|_| a.checked_rem(b) == Some(0)),
        };
        return result.map(Literal::Integer);
    }
    let (a, b) = (float(left)?, float(right)?);
    let result = match op {
        Arithmetic::Add => a + b,
        Arithmetic::Subtract => a - b,
        Arithmetic::Multiply => a * b,
        Arithmetic::Divide => a / b,
    };
    result.is_finite().then_some(Literal::Decimal(result))
}

pub(super) fn call(name: &str, arguments: &[Literal]) -> Option<Literal> {
    use Literal::{Decimal, Integer, Text};
    Some(match (name, arguments) {
        // Stores differ in the case and the length that they give to other alphabets.
        ("strToLowerCase", [Text(text)]) if text.is_ascii() => text.to_ascii_lowercase().into(),
        ("strToUpperCase", [Text(text)]) if text.is_ascii() => text.to_ascii_uppercase().into(),
        ("strEqualsIgnoreCase", [Text(a), Text(b)]) if a.is_ascii() && b.is_ascii() => {
            a.eq_ignore_ascii_case(b).into()
        }
        ("strLength", [Text(text)]) if text.chars().all(|c| c.len_utf16() == 1) => {
            Integer(text.chars().count().try_into().ok()?)
        }
        ("strConcat", [Text(a), Text(b)]) => format!("{a}{b}").into(),
        ("strStartsWith", [Text(text), Text(start)]) => text.starts_with(start).into(),
        ("strEndsWith", [Text(text), Text(end)]) => text.ends_with(end).into(),
        ("abs" | "abs_2", [Integer(integer)]) => Integer(integer.checked_abs()?),
        ("abs_4", [number]) => Decimal(float(number)?.abs()),
        _ => return None,
    })
}
