//! What is left of a filter once some columns have new values.

use std::borrow::Cow;
use std::cmp::Ordering;

use geo::{BoundingRect, CoordsIter, Intersects, Relate, Validation};

use super::value::{Value, calculate, call};
use super::{Comparison, Expr, Filter, Literal, Spatial, Temporal};

/// Checking that a geometry is valid takes time by the square of its size.
const MAX_RELATED_VERTICES: usize = 5000;

/// Gives a column's new value, or `None` if it keeps the one it has.
struct Row<'a, 'v> {
    values: &'a dyn Fn(&str) -> Option<&'v Value>,
    /// What a comparison with null gives. Beside a geometry or a function, a GeoPackage finds a null
    /// neither with it nor with its negation.
    with_null: Option<bool>,
}

impl Filter {
    /// The condition that a feature's other columns must meet for the filter to hold with these
    /// values. `Include` if it then always holds, and `Exclude` if it never does.
    ///
    /// A condition on new values that cannot be decided counts as false, and under `NOT` as true.
    pub fn given<'v>(&self, values: impl Fn(&str) -> Option<&'v Value>) -> Filter {
        let reduce = |part: &Filter| {
            Row { values: &values, with_null: part.is_plain().then_some(false) }.reduce(part, false)
        };
        match self {
            Filter::And(parts) => Filter::all(parts.iter().map(reduce)),
            whole => reduce(whole),
        }
    }
}

impl Row<'_, '_> {
    fn reduce(&self, filter: &Filter, negated: bool) -> Filter {
        let constant = |holds| if holds { Filter::Include } else { Filter::Exclude };
        match filter {
            Filter::And(parts) => Filter::all(parts.iter().map(|part| self.reduce(part, negated))),
            Filter::Or(parts) => Filter::any(parts.iter().map(|part| self.reduce(part, negated))),
            Filter::Not(inner) => self.reduce(inner, !negated).negated(),
            predicate => match self.decide(predicate) {
                Some(holds) => constant(holds),
                None if !self.mentions(predicate, true) => predicate.clone(),
                None if !self.mentions(predicate, false) => constant(negated),
                None => predicate.try_map_leaves(&mut |leaf| self.put_in(leaf)).unwrap_or(constant(negated)),
            },
        }
    }

    /// Whether it names a column that has a new value, or one that has not.
    fn mentions(&self, predicate: &Filter, new: bool) -> bool {
        let is_such =
            |expr: &Expr| matches!(expr, Expr::Property(name) if (self.values)(name).is_some() == new);
        predicate.find(&mut |expr| is_such(expr).then_some(())).is_some()
    }

    fn put_in(&self, leaf: &Expr) -> Result<Expr, ()> {
        match leaf {
            Expr::Property(name) if let Some(value) = (self.values)(name) => value.to_expr().ok_or(()),
            other => Ok(other.clone()),
        }
    }

    fn decide(&self, predicate: &Filter) -> Option<bool> {
        match predicate {
            Filter::Compare { op, left, right, matching } if !matching.ignore_case => {
                self.compare(*op, left, right)
            }
            Filter::Between { value, low, high } => all([
                self.compare(Comparison::GreaterOrEqual, value, low),
                self.compare(Comparison::LessOrEqual, value, high),
            ]),
            Filter::In { value, list } => {
                let differs = |item| self.compare(Comparison::Equal, value, item).map(|equal| !equal);
                all(list.iter().map(differs)).map(|none| !none)
            }
            Filter::Like { value, pattern, match_case } => match &*self.value(value)? {
                Value::Null => self.with_null,
                Value::Plain(Literal::Text(text)) => pattern.matches(text, *match_case),
                _ => None,
            },
            Filter::IsNull(value) => Some(*self.value(value)? == Value::Null),
            Filter::Spatial { op, left, right } => self.spatial(*op, left, right),
            // A database finds a null neither with such a test nor with its negation.
            Filter::Temporal { left, .. } if self.value(left).as_deref() == Some(&Value::Null) => None,
            Filter::Temporal { op, left, right } => {
                let parts = op.as_comparisons(left, right)?;
                all(parts.iter().map(|part| self.decide(part)))
            }
            _ => None,
        }
    }

