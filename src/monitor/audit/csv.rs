//! Entries as CSV (RFC 4180), in which a spreadsheet takes no cell for a formula.

use serde_json::Value;

const COLUMNS: [&str; 28] = [
    "time",
    "id",
    "kind",
    "user",
    "key",
    "address",
    "service",
    "request",
    "process",
    "layers",
    "decision",
    "limits",
    "rules",
    "format",
    "filter",
    "bytes",
    "rows",
    "complete",
    "write",
    "actions",
    "status",
    "reason",
    "cause",
    "detail",
    "denied_layers",
    "account",
    "duration_ms",
    "policy_version",
];

/// Without the byte order mark, Excel would not read it as UTF-8.
pub fn header() -> String {
    format!("\u{feff}{}\r\n", COLUMNS.join(","))
}

pub fn rows(entries: &[Value]) -> String {
    let row = |entry: &Value| {
        COLUMNS.map(|column| entry.get(column).map(cell).unwrap_or_default()).join(",") + "\r\n"
    };
    entries.iter().map(row).collect()
}

fn cell(value: &Value) -> String {
    let text = match value {
        Value::Null => return String::new(),
        Value::Bool(_) | Value::Number(_) => return value.to_string(),
        Value::String(text) => text.clone(),
        Value::Array(items) if !items.iter().any(Value::is_object) => Vec::from_iter(
            items.iter().map(|item| item.as_str().map_or_else(|| item.to_string(), Into::into)),
        )
        .join(" "),
        _ => value.to_string(),
    };
    let (mut cell, mut may_begin_cell) = (String::from('"'), true);
    for character in text.chars() {
        if may_begin_cell && matches!(character, '=' | '+' | '-' | '@' | '＝' | '＋' | '－' | '＠') {
            cell.push('\'');
        }
        // Where the list separator is a semicolon or a tab, a spreadsheet splits there and at line ends, despite the quotes.
        let is_passed_over = character.is_whitespace() || character.is_control() || character == '"';
        may_begin_cell = matches!(character, ';' | '\t' | '\r' | '\n') || (may_begin_cell && is_passed_over);
        cell.extend(std::iter::repeat_n(character, if character == '"' { 2 } else { 1 }));
    }
    cell + "\""
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn no_text_becomes_a_formula_or_leaves_its_cell() {
        for (value, expected) in [
            (json!("=1+1"), r#""'=1+1""#),
            (json!(" \t@SUM(A1)"), "\" \t'@SUM(A1)\""),
            (json!("a = -1;+2\n\"-3\""), "\"a = -1;'+2\n\"\"'-3\"\"\""),
            (json!(["-a", "b,c", 4]), r#""'-a b,c 4""#),
            (json!([{"ids": ["a"]}]), r#""[{""ids"":[""a""]}]""#),
            (json!(12), "12"),
            (json!(null), ""),
        ] {
            assert_eq!(cell(&value), expected);
        }
    }
}
