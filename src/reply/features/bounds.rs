//! A collection's bounds, worked out from those of its features.
//!
//! When its database cannot test all of a filter, GeoServer takes the bounds of the rows that pass
//! the rest alone. They would show where hidden rows lie, and answer questions about their values.

use geo::Rect;

use crate::area::{SrsName, reproject_bounds};

/// For each name of a CRS.
#[derive(Default)]
pub struct Extents(Vec<(String, Extent)>);

/// The lower corner and then the upper, each number with the text that it came as.
#[derive(Default)]
struct Extent(Vec<(f64, String)>);

impl Extents {
    pub fn include(&mut self, srs: &str, corners: &[impl AsRef<str>]) {
        if self.0.iter().all(|(known, _)| known != srs) {
            self.0.push((srs.into(), Extent::default()));
        }
        self.0.iter_mut().filter(|(known, _)| known == srs).for_each(|(_, extent)| extent.include(corners));
    }

    /// Of the features that name this CRS. Empty if there are none.
    pub fn of(&self, srs: &str) -> Vec<String> {
        self.0.iter().filter(|(known, _)| known == srs).flat_map(|(_, extent)| extent.texts()).collect()
    }

    /// Of all features, in this CRS. `None` if some cannot be reprojected.
    pub fn united(&self, srs: &str) -> Option<Vec<String>> {
        let mut whole = Extent::default();
        for (own, extent) in &self.0 {
            whole.include(&if own == srs { extent.texts() } else { extent.reprojected(own, srs)? });
        }
        Some(whole.texts())
    }
}

impl Extent {
    fn include(&mut self, corners: &[impl AsRef<str>]) {
        let texts = corners.iter().map(|text| text.as_ref().trim());
        let numbers = texts.map(|text| (text.parse().unwrap_or(f64::NAN), text));
        if self.0.is_empty() {
            self.0 = numbers.map(|(number, text)| (number, text.into())).collect();
        } else if self.0.len() == corners.len() {
            for (index, (known, (number, text))) in self.0.iter_mut().zip(numbers).enumerate() {
                let is_beyond = if index < corners.len() / 2 { number < known.0 } else { number > known.0 };
                if is_beyond {
                    *known = (number, text.into());
                }
            }
        }
    }

    fn texts(&self) -> Vec<String> {
        self.0.iter().map(|(_, text)| text.clone()).collect()
    }

    fn reprojected(&self, from: &str, to: &str) -> Option<Vec<String>> {
        let (from, to) = (SrsName::parse(from).ok()?, SrsName::parse(to).ok()?);
        let [(a, _), (b, _), (c, _), (d, _)] = self.0.as_slice() else { return None };
        let bounds =
            if from.swaps_axes() { Rect::new((*b, *a), (*d, *c)) } else { Rect::new((*a, *b), (*c, *d)) };
        let bounds = reproject_bounds(bounds, from.crs, to.crs).ok()?;
        let (low, high) = (bounds.min(), bounds.max());
        let corners =
            if to.swaps_axes() { [low.y, low.x, high.y, high.x] } else { [low.x, low.y, high.x, high.y] };
        Some(corners.map(|number| number.to_string()).into())
    }
}

/// The lower corner and then the upper.
pub fn corners(bounds: Rect) -> [String; 4] {
    [bounds.min().x, bounds.min().y, bounds.max().x, bounds.max().y].map(|number| number.to_string())
}
