//! Keeps GeoServer from taking one condition for another.
//!
//! Of two conditions in an `And` that it finds equal, GeoServer drops one, which may be a rule's. It finds `a = 7` equal to
//! `a = '007'`, and it overlooks `matchCase` and units. So a condition that could pass for an earlier one is written as
//! `(c OR x) AND NOT x`, where `x` never holds. However that is flattened or negated, `c` does not stand alone. Limits
//! come first in a filter.

use std::borrow::Cow;
use std::collections::HashMap;
use std::convert::Infallible;
use std::hash::{BuildHasher, Hash, RandomState};
use std::mem::discriminant;

use geo::BoundingRect;

use super::{Comparison, Expr, Filter, Literal, Matching, Shape, Spatial};

/// An `x` is `a < a`, and with it one set of these.
const MARKS: [Comparison; 3] = [Comparison::Greater, Comparison::LessOrEqual, Comparison::GreaterOrEqual];
const LAST_SET: usize = 8;

/// Constants that GeoServer may convert into each other.
#[derive(Hash)]
enum Class<'a> {
    Number(i32),
    Text(&'a str),
    Time,
    /// With the spatial operator, since different ones are never equal.
    Bounds(Option<u8>, [u64; 4]),
}

/// Within a class, it tells constants of one kind apart.
#[derive(Hash)]
enum Kind<'a> {
    /// What is lost when it is cut to 32 bits.
    Integer(i64),
    Decimal,
    Boolean,
    Text,
    /// Filter 1.0 reads it as a number.
    Numeral(&'a str),
    Time,
    /// With its CRS.
    Envelope(Option<&'a str>),
    Geometry(Option<&'a str>),
}

/// What a predicate tests, and what against.
#[derive(Default)]
struct Parts<'a> {
    /// Its columns, and the functions that are applied to them.
    subject: Vec<Cow<'a, str>>,
    constants: Vec<&'a Expr>,
    column: Option<&'a str>,
}

#[derive(Default)]
struct Seen {
    keys: RandomState,
    /// How many predicates compare each subject.
    subjects: HashMap<u64, usize>,
    /// The first kind in each class of each subject.
    kinds: HashMap<u64, u64>,
    /// For each subject, the set of marks of each way to differ.
    sets: HashMap<u64, HashMap<u64, usize>>,
}

impl Filter {
    /// The same filter as it is written for GeoServer.
    pub fn told_apart(&self) -> Cow<'_, Filter> {
        let mixes_kinds = |it: &Filter| matches!(it, Filter::In { list, .. } if has_confusable_items(list));
        if !self.predicates().into_iter().any(mixes_kinds) {
            return self.with_marks().map_or(Cow::Borrowed(self), Cow::Owned);
        }
        let Ok(apart) = self.try_map_predicates::<Infallible>(&mut |predicate| match predicate {
            Filter::In { value, list } if mixes_kinds(predicate) => Ok(Filter::any(
                list.iter().map(|it| Filter::compare(Comparison::Equal, value.clone(), it.clone())),
            )),
            other => Ok(other.clone()),
        });
        Cow::Owned(apart.with_marks().unwrap_or(apart))
    }

    /// `None` if it needs none.
    fn with_marks(&self) -> Option<Filter> {
        let predicates = self.predicates();
        if predicates.len() < 2 {
            return None;
        }
        let (mut seen, parts) = (Seen::default(), Vec::from_iter(predicates.iter().map(|it| Parts::of(it))));
        for (predicate, parts) in predicates.iter().zip(&parts) {
            let count = seen.subjects.entry(seen.keys.hash_one(&parts.subject)).or_default();
            *count += usize::from(compares(predicate));
        }
        let sets: Vec<_> = predicates.iter().zip(&parts).map(|(it, parts)| seen.set_for(it, parts)).collect();
        if sets.iter().all(|set| *set == 0) {
            return None;
        }
        let mut sets = sets.into_iter();
        let mut mark =
            |predicate: &Filter| Ok::<_, Infallible>(marked(predicate, sets.next().unwrap_or_default()));
        self.try_map_predicates(&mut mark).ok()
    }
}

