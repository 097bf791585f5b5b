//! The nested layers of WMS capabilities.

use std::collections::HashSet;

use geo::Rect;

use super::entry::{Edits, Element, Entry};
use super::{extent, styles};
use crate::area::{Crs, reproject_bounds};
use crate::enforce::capabilities::{ListedLayer, Narrower, Offer, Window};
use crate::ows::Service;
use crate::reply::markup::{Edit, Kind, Token};

/// A layer whose children are streaming by.
struct Open {
    depth: usize,
    head: Head,
}

enum Head {
    Written,
    /// A container, which is listed only if something in it is.
    Waiting(Vec<u8>),
    /// Its permitted children take its place.
    Hidden,
}

#[derive(Default)]
pub struct LayerTree {
    open: Vec<Open>,
    /// The layers that have left a hidden group. One that was in two is listed once.
    moved: HashSet<String>,
}

impl LayerTree {
    /// Takes a layer up to its first child or, if it has none, to its end.
    pub fn layer(&mut self, entry: &Entry, offer: &Offer, narrower: &mut Narrower, out: &mut Vec<u8>) {
        let (Some(layer), Some(depth)) = (entry.element(), entry.depth()) else { return };
        let mut edits = layer.edits();
        let head = if let Some(name) = layer.child_text("Name") {
            let moves = self.open.last().is_some_and(|parent| matches!(parent.head, Head::Hidden));
            let is_outermost = self.open.iter().skip(1).all(|parent| matches!(parent.head, Head::Hidden));
            // WMS writes `opaque` on every layer and on no group.
            let is_group = offer.service == Service::Wms && layer.attribute("opaque").is_none();
            let shown = if is_group { offer.shown_as_group(&name) } else { offer.shown(&name) };
            match shown.filter(|_| {
                !moves || (!(is_outermost && offer.is_in_a_tree(&name)) && self.moved.insert(name))
            }) {
                Some(shown) => {
                    limit(layer, &shown, narrower, &mut edits);
                    self.write_containers(out);
                    edits.write(out);
                    Head::Written
                }
                None => Head::Hidden,
            }
        } else if self.open.is_empty() && container_name(layer).is_none() {
            // The tile cache's root is the whole world, whatever it holds.
            if offer.service != Service::Tiles && extent::lon_lat(layer) != offer.extent {
                let world = Rect::new((-180.0, -90.0), (180.0, 90.0));
                extent::replace(layer, &mut edits, |_, crs| match offer.extent {
                    Some(extent) => reproject_bounds(extent, Crs::WGS84, crs).ok(),
                    None => (crs == Crs::WGS84).then_some(world),
                });
            }
            edits.write(out);
            Head::Written
        } else {
            let window = offer.extent.map_or(Window::Open, Window::Bounds);
            let unknown = std::borrow::Cow::Owned(ListedLayer {
                window,
                hides_members: true,
                ..ListedLayer::default()
            });
            container_name(layer).map_or(Some(unknown), |name| offer.shown_as_group(&name)).map_or(
                Head::Hidden,
                |shown| {
                    let mut head = Vec::new();
                    limit(layer, &shown, narrower, &mut edits);
                    edits.write(&mut head);
                    Head::Waiting(head)
                },
            )
        };
        if !entry.is_closed() {
            self.open.push(Open { depth, head });
        }
    }

    /// Whether a token outside any entry is passed on: not if it belongs to a layer that was not.
    pub fn admits(&mut self, token: &Token<'_>) -> bool {
        let written = self.open.last().is_none_or(|layer| matches!(layer.head, Head::Written));
        self.open.pop_if(|layer| token.kind == Kind::End && token.depth == layer.depth);
        written
    }

    fn write_containers(&mut self, out: &mut Vec<u8>) {
        for layer in &mut self.open {
            if let Head::Waiting(head) = &mut layer.head {
                out.append(head);
                layer.head = Head::Written;
            }
        }
    }
}

/// A container has no name, except in that of its default style.
fn container_name(layer: Element<'_>) -> Option<String> {
    Some(layer.child("Style")?.child_text("Name")?.strip_prefix("default-style-")?.into())
}

fn limit<'a>(layer: Element<'a>, shown: &ListedLayer, narrower: &mut Narrower, edits: &mut Edits<'a>) {
    extent::narrow(layer, &shown.window, narrower, edits);
    styles::limit(layer, shown, edits);
    for dimension in layer.all("Dimension").chain(layer.all("Extent")) {
        if dimension.attribute("name").is_some_and(|name| shown.hides_dimension(&name)) {
            edits.remove(dimension);
        } else if shown.hides_rows {
            edits.set_attributes(
                dimension,
                |it| if it.name == b"default" { Edit::Remove } else { Edit::Keep },
            );
            edits.set_text(dimension, "");
        }
    }
    // A group with no metadata links of its own lists those of its members.
    if shown.hides_members {
        layer.all("MetadataURL").for_each(|link| edits.remove(link));
    }
    if shown.hides_members && !shown.is_queryable {
        edits.set_attributes(
            layer,
            |it| if it.name == b"queryable" { Edit::Set("0".into()) } else { Edit::Keep },
        );
    }
    // The range spans all styles of all members.
    if shown.hides_members || shown.hides_styles {
        let scales = ["MinScaleDenominator", "MaxScaleDenominator", "ScaleHint"];
        scales.into_iter().flat_map(|name| layer.all(name)).for_each(|scale| edits.remove(scale));
    }
}
