//! DescribeFeatureType without the hidden columns, as XML Schema or JSON.

use super::error::ReplyError;
use super::markup::{Kind, Markup, Token, TokenFilter};
use super::rewrite::{Rewrite, buffered};
use super::{json, report, sniff};
use crate::enforce::features::ShownColumns;

const MAX_JSON: usize = 128 << 20;

/// `types` are in the order of the request.
pub fn filter(types: Vec<ShownColumns>) -> Box<dyn Rewrite> {
    report::or_else(move |head| {
        Some(match sniff::root(head) {
            Some(b"schema") => {
                Box::new(Markup::new(Xsd { types, described: Vec::new(), removed: None, space: Vec::new() }))
            }
            Some(_) => Box::new(sniff::Foreign),
            None => buffered("the schema", MAX_JSON, move |reply, out| write_json(&types, reply, out)),
        })
    })
}

struct Xsd {
    types: Vec<ShownColumns>,
    /// The feature types that the definition being read may belong to.
    described: Vec<ShownColumns>,
    /// The depth of the element being removed.
    removed: Option<usize>,
    /// Held until the next tag: the indentation of a removed column would show where it was.
    space: Vec<u8>,
}

impl Xsd {
    fn start_definition(&mut self, token: &Token<'_>) {
        let name = token.attribute("name").unwrap_or_default();
        let name = if token.local_name() == b"element" { Some(&*name) } else { name.strip_suffix("Type") };
        self.described = self.types.iter().filter(|shown| Some(&*shown.name) == name).cloned().collect();
        // A schema written by hand may name its types freely.
        if self.described.is_empty() && token.kind == Kind::Start {
            self.described = self.types.iter().filter(|shown| shown.readable.is_some()).cloned().collect();
        }
    }

    fn hides(&self, token: &Token<'_>) -> bool {
        let name = token.attribute("name").or_else(|| token.attribute("ref")).unwrap_or_default();
        !ShownColumns::all_show(self.described.iter(), name.rsplit(':').next().unwrap_or_default())
    }
}

impl TokenFilter for Xsd {
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if let Some(depth) = self.removed {
            self.removed = self.removed.filter(|_| token.depth > depth);
            return Ok(());
        }
        match token.kind {
            Kind::Text if token.depth > 0 => {
                self.space.extend_from_slice(token.raw);
                return Ok(());
            }
            Kind::Start | Kind::Empty if token.depth == 1 => self.start_definition(&token),
            Kind::Start | Kind::Empty if token.local_name() == b"element" && self.hides(&token) => {
                self.space.clear();
                self.removed = (token.kind == Kind::Start).then_some(token.depth);
                return Ok(());
            }
            _ => {}
        }
        out.append(&mut self.space);
        out.extend_from_slice(token.raw);
        Ok(())
    }
}

fn write_type(described: &[u8], shown: Option<&ShownColumns>, out: &mut Vec<u8>) -> Result<bool, ReplyError> {
    let name = json::member(described, "typeName")?.map(json::text);
    let shown = shown.filter(|shown| name.as_deref() == Some(&shown.name));
    let shown =
        shown.ok_or_else(|| ReplyError::Unexpected("it describes another type than was asked for".into()))?;
    json::edit_object(described, out, |key, value, out| {
        if key != b"\"properties\"" {
            return json::keep(value, out);
        }
        json::edit_array(value, out, |column, out| {
            let is_shown = json::member(column, "name")?.is_some_and(|name| shown.shows(&json::text(name)));
            Ok(is_shown && json::keep(column, out)?)
        })?;
        Ok(true)
    })?;
    Ok(true)
}

fn write_json(types: &[ShownColumns], reply: &[u8], out: &mut Vec<u8>) -> Result<(), ReplyError> {
    if memchr::memmem::find(reply, br#""featureTypes""#).is_none() {
        return Err(json::MALFORMED);
    }
    let mut types = types.iter();
    json::edit_call(reply, out, |key, value, out| {
        if key != b"\"featureTypes\"" {
            return json::keep(value, out);
        }
        json::edit_array(value, out, |described, out| write_type(described, types.next(), out))?;
        Ok(true)
    })
}
