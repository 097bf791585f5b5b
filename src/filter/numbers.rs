//! GeoServer takes `a > 1` and a later `a > 1.5` for the same condition, and drops the second. `a > 1.0` it tells apart.

use std::borrow::Cow;
use std::collections::HashSet;
use std::convert::Infallible;

use super::{Expr, Filter, Literal};

/// Gives a point to each whole number that a column is compared with, if it is the whole part of another such number.
pub fn with_points(filter: &Filter) -> Cow<'_, Filter> {
    let (predicates, mut whole_parts) = (filter.predicates(), HashSet::new());
    for predicate in &predicates {
        let (operands, column) = (predicate.operands(), column(predicate));
        whole_parts.extend(operands.into_iter().filter_map(|operand| match operand {
            Expr::Literal(Literal::Decimal(number)) if number.fract() != 0.0 => {
                Some((column, *number as i64))
            }
            _ => None,
        }));
    }
    if whole_parts.is_empty() {
        return Cow::Borrowed(filter);
    }
    let mistaken = |column: Option<&str>, operand: &Expr| match operand {
        Expr::Literal(Literal::Integer(whole)) if whole_parts.contains(&(column, *whole)) => Some(*whole),
        _ => None,
    };
    let has_one = |predicate: &&Filter| {
        let column = column(predicate);
        predicate.operands().into_iter().any(|operand| mistaken(column, operand).is_some())
    };
    if !predicates.iter().any(has_one) {
        return Cow::Borrowed(filter);
    }
    let Ok(mended) = filter.try_map_predicates::<Infallible>(&mut |predicate| {
        let column = column(predicate);
        predicate.try_map_operands(|operand| {
            Ok(mistaken(column, operand)
                .map_or_else(|| operand.clone(), |it| Expr::Literal(Literal::Decimal(it as f64))))
        })
    });
    Cow::Owned(mended)
}

fn column(predicate: &Filter) -> Option<&str> {
    predicate.operands().into_iter().find_map(|operand| {
        operand.find(&mut |part| if let Expr::Property(name) = part { Some(name.as_str()) } else { None })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_number_that_would_be_mistaken_changes() {
        for (asked, same) in [
            ("a NOT IN (0, -0.75, 1)", "a NOT IN (0.0, -0.75, 1)"),
            ("a > 1 AND NOT (b > 1 OR a > 1.5)", "a > 1.0 AND NOT (b > 1 OR a > 1.5)"),
            (
                "abs(a) BETWEEN 2 AND 3 OR abs(a) BETWEEN 2.5 AND 3",
                "abs(a) BETWEEN 2.0 AND 3 OR abs(a) BETWEEN 2.5 AND 3",
            ),
            ("a / 2 > 2.5 AND a = 3", "a / 2 > 2.5 AND a = 3"),
        ] {
            let written = Filter::from_ecql(asked).unwrap().to_ecql().unwrap();
            assert_eq!(Filter::from_ecql(&written).unwrap(), Filter::from_ecql(same).unwrap());
        }
    }
}
