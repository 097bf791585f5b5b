//! What applying a file changes, in the file's own words and without secrets.

use std::collections::HashSet;
use std::sync::Arc;

use super::table::{Table, quoted};
use crate::policy::{AdminRule, Change, Draft, Listed, Policy, Ranked, Record, Rule, Wkt};
use crate::store::codec::area_of;

const SECRETS: [&str; 2] = ["password_hash", "keys"];
/// A longer area is described and not printed.
const PRINTED_AREA_BYTES: usize = 200;

/// One line for each record that differs, and under a changed one a line for each key.
pub fn describe(draft: &Draft) -> Vec<String> {
    let before = draft.base();
    let same_order =
        before.rules().keeps_order(draft.rules()) && before.admin_rules().keeps_order(draft.admin_rules());
    let (mut lines, mut renumbered) =
        (Vec::new(), renumbered::<Rule>(before, draft) + renumbered::<AdminRule>(before, draft));
    for record in Change::touched(draft.changes()) {
        match (before.counterpart(&record), draft.counterpart(&record)) {
            (old, new) if old == new => {}
            (Some(old), Some(new)) if is_renumbered(&old, &new) && same_order => {}
            (Some(old), Some(new)) => {
                renumbered -= usize::from(is_renumbered(&old, &new));
                lines.extend(changed(&old, &new));
            }
            (old, new) => lines.extend(old.map(|old| whole('-', &old)).or(new.map(|new| whole('+', &new)))),
        }
    }
    let order = if same_order { ", in the same order" } else { "" };
    lines.extend((renumbered > 0).then(|| format!("~ {renumbered} rule(s) get other priorities{order}")));
    lines
}

/// How many rules differ only in their priority.
fn renumbered<R: Listed>(before: &Policy, after: &Policy) -> usize {
    let pairs = R::list(before).iter().filter_map(|old| Some((old, R::list(after).entry(old.id)?)));
    pairs.filter(|(old, new)| old.priority != new.priority && old.rule == new.rule).count()
}

fn is_renumbered(before: &Record, after: &Record) -> bool {
    fn same<R: PartialEq>(before: &Ranked<R>, after: &Ranked<R>) -> bool {
        Arc::ptr_eq(&before.rule, &after.rule) || before.rule == after.rule
    }
    match (before, after) {
        (Record::Rule(before), Record::Rule(after)) => same(before, after),
        (Record::AdminRule(before), Record::AdminRule(after)) => same(before, after),
        _ => false,
    }
}

fn title(record: &Record) -> String {
    match record.key() {
        ("acls", _) => "acl".into(),
        (kind, key) => format!("{} {key}", kind.replace('_', " ")),
    }
}

fn area(record: &Record) -> Option<&Wkt> {
    match record {
        Record::Area(named) => Some(&named.area),
        other => area_of(other),
    }
}

fn area_field(area: &Wkt) -> String {
    match area.bounds().filter(|_| area.text().len() > PRINTED_AREA_BYTES) {
        Some(bounds) => {
            let (count, min, max) = (area.vertices(), bounds.min(), bounds.max());
            format!("area = ({count} vertices from {} {} to {} {})", min.x, min.y, max.x, max.y)
        }
        None => format!("area = {}", quoted(area.text())),
    }
}

fn field((key, value): &(impl AsRef<str>, String)) -> String {
    let key = key.as_ref();
    format!("{key} = {}", if SECRETS.contains(&key) { "(secret)" } else { value })
}

fn whole(sign: char, record: &Record) -> String {
    let fields: Vec<_> =
        Table::of(record).fields.iter().map(field).chain(area(record).map(area_field)).collect();
    format!("{sign} {}{}{}", title(record), if fields.is_empty() { "" } else { ": " }, fields.join(", "))
}

fn changed(before: &Record, after: &Record) -> Vec<String> {
    let mut lines = vec![format!("~ {}", title(after))];
    if let Record::Rule(_) | Record::AdminRule(_) = after {
        let is_context =
            |key: &str| ["user", "role", "service", "request", "workspace", "layer"].contains(&key);
        let context: Vec<_> =
            Table::of(after).fields.iter().filter(|(key, _)| is_context(key)).map(field).collect();
        lines = vec![format!(
            "~ {} ({})",
            title(after),
            if context.is_empty() { "any request".into() } else { context.join(", ") }
        )];
    }
    for (sign, one, other) in [('-', before, after), ('+', after, before)] {
        let others: HashSet<_> = Table::of(other).fields.into_iter().collect();
        let fields = Table::of(one).fields.into_iter().filter(|entry| !others.contains(entry));
        let own_area = area(one).filter(|own| Some(*own) != area(other)).map(area_field);
        lines.extend(
            fields.map(|entry| field(&entry)).chain(own_area).map(|text| format!("    {sign} {text}")),
        );
    }
    if lines.len() == 1 {
        lines.push("    the same entries in another order".into());
    }
    lines
}
