//! Decisions: the rules, the groups around a layer, and the ACLs.

use std::sync::Arc;

use super::decision::GroupPlacement;
use super::facts::Watched;
use super::merge::merge;
use super::overlay::union_of;
use super::pass_grant::{PassGrant, Target};
use super::{
    Caller, Decision, DecisionQuery, Entry, Facts, Grant, Pass, Permission, Policy, Rule, bounded_merge,
    cache,
};
use crate::area::AreaError;
use crate::filter::Filter;

impl Policy {
    /// Without groups, and with nothing known of GeoServer.
    #[cfg(test)]
    pub fn decide(&self, question: &DecisionQuery<'_>) -> Arc<Decision> {
        self.decide_placed(question, GroupPlacement::default(), &super::NoFacts)
    }

    pub fn decide_placed(
        &self,
        question: &DecisionQuery<'_>,
        placement: GroupPlacement<'_>,
        facts: &dyn Facts,
    ) -> Arc<Decision> {
        // GetCapabilities asks about every layer, which would evict the decisions that maps and tiles need.
        let Some(stamp) = self.stamp.filter(|_| !question.request.eq_ignore_ascii_case("GetCapabilities"))
        else {
            return Arc::new(self.evaluate(question, placement, facts));
        };
        let address = question.address.filter(|_| self.rules.has_address_ranges());
        cache::decision(stamp, (DecisionQuery { address, ..*question }, placement), || {
            let facts = Watched { facts, were_used: false.into() };
            (self.evaluate(question, placement, &facts), !facts.were_used.get())
        })
    }

    pub fn permits_service(&self, caller: &Caller, service: &str, request: &str) -> bool {
        self.acls.permits_service(caller, service, request)
    }

    /// Decides without the cache.
    pub fn evaluate(
        &self,
        question: &DecisionQuery<'_>,
        placement: GroupPlacement<'_>,
        facts: &dyn Facts,
    ) -> Decision {
        let DecisionQuery { caller, workspace, layer, .. } = *question;
        if caller.has_ended_on(question.date) {
            facts.note(format_args!("the user's end date has come"));
            return self.denial(Vec::new());
        }
        if caller.is_administrator() {
            return Decision { grant: Some(Grant::everything()), mode: self.acls.mode, rules: Vec::new() };
        }
        if !self.acls.permits_reading(caller, workspace, layer, placement) {
            return self.denial(Vec::new());
        }
        let mut decision =
            self.by_rules(Target { question, facts, surrounds: false }, placement).unwrap_or_else(|error| {
                tracing::warn!(
                    "a request is denied because the areas of its rules cannot be combined: {error}"
                );
                self.denial(Vec::new())
            });
        if let Some(grant) = &mut decision.grant
            && !self.acls.permits_layer(caller, workspace, layer, Permission::Write)
        {
            grant.write = Filter::Exclude;
        }
        decision
    }

