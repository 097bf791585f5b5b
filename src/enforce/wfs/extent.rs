//! A query about one place needs only that part of a large area, which GeoServer reads much sooner.
//!
//! The part lies within the area, so a wrong extent could lose rows but never show others.

use geo::Rect;

use crate::area::{Area, Cover, grown};
use crate::enforce::Source;
use crate::filter::{Expr, Filter, Spatial};
use crate::ows::Exception;

/// GeoServer may reproject a box a little differently.
const MARGIN: f64 = 0.1;

/// Among the rows that the confined filter `asked` selects, holds for those that the caller may read.
pub fn rows(source: &Source, asked: &Filter, authority_order: bool) -> Result<Filter, Exception> {
    let area = source.granted.native_area()?;
    let Some(large) = area.as_ref().filter(|area| area.is_large()) else {
        return Ok(source.rows_touching(area.as_ref()));
    };
    let is_cut = source.clip()?.is_some_and(|clip| clip.whole.is_none());
    let conditions = if let Filter::And(parts) = asked { parts } else { std::slice::from_ref(asked) };
    let extent = conditions.iter().find_map(|it| extent(source, it, large, is_cut, authority_order));
    let part = extent.map(|extent| large.cut(extent, large.crs())).transpose()?;
    Ok(source.rows_touching(part.as_ref().or(Some(large))))
}

/// Bounds within which a feature that meets the condition touches the area, if it does so at all.
fn extent(
    source: &Source,
    condition: &Filter,
    area: &Area,
    is_cut: bool,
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
    let schema = source.schema.as_ref()?;
    let geometry = schema.geometry()?;
    let is_only = schema.columns.iter().filter(|column| column.is_geometry).count() == 1;
    if op == Spatial::Disjoint || !(*column == geometry.name || (column.is_empty() && is_only)) {
        return None;
    }
    let bounds = grown(literal.bounds_in(source.granted.layer.crs?, authority_order)?, MARGIN);
    // A line or a polygon can meet the bounds outside the area, and enter the area far from them.
    let is_enough = is_cut
        || geometry.type_name == "Point"
        || matches!(op, Spatial::Within | Spatial::Equals)
        || area.cover(bounds, area.crs()) == Ok(Cover::Inside);
    is_enough.then_some(bounds)
}
