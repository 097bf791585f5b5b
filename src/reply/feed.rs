//! Atom and RSS maps link to themselves. The filter goes from that link, since part of it is ours.

use memchr::memmem;

use super::error::ReplyError;
use super::rewrite::Rewrite;

const PARAMETERS: [&[u8]; 2] = [b"&cql_filter=", b"&filter="];
const ESCAPED_PARAMETERS: [&[u8]; 2] = [b"&amp;cql_filter=", b"&amp;filter="];
/// The link comes before the first entry, and holds at most a form's worth of filter.
const MAX_HEAD: usize = 4 << 20;

#[derive(Default)]
pub struct Feed {
    head: Vec<u8>,
    past_head: bool,
}

impl Feed {
    fn write_head(&mut self, length: usize, out: &mut Vec<u8>) {
        let held = std::mem::take(&mut self.head);
        let (head, entries) = held.split_at(length.min(held.len()));
        without_filters(head, out);
        out.extend_from_slice(entries);
        self.past_head = true;
    }
}

/// Copies text that holds links, less their filters.
pub fn without_filters(mut text: &[u8], out: &mut Vec<u8>) {
    let next = |text: &[u8]| {
        let found = PARAMETERS.iter().chain(&ESCAPED_PARAMETERS);
        found.filter_map(|name| Some((memmem::find(text, name)?, name.len()))).min()
    };
    while let Some((start, name)) = next(text) {
        let (before, parameter) = text.split_at(start);
        out.extend_from_slice(before);
        let value = parameter.get(name..).unwrap_or_default();
        text =
            value.get(value.iter().take_while(|byte| !b"&\"<]".contains(byte)).count()..).unwrap_or_default();
    }
    out.extend_from_slice(text);
}

impl Rewrite for Feed {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if self.past_head {
            out.extend_from_slice(chunk);
            return Ok(());
        }
        self.head.extend_from_slice(chunk);
        match memmem::find(&self.head, b"<entry>").or_else(|| memmem::find(&self.head, b"<item>")) {
            Some(length) => self.write_head(length, out),
            None if self.head.len() > MAX_HEAD => return Err(ReplyError::TooLarge("the head of a feed")),
            None => {}
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.write_head(usize::MAX, out);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reply::rewrite::rewrite_in_chunks;

    #[test]
    fn the_filter_goes_from_the_links_and_stays_in_the_data() {
        let feed =
            r#"<a href="?x&amp;cql_filter=a%3D1&amp;y"/><![CDATA[?x&filter=b]]><item>&amp;filter=c</item>"#;
        for size in [1, 7, 1000] {
            let cleaned = rewrite_in_chunks(Feed::default(), feed, size).unwrap();
            assert_eq!(cleaned, r#"<a href="?x&amp;y"/><![CDATA[?x]]><item>&amp;filter=c</item>"#);
        }
    }
}
