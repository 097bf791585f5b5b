//! An XML tokenizer that is fed chunks, for replies of any size.
//!
//! Every byte of the input is in exactly one token, so a filter that copies tokens changes nothing.
//! Only an unfinished tag is held between chunks. The encoding must be a superset of ASCII.

use std::borrow::Cow;

use memchr::{memchr, memchr2, memchr3, memmem};

use super::error::ReplyError;
use super::rewrite::Rewrite;

/// Paging links repeat the filter, and so every vertex of an area, in one tag.
const MAX_TOKEN: usize = 64 << 20;
const MAX_DEPTH: usize = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `<a>`
    Start,
    /// `<a/>`, which no `End` follows.
    Empty,
    /// `</a>`
    End,
    /// Still escaped. One run of text may come in several tokens, split anywhere.
    Text,
    CData,
    /// A declaration, instruction, comment or DOCTYPE.
    Other,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub raw: &'a [u8],
    /// A tag's name with its prefix; empty for other tokens.
    pub name: &'a [u8],
    /// How many elements enclose the token: 0 for both tags of the root.
    pub depth: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Attribute<'a> {
    pub name: &'a [u8],
    /// Still escaped.
    pub value: &'a [u8],
    /// All of it, with the space before.
    raw: &'a [u8],
}

/// What [`Token::write_edited`] does with an attribute.
pub enum Edit {
    Keep,
    Remove,
    /// The new value, not yet escaped.
    Set(String),
}

impl<'a> Token<'a> {
    /// The tag that a whole element starts with.
    pub fn first(element: &'a [u8]) -> Option<Self> {
        let (kind, length) = measure(element)?;
        let raw = element.get(..length)?;
        Some(Self { kind, raw, name: tag_name(raw), depth: 0 }).filter(Self::opens)
    }

    pub fn opens(&self) -> bool {
        matches!(self.kind, Kind::Start | Kind::Empty)
    }

    pub fn closes(&self) -> bool {
        matches!(self.kind, Kind::End | Kind::Empty)
    }

    pub fn prefix(&self) -> &'a [u8] {
        split_name(self.name).0
    }

    pub fn local_name(&self) -> &'a [u8] {
        split_name(self.name).1
    }

    /// The attributes of an opening tag, namespace declarations included.
    pub fn attributes(&self) -> impl Iterator<Item = Attribute<'a>> + use<'a> {
        let mut rest =
            if self.opens() { self.raw.get(1 + self.name.len()..).unwrap_or_default() } else { &[] };
        std::iter::from_fn(move || {
            let opening = memchr2(b'"', b'\'', rest)?;
            let (before, quoted) = rest.split_at_checked(opening)?;
            let (quote, after) = quoted.split_first()?;
            let value = after.get(..memchr(*quote, after)?)?;
            let raw;
            (raw, rest) = rest.split_at_checked(opening + value.len() + 2)?;
            Some(Attribute { name: before.trim_ascii().strip_suffix(b"=")?.trim_ascii(), value, raw })
        })
    }

    /// The unescaped value of the attribute with exactly this name.
    pub fn attribute(&self, name: &str) -> Option<Cow<'a, str>> {
        self.attributes().find(|found| found.name == name.as_bytes()).map(|found| unescape(found.value))
    }

    /// Writes the token, with each attribute as `edit` says.
    pub fn write_edited(&self, out: &mut Vec<u8>, mut edit: impl FnMut(Attribute<'a>) -> Edit) {
        let mut written = if self.opens() { 1 + self.name.len() } else { 0 };
        out.extend_from_slice(self.raw.get(..written).unwrap_or_default());
        for attribute in self.attributes() {
            written += attribute.raw.len();
            match edit(attribute) {
                Edit::Keep => out.extend_from_slice(attribute.raw),
                Edit::Remove => {}
                Edit::Set(value) => {
                    let value = quick_xml::escape::escape(value);
                    for part in [b" ", attribute.name, b"=\"", value.as_bytes(), b"\""] {
                        out.extend_from_slice(part);
                    }
                }
            }
        }
        out.extend_from_slice(self.raw.get(written..).unwrap_or_default());
    }

    /// Adds a `Text` or `CData` token to escaped text that is being collected for [`unescape`].
    pub fn collect_text(&self, text: &mut Vec<u8>) {
        match self.kind {
            Kind::Text => text.extend_from_slice(self.raw),
            Kind::CData => {
                let inner = self.raw.strip_prefix(b"<![CDATA[").and_then(|raw| raw.strip_suffix(b"]]>"));
                let inner = String::from_utf8_lossy(inner.unwrap_or_default());
                text.extend_from_slice(quick_xml::escape::escape(inner).as_bytes());
            }
            _ => {}
        }
    }
}

/// The prefix, which may be empty, and the local name.
pub fn split_name(name: &[u8]) -> (&[u8], &[u8]) {
    match name.iter().position(|byte| *byte == b':') {
        Some(colon) => (name.get(..colon).unwrap_or_default(), name.get(colon + 1..).unwrap_or_default()),
        None => (&[], name),
    }
}

