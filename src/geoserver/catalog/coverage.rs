//! Where a coverage's cells lie, as DescribeCoverage gives it.

use geo::{AffineOps, AffineTransform, BoundingRect, Coord, Rect};

use crate::area::{Area, AreaError, Crs, Grid, SrsName};
use crate::support::text::finite;
use crate::support::xml::{Element, Node};

/// Bounds that miss a cell's edge by this share of a cell are taken to lie on it.
const SLACK: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub struct Coverage {
    pub crs: Crs,
    pub bounds: Rect,
    /// WCS 2.0's names for the east and the north axis.
    pub labels: Option<[String; 2]>,
    /// Whether the description gives the grid's origin north first.
    pub north_first: bool,
    /// Whether WCS 2.0 gives the range of every band as that of a byte.
    pub(super) has_bytes: bool,
    to_ground: AffineTransform,
}

impl Coverage {
    /// Reads the description of one coverage in any version. `None` if its CRS or grid is not understood.
    pub fn read(description: Node) -> Option<Self> {
        let mut envelopes = description.descendants().filter(|node| Self::is_envelope(*node));
        let envelope = envelopes.rfind(|node| node.name() != "lonLatEnvelope")?;
        let srs = Self::srs_name(envelope)?;
        let corner = |node: Node| pair(&numbers(node)?, srs.swaps_axes());
        let mut corners = envelope.elements().map(corner);
        let bounds = Rect::new(corners.next()??, corners.next()??);
        let labels = envelope.attribute("axisLabels").map(str::split_whitespace);
        // GeoServer orders the labels by the kind of system, and not as the coordinates are.
        let labels =
            labels.and_then(|mut labels| match (labels.next()?.to_owned(), labels.next()?.to_owned()) {
                (north, east) if srs.crs.is_geographic() => Some([east, north]),
                (east, north) => Some([east, north]),
            });
        // WCS 1.1 gives the grid east first whatever its CRS is called.
        let north_first = srs.swaps_axes() && envelope.name() != "BoundingBox";
        let origin = pair(&numbers(Self::origin(description)?)?, north_first)?;
        let offsets =
            description.descendants().filter(|node| matches!(node.name(), "offsetVector" | "GridOffsets"));
        let offsets = offsets.map(numbers).collect::<Option<Vec<_>>>()?.concat();
        let (across, down) = offsets.split_at_checked(offsets.len() / 2)?;
        let (across, down) = (pair(across, north_first)?, pair(down, north_first)?);
        let corner = origin - (across + down) / 2.0;
        let to_ground = AffineTransform::new(across.x, down.x, corner.x, across.y, down.y, corner.y);
        let mut ranges = description.descendants().filter(|node| node.name() == "interval").peekable();
        let has_bytes = ranges.peek().is_some() && ranges.all(|it| numbers(it) == Some(vec![0.0, 255.0]));
        Some(Self { crs: srs.crs, bounds, labels, north_first, has_bytes, to_ground })
    }

    /// The longer side of a cell.
    pub(super) fn cell_size(&self) -> f64 {
        let grid = &self.to_ground;
        grid.a().hypot(grid.d()).max(grid.b().hypot(grid.e()))
    }

    /// Whether the element starts with two corners.
    pub fn is_envelope(node: Node) -> bool {
        matches!(node.name(), "Envelope" | "EnvelopeWithTimePeriod" | "lonLatEnvelope" | "BoundingBox")
    }

    pub fn srs_name(envelope: Node) -> Option<SrsName> {
        SrsName::parse(envelope.attribute("srsName").or(envelope.attribute("crs"))?).ok()
    }

    /// The element that holds the centre of the grid's first cell.
    pub fn origin<'a, 'input>(description: Node<'a, 'input>) -> Option<Node<'a, 'input>> {
        let origin = description.descendants().find(|node| matches!(node.name(), "origin" | "GridOrigin"))?;
        origin.descendants().rfind(Node::is_element)
    }

    /// The smallest block of cells that holds all of the coverage that lies in the area.
    pub fn window(&self, area: &Area) -> Result<Option<Grid>, AreaError> {
        area.extent_within(self.bounds, self.crs)?.map(|extent| self.cells(extent)).transpose()
    }

    /// The smallest block of cells that holds these bounds.
    pub fn cells(&self, bounds: Rect) -> Result<Grid, AreaError> {
        let to_cells = self.to_ground.inverse().ok_or(AreaError::Bounds)?;
        let cells =
            bounds.to_polygon().affine_transform(&to_cells).bounding_rect().ok_or(AreaError::Bounds)?;
        let (left, top) = ((cells.min().x + SLACK).floor(), (cells.min().y + SLACK).floor());
        let count = |first: f64, end: f64| (((end - SLACK).ceil() - first) as u32).max(1);
        Ok(Grid {
            to_ground: AffineTransform::translate(left, top).compose(&self.to_ground),
            crs: self.crs,
            width: count(left, cells.max().x),
            height: count(top, cells.max().y),
        })
    }
}

/// The finite numbers in an element.
pub fn numbers(node: Node) -> Option<Vec<f64>> {
    node.content().split_whitespace().map(finite).collect()
}

fn pair(numbers: &[f64], north_first: bool) -> Option<Coord> {
    let &[first, second] = numbers.first_chunk()?;
    Some(if north_first { Coord { x: second, y: first } } else { Coord { x: first, y: second } })
}
