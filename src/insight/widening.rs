//! Where one role's pass undoes what another's was meant to do.

use geo::Area as _;

use super::describe;
use crate::area::Area;
use crate::policy::{Access, Cql, Effect, Entry, Limits, Pass, Rule, RuleId};

/// How the merge of two passes gives more than the two would apart.
pub struct Widening {
    pub rules: Vec<RuleId>,
    pub message: String,
}

/// The limits of a pass that allows.
struct PassLimits<'a> {
    details: Option<&'a Limits>,
    areas: Vec<&'a Area>,
    writing: bool,
}

impl<'a> PassLimits<'a> {
    fn of(pass: &Pass<'a>, writing: bool) -> Option<Self> {
        let areas = pass.rules().filter_map(|entry| entry.rule.limits.as_ref()?.area.as_deref()).collect();
        Some(Self { details: pass.allow()?.rule.limits.as_deref(), areas, writing })
    }

    fn rows(&self) -> Option<&Cql> {
        let filter =
            self.details.and_then(|it| if self.writing { it.write.as_ref() } else { it.read.as_ref() });
        filter.filter(|filter| ***filter != crate::filter::Filter::Include)
    }

    fn writes_inside(&self) -> bool {
        self.writing && !self.areas.is_empty() && self.details.is_some_and(|details| details.write_inside)
    }

    fn columns(&self) -> Option<Vec<&str>> {
        let least = if self.writing { Access::ReadWrite } else { Access::ReadOnly };
        let listed = self.details.map(|details| &details.attributes).filter(|listed| !listed.is_empty())?;
        Some(listed.iter().filter(|it| it.access >= least).map(|it| it.name.as_str()).collect())
    }

    /// The aspects in which this gives something that the other does not.
    fn beyond(&self, other: &Self) -> Vec<&'static str> {
        let rows = other.rows().is_some_and(|rows| self.rows() != Some(rows));
        let area = other.areas.iter().any(|outer| !self.areas.iter().any(|inner| lies_in(inner, outer)))
            || (other.writes_inside() && !self.writes_inside());
        let columns = other.columns().is_some_and(|theirs| {
            self.columns().is_none_or(|own| own.iter().any(|column| !theirs.contains(column)))
        });
        [("rows", rows), ("area", area), ("attributes", columns)]
            .into_iter()
            .filter(|it| it.1)
            .map(|it| it.0)
            .collect()
    }
}

fn lies_in(inner: &Area, outer: &Area) -> bool {
    let size = |area: &Area| area.shape().unsigned_area();
    let bounds = inner.bounds().zip(outer.bounds()).filter(|_| inner.crs() == outer.crs());
    inner == outer
        || (bounds.is_none_or(|(inner, outer)| geo::Contains::contains(&outer, &inner))
            && inner.intersection(outer).is_ok_and(|common| size(&common) >= size(inner) * (1.0 - 1e-6)))
}

pub fn widening(one: &Pass<'_>, other: &Pass<'_>, writing: bool) -> Option<Widening> {
    let (first, second) = (PassLimits::of(one, writing)?, PassLimits::of(other, writing)?);
    let (from_first, from_second) = (first.beyond(&second), second.beyond(&first));
    // Within a single aspect, the merge is just the sum of the two.
    if from_first.is_empty() || from_second.is_empty() || (from_first == from_second && from_first.len() == 1)
    {
        return None;
    }
    let limiting = one.rules().chain(other.rules()).filter(|entry| entry.rule.limits.is_some());
    let mut rules: Vec<_> = limiting.map(|entry| entry.id).collect();
    rules.sort_unstable();
    rules.dedup();
    let (one, other) = (one.role?, other.role?);
    let message = format!(
        "The roles {one} and {other} together may {} more than either: {other} loosens the limit that {one} has \
         on {}, and {one} loosens the limit that {other} has on {}",
        if writing { "write" } else { "read" },
        describe::list(from_second),
        describe::list(from_first),
    );
    Some(Widening { rules, message })
}

/// The ALLOW in the pass `other` that cancels a DENY or a LIMIT in the pass `own`.
pub fn voiding<'a>(rule: Entry<'_, Rule>, own: &Pass<'_>, other: &Pass<'a>) -> Option<Entry<'a, Rule>> {
    let has_area =
        |entry: Entry<'_, Rule>| entry.rule.limits.as_ref().is_some_and(|limits| limits.area.is_some());
    let voided = match rule.rule.access {
        Effect::Deny => true,
        Effect::Limit => has_area(rule) && own.allow().is_some() && !other.rules().any(has_area),
        Effect::Allow => false,
    };
    other.allow().filter(|_| voided && own.rules().any(|met| met.id == rule.id))
}
