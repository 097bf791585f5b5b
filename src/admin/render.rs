//! Reply bodies: one description of a payload, written as XML or as JSON.

use std::borrow::Cow;

use http::HeaderMap;
use http::header::ACCEPT;
use smol_str::SmolStr;

use crate::support::xml;

/// Long replies leave in pieces of about this many items.
const ITEMS_PER_PIECE: usize = 256;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Format {
    Xml,
    Json,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Xml => "xml",
            Self::Json => "json",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Xml => "application/xml",
            Self::Json => "application/json",
        }
    }

    /// The format that `Accept` prefers, if it names either.
    pub fn accepted(headers: &HeaderMap) -> Option<Self> {
        let ranges = headers.get_all(ACCEPT).iter().filter_map(|value| value.to_str().ok());
        let mut best: Option<(Self, f32)> = None;
        for range in ranges.flat_map(|ranges| ranges.split(',')) {
            let mut parts = range.split(';').map(str::trim);
            let format = match parts.next().map(str::to_ascii_lowercase).as_deref() {
                Some("application/json" | "text/json") => Self::Json,
                Some("application/xml" | "text/xml") => Self::Xml,
                _ => continue,
            };
            let quality = parts.find_map(|part| part.strip_prefix("q=")?.parse().ok()).unwrap_or(1.0);
            if quality > best.map_or(0.0, |(_, quality)| quality) {
                best = Some((format, quality));
            }
        }
        best.map(|(format, _)| format)
    }
}

pub enum Scalar<'a> {
    Null,
    /// A number or a boolean: not quoted in JSON.
    Bare(String),
    Text(Cow<'a, str>),
}

macro_rules! scalars {
    ($($type:ty => |$value:ident| $scalar:expr,)*) => {$(
        impl<'a> From<$type> for Scalar<'a> {
            fn from($value: $type) -> Self {
                $scalar
            }
        }
    )*};
}

scalars! {
    &'a str => |text| Self::Text(text.into()),
    &'a String => |text| Self::Text(text.into()),
    &'a SmolStr => |text| Self::Text(text.as_str().into()),
    String => |text| Self::Text(text.into()),
    bool => |flag| Self::Bare(flag.to_string()),
    i64 => |number| Self::Bare(number.to_string()),
    u64 => |number| Self::Bare(number.to_string()),
    usize => |number| Self::Bare(number.to_string()),
}

impl<'a, T: Into<Scalar<'a>>> From<Option<T>> for Scalar<'a> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

enum Output {
    Xml(xml::Writer),
    Json(String),
}

/// Writes a payload. Where the formats differ, XML leaves out what is unset and JSON spells it `null`;
/// XML names the root and the items of a list, and JSON does not.
pub struct Writer<'a> {
    output: Output,
    /// In JSON: whether a comma is due, and whether the next value is an item, which has no key.
    comma: bool,
    unnamed: bool,
    /// Takes a finished piece, and says whether anybody still wants the rest.
    send: &'a mut dyn FnMut(String) -> bool,
}

impl<'a> Writer<'a> {
    /// Runs `write`, passes long output to `send` in pieces, and returns the last piece.
    pub fn run(
        format: Format,
        send: &'a mut dyn FnMut(String) -> bool,
        write: impl FnOnce(&mut Self),
    ) -> String {
        let output = match format {
            Format::Xml => Output::Xml(xml::Writer::document()),
            Format::Json => Output::Json(String::new()),
        };
        let mut writer = Self { output, comma: false, unnamed: true, send };
        write(&mut writer);
        match writer.output {
            Output::Xml(xml) => xml.finish(),
            Output::Json(json) => json,
        }
    }

    pub fn whole(format: Format, write: impl FnOnce(&mut Writer)) -> String {
        let mut text = String::new();
        let mut collect = |piece: String| {
            text.push_str(&piece);
            true
        };
        let last = Writer::run(format, &mut collect, |writer| write(writer));
        text + &last
    }

    pub fn is_xml(&self) -> bool {
        matches!(self.output, Output::Xml(_))
    }

    pub fn object(&mut self, name: &str, write: impl FnOnce(&mut Self)) -> &mut Self {
        match &mut self.output {
            Output::Xml(xml) => _ = xml.open(name),
            Output::Json(_) => self.begin_json(name, "{"),
        }
        self.comma = false;
        write(self);
        self.end("}")
    }

    /// An object that may be unset.
    pub fn optional<T>(
        &mut self,
        name: &str,
        value: Option<T>,
        write: impl FnOnce(&mut Self, T),
    ) -> &mut Self {
        match value {
            Some(value) => self.object(name, |writer| write(writer, value)),
            None => self.field(name, Scalar::Null),
        }
    }

