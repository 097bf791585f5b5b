//! What a grant demands of a request, and the mechanisms that meet each demand.
//!
//! A search for the methods of [`Due`] finds every place where a limit is applied or waived.

pub(super) mod lookup;
pub(super) mod values;

use std::collections::BTreeSet;
use std::marker::PhantomData;
use std::sync::Arc;

use geo::Rect;

use super::granted::Granted;
use super::mechanism::{Format, Limit, Mechanism, Operation, Output};
use super::table::{Cell, Row};
use crate::area::{Area, Cover, Crs};
use crate::filter::Filter;
use crate::geoserver::catalog::{Kind, Name, Schema};
use crate::ows::Exception;
use crate::ows::wfs::Assignment;

/// A type for each [`Limit`], so that the proof for one cannot stand for another.
pub mod limits {
    pub enum Rows {}
    pub enum Area {}
    pub enum Clip {}
    pub enum Attributes {}
    pub enum Styles {}

    /// The limits that are about a place.
    pub trait Spatial {}
    impl Spatial for Area {}
    impl Spatial for Clip {}
}

/// One for each kind of limit, whether or not the grant has it, so that no path can leave one out.
#[must_use]
pub struct Obligations {
    pub rows: Due<limits::Rows>,
    pub area: Due<limits::Area>,
    pub clip: Due<limits::Clip>,
    pub attributes: Due<limits::Attributes>,
    pub styles: Due<limits::Styles>,
}

#[must_use]
pub struct Proofs {
    pub rows: Proof<limits::Rows>,
    pub area: Proof<limits::Area>,
    pub clip: Proof<limits::Clip>,
    pub attributes: Proof<limits::Attributes>,
    pub styles: Proof<limits::Styles>,
}

/// A limit that is still to be applied.
#[must_use]
pub struct Due<L> {
    evidence: Evidence,
    limit: PhantomData<L>,
}

/// Made only from a [`Due`], by a mechanism.
#[must_use]
pub struct Proof<L>(Due<L>);

/// What was done about one limit of one grant. [`super::permit`] looks for it in the request and its reply.
pub(super) struct Evidence {
    pub granted: Granted,
    pub output: Output,
    pub mechanisms: Vec<Mechanism>,
    /// What the request's filter must hold.
    pub condition: Filter,
    /// The new values that were tested, which the request must hold.
    pub values: Option<Arc<[Assignment]>>,
    /// The only ids that the request may select.
    pub ids: Option<Arc<BTreeSet<String>>>,
    limit: Limit,
    /// A mechanism that this request needs, whichever others the table has.
    required: Option<Mechanism>,
    /// `None` if the grant does not have the limit.
    row: Option<&'static Row>,
}

/// All that was done for one place where a request names a layer.
#[must_use]
pub struct Discharged {
    pub(super) name: Name,
    pub(super) output: Output,
    /// Only of the limits that apply.
    pub(super) evidence: Vec<Evidence>,
    pub(super) is_unexpanded_group: bool,
}

impl Granted {
    /// Refuses at once where the table has no mechanism for one of the grant's limits.
    pub fn obligations(&self, output: impl Into<Output>) -> Result<Obligations, Exception> {
        let output = output.into();
        Ok(Obligations {
            rows: Due::new(self, output, Limit::Rows)?,
            area: Due::new(self, output, Limit::Area)?,
            clip: Due::new(self, output, Limit::Clip)?,
            attributes: Due::new(self, output, Limit::Attributes)?,
            styles: Due::new(self, output, Limit::Styles)?,
        })
    }
}

impl<L> Due<L> {
    fn new(granted: &Granted, output: Output, limit: Limit) -> Result<Self, Exception> {
        let limits_edits = || match limit {
            Limit::Rows => granted.write_filter() != Filter::Include,
            Limit::Attributes => !granted.set_columns().is_empty(),
            _ => false,
        };
        let applies = granted.has(limit) || (output.operation.is_edit() && limits_edits());
        let row = applies.then(|| Row::of(output, granted.layer().kind));
        let (granted, mechanisms, condition) = (granted.clone(), Vec::new(), Filter::Include);
        let evidence = Evidence {
            granted,
            output,
            mechanisms,
            condition,
            values: None,
            ids: None,
            limit,
            required: None,
            row,
        };
        match row {
            Some(row) if row.cell(limit) == Cell::Refused => Err(evidence.refusal(row)),
            _ => Ok(Self { evidence, limit: PhantomData }),
        }
    }

    /// Whether the grant has the limit, and the table has this mechanism for it.
    pub fn takes(&self, mechanism: Mechanism) -> bool {
        self.evidence.row.is_some_and(|row| row.cell(self.evidence.limit).lists(mechanism))
    }

    /// Enough only if the grant lacks the limit, or the table gives a reason why it has no bearing.
    pub fn not_applicable(self) -> Proof<L> {
        Proof(self)
    }

