//! The TileJSON description of one layer.

use geo::Rect;
use serde_json::{Map, Value, json};

use crate::area::Crs;
use crate::enforce::TileColumns;
use crate::enforce::capabilities::{ListedLayer, Narrower, Window};
use crate::reply::error::ReplyError;
use crate::reply::rewrite::{Rewrite, buffered};

const MAX_DOCUMENT: usize = 4 << 20;

pub fn tile_json(shown: ListedLayer, columns: TileColumns) -> Box<dyn Rewrite> {
    buffered("the TileJSON", MAX_DOCUMENT, move |text, out| {
        let document = serde_json::from_slice::<Map<String, Value>>(text).ok();
        let mut document = document
            .filter(|it| it.contains_key("tiles"))
            .ok_or(ReplyError::Malformed("it is not TileJSON"))?;
        if shown.hides_columns || shown.hides_members {
            let listed =
                document.shift_remove("vector_layers").and_then(|it| serde_json::from_value(it).ok());
            let layers = listed.map(|all: Vec<Map<String, Value>>| {
                // A hidden member may have the name of a permitted one, in another workspace.
                let count =
                    |name: &str| all.iter().filter(|it| it.get("id").is_some_and(|id| id == name)).count();
                let is_permitted = |name: &str| count(name) <= columns.count(name);
                Vec::from_iter(all.iter().filter_map(|it| limit_layer(it.clone(), &columns, is_permitted)))
            });
            document.extend(layers.map(|layers| ("vector_layers".into(), layers.into())));
        }
        if !matches!(shown.window, Window::Open) {
            document.shift_remove("center");
            let listed = document.shift_remove("bounds").and_then(|it| serde_json::from_value(it).ok());
            let narrow = |[west, south, east, north]: [f64; 4]| {
                Narrower::default().narrow(Rect::new((west, south), (east, north)), Crs::WGS84, &shown.window)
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
    })
}

fn limit_layer(
    mut layer: Map<String, Value>,
    columns: &TileColumns,
    is_permitted: impl Fn(&str) -> bool,
) -> Option<Value> {
    let name = layer.get("id")?.as_str().filter(|name| is_permitted(name))?.to_owned();
    if let Some(fields) = layer.get_mut("fields") {
        fields.as_object_mut()?.retain(|field, _| columns.shows(&name, field));
    }
    Some(layer.into())
}