/// GeoServer reads a list as one comparison for each item.
fn has_confusable_items(list: &[Expr]) -> bool {
    if list.windows(2).all(
        |pair| matches!(pair, [Expr::Literal(a), Expr::Literal(b)] if discriminant(a) == discriminant(b)),
    ) {
        return false;
    }
    let (keys, mut first) = (RandomState::new(), HashMap::new());
    list.iter().filter_map(|item| classify(item, None)).any(|(classes, kind)| {
        let kind = keys.hash_one(kind);
        classes.into_iter().any(|class| *first.entry(keys.hash_one(class)).or_insert(kind) != kind)
    })
}

impl Seen {
    /// The marks that set a predicate apart from those before it. Zero is none.
    fn set_for(&mut self, predicate: &Filter, parts: &Parts) -> usize {
        let subject = self.keys.hash_one(&parts.subject);
        let is_alone = self.subjects.get(&subject).is_none_or(|count| *count < 2);
        if is_alone || !compares(predicate) {
            return 0;
        }
        let (options, mut difference) = (self.keys.hash_one(options(predicate)), None);
        // Each item of a list is a comparison of its own, and so is each end of a range under a `Not`.
        let items = match predicate {
            Filter::In { list, .. } => list.len(),
            Filter::Between { .. } => 2,
            _ => 1,
        };
        let last_place = parts.constants.len().saturating_sub(items);
        let mut check = |at: usize, class: Option<Class>, kind: u64| {
            let class = class.map(|class| self.keys.hash_one((subject, at.min(last_place), class)));
            if class.is_none_or(|class| *self.kinds.entry(class).or_insert(kind) != kind) {
                difference = Some(self.keys.hash_one((difference, at, kind)));
            }
        };
        let keys = self.keys.clone();
        for (at, constant) in parts.constants.iter().enumerate() {
            let op = if let Filter::Spatial { op, .. } = predicate { Some(*op) } else { None };
            match classify(constant, op) {
                Some((classes, kind)) => {
                    let kind = keys.hash_one((kind, options));
                    classes.into_iter().for_each(|class| check(at, Some(class), kind));
                }
                // GeoServer works it out, to what we do not know.
                None => check(at, None, keys.hash_one((format!("{constant:?}"), options))),
            }
        }
        if parts.constants.is_empty() {
            check(0, Some(Class::Text("")), options);
        }
        let Some(difference) = difference else { return 0 };
        let sets = self.sets.entry(subject).or_default();
        let next = LAST_SET.min(sets.len() + 1);
        *sets.entry(difference).or_insert(next)
    }
}

impl<'a> Parts<'a> {
    fn of(predicate: &'a Filter) -> Self {
        let mut parts = Self::default();
        predicate.operands().into_iter().for_each(|operand| parts.add(operand));
        if let Filter::Like { pattern, .. } = predicate {
            parts.subject.push(format!("{pattern:?}").into());
        }
        parts
    }

    fn add(&mut self, expression: &'a Expr) {
        let is_constant = expression.find(&mut |it| matches!(it, Expr::Property(_)).then_some(())).is_none();
        match expression {
            _ if is_constant => self.constants.push(expression),
            Expr::Property(name) => {
                self.column = self.column.or(Some(name.as_str()).filter(|name| !name.is_empty()));
                // GeoServer reads `other:name[1]` as `name`.
                let path = name.split('[').next().unwrap_or(name).trim();
                self.subject.push(path.rsplit([':', '/', '.']).next().unwrap_or(path).to_lowercase().into());
            }
            Expr::Function { name, arguments } => {
                self.subject.push(name.to_lowercase().into());
                arguments.iter().for_each(|argument| self.add(argument));
            }
            Expr::Arithmetic { operands, .. } => {
                self.add(&operands.0);
                self.add(&operands.1);
            }
            _ => {}
        }
    }
}

