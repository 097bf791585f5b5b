//! Mapbox vector tiles: cropped, stripped of hidden columns, and put together from several.
//!
//! The tables of keys and values are built afresh, so they hold only what a feature that stays uses.

pub mod geometry;
pub mod message;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use geo::{AffineOps, AffineTransform, CoordsIter};
use prost::Message;

use self::message::{Feature, Layer, Tile};
use super::error::ReplyError;
use crate::area::{Area, Clipped};
use crate::enforce::{Border, Crop, TileLimits};

/// GeoServer's tile is decoded whole.
pub const MAX_TILE: usize = 32 << 20;
const MALFORMED: ReplyError = ReplyError::Malformed("it is not a vector tile");
/// How far rounding and simplifying move a vertex at most, in units of the tile.
const ROUNDING: f64 = 1.0;

#[derive(Default)]
pub struct Builder {
    layers: Vec<LayerBuilder>,
}

struct LayerBuilder {
    layer: Layer,
    keys: HashMap<String, u32>,
    values: HashMap<Vec<u8>, u32>,
}

impl Builder {
    /// Adds what may be shown of a tile. Layers of one name become one, as they do in GeoServer.
    pub fn add(&mut self, tile: &[u8], limits: &TileLimits) -> Result<(), ReplyError> {
        let mut cropper: Option<Cropper> = None;
        for mut layer in Tile::decode(tile).map_err(|_| MALFORMED)?.layers {
            if limits.withholds(&layer.name) {
                continue;
            }
            if cropper.as_ref().is_none_or(|cropper| cropper.extent != layer.extent()) {
                cropper = limits.crop.as_ref().map(|crop| Cropper::new(crop, layer.extent())).transpose()?;
            }
            let shown = Vec::from_iter(layer.keys.iter().map(|key| limits.columns.shows(&layer.name, key)));
            for mut feature in std::mem::take(&mut layer.features) {
                if cropper.as_ref().map_or(Ok(true), |cropper| cropper.crop(&mut feature))? {
                    self.layer_like(&layer)?.add(feature, &layer, &shown)?;
                }
            }
        }
        Ok(())
    }

    /// A tile without features has no bytes.
    pub fn encode(self) -> Vec<u8> {
        Tile { layers: self.layers.into_iter().map(|builder| builder.layer).collect() }.encode_to_vec()
    }

    fn layer_like(&mut self, source: &Layer) -> Result<&mut LayerBuilder, ReplyError> {
        let Layer { name, extent, version, .. } = source;
        if self.layers.iter().rev().all(|it| it.layer.name != *name) {
            let layer = Layer { name: name.clone(), extent: *extent, version: *version, ..Layer::default() };
            self.layers.push(LayerBuilder { layer, keys: HashMap::new(), values: HashMap::new() });
        }
        let found = self.layers.iter_mut().rev().find(|it| it.layer.name == *name);
        found.filter(|it| it.layer.extent() == source.extent()).ok_or(MALFORMED)
    }
}

impl LayerBuilder {
    fn add(&mut self, feature: Feature, source: &Layer, shown: &[bool]) -> Result<(), ReplyError> {
        let (pairs, []) = feature.tags.as_chunks() else { return Err(MALFORMED) };
        let mut tags = Vec::with_capacity(feature.tags.len());
        for [key, value] in pairs.iter().map(|pair| pair.map(|index| index as usize)) {
            if *shown.get(key).ok_or(MALFORMED)? {
                let (key, value) = source.keys.get(key).zip(source.values.get(value)).ok_or(MALFORMED)?;
                tags.push(index_of(key, &mut self.keys, &mut self.layer.keys));
                tags.push(index_of(value, &mut self.values, &mut self.layer.values));
            }
        }
        self.layer.features.push(Feature { tags, ..feature });
        Ok(())
    }
}

fn index_of<T: Clone + Eq + std::hash::Hash>(
    item: &T,
    known: &mut HashMap<T, u32>,
    table: &mut Vec<T>,
) -> u32 {
    known.get(item).copied().unwrap_or_else(|| {
        table.push(item.clone());
        *known.entry(item.clone()).or_insert(table.len() as u32 - 1)
    })
}

struct Cropper {
    extent: u32,
    to_ground: AffineTransform,
    to_tile: AffineTransform,
    /// A geometry that lies within this stays as it is.
    tolerated: Area,
    /// Any other is clipped to this.
    area: Area,
}

impl Cropper {
    fn new(Crop { view, part, border, .. }: &Crop, extent: u32) -> Result<Self, ReplyError> {
        // The extent is that of the longer side.
        let unit = f64::from(view.width.max(view.height)) / f64::from(extent.max(1));
        let to_ground = AffineTransform::scale(unit, unit, (0.0, 0.0)).compose(&view.grid().to_ground);
        let (across, down) = (to_ground.a().abs() * ROUNDING, to_ground.e().abs() * ROUNDING);
        let (tolerated, area) = match border {
            Border::Near => (part.inset(-across.min(down)), part.clone()),
            Border::Inside => {
                let inside = part.inset(across.max(down));
                (inside.clone(), inside)
            }
        };
        Ok(Self { extent, to_ground, to_tile: to_ground.inverse().ok_or(MALFORMED)?, tolerated, area })
    }

    /// Whether anything is left.
    fn crop(&self, feature: &mut Feature) -> Result<bool, ReplyError> {
        let whole = geometry::read(feature).ok_or(MALFORMED)?.affine_transform(&self.to_ground);
        if whole.coords_count() == 0 {
            return Ok(false);
        }
        let area = if matches!(whole, geo::Geometry::MultiPoint(_)) { &self.tolerated } else { &self.area };
        match self.tolerated.clip(&whole) {
            Clipped::Whole => return Ok(true),
            Clipped::Nothing => return Ok(false),
            Clipped::Part(_) => {}
        }
        let left = area.clip(&whole).of(&whole).map(|part| part.affine_transform(&self.to_tile));
        feature.geometry = left.as_ref().map(geometry::write).unwrap_or_default();
        Ok(!feature.geometry.is_empty())
    }
}
