//! CQL2, in text and in JSON. Both are read into one syntax tree, which is then put into GeoServer's terms.
//!
//! In CQL2 a test of a null neither holds nor fails, whereas GeoServer takes it to fail. So `NOT` is moved down to
//! each test, which then also asks for a value.

mod json;
mod temporal;
mod term;
#[cfg(test)]
mod tests;
mod text;

use std::collections::BTreeSet;

use self::term::{Read, Term, unreadable};
use super::{Arithmetic, Comparison, Expr, Filter, Geometry, Literal, Pattern, Position, Shape, Spatial};
use crate::support::limits::RequestLimits;

const COMPARISONS: [(&str, Comparison); 5] = [
    ("=", Comparison::Equal),
    ("<", Comparison::Less),
    ("<=", Comparison::LessOrEqual),
    (">", Comparison::Greater),
    (">=", Comparison::GreaterOrEqual),
];
const ARITHMETIC: [(&str, Arithmetic); 4] = [
    ("+", Arithmetic::Add),
    ("-", Arithmetic::Subtract),
    ("*", Arithmetic::Multiply),
    ("/", Arithmetic::Divide),
];
/// How many times longer a value is in XML than in ECQL.
const IN_XML: usize = 16;
/// CQL2's operators that GeoServer has as functions.
const FUNCTIONS: [(&str, &str); 2] = [("^", "pow"), ("casei", "strToLowerCase")];

impl Filter {
    /// Its geometries name no CRS, and a `BBOX` is an envelope whose corners are as they were written.
    pub fn from_cql2_text(text: &str) -> Read<Self> {
        condition(&text::read(text)?, true)
    }

    /// See [`Self::from_cql2_text`].
    pub fn from_cql2_json(text: &str) -> Read<Self> {
        condition(&json::read(text)?, true)
    }
}

/// Selects the features for which the term has this truth value.
fn condition(term: &Term, truth: bool) -> Read<Filter> {
    let (name, arguments) = match term {
        Term::Value(Expr::Literal(Literal::Boolean(value))) => {
            return Ok(if *value == truth { Filter::Include } else { Filter::Exclude });
        }
        Term::Call(name, arguments) => (name.to_ascii_lowercase(), arguments.as_slice()),
        _ => return Err(unreadable("a value stands where a condition is expected")),
    };
    let (test, truth) = match (name.as_str(), arguments) {
        ("and" | "or", [_, ..]) => {
            let parts = arguments.iter().map(|part| condition(part, truth)).collect::<Read<Vec<_>>>()?;
            return Ok(if (name == "and") == truth { Filter::all(parts) } else { Filter::any(parts) });
        }
        ("not", [inner]) => return condition(inner, !truth),
        ("isnull", [value]) => {
            let test = Filter::IsNull(scalar(value)?);
            return Ok(if truth { test } else { test.negated() });
        }
        // A null in one part does not keep another part from deciding.
        ("between", [value, low, high]) if low.has_columns() || high.has_columns() => {
            let parts =
                [(">=", low), ("<=", high)].map(|(op, end)| Term::call(op, [value.clone(), end.clone()]));
            return condition(&Term::call("and", parts), truth);
        }
        ("in", [value, Term::List(list)]) if list.iter().any(Term::has_columns) => {
            check_repeated(&scalar(value)?, list.len())?;
            let parts = list.iter().map(|item| Term::call("=", [value.clone(), item.clone()]));
            return condition(&Term::call("or", Vec::from_iter(parts)), truth);
        }
        ("<>", _) => (test("=", term, arguments)?, !truth),
        _ => (test(&name, term, arguments)?, truth),
    };
    let mut columns = BTreeSet::new();
    // GeoServer's own functions do with a null what they like.
    term.gather_columns(
        &|name| name.eq_ignore_ascii_case("casei") || !is_function(&name.to_ascii_lowercase()),
        &mut columns,
    );
    // GeoServer's own test of one plain column already fails on a null.
    let is_plain = |it: &&Expr| !matches!(it, Expr::Function { .. } | Expr::Arithmetic { .. });
    if truth && columns.len() < 2 && test.predicates().iter().all(|it| it.operands().iter().all(is_plain)) {
        columns.retain(|_| test == Filter::Include);
    }
    let have_values = columns.into_iter().map(|name| Filter::IsNull(Expr::Property(name.into())).negated());
    Ok(Filter::all(have_values.chain([if truth { test } else { test.negated() }])))
}

