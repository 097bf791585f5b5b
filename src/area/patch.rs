//! GeoServer's transformation within a rectangle, as a polynomial through control points.
//!
//! The points are Chebyshev's, through which a smooth function is met to within its highest coefficients. Those
//! tell along which axis a cell must be divided, and further points check the result.

use std::array::from_fn;
use std::f64::consts::PI;
use std::sync::LazyLock;

use geo::{BoundingRect, Coord, LineString, Rect};

use super::epsg::Crs;

/// Along each side.
const NODES: usize = 9;
/// The side of the largest cells, in a system that does not repeat the world. In one that does it is an eighth.
const ROOT_SIDE: f64 = 4_194_304.0;
/// Many projections fail at a pole. This is 11 m from it.
const HIGHEST_LATITUDE: f64 = 89.9999;

/// From 0 to 1.
static SHARES: LazyLock<[f64; NODES]> = LazyLock::new(|| from_fn(|node| share(node as f64)));

fn share(node: f64) -> f64 {
    (1.0 - (node * PI / (NODES - 1) as f64).cos()) / 2.0
}

/// The nodes' weights in the barycentric formula.
fn weight(node: usize) -> f64 {
    (if node.is_multiple_of(2) { 1.0 } else { -1.0 }) / if node == 0 || node == NODES - 1 { 2.0 } else { 1.0 }
}

/// The points between the nodes on both diagonals.
fn checks() -> impl Iterator<Item = Coord> {
    let between = (0..NODES - 1).map(|node| share(node as f64 + 0.5));
    between.flat_map(|x| [Coord { x, y: x }, Coord { x, y: 1.0 - x }])
}

/// A rectangle in the source system. Along each axis, every level has half the side of the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cell {
    pub from: Crs,
    pub to: Crs,
    /// Whether it is to be the inverse of GeoServer's way back, which can differ from its way there.
    pub is_inverse: bool,
    pub(super) levels: [u8; 2],
    pub(super) place: [i64; 2],
}

impl Cell {
    pub const CONTROL_POINTS: usize = NODES * NODES + 2 * (NODES - 1);

    pub(super) fn side(from: Crs, level: u8) -> f64 {
        from.period().map_or(ROOT_SIDE, |period| period / 8.0) / 2_f64.powi(level.into())
    }

    /// The one of these levels that holds a position.
    pub(super) fn at(self, levels: [u8; 2], position: Coord) -> Self {
        let [width, height] = levels.map(|level| Self::side(self.from, level));
        Self { levels, place: [position.x / width, position.y / height].map(|it| it.floor() as i64), ..self }
    }

    /// Those that are so many levels finer.
    pub(super) fn divided(self, [across, up]: [u8; 2]) -> impl Iterator<Item = Self> {
        let ([x, y], [column, row]) = (self.levels, self.place);
        let places = (0..1 << across)
            .flat_map(move |i| (0..1 << up).map(move |j| [(column << across) + i, (row << up) + j]));
        places.map(move |place| Self { levels: [x + across, y + up], place, ..self })
    }

    /// The same ground on this side of the antimeridian.
    pub(super) fn in_one_world(self) -> Self {
        let ([column, row], count) = (self.place, 8_i64 << self.levels[0]);
        match self.from.period() {
            Some(_) => Self { place: [(column + count / 2).rem_euclid(count) - count / 2, row], ..self },
            None => self,
        }
    }

    pub(super) fn bounds(self) -> Rect {
        let [width, height] = self.levels.map(|level| Self::side(self.from, level));
        let ([column, row], top) = (self.place.map(|it| it as f64), top(self.from));
        let corner = |x: f64, y: f64| ((column + x) * width, ((row + y) * height).clamp(-top, top));
        Rect::new(corner(0.0, 0.0), corner(1.0, 1.0))
    }

    /// Row by row, and then those that check. Neighbours share a side, so that no tear hides between them.
    pub fn control_points(self) -> impl Iterator<Item = Coord> {
        let nodes = SHARES.iter().flat_map(|&y| SHARES.iter().map(move |&x| Coord { x, y }));
        let all = self.bounds();
        nodes.chain(checks()).map(move |Coord { x, y }| {
            self.on_earth(all.min() + Coord { x: x * all.width(), y: y * all.height() })
        })
    }

    /// A position of the source as GeoServer is to get it: just inside the world, and short of the poles.
    pub fn on_earth(self, Coord { x, y }: Coord) -> Coord {
        let x = self.from.period().map_or(x, |period| {
            let edge = period / 2.0 * (1.0 - 1e-10);
            ((x + period / 2.0).rem_euclid(period) - period / 2.0).clamp(-edge, edge)
        });
        Coord { x, y: y.clamp(-top(self.from), top(self.from)) }
    }

    /// The shortest way from one position of the source to another, and about its length in metres.
    pub fn offset(self, start: Coord, end: Coord) -> (Coord, f64) {
        let Coord { x, y } = nearest_turn(end, start, self.from.period()) - start;
        let narrowing = if self.from.is_geographic() { start.y.to_radians().cos() } else { 1.0 };
        (Coord { x, y }, (x * narrowing).hypot(y) * self.from.metres())
    }
}

