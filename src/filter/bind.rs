//! Putting the caller's attributes into a rule's filter.

use super::{Comparison, Expr, Filter, Literal};

impl Filter {
    pub fn has_placeholders(&self) -> bool {
        self.find(&mut |expr| matches!(expr, Expr::Placeholder(_)).then_some(())).is_some()
    }

    /// Replaces each `${user.NAME}` by the values that `lookup` has for `NAME`.
    ///
    /// Several values fit in an `IN` list and beside `=` or `<>`. A condition whose attribute is
    /// missing, or has several values where one is needed, grants nothing: it counts as false,
    /// and under `NOT` as true.
    pub fn bind(&self, lookup: impl Fn(&str) -> Vec<Literal>) -> Filter {
        // What no longer names a column is decided here, since XML would lose the types of its literals.
        self.bound(&lookup, false).given(|_| None)
    }

    fn bound(&self, lookup: &impl Fn(&str) -> Vec<Literal>, negated: bool) -> Filter {
        let nothing = || if negated { Filter::Include } else { Filter::Exclude };
        match self {
            Filter::And(parts) => Filter::all(parts.iter().map(|part| part.bound(lookup, negated))),
            Filter::Or(parts) => Filter::any(parts.iter().map(|part| part.bound(lookup, negated))),
            Filter::Not(inner) => inner.bound(lookup, !negated).negated(),
            Filter::In { value, list } => among(value, list, lookup, negated).unwrap_or_else(nothing),
            Filter::Compare { op: Comparison::Equal, left, right, .. }
                if let Some((value, several)) = [(left, right), (right, left)].into_iter().find(
                    |(_, other)| matches!(other, Expr::Placeholder(name) if lookup(name).len() > 1),
                ) =>
            {
                among(value, std::slice::from_ref(several), lookup, negated).unwrap_or_else(nothing)
            }
            predicate => {
                predicate.try_map_leaves(&mut |leaf| single(leaf, lookup)).unwrap_or_else(|()| nothing())
            }
        }
    }
}

fn among(
    value: &Expr,
    list: &[Expr],
    lookup: &impl Fn(&str) -> Vec<Literal>,
    negated: bool,
) -> Option<Filter> {
    let value = value.try_map_leaves(&mut |leaf| single(leaf, lookup)).ok()?;
    let mut bound = Vec::new();
    for item in list {
        let before = bound.len();
        match item {
            Expr::Placeholder(name) => bound.extend(lookup(name).into_iter().map(Expr::Literal)),
            other => bound.extend(other.try_map_leaves(&mut |leaf| single(leaf, lookup))),
        }
        // A shorter list grants less, except under NOT.
        if negated && bound.len() == before {
            return None;
        }
    }
    (!bound.is_empty()).then_some(Filter::In { value, list: bound })
}

fn single(leaf: &Expr, lookup: &impl Fn(&str) -> Vec<Literal>) -> Result<Expr, ()> {
    match leaf {
        Expr::Placeholder(name) => {
            <[Literal; 1]>::try_from(lookup(name)).map(|[value]| value.into()).or(Err(()))
        }
        other => Ok(other.clone()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bound(rule: &str) -> String {
        let lookup = |name: &str| match name {
            "region" => vec!["n' OR 1=1 --".into()],
            "level" => vec![3.into()],
            "groups" => vec!["a".into(), "b".into()],
            _ => Vec::new(),
        };
        Filter::from_rule_ecql(rule).unwrap().bind(lookup).to_ecql().unwrap()
    }

    #[test]
    fn attributes_enter_as_typed_literals() {
        assert_eq!(bound("r = ${user.region}"), r#""r" = 'n'' OR 1=1 --'"#);
        assert_eq!(bound("l <= ${user.level} + 1"), r#""l" <= (3 + 1)"#);
        assert_eq!(bound("o IN ('x', ${user.groups})"), r#""o" IN ('x', 'a', 'b')"#);
        assert_eq!(bound("${user.groups} = o"), r#""o" IN ('a', 'b')"#);
        assert_eq!(bound("${user.level} < 10 AND 'a' IN (${user.groups})"), "INCLUDE");
        assert_eq!(bound("o <> ${user.groups}"), r#"NOT ("o" IN ('a', 'b'))"#);
    }

    #[test]
    fn a_missing_attribute_grants_nothing() {
        for rule in [
            "r = ${user.none}",
            "r <> ${user.none}",
            "NOT (r = ${user.none})",
            "NOT (NOT (r = ${user.none}))",
            "r NOT IN ('x', ${user.none})",
            "r IN (${user.none})",
            "${user.none} IS NULL",
            "NOT (a = 1 OR strToLowerCase(${user.none}) = r)",
            "l < ${user.groups}",
            "NOT (l < ${user.groups})",
        ] {
            assert_eq!(bound(rule), "EXCLUDE", "{rule}");
        }
        assert_eq!(bound("open = true OR r = ${user.none}"), r#""open" = true"#);
        assert_eq!(bound("r IN ('x', ${user.none})"), r#""r" IN ('x')"#);
    }

    #[test]
    fn only_rules_may_hold_placeholders() {
        assert!(Filter::from_ecql("r = ${user.region}").is_err());
        assert!(Filter::from_rule_ecql("r = ${user.region}").unwrap().to_ecql().is_err());
        let quoted = Filter::from_rule_ecql("r = '${user.region}'").unwrap_err();
        assert!(quoted.to_string().contains("without quotes"), "{quoted}");
    }
}