    fn compare(&self, op: Comparison, left: &Expr, right: &Expr) -> Option<bool> {
        let (a, b) = (self.value(left), self.value(right));
        let is_null = |value: &Option<Cow<Value>>| value.as_deref() == Some(&Value::Null);
        match (is_null(&a), is_null(&b)) {
            (false, false) => {}
            (true, false) if op != Comparison::NotEqual && b.is_some() => return self.with_null,
            (false, true) if op != Comparison::NotEqual && a.is_some() => return self.with_null,
            _ => return None,
        }
        let (a, b) = (a?, b?);
        let (a, b) = match (left, right) {
            (_, Expr::Literal(_)) => (a.clone(), Cow::Owned(b.like(&a)?)),
            (Expr::Literal(_), _) => (Cow::Owned(a.like(&b)?), b),
            _ => (a, b),
        };
        // A value is ordered against a literal, and not the other way round.
        let order = || {
            if matches!(left, Expr::Literal(_)) { b.order(&a).map(Ordering::reverse) } else { a.order(&b) }
        };
        let equal = || a.equals(&b).and(b.equals(&a));
        match op {
            Comparison::Equal => equal(),
            Comparison::NotEqual => equal().map(|equal| !equal),
            Comparison::Less => order().map(Ordering::is_lt),
            Comparison::LessOrEqual => order().map(Ordering::is_le),
            Comparison::Greater => order().map(Ordering::is_gt),
            Comparison::GreaterOrEqual => order().map(Ordering::is_ge),
        }
    }

    fn value(&self, expr: &Expr) -> Option<Cow<'_, Value>> {
        // Stores differ in what they compute from a null.
        let plain = |operand: &Expr| match self.value(operand)?.into_owned() {
            Value::Plain(literal) => Some(literal),
            _ => None,
        };
        let literal = match expr {
            Expr::Property(name) => {
                return (self.values)(name).filter(|value| **value != Value::Unknown).map(Cow::Borrowed);
            }
            Expr::Time(time) => return Some(Cow::Owned(Value::Time(*time))),
            Expr::Literal(literal) => literal.clone(),
            Expr::Arithmetic { op, operands } => calculate(*op, &plain(&operands.0)?, &plain(&operands.1)?)?,
            Expr::Function { name, arguments } => {
                call(name, &arguments.iter().map(plain).collect::<Option<Vec<_>>>()?)?
            }
            Expr::Period(_) | Expr::Geometry(_) | Expr::Placeholder(_) => return None,
        };
        Some(Cow::Owned(Value::Plain(literal)))
    }

    fn spatial(&self, op: Spatial, left: &Expr, right: &Expr) -> Option<bool> {
        let (op, column, fixed) = match (left, right) {
            (column, Expr::Geometry(fixed)) => (op, column, fixed),
            (Expr::Geometry(fixed), column) => (op.converse(), column, fixed),
            _ => return None,
        };
        let value = self.value(column)?;
        let Value::Geometry(new, crs) = &*value else { return None };
        let fixed = fixed.in_crs(*crs).ok()?.shape.to_geo()?;
        let is_sound =
            |shape: &geo::Geometry| shape.coords_count() <= MAX_RELATED_VERTICES && shape.is_valid();
        let matrix = || (is_sound(new) && is_sound(&fixed)).then(|| new.relate(&fixed));
        match op {
            Spatial::Intersects => Some(new.intersects(&fixed)),
            Spatial::Disjoint => Some(!new.intersects(&fixed)),
            // Some stores compare only the bounds.
            Spatial::Bbox => {
                let exactly = new.intersects(&fixed);
                (exactly == new.bounding_rect()?.intersects(&fixed.bounding_rect()?)).then_some(exactly)
            }
            Spatial::Equals => Some(matrix()?.is_equal_topo()),
            Spatial::Touches => Some(matrix()?.is_touches()),
            Spatial::Crosses => Some(matrix()?.is_crosses()),
            Spatial::Within => Some(matrix()?.is_within()),
            Spatial::Contains => Some(matrix()?.is_contains()),
            Spatial::Overlaps => Some(matrix()?.is_overlaps()),
        }
    }
}