fn compares(predicate: &Filter) -> bool {
    matches!(predicate, Filter::Like { .. }) || predicate.operands().len() > 1
}

/// What GeoServer overlooks when it compares two predicates.
fn options(predicate: &Filter) -> impl Hash {
    match predicate {
        Filter::Compare { matching: Matching { ignore_case, action }, .. } => {
            (*ignore_case, *action as u8, "")
        }
        Filter::Like { match_case, .. } => (!match_case, 0, ""),
        Filter::Distance { units, .. } => (false, 0, units.as_str()),
        _ => (false, 0, ""),
    }
}

/// `None` for a constant that has to be worked out.
fn classify(constant: &Expr, op: Option<Spatial>) -> Option<(Vec<Class<'_>>, Kind<'_>)> {
    // Java cuts a number to 32 bits in either way.
    let cut = |number: f64| [Class::Number(number as i32), Class::Number(number as i64 as i32)];
    Some(match constant {
        Expr::Literal(Literal::Integer(whole)) => {
            (vec![Class::Number(*whole as i32)], Kind::Integer(whole.wrapping_sub(i64::from(*whole as i32))))
        }
        Expr::Literal(Literal::Decimal(number)) => (cut(*number).into(), Kind::Decimal),
        Expr::Literal(Literal::Boolean(holds)) => (vec![Class::Number(i32::from(*holds))], Kind::Boolean),
        Expr::Literal(Literal::Text(text)) => {
            let plain = text.trim();
            let truth = ["false", "true"].iter().position(|word| plain.eq_ignore_ascii_case(word));
            let numerals = [plain, plain.split('.').next().unwrap_or(plain)];
            let numbers =
                numerals.iter().filter_map(|it| it.trim_end_matches(['d', 'D', 'f', 'F']).parse().ok());
            let classes: Vec<_> = numbers.chain(truth.map(|truth| truth as f64)).flat_map(cut).collect();
            let is_date =
                plain.split_once('-').is_some_and(|(year, _)| year.len() == 4 && year.parse::<u16>().is_ok());
            match classes.is_empty() {
                true => (vec![if is_date { Class::Time } else { Class::Text(text) }], Kind::Text),
                // That is how XML spells one.
                false if matches!(text.as_str(), "true" | "false") => (classes, Kind::Boolean),
                // Two fractions that are spelt in the usual way differ as text and as numbers.
                false if text.parse().is_ok_and(|it: f64| it.fract() != 0.0 && it.to_string() == *text) => {
                    (classes, Kind::Numeral(""))
                }
                false => (classes, Kind::Numeral(text)),
            }
        }
        Expr::Time(_) | Expr::Period(_) => (vec![Class::Time], Kind::Time),
        Expr::Geometry(geometry) => {
            let corners = geometry
                .shape
                .vertices()
                .bounding_rect()
                .map(|it| [it.min().x, it.min().y, it.max().x, it.max().y]);
            let is_envelope = op != Some(Spatial::Bbox) && matches!(geometry.shape, Shape::Envelope(..));
            let class = Class::Bounds(
                op.map(|op| op as u8),
                corners.unwrap_or_default().map(|edge| (edge + 0.0).to_bits()),
            );
            (vec![class], if is_envelope { Kind::Envelope } else { Kind::Geometry }(geometry.srs.as_deref()))
        }
        _ => return None,
    })
}

