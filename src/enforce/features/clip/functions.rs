//! A clipped geometry and its relations, written with GeoServer's own functions. They run outside the database, on the
//! coordinates as they are stored.

use super::layer::Clip;
use crate::area::Area;
use crate::filter::{Comparison, Expr, Filter, Geometry, Literal, Spatial};
use crate::ows::Exception;

const WITHIN: &str = "T*F**F***";
/// The last digit of each is the dimension of the second geometry.
const CROSSES: [&str; 7] =
    ["T*0***1**", "T*0***2**", "T*1***0**", "0*1***1**", "T*1***2**", "T*2***0**", "T*2***1**"];
const OVERLAPS: [&str; 3] = ["0*0***0**", "1*1***1**", "2*2***2**"];

/// A layer's areas, as a filter is to hold them.
pub struct Outlines<'a> {
    clip: &'a Clip,
    pub area: Area,
    whole: Option<Area>,
}

impl<'a> Outlines<'a> {
    pub fn new(clip: &'a Clip) -> Result<Self, Exception> {
        let prepare = |area: &Area| area.to_crs(clip.crs).map(|area| clip.as_sent(&area));
        let whole = clip.whole.as_ref().map(prepare).transpose()?.filter(|whole| !whole.is_empty());
        Ok(Self { clip, area: prepare(&clip.area)?, whole })
    }

    /// What the area holds of a column's geometry.
    pub fn part_of(&self, column: &str) -> Expr {
        let part = Expr::function(
            "intersection",
            [Expr::Property(column.into()), Geometry::from(&self.area).into()],
        );
        // This drops the lines and points at which a polygon only meets the border.
        if self.clip.polygons.iter().any(|it| it == column) {
            Expr::function("buffer", [part, 0.into()])
        } else {
            part
        }
    }

    /// A column's geometry as the caller gets it. One that needs no clipping keeps its type and the order of its vertices.
    pub fn shown(&self, column: &str) -> Expr {
        let stored = || Expr::Property(column.into());
        let unless = |is_whole, other| Expr::function("if_then_else", [is_whole, stored(), other]);
        let is_inside =
            Expr::function("relatePattern", [stored(), Geometry::from(&self.area).into(), WITHIN.into()]);
        // GeoServer may try it on rows outside the area. Functions fail on an empty geometry, but not on this null.
        let null = Expr::function("exteriorRing", [Expr::function("centroid", [stored()])]);
        let part = self.part_of(column);
        let part = Expr::function("if_then_else", [Expr::function("isEmpty", [part.clone()]), null, part]);
        let clipped = unless(is_inside, part);
        let Some((whole, default)) = self.whole.as_ref().zip(self.clip.columns.first()) else {
            return clipped;
        };
        let touched = [Expr::Property(default.clone()), Geometry::from(whole).into(), 0.into()];
        unless(Expr::function("isWithinDistance", touched), clipped)
    }
}

/// GeoServer's operators take only a column, and ECQL cannot name the functions that are called as they are.
pub fn relation(op: Spatial, left: &Expr, right: &Expr) -> Filter {
    let any_of = |patterns: &[&str]| {
        let matches = |it: &&str| holds("relatePattern", [left.clone(), right.clone(), (*it).into()]);
        Filter::any(patterns.iter().map(matches))
    };
    let fitting = |patterns: &[&str]| {
        let digit = dimension(right);
        let fits = |pattern: &&str| digit.is_none_or(|digit| pattern.trim_end_matches('*').ends_with(digit));
        any_of(&patterns.iter().copied().filter(fits).collect::<Vec<_>>())
    };
    match op {
        Spatial::Bbox | Spatial::Intersects => within_distance(left, right, 0.0),
        Spatial::Disjoint => within_distance(left, right, 0.0).negated(),
        Spatial::Within => any_of(&[WITHIN]),
        Spatial::Contains => any_of(&["T*****FF*"]),
        Spatial::Equals => any_of(&["T*F**FFF*"]),
        Spatial::Touches => any_of(&["FT*******", "F**T*****", "F***T****"]),
        Spatial::Crosses => fitting(&CROSSES),
        Spatial::Overlaps => fitting(&OVERLAPS),
    }
}

pub fn within_distance(left: &Expr, right: &Expr, distance: f64) -> Filter {
    let distance = Expr::Literal(Literal::Decimal(distance.clamp(-1.0, 1e300)));
    // GeoServer finds an empty geometry at no distance from any other.
    let computed = [left, right].into_iter().filter(|side| !matches!(side, Expr::Geometry(_)));
    let are_there = computed.map(|side| holds("isEmpty", [side.clone()]).negated());
    Filter::all(are_there.chain([holds("isWithinDistance", [left.clone(), right.clone(), distance])]))
}

fn holds(function: &str, arguments: impl Into<Vec<Expr>>) -> Filter {
    Filter::compare(Comparison::Equal, Expr::function(function, arguments), true.into())
}

fn dimension(expr: &Expr) -> Option<char> {
    use crate::filter::Shape::*;
    let Expr::Geometry(geometry) = expr else { return None };
    match geometry.shape {
        Point(_) | MultiPoint(_) => Some('0'),
        Line(_) | MultiLine(_) => Some('1'),
        Polygon(_) | MultiPolygon(_) => Some('2'),
        Envelope(..) | Collection(_) => None,
    }
}
