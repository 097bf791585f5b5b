//! Tile matrix sets, and the ground that each tile covers.
//!
//! WMTS capabilities alone do not place a grid. GeoServer writes the corner of some east-first systems
//! north first, rounds the top to a whole unit (even a degree), and does not say what the unit is.

use geo::{Intersects, Rect};

use crate::area::{Crs, SrsName, estimate_bounds};
use crate::support::xml::{self, Element, Node};

/// The size of a pixel that scale denominators assume, in metres.
const PIXEL: f64 = 0.00028;
const METRES_PER_DEGREE: f64 = 6_378_137.0 * std::f64::consts::PI / 180.0;

/// A block of tiles. Rows are counted from the top, and both ends belong to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TileMatrixLimits {
    pub columns: (u64, u64),
    pub rows: (u64, u64),
}

impl TileMatrixLimits {
    const NAMES: [&str; 4] = ["MinTileCol", "MaxTileCol", "MinTileRow", "MaxTileRow"];

    pub fn one(column: u64, row: u64) -> Self {
        Self { columns: (column, column), rows: (row, row) }
    }

    /// Reads a `TileMatrixLimits` element, given a way to the text of its children.
    pub fn read(text: impl Fn(&'static str) -> Option<String>) -> Option<Self> {
        let [a, b, c, d] = Self::NAMES.map(|name| text(name)?.parse().ok());
        Some(Self { columns: (a?, b?), rows: (c?, d?) })
    }

    /// The children of a `TileMatrixLimits` element.
    pub fn named(self) -> impl Iterator<Item = (&'static str, u64)> {
        Self::NAMES.into_iter().zip([self.columns.0, self.columns.1, self.rows.0, self.rows.1])
    }

    pub fn holds(&self, column: u64, row: u64) -> bool {
        (self.columns.0..=self.columns.1).contains(&column) && (self.rows.0..=self.rows.1).contains(&row)
    }
}

/// One zoom level, placed on the ground.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    pub name: String,
    /// The size of a tile in pixels.
    pub width: u32,
    pub height: u32,
    pub columns: u64,
    pub rows: u64,
    /// Units of the CRS to a pixel.
    pub resolution: f64,
    left: f64,
    top: f64,
}

impl Matrix {
    /// The size of a tile on the ground.
    fn span(&self) -> (f64, f64) {
        (self.resolution * f64::from(self.width), self.resolution * f64::from(self.height))
    }

    pub fn whole(&self) -> TileMatrixLimits {
        TileMatrixLimits {
            columns: (0, self.columns.saturating_sub(1)),
            rows: (0, self.rows.saturating_sub(1)),
        }
    }

    pub fn bounds_of(&self, tiles: &TileMatrixLimits) -> Rect {
        let (width, height) = self.span();
        let corner = |column: f64, row: f64| (self.left + column * width, self.top - row * height);
        let (first, last) =
            ((tiles.columns.0 as f64, tiles.rows.0 as f64), (tiles.columns.1 as f64, tiles.rows.1 as f64));
        Rect::new(corner(first.0, first.1), corner(last.0 + 1.0, last.1 + 1.0))
    }

    /// The tiles that a rectangle touches, or the nearest ones.
    pub fn tiles_of(&self, bounds: Rect) -> TileMatrixLimits {
        let ((width, height), whole) = (self.span(), self.whole());
        let range = |from: f64, to: f64, last: u64| {
            // An edge that lies on a tile's edge does not reach into the next tile.
            let first = ((from + 1e-6) as u64).min(last);
            (first, ((to - 1e-6) as u64).clamp(first, last))
        };
        TileMatrixLimits {
            columns: range(
                (bounds.min().x - self.left) / width,
                (bounds.max().x - self.left) / width,
                whole.columns.1,
            ),
            rows: range(
                (self.top - bounds.max().y) / height,
                (self.top - bounds.min().y) / height,
                whole.rows.1,
            ),
        }
    }
}

/// A set as WMTS capabilities list it. Each matrix's `resolution` is still a scale denominator, and
/// its corner is in the listed order.
#[derive(Debug)]
pub struct MatrixSet {
    pub name: String,
    pub crs: Option<Crs>,
    listed: Vec<Matrix>,
}

/// What TMS says of one layer in one set. It is exact, and does not say which tiles it means.
pub(super) struct Anchor {
    /// The layer's tiles at some level.
    pub bounds: Rect,
    /// At the layer's first level.
    pub resolution: f64,
}

