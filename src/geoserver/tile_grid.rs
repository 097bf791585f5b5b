//! Finds the ground that a requested tile shows.

use geo::Rect;
use http::StatusCode;

use crate::area::{Crs, SrsName, View};
use crate::geoserver::catalog::tile::{Level, TileGrid, TileLayer, TileMatrixLimits};
use crate::ows::Exception;
use crate::ows::tile::{TileAddress, XYZ_GRID};

/// How far from a tile a WMS-C box may be, in tiles. The cache is as lenient.
const NEAR: f64 = 0.1;
/// A box this close to a tile shows the same pixels.
const EXACT: f64 = 0.1 / 256.0;

/// How many tiles a metatile has to a side, as in GeoWebCache.
const METATILE: u32 = 4;

/// One tile of one of a layer's grids. Rows are counted from the top.
pub struct Located<'a> {
    grid: &'a str,
    crs: Crs,
    level: &'a Level,
    column: u64,
    row: u64,
}

impl<'a> Located<'a> {
    pub fn find(layer: &'a TileLayer, place: &TileAddress) -> Result<Self, Exception> {
        let located = match place {
            TileAddress::Wmts { grid, matrix, column, row } => {
                let (grid, crs, levels) = placed(layer.grids.iter().find(|it| it.name == *grid), grid)?;
                let level = levels.iter().find(|level| level.matrix.name == *matrix);
                Self {
                    grid,
                    crs,
                    level: level.ok_or_else(|| unknown_level(matrix))?,
                    column: *column,
                    row: *row,
                }
            }
            TileAddress::Tms { grid, level, column, row, flipped, .. } => {
                let found = layer.grids.iter().find(|it| grid.as_ref().is_none_or(|grid| it.name == *grid));
                let (grid, crs, levels) = placed(found, grid.as_deref().unwrap_or_default())?;
                let level = levels.get(*level).ok_or_else(|| unknown_level(level))?;
                let from_bottom = || level.matrix.whole().rows.1.checked_sub(*row).unwrap_or(u64::MAX);
                Self { grid, crs, level, column: *column, row: if *flipped { *row } else { from_bottom() } }
            }
            TileAddress::Xyz { level, column, row } => {
                let (grid, crs, levels) =
                    placed(layer.grids.iter().find(|it| it.name == XYZ_GRID), XYZ_GRID)?;
                let level = levels.get(*level).ok_or_else(|| unknown_level(level))?;
                Self { grid, crs, level, column: *column, row: *row }
            }
            TileAddress::WmsC { srs, bounds, width, height } => {
                let crs = SrsName::parse(srs).map_err(|error| Exception::invalid("SRS", error))?.crs;
                let view = View { bounds: *bounds, crs, width: *width, height: *height };
                let no_tile =
                    || Exception::invalid("BBOX", "The SRS, BBOX and size are not those of a tile; use /wms");
                Self::within(layer, &view, NEAR).ok_or_else(no_tile)?
            }
        };
        located.require_in(Some(located.level.matrix.whole()), place)?;
        Ok(located)
    }

    /// Whether a map shows one of the layer's tiles, pixel for pixel.
    pub fn is_tile(layer: &'a TileLayer, view: &View) -> bool {
        Self::within(layer, view, EXACT).is_some()
    }