/// Whole text or an attribute's value, unescaped. Text with an unknown entity stays as it is.
pub fn unescape(raw: &[u8]) -> Cow<'_, str> {
    let text = String::from_utf8_lossy(raw);
    match quick_xml::escape::unescape(&text) {
        Ok(Cow::Owned(unescaped)) => Cow::Owned(unescaped),
        _ => text,
    }
}

/// Checks that tags nest and that there is one root, and hands out tokens.
#[derive(Debug, Default)]
pub struct Tokenizer {
    unfinished: Vec<u8>,
    /// The names of the open elements end to end, and where each starts.
    names: Vec<u8>,
    starts: Vec<usize>,
    seen_root: bool,
}

impl Tokenizer {
    pub fn push(
        &mut self,
        chunk: &[u8],
        mut each: impl FnMut(Token<'_>) -> Result<(), ReplyError>,
    ) -> Result<(), ReplyError> {
        let mut held = std::mem::take(&mut self.unfinished);
        if held.is_empty() {
            held.extend_from_slice(self.scan(chunk, &mut each)?);
        } else {
            held.extend_from_slice(chunk);
            if memchr(b'>', chunk).is_some() {
                let used = held.len() - self.scan(&held, &mut each)?.len();
                held.drain(..used);
            }
        }
        self.unfinished = held;
        if self.unfinished.len() > MAX_TOKEN { Err(ReplyError::TooLarge("a tag")) } else { Ok(()) }
    }

    /// Fails unless the document is complete.
    pub fn finish(&self) -> Result<(), ReplyError> {
        let complete = self.seen_root && self.starts.is_empty() && self.unfinished.is_empty();
        if complete { Ok(()) } else { Err(ReplyError::Truncated) }
    }

    /// Returns what is left: the start of a token.
    fn scan<'a>(
        &mut self,
        mut rest: &'a [u8],
        each: &mut impl FnMut(Token<'_>) -> Result<(), ReplyError>,
    ) -> Result<&'a [u8], ReplyError> {
        while let Some((kind, length)) = measure(rest) {
            let Some((raw, after)) = rest.split_at_checked(length) else { break };
            each(self.admit(kind, raw)?)?;
            rest = after;
        }
        Ok(rest)
    }

    #[inline]
    fn admit<'a>(&mut self, kind: Kind, raw: &'a [u8]) -> Result<Token<'a>, ReplyError> {
        let mut token = Token { kind, raw, name: &[], depth: self.starts.len() };
        match kind {
            Kind::Start | Kind::Empty => {
                token.name = tag_name(raw);
                if token.name.is_empty() || (token.depth == 0 && self.seen_root) {
                    return Err(ReplyError::Malformed("a tag has no name, or follows the root element"));
                }
                self.seen_root = true;
                if kind == Kind::Start {
                    if token.depth == MAX_DEPTH {
                        return Err(ReplyError::TooLarge("the nesting"));
                    }
                    self.starts.push(self.names.len());
                    self.names.extend_from_slice(token.name);
                }
            }
            Kind::End => {
                token.name = raw.get(2..raw.len() - 1).unwrap_or_default().trim_ascii_end();
                let start = self.starts.pop().filter(|start| self.names.get(*start..) == Some(token.name));
                self.names.truncate(start.ok_or(ReplyError::Malformed("an end tag matches no start tag"))?);
                token.depth = self.starts.len();
            }
            // The last three are the bytes of a byte-order mark.
            Kind::Text | Kind::CData
                if token.depth == 0
                    && !raw
                        .iter()
                        .all(|byte| matches!(byte, b' ' | b'\t' | b'\r' | b'\n' | 0xef | 0xbb | 0xbf)) =>
            {
                return Err(ReplyError::Malformed("there is text outside the root element"));
            }
            _ => {}
        }
        Ok(token)
    }
}

#[inline]
fn tag_name(opening: &[u8]) -> &[u8] {
    let inner = opening.get(1..).unwrap_or_default();
    inner.split(|byte| matches!(byte, 0..=b' ' | b'/' | b'>')).next().unwrap_or(inner)
}

/// The kind and length of the token that `input` starts with, if all of it is there.
#[inline]
fn measure(input: &[u8]) -> Option<(Kind, usize)> {
    let through = |from: usize, end: &[u8]| Some(from + memmem::find(input.get(from..)?, end)? + end.len());
    match input {
        [] | [b'<'] => None,
        [b'<', b'/', ..] => Some((Kind::End, memchr(b'>', input)? + 1)),
        [b'<', b'?', ..] => Some((Kind::Other, through(2, b"?>")?)),
        [b'<', b'!', b'-', ..] => Some((Kind::Other, through(4, b"-->")?)),
        [b'<', b'!', b'[', ..] => Some((Kind::CData, through(9, b"]]>")?)),
        [b'<', b'!', ..] => Some((Kind::Other, measure_doctype(input)?)),
        [b'<', ..] => {
            let mut at = 1;
            loop {
                at += memchr3(b'>', b'"', b'\'', input.get(at..)?)?;
                match *input.get(at)? {
                    b'>' if input.get(at - 1) == Some(&b'/') => return Some((Kind::Empty, at + 1)),
                    b'>' => return Some((Kind::Start, at + 1)),
                    quote => at += memchr(quote, input.get(at + 1..)?)? + 2,
                }
            }
        }
        _ => Some((Kind::Text, memchr(b'<', input).unwrap_or(input.len()))),
    }
}

