//! The bounding boxes of an entry, in every service's spelling.

use geo::Rect;

use super::entry::{Edits, Element};
use crate::area::{Crs, SrsName};
use crate::enforce::capabilities::{Narrower, Window};
use crate::reply::markup::Edit;
use crate::support::text::finite;

const SIDES: [&str; 4] =
    ["westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude"];
const ATTRIBUTES: [&str; 4] = ["minx", "miny", "maxx", "maxy"];

/// Narrows every box of the entry. One that cannot be narrowed is removed.
pub fn narrow<'a>(entry: Element<'a>, window: &Window, narrower: &mut Narrower, edits: &mut Edits<'a>) {
    if !matches!(window, Window::Open) {
        replace(entry, edits, |extent, crs| narrower.narrow(extent, crs, window));
    }
}

/// Gives each box of the entry the value that `change` makes of it.
pub fn replace<'a>(
    entry: Element<'a>,
    edits: &mut Edits<'a>,
    mut change: impl FnMut(Rect, Crs) -> Option<Rect>,
) {
    for element in entry.children().filter(is_box) {
        let changed = read(element).and_then(|(extent, srs)| Some((extent, change(extent, srs.crs)?, srs)));
        match changed {
            Some((before, after, _)) if before == after => {}
            Some((_, after, srs)) => write(element, after, srs, edits),
            None => edits.remove(element),
        }
    }
}

/// The entry's box in longitude and latitude.
pub fn lon_lat(entry: Element<'_>) -> Option<Rect> {
    let geographic = entry.children().find(|child| is_box(child) && child.name() != b"BoundingBox");
    geographic.and_then(read).map(|(extent, _)| extent)
}

fn is_box(element: &Element<'_>) -> bool {
    element.name().ends_with(b"BoundingBox") || element.name() == b"lonLatEnvelope"
}

/// Only WMS 1.3.0's `CRS` follows EPSG's axis order. WCS 2.0's `crs` should, and GeoServer's does not.
fn read(element: Element<'_>) -> Option<(Rect, SrsName)> {
    let mut srs = SrsName { crs: Crs::WGS84, authority_order: false };
    let mut edges = [None; 4];
    for attribute in element.attributes() {
        let value = str::from_utf8(attribute.value).ok()?;
        match attribute.name {
            b"CRS" | b"SRS" | b"crs" if value != "CRS:84" && element.name() == b"BoundingBox" => {
                srs = SrsName {
                    crs: SrsName::parse(value).ok()?.crs,
                    authority_order: attribute.name == b"CRS",
                };
            }
            name => {
                let named = edges.iter_mut().zip(ATTRIBUTES).filter(|(_, key)| key.as_bytes() == name);
                named.for_each(|(edge, _)| *edge = Some(value));
            }
        }
    }
    let [a, b, c, d] = if edges.iter().any(Option::is_some) {
        edges.map(|edge| finite(edge?))
    } else if element.name() == b"EX_GeographicBoundingBox" {
        SIDES.map(|side| finite(&element.child_text(side)?))
    } else {
        let corners: Vec<_> = element.children().take(2).map(Element::text).collect();
        [(0, 0), (0, 1), (1, 0), (1, 1)]
            .map(|(corner, axis)| finite(corners.get(corner)?.split_whitespace().nth(axis)?))
    };
    Some((if srs.swaps_axes() { Rect::new((b?, a?), (d?, c?)) } else { Rect::new((a?, b?), (c?, d?)) }, srs))
}

fn write<'a>(element: Element<'a>, extent: Rect, srs: SrsName, edits: &mut Edits<'a>) {
    let (min, max) = (extent.min(), extent.max());
    let numbers = if srs.swaps_axes() { [min.y, min.x, max.y, max.x] } else { [min.x, min.y, max.x, max.y] };
    // Debug keeps the `.0` that GeoServer writes.
    let numbers = numbers.map(|number| format!("{number:?}"));
    if element.attribute("minx").is_some() {
        edits.set_attributes(element, |attribute| {
            let number = ATTRIBUTES.iter().zip(&numbers).find(|(key, _)| key.as_bytes() == attribute.name);
            number.map_or(Edit::Keep, |(_, number)| Edit::Set(number.clone()))
        });
    } else if element.name() == b"EX_GeographicBoundingBox" {
        for (side, number) in SIDES.into_iter().zip(&numbers) {
            element.all(side).for_each(|side| edits.set_text(side, number));
        }
    } else {
        element
            .children()
            .zip(numbers.chunks(2))
            .for_each(|(corner, pair)| edits.set_text(corner, &pair.join(" ")));
    }
}