fn marked(predicate: &Filter, set: usize) -> Filter {
    let (parts, predicate) = (Parts::of(predicate), predicate.clone());
    let Some(column) = parts.column.map(|name| Expr::Property(name.into())) else { return predicate };
    let is_like_a_mark =
        matches!(predicate, Filter::Compare { left: Expr::Property(_), right: Expr::Property(_), .. })
            && parts.subject.first() == parts.subject.last();
    if is_like_a_mark {
        // With a mark of its own, a client could spell what is written here for a rule.
        let either = Filter::any(MARKS.map(|op| Filter::compare(op, column.clone(), column.clone())));
        return Filter::any([predicate.clone(), predicate.and(either)]);
    }
    let Some(set) = set.checked_sub(1) else { return predicate };
    let more = MARKS.into_iter().enumerate().filter(|(bit, _)| set >> bit & 1 == 1).map(|(_, op)| op);
    let each = [Comparison::Less].into_iter().chain(more);
    let never = Filter::all(each.map(|op| Filter::compare(op, column.clone(), column.clone())));
    Filter::any([predicate, never.clone()]).and(never.negated())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(ecql: &str) -> Filter {
        Filter::from_ecql(ecql).unwrap().told_apart().into_owned()
    }

    #[test]
    fn a_condition_that_could_pass_for_an_earlier_one_is_marked() {
        for (rule, asked) in [
            ("a = '007'", "a = 7"),
            ("a > 1.5", "a > strLength('x')"),
            ("a > 5000000000", "a > 705032704"),
            ("a LIKE 'op%'", "a ILIKE 'op%'"),
            ("a = 1", "a = true"),
            ("a <> 7", "a > 7.5"),
            ("a NOT BETWEEN 1 AND '12'", "a > 12"),
            ("INTERSECTS(a, POINT(1 1))", "INTERSECTS(a, SRID=3857;POINT(1 1))"),
            ("a > '2024-05-01'", "a > 2024-05-01T00:00:00Z"),
            ("DWITHIN(a, POINT(1 1), 5, meters)", "DWITHIN(a, POINT(1 1), 5, kilometers)"),
        ] {
            let expected =
                Filter::from_ecql(&format!("{rule} AND ({asked} OR a < a) AND NOT a < a")).unwrap();
            assert_eq!(written(&format!("{rule} AND {asked}")), expected, "{asked}");
        }
    }

    #[test]
    fn an_envelope_could_pass_for_an_area_with_its_bounds() {
        let envelope = "<Intersects><PropertyName>a</PropertyName><gml:Box><gml:coordinates>0,0 1,1</gml:coordinates></gml:Box></Intersects>";
        let area = Filter::from_ecql("INTERSECTS(a, POLYGON((0 0,1 0,1 1,0 0)))").unwrap();
        let both = area.and(Filter::list_from_xml(envelope).unwrap().remove(0));
        assert_eq!(both.told_apart().predicates().len(), 4);
    }

    #[test]
    fn a_marked_condition_cannot_be_spelt_by_a_client() {
        let Filter::And(parts) = written("a > 2*5 AND (a > 10 OR a < a)") else { panic!() };
        assert_eq!(Vec::from_iter(parts.iter().map(|part| part.predicates().len())), [2, 1, 6]);
    }

    #[test]
    fn the_items_of_a_list_are_told_apart() {
        let expected = Filter::from_ecql("NOT (a = 0 OR ((a = -0.75 OR a < a) AND NOT a < a))").unwrap();
        assert_eq!(written("a NOT IN (0, -0.75)"), expected);
    }

    #[test]
    fn other_conditions_are_left_as_they_are() {
        for same in [
            "a > 1 AND a < 5 AND a <> 1 AND b > 1.5 AND a IS NOT NULL",
            "a = 'x' AND a ILIKE 'x%' AND a IN ('01', '02', 'y')",
            "a > 2*5 AND b > 10",
            "a > 2024-05-01T00:00:00Z AND a < 2024-06-01T00:00:00Z",
            "INTERSECTS(a, SRID=4326;POLYGON((0 0,1 0,1 1,0 0))) AND BBOX(a,0,0,1,1)",
        ] {
            assert_eq!(written(same), Filter::from_ecql(same).unwrap());
        }
    }
}
