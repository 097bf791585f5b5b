//! Rules and decisions in words.

use std::collections::BTreeSet;
use std::fmt::Display;

use crate::policy::{Aspect, Level, Limits, Rule};

pub fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

/// `rule 4`, or `rules 4, 9`.
pub fn rules(ids: &[u64]) -> String {
    format!("rule{} {}", if ids.len() == 1 { "" } else { "s" }, list(ids))
}

/// `limit (rows, area)`.
pub fn level(level: Level, limits: &BTreeSet<Aspect>) -> String {
    if limits.is_empty() { level.to_string() } else { format!("{level} ({})", list(limits)) }
}

/// `ALLOW role=SURVEY layer=wells, with read depth < 50`.
pub fn rule(rule: &Rule) -> String {
    let mut text = rule.access.to_string();
    text.extend(rule.name.iter().map(|name| format!(" {name:?}")));
    if let Ok(serde_json::Value::Object(fields)) = serde_json::to_value(&rule.scope) {
        text.extend(
            fields.iter().map(|(name, value)| format!(" {name}={}", value.as_str().unwrap_or_default())),
        );
    }
    let limits = rule.limits.as_deref().map(limits).unwrap_or_default();
    if limits.is_empty() { text } else { format!("{text}, with {limits}") }
}

fn limits(limits: &Limits) -> String {
    let styles = || list(limits.default_style.iter().chain(&limits.allowed_styles));
    let words = [
        limits.area.as_ref().map(|_| "an area".into()),
        limits.area_from.as_ref().map(|source| format!("the area of {source}")),
        limits.read.as_ref().map(|filter| format!("read {}", filter.text())),
        limits.write.as_ref().map(|filter| format!("write {}", filter.text())),
        limits.write_inside.then(|| "writes only inside the area".into()),
        (!limits.attributes.is_empty()).then(|| "an attribute list".into()),
        (!limits.hide.is_empty()).then(|| format!("hide {}", list(&limits.hide))),
        (!limits.set.is_empty()).then(|| {
            format!("set {}", list(limits.set.iter().map(|(column, value)| format!("{column} = {value}"))))
        }),
        Some(styles()).filter(|styles| !styles.is_empty()).map(|styles| format!("styles {styles}")),
    ];
    words.into_iter().flatten().collect::<Vec<String>>().join("; ")
}
