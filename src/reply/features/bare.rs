//! The one feature of a GML 3.2 collection as a document of its own, which is how GetFeatureById answers.

use crate::reply::error::ReplyError;
use crate::reply::markup::{Kind, Token, TokenFilter};

#[derive(Default)]
pub struct Bare {
    /// The collection's namespace declarations and schema locations, as they were written.
    inherited: Vec<u8>,
    place: Place,
}

#[derive(Default)]
enum Place {
    #[default]
    Before,
    Member,
    Feature,
    After,
}

impl TokenFilter for Bare {
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        match (&self.place, token.depth) {
            (_, 0) if token.kind == Kind::Other => out.extend_from_slice(token.raw),
            // The row has gone since it was counted.
            (Place::Before, 0) if token.closes() => return Err(ReplyError::Truncated),
            (Place::Before, 0) => {
                let is_inherited =
                    |name: &[u8]| name.starts_with(b"xmlns") || name.ends_with(b":schemaLocation");
                for attribute in token.attributes().filter(|attribute| is_inherited(attribute.name)) {
                    self.inherited.extend([b" ", attribute.name, b"=\"", attribute.value, b"\""].concat());
                }
            }
            (Place::Before, 1) if token.local_name() == b"member" => self.place = Place::Member,
            (Place::Member, 2) if token.opens() => {
                let (name, rest) = token.raw.split_at_checked(1 + token.name.len()).unwrap_or_default();
                out.extend([name, &self.inherited, rest].concat());
                self.place = if token.closes() { Place::After } else { Place::Feature };
            }
            (Place::Feature, depth) => {
                out.extend_from_slice(token.raw);
                if depth == 2 {
                    self.place = Place::After;
                }
            }
            _ => {}
        }
        Ok(())
    }
}