    /// The reply must go through a transformation that removes what this limit hides.
    pub fn strip(self) -> Proof<L> {
        self.by(Mechanism::Strip, true)
    }

    fn by(mut self, mechanism: Mechanism, holds: bool) -> Proof<L> {
        if holds && self.evidence.row.is_some() {
            self.evidence.mechanisms.push(mechanism);
        }
        Proof(self)
    }

    fn by_condition(mut self, mechanism: Mechanism, condition: Filter) -> Proof<L> {
        let earlier = std::mem::replace(&mut self.evidence.condition, Filter::Include);
        self.evidence.condition = Filter::all([earlier, condition]);
        self.by(mechanism, true)
    }
}

impl Due<limits::Rows> {
    /// The request's filter must hold the proof's [`Proof::condition`].
    pub fn filter(self) -> Proof<limits::Rows> {
        let condition = self.evidence.granted.read_filter();
        self.by_condition(Mechanism::Filter, condition)
    }

    /// The same for the write filter, which `is_in_force` only in the decision on the edit itself.
    pub fn filter_writes(self, is_in_force: bool) -> Proof<limits::Rows> {
        let condition = if is_in_force { self.evidence.granted.write_filter() } else { Filter::Include };
        self.by_condition(Mechanism::WriteFilter, condition)
    }
}

impl Due<limits::Area> {
    /// Keeps the features whose default geometry touches the area. `part` is given the area in the layer's CRS, and
    /// may cut it down to what the request can reach.
    pub fn filter(
        self,
        schema: Option<&Schema>,
        part: impl FnOnce(Area) -> Result<Area, Exception>,
    ) -> Result<Proof<limits::Area>, Exception> {
        let condition = match (self.evidence.granted.native_area()?, schema.and_then(Schema::geometry)) {
            (None, _) => Filter::Include,
            (Some(_), None) => Filter::Exclude,
            (Some(area), Some(geometry)) => {
                Filter::intersects(&geometry.name, &self.evidence.granted.as_sent(&part(area)?))
            }
        };
        Ok(self.by_condition(Mechanism::Filter, condition))
    }

    /// Under `write_inside`, keeps those that lie inside. It `is_in_force` only in the decision on the edit itself.
    pub fn filter_writes(
        self,
        schema: Option<&Schema>,
        is_in_force: bool,
    ) -> Result<Proof<limits::Area>, Exception> {
        let granted = &self.evidence.granted;
        let condition = match schema.and_then(Schema::geometry) {
            _ if !(is_in_force && granted.writes_inside()) => Filter::Include,
            Some(geometry) => {
                granted.inside_or_touching(&geometry.name, &geometry.name, granted.write_intersect_area())?
            }
            None => Filter::Exclude,
        };
        Ok(self.by_condition(Mechanism::WriteFilter, condition))
    }
}

impl<L: limits::Spatial> Due<L> {
    /// Holds only if the bounds lie in the area.
    pub fn inside(self, bounds: Rect, crs: Crs) -> Result<Proof<L>, Exception> {
        let cover = self.evidence.granted.area().map(|area| area.cover(bounds, crs)).transpose()?;
        Ok(self.by(Mechanism::Inside, cover == Some(Cover::Inside)))
    }

    /// The reply must be masked with the area.
    pub fn mask(self) -> Proof<L> {
        self.by(Mechanism::Mask, true)
    }

    /// The reply's geometries must be clipped.
    pub fn clip(self) -> Proof<L> {
        self.by(Mechanism::Clip, true)
    }

    /// The request must carry a `clip`.
    pub fn clip_upstream(self) -> Proof<L> {
        self.by(Mechanism::UpstreamClip, true)
    }
}

impl Due<limits::Clip> {
    /// For a request whose style reads geometries, so that nothing done to the reply can make up for whole ones.
    pub fn only_upstream(mut self) -> Self {
        self.evidence.required = Some(Mechanism::UpstreamClip);
        self
    }

    /// Keeps the features that the request would select if they were clipped.
    pub fn filter(self, condition: Filter) -> Proof<limits::Clip> {
        self.by_condition(Mechanism::Filter, condition)
    }

    /// Holds only if the schema has one geometry, which is a point.
    pub fn points(self, schema: Option<&Schema>) -> Proof<limits::Clip> {
        self.by(Mechanism::Points, schema.is_some_and(Schema::has_only_points))
    }
}

impl Due<limits::Attributes> {
    /// The request must list its columns, and only readable ones.
    pub fn select(self) -> Proof<limits::Attributes> {
        self.by(Mechanism::Select, true)
    }

    /// Holds only if the caller may read every column of the schema.
    pub fn none_hidden(self, schema: Option<&Schema>) -> Proof<limits::Attributes> {
        let granted = &self.evidence.granted;
        let holds =
            schema.is_some_and(|schema| schema.columns.iter().all(|column| granted.reads(&column.name)));
        self.by(Mechanism::NoneHidden, holds)
    }

