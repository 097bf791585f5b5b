//! Small XML documents: reading within limits, and writing with everything escaped.
//!
//! Replies of any size are not read this way; `reply` streams them.

mod markup;
mod parse;

pub use markup::Markup;
pub use parse::{MAX_ATTRIBUTES, MAX_INHERITED, parse, parse_trusted};
pub use roxmltree::{Document, Node};

/// Looks at an element by local names, as GeoServer's lenient readers do.
pub trait Element<'a, 'input: 'a>: Sized {
    fn name(self) -> &'a str;
    fn elements(self) -> impl Iterator<Item = Node<'a, 'input>>;
    /// All the text directly inside, across comments and CDATA sections, untrimmed.
    fn content(self) -> String;

    /// The text as GeoServer reads a value: white space is collapsed unless there is a CDATA section.
    fn value(self) -> String;

    fn has_cdata(self) -> bool;

    fn all(self, name: &str) -> impl Iterator<Item = Node<'a, 'input>> {
        self.elements().filter(move |child| child.name() == name)
    }

    fn child(self, name: &str) -> Option<Node<'a, 'input>> {
        self.all(name).next()
    }

    /// The trimmed text of the first child of that name.
    fn child_text(self, name: &str) -> Option<String> {
        self.child(name).map(|child| child.content().trim().to_owned())
    }
}

impl<'a, 'input: 'a> Element<'a, 'input> for Node<'a, 'input> {
    fn name(self) -> &'a str {
        self.tag_name().name()
    }

    fn elements(self) -> impl Iterator<Item = Node<'a, 'input>> {
        self.children().filter(Node::is_element)
    }

    fn content(self) -> String {
        self.children().filter(Node::is_text).filter_map(|node| node.text()).collect()
    }

    fn value(self) -> String {
        if self.has_cdata() { self.content() } else { collapse(&self.content()) }
    }

    fn has_cdata(self) -> bool {
        self.document().input_text().get(self.range()).is_some_and(|source| source.contains("<![CDATA["))
    }
}

/// Whether an element can have this name, without a prefix.
pub fn is_plain_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && name.chars().all(|c| c.is_alphanumeric() || "_.-".contains(c))
}

fn collapse(text: &str) -> String {
    text.split([' ', '\t', '\n', '\r']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Writes XML. Text and attribute values are escaped; names are the caller's to vouch for.
#[derive(Debug, Default)]
pub struct Writer {
    out: String,
    open: Vec<String>,
    in_tag: bool,
}

impl Writer {
    /// A writer that has written the XML declaration. `default()` writes a fragment.
    pub fn document() -> Self {
        Self { out: r#"<?xml version="1.0" encoding="UTF-8"?>"#.into(), ..Self::default() }
    }

    pub fn open(&mut self, name: &str) -> &mut Self {
        self.end_tag();
        self.out.push('<');
        self.out.push_str(name);
        self.open.push(name.into());
        self.in_tag = true;
        self
    }

    /// Adds an attribute to the element just opened.
    pub fn attribute(&mut self, name: &str, value: &str) -> &mut Self {
        if self.in_tag {
            self.out.extend([" ", name, "=\""]);
            escape(&mut self.out, value, true);
            self.out.push('"');
        }
        self
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        self.end_tag();
        escape(&mut self.out, text, false);
        self
    }

    /// Text whose white space must survive: GeoServer collapses it unless the element has a CDATA section.
    pub fn exact_text(&mut self, text: &str) -> &mut Self {
        self.end_tag();
        if collapse(text) == text {
            return self.text(text);
        }
        for piece in text.split_inclusive([' ', '\t', '\n']) {
            let word = piece.trim_end_matches([' ', '\t', '\n']);
            escape(&mut self.out, word, false);
            self.out.extend(["<![CDATA[", piece.get(word.len()..).unwrap_or_default(), "]]>"]);
        }
        self
    }

    /// Text in a CDATA section, for a reader that tells the two apart.
    pub fn cdata(&mut self, text: &str) -> &mut Self {
        self.end_tag();
        self.out.extend(["<![CDATA[", &text.replace("]]>", "]]]]><![CDATA[>"), "]]>"]);
        self
    }

    pub fn close(&mut self) -> &mut Self {
        match self.open.pop() {
            Some(_) if self.in_tag => self.out.push_str("/>"),
            Some(name) => self.out.extend(["</", &name, ">"]),
            None => {}
        }
        self.in_tag = false;
        self
    }

    /// How many bytes have been written.
    pub fn written(&self) -> usize {
        self.out.len()
    }

    /// An element that holds only text.
    pub fn leaf(&mut self, name: &str, text: &str) -> &mut Self {
        self.open(name).text(text).close()
    }

    /// Hands over what has been written so far, so that a long document can leave in pieces.
    pub fn take(&mut self) -> String {
        std::mem::take(&mut self.out)
    }

    /// Closes whatever is still open.
    pub fn finish(mut self) -> String {
        while !self.open.is_empty() {
            self.close();
        }
        self.out
    }

    fn end_tag(&mut self) {
        if std::mem::take(&mut self.in_tag) {
            self.out.push('>');
        }
    }
}

fn escape(out: &mut String, text: &str, in_attribute: bool) {
    for c in text.chars() {
        match c {
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            '"' => out.push_str("&quot;"),
            '\r' => out.push_str("&#13;"),
            '\n' if in_attribute => out.push_str("&#10;"),
            '\t' if in_attribute => out.push_str("&#9;"),
            '\n' | '\t' => out.push(c),
            // XML 1.0 has no way to write these.
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => out.push(char::REPLACEMENT_CHARACTER),
            _ => out.push(c),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn written_text_reads_back_as_text() {
        let nasty = "</a><b c=\"d\">&amp;\r\n]]>";
        let mut writer = Writer::document();
        writer.open("a").attribute("k", nasty).leaf("b", nasty).open("c");
        let text = writer.finish();
        let document = parse(&text).unwrap();
        let root = document.root_element();
        assert_eq!(root.attribute("k"), Some(nasty));
        assert_eq!(root.child("b").unwrap().content(), nasty);
        assert_eq!(root.elements().count(), 2);
    }
}