impl Temporal {
    /// The comparisons that together say the same, for the operators that ECQL has.
    pub(super) fn as_comparisons(self, left: &Expr, right: &Expr) -> Option<Vec<Filter>> {
        let compare = |op, time| Filter::compare(op, left.clone(), Expr::Time(time));
        let (begin, end) = match right {
            Expr::Time(time) => (*time, *time),
            Expr::Period(period) => **period,
            _ => return None,
        };
        match self {
            Self::Before => Some(vec![compare(Comparison::Less, begin)]),
            Self::After => Some(vec![compare(Comparison::Greater, end)]),
            Self::During => Some(vec![compare(Comparison::Greater, begin), compare(Comparison::Less, end)]),
            Self::Equals if begin == end => Some(vec![compare(Comparison::Equal, begin)]),
            _ => None,
        }
    }
}

/// One false answer decides, whatever else is unknown.
fn all(answers: impl IntoIterator<Item = Option<bool>>) -> Option<bool> {
    let mut all = Some(true);
    for answer in answers {
        match answer {
            Some(false) => return answer,
            Some(true) => {}
            None => all = None,
        }
    }
    all
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::area::Crs;

    fn given(filter: &str) -> String {
        let values = [
            ("text", Value::of_type("string", "Blue_7")),
            ("code", Value::of_type("string", "05")),
            ("n", Value::of_type("int", "10")),
            ("real", Value::of_type("number", "5")),
            ("odd", Value::of_type("int", "1.7")),
            ("flag", Value::of_type("boolean", "1")),
            ("day", Value::of_type("date", "2024-06-10")),
            ("at", Value::of_type("date-time", "2024-06-10T01:00:00+02:00")),
            ("none", Value::Null),
            ("geom", Value::Geometry(geo::Point::new(1.0, 1.0).into(), Crs::WGS84)),
        ];
        let value = |name: &str| values.iter().find(|(column, _)| *column == name).map(|(_, value)| value);
        Filter::from_ecql(filter).unwrap().given(value).to_ecql().unwrap()
    }

    /// How a condition and its negation come out.
    fn both(filter: &str) -> [String; 2] {
        [given(filter), given(&format!("NOT ({filter})"))]
    }

    #[test]
    fn conditions_on_new_values_are_decided() {
        for filter in [
            "text IN ('x', 'Blue_7') AND text LIKE 'B%e__' AND text ILIKE 'bLUE%' AND text < 'C'",
            "n > '9' AND n = 10.0 AND n / 2 + 1 BETWEEN 6 AND 7.5 AND real < 5.5 AND strLength(text) = 6",
            "flag = true AND flag = 'true' AND code <> 6",
            "none IS NULL AND none <> 'x' AND none NOT IN (1) AND NOT (none < 1) AND none NOT LIKE '%'",
            "day = 2024-06-10 AND day > '2024-06-09' AND day DURING 2024-06-01T00:00:00Z/P1M",
            "at TEQUALS 2024-06-09T23:00:00Z",
            "WITHIN(geom, ENVELOPE(0, 2, 2, 0)) AND CONTAINS(ENVELOPE(0, 2, 2, 0), geom) AND BBOX(geom, 0, 0, 1, 1)",
            "INTERSECTS(geom, SRID=3857;ENVELOPE(100000, 120000, 120000, 100000))",
            "odd = 1 OR n = 10",
        ] {
            assert_eq!(both(filter), ["INCLUDE", "EXCLUDE"], "{filter}");
        }
    }

    #[test]
    fn what_depends_on_the_store_grants_nothing() {
        for filter in [
            "odd = 1",
            "text = 'blue_7'",
            "text IN ('Blue_7 ')",
            "text LIKE 'blue%'",
            "text < 'a'",
            "code = 5",
            "n / 4 = 2",
            "none + 1 = 2",
            "day AFTER 2024-06-09T23:00:00Z",
            "strMatches(text, '.*') = true",
            "DWITHIN(geom, POINT(1 1), 5, meters)",
            "none = kept",
            "none AFTER 2024-06-09T23:00:00Z",
            "n < 10.5",
            "10.5 = n",
        ] {
            assert_eq!(both(filter), ["EXCLUDE", "EXCLUDE"], "{filter}");
        }
    }

    #[test]
    fn conditions_on_other_columns_remain() {
        assert_eq!(given("n = 10 AND kept = 1 AND IN ('a.1')"), r#""kept" = 1 AND IN ('a.1')"#);
        assert_eq!(given("n = 9 OR NOT (n + 1 > kept)"), r#"NOT ((10 + 1) > "kept")"#);
        assert_eq!(given("n = 9 AND kept = 1"), "EXCLUDE");
    }
}
