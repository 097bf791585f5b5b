//! Several layers' legends as one.

use image::{RgbaImage, imageops};
use serde_json::{Map, Value, json};

use super::error::ReplyError;

/// Images one below the other, flush left, on transparency.
pub fn stack(legends: &[Vec<u8>]) -> Result<RgbaImage, ReplyError> {
    const MAX_PIXELS: u64 = 16 << 20;
    let (mut images, mut width, mut height) = (Vec::new(), 0_u32, 0_u32);
    for legend in legends {
        let image =
            image::load_from_memory(legend).map_err(|_| ReplyError::Malformed("a legend is not an image"))?;
        // `hideEmptyRules` leaves a single row of pixels for a layer with no rule. One is enough.
        if image.height() == 1 && !images.is_empty() {
            continue;
        }
        if height == 1 {
            (images, height) = (Vec::new(), 0);
        }
        (width, height) = (width.max(image.width()), height.saturating_add(image.height()));
        if u64::from(width) * u64::from(height) > MAX_PIXELS {
            return Err(ReplyError::TooLarge("the legend"));
        }
        images.push(image.into_rgba8());
    }
    let (mut all, mut top) = (RgbaImage::new(width, height), 0);
    for image in images {
        imageops::replace(&mut all, &image, 0, top);
        top += i64::from(image.height());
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