    fn by_rules(&self, target: Target<'_>, placement: GroupPlacement<'_>) -> Result<Decision, AreaError> {
        let question = target.question;
        let passes = self.passes(question);
        let ends = |passes: &[Pass<'_>]| self.denial(passes.iter().filter_map(|pass| pass.end).collect());
        let mut own = shares(&passes, target)?;
        if own.is_empty() {
            return Ok(ends(&passes));
        }
        let by_name = placement.through.is_empty();
        let groups = if by_name { placement.trees } else { placement.through };
        let about = |(workspace, name)| DecisionQuery { workspace, layer: Some(name), ..*question };
        let group_passes: Vec<_> = groups.iter().map(|group| self.passes(&about(*group))).collect();
        let mut around = Vec::new();
        for (group, passes) in groups.iter().zip(&group_passes) {
            match shares(passes, Target { question: &about(*group), surrounds: true, ..target })? {
                group if group.is_empty() && !by_name => return Ok(ends(passes)),
                group => around.push(group),
            }
        }
        // What is granted under a ceiling has no bearing on the other roles, not even by way of a group.
        let is_bounded = |share: &PassGrant<'_>| !share.pass.ceilings.is_empty();
        let mut bounded: Vec<_> = own.extract_if(.., |share| is_bounded(share)).collect();
        let seen = |with_bounded: bool| {
            let counts = move |share: &&PassGrant<'_>| with_bounded || !is_bounded(share);
            around.iter().map(|group| group.iter().filter(counts).collect()).collect()
        };
        let mut rules = confine(&mut own, seen(false), by_name)?;
        rules.extend(confine(&mut bounded, seen(true), by_name)?);

        let mut grant = if own.is_empty() { None } else { Some(merge(&own)?) };
        let mode =
            |shares: &[PassGrant<'_>]| shares.iter().filter_map(|it| it.mode).max().unwrap_or(self.acls.mode);
        let loosest = mode(&own);
        for mut share in bounded {
            // CHALLENGE would describe the whole of a layer whose rule lets no row through.
            share.mode = share.mode.map(|mode| mode.min(loosest));
            let (alone, ceiling) = (merge(std::slice::from_ref(&share))?, share.ceiling(target)?);
            let counts = match (&mut grant, ceiling) {
                (None, _) => grant.replace(alone).is_none(),
                (Some(grant), Some(ceiling)) => {
                    bounded_merge::add(grant, alone, &merge(&[ceiling])?, question.writes())?
                }
                (Some(_), None) => false,
            };
            match counts {
                true => own.push(share),
                false => target.note(
                    share.pass,
                    format_args!("nothing can be added to the other roles within its ceiling"),
                ),
            }
        }
        rules.extend(own.iter().flat_map(|share| share.pass.rules()));
        Ok(Decision {
            grant: grant.filter(|grant| grant.read != Filter::Exclude),
            mode: mode(&own),
            rules: ids(rules),
        })
    }

    fn denial(&self, rules: Vec<Entry<'_, Rule>>) -> Decision {
        Decision { grant: None, mode: self.acls.mode, rules: ids(rules) }
    }
}

fn shares<'a>(passes: &'a [Pass<'a>], target: Target<'_>) -> Result<Vec<PassGrant<'a>>, AreaError> {
    passes.iter().filter_map(|pass| PassGrant::of(pass, target).transpose()).collect()
}

/// Applies the areas of the groups around a layer, and returns the rules that gave those.
fn confine<'a>(
    own: &mut Vec<PassGrant<'_>>,
    mut groups: Vec<Vec<&PassGrant<'a>>>,
    by_name: bool,
) -> Result<Vec<Entry<'a, Rule>>, AreaError> {
    if !by_name && groups.iter().any(Vec::is_empty) {
        own.clear();
    }
    groups.retain(|group| !group.is_empty());
    let has_area = |group: &Vec<&PassGrant<'_>>| group.iter().all(|share| share.area.is_some());
    // If one allowed tree group has no area, the groups do not limit the layer.
    if own.is_empty() || (by_name && !groups.iter().all(has_area)) {
        groups.clear();
    }
    groups.retain(has_area);
    for (at, group) in groups.iter().enumerate() {
        let earlier = groups.get(..at).unwrap_or_default();
        let mut narrowed = own.iter_mut().filter(|share| !has_limits_of(share, group, earlier));
        narrowed.try_for_each(|share| apply_group_area(share, group))?;
    }
    Ok(groups.iter().flatten().flat_map(|share| share.pass.rules()).collect())
}

/// Whether each rule that gives a role its area of the group has been applied already, as one on a whole workspace has.
/// An area that is intersected with itself may come out with other vertices, and so look like another.
fn has_limits_of(share: &PassGrant<'_>, group: &[&PassGrant<'_>], earlier: &[Vec<&PassGrant<'_>>]) -> bool {
    let is_same_role = |other: &&&PassGrant<'_>| other.pass.role == share.pass.role;
    let is_applied = |id: u64| {
        share.pass.rules().any(|entry| entry.id == id)
            || earlier
                .iter()
                .flatten()
                .filter(is_same_role)
                .any(|it| it.pass.rules().any(|entry| entry.id == id))
    };
    group.iter().find(is_same_role).is_some_and(|own| {
        own.pass.rules().all(|entry| {
            entry.rule.limits.as_deref().is_none_or(|limits| {
                is_applied(entry.id)
                    || (!limits.has_area()
                        && limits.spatial_filter.is_none()
                        && limits.catalog_mode.is_none())
            })
        })
    })
}

/// Intersects a role's area of the layer with that role's area of the group. If the role is not allowed
/// the group, the union of the other roles' areas of the group is used instead.
fn apply_group_area(share: &mut PassGrant<'_>, group: &[&PassGrant<'_>]) -> Result<(), AreaError> {
    let same_role = group.iter().find(|other| other.pass.role == share.pass.role);
    let bounds = same_role.map_or(group, std::slice::from_ref);
    let area = union_of(bounds.iter().flat_map(|other| &other.area))?;
    let mode = bounds.iter().filter_map(|other| other.mode).max();
    share.narrow(area.as_ref(), bounds.iter().all(|other| other.clips), mode)
}

fn ids(mut rules: Vec<Entry<'_, Rule>>) -> Vec<u64> {
    rules.sort_unstable_by_key(|entry| entry.rank());
    rules.dedup_by_key(|entry| entry.id);
    rules.iter().map(|entry| entry.id).collect()
}
