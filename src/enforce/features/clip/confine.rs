//! GeoServer tests a filter on whole geometries. This rewrites one to answer as it would on the clipped ones,
//! so that a series of questions cannot trace what lies outside the area.

use geo::{Buffer, CoordsIter, MultiPolygon, Rect};

use super::geometry_complexity::is_too_complex;
use super::layer::Clip;
use crate::area::{Area, Clipped, reproject_bounds};
use crate::filter::{Expr, Filter, Geometry, Shape, Spatial};
use crate::ows::Exception;

/// Each spatial test may grow by the area's outline. This bounds them all together.
const MAX_VERTICES: usize = 2_000_000;

impl Clip {
    /// `authority_order` says whether a geometry without a CRS has EPSG's axis order, as from WFS 1.1 on.
    pub fn confine(&self, filter: Filter, authority_order: bool) -> Result<Filter, Exception> {
        if !self.is_probed_by(&filter) {
            return Ok(filter);
        }
        let area = self.area.to_crs(self.crs)?;
        let mut confiner = Confiner { clip: self, area, authority_order, vertices: 0 };
        let Some((whole, column)) = self.whole.as_ref().zip(self.columns.first()) else {
            return confiner.filter(&filter);
        };
        // The other conditions stay outside: GeoServer treats nulls otherwise in an OR that it has to split.
        let parts = if let Filter::And(parts) = filter { parts } else { vec![filter] };
        let (probing, others): (Vec<_>, Vec<_>) = parts.into_iter().partition(|part| self.is_probed_by(part));
        let (probing, is_whole) =
            (Filter::all(probing), Filter::intersects(column, &whole.to_crs(self.crs)?));
        let if_clipped = Filter::all([is_whole.clone().negated(), confiner.filter(&probing)?]);
        Ok(Filter::all(
            others.into_iter().chain([Filter::any([Filter::all([is_whole, probing]), if_clipped])]),
        ))
    }

    fn is_probed_by(&self, filter: &Filter) -> bool {
        filter.names_property(|name| self.clips(name))
    }
}

struct Confiner<'a> {
    clip: &'a Clip,
    /// In the layer's CRS.
    area: Area,
    authority_order: bool,
    vertices: usize,
}

