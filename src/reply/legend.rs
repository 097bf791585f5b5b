//! Several layers' legends as one.

use image::{Rgba, RgbaImage, imageops};
use serde_json::{Map, Value, json};

use super::error::ReplyError;
use crate::enforce::LegendLayout;

const MAX_PIXELS: u64 = 16 << 20;
/// GeoServer adds this many pixels on the right whenever it puts images together.
const RIGHT_MARGIN: u32 = 2;

/// The members' images, each below its title if there are any, as GeoServer lays out a group's.
pub fn stack(legends: &[Vec<u8>], titles: &[Vec<u8>], layout: LegendLayout) -> Result<RgbaImage, ReplyError> {
    let decode = |bytes: &Vec<u8>| {
        let image =
            image::load_from_memory(bytes).map_err(|_| ReplyError::Malformed("a legend is not an image"));
        image.map(image::DynamicImage::into_rgba8)
    };
    let (mut placed, mut width, mut height) = (Vec::new(), 0_u32, 0_u32);
    for (at, legend) in legends.iter().enumerate() {
        let legend = decode(legend)?;
        // A layer with no rule to show has only the margin, and in a group no title either.
        if legend.dimensions() == (RIGHT_MARGIN, 1) {
            continue;
        }
        let title = titles.get(at).map(decode).transpose()?.map(|title| {
            let text = title.width().saturating_sub(layout.title_indent.saturating_add(RIGHT_MARGIN));
            imageops::crop_imm(&title, layout.title_indent, 0, text, title.height()).to_image()
        });
        let (left, mut top) = if layout.is_horizontal { (width, 0) } else { (0, height) };
        for image in title.into_iter().chain([legend]) {
            let bottom = top.saturating_add(image.height());
            (width, height) = (width.max(left.saturating_add(image.width())), height.max(bottom));
            placed.push((left, top, image));
            top = bottom;
        }
        if u64::from(width) * u64::from(height) > MAX_PIXELS {
            return Err(ReplyError::TooLarge("the legend"));
        }
    }
    let margin = if placed.len() == 1 { 0 } else { RIGHT_MARGIN };
    let mut all = RgbaImage::from_pixel(width.saturating_add(margin), height.max(1), Rgba(layout.background));
    for (left, top, image) in placed {
        imageops::replace(&mut all, &image, left.into(), top.into());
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
