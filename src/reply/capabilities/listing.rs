//! The entries of flat lists: feature types, coverages, tile maps and tile sets.

use percent_encoding::percent_decode_str;

use super::entry::Element;
use super::{extent, styles};
use crate::enforce::capabilities::{Narrower, Offer};

/// WFS 1.x says once what may be done to all feature types. Unless that is true for this caller, only
/// `Query` stays, and the whole list is returned to be put on each type that the caller may change.
pub fn operations(operations: Element<'_>, offer: &Offer, out: &mut Vec<u8>) -> Vec<u8> {
    let mut edits = operations.edits();
    let is_write = |operation: &Element| operation.name() != b"Query" && operation.text() != "Query";
    let moved: Vec<_> = operations.children().filter(|it| !offer.all_writable && is_write(it)).collect();
    moved.iter().for_each(|operation| edits.remove(*operation));
    edits.write(out);
    if moved.is_empty() { Vec::new() } else { operations.bytes().to_vec() }
}

pub fn feature_type(
    entry: Element<'_>,
    offer: &Offer,
    narrower: &mut Narrower,
    operations: &[u8],
    out: &mut Vec<u8>,
) {
    let Some(shown) = entry.child_text("Name").and_then(|name| offer.shown(&name)) else { return };
    let mut edits = entry.edits();
    extent::narrow(entry, &shown.window, narrower, &mut edits);
    if shown.writable
        && !operations.is_empty()
        && let Some(next) = entry.children().find(|child| child.name().ends_with(b"BoundingBox"))
    {
        edits.insert_before(next, operations.to_vec());
    }
    edits.write(out);
}

pub fn coverage(entry: Element<'_>, offer: &Offer, narrower: &mut Narrower, out: &mut Vec<u8>) {
    let name = ["name", "Identifier", "CoverageId"].into_iter().find_map(|key| entry.child_text(key));
    let Some(shown) = name.and_then(|name| offer.shown(&name)) else { return };
    let mut edits = entry.edits();
    extent::narrow(entry, &shown.window, narrower, &mut edits);
    if shown.hides_rows {
        let times = entry.all("lonLatEnvelope").flat_map(|envelope| envelope.all("timePosition"));
        times.for_each(|time| edits.remove(time));
    }
    edits.write(out);
}

pub fn map_formats(operation: Element<'_>, offer: &Offer, out: &mut Vec<u8>) {
    let mut edits = operation.edits();
    operation
        .all("Format")
        .filter(|format| !offer.has_maps_in(&format.text()))
        .for_each(|it| edits.remove(it));
    edits.write(out);
}

/// A TMS entry is named only in its link, which ends in `layer@grid@format`.
pub fn tile_map(entry: Element<'_>, offer: &Offer, out: &mut Vec<u8>) {
    let link = entry.attribute("href").unwrap_or_default();
    let last = link.split('?').next().and_then(|path| path.rsplit('/').next()).unwrap_or_default();
    if last
        .rsplitn(3, '@')
        .nth(2)
        .and_then(|name| offer.shown(&form_decoded(name)))
        .is_some_and(|it| it.has_tiles_in(last))
    {
        entry.edits().write(out);
    }
}

/// A WMS-C tile set's box is where clients start counting tiles, so it stays as it is.
pub fn tile_set(entry: Element<'_>, offer: &Offer, out: &mut Vec<u8>) {
    let Some(shown) = entry.child_text("Layers").and_then(|name| offer.shown(&name)) else { return };
    if entry.child_text("Format").is_some_and(|format| !shown.has_tiles_in(&format)) {
        return;
    }
    let mut edits = entry.edits();
    let is_hidden = |name: String| shown.hidden_group_styles.contains(&form_decoded(&name));
    let listed = entry.all("Styles").flat_map(|styles| styles.all("Style"));
    listed
        .filter(|style| style.child_text("Name").is_some_and(is_hidden))
        .for_each(|style| edits.remove(style));
    if let (Some(limit), Some(listed)) = (&shown.styles, entry.child("Styles")) {
        let name = form_decoded(
            &listed.child("Style").and_then(|style| style.child("Name")).unwrap_or(listed).text(),
        );
        if !name.is_empty() && !styles::permits(limit, &name) {
            return;
        }
        listed.children().skip(1).for_each(|other| edits.remove(other));
    }
    edits.write(out);
}

fn form_decoded(text: &str) -> String {
    percent_decode_str(&text.replace('+', " ")).decode_utf8_lossy().into_owned()
}
