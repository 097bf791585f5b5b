//! GeoServer tests a filter on whole geometries. This rewrites one to answer as it would on the clipped ones,
//! so that a series of questions cannot trace what lies outside the area.

use geo::{Buffer, CoordsIter, MultiPolygon, Rect};

use super::functions::{self, Outlines};
use super::geometry_complexity::is_too_complex;
use super::layer::Clip;
use crate::area::{Area, Clipped, Crs, densified, reproject_bounds};
use crate::filter::{Expr, Filter, Geometry, Shape, Spatial};
use crate::ows::Exception;

/// Each spatial test may grow by the area's outline. This bounds them all together.
const MAX_VERTICES: usize = 2_000_000;

/// Tests of a filter, each with one that says the same of the clipped geometries.
pub type Answered = Vec<(Filter, Filter)>;

impl Clip {
    /// `authority_order` says whether a geometry without a CRS has EPSG's axis order, as from WFS 1.1 on.
    pub fn confine(
        &self,
        filter: Filter,
        authority_order: bool,
        answered: &Answered,
    ) -> Result<Filter, Exception> {
        if !self.is_probed_by(&filter) {
            return Ok(filter);
        }
        let area = self.area.to_crs(self.crs)?;
        let mut confiner = Confiner { clip: self, area, authority_order, answered, vertices: 0 };
        let Some((whole, column)) = self.whole.as_ref().zip(self.columns.first()) else {
            return filter.try_map_predicates(&mut |test| confiner.if_clipped(test));
        };
        // The other conditions stay outside: GeoServer treats nulls otherwise in an OR that it has to split.
        let parts = if let Filter::And(parts) = filter { parts } else { vec![filter] };
        let (probing, others): (Vec<_>, Vec<_>) = parts.into_iter().partition(|part| self.is_probed_by(part));
        let (probing, is_whole) =
            (Filter::all(probing), Filter::intersects(column, &self.as_sent(&whole.to_crs(self.crs)?)));
        let if_clipped = probing.try_map_predicates(&mut |test| confiner.if_clipped(test))?;
        let if_whole = probing.try_map_predicates(&mut |test| confiner.if_whole(test))?;
        let either =
            [Filter::all([is_whole.clone(), if_whole]), Filter::all([is_whole.negated(), if_clipped])];
        Ok(Filter::all(others.into_iter().chain([Filter::any(either)])))
    }

    /// Whether the filter's answer may depend on what is clipped off.
    pub fn is_probed_by(&self, filter: &Filter) -> bool {
        filter.names_property(|name| self.clips(name))
    }

    /// The column, and the geometry that it is compared with in the layer's CRS. `None` for any other operands.
    pub(super) fn operands(
        &self,
        left: &Expr,
        right: &Expr,
        authority_order: bool,
    ) -> Result<Option<(String, geo::Geometry)>, Exception> {
        let ((Expr::Property(column), Expr::Geometry(literal))
        | (Expr::Geometry(literal), Expr::Property(column))) = (left, right)
        else {
            return Ok(None);
        };
        // Another name, such as `gml:boundedBy`, stands for more than the geometry in the place that is tested.
        let Some(column) = self.columns.iter().find(|own| *own == column || column.is_empty()) else {
            return Ok(None);
        };
        let crs = self.crs;
        let own =
            if authority_order { format!("urn:ogc:def:crs:EPSG::{}", crs.code()) } else { crs.to_string() };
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
        Ok(Some((
            column.clone(),
            literal.ok_or_else(|| refusal("The filter's coordinates are out of range"))?,
        )))
    }
}

/// Some stores convert units and others ignore them. Only metres on metres are the same to all.
pub(super) fn is_in_metres(units: &str, crs: Crs) -> bool {
    crs.is_in_metres() && matches!(units, "m" | "meter" | "meters" | "metre" | "metres")
}

struct Confiner<'a> {
    clip: &'a Clip,
    /// In the layer's CRS.
    area: Area,
    authority_order: bool,
    answered: &'a Answered,
    vertices: usize,
}

