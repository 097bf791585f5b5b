//! What a document says, apart from how it is laid out, when it was made and where its links lead.

use roxmltree::{Document, Node, ParsingOptions};
use serde_json::Value;

const VOLATILE: [&str; 6] = ["timeStamp", "updateSequence", "schemaLocation", "next", "previous", "links"];

#[track_caller]
pub fn assert_same(got: &str, expected: &str) {
    let (got, expected) = (outline(got), outline(expected));
    if let Some(at) = (0..got.len().max(expected.len())).find(|at| got.get(*at) != expected.get(*at)) {
        let around = |lines: &[String]| lines[at.saturating_sub(3)..lines.len().min(at + 4)].join("\n");
        panic!(
            "the documents differ at item {at}\n--- got\n{}\n--- expected\n{}",
            around(&got),
            around(&expected)
        );
    }
}

#[track_caller]
pub fn select(xml: &str, path: &str) -> Vec<String> {
    let (path, attribute) = path.split_once("/@").map_or((path, None), |(path, name)| (path, Some(name)));
    let document = parse(xml).unwrap_or_else(|error| panic!("{error} in {xml:.1500}"));
    let matches = |node: &Node| {
        let mut names = node.ancestors().map(|node| node.tag_name().name());
        node.is_element() && path.rsplit('/').all(|step| names.next() == Some(step))
    };
    let value = |node: Node| match attribute {
        Some(name) => node.attributes().find(|found| found.name() == name).map(|found| found.value().into()),
        None => Some(node.text().unwrap_or_default().trim().into()),
    };
    document.descendants().filter(matches).filter_map(value).collect()
}

fn parse(xml: &str) -> Result<Document<'_>, roxmltree::Error> {
    Document::parse_with_options(xml, ParsingOptions { allow_dtd: true, ..Default::default() })
}

fn outline(text: &str) -> Vec<String> {
    if let Ok(json) = serde_json::from_str(text) {
        let mut lines = Vec::new();
        flatten("", &json, &mut lines);
        lines
    } else if text.starts_with("<?xml") {
        parse(text).unwrap().descendants().filter(Node::is_element).map(element).collect()
    } else {
        text.lines().map(String::from).collect()
    }
}

fn element(node: Node) -> String {
    let kept = node.attributes().filter(|attribute| !VOLATILE.contains(&attribute.name()));
    let mut attributes: Vec<_> =
        kept.map(|found| format!("{}={}", found.name(), unlinked(found.value()))).collect();
    attributes.sort();
    let (depth, text) = (node.ancestors().count(), unlinked(node.text().unwrap_or_default().trim()));
    format!("{:depth$}{:?} {attributes:?} {text}", "", node.tag_name())
}

fn flatten(path: &str, value: &Value, lines: &mut Vec<String>) {
    match value {
        Value::Object(members) if !members.is_empty() => members
            .iter()
            .filter(|(key, _)| !path.is_empty() || !VOLATILE.contains(&key.as_str()))
            .for_each(|(key, member)| flatten(&format!("{path}/{key}"), member, lines)),
        Value::Array(items) if !items.is_empty() => {
            items
                .iter()
                .enumerate()
                .for_each(|(index, item)| flatten(&format!("{path}/{index}"), item, lines));
        }
        _ => lines.push(format!("{path} = {}", unlinked(&value.to_string()))),
    }
}

fn unlinked(text: &str) -> &str {
    if text.contains("http://127.0.0.1:") { "(link)" } else { text }
}

#[test]
fn only_layout_time_and_links_may_differ() {
    let one = r#"<?xml version="1.0"?><a timeStamp="1" n="2"><b href="http://127.0.0.1:1/">x</b></a>"#;
    assert_eq!(
        outline(one),
        outline(&one.replace("1:1", "1:2").replace("\"1\"", "\"3\"").replace("<b", "\n<b"))
    );
    assert_ne!(outline(one), outline(&one.replace(">x<", ">y<")));
    assert_ne!(outline(one), outline(&one.replace("n=\"2\"", "n=\"3\"")));
    assert_ne!(outline(r#"{"a":[{"b":null}]}"#), outline(r#"{"a":[{}]}"#));
}
