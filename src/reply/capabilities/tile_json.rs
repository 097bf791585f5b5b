//! The TileJSON description of one layer.

use geo::Rect;
use serde_json::{Map, Value, json};

use crate::area::Crs;
use crate::enforce::capabilities::{Narrower, Shown, Window};
use crate::reply::{ReplyError, Rewrite};

const MAX_DOCUMENT: usize = 4 << 20;

pub struct TileJson {
    shown: Shown,
    text: Vec<u8>,
}

impl TileJson {
    pub fn new(shown: Shown) -> Self {
        Self { shown, text: Vec::new() }
    }
}

impl Rewrite for TileJson {
    fn push(&mut self, chunk: &[u8], _: &mut Vec<u8>) -> Result<(), ReplyError> {
        self.text.extend_from_slice(chunk);
        if self.text.len() > MAX_DOCUMENT { Err(ReplyError::TooLarge("the TileJSON")) } else { Ok(()) }
    }

    fn finish(&mut self, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let document = serde_json::from_slice::<Map<String, Value>>(&self.text).ok();
        let mut document = document
            .filter(|it| it.contains_key("tiles"))
            .ok_or(ReplyError::Malformed("it is not TileJSON"))?;
        if self.shown.hides_columns || self.shown.hides_members {
            document.shift_remove("vector_layers");
        }
        if !matches!(self.shown.window, Window::Open) {
            document.shift_remove("center");
            let listed = document.shift_remove("bounds").and_then(|it| serde_json::from_value(it).ok());
            let narrow = |[west, south, east, north]: [f64; 4]| {
                Narrower::default().narrow(
                    Rect::new((west, south), (east, north)),
                    Crs::WGS84,
                    &self.shown.window,
                )
            };
            if let Some(bounds) = listed.and_then(narrow) {
                document.insert(
                    "bounds".into(),
                    json!([bounds.min().x, bounds.min().y, bounds.max().x, bounds.max().y]),
                );
            }
        }
        out.extend_from_slice(Value::Object(document).to_string().as_bytes());
        Ok(())
    }
}
