//! The filter tree. ECQL and OGC Filter 1.0, 1.1 and 2.0 are read into it and printed from it,
//! so no text is ever pasted into a filter.

mod arcs;
mod bind;
mod cql2;
mod distinct;
mod ecql;
mod evaluate;
mod functions;
mod geometry;
mod gml;
mod literal;
mod ogc;
mod pattern;
#[cfg(test)]
mod tests;
mod time;
mod value;
mod walk;

use std::sync::Arc;

pub use distinct::column_key;
pub use functions::Functions;
pub use geometry::{Geometry, Path, Position, Segment, Shape};
pub use literal::Literal;
pub use ogc::is_operator_element;
pub use pattern::Pattern;
pub use time::Time;
pub use value::Value;

use crate::area::Area;
use crate::support::limits::Exceeded;
use crate::support::xml::{Element, Node};

#[derive(Clone, Debug, PartialEq)]
pub enum Filter {
    Include,
    Exclude,
    And(Vec<Filter>),
    Or(Vec<Filter>),
    Not(Box<Filter>),
    Ids(Vec<String>),
    Compare {
        op: Comparison,
        left: Expr,
        right: Expr,
        matching: Matching,
    },
    Between {
        value: Expr,
        low: Expr,
        high: Expr,
    },
    Like {
        value: Expr,
        pattern: Pattern,
        match_case: bool,
    },
    In {
        value: Expr,
        list: Vec<Expr>,
    },
    IsNull(Expr),
    IsNil(Expr),
    /// Whether the layer has this column.
    Exists(Expr),
    Spatial {
        op: Spatial,
        left: Expr,
        right: Expr,
    },
    /// `DWITHIN`, or `BEYOND` when `within` is false.
    Distance {
        within: bool,
        left: Expr,
        right: Expr,
        distance: f64,
        units: String,
    },
    Temporal {
        op: Temporal,
        left: Expr,
        right: Expr,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    /// A column as the client spelt it. The empty name is the default geometry.
    Property(String),
    Literal(Literal),
    Time(Time),
    Period(Box<(Time, Time)>),
    Geometry(Arc<Geometry>),
    Arithmetic {
        op: Arithmetic,
        operands: Box<(Expr, Expr)>,
    },
    Function {
        name: String,
        arguments: Vec<Expr>,
    },
    /// `${user.NAME}` in a rule, until [`Filter::bind`] replaces it.
    Placeholder(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    /// Only XML has this, which a database does not match with null. ECQL's `<>` is `NOT (=)`, which it does.
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// The `matchCase` and `matchAction` of a comparison.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Matching {
    pub ignore_case: bool,
    pub action: MatchAction,
}

/// How many values of a column that holds several must match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MatchAction {
    #[default]
    Any,
    All,
    One,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spatial {
    Bbox,
    Equals,
    Disjoint,
    Intersects,
    Touches,
    Crosses,
    Within,
    Contains,
    Overlaps,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Temporal {
    After,
    Before,
    During,
    Equals,
    Begins,
    BegunBy,
    Contains,
    EndedBy,
    Ends,
    Meets,
    MetBy,
    Overlaps,
    OverlappedBy,
    AnyInteracts,
}

/// The versions of OGC Filter, which go with WFS 1.0, 1.1 and 2.0 and with GML 2, 3.1 and 3.2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterVersion {
    V1_0,
    V1_1,
    V2_0,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FilterError {
    #[error("the CQL is not valid at character {position}: {cause}")]
    Ecql { position: usize, cause: String },
    #[error("the XML is not valid at line {line}, column {column}, in <{element}>: {cause}")]
    Element { line: u32, column: u32, element: String, cause: String },
    #[error("the filter cannot be read: {0}")]
    Unreadable(String),
    #[error("the filter is too large: {0}")]
    Exceeded(#[from] Exceeded),
    #[error("{what} cannot be written in {language}")]
    Unwritable { what: String, language: &'static str },
    #[error(
        "the function {0:?} is not allowed in a filter, because it is not known to depend on its arguments alone"
    )]
    Function(String),
}

impl FilterError {
    fn at(node: Node, cause: impl Into<String>) -> Self {
        let position = node.document().text_pos_at(node.range().start);
        Self::Element {
            line: position.row,
            column: position.col,
            element: node.name().into(),
            cause: cause.into(),
        }
    }
}

impl Comparison {
    const ALL: [Self; 6] =
        [Self::Equal, Self::NotEqual, Self::Less, Self::LessOrEqual, Self::Greater, Self::GreaterOrEqual];
}

impl Arithmetic {
    const ALL: [Self; 4] = [Self::Add, Self::Subtract, Self::Multiply, Self::Divide];
}

impl Spatial {
    const ALL: [Self; 9] = [
        Self::Bbox,
        Self::Equals,
        Self::Disjoint,
        Self::Intersects,
        Self::Touches,
        Self::Crosses,
        Self::Within,
        Self::Contains,
        Self::Overlaps,
    ];

    /// The XML elements that test a geometry, those for a distance included.
    pub fn elements() -> impl Iterator<Item = &'static str> {
        Self::ALL.into_iter().map(Self::name).chain(["DWithin", "Beyond"])
    }

    /// The same relation with its operands exchanged.
    pub fn converse(self) -> Self {
        match self {
            Self::Within => Self::Contains,
            Self::Contains => Self::Within,
            symmetric => symmetric,
        }
    }

    /// The name in XML. ECQL has the same, in any case.
    fn name(self) -> &'static str {
        match self {
            Self::Bbox => "BBOX",
            Self::Equals => "Equals",
            Self::Disjoint => "Disjoint",
            Self::Intersects => "Intersects",
            Self::Touches => "Touches",
            Self::Crosses => "Crosses",
            Self::Within => "Within",
            Self::Contains => "Contains",
            Self::Overlaps => "Overlaps",
        }
    }
}

impl Filter {
    /// Holds where all of them hold.
    pub fn all(filters: impl IntoIterator<Item = Filter>) -> Filter {
        let mut parts = Vec::new();
        for filter in filters {
            match filter {
                Filter::Include => {}
                Filter::Exclude => return Filter::Exclude,
                Filter::And(inner) => parts.extend(inner),
                other => parts.push(other),
            }
        }
        if parts.len() > 1 { Filter::And(parts) } else { parts.pop().unwrap_or(Filter::Include) }
    }

