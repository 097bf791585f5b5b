//! The contents of WMTS capabilities: layers, and the tile matrix sets that they use.

use std::collections::HashSet;

use super::entry::{Edits, Element, Entry};
use super::{extent, styles};
use crate::enforce::capabilities::{ListedLayer, Narrower, Offer, Window};
use crate::geoserver::catalog::tile::{MatrixSet, TileMatrixLimits};

/// Beyond this, layers with an area are written at once, without tile limits, which are optional.
const MAX_HELD: usize = 32 << 20;

/// Narrowing a layer's tile limits takes the matrix sets, which come last. So layers with an area wait.
#[derive(Default)]
pub struct TileLayers {
    held: Vec<(Entry, ListedLayer)>,
    held_size: usize,
    used: HashSet<String>,
    sets: Vec<Entry>,
}

impl TileLayers {
    pub fn add(&mut self, entry: &Entry, offer: &Offer, narrower: &mut Narrower, out: &mut Vec<u8>) {
        let Some(element) = entry.element() else { return };
        let Some(name) = element.child_text("Identifier") else { return };
        if element.name() == b"TileMatrixSet" {
            self.sets.extend(self.used.contains(&name).then(|| entry.clone()));
        } else if let Some(shown) = offer.shown(&name) {
            self.used
                .extend(element.all("TileMatrixSetLink").filter_map(|link| link.child_text("TileMatrixSet")));
            if matches!(shown.window, Window::Open) || self.held_size > MAX_HELD {
                write_layer(element, &shown, &[], narrower, out);
            } else {
                self.held_size += entry.size();
                self.held.push((entry.clone(), shown.into_owned()));
            }
        }
    }

    pub fn release(&mut self, narrower: &mut Narrower, out: &mut Vec<u8>) {
        let Self { held, sets, .. } = std::mem::take(self);
        let elements = || sets.iter().filter_map(Entry::element);
        let read = |set: Element| MatrixSet::from_text(&String::from_utf8_lossy(set.bytes()));
        let read: Vec<_> = elements().filter(|_| !held.is_empty()).filter_map(read).collect();
        for (entry, shown) in &held {
            entry.element().into_iter().for_each(|layer| write_layer(layer, shown, &read, narrower, out));
        }
        elements().for_each(|set| set.edits().write(out));
    }
}

fn write_layer(
    layer: Element<'_>,
    shown: &ListedLayer,
    sets: &[MatrixSet],
    narrower: &mut Narrower,
    out: &mut Vec<u8>,
) {
    let mut edits = layer.edits();
    extent::narrow(layer, &shown.window, narrower, &mut edits);
    styles::limit(layer, shown, &mut edits);
    let formats = layer.all("Format").map(|it| (it, it.text()));
    let links = layer.all("ResourceURL").filter_map(|link| {
        // That to TileJSON has the tiles' extension at the end of its path.
        let template = link.attribute("template")?;
        let extension = template.split_once("/tilejson/").and_then(|(_, rest)| rest.split('?').next());
        Some((link, extension.map(String::from).or(link.attribute("format").map(Into::into))?))
    });
    for (element, _) in formats.chain(links).filter(|(_, format)| !shown.has_tiles_in(format)) {
        edits.remove(element);
    }
    for dimension in layer.all("Dimension") {
        if dimension.child_text("Identifier").is_some_and(|name| shown.hides_dimension(&name)) {
            edits.remove(dimension);
            continue;
        } else if !shown.hides_rows {
            continue;
        }
        // It must keep one value.
        let mut values = dimension.all("Value");
        values
            .next()
            .into_iter()
            .chain(dimension.all("Default"))
            .for_each(|it| edits.set_text(it, "default"));
        values.for_each(|value| edits.remove(value));
    }
    if shown.hides_members {
        layer.all("MetadataURL").chain(layer.all("Metadata")).for_each(|link| edits.remove(link));
    }
    for link in layer.all("TileMatrixSetLink").filter(|_| !matches!(shown.window, Window::Open)) {
        let name = link.child_text("TileMatrixSet");
        let set = sets.iter().find(|set| Some(&set.name) == name.as_ref());
        if let Some(list) = link.child("TileMatrixSetLimits")
            && set
                .and_then(|set| narrow_limits(layer, list, set, &shown.window, narrower, &mut edits))
                .is_none()
        {
            edits.remove(list);
        }
    }
    edits.write(out);
}

fn narrow_limits<'a>(
    layer: Element<'a>,
    list: Element<'a>,
    set: &MatrixSet,
    window: &Window,
    narrower: &mut Narrower,
    edits: &mut Edits<'a>,
) -> Option<()> {
    let read = |element: Element<'a>| {
        let level = set.level(&element.child_text("TileMatrix")?)?;
        Some((element, level, TileMatrixLimits::read(|name| element.child_text(name))?))
    };
    let listed: Vec<_> = list.children().map(read).collect::<Option<_>>()?;
    let (_, level, limits) = listed.last()?;
    let matrices = set.placed_near(extent::lon_lat(layer)?, *level, limits)?;
    let extent = narrower.narrow(matrices.get(*level)?.bounds_of(limits), set.crs?, window)?;
    for (element, level, _) in listed {
        for (name, number) in matrices.get(level)?.tiles_of(extent).named() {
            element.all(name).for_each(|child| edits.set_text(child, &number.to_string()));
        }
    }
    Some(())
}