impl Confiner<'_> {
    fn is_harmless(&self, test: &Filter) -> bool {
        match test {
            Filter::Exists(Expr::Property(_)) => true,
            // A row is given only if something is left of this one.
            Filter::IsNull(Expr::Property(name)) | Filter::IsNil(Expr::Property(name))
                if name.is_empty() || self.clip.columns.first() == Some(name) =>
            {
                true
            }
            _ => !self.clip.is_probed_by(test),
        }
    }

    /// GeoServer may try it on the other features too, where a function could be made to fail on a hidden part.
    fn if_whole(&mut self, test: &Filter) -> Result<Filter, Exception> {
        let is_operand = |side: &Expr| matches!(side, Expr::Property(_) | Expr::Geometry(_));
        match test {
            Filter::Spatial { left, right, .. } | Filter::Distance { left, right, .. }
                if is_operand(left) && is_operand(right) =>
            {
                Ok(test.clone())
            }
            Filter::IsNull(Expr::Property(_)) | Filter::IsNil(Expr::Property(_)) => Ok(test.clone()),
            _ => self.if_clipped(test),
        }
    }

    fn if_clipped(&mut self, test: &Filter) -> Result<Filter, Exception> {
        if self.is_harmless(test) {
            return Ok(test.clone());
        }
        if let (Filter::Spatial { op: Spatial::Bbox, left: Expr::Property(name), right }, [column]) =
            (test, self.clip.columns.as_slice())
            && name == "gml:boundedBy"
        {
            let left = Expr::Property(column.clone());
            return self.if_clipped(&Filter::Spatial { op: Spatial::Bbox, left, right: right.clone() });
        }
        if let Filter::IsNull(Expr::Property(name)) | Filter::IsNil(Expr::Property(name)) = test
            && self.clip.columns.contains(name)
        {
            let is_left = self.test(Spatial::Intersects, name, &self.area.shape().clone().into())?;
            return Ok(Filter::any([Filter::IsNull(Expr::Property(name.clone())), is_left.negated()]));
        }
        if let Some((_, answer)) = self.answered.iter().find(|(asked, _)| asked == test) {
            return self.counted(answer.clone());
        }
        let (Filter::Spatial { left, right, .. } | Filter::Distance { left, right, .. }) = test else {
            return self.with_functions(test);
        };
        match (test, self.clip.operands(left, right, self.authority_order)?) {
            (Filter::Spatial { op, .. }, Some((column, literal))) => {
                if !matches!(literal, geo::Geometry::LineString(_) | geo::Geometry::MultiLineString(_))
                    && is_too_complex(&literal, 0.0)
                {
                    return Err(too_complex());
                }
                let op = if matches!(left, Expr::Property(_)) { *op } else { op.converse() };
                self.relation(op, &column, &literal)
            }
            (Filter::Distance { within, distance, units, .. }, Some((column, literal))) => {
                if !is_in_metres(units, self.clip.crs) {
                    return Err(refusal("Here a distance can be tested only in meters, on a CRS in meters"));
                }
                let distance = distance.clamp(0.01, 1e8);
                if is_too_complex(&literal, distance) {
                    return Err(too_complex());
                }
                let near = self.touches_inside(&column, &literal.buffer(distance).into())?;
                Ok(if *within { near } else { near.negated() })
            }
            _ => self.with_functions(test),
        }
    }

    /// Has GeoServer clip each geometry before it tests it.
    fn with_functions(&mut self, test: &Filter) -> Result<Filter, Exception> {
        if self.area.is_empty() {
            return Ok(Filter::Exclude);
        }
        let (outlines, columns) = (Outlines::new(self.clip)?, &self.clip.columns);
        let (mut copies, vertices) = (0, outlines.area.vertices());
        let test = test.try_map_leaves(&mut |leaf| match leaf {
            Expr::Property(name) if self.clip.clips(name) => {
                let column = columns.iter().find(|column| *column == name || name.is_empty());
                let column = column.ok_or_else(|| refusal(&format!("{name} is none of its geometries")))?;
                copies += 3;
                if copies * vertices > MAX_VERTICES {
                    return Err(too_large());
                }
                Ok(outlines.shown(column))
            }
            other => Ok(other.clone()),
        })?;
        self.counted(match test {
            Filter::Spatial { op, left, right } => functions::relation(op, &left, &right),
            // Outside a database, GeoServer ignores the units.
            Filter::Distance { within, left, right, distance, .. } => {
                let near = functions::within_distance(&left, &right, distance);
                if within { near } else { near.negated() }
            }
            other => other,
        })
    }

    fn relation(&mut self, op: Spatial, column: &str, literal: &geo::Geometry) -> Result<Filter, Exception> {
        let is_inside = || self.area.clip(literal) == Clipped::Whole;
        match (op, literal) {
            // BBOX may look at envelopes alone, and those are the whole geometries'.
            (Spatial::Bbox | Spatial::Intersects, _) => self.touches_inside(column, literal),
            (Spatial::Disjoint, _) => self.touches_inside(column, literal).map(Filter::negated),
            (Spatial::Contains, _) if is_inside() => self.test(op, column, literal),
            (Spatial::Contains, _) => Ok(Filter::Exclude),
            (Spatial::Within, geo::Geometry::Polygon(polygon)) => self.within(column, polygon.clone().into()),
            (Spatial::Within, geo::Geometry::MultiPolygon(polygons)) => self.within(column, polygons.clone()),
            _ => self.with_functions(&self.written(op, column, literal)),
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
        match self.clip.is_stored_as_declared {
            true => self.counted(self.written(op, column, literal)),
            false => self.counted(self.written(op, column, &densified(literal, self.clip.crs))),
        }
    }

    fn written(&self, op: Spatial, column: &str, literal: &geo::Geometry) -> Filter {
        let right = Geometry { srs: Some(self.area.crs().to_string()), shape: literal.into() }.into();
        Filter::Spatial { op, left: Expr::Property(column.into()), right }
    }

    fn counted(&mut self, test: Filter) -> Result<Filter, Exception> {
        self.vertices += test.vertex_count();
        if self.vertices > MAX_VERTICES { Err(too_large()) } else { Ok(test) }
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

fn too_large() -> Exception {
    let message = "The filter is too large once it is clipped to your area. Use fewer spatial tests";
    Exception::refused(message).at("filter")
}

fn refusal(cause: &str) -> Exception {
    Exception::refused(format!("This layer is clipped to your area. {cause}")).at("filter")
}

#[cfg(test)]
mod tests {
    use super::*;

    const SQUARE: &str = "POLYGON((0 0,10 0,10 10,0 10,0 0))";

    fn confined(clip: &Clip, ecql: &str, authority_order: bool) -> Result<String, Exception> {
        Ok(clip.confine(Filter::from_ecql(ecql).unwrap(), authority_order, &Vec::new())?.to_ecql().unwrap())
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
    fn a_function_is_given_only_what_is_left_of_a_geometry() {
        let clip = Clip::example(SQUARE, None);
        let shown = Outlines::new(&clip).unwrap().shown("geom");
        let asked = Filter::from_ecql("geomLength(geom) > 1").unwrap();
        let expected = asked.try_map_leaves(&mut |leaf| {
            Ok::<_, ()>(if matches!(leaf, Expr::Property(_)) { shown.clone() } else { leaf.clone() })
        });
        assert_eq!(clip.confine(asked, false, &Vec::new()).ok(), expected.ok());
    }

    #[test]
    fn a_geometry_in_a_spelling_that_is_not_known_is_refused() {
        for asked in ["geomLength(boundedBy) > 1", "a = 1 OR NOT (getX(centroid(\"ws:geom[2]\")) = 1)"] {
            let error = confined(&Clip::example(SQUARE, None), asked, false).unwrap_err();
            assert!(error.message.contains("none of its geometries"), "{asked}");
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
