//! One element of a streamed document, held so that it can be read in any order and edited.

use std::borrow::Cow;
use std::ops::Range;

use crate::reply::error::ReplyError;
use crate::reply::markup::{Attribute, Edit, Kind, Token, unescape};

/// A list of times can be long.
const MAX_ENTRY: usize = 64 << 20;

#[derive(Clone)]
struct Span {
    kind: Kind,
    bytes: Range<usize>,
    name_length: usize,
    depth: usize,
}

/// The bytes as they came, with the white space before. The element need not be closed.
#[derive(Clone, Default)]
pub struct Entry {
    raw: Vec<u8>,
    spans: Vec<Span>,
}

impl Entry {
    pub fn begin(&mut self, gap: &mut Vec<u8>) {
        self.raw.append(gap);
    }

    pub fn push(&mut self, token: &Token<'_>) -> Result<(), ReplyError> {
        let bytes = self.raw.len()..self.raw.len() + token.raw.len();
        self.spans.push(Span { kind: token.kind, bytes, name_length: token.name.len(), depth: token.depth });
        self.raw.extend_from_slice(token.raw);
        if self.raw.len() > MAX_ENTRY { Err(ReplyError::TooLarge("a layer's entry")) } else { Ok(()) }
    }

    pub fn take_trailing_space(&mut self) -> Vec<u8> {
        while self.spans.pop_if(|span| span.kind == Kind::Text).is_some() {}
        self.raw.split_off(self.spans.last().map_or(0, |span| span.bytes.end))
    }

    pub fn clear(&mut self) {
        self.raw.clear();
        self.spans.clear();
    }

    pub fn size(&self) -> usize {
        self.raw.len() + self.spans.len() * size_of::<Span>()
    }

    /// The depth of the element in its document, or `None` if nothing is held.
    pub fn depth(&self) -> Option<usize> {
        self.spans.first().map(|span| span.depth)
    }

    pub fn is_closed(&self) -> bool {
        self.spans.last().is_some_and(|last| last.kind != Kind::Start && Some(last.depth) == self.depth())
    }

    pub fn element(&self) -> Option<Element<'_>> {
        let (tag, after) = self.spans.split_first()?;
        Some(Element { raw: &self.raw, tag, after })
    }
}

#[derive(Clone, Copy)]
pub struct Element<'a> {
    raw: &'a [u8],
    tag: &'a Span,
    /// Everything in the entry after the start tag.
    after: &'a [Span],
}

impl<'a> Element<'a> {
    /// The local name.
    pub fn name(self) -> &'a [u8] {
        self.token(self.tag).local_name()
    }

    pub fn attribute(self, name: &str) -> Option<Cow<'a, str>> {
        self.token(self.tag).attribute(name)
    }

    pub fn attributes(self) -> impl Iterator<Item = Attribute<'a>> {
        self.token(self.tag).attributes()
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let is_child = move |span: &Span| {
            span.depth == self.tag.depth + 1 && matches!(span.kind, Kind::Start | Kind::Empty)
        };
        let tags = self.inside().enumerate().filter(move |(_, span)| is_child(span));
        tags.map(move |(at, tag)| Self {
            raw: self.raw,
            tag,
            after: self.after.get(at + 1..).unwrap_or_default(),
        })
    }

    pub fn all(self, name: &'static str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.name() == name.as_bytes())
    }

    pub fn child(self, name: &'static str) -> Option<Self> {
        self.all(name).next()
    }

    /// All the text inside, trimmed.
    pub fn text(self) -> String {
        let mut escaped = Vec::new();
        self.inside().for_each(|span| self.token(span).collect_text(&mut escaped));
        unescape(escaped.trim_ascii()).into_owned()
    }

    pub fn child_text(self, name: &'static str) -> Option<String> {
        self.child(name).map(Self::text)
    }

    /// The element as it came.
    pub fn bytes(self) -> &'a [u8] {
        self.raw.get(self.range()).unwrap_or_default()
    }

    /// Starts a copy of the whole entry.
    pub fn edits(self) -> Edits<'a> {
        Edits { raw: self.raw, changes: Vec::new() }
    }

    fn token(self, span: &Span) -> Token<'a> {
        let raw = self.raw.get(span.bytes.clone()).unwrap_or_default();
        let name = raw.get(1..1 + span.name_length).unwrap_or_default();
        Token { kind: span.kind, raw, name, depth: span.depth }
    }

    fn inside(self) -> impl Iterator<Item = &'a Span> {
        self.after.iter().take_while(move |span| self.tag.kind == Kind::Start && span.depth > self.tag.depth)
    }

    fn range(self) -> Range<usize> {
        let last =
            if self.tag.kind == Kind::Empty { Some(self.tag) } else { self.after.get(self.inside().count()) };
        self.tag.bytes.start..last.map_or(self.raw.len(), |span| span.bytes.end)
    }
}

/// Changes to an entry. One inside a part that is replaced or removed has no effect.
pub struct Edits<'a> {
    raw: &'a [u8],
    changes: Vec<(Range<usize>, Vec<u8>)>,
}

impl<'a> Edits<'a> {
    /// Removes the element, and the white space before it.
    pub fn remove(&mut self, element: Element<'a>) {
        let Range { start, end } = element.range();
        let start = self.raw.get(..start).map_or(start, |before| before.trim_ascii_end().len());
        self.changes.push((start..end, Vec::new()));
    }

    pub fn insert_before(&mut self, element: Element<'a>, markup: Vec<u8>) {
        let start = element.tag.bytes.start;
        let start = self.raw.get(..start).map_or(start, |before| before.trim_ascii_end().len());
        self.changes.push((start..start, markup));
    }

    pub fn set_text(&mut self, element: Element<'a>, text: &str) {
        if let Some(last) = element.inside().last() {
            let text = quick_xml::escape::escape(text).into_owned();
            self.changes.push((element.tag.bytes.end..last.bytes.end, text.into_bytes()));
        }
    }

    pub fn set_attributes(&mut self, element: Element<'a>, edit: impl FnMut(Attribute<'a>) -> Edit) {
        let mut tag = Vec::new();
        element.token(element.tag).write_edited(&mut tag, edit);
        self.changes.push((element.tag.bytes.clone(), tag));
    }

    pub fn write(mut self, out: &mut Vec<u8>) {
        let mut done = 0;
        self.changes.sort_by_key(|(range, _)| (range.start, !range.is_empty()));
        for (range, replacement) in &self.changes {
            if let Some(kept) = self.raw.get(done..range.start) {
                out.extend_from_slice(kept);
                out.extend_from_slice(replacement);
                done = range.end;
            }
        }
        out.extend_from_slice(self.raw.get(done..).unwrap_or_default());
    }
}
