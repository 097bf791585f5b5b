//! Request bodies, XML or JSON, read into one tree that must be used up: a field that nobody asked
//! for is an error, so a misspelt restriction cannot vanish.

mod fields;
mod json;
mod scalar;
mod value;
mod xml;

use std::borrow::Cow;

use bytes::Bytes;
use http::StatusCode;
use http_body_util::{BodyExt, LengthLimitError, Limited};

pub use self::fields::Fields;
pub use self::scalar::{choice, flag, parse};
use self::value::Sink;
pub use self::value::{TEXT, Value};
use super::Error;
use super::error::quoted;

/// For a caller who is no administrator.
pub const MAX_MIB: usize = 16;

pub async fn read(body: axum::body::Body, limit_mib: usize) -> Result<Bytes, Error> {
    match Limited::new(body, limit_mib << 20).collect().await {
        Ok(body) => Ok(body.to_bytes()),
        Err(error) if error.is::<LengthLimitError>() => {
            Err(Error::new(StatusCode::PAYLOAD_TOO_LARGE, format!("the body is larger than {limit_mib} MiB")))
        }
        Err(error) => Err(Error::invalid(format!("the body broke off: {error}"))),
    }
}

/// A decoded body. Its first character tells the format, since clients often mislabel it.
pub struct Document<'a>(Cow<'a, str>);

impl<'a> Document<'a> {
    pub fn decode(bytes: &'a [u8], charset: Option<&str>) -> Result<Self, Error> {
        crate::support::text::decode(bytes, charset).map(Self).map_err(Error::invalid)
    }

    pub fn text(&self) -> &str {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.trim().is_empty()
    }

    /// For our own API, whose bodies are plain JSON.
    pub fn json<T: serde::de::DeserializeOwned>(&self) -> Result<T, Error> {
        let invalid = |error: &dyn std::fmt::Display| {
            Error::invalid(format!("the body is not the expected JSON: {error}"))
        };
        let mut json = serde_json::Deserializer::from_str(&self.0);
        let value = serde_path_to_error::deserialize(&mut json).map_err(|error| invalid(&error))?;
        json.end().map(|()| value).map_err(|error| invalid(&error))
    }

    pub fn is_xml(&self) -> bool {
        self.0.trim_start().starts_with('<')
    }

    /// The fields of the root, which has one of these names. JSON may leave the wrapper out.
    pub fn root(&self, names: &'static [&'static str]) -> Result<Fields, Error> {
        self.root_streaming(names, &[], &mut |_| Ok(()))
    }

    /// As [`Self::root`], but the root's fields named `items` go to `accept`, one item at a time.
    pub fn root_streaming(
        &self,
        names: &'static [&'static str],
        items: &[&str],
        accept: &mut dyn FnMut(Value) -> Result<(), Error>,
    ) -> Result<Fields, Error> {
        self.parse(names, Sink { names: items, accept })?
            .into_fields(names.first().copied().unwrap_or("body"))
    }

    /// As [`Self::root`], for a reader that walks the tree itself.
    pub fn tree(&self, names: &[&str]) -> Result<Value, Error> {
        self.parse(names, Sink { names: &[], accept: &mut |_| Ok(()) })
    }

    fn parse(&self, names: &[&str], mut sink: Sink) -> Result<Value, Error> {
        let what = names.first().copied().unwrap_or("body");
        let is_root = |name: &str| names.iter().any(|root| root.eq_ignore_ascii_case(name));
        let text = self.0.trim_start();
        let value = if self.is_xml() {
            match xml::parse(text, &is_root, &mut sink)? {
                Ok(value) => value,
                Err(name) => {
                    return Err(Error::invalid(format!(
                        "the root element is {}; send <{what}>",
                        quoted(&name)
                    )));
                }
            }
        } else if text.starts_with('{') {
            match json::parse(&self.0, &is_root, &mut sink)? {
                Value::Fields(mut fields) if matches!(fields.as_slice(), [(name, Value::Fields(_))] if is_root(name)) => {
                    fields.pop().map_or(Value::Null, |(_, value)| value)
                }
                value => value,
            }
        } else if text.is_empty() {
            return Err(Error::invalid(format!("the body is empty; send the {what} as XML or JSON")));
        } else {
            return Err(Error::invalid(format!(
                "the body is neither XML nor a JSON object; send the {what} as one of those"
            )));
        };
        Ok(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn root(text: &str) -> Result<Fields, Error> {
        Document::decode(text.as_bytes(), None)?.root(&["rule"])
    }

    #[test]
    fn every_spelling_of_a_list_reads_alike() {
        for text in [
            r#"{"styles": ["a", "b"]}"#,
            r#"{"Rule": {"styles": {"style": ["a", "b"]}}}"#,
            r#"{"style": "a", "STYLE": "b"}"#,
            "<rule><styles><style>a</style><style> b </style></styles></rule>",
            "<x:Rule xmlns:x='urn:x'><style>a</style><style><![CDATA[b]]></style></x:Rule>",
        ] {
            let mut fields = root(text).unwrap();
            assert_eq!(fields.names("styles|style", &["style"]).unwrap().unwrap(), ["a", "b"], "{text}");
            fields.finish().unwrap();
        }
    }

    #[test]
    fn a_repeated_field_is_refused() {
        for text in [r#"{"layer": "a", "layer": "b"}"#, "<rule layer='a'><layer>b</layer></rule>"] {
            let error = root(text).unwrap().text("layer").unwrap_err();
            assert_eq!(error.to_string(), "rule has layer more than once");
        }
    }

    #[test]
    fn an_unread_field_is_refused_with_the_known_ones() {
        let mut fields = root(r#"{"layr": "a"}"#).unwrap();
        assert_eq!(fields.text("layer").unwrap(), None);
        assert_eq!(fields.finish().unwrap_err().to_string(), r#"rule has no field "layr"; it has layer"#);
        assert!(root("<rule>a<b/></rule>").unwrap().finish().is_err());
    }

    #[test]
    fn references_are_resolved_but_declared_entities_are_not() {
        let mut fields = root("<rule><f>a &lt; 1 &#38; b</f></rule>").unwrap();
        assert_eq!(fields.text("f").unwrap().unwrap(), "a < 1 & b");
        assert!(root("<!DOCTYPE rule [<!ENTITY e 'x'>]><rule><f>&e;</f></rule>").is_err());
    }

    #[test]
    fn broken_and_hostile_documents_are_refused() {
        let deep_xml = format!("<rule>{}", "<a>".repeat(100_000));
        let deep_json = r#"{"a":"#.repeat(100_000);
        for text in
            ["", "a=b", "<rule>", "<rule/><rule/>", "<rule/>x", "<user/>", "{} {}", &deep_xml, &deep_json]
        {
            assert!(root(text).is_err(), "{}", quoted(text));
        }
    }

    #[test]
    fn streamed_items_arrive_in_order_and_leave_the_tree() {
        for text in [
            r#"{"batch": {"op": [{"n": 1}, {"n": 2}]}}"#,
            r#"{"op": {"n": 1}, "op": {"n": 2}}"#,
            "<batch><op n='1'/><op><n>2</n></op></batch>",
        ] {
            let mut seen = Vec::new();
            let mut accept = |item: Value| {
                seen.push(item.into_fields("op")?.parsed::<u8>("n")?);
                Ok(())
            };
            let document = Document::decode(text.as_bytes(), None).unwrap();
            document.root_streaming(&["batch"], &["op"], &mut accept).unwrap().finish().unwrap();
            assert_eq!(seen, [Some(1), Some(2)], "{text}");
        }
    }
}
