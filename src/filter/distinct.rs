//! Keeps GeoServer from taking one condition for another.
//!
//! Of two conditions in an `And` that it finds equal, GeoServer drops either, and that may be a rule's. It converts one
//! constant to the other's type, so that `a = 7` equals `a = '007'` and a number a date, and it overlooks `matchCase`, units
//! and systems. So a condition that could pass for an earlier one is written as `(c OR x) AND NOT x`, where `x` is a
//! contradiction. However that is flattened or negated, `c` does not stand alone.

use std::borrow::Cow;
use std::collections::HashMap;
use std::convert::Infallible;
use std::hash::{BuildHasher, Hash, RandomState};
use std::mem::discriminant;

use geo::BoundingRect;

use super::{Comparison, Expr, Filter, Literal, Matching, Shape};

/// An `x` is `a < a AND a > a AND NOT a IS NULL`. One set of these tells it from others.
const OPERATORS: [Comparison; 3] = [Comparison::LessOrEqual, Comparison::GreaterOrEqual, Comparison::Equal];
const LAST_SET: usize = 8;

/// Any constant of one type may pass for any of another. We do not predict those conversions.
#[derive(Hash)]
enum Type {
    Number,
    Boolean,
    Text,
    Time,
    Geometry,
    /// It passes for each geometry that it bounds.
    Envelope,
}

/// Constants of one type that may pass for each other.
#[derive(Hash)]
enum Class<'a> {
    /// Each constant is in this one too, with its [`Type`] as its kind.
    Any,
    Number(i32),
    Text(&'a str),
    Time,
    /// Its ranges in either order, since a CRS may have its axes swapped when it is written.
    Bounds([[u64; 2]; 2]),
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
    Geometry(Option<&'a str>),
}

/// What a predicate tests, and what against.
#[derive(Default)]
struct Parts<'a> {
    /// Its columns, the functions that are applied to them, and a spatial operator.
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
    /// For each subject, the set of [`OPERATORS`] for each way to differ.
    sets: HashMap<u64, HashMap<u64, usize>>,
}

impl Filter {
    /// The same filter as it is written for GeoServer.
    pub fn disambiguated(&self) -> Cow<'_, Filter> {
        let mixes_kinds = |it: &Filter| matches!(it, Filter::In { list, .. } if has_confusable_items(list));
        if !self.predicates().into_iter().any(mixes_kinds) {
            return self.with_contradictions().map_or(Cow::Borrowed(self), Cow::Owned);
        }
        let Ok(apart) = self.try_map_predicates::<Infallible>(&mut |predicate| match predicate {
            Filter::In { value, list } if mixes_kinds(predicate) => Ok(Filter::any(
                list.iter().map(|it| Filter::compare(Comparison::Equal, value.clone(), it.clone())),
            )),
            other => Ok(other.clone()),
        });
        Cow::Owned(apart.with_contradictions().unwrap_or(apart))
    }

    /// `None` if it needs none.
    fn with_contradictions(&self) -> Option<Filter> {
        let predicates = self.predicates();
        if predicates.len() < 2 {
            return None;
        }
        let (mut seen, parts) = (Seen::default(), Vec::from_iter(predicates.iter().map(|it| Parts::of(it))));
        for (predicate, parts) in predicates.iter().zip(&parts) {
            let count = seen.subjects.entry(seen.keys.hash_one(&parts.subject)).or_default();
            *count += usize::from(parts.compares(predicate));
        }
        let sets: Vec<_> = predicates.iter().zip(&parts).map(|(it, parts)| seen.set_for(it, parts)).collect();
        if sets.iter().all(|set| *set == 0) {
            return None;
        }
        let mut each = parts.iter().zip(sets);
        self.try_map_predicates(&mut |predicate| {
            each.next().map(|(parts, set)| with_contradiction(predicate, parts, set)).ok_or(())
        })
        .ok()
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
    list.iter().filter_map(classify).any(|(_, classes, kind)| {
        let kind = keys.hash_one(kind);
        classes.into_iter().any(|class| *first.entry(keys.hash_one(class)).or_insert(kind) != kind)
    })
}

