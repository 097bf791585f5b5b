//! Which pixels of an image lie in an area.

use std::ops::Range;

use geo::{AffineTransform, BoundingRect, Contains, Coord, LineString, Rect};

use super::{Area, AreaError, Crs};

/// A map: the ground that it shows, and its size in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub bounds: Rect,
    pub crs: Crs,
    pub width: u32,
    pub height: u32,
}

impl View {
    pub fn grid(&self) -> Grid {
        self.rotated(0.0)
    }

    /// The pixels of the map turned clockwise about its centre, as WMS's `angle` does.
    pub fn rotated(&self, degrees: f64) -> Grid {
        let Self { bounds, crs, width, height } = *self;
        let (across, down) = (bounds.width() / f64::from(width), -bounds.height() / f64::from(height));
        let upright = AffineTransform::new(across, 0.0, bounds.min().x, 0.0, down, bounds.max().y);
        // GeoServer rounds the centre down to a pixel's corner.
        let centre = Coord { x: f64::from(width / 2), y: f64::from(height / 2) };
        Grid { to_ground: AffineTransform::rotate(-degrees, centre).compose(&upright), crs, width, height }
    }
}

/// Pixels laid on the ground in any direction. The first pixel reaches from (0, 0) to (1, 1).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    pub to_ground: AffineTransform,
    pub crs: Crs,
    pub width: u32,
    pub height: u32,
}

impl Grid {
    pub fn bounds(&self) -> Rect {
        self.bounds_with(0.0)
    }

    /// With a margin of that many pixels all round.
    pub fn bounds_with(&self, margin: f64) -> Rect {
        let (right, bottom) = (f64::from(self.width) + margin, f64::from(self.height) + margin);
        let corners = [(-margin, -margin), (right, -margin), (-margin, bottom), (right, bottom)];
        let corners = LineString(corners.map(|corner| self.to_ground.apply(corner.into())).to_vec());
        corners.bounding_rect().unwrap_or(Rect::new(Coord::zero(), Coord::zero()))
    }
}

/// The pixels whose centres lie in an area, as runs of columns.
pub struct Mask {
    width: u32,
    /// In order, and apart from each other.
    runs: Vec<(u32, Range<u32>)>,
}

impl Mask {
    /// The runs of a row that lie outside the area, from left to right.
    pub fn outside(&self, row: u32) -> impl Iterator<Item = Range<usize>> {
        let first = self.runs.partition_point(|(other, _)| *other < row);
        let inside = self.runs.iter().skip(first).take_while(move |(other, _)| *other == row);
        let inside = inside.map(|(_, run)| run.clone()).chain(std::iter::once(self.width..self.width));
        let gaps =
            inside.scan(0, |end, run| Some(std::mem::replace(end, run.end) as usize..run.start as usize));
        gaps.filter(|gap| !gap.is_empty())
    }
}

impl Area {
    /// With a hole of a thousandth of a pixel in a corner of the view, if it may otherwise cover all of that.
    /// `None` where the pixels are too small for the coordinates to tell the hole's corners apart.
    pub fn not_covering(&self, view: &View) -> Option<Self> {
        let (corner, side) = (view.bounds.min(), view.bounds.max() - view.bounds.min());
        let step =
            geo::coord! { x: side.x / f64::from(view.width), y: side.y / f64::from(view.height) } / 1000.0;
        if step.x.min(step.y) < 64.0 * f64::EPSILON * corner.x.abs().max(corner.y.abs()).max(1.0) {
            return None;
        }
        let hole = Rect::new(corner + step, corner + step * 2.0).to_polygon();
        let mut shape = self.shape().clone();
        if view.bounds.to_polygon().exterior().points().all(|corner| self.intersects(&corner.into()))
            && let Some(part) = shape.iter_mut().find(|part| part.contains(&hole))
        {
            part.interiors_push(hole.exterior().clone());
        }
        Some(self.with_shape(shape))
    }

    /// The pixels whose centres lie in the area, less those with the border within `margin` pixels across or down.
    pub fn mask(&self, grid: &Grid, margin: f64) -> Result<Mask, AreaError> {
        let area = self.in_one_world(grid.crs)?;
        let to_pixels = grid.to_ground.inverse().ok_or(AreaError::Bounds)?;
        let bounds = grid.bounds_with(margin);
        // The first pixel whose centre is at or after a position.
        let pixel = |position: f64, size: u32| ((position - 0.5).ceil() as u32).min(size);
        let (mut crossings, mut near) = (Vec::new(), Vec::new());
        for (shift, part) in grid.crs.worlds(bounds)? {
            // Only the edges level with an upright grid can cross its rows.
            let upright = grid.to_ground.d() == 0.0;
            let (south, north) = if upright { (part.min().y, part.max().y) } else { (-1e300, 1e300) };
            for edge in area.edges().near(Coord { x: -1e300, y: south }, Coord { x: 1e300, y: north }) {
                let ends = [edge.line.start, edge.line.end];
                let [a, b] = ends.map(|end| to_pixels.apply(Coord { x: end.x + shift, y: end.y }));
                let (top, bottom) = if a.y < b.y { (a, b) } else { (b, a) };
                let slope = (bottom.x - top.x) / (bottom.y - top.y);
                for row in (pixel(top.y - margin, grid.height)..pixel(bottom.y + margin, grid.height))
                    .filter(|_| margin > 0.0)
                {
                    let x_at = |y: f64| top.x + (y.max(top.y).min(bottom.y) - top.y) * slope;
                    let ends = [-margin, margin].map(|step| x_at(f64::from(row) + 0.5 + step));
                    let [one, other] = if slope.is_finite() { ends } else { [top.x, bottom.x] };
                    let (left, right) = (one.min(other) - margin, one.max(other) + margin);
                    near.push((row, pixel(left, grid.width), pixel(right, grid.width)));
                }
                for row in pixel(top.y, grid.height)..pixel(bottom.y, grid.height) {
                    crossings.push((row, pixel(top.x + (f64::from(row) + 0.5 - top.y) * slope, grid.width)));
                }
            }
        }
        crossings.sort_unstable();
        let rows = crossings.chunk_by(|a, b| a.0 == b.0);
        let runs = rows.flat_map(|row| row.as_chunks().0).map(|[start, end]| (start.0, start.1..end.1));
        near.sort_unstable();
        let mut kept = Vec::new();
        // A border finer than the pixels makes many empty runs, and each would visit all the gaps of its row.
        for (row, mut run) in runs.filter(|(_, run)| !run.is_empty()) {
            let in_row =
                near.iter().skip(near.partition_point(|gap| gap.0 < row)).take_while(|gap| gap.0 == row);
            for &(_, start, end) in in_row {
                kept.extend(Some((row, run.start..start.min(run.end))).filter(|(_, part)| !part.is_empty()));
                run.start = run.start.max(end);
            }
            kept.extend(Some((row, run)).filter(|(_, part)| !part.is_empty()));
        }
        Ok(Mask { width: grid.width, runs: kept })
    }
}
