//! Where one role's pass undoes what another's was meant to do.

use geo::Area as _;

use super::describe;
use crate::area::Area;
use crate::policy::{Access, Cql, Effect, Entry, LayerArea, Limits, Pass, Rule, RuleId};

/// How the merge of two passes gives more than the two would apart.
pub struct Widening {
    pub rules: Vec<RuleId>,
    pub message: String,
}

/// The limits of a pass that allows.
struct PassLimits<'a> {
    all: Vec<&'a Limits>,
    writing: bool,
}

impl<'a> PassLimits<'a> {
    /// A pass with a ceiling is never merged beyond that.
    fn of(pass: &Pass<'a>, writing: bool) -> Option<Self> {
        pass.allow().filter(|_| pass.ceilings.is_empty())?;
        Some(Self { all: pass.rules().filter_map(|entry| entry.rule.limits.as_deref()).collect(), writing })
    }

    fn rows(&self) -> Vec<&Cql> {
        let filters =
            self.all.iter().filter_map(|it| if self.writing { &it.write } else { &it.read }.as_ref());
        filters.filter(|filter| ***filter != crate::filter::Filter::Include).collect()
    }

    fn areas(&self) -> impl Iterator<Item = &Area> {
        self.all.iter().filter_map(|limits| limits.area.as_deref())
    }

    fn sources(&self) -> Vec<&LayerArea> {
        self.all.iter().filter_map(|limits| limits.area_from.as_deref()).collect()
    }

    fn writes_inside(&self) -> bool {
        self.writing && self.all.iter().any(|it| it.has_area()) && self.all.iter().any(|it| it.write_inside)
    }

    fn columns(&self) -> Option<Vec<&str>> {
        let least = if self.writing { Access::ReadWrite } else { Access::ReadOnly };
        let listed = self.all.iter().map(|limits| &limits.attributes).find(|listed| !listed.is_empty())?;
        Some(listed.iter().filter(|it| it.access >= least).map(|it| it.name.as_str()).collect())
    }

    fn hidden(&self) -> impl Iterator<Item = &str> {
        self.all.iter().flat_map(|limits| &limits.hide).map(|name| name.as_str())
    }

    fn gives(&self, column: &str) -> bool {
        self.columns().is_none_or(|own| own.contains(&column)) && self.hidden().all(|it| it != column)
    }

    /// The aspects in which this gives something that the other does not.
    fn beyond(&self, other: &Self) -> Vec<&'static str> {
        let rows = other.rows().iter().any(|rows| !self.rows().contains(rows));
        let area = other.areas().any(|outer| !self.areas().any(|inner| lies_in(inner, outer)))
            || other.sources().iter().any(|source| !self.sources().contains(source))
            || (other.writes_inside() && !self.writes_inside());
        let columns = other.hidden().any(|column| self.gives(column))
            || other.columns().is_some_and(|theirs| {
                self.columns().is_none_or(|own| own.iter().any(|column| !theirs.contains(column)))
            });
        [("rows", rows), ("area", area), ("attributes", columns)]
            .into_iter()
            .filter(|it| it.1)
            .map(|it| it.0)
            .collect()
    }
}

pub fn lies_in(inner: &Area, outer: &Area) -> bool {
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
    let kinds: [fn(&Limits) -> bool; 4] = [
        Limits::has_area,
        |it| it.read.is_some(),
        |it| it.write.is_some(),
        |it| !it.hide.is_empty() || !it.attributes.is_empty(),
    ];
    let is_lifted = |has: fn(&Limits) -> bool| {
        let mut theirs = other.rules().filter_map(|entry| entry.rule.limits.as_deref());
        rule.rule.limits.as_deref().is_some_and(has)
            && !theirs.any(has)
            && !other.ceilings.iter().any(|ceiling| has(&ceiling.limits))
    };
    let voided = match rule.rule.access {
        Effect::Deny => true,
        // A pass that ends at a DENY has that to report.
        Effect::Limit => (own.end.is_none() || own.allow().is_some()) && kinds.into_iter().any(is_lifted),
        Effect::Allow => false,
    };
    other.allow().filter(|_| voided && own.rules().any(|met| met.id == rule.id))
}

/// What someone gets through a pass that allows, whatever their other passes say.
pub fn outcome(pass: &Pass<'_>) -> String {
    let limiting = |has: fn(&Limits) -> bool| -> Vec<_> {
        pass.rules()
            .filter(|entry| entry.rule.limits.as_deref().is_some_and(has))
            .map(|entry| entry.id)
            .collect()
    };
    let reading = limiting(|it| {
        it.has_area()
            || it.has_styles()
            || it.read.is_some()
            || !it.hide.is_empty()
            || !it.attributes.is_empty()
    });
    let writing = limiting(|it| it.write.is_some() || !it.set.is_empty());
    match (reading.is_empty(), writing.is_empty()) {
        _ if !pass.ceilings.is_empty() => "They get what that pass gives under its ceiling.".into(),
        (true, true) => "They get everything there, without any limit.".into(),
        (true, false) => "They can read everything there.".into(),
        (false, _) => format!("At most the limits of {} still apply.", describe::rules(&reading)),
    }
}