impl Confiner<'_> {
    fn filter(&mut self, filter: &Filter) -> Result<Filter, Exception> {
        let mut each =
            |parts: &[Filter]| parts.iter().map(|part| self.filter(part)).collect::<Result<Vec<_>, _>>();
        match filter {
            Filter::And(parts) => each(parts).map(Filter::all),
            Filter::Or(parts) => each(parts).map(Filter::any),
            Filter::Not(inner) => self.filter(inner).map(Filter::negated),
            Filter::IsNull(Expr::Property(_))
            | Filter::IsNil(Expr::Property(_))
            | Filter::Exists(Expr::Property(_)) => Ok(filter.clone()),
            _ if !self.clip.is_probed_by(filter) => Ok(filter.clone()),
            Filter::Spatial { op, left, right } => {
                let (column, literal) = self.operands(left, right)?;
                if !matches!(literal, geo::Geometry::LineString(_) | geo::Geometry::MultiLineString(_))
                    && is_too_complex(&literal, 0.0)
                {
                    return Err(too_complex());
                }
                self.relation(
                    if matches!(left, Expr::Property(_)) { *op } else { op.converse() },
                    &column,
                    &literal,
                )
            }
            Filter::Distance { within, left, right, distance, units } => {
                let (column, literal) = self.operands(left, right)?;
                // Some stores convert the units and others ignore them. Only metres on metres are the same to all.
                if !self.area.crs().is_in_metres()
                    || !matches!(units.as_str(), "m" | "meter" | "meters" | "metre" | "metres")
                {
                    return Err(refusal(
                        "A distance can be tested only in meters, on a layer whose CRS is in meters",
                    ));
                }
                let distance = distance.clamp(0.01, 1e8);
                if is_too_complex(&literal, distance) {
                    return Err(too_complex());
                }
                let near = self.touches_inside(&column, &literal.buffer(distance).into())?;
                Ok(if *within { near } else { near.negated() })
            }
            _ => Err(refusal("A function or comparison would see its geometry unclipped")),
        }
    }

    /// The column, and the geometry that it is compared with in the layer's CRS.
    fn operands(&self, left: &Expr, right: &Expr) -> Result<(String, geo::Geometry), Exception> {
        let ((Expr::Property(column), Expr::Geometry(literal))
        | (Expr::Geometry(literal), Expr::Property(column))) = (left, right)
        else {
            return Err(refusal("Its geometry can be compared only with a geometry that is written out"));
        };
        let crs = self.area.crs();
        let own = if self.authority_order {
            format!("urn:ogc:def:crs:EPSG::{}", crs.code())
        } else {
            crs.to_string()
        };
        let literal =
            Geometry { srs: literal.srs.clone().or(Some(own)), shape: literal.shape.clone().straightened() };
        let literal = match literal.east_first(crs)? {
            (Geometry { shape: Shape::Envelope(low, high), .. }, from) => {
                Some(envelope(reproject_bounds(Rect::new(low, high), from, crs)?))
            }
            (literal, _) => literal.in_crs(crs)?.shape.to_geo(),
        };
        let literal =
            literal.filter(|literal| literal.coords_iter().all(|at| at.x.abs().max(at.y.abs()) < 1e15));
        let column = self.clip.columns.first().filter(|_| column.is_empty()).unwrap_or(column);
        Ok((column.clone(), literal.ok_or_else(|| refusal("The filter's coordinates are out of range"))?))
    }

    fn relation(&mut self, op: Spatial, column: &str, literal: &geo::Geometry) -> Result<Filter, Exception> {
        let is_inside = || self.area.clip(literal) == Clipped::Whole;
        match (op, literal) {
            // BBOX may look at envelopes alone, and those are the whole geometries'.
            (Spatial::Bbox | Spatial::Intersects, _) => self.touches_inside(column, literal),
            (Spatial::Disjoint, _) => self.touches_inside(column, literal).map(Filter::negated),
            (Spatial::Contains | Spatial::Touches, _) if is_inside() => self.test(op, column, literal),
            (Spatial::Contains, _) => Ok(Filter::Exclude),
            (Spatial::Within, geo::Geometry::Polygon(polygon)) => self.within(column, polygon.clone().into()),
            (Spatial::Within, geo::Geometry::MultiPolygon(polygons)) => self.within(column, polygons.clone()),
            _ => Err(refusal("This spatial operator would see its geometry unclipped")),
        }
    }

    fn touches_inside(&mut self, column: &str, literal: &geo::Geometry) -> Result<Filter, Exception> {
        match self.area.clip(literal).of(literal) {
            Some(inside) => self.test(Spatial::Intersects, column, &inside),
            None => Ok(Filter::Exclude),
        }
    }

    /// What is left lies within the polygons if it enters no other part of the area.
    fn within(&mut self, column: &str, polygons: MultiPolygon) -> Result<Filter, Exception> {
        let rest = self.area.without(&polygons)?;
        let reaches = self.touches_inside(column, &polygons.into())?;
        if rest.is_empty() {
            return Ok(reaches);
        }
        let rest = rest.shape().clone().into();
        let apart = self.test(Spatial::Intersects, column, &rest)?.negated();
        Ok(Filter::all([reaches, Filter::any([apart, self.test(Spatial::Touches, column, &rest)?])]))
    }

    fn test(&mut self, op: Spatial, column: &str, literal: &geo::Geometry) -> Result<Filter, Exception> {
        self.vertices += literal.coords_count();
        if self.vertices > MAX_VERTICES {
            return Err(Exception::refused(
                "The filter is too large once it is clipped to your area. Use fewer spatial tests",
            )
            .at("filter"));
        }
        let right = Geometry { srs: Some(self.area.crs().to_string()), shape: literal.into() }.into();
        Ok(Filter::Spatial { op, left: Expr::Property(column.into()), right })
    }
}

/// Map clients pick features with a box that has no size.
fn envelope(bounds: Rect) -> geo::Geometry {
    match (bounds.width() > 0.0, bounds.height() > 0.0) {
        (true, true) => bounds.to_polygon().into(),
        (false, false) => geo::Point(bounds.min()).into(),
        _ => geo::LineString(vec![bounds.min(), bounds.max()]).into(),
    }
}