    /// Holds where any of them holds.
    pub fn any(filters: impl IntoIterator<Item = Filter>) -> Filter {
        let mut parts = Vec::new();
        for filter in filters {
            match filter {
                Filter::Exclude => {}
                Filter::Include => return Filter::Include,
                Filter::Or(inner) => parts.extend(inner),
                other => parts.push(other),
            }
        }
        if parts.len() > 1 { Filter::Or(parts) } else { parts.pop().unwrap_or(Filter::Exclude) }
    }

    /// Holds where both hold. A condition that this one has already is not repeated.
    pub fn and(self, other: Filter) -> Filter {
        let parts = |filter| match filter {
            Filter::And(parts) => parts,
            single => vec![single],
        };
        let (own, mut more) = (parts(self), parts(other));
        more.retain(|part| !own.contains(part));
        Filter::all(own.into_iter().chain(more))
    }

    /// The conditions that must all hold. `Include` has none.
    pub fn conjuncts(&self) -> &[Filter] {
        match self {
            Filter::Include => &[],
            Filter::And(parts) => parts,
            single => std::slice::from_ref(single),
        }
    }

    pub fn negated(self) -> Filter {
        match self {
            Filter::Include => Filter::Exclude,
            Filter::Exclude => Filter::Include,
            other => Filter::Not(Box::new(other)),
        }
    }

    pub fn ids(ids: Vec<String>) -> Filter {
        if ids.is_empty() { Filter::Exclude } else { Filter::Ids(ids) }
    }

    pub fn compare(op: Comparison, left: Expr, right: Expr) -> Filter {
        Filter::Compare { op, left, right, matching: Matching::default() }
    }

    /// A client's bounding box, with its numbers and its CRS as they were sent.
    #[cfg(test)]
    pub fn bbox(property: Option<String>, bounds: geo::Rect, srs: Option<String>) -> Filter {
        let shape = Shape::Envelope(bounds.min().into(), bounds.max().into());
        let right = Geometry { srs, shape }.into();
        Filter::Spatial { op: Spatial::Bbox, left: Expr::Property(property.unwrap_or_default()), right }
    }

    /// Holds for the features that touch the area.
    pub fn intersects(property: &str, area: &Area) -> Filter {
        Self::in_relation(Spatial::Intersects, property, area)
    }

    /// Holds for the features that lie wholly in the area.
    pub fn within(property: &str, area: &Area) -> Filter {
        Self::in_relation(Spatial::Within, property, area)
    }

    fn in_relation(op: Spatial, property: &str, area: &Area) -> Filter {
        if area.is_empty() {
            return Filter::Exclude;
        }
        Filter::Spatial { op, left: Expr::Property(property.into()), right: Geometry::from(area).into() }
    }
}

impl Expr {
    pub fn function(name: &str, arguments: impl Into<Vec<Expr>>) -> Expr {
        Expr::Function { name: name.into(), arguments: arguments.into() }
    }

    /// For the languages that cannot ignore case themselves.
    fn lowered(&self) -> Expr {
        Expr::function("strToLowerCase", [self.clone()])
    }
}

impl From<Geometry> for Expr {
    fn from(geometry: Geometry) -> Self {
        Expr::Geometry(Arc::new(geometry))
    }
}

impl<T: Into<Literal>> From<T> for Expr {
    fn from(value: T) -> Self {
        Expr::Literal(value.into())
    }
}
