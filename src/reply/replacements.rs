//! The reply to a transaction of WFS 2.0 whose Replace actions went to GeoServer as updates.

use super::error::ReplyError;
use super::rewrite::{Rewrite, buffered};
use crate::enforce::edits::REPLACE_HANDLE;
use crate::support::xml::{self, Element, Node};

const MAX_REPLY: usize = 64 << 20;

pub fn filter() -> Box<dyn Rewrite> {
    buffered("the reply to a transaction", MAX_REPLY, |reply, out| {
        let unreadable = || ReplyError::Unexpected("it is no reply to a transaction".into());
        let text = str::from_utf8(reply).map_err(|_| unreadable())?;
        out.extend_from_slice(as_replaced(text).ok_or_else(unreadable)?.as_bytes());
        Ok(())
    })
}

/// The client's own handle, which may be empty, if the result is that of a Replace.
fn own_handle<'a>(result: Node<'a, '_>) -> Option<&'a str> {
    let rest = result.attribute("handle")?.strip_prefix(REPLACE_HANDLE)?;
    rest.strip_prefix(':').or(rest.is_empty().then_some(""))
}

fn as_replaced(text: &str) -> Option<String> {
    let document = xml::parse_trusted(text).ok()?;
    let root = document.root_element();
    let Some(results) = root.child("UpdateResults") else { return Some(text.into()) };
    let source = |node: Node| text.get(node.range());
    let prefix =
        root.lookup_prefix(root.tag_name().namespace()?).map_or(String::new(), |it| format!("{it}:"));
    let (mut updated, mut replaced, mut count) = (String::new(), String::new(), 0);
    for result in results.elements() {
        let Some(handle) = own_handle(result) else {
            updated += source(result)?;
            continue;
        };
        let handle = if handle.is_empty() {
            String::new()
        } else {
            format!(" handle=\"{}\"", quick_xml::escape::escape(handle))
        };
        let ids: String = result.elements().filter_map(source).collect();
        replaced += &format!("<{prefix}Feature{handle}>{ids}</{prefix}Feature>");
        count += result.elements().count();
    }
    let element = |name: &str, content: &str| match content {
        "" => String::new(),
        _ => format!("<{prefix}{name}>{content}</{prefix}{name}>"),
    };
    let summary = root.child("TransactionSummary")?;
    let (total_updated, total_replaced) = (summary.child("totalUpdated")?, summary.child("totalReplaced")?);
    let others = total_updated.content().trim().parse::<usize>().ok()?.checked_sub(count)?;
    let (mut out, mut copied) = (String::new(), 0);
    for (old, new) in [
        (total_updated, element("totalUpdated", &others.to_string())),
        (total_replaced, element("totalReplaced", &count.to_string())),
        (results, element("UpdateResults", &updated) + &element("ReplaceResults", &replaced)),
    ] {
        out += text.get(copied..old.range().start)?;
        out += &new;
        copied = old.range().end;
    }
    Some(out + text.get(copied..)?)
}