    /// For `maps` to call, once it has read the style.
    pub fn style_checked(self) -> Proof<limits::Attributes> {
        self.by(Mechanism::CheckStyle, true)
    }
}

impl Due<limits::Styles> {
    /// Holds only for a permitted style. Empty is the layer's default, and `None` a style that the caller supplies.
    pub fn draw_in(self, style: Option<&str>) -> Proof<limits::Styles> {
        let granted = &self.evidence.granted;
        let holds = match style {
            // Its members' styles were checked when it was made to stand for them.
            _ if granted.layer().kind == Kind::Group => true,
            Some("") => granted.layer().styles.first().is_some_and(|default| granted.permits_style(default)),
            style => style.is_some_and(|style| granted.permits_style(style)),
        };
        self.by(Mechanism::CheckStyle, holds)
    }
}

impl<L> Proof<L> {
    /// What the request's filter must hold.
    pub fn condition(&self) -> Filter {
        self.0.evidence.condition.clone()
    }

    /// For a limit that takes a further mechanism.
    pub fn and(self) -> Due<L> {
        self.0
    }

    /// For a join, in which the same rows must be asked for in other words.
    pub fn restate(mut self, condition: &Filter) -> Self {
        if self.0.evidence.condition != Filter::Include {
            self.0.evidence.condition = condition.clone();
        }
        self
    }
}

impl Proofs {
    /// Refuses unless the mechanisms of each limit are those that the table asks for.
    pub fn discharge(self) -> Result<Discharged, Exception> {
        let Self { rows, area, clip, attributes, styles } = self;
        let (granted, output) = (rows.0.evidence.granted.clone(), rows.0.evidence.output);
        let mut evidence = Vec::new();
        for one in
            [rows.0.evidence, area.0.evidence, clip.0.evidence, attributes.0.evidence, styles.0.evidence]
        {
            if !one.granted.is_same(&granted) || one.output != output {
                return Err(Exception::unenforced(
                    &granted.layer().name,
                    "its proofs are of different requests",
                ));
            }
            let Some(row) = one.row else { continue };
            if !row.cell(one.limit).is_met_by(&one.mechanisms)
                || one.required.is_some_and(|required| !one.mechanisms.contains(&required))
            {
                return Err(one.refusal(row));
            }
            evidence.push(one);
        }
        let (name, is_unexpanded_group) = (granted.layer().name.clone(), granted.is_unexpanded_group());
        Ok(Discharged { name, output, evidence, is_unexpanded_group })
    }
}

impl Discharged {
    /// For a layer under several decisions, all of which must hold.
    pub fn all(each: impl IntoIterator<Item = Result<Self, Exception>>) -> Result<Self, Exception> {
        Self::joined(each, |one, other| one.name == other.name)
    }

    /// For a group that is asked for by its name, from the proofs for all its members.
    pub fn group(
        name: &Name,
        members: impl IntoIterator<Item = Result<Self, Exception>>,
    ) -> Result<Self, Exception> {
        Ok(Self { name: name.clone(), ..Self::joined(members, |_, _| true)? })
    }

    fn joined(
        each: impl IntoIterator<Item = Result<Self, Exception>>,
        fits: impl Fn(&Self, &Self) -> bool,
    ) -> Result<Self, Exception> {
        let mut each = each.into_iter();
        let mut all =
            each.next().ok_or_else(|| Exception::unenforced("a layer", "nothing was decided"))??;
        for one in each {
            let one = one?;
            if one.output != all.output || !fits(&all, &one) {
                return Err(Exception::unenforced(&all.name, "its proofs are of different requests"));
            }
            all.is_unexpanded_group |= one.is_unexpanded_group;
            all.evidence.extend(one.evidence);
        }
        Ok(all)
    }
}

impl Evidence {
    fn refusal(&self, row: &Row) -> Exception {
        let name = &self.granted.layer().name;
        let what = match self.limit {
            Limit::Rows => format!("Your row filter for {name} cannot be applied"),
            Limit::Area => format!("Your area for {name} cannot be applied"),
            Limit::Clip => format!("{name} cannot be clipped to your area"),
            Limit::Attributes => format!("Your column limits on {name} cannot be applied"),
            Limit::Styles => format!("Your style limits on {name} cannot be applied"),
        };
        let (place, locator) = match self.output {
            Output { operation: Operation::Features, .. } => ("in this format", Some("outputFormat")),
            Output { operation: Operation::Coverage, .. } => ("in this format", Some("format")),
            Output { operation: Operation::Join, .. } => ("in this join", None),
            Output { format: Format::Counts, .. } => ("in these counts", None),
            Output {
                operation: Operation::ProcessFeatures | Operation::ProcessCoverage | Operation::ProcessLayer,
                ..
            } => ("inside this process", None),
            _ => ("in this format", None),
        };
        let refusal = Exception::refused(format!("{what} {place}; {}", row.advice));
        locator.into_iter().fold(refusal, Exception::at)
    }
}