fn too_complex() -> Exception {
    let cause = "The filter's geometry passes the limit on edges that cross or crowd each other";
    Exception::refused(format!("{cause}, so it cannot be clipped to your area. Simplify it")).at("filter")
}

fn refusal(cause: &str) -> Exception {
    let advice = "Use BBOX, Intersects, Disjoint, Contains, or Within a polygon";
    Exception::refused(format!("This layer is clipped to your area. {cause}. {advice}")).at("filter")
}

#[cfg(test)]
mod tests {
    use super::*;

    const SQUARE: &str = "POLYGON((0 0,10 0,10 10,0 10,0 0))";

    fn confined(clip: &Clip, ecql: &str, authority_order: bool) -> Result<String, Exception> {
        Ok(clip.confine(Filter::from_ecql(ecql).unwrap(), authority_order)?.to_ecql().unwrap())
    }

    fn printed(ecql: &str) -> String {
        Filter::from_ecql(ecql).unwrap().to_ecql().unwrap()
    }

    #[test]
    fn a_test_is_put_to_the_part_inside_the_area() {
        let clip = Clip::example(SQUARE, None);
        for (asked, expected) in [
            ("INTERSECTS(geom, LINESTRING(5 5, 20 5))", "INTERSECTS(geom, SRID=4326;LINESTRING(5 5, 10 5))"),
            ("BBOX(geom, 11, 0, 12, 5) OR a = 1", "a = 1"),
            ("BBOX(label_at, 1, 2, 1, 2)", "INTERSECTS(label_at, SRID=4326;POINT(1 2))"),
            ("DISJOINT(geom, POINT(11 1))", "INCLUDE"),
            ("NOT CONTAINS(geom, LINESTRING(5 5, 20 5))", "INCLUDE"),
            ("WITHIN(POINT(1 2), geom)", "CONTAINS(geom, SRID=4326;POINT(1 2))"),
            (
                "geom IS NULL AND strLength(geometry_source) = 2",
                "geom IS NULL AND strLength(geometry_source) = 2",
            ),
        ] {
            assert_eq!(confined(&clip, asked, false).unwrap(), printed(expected), "{asked}");
        }
        let north_first = confined(&clip, "INTERSECTS(geom, POINT(1 2))", true).unwrap();
        assert_eq!(north_first, printed("INTERSECTS(geom, SRID=4326;POINT(2 1))"));
    }

    #[test]
    fn what_would_see_the_whole_geometry_is_refused() {
        for asked in [
            "geomLength(geom) > 1",
            "a = 1 OR NOT (getX(centroid(\"ws:geom[1]\")) BETWEEN 1 AND 2)",
            "geom LIKE 'POLYGON ((1%'",
            "geomLength(boundedBy) > 1",
            "centroid(geom) IS NULL",
            "INTERSECTS(buffer(geom, 1), POINT(1 1))",
            "INTERSECTS(geom, label_at)",
            "CROSSES(geom, LINESTRING(1 1, 2 2))",
            "TOUCHES(geom, POINT(11 1))",
            "DWITHIN(geom, POINT(1 1), 5, meters)",
            "RELATE(geom, POINT(1 1), T********)",
        ] {
            let error = confined(&Clip::example(SQUARE, None), asked, false).unwrap_err();
            assert!(error.message.contains("clipped to your area"), "{asked}");
        }
    }

    #[test]
    fn a_distance_reaches_no_further_than_the_area() {
        let clip = Clip::example(&format!("SRID=32634;{SQUARE}"), None);
        assert_eq!(confined(&clip, "DWITHIN(geom, POINT(20 5), 9, meters)", false).unwrap(), "EXCLUDE");
        assert!(
            confined(&clip, "DWITHIN(geom, POINT(20 5), 11, meters)", false)
                .unwrap()
                .starts_with("INTERSECTS")
        );
    }

    #[test]
    fn a_feature_that_is_given_whole_is_tested_whole() {
        let clip = Clip::example(SQUARE, Some("POLYGON((0 0,1 0,1 1,0 0))"));
        let expected =
            "INTERSECTS(geom, SRID=4326;POLYGON((0 0,1 0,1 1,0 0))) AND INTERSECTS(geom, POINT(20 5))";
        assert_eq!(confined(&clip, "INTERSECTS(geom, POINT(20 5))", false).unwrap(), printed(expected));
    }
}