fn test(name: &str, whole: &Term, arguments: &[Term]) -> Read<Filter> {
    let comparison = COMPARISONS.iter().find(|(symbol, _)| *symbol == name);
    let is_named =
        |op: &Spatial| *op != Spatial::Bbox && name.strip_prefix("s_") == Some(&op.name().to_lowercase());
    Ok(match (name, arguments) {
        (_, [left, right]) if let Some((_, op)) = comparison => {
            Filter::compare(*op, scalar(left)?, scalar(right)?)
        }
        (_, [left, right]) if let Some(op) = Spatial::ALL.into_iter().find(is_named) => {
            // GeoServer's stores expect the column first.
            match (scalar(left)?, scalar(right)?) {
                (right @ Expr::Geometry(_), left) => Filter::Spatial { op: op.converse(), left, right },
                (left, right) => Filter::Spatial { op, left, right },
            }
        }
        (_, [left, right]) if let Some(relation) = name.strip_prefix("t_") => {
            temporal::test(relation, left, right, scalar)?
        }
        ("between", [value, low, high]) => {
            Filter::Between { value: scalar(value)?, low: scalar(low)?, high: scalar(high)? }
        }
        ("like", [value, pattern]) => match scalar(pattern)? {
            Expr::Literal(Literal::Text(pattern)) => Filter::Like {
                value: scalar(value)?,
                pattern: Pattern::from_ecql(&pattern),
                match_case: true,
            },
            _ => return Err(unreadable("the pattern of LIKE must be a text")),
        },
        ("in", [value, Term::List(list)]) if !list.is_empty() => {
            let value = scalar(value)?;
            check_repeated(&value, list.len())?;
            Filter::In { value, list: list.iter().map(scalar).collect::<Read<_>>()? }
        }
        _ => Filter::compare(Comparison::Equal, scalar(whole)?, true.into()),
    })
}

/// XML has no `IN`, and repeats the value for each item. A geometry may grow before that.
fn check_repeated(value: &Expr, times: usize) -> Read<()> {
    if value.find(&mut |part| matches!(part, Expr::Geometry(_)).then_some(())).is_some() {
        return Err(unreadable("IN cannot test a geometry"));
    }
    Ok(RequestLimits::in_force()
        .check_filter(value.to_ecql()?.len().saturating_mul(times).saturating_mul(IN_XML))?)
}

fn scalar(term: &Term) -> Read<Expr> {
    let (spelt, arguments) = match term {
        Term::Value(value) => return Ok(value.clone()),
        Term::List(_) => return Err(unreadable("arrays are not supported")),
        Term::Call(name, arguments) => (name, arguments),
    };
    let name = spelt.to_ascii_lowercase();
    let mut arguments = arguments.iter().map(scalar).collect::<Read<Vec<_>>>()?;
    let arithmetic = ARITHMETIC.iter().find(|(symbol, _)| *symbol == name);
    Ok(match (name.as_str(), arguments.as_mut_slice()) {
        (_, [left, right]) if let Some((_, op)) = arithmetic => {
            // A database would divide whole numbers without a fraction.
            if *op == Arithmetic::Divide {
                let one = Expr::Literal(Literal::Decimal(1.0));
                *left =
                    Expr::Arithmetic { op: Arithmetic::Multiply, operands: Box::new((one, left.clone())) };
            }
            Expr::Arithmetic { op: *op, operands: Box::new((left.clone(), right.clone())) }
        }
        ("casei", [Expr::Literal(Literal::Text(text))]) => text.to_lowercase().into(),
        ("date" | "timestamp", [Expr::Literal(Literal::Text(text))]) => Expr::Time(temporal::instant(text)?),
        ("bbox", numbers) => Geometry { srs: None, shape: envelope(numbers)? }.into(),
        _ if let Some((_, function)) = FUNCTIONS.iter().find(|(own, _)| *own == name) => {
            Expr::function(function, arguments)
        }
        _ if is_function(&name) => Expr::function(spelt, arguments),
        _ => return Err(unreadable(format!("{spelt:.40} is not supported here, or with these operands"))),
    })
}

/// Whether it may be one of GeoServer's, and is none of CQL2's words.
fn is_function(name: &str) -> bool {
    let words = "bbox and or not like between in isnull date timestamp interval accenti div";
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !["a_", "s_", "t_"].iter().any(|prefix| name.starts_with(prefix))
        && words.split(' ').all(|word| word != name)
}

/// Heights are ignored.
fn envelope(numbers: &[Expr]) -> Read<Shape> {
    let number = |expr: &Expr| match expr {
        Expr::Literal(Literal::Integer(number)) => Some(*number as f64),
        Expr::Literal(Literal::Decimal(number)) => Some(*number),
        _ => None,
    };
    let at = |x, y| Position { x, y, z: None };
    match numbers.iter().map(number).collect::<Option<Vec<_>>>().as_deref() {
        Some(&[a, b, c, d] | &[a, b, _, c, d, _]) => Ok(Shape::Envelope(at(a, b), at(c, d))),
        _ => Err(unreadable("a BBOX has four or six numbers")),
    }
}