impl Seen {
    /// Which contradiction sets a predicate apart from those before it. Zero is none.
    fn set_for(&mut self, predicate: &Filter, parts: &Parts) -> usize {
        let subject = self.keys.hash_one(&parts.subject);
        let is_alone = self.subjects.get(&subject).is_none_or(|count| *count < 2);
        if is_alone || !parts.compares(predicate) {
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
            match classify(constant) {
                Some((of_type, classes, kind)) => {
                    check(at, Some(Class::Any), keys.hash_one(of_type));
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
        match predicate {
            Filter::Like { pattern, .. } => parts.subject.push(format!("{pattern:?}").into()),
            Filter::Spatial { op, .. } => parts.subject.push(op.name().into()),
            _ => {}
        }
        parts
    }

    /// Whether it depends on a row, and on more than whether a column is null.
    fn compares(&self, predicate: &Filter) -> bool {
        !self.subject.is_empty()
            && (matches!(predicate, Filter::Like { .. })
                || !self.constants.is_empty()
                || predicate.operands().len() > 1)
    }

    fn add(&mut self, expression: &'a Expr) {
        let reads_row = |it: &Expr| match it {
            Expr::Function { name, arguments } => {
                arguments.is_empty() || name.eq_ignore_ascii_case("property")
            }
            other => matches!(other, Expr::Property(_)),
        };
        match expression {
            _ if expression.find(&mut |it| reads_row(it).then_some(())).is_none() => {
                self.constants.push(expression)
            }
            Expr::Property(name) => {
                self.column = self.column.or(Some(name.as_str()).filter(|name| !name.is_empty()));
                self.subject.push(column_key(name).into());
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

/// The same for all spellings of a column. GeoServer reads `other:name[1]` as `name`.
pub fn column_key(spelling: &str) -> String {
    let path = spelling.split('[').next().unwrap_or(spelling).trim();
    path.rsplit([':', '/', '.']).next().unwrap_or(path).to_lowercase()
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
fn classify(constant: &Expr) -> Option<(Type, Vec<Class<'_>>, Kind<'_>)> {
    Some(match constant {
        Expr::Literal(Literal::Integer(whole)) => {
            let lost = whole.wrapping_sub(i64::from(*whole as i32));
            (Type::Number, vec![Class::Number(*whole as i32)], Kind::Integer(lost))
        }
        Expr::Literal(Literal::Decimal(number)) => (Type::Number, cut(*number).into(), Kind::Decimal),
        Expr::Literal(Literal::Boolean(holds)) => {
            (Type::Boolean, vec![Class::Number(i32::from(*holds))], Kind::Boolean)
        }
        Expr::Literal(Literal::Text(text)) => classify_text(text),
        Expr::Time(_) | Expr::Period(_) => (Type::Time, vec![Class::Time], Kind::Time),
        Expr::Geometry(geometry) => {
            let is_envelope = matches!(geometry.shape, Shape::Envelope(..));
            let bounds = geometry.shape.vertices().bounding_rect();
            let ranges =
                bounds.map(|it| [[it.min().x, it.max().x], [it.min().y, it.max().y]]).unwrap_or_default();
            let [one, other] = ranges.map(|range| range.map(|edge| (edge + 0.0).to_bits()));
            let class = Class::Bounds([one.min(other), one.max(other)]);
            let kind = Kind::Geometry(geometry.srs.as_deref());
            (if is_envelope { Type::Envelope } else { Type::Geometry }, vec![class], kind)
        }
        _ => return None,
    })
}

/// XML has only text, so one that is a number or a truth value in its usual spelling has that type.
fn classify_text(text: &str) -> (Type, Vec<Class<'_>>, Kind<'_>) {
    let plain = text.trim();
    let truth = ["false", "true"].iter().position(|word| plain.eq_ignore_ascii_case(word));
    let numerals = [plain, plain.split('.').next().unwrap_or(plain)];
    let numbers = numerals.iter().filter_map(|it| it.trim_end_matches(['d', 'D', 'f', 'F']).parse().ok());
    let classes: Vec<_> = numbers.chain(truth.map(|truth| truth as f64)).flat_map(cut).collect();
    let is_date =
        plain.split_once('-').is_some_and(|(year, _)| year.len() == 4 && year.parse::<u16>().is_ok());
    match text.parse().ok().filter(|it: &f64| it.is_finite() && it.to_string() == text) {
        _ if classes.is_empty() => {
            (Type::Text, vec![if is_date { Class::Time } else { Class::Text(text) }], Kind::Text)
        }
        _ if matches!(text, "true" | "false") => (Type::Boolean, classes, Kind::Boolean),
        // Two such fractions differ as text and as numbers.
        Some(number) => (Type::Number, classes, Kind::Numeral(if number.fract() == 0.0 { text } else { "" })),
        None => (Type::Text, classes, Kind::Numeral(text)),
    }
}

/// Java cuts a number to 32 bits in either way.
fn cut(number: f64) -> [Class<'static>; 2] {
    [Class::Number(number as i32), Class::Number(number as i64 as i32)]
}

fn with_contradiction(predicate: &Filter, parts: &Parts, set: usize) -> Filter {
    let predicate = predicate.clone();
    let with_itself =
        |op, name: &str| Filter::compare(op, Expr::Property(name.into()), Expr::Property(name.into()));
    if let Filter::Compare { left: Expr::Property(name), right: Expr::Property(_), .. } = &predicate
        && parts.subject.first() == parts.subject.last()
    {
        // With a contradiction of its own, a client could spell what is written here for a rule.
        let either = Filter::any(OPERATORS.map(|op| with_itself(op, name)));
        return Filter::any([predicate.clone(), predicate.and(either)]);
    }
    let Some(set) = set.checked_sub(1) else { return predicate };
    let more = OPERATORS.into_iter().enumerate().filter(|(bit, _)| set >> bit & 1 == 1).map(|(_, op)| op);
    let never = match parts.column {
        // While GeoServer draws, a line can be less than itself, and `NOT a < a` fails for a null.
        Some(name) => {
            let operators = [Comparison::Less, Comparison::Greater].into_iter().chain(more);
            let has_value = Filter::IsNull(Expr::Property(name.into())).negated();
            Filter::all(operators.map(|op| with_itself(op, name))).and(has_value)
        }
        None => Filter::compare(Comparison::Less, Expr::function("random", []), (-(set as i64)).into()),
    };
    Filter::any([predicate, never.clone()]).and(never.negated())
}

#[cfg(test)]
mod tests {
    use super::*;

    const NEVER: &str = "(a < a AND a > a AND NOT a IS NULL)";

    fn written(ecql: &str) -> Filter {
        Filter::from_ecql(ecql).unwrap().disambiguated().into_owned()
    }

    #[test]
    fn a_condition_that_could_pass_for_an_earlier_one_is_set_apart() {
        for (rule, asked) in [
            ("a = '007'", "a = 7"),
            ("a > 1.5", "a > strLength('x')"),
            ("a > 5000000000", "a > 705032704"),
            ("a LIKE 'op%'", "a ILIKE 'op%'"),
            ("a = 1", "a = true"),
            ("a > 2016-01-01T00:00:00Z", "a > 1451606400000"),
            ("a > 7", "a > '\u{667}'"),
            ("strSubstringStart(a, 1.5) IS NULL", "strSubstringStart(a, 1) IS NULL"),
            ("INTERSECTS(a, POINT(1 2))", "INTERSECTS(a, SRID=3857;POINT(2 1))"),
            ("a <> 7", "a > 7.5"),
            ("a NOT BETWEEN 1 AND '12'", "a > 12"),
            ("INTERSECTS(a, POINT(1 1))", "INTERSECTS(a, SRID=3857;POINT(1 1))"),
            ("a > '2024-05-01'", "a > 2024-05-01T00:00:00Z"),
            ("DWITHIN(a, POINT(1 1), 5, meters)", "DWITHIN(a, POINT(1 1), 5, kilometers)"),
        ] {
            let expected =
                Filter::from_ecql(&format!("{rule} AND ({asked} OR {NEVER}) AND NOT {NEVER}")).unwrap();
            assert_eq!(written(&format!("{rule} AND {asked}")), expected, "{asked}");
        }
    }

    #[test]
    fn so_is_one_that_names_no_column() {
        let asked = "(area(geometry()) > 7 OR random() < 0) AND NOT random() < 0";
        let expected = Filter::from_ecql(&format!("area(geometry()) > 7.5 AND {asked}")).unwrap();
        assert_eq!(written("area(geometry()) > 7.5 AND area(geometry()) > 7"), expected);
    }

    #[test]
    fn an_envelope_could_pass_for_an_area_with_its_bounds() {
        let envelope = "<Intersects><PropertyName>a</PropertyName><gml:Box><gml:coordinates>0,0 1,1</gml:coordinates></gml:Box></Intersects>";
        let area = Filter::from_ecql("INTERSECTS(a, POLYGON((0 0,1 0,1 1,0 0)))").unwrap();
        let both = area.and(Filter::list_from_xml(envelope).unwrap().remove(0));
        assert_eq!(both.disambiguated().predicates().len(), 8);
    }

    #[test]
    fn a_condition_that_is_set_apart_cannot_be_spelt_by_a_client() {
        let Filter::And(parts) = written("a > 2*5 AND (a > 10 OR a < a)") else { panic!() };
        assert_eq!(Vec::from_iter(parts.iter().map(|part| part.predicates().len())), [4, 3, 6]);
    }

    #[test]
    fn the_items_of_a_list_are_disambiguated() {
        let expected =
            Filter::from_ecql(&format!("NOT (a = 0 OR ((a = -0.75 OR {NEVER}) AND NOT {NEVER}))")).unwrap();
        assert_eq!(written("a NOT IN (0, -0.75)"), expected);
    }

    #[test]
    fn other_conditions_are_left_as_they_are() {
        for same in [
            "a > 1 AND a < 5 AND a <> 1 AND b > 1.5 AND a IS NOT NULL",
            "a = 'x' AND a ILIKE 'x%' AND a IN ('01', '02', 'y')",
            "a > 2*5 AND b > 10",
            "BBOX(a,0,0,5,5,'EPSG:4326') AND BBOX(a,0,0,1,1)",
            "a > 2024-05-01T00:00:00Z AND a < 2024-06-01T00:00:00Z",
            "INTERSECTS(a, SRID=4326;POLYGON((0 0,1 0,1 1,0 0))) AND BBOX(a,0,0,1,1)",
        ] {
            assert_eq!(written(same), Filter::from_ecql(same).unwrap());
        }
    }
}