/// A DOCTYPE may hold declarations, each with its own `>`.
fn measure_doctype(input: &[u8]) -> Option<usize> {
    let (mut at, mut open) = (0, 0_usize);
    loop {
        match input.get(at..)? {
            [] => return None,
            [b'<', b'!', b'-', b'-', rest @ ..] => at += memmem::find(rest, b"-->")? + 6,
            [quote @ (b'"' | b'\''), rest @ ..] => at += memchr(*quote, rest)? + 1,
            [b'<', ..] => open += 1,
            [b'>', ..] if open == 1 => return Some(at + 1),
            [b'>', ..] => open -= 1,
            _ => {}
        }
        at += 1;
    }
}

/// A reply filter that works on tokens. [`Markup`] makes a [`Rewrite`] of it.
pub trait TokenFilter: Send {
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError>;
}

pub struct Markup<F> {
    tokenizer: Tokenizer,
    filter: F,
}

impl<F> Markup<F> {
    pub fn new(filter: F) -> Self {
        Self { tokenizer: Tokenizer::default(), filter }
    }
}

impl<F: TokenFilter> Rewrite for Markup<F> {
    fn push(&mut self, chunk: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.tokenizer.push(chunk, |token| self.filter.token(token, out))
    }

    fn finish(&mut self, _: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.tokenizer.finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reply::rewrite::rewrite_in_chunks;

    const DOCUMENT: &str = "\u{feff}<?xml version='1.0'?>\n<!DOCTYPE a SYSTEM 'a>.dtd' [<!ELEMENT b EMPTY><!-- it's > -->]>\
        <x:a k = 'v>\"' secret=\"1\" link='a&amp;b'>è &lt; <b/><!-- <c> --><c secret='/'><![CDATA[</c>&]]></c ></x:a>\n";

    struct With(fn(Token<'_>, &mut Vec<u8>));

    impl TokenFilter for With {
        fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
            self.0(token, out);
            Ok(())
        }
    }

    fn run(filter: fn(Token<'_>, &mut Vec<u8>), document: &str) -> Result<String, ReplyError> {
        let whole = rewrite_in_chunks(Markup::new(With(filter)), document, usize::MAX);
        for size in 1..document.len().min(100) {
            assert_eq!(
                rewrite_in_chunks(Markup::new(With(filter)), document, size),
                whole,
                "chunks of {size}"
            );
        }
        whole
    }

    #[test]
    fn copied_tokens_give_the_same_bytes() {
        assert_eq!(run(|token, out| token.write_edited(out, |_| Edit::Keep), DOCUMENT).unwrap(), DOCUMENT);
    }

    #[test]
    fn tags_carry_their_name_and_depth() {
        let outline = |token: Token<'_>, out: &mut Vec<u8>| {
            if !token.name.is_empty() {
                out.extend(
                    format!("{:?} {} {},", token.kind, unescape(token.local_name()), token.depth).bytes(),
                );
            }
        };
        assert_eq!(run(outline, DOCUMENT).unwrap(), "Start a 0,Empty b 1,Start c 1,End c 1,End a 0,");
    }

    #[test]
    fn attributes_are_read_removed_and_replaced() {
        let edit = |token: Token<'_>, out: &mut Vec<u8>| {
            token.write_edited(out, |attribute| match attribute.name {
                b"secret" => Edit::Remove,
                b"link" => Edit::Set(format!("{}&\"c", token.attribute("link").unwrap())),
                _ => Edit::Keep,
            })
        };
        let edited = run(edit, DOCUMENT).unwrap();
        assert!(
            edited.contains("<x:a k = 'v>\"' link=\"a&amp;b&amp;&quot;c\">")
                && edited.contains("<c><![CDATA[")
        );
    }

    #[test]
    fn text_is_collected_across_cdata() {
        let text = run(|token, out| token.collect_text(out), "<a>&#232; <![CDATA[&lt;]]></a>").unwrap();
        assert_eq!(unescape(text.as_bytes()), "è &lt;");
    }

    #[test]
    fn broken_documents_are_errors() {
        for truncated in ["", "<a>", "<a><b/></a", "<a/><!--"] {
            assert_eq!(run(|_, _| {}, truncated), Err(ReplyError::Truncated), "{truncated}");
        }
        for malformed in ["{}", "<a></b>", "</a>", "<a/><b/>", "<a/>b", "<a><></a>"] {
            assert!(matches!(run(|_, _| {}, malformed), Err(ReplyError::Malformed(_))), "{malformed}");
        }
        assert_eq!(run(|_, _| {}, &"<a>".repeat(2000)), Err(ReplyError::TooLarge("the nesting")));
    }
}
