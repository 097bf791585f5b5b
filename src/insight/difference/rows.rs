//! Whether one row filter lets through rows that another does not.
//!
//! A column's comparisons with constants cut its values into a few ranges, so one value of each stands for all.
//! Any other condition is tried both as true and as false.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use jiff::civil::DateTime;

use crate::filter::{Comparison, Expr, Filter, Literal};

/// Rows times conditions. This many take some milliseconds.
const MAX_TESTS: usize = 1_000_000;
/// Beyond this, two whole numbers may be the same float.
const EXACT_INTEGERS: u64 = 1 << 52;

pub struct RowDifference {
    pub may_add: bool,
    pub may_remove: bool,
    /// False if the rows that were tried may not all be possible.
    pub is_exact: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Constant<'a> {
    Number(f64),
    Text(&'a str),
    Boolean(bool),
    /// Equal to no other.
    Another,
    Null,
}

struct Row<'a> {
    values: BTreeMap<&'a str, Constant<'a>>,
    /// The other conditions that hold.
    assumed: Vec<&'a Filter>,
}

pub fn compare(old: &Filter, new: &Filter) -> RowDifference {
    let (mut columns, mut others, mut size) = (BTreeMap::<_, Vec<_>>::new(), Vec::new(), 0);
    for predicate in old.predicates().into_iter().chain(new.predicates()) {
        size += predicate.operands().len().max(1);
        match comparison(predicate) {
            Some((column, constants)) => columns.entry(column).or_default().extend(constants),
            None if matches!(predicate, Filter::Include | Filter::Exclude) => {}
            None if others.contains(&predicate) => {}
            None => others.push(predicate),
        }
    }
    let columns: Vec<_> = columns.into_iter().map(|(name, constants)| (name, samples(constants))).collect();
    let choices = columns.iter().map(|(_, samples)| samples.len()).chain(others.iter().map(|_| 2));
    let rows = choices.fold(1, usize::saturating_mul);
    if rows.saturating_mul(size) > MAX_TESTS {
        let lacks =
            |one: &Filter, other: &Filter| other.conjuncts().iter().any(|it| !one.conjuncts().contains(it));
        return RowDifference { may_add: lacks(new, old), may_remove: lacks(old, new), is_exact: false };
    }
    let mut difference = RowDifference { may_add: false, may_remove: false, is_exact: others.is_empty() };
    for mut number in 0..rows {
        let mut pick = |choices: usize| {
            let picked = number % choices;
            number /= choices;
            picked
        };
        let values = columns.iter().filter_map(|(name, all)| Some((*name, *all.get(pick(all.len()))?)));
        let values = values.collect();
        let row = Row { values, assumed: others.iter().copied().filter(|_| pick(2) == 1).collect() };
        let (before, after) = (row.meets(old), row.meets(new));
        difference.may_add |= after && !before;
        difference.may_remove |= before && !after;
    }
    difference
}

/// The column and the constants of a condition that its values alone decide.
fn comparison(predicate: &Filter) -> Option<(&str, Vec<Constant<'_>>)> {
    let orders = match predicate {
        Filter::Compare { matching, .. } if matching.ignore_case => return None,
        Filter::Compare { op, .. } => !matches!(op, Comparison::Equal | Comparison::NotEqual),
        Filter::Between { .. } => true,
        Filter::In { .. } | Filter::IsNull(_) => false,
        _ => return None,
    };
    let mut operands = predicate.operands().into_iter();
    let Expr::Property(column) = operands.next()? else { return None };
    let constants: Vec<_> = operands.map(constant).collect::<Option<_>>()?;
    // The order of texts depends on the store.
    (!orders || constants.iter().all(|it| matches!(it, Constant::Number(_))))
        .then_some((column.as_str(), constants))
}

fn constant(expr: &Expr) -> Option<Constant<'_>> {
    let moment = |text: &str| {
        let time: DateTime = text.strip_suffix('Z').unwrap_or(text).parse().ok()?;
        Some(Constant::Number(time.duration_since(DateTime::default()).as_secs_f64()))
    };
    match expr {
        Expr::Literal(Literal::Integer(number)) => {
            (number.unsigned_abs() < EXACT_INTEGERS).then_some(Constant::Number(*number as f64))
        }
        Expr::Literal(Literal::Decimal(number)) => Some(Constant::Number(*number)),
        Expr::Literal(Literal::Boolean(flag)) => Some(Constant::Boolean(*flag)),
        Expr::Literal(Literal::Text(text)) => {
            Some(text.contains('-').then(|| moment(text)).flatten().unwrap_or(Constant::Text(text)))
        }
        Expr::Time(time) => moment(&time.to_string()),
        _ => None,
    }
}

/// Each constant, and a value of each range that they leave.
fn samples(constants: Vec<Constant<'_>>) -> Vec<Constant<'_>> {
    let (mut numbers, mut all) = (Vec::new(), vec![Constant::Null]);
    for constant in constants {
        match constant {
            Constant::Number(number) => numbers.push(number),
            other if all.contains(&other) => {}
            other => all.push(other),
        }
    }
    numbers.sort_by(f64::total_cmp);
    numbers.dedup();
    all.push(if numbers.is_empty() { Constant::Another } else { Constant::Number(f64::NEG_INFINITY) });
    all.extend(numbers.into_iter().flat_map(|number| [number, number.next_up()]).map(Constant::Number));
    all
}

impl Row<'_> {
    fn meets(&self, filter: &Filter) -> bool {
        match filter {
            Filter::Include => true,
            Filter::Exclude => false,
            Filter::And(parts) => parts.iter().all(|part| self.meets(part)),
            Filter::Or(parts) => parts.iter().any(|part| self.meets(part)),
            Filter::Not(inner) => !self.meets(inner),
            predicate => self.decide(predicate).unwrap_or_else(|| self.assumed.contains(&predicate)),
        }
    }

    fn decide(&self, predicate: &Filter) -> Option<bool> {
        let (column, constants) = comparison(predicate)?;
        let value = *self.values.get(column)?;
        let is = |at: usize, wanted: fn(Ordering) -> bool| match (value, constants.get(at)) {
            (Constant::Number(own), Some(Constant::Number(bound))) => {
                own.partial_cmp(bound).is_some_and(wanted)
            }
            _ => false,
        };
        Some(match predicate {
            Filter::IsNull(_) => value == Constant::Null,
            Filter::Between { .. } => is(0, Ordering::is_ge) && is(1, Ordering::is_le),
            Filter::Compare { op: Comparison::Less, .. } => is(0, Ordering::is_lt),
            Filter::Compare { op: Comparison::LessOrEqual, .. } => is(0, Ordering::is_le),
            Filter::Compare { op: Comparison::Greater, .. } => is(0, Ordering::is_gt),
            Filter::Compare { op: Comparison::GreaterOrEqual, .. } => is(0, Ordering::is_ge),
            Filter::Compare { op: Comparison::NotEqual, .. } => {
                value != Constant::Null && !constants.contains(&value)
            }
            _ => constants.contains(&value),
        })
    }
}