impl MatrixSet {
    /// Reads a `TileMatrixSet` element that was cut out of its document.
    pub fn from_text(element: &str) -> Option<Self> {
        let text = format!(r#"<cut xmlns:ows="http://www.opengis.net/ows/1.1">{element}</cut>"#);
        Self::read(xml::parse_trusted(&text).ok()?.root_element().child("TileMatrixSet")?)
    }

    /// Those of a capabilities document.
    pub(super) fn read_all(document: &str) -> Vec<Self> {
        let Ok(document) = xml::parse_trusted(document) else { return Vec::new() };
        let sets = document.root_element().all("Contents").flat_map(|contents| contents.all("TileMatrixSet"));
        sets.filter_map(Self::read).collect()
    }

    fn read(set: Node) -> Option<Self> {
        let read = |matrix: Node| {
            let corner = matrix.child_text("TopLeftCorner")?;
            let (left, top) = corner.split_once(' ')?;
            Some(Matrix {
                name: matrix.child_text("Identifier")?,
                width: matrix.child_text("TileWidth")?.parse().ok()?,
                height: matrix.child_text("TileHeight")?.parse().ok()?,
                columns: matrix.child_text("MatrixWidth")?.parse().ok()?,
                rows: matrix.child_text("MatrixHeight")?.parse().ok()?,
                resolution: matrix.child_text("ScaleDenominator")?.parse().ok()?,
                left: left.parse().ok()?,
                top: top.trim().parse().ok()?,
            })
        };
        Some(Self {
            name: set.child_text("Identifier")?,
            crs: SrsName::parse(&set.child_text("SupportedCRS")?).ok().map(|srs| srs.crs),
            listed: set.all("TileMatrix").map(read).collect::<Option<_>>()?,
        })
    }

    pub fn level(&self, name: &str) -> Option<usize> {
        self.listed.iter().position(|matrix| matrix.name == name)
    }

    pub(super) fn whole_levels(&self) -> Vec<(usize, TileMatrixLimits)> {
        self.listed.iter().map(Matrix::whole).enumerate().collect()
    }

    fn scaled(&self, unit: f64, swapped: bool) -> Vec<Matrix> {
        let place = |listed: &Matrix| {
            let (left, top) = if swapped { (listed.top, listed.left) } else { (listed.left, listed.top) };
            Matrix { resolution: listed.resolution * unit, left, top, ..listed.clone() }
        };
        self.listed.iter().map(place).collect()
    }

    /// The matrices as a WMTS client would place them, in whichever axis order puts a layer's tiles at
    /// one level where the layer is.
    pub fn placed_near(&self, lon_lat: Rect, level: usize, tiles: &TileMatrixLimits) -> Option<Vec<Matrix>> {
        let crs = self.crs?;
        let unit = if crs.is_geographic() { PIXEL / METRES_PER_DEGREE } else { PIXEL };
        let centre = estimate_bounds(Rect::new(lon_lat.center(), lon_lat.center()), Crs::WGS84, crs).ok()?;
        let mut orders =
            [crs.is_north_first(), !crs.is_north_first()].into_iter().map(|it| self.scaled(unit, it));
        orders.find(|matrices| {
            matrices.get(level).is_some_and(|matrix| matrix.bounds_of(tiles).intersects(&centre))
        })
    }

    /// The matrices where the tile cache really has them. `levels` are the layer's tiles at each level.
    pub(super) fn placed_by(
        &self,
        anchor: &Anchor,
        levels: &[(usize, TileMatrixLimits)],
    ) -> Option<Vec<Matrix>> {
        let unit = anchor.resolution / self.listed.get(levels.first()?.0)?.resolution;
        [false, true].into_iter().find_map(|swapped| {
            let mut matrices = self.scaled(unit, swapped);
            let (top, bottom, slack) = levels.iter().find_map(|(level, tiles)| {
                let matrix = matrices.get(*level)?;
                let (listed, exact, slack) = (matrix.bounds_of(tiles), anchor.bounds, matrix.span().0 * 1e-9);
                let errors = [
                    listed.min().x - exact.min().x,
                    listed.max().x - exact.max().x,
                    listed.height() - exact.height(),
                ];
                let rounding = exact.max().y - listed.max().y;
                let fits =
                    errors.iter().all(|error| error.abs() < slack * 1e3) && rounding.abs() <= 0.5 + slack;
                let top = matrix.top + rounding;
                fits.then(|| (top, top - matrix.rows as f64 * matrix.span().1, slack))
            })?;
            // A set that hangs from its top lists that top exactly. Any other stands on its bottom.
            if matrices.iter().any(|matrix| (matrix.top - top).abs() > slack) {
                matrices
                    .iter_mut()
                    .for_each(|matrix| matrix.top = bottom + matrix.rows as f64 * matrix.span().1);
            }
            Some(matrices)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Two levels over 30 degrees, standing on 10°E 30.3°N, whose top GeoServer lists as 60.
    fn regional() -> MatrixSet {
        let matrix = |level: u32| {
            let (scale, tiles) = (30.0 / 256.0 / f64::from(level) * METRES_PER_DEGREE / PIXEL, level);
            format!(
                "<TileMatrix><ows:Identifier>{level}</ows:Identifier><ScaleDenominator>{scale}</ScaleDenominator>
                <TopLeftCorner>60.0 10.0</TopLeftCorner><TileWidth>256</TileWidth><TileHeight>256</TileHeight>
                <MatrixWidth>{tiles}</MatrixWidth><MatrixHeight>{tiles}</MatrixHeight></TileMatrix>"
            )
        };
        let head = "<ows:Identifier>a</ows:Identifier><ows:SupportedCRS>urn:ogc:def:crs:EPSG::4326</ows:SupportedCRS>";
        MatrixSet::from_text(&format!("<TileMatrixSet>{head}{}{}</TileMatrixSet>", matrix(1), matrix(2)))
            .unwrap()
    }

    #[test]
    fn a_rounded_top_is_corrected_by_the_anchor() {
        let levels = [(0, TileMatrixLimits::one(0, 0)), (1, TileMatrixLimits::one(1, 0))];
        let anchor = |bounds| Anchor { bounds, resolution: 30.0 / 256.0 };
        let matrices = regional().placed_by(&anchor(Rect::new((25.0, 45.3), (40.0, 60.3))), &levels).unwrap();
        let corner = matrices[1].bounds_of(&TileMatrixLimits::one(0, 1)).min();
        assert!((corner.x - 10.0).abs() < 1e-9 && (corner.y - 30.3).abs() < 1e-9, "{corner:?}");
        assert_eq!(regional().placed_by(&anchor(Rect::new((26.0, 45.3), (41.0, 60.3))), &levels), None);
    }

    #[test]
    fn a_tile_covers_only_itself() {
        let tile = TileMatrixLimits::one(1, 0);
        let matrices = regional().placed_near(Rect::new((30.0, 50.0), (31.0, 51.0)), 1, &tile).unwrap();
        assert_eq!(matrices[1].tiles_of(matrices[1].bounds_of(&tile)), tile);
    }
}
