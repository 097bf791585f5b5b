//! JSON to the body tree. Unlike `serde_json::Value`, the tree keeps repeated keys.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use smol_str::SmolStr;

use super::value::Sink;
use super::{Error, Value};

pub fn parse(text: &str, is_root: &dyn Fn(&str) -> bool, sink: &mut Sink) -> Result<Value, Error> {
    let mut reader = Reader { is_root, sink, refusal: None };
    let mut deserializer = serde_json::Deserializer::from_str(text);
    let value = Seed(&mut reader, Place::Top).deserialize(&mut deserializer);
    value.and_then(|value| deserializer.end().map(|()| value)).map_err(|error| {
        reader.refusal.unwrap_or_else(|| Error::invalid(format!("the JSON is not well formed: {error}")))
    })
}

struct Reader<'a, 'sink> {
    is_root: &'a dyn Fn(&str) -> bool,
    sink: &'a mut Sink<'sink>,
    /// What the sink refused, which serde's own error cannot carry.
    refusal: Option<Error>,
}

impl Reader<'_, '_> {
    fn hand_over<E: de::Error>(&mut self, item: Value) -> Result<(), E> {
        (self.sink.accept)(item).map_err(|refusal| {
            self.refusal = Some(refusal);
            E::custom("refused")
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Top,
    /// Inside the wrapper that names the root.
    Root,
    /// The value of a field that the sink wants.
    Streamed,
    Password,
    Inner,
}

struct Seed<'r, 'a, 'sink>(&'r mut Reader<'a, 'sink>, Place);

impl<'de> DeserializeSeed<'de> for Seed<'_, '_, '_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Seed<'_, '_, '_> {
    type Value = Value;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("any JSON value")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Value, E> {
        Ok(Value::Text(value.to_string()))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Value, E> {
        Ok(Value::Text(value.to_string()))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Value, E> {
        Ok(Value::Text(value.to_string()))
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Value, E> {
        // The number's original text is lost by now: 1.50 would become 1.5.
        if self.1 == Place::Password {
            return Err(E::custom("a password must be in quotes"));
        }
        Ok(Value::Text(value.to_string()))
    }

    fn visit_str<E>(self, value: &str) -> Result<Value, E> {
        Ok(Value::Text(value.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<Value, A::Error> {
        let Self(reader, place) = self;
        let mut items = Vec::new();
        while let Some(item) = sequence.next_element_seed(Seed(reader, Place::Inner))? {
            match place {
                Place::Streamed => reader.hand_over(item)?,
                _ => items.push(item),
            }
        }
        Ok(if place == Place::Streamed { Value::Null } else { Value::List(items) })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Value, A::Error> {
        let Self(reader, place) = self;
        let mut fields = Vec::new();
        while let Some(name) = map.next_key::<String>()? {
            let inner = match place {
                Place::Top | Place::Root if reader.sink.wants(&name) => Place::Streamed,
                Place::Top if (reader.is_root)(&name) => Place::Root,
                _ if name.to_ascii_lowercase().ends_with("password") => Place::Password,
                _ => Place::Inner,
            };
            match (inner, map.next_value_seed(Seed(reader, inner))?) {
                (Place::Streamed, Value::Null) => {}
                (Place::Streamed, item) => reader.hand_over(item)?,
                (_, value) => fields.push((SmolStr::from(name), value)),
            }
        }
        Ok(Value::Fields(fields))
    }
}
