//! Records as the page gets them. They have the shape that history gives them, and hold no secret.

use serde_json::{Value, json};

use crate::policy::{Change, Draft, Record};

/// A cascade or a revert may touch thousands.
const MOST_LISTED: usize = 100;

pub fn show(record: &Record) -> Value {
    let Ok(Value::Object(tagged)) = serde_json::to_value(record) else { return Value::Null };
    let mut shown = tagged.into_values().next().unwrap_or_default();
    if let (Record::User(user), Some(fields)) = (record, shown.as_object_mut()) {
        let keys = user.keys.iter().map(|it| json!({"id": it.id, "label": it.label, "expires": it.expires}));
        fields.insert("password".into(), user.password.as_ref().map(|_| "set").into());
        fields.insert("keys".into(), keys.collect());
    }
    shown
}

/// The records that a draft changes, each before and after. The last one touched is the one that was asked
/// for, and comes first.
pub fn changed(draft: &Draft) -> Vec<[Option<Record>; 2]> {
    let touched = Change::touched(draft.changes());
    let pairs =
        touched.iter().rev().map(|record| [draft.base().counterpart(record), draft.counterpart(record)]);
    pairs.filter(|[before, after]| before != after).collect()
}

pub fn listed(changed: &[[Option<Record>; 2]]) -> Vec<Value> {
    let item = |[before, after]: &[Option<Record>; 2]| {
        let (kind, key) = before.as_ref().or(after.as_ref())?.key();
        let mut shown = after.as_ref().map(show);
        if let (Some(Record::User(old)), Some(Record::User(new))) = (before, after)
            && old.password.is_some()
            && new.password.is_some()
            && old.password != new.password
        {
            *shown.as_mut()?.get_mut("password")? = "changed".into();
        }
        let action = match (before, after) {
            (None, _) => "add",
            (_, None) => "delete",
            _ => "change",
        };
        Some(
            json!({"action": action, "kind": kind, "key": key, "before": before.as_ref().map(show), "after": shown}),
        )
    };
    changed.iter().take(MOST_LISTED).filter_map(item).collect()
}