    /// A field that XML holds in an attribute. It must come before the object's other fields.
    pub fn attribute<'v>(&mut self, name: &str, value: impl Into<Scalar<'v>>) -> &mut Self {
        match (&mut self.output, value.into()) {
            (Output::Xml(_), Scalar::Null) => {}
            (Output::Xml(xml), Scalar::Bare(text)) => _ = xml.attribute(name, &text),
            (Output::Xml(xml), Scalar::Text(text)) => _ = xml.attribute(name, &text),
            (Output::Json(_), value) => _ = self.field(name, value),
        }
        self
    }

    pub fn field<'v>(&mut self, name: &str, value: impl Into<Scalar<'v>>) -> &mut Self {
        match (&mut self.output, value.into()) {
            (Output::Xml(_), Scalar::Null) => {}
            (Output::Xml(xml), Scalar::Bare(text)) => _ = xml.leaf(name, &text),
            (Output::Xml(xml), Scalar::Text(text)) => _ = xml.leaf(name, &text),
            (Output::Json(_), Scalar::Null) => self.begin_json(name, "null"),
            (Output::Json(_), Scalar::Bare(text)) => self.begin_json(name, &text),
            (Output::Json(_), Scalar::Text(text)) => self.begin_json(name, &json_string(&text)),
        }
        self
    }

    /// A field that neither format shows while it is unset.
    pub fn field_if_set<'v>(&mut self, name: &str, value: Option<impl Into<Scalar<'v>>>) -> &mut Self {
        match value {
            Some(value) => self.field(name, value),
            None => self,
        }
    }

    /// A list of names.
    pub fn names<'v, T: Into<Scalar<'v>>>(
        &mut self,
        name: &str,
        item: &str,
        names: impl IntoIterator<Item = T>,
    ) -> &mut Self {
        self.list(name, names, |writer, name| _ = writer.field(item, name))
    }

    /// An entry of a map: `"key": "value"`, or `<element key_attribute="key">value</element>`.
    pub fn entry(&mut self, element: &str, key_attribute: &str, key: &str, value: &str) -> &mut Self {
        match &mut self.output {
            Output::Xml(xml) => _ = xml.open(element).attribute(key_attribute, key).text(value).close(),
            Output::Json(_) => _ = self.field(key, value),
        }
        self
    }

    /// An array called `name`; in XML, just its items. `write` writes one field or object for each.
    pub fn repeated<T>(
        &mut self,
        name: &str,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T),
    ) -> &mut Self {
        if !self.is_xml() {
            self.begin_json(name, "[");
            self.comma = false;
        }
        for (count, item) in (1_usize..).zip(items) {
            self.unnamed = true;
            write(self, item);
            if count.is_multiple_of(ITEMS_PER_PIECE) && !self.send_piece() {
                break;
            }
        }
        self.unnamed = false;
        if self.is_xml() { self } else { self.end("]") }
    }

    /// An array called `name`; in XML, an element of that name around the items.
    pub fn list<T>(
        &mut self,
        name: &str,
        items: impl IntoIterator<Item = T>,
        write: impl FnMut(&mut Self, T),
    ) -> &mut Self {
        if self.is_xml() {
            self.object(name, |writer| _ = writer.repeated(name, items, write))
        } else {
            self.repeated(name, items, write)
        }
    }

    fn begin_json(&mut self, name: &str, opening: &str) {
        let Output::Json(json) = &mut self.output else { return };
        if std::mem::replace(&mut self.comma, true) {
            json.push(',');
        }
        if !std::mem::take(&mut self.unnamed) {
            json.extend([&json_string(name), ":"]);
        }
        json.push_str(opening);
    }

    fn end(&mut self, closing: &str) -> &mut Self {
        match &mut self.output {
            Output::Xml(xml) => _ = xml.close(),
            Output::Json(json) => json.push_str(closing),
        }
        self.comma = true;
        self
    }

    fn send_piece(&mut self) -> bool {
        (self.send)(match &mut self.output {
            Output::Xml(xml) => xml.take(),
            Output::Json(json) => std::mem::take(json),
        })
    }
}

fn json_string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample(format: Format, styles: usize) -> String {
        Writer::whole(format, |writer| {
            writer.object("Rule", |writer| {
                writer.attribute("id", 7_u64).field("layer", "a<\"b").field("user", None::<&str>);
                writer.list("styles", 0..styles, |writer, style| _ = writer.field("style", style));
                writer.repeated("none", 0..0, |_, _| {}).optional("limits", Some(()), |_, ()| {});
            });
        })
    }

    #[test]
    fn one_description_gives_both_formats() {
        assert_eq!(
            sample(Format::Json, 2),
            r#"{"id":7,"layer":"a<\"b","user":null,"styles":[0,1],"none":[],"limits":{}}"#
        );
        assert!(sample(Format::Xml, 1).ends_with(
            r#"<Rule id="7"><layer>a&lt;&quot;b</layer><styles><style>0</style></styles><limits/></Rule>"#
        ));
    }

    #[test]
    fn pieces_join_into_one_document() {
        let json: serde_json::Value = serde_json::from_str(&sample(Format::Json, 1000)).unwrap();
        assert_eq!(json["styles"][999], 999);
        let text = sample(Format::Xml, 1000);
        assert_eq!(
            xml::parse(&text).unwrap().descendants().filter(|node| node.has_tag_name("style")).count(),
            1000
        );
    }

    #[test]
    fn accept_is_weighed() {
        let accepted =
            |value: &str| Format::accepted(&HeaderMap::from_iter([(ACCEPT, value.parse().unwrap())]));
        assert_eq!(accepted("*/*"), None);
        assert_eq!(accepted("Application/JSON, text/plain, */*"), Some(Format::Json));
        assert_eq!(accepted("application/json;q=0.5, text/xml"), Some(Format::Xml));
        assert_eq!(accepted("application/json;q=0"), None);
    }
}
