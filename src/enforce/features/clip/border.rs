//! Spatial tests that cannot be put to the part of their geometry that lies in the area.
//!
//! Only a feature across the border fares otherwise once it is clipped. GeoServer is asked which of those pass, and
//! the test itself is left to the features within the area. A list that is too short can only lose features.

use geo::{Centroid, CoordsIter, Point};

use super::confine::{Answered, is_in_metres};
use super::functions::{self, Outlines};
use super::layer::Clip;
use crate::area::{Crs, reproject};
use crate::filter::{Expr, Filter, Geometry, Shape, Spatial};
use crate::geoserver::quirks::distance::Units;
use crate::geoserver::quirks::listing::Table;
use crate::ows::Exception;
use crate::ows::wfs::Version;

/// Further tests of one filter go without a list.
const MAX_QUESTIONS: usize = 8;

pub struct Border<'a> {
    pub clip: &'a Clip,
    pub table: Table<'a>,
    /// Holds for the rows that the caller may read.
    pub rows: Filter,
    /// False if the request has parameters that change the layer's rows.
    pub can_list: bool,
}

impl Border<'_> {
    pub async fn answer(&self, filter: &Filter, authority_order: bool) -> Result<Answered, Exception> {
        let (mut answered, mut units, mut questions) = (Answered::new(), None, 0);
        for test in filter.predicates() {
            let (Filter::Spatial { left, right, .. } | Filter::Distance { left, right, .. }) = test else {
                continue;
            };
            if !self.clip.is_probed_by(test) || self.is_confined(test) {
                continue;
            }
            let Some((column, literal)) = self.clip.operands(left, right, authority_order)? else { continue };
            let outlines = Outlines::new(self.clip)?;
            let Some(bounds) = outlines.area.bounds() else {
                continue;
            };
            let crs = self.clip.crs;
            let written = Expr::from(Geometry { srs: Some(crs.to_string()), shape: (&literal).into() });
            let reach = match (test, units) {
                (Filter::Distance { units: name, .. }, _)
                    if self.clip.is_stored_as_declared && is_in_metres(name, crs) =>
                {
                    Units::Ignored
                }
                (Filter::Distance { .. }, None) => {
                    let centre = reproject(&Point(bounds.center()).into(), crs, Crs::WGS84)?;
                    let centre = centre.centroid().unwrap_or_default();
                    *units.insert(Units::of(self.table, &column, centre).await?)
                }
                (_, units) => units.unwrap_or(Units::Ignored),
            };
            let put_to = |geometry: Expr| {
                Ok::<_, Exception>(match test {
                    Filter::Distance { within, distance, units, .. } => {
                        let distance = reach.apply(*distance, units, &literal, crs)?;
                        let near = functions::within_distance(&geometry, &written, distance);
                        if *within { near } else { near.negated() }
                    }
                    _ => functions::relation(relation(test).unwrap_or(Spatial::Bbox), &geometry, &written),
                })
            };
            let is_inside = Filter::within(&column, &outlines.area);
            let across = [self.rows.clone(), is_inside.clone().negated(), put_to(outlines.part_of(&column))?];
            questions += 1;
            let ids = match self.can_list && questions <= MAX_QUESTIONS {
                true => self.table.ids(Filter::all(across), Version::V1_0).await?,
                false => None,
            };
            let answer = match (ids, test) {
                (Some(ids), _) => Filter::any([Filter::all([is_inside, test.clone()]), Filter::ids(ids)]),
                (None, Filter::Distance { .. }) => put_to(outlines.shown(&column))?,
                (None, _) => continue,
            };
            answered.push((test.clone(), answer));
        }
        Ok(answered)
    }

    /// Whether it will do to clip the test's own geometry. A large area is not sent a second time if that can be helped.
    fn is_confined(&self, test: &Filter) -> bool {
        let is_large = self.clip.area.is_large();
        let shape = match test {
            Filter::Distance { units, .. } => return is_large && is_in_metres(units, self.clip.crs),
            Filter::Spatial { left: Expr::Geometry(literal), .. }
            | Filter::Spatial { right: Expr::Geometry(literal), .. } => &literal.shape,
            _ => return false,
        };
        // A test's edges are straight in the CRS of the table.
        let keeps_edges = self.clip.is_stored_as_declared || is_large || shape.vertices().coords_count() == 1;
        match relation(test) {
            Some(Spatial::Bbox) => true,
            Some(Spatial::Intersects | Spatial::Disjoint | Spatial::Contains) => keeps_edges,
            Some(Spatial::Within) => {
                keeps_edges
                    && matches!(shape, Shape::Envelope(..) | Shape::Polygon(_) | Shape::MultiPolygon(_))
            }
            _ => false,
        }
    }
}

/// With the column first.
fn relation(test: &Filter) -> Option<Spatial> {
    match test {
        Filter::Spatial { op, left: Expr::Property(_), .. } => Some(*op),
        Filter::Spatial { op, .. } => Some(op.converse()),
        _ => None,
    }
}