    /// The tile nearest to a view, if no edge is further from it than this part of its side.
    fn within(layer: &'a TileLayer, view: &View, tolerance: f64) -> Option<Self> {
        let grids = layer.grids.iter().filter_map(|grid| Some((&grid.name, grid.placed.as_ref()?)));
        let levels = grids.filter(|(_, (crs, _))| *crs == view.crs);
        let levels = levels.flat_map(|(grid, (_, levels))| levels.iter().map(move |level| (grid, level)));
        let sized = levels
            .filter(|(_, level)| (level.matrix.width, level.matrix.height) == (view.width, view.height));
        let candidates = sized.map(|(grid, level)| {
            let tiles = level.matrix.tiles_of(Rect::new(view.bounds.center(), view.bounds.center()));
            let error = distance(level.matrix.bounds_of(&tiles), view.bounds);
            (error, Self { grid, crs: view.crs, level, column: tiles.columns.0, row: tiles.rows.0 })
        });
        let near = candidates.filter(|(error, _)| *error <= tolerance);
        near.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, located)| located)
    }

    pub fn view(&self) -> View {
        let matrix = &self.level.matrix;
        let bounds = matrix.bounds_of(&TileMatrixLimits::one(self.column, self.row));
        View { bounds, crs: self.crs, width: matrix.width, height: matrix.height }
    }

    /// The block of the layer's tiles around it, of at most so many pixels to a side, and its place there, row by row.
    pub fn metatile(&self, pixels: u32) -> Option<(View, usize)> {
        let (matrix, all) = (&self.level.matrix, self.level.tiles.filter(|_| self.exists())?);
        let side = u64::from(pixels.checked_div(matrix.width.max(matrix.height))?.clamp(1, METATILE));
        let span = |at: u64, (first, last): (u64, u64)| {
            ((at - at % side).max(first), (at - at % side).saturating_add(side - 1).min(last))
        };
        let block =
            TileMatrixLimits { columns: span(self.column, all.columns), rows: span(self.row, all.rows) };
        let [across, down] = [block.columns, block.rows].map(|(first, last)| (last - first + 1) as u32);
        let index = (self.row - block.rows.0) * u64::from(across) + self.column - block.columns.0;
        let (width, height) = (matrix.width * across, matrix.height * down);
        Some((View { bounds: matrix.bounds_of(&block), crs: self.crs, width, height }, index as usize))
    }

    /// Whether the layer reaches this tile.
    pub fn exists(&self) -> bool {
        self.level.tiles.is_some_and(|tiles| tiles.holds(self.column, self.row))
    }

    pub fn require_existing(&self, place: &TileAddress) -> Result<(), Exception> {
        self.require_in(self.level.tiles, place)
    }

    /// Unlike the cache's own refusal, this does not give the range.
    fn require_in(&self, tiles: Option<TileMatrixLimits>, place: &TileAddress) -> Result<(), Exception> {
        let stray = match tiles {
            Some(tiles) if tiles.holds(self.column, self.row) => return Ok(()),
            Some(tiles) if tiles.holds(self.column, tiles.rows.0) => "TILEROW",
            _ => "TILECOL",
        };
        let exception = Exception::new("TileOutOfRange", "The layer has no tile there").at(stray);
        Err(match place {
            TileAddress::Tms { .. } => exception.with_status(StatusCode::NOT_FOUND),
            _ => exception,
        })
    }

    /// The tile in the one spelling that the cache cannot take for another.
    pub fn in_wmts(&self) -> TileAddress {
        let (grid, matrix) = (self.grid.into(), self.level.matrix.name.clone());
        TileAddress::Wmts { grid, matrix, column: self.column, row: self.row }
    }
}

/// The largest distance between like edges, in sides of the tile.
fn distance(tile: Rect, other: Rect) -> f64 {
    let (low, high) = (tile.min() - other.min(), tile.max() - other.max());
    (low.x.abs().max(high.x.abs()) / tile.width()).max(low.y.abs().max(high.y.abs()) / tile.height())
}

fn placed<'a>(grid: Option<&'a TileGrid>, asked: &str) -> Result<(&'a str, Crs, &'a [Level]), Exception> {
    match grid {
        Some(TileGrid { name, placed: Some((crs, levels)) }) => Ok((name, *crs, levels)),
        Some(TileGrid { name, .. }) => Err(Exception::refused(format!(
            "Your limits cannot be applied in the grid {name}, whose place on the ground is uncertain; \
             use another grid, or WMS"
        ))),
        None => {
            Err(Exception::invalid("TILEMATRIXSET", format!("The layer has no tiles in the grid {asked}")))
        }
    }
}

fn unknown_level(name: impl std::fmt::Display) -> Exception {
    Exception::invalid("TILEMATRIX", format!("Unknown TILEMATRIX {name}"))
}
