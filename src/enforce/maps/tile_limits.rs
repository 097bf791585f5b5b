//! What must be done to a vector tile of GeoServer's.

use std::collections::BTreeSet;

use smol_str::SmolStr;

use super::checked::Checked;
use crate::area::{Area, Room, Surroundings, View};
use crate::enforce::core::{Granted, Limit, Mechanism, Transform};
use crate::ows::Exception;

/// What GeoServer adds to a layer's name for the layer of its labels.
const LABELS: &str = "_labels";
/// Bounds the work on an area of which a tile shows much.
const ROOM: Room = Room { bytes: 400_000, ring_bytes: 0 };

pub struct TileLimits {
    pub crop: Option<Crop>,
    pub columns: TileColumns,
}

/// For each layer of a tile, by its name without the workspace: the readable columns, or `None` for all.
#[derive(Clone, Debug, Default)]
pub struct TileColumns(Vec<(SmolStr, Option<BTreeSet<String>>)>);

pub struct Crop {
    pub view: View,
    /// The part of the area near the tile, in the tile's CRS.
    pub part: Area,
    pub border: Border,
    area: Area,
}

/// Where geometries end. Rounding has moved each vertex by up to a unit of the tile.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Border {
    /// GeoServer has left out what is hidden, so a geometry that rounding alone has moved out of the area stays.
    Near,
    /// It has not, so everything ends a unit inside the area.
    Inside,
}

impl TileLimits {
    pub(super) fn new(crop: Option<Crop>, layers: &[Checked]) -> Self {
        Self { crop, columns: TileColumns::of(layers.iter().flat_map(|layer| layer.layers())) }
    }

    /// Whether each keeps its own columns if both are in one tile.
    pub(super) fn tells_apart(one: &Checked, other: &Checked) -> bool {
        let clashes = |one: &Granted, other: &Granted| {
            let [a, b] = [one, other].map(|it| it.layer().name.local.trim_end_matches(LABELS));
            a == b && one.readable_columns() != other.readable_columns()
        };
        !one.layers().iter().any(|one| other.layers().iter().any(|other| clashes(one, other)))
    }

    /// Whether a layer of the tile may hold points that were placed by a geometry's hidden part.
    pub fn withholds(&self, layer: &str) -> bool {
        self.crop.as_ref().is_some_and(|crop| crop.border == Border::Inside)
            && layer.strip_suffix(LABELS).is_some_and(|name| self.columns.count(name) > 0)
    }
}

impl TileColumns {
    pub fn of<'a>(layers: impl IntoIterator<Item = &'a Granted>) -> Self {
        Self(layers.into_iter().map(|it| (it.layer().name.local.clone(), it.readable_columns())).collect())
    }

    /// How many layers have this name.
    pub fn count(&self, layer: &str) -> usize {
        self.0.iter().filter(|(name, _)| name == layer).count()
    }

    /// A layer whose name is not known shows none, unless nothing is hidden.
    pub fn shows(&self, layer: &str, column: &str) -> bool {
        let is_named = |name: &str| layer.strip_prefix(name).is_some_and(|rest| matches!(rest, "" | LABELS));
        let mut own = self.0.iter().filter(|(name, _)| is_named(name)).peekable();
        match own.peek() {
            Some(_) => own.all(|(_, readable)| readable.as_ref().is_none_or(|it| it.contains(column))),
            None => self.0.iter().all(|(_, readable)| readable.is_none()),
        }
    }
}

impl Crop {
    pub(super) fn new(area: Area, border: Border, view: View, near: Surroundings) -> Result<Self, Exception> {
        let part = area.outline(Some(near), ROOM)?.part_in(near.bounds, near.crs)?;
        Ok(Self { view, part, border, area })
    }
}

impl Transform for TileLimits {
    fn performs(&self, mechanism: Mechanism, granted: &Granted) -> bool {
        let is_own = |(name, readable): &(SmolStr, _)| {
            *name == granted.layer().name.local && *readable == granted.readable_columns()
        };
        match mechanism {
            Mechanism::Filter => true,
            Mechanism::Clip => self.crop.as_ref().map(|crop| &crop.area) == granted.area(),
            Mechanism::Strip => granted.has(Limit::Attributes) && self.columns.0.iter().any(is_own),
            _ => false,
        }
    }
}

#[cfg(any(test, fuzzing))]
#[allow(clippy::unwrap_used)]
impl TileLimits {
    /// For a tile from 0 to 4096 metres each way, whose layer `plots` shows only `name`.
    pub fn example(area: &str, border: Border) -> Self {
        let (area, bounds) = (Area::from_wkt(area).unwrap(), geo::Rect::new((0.0, 0.0), (4096.0, 4096.0)));
        let view = View { bounds, crs: area.crs(), width: 256, height: 256 };
        let columns = TileColumns(vec![("plots".into(), Some(["name".into()].into()))]);
        Self { crop: Some(Crop { view, part: area.clone(), border, area }), columns }
    }
}
