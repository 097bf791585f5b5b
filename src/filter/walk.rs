//! Visiting and rewriting every part of a filter.

use std::convert::Infallible;

use super::{Comparison, Expr, Filter, Geometry, Shape};
use crate::area::Crs;

impl Filter {
    /// Rewrites every reference to a column. The default geometry is passed as the empty name.
    pub fn try_map_properties<E>(&self, mut map: impl FnMut(&str) -> Result<String, E>) -> Result<Filter, E> {
        self.try_map_leaves(&mut |leaf| match leaf {
            Expr::Property(name) => map(name).map(Expr::Property),
            other => Ok(other.clone()),
        })
    }

    /// Gives geometries that name no CRS this one, east first, so that a rule means the same
    /// in every service and version.
    pub fn with_default_crs(&self, crs: Crs) -> Filter {
        self.with_srs_name(&crs.to_string(), |_| true)
    }

    /// Gives this CRS to the geometries that name none and that `wanted` accepts.
    pub fn with_srs_name(&self, name: &str, wanted: impl Fn(&Shape) -> bool) -> Filter {
        self.map_leaves(|leaf| match leaf {
            Expr::Geometry(geometry) if geometry.srs.is_none() && wanted(&geometry.shape) => {
                Geometry { srs: Some(name.into()), shape: geometry.shape.clone() }.into()
            }
            other => other.clone(),
        })
    }

    /// For XML, in which a function cannot be given a geometry: has GeoServer read those in this CRS from WKT.
    /// It does not reproject them, so the layer must be stored in that CRS.
    pub fn with_wkt_arguments(&self, crs: Crs) -> Filter {
        let srs = Some(crs.to_string());
        let Ok(mapped) = self.try_map_predicates::<Infallible>(&mut |predicate| {
            let is_argument = !predicate.operands().iter().any(|it| matches!(it, Expr::Geometry(_)));
            Ok(predicate.map_leaves(|leaf| match leaf {
                Expr::Geometry(it)
                    if is_argument && it.srs == srs && !matches!(it.shape, Shape::Envelope(..)) =>
                {
                    Expr::function("geomFromWKT", [it.shape.clone().straightened().to_wkt().as_str().into()])
                }
                other => other.clone(),
            }))
        });
        mapped
    }

    /// Whether it refers to a column that `wanted` accepts.
    pub fn names_property(&self, wanted: impl Fn(&str) -> bool) -> bool {
        self.find(&mut |expr| matches!(expr, Expr::Property(name) if wanted(name)).then_some(())).is_some()
    }

    /// Each reference to a column, as it is spelt.
    pub fn columns(&self) -> Vec<String> {
        let mut names = Vec::new();
        self.find(&mut |expr| {
            names.extend(if let Expr::Property(name) = expr { Some(name.clone()) } else { None });
            None::<()>
        });
        names
    }

    /// The vertices of all its geometries.
    pub fn vertex_count(&self) -> usize {
        let mut count = 0;
        self.find(&mut |expr| {
            count += if let Expr::Geometry(geometry) = expr { geometry.shape.vertex_count() } else { 0 };
            None::<()>
        });
        count
    }

    /// Whether it only compares columns and plain values, which every database does itself.
    pub fn is_plain(&self) -> bool {
        self.find(&mut |part| matches!(part, Expr::Geometry(_) | Expr::Function { .. }).then_some(()))
            .is_none()
    }

    pub fn has_inequality(&self) -> bool {
        self.has_predicate(|it| matches!(it, Filter::Compare { op: Comparison::NotEqual, .. }))
    }

    pub fn has_ids(&self) -> bool {
        self.has_predicate(|it| matches!(it, Filter::Ids(_)))
    }

    /// The ids that it selects, if it tests nothing else.
    pub fn named_ids(&self) -> Option<Vec<&String>> {
        match self {
            Self::Ids(ids) => Some(ids.iter().collect()),
            Self::Or(parts) => {
                parts.iter().map(Self::named_ids).collect::<Option<Vec<_>>>().map(|all| all.concat())
            }
            _ => None,
        }
    }

    fn has_predicate(&self, wanted: fn(&Filter) -> bool) -> bool {
        match self {
            Filter::And(parts) | Filter::Or(parts) => parts.iter().any(|part| part.has_predicate(wanted)),
            Filter::Not(inner) => inner.has_predicate(wanted),
            other => wanted(other),
        }
    }

    /// Makes each "not equal" the negation of "equal".
    pub fn let_nulls_differ(&mut self) {
        match self {
            Filter::And(parts) | Filter::Or(parts) => parts.iter_mut().for_each(Self::let_nulls_differ),
            Filter::Not(inner) => inner.let_nulls_differ(),
            Filter::Compare { op: op @ Comparison::NotEqual, .. } => {
                *op = Comparison::Equal;
                *self = Filter::Not(Box::new(std::mem::replace(self, Filter::Include)));
            }
            _ => {}
        }
    }

    /// The first expression, at any depth, for which `pick` gives something.
    pub(super) fn find<'a, T>(&'a self, pick: &mut impl FnMut(&'a Expr) -> Option<T>) -> Option<T> {
        match self {
            Filter::And(parts) | Filter::Or(parts) => parts.iter().find_map(|part| part.find(pick)),
            Filter::Not(inner) => inner.find(pick),
            predicate => predicate.operands().into_iter().find_map(|operand| operand.find(pick)),
        }
    }

