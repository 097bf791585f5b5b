//! Several layers' legends as one.

use image::{RgbaImage, imageops};
use serde_json::{Map, Value, json};

use super::ReplyError;

/// Pictures one below the other, flush left, on transparency.
pub fn stack(legends: &[Vec<u8>]) -> Result<RgbaImage, ReplyError> {
    const MAX_PIXELS: u64 = 16 << 20;
    let (mut pictures, mut width, mut height) = (Vec::new(), 0_u32, 0_u32);
    for legend in legends {
        let picture =
            image::load_from_memory(legend).map_err(|_| ReplyError::Malformed("a legend is no picture"))?;
        // `hideEmptyRules` leaves a single row of pixels for a layer with no rule. One is enough.
        if picture.height() == 1 && !pictures.is_empty() {
            continue;
        }
        if height == 1 {
            (pictures, height) = (Vec::new(), 0);
        }
        (width, height) = (width.max(picture.width()), height.saturating_add(picture.height()));
        if u64::from(width) * u64::from(height) > MAX_PIXELS {
            return Err(ReplyError::TooLarge("the legend"));
        }
        pictures.push(picture.into_rgba8());
    }
    let (mut all, mut top) = (RgbaImage::new(width, height), 0);
    for picture in pictures {
        imageops::replace(&mut all, &picture, 0, top);
        top += i64::from(picture.height());
    }
    Ok(all)
}

pub fn join(legends: &[Vec<u8>]) -> Result<String, ReplyError> {
    let mut layers = Vec::new();
    for legend in legends {
        let not_json = || ReplyError::Malformed("a legend is not in JSON");
        let mut all: Map<String, Value> = serde_json::from_slice(legend).map_err(|_| not_json())?;
        match all.remove("Legend") {
            Some(Value::Array(own)) => layers.extend(own),
            // `hideEmptyRules` has left no rule.
            None if all.is_empty() => {}
            _ => return Err(not_json()),
        }
    }
    Ok(format!("{:#}", if layers.is_empty() { json!({}) } else { json!({"Legend": layers}) }))
}
