//! GeoServer's lists across workspaces, less what the caller does not manage.

use serde_json::Value;

use crate::support::xml::{self, Element};

/// `None` if it is no list that we know.
pub fn retain(list: &[u8], keeps: impl Fn(&str) -> bool) -> Option<Vec<u8>> {
    let text = str::from_utf8(list).ok()?;
    if text.trim_start().starts_with('<') {
        let document = xml::parse_trusted(text).ok()?;
        let root = document.root_element();
        let kept = root.elements().filter(|item| item.child_text("name").is_some_and(|name| keeps(&name)));
        let items: String = kept
            .filter_map(|item| Some(format!("\n  {}", document.input_text().get(item.range())?)))
            .collect();
        return Some(format!("<{0}>{items}\n</{0}>", root.name()).into());
    }
    // GeoServer writes a name that looks like a number as one.
    let is_kept = |item: &Value| match item.get("name").unwrap_or(item) {
        Value::String(name) => keeps(name),
        name => name.is_number() && keeps(&name.to_string()),
    };
    let mut list: Value = serde_json::from_str(text).ok()?;
    match &mut list {
        Value::Array(names) => names.retain(is_kept),
        Value::Object(root) => {
            for content in root.values_mut().filter(|content| **content != "") {
                let mut is_empty = true;
                for items in content.as_object_mut()?.values_mut() {
                    let items = items.as_array_mut()?;
                    items.retain(is_kept);
                    is_empty &= items.is_empty();
                }
                if is_empty {
                    *content = "".into();
                }
            }
        }
        _ => return None,
    }
    serde_json::to_vec(&list).ok()
}
