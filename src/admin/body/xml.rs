//! XML to the body tree, without recursion and without building a DOM first.

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use smol_str::SmolStr;

use super::value::Sink;
use super::{Error, TEXT, Value};

/// Dropping the tree recurses, so its depth is limited. No real payload is half as deep.
const MAX_DEPTH: usize = 32;

struct Element {
    name: SmolStr,
    fields: Vec<(SmolStr, Value)>,
    text: String,
}

impl Element {
    fn open(start: &BytesStart) -> Result<Self, quick_xml::Error> {
        let mut fields = Vec::new();
        for attribute in start.attributes() {
            let attribute = attribute?;
            let name = attribute.key.0;
            if attribute.key.as_namespace_binding().is_none() && !name.starts_with("xsi:") {
                let value = attribute.normalized_value(XmlVersion::Explicit1_0)?;
                fields.push((name.into(), Value::Text(value.into_owned())));
            }
        }
        Ok(Self { name: start.local_name().into_inner().into(), fields, text: String::new() })
    }

    fn close(mut self) -> (SmolStr, Value) {
        if self.fields.is_empty() {
            return (self.name, Value::Text(self.text));
        }
        if !self.text.trim().is_empty() {
            self.fields.push((TEXT.into(), Value::Text(self.text)));
        }
        (self.name, Value::Fields(self.fields))
    }

    fn append(&mut self, text: &str) {
        // The indentation between a million children is not worth keeping.
        if self.fields.is_empty() || !text.trim().is_empty() {
            self.text.push_str(text);
        }
    }
}

/// The root's content, or the root's name when `is_root` refuses it.
pub fn parse(
    text: &str,
    is_root: &dyn Fn(&str) -> bool,
    sink: &mut Sink,
) -> Result<Result<Value, SmolStr>, Error> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut open: Vec<Element> = Vec::new();
    let mut root = None;
    loop {
        let position = usize::try_from(reader.buffer_position()).unwrap_or(usize::MAX);
        let malformed = |cause: &dyn std::fmt::Display| {
            let line = crate::support::text::line_at(text, position);
            Error::invalid(format!("the XML is not well formed at line {line}: {cause}"))
        };
        let content = match reader.read_event().map_err(|error| malformed(&error))? {
            Event::Start(_) if root.is_some() => return Err(malformed(&"there is a second root element")),
            Event::Start(_) if open.len() == MAX_DEPTH => return Err(malformed(&"it is nested too deeply")),
            Event::Start(start) => {
                let element = Element::open(&start).map_err(|error| malformed(&error))?;
                if open.is_empty() && !is_root(&element.name) {
                    return Ok(Err(element.name));
                }
                open.push(element);
                continue;
            }
            Event::End(_) => {
                let Some((name, value)) = open.pop().map(Element::close) else { continue };
                match open.as_mut_slice() {
                    [] => root = Some(value),
                    [_] if sink.wants(&name) => (sink.accept)(value)?,
                    [.., parent] => parent.fields.push((name, value)),
                }
                continue;
            }
            Event::Text(text) => text.xml10_content(),
            Event::CData(text) => text.xml10_content(),
            Event::GeneralRef(reference) => match reference.resolve_char_ref() {
                Ok(Some(character)) => character.to_string().into(),
                Ok(None) => quick_xml::escape::resolve_predefined_entity(&reference.xml10_content())
                    .ok_or_else(|| malformed(&"only XML's five entities are known; write the text in place"))?
                    .into(),
                Err(error) => return Err(malformed(&error)),
            },
            Event::Eof => {
                return root.map(Ok).ok_or_else(|| malformed(&"it ends before its root element does"));
            }
            _ => continue,
        };
        match open.last_mut() {
            Some(element) => element.append(&content),
            None if content.trim().is_empty() => {}
            None => return Err(malformed(&"there is text outside the root element")),
        }
    }
}