    /// Its parts that hold no other filter.
    pub fn predicates(&self) -> Vec<&Filter> {
        match self {
            Filter::And(parts) | Filter::Or(parts) => parts.iter().flat_map(Self::predicates).collect(),
            Filter::Not(inner) => inner.predicates(),
            predicate => vec![predicate],
        }
    }

    /// Rewrites each of those.
    pub fn try_map_predicates<E>(
        &self,
        map: &mut impl FnMut(&Filter) -> Result<Filter, E>,
    ) -> Result<Filter, E> {
        let mut each = |parts: &[Filter]| {
            parts.iter().map(|part| part.try_map_predicates(map)).collect::<Result<Vec<_>, E>>()
        };
        match self {
            Filter::And(parts) => each(parts).map(Filter::all),
            Filter::Or(parts) => each(parts).map(Filter::any),
            Filter::Not(inner) => inner.try_map_predicates(map).map(Filter::negated),
            predicate => map(predicate),
        }
    }

    pub fn operands(&self) -> Vec<&Expr> {
        match self {
            Filter::Include | Filter::Exclude | Filter::Ids(_) => Vec::new(),
            Filter::And(_) | Filter::Or(_) | Filter::Not(_) => Vec::new(),
            Filter::Compare { left, right, .. }
            | Filter::Spatial { left, right, .. }
            | Filter::Distance { left, right, .. }
            | Filter::Temporal { left, right, .. } => vec![left, right],
            Filter::Between { value, low, high } => vec![value, low, high],
            Filter::In { value, list } => std::iter::once(value).chain(list).collect(),
            Filter::Like { value, .. }
            | Filter::IsNull(value)
            | Filter::IsNil(value)
            | Filter::Exists(value) => {
                vec![value]
            }
        }
    }

    pub(super) fn map_leaves(&self, mut map: impl FnMut(&Expr) -> Expr) -> Filter {
        let Ok(mapped) = self.try_map_leaves(&mut |leaf| Ok::<_, Infallible>(map(leaf)));
        mapped
    }

    /// Rewrites every expression that holds no other.
    pub fn try_map_leaves<E>(&self, map: &mut impl FnMut(&Expr) -> Result<Expr, E>) -> Result<Filter, E> {
        let mut each =
            |parts: &[Filter]| parts.iter().map(|part| part.try_map_leaves(map)).collect::<Result<_, E>>();
        match self {
            Filter::And(parts) => each(parts).map(Filter::And),
            Filter::Or(parts) => each(parts).map(Filter::Or),
            Filter::Not(inner) => Ok(Filter::Not(Box::new(inner.try_map_leaves(map)?))),
            predicate => predicate.try_map_operands(|operand| operand.try_map_leaves(map)),
        }
    }

    fn try_map_operands<E>(&self, mut map: impl FnMut(&Expr) -> Result<Expr, E>) -> Result<Filter, E> {
        Ok(match self {
            Filter::Include | Filter::Exclude | Filter::Ids(_) => self.clone(),
            Filter::And(_) | Filter::Or(_) | Filter::Not(_) => self.clone(),
            Filter::Compare { op, left, right, matching } => {
                Filter::Compare { op: *op, left: map(left)?, right: map(right)?, matching: *matching }
            }
            Filter::Between { value, low, high } => {
                Filter::Between { value: map(value)?, low: map(low)?, high: map(high)? }
            }
            Filter::Like { value, pattern, match_case } => {
                Filter::Like { value: map(value)?, pattern: pattern.clone(), match_case: *match_case }
            }
            Filter::In { value, list } => {
                Filter::In { value: map(value)?, list: list.iter().map(map).collect::<Result<_, E>>()? }
            }
            Filter::IsNull(value) => Filter::IsNull(map(value)?),
            Filter::IsNil(value) => Filter::IsNil(map(value)?),
            Filter::Exists(value) => Filter::Exists(map(value)?),
            Filter::Spatial { op, left, right } => {
                Filter::Spatial { op: *op, left: map(left)?, right: map(right)? }
            }
            Filter::Distance { within, left, right, distance, units } => Filter::Distance {
                within: *within,
                left: map(left)?,
                right: map(right)?,
                distance: *distance,
                units: units.clone(),
            },
            Filter::Temporal { op, left, right } => {
                Filter::Temporal { op: *op, left: map(left)?, right: map(right)? }
            }
        })
    }
}

impl Expr {
    pub(super) fn find<'a, T>(&'a self, pick: &mut impl FnMut(&'a Expr) -> Option<T>) -> Option<T> {
        pick(self).or_else(|| match self {
            Expr::Arithmetic { operands, .. } => operands.0.find(pick).or_else(|| operands.1.find(pick)),
            Expr::Function { arguments, .. } => arguments.iter().find_map(|argument| argument.find(pick)),
            _ => None,
        })
    }

    pub(super) fn try_map_leaves<E>(
        &self,
        map: &mut impl FnMut(&Expr) -> Result<Expr, E>,
    ) -> Result<Expr, E> {
        Ok(match self {
            Expr::Arithmetic { op, operands } => {
                let operands = Box::new((operands.0.try_map_leaves(map)?, operands.1.try_map_leaves(map)?));
                Expr::Arithmetic { op: *op, operands }
            }
            Expr::Function { name, arguments } => {
                let arguments = arguments.iter().map(|argument| argument.try_map_leaves(map));
                Expr::Function { name: name.clone(), arguments: arguments.collect::<Result<_, E>>()? }
            }
            leaf => map(leaf)?,
        })
    }
}