/// The highest coordinate that is measured.
pub(super) fn top(crs: Crs) -> f64 {
    if crs.is_geographic() && crs.period().is_some() { HIGHEST_LATITUDE } else { 1e15 }
}

/// The position in that copy of the world in which it is nearest to another.
pub(super) fn nearest_turn(Coord { x, y }: Coord, other: Coord, period: Option<f64>) -> Coord {
    Coord { x: period.map_or(x, |period| x + ((other.x - x) / period).round() * period), y }
}

/// Lengths are in the target's unit.
pub(super) struct Patch {
    /// Row by row, with NaN where there is none. Empty if GeoServer failed at one of them.
    nodes: Vec<Coord>,
    /// How far the polynomial may stray along each axis. Infinite where only some nodes have a place.
    pub errors: [f64; 2],
    pub extent: f64,
}

impl Patch {
    pub fn new(cell: Cell, transformed: Option<&[Coord]>) -> Self {
        let mut patch = Self { nodes: Vec::new(), errors: [f64::INFINITY; 2], extent: 0.0 };
        let Some(all) = transformed.filter(|all| all.len() == Cell::CONTROL_POINTS) else { return patch };
        let first = all.iter().copied().find(is_placed).unwrap_or_default();
        let mut all = all.iter().map(|position| nearest_turn(*position, first, cell.to.period()));
        patch.nodes = all.by_ref().take(NODES * NODES).collect();
        let placed = LineString(patch.nodes.iter().copied().filter(is_placed).collect()).bounding_rect();
        patch.extent = placed.map_or(0.0, |all| all.width().max(all.height()));
        patch.errors = [(NODES, 1), (1, NODES)].map(|(between, along)| {
            let line =
                |line: usize| patch.nodes.iter().copied().skip(line * between).step_by(along).take(NODES);
            (0..NODES).map(|index| error(&Vec::from_iter(line(index)))).fold(0.0, f64::max)
        });
        if patch.nodes.iter().all(is_placed) {
            let miss = |(shares, known): (Coord, Coord)| length(patch.interpolate(shares) - known);
            let worst = checks().zip(all).map(miss).fold(0.0, f64::max);
            if worst > patch.error() {
                patch.errors = [worst; 2];
            }
        }
        patch
    }

    pub fn error(&self) -> f64 {
        self.errors[0] + self.errors[1]
    }

    pub fn has_failed(&self) -> bool {
        self.nodes.is_empty()
    }

    /// Whether the target is known to show none of it.
    pub fn is_outside(&self) -> bool {
        !self.has_failed() && !self.nodes.iter().any(is_placed)
    }

    /// For a position in the cell.
    pub fn at(&self, cell: Cell, position: Coord) -> Coord {
        self.interpolate(shares(cell, position))
    }

    pub fn nearest_node(&self, cell: Cell, position: Coord) -> Option<Coord> {
        let Coord { x, y } = shares(cell, position);
        let distances =
            SHARES.iter().flat_map(|up| SHARES.iter().map(move |across| (across - x).hypot(up - y)));
        let placed = distances.zip(&self.nodes).filter(|(_, node)| is_placed(node));
        placed.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, node)| *node)
    }

    fn interpolate(&self, Coord { x, y }: Coord) -> Coord {
        let (across, up) = (basis(x), basis(y));
        let rows = self.nodes.chunks(NODES).map(|row| weighted(row.iter().copied(), across));
        weighted(rows, up)
    }
}

fn shares(cell: Cell, position: Coord) -> Coord {
    let all = cell.bounds();
    Coord { x: (position.x - all.min().x) / all.width(), y: (position.y - all.min().y) / all.height() }
}

/// How much each node counts at that share of a side.
fn basis(at: f64) -> [f64; NODES] {
    let mut terms = *SHARES;
    for (node, term) in terms.iter_mut().enumerate() {
        *term = weight(node) / if at == *term { 1e-100 } else { at - *term };
    }
    let sum: f64 = terms.iter().sum();
    terms.map(|term| term / sum)
}

fn weighted(nodes: impl Iterator<Item = Coord>, weights: [f64; NODES]) -> Coord {
    nodes.zip(weights).fold(Coord::zero(), |sum, (node, weight)| sum + node * weight)
}

/// Six times the two highest Chebyshev coefficients of a row or column. That is more than any jump in it.
fn error(line: &[Coord]) -> f64 {
    if !line.iter().any(is_placed) {
        return 0.0;
    }
    let highest = weighted(line.iter().copied(), from_fn(weight));
    let next =
        weighted(line.iter().copied(), from_fn(|node| weight(node) * (2.0 - 4.0 * share(node as f64))));
    6.0 * (length(highest) + length(next)) / (NODES - 1) as f64
}

/// Infinite for NaN.
fn length(offset: Coord) -> f64 {
    if is_placed(&offset) { offset.x.hypot(offset.y) } else { f64::INFINITY }
}

fn is_placed(position: &Coord) -> bool {
    position.x.is_finite() && position.y.is_finite()
}
