//! A query about one place needs only that part of a large area, which GeoServer reads much sooner.
//!
//! The part lies within the area, so a wrong extent could lose rows but never show others.

use geo::Rect;

use super::granted_type::GrantedType;
use crate::area::{Area, Cover, grown};
use crate::filter::{Expr, Filter, Spatial};
use crate::ows::Exception;

/// GeoServer may reproject a box a little differently.
const MARGIN: f64 = 0.1;

/// As much of an area, in the layer's CRS, as the rows that the confined filter `asked` selects can touch.
pub fn part(
    features: &GrantedType,
    area: Area,
    asked: &Filter,
    authority_order: bool,
) -> Result<Area, Exception> {
    if !area.is_large() {
        return Ok(area);
    }
    let is_clipped = features.clip()?.is_some_and(|clip| clip.whole.is_none());
    match asked.conjuncts().iter().find_map(|it| extent(features, it, &area, is_clipped, authority_order)) {
        Some(extent) => Ok(area.cropped(extent, area.crs())?),
        None => Ok(area),
    }
}

/// Bounds within which a feature that meets the condition touches the area, if it does so at all.
fn extent(
    features: &GrantedType,
    condition: &Filter,
    area: &Area,
    is_clipped: bool,
    authority_order: bool,
) -> Option<Rect> {
    let (op, column, literal) = match condition {
        Filter::Spatial { op, left: Expr::Property(column), right: Expr::Geometry(literal) } => {
            (*op, column, literal)
        }
        Filter::Spatial { op, left: Expr::Geometry(literal), right: Expr::Property(column) } => {
            (op.converse(), column, literal)
        }
        _ => return None,
    };
    let schema = features.schema.as_ref()?;
    let geometry = schema.geometry()?;
    let is_only = schema.columns.iter().filter(|column| column.is_geometry).count() == 1;
    if op == Spatial::Disjoint || !(*column == geometry.name || (column.is_empty() && is_only)) {
        return None;
    }
    let bounds = grown(literal.bounds_in(features.layer().crs?, authority_order)?, MARGIN);
    // A line or a polygon can meet the bounds outside the area, and enter the area far from them.
    let is_enough = is_clipped
        || geometry.type_name == "Point"
        || matches!(op, Spatial::Within | Spatial::Equals)
        || area.cover(bounds, area.crs()) == Ok(Cover::Inside);
    is_enough.then_some(bounds)
}
